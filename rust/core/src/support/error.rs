//! Why a call has no result.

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
    /// An operand is past the function's own limit on its size.
    SizeLimit,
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
