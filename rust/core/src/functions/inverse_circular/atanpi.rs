//! atan x, in half turns or in degrees.

use super::atan::Atan;
use super::atan2pi::Angle;
use super::units;
use crate::functions::prelude::*;

/// Half a turn is 1 or 180.
pub struct Arctangent<const HALF_TURN: u64>;
pub type Atanpi = Arctangent<1>;
pub type Atand = Arctangent<180>;

impl<const HALF_TURN: u64> Definition for Arctangent<HALF_TURN> {
    const INFO: Info = match HALF_TURN {
        1 => Info::new("atanpi", &["x"], "the arctangent of x, in half turns").exact_at("0, ±1"),
        _ => Info::new("atand", &["x"], "the arctangent of x, in degrees").exact_at("0, ±1"),
    };

    #[inline(always)]
    fn plan(_: &[Operand]) -> Result<Plan, Error> {
        Ok(Plan::new(units::size(HALF_TURN), 1))
    }

    #[inline(always)]
    fn cancellation(operands: &[Operand]) -> i64 {
        smallness(operands[0])
    }

    fn settle(operands: &[Operand], target: Target) -> Option<Settled> {
        let x = operands[0];
        Angle::<HALF_TURN>::settle(&[x, Operand::ONE], target)
    }

    #[inline(always)]
    fn enclose<E: Enclosure>(operands: &[E::Operand<'_>], precision: E::Precision) -> E {
        units::of_radians(Atan::enclose::<E>(operands, precision), HALF_TURN, precision)
    }
}

impl<const HALF_TURN: u64> Conventions for Arctangent<HALF_TURN> {
    fn special(operands: &[Number]) -> Option<Special> {
        special::odd(operands, Limit::Quarters(2 * HALF_TURN as u16))
    }
}
