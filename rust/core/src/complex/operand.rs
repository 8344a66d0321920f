//! A borrowed complex operand, with its infinities, NaNs and signs of zero.

use std::cmp::Ordering;

use dashu_int::UBig;

use crate::number::{Decimal, Kind, Number, Operand, Sparse, Term, Value};

/// The real or the imaginary part.
#[derive(Clone, Copy)]
pub struct Coordinate<'a> {
    pub kind: Kind,
    /// Every kind has a sign, and so has zero.
    pub negative: bool,
    pub magnitude: Value<'a>,
}

impl<'a> Coordinate<'a> {
    pub const ZERO: Self = Self::of(Operand::ZERO);
    pub const ONE: Self = Self::of(Operand::ONE);
    pub(crate) const INFINITY: Self = Self { kind: Kind::Infinite, ..Self::ZERO };
    pub(crate) const NAN: Self = Self { kind: Kind::QuietNan, ..Self::ZERO };

    #[inline]
    pub const fn of(x: Operand<'a>) -> Self {
        let magnitude = Value { numerator: Operand { negative: false, ..x }, denominator: None };
        Self { kind: Kind::Finite, negative: x.negative, magnitude }
    }

    /// The number, over the denominator if there is one.
    #[inline]
    pub fn new(x: &'a Number, denominator: Option<&'a UBig>) -> Self {
        let magnitude = Value { numerator: x.decimal.operand().abs(), denominator };
        Self { kind: x.kind, negative: x.is_negative(), magnitude }
    }

    /// Of a finite one.
    #[inline]
    pub(crate) fn value(self) -> Value<'a> {
        Value { numerator: self.magnitude.numerator.with_sign(self.negative), ..self.magnitude }
    }

    /// Without the denominator.
    pub fn numerator(self) -> Number {
        let decimal = Decimal { negative: self.negative, ..self.magnitude.numerator.into() };
        Number { kind: self.kind, decimal }
    }

    #[inline]
    pub(crate) fn with_sign(self, negative: bool) -> Self {
        Self { negative, ..self }
    }

    #[inline]
    pub(crate) fn abs(self) -> Self {
        self.with_sign(false)
    }

    #[inline]
    pub(crate) fn negated(self) -> Self {
        self.with_sign(!self.negative)
    }

    #[inline]
    pub(crate) fn is_finite(self) -> bool {
        self.kind == Kind::Finite
    }

    #[inline]
    pub(crate) fn is_infinite(self) -> bool {
        self.kind == Kind::Infinite
    }

    #[inline]
    pub(crate) fn is_nan(self) -> bool {
        matches!(self.kind, Kind::QuietNan | Kind::SignallingNan)
    }

    #[inline]
    pub(crate) fn is_zero(self) -> bool {
        self.is_finite() && self.magnitude.numerator.is_zero()
    }

    #[inline]
    pub(crate) fn is_fraction(self) -> bool {
        self.magnitude.denominator.is_some()
    }

    /// Of the magnitude of a finite one.
    #[inline]
    pub(crate) fn against_one(self) -> Ordering {
        match self.is_fraction() {
            false => self.magnitude.numerator.magnitude_against_one(),
            true => self.magnitude.compare(Operand::ONE.into()),
        }
    }

    /// log2|x| to within 2.25, for a finite x other than zero.
    #[inline]
    pub(crate) fn log2_estimate(self) -> i128 {
        self.magnitude.numerator.log2_estimate() - self.magnitude.divisor().bit_length() as i128 + 1
    }

    /// Of the longer of its terms.
    pub fn bit_length(self) -> usize {
        self.magnitude.numerator.bit_length().max(self.magnitude.divisor().bit_length())
    }

    /// A double of the same class and sign, which is 1 for every other finite magnitude. Arithmetic
    /// on those is exact, and has the special values of IEEE 754.
    pub(crate) fn stand_in(self) -> f64 {
        let magnitude = match self.kind {
            Kind::Finite => f64::from(!self.is_zero()),
            Kind::Infinite => f64::INFINITY,
            _ => f64::NAN,
        };
        if self.negative { -magnitude } else { magnitude }
    }
}

#[derive(Clone, Copy)]
pub struct Complex<'a> {
    pub re: Coordinate<'a>,
    pub im: Coordinate<'a>,
    /// A real operand has +0 for its imaginary part, which arithmetic leaves out, as C does. Only a
    /// real operand can be a fraction.
    pub is_real: bool,
}

impl<'a> Complex<'a> {
    pub const ZERO: Self = Self::real(Coordinate::ZERO);

    #[inline]
    pub const fn new(re: Coordinate<'a>, im: Coordinate<'a>) -> Self {
        Self { re, im, is_real: false }
    }

    #[inline]
    pub const fn real(re: Coordinate<'a>) -> Self {
        Self { re, im: Coordinate::ZERO, is_real: true }
    }

    #[inline]
    pub fn parts(self) -> [Coordinate<'a>; 2] {
        [self.re, self.im]
    }

    /// The mirror image in the diagonal, i · conj z.
    #[inline]
    pub(crate) fn swapped(self) -> Self {
        Self::new(self.im, self.re)
    }

    #[inline]
    pub(crate) fn conjugate(self) -> Self {
        Self { im: self.im.negated(), ..self }
    }

    #[inline]
    pub(crate) fn in_first_quadrant(self) -> Self {
        Self::new(self.re.abs(), self.im.abs())
    }

    #[inline]
    pub(crate) fn is_finite(self) -> bool {
        self.re.is_finite() && self.im.is_finite()
    }

    /// Even if the other part is a NaN.
    #[inline]
    pub(crate) fn is_infinite(self) -> bool {
        self.re.is_infinite() || self.im.is_infinite()
    }

    #[inline]
    pub(crate) fn has_nan(self) -> bool {
        self.re.is_nan() || self.im.is_nan()
    }

    #[inline]
    pub(crate) fn is_zero(self) -> bool {
        self.re.is_zero() && self.im.is_zero()
    }

    /// For finite numbers.
    pub(crate) fn equals(self, other: Self) -> bool {
        self.re.value().compare(other.re.value()).is_eq()
            && self.im.value().compare(other.im.value()).is_eq()
    }

    /// A NaN has no order, and counts as equal.
    pub(crate) fn modulus_against_one(self) -> Ordering {
        match self.parts() {
            _ if self.is_infinite() => Ordering::Greater,
            _ if self.has_nan() => Ordering::Equal,
            [x, zero] | [zero, x] if zero.is_zero() => x.against_one(),
            parts => {
                let [x, y] = parts.map(|x| Term::from(x.magnitude.numerator));
                let terms = vec![x.times(&x), y.times(&y), Operand::ONE.negated().into()];
                Sparse::new(terms, &[]).sign().expect("there is no tail")
            }
        }
    }

    /// The m from 0 to 4 with |arg z| = m · π/4, if there is one. It is finite and not zero.
    pub(crate) fn octant(self) -> Option<u8> {
        let m = match (self.re.is_zero(), self.im.is_zero()) {
            (_, true) => 0,
            (true, _) => 2,
            _ => self.re.magnitude.compare(self.im.magnitude).is_eq().then_some(1)?,
        };
        Some(if self.re.negative { 4 - m } else { m })
    }
}
