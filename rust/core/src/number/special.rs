//! Infinities, NaNs and the sign of zero, which only floating results have.

use dashu_int::UBig;

use crate::number::{Decimal, Operand};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Finite,
    Infinite,
    QuietNan,
    SignallingNan,
}

/// Anything that a `decimal.Decimal` can be.
#[derive(Clone, Debug)]
pub struct Number {
    pub kind: Kind,
    /// Every kind has a sign, and so has zero. The coefficient of a NaN is its payload.
    pub decimal: Decimal,
}

impl From<Decimal> for Number {
    #[inline]
    fn from(decimal: Decimal) -> Self {
        Self { kind: Kind::Finite, decimal }
    }
}

impl Number {
    pub const ZERO: Self = Self {
        kind: Kind::Finite,
        decimal: Decimal { negative: false, coefficient: UBig::ZERO, exponent: 0 },
    };

    #[inline]
    pub fn is_negative(&self) -> bool {
        self.decimal.negative
    }

    #[inline]
    pub fn is_zero(&self) -> bool {
        self.kind == Kind::Finite && self.decimal.coefficient.is_zero()
    }

    #[inline]
    pub fn is_infinite(&self) -> bool {
        self.kind == Kind::Infinite
    }

    #[inline]
    pub fn is_nan(&self) -> bool {
        matches!(self.kind, Kind::QuietNan | Kind::SignallingNan)
    }

    #[inline]
    pub fn finite(&self) -> Option<Operand<'_>> {
        (self.kind == Kind::Finite).then(|| self.decimal.operand())
    }

    /// The value, with 2 standing in for an infinity: it is on the same side of 0 and of ±1.
    pub(crate) fn or_two(&self) -> Operand<'_> {
        self.finite().unwrap_or(Operand::TWO.with_sign(self.is_negative()))
    }
}

/// The magnitude of a special value.
#[derive(Clone, Copy, Debug)]
pub enum Limit {
    Zero,
    One,
    FirstOperand,
    Infinity,
    /// An infinity that signals a division by zero.
    Pole,
    /// A NaN that signals an invalid operation.
    Invalid,
    /// That many times π/4, from 1 to 4.
    Octants(u8),
    /// That many times 1/4, from 1.
    Quarters(u16),
}

/// A result that IEEE 754 or `decimal` lays down, where the finite evaluation has none.
#[derive(Clone, Copy, Debug)]
pub struct Special {
    pub negative: bool,
    pub limit: Limit,
}

impl Limit {
    pub(crate) fn signed(self, negative: bool) -> Option<Special> {
        Some(Special { negative, limit: self })
    }

    pub(crate) fn positive(self) -> Option<Special> {
        self.signed(false)
    }
}

pub(crate) fn any_nan(operands: &[Number]) -> bool {
    operands.iter().any(Number::is_nan)
}

/// For a function of one operand that tends to `below` at −∞ and to `above` at +∞.
#[inline]
pub(crate) fn at_infinity(operands: &[Number], below: Limit, above: Limit) -> Option<Special> {
    let x = &operands[0];
    if x.is_negative() { below } else { above }.positive().filter(|_| x.is_infinite())
}

/// For an odd function that tends to `limit` at +∞.
#[inline]
pub(crate) fn odd(operands: &[Number], limit: Limit) -> Option<Special> {
    limit.signed(operands[0].is_negative()).filter(|_| operands[0].is_infinite())
}

/// For a function with a pole at zero, on each side of which it has the sign of its operand.
#[inline]
pub(crate) fn pole_at_zero(operands: &[Number]) -> Option<Special> {
    Limit::Pole.signed(operands[0].is_negative()).filter(|_| operands[0].is_zero())
}

/// For a function that has no value at either infinity.
#[inline]
pub(crate) fn finite_only(operands: &[Number]) -> Option<Special> {
    at_infinity(operands, Limit::Invalid, Limit::Invalid)
}

/// Whether an operand is a signalling NaN, which no other operand can make up for.
pub(crate) fn any_signalling(operands: &[Number]) -> bool {
    operands.iter().any(|x| x.kind == Kind::SignallingNan)
}
