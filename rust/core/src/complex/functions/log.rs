//! ln z / ln w, for any base w.

use super::division::special_quotient;
use super::ln::{beside_axis, logarithm, special_real_part, stand_in};
use super::prelude::*;
use crate::complex::anchored::{Anchored, Depth};
use crate::complex::exact_powers::{Exponent, have_angles_in_ratio, real_power};
use crate::functions::logarithmic::log::Log;
use crate::interval::Enclosure;
use crate::number::Operand;

fn is_positive(z: Complex) -> bool {
    z.im.is_zero() && !z.re.negative
}

/// The r with |z| = |w|^r, if it is rational. The `logarithms` are those of the moduli.
fn ratio_of_moduli(numbers: Operands, logarithms: [&Anchored; 2]) -> Option<Exponent> {
    let ratio = Exponent::within(&(logarithms[0].ball() / logarithms[1].ball()))?;
    let [own, base] = numbers.map(|z| Rectangle::<Anchored>::of(z, logarithms[0].depth).norm());
    (real_power(&base, ratio)? - own).is_zero().then_some(ratio)
}

/// The r with arg z = r · arg w, likewise.
fn ratio_of_angles([z, w]: Operands, angles: [&Anchored; 2]) -> Option<Exponent> {
    let ratio = Exponent::within(&(angles[0].ball() / angles[1].ball()))?;
    // What is left of q · arg z ∓ p · arg w is a multiple of π/4, and the ball shows that it is small.
    let is_proved = match (z.octant(), w.octant()) {
        (Some(_), Some(_)) => true,
        (None, None) => have_angles_in_ratio(z, w, ratio, angles[0].depth),
        _ => false,
    };
    is_proved.then_some(ratio)
}

struct Quotient;

impl Formula for Quotient {
    fn enclose<E: Component>([z, w]: &Operands, precision: E::Precision) -> Rectangle<E> {
        let (above, below) = (logarithm::<E>(*z, precision), logarithm(*w, precision));
        if is_positive(*w) { above.over_real(below.re) } else { above.over(below) }
    }

    /// r + (ln z − r · ln w) / ln w, for the rational r that makes a part of that difference zero or
    /// small, if there is one.
    fn anchor(operands: &Operands, depth: Depth) -> Rectangle<Anchored> {
        let [(z, z_rest), (w, w_rest)] = operands.map(|z| beside_axis(z, depth));
        let [own, base] = [z, w].map(|z| logarithm::<Anchored>(z, depth));
        let of_moduli = ratio_of_moduli([z, w], [&own.re, &base.re]);
        let of_angles = ratio_of_angles([z, w], [&own.im, &base.im]);
        let ratio = if base.re.is_zero() { of_angles } else { of_moduli }.unwrap_or(Exponent::ZERO);

        let (r, zero) = (ratio.value(depth), Anchored::integer(0, depth));
        let difference = own - base.clone().times_real(r.clone());
        let difference = Rectangle::new(
            difference.re.replaced_if(of_moduli == Some(ratio), zero.clone()),
            difference.im.replaced_if(of_angles == Some(ratio), zero),
        );
        let difference = difference + z_rest - w_rest.clone().times_real(r.clone());
        Rectangle::real(r, depth) + difference.over(base + w_rest)
    }
}

/// For a finite base above 1, by which each part is divided.
fn in_real_base<'a>(z: Complex<'a>, base: Complex<'a>) -> Plan<'a> {
    let [x, y] = z.parts();
    let re = special_real_part(z).unwrap_or_else(|| match (x.is_zero(), y.is_zero()) {
        (false, false) => Part::REAL_OUTPUT,
        (is_upright, _) => {
            Part::call::<Log>(&[if is_upright { y } else { x }.abs(), base.re], Part::REAL_OUTPUT)
        }
    });
    let angle = stand_in(z).im;
    let im = if angle.is_zero() { Part::ZERO.signed_as(y) } else { Part::IMAGINARY_OUTPUT };
    // A finite point at the same angle.
    let toward = |x: Coordinate| match x.is_infinite() {
        true => Coordinate::ONE.with_sign(x.negative),
        false => Coordinate::ZERO.with_sign(x.negative),
    };
    let point = match () {
        () if z.is_infinite() => Complex::new(toward(x), toward(y)),
        () if z.is_zero() => Complex::new(Coordinate::ONE.with_sign(x.negative), y),
        () => z,
    };
    Plan::binary::<Quotient>(point, base, re, im.unless_nan(angle))
}

pub fn log2(z: Complex) -> Plan {
    in_real_base(z, Complex::real(Coordinate::of(Operand::TWO)))
}

pub fn log10(z: Complex) -> Plan {
    in_real_base(z, Complex::real(Coordinate::of(Operand::TEN)))
}

pub fn log<'a>(z: Complex<'a>, w: Complex<'a>) -> Plan<'a> {
    if w.is_finite() && is_positive(w) && w.re.against_one().is_gt() {
        return in_real_base(z, w);
    }
    let (above, below) = (stand_in(z), stand_in(w));
    if let Some(plan) = special_quotient(above, below) {
        return if z.is_zero() { plan.with_poles() } else { plan };
    }
    // On a cut, equal numbers may have different logarithms.
    if z.equals(w) && z.im.negative == w.im.negative {
        return Plan::known(Part::exactly(Coordinate::ONE), Part::ZERO);
    }
    Plan::binary::<Quotient>(z, w, Part::REAL_OUTPUT, Part::IMAGINARY_OUTPUT)
}
