//! Exact sums of products, with the zeros and infinities of IEEE 754, and their quotients.

use super::operand::{Complex, Coordinate};
use crate::aggregates::quotient::{self, Expression, Field};
use crate::aggregates::{Refusal, Sum};
use crate::rounding::{Mode, Rounded, Target};
use crate::support::Error;

#[derive(Clone, Default)]
pub struct Total {
    sum: Sum,
    /// The sum of the terms that are not finite.
    special: f64,
    /// Whether there has been a positive term, and a negative one.
    signs: [bool; 2],
    lowest_exponent: Option<i64>,
}

impl Total {
    #[inline(never)]
    pub fn add_product(&mut self, x: Coordinate, y: Coordinate) {
        self.signs[usize::from(x.negative != y.negative)] = true;
        if !(x.is_finite() && y.is_finite()) {
            self.special += x.stand_in() * y.stand_in();
            return;
        }
        let exponent = x.magnitude.numerator.exponent + y.magnitude.numerator.exponent;
        self.lowest_exponent = Some(self.lowest_exponent.map_or(exponent, |n| n.min(exponent)));
        if !(x.is_zero() || y.is_zero()) {
            self.sum.add_product(x.value(), y.value());
        }
    }

    pub fn of(x: Coordinate) -> Self {
        let mut total = Self::default();
        total.add_product(x, Coordinate::ONE);
        total
    }

    /// |z|²
    pub fn of_norm(z: Complex) -> Self {
        let mut total = Self::default();
        total.add_product(z.re, z.re);
        total.add_product(z.im, z.im);
        total
    }

    /// Makes an exact zero negative when rounding toward −∞, as if terms had cancelled.
    pub fn count_as_cancelling(&mut self) {
        self.signs[1] = true;
    }

    /// The infinity or the NaN that it is, if it is one.
    pub fn special(&self) -> Option<f64> {
        (self.special != 0.0).then_some(self.special)
    }
}

/// A finite total, over one that is positive.
pub struct Quotient {
    pub above: Total,
    pub below: Option<Total>,
}

impl Expression for Quotient {
    #[inline]
    fn value<F: Field>(&self, buckets: usize) -> Option<F> {
        let above = F::of_sum(&self.above.sum, buckets)?;
        match &self.below {
            Some(below) => above.over(&F::of_sum(&below.sum, buckets)?),
            None => Some(above),
        }
    }
}

impl Quotient {
    #[inline(never)]
    pub fn round(&self, target: Target, mode: Mode) -> Result<Rounded, Error> {
        quotient::round(self, target, mode).map_err(|refusal| match refusal {
            Refusal::Error(error) => error,
            _ => Error::Undecided,
        })
    }

    /// The sign of a result that is exactly zero. As in GNU MPC, no mode changes that of a quotient.
    pub fn zero_is_negative(&self, mode: Mode) -> bool {
        let [has_positive, has_negative] = self.above.signs;
        has_negative && (!has_positive || (mode == Mode::Floor && self.below.is_none()))
    }

    /// The exponent that `decimal`'s own operations would give an exact result.
    pub fn ideal_exponent(&self) -> Option<i64> {
        let below = self.below.as_ref().map_or(Some(0), |below| below.lowest_exponent);
        Some(self.above.lowest_exponent? - below?)
    }
}
