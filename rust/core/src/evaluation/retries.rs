//! Which precision to try, and all that follows a first attempt. It is compiled once for all functions.

use super::attempts::{attempt_again, round_limbs, without_decades};
use super::ball_search::BallSearch;
use crate::definition::Definition;
use crate::definition::plan::Plan;
use crate::definition::settle::Settled;
use crate::interval::{Ball, Enclosure};
use crate::number::{Operand, bits_of_digits, exceeds_digits, log2_of_power_of_ten};
use crate::rounding::{Mode, Rounded, Stage, Target};
use crate::stages::limbs::{Approx, MAX_LIMBS, with_limbs};
use crate::stages::wide::MAX_WIDE_LIMBS;
use crate::support::Error;

/// Bits beyond the result's own in the first attempt. Few are needed, since a failure costs about
/// one more attempt and a limb more costs about half of one every time.
const LIMB_GUARD_BITS: usize = 7;
const WIDE_GUARD_BITS: usize = 16;

/// See [`Definition::HAS_KERNEL`].
const MOST_KERNEL_LIMBS: usize = 3;

/// Even a result that vanishes needs an enclosure narrow enough for the kernels.
const LEAST_BITS: i64 = 24;

/// From this many bits beyond the last place, the algebra is sure to see a saturated result.
const SATURATED_BITS: i64 = 12;

/// How many bits of the value reach the result.
#[inline(always)]
fn result_bits(plan: Plan, target: Target) -> i64 {
    let bits = match target.digits {
        None => log2_of_power_of_ten(target.scale) as i64 + plan.size,
        Some(digits) => log2_of_power_of_ten(digits.into()) as i64 + 2,
    };
    bits.max(LEAST_BITS)
}

#[inline(always)]
fn limbs_for(bits: usize, most_limbs: usize) -> usize {
    match (bits + LIMB_GUARD_BITS).div_ceil(64) {
        limbs @ ..=4 => limbs,
        // The kernels' errors grow with their length.
        _ => match (bits + LIMB_GUARD_BITS + 3).div_ceil(64) {
            limbs if limbs <= most_limbs => limbs,
            _ => (bits + WIDE_GUARD_BITS).div_ceil(64),
        },
    }
}

/// After a failure: a limb more while that is a large step, and then a quarter more.
fn more_than(limbs: usize) -> usize {
    (limbs + limbs / 4).min(MAX_WIDE_LIMBS).max(limbs + 1)
}

/// The limbs of the first attempt, and whether it comes before the algebra.
///
/// One attempt is cheaper than the search for exact cases, and cannot get one wrong: an exact case
/// that matters is a boundary, which leaves every enclosure undecided.
#[inline(always)]
pub fn first_attempt(
    plan: Plan,
    cancelled: i64,
    target: Target,
    most_limbs: usize,
) -> (usize, bool) {
    let bits = result_bits(plan, target);
    let limbs = limbs_for((bits + plan.loss + plan.absolute_loss + cancelled) as usize, most_limbs);
    // Otherwise the result is likely to be very close to the first term of its series, or its limit.
    (limbs, 2 * cancelled <= bits && plan.saturation <= bits + SATURATED_BITS)
}

type Outcome = Result<Rounded, Error>;
type Attempt = fn(usize, &[Operand], Target, Mode, &dyn Fn() -> Outcome) -> Outcome;

/// A [`Definition`] with its type erased.
pub struct Retries {
    plan: fn(&[Operand]) -> Result<Plan, Error>,
    cancellation: fn(&[Operand]) -> i64,
    settle: fn(&[Operand], Target) -> Option<Settled>,
    attempt: Attempt,
    enclose: fn(&[Operand], usize) -> Ball,
    root_order: Option<i64>,
    most_limbs: usize,
    has_kernel: bool,
    digit_limit: usize,
}

impl Retries {
    #[inline(always)]
    pub fn of<F: Definition>() -> &'static Self {
        &const {
            Self {
                plan: F::plan,
                cancellation: F::cancellation,
                settle: F::settle,
                attempt: attempt_again::<F>,
                enclose: |x, bits| F::enclose(x, bits),
                root_order: F::ROOT_ORDER,
                most_limbs: F::MOST_LIMBS,
                has_kernel: F::HAS_KERNEL,
                digit_limit: F::INFO.digit_limit,
            }
        }
    }

    /// Callers hold every function to the usual limit, and results in significant digits to their own.
    #[inline(never)]
    pub fn evaluate_costly(&self, x: &[Operand], mut target: Target, mode: Mode) -> Outcome {
        let limit = self.digit_limit;
        if x.iter().any(|&x| exceeds_digits(x, limit)) {
            return Err(Error::OperandLimit);
        }
        let is_bounded = target.digits.is_some() || target.bits < bits_of_digits(limit) - 8;
        if !is_bounded {
            target.bits = target.bits.min(bits_of_digits(limit));
        }
        match self.search(x, target, mode) {
            Ok(rounded) if !is_bounded && exceeds_digits(rounded.raw(), limit) => {
                Err(Error::DigitLimit)
            }
            Err(Error::Overflow { .. }) if !is_bounded => Err(Error::DigitLimit),
            outcome => outcome,
        }
    }

    fn search(&self, x: &[Operand], target: Target, mode: Mode) -> Outcome {
        let call = Call { retries: self, plan: (self.plan)(x)?, x, target, mode };
        let cancelled = if target.digits.is_some() { (self.cancellation)(x) } else { 0 };
        match first_attempt(call.plan, cancelled, target, self.most_limbs) {
            (limbs @ ..=MAX_LIMBS, true) if self.has_kernel => {
                // A kernel's cost follows its bits closely, so it gets no more than are needed.
                let bits = (result_bits(call.plan, target) + call.plan.loss + cancelled) as usize;
                let value = (self.enclose)(x, bits + LIMB_GUARD_BITS);
                let if_undecided = &|| call.after_failure(limbs);
                with_limbs!(limbs, N => round_limbs(&Approx::<N>::of_ball(&value, ()), target, mode, if_undecided))
            }
            (limbs, true) => (self.attempt)(limbs, x, target, mode, &|| call.after_failure(limbs)),
            (limbs, false) => call.settle_or_escalate(limbs),
        }
    }
}

pub struct Call<'a> {
    pub retries: &'a Retries,
    pub plan: Plan,
    pub x: &'a [Operand<'a>],
    pub target: Target,
    pub mode: Mode,
}

impl Call<'_> {
    #[inline(never)]
    pub fn after_failure(&self, limbs: usize) -> Outcome {
        self.settle_or_escalate(more_than(limbs))
    }

    #[inline(never)]
    pub fn settle_or_escalate(&self, limbs: usize) -> Outcome {
        let Self { retries, x, target, mode, .. } = *self;
        match (retries.settle)(x, target) {
            Some(settled) => Ok(settled.split(target)?.round_to(target, mode, Stage::Algebra)),
            None => self.escalate(limbs),
        }
    }

    fn escalate(&self, limbs: usize) -> Outcome {
        let Self { retries, plan, x, target, mode } = *self;
        if limbs <= if retries.has_kernel { MOST_KERNEL_LIMBS } else { MAX_WIDE_LIMBS } {
            return (retries.attempt)(limbs, x, target, mode, &|| self.escalate(more_than(limbs)));
        }
        let mut store = [Operand::ZERO; 3];
        let (shifted, decades) = without_decades(retries.root_order, x, &mut store);
        let search = BallSearch {
            operands: x,
            loss: plan.loss,
            needed: result_bits(plan, target),
            limit: retries.digit_limit,
            target,
        };
        let split = search.run(&|bits| (retries.enclose)(shifted, bits), decades)?;
        Ok(split.round_to(target, mode, Stage::Balls))
    }
}
