//! Φ⁻¹(p) = −√2 · erfcinv 2p

use super::erfcinv::plan_between;
use crate::definition::expansions::inverse_erfc::on_both_sides;
use crate::functions::prelude::*;

pub struct Norminv;

impl Definition for Norminv {
    const INFO: Info =
        Info::new("norminv", &["x"], "the standard normal quantile of the probability x")
            .defined_for("0 < x < 1")
            .poles_at("0, 1")
            .exact_at("0.5")
            .costly();

    #[inline(always)]
    fn plan(operands: &[Operand]) -> Result<Plan, Error> {
        plan_between(operands[0], [Operand::ZERO, Operand::ONE], true)
    }

    #[inline(always)]
    fn cancellation(operands: &[Operand]) -> i64 {
        i64::from(-binade(operands[0].estimate() - 0.5)).clamp(0, 40)
    }

    fn settle(operands: &[Operand], target: Target) -> Option<Settled> {
        // Beside ½ the slope is √(2π).
        let excess =
            settle::offset_from_one(Decimal::product(operands[0], Operand::TWO).operand())?;
        settle::near_zero(excess.operand(), 1, target)
    }

    #[inline(always)]
    fn enclose<E: Enclosure>(operands: &[E::Operand<'_>], precision: E::Precision) -> E {
        let inverse = on_both_sides(E::decimal(operands[0], precision).scaled(1), precision);
        -(inverse * E::constant(Constant::RootHalf, precision)).scaled(1)
    }
}

impl Conventions for Norminv {
    fn special(operands: &[Number]) -> Option<Special> {
        special::finite_only(operands)
    }
}
