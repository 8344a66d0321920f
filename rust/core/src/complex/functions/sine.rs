//! sin(x + iy) = sin x · cosh y + i · cos x · sinh y, cos(x + iy) = cos x · cosh y − i · sin x · sinh y,
//! and the hyperbolic functions that are their mirror images.

use super::exp::{check_angle, signs_on_circle};
use super::prelude::*;
use crate::functions::circular::cos::Cos;
use crate::functions::circular::sin::Sin;
use crate::functions::hyperbolic::cosh::Cosh;
use crate::functions::hyperbolic::sinh::Sinh;

/// For y ≥ 0. With m = eʸ − 1, sinh y = m · (1 + e⁻ʸ) / 2 and cosh y = sinh y + e⁻ʸ.
#[inline(never)]
fn enclose<E: Component>(z: &Complex, is_sine: bool, precision: E::Precision) -> Rectangle<E> {
    let (sin, cos) = E::circular_of(z.re, precision);
    let (excess, one) = (E::of(z.im, precision).growth_minus_one(), E::integer(1, precision));
    let decay = one.clone().divided_by(excess.clone() + one.clone());
    let sinh = (excess * (one + decay.clone())).scaled(-1);
    let (first, second) = if is_sine { (sin, cos) } else { (cos, -sin) };
    Rectangle::new(first * (sinh.clone() + decay), second * sinh)
}

struct Wave<const IS_SINE: bool>;

impl<const IS_SINE: bool> Formula for Wave<IS_SINE> {
    fn enclose<E: Component>([z, _]: &Operands, precision: E::Precision) -> Rectangle<E> {
        enclose(z, IS_SINE, precision)
    }
}

/// Times a zero or an infinity that is the sinh of y ≥ 0.
fn imaginary_limit(y: Coordinate, is_negative: bool) -> Part {
    Part::special(y.abs().stand_in()).negated_if(is_negative)
}

pub fn sin(z: Complex) -> Result<Plan, Error> {
    let [x, y] = z.parts();
    let (re, im) = if x.is_zero() {
        (Part::ZERO.signed_as(x), Part::call::<Sinh>(&[y.abs()], Part::IMAGINARY_OUTPUT))
    } else if y.is_zero() || y.is_infinite() {
        let signs = x.is_finite().then(|| signs_on_circle(x)).transpose()?;
        let re = match signs {
            Some([_, sin]) if y.is_infinite() => Part::INFINITY.negated_if(sin),
            Some(_) => Part::call::<Sin>(&[x], Part::REAL_OUTPUT),
            None => Part::NAN,
        };
        (re, imaginary_limit(y, signs.is_some_and(|[cos, _]| cos)))
    } else if z.is_finite() {
        check_angle(x)?;
        (Part::REAL_OUTPUT, Part::IMAGINARY_OUTPUT)
    } else {
        return Ok(Plan::NAN);
    };
    Ok(Plan::unary::<Wave<true>>(Complex::new(x, y.abs()), re, im.signed_as(y)))
}

pub fn cos(z: Complex) -> Result<Plan, Error> {
    let [x, y] = z.parts();
    let (re, im) = if x.is_zero() {
        let is_negative = x.negative == y.is_nan();
        (Part::call::<Cosh>(&[y], Part::REAL_OUTPUT), Part::ZERO.negated_if(is_negative))
    } else if x.is_finite() && (y.is_zero() || y.is_infinite()) {
        let [cos, sin] = signs_on_circle(x)?;
        let re = match y.is_zero() {
            true => Part::call::<Cos>(&[x], Part::REAL_OUTPUT),
            false => Part::INFINITY.negated_if(cos),
        };
        (re, imaginary_limit(y, !sin))
    } else if z.is_finite() {
        check_angle(x)?;
        (Part::REAL_OUTPUT, Part::IMAGINARY_OUTPUT)
    } else if y.is_zero() {
        // C leaves the signs open here and below.
        (Part::NAN, Part::ZERO.negated_if(x.is_infinite() && !x.negative))
    } else if y.is_infinite() {
        (Part::INFINITY.negated_if(x.is_infinite() && x.negative == y.negative), Part::NAN)
    } else {
        return Ok(Plan::NAN);
    };
    Ok(Plan::unary::<Wave<false>>(Complex::new(x, y.abs()), re, im.signed_as(y)))
}

pub fn sinh(z: Complex) -> Result<Plan, Error> {
    Ok(sin(z.swapped())?.swapped())
}

/// cos iz
pub fn cosh(z: Complex) -> Result<Plan, Error> {
    cos(z.conjugate().swapped())
}
