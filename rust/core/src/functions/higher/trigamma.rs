//! ψ′(x) = Σ 1 / (x + k)²

use super::gamma::is_pole;
use crate::functions::prelude::*;
use crate::number::terminating_quotient;

pub struct Trigamma;

impl Definition for Trigamma {
    const INFO: Info = Info::new("trigamma", &["x"], "the second derivative of lgamma at x")
        .defined_for("x not 0 or a negative integer")
        .with_many_poles()
        .poles_at("0, -1, -2, …")
        .costly();
    const HAS_KERNEL: bool = true;

    fn plan(operands: &[Operand]) -> Result<Plan, Error> {
        let x = operands[0];
        if is_pole(x) {
            return Err(Error::Pole { negative: false });
        }
        Ok(Plan::new(4 + 2 * smallness(x), KERNEL_LOSS))
    }

    fn settle(operands: &[Operand], target: Target) -> Option<Settled> {
        let x = operands[0];
        if x.log2_upper() < 0 {
            // ψ′(x) − 1/x² = ψ′(1 + x), which is between 0 and 4 for |x| < 1/4.
            return settle::near_reciprocal(Decimal::product(x, x).operand(), true, 2, target);
        }
        // 0 < ψ′(x) − 1/x < 1/x² for x > 0.
        let reciprocal = terminating_quotient(Operand::ONE, x).filter(|_| !x.negative)?;
        settle::within(reciprocal.operand(), true, -2 * x.log2_lower(), target)
    }

    #[inline(always)]
    fn enclose<E: Enclosure>(operands: &[E::Operand<'_>], precision: E::Precision) -> E {
        E::by_kernel(|x, bits| kernels::gamma::polygamma(&x[0], true, bits), operands, precision)
    }
}

impl Conventions for Trigamma {
    fn special(operands: &[Number]) -> Option<Special> {
        special::at_infinity(operands, Limit::Invalid, Limit::Zero)
    }
}
