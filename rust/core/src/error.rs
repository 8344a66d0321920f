//! Why a call has no result.

/// The most digits in an operand or a result, and the largest power of ten in an angle.
pub const DIGIT_LIMIT: usize = 1_000_000;

/// The bit length of 10^`DIGIT_LIMIT`.
pub(crate) const BIT_LIMIT: u64 = 3_321_929;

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
    /// The result has more than `DIGIT_LIMIT` digits.
    DigitLimit,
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
