//! The usual call, which needs few of `decimal`'s rules: no operand is zero, and the result is finite
//! and either inexact or already at the exponent that it should have.

use std::cmp::Ordering;

use super::Signals;
use super::format::{Format, LARGEST_QUICK, UNINTERRUPTED_BITS};
use crate::evaluation::Erased;
use crate::number::{FiniteNumeral, MOST_OPERANDS, Operand};
use crate::rounding::{Mode, Rounded, Target};
use crate::support::{DIGIT_LIMIT, Error};

/// Passes the value, its ternary value and its signals to `deliver`. `None` if the call is not a usual one, and needs a `Request`. The
/// operands are short.
#[inline(always)]
pub fn answer_if_usual<T>(
    function: &Erased,
    operands: &[Operand],
    format: Format,
    mode: Mode,
    deliver: impl FnOnce(FiniteNumeral, i8, Signals) -> T,
) -> Option<T> {
    (!function.info.may_be_slow).then_some(())?;
    let mut exponents = [0; MOST_OPERANDS];
    for (exponent, x) in exponents.iter_mut().zip(operands) {
        (!x.is_zero() && x.exponent.unsigned_abs() <= LARGEST_QUICK).then_some(())?;
        *exponent = x.exponent;
    }
    let target = match format {
        Format::Digits(range) if range.prec as u64 <= LARGEST_QUICK => range.target(),
        Format::Places(scale) if scale.unsigned_abs() <= LARGEST_QUICK => {
            Target::fixed(scale, UNINTERRUPTED_BITS as u64)
        }
        _ => return None,
    };
    let result = (function.evaluate)(operands, target, mode);
    let rounded = result.as_ref().ok().filter(|rounded| !rounded.raw().is_zero())?;
    FiniteNumeral::with(rounded.value(), |value| {
        let prec = match format {
            Format::Digits(range) if !range.holds_as_it_is(value) => {
                return deliver_fitted(&result, format, mode, deliver);
            }
            Format::Digits(range) => Some(range.prec as usize),
            Format::Places(_) => None,
        };
        let signals = if rounded.ternary != 0 {
            Signals::INEXACT | Signals::ROUNDED
        } else {
            // Where there is a last place, it is the ideal exponent.
            match (function.last_place)(&exponents)?.cmp(&value.exponent) {
                Ordering::Equal => Signals::NONE,
                Ordering::Greater if prec.is_none() => Signals::NONE,
                Ordering::Less if prec.is_none_or(|prec| prec == value.digits) => Signals::ROUNDED,
                _ => return None,
            }
        };
        Some(deliver(value, rounded.ternary, signals))
    })
}

/// For a result at an end of the range, or one that has rounded up to a digit more.
#[cold]
fn deliver_fitted<T>(
    result: &Result<Rounded, Error>,
    format: Format,
    mode: Mode,
    deliver: impl FnOnce(FiniteNumeral, i8, Signals) -> T,
) -> Option<T> {
    result.as_ref().is_ok_and(|rounded| rounded.ternary != 0).then_some(())?;
    let answer = format.fit_real(result, mode, DIGIT_LIMIT).ok()?;
    Some(deliver(answer.value.finite()?, answer.ternary, answer.signals))
}
