//! Exact values as an [`Enclosure`]. A function's own `enclose` then rewrites it in terms of
//! logarithms, exponentials, roots and sines, so the algebra needs no rule for each function.

use std::cell::RefCell;
use std::ops::{Add, Div, Mul, Neg, Sub};

use dashu_ratio::RBig;

use super::polynomial::Value;
use super::state::{Algebra, FIRST_BITS, Stop};
use crate::definition::Definition;
use crate::functions::{Selector, select};
use crate::interval::{Argument, Ball, Constant, Enclosure};
use crate::support::{DIGIT_LIMIT, Error};

type Shared<'a> = &'a RefCell<&'a mut Algebra>;

#[derive(Clone)]
struct Symbol<'a> {
    algebra: Shared<'a>,
    value: Result<Value, Stop>,
}

impl<'a> Symbol<'a> {
    fn new(algebra: Shared<'a>, make: impl FnOnce(&mut Algebra) -> Result<Value, Stop>) -> Self {
        Self { algebra, value: make(&mut algebra.borrow_mut()) }
    }

    fn map(self, apply: impl FnOnce(&mut Algebra, &Value) -> Result<Value, Stop>) -> Self {
        Self::new(self.algebra, |algebra| apply(algebra, &self.value?))
    }

    fn zip(
        self,
        other: Self,
        apply: impl FnOnce(&mut Algebra, &Value, &Value) -> Result<Value, Stop>,
    ) -> Self {
        self.map(|algebra, x| apply(algebra, x, &other.value?))
    }
}

#[derive(Clone, Copy)]
struct Operand<'a> {
    algebra: Shared<'a>,
    value: &'a Value,
    /// Applied in this order.
    absolute: bool,
    negated: bool,
}

impl<'a> Operand<'a> {
    /// An undecided sign counts as positive. Functions use signs only through identities that hold
    /// on both sides of zero.
    fn value_is_negative(self) -> Result<bool, Stop> {
        Ok(self.algebra.borrow_mut().sign_if_known(self.value)?.is_some_and(|sign| sign.is_lt()))
    }

    fn symbol(self) -> Symbol<'a> {
        let flips = if self.absolute { self.value_is_negative() } else { Ok(false) };
        Symbol {
            algebra: self.algebra,
            value: flips.map(|flips| self.value.negated_if(flips != self.negated)),
        }
    }

    /// Whether it is odd. It is outside the domain if it is no integer.
    fn is_odd(self) -> Result<bool, Stop> {
        Ok(self.algebra.borrow_mut().parity(self.value)?.ok_or(Error::Domain)?)
    }
}

impl Argument for Operand<'_> {
    type Flag = Result<bool, Stop>;

    fn abs(self) -> Self {
        Self { absolute: true, negated: false, ..self }
    }

    fn negated(self) -> Self {
        Self { negated: !self.negated, ..self }
    }

    fn is_negative(self) -> Self::Flag {
        Ok((!self.absolute && self.value_is_negative()?) != self.negated)
    }

    fn power_is_negative(self, exponent: Self) -> Self::Flag {
        Ok(self.is_negative()? && exponent.is_odd()?)
    }

    fn is_unit(self) -> bool {
        false
    }

    fn estimate(self) -> f64 {
        0.0
    }
}

macro_rules! operators {
    ($($operator:ident $method:ident = $apply:expr;)+) => {$(
        impl $operator for Symbol<'_> {
            type Output = Self;

            #[inline(never)]
            fn $method(self, other: Self) -> Self {
                self.zip(other, $apply)
            }
        }
    )+};
}

operators! {
    Add add = |algebra, x, y| Ok(algebra.add(x, y));
    Sub sub = |algebra, x, y| Ok(algebra.sub(x, y));
    Mul mul = |algebra, x, y| Ok(algebra.mul(x, y));
    Div div = Algebra::checked_div;
}

impl Neg for Symbol<'_> {
    type Output = Self;

    fn neg(self) -> Self {
        self.negated_if(Ok(true))
    }
}

impl<'a> Enclosure for Symbol<'a> {
    type Precision = Shared<'a>;
    type Flag = Result<bool, Stop>;
    type Operand<'b> = Operand<'a>;

    fn decimal(x: Operand<'a>, _: Shared<'a>) -> Self {
        x.symbol()
    }

    fn integer(n: u32, algebra: Shared<'a>) -> Self {
        Self { algebra, value: Ok(RBig::from(n).into()) }
    }

    fn constant(constant: Constant, algebra: Shared<'a>) -> Self {
        let integer = |n| Self::integer(n, algebra);
        let pi = || Self::new(algebra, |algebra| Ok(algebra.pi_times(&RBig::ONE)));
        match constant {
            Constant::Pi => pi(),
            Constant::E => integer(1).exp(),
            Constant::Ln2 => integer(2).ln(),
            Constant::Ln10 => integer(10).ln(),
            Constant::Log2E => integer(1) / integer(2).ln(),
            Constant::Log10E => integer(1) / integer(10).ln(),
            Constant::TwoOverPi => integer(2) / pi(),
            Constant::DegreesPerRadian => integer(180) / pi(),
            Constant::RadiansPerDegree => pi() / integer(180),
            Constant::RootHalf => integer(2).sqrt().scaled(-1),
            Constant::TwoOverRootPi => integer(2) / pi().sqrt(),
        }
    }

    /// A table's entry has no exact value.
    fn of_ball(_: &Ball, algebra: Shared<'a>) -> Self {
        Self { algebra, value: Err(Algebra::undecided(None, FIRST_BITS)) }
    }

    fn bits(_: Shared<'a>) -> usize {
        FIRST_BITS
    }

    fn scaled(self, twos: i32) -> Self {
        self.map(|_, x| Ok(x.scaled(&RBig::from(2u8).pow(twos as isize))))
    }

    fn negated_if(self, negate: Self::Flag) -> Self {
        self.map(|_, x| Ok(x.negated_if(negate?)))
    }

    fn midpoint_is_negative(&self) -> Self::Flag {
        Ok(self.algebra.borrow_mut().sign(&self.value.clone()?)?.is_lt())
    }

    fn replaced_if(self, replace: Self::Flag, other: Self) -> Self {
        Self {
            algebra: self.algebra,
            value: replace.and_then(|replace| if replace { other.value } else { self.value }),
        }
    }

    /// A remainder has no exact value.
    fn give_or_take(self, _: Self) -> Self {
        Self::of_ball(&Ball::unbounded(FIRST_BITS), self.algebra)
    }

    fn centre(self) -> Self {
        self
    }

    fn sqrt(self) -> Self {
        self.map(Algebra::sqrt)
    }

    fn cbrt(self) -> Self {
        self.map(|algebra, x| algebra.rational_power(x, &RBig::from_parts(1.into(), 3u8.into())))
    }

    fn exp(self) -> Self {
        self.map(Algebra::exp)
    }

    fn exp2(self) -> Self {
        let ln2 = Self::constant(Constant::Ln2, self.algebra);
        (self * ln2).exp()
    }

    fn ln(self) -> Self {
        self.map(Algebra::ln)
    }

    fn sin(self) -> Self {
        self.map(Algebra::sin)
    }

    fn cos(self) -> Self {
        self.map(Algebra::cos)
    }

    fn tan(self) -> Self {
        self.clone().sin() / self.cos()
    }

    fn cot(self, _: Shared<'a>) -> Self {
        self.clone().cos() / self.sin()
    }

    fn angle(y: Self, x: Self) -> Self {
        y.zip(x, Algebra::angle)
    }

    fn pow<'b>(x: Self::Operand<'b>, y: Self::Operand<'b>, _: Shared<'a>) -> Self {
        x.symbol().zip(y.symbol(), Algebra::pow)
    }

    fn requiring_integer(self, n: Operand<'a>) -> Self {
        Self { algebra: self.algebra, value: n.is_odd().and(self.value) }
    }

    fn requiring_odd(self, n: Operand<'a>, condition: Self::Flag) -> Self {
        let check = || if condition? && !n.is_odd()? { Err(Error::Domain.into()) } else { Ok(()) };
        Self { algebra: self.algebra, value: check().and(self.value) }
    }
}

struct Rewrite<'a>(&'a [Operand<'a>], Shared<'a>);

impl Selector for Rewrite<'_> {
    type Output = Option<Result<Value, Stop>>;

    fn with<F: Definition>(self) -> Self::Output {
        // The costly functions are sums over tables.
        if const { F::INFO.digit_limit < DIGIT_LIMIT } {
            return None;
        }
        Some(F::enclose::<Symbol>(self.0, self.1).value)
    }
}

/// The function of the table with that index, unless it cannot be rewritten.
pub fn rewrite(
    algebra: &mut Algebra,
    index: u16,
    operands: &[Value],
) -> Option<Result<Value, Stop>> {
    let algebra = &RefCell::new(algebra);
    let operand = |value| Operand { algebra, value, absolute: false, negated: false };
    select(index, Rewrite(&operands.iter().map(operand).collect::<Vec<_>>(), algebra))?
}
