//! Takes Python objects as exact operands.

use decimal_strict_core::text::{self, ParseError};
use decimal_strict_core::{Decimal, Operand, exact};
use pyo3::exceptions::{PyArithmeticError, PyTypeError, PyValueError};
use pyo3::intern;
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyFloat, PyString, PyType};

use crate::entry::{Object, with_counted_attachment};
use crate::errors::{digit_limit, shortened, type_name};
use crate::integers;
use crate::object::{Fixed, Shape};

pub fn decimal_class(py: Python<'_>) -> PyResult<&Bound<'_, PyType>> {
    static CLASS: PyOnceLock<Py<PyType>> = PyOnceLock::new();
    CLASS.import(py, "decimal", "Decimal")
}

pub fn is_decimal(object: Object) -> PyResult<bool> {
    object.get_type().is_subclass(decimal_class(object.py())?)
}

/// Reads an operand. A fixed-point one is borrowed and widens `shape`; any other is kept in `store`.
#[inline(always)]
pub fn read<'a>(
    function: &str,
    object: Object<'a, '_>,
    shape: &mut Shape,
    store: &'a mut Option<Decimal>,
) -> PyResult<Operand<'a>> {
    match Fixed::of(object) {
        Some(fixed) => {
            *shape = shape.join(fixed.shape);
            Ok(fixed.value)
        }
        None => Ok(store.insert(read_foreign(function, object)?).operand()),
    }
}

/// Reads an `int`, a `str` or a `Decimal`.
pub fn read_foreign(function: &str, object: Object) -> PyResult<Decimal> {
    if integers::is_index(object) {
        let integer = integers::read(object)?;
        if exact::exceeds_digit_limit(&integer.coefficient) {
            return Err(digit_limit(function, "an operand"));
        }
        return Ok(integer);
    }
    if let Ok(string) = object.cast::<PyString>() {
        return match text::parse(&string.to_string_lossy()) {
            Err(ParseError::Syntax) => {
                read_decimal(function, &parse_with_decimal(function, &string)?)
            }
            parsed => parsed.map_err(|_| digit_limit(function, "an operand")),
        };
    }
    if is_decimal(object)? {
        return read_decimal(function, &object);
    }
    Err(PyTypeError::new_err(if let Ok(float) = object.cast::<PyFloat>() {
        let x = PyFloat::new(object.py(), float.value()).repr()?;
        format!(
            "{function}: the float {x} is binary, and is not taken as a decimal. Write '{x}' or \
             Decimal('{x}') for these digits, or D38.from_float({x}) to round its exact value"
        )
    } else {
        let kind = type_name(object);
        format!("{function}: an operand must be a Fixed, Decimal, int or str, not {kind}")
    }))
}

fn read_decimal(function: &str, decimal: &Bound<'_, PyAny>) -> PyResult<Decimal> {
    // Through the base class, since a subclass may print itself in any way.
    let py = decimal.py();
    let string = decimal_class(py)?.call_method1(intern!(py, "__str__"), (decimal,))?;
    let string = string.cast::<PyString>()?.to_str()?;
    text::parse(string).map_err(|error| match error {
        ParseError::DigitLimit => digit_limit(function, "an operand"),
        ParseError::Syntax => not_finite(function, &shortened(string)),
    })
}

pub fn not_finite(function: &str, shown: &str) -> PyErr {
    PyValueError::new_err(format!("{function}: {shown} is not a finite number"))
}

/// `Decimal` is the judge of all but plain ASCII: spaces, underscores, other scripts, NaN.
#[cold]
fn parse_with_decimal<'py>(
    function: &str,
    string: &Bound<'py, PyString>,
) -> PyResult<Bound<'py, PyAny>> {
    let py = string.py();
    let parse = py.import("decimal_strict._interop")?.getattr("parse_decimal")?;
    with_counted_attachment(py, || {
        parse.call1((string,)).map_err(|error| {
            if !error.is_instance_of::<PyArithmeticError>(py) {
                return error;
            }
            let shown = shortened(&string.to_string_lossy());
            PyValueError::new_err(format!(
                "{function}: '{}' is not a decimal number",
                shown.escape_debug()
            ))
        })
    })
}
