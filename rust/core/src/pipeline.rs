//! Ziv's strategy: enclose, split, round; if the enclosure holds a boundary, enclose it tighter.

use crate::balls::Ball;
use crate::error::BIT_LIMIT;
use crate::exact::log2_of_power_of_ten;
use crate::function::{Formula, Plan};
use crate::limbs::{Approx, MAX_LIMBS, with_limbs};
use crate::{Error, Mode, Operand, Rounded, Stage, Target, interrupt};

/// Bits beyond the result's own in the first attempt. Few are needed, since a failure costs about
/// one more attempt and a limb more costs about half of one every time.
const LIMB_GUARD_BITS: i64 = 7;
const BALL_GUARD_BITS: usize = 48;

/// Even a result that vanishes needs an enclosure narrow enough for the kernels.
const LEAST_BITS: i64 = 24;

/// The first ball is at most this long, so that an overflow shows before much work is done.
const FIRST_BALL_BITS: i64 = 8192;

const LAST_RESORT_BITS: usize = 4 * BIT_LIMIT as usize;

#[inline(always)]
fn result_bits(plan: Plan, target: Target) -> i64 {
    (log2_of_power_of_ten(target.scale) as i64 + plan.size).max(LEAST_BITS)
}

type Outcome = Result<Rounded, Error>;

#[inline(always)]
pub fn evaluate<F: Formula>(x: &[Operand], target: Target, mode: Mode) -> Outcome {
    let plan = F::plan(x)?;
    let limbs = ((result_bits(plan, target) + plan.loss + LIMB_GUARD_BITS) as usize).div_ceil(64);
    // One attempt is cheaper than the search for exact cases, and cannot get one wrong: an exact
    // case that matters is a boundary, which leaves every enclosure undecided.
    attempt::<F>(limbs, x, target.scale, mode, &|| match F::settle(x, target) {
        Some(settled) => Ok(settled.split(target)?.round(mode, Stage::Algebra)),
        None => escalate::<F>(limbs + 1, plan, x, target, mode),
    })
}

/// The next step is passed in, so that a result is written once, where the caller wants it.
#[inline(always)]
pub fn attempt<F: Formula>(
    limbs: usize,
    x: &[Operand],
    scale: i64,
    mode: Mode,
    if_undecided: &dyn Fn() -> Outcome,
) -> Outcome {
    if limbs > MAX_LIMBS {
        return if_undecided();
    }
    with_limbs!(limbs, N => round_limbs(&enclose_in_limbs::<F, N>(x), scale, mode, if_undecided))
}

/// Compiled once, so that tests probe the very code that computes results.
#[inline(never)]
pub fn enclose_in_limbs<F: Formula, const N: usize>(x: &[Operand]) -> Approx<N> {
    F::enclose(x, ())
}

#[inline(never)]
fn round_limbs<const N: usize>(
    value: &Approx<N>,
    scale: i64,
    mode: Mode,
    if_undecided: &dyn Fn() -> Outcome,
) -> Outcome {
    match value.split(scale) {
        Some(split) => Ok(split.round(mode, Stage::Limbs(N as u8))),
        None => if_undecided(),
    }
}

fn escalate<F: Formula>(
    limbs: usize,
    plan: Plan,
    x: &[Operand],
    target: Target,
    mode: Mode,
) -> Outcome {
    if limbs > MAX_LIMBS {
        return refine_balls(&|bits| F::enclose(x, bits), plan, target, mode);
    }
    attempt::<F>(limbs, x, target.scale, mode, &|| escalate::<F>(limbs + 1, plan, x, target, mode))
}

fn refine_balls(
    enclose: &dyn Fn(usize) -> Ball,
    plan: Plan,
    target: Target,
    mode: Mode,
) -> Outcome {
    let first = result_bits(plan, target).min(target.bits as i64).min(FIRST_BALL_BITS) + plan.loss;
    let mut bits = (first as usize).clamp(64 * MAX_LIMBS, LAST_RESORT_BITS / 2) + BALL_GUARD_BITS;
    loop {
        let units = enclose(bits).times_power_of_ten(target.scale);
        if let Some(split) = units.split(target)? {
            return Ok(split.round(mode, Stage::Balls));
        }
        if interrupt::requested() {
            return Err(Error::Interrupted);
        }
        if bits == LAST_RESORT_BITS {
            return Err(Error::Undecided);
        }
        let step = units.missing_bits().map_or(bits, |missing| missing.max(bits / 2));
        bits = (bits + step + BALL_GUARD_BITS).min(LAST_RESORT_BITS);
    }
}
