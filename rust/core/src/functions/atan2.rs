//! The angle of the point (x, y).

use super::prelude::*;

pub struct Atan2;

impl Formula for Atan2 {
    const INFO: Info =
        Info::new("atan2", &["y", "x"], "the angle of the point (x, y), in radians from -pi to pi");

    #[inline(always)]
    fn plan(_: &[Operand]) -> Result<Plan, Error> {
        Ok(Plan::new(2, 0))
    }

    fn settle(operands: &[Operand], target: Target) -> Option<Settled> {
        let (y, x) = (operands[0], operands[1]);
        if y.is_zero() {
            return settle::zero_if(!x.negative);
        }
        if x.negative || x.is_zero() {
            return None;
        }
        // The angle is smaller than y / x, and has its sign.
        settle::beside(Operand::ZERO, !y.negative, y.size() - x.size() + 3, target)
    }

    #[inline(always)]
    fn enclose<E: Enclosure>(operands: &[Operand], precision: E::Precision) -> E {
        let (y, x) = (operands[0], operands[1]);
        E::angle(E::decimal(y.abs(), precision), E::decimal(x, precision)).negated_if(y.negative)
    }
}
