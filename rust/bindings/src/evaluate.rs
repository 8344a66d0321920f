//! Runs a function of the table and stores its result.

use decimal_strict_core::{DIGIT_LIMIT, Error, Function, Mode, Operand, Rounded, exact, interrupt};
use pyo3::ffi;
use pyo3::prelude::*;

use crate::entry::Outcome;
use crate::errors::Call;
use crate::object::{self, Shape};

/// With operands no longer than this, and a fixed-point result, a call takes milliseconds at worst.
const BRIEF_LIMBS: usize = 128;

/// Runs the signal handlers. An exception from one stays set on the thread.
fn signal_raised() -> bool {
    // SAFETY: the thread is attached within the closure.
    Python::try_attach(|_| unsafe { ffi::PyErr_CheckSignals() } != 0).unwrap_or(false)
}

/// Evaluates with the GIL released, and stops if a signal handler raises.
pub fn interruptibly<T: Send>(py: Python<'_>, work: impl FnOnce() -> T + Send) -> PyResult<T> {
    py.detach(|| interrupt::watch(signal_raised, work)).ok_or_else(|| PyErr::fetch(py))
}

/// For a fixed-point result. A lone operand is then a fixed-point value too.
#[inline(always)]
pub fn may_take_long(operands: &[Operand]) -> bool {
    operands.len() > 1 && operands.iter().any(|&x| is_long(x))
}

#[inline(always)]
pub fn is_long(x: Operand) -> bool {
    x.limbs.len() > BRIEF_LIMBS
}

#[inline(always)]
pub fn function<'py, F: Function>(
    py: Python<'py>,
    operands: &[Operand],
    shape: Shape,
    mode: Mode,
) -> Outcome<'py> {
    if let Some(units) = F::exact_units(operands, shape.scale.into())
        && let Some(outcome) = object::create_small(py, shape, units)
    {
        return outcome;
    }
    let result = if may_take_long(operands) {
        interruptibly(py, || F::evaluate(operands, shape.target(), mode))?
    } else {
        F::evaluate(operands, shape.target(), mode)
    };
    store(Call::of(&F::INFO, operands), &result, shape, |raw| object::create(py, shape, raw))
}

/// Rounds an exact number to a fixed-point value.
pub fn rounded<'py>(
    py: Python<'py>,
    call: Call,
    x: Operand,
    shape: Shape,
    mode: Mode,
) -> Outcome<'py> {
    store(call, &exact::round(x, shape.target(), mode), shape, |raw| object::create(py, shape, raw))
}

/// Passes a result's raw value to `create`, which says `None` if it does not fit.
#[inline(always)]
pub fn store<'py>(
    call: Call,
    result: &Result<Rounded, Error>,
    shape: Shape,
    create: impl FnOnce(Operand) -> Option<Outcome<'py>>,
) -> Outcome<'py> {
    match result {
        Ok(rounded) => create(rounded.raw()).unwrap_or_else(|| Err(call.overflow(shape))),
        Err(Error::Overflow { .. }) => Err(call.overflow(shape)),
        Err(error) => Err(call.error(*error)),
    }
}

/// Checks a result that has no storage width against the digit limit.
pub fn within_limit(call: Call, result: Result<Rounded, Error>) -> PyResult<Rounded> {
    match result {
        Ok(rounded) if !exact::exceeds_digits(rounded.raw(), DIGIT_LIMIT) => Ok(rounded),
        Ok(_) => Err(call.error(Error::DigitLimit)),
        Err(error) => Err(call.error(error)),
    }
}
