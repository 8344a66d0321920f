//! Ziv's strategy for a formula: a few enclosures, each as long as the last one shows it must be,
//! and then the algebra.

use std::cell::Cell;

use super::algebra;
use super::attempt::{IfUndecided, Question};
use super::boundary::Wanted;
use super::failure::{Cause, Failure};
use super::program::Formula;
use super::scalar::Extent;
use crate::interval::Ball;
use crate::number::{MOST_OPERANDS, Operand, bits_of_digits, log2_of_power_of_ten};
use crate::rounding::{Rounded, Target};
use crate::stages::limbs::Approx;
use crate::stages::wide::{MAX_WIDE_LIMBS, Wide};
use crate::support::{Error, interrupt};

/// For the whole part of the result and for what the steps lose, neither of which is known at first.
const GUARD_BITS: usize = 32;

/// The longest Limbs. It is also what an enclosure gets that tells nothing of the bits it lacks.
const MOST_LIMB_BITS: usize = 512;

/// A longer result gets a short attempt first, which shows its size.
const TRIAL_THRESHOLD: usize = 8192;

/// An enclosure that holds a boundary, and is this many bits narrower than a unit, is most likely
/// of an exact case.
const NARROW_BITS: i128 = 24;

const MOST_ATTEMPTS: usize = 5;

/// An enclosure that tells nothing is most likely of an undefined step, unless the formula is so long
/// that it may have lost this many bits at each.
const LOSS_FOR_EACH_STEP: usize = 4;

/// Within these limits, the Limbs take milliseconds at worst.
const MOST_QUICK_STEPS: usize = 512;
const MOST_QUICK_LIMBS: usize = 128;

#[inline(always)]
fn is_short(x: &Operand) -> bool {
    x.limbs.len() <= MOST_QUICK_LIMBS
}

/// The bits of the shortest enclosure that has so many. Each kind that is used is another copy of
/// every function, so not all are.
#[inline(always)]
fn available_bits(bits: usize) -> usize {
    match bits.div_ceil(64) {
        4 => 320,
        6 | 7 => MOST_LIMB_BITS,
        limbs @ ..=MAX_WIDE_LIMBS => 64 * limbs,
        _ => bits,
    }
}

/// The bits of a result of about 1.
#[inline(always)]
fn least_bits(target: Target) -> usize {
    let places = target.digits.map_or(target.scale, i64::from);
    log2_of_power_of_ten(places).clamp(0, 1 << 40) as usize
}

impl Extent {
    /// How many bits the radius is above a unit of the result, if that unit is known.
    fn excess(self, target: Target) -> Option<i128> {
        let scale = match target.digits {
            None => target.scale,
            Some(_) => target.scale_for(self.magnitude?),
        };
        Some(self.radius + log2_of_power_of_ten(scale) + 2)
    }
}

impl Formula {
    /// The result, if it is found so soon that the call need not be interruptible. An error means
    /// only that [`Self::evaluate`] must be asked.
    #[inline(always)]
    pub fn evaluate_if_quick(&self, question: &Question) -> Result<Rounded, Error> {
        if self.may_be_slow {
            return Err(Error::Undecided);
        }
        let bits = least_bits(question.target) + GUARD_BITS;
        if let Some((function, inputs)) = &self.sole_call {
            let reordered;
            let operands = if self.passes_parameters_on {
                question.operands
            } else {
                reordered = self.inputs(inputs, question.operands);
                &reordered[..inputs.len()]
            };
            // A large angle is as much work as a long one.
            let is_small = |x: &Operand| is_short(x) && x.exponent <= 2 * MOST_QUICK_LIMBS as i64;
            if bits > TRIAL_THRESHOLD || !operands.iter().all(is_small) {
                return Err(Error::Undecided);
            }
            let Target { digits, bits, .. } = question.target;
            let bits = if digits.is_none() { bits.min(TRIAL_THRESHOLD as u64) } else { bits };
            return (function.evaluate)(
                operands,
                Target { bits, ..question.target },
                question.mode,
            );
        }
        let is_long = bits > MOST_LIMB_BITS || self.code.instructions.len() > MOST_QUICK_STEPS;
        if is_long || !question.operands.iter().all(is_short) {
            return Err(Error::Undecided);
        }
        self.attempt_with(bits, question, self.has_branches, &|_| {
            let more = (bits + 64).min(MOST_LIMB_BITS);
            self.attempt_with(more, question, true, &|_| Err(Error::Undecided))
        })
    }

    /// The true value rounded once.
    pub fn evaluate(&self, question: &Question) -> Result<Rounded, Failure> {
        if let Some((function, inputs)) = &self.sole_call {
            let operands = self.inputs(inputs, question.operands);
            return self.call_last(function, &operands[..inputs.len()], question);
        }
        let Question { target, .. } = *question;
        let most = bits_of_digits(self.digit_limit) as usize + TRIAL_THRESHOLD;
        let mut needed = least_bits(target) + GUARD_BITS;
        let mut bits = if needed > TRIAL_THRESHOLD { MOST_LIMB_BITS } else { needed };
        for _ in 0..MOST_ATTEMPTS {
            let found = Cell::new(None);
            let record = |extent| {
                found.set(extent);
                Err(Error::Undecided)
            };
            if let Ok(rounded) = self.attempt_with(bits, question, true, &record) {
                return Ok(rounded);
            }
            let (extent, used) = (found.get(), available_bits(bits));
            if let Some(Extent { magnitude: Some(size), is_negative, .. }) = extent
                && target.overflows_from(size)
            {
                return Err(Error::Overflow { negative: is_negative }.into());
            }
            // If the enclosure holds zero, the value may be zero, and more bits could be wasted.
            let affordable = match extent.and_then(|extent| extent.magnitude) {
                Some(_) if !target.is_past(self.digit_limit) => most,
                _ => TRIAL_THRESHOLD,
            };
            let may_be_lost = used < LOSS_FOR_EACH_STEP * self.code.instructions.len();
            let blind_step = (4 * used).min(TRIAL_THRESHOLD);
            bits = match extent.and_then(|extent| extent.excess(target)) {
                Some(excess) if excess < -NARROW_BITS => break,
                // Once an enclosure has lost every bit, products square its radius.
                Some(excess) if may_be_lost && excess > blind_step as i128 && affordable < most => {
                    blind_step
                }
                Some(excess) => used + excess.clamp(0, 1 << 40) as usize + 2 * GUARD_BITS,
                None if used < MOST_LIMB_BITS => MOST_LIMB_BITS,
                None if may_be_lost => blind_step,
                None => break,
            };
            needed = needed.max(bits.min(affordable));
            if bits > affordable || bits <= used {
                break;
            }
        }
        self.evaluate_exactly(question, needed.min(most))
    }

    #[cold]
    fn evaluate_exactly(&self, question: &Question, needed: usize) -> Result<Rounded, Failure> {
        let failure = match algebra::evaluate(self, question, needed) {
            _ if interrupt::requested() => return Err(Error::Interrupted.into()),
            Ok(rounded) => return Ok(rounded),
            Err(failure) => failure,
        };
        let bits = match (&failure.cause, failure.step) {
            // An undecided step may not matter, as when both branches of a `where` round alike.
            (Cause::Undecided { .. }, Some(_)) => needed + TRIAL_THRESHOLD / 4,
            // Multiplying out can make terms that are far larger than any step.
            (Cause::TooLarge, _) => needed + bits_of_digits(self.max_digits) as usize,
            _ => return Err(failure),
        };
        let wanted =
            if question.wanted == Wanted::Ternary { Wanted::Ternary } else { Wanted::Value };
        let (question, give_up) = (Question { wanted, ..*question }, |_| Err(Error::Undecided));
        self.attempt::<Ball>(&question, bits, true, &give_up).map_err(|_| failure)
    }

    #[inline(always)]
    fn inputs<'a>(
        &'a self,
        inputs: &[u32],
        operands: &[Operand<'a>],
    ) -> [Operand<'a>; MOST_OPERANDS] {
        let mut values = [Operand::ZERO; MOST_OPERANDS];
        for (value, &input) in values.iter_mut().zip(inputs) {
            *value = self.input(input, operands).expect("it is an input");
        }
        values
    }

    /// With the enclosure of [`available_bits`].
    #[inline(always)]
    fn attempt_with(
        &self,
        bits: usize,
        question: &Question,
        track: bool,
        next: IfUndecided,
    ) -> Result<Rounded, Error> {
        match bits.div_ceil(64) {
            ..=1 => self.attempt::<Approx<1>>(question, (), track, next),
            2 => self.attempt::<Approx<2>>(question, (), track, next),
            3 => self.attempt::<Approx<3>>(question, (), track, next),
            4..=5 => self.attempt::<Approx<5>>(question, (), track, next),
            6..=8 => self.attempt::<Approx<8>>(question, (), track, next),
            limbs @ ..26 => self.attempt::<Wide<26>>(question, limbs, track, next),
            limbs @ ..=MAX_WIDE_LIMBS => {
                self.attempt::<Wide<{ MAX_WIDE_LIMBS + 1 }>>(question, limbs, track, next)
            }
            _ => self.attempt::<Ball>(question, bits, track, next),
        }
    }
}
