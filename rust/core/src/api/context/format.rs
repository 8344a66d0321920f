//! Significant digits or places, and how a rounded result becomes a `Decimal` of that format.

use super::{Answer, Range, Signals};
use crate::number;
use crate::number::text::LARGEST_EXPONENT;
use crate::rounding::{Mode, Rounded, Target};
use crate::support::{DIGIT_LIMIT, Error, interrupt};

/// With operands and a result no longer than this, a call takes milliseconds at worst.
pub(super) const UNINTERRUPTED_BITS: usize = 8192;

/// Exponents and precisions up to this size keep a call on short operands short.
pub(super) const LARGEST_QUICK: u64 = UNINTERRUPTED_BITS as u64 / 4;

#[derive(Clone, Copy, Debug)]
pub enum Format {
    Digits(Range),
    /// A scale, with no range but the digit limit.
    Places(i64),
}

impl Format {
    #[inline]
    pub fn target(self) -> Target {
        match self {
            Self::Places(scale) => Target::unbounded(scale),
            Self::Digits(range) => range.target(),
        }
    }

    /// The result of a formula, where a zero is positive.
    #[inline]
    pub fn fit_real(
        self,
        result: &Result<Rounded, Error>,
        mode: Mode,
        limit: usize,
    ) -> Result<Answer, Error> {
        self.fit(result, mode, limit, |rounded| rounded.raw().negative, || None)
    }

    /// The same for an aggregate, with the exponent that an exact result should have.
    pub fn fit_aggregate(
        &self,
        result: &Result<Rounded, Error>,
        mode: Mode,
        ideal: Option<i64>,
    ) -> Result<Answer, Error> {
        self.fit(result, mode, DIGIT_LIMIT, |rounded| rounded.raw().negative, || ideal)
    }

    /// The result may have `limit` digits. `ideal` gives the exponent that an exact one should have.
    #[inline(always)]
    pub(super) fn fit(
        self,
        result: &Result<Rounded, Error>,
        mode: Mode,
        limit: usize,
        is_negative: impl FnOnce(&Rounded) -> bool,
        ideal: impl FnOnce() -> Option<i64>,
    ) -> Result<Answer, Error> {
        let rounded = match (result, self) {
            (Ok(rounded), _) => rounded,
            (Err(Error::Domain), _) => return Ok(Answer::invalid()),
            (&Err(Error::Pole { negative }), _) => {
                return Ok(Answer::infinity(negative, Signals::DIVISION_BY_ZERO));
            }
            (&Err(Error::Overflow { negative }), Self::Digits(range)) => {
                return range.overflow(negative, mode);
            }
            (Err(Error::Overflow { .. }), Self::Places(_)) => return Err(Error::DigitLimit),
            (&Err(error), _) => return Err(error),
        };
        let (is_exact, is_zero) = (rounded.ternary == 0, rounded.raw().is_zero());
        let must_fit = match self {
            // Trailing zeros may yet bring an exact result within the limit.
            Self::Digits(range) => {
                !is_exact && range.is_past_limit() && !range.is_exceeded_by(rounded)
            }
            Self::Places(_) => true,
        };
        if must_fit && number::exceeds_digits(rounded.raw(), limit) {
            return Err(Error::DigitLimit);
        }
        let mut answer = Answer::finite(is_negative(rounded), rounded);
        if rounded.raw().bit_length() > UNINTERRUPTED_BITS && interrupt::requested() {
            return Err(Error::Interrupted);
        }
        match self {
            Self::Digits(range) if is_exact => range.fit_exact(answer, ideal(), mode),
            Self::Digits(range) => range.fit_inexact(answer, mode),
            Self::Places(_) if answer.adjusted() > LARGEST_EXPONENT => Err(Error::ExponentLimit),
            Self::Places(scale) => {
                if is_exact && !is_zero && ideal().is_some_and(|ideal| ideal < -scale) {
                    answer.signals |= Signals::ROUNDED;
                }
                Ok(answer)
            }
        }
    }
}
