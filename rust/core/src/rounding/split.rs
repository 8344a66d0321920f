//! A real number split at a last place, and its rounding.

use super::whole::{Digits, Magnitude, Whole};
use super::{Mode, Target};
use crate::number::{Operand, Remainder};

/// All that rounding needs to know of a real number, measured in units of 10^-`scale`.
pub struct Split<W> {
    pub scale: i64,
    pub negative: bool,
    /// The floor of the magnitude.
    pub whole: W,
    pub remainder: Remainder,
}

impl<W: Digits> Split<W> {
    /// Rounds a split at [`Target::scale_for`], which may show a few digits too many.
    #[inline(always)]
    pub fn round_to(mut self, target: Target, mode: Mode, stage: Stage) -> Rounded {
        while target.digits.is_some_and(|digits| self.whole.is_longer_than(digits)) {
            let (digit, more) = (self.whole.drop_digit(), self.remainder != Remainder::Zero);
            self.remainder = Remainder::new(digit == 0 && !more, (digit, more).cmp(&(5, false)));
            self.scale -= 1;
        }
        self.round(mode, stage)
    }
}

impl<W: Whole> Split<W> {
    #[inline(always)]
    pub fn round(self, mode: Mode, stage: Stage) -> Rounded {
        let inexact = self.remainder != Remainder::Zero;
        let away = mode.rounds_away(self.negative, self.whole.limbs(), self.remainder);
        let ternary = i8::from(inexact) * (2 * i8::from(away != self.negative) - 1);
        let magnitude = self.whole.plus(away);
        Rounded { negative: self.negative, magnitude, scale: self.scale, ternary, stage }
    }
}

/// What decided a result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    Algebra,
    /// The Limbs stage with this many limbs.
    Limbs(u8),
    /// The Wide stage with this many limbs.
    Wide(u8),
    Balls,
}

/// A result, as an integer number of units of 10^-`scale`.
pub struct Rounded {
    /// The sign of the true value, even where it has rounded to zero.
    pub(crate) negative: bool,
    magnitude: Magnitude,
    /// That of the target, unless the target counts significant digits.
    pub(crate) scale: i64,
    /// The sign of the result minus the true value.
    pub ternary: i8,
    pub stage: Stage,
}

impl Rounded {
    /// The number of units.
    #[inline(always)]
    pub fn raw(&self) -> Operand<'_> {
        let limbs = match &self.magnitude {
            Magnitude::Short(short) => short.limbs(),
            Magnitude::Long(long) => long.as_words(),
        };
        Operand::new(self.negative, limbs, 0)
    }

    #[inline(always)]
    pub fn value(&self) -> Operand<'_> {
        Operand { exponent: -self.scale, ..self.raw() }
    }

    /// The sign of the true value, or the one given if that is exactly zero.
    #[inline(always)]
    pub(crate) fn is_negative_or(&self, zero_is_negative: impl FnOnce() -> bool) -> bool {
        if self.ternary == 0 && self.raw().is_zero() { zero_is_negative() } else { self.negative }
    }

    pub(crate) fn negated_if(self, negate: bool) -> Self {
        let ternary = if negate { -self.ternary } else { self.ternary };
        Self { negative: self.negative != negate, ternary, ..self }
    }
}
