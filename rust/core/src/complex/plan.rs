//! Where each part of a result comes from.

use std::ops::Neg;

use super::formula::Formula;
use super::operand::{Complex, Coordinate};
use super::search::Search;
use super::total::{Quotient, Total};
use crate::evaluation::{Erased, Function};
use crate::functions::erased;
use crate::functions::inverse_circular::atan2::Atan2;
use crate::number::Number;

pub enum Source {
    Zero,
    Infinity,
    /// An infinity that signals a division by zero.
    Pole,
    Nan,
    Rational(Box<Quotient>),
    /// A real function, with its operands.
    Call(&'static Erased, Box<[Number]>),
    /// The first or the second output of the plan's formula.
    Output(usize),
}

pub struct Part {
    pub source: Source,
    pub is_negated: bool,
}

impl Part {
    pub const ZERO: Self = Self::of(Source::Zero);
    pub const INFINITY: Self = Self::of(Source::Infinity);
    pub const POLE: Self = Self::of(Source::Pole);
    pub const NAN: Self = Self::of(Source::Nan);
    pub const REAL_OUTPUT: Self = Self::of(Source::Output(0));
    pub const IMAGINARY_OUTPUT: Self = Self::of(Source::Output(1));

    const fn of(source: Source) -> Self {
        Self { source, is_negated: false }
    }

    /// For a double that is a zero, an infinity or a NaN.
    pub fn special(x: f64) -> Self {
        match x {
            _ if x.is_nan() => Self::NAN,
            0.0 => Self::ZERO.negated_if(x.is_sign_negative()),
            _ => Self::INFINITY.negated_if(x < 0.0),
        }
    }

    #[inline(never)]
    pub fn quotient(above: Total, below: Option<Total>) -> Self {
        let special = above.special().map(Self::special);
        special.unwrap_or_else(|| Self::of(Source::Rational(Box::new(Quotient { above, below }))))
    }

    /// The number itself, rounded.
    #[inline(never)]
    pub fn exactly(x: Coordinate) -> Self {
        Self::quotient(Total::of(x), None)
    }

    #[inline(never)]
    fn calling(function: &'static Erased, operands: &[Coordinate]) -> Self {
        Self::of(Source::Call(function, operands.iter().map(|x| x.numerator()).collect()))
    }

    /// A real function, with its quick ways to exact cases. It takes no fraction, so one of those is
    /// left to the `output` of the formula, which has the same value.
    #[inline(always)]
    pub fn call<F: Function>(operands: &[Coordinate], output: Self) -> Self {
        match operands.iter().any(|x| x.is_fraction()) {
            true => output,
            false => Self::calling(erased::<F>(), operands),
        }
    }

    /// The angle of a point. A fraction is on an axis, where its denominator changes nothing.
    pub fn angle(y: Coordinate, x: Coordinate) -> Self {
        Self::calling(erased::<Atan2>(), &[y, x])
    }

    pub fn right_angle() -> Self {
        Self::angle(Coordinate::ONE, Coordinate::ZERO)
    }

    #[inline(always)]
    pub fn negated_if(self, negate: bool) -> Self {
        Self { is_negated: self.is_negated != negate, ..self }
    }

    /// Times the sign of x.
    #[inline(always)]
    pub fn signed_as(self, x: Coordinate) -> Self {
        self.negated_if(x.negative)
    }

    /// A NaN if x is one.
    pub fn unless_nan(self, x: Coordinate) -> Self {
        if x.is_nan() { Self::NAN } else { self }
    }
}

impl Neg for Part {
    type Output = Self;

    fn neg(self) -> Self {
        self.negated_if(true)
    }
}

pub struct Plan<'a> {
    pub(crate) parts: [Part; 2],
    pub(crate) search: Option<Search<'a>>,
}

impl<'a> Plan<'a> {
    pub(super) const NAN: Self = Self::known(Part::NAN, Part::NAN);

    /// For parts that need no formula.
    pub(super) const fn known(re: Part, im: Part) -> Self {
        Self { parts: [re, im], search: None }
    }

    #[inline(always)]
    pub(super) fn unary<F: Formula>(z: Complex<'a>, re: Part, im: Part) -> Self {
        Self::binary::<F>(z, Complex::ZERO, re, im)
    }

    #[inline(always)]
    pub(super) fn binary<F: Formula>(z: Complex<'a>, w: Complex<'a>, re: Part, im: Part) -> Self {
        Self { parts: [re, im], search: Some(Search::new::<F>([z, w])) }
    }

    /// The mirror image in the diagonal, which makes sinh of sin, and so for every odd function.
    #[inline(always)]
    pub(super) fn swapped(mut self) -> Self {
        self.parts.swap(0, 1);
        self
    }

    /// For finite operands, whose infinite result is a division by zero.
    pub(super) fn with_poles(mut self) -> Self {
        for part in self.parts.iter_mut().filter(|part| matches!(part.source, Source::Infinity)) {
            part.source = Source::Pole;
        }
        self
    }

    #[inline(always)]
    pub(super) fn negating(mut self, re: bool, im: bool) -> Self {
        self.parts[0].is_negated ^= re;
        self.parts[1].is_negated ^= im;
        self
    }
}
