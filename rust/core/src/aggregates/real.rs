//! Ziv's strategy for a number that can be enclosed, and compared exactly with a boundary.

use std::cmp::Ordering;

use super::Refusal;
use crate::formula::{Location, Wanted, locate, round_beside, round_either_side};
use crate::interval::Ball;
use crate::number::{Operand, bits_of_digits};
use crate::rounding::{Mode, Rounded, Target};
use crate::support::{DIGIT_LIMIT, Error, interrupt};

const FIRST_BITS: usize = 128;
const GUARD_BITS: usize = 64;

/// A number other than zero.
pub trait Real {
    /// An enclosure, which narrows without end as `bits` grows.
    fn enclose(&mut self, bits: usize) -> Result<Ball, Refusal>;

    /// The side of the boundary that it is on. `None` leaves that to a narrower enclosure, and so
    /// must not always be the answer if the two are equal.
    fn compare(&mut self, boundary: Operand) -> Result<Option<Ordering>, Refusal>;

    /// At a precision past the digit limit, a decimal of up to so many digits is still found.
    fn most_exact_digits(&self) -> usize {
        DIGIT_LIMIT
    }
}

pub fn round(x: &mut dyn Real, target: Target, mode: Mode) -> Result<Rounded, Refusal> {
    if target.is_past(DIGIT_LIMIT) {
        return exact_value(x, target, mode);
    }
    let mut bits = FIRST_BITS;
    while bits <= 8 * bits_of_digits(DIGIT_LIMIT) as usize {
        let ball = x.enclose(bits)?;
        // Without a radius, a short exact midpoint would count as coarse.
        let last_bit = ball.log2_upper() - bits as i128;
        let location = locate(ball.widened(last_bit), target, mode, DIGIT_LIMIT);
        interrupt::check()?;
        bits += match location? {
            Location::Decided(rounded) => return Ok(rounded),
            Location::Around(boundary) => match x.compare(boundary.operand()) {
                Ok(Some(side)) => return Ok(round_beside(boundary.operand(), side, target, mode)?),
                Ok(None) => bits,
                Err(Refusal::Undecided) => {
                    return round_either_side(boundary.operand(), target, mode, Wanted::Value)?
                        .ok_or(Refusal::Undecided);
                }
                Err(refusal) => return Err(refusal),
            },
            Location::Wide(Some(missing)) => missing + GUARD_BITS.max(bits / 4),
            Location::Wide(None) => bits,
        };
    }
    Err(Error::Undecided.into())
}

/// For a precision past the digit limit, which only a decimal can meet.
fn exact_value(x: &mut dyn Real, target: Target, mode: Mode) -> Result<Rounded, Refusal> {
    let (mut digits, most) = (8, x.most_exact_digits().min(DIGIT_LIMIT));
    while digits < most {
        digits = most.min(8 * digits);
        let rounded = round(x, Target { digits: Some(digits as u32), ..target }, mode)?;
        if rounded.ternary == 0 {
            return Ok(rounded);
        }
    }
    Err(Error::DigitLimit.into())
}

/// Times 10^`decades`. Beyond ±4 · 10^18 the product is outside every target, and is only kept so.
pub fn times_decades(x: Ball, decades: i128) -> Ball {
    x.times_power_of_ten(clamped_decades(decades))
}

pub fn clamped_decades(decades: i128) -> i64 {
    const MOST: i128 = 4_000_000_000_000_000_000;
    decades.clamp(-MOST, MOST) as i64
}
