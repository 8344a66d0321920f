//! Exact decimal arithmetic. No exponent is ever expanded into more digits than a result can need.

mod decimal;
mod division;
mod factored;
pub(crate) mod identities;
mod powers_of_ten;
mod roots;
mod short;
mod short_decimal;
mod split;

pub use decimal::{Decimal, compare};
pub use division::remainder;
pub use powers_of_ten::{exceeds_digits, power_of_ten};

pub(crate) use decimal::compare_magnitudes;
pub(crate) use division::terminating_quotient;
pub(crate) use factored::Factored;
pub(crate) use powers_of_ten::{bits_of_digits, decade_at_least, log2_of_power_of_ten};
pub(crate) use roots::integer_root;
pub(crate) use short::{Short, compare_limbs};
pub(crate) use short_decimal::ShortDecimal;
pub(crate) use split::{hugs, split, split_beside, split_quotient, split_sum};

use crate::{Error, Mode, Operand, Rounded, Stage, Target};

/// Rounds an exact number to the target.
pub fn round(x: Operand, target: Target, mode: Mode) -> Result<Rounded, Error> {
    match ShortDecimal::new(x).and_then(|x| x.split(target)) {
        Some(short) => Ok(short.round_to(target, mode, Stage::Algebra)),
        None => Ok(split(x, target)?.round_to(target, mode, Stage::Algebra)),
    }
}
