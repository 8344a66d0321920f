//! An [`Enclosure`] whose operands are enclosures too, so that every function runs on them as it is.

use std::ops::{Add, Div, Mul, Neg, Sub};

use super::composable::Composable;
use super::ratio::Ratio;
use crate::interval::{Argument, Ball, Constant, Enclosure, Input, Weights};
use crate::number::Operand;
use crate::stages::lanes::{Flags, Rows, set_bits};

/// Where the exact value of a step can be found, if it can.
#[derive(Clone, Copy)]
pub enum Exactness<'a> {
    Unknown,
    Operand(Operand<'a>),
    Ratio(&'a Ratio),
    Rows(&'a Rows<'a>),
}

/// The result of an earlier step, as an operand.
pub struct Computed<'a, E> {
    value: &'a E,
    exactness: Exactness<'a>,
    /// Whether `value` is the negative of what `exactness` gives.
    is_negated_input: bool,
    /// Applied to `value`, in this order.
    absolute: bool,
    negated: bool,
}

impl<E> Clone for Computed<'_, E> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<E> Copy for Computed<'_, E> {}

impl<'a, E: Composable> Computed<'a, E> {
    #[inline(always)]
    pub fn new(value: &'a E, exactness: Exactness<'a>, is_negated_input: bool) -> Self {
        Self { value, exactness, is_negated_input, absolute: false, negated: false }
    }

    #[inline(always)]
    pub fn exact(self, row: usize) -> Option<Ratio> {
        let input = match self.exactness {
            Exactness::Unknown => return None,
            Exactness::Operand(x) => Ratio::of(x)?,
            Exactness::Ratio(&x) => x,
            Exactness::Rows(rows) => Ratio::of_factor(rows.factor(row)?)?,
        };
        let value =
            if self.absolute { input.abs() } else { input.negated_if(self.is_negated_input) };
        Some(value.negated_if(self.negated))
    }

    /// The exact value, if it is the same in every row.
    #[inline(always)]
    fn uniform(self) -> Option<Ratio> {
        if matches!(self.exactness, Exactness::Rows(_)) { None } else { self.exact(0) }
    }

    /// The same, if it is a short integer.
    #[inline(always)]
    fn uniform_integer(self) -> Option<i128> {
        match self.exactness {
            Exactness::Unknown => None,
            Exactness::Operand(Operand { negative, limbs: &[magnitude], exponent: 0 }) => {
                let flips = (!self.absolute && negative != self.is_negated_input) != self.negated;
                Some(if flips { -i128::from(magnitude) } else { magnitude.into() })
            }
            _ => self.uniform()?.integer(),
        }
    }

    /// Among those `rows`. The answer is unknown unless the value is known to be an integer.
    fn is_odd(self, rows: u64) -> Flags {
        let mut flags = Flags { set: 0, unknown: 0 };
        let mut mark = |rows: u64, row: usize| match self.exact(row).and_then(Ratio::integer) {
            Some(n) => flags.set |= if n & 1 == 1 { rows } else { 0 },
            None => flags.unknown |= rows,
        };
        match self.exactness {
            Exactness::Rows(_) => set_bits(rows).for_each(|row| mark(1 << row, row)),
            _ if rows != 0 => mark(rows, 0),
            _ => {}
        }
        flags
    }

    #[inline(always)]
    fn enclosure(self) -> E {
        let value = if self.absolute { self.value.clone().absolute() } else { self.value.clone() };
        if self.negated { -value } else { value }
    }
}

/// The sign of an operand is taken from its midpoint. A function may rely on that only through an
/// identity that holds on both sides of zero, such as f(−x) = −f(x).
impl<E: Composable> Argument for Computed<'_, E> {
    type Flag = Flags;

    #[inline(always)]
    fn abs(self) -> Self {
        Self { absolute: true, negated: false, ..self }
    }

    #[inline(always)]
    fn negated(self) -> Self {
        Self { negated: !self.negated, ..self }
    }

    #[inline(always)]
    fn is_negative(self) -> Flags {
        let negative = if self.absolute { 0 } else { self.value.signs().negative_midpoint };
        Flags { set: if self.negated { E::ROWS & !negative } else { negative }, unknown: 0 }
    }

    #[inline(always)]
    fn power_is_negative(self, exponent: Self) -> Flags {
        exponent.is_odd(self.is_negative().set)
    }

    fn is_unit(self) -> bool {
        self.uniform_integer().is_some_and(|n| n.abs() == 1)
    }

    fn estimate(self) -> f64 {
        let value = if self.absolute { self.value.estimate().abs() } else { self.value.estimate() };
        if self.negated { -value } else { value }
    }

    fn exact_input(&self) -> Option<Input<'_>> {
        let Exactness::Operand(x) = self.exactness else {
            return Some(Input::Enclosed(Ball::exact(self.uniform_integer()?, 128)));
        };
        let negative = (!self.absolute && x.negative != self.is_negated_input) != self.negated;
        Some(Input::Exact(x.with_sign(negative)))
    }
}

#[derive(Clone)]
pub struct Composed<E>(pub E);

/// Out of line, so that the code of a function is only a few calls.
macro_rules! forward {
    ($($name:ident($($argument:tt)*) = $body:expr;)+) => {$(
        #[inline(never)]
        fn $name($($argument)*) -> Self {
            Self($body)
        }
    )+};
}

impl<E: Composable> Add for Composed<E> {
    type Output = Self;

    forward! { add(self, other: Self) = self.0.plus(&other.0); }
}

impl<E: Composable> Sub for Composed<E> {
    type Output = Self;

    forward! { sub(self, other: Self) = self.0.minus(&other.0); }
}

impl<E: Composable> Mul for Composed<E> {
    type Output = Self;

    forward! { mul(self, other: Self) = self.0.times(&other.0); }
}

impl<E: Composable> Div for Composed<E> {
    type Output = Self;

    forward! { div(self, other: Self) = self.0.over(&other.0); }
}

impl<E: Composable> Neg for Composed<E> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl<E: Composable> Enclosure for Composed<E> {
    type Precision = E::Precision;
    type Flag = Flags;
    type Operand<'a> = Computed<'a, E>;

    #[inline(always)]
    fn decimal(x: Computed<E>, _: E::Precision) -> Self {
        Self(x.enclosure())
    }

    #[inline(always)]
    fn bits(precision: E::Precision) -> usize {
        E::bits(precision)
    }

    fn to_ball(&self) -> Option<Ball> {
        self.0.to_ball()
    }

    fn midpoint_is_negative(&self) -> Flags {
        Flags { set: self.0.signs().negative_midpoint, unknown: 0 }
    }

    #[inline(always)]
    fn negated_if(self, flags: Flags) -> Self {
        Self(self.0.negated_in(flags.set).whole_line_in(flags.unknown))
    }

    #[inline(always)]
    fn scaled(self, twos: i32) -> Self {
        Self(self.0.scaled(twos))
    }

    forward! {
        integer(n: u32, precision: E::Precision) = E::integer(n, precision);
        constant(constant: Constant, precision: E::Precision) = E::constant(constant, precision);
        of_ball(x: &Ball, precision: E::Precision) = E::of_ball(x, precision);
        whole_line(precision: E::Precision) = E::whole_line(precision);
        give_or_take(self, bound: Self) = self.0.give_or_take(bound.0);
        centre(self) = self.0.centre();
        replaced_if(self, flags: Flags, other: Self) = self.0.replaced_in(flags.set, &other.0).whole_line_in(flags.unknown);
        partial_fractions(self, weights: &Weights, precision: E::Precision) = self.0.partial_fractions(weights, precision);
        about_polynomial(self, coefficients: &[f64], precision: E::Precision) = self.0.about_polynomial(coefficients, precision);
        square(self) = self.0.square();
        sqrt(self) = self.0.sqrt();
        cbrt(self) = self.0.cbrt();
        exp(self) = self.0.true_exp();
        exp2(self) = self.0.true_exp2();
        ln(self) = self.0.ln();
        ln1p(self, precision: E::Precision) = self.0.ln1p(precision);
        sin(self) = self.0.sin();
        cos(self) = self.0.cos();
        tan(self) = self.0.tan();
        requiring_integer(self, n: Computed<E>) = self.0.whole_line_in(n.is_odd(E::ROWS).unknown);
        requiring_odd(self, n: Computed<E>, condition: Flags) =
            self.0.whole_line_in(condition.set & !n.is_odd(condition.set).set);
    }

    #[inline(never)]
    fn expm1(self, precision: E::Precision) -> Self {
        // Far below zero, the stage's own `expm1` would clamp or give up.
        if E::ROWS == 1 && self.0.estimate().abs() < 1.0 {
            return Self(self.0.expm1(precision));
        }
        self.exp() - Self::integer(1, precision)
    }

    /// Unless x is positive, a y that may have either sign straddles the branch cut.
    #[inline(never)]
    fn angle(y: Self, x: Self) -> Self {
        let is_clear = y.0.signs().positive() | x.0.signs().positive();
        Self(E::angle(y.0, x.0).whole_line_in(E::ROWS & !is_clear))
    }

    #[inline(never)]
    fn pow<'a>(x: Self::Operand<'a>, y: Self::Operand<'a>, precision: E::Precision) -> Self {
        let one = || E::integer(1, precision);
        Self(match y.uniform_integer().filter(|n| n.unsigned_abs() <= E::SHORT_POWER.into()) {
            Some(0) => one().whole_line_in(E::ROWS & !x.value.signs().bounded),
            Some(n @ 1..) => x.enclosure().power(n as u32),
            Some(n) => one().over(&x.enclosure().power(-n as u32)),
            None => {
                let negative = x.is_negative().set;
                let logarithm = Self(x.enclosure().negated_in(negative)).ln().0;
                let magnitude = match y.absolute || y.negated {
                    true => logarithm.true_exp_of_product(&y.enclosure()),
                    false => logarithm.true_exp_of_product(y.value),
                };
                return Self(magnitude).negated_if(y.is_odd(negative));
            }
        })
    }
}
