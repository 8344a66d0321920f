//! Reads a `fractions.Fraction`.

use decimal_strict_core::number::{self, Fraction};
use decimal_strict_core::support::DIGIT_LIMIT;
use pyo3::intern;
use pyo3::prelude::*;

use super::integers;
use super::messages::digit_limit;
use crate::ffi::Object;

/// The module is slow to import, and until somebody has done so there are no fractions.
pub fn is_fraction(object: Object) -> PyResult<bool> {
    let py = object.py();
    let modules = py.import(intern!(py, "sys"))?.getattr(intern!(py, "modules"))?;
    let module = modules.call_method1(intern!(py, "get"), (intern!(py, "fractions"),))?;
    module
        .getattr_opt(intern!(py, "Fraction"))?
        .map_or(Ok(false), |class| object.is_instance(&class))
}

/// `None` if the object is no fraction.
pub fn read(function: &str, object: Object) -> PyResult<Option<Fraction>> {
    if !is_fraction(object)? {
        return Ok(None);
    }
    let term = |name| {
        let term = integers::read(object.getattr(name)?.as_borrowed())?;
        match number::exceeds_digits(term.operand(), DIGIT_LIMIT) {
            true => Err(digit_limit(function, "an operand")),
            false => Ok(term),
        }
    };
    let (numerator, denominator) = (term("numerator")?, term("denominator")?);
    if denominator.coefficient.is_one() {
        return Ok(Some(Fraction { numerator, denominator: None }));
    }
    let is_regular = !(numerator.coefficient.is_zero() || denominator.coefficient.is_zero());
    let quotient = is_regular
        .then(|| number::terminating_quotient(numerator.operand(), denominator.operand()));
    Ok(Some(
        match quotient.flatten().filter(|x| !number::exceeds_digits(x.operand(), DIGIT_LIMIT)) {
            Some(decimal) => Fraction { numerator: decimal, denominator: None },
            None => Fraction { numerator, denominator: Some(denominator) },
        },
    ))
}

/// Whether any of the objects is a fraction that no decimal holds, such as 1/3.
#[cold]
pub fn any_endless(function: &str, objects: &[Object]) -> PyResult<bool> {
    for &object in objects {
        if read(function, object)?.is_some_and(|x| x.denominator.is_some()) {
            return Ok(true);
        }
    }
    Ok(false)
}
