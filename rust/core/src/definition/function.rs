//! What a function consists of.

use super::plan::Plan;
use super::settle::Settled;
use crate::interval::Enclosure;
use crate::number::identities::Factor;
use crate::number::special::Special;
use crate::number::{Number, Operand};
use crate::rounding::{Mode, Target};
use crate::stages::lanes::{Lanes, Monomial, Rows};
use crate::stages::limbs::MAX_LIMBS;
use crate::support::{COSTLY_DIGIT_LIMIT, DIGIT_LIMIT, Error};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Group {
    Arithmetic,
    Core,
    Extended,
    Special,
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
    /// Where the value is infinite, for the reference page.
    pub poles: &'static str,
    /// Whether they are at all the negative integers, which cut the domain into many pieces.
    pub has_many_poles: bool,
    /// Where the value has finitely many digits, likewise.
    pub exact_cases: &'static str,
    /// The most digits in an operand or a result.
    pub digit_limit: usize,
    /// What the sizes of the operands must keep to, if anything.
    pub size_limit: &'static str,
    /// Whether even short operands can take seconds, so that every call must be interruptible.
    pub may_be_slow: bool,
}

impl Info {
    pub(crate) const fn new(
        name: &'static str,
        operands: &'static [&'static str],
        summary: &'static str,
    ) -> Self {
        Self {
            name,
            operands,
            summary,
            domain: "",
            poles: "",
            has_many_poles: false,
            exact_cases: "",
            digit_limit: DIGIT_LIMIT,
            size_limit: "",
            may_be_slow: false,
        }
    }

    pub(crate) const fn defined_for(self, domain: &'static str) -> Self {
        Self { domain, ..self }
    }

    pub(crate) const fn poles_at(self, poles: &'static str) -> Self {
        Self { poles, ..self }
    }

    pub(crate) const fn with_many_poles(self) -> Self {
        Self { has_many_poles: true, ..self }
    }

    pub(crate) const fn exact_at(self, exact_cases: &'static str) -> Self {
        Self { exact_cases, ..self }
    }

    pub(crate) const fn limited_to(self, size_limit: &'static str) -> Self {
        Self { size_limit, ..self }
    }

    pub(crate) const fn slow_at_times(self) -> Self {
        Self { may_be_slow: true, ..self }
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

/// A function that is computed from enclosures.
pub trait Definition: Conventions {
    const INFO: Info;

    /// An n with f(10ⁿ · x) = 10 · f(x), for all operands at once, if there is one.
    const ROOT_ORDER: Option<i64> = None;

    /// A whole period, if there is one. Its multiples are taken off a large operand exactly.
    const PERIOD: Option<u64> = None;

    /// Beyond this many limbs the Wide stage is the faster.
    const MOST_LIMBS: usize = MAX_LIMBS;

    /// Whether it is computed by a kernel. Its attempts are then dear and all alike, so the search
    /// goes from the first few straight to the balls, which show how many bits are missing.
    const HAS_KERNEL: bool = false;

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

    /// A quick proof that the result is exactly `candidate`. It may always say no. Columns need it
    /// for exact cases other than those at 0 and ±1.
    fn equals(_operands: &[Factor], _candidate: Factor) -> bool {
        false
    }

    /// The function as a root of a product of powers, if it is one. That proves many rows at once.
    fn monomial(_operands: &[Rows]) -> Option<Monomial> {
        None
    }

    fn enclose<E: Enclosure>(operands: &[E::Operand<'_>], precision: E::Precision) -> E;

    /// The enclosure of a block of rows, where a quicker method suits some blocks.
    #[inline(always)]
    fn enclose_rows<const N: usize>(operands: &[Rows]) -> Lanes<N> {
        Self::enclose(operands, ())
    }
}
