//! Splits exactly known numbers at a target's last place.

use dashu_int::UBig;
use dashu_int::ops::DivRem;

use super::decimal::coefficient_at;
use super::{Decimal, log2_of_power_of_ten, power_of_ten};
use crate::rounding::{Rest, Split};
use crate::{Error, Operand, Target};

type Outcome = Result<Split<UBig>, Error>;

fn divide(negative: bool, numerator: UBig, denominator: &UBig) -> Split<UBig> {
    let (whole, remainder) = numerator.div_rem(denominator);
    let rest = Rest::of_remainder(remainder.is_zero(), (remainder << 1).cmp(denominator));
    Split { negative, whole, rest }
}

fn vanishing(negative: bool) -> Split<UBig> {
    Split { negative, whole: UBig::ZERO, rest: Rest::BelowHalf }
}

pub fn split(x: Operand, target: Target) -> Outcome {
    if !x.is_zero() && target.overflows_from(x.size() - 2) {
        return Err(Error::Overflow);
    }
    if x.is_zero() || x.exponent >= -target.scale {
        let whole = coefficient_at(x, -target.scale);
        return Ok(Split { negative: x.negative, whole, rest: Rest::Zero });
    }
    if target.vanishes_below(x.size() + 2) {
        return Ok(vanishing(x.negative));
    }
    let unit = power_of_ten((-target.scale - x.exponent) as usize);
    Ok(divide(x.negative, x.coefficient(), &unit))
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
        return Err(Error::Overflow);
    }
    if target.vanishes_below(size + 3) {
        return Ok(vanishing(negative));
    }
    let units = Operand { exponent: x.exponent + target.scale, ..x };
    let exponent = units.exponent.min(y.exponent);
    Ok(divide(negative, coefficient_at(units, exponent), &coefficient_at(y, exponent)))
}

/// Whether no rounding boundary, other than the anchor itself, is within 2^`distance` of it.
///
/// The anchor and all boundaries are multiples of 10^grid, so they differ by at least that. The
/// grid is at most 1/10 whatever the scale: callers rely on it to keep their series in range.
pub fn hugs(anchor: Operand, distance: i128, target: Target) -> bool {
    let grid = anchor.exponent.min(-target.scale - 1).min(-1);
    distance < log2_of_power_of_ten(grid)
}

/// Splits a number that [`hugs`] the anchor from above or from below.
pub fn split_beside(anchor: Operand, above: bool, target: Target) -> Outcome {
    if anchor.is_zero() {
        return Ok(vanishing(!above));
    }
    let Split { negative, whole, rest } = split(anchor, target)?;
    let outward = above != negative;
    Ok(match rest {
        Rest::Zero if outward => Split { negative, whole, rest: Rest::BelowHalf },
        Rest::Zero => Split { negative, whole: whole - 1u8, rest: Rest::AboveHalf },
        Rest::Half => Split { negative, whole, rest: Rest::off_boundary(outward) },
        _ => Split { negative, whole, rest },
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
        return Err(Error::Overflow);
    }
    // What is left has exponents no further apart than the operands and the target have digits.
    split(Decimal::sum(x, y).operand(), target)
}
