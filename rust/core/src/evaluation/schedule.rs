//! The precisions that Ziv's strategy tries on balls, for one result or for several.

use crate::number::bits_of_digits;
use crate::support::{Error, interrupt};

const GUARD_BITS: usize = 48;
const LEAST_BITS: usize = 384;

/// A longer result gets a short ball first, which shows an overflow, and how many bits the function
/// loses, before much work is done.
pub(super) const TRIAL_THRESHOLD: i64 = 8192;

pub enum Progress<T> {
    Done(T),
    /// With about how many more bits it takes to tell the last place, if that is known.
    Open(Option<usize>),
}

pub struct Schedule {
    /// The bits of the longest operand.
    pub longest: usize,
    /// The bits that the function loses.
    pub loss: i64,
    /// The bits that reach the result.
    pub needed: i64,
    /// The most digits in a result.
    pub limit: usize,
}

impl Schedule {
    /// Makes attempts at growing precision, until one is done.
    pub fn run<T>(
        &self,
        mut attempt: impl FnMut(usize) -> Result<Progress<T>, Error>,
    ) -> Result<T, Error> {
        let last_resort = 4 * bits_of_digits(self.limit) as usize;
        let first = if self.needed > TRIAL_THRESHOLD { 64 } else { self.needed } + self.loss;
        let mut bits = (first as usize).clamp(LEAST_BITS, last_resort / 2) + GUARD_BITS;
        loop {
            let missing = match attempt(bits)? {
                Progress::Done(result) => return Ok(result),
                Progress::Open(missing) => missing,
            };
            interrupt::check()?;
            if bits == last_resort {
                return Err(Error::Undecided);
            }
            bits = (self.after(bits, missing) + GUARD_BITS).min(last_resort);
        }
    }

    /// The precision to try after `bits`, which was `missing` that many to tell the last place.
    ///
    /// An operand that differs from an exact case in its last digit gives a result that takes as many
    /// more bits as the operand has, or twice that where the slope is zero. Those two are aimed at.
    fn after(&self, bits: usize, missing: Option<usize>) -> usize {
        let aim = |more| self.needed as usize + more + GUARD_BITS;
        let mut aims = [self.longest, 2 * self.longest].into_iter().map(aim);
        match (missing, aims.find(|&aim| aim > bits + bits / 2)) {
            (Some(missing), _) if missing > bits / 2 => bits + missing,
            (_, Some(aim)) if aim <= 16 * bits => aim,
            (_, Some(_)) => 4 * bits,
            (Some(_), None) => bits + bits / 2,
            (None, None) => 2 * bits,
        }
    }
}
