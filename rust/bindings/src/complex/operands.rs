//! Takes Python objects as exact complex operands.

use dashu_int::UBig;
use decimal_strict_core::complex::{Complex, Coordinate, Inputs};
use decimal_strict_core::number::{Decimal, Digits, Number, Numeral};
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::{PyComplex, PyFloat, PyString};

use super::object::{ComplexObject, helpers};
use crate::ffi::entry::with_counted_attachment;
use crate::ffi::{Object, ObjectResult};
use crate::values::messages::type_name;
use crate::values::object::Fixed;
use crate::values::{decimals, fractions, integers, operands};

/// What a [`Complex`] borrows.
pub struct Stored {
    re: Number,
    /// Of the real part.
    denominator: Option<UBig>,
    im: Option<Number>,
}

impl Stored {
    pub const ZERO: Self = Self { re: Number::ZERO, denominator: None, im: None };

    #[inline]
    pub fn borrowed(&self) -> Complex<'_> {
        let re = Coordinate::new(&self.re, self.denominator.as_ref());
        self.im.as_ref().map_or(Complex::real(re), |im| Complex::new(re, Coordinate::new(im, None)))
    }

    #[inline(always)]
    pub fn read(function: &str, object: Object, inputs: Inputs) -> PyResult<Self> {
        match object.cast::<ComplexObject>() {
            Ok(z) if matches!(inputs, Inputs::Complex | Inputs::Sequences) => {
                let (py, z) = (object.py(), z.get());
                Self::of_parts(function, z.real.bind_borrowed(py), z.imag.bind_borrowed(py))
            }
            _ => with_counted_attachment(object.py(), || Self::of_other(function, object, inputs)),
        }
    }

    #[inline(never)]
    fn of_parts(function: &str, re: Object, im: Object) -> PyResult<Self> {
        let (re, im) = (operands::read_number(function, re)?, operands::read_number(function, im)?);
        Ok(Self { re, denominator: None, im: Some(im) })
    }

    #[inline(never)]
    fn of_other(function: &str, object: Object, inputs: Inputs) -> PyResult<Self> {
        if inputs == Inputs::Integers && !integers::is_index(object) {
            let kind = type_name(object);
            return Err(PyTypeError::new_err(format!(
                "{function}: n and k must be ints, not {kind}"
            )));
        }
        if let Some((re, im)) = parts_of_text(function, object)? {
            if inputs == Inputs::Real {
                return Err(not_real(function, "complex text"));
            }
            return Self::of_parts(function, re.as_borrowed(), im.as_borrowed());
        }
        if !is_usual_real(object)?
            && let Some(fraction) = fractions::read(function, object)?
        {
            let denominator = fraction.denominator.map(|whole| whole.coefficient);
            return Ok(Self { re: fraction.numerator.into(), denominator, im: None });
        }
        Ok(Self { re: read_real(function, object, inputs != Inputs::Real)?, ..Self::ZERO })
    }
}

fn not_real(function: &str, kind: &str) -> PyErr {
    PyTypeError::new_err(format!("{function}: this operand must be real, not {kind}"))
}

fn is_usual_real(object: Object) -> PyResult<bool> {
    Ok(decimals::is_decimal(object)? || integers::is_index(object) || Fixed::of(object).is_some())
}

/// Whether an operator takes it. None takes a string.
pub fn is_number(object: Object) -> PyResult<bool> {
    Ok(object.is_instance_of::<ComplexObject>()
        || is_usual_real(object)?
        || fractions::is_fraction(object)?)
}

/// The two Decimals of a string that has an imaginary part or parentheses.
pub fn parts_of_text<'py>(
    function: &str,
    object: Object<'_, 'py>,
) -> PyResult<Option<(Bound<'py, PyAny>, Bound<'py, PyAny>)>> {
    let Ok(text) = object.cast::<PyString>() else { return Ok(None) };
    if !text.to_string_lossy().trim_end().ends_with(['j', 'J', 'i', 'I', ')']) {
        return Ok(None);
    }
    helpers(object.py())?.call_method1("parse", (function, object))?.extract()
}

#[inline(never)]
fn read_real(function: &str, object: Object, may_be_complex: bool) -> PyResult<Number> {
    if let Some(fixed) = Fixed::of(object) {
        return Ok(Decimal::from(fixed.value).into());
    }
    let is_real = is_usual_real(object)?
        || object.is_instance_of::<PyString>()
        || object.is_instance_of::<PyFloat>()
        || fractions::is_fraction(object)?;
    let kind = || type_name(object);
    Err(match () {
        () if is_real => return operands::read_number(function, object),
        () if object.is_instance_of::<PyComplex>() => {
            let shown = object.py().get_type::<PyComplex>().call1((object,))?.repr()?.to_string();
            PyTypeError::new_err(format!(
                "{function}: the complex {shown} is binary, and is not taken as a decimal. Write \
                 `Complex('{}')` for these digits",
                shown.trim_matches(['(', ')'])
            ))
        }
        () if may_be_complex => PyTypeError::new_err(format!(
            "{function}: an operand must be a Complex, Fixed, Decimal, Fraction, int or str, not {}",
            kind()
        )),
        () => not_real(function, &kind()),
    })
}

/// A real operand as a `Decimal` of that very class.
pub fn exact_decimal<'py>(function: &str, object: Object<'_, 'py>) -> ObjectResult<'py> {
    let py = object.py();
    if object.get_type_ptr() == decimals::class(py)?.as_type_ptr() {
        return Ok(object.to_owned());
    }
    let Number { kind, decimal } = read_real(function, object, false)?;
    let digits = Digits::of_limbs(decimal.coefficient.as_words());
    let Decimal { negative, exponent, .. } = decimal;
    decimals::create(py, &Numeral { kind, negative, digits, exponent })
}
