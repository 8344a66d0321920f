//! Balls from decimal operands, and back to a target's units.

use dashu_int::UBig;
use dashu_int::ops::BitTest;

use super::Ball;
use crate::number::{Operand, Remainder, bits_of_digits, power_of_ten};
use crate::rounding::{Split, Target};
use crate::support::Error;

fn ten_to_the(exponent: u128, bits: usize) -> Ball {
    if exponent <= 2 * 1232 {
        return Ball::exact(power_of_ten(exponent as usize).into_owned(), bits);
    }
    // Each squaring doubles the relative error, and there are fewer than 70.
    let mut fives = Ball::exact(1, bits + 72);
    for bit in (0..=exponent.ilog2()).rev() {
        fives = (&fives * &fives).times(if exponent >> bit & 1 == 1 { 5 } else { 1 });
    }
    fives.shifted(exponent as i128).with_bits(bits)
}

pub enum Verdict {
    Decided(Split<UBig>),
    /// With how many more bits would bring the radius below one unit, if the ball is narrow enough
    /// to tell the size of its value.
    Open(Option<usize>),
}

impl Ball {
    pub fn from_decimal(x: Operand, bits: usize) -> Self {
        let magnitude = Self::exact(x.coefficient(), bits).times_power_of_ten(x.exponent);
        if x.negative { -magnitude } else { magnitude }
    }

    pub fn times_power_of_ten(self, exponent: impl Into<i128>) -> Self {
        let exponent = exponent.into();
        if exponent == 0 || self.is_zero() {
            return self;
        }
        let power = ten_to_the(exponent.unsigned_abs(), self.useful_bits());
        if exponent > 0 { self * power } else { self / power }
    }

    /// Splits the ball at the target's last place, unless it holds a rounding boundary. The result
    /// may have `limit` digits.
    pub fn split(self, target: Target, limit: usize) -> Result<Verdict, Error> {
        let negative = self.is_negative();
        let Some(least) = self.least_magnitude() else { return Ok(Verdict::Open(None)) };
        let size = least.bit_len() as i128 - 1 + self.exponent;
        if target.overflows_from(size) {
            return Err(Error::Overflow { negative });
        }
        let scale = target.scale_for(size);
        let units = self.times_power_of_ten(scale);
        let Some(low) = units.least_magnitude() else { return Ok(Verdict::Open(None)) };
        if (target.digits.is_none() || target.is_past(limit))
            && low.bit_len() as i128 + units.exponent >= bits_of_digits(limit).into()
            && units.exceeds_power_of_ten(limit as i64) == Some(true)
        {
            // An overflow needs no digits, so it is no breach of the limit.
            let ceiling = target.digits.map(|_| target.ceiling + scale);
            return match ceiling.map_or(Some(false), |n| units.exceeds_power_of_ten(n)) {
                Some(true) => Err(Error::Overflow { negative }),
                Some(false) => Err(Error::DigitLimit),
                None => Ok(Verdict::Open(None)),
            };
        }

        let high = &low + (&units.radius << 1);
        // The boundaries are the integers among the doubled values.
        let places = (-units.exponent - 1).clamp(0, high.bit_len() as i128) as usize;
        let halves = &low >> places;
        if low.trailing_zeros() < Some(places) && halves == high >> places {
            let remainder = Remainder::off_boundary(halves.bit(0));
            return Ok(Verdict::Decided(Split { scale, negative, remainder, whole: halves >> 1 }));
        }
        let missing = (units.radius.bit_len() as i128 + units.exponent).max(0) as usize;
        Ok(Verdict::Open((low > units.radius).then_some(missing)))
    }

    /// Whether it is above 10^`exponent` in size. `None` if that differs from point to point.
    fn exceeds_power_of_ten(&self, exponent: i64) -> Option<bool> {
        let magnitude = if self.is_negative() { -self.clone() } else { self.clone() };
        let excess = magnitude.times_power_of_ten(-exponent) - Self::exact(1, self.bits);
        excess.least_magnitude().map(|_| !excess.is_negative())
    }
}
