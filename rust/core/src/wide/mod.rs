//! The Wide stage: up to 72 limbs on the stack, with loops in place of unrolled code.
//!
//! The length is chosen at run time. The capacity C only sizes buffers and tables.
//! `docs/error-analysis.md` derives each budget.

mod angle;
mod arithmetic;
mod cbrt;
mod convert;
mod direction;
mod exp;
mod ladder;
mod ln;
mod number;
mod product;
mod reduce;
mod rows;
#[cfg(target_arch = "x86_64")]
mod rows_x86;
mod series;
mod sqrt;
mod step_angles;
mod table;
mod words;

pub use number::Wide;
pub use words::half_quotient;

use crate::Operand;
use crate::balls::Ball;
use crate::enclosure::{Constant, Enclosure};
use direction::direction;

/// Each has room for one limb more than the precisions that it serves.
const CAPACITIES: [usize; 5] = [14, 18, 26, 34, 73];

pub const MAX_WIDE_LIMBS: usize = CAPACITIES[CAPACITIES.len() - 1] - 1;

/// A double gives the number of periods in an argument up to 2^this. It also keeps the exponent of
/// an exponential far from overflow.
const LARGEST_EXPONENT: i64 = 36;

/// Evaluates `$body` with the constant `$c` the least capacity that serves `$limbs`.
macro_rules! with_capacity {
    ($limbs:expr, $c:ident => $body:expr) => {
        with_capacity!($limbs, $c => $body, 14 18 26 34)
    };
    ($limbs:expr, $c:ident => $body:expr, $($capacity:literal)*) => {
        match $limbs {
            $(limbs if limbs < $capacity => { const $c: usize = $capacity; $body })*
            _ => { const $c: usize = $crate::wide::MAX_WIDE_LIMBS + 1; $body }
        }
    };
}
pub(crate) use with_capacity;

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
    fn leans_negative(&self) -> bool {
        self.negative
    }

    #[inline(always)]
    fn negated_if(mut self, negate: bool) -> Self {
        self.negative ^= negate;
        self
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
