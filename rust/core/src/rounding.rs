//! The one place where a rounding mode is applied.

use std::cmp::Ordering;

use dashu_int::UBig;
use dashu_int::ops::{BitTest, DivRemAssign};

use crate::exact::{Short, log2_of_power_of_ten, power_of_ten};
use crate::{Operand, Target};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mode {
    #[default]
    HalfToEven,
    HalfAwayFromZero,
    HalfTowardZero,
    Trunc,
    Floor,
    Ceiling,
    AwayFromZero,
    ZeroFiveUp,
}

impl Mode {
    /// The mode that does to −x what this one does to x.
    pub(crate) fn mirrored(self) -> Self {
        match self {
            Self::Floor => Self::Ceiling,
            Self::Ceiling => Self::Floor,
            symmetric => symmetric,
        }
    }

    /// Whether a magnitude of `whole` units and a rest becomes the next whole number.
    #[inline(always)]
    pub(crate) fn rounds_away(self, negative: bool, whole: &[u64], rest: Rest) -> bool {
        let inexact = rest != Rest::Zero;
        let (half, above) = (rest == Rest::Half, rest == Rest::AboveHalf);
        // `&` and `|` in place of `&&` and `||`: the class is a coin toss to a branch predictor.
        match self {
            Self::HalfToEven => above | (half & whole.first().is_some_and(|low| low & 1 == 1)),
            Self::HalfAwayFromZero => above | half,
            Self::HalfTowardZero => above,
            Self::Trunc => false,
            Self::Floor => inexact & negative,
            Self::Ceiling => inexact & !negative,
            Self::AwayFromZero => inexact,
            // 2^64 = 1 (mod 5), so the limbs add up to the same residue.
            Self::ZeroFiveUp => inexact & (whole.iter().map(|w| w % 5).sum::<u64>() % 5 == 0),
        }
    }
}

/// The class of what is left of a magnitude after its whole units.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rest {
    Zero,
    BelowHalf,
    Half,
    AboveHalf,
}

impl Rest {
    #[inline]
    pub fn of_remainder(is_zero: bool, against_half: Ordering) -> Self {
        match against_half {
            _ if is_zero => Self::Zero,
            Ordering::Less => Self::BelowHalf,
            Ordering::Equal => Self::Half,
            Ordering::Greater => Self::AboveHalf,
        }
    }

    /// The class of a rest that is known to be neither zero nor a half.
    #[inline]
    pub fn off_boundary(above_half: bool) -> Self {
        if above_half { Self::AboveHalf } else { Self::BelowHalf }
    }
}

/// All that rounding needs to know of a real number, measured in units of 10^-`scale`.
pub struct Split<W> {
    pub scale: i64,
    pub negative: bool,
    /// The floor of the magnitude.
    pub whole: W,
    pub rest: Rest,
}

/// An integer type that can be the whole part of a [`Split`].
pub trait Whole {
    /// Little-endian; zero limbs at the top are allowed.
    fn limbs(&self) -> &[u64];
    fn plus(self, one: bool) -> Magnitude;
}

impl Whole for UBig {
    fn limbs(&self) -> &[u64] {
        self.as_words()
    }

    fn plus(self, one: bool) -> Magnitude {
        Magnitude::Long(self + u8::from(one))
    }
}

/// A whole part that can give up decimal digits.
pub trait Digits: Whole {
    fn is_longer_than(&self, digits: u32) -> bool;
    /// Divides by ten and returns the remainder.
    fn drop_digit(&mut self) -> u8;
}

impl Digits for UBig {
    fn is_longer_than(&self, digits: u32) -> bool {
        match self.bit_len() as i128 - log2_of_power_of_ten(digits.into()) {
            ..0 => false,
            0..=2 => *self >= *power_of_ten(digits as usize),
            _ => true,
        }
    }

    fn drop_digit(&mut self) -> u8 {
        self.div_rem_assign(10u8)
    }
}

impl<W: Digits> Split<W> {
    /// Rounds a split at [`Target::scale_for`], which may show a few digits too many.
    #[inline(always)]
    pub fn round_to(mut self, target: Target, mode: Mode, stage: Stage) -> Rounded {
        while target.digits.is_some_and(|digits| self.whole.is_longer_than(digits)) {
            let (digit, more) = (self.whole.drop_digit(), self.rest != Rest::Zero);
            self.rest = Rest::of_remainder(digit == 0 && !more, (digit, more).cmp(&(5, false)));
            self.scale -= 1;
        }
        self.round(mode, stage)
    }
}

impl<W: Whole> Split<W> {
    #[inline(always)]
    pub fn round(self, mode: Mode, stage: Stage) -> Rounded {
        let inexact = self.rest != Rest::Zero;
        let away = mode.rounds_away(self.negative, self.whole.limbs(), self.rest);
        let ternary = i8::from(inexact) * (2 * i8::from(away != self.negative) - 1);
        let magnitude = self.whole.plus(away);
        Rounded { negative: self.negative, magnitude, scale: self.scale, ternary, stage }
    }
}

pub enum Magnitude {
    Short(Short),
    Long(UBig),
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
    #[inline]
    pub fn raw(&self) -> Operand<'_> {
        let limbs = match &self.magnitude {
            Magnitude::Short(short) => short.limbs(),
            Magnitude::Long(long) => long.as_words(),
        };
        Operand::new(self.negative, limbs, 0)
    }

    pub(crate) fn negated_if(self, negate: bool) -> Self {
        let ternary = if negate { -self.ternary } else { self.ternary };
        Self { negative: self.negative != negate, ternary, ..self }
    }
}
