//! Runs a function of the table and stores its result.

use decimal_strict_core::{Error, Function, Mode, Operand, Rounded, Target, exact, interrupt};
use pyo3::ffi;
use pyo3::prelude::*;

use crate::entry::Outcome;
use crate::errors::Call;
use crate::object::{self, Shape};

/// With operands no longer than this, and a fixed-point result, a call takes milliseconds at worst.
const BRIEF_LIMBS: usize = 128;

pub type Evaluate = fn(&[Operand], Target, Mode) -> Result<Rounded, Error>;

/// Runs the signal handlers. An exception from one stays set on the thread.
fn signal_raised() -> bool {
    // SAFETY: the thread is attached within the closure.
    Python::try_attach(|_| unsafe { ffi::PyErr_CheckSignals() } != 0).unwrap_or(false)
}

/// Evaluates with the GIL released, and stops if a signal handler raises.
pub fn interruptibly(
    py: Python<'_>,
    evaluate: Evaluate,
    operands: &[Operand],
    target: Target,
    mode: Mode,
) -> PyResult<Result<Rounded, Error>> {
    py.detach(|| interrupt::watch(signal_raised, || evaluate(operands, target, mode)))
        .ok_or_else(|| PyErr::fetch(py))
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
    let result = if operands.len() > 1 && operands.iter().any(|x| x.limbs.len() > BRIEF_LIMBS) {
        interruptibly(py, F::evaluate, operands, shape.target(), mode)?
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
    let error = match result {
        Ok(rounded) => match create(rounded.at_scale(0)) {
            Some(outcome) => return outcome,
            None => Error::Overflow,
        },
        Err(error) => *error,
    };
    Err(call.error(error, Some(shape)))
}

/// Checks a result that has no storage width against the digit limit.
pub fn within_limit(call: Call, result: Result<Rounded, Error>) -> PyResult<Rounded> {
    match result {
        Ok(rounded) if !exact::exceeds_digit_limit(&rounded.at_scale(0).coefficient()) => {
            Ok(rounded)
        }
        Ok(_) => Err(call.error(Error::Overflow, None)),
        Err(error) => Err(call.error(error, None)),
    }
}
