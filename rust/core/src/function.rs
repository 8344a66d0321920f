//! What a function consists of.

use crate::enclosure::Enclosure;
use crate::limbs::magnitude_at_least;
use crate::settle::Settled;
use crate::{Error, Mode, Operand, Rounded, Target, pipeline};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Group {
    Arithmetic,
    Core,
    Constants,
}

/// What methods, docstrings, stubs, messages and the command line say of a function.
#[derive(Debug)]
pub struct Info {
    pub name: &'static str,
    pub operands: &'static [&'static str],
    /// Completes "Return …".
    pub summary: &'static str,
    /// Empty if every real operand is allowed.
    pub domain: &'static str,
}

impl Info {
    pub(crate) const fn new(
        name: &'static str,
        operands: &'static [&'static str],
        summary: &'static str,
    ) -> Self {
        Self { name, operands, summary, domain: "" }
    }

    pub(crate) const fn defined_for(self, domain: &'static str) -> Self {
        Self { domain, ..self }
    }
}

pub trait Function: 'static {
    const INFO: Info;

    /// The true value rounded once. There are as many operands as [`Info::operands`] names.
    fn evaluate(operands: &[Operand], target: Target, mode: Mode) -> Result<Rounded, Error>;

    /// A shortcut that stays in registers: the result in units of 10^-`scale`, if it is a whole
    /// number of them and easy to see.
    #[inline(always)]
    fn exact_units(_operands: &[Operand], _scale: i64) -> Option<i128> {
        None
    }
}

/// A function that is computed from enclosures.
pub trait Formula: 'static {
    const INFO: Info;

    /// Checks the domain and estimates the precision needed. It runs on every call.
    fn plan(operands: &[Operand]) -> Result<Plan, Error>;

    /// Finds by algebra the results that no enclosure can decide: every one that is a rounding
    /// boundary of the target, and those whose distance from one is beyond computing.
    fn settle(operands: &[Operand], target: Target) -> Option<Settled>;

    fn enclose<E: Enclosure>(operands: &[Operand], precision: E::Precision) -> E;
}

impl<F: Formula> Function for F {
    const INFO: Info = <F as Formula>::INFO;

    #[inline(always)]
    fn evaluate(operands: &[Operand], target: Target, mode: Mode) -> Result<Rounded, Error> {
        pipeline::evaluate::<F>(operands, target, mode)
    }
}

/// Estimates that choose the first precision. A poor one costs time, never correctness.
#[derive(Clone, Copy, Debug)]
pub struct Plan {
    /// About log2 of the result, or 0 if it is smaller and its error is absolute.
    pub size: i64,
    /// About how many bits the formula loses.
    pub loss: i64,
}

impl Plan {
    #[inline(always)]
    pub fn new(size: impl Into<i128>, loss: impl Into<i128>) -> Self {
        let bounded = |n: i128, least: i128| n.clamp(least, 1 << 40) as i64;
        Self { size: bounded(size.into(), -1 << 40), loss: bounded(loss.into(), 0) }
    }
}

/// About x, for plans.
#[inline(always)]
pub fn estimate(x: Operand) -> f64 {
    let magnitude = magnitude_at_least(x);
    if x.negative { -magnitude } else { magnitude }
}

/// floor(log2 |x|) + 1
#[inline(always)]
pub fn binade(x: f64) -> i32 {
    (x.to_bits() >> 52 & 0x7ff) as i32 - 1022
}

/// About log2 |x|, for plans: within 1% of 1 or of the result, and 0 only very near 1.
#[inline(always)]
pub fn estimate_log2(x: Operand) -> f64 {
    let magnitude = magnitude_at_least(x);
    if binade(magnitude).abs() > 990 {
        return x.size() as i64 as f64;
    }
    let m = f64::from_bits(magnitude.to_bits() << 12 >> 12 | 1.0_f64.to_bits()) - 1.0;
    f64::from(binade(magnitude) - 1) + m + 0.3466 * m * (1.0 - m)
}
