//! What a function may do with a number that carries its own error bound.

use std::ops::{Add, Div, Mul, Neg, Sub};

use smallvec::SmallVec;

use crate::interval::{Ball, Input, Kernel, Weights};
use crate::number::Operand;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Constant {
    Pi,
    E,
    Ln2,
    Ln10,
    Log2E,
    Log10E,
    TwoOverPi,
    DegreesPerRadian,
    RadiansPerDegree,
    RootHalf,
    TwoOverRootPi,
}

impl Constant {
    /// In the order of the enum, each with the exponent that puts its mantissa in [1/2, 1).
    pub const ALL: [(Self, i32); 11] = [
        (Self::Pi, 2),
        (Self::E, 2),
        (Self::Ln2, 0),
        (Self::Ln10, 2),
        (Self::Log2E, 1),
        (Self::Log10E, -1),
        (Self::TwoOverPi, 0),
        (Self::DegreesPerRadian, 6),
        (Self::RadiansPerDegree, -5),
        (Self::RootHalf, 0),
        (Self::TwoOverRootPi, 1),
    ];
}

/// What a function may ask of an operand: one number, a block of a column's rows, or a step of a
/// formula.
pub trait Argument: Copy {
    /// A yes or a no for each number.
    type Flag;

    fn abs(self) -> Self;
    fn negated(self) -> Self;
    fn is_negative(self) -> Self::Flag;
    /// Whether self^`exponent` is negative. A negative number has only integer powers.
    fn power_is_negative(self, exponent: Self) -> Self::Flag;
    /// Whether it is ±1 throughout. A block may always say no, and leave such rows undecided.
    fn is_unit(self) -> bool;
    /// About the number, with its sign, and never further from zero. A block says 0.
    fn estimate(self) -> f64;

    /// The number for a kernel, if it is one number and is known exactly.
    #[inline(always)]
    fn exact_input(&self) -> Option<Input<'_>> {
        None
    }
}

impl Argument for Operand<'_> {
    type Flag = bool;

    #[inline(always)]
    fn abs(self) -> Self {
        Operand::abs(self)
    }

    #[inline(always)]
    fn negated(self) -> Self {
        Operand::negated(self)
    }

    #[inline(always)]
    fn is_negative(self) -> bool {
        self.negative
    }

    #[inline(always)]
    fn power_is_negative(self, exponent: Self) -> bool {
        self.negative && exponent.is_odd_integer()
    }

    #[inline(always)]
    fn is_unit(self) -> bool {
        self.magnitude_against_one().is_eq()
    }

    #[inline(always)]
    fn estimate(self) -> f64 {
        Operand::estimate(self)
    }

    #[inline(always)]
    fn exact_input(&self) -> Option<Input<'_>> {
        Some(Input::Exact(*self))
    }
}

/// An interval that contains the true value.
///
/// Every operation returns an interval that contains its result for every point of its operands.
/// Where it cannot (a divisor that contains zero, an argument out of its range) it returns the
/// whole line, and the search moves on to a more precise stage.
///
/// Columns and formulas run a function without its plan, so outside the domain its enclosure
/// must give the whole line.
pub trait Enclosure:
    Clone
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
{
    type Precision: Copy;
    type Flag;
    type Operand<'a>: Argument<Flag = Self::Flag>;

    fn decimal(x: Self::Operand<'_>, precision: Self::Precision) -> Self;
    fn integer(n: u32, precision: Self::Precision) -> Self;
    fn constant(constant: Constant, precision: Self::Precision) -> Self;
    /// The whole line, if the midpoint is zero or beyond the stage's range. For the Lanes it must be
    /// an entry of a table, whose size a double holds.
    fn of_ball(x: &Ball, precision: Self::Precision) -> Self;
    /// Of a midpoint.
    fn bits(precision: Self::Precision) -> usize;

    /// Multiplies by 2^`twos`, exactly.
    fn scaled(self, twos: i32) -> Self;
    fn negated_if(self, negate: Self::Flag) -> Self;
    /// Whether the midpoint is negative.
    fn midpoint_is_negative(&self) -> Self::Flag;

    fn replaced_if(self, replace: Self::Flag, other: Self) -> Self;
    /// Adds a remainder that is at most the `bound` in size.
    fn give_or_take(self, bound: Self) -> Self;
    /// The midpoint, as an exact number. It is an estimate of the value, and no enclosure.
    fn centre(self) -> Self;

    /// For x ≥ 0.
    fn sqrt(self) -> Self;
    /// For x ≥ 0.
    fn cbrt(self) -> Self;
    /// The Lanes stage takes an argument beyond ±300 as ±300. A function must round alike for both,
    /// to a multiple of 10^-76 or coarser, where 10^114 overflows.
    fn exp(self) -> Self;
    fn exp2(self) -> Self;
    /// For x > 0.
    fn ln(self) -> Self;
    fn sin(self) -> Self;
    fn cos(self) -> Self;
    fn tan(self) -> Self;
    /// The angle of the point (x, y), in [0, π], for y ≥ 0.
    fn angle(y: Self, x: Self) -> Self;

    /// `None` unless it is one interval.
    #[inline(always)]
    fn to_ball(&self) -> Option<Ball> {
        None
    }

    #[inline(always)]
    fn whole_line(precision: Self::Precision) -> Self {
        Self::integer(0, precision).reciprocal(precision)
    }

    /// A block gets the whole line, which leaves its rows to be evaluated one by one.
    #[inline(never)]
    fn by_kernel(
        kernel: Kernel,
        operands: &[Self::Operand<'_>],
        precision: Self::Precision,
    ) -> Self {
        let enclosed = |x| Self::decimal(x, precision).to_ball().filter(|x| x.bounded);
        let inputs =
            operands.iter().map(|x| x.exact_input().or_else(|| enclosed(*x).map(Input::Enclosed)));
        let is_one_number = Self::integer(1, precision).to_ball().is_some();
        match inputs.collect::<Option<SmallVec<[_; 2]>>>().filter(|_| is_one_number) {
            Some(inputs) => Self::of_ball(&kernel(&inputs, Self::bits(precision)), precision),
            None => Self::whole_line(precision),
        }
    }

    /// Σ Wₖ / ((2k + 1)² + self). The small terms come first, while the sum is short.
    #[inline(always)]
    fn partial_fractions(self, weights: &Weights, precision: Self::Precision) -> Self {
        let fractions = weights.balls.iter().enumerate().rev().map(|(k, weight)| {
            let node = Self::integer((2 * k as u32 + 1).pow(2), precision);
            Self::of_ball(weight, precision) / (node + self.clone())
        });
        fractions.reduce(Self::add).expect("there are weights")
    }

    /// An estimate of a polynomial, from its constant coefficient on, and no enclosure.
    #[inline(always)]
    fn about_polynomial(self, coefficients: &[f64], precision: Self::Precision) -> Self {
        let x = self.to_ball().map_or(0.0, |x| x.inner_bound());
        let sum = coefficients.iter().rev().fold(0.0, |sum, c| sum * x + c);
        Self::of_ball(&Ball::exact((sum * (1u64 << 50) as f64) as i64, 64).shifted(-50), precision)
    }

    /// No enclosure is exactly at a pole of the tangent, but an exact value can be.
    #[inline(always)]
    fn cot(self, precision: Self::Precision) -> Self {
        self.tan().reciprocal(precision)
    }

    #[inline(always)]
    fn square(self) -> Self {
        self.clone() * self
    }

    /// xʸ, for x > 0 or y an integer.
    #[inline(always)]
    fn pow<'a>(x: Self::Operand<'a>, y: Self::Operand<'a>, precision: Self::Precision) -> Self {
        let logarithm = Self::decimal(x.abs(), precision).ln();
        (Self::decimal(y, precision) * logarithm).exp().negated_if(x.power_is_negative(y))
    }

    /// Marks a value that is defined only if n is an integer. After a plan, that is known already.
    #[inline(always)]
    fn requiring_integer(self, _n: Self::Operand<'_>) -> Self {
        self
    }

    /// Likewise, for a value that needs n to be odd wherever the `condition` holds.
    #[inline(always)]
    fn requiring_odd(self, _n: Self::Operand<'_>, _condition: Self::Flag) -> Self {
        self
    }

    /// eˣ − 1. Near zero, only the Balls stage keeps the relative error of x.
    #[inline(always)]
    fn expm1(self, precision: Self::Precision) -> Self {
        self.exp() - Self::integer(1, precision)
    }

    /// ln(1 + x), likewise.
    #[inline(always)]
    fn ln1p(self, precision: Self::Precision) -> Self {
        (Self::integer(1, precision) + self).ln()
    }

    #[inline(always)]
    fn reciprocal(self, precision: Self::Precision) -> Self {
        Self::integer(1, precision) / self
    }

    #[inline(always)]
    fn over_pi(self, precision: Self::Precision) -> Self {
        (self * Self::constant(Constant::TwoOverPi, precision)).scaled(-1)
    }
}
