//! Exceptions and their messages.

use decimal_strict_core::{DIGIT_LIMIT, Error, Info, Operand, WIDTHS, text};
use pyo3::exceptions::{PyKeyboardInterrupt, PyOverflowError, PyValueError, PyZeroDivisionError};
use pyo3::prelude::*;

use crate::entry::Object;
use crate::object::Shape;

const LIMIT: &str = "1,000,000";
const _: () = assert!(DIGIT_LIMIT == 1_000_000);

pub fn shortened(text: &str) -> String {
    match text.char_indices().nth(50) {
        Some((end, _)) => format!("{}...", &text[..end]),
        None => text.to_owned(),
    }
}

pub fn type_name(object: Object) -> String {
    object.get_type().name().map_or_else(|_| "this type".to_owned(), |name| name.to_string())
}

#[cold]
pub fn digit_limit(function: &str, what: &str) -> PyErr {
    PyValueError::new_err(format!("{function}: {what} is past the limit of {LIMIT} digits"))
}

/// A call, as its errors describe it.
#[derive(Clone, Copy)]
pub struct Call<'a> {
    pub name: &'a str,
    pub domain: &'a str,
    pub operands: &'a [Operand<'a>],
}

impl<'a> Call<'a> {
    #[inline(always)]
    pub fn new(name: &'a str, operands: &'a [Operand<'a>]) -> Self {
        Self { name, domain: "", operands }
    }

    #[inline(always)]
    pub fn of(info: &Info, operands: &'a [Operand<'a>]) -> Self {
        Self { name: info.name, domain: info.domain, operands }
    }

    fn describe(self) -> String {
        let operands: Vec<_> = self.operands.iter().map(|&x| text::brief(x)).collect();
        format!("{}({})", self.name, operands.join(", "))
    }

    /// `shape` is that of the result, if it is a fixed-point value.
    #[cold]
    pub fn error(self, error: Error, shape: Option<Shape>) -> PyErr {
        let call = self.describe();
        let value_error = |problem: &str| PyValueError::new_err(format!("{call}: {problem}"));
        match (error, shape) {
            (Error::Domain, _) => value_error(&format!("outside the domain ({})", self.domain)),
            (Error::Pole, _) => value_error(&format!(
                "a pole, where the value is infinite (the domain is {})",
                self.domain
            )),
            (Error::DivisionByZero, _) => {
                PyZeroDivisionError::new_err(format!("{call}: division by zero"))
            }
            (Error::Overflow, None) => digit_limit(&call, "the result"),
            (Error::Overflow, Some(Shape { class, scale })) => {
                let remedy = match (scale > 0, usize::from(class) + 1 < WIDTHS.len()) {
                    (true, true) => "use a smaller scale or a wider class",
                    (true, false) => "use a smaller scale, as there is no wider class",
                    (false, true) => "use a wider class, as there is no smaller scale",
                    (false, false) => "there is no smaller scale and no wider class",
                };
                let digits = WIDTHS[usize::from(class)].digits;
                PyOverflowError::new_err(format!(
                    "{call}: the result does not fit D{digits} at scale {scale}; {remedy}"
                ))
            }
            (Error::AngleLimit, _) => {
                value_error(&format!("the angle is past the limit of 10^{LIMIT} radians"))
            }
            (Error::Undecided, _) => value_error(&format!(
                "the rounding is undecided at four times the limit of {LIMIT} digits; please report this input"
            )),
            (Error::Interrupted, _) => PyKeyboardInterrupt::new_err(()),
        }
    }

    #[cold]
    pub fn inexact(self, operand: Operand, scale: u16, remedy: &str) -> PyErr {
        let (call, shown) = (self.describe(), text::brief(operand));
        PyValueError::new_err(format!(
            "{call}: {shown} has more places than the scale of {scale}; {remedy}"
        ))
    }
}
