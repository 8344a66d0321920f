//! The arithmetic operators.

use decimal_strict_core::evaluation::Function;
use decimal_strict_core::functions::arithmetic::operations::{Add, Div, Mul, Sub};
use decimal_strict_core::functions::erased;
use decimal_strict_core::functions::powers::pow::Pow;
use decimal_strict_core::number;
use decimal_strict_core::number::Operand;
use decimal_strict_core::rounding::{Mode, Target};
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::{PyFloat, PyInt, PyTuple};
use pyo3::{ffi, intern};

use crate::call::errors::Call;
use crate::call::formula::tracing;
use crate::call::results::Options;
use crate::call::{evaluate, quotients};
use crate::ffi::entry::slot_function;
use crate::ffi::{Object, ObjectResult, Slot};
use crate::values::object::Fixed;
use crate::values::shape::Shape;
use crate::values::{decimals, fractions, integers, operands};

pub fn slots() -> Vec<Slot> {
    vec![
        (ffi::Py_nb_add, slot_function!(exact_operator::<Add>, x, y)),
        (ffi::Py_nb_subtract, slot_function!(exact_operator::<Sub>, x, y)),
        (ffi::Py_nb_multiply, slot_function!(rounding_operator::<Mul>, x, y)),
        (ffi::Py_nb_true_divide, slot_function!(rounding_operator::<Div>, x, y)),
        (ffi::Py_nb_power, slot_function!(power, x, y, modulus)),
        (ffi::Py_nb_floor_divide, slot_function!(floor_divide, x, y)),
        (ffi::Py_nb_remainder, slot_function!(modulo, x, y)),
        (ffi::Py_nb_divmod, slot_function!(divide_with_remainder, x, y)),
        (ffi::Py_nb_negative, slot_function!(|x| unary("neg", x, |x| x.negated()), x)),
        (ffi::Py_nb_absolute, slot_function!(|x| unary("abs", x, |x| x.abs()), x)),
        (ffi::Py_nb_positive, slot_function!(|x| unary("pos", x, |x| x), x)),
    ]
}

/// Whether an operator answers for this object. A float gets the error that says how to convert it.
/// Arrays have `__index__` too, and are left to apply the operator to their own elements.
fn is_number(object: Object) -> PyResult<bool> {
    Ok(object.is_instance_of::<PyInt>()
        || Fixed::of(object).is_some()
        || decimals::is_decimal(object)?
        || object.is_instance_of::<PyFloat>()
        || (integers::is_index(object) && !object.hasattr(intern!(object.py(), "__len__"))?)
        || fractions::is_fraction(object)?)
}

#[inline(always)]
fn binary<'py>(
    name: &str,
    (x, y): (Object<'_, 'py>, Object<'_, 'py>),
    body: impl FnOnce(&[Operand; 2], Shape) -> ObjectResult<'py>,
) -> ObjectResult<'py> {
    let (mut shape, mut first, mut second) = (Shape::NONE, None, None);
    let values = match (Fixed::of(x), Fixed::of(y)) {
        (Some(x), Some(y)) => {
            shape = x.shape.join(y.shape);
            [x.value, y.value]
        }
        _ if is_number(x)? && is_number(y)? => [
            operands::read(name, x, &mut shape, &mut first)?,
            operands::read(name, y, &mut shape, &mut second)?,
        ],
        _ => return Ok(x.py().NotImplemented().into_bound(x.py())),
    };
    body(&values, shape)
}

#[inline(always)]
fn require_fit(name: &str, values: &[Operand; 2], shape: Shape) -> PyResult<()> {
    const REMEDY: &str = "this operator is exact, so rescale one operand or the other first";
    let scale = i64::from(shape.scale());
    match values.iter().find(|x| x.exponent < -scale && !x.fits_scale(scale)) {
        Some(&x) => Err(Call::new(name, values).inexact(x, shape.scale(), REMEDY)),
        None => Ok(()),
    }
}

#[inline(always)]
fn exact_operator<'py, F: Function>(x: Object<'_, 'py>, y: Object<'_, 'py>) -> ObjectResult<'py> {
    binary(F::INFO.name, (x, y), |values, shape| {
        require_fit(F::INFO.name, values, shape)?;
        evaluate::function::<F>(x.py(), values, shape, Mode::Trunc)
    })
}

#[inline(always)]
fn rounding_operator<'py, F: Function>(
    x: Object<'_, 'py>,
    y: Object<'_, 'py>,
) -> ObjectResult<'py> {
    if let Some(tracer) = tracing::current(x.py()) {
        return traced(&tracer, F::INFO.name, x, y);
    }
    let evaluate = |values: &[Operand; 2], shape: Shape| {
        evaluate::function::<F>(x.py(), values, shape, shape.mode())
    };
    match binary(F::INFO.name, (x, y), evaluate) {
        Ok(result) => Ok(result),
        Err(error) => {
            let function = erased::<F>();
            Ok(quotients::retry(x.py(), error, function, &[x, y], Options::default())?.0)
        }
    }
}

#[cold]
fn traced<'py>(
    tracer: &Bound<'py, PyAny>,
    name: &str,
    x: Object<'_, 'py>,
    y: Object<'_, 'py>,
) -> ObjectResult<'py> {
    if !(is_number(x)? && is_number(y)?) {
        return Ok(x.py().NotImplemented().into_bound(x.py()));
    }
    tracing::record_function(tracer, name, vec![Some(x), Some(y)], Options::default())
}

fn power<'py>(
    x: Object<'_, 'py>,
    y: Object<'_, 'py>,
    modulus: Object<'_, 'py>,
) -> ObjectResult<'py> {
    if !modulus.is_none() {
        return Err(PyTypeError::new_err("pow: fixed-point values take no modulus"));
    }
    rounding_operator::<Pow>(x, y)
}

fn quotient<'py>(py: Python<'py>, call: Call) -> ObjectResult<'py> {
    let result = Div::evaluate(call.operands, Target::unbounded(0), Mode::Trunc);
    integers::write(py, evaluate::within_limit(call, result)?.raw())
}

fn remainder<'py>(
    py: Python<'py>,
    name: &str,
    values: &[Operand; 2],
    shape: Shape,
) -> ObjectResult<'py> {
    require_fit(name, values, shape)?;
    let call = Call::new(name, values);
    let rest = number::remainder(values[0], values[1]).map_err(|error| call.error(error))?;
    evaluate::rounded(py, call, rest.operand(), shape, Mode::Trunc)
}

fn floor_divide<'py>(x: Object<'_, 'py>, y: Object<'_, 'py>) -> ObjectResult<'py> {
    binary("floordiv", (x, y), |values, _| quotient(x.py(), Call::new("floordiv", values)))
}

fn modulo<'py>(x: Object<'_, 'py>, y: Object<'_, 'py>) -> ObjectResult<'py> {
    binary("mod", (x, y), |values, shape| remainder(x.py(), "mod", values, shape))
}

fn divide_with_remainder<'py>(x: Object<'_, 'py>, y: Object<'_, 'py>) -> ObjectResult<'py> {
    let py = x.py();
    binary("divmod", (x, y), |values, shape| {
        let rest = remainder(py, "divmod", values, shape)?;
        Ok(PyTuple::new(py, [quotient(py, Call::new("divmod", values))?, rest])?.into_any())
    })
}

fn unary<'py>(
    name: &str,
    object: Object<'_, 'py>,
    body: fn(Operand) -> Operand,
) -> ObjectResult<'py> {
    let Fixed { shape, value } = Fixed::receiver(object);
    evaluate::rounded(object.py(), Call::new(name, &[value]), body(value), shape, Mode::Trunc)
}
