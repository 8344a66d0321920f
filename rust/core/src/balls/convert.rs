//! Balls from decimal operands, and back to a target's units.

use dashu_int::UBig;
use dashu_int::ops::BitTest;

use super::Ball;
use crate::error::{BIT_LIMIT, DIGIT_LIMIT};
use crate::exact::power_of_ten;
use crate::rounding::{Rest, Split};
use crate::{Error, Operand, Target};

fn ten_to_the(exponent: u64, bits: usize) -> Ball {
    if exponent <= 2 * 1232 {
        return Ball::exact(power_of_ten(exponent as usize).into_owned(), bits);
    }
    // Each of at most 64 squarings doubles the relative error.
    let mut fives = Ball::exact(1, bits + 72);
    for bit in (0..=exponent.ilog2()).rev() {
        fives = (&fives * &fives).times(if exponent >> bit & 1 == 1 { 5 } else { 1 });
    }
    fives.shifted(exponent.into()).with_bits(bits)
}

pub fn from_decimal(x: Operand, bits: usize) -> Ball {
    let magnitude = Ball::exact(x.coefficient(), bits).times_power_of_ten(x.exponent);
    if x.negative { -magnitude } else { magnitude }
}

impl Ball {
    pub fn times_power_of_ten(self, exponent: i64) -> Self {
        if exponent == 0 || self.is_zero() {
            return self;
        }
        let power = ten_to_the(exponent.unsigned_abs(), self.merited_bits());
        if exponent > 0 { self * power } else { self / power }
    }

    /// Splits a ball that counts units of the target. `None` if it holds a rounding boundary.
    pub fn split(&self, target: Target) -> Result<Option<Split<UBig>>, Error> {
        let Some(low) = self.least_magnitude() else { return Ok(None) };
        let size = low.bit_len() as i128 + self.exponent;
        if size > target.bits.into() || (size == BIT_LIMIT.into() && self.exceeds_digit_limit()) {
            return Err(Error::Overflow);
        }
        let high = &low + (&self.radius << 1);
        // The boundaries are the integers among the doubled values.
        let places = (-self.exponent - 1).clamp(0, high.bit_len() as i128) as usize;
        let halves = &low >> places;
        let decided = low.trailing_zeros() < Some(places) && halves == high >> places;
        Ok(decided.then(|| Split {
            negative: self.is_negative(),
            rest: Rest::off_boundary(halves.bit(0)),
            whole: halves >> 1,
        }))
    }

    /// Whether every point is certain to be above 10^`DIGIT_LIMIT` in size.
    fn exceeds_digit_limit(&self) -> bool {
        let magnitude = if self.is_negative() { -self.clone() } else { self.clone() };
        let excess = magnitude - ten_to_the(DIGIT_LIMIT as u64, 256);
        !excess.is_negative() && excess.least_magnitude().is_some()
    }

    /// How many more bits would bring the radius below one unit, if the ball is narrow enough to
    /// tell the size of its value.
    pub fn missing_bits(&self) -> Option<usize> {
        let least = self.least_magnitude()?;
        (least > self.radius)
            .then(|| (self.radius.bit_len() as i128 + self.exponent).max(0) as usize)
    }
}
