//! An owned decimal number of any length.

use std::cmp::Ordering;

use dashu_int::UBig;

use super::{compare_limbs, power_of_ten};
use crate::Operand;

/// ±`coefficient` · 10^`exponent`.
#[derive(Clone, Debug)]
pub struct Decimal {
    pub negative: bool,
    pub coefficient: UBig,
    pub exponent: i64,
}

impl From<Operand<'_>> for Decimal {
    fn from(x: Operand) -> Self {
        Self { negative: x.negative, coefficient: x.coefficient(), exponent: x.exponent }
    }
}

/// The coefficient of `x` when it is written with a lower `exponent`.
pub(super) fn coefficient_at(x: Operand, exponent: i64) -> UBig {
    if x.exponent == exponent || x.is_zero() {
        return x.coefficient();
    }
    x.coefficient() * &*power_of_ten((x.exponent - exponent) as usize)
}

impl Decimal {
    #[inline]
    pub fn operand(&self) -> Operand<'_> {
        Operand::new(self.negative, self.coefficient.as_words(), self.exponent)
    }

    /// The exact value of a finite double: m / 2^k is m · 5^k / 10^k.
    pub fn from_finite(x: f64) -> Self {
        let (biased, stored) = ((x.to_bits() >> 52) as i64 & 0x7ff, x.to_bits() & ((1 << 52) - 1));
        let mantissa = UBig::from(if biased == 0 { stored } else { stored | 1 << 52 });
        let twos = biased.max(1) - 1075;
        let (coefficient, exponent) = match usize::try_from(twos) {
            Ok(shift) => (mantissa << shift, 0),
            Err(_) => (mantissa * (&*power_of_ten(-twos as usize) >> -twos as usize), twos),
        };
        Self { negative: x < 0.0, coefficient, exponent }
    }

    pub(crate) fn product(x: Operand, y: Operand) -> Self {
        Self {
            negative: x.negative != y.negative,
            coefficient: x.coefficient() * y.coefficient(),
            exponent: x.exponent + y.exponent,
        }
    }

    /// The caller keeps the gap between the exponents small enough to write out.
    pub(crate) fn sum(x: Operand, y: Operand) -> Self {
        let exponent = x.exponent.min(y.exponent);
        let (a, b) = (coefficient_at(x, exponent), coefficient_at(y, exponent));
        let (negative, coefficient) = if x.negative == y.negative {
            (x.negative, a + b)
        } else if a >= b {
            (x.negative, a - b)
        } else {
            (y.negative, b - a)
        };
        Self { negative, coefficient, exponent }
    }
}

pub(crate) fn compare_magnitudes(x: Operand, y: Operand) -> Ordering {
    if x.exponent == y.exponent || x.is_zero() || y.is_zero() {
        return compare_limbs(x.limbs, y.limbs);
    }
    if x.size().abs_diff(y.size()) >= 3 {
        return x.size().cmp(&y.size());
    }
    let exponent = x.exponent.min(y.exponent);
    coefficient_at(x, exponent).cmp(&coefficient_at(y, exponent))
}

pub fn compare(x: Operand, y: Operand) -> Ordering {
    match (x.negative, y.negative) {
        (false, false) => compare_magnitudes(x, y),
        (true, true) => compare_magnitudes(y, x),
        _ => y.negative.cmp(&x.negative),
    }
}
