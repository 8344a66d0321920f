//! tan z and tanh z.

use super::exp::{check_angle, signs_on_circle};
use super::prelude::*;
use crate::functions::circular::tan::Tan;
use crate::functions::hyperbolic::tanh::Tanh;

/// From about 2 to this power on, y makes the imaginary part so near 1 that their difference is the
/// better output.
const SATURATED_SIZE: i128 = 6;

/// For y ≥ 0. With m = e^2y − 1 and D = m² + 4(m + 1) · cos² x, the real part is
/// 4(m + 1) · sin x · cos x / D. The other is m(m + 2) / D, which is 1 + (2m − 4(m + 1) · cos² x) / D.
#[inline(never)]
fn enclose<E: Component>(z: &Complex, less_one: bool, precision: E::Precision) -> Rectangle<E> {
    let (sin, cos) = E::circular_of(z.re, precision);
    let excess = E::of(z.im, precision).scaled(1).growth_minus_one();
    let weight = (excess.clone() + E::integer(1, precision)).scaled(2) * cos.clone();
    let (square, wave) = (excess.clone().square(), weight.clone() * cos);
    let im = excess.scaled(1) + if less_one { -wave.clone() } else { square.clone() };
    Rectangle::new(weight * sin, im).over_real(square + wave)
}

struct Tangent<const IS_SATURATED: bool>;

impl<const IS_SATURATED: bool> Formula for Tangent<IS_SATURATED> {
    const IS_BESIDE_ONE: bool = IS_SATURATED;

    fn enclose<E: Component>([z, _]: &Operands, precision: E::Precision) -> Rectangle<E> {
        enclose(z, IS_SATURATED, precision)
    }
}

pub fn tan(z: Complex) -> Result<Plan, Error> {
    let [x, y] = z.parts();
    let (re, im) = if x.is_zero() {
        (Part::ZERO.signed_as(x), Part::call::<Tanh>(&[y.abs()], Part::IMAGINARY_OUTPUT))
    } else if y.is_infinite() {
        // That of sin 2x.
        let is_negative = match x.is_finite() {
            true => signs_on_circle(x).map(|[cos, sin]| cos != sin)?,
            false => x.negative,
        };
        (Part::ZERO.negated_if(is_negative), Part::exactly(Coordinate::ONE))
    } else if !z.is_finite() {
        return Ok(Plan::NAN);
    } else if y.is_zero() {
        (Part::call::<Tan>(&[x], Part::REAL_OUTPUT), Part::ZERO)
    } else {
        check_angle(x)?;
        (Part::REAL_OUTPUT, Part::IMAGINARY_OUTPUT)
    };
    let (above, im) = (Complex::new(x, y.abs()), im.signed_as(y));
    Ok(match !y.is_zero() && y.log2_estimate() >= SATURATED_SIZE {
        true => Plan::unary::<Tangent<true>>(above, re, im),
        false => Plan::unary::<Tangent<false>>(above, re, im),
    })
}

pub fn tanh(z: Complex) -> Result<Plan, Error> {
    Ok(tan(z.swapped())?.swapped())
}
