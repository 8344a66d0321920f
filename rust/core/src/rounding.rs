//! The one place where a rounding mode is applied.

use std::cmp::Ordering;

use dashu_int::UBig;

use crate::Operand;
use crate::error::BIT_LIMIT;
use crate::exact::{Short, log2_of_power_of_ten};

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

/// Where a result goes: an integer number of units of 10^-`scale`.
#[derive(Clone, Copy, Debug)]
pub struct Target {
    pub scale: i64,
    /// A result of 2^`bits` units or more may be reported as an overflow instead of computed. The
    /// caller checks its exact range afterwards.
    pub bits: u64,
}

impl Target {
    /// A target bounded by the digit limit alone.
    pub fn unbounded(scale: i64) -> Self {
        Self { scale, bits: BIT_LIMIT }
    }

    /// Whether a value of at least 2^`size` is certain to overflow.
    pub(crate) fn overflows_from(self, size: i128) -> bool {
        size + log2_of_power_of_ten(self.scale) > i128::from(self.bits)
    }

    /// Whether a value below 2^`size` is certain to be below half a unit.
    pub(crate) fn vanishes_below(self, size: i128) -> bool {
        size + log2_of_power_of_ten(self.scale) <= -3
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

/// All that rounding needs to know of a real number, measured in units of the target.
pub struct Split<W> {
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

impl<W: Whole> Split<W> {
    #[inline(always)]
    pub fn round(self, mode: Mode, stage: Stage) -> Rounded {
        let limbs = self.whole.limbs();
        let inexact = self.rest != Rest::Zero;
        let (half, above) = (self.rest == Rest::Half, self.rest == Rest::AboveHalf);
        // `&` and `|` in place of `&&` and `||`: the class is a coin toss to a branch predictor.
        let away = match mode {
            Mode::HalfToEven => above | (half & limbs.first().is_some_and(|low| low & 1 == 1)),
            Mode::HalfAwayFromZero => above | half,
            Mode::HalfTowardZero => above,
            Mode::Trunc => false,
            Mode::Floor => inexact & self.negative,
            Mode::Ceiling => inexact & !self.negative,
            Mode::AwayFromZero => inexact,
            // 2^64 = 1 (mod 5), so the limbs add up to the same residue.
            Mode::ZeroFiveUp => inexact & (limbs.iter().map(|w| w % 5).sum::<u64>() % 5 == 0),
        };
        let ternary = i8::from(inexact) * (2 * i8::from(away != self.negative) - 1);
        Rounded { negative: self.negative, magnitude: self.whole.plus(away), ternary, stage }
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
    Balls,
}

/// A result, as an integer number of units of its target.
pub struct Rounded {
    negative: bool,
    magnitude: Magnitude,
    /// The sign of the result minus the true value.
    pub ternary: i8,
    pub stage: Stage,
}

impl Rounded {
    /// The result as a number, given the scale of its target.
    #[inline]
    pub fn at_scale(&self, scale: i64) -> Operand<'_> {
        let limbs = match &self.magnitude {
            Magnitude::Short(short) => short.limbs(),
            Magnitude::Long(long) => long.as_words(),
        };
        Operand::new(self.negative, limbs, -scale)
    }
}
