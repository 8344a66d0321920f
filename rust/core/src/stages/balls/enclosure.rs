//! Balls as an [`Enclosure`].

use super::sin_cos::sin_cos;
use super::{angle, constants, exp, ln, prime_reduction};
use crate::interval::{Ball, Constant, Enclosure};
use crate::number::Operand;

impl Enclosure for Ball {
    /// Bits in the midpoint.
    type Precision = usize;
    type Flag = bool;
    type Operand<'a> = Operand<'a>;

    fn decimal(x: Operand, bits: usize) -> Self {
        Self::from_decimal(x, bits)
    }

    fn integer(n: u32, bits: usize) -> Self {
        Self::exact(n, bits)
    }

    fn constant(constant: Constant, bits: usize) -> Self {
        constants::get(constant, bits)
    }

    fn of_ball(x: &Self, bits: usize) -> Self {
        x.clone().with_bits(bits)
    }

    fn bits(bits: usize) -> usize {
        bits
    }

    fn scaled(self, twos: i32) -> Self {
        self.shifted(twos.into())
    }

    fn midpoint_is_negative(&self) -> bool {
        self.is_negative()
    }

    fn negated_if(self, negate: bool) -> Self {
        if negate { -self } else { self }
    }

    fn replaced_if(self, replace: bool, other: Self) -> Self {
        if replace { other } else { self }
    }

    fn give_or_take(self, bound: Self) -> Self {
        self + bound.spread()
    }

    fn centre(self) -> Self {
        self.midpoint()
    }

    fn to_ball(&self) -> Option<Ball> {
        Some(self.clone())
    }

    fn whole_line(bits: usize) -> Self {
        Self::unbounded(bits)
    }

    fn sqrt(self) -> Self {
        self.root(2)
    }

    fn cbrt(self) -> Self {
        self.root(3)
    }

    fn exp(self) -> Self {
        prime_reduction::exp(&self).unwrap_or_else(|| exp::exp(self))
    }

    fn exp2(self) -> Self {
        let ln2 = constants::get(Constant::Ln2, self.bits);
        (self * ln2).exp()
    }

    fn ln(self) -> Self {
        prime_reduction::ln(&self).unwrap_or_else(|| ln::ln(self))
    }

    fn expm1(self, _: usize) -> Self {
        keeping_small_digits(self, |x, one| x.exp() - one)
    }

    fn ln1p(self, _: usize) -> Self {
        keeping_small_digits(self, |x, one| (one + x).ln())
    }

    fn sin(self) -> Self {
        sine_and_cosine(self).0
    }

    fn cos(self) -> Self {
        sine_and_cosine(self).1
    }

    fn tan(self) -> Self {
        let (sin, cos) = sine_and_cosine(self);
        sin / cos
    }

    fn angle(y: Self, x: Self) -> Self {
        prime_reduction::angle(&y, &x).unwrap_or_else(|| angle::angle(y, x))
    }
}

pub fn sine_and_cosine(x: Ball) -> (Ball, Ball) {
    prime_reduction::sine_and_cosine(&x).unwrap_or_else(|| sin_cos(x))
}

/// f(x, 1), for an f that is within x² of x where |x| < 1/2, with the bits that the 1 would cost.
fn keeping_small_digits(x: Ball, f: fn(Ball, Ball) -> Ball) -> Ball {
    let (bits, size) = (x.bits, x.log2_upper());
    if !x.bounded || x.is_zero() {
        return x;
    }
    if size < -(bits as i128) {
        return x.widened(2 * size);
    }
    let working = bits + (-size).max(0) as usize;
    f(x.with_bits(working), Ball::exact(1, working)).with_bits(bits)
}
