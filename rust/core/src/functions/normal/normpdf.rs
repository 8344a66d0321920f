//! φ(x) = e^(−x²/2) / √(2π)

use crate::functions::higher::erfc::tail_bits;
use crate::functions::prelude::*;

pub struct Normpdf;

impl Definition for Normpdf {
    const INFO: Info =
        Info::new("normpdf", &["x"], "the density of the standard normal distribution at x");

    #[inline(always)]
    fn plan(operands: &[Operand]) -> Result<Plan, Error> {
        let tail = tail_bits(operands[0]) / 2.0;
        Ok(Plan::new(-tail as i64, 3 + binade(tail).max(0)).with_saturation(tail))
    }

    fn settle(operands: &[Operand], target: Target) -> Option<Settled> {
        settle::saturated(Operand::ZERO, true, tail_bits(operands[0]) / 2.0, target)
    }

    #[inline(always)]
    fn enclose<E: Enclosure>(operands: &[E::Operand<'_>], precision: E::Precision) -> E {
        let factor = E::constant(Constant::TwoOverRootPi, precision)
            * E::constant(Constant::RootHalf, precision);
        (-E::decimal(operands[0], precision).square().scaled(-1)).exp() * factor.scaled(-1)
    }
}

impl Conventions for Normpdf {
    fn special(operands: &[Number]) -> Option<Special> {
        special::at_infinity(operands, Limit::Zero, Limit::Zero)
    }
}
