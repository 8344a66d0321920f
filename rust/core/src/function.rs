//! What a function consists of.

use crate::enclosure::Enclosure;
use crate::error::{COSTLY_DIGIT_LIMIT, DIGIT_LIMIT};
use crate::exact::identities::Factor;
use crate::lanes::{BLOCK, Lanes, Raw, Rows, rows_where};
use crate::limbs::MAX_LIMBS;
use crate::plan::Plan;
use crate::settle::Settled;
use crate::special::Special;
use crate::{Error, Mode, Number, Operand, Rounded, Target, pipeline};

pub const MOST_OPERANDS: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Group {
    Arithmetic,
    Core,
    Extended,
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
    /// The most digits in an operand or a result.
    pub digit_limit: usize,
}

impl Info {
    pub(crate) const fn new(
        name: &'static str,
        operands: &'static [&'static str],
        summary: &'static str,
    ) -> Self {
        Self { name, operands, summary, domain: "", digit_limit: DIGIT_LIMIT }
    }

    pub(crate) const fn defined_for(self, domain: &'static str) -> Self {
        Self { domain, ..self }
    }

    /// For a function whose cost grows with the square of the digits, or faster.
    pub(crate) const fn costly(self) -> Self {
        Self { digit_limit: COSTLY_DIGIT_LIMIT, ..self }
    }
}

/// What a floating result needs besides its value.
pub trait Conventions: 'static {
    /// The result for infinite operands, and for others that have no finite one. A NaN among them
    /// is passed on unless this says otherwise.
    fn special(operands: &[Number]) -> Option<Special>;

    /// The sign of a result that is exactly zero.
    fn zero_is_negative(operands: &[Number], _mode: Mode) -> bool {
        operands.first().is_some_and(|x| x.is_zero() && x.is_negative())
    }

    /// The exponent that `decimal` gives an exact result, where it has a rule.
    fn ideal_exponent(_operands: &[Number]) -> Option<i64> {
        None
    }
}

pub trait Function: Conventions {
    const INFO: Info;

    /// The true value rounded once. There are as many operands as [`Info::operands`] names.
    fn evaluate(operands: &[Operand], target: Target, mode: Mode) -> Result<Rounded, Error>;

    /// A shortcut that stays in registers: the result in units of 10^-`scale`, if it is a whole
    /// number of them and easy to see.
    #[inline(always)]
    fn exact_units(_operands: &[Operand], _scale: i64) -> Option<i128> {
        None
    }

    // The rest serves columns.

    /// The Lanes stage's enclosure of a block of rows.
    fn enclose_rows<const N: usize>(operands: &[Rows]) -> Lanes<N>;

    /// Whether the operands are in the domain. It is quick.
    fn is_defined(_operands: &[Operand]) -> bool {
        true
    }

    /// A quick proof that the result is exactly `candidate`. It may always say no.
    fn equals(operands: &[Factor], candidate: Factor) -> bool;

    /// An n such that every result is a multiple of 10ⁿ, for operands with these exponents.
    fn last_place(_exponents: &[i64]) -> Option<i64> {
        None
    }
}

/// A function that is computed from enclosures.
pub trait Formula: Conventions {
    const INFO: Info;

    /// An n with f(10ⁿ · x) = 10 · f(x), for all operands at once, if there is one.
    const ROOT_ORDER: Option<i64> = None;

    /// A whole period, if there is one. Its multiples are taken off a large operand exactly.
    const PERIOD: Option<u64> = None;

    /// Beyond this many limbs the Wide stage is the faster.
    const MOST_LIMBS: usize = MAX_LIMBS;

    /// Checks the domain and estimates the precision needed. It runs on every call.
    fn plan(operands: &[Operand]) -> Result<Plan, Error>;

    /// About how many more bits it takes to get the result to a relative error than an absolute one.
    #[inline(always)]
    fn cancellation(_operands: &[Operand]) -> i64 {
        0
    }

    /// Finds by algebra the results that no enclosure can decide: every one that is a rounding
    /// boundary of the target, and those whose distance from one is beyond computing.
    fn settle(operands: &[Operand], target: Target) -> Option<Settled>;

    /// See [`Function::equals`]. Columns need it for exact cases other than those at 0 and ±1.
    fn equals(_operands: &[Factor], _candidate: Factor) -> bool {
        false
    }

    fn enclose<E: Enclosure>(operands: &[E::Operand<'_>], precision: E::Precision) -> E;

    /// See [`Function::enclose_rows`]. It is for a quicker formula that suits only some blocks.
    #[inline(always)]
    fn enclose_rows<const N: usize>(operands: &[Rows]) -> Lanes<N> {
        Self::enclose(operands, ())
    }
}

impl<F: Formula> Function for F {
    const INFO: Info = <F as Formula>::INFO;

    #[inline(always)]
    fn evaluate(operands: &[Operand], target: Target, mode: Mode) -> Result<Rounded, Error> {
        pipeline::evaluate::<F>(operands, target, mode)
    }

    fn enclose_rows<const N: usize>(operands: &[Rows]) -> Lanes<N> {
        <F as Formula>::enclose_rows(operands)
    }

    #[inline(always)]
    fn is_defined(operands: &[Operand]) -> bool {
        F::plan(operands).is_ok()
    }

    #[inline(always)]
    fn equals(operands: &[Factor], candidate: Factor) -> bool {
        <F as Formula>::equals(operands, candidate)
    }
}

/// A function with its type erased, for callers that are compiled once for all.
#[derive(Debug)]
pub struct Erased {
    pub info: Info,
    pub evaluate: fn(&[Operand], Target, Mode) -> Result<Rounded, Error>,
    pub(crate) special: fn(&[Number]) -> Option<Special>,
    pub(crate) zero_is_negative: fn(&[Number], Mode) -> bool,
    pub(crate) ideal_exponent: fn(&[Number]) -> Option<i64>,
    pub(crate) exact_units: fn(&[Operand], i64) -> Option<i128>,
    pub(crate) enclose_single: fn(&[Rows]) -> Lanes<1>,
    pub(crate) enclose_paired: fn(&[Rows]) -> Lanes<2>,
    pub(crate) undefined_rows: fn(&[Rows], u64) -> u64,
    pub(crate) equal_rows: fn(&[Rows], u64, &[Raw; BLOCK], i64) -> u64,
    pub(crate) last_place: fn(&[i64]) -> Option<i64>,
}

impl Erased {
    pub const fn of<F: Function>() -> Self {
        Self {
            info: F::INFO,
            evaluate: F::evaluate,
            special: F::special,
            zero_is_negative: F::zero_is_negative,
            ideal_exponent: F::ideal_exponent,
            exact_units: F::exact_units,
            enclose_single: F::enclose_rows,
            enclose_paired: F::enclose_rows,
            undefined_rows: undefined_rows::<F>,
            equal_rows: equal_rows::<F>,
            last_place: F::last_place,
        }
    }
}

/// Those of the `rows` that are outside the domain.
fn undefined_rows<F: Function>(operands: &[Rows], rows: u64) -> u64 {
    let operands = &operands[..F::INFO.operands.len()];
    rows_where(rows, |row| !Rows::with_operands(operands, row, F::is_defined))
}

/// Those of the `rows` whose result is proved to be their candidate times 10^`exponent`.
fn equal_rows<F: Function>(
    operands: &[Rows],
    rows: u64,
    candidates: &[Raw; BLOCK],
    exponent: i64,
) -> u64 {
    let operands = &operands[..F::INFO.operands.len()];
    rows_where(rows, |row| {
        let mut factors = [Factor::ONE; MOST_OPERANDS];
        for (factor, operand) in factors.iter_mut().zip(operands) {
            let Some(short) = operand.factor(row) else { return false };
            *factor = short;
        }
        F::equals(&factors, Factor::of_raw(i128::from_le_bytes(candidates[row]), exponent))
    })
}
