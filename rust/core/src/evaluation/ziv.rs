//! Ziv's strategy: enclose, split, round; if the enclosure holds a boundary, enclose it tighter.

use super::attempts::attempt;
use super::retries::{Call, Retries, first_attempt};
use crate::definition::Definition;
use crate::number::{self, Operand};
use crate::rounding::{Mode, Rounded, Target};
use crate::support::{DIGIT_LIMIT, Error};

/// Up to this size, a periodic function's operand costs at most a limb more as it is.
const UNREDUCED_BITS: i128 = 64;

#[inline(always)]
pub fn evaluate<F: Definition>(
    x: &[Operand],
    target: Target,
    mode: Mode,
) -> Result<Rounded, Error> {
    if let Some(period) = F::PERIOD
        && x[0].log2_estimate() > UNREDUCED_BITS
    {
        return evaluate_reduced::<F>(x[0], period, target, mode);
    }
    if const { F::INFO.digit_limit < DIGIT_LIMIT } {
        return Retries::of::<F>().evaluate_costly(x, target, mode);
    }
    search::<F>(x, target, mode)
}

#[cold]
fn evaluate_reduced<F: Definition>(
    x: Operand,
    period: u64,
    target: Target,
    mode: Mode,
) -> Result<Rounded, Error> {
    let reduced = number::remainder(x, Operand::new(false, &[period], 0))?;
    let reduced = Some(reduced.operand()).filter(|x| !x.is_zero());
    search::<F>(&[reduced.unwrap_or(Operand::ZERO)], target, mode)
}

#[inline(always)]
fn search<F: Definition>(x: &[Operand], target: Target, mode: Mode) -> Result<Rounded, Error> {
    let (plan, retries) = (F::plan(x)?, Retries::of::<F>());
    let cancelled = if target.digits.is_some() { F::cancellation(x) } else { 0 };
    let (limbs, is_worth_trying) = first_attempt(plan, cancelled, target, F::MOST_LIMBS);
    let call = || Call { retries, plan, x, target, mode };
    if !is_worth_trying {
        return call().settle_or_escalate(limbs);
    }
    attempt::<F>(limbs, x, target, mode, &|| call().after_failure(limbs))
}
