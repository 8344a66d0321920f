//! Φ(x) = erfc(−x/√2) / 2

use crate::definition::expansions::midpoint_rule;
use crate::functions::higher::erfc::{LOSS, tail_bits};
use crate::functions::prelude::*;

const BELOW_ROOT_HALF: f64 = 0.707;

pub struct Normcdf;

impl Definition for Normcdf {
    const INFO: Info =
        Info::new("normcdf", &["x"], "the standard normal distribution function of x")
            .exact_at("0")
            .costly();

    #[inline(always)]
    fn plan(operands: &[Operand]) -> Result<Plan, Error> {
        let x = operands[0];
        let tail = tail_bits(x) / 2.0;
        let below_one = if x.negative { tail } else { 0.0 };
        Ok(Plan::new(-below_one as i64, LOSS + binade(below_one).max(0)).with_saturation(tail))
    }

    fn settle(operands: &[Operand], target: Target) -> Option<Settled> {
        let x = operands[0];
        if x.is_zero() {
            return settle::exactly(Operand::HALF);
        }
        let limit = if x.negative { Operand::ZERO } else { Operand::ONE };
        // The slope is below 1.
        settle::beside(Operand::HALF, !x.negative, x.log2_upper(), target)
            .or_else(|| settle::saturated(limit, x.negative, tail_bits(x) / 2.0, target))
    }

    #[inline(always)]
    fn enclose<E: Enclosure>(operands: &[E::Operand<'_>], precision: E::Precision) -> E {
        let x = operands[0].negated();
        let z = E::decimal(x, precision) * E::constant(Constant::RootHalf, precision);
        midpoint_rule::erfc(z, x.estimate() * BELOW_ROOT_HALF, precision).scaled(-1)
    }
}

impl Conventions for Normcdf {
    fn special(operands: &[Number]) -> Option<Special> {
        special::at_infinity(operands, Limit::Zero, Limit::One)
    }
}
