//! ln z, with its cut along the negative real axis.

use super::prelude::*;
use crate::complex::anchored::{Anchored, Depth};
use crate::functions::logarithmic::ln::Ln;
use crate::interval::Enclosure;

/// For a finite z other than zero. The sign of a zero y chooses the side of the cut.
#[inline(never)]
pub(super) fn logarithm<E: Component>(z: Complex, precision: E::Precision) -> Rectangle<E> {
    let point = Rectangle::<E>::of(Complex::new(z.re, z.im.abs()), precision);
    let im = match z.im.is_zero() && !z.re.negative {
        true => E::integer(0, precision),
        false => E::phase(point.im.clone(), point.re.clone()).negated_if(z.im.negative),
    };
    let [x, y] = z.parts().map(|x| x.magnitude.numerator.magnitude_at_least());
    let re = match (0.99..1.01).contains(&(x * x + y * y)) && !z.re.is_fraction() {
        true => point.norm_beyond_one(z, precision).logarithm_of_one_plus(),
        false => point.norm().logarithm(),
    };
    Rectangle::new(re.scaled(-1), im)
}

/// z₀ and ln(z / z₀). Where one part of z is small beside the other, z₀ has a zero in its place, and
/// otherwise it is z.
pub(super) fn beside_axis(z: Complex, depth: Depth) -> (Complex, Rectangle<Anchored>) {
    let [x, y] = z.parts();
    let steepness =
        if x.is_zero() || y.is_zero() { 0 } else { y.log2_estimate() - x.log2_estimate() };
    let zero = Coordinate::ZERO;
    let (base, small, large) = match steepness {
        _ if steepness.unsigned_abs() <= depth.gap as u128 => {
            return (z, Rectangle::real(Anchored::integer(0, depth), depth));
        }
        ..0 => (Complex::new(x, zero.with_sign(y.negative)), y, x),
        _ => (Complex::new(zero, y), x.negated(), y),
    };
    // z / z₀ = 1 ± it
    let t = Anchored::of(small.abs(), depth) / Anchored::of(large.abs(), depth);
    let re = t.clone().square().logarithm_of_one_plus().scaled(-1);
    let im = Anchored::phase(t, Anchored::integer(1, depth));
    (base, Rectangle::new(re, im.negated_if(small.negative != large.negative)))
}

/// Where the modulus is zero, infinite or a NaN.
pub(super) fn special_real_part(z: Complex) -> Option<Part> {
    match () {
        () if z.is_infinite() => Some(Part::INFINITY),
        () if z.has_nan() => Some(Part::NAN),
        () => z.is_zero().then_some(-Part::POLE),
    }
}

/// A number with the same class and sign in each part as ln z.
pub(super) fn stand_in(z: Complex) -> Complex<'static> {
    let order = z.modulus_against_one();
    let re = match () {
        () if z.is_infinite() || z.is_zero() => Coordinate::INFINITY,
        () if z.has_nan() => Coordinate::NAN,
        () if order.is_eq() => Coordinate::ZERO,
        () => Coordinate::ONE,
    };
    let is_flat = z.im.is_zero() || (z.re.is_infinite() && z.im.is_finite());
    let im = match () {
        () if z.has_nan() => Coordinate::NAN,
        () if is_flat && !z.re.negative => Coordinate::ZERO,
        () => Coordinate::ONE,
    };
    Complex::new(re.with_sign(order.is_lt()), im.with_sign(z.im.negative))
}

struct Logarithm;

impl Formula for Logarithm {
    fn enclose<E: Component>([z, _]: &Operands, precision: E::Precision) -> Rectangle<E> {
        logarithm(*z, precision)
    }
}

pub fn ln(z: Complex) -> Plan {
    let [x, y] = z.parts();
    let (re, im) = if let Some(re) = special_real_part(z) {
        (re, Part::angle(y, x))
    } else if x.is_zero() || y.is_zero() {
        let modulus = if x.is_zero() { y } else { x }.abs();
        (Part::call::<Ln>(&[modulus], Part::REAL_OUTPUT), Part::angle(y, x))
    } else {
        (Part::REAL_OUTPUT, Part::IMAGINARY_OUTPUT)
    };
    Plan::unary::<Logarithm>(z, re, im)
}
