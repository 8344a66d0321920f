//! acos x, in half turns or in degrees.

use super::acos::Acos;
use super::units;
use crate::functions::prelude::*;

/// Half a turn is 1 or 180.
pub struct Arccosine<const HALF_TURN: u64>;
pub type Acospi = Arccosine<1>;
pub type Acosd = Arccosine<180>;

impl<const HALF_TURN: u64> Definition for Arccosine<HALF_TURN> {
    const INFO: Info = match HALF_TURN {
        1 => Info::new("acospi", &["x"], "the arccosine of x, in half turns")
            .defined_for("-1 <= x <= 1")
            .exact_at("0, ±1"),
        _ => Info::new("acosd", &["x"], "the arccosine of x, in degrees")
            .defined_for("-1 <= x <= 1")
            .exact_at("0, ±0.5, ±1"),
    };

    #[inline(always)]
    fn plan(operands: &[Operand]) -> Result<Plan, Error> {
        Ok(units::larger(Acos::plan(operands)?, HALF_TURN))
    }

    #[inline(always)]
    fn cancellation(operands: &[Operand]) -> i64 {
        Acos::cancellation(operands)
    }

    fn settle(operands: &[Operand], target: Target) -> Option<Settled> {
        let x = operands[0];
        let right_angle = units::octants(2, HALF_TURN);
        if x.is_unit() {
            return Some(Settled::Exact(units::octants(if x.negative { 4 } else { 0 }, HALF_TURN)));
        }
        if units::is_exact_half(x, HALF_TURN) {
            return settle::exactly(Operand::new(false, &[if x.negative { 120 } else { 60 }], 0));
        }
        if x.is_zero() {
            return Some(Settled::Exact(right_angle));
        }
        settle::within(
            right_angle.operand(),
            x.negative,
            x.log2_upper() + units::size(HALF_TURN),
            target,
        )
    }

    #[inline(always)]
    fn enclose<E: Enclosure>(operands: &[E::Operand<'_>], precision: E::Precision) -> E {
        units::of_radians(Acos::enclose::<E>(operands, precision), HALF_TURN, precision)
    }
}

impl<const HALF_TURN: u64> Conventions for Arccosine<HALF_TURN> {
    fn special(operands: &[Number]) -> Option<Special> {
        special::finite_only(operands)
    }
}
