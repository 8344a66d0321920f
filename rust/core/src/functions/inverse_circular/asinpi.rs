//! asin x, in half turns or in degrees.

use super::asin::Asin;
use super::units;
use crate::functions::prelude::*;

/// Half a turn is 1 or 180.
pub struct Arcsine<const HALF_TURN: u64>;
pub type Asinpi = Arcsine<1>;
pub type Asind = Arcsine<180>;

impl<const HALF_TURN: u64> Definition for Arcsine<HALF_TURN> {
    const INFO: Info = match HALF_TURN {
        1 => Info::new("asinpi", &["x"], "the arcsine of x, in half turns")
            .defined_for("-1 <= x <= 1")
            .exact_at("0, ±1"),
        _ => Info::new("asind", &["x"], "the arcsine of x, in degrees")
            .defined_for("-1 <= x <= 1")
            .exact_at("0, ±0.5, ±1"),
    };

    #[inline(always)]
    fn plan(operands: &[Operand]) -> Result<Plan, Error> {
        Ok(units::larger(Asin::plan(operands)?, HALF_TURN))
    }

    #[inline(always)]
    fn cancellation(operands: &[Operand]) -> i64 {
        smallness(operands[0])
    }

    fn settle(operands: &[Operand], target: Target) -> Option<Settled> {
        let x = operands[0];
        if x.is_unit() {
            return settle::exactly(units::octants(2, HALF_TURN).operand().with_sign(x.negative));
        }
        if units::is_exact_half(x, HALF_TURN) {
            return settle::exactly(Operand::new(x.negative, &[30], 0));
        }
        settle::near_zero(x, units::size(HALF_TURN), target)
    }

    #[inline(always)]
    fn enclose<E: Enclosure>(operands: &[E::Operand<'_>], precision: E::Precision) -> E {
        units::of_radians(Asin::enclose::<E>(operands, precision), HALF_TURN, precision)
    }
}

impl<const HALF_TURN: u64> Conventions for Arcsine<HALF_TURN> {
    fn special(operands: &[Number]) -> Option<Special> {
        special::finite_only(operands)
    }
}
