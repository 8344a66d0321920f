//! 1 / cos x

use super::prelude::*;
use super::tan::Tan;

pub struct Sec;

impl Formula for Sec {
    const INFO: Info = Info::new("sec", &["x"], "the secant of x radians");

    #[inline(always)]
    fn plan(operands: &[Operand]) -> Result<Plan, Error> {
        Tan::plan(operands)
    }

    fn settle(operands: &[Operand], target: Target) -> Option<Settled> {
        let x = operands[0];
        settle::near_one(x, true, target)
    }

    #[inline(always)]
    fn enclose<E: Enclosure>(operands: &[E::Operand<'_>], precision: E::Precision) -> E {
        let x = operands[0];
        E::decimal(x, precision).cos().reciprocal(precision)
    }
}

impl Conventions for Sec {
    fn special(operands: &[Number]) -> Option<Special> {
        special::finite_only(operands)
    }
}
