//! asin z and acos z, and the hyperbolic functions that are made of their parts.

use super::prelude::*;
use crate::functions::hyperbolic::acosh::Acosh;
use crate::functions::hyperbolic::asinh::Asinh;
use crate::functions::inverse_circular::acos::Acos;
use crate::functions::inverse_circular::asin::Asin;

/// For y ≥ 0. Let A be the mean of r = |z + 1| and s = |z − 1|, for z moved to the first quadrant.
/// Then asin z = atan(x / √(A² − x²)) + i · acosh A.
///
/// A − 1 and A − |x| are each half of r − (|x| + 1) plus half of s ± (|x| − 1). Those differences are
/// y² over the matching sums, so nothing cancels.
#[inline(never)]
fn enclose<E: Component>(z: &Complex, is_sine: bool, precision: E::Precision) -> Rectangle<E> {
    let (x, square) = (E::of(z.re.abs(), precision), E::of(z.im, precision).square());
    let is_inside = z.re.against_one().is_le();
    let plus_distance = |leg: E| (leg.clone().square() + square.clone()).square_root() + leg;
    let far = square.clone().divided_by(plus_distance(x.clone() + E::integer(1, precision)));
    let near_sum = plus_distance(E::beyond_one(z.re, precision).negated_if(is_inside));
    let near_difference = square.clone().divided_by(near_sum.clone());
    let [less, more] = [near_difference, near_sum].map(|near| (near + far.clone()).scaled(-1));
    let (above_one, above_x) = if is_inside { (less, more) } else { (more, less) };

    // √(A² − c²), from A − c.
    let leg = |excess: E, c: E| (excess.clone() * (excess + c.scaled(1))).square_root();
    let run = leg(above_x, x.clone());
    let re = if is_sine { E::phase(x, run) } else { E::phase(run, x.negated_if(z.re.negative)) };
    let rise = leg(above_one.clone(), E::integer(1, precision));
    Rectangle::new(re, (above_one + rise).logarithm_of_one_plus())
}

struct Inverse<const IS_SINE: bool>;

impl<const IS_SINE: bool> Formula for Inverse<IS_SINE> {
    fn enclose<E: Component>([z, _]: &Operands, precision: E::Precision) -> Rectangle<E> {
        enclose(z, IS_SINE, precision)
    }
}

/// The size of the imaginary part, which the two functions share.
fn height(z: Complex) -> Part {
    let [x, y] = z.in_first_quadrant().parts();
    match () {
        () if z.is_infinite() => Part::INFINITY,
        () if z.has_nan() => Part::NAN,
        () if x.is_zero() => Part::call::<Asinh>(&[y], Part::IMAGINARY_OUTPUT),
        () if !y.is_zero() => Part::IMAGINARY_OUTPUT,
        () if x.against_one().is_le() => Part::ZERO,
        () => Part::call::<Acosh>(&[x], Part::IMAGINARY_OUTPUT),
    }
}

pub fn asin(z: Complex) -> Plan {
    let [x, y] = z.in_first_quadrant().parts();
    let re = match () {
        () if x.is_zero() => Part::ZERO,
        () if !z.is_finite() => Part::angle(x, y),
        () if !y.is_zero() => Part::REAL_OUTPUT,
        () if x.against_one().is_le() => Part::call::<Asin>(&[x], Part::REAL_OUTPUT),
        () => Part::right_angle(),
    };
    let (re, im) = (re.signed_as(z.re), height(z).signed_as(z.im));
    Plan::unary::<Inverse<true>>(Complex::new(x, y), re, im)
}

/// With the size of the imaginary part in place of that.
fn unsigned_acos(z: Complex) -> Plan {
    let (x, y) = (z.re, z.im.abs());
    let re = match () {
        () if x.is_zero() => Part::right_angle(),
        () if !z.is_finite() => Part::angle(y, x),
        () if !y.is_zero() => Part::REAL_OUTPUT,
        () if x.against_one().is_le() => Part::call::<Acos>(&[x], Part::REAL_OUTPUT),
        () => Part::angle(y, x),
    };
    Plan::unary::<Inverse<false>>(Complex::new(x, y), re, height(z))
}

pub fn acos(z: Complex) -> Plan {
    unsigned_acos(z).negating(false, !z.im.negative)
}

pub fn asinh(z: Complex) -> Plan {
    asin(z.swapped()).swapped()
}

pub fn acosh(z: Complex) -> Plan {
    if z.has_nan() && !z.is_infinite() {
        return Plan::NAN;
    }
    unsigned_acos(z).swapped().negating(false, z.im.negative)
}
