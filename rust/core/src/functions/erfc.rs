//! erfc x, by the midpoint rule on its integral.

use std::f64::consts::LOG2_E;

use super::prelude::*;
use crate::expansions::midpoint_rule::{Terms, terms};

/// The bits that the sum loses.
pub const LOSS: i32 = 7;

pub struct Erfc;

impl Formula for Erfc {
    const INFO: Info =
        Info::new("erfc", &["x"], "the complementary error function of x, 1 - erf(x)").costly();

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
        settle::beside(Operand::ONE, x.negative, x.size() + 3, target)
            .or_else(|| settle::saturated(limit, !x.negative, tail_bits(x), target))
    }

    #[inline(always)]
    fn enclose<E: Enclosure>(operands: &[E::Operand<'_>], precision: E::Precision) -> E {
        let x = operands[0];
        let (Terms { sum, u }, two) = (terms::<E>(x, precision), || E::integer(2, precision));
        match u {
            Some(u) => sum + two() / (E::integer(1, precision) + u.exp()),
            None if x.toward_zero() < 0.0 => sum + two(),
            None => sum,
        }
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
    estimate(x) * estimate(x) * LOG2_E
}
