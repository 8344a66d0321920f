//! ln|Γ(x)|, by Stirling's series.

use super::gamma::{LEAST_KERNEL_BITS, is_pole, loss, parts};
use crate::functions::prelude::*;

pub struct Lgamma;

impl Definition for Lgamma {
    const INFO: Info = Info::new("lgamma", &["x"], "the natural logarithm of abs(gamma(x))")
        .defined_for("x not 0 or a negative integer")
        .with_many_poles()
        .poles_at("0, -1, -2, …")
        .exact_at("1, 2")
        .costly();

    #[inline(always)]
    fn plan(operands: &[Operand]) -> Result<Plan, Error> {
        let x = operands[0];
        if is_pole(x) {
            return Err(Error::Pole { negative: false });
        }
        let (size, logarithm) =
            (x.log2_estimate().max(0), i128::from((x.log2_estimate().abs() | 1).ilog2()));
        Ok(Plan::new(size + logarithm, loss(x) - size.min(7)))
    }

    #[inline(always)]
    fn cancellation(operands: &[Operand]) -> i64 {
        let about = operands[0].estimate();
        i64::from(-binade((about - 1.0) * (about - 2.0))).clamp(0, 40)
    }

    fn settle(operands: &[Operand], target: Target) -> Option<Settled> {
        let x = operands[0];
        // Within 1/2 of its zeros at 1 and 2, it has one sign on each side, and a slope below 2.
        let (n, offset) = settle::nearest_integer(x).filter(|(n, _)| (1..=2).contains(n))?;
        Some(settle::near_zero(offset.operand(), 1, target)?.negated_if(n == 1))
    }

    #[inline(always)]
    fn enclose<E: Enclosure>(operands: &[E::Operand<'_>], precision: E::Precision) -> E {
        if E::bits(precision) >= LEAST_KERNEL_BITS {
            return E::by_kernel(
                |x, bits| kernels::gamma::log_gamma(&x[0], bits),
                operands,
                precision,
            );
        }
        parts::<E>(operands[0], precision).of_magnitude()
    }
}

impl Conventions for Lgamma {
    fn special(operands: &[Number]) -> Option<Special> {
        special::at_infinity(operands, Limit::Infinity, Limit::Infinity)
    }
}
