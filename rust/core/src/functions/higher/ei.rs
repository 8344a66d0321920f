//! Ei x, the principal value of the integral of eᵗ / t up to x.

use std::f64::consts::LOG2_E;

use crate::functions::prelude::*;

pub struct Ei;

impl Definition for Ei {
    const INFO: Info = Info::new("ei", &["x"], "the exponential integral of x")
        .defined_for("x != 0")
        .poles_at("0")
        .costly();
    const HAS_KERNEL: bool = true;

    fn plan(operands: &[Operand]) -> Result<Plan, Error> {
        let x = operands[0];
        if x.is_zero() {
            return Err(Error::Pole { negative: true });
        }
        Ok(Plan::new((x.estimate() * LOG2_E + 2.0) as i128, KERNEL_LOSS)
            .with_saturation(-x.estimate()))
    }

    fn settle(operands: &[Operand], target: Target) -> Option<Settled> {
        let x = operands[0];
        Some(settle::out_of_range(!x.negative, x.log2_lower(), target)?.negated_if(x.negative))
    }

    #[inline(always)]
    fn enclose<E: Enclosure>(operands: &[E::Operand<'_>], precision: E::Precision) -> E {
        E::by_kernel(|x, bits| kernels::exponential_integral::ei(&x[0], bits), operands, precision)
    }
}

impl Conventions for Ei {
    fn special(operands: &[Number]) -> Option<Special> {
        let limit = if operands[0].is_negative() { Limit::Zero } else { Limit::Infinity };
        special::odd(operands, limit)
    }
}
