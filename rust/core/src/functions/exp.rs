//! eˣ

use std::f64::consts::LOG2_E;

use super::prelude::*;
use crate::DIGIT_LIMIT;

pub struct Exp;

impl Formula for Exp {
    const INFO: Info = Info::new("exp", &["x"], "e raised to the power x");

    #[inline(always)]
    fn plan(operands: &[Operand]) -> Result<Plan, Error> {
        let x = operands[0];
        Ok(exponential_plan(estimate(x) * LOG2_E))
    }

    fn settle(operands: &[Operand], target: Target) -> Option<Settled> {
        let x = operands[0];
        if x.is_zero() {
            return settle::exactly(Operand::ONE);
        }
        let size = x.size();
        if size > 0 {
            return settle::out_of_range(!x.negative, size - 2, target);
        }
        // For |x| < 1, eˣ is within 2 · |x| of 1, and above 1 + x by less than x².
        settle::beside(Operand::ONE, !x.negative, size + 3, target).or_else(|| {
            // The lower end keeps the sum from writing out an exponent.
            let linear = (-4 * DIGIT_LIMIT as i128..-2)
                .contains(&size)
                .then(|| Decimal::sum(Operand::ONE, x))?;
            settle::beside(linear.operand(), true, 2 * (size + 2), target)
        })
    }

    #[inline(always)]
    fn enclose<E: Enclosure>(operands: &[E::Operand<'_>], precision: E::Precision) -> E {
        let x = operands[0];
        E::decimal(x, precision).exp()
    }
}

impl Conventions for Exp {
    fn special(operands: &[Number]) -> Option<Special> {
        special::at_infinity(operands, Limit::Zero, Limit::Infinity)
    }
}

/// For a result of about 2^`size`: an absolute error in the exponent is a relative one in it.
#[inline(always)]
pub fn exponential_plan(size: f64) -> Plan {
    Plan::new(size as i64, binade(size))
}
