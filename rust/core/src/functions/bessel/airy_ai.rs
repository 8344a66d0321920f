//! The solution of y″ = x · y that vanishes at infinity.

use crate::functions::prelude::*;
use kernels::hankel::LARGEST_DECADE;

pub struct AiryAi;

impl Definition for AiryAi {
    const INFO: Info = Info::new("airy_ai", &["x"], "the Airy function Ai of x")
        .limited_to("x >= -1e10000")
        .costly();
    const HAS_KERNEL: bool = true;

    fn plan(operands: &[Operand]) -> Result<Plan, Error> {
        let x = operands[0];
        if x.negative && is_beyond(x, LARGEST_DECADE) {
            return Err(Error::SizeLimit);
        }
        Ok(Plan::new(-tail_bits(x) as i64, KERNEL_LOSS).with_saturation(tail_bits(x)))
    }

    fn settle(operands: &[Operand], target: Target) -> Option<Settled> {
        settle::saturated(Operand::ZERO, true, tail_bits(operands[0]), target)
    }

    #[inline(always)]
    fn enclose<E: Enclosure>(operands: &[E::Operand<'_>], precision: E::Precision) -> E {
        E::by_kernel(|x, bits| kernels::airy::ai(&x[0], bits), operands, precision)
    }
}

impl Conventions for AiryAi {
    fn special(operands: &[Number]) -> Option<Special> {
        special::at_infinity(operands, Limit::Zero, Limit::Zero)
    }
}

/// From 1 on, 0 < Ai x < e^(−2/3 · x^(3/2)), which is below 2^-this.
fn tail_bits(x: Operand) -> f64 {
    let x = x.estimate().clamp(0.0, 1e30);
    0.96 * x * x.sqrt()
}
