//! Exposes the enclosures of Limbs, Wide and Balls.

use dashu_int::ops::UnsignedAbs;
use dashu_int::{IBig, UBig};

use super::operation::apply;
use crate::definition::{Definition, Group};
use crate::evaluation::Function;
use crate::evaluation::attempts::{self, enclose_in_limbs, enclose_wide};
use crate::formula::{Composable, call_on_enclosures, index_of};
use crate::functions::{self, Visitor};
use crate::interval::{Ball, Verdict};
use crate::number::Operand;
use crate::rounding::{Mode, Rounded, Stage, Target};
use crate::stages::limbs::{Approx, Fraction, with_limbs};
use crate::stages::wide::{Wide, with_capacity};
use crate::support::Error;

#[derive(Clone, Copy, Debug)]
pub enum Arithmetic {
    /// From 1 to `MAX_LIMBS`.
    Limbs(usize),
    /// From 2 to `MAX_WIDE_LIMBS`.
    Wide(usize),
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
        Self::of_fraction(x.is_negative(), &x.mantissa.0, x.exponent, x.radius)
    }
}

impl<const C: usize> From<Wide<C>> for Interval {
    #[inline(never)]
    fn from(x: Wide<C>) -> Self {
        Self::of_fraction(x.negative, x.mantissa(), x.exponent, x.radius)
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
    fn of_fraction(negative: bool, limbs: &[u64], exponent: i64, radius: f64) -> Self {
        let magnitude = IBig::from(UBig::from_words(limbs));
        Self {
            mid: if negative { -magnitude } else { magnitude },
            radius: if radius.is_nan() { f64::INFINITY } else { radius },
            exponent: i128::from(exponent) - 64 * limbs.len() as i128,
        }
    }

    /// A short midpoint stays short, as after a cancellation.
    fn wide<const C: usize>(&self, precision: usize) -> Option<Wide<C>> {
        let mut limbs = self.mid.as_sign_words().1.to_vec();
        limbs.resize(limbs.len().max(2), 0);
        let exponent = i64::try_from(self.exponent).ok()? + 64 * limbs.len() as i64;
        Some(Wide::new(self.mid < IBig::ZERO, &limbs, exponent, self.radius, precision))
    }

    /// `None` if the midpoint is longer than N limbs.
    fn approx<const N: usize>(&self) -> Option<Approx<N>> {
        let magnitude = (&self.mid).unsigned_abs();
        let limbs = Some(magnitude.as_words()).filter(|limbs| limbs.len() <= N)?;
        let fraction = Fraction::from_fn(|i| limbs.get(i).copied().unwrap_or(0));
        let exponent = i64::try_from(self.exponent).ok()? + 64 * N as i64;
        Some(Approx::normalising(self.mid < IBig::ZERO, fraction, exponent, self.radius))
    }

    fn ball(&self, bits: usize) -> Option<Ball> {
        Some(Ball::new(self.mid.clone(), self.radius.ceil().try_into().ok()?, self.exponent, bits))
    }
}

/// One operation of the enclosures, on binary operands.
pub fn kernel(name: &str, operands: &[Interval], arithmetic: Arithmetic) -> Option<Interval> {
    match arithmetic {
        Arithmetic::Limbs(limbs) => with_limbs!(limbs, N => {
            apply(name, operands.iter().map(Interval::approx::<N>)).map(Interval::from)
        }),
        Arithmetic::Wide(limbs) => with_capacity!(limbs, C => {
            apply(name, operands.iter().map(|x| x.wide::<C>(limbs))).map(Interval::from)
        }),
        Arithmetic::Balls { bits } => {
            apply(name, operands.iter().map(|x| x.ball(bits))).map(Interval::from)
        }
    }
}

/// A function as a step of a formula. The stage is one that formulas use.
pub fn step(name: &str, operands: &[Interval], arithmetic: Arithmetic) -> Option<Interval> {
    fn run<E: Composable + Into<Interval>>(
        (index, operands): (u16, &[Interval]),
        convert: impl Fn(&Interval) -> Option<E>,
        precision: E::Precision,
    ) -> Option<Interval> {
        let operands = operands.iter().map(convert).collect::<Option<Vec<_>>>()?;
        Some(call_on_enclosures(index, &operands, precision).into())
    }
    let call = (index_of(name)?, operands);
    match arithmetic {
        Arithmetic::Limbs(1) => run(call, Interval::approx::<1>, ()),
        Arithmetic::Limbs(2) => run(call, Interval::approx::<2>, ()),
        Arithmetic::Limbs(8) => run(call, Interval::approx::<8>, ()),
        Arithmetic::Wide(limbs @ ..26) => run(call, |x| x.wide::<26>(limbs), limbs),
        Arithmetic::Balls { bits } => run(call, |x| x.ball(bits), bits),
        _ => None,
    }
}

/// A function's code, with its type erased.
#[derive(Clone, Copy)]
pub struct Probed {
    /// The enclosure, for operands in the domain.
    pub enclose: fn(&[Operand], Arithmetic) -> Interval,
    /// The result if that one enclosure decides it, and otherwise [`Error::Undecided`].
    pub attempt: fn(&[Operand], Target, Mode, Arithmetic) -> Result<Rounded, Error>,
}

fn enclose<F: Definition>(x: &[Operand], arithmetic: Arithmetic) -> Interval {
    match arithmetic {
        Arithmetic::Limbs(limbs) => with_limbs!(limbs, N => enclose_in_limbs::<F, N>(x).into()),
        Arithmetic::Wide(limbs) => {
            with_capacity!(limbs, C => enclose_wide::<F, C>(x, limbs).into())
        }
        Arithmetic::Balls { bits } => F::enclose::<Ball>(x, bits).into(),
    }
}

fn attempt<F: Definition>(
    x: &[Operand],
    target: Target,
    mode: Mode,
    arithmetic: Arithmetic,
) -> Result<Rounded, Error> {
    match arithmetic {
        Arithmetic::Limbs(limbs) => {
            attempts::attempt_again::<F>(limbs, x, target, mode, &|| Err(Error::Undecided))
        }
        Arithmetic::Wide(limbs) => {
            attempts::attempt_wide::<F>(limbs, x, target, mode).ok_or(Error::Undecided)
        }
        Arithmetic::Balls { bits } => {
            match F::enclose::<Ball>(x, bits).split(target, <F as Definition>::INFO.digit_limit)? {
                Verdict::Decided(split) => Ok(split.round_to(target, mode, Stage::Balls)),
                Verdict::Open(_) => Err(Error::Undecided),
            }
        }
    }
}

struct Search<'a> {
    name: &'a str,
    operands: usize,
    found: Option<Probed>,
}

impl Visitor for Search<'_> {
    fn function<F: Function>(&mut self, _: Group) {}

    fn definition<F: Definition>(&mut self, _: Group) {
        let info = <F as Definition>::INFO;
        if info.name == self.name && info.operands.len() == self.operands {
            self.found = Some(Probed { enclose: enclose::<F>, attempt: attempt::<F> });
        }
    }
}

/// The function of that name and number of operands.
pub fn function(name: &str, operands: usize) -> Option<Probed> {
    let mut search = Search { name, operands, found: None };
    functions::visit(&mut search);
    search.found
}
