//! Enclosures whose functions keep the relative error of a small result.
//!
//! One part of a complex result may be far smaller than the other, and still needs all its digits.

use super::operand::Coordinate;
use crate::interval::{Ball, Enclosure};
use crate::number::Operand;
use crate::stages::limbs::Approx;
use crate::stages::{balls, limbs};

/// e^(2^88) is so far beyond every target that no factor of a formula brings it back.
const LARGEST_GROWTH: i128 = 88;

/// The size of the whole line.
pub const UNBOUNDED: i128 = 1 << 100;

pub trait Component: Enclosure<Flag = bool> {
    fn of_operand(x: Operand, precision: Self::Precision) -> Self;

    /// An n with |x| < 2^n throughout.
    fn size(&self) -> i128;

    /// Whether every point has the sign of the midpoint.
    fn has_sign(&self) -> bool;

    /// The sine and the cosine.
    fn circular(self) -> (Self, Self);

    /// eˣ. An x beyond ±2^88 may be taken as that, since the results then round alike.
    fn growth(self) -> Self;

    /// eˣ − 1, likewise.
    fn growth_minus_one(self) -> Self;

    fn logarithm(self) -> Self {
        self.ln()
    }

    fn logarithm_of_one_plus(self) -> Self;

    /// The angle of the point (x, y), for y ≥ 0.
    fn phase(y: Self, x: Self) -> Self {
        Self::angle(y, x)
    }

    fn square_root(self) -> Self {
        self.sqrt()
    }

    fn divided_by(self, divisor: Self) -> Self {
        self / divisor
    }

    /// For a finite coordinate.
    #[inline(never)]
    fn of(x: Coordinate, precision: Self::Precision) -> Self {
        let numerator = Self::of_operand(x.value().numerator, precision);
        match x.is_fraction() {
            false => numerator,
            true => numerator.divided_by(Self::of_operand(x.magnitude.divisor(), precision)),
        }
    }

    /// The sine and the cosine of a finite coordinate.
    fn circular_of(x: Coordinate, precision: Self::Precision) -> (Self, Self) {
        Self::of(x, precision).circular()
    }

    /// |x| − 1, which is exactly zero for ±1.
    fn beyond_one(x: Coordinate, precision: Self::Precision) -> Self {
        match x.against_one().is_eq() {
            true => Self::integer(0, precision),
            false => Self::of(x.abs(), precision) - Self::integer(1, precision),
        }
    }
}

/// The Limbs' kernels have absolute errors. Below 2^(−32N) the start of a series does better.
impl<const N: usize> Approx<N> {
    #[inline(always)]
    fn is_small(&self) -> bool {
        self.size() < -32 * N as i128
    }

    /// The sum of a series in x, give or take |x|^`power`.
    #[inline(never)]
    fn within_power(self, x: &Self, power: i64) -> Self {
        self + Self { exponent: power * x.size() as i64, radius: 1.0 / Self::ULP, ..Self::ZERO }
    }
}

impl<const N: usize> Component for Approx<N> {
    #[inline(always)]
    fn of_operand(x: Operand, (): ()) -> Self {
        limbs::inlined_from_decimal(x)
    }

    #[inline(always)]
    fn size(&self) -> i128 {
        if self.radius * Self::ULP < 1.0 { i128::from(self.exponent) + 1 } else { UNBOUNDED }
    }

    #[inline(always)]
    fn has_sign(&self) -> bool {
        self.is_narrow()
    }

    #[inline(never)]
    fn circular(self) -> (Self, Self) {
        if self.is_small() {
            return (self.within_power(&self, 3), Self::integer(1, ()).within_power(&self, 2));
        }
        limbs::sine_and_cosine(self)
    }

    #[inline(never)]
    fn growth(self) -> Self {
        self.exp()
    }

    #[inline(never)]
    fn growth_minus_one(self) -> Self {
        if self.is_small() {
            return (self + self.square().scaled(-1)).within_power(&self, 3);
        }
        self.growth() - Self::integer(1, ())
    }

    #[inline(never)]
    fn logarithm(self) -> Self {
        self.ln()
    }

    #[inline(never)]
    fn logarithm_of_one_plus(self) -> Self {
        if self.is_small() {
            return (self - self.square().scaled(-1)).within_power(&self, 3);
        }
        (Self::integer(1, ()) + self).logarithm()
    }

    #[inline(never)]
    fn phase(y: Self, x: Self) -> Self {
        // The slope is then below 2^(size of y − size of x + 3), and its cube below 1.
        if y.size() - x.size() < -32 * N as i128 && x.has_sign() && !x.is_negative() {
            let slope = y.divided_by(x);
            return if slope.size() < 0 { slope.within_power(&slope, 3) } else { Self::UNBOUNDED };
        }
        Self::angle(y, x)
    }

    #[inline(never)]
    fn square_root(self) -> Self {
        self.sqrt()
    }

    #[inline(never)]
    fn divided_by(self, divisor: Self) -> Self {
        self / divisor
    }
}

fn within_reach(x: Ball) -> Ball {
    let limit = Ball::exact(1, x.bits).shifted(LARGEST_GROWTH);
    match x.inner_bound().abs() > (1u128 << LARGEST_GROWTH) as f64 {
        true => limit.negated_if(x.is_negative()),
        false => x,
    }
}

impl Component for Ball {
    fn of_operand(x: Operand, bits: usize) -> Self {
        Self::from_decimal(x, bits)
    }

    fn size(&self) -> i128 {
        match (self.bounded, self.is_zero()) {
            (false, _) => UNBOUNDED,
            (true, true) => -UNBOUNDED,
            (true, false) => self.log2_upper(),
        }
    }

    fn has_sign(&self) -> bool {
        self.least_magnitude().is_some()
    }

    fn circular(self) -> (Self, Self) {
        balls::sine_and_cosine(self)
    }

    fn growth(self) -> Self {
        within_reach(self).exp()
    }

    fn growth_minus_one(self) -> Self {
        let bits = self.bits;
        within_reach(self).expm1(bits)
    }

    fn logarithm_of_one_plus(self) -> Self {
        let bits = self.bits;
        self.ln1p(bits)
    }

    /// Only the angle gets the bits that its reduction cancels.
    fn circular_of(x: Coordinate, bits: usize) -> (Self, Self) {
        let cancelled = if x.is_zero() { 0 } else { x.log2_estimate().max(0) as usize };
        let (sin, cos) = Self::of(x, bits + cancelled).circular();
        (sin.with_bits(bits), cos.with_bits(bits))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// On each side of the switch to a series, the result holds that of a far longer ball.
    fn check_small_operands<const N: usize>() {
        let holds = |short: Approx<N>, long: Ball| {
            assert!(short.radius.is_finite());
            let error = Ball::from(short.centre()).with_bits(4000) - long;
            let radius = Ball::from(Approx { mantissa: Approx::ZERO.mantissa, ..short });
            let radius = Ball::exact(radius.radius, 64).shifted(radius.exponent);
            assert!((error / radius).spread().bounds().1 <= 1.0);
        };
        for twos in (32 * N - 8..32 * N + 8).chain([64 * N, 1000]) {
            for digits in [u64::MAX, 1 << 63, 0xc90f_daa2_2168_c235] {
                for negative in [false, true] {
                    let positive = limbs::from_integer::<N>(&[digits]).scaled(-64 - twos as i32);
                    let x = positive.negated_if(negative);
                    let long = || Ball::from(x).with_bits(4000);
                    holds(x.circular().0, long().sin());
                    holds(x.circular().1, long().cos());
                    holds(x.growth_minus_one(), long().expm1(4000));
                    holds(x.logarithm_of_one_plus(), long().ln1p(4000));
                    let angle = Ball::angle(long().negated_if(negative), Ball::exact(1, 4000));
                    holds(Approx::phase(positive, Approx::integer(1, ())), angle);
                }
            }
        }
    }

    #[test]
    fn short_series_keep_their_bounds() {
        check_small_operands::<2>();
        check_small_operands::<3>();
        check_small_operands::<6>();
    }
}
