//! Runs a function of the table and stores its result.

use decimal_strict_core::evaluation::Function;
use decimal_strict_core::number;
use decimal_strict_core::number::Operand;
use decimal_strict_core::rounding::{Mode, Rounded, exact};
use decimal_strict_core::support::{DIGIT_LIMIT, Error, interrupt};
use pyo3::ffi;
use pyo3::prelude::*;

use crate::call::errors::Call;
use crate::ffi::ObjectResult;
use crate::values::object;
use crate::values::shape::Shape;

/// With operands no longer than this, and a fixed-point result, a call takes milliseconds at worst.
const UNINTERRUPTED_LIMBS: usize = 128;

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
fn may_take_long(call: &Call) -> bool {
    call.operands.len() > 1 && (call.may_be_slow() || call.operands.iter().any(|&x| is_long(x)))
}

#[inline(always)]
pub fn is_long(x: Operand) -> bool {
    x.limbs.len() > UNINTERRUPTED_LIMBS
}

#[inline(always)]
pub fn function<'py, F: Function>(
    py: Python<'py>,
    operands: &[Operand],
    shape: Shape,
    mode: Mode,
) -> ObjectResult<'py> {
    if let Some(units) = F::exact_units(operands, shape.scale().into())
        && let Some(outcome) = object::create_small(py, shape, units)
    {
        return outcome;
    }
    let evaluate = || F::evaluate(operands, shape.target(), mode);
    Ok(to_fixed(py, Call::of(&F::INFO, operands), shape, evaluate)?.0)
}

/// A value, and the sign of its error.
pub type Evaluation<'py> = PyResult<(Bound<'py, PyAny>, i8)>;

/// Runs `evaluate` for the call, and makes a fixed-point value of the result.
#[inline(always)]
pub fn to_fixed<'py>(
    py: Python<'py>,
    call: Call,
    shape: Shape,
    evaluate: impl FnOnce() -> Result<Rounded, Error> + Send,
) -> Evaluation<'py> {
    let result = if may_take_long(&call) { interruptibly(py, evaluate)? } else { evaluate() };
    let value = store(call, &result, shape, |raw| object::create(py, shape, raw))?;
    Ok((value, result.as_ref().map_or(0, |rounded| rounded.ternary)))
}

/// Rounds an exact number to a fixed-point value.
pub fn rounded<'py>(
    py: Python<'py>,
    call: Call,
    x: Operand,
    shape: Shape,
    mode: Mode,
) -> ObjectResult<'py> {
    store(call, &exact::round(x, shape.target(), mode), shape, |raw| object::create(py, shape, raw))
}

/// Passes a result's raw value to `create`, which says `None` if it does not fit.
#[inline(always)]
pub fn store<'py>(
    call: Call,
    result: &Result<Rounded, Error>,
    shape: Shape,
    create: impl FnOnce(Operand) -> Option<ObjectResult<'py>>,
) -> ObjectResult<'py> {
    match result {
        Ok(rounded) => create(rounded.raw()).unwrap_or_else(|| Err(call.overflow(shape))),
        Err(Error::Overflow { .. }) => Err(call.overflow(shape)),
        Err(error) => Err(call.error(*error)),
    }
}

/// Checks a result that has no storage width against the digit limit.
pub fn within_limit(call: Call, result: Result<Rounded, Error>) -> PyResult<Rounded> {
    match result {
        Ok(rounded) if !number::exceeds_digits(rounded.raw(), DIGIT_LIMIT) => Ok(rounded),
        Ok(_) => Err(call.error(Error::DigitLimit)),
        Err(error) => Err(call.error(error)),
    }
}
