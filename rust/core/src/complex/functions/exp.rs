//! e^z and r · e^(iφ).

use super::prelude::*;
use crate::complex::search::Search;
use crate::definition::Definition;
use crate::functions::circular::sin::Sin;
use crate::functions::exponential::exp::Exp;

struct Exponential;

impl Formula for Exponential {
    fn enclose<E: Component>([z, _]: &Operands, precision: E::Precision) -> Rectangle<E> {
        let (sin, cos) = E::circular_of(z.im, precision);
        Rectangle::new(cos, sin).times_real(E::of(z.re, precision).growth())
    }
}

/// Of the pair (r, φ).
struct Polar;

impl Formula for Polar {
    fn enclose<E: Component>([pair, _]: &Operands, precision: E::Precision) -> Rectangle<E> {
        let (sin, cos) = E::circular_of(pair.im, precision);
        Rectangle::new(cos, sin).times_real(E::of(pair.re, precision))
    }
}

/// Holds a finite angle to the limit of the real sine.
#[inline]
pub(super) fn check_angle(angle: Coordinate) -> Result<(), Error> {
    Sin::plan(&[angle.magnitude.numerator]).map(drop)
}

/// Whether the cosine and the sine of a finite angle are negative. A zero sine has the angle's sign.
pub(super) fn signs_on_circle(angle: Coordinate) -> Result<[bool; 2], Error> {
    if angle.against_one().is_le() {
        return Ok([false, angle.negative]);
    }
    check_angle(angle)?;
    Search::new::<Polar>([Complex::new(Coordinate::ONE, angle), Complex::ZERO]).signs()
}

/// The limit of r · e^(iφ) as r tends to zero or to infinity.
pub(super) fn limit_at(is_infinite: bool, angle: Coordinate) -> Result<Plan<'static>, Error> {
    let size = || if is_infinite { Part::INFINITY } else { Part::ZERO };
    if !angle.is_finite() {
        return Ok(Plan::known(size(), if is_infinite { Part::NAN } else { Part::ZERO }));
    }
    let [re, im] = signs_on_circle(angle)?;
    Ok(Plan::known(size(), if angle.is_zero() { Part::ZERO } else { size() }).negating(re, im))
}

pub fn exp(z: Complex) -> Result<Plan, Error> {
    let [x, y] = z.parts();
    if x.is_infinite() {
        return limit_at(!x.negative, y);
    }
    let (re, im) = if y.is_zero() {
        (Part::call::<Exp>(&[x], Part::REAL_OUTPUT), Part::ZERO.signed_as(y))
    } else if z.is_finite() {
        check_angle(y)?;
        (Part::REAL_OUTPUT, Part::IMAGINARY_OUTPUT)
    } else {
        return Ok(Plan::NAN);
    };
    Ok(Plan::unary::<Exponential>(z, re, im))
}

/// Its special values are those of `rect` in Python's `cmath`.
pub fn rect<'a>(r: Coordinate<'a>, angle: Coordinate<'a>) -> Result<Plan<'a>, Error> {
    if r.is_infinite() || r.is_zero() {
        let negate = r.negative && angle.is_finite();
        return Ok(limit_at(r.is_infinite(), angle)?.negating(negate, negate));
    }
    let (re, im) = if angle.is_zero() {
        (Part::exactly(r), Part::ZERO.negated_if(!r.is_nan() && r.negative != angle.negative))
    } else if r.is_finite() && angle.is_finite() {
        check_angle(angle)?;
        (Part::REAL_OUTPUT, Part::IMAGINARY_OUTPUT)
    } else {
        return Ok(Plan::NAN);
    };
    Ok(Plan::unary::<Polar>(Complex::new(r, angle), re, im))
}
