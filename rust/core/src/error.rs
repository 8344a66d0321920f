//! Why a call has no result.

/// The most digits in an operand or a result, and the largest power of ten in an angle.
pub const DIGIT_LIMIT: usize = 1_000_000;

pub(crate) const COSTLY_DIGIT_LIMIT: usize = 10_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Error {
    Domain,
    Pole {
        negative: bool,
    },
    DivisionByZero,
    /// The result is too large for the target.
    Overflow {
        negative: bool,
    },
    /// The result has more digits than the function's limit.
    DigitLimit,
    /// So has an operand.
    OperandLimit,
    /// The result is larger than any `decimal.Decimal`.
    ExponentLimit,
    /// An angle is larger than 10^`DIGIT_LIMIT`.
    AngleLimit,
    /// The rounding is still open at four times the digit limit.
    Undecided,
    Interrupted,
}

impl Error {
    /// Whether the operands have no result, as opposed to the search for it having stopped.
    pub fn is_bad_input(self) -> bool {
        !matches!(self, Self::Undecided | Self::Interrupted)
    }
}
