//! The inverse of erfc.

use std::cmp::Ordering;

use crate::definition::expansions::inverse_erfc::on_both_sides;
use crate::functions::prelude::*;
use crate::number::compare;

pub struct Erfcinv;

impl Definition for Erfcinv {
    const INFO: Info = Info::new("erfcinv", &["x"], "the y for which erfc(y) is x")
        .defined_for("0 < x < 2")
        .poles_at("0, 2")
        .exact_at("1")
        .costly();

    #[inline(always)]
    fn plan(operands: &[Operand]) -> Result<Plan, Error> {
        plan_between(operands[0], [Operand::ZERO, Operand::TWO], false)
    }

    #[inline(always)]
    fn cancellation(operands: &[Operand]) -> i64 {
        nearness_to_one(operands[0])
    }

    fn settle(operands: &[Operand], target: Target) -> Option<Settled> {
        // erfinv d < 2 · d while that is small.
        settle::near_zero(settle::offset_from_one(operands[0])?.operand().negated(), 1, target)
    }

    #[inline(always)]
    fn enclose<E: Enclosure>(operands: &[E::Operand<'_>], precision: E::Precision) -> E {
        on_both_sides(E::decimal(operands[0], precision), precision)
    }
}

impl Conventions for Erfcinv {
    fn special(operands: &[Number]) -> Option<Special> {
        special::finite_only(operands)
    }
}

/// For a function with a pole at each end of its domain.
#[inline(always)]
pub fn plan_between(x: Operand, [low, high]: [Operand; 2], is_rising: bool) -> Result<Plan, Error> {
    match (compare(x, low), compare(x, high)) {
        (Ordering::Equal, _) => Err(Error::Pole { negative: is_rising }),
        (_, Ordering::Equal) => Err(Error::Pole { negative: !is_rising }),
        (Ordering::Greater, Ordering::Less) => Ok(Plan::new(2, 10)),
        _ => Err(Error::Domain),
    }
}
