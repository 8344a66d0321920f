//! The usual call of a module function on `Decimal`: operands of up to 38 digits, read in place.

use decimal_strict_core::api::context::{Format, Range, answer_if_usual};
use decimal_strict_core::evaluation::Erased;
use decimal_strict_core::number::{Digits, MOST_OPERANDS, Operand};
use decimal_strict_core::rounding::Mode;
use pyo3::prelude::*;
use pyo3::types::PyInt;

use super::results::Options;
use crate::ffi::Object;
use crate::ffi::arguments::Arguments;
use crate::values::libmpdec::{self, ContextFields, Layout};
use crate::values::{context, integers, options};

/// The value and its ternary value. `None` for any other call, and for one that raises. The general
/// way then makes it, so nothing here has an error to pass on.
#[inline(never)]
pub fn call<'py>(
    py: Python<'py>,
    function: &Erased,
    arguments: &Arguments<'_, 'py>,
) -> Option<(Bound<'py, PyAny>, i8)> {
    let (layout, count) = (libmpdec::layout()?, function.info.operands.len());
    let (mut stores, mut operands) = ([[0; 2]; MOST_OPERANDS], [Operand::ZERO; MOST_OPERANDS]);
    for (i, (operand, store)) in operands.iter_mut().zip(&mut stores).take(count).enumerate() {
        let (raw, exponent) = read(layout, arguments.optional(i)?)?;
        *operand = Operand::of_raw(raw, exponent, store);
    }

    let options = Options::after(count, arguments);
    let context = context_of(py, options)?;
    let fields = layout.context(context.as_borrowed())?;
    let (format, mode) = format_of(fields, options)?;

    answer_if_usual(function, &operands[..count], format, mode, |value, ternary, signals| {
        (!fields.signal(signals)).then_some(())?;
        Some((layout.create(py, value).ok()?, ternary))
    })?
}

#[inline(always)]
pub fn context_of<'py>(py: Python<'py>, options: Options<'_, 'py>) -> Option<Bound<'py, PyAny>> {
    options.context.map_or_else(|| context::current(py).ok(), |given| Some(given.to_owned()))
}

/// `None` unless the options are plain and valid.
#[inline(always)]
pub fn format_of(fields: ContextFields, options: Options) -> Option<(Format, Mode)> {
    let (own_prec, emin, emax, clamp) = fields.limits();
    let format = match (options.prec, options.scale) {
        (prec, None) => {
            Format::Digits(Range::new(prec.map_or(Some(own_prec), small_int)?, emin, emax, clamp)?)
        }
        (None, Some(scale)) => Format::Places(small_int(scale)?),
        _ => return None,
    };
    Some((format, options.rounding.map_or_else(|| fields.mode(), options::known_mode)?))
}

#[inline(always)]
fn small_int(object: Object) -> Option<i64> {
    object.is_exact_instance_of::<PyInt>().then(|| integers::small(object).ok()?.ok())?
}

/// The signed coefficient and the exponent.
#[inline(always)]
pub fn read(layout: Layout, object: Object) -> Option<(i128, i64)> {
    let Some(x) = layout.read(object) else { return Some((small_int(object)?.into(), 0)) };
    let magnitude = Digits::short_integer_of(x.words)? as i128;
    Some((if x.negative { -magnitude } else { magnitude }, x.exponent))
}
