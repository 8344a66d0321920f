//! Short exact fractions, which decide the ties and comparisons that are common with money.
//!
//! Every operation gives `None` if its result is undefined or too long.

use std::cmp::Ordering;

use crate::evaluation::Function;
use crate::functions::arithmetic::operations::Div;
use crate::number::identities::Factor;
use crate::number::{DOUBLE_WORD_POWERS, Operand, Remainder};
use crate::rounding::{Mode, Rounded, Target};
use crate::support::Error;

const LARGEST_EXPONENT: u64 = 100_000;

/// `numerator` · 10^`exponent` / `denominator`, not in lowest terms.
#[derive(Clone, Copy, Debug)]
pub struct Ratio {
    /// Never `i128::MIN`.
    numerator: i128,
    /// Positive.
    denominator: i128,
    exponent: i64,
}

#[inline]
fn times_power_of_ten(n: i128, exponent: i64) -> Option<i128> {
    if exponent == 0 || n == 0 {
        return Some(n);
    }
    n.checked_mul(*DOUBLE_WORD_POWERS.get(exponent as usize)? as i128)
}

impl Ratio {
    pub const ONE: Self = Self { numerator: 1, denominator: 1, exponent: 0 };

    #[inline]
    fn new(numerator: i128, denominator: i128, exponent: i64) -> Option<Self> {
        let exponent = if numerator == 0 { 0 } else { exponent };
        (numerator != i128::MIN && exponent.unsigned_abs() <= LARGEST_EXPONENT).then_some(Self {
            numerator,
            denominator,
            exponent,
        })
    }

    #[inline]
    pub fn of(x: Operand) -> Option<Self> {
        Self::of_factor(Factor::of_raw(x.small_coefficient()?, x.exponent))
    }

    /// With its trailing zeros, so that values of one scale need no aligning.
    #[inline(always)]
    pub fn of_raw(raw: i128, exponent: i64) -> Option<Self> {
        Self::new(raw, 1, exponent)
    }

    #[inline]
    pub fn of_factor(x: Factor) -> Option<Self> {
        let (coefficient, exponent) = x.reduced();
        Self::new(coefficient, 1, exponent)
    }

    #[inline]
    pub fn negated_if(self, negate: bool) -> Self {
        Self { numerator: if negate { -self.numerator } else { self.numerator }, ..self }
    }

    #[inline]
    pub fn abs(self) -> Self {
        self.negated_if(self.numerator < 0)
    }

    #[inline]
    pub fn plus(self, other: Self) -> Option<Self> {
        let exponent = self.exponent.min(other.exponent);
        let a = times_power_of_ten(self.numerator, self.exponent - exponent)?;
        let b = times_power_of_ten(other.numerator, other.exponent - exponent)?;
        if self.denominator == other.denominator {
            return Self::new(a.checked_add(b)?, self.denominator, exponent);
        }
        let sum =
            a.checked_mul(other.denominator)?.checked_add(b.checked_mul(self.denominator)?)?;
        Self::new(sum, self.denominator.checked_mul(other.denominator)?, exponent)
    }

    #[inline]
    pub fn minus(self, other: Self) -> Option<Self> {
        self.plus(other.negated_if(true))
    }

    #[inline]
    pub fn times(self, other: Self) -> Option<Self> {
        Self::new(
            self.numerator.checked_mul(other.numerator)?,
            self.denominator.checked_mul(other.denominator)?,
            self.exponent + other.exponent,
        )
    }

    #[inline]
    pub fn over(self, other: Self) -> Option<Self> {
        (other.numerator != 0).then_some(())?;
        let numerator = other.denominator * other.numerator.signum();
        self.times(Self {
            numerator,
            denominator: other.numerator.abs(),
            exponent: -other.exponent,
        })
    }

    pub fn power(self, exponent: Self) -> Option<Self> {
        let n = i8::try_from(exponent.integer()?).ok()?;
        let count = u32::from(n.unsigned_abs());
        let power = Self::new(
            self.numerator.checked_pow(count)?,
            self.denominator.checked_pow(count)?,
            self.exponent * i64::from(count),
        )?;
        if n < 0 { Self::ONE.over(power) } else { Some(power) }
    }

    pub fn compare(self, other: Self) -> Option<Ordering> {
        Some(self.minus(other)?.numerator.cmp(&0))
    }

    /// The value, if it is a short integer.
    #[inline]
    pub fn integer(self) -> Option<i128> {
        let numerator = times_power_of_ten(self.numerator, self.exponent.max(0))?;
        if self.denominator == 1 && self.exponent >= 0 {
            return Some(numerator);
        }
        // A multiple of 10^k has k factors of two, which spares most divisions.
        (i64::from(numerator.trailing_zeros()) >= -self.exponent).then_some(())?;
        let denominator = times_power_of_ten(self.denominator, (-self.exponent).max(0))?;
        (numerator % denominator == 0).then(|| numerator / denominator)
    }

    /// Passes the numerator, with its power of ten, and the denominator.
    pub fn with_terms<T>(self, use_them: impl FnOnce(Operand, Operand) -> T) -> T {
        let (mut above, mut below) = ([0; 2], [0; 2]);
        let numerator = Operand::of_raw(self.numerator, self.exponent, &mut above);
        use_them(numerator, Operand::of_raw(self.denominator, 0, &mut below))
    }

    /// The rounded value in units of 10^-`scale`, if all of that fits two words.
    #[inline(always)]
    pub fn raw_at(self, scale: i64, mode: Mode) -> Option<i128> {
        let places = self.exponent + scale;
        let numerator = times_power_of_ten(self.numerator, places.max(0))?;
        let denominator = times_power_of_ten(self.denominator, (-places).max(0))? as u128;
        if denominator == 1 {
            return Some(numerator);
        }
        let (negative, magnitude) = (numerator < 0, numerator.unsigned_abs());
        let whole = magnitude / denominator;
        let left = magnitude - whole * denominator;
        let remainder = Remainder::new(left == 0, (2 * left).cmp(&denominator));
        let away = mode.rounds_away(negative, &[whole as u64, (whole >> 64) as u64], remainder);
        let rounded = (whole + u128::from(away)) as i128;
        Some(if negative { -rounded } else { rounded })
    }

    pub fn round(self, target: Target, mode: Mode) -> Result<Rounded, Error> {
        self.with_terms(|above, below| Div::evaluate(&[above, below], target, mode))
    }
}
