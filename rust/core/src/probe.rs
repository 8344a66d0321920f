//! Exposes enclosures, so that tests can measure true errors against claimed ones.

use dashu_int::ops::UnsignedAbs;
use dashu_int::{IBig, UBig};

use crate::balls::Ball;
use crate::enclosure::Enclosure;
use crate::function::Formula;
use crate::limbs::{Approx, Fraction, with_limbs};
use crate::pipeline::enclose_in_limbs;
use crate::table::{self, Visitor};
use crate::{Function, Group, Operand};

pub use crate::limbs::MAX_LIMBS;

#[derive(Clone, Copy, Debug)]
pub enum Arithmetic {
    /// From 1 to [`MAX_LIMBS`].
    Limbs(usize),
    Balls {
        bits: usize,
    },
}

/// (`mid` ± `radius`) · 2^`exponent`. The radius of the whole line is infinite.
#[derive(Clone, Debug)]
pub struct Interval {
    pub mid: IBig,
    pub radius: f64,
    pub exponent: i128,
}

impl<const N: usize> From<Approx<N>> for Interval {
    #[inline(never)]
    fn from(x: Approx<N>) -> Self {
        let magnitude = IBig::from(UBig::from_words(&x.mantissa.0));
        Self {
            mid: if x.negative { -magnitude } else { magnitude },
            radius: if x.radius.is_nan() { f64::INFINITY } else { x.radius },
            exponent: i128::from(x.exponent) - 64 * N as i128,
        }
    }
}

impl From<Ball> for Interval {
    #[inline(never)]
    fn from(x: Ball) -> Self {
        let radius = if x.bounded { x.radius.to_f64().value() } else { f64::INFINITY };
        Self { mid: x.mid, radius, exponent: x.exponent }
    }
}

impl Interval {
    /// `None` if the midpoint is longer than N limbs.
    fn approx<const N: usize>(&self) -> Option<Approx<N>> {
        let magnitude = (&self.mid).unsigned_abs();
        let limbs = Some(magnitude.as_words()).filter(|limbs| limbs.len() <= N)?;
        let fraction = Fraction::from_fn(|i| limbs.get(i).copied().unwrap_or(0));
        let exponent = i64::try_from(self.exponent).ok()? + 64 * N as i64;
        Some(Approx::normalising(self.mid < IBig::ZERO, fraction, exponent, self.radius))
    }

    fn ball(&self, bits: usize) -> Option<Ball> {
        Some(Ball::new(self.mid.clone(), (self.radius as u64).into(), self.exponent, bits))
    }
}

fn apply<E: Enclosure>(name: &str, operands: impl Iterator<Item = Option<E>>) -> Option<E> {
    let operands = operands.collect::<Option<Vec<E>>>()?;
    let (x, y) = (operands.first()?.clone(), operands.get(1).cloned());
    Some(match name {
        "add" => x + y?,
        "sub" => x - y?,
        "mul" => x * y?,
        "div" => x / y?,
        "angle" => E::angle(x, y?),
        "sqrt" => x.sqrt(),
        "cbrt" => x.cbrt(),
        "exp" => x.exp(),
        "exp2" => x.exp2(),
        "ln" => x.ln(),
        "sin" => x.sin(),
        "cos" => x.cos(),
        _ => return None,
    })
}

/// One operation of the enclosures, on binary operands.
pub fn kernel(name: &str, operands: &[Interval], arithmetic: Arithmetic) -> Option<Interval> {
    match arithmetic {
        Arithmetic::Limbs(limbs) => with_limbs!(limbs, N => {
            apply(name, operands.iter().map(Interval::approx::<N>)).map(Interval::from)
        }),
        Arithmetic::Balls { bits } => {
            apply(name, operands.iter().map(|x| x.ball(bits))).map(Interval::from)
        }
    }
}

struct Search<'a> {
    name: &'a str,
    operands: &'a [Operand<'a>],
    arithmetic: Arithmetic,
    found: Option<Interval>,
}

impl Visitor for Search<'_> {
    fn function<F: Function>(&mut self, _: Group) {}

    fn formula<F: Formula>(&mut self, _: Group) {
        let (info, x) = (<F as Formula>::INFO, self.operands);
        if info.name == self.name && info.operands.len() == x.len() {
            self.found = Some(match self.arithmetic {
                Arithmetic::Limbs(limbs) => {
                    with_limbs!(limbs, N => enclose_in_limbs::<F, N>(x).into())
                }
                Arithmetic::Balls { bits } => F::enclose::<Ball>(x, bits).into(),
            });
        }
    }
}

/// A function's whole formula, on decimal operands in its domain.
pub fn formula(name: &str, operands: &[Operand], arithmetic: Arithmetic) -> Option<Interval> {
    let mut search = Search { name, operands, arithmetic, found: None };
    table::visit(&mut search);
    search.found
}
