//! The Balls stage: midpoint and radius in big integers, at any precision.
//!
//! Every reduction is interval arithmetic, so the only bounds to derive are those of the series.

mod angle;
mod ball;
mod burst;
mod constants;
mod convert;
mod exp;
mod ln;
mod series;
mod sin_cos;
mod splitting;
mod tuning;

pub use ball::Ball;
pub use constants::arctangent_of_ratio;
pub use convert::Verdict;
pub use series::Curve;
pub use sin_cos::sin_cos;

use crate::Operand;
use crate::enclosure::{Constant, Enclosure};

impl Enclosure for Ball {
    /// Bits in the midpoint.
    type Precision = usize;
    type Flag = bool;
    type Operand<'a> = Operand<'a>;

    fn decimal(x: Operand, bits: usize) -> Self {
        convert::from_decimal(x, bits)
    }

    fn integer(n: u32, bits: usize) -> Self {
        Self::exact(n, bits)
    }

    fn constant(constant: Constant, bits: usize) -> Self {
        constants::get(constant, bits)
    }

    fn scaled(self, twos: i32) -> Self {
        self.shifted(twos.into())
    }

    fn negated_if(self, negate: bool) -> Self {
        if negate { -self } else { self }
    }

    fn sqrt(self) -> Self {
        self.root(2)
    }

    fn cbrt(self) -> Self {
        self.root(3)
    }

    fn exp(self) -> Self {
        exp::exp(self)
    }

    fn exp2(self) -> Self {
        let ln2 = constants::get(Constant::Ln2, self.bits);
        exp::exp(self * ln2)
    }

    fn ln(self) -> Self {
        ln::ln(self)
    }

    fn sin(self) -> Self {
        sin_cos(self).0
    }

    fn cos(self) -> Self {
        sin_cos(self).1
    }

    fn tan(self) -> Self {
        let (sin, cos) = sin_cos(self);
        sin / cos
    }

    fn angle(y: Self, x: Self) -> Self {
        angle::angle(y, x)
    }
}
