//! erfinv x = erfcinv(1 − x)

use super::erfcinv::plan_between;
use crate::definition::expansions::inverse_erfc::inverse_erfc;
use crate::functions::prelude::*;

pub struct Erfinv;

impl Definition for Erfinv {
    const INFO: Info = Info::new("erfinv", &["x"], "the y for which erf(y) is x")
        .defined_for("-1 < x < 1")
        .poles_at("±1")
        .exact_at("0")
        .costly();

    #[inline(always)]
    fn plan(operands: &[Operand]) -> Result<Plan, Error> {
        plan_between(operands[0], [Operand::ONE.negated(), Operand::ONE], true)
    }

    #[inline(always)]
    fn cancellation(operands: &[Operand]) -> i64 {
        smallness(operands[0]).min(40)
    }

    fn settle(operands: &[Operand], target: Target) -> Option<Settled> {
        settle::near_zero(operands[0], 1, target)
    }

    #[inline(always)]
    fn enclose<E: Enclosure>(operands: &[E::Operand<'_>], precision: E::Precision) -> E {
        let x = operands[0];
        let magnitude = E::decimal(x.abs(), precision);
        let is_tiny = magnitude
            .to_ball()
            .is_some_and(|x| x.bounded && -4 * x.log2_upper() > E::bits(precision) as i128);
        let value = if is_tiny {
            // √π/2 · (x + π/12 · x³ + …)
            let cube = magnitude.clone().square() * magnitude.clone();
            (magnitude / E::constant(Constant::TwoOverRootPi, precision)).give_or_take(cube)
        } else {
            inverse_erfc(E::integer(1, precision) - magnitude, precision)
        };
        value.negated_if(x.is_negative())
    }
}

impl Conventions for Erfinv {
    fn special(operands: &[Number]) -> Option<Special> {
        special::finite_only(operands)
    }
}
