//! ψ(x) = Γ′(x) / Γ(x)

use super::gamma::is_pole;
use crate::functions::prelude::*;

pub struct Digamma;

impl Definition for Digamma {
    const INFO: Info = Info::new("digamma", &["x"], "the derivative of lgamma at x")
        .defined_for("x not 0 or a negative integer")
        .with_many_poles()
        .poles_at("0")
        .costly();
    const HAS_KERNEL: bool = true;

    fn plan(operands: &[Operand]) -> Result<Plan, Error> {
        let x = operands[0];
        if is_pole(x) {
            return Err(if x.is_zero() { Error::Pole { negative: true } } else { Error::Domain });
        }
        Ok(Plan::new(3 + smallness(x), KERNEL_LOSS))
    }

    fn settle(operands: &[Operand], target: Target) -> Option<Settled> {
        // ψ(x) + 1/x = ψ(1 + x), which is between −1 and 0.
        settle::near_reciprocal(operands[0].negated(), false, 0, target)
    }

    #[inline(always)]
    fn enclose<E: Enclosure>(operands: &[E::Operand<'_>], precision: E::Precision) -> E {
        E::by_kernel(|x, bits| kernels::gamma::polygamma(&x[0], false, bits), operands, precision)
    }
}

impl Conventions for Digamma {
    fn special(operands: &[Number]) -> Option<Special> {
        let pole = Limit::Pole.signed(!operands[0].is_negative()).filter(|_| operands[0].is_zero());
        pole.or_else(|| special::at_infinity(operands, Limit::Invalid, Limit::Infinity))
    }
}
