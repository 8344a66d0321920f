//! The Limbs stage: `[u64; N]` on the stack, tables and short polynomials.
//!
//! Kernels work on [`Fraction`]s and add a fixed error budget to the radius of an [`Approx`].
//! An ulp is 2^(−64N) throughout. `docs/error-analysis.md` derives each budget.

mod angle;
mod approx;
mod constants;
mod convert;
mod div;
mod exp2;
mod fraction;
mod ln;
mod roots;
mod series;
mod sin_cos;
mod table;

pub use approx::{Approx, SLACK, two_to_the};
pub use convert::magnitude_at_least;
pub use fraction::{Fraction, funnel_left, funnel_right};

use crate::Operand;
use crate::balls::Ball;
use crate::enclosure::{Constant, Enclosure};

pub const MAX_LIMBS: usize = 9;

/// Evaluates `$body` with the constant `$n` equal to `$limbs`, which is from 1 to [`MAX_LIMBS`].
macro_rules! with_limbs {
    ($limbs:expr, $n:ident => $body:expr) => {
        with_limbs!($limbs, $n => $body, 1 2 3 4 5 6 7 8; $crate::limbs::MAX_LIMBS)
    };
    ($limbs:expr, $n:ident => $body:expr, $($count:literal)*; $most:expr) => {
        match $limbs {
            $($count => { const $n: usize = $count; $body })*
            _ => { const $n: usize = $most; $body }
        }
    };
}
pub(crate) use with_limbs;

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
    fn leans_negative(&self) -> bool {
        self.negative
    }

    #[inline(always)]
    fn negated_if(self, negate: bool) -> Self {
        Self { negative: self.negative != negate, ..self }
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
        let (sin, cos) = sin_cos::sin_cos(self * constants::get(Constant::TwoOverPi));
        sin / cos
    }

    #[inline(always)]
    fn angle(y: Self, x: Self) -> Self {
        angle::angle(y, x)
    }
}
