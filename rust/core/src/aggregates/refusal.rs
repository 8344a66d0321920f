//! Why an aggregate has no result.

use crate::formula::{Cause, Failure};
use crate::support::Error;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refusal {
    Error(Error),
    TooFewRows {
        needed: u64,
        found: u64,
    },
    /// `q` is not from 0 to 1, or `ddof` is no count.
    Parameter,
    ZeroTotalWeight,
    /// One side of a correlation does not vary.
    Constant,
    /// A factor of a geometric mean, or a weight of an allocation.
    Negative {
        row: usize,
    },
    /// An amount is no whole number of the units that it is to be shared in.
    Indivisible,
    /// Exact arithmetic would have to write out more zeros than the digit limit.
    TooFarApart,
    NoRoot,
    EveryRateIsRoot,
    /// A root or a present value cannot be told from another root or from a boundary.
    Undecided,
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self::Error(error)
    }
}

impl From<Failure> for Refusal {
    fn from(failure: Failure) -> Self {
        match failure.cause {
            Cause::Error(error) => error.into(),
            Cause::Undecided { .. } => Self::Undecided,
            Cause::TooLarge => Error::ExponentLimit.into(),
        }
    }
}

impl Refusal {
    /// Whether the data has no result, as opposed to the call being wrong or stopped.
    pub fn is_bad_input(self) -> bool {
        match self {
            Self::Error(error) => error.is_bad_input(),
            other => other != Self::Parameter,
        }
    }
}
