//! Exposes enclosures, so that tests can measure true errors against claimed ones.

use dashu_int::ops::UnsignedAbs;
use dashu_int::{IBig, UBig};

use crate::balls::{Ball, Verdict};
use crate::enclosure::Enclosure;
use crate::function::Formula;
use crate::limbs::{Approx, Fraction, with_limbs};
use crate::pipeline::{self, enclose_in_limbs};
use crate::table::{self, Visitor};
use crate::{Error, Function, Group, Mode, Operand, Rounded, Stage, Target};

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

/// A formula's code, with its type erased.
#[derive(Clone, Copy)]
pub struct Probed {
    /// The enclosure, for operands in the domain.
    pub enclose: fn(&[Operand], Arithmetic) -> Interval,
    /// The result if that one enclosure decides it, and otherwise [`Error::Undecided`].
    pub attempt: fn(&[Operand], Target, Mode, Arithmetic) -> Result<Rounded, Error>,
}

fn enclose<F: Formula>(x: &[Operand], arithmetic: Arithmetic) -> Interval {
    match arithmetic {
        Arithmetic::Limbs(limbs) => with_limbs!(limbs, N => enclose_in_limbs::<F, N>(x).into()),
        Arithmetic::Balls { bits } => F::enclose::<Ball>(x, bits).into(),
    }
}

fn attempt<F: Formula>(
    x: &[Operand],
    target: Target,
    mode: Mode,
    arithmetic: Arithmetic,
) -> Result<Rounded, Error> {
    match arithmetic {
        Arithmetic::Limbs(limbs) => {
            pipeline::attempt::<F>(limbs, x, target, mode, &|| Err(Error::Undecided))
        }
        Arithmetic::Balls { bits } => match F::enclose::<Ball>(x, bits).split(target)? {
            Verdict::Decided(split) => Ok(split.round_to(target, mode, Stage::Balls)),
            Verdict::Open(_) => Err(Error::Undecided),
        },
    }
}

struct Search<'a> {
    name: &'a str,
    operands: usize,
    found: Option<Probed>,
}

impl Visitor for Search<'_> {
    fn function<F: Function>(&mut self, _: Group) {}

    fn formula<F: Formula>(&mut self, _: Group) {
        let info = <F as Formula>::INFO;
        if info.name == self.name && info.operands.len() == self.operands {
            self.found = Some(Probed { enclose: enclose::<F>, attempt: attempt::<F> });
        }
    }
}

/// The formula of that name and number of operands.
pub fn formula(name: &str, operands: usize) -> Option<Probed> {
    let mut search = Search { name, operands, found: None };
    table::visit(&mut search);
    search.found
}
