//! What a call asks for, and its operands.

use super::{Capacity, Column};
use crate::evaluation::Erased;
use crate::formula::{Failure, Formula, Question, Wanted};
use crate::number::Operand;
use crate::rounding::{Mode, Rounded, Target};

pub enum Input<'a> {
    Scalar(Operand<'a>),
    Column(Column<'a>),
    /// Null in every row.
    Null,
}

impl Input<'_> {
    /// The value of a row, which may be kept in `store`. `None` for a null.
    pub fn value<'b>(&'b self, row: usize, store: &'b mut [u64; 4]) -> Option<Operand<'b>> {
        match self {
            Self::Scalar(x) => Some(*x),
            Self::Column(column) => column.value(row, store),
            Self::Null => None,
        }
    }
}

#[derive(Clone, Copy)]
pub enum Subject<'a> {
    Function(&'a Erased),
    Formula(&'a Formula),
}

impl Subject<'_> {
    #[inline]
    pub fn evaluate(
        self,
        operands: &[Operand],
        target: Target,
        mode: Mode,
    ) -> Result<Rounded, Failure> {
        match self {
            Self::Function(function) => Ok((function.evaluate)(operands, target, mode)?),
            Self::Formula(formula) => {
                formula.evaluate(&Question { operands, target, mode, wanted: Wanted::Value })
            }
        }
    }
}

/// What is asked for in every row.
pub struct Job<'a> {
    pub subject: Subject<'a>,
    pub capacity: Capacity,
    pub mode: Mode,
    /// Whether a row with no result is null. Otherwise the work stops at the first.
    pub nullify: bool,
}

/// How many rows each step settled.
#[derive(Clone, Copy, Debug, Default)]
pub struct RowCounts {
    /// The Lanes stage, in one double and in more.
    pub single: usize,
    pub paired: usize,
    /// A quick test found an exact result, or that there is none.
    pub shortcut: usize,
    /// Evaluated one by one, as scalars are.
    pub scalar: usize,
}

impl Job<'_> {
    /// Evaluates one row as a scalar.
    #[inline]
    pub fn evaluate(&self, operands: &[Operand]) -> Result<Rounded, Failure> {
        let rounded = self.subject.evaluate(operands, self.capacity.target(), self.mode)?;
        Ok(self.capacity.checked(rounded)?)
    }
}
