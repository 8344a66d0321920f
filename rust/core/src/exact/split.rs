//! Splits exactly known numbers at a target's last place.

use dashu_int::UBig;
use dashu_int::ops::DivRem;

use super::decimal::coefficient_at;
use super::{Decimal, log2_of_power_of_ten, power_of_ten, terminating_quotient};
use crate::rounding::{Rest, Split};
use crate::{Error, Operand, Target};

type Outcome = Result<Split<UBig>, Error>;

fn divide(negative: bool, numerator: UBig, denominator: &UBig, scale: i64) -> Split<UBig> {
    let (whole, remainder) = numerator.div_rem(denominator);
    let rest = Rest::of_remainder(remainder.is_zero(), (remainder << 1).cmp(denominator));
    Split { scale, negative, whole, rest }
}

fn vanishing(negative: bool, target: Target) -> Split<UBig> {
    Split { scale: target.scale, negative, whole: UBig::ZERO, rest: Rest::BelowHalf }
}

/// Significant digits are not padded out with zeros, of which there may be a million.
#[inline(always)]
pub(super) fn exact_scale(x: Operand, target: Target) -> i64 {
    match target.digits {
        None => target.scale,
        Some(_) => target.scale_for(x.size() - 2).min(-x.exponent),
    }
}

#[inline(always)]
pub(super) fn quotient_scale(x: Operand, y: Operand, target: Target) -> i64 {
    target.scale_for(x.size() - y.size() - 3)
}

/// Fine enough for the values on both sides, though those below may be in the next decade.
fn scale_around(anchor: Operand, target: Target) -> i64 {
    if anchor.is_zero() { target.scale } else { target.scale_for(anchor.size() - 3) }
}

pub fn split(x: Operand, target: Target) -> Outcome {
    split_at(x, exact_scale(x, target), target)
}

fn split_at(x: Operand, scale: i64, target: Target) -> Outcome {
    let negative = x.negative;
    if !x.is_zero() && target.overflows_from(x.size() - 2) {
        return Err(Error::Overflow { negative });
    }
    if x.is_zero() || x.exponent >= -scale {
        return Ok(Split { scale, negative, whole: coefficient_at(x, -scale), rest: Rest::Zero });
    }
    if target.vanishes_below(x.size() + 2) {
        return Ok(vanishing(negative, target));
    }
    Ok(divide(negative, x.coefficient(), &power_of_ten((-scale - x.exponent) as usize), scale))
}

pub fn split_quotient(x: Operand, y: Operand, target: Target) -> Outcome {
    if y.is_zero() {
        return Err(Error::DivisionByZero);
    }
    if x.is_zero() {
        return split(x, target);
    }
    let (negative, size) = (x.negative != y.negative, x.size() - y.size());
    if target.overflows_from(size - 3) {
        return Err(Error::Overflow { negative });
    }
    if target.vanishes_below(size + 3) {
        return Ok(vanishing(negative, target));
    }
    // Where the operands are much the shorter, a quotient that ends is not worth writing out.
    if target.digits.is_some_and(|digits| digits as usize > x.bit_length() + y.bit_length())
        && let Some(quotient) = terminating_quotient(x, y)
    {
        return split(quotient.operand(), target);
    }
    let scale = quotient_scale(x, y, target);
    let units = Operand { exponent: x.exponent + scale, ..x };
    let exponent = units.exponent.min(y.exponent);
    Ok(divide(negative, coefficient_at(units, exponent), &coefficient_at(y, exponent), scale))
}

/// Whether no rounding boundary, other than the anchor itself, is within 2^`distance` of it.
///
/// The anchor and the boundaries near it are multiples of 10^grid, so they differ by at least that.
pub fn hugs(anchor: Operand, distance: i128, target: Target) -> bool {
    let grid = anchor.exponent.min(-scale_around(anchor, target) - 1);
    distance < log2_of_power_of_ten(grid)
}

/// Splits a number that [`hugs`] the anchor from above or from below.
pub fn split_beside(anchor: Operand, above: bool, target: Target) -> Outcome {
    if anchor.is_zero() {
        return Ok(vanishing(!above, target));
    }
    let split = split_at(anchor, scale_around(anchor, target), target)?;
    let outward = above != split.negative;
    Ok(match split.rest {
        Rest::Zero if outward => Split { rest: Rest::BelowHalf, ..split },
        Rest::Zero => Split { whole: split.whole - 1u8, rest: Rest::AboveHalf, ..split },
        Rest::Half => Split { rest: Rest::off_boundary(outward), ..split },
        _ => split,
    })
}

pub fn split_sum(x: Operand, y: Operand, target: Target) -> Outcome {
    if x.is_zero() || y.is_zero() {
        return split(if x.is_zero() { y } else { x }, target);
    }
    let (large, small) = if x.size() >= y.size() { (x, y) } else { (y, x) };
    if hugs(large, small.size() + 2, target) {
        return split_beside(large, !small.negative, target);
    }
    if large.size() - small.size() >= 4 && target.overflows_from(large.size() - 3) {
        return Err(Error::Overflow { negative: large.negative });
    }
    // What is left has exponents no further apart than the operands and the target have digits.
    split(Decimal::sum(x, y).operand(), target)
}
