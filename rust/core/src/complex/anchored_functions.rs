//! [`Anchored`] as an enclosure. A function of a small number is its Taylor series, in exact terms,
//! and any other is that of the ball.

use std::ops::Div;

use dashu_int::UBig;
use dashu_int::ops::UnsignedAbs;

use super::anchored::{Anchored, Depth};
use super::component::Component;
use super::operand::Coordinate;
use crate::interval::{Ball, Constant, Enclosure};
use crate::number::{Operand, Term, exact_root, long};

impl Anchored {
    fn one(&self) -> Self {
        Self::ratio(1, 1u8, self.depth)
    }

    fn through_ball(&self, function: fn(Ball) -> Ball) -> Self {
        Self::of_offset(function(self.ball()), self.depth)
    }

    /// 1 + c₁x + c₂x² + …, for |x| < 1/2. `ratio` gives cₖ / cₖ₋₁, which is at most 1 in size, so
    /// the rest after `count` terms is below 2 · |x|^(count + 1).
    #[inline(never)]
    fn series(&self, count: u32, ratio: fn(i32) -> (i32, i32)) -> Self {
        if self.is_zero() {
            return self.one();
        }
        let sum = (1..=count as i32).rev().fold(self.one(), |sum, k| {
            let (above, below) = ratio(k);
            self.one() + self.clone() * sum * Self::ratio(above, below as u32, self.depth)
        });
        sum.widened(i128::from(count + 1) * self.log2_upper() + 1)
    }

    fn series_in_square(&self, ratio: fn(i32) -> (i32, i32)) -> Self {
        self.clone().square().series(self.depth.order / 2, ratio)
    }

    /// The leading term as a fraction, its reciprocal, and the small δ that makes it self / (1 + δ).
    fn factored(&self) -> Option<(&Term, &UBig, Self, Self)> {
        let (term, denominator, rest) = self.leading()?;
        let coefficient = denominator.clone() * term.coefficient.signum();
        let inverse = Term { coefficient, exponent: -term.exponent };
        let inverse = Self::exact(inverse, (&term.coefficient).unsigned_abs(), self.depth);
        let excess = rest * inverse.clone();
        excess.is_small().then_some((term, denominator, inverse, excess))
    }

    /// √(n / d) = √(nd) / d
    fn exact_square_root(&self) -> Option<Self> {
        let (term, denominator, _, excess) = self.factored()?;
        let numerator = UBig::try_from(term.coefficient.clone()).ok()?;
        let tens = if term.exponent % 2 == 0 { 1u8 } else { 10 };
        let square = long::product(&numerator, denominator) * tens;
        let root = if square.is_one() { square } else { exact_root(&square, 2)? };
        let root = Term { coefficient: root.into(), exponent: term.exponent.div_euclid(2) };
        let root = Self::exact(root, denominator.clone(), self.depth);
        Some(root * excess.series(self.depth.order, |k| (3 - 2 * k, 2 * k)))
    }
}

impl Div for Anchored {
    type Output = Self;

    #[inline(never)]
    fn div(self, other: Self) -> Self {
        self * match other.factored() {
            Some((_, _, inverse, excess)) => {
                inverse * excess.series(other.depth.order, |_| (-1, 1))
            }
            None => other.through_ball(|x| Ball::exact(1, x.bits) / x),
        }
    }
}

impl Enclosure for Anchored {
    type Precision = Depth;
    type Flag = bool;
    type Operand<'a> = Operand<'a>;

    fn decimal(x: Operand, depth: Depth) -> Self {
        Self::exact(x.into(), UBig::ONE, depth)
    }

    fn integer(n: u32, depth: Depth) -> Self {
        Self::ratio(n, 1u8, depth)
    }

    fn constant(constant: Constant, depth: Depth) -> Self {
        Self::of_offset(Ball::constant(constant, depth.bits), depth)
    }

    fn of_ball(x: &Ball, depth: Depth) -> Self {
        Self::of_offset(Ball::of_ball(x, depth.bits), depth)
    }

    fn bits(depth: Depth) -> usize {
        depth.bits
    }

    fn whole_line(depth: Depth) -> Self {
        Self::of_offset(Ball::unbounded(depth.bits), depth)
    }

    fn scaled(self, twos: i32) -> Self {
        let power = |twos: i32| UBig::ONE << twos.max(0) as usize;
        let factor = Self::ratio(power(twos), power(-twos), self.depth);
        self * factor
    }

    fn negated_if(self, negate: bool) -> Self {
        if negate { -self } else { self }
    }

    fn midpoint_is_negative(&self) -> bool {
        self.ball().is_negative()
    }

    fn replaced_if(self, replace: bool, other: Self) -> Self {
        if replace { other } else { self }
    }

    fn give_or_take(self, bound: Self) -> Self {
        self + bound.through_ball(|bound| bound.spread())
    }

    fn centre(self) -> Self {
        self.through_ball(Ball::midpoint)
    }

    fn sqrt(self) -> Self {
        self.exact_square_root().unwrap_or_else(|| self.through_ball(Ball::sqrt))
    }

    fn cbrt(self) -> Self {
        self.through_ball(Ball::cbrt)
    }

    fn exp(self) -> Self {
        if self.is_small() { self.growth() } else { self.through_ball(Ball::exp) }
    }

    fn exp2(self) -> Self {
        let ln2 = Self::constant(Constant::Ln2, self.depth);
        (self * ln2).exp()
    }

    fn ln(self) -> Self {
        let excess = self.clone() - self.one();
        if excess.size() < -1 {
            excess.logarithm_of_one_plus()
        } else {
            self.through_ball(Ball::ln)
        }
    }

    fn sin(self) -> Self {
        self.circular().0
    }

    fn cos(self) -> Self {
        self.circular().1
    }

    fn tan(self) -> Self {
        let (sin, cos) = self.circular();
        sin / cos
    }

    fn angle(y: Self, x: Self) -> Self {
        let run = x.ball();
        if run.is_positive() && y.size() < run.size() - y.depth.gap as i128 / 2 {
            let slope = y.clone() / x;
            if slope.is_small() {
                return slope.series_in_square(|k| (1 - 2 * k, 2 * k + 1)) * slope;
            }
        }
        Self::of_offset(Ball::angle(y.ball(), run), y.depth)
    }
}

impl Component for Anchored {
    fn of_operand(x: Operand, depth: Depth) -> Self {
        Self::decimal(x, depth)
    }

    fn size(&self) -> i128 {
        self.log2_upper()
    }

    fn has_sign(&self) -> bool {
        self.ball().has_sign()
    }

    fn circular(self) -> (Self, Self) {
        if self.is_small() {
            let cos = self.series_in_square(|k| (-1, 2 * k * (2 * k - 1)));
            return (self.series_in_square(|k| (-1, 2 * k * (2 * k + 1))) * self, cos);
        }
        let (sin, cos) = self.ball().circular();
        (Self::of_offset(sin, self.depth), Self::of_offset(cos, self.depth))
    }

    fn growth(self) -> Self {
        match self.is_small() {
            true => self.series(self.depth.order, |k| (1, k)),
            false => self.through_ball(Ball::growth),
        }
    }

    fn growth_minus_one(self) -> Self {
        match self.is_small() {
            true => self.series(self.depth.order - 1, |k| (1, k + 1)) * self,
            false => self.through_ball(Ball::growth_minus_one),
        }
    }

    fn logarithm_of_one_plus(self) -> Self {
        match self.is_small() {
            true => self.series(self.depth.order - 1, |k| (-k, k + 1)) * self,
            false => self.through_ball(Ball::logarithm_of_one_plus),
        }
    }

    fn circular_of(x: Coordinate, depth: Depth) -> (Self, Self) {
        if x.is_zero() || x.log2_estimate() < 0 {
            return Self::of(x, depth).circular();
        }
        let (sin, cos) = Ball::circular_of(x, depth.bits);
        (Self::of_offset(sin, depth), Self::of_offset(cos, depth))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const LONG: usize = 12_000;

    /// Each result holds that of a far longer ball, and is as narrow as its order promises.
    #[test]
    fn series_keep_their_bounds() {
        type Pair = (fn(Anchored) -> Anchored, fn(Ball) -> Ball);
        fn three<E: Component>(precision: E::Precision) -> E {
            E::integer(3, precision)
        }
        let functions: [Pair; 8] = [
            (Anchored::growth, Ball::exp),
            (Anchored::growth_minus_one, Ball::growth_minus_one),
            (Anchored::logarithm_of_one_plus, Ball::logarithm_of_one_plus),
            (Anchored::sin, Ball::sin),
            (Anchored::cos, Ball::cos),
            (
                |x| x.one() / (three::<Anchored>(x.depth) + x),
                |x| (x + three(LONG)).reciprocal(LONG),
            ),
            (
                |x| (three::<Anchored>(x.depth).square() + x).sqrt(),
                |x| (x + Ball::exact(9, LONG)).sqrt(),
            ),
            (
                |x| Anchored::angle(x.clone().square(), x.one()),
                |x| Ball::angle(x.square(), Ball::exact(1, LONG)),
            ),
        ];
        for (order, digits, negative) in [(2, 7, false), (4, 999_983, true), (8, 1, true)] {
            let depth = Depth { bits: LONG, gap: 150, order, longest: 1 << 16 };
            let limbs = [digits];
            let x = Operand::new(negative, &limbs, -70);
            for (anchored, plain) in functions {
                let value = anchored(Anchored::decimal(x, depth));
                let error = value.ball() - plain(Ball::decimal(x, LONG));
                assert!(error.bounded && !error.has_sign());
                assert!(error.size() < i128::from(order + 1) * (x.log2_upper() + 8));
            }
        }
    }
}
