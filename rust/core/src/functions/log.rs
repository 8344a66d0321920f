//! ln x / ln base

use super::Ln;
use super::prelude::*;
use crate::exact::Factored;

pub struct Log;

impl Formula for Log {
    const INFO: Info = Info::new("log", &["x", "base"], "the logarithm of x to the given base")
        .defined_for("x > 0, base > 0 and base != 1");

    #[inline(always)]
    fn plan(operands: &[Operand]) -> Result<Plan, Error> {
        let (x, base) = (operands[0], operands[1]);
        if base.negative || base.is_zero() || base.is_one() {
            return Err(Error::Domain);
        }
        // Both logarithms have absolute errors, so a small divisor enlarges the result and loses bits.
        let smallness = -i64::from(binade(estimate_log2(base)).clamp(-50, 0));
        Ok(Plan::new(Ln::plan(&[x])?.size + smallness, smallness + 1))
    }

    fn settle(operands: &[Operand], target: Target) -> Option<Settled> {
        let (x, base) = (operands[0], operands[1]);
        if x.is_one() {
            return settle::exactly(Operand::ZERO);
        }
        if let Some((p, q)) = Factored::new(x).logarithm(&Factored::new(base)) {
            return Some(Settled::Quotient(p, q));
        }
        // A base with many zeros after its 1 would take as many digits to tell from 1.
        let least = settle::size_of_logarithm(x).0 - settle::size_of_logarithm(base).1;
        target.overflows_from(least).then_some(Settled::Overflow)
    }

    #[inline(always)]
    fn enclose<E: Enclosure>(operands: &[Operand], precision: E::Precision) -> E {
        let (x, base) = (operands[0], operands[1]);
        E::decimal(x, precision).ln() / E::decimal(base, precision).ln()
    }
}
