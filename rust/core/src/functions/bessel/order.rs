//! The order of a Bessel function, which is in its name or is its last operand.

use crate::definition::kernels::bessel::LARGEST_ORDER;
use crate::definition::kernels::hankel::LARGEST_DECADE;
use crate::functions::prelude::*;
use crate::interval::Input;

/// Stands for an order that is an operand.
pub const ANY: u8 = u8::MAX;

pub const fn size_limit(order: u8) -> &'static str {
    if order == ANY { "abs(x) <= 1e10000 and abs(n) <= 100000" } else { "abs(x) <= 1e10000" }
}

/// The order, if it is an integer and the operands are within their limits.
pub fn checked(order: u8, operands: &[Operand]) -> Result<i64, Error> {
    let n = match operands.get(1) {
        None => Some(order.into()),
        Some(n) if n.fits_scale(0) => settle::nearest_integer(*n).map(|(n, _)| n),
        Some(_) => return Err(Error::Domain),
    };
    let is_within_limits =
        |n: &i128| n.abs() <= LARGEST_ORDER.into() && !is_beyond(operands[0], LARGEST_DECADE);
    n.filter(is_within_limits).map(|n| n as i64).ok_or(Error::SizeLimit)
}

pub fn of_inputs(order: u8, inputs: &[Input]) -> Option<i64> {
    inputs.get(1).map_or(Some(order.into()), Input::whole)
}

/// Whether it is odd, and whether it is negative. `None` unless it is an integer.
pub fn parity_and_sign(order: u8, operands: &[Number]) -> Option<(bool, bool)> {
    let Some(n) = operands.get(1) else { return Some((order == 1, false)) };
    n.finite().filter(|n| n.fits_scale(0)).map(|n| (n.is_odd_integer(), n.negative))
}
