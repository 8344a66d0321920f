//! The common limit of repeated arithmetic and geometric means.

use crate::functions::prelude::*;
use crate::number::compare;

pub struct Agm;

impl Definition for Agm {
    const INFO: Info = Info::new("agm", &["x", "y"], "the arithmetic-geometric mean of x and y")
        .defined_for("x > 0 and y > 0, or either is 0")
        .exact_at("x = y, x = 0, y = 0")
        .costly();
    const HAS_KERNEL: bool = true;

    fn plan(operands: &[Operand]) -> Result<Plan, Error> {
        let (x, y) = (operands[0], operands[1]);
        if x.is_zero() || y.is_zero() {
            return Ok(Plan::new(0, 0));
        }
        if x.negative || y.negative {
            return Err(Error::Domain);
        }
        Ok(Plan::new(x.log2_estimate().max(y.log2_estimate()), KERNEL_LOSS))
    }

    fn settle(operands: &[Operand], _: Target) -> Option<Settled> {
        let (x, y) = (operands[0], operands[1]);
        settle::zero_if(x.is_zero() || y.is_zero())
            .or_else(|| settle::exactly(x).filter(|_| compare(x, y).is_eq()))
    }

    #[inline(always)]
    fn enclose<E: Enclosure>(operands: &[E::Operand<'_>], precision: E::Precision) -> E {
        E::by_kernel(|x, bits| kernels::agm::agm(x[0].at(bits), x[1].at(bits)), operands, precision)
    }
}

impl Conventions for Agm {
    fn special(operands: &[Number]) -> Option<Special> {
        let limit = match operands.iter().any(|x| x.is_zero() || x.is_negative()) {
            true => Limit::Invalid,
            false => Limit::Infinity,
        };
        limit
            .positive()
            .filter(|_| operands.iter().any(Number::is_infinite) && !special::any_nan(operands))
    }

    fn zero_is_negative(_: &[Number], _: Mode) -> bool {
        false
    }
}
