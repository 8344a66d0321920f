//! Takes Python objects as exact operands.

use decimal_strict_core::number;
use decimal_strict_core::number::text::{self, ParseError};
use decimal_strict_core::number::{Decimal, Fraction, Kind, Number, Operand};
use decimal_strict_core::support::DIGIT_LIMIT;
use pyo3::exceptions::{PyArithmeticError, PyTypeError, PyValueError};
use pyo3::intern;
use pyo3::prelude::*;
use pyo3::types::{PyFloat, PyList, PyString};

use crate::ffi::Object;
use crate::ffi::entry::with_counted_attachment;
use crate::values::messages::{digit_limit, shortened, type_name};
use crate::values::object::Fixed;
use crate::values::shape::Shape;
use crate::values::{decimals, fractions, integers};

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

/// Reads a finite `int`, `str` or `Decimal`.
pub fn read_foreign(function: &str, object: Object) -> PyResult<Decimal> {
    match read_number(function, object)? {
        Number { kind: Kind::Finite, decimal } => Ok(decimal),
        other => Err(not_finite(function, &text::abbreviate_number(&other))),
    }
}

/// The same, or any `Fraction`.
#[inline]
pub fn read_fraction(function: &str, object: Object) -> PyResult<Fraction> {
    read_foreign(function, object).map(Fraction::from).or_else(|error| {
        with_counted_attachment(object.py(), || fractions::read(function, object)?.ok_or(error))
    })
}

/// Reads any `int`, `str` or `Decimal`, or a `Fraction` that a decimal holds.
#[inline(always)]
pub fn read_number(function: &str, object: Object) -> PyResult<Number> {
    match decimals::read_directly(object) {
        Some(decimal) => Ok(decimal.into()),
        None => read_other(function, object),
    }
}

fn read_other(function: &str, object: Object) -> PyResult<Number> {
    if object.get_type_ptr() == decimals::class(object.py())?.as_type_ptr() {
        return parse(function, &object.str()?);
    }
    if integers::is_index(object) {
        let integer = integers::read(object)?;
        if number::exceeds_digits(integer.operand(), DIGIT_LIMIT) {
            return Err(digit_limit(function, "an operand"));
        }
        return Ok(integer.into());
    }
    if let Ok(string) = object.cast::<PyString>() {
        return parse(function, &string);
    }
    if decimals::is_decimal(object)? {
        // Through the base class, since a subclass may print itself in any way.
        let py = object.py();
        return parse(
            function,
            decimals::class(py)?.call_method1(intern!(py, "__str__"), (object,))?.cast()?,
        );
    }
    if let Some(fraction) = fractions::read(function, object)? {
        if fraction.denominator.is_none() {
            return Ok(fraction.numerator.into());
        }
        return Err(PyValueError::new_err(format!(
            "{function}: {} has no end as a decimal, and this operation is exact; use a function \
             such as add, or round the fraction first, as `D38(fraction, rounding=mode)` does",
            fraction.abbreviated()
        )));
    }
    Err(PyTypeError::new_err(if let Ok(float) = object.cast::<PyFloat>() {
        let x = PyFloat::new(object.py(), float.value()).repr()?;
        let advice = float_advice(float.value(), x.to_str()?);
        format!("{function}: the float {x} is binary, and is not taken as a decimal. {advice}")
    } else {
        let kind = type_name(object);
        format!("{function}: an operand must be a Fixed, Decimal, Fraction, int or str, not {kind}")
            + if is_column(object)? { COLUMN_ADVICE } else { "" }
    }))
}

const COLUMN_ADVICE: &str =
    "; for columns, use the functions of decimal_strict.columns, or its apply for a formula";

fn is_column(object: Object) -> PyResult<bool> {
    let class = object.get_type();
    let marks = ["__arrow_c_array__", "__arrow_c_stream__", "map_batches", "tolist"];
    Ok(object.is_instance_of::<PyList>()
        || marks.iter().any(|&mark| class.hasattr(mark).unwrap_or(false)))
}

/// Operators refuse a string, so none is advised.
fn float_advice(value: f64, shown: &str) -> String {
    if !value.is_finite() {
        return "Check where it was computed, since it is not a finite number".to_owned();
    }
    let digits = format!("Write `Decimal('{shown}')` for these digits");
    // D38 has 19 digits before the point.
    if value.abs() >= 1e19 {
        return digits;
    }
    format!("{digits}, or `D38.from_float({shown})` to round its exact value")
}

#[inline]
fn parse(function: &str, string: &Bound<'_, PyString>) -> PyResult<Number> {
    let read = |string: &Bound<'_, PyString>| match &*string.to_string_lossy() {
        long if long.len() > decimals::UNINTERRUPTED_DIGITS => {
            string.py().detach(|| text::parse_number(long))
        }
        short => text::parse_number(short),
    };
    let parsed = match read(string) {
        Err(ParseError::Syntax) => read(&parse_with_decimal(function, string)?.str()?),
        parsed => parsed,
    };
    parsed.map_err(|_| digit_limit(function, "an operand"))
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
