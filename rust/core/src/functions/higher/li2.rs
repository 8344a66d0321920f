//! The dilogarithm Σ xᵏ / k², and the real part of its continuation.

use crate::functions::prelude::*;

pub struct Li2;

impl Definition for Li2 {
    const INFO: Info = Info::new("li2", &["x"], "the dilogarithm of x, or its real part above 1")
        .exact_at("0")
        .costly();
    const HAS_KERNEL: bool = true;

    fn plan(operands: &[Operand]) -> Result<Plan, Error> {
        Ok(Plan::new(1 + 2 * binade(estimate_log2(operands[0]).max(1.0)), KERNEL_LOSS))
    }

    fn settle(operands: &[Operand], target: Target) -> Option<Settled> {
        let x = operands[0];
        // x + x²/4 + …
        settle::near_zero(x, 1, target)
            .or_else(|| settle::beside(x, true, 2 * x.log2_upper(), target))
    }

    #[inline(always)]
    fn enclose<E: Enclosure>(operands: &[E::Operand<'_>], precision: E::Precision) -> E {
        E::by_kernel(|x, bits| kernels::dilogarithm::li2(&x[0], bits), operands, precision)
    }
}

impl Conventions for Li2 {
    fn special(operands: &[Number]) -> Option<Special> {
        Limit::Infinity.signed(true).filter(|_| operands[0].is_infinite())
    }
}
