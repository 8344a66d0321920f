//! erf x = 1 − erfc x

use super::erfc::{LOSS, tail_bits};
use crate::definition::expansions::midpoint_rule;
use crate::functions::prelude::*;

pub struct Erf;

impl Definition for Erf {
    const INFO: Info = Info::new("erf", &["x"], "the error function of x").exact_at("0").costly();

    #[inline(always)]
    fn plan(operands: &[Operand]) -> Result<Plan, Error> {
        let x = operands[0];
        Ok(Plan::new(0, LOSS).with_saturation(tail_bits(x)))
    }

    #[inline(always)]
    fn cancellation(operands: &[Operand]) -> i64 {
        smallness(operands[0])
    }

    fn settle(operands: &[Operand], target: Target) -> Option<Settled> {
        let x = operands[0];
        settle::near_zero(x, 1, target).or_else(|| {
            settle::saturated(Operand::ONE.with_sign(x.negative), x.negative, tail_bits(x), target)
        })
    }

    #[inline(always)]
    fn enclose<E: Enclosure>(operands: &[E::Operand<'_>], precision: E::Precision) -> E {
        let x = operands[0];
        midpoint_rule::erf(E::decimal(x.abs(), precision), x.abs().estimate(), precision)
            .negated_if(x.is_negative())
    }
}

impl Conventions for Erf {
    fn special(operands: &[Number]) -> Option<Special> {
        special::odd(operands, Limit::One)
    }
}
