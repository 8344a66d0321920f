//! [`Approx`] as an [`Enclosure`].

use super::{Approx, Sign, angle, constants, convert, exp2, ln, roots, sin_cos};
use crate::interval::{Ball, Constant, Enclosure};
use crate::number::Operand;
use crate::stages::radius::SLACK;

impl<const N: usize> Enclosure for Approx<N> {
    type Precision = ();
    type Flag = bool;
    type Operand<'a> = Operand<'a>;

    #[inline(always)]
    fn decimal(x: Operand, (): ()) -> Self {
        convert::from_decimal(x)
    }

    #[inline(always)]
    fn integer(n: u32, (): ()) -> Self {
        convert::from_integer(&[n.into()][..usize::from(n != 0)])
    }

    #[inline(always)]
    fn constant(constant: Constant, (): ()) -> Self {
        constants::get(constant)
    }

    #[inline(always)]
    fn of_ball(x: &Ball, (): ()) -> Self {
        convert::from_ball(x)
    }

    #[inline(always)]
    fn bits((): ()) -> usize {
        64 * N
    }

    #[inline(always)]
    fn scaled(self, twos: i32) -> Self {
        Self { exponent: self.exponent + i64::from(twos), ..self }
    }

    #[inline(always)]
    fn midpoint_is_negative(&self) -> bool {
        self.is_negative()
    }

    #[inline(always)]
    fn negated_if(self, negate: bool) -> Self {
        Self { sign: Sign::of(self.is_negative() != negate), ..self }
    }

    #[inline(always)]
    fn replaced_if(self, replace: bool, other: Self) -> Self {
        if replace { other } else { self }
    }

    #[inline(never)]
    fn give_or_take(self, bound: Self) -> Self {
        let size = bound.mantissa.leading_zeros().map_or(0.0, |_| bound.mantissa.lead());
        let radius = (size / Self::ULP + bound.radius) * SLACK;
        self + Self { exponent: bound.exponent, radius, ..Self::ZERO }
    }

    #[inline(always)]
    fn centre(self) -> Self {
        Self { radius: 0.0, ..self }
    }

    #[inline(never)]
    fn to_ball(&self) -> Option<Ball> {
        Some((*self).into())
    }

    #[inline(always)]
    fn whole_line((): ()) -> Self {
        Self::UNBOUNDED
    }

    #[inline(always)]
    fn sqrt(self) -> Self {
        roots::sqrt(self)
    }

    #[inline(always)]
    fn cbrt(self) -> Self {
        roots::cbrt(self)
    }

    #[inline(always)]
    fn exp(self) -> Self {
        exp2::exp2(self * constants::get(Constant::Log2E))
    }

    #[inline(always)]
    fn exp2(self) -> Self {
        exp2::exp2(self)
    }

    #[inline(always)]
    fn ln(self) -> Self {
        ln::ln(self)
    }

    #[inline(always)]
    fn sin(self) -> Self {
        sin_cos::sin(self * constants::get(Constant::TwoOverPi), 0)
    }

    #[inline(always)]
    fn cos(self) -> Self {
        sin_cos::sin(self * constants::get(Constant::TwoOverPi), 1)
    }

    #[inline(always)]
    fn tan(self) -> Self {
        let (sin, cos) = sine_and_cosine(self);
        sin / cos
    }

    #[inline(always)]
    fn angle(y: Self, x: Self) -> Self {
        angle::angle(y, x)
    }
}

#[inline(always)]
pub fn sine_and_cosine<const N: usize>(x: Approx<N>) -> (Approx<N>, Approx<N>) {
    sin_cos::sin_cos(x * constants::get(Constant::TwoOverPi))
}
