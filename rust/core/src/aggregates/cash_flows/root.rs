//! An isolated root, as a rate that can be rounded.

use std::cmp::Ordering;

use dashu_int::ops::BitTest;

use super::expansion::Settings;
use super::isolation::{Bracket, LARGEST_ORDER};
use super::polynomial::Polynomial;
use crate::aggregates::Refusal;
use crate::aggregates::real::Real;
use crate::formula::Composable;
use crate::interval::{Ball, Enclosure};
use crate::number::Operand;

const GUARD_BITS: usize = 32;

pub struct Root<'a> {
    polynomial: &'a Polynomial,
    bracket: Bracket,
    /// Of u.
    enclosure: Ball,
    /// A step needs so many bits beyond those that it is to find.
    margin: usize,
    order: usize,
    /// Of the last request.
    bits: usize,
}

/// The radius is below 2^-this.
fn places(x: &Ball) -> i128 {
    -x.exponent - x.radius.bit_len() as i128
}

impl<'a> Root<'a> {
    pub fn new(polynomial: &'a Polynomial, bracket: Bracket) -> Self {
        let (enclosure, Settings { order, bits, .. }) =
            (bracket.interval.clone(), bracket.settings);
        // The size of k · u, and whatever the isolation needed beyond the Limbs.
        let size = polynomial.degree().bit_len() as i128 + enclosure.log2_upper();
        let margin = GUARD_BITS + size.max(0) as usize + bits.saturating_sub(128);
        Self { polynomial, bracket, enclosure, margin, order, bits }
    }

    /// Takes Newton steps until u is known to so many places. Each about doubles them.
    fn narrow(&mut self, wanted: i128) -> Result<(), Refusal> {
        let scale = self.polynomial.degree().bit_len() as i128;
        while places(&self.enclosure) < wanted && !self.enclosure.radius.is_zero() {
            let known = (places(&self.enclosure) - scale).max(0) as usize;
            let bits = (2 * known + 16).min((wanted - scale).max(0) as usize) + self.margin;
            // Once the interval is narrow, the remainder of the first order is small enough.
            let order = if known > 2 * self.margin { 1 } else { self.order };
            let settings = Settings { order, bits: bits.max(128), ..self.bracket.settings };
            let expansion = self.polynomial.expand(&self.enclosure, settings)?;
            let next = expansion.newton_step(&self.enclosure, settings.bits + 64);
            if next.bounded && places(&next) > places(&self.enclosure) {
                self.enclosure = next;
            } else if self.margin > 2 * self.polynomial.effort() {
                return Err(Refusal::Undecided);
            } else {
                (self.margin, self.order) = (2 * self.margin, LARGEST_ORDER.min(2 * self.order));
            }
        }
        Ok(())
    }

    /// Whether the u of that rate is certainly inside the bracket.
    fn brackets(&self, rate: Operand) -> bool {
        let (interval, bits) =
            (&self.bracket.interval, self.bits + self.margin + rate.bit_length());
        let u = Ball::from_decimal(rate, bits).ln1p(bits)
            / Ball::exact(self.polynomial.unit.clone(), bits);
        let radius = Ball::exact(interval.radius.clone(), bits).shifted(interval.exponent);
        (radius - (u - interval.clone().midpoint()).absolute()).signs().positive() != 0
    }
}

impl Real for Root<'_> {
    fn enclose(&mut self, bits: usize) -> Result<Ball, Refusal> {
        let unit = &self.polynomial.unit;
        self.narrow((bits + unit.bit_len()) as i128)?;
        self.bits = bits;
        let bits = bits + self.margin;
        Ok((self.enclosure.clone().with_bits(bits) * Ball::exact(unit.clone(), bits)).expm1(bits))
    }

    fn compare(&mut self, boundary: Operand) -> Result<Option<Ordering>, Refusal> {
        if boundary.negative && boundary.magnitude_against_one().is_ge() {
            return Ok(Some(Ordering::Greater));
        }
        if boundary.is_zero() {
            return Ok(Some(if self.bracket.interval.is_negative() {
                Ordering::Less
            } else {
                Ordering::Greater
            }));
        }
        if !self.brackets(boundary) {
            return Ok(None);
        }
        let sign = self.polynomial.sign_at(boundary)?;
        Ok(Some(if self.bracket.is_rising { sign.reverse() } else { sign }))
    }

    /// A longer decimal is not looked for.
    fn most_exact_digits(&self) -> usize {
        self.polynomial.effort() / 3
    }
}
