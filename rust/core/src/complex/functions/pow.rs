//! z^w = exp(w · ln z), and the powers of 2 and 10.

use super::arithmetic::special_product;
use super::exp::limit_at;
use super::ln::{beside_axis, logarithm, stand_in};
use super::prelude::*;
use crate::complex::anchored::{Anchored, Depth};
use crate::complex::exact_powers::{Exponent, complex_power, real_power};
use crate::complex::turn::Turn;
use crate::functions::powers::pow::Pow;
use crate::interval::Enclosure;
use crate::number::{Operand, bits_of_digits};
use crate::rounding::Mode;
use crate::support::DIGIT_LIMIT;

/// z^w as a factor whose rational parts are exact, and the logarithm of the rest.
///
/// The factor is z₀^c, where z₀ and c are z and the real part of w without what is small in them.
fn factors(&[z, w]: &Operands, depth: Depth) -> (Rectangle<Anchored>, Rectangle<Anchored>) {
    let is_small = w.re.is_zero() || w.re.log2_estimate() < -(depth.gap as i128);
    let c = if is_small { Coordinate::ZERO } else { w.re };
    let (exponent, whole) = (Exponent::of(c), Rectangle::<Anchored>::of(w, depth));
    let left = whole.clone() - Rectangle::of(Complex::real(c), depth);
    let one = Rectangle::real(Anchored::integer(1, depth), depth);

    // These have a part of one term, which no series with a remainder would show.
    if let Some(Exponent { negative: false, p: count @ ..=2, q: 1 }) = exponent {
        let power = (0..count).fold(one, |power, _| power * Rectangle::of(z, depth));
        return (power, left * logarithm(z, depth));
    }
    let (base, rest) = beside_axis(z, depth);
    let main = logarithm::<Anchored>(base, depth);
    let mut rest = whole * rest + left * main.clone();
    let c_value = Anchored::of(c, depth);
    let power = if let Some(octants) = base.octant() {
        let norm = Rectangle::<Anchored>::of(base, depth).norm();
        let norm = exponent.and_then(|exponent| real_power(&norm, exponent));
        if norm.is_none() {
            rest.re = rest.re + c_value * main.re;
        }
        Turn::new(c.value(), octants).point(norm.unwrap_or(one.re), depth)
    } else if let Some(power) = exponent.and_then(|exponent| complex_power(base, exponent, depth)) {
        power
    } else {
        rest = rest + main.times_real(c_value);
        one
    };
    (power, rest)
}

/// For a z in the upper half-plane.
struct Power;

impl Formula for Power {
    fn enclose<E: Component>([z, w]: &Operands, precision: E::Precision) -> Rectangle<E> {
        (Rectangle::of(*w, precision) * logarithm(*z, precision)).exp()
    }

    fn anchor(operands: &Operands, depth: Depth) -> Rectangle<Anchored> {
        let (power, rest) = factors(operands, depth);
        power * rest.exp()
    }
}

/// Holds the angle that is left after exact reduction to the limit of the real sine.
fn check_angle(operands @ [z, w]: &Operands) -> Result<(), Error> {
    let limit = i128::from(bits_of_digits(DIGIT_LIMIT));
    // No logarithm has 64 bits before its point.
    if w.parts().iter().all(|x| x.is_zero() || x.log2_estimate() < limit - 64) {
        return Ok(());
    }
    let length = z.parts().iter().map(|x| x.bit_length()).sum::<usize>() + 256;
    let depth = Depth { bits: 256, gap: 2 * length, order: 4, longest: 64 * length };
    if factors(operands, depth).1.im.ball().size() > limit + 2 {
        Err(Error::AngleLimit)
    } else {
        Ok(())
    }
}

/// The sign of the part that is exactly zero, as in GNU MPC. It is mostly the one that the part takes
/// when the zeros among the operands grow a little. The result is at that many right angles, which
/// count clockwise for a z below the real axis.
fn zero_is_negative(z: Complex, w: Complex, quadrant: u8, mode: Mode) -> bool {
    let ([x, y], [c, d], order) = (z.parts(), w.parts(), z.modulus_against_one());
    // The angle of the result is d · ln|z| + c · arg z. These are the signs of a change in each term.
    let of_spiral = d.negative == order.is_gt();
    let of_turn = c.negative != (x.negative != y.negative);
    // Whether the part falls as that angle grows.
    let is_reversed = if quadrant & 1 == 1 { (quadrant == 1) != y.negative } else { quadrant == 2 };
    let is_real_power = d.is_zero() && !c.is_zero();
    match () {
        () if !is_real_power || (y.is_zero() && !x.negative && order.is_eq()) => {
            let is_negative = if order.is_eq() { y.negative != c.negative } else { of_spiral };
            quadrant & 1 == 0 && (is_negative || mode == Mode::Floor)
        }
        () if x.is_zero() && c.value().numerator.fits_scale(0) && !c.is_fraction() => {
            of_turn == is_reversed
        }
        () if quadrant & 1 == 1 => false,
        () if y.is_zero() && x.negative => order.is_eq() || of_spiral != is_reversed,
        () if y.is_zero() => of_spiral && of_turn,
        () => of_turn,
    }
}

/// For a z that is zero, or an operand that is not finite. Each part of w · ln z is then infinite or
/// a NaN.
fn special_power(z: Complex, w: Complex) -> Result<Plan<'static>, Error> {
    let growth = special_product(stand_in(z), w).map_or(f64::NAN, |[re, _]| re);
    if growth.is_nan() {
        return Ok(Plan::NAN);
    }
    let plan = limit_at(growth > 0.0, Coordinate::NAN)?;
    Ok(if z.is_zero() && w.is_finite() { plan.with_poles() } else { plan })
}

/// The angle of the result for a z above the real axis, if it is a multiple of a right angle.
fn right_angles(z: Complex, w: Complex) -> Option<u8> {
    let octants = if w.re.is_zero() { 0 } else { z.octant()? };
    (w.im.is_zero() || z.modulus_against_one().is_eq()).then_some(())?;
    let turn = Turn::new(w.re.value(), octants);
    turn.is_on_axis().then_some(turn.quadrant)
}

/// `mode` is that of the imaginary part.
pub fn pow<'a>(z: Complex<'a>, w: Complex<'a>, mode: Mode) -> Result<Plan<'a>, Error> {
    if w.is_zero() {
        let im = Part::ZERO.negated_if(!z.is_zero() && zero_is_negative(z, w, 0, mode));
        return Ok(Plan::known(Part::exactly(Coordinate::ONE), im));
    }
    if !(z.is_finite() && w.is_finite()) || z.is_zero() {
        return special_power(z, w);
    }
    let is_below = z.im.negative;
    let operands = if is_below { [z.conjugate(), w.conjugate()] } else { [z, w] };
    check_angle(&operands)?;

    let (mut re, mut im) = (Part::REAL_OUTPUT, Part::IMAGINARY_OUTPUT.negated_if(is_below));
    if let Some(quadrant) = right_angles(z, w) {
        let (is_upright, is_reversed) = (quadrant & 1 == 1, quadrant >= 2);
        let (length, zero) = if is_upright { (&mut im, &mut re) } else { (&mut re, &mut im) };
        *zero = Part::ZERO.negated_if(zero_is_negative(z, w, quadrant, mode));
        let is_decimal = !(z.re.is_fraction() || w.re.is_fraction());
        if is_decimal && w.im.is_zero() && (z.re.is_zero() || z.im.is_zero()) {
            let modulus = if z.re.is_zero() { z.im } else { z.re }.abs();
            let power = Part::call::<Pow>(&[modulus, w.re], Part::NAN);
            *length = power.negated_if(is_reversed != (is_upright && is_below));
        }
    }
    Ok(Plan::binary::<Power>(operands[0], operands[1], re, im))
}

/// For a real base above 1. A real operand that is not finite has the real limit.
pub fn exponential<'a>(base: Operand<'a>, w: Complex<'a>, mode: Mode) -> Result<Plan<'a>, Error> {
    let base = Complex::real(Coordinate::of(base));
    if w.is_real && !w.is_finite() {
        return Ok(Plan::known(Part::call::<Pow>(&[base.re, w.re], Part::NAN), Part::ZERO));
    }
    pow(base, w, mode)
}
