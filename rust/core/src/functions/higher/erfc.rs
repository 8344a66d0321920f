//! erfc x, by the midpoint rule on its integral.

use std::f64::consts::LOG2_E;

use crate::definition::expansions::midpoint_rule;
use crate::functions::prelude::*;

/// The bits that the sum loses.
pub const LOSS: i32 = 7;

pub struct Erfc;

impl Definition for Erfc {
    const INFO: Info =
        Info::new("erfc", &["x"], "the complementary error function of x, 1 - erf(x)")
            .exact_at("0")
            .costly();

    #[inline(always)]
    fn plan(operands: &[Operand]) -> Result<Plan, Error> {
        let x = operands[0];
        let tail = tail_bits(x);
        let plan = if x.negative {
            Plan::new(1, LOSS)
        } else {
            Plan::new(-tail as i64, LOSS + binade(tail).max(0))
        };
        Ok(plan.with_saturation(tail))
    }

    fn settle(operands: &[Operand], target: Target) -> Option<Settled> {
        let x = operands[0];
        if x.is_zero() {
            return settle::exactly(Operand::ONE);
        }
        let limit = if x.negative { Operand::TWO } else { Operand::ZERO };
        // |erfc x − 1| < 2 · |x|
        settle::beside(Operand::ONE, x.negative, x.log2_upper() + 1, target)
            .or_else(|| settle::saturated(limit, !x.negative, tail_bits(x), target))
    }

    #[inline(always)]
    fn enclose<E: Enclosure>(operands: &[E::Operand<'_>], precision: E::Precision) -> E {
        let x = operands[0];
        midpoint_rule::erfc(E::decimal(x, precision), x.estimate(), precision)
    }
}

impl Conventions for Erfc {
    fn special(operands: &[Number]) -> Option<Special> {
        special::at_infinity(operands, Limit::Quarters(8), Limit::Zero)
    }
}

/// erfc|x| ≤ e^(−x²), which is at most 2^-this.
#[inline(always)]
pub fn tail_bits(x: Operand) -> f64 {
    x.estimate() * x.estimate() * LOG2_E
}
