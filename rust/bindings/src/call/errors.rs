//! Exceptions and their messages.

use decimal_strict_core::api::context::{Request, Signals};
use decimal_strict_core::definition::Info;
use decimal_strict_core::number::{Kind, Operand, text};
use decimal_strict_core::rounding::WIDTHS;
use decimal_strict_core::support::{DIGIT_LIMIT, Error};
use pyo3::exceptions::{PyKeyboardInterrupt, PyOverflowError, PyValueError, PyZeroDivisionError};
use pyo3::prelude::*;

use crate::values::messages::{past_limit, with_commas};
use crate::values::shape::Shape;

pyo3::create_exception!(
    decimal_strict,
    Undecided,
    PyValueError,
    "A formula's value, or that of a step, cannot be told from a point where the result changes.\n\n\
     Equality is undecidable in general, and a result is never guessed. If the two are not equal, \
     a\nlarger max_digits in formula() tells them apart."
);

/// A call, as its errors describe it.
#[derive(Clone, Copy)]
pub struct Call<'a> {
    pub name: &'a str,
    /// If it is a function of the table.
    info: Option<&'a Info>,
    pub operands: &'a [Operand<'a>],
}

impl<'a> Call<'a> {
    #[inline(always)]
    pub fn may_be_slow(&self) -> bool {
        self.info.is_some_and(|info| info.may_be_slow)
    }

    #[inline(always)]
    pub fn new(name: &'a str, operands: &'a [Operand<'a>]) -> Self {
        Self { name, info: None, operands }
    }

    #[inline(always)]
    pub fn of(info: &'a Info, operands: &'a [Operand<'a>]) -> Self {
        Self { name: info.name, info: Some(info), operands }
    }

    pub fn describe(self) -> String {
        let operands: Vec<_> = self.operands.iter().map(|&x| text::abbreviate(x)).collect();
        format!("{}({})", self.name, operands.join(", "))
    }

    #[cold]
    pub fn error(self, error: Error) -> PyErr {
        exception(&self.describe(), self.info, error)
    }

    #[cold]
    pub fn overflow(self, shape: Shape) -> PyErr {
        overflow(&self.describe(), shape)
    }

    #[cold]
    pub fn inexact(self, operand: Operand, scale: u16, remedy: &str) -> PyErr {
        let (call, shown) = (self.describe(), text::abbreviate(operand));
        PyValueError::new_err(format!(
            "{call}: {shown} has more places than the scale of {scale}; {remedy}"
        ))
    }
}

#[cold]
pub fn overflow(call: &str, shape: Shape) -> PyErr {
    let (class, scale) = (shape.class(), shape.scale());
    if shape.is_typed() {
        let name = shape.owner_name();
        let [least, largest] = [true, false].map(|negative| {
            text::abbreviate(Operand {
                exponent: -i64::from(scale),
                ..shape.limit(negative).operand()
            })
        });
        return PyOverflowError::new_err(format!(
            "{call}: the result does not fit {name}, whose range is from {least} to {largest}"
        ));
    }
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

#[cold]
pub fn exception(call: &str, info: Option<&Info>, error: Error) -> PyErr {
    let (domain, limit) = info.map_or(("", DIGIT_LIMIT), |info| (info.domain, info.digit_limit));
    let problem = match error {
        Error::Domain => format!("outside the domain ({domain})"),
        Error::Pole { .. } if domain.is_empty() => "a pole, where the value is infinite".to_owned(),
        Error::Pole { .. } => {
            format!("a pole, where the value is infinite (the domain is {domain})")
        }
        Error::DivisionByZero => {
            return PyZeroDivisionError::new_err(format!("{call}: division by zero"));
        }
        Error::Overflow { .. } | Error::DigitLimit => past_limit("the result", limit),
        Error::OperandLimit => past_limit("an operand", limit),
        Error::SizeLimit => {
            format!("an operand is past the limit ({})", info.map_or("", |info| info.size_limit))
        }
        Error::ExponentLimit => "the result is past the limit of decimal.MAX_EMAX".to_owned(),
        Error::AngleLimit => {
            format!("the angle is past the limit of 10^{} radians", with_commas(DIGIT_LIMIT))
        }
        Error::Undecided => format!(
            "the rounding is undecided at four times the limit of {} digits; please report this input",
            with_commas(limit)
        ),
        Error::Interrupted => return PyKeyboardInterrupt::new_err(()),
    };
    PyValueError::new_err(format!("{call}: {problem}"))
}

pub fn describe(request: &Request) -> String {
    let operands: Vec<_> = request.operands.iter().map(text::abbreviate_number).collect();
    format!("{}({})", request.function.info.name, operands.join(", "))
}

#[cold]
pub fn refused(request: &Request, error: Error) -> PyErr {
    exception(&describe(request), Some(&request.function.info), error)
}

/// Why a call of a function has signalled.
#[cold]
pub fn trapped(request: &Request, signal: Signals) -> String {
    let (info, has) =
        (&request.function.info, |kind| request.operands.iter().any(|x| x.kind == kind));
    let problem = match signal {
        Signals::INVALID_OPERATION if has(Kind::SignallingNan) => "an operand is a signalling NaN",
        Signals::INVALID_OPERATION if has(Kind::Infinite) => "there is no such value",
        Signals::INVALID_OPERATION => &format!("outside the domain ({})", info.domain),
        Signals::DIVISION_BY_ZERO if info.name.ends_with("div") => "division by zero",
        Signals::DIVISION_BY_ZERO => "a pole, where the value is infinite",
        other => problem_of_result(other),
    };
    problem.to_owned()
}

/// The same for the signals that any result can give.
pub fn problem_of_result(signal: Signals) -> &'static str {
    match signal {
        Signals::OVERFLOW => "the result is too large: its exponent is above Emax",
        Signals::UNDERFLOW | Signals::SUBNORMAL => {
            "the result is too small: its exponent is below Emin"
        }
        Signals::INEXACT => "the result is inexact",
        Signals::ROUNDED => "the result is rounded",
        _ => "the exponent of the result is clamped",
    }
}
