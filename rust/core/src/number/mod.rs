//! Exact decimal numbers: operands, special values, text and arithmetic.
//!
//! No exponent is ever expanded into more digits than a result can need.

mod compare;
mod decimal;
mod digits;
mod division;
mod estimate;
mod factored;
mod fraction;
pub(crate) mod identities;
pub(crate) mod long;
mod operand;
mod powers_of_ten;
mod radix;
mod remainder;
mod roots;
mod short;
pub(crate) mod short_decimal;
mod sparse;
pub(crate) mod special;
pub mod text;

pub(crate) use compare::compare_magnitudes;
pub use compare::{compare, exceeds_digits};
pub use decimal::Decimal;
pub use digits::{Digits, FiniteNumeral, Numeral};
pub use division::{remainder, terminating_quotient};
pub(crate) use factored::Factored;
pub(crate) use fraction::without_denominators;
pub use fraction::{Fraction, Value};
pub(crate) use operand::coefficient_at;
pub use operand::{MOST_OPERANDS, Operand};
pub use powers_of_ten::power_of_ten;
pub(crate) use powers_of_ten::{
    DOUBLE_WORD_POWERS, bits_of_digits, decade_at_least, digit_count, log2_of_power_of_ten,
};
pub(crate) use remainder::Remainder;
pub(crate) use roots::{exact_root, integer_root};
pub(crate) use short::{Short, compare_limbs};
pub(crate) use short_decimal::ShortDecimal;
pub(crate) use sparse::{Sparse, Term};
pub use special::{Kind, Number};
