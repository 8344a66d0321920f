//! Decimal numbers to and from text.

mod read;
mod write;

pub use read::{ParseError, parse, parse_number};
pub use write::{brief, brief_number, plain, scientific};

pub(crate) use write::{push_digits, push_exponent};

/// `decimal.MAX_EMAX`, which is also `decimal.MAX_PREC`.
pub const LARGEST_EXPONENT: i64 = 999_999_999_999_999_999;
/// `decimal.MIN_ETINY`.
pub const SMALLEST_EXPONENT: i64 = -1_999_999_999_999_999_997;

/// The most digits that always fit a word.
const WORD_DIGITS: usize = 19;

/// Up to this length, converting a word at a time on the stack beats dividing and conquering.
const STACK_WORDS: usize = 16;
