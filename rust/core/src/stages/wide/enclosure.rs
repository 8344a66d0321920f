//! [`Wide`] as an [`Enclosure`].

use super::direction::direction;
use super::{Wide, angle, cbrt, exp, ln, sqrt};
use crate::interval::{Ball, Constant, Enclosure};
use crate::number::Operand;
use crate::stages::radius::SLACK;
use crate::support::bits::two_to_the;

impl<const C: usize> Wide<C> {
    #[inline(always)]
    fn or_unbounded(&self, result: Option<Self>) -> Self {
        result.unwrap_or_else(|| Self::unbounded(self.precision))
    }

    /// Doubles the direction of half the angle: (a + ib)² / (a² + b²).
    #[inline(never)]
    fn on_circle(self, coordinate: fn(&Self, &Self, &Self, &Self) -> Self) -> Self {
        let half = self.scaled(-1);
        half.or_unbounded(direction(&half).map(|(a, b)| {
            let (aa, bb) = (a.squared(), b.squared());
            coordinate(&a, &b, &aa, &bb) / (aa + bb)
        }))
    }
}

impl<const C: usize> Enclosure for Wide<C> {
    /// Limbs in the midpoint, from 2 to C − 1.
    type Precision = usize;
    type Flag = bool;
    type Operand<'a> = Operand<'a>;

    #[inline(always)]
    fn decimal(x: Operand, limbs: usize) -> Self {
        Self::from_decimal(x, limbs)
    }

    #[inline(never)]
    fn integer(n: u32, limbs: usize) -> Self {
        Self::from_integer(false, &[n.into()][..usize::from(n != 0)], limbs)
    }

    #[inline(always)]
    fn constant(constant: Constant, limbs: usize) -> Self {
        Self::of_constant(constant, limbs)
    }

    #[inline(always)]
    fn of_ball(x: &Ball, limbs: usize) -> Self {
        Self::from_ball(x, limbs)
    }

    #[inline(always)]
    fn bits(limbs: usize) -> usize {
        64 * limbs
    }

    #[inline(always)]
    fn scaled(mut self, twos: i32) -> Self {
        self.exponent += i64::from(twos);
        self
    }

    #[inline(always)]
    fn midpoint_is_negative(&self) -> bool {
        self.negative
    }

    #[inline(always)]
    fn negated_if(mut self, negate: bool) -> Self {
        self.negative ^= negate;
        self
    }

    #[inline(always)]
    fn replaced_if(self, replace: bool, other: Self) -> Self {
        if replace { other } else { self }
    }

    #[inline(never)]
    fn give_or_take(self, bound: Self) -> Self {
        let size = bound.lead() + bound.radius * two_to_the(-64 * bound.len as i64);
        let spread = Self::new(
            false,
            &[0, 0],
            bound.exponent,
            size * two_to_the(128) * SLACK,
            self.precision,
        );
        self + spread
    }

    #[inline(never)]
    fn centre(self) -> Self {
        let mut limbs = vec![0; self.precision];
        limbs[self.precision - self.len..].copy_from_slice(self.mantissa());
        Self::new(self.negative, &limbs, self.exponent, 0.0, self.precision)
    }

    #[inline(never)]
    fn to_ball(&self) -> Option<Ball> {
        Some(Ball::of_fraction(
            self.negative,
            self.mantissa(),
            self.exponent,
            self.radius,
            64 * self.precision,
        ))
    }

    #[inline(always)]
    fn whole_line(limbs: usize) -> Self {
        Self::unbounded(limbs)
    }

    #[inline(always)]
    fn square(self) -> Self {
        self.squared()
    }

    #[inline(always)]
    fn sqrt(self) -> Self {
        sqrt::sqrt(&self)
    }

    #[inline(always)]
    fn cbrt(self) -> Self {
        cbrt::cbrt(&self)
    }

    #[inline(always)]
    fn exp(self) -> Self {
        self.or_unbounded(exp::exp(&self))
    }

    #[inline(always)]
    fn exp2(self) -> Self {
        self.times(&Self::constant(Constant::Ln2, self.precision)).exp()
    }

    #[inline(always)]
    fn ln(self) -> Self {
        self.or_unbounded(ln::ln(&self))
    }

    #[inline(always)]
    fn sin(self) -> Self {
        self.on_circle(|a, b, _, _| a.times(b).scaled(1))
    }

    #[inline(always)]
    fn cos(self) -> Self {
        self.on_circle(|_, _, aa, bb| aa.plus(bb, true))
    }

    #[inline(always)]
    fn tan(self) -> Self {
        self.or_unbounded(direction(&self).map(|(a, b)| b / a))
    }

    #[inline(always)]
    fn angle(y: Self, x: Self) -> Self {
        x.or_unbounded(angle::angle(&y, &x))
    }
}
