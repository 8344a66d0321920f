//! The w ≥ −1 with w · eʷ = x.

use crate::functions::prelude::*;

pub struct Lambertw;

impl Definition for Lambertw {
    const INFO: Info =
        Info::new("lambertw", &["x"], "Lambert's W, the w >= -1 with w * exp(w) = x")
            .defined_for("x >= -1/e")
            .exact_at("0")
            .costly();
    const HAS_KERNEL: bool = true;

    fn plan(operands: &[Operand]) -> Result<Plan, Error> {
        let x = operands[0];
        if x.estimate() < -0.36 && kernels::lambert::is_below_branch_point(x) {
            return Err(Error::Domain);
        }
        Ok(Plan::new(binade(estimate_log2(x).max(1.0)), KERNEL_LOSS))
    }

    fn settle(operands: &[Operand], target: Target) -> Option<Settled> {
        let x = operands[0];
        // x − x² + 3x³/2 − …
        settle::near_zero(x, 1, target)
            .or_else(|| settle::beside(x, false, 2 * x.log2_upper() + 1, target))
    }

    #[inline(always)]
    fn enclose<E: Enclosure>(operands: &[E::Operand<'_>], precision: E::Precision) -> E {
        E::by_kernel(|x, bits| kernels::lambert::lambert_w(&x[0], bits), operands, precision)
    }
}

impl Conventions for Lambertw {
    fn special(operands: &[Number]) -> Option<Special> {
        special::at_infinity(operands, Limit::Invalid, Limit::Infinity)
    }
}
