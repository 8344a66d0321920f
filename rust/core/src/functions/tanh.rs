//! tanh|x| = (1 − t) / (1 + t), with t = e^(−2|x|).

use super::prelude::*;
use crate::limbs::magnitude_at_least;

pub struct Tanh;

impl Formula for Tanh {
    const INFO: Info = Info::new("tanh", &["x"], "the hyperbolic tangent of x");

    #[inline(always)]
    fn plan(_: &[Operand]) -> Result<Plan, Error> {
        Ok(Plan::new(0, 1))
    }

    fn settle(operands: &[Operand], target: Target) -> Option<Settled> {
        let x = operands[0];
        settle::near_identity(x, false, target).or_else(|| {
            // 1 − tanh|x| < 2t, and 2 · log2(e) > 2.88.
            let distance = 1 - i128::from((2.88 * magnitude_at_least(x)) as i64);
            settle::beside(Operand::ONE.with_sign(x.negative), x.negative, distance, target)
        })
    }

    #[inline(always)]
    fn enclose<E: Enclosure>(operands: &[Operand], precision: E::Precision) -> E {
        let x = operands[0];
        let t = E::decimal(x.with_sign(true), precision).scaled(1).exp();
        let one = || E::integer(1, precision);
        ((one() - t.clone()) / (one() + t)).negated_if(x.negative)
    }
}
