//! A function of a fraction such as 1/3. It runs as a formula, with a division before the function.

use decimal_strict_core::api::context::Request;
use decimal_strict_core::evaluation::{Erased, Function};
use decimal_strict_core::formula::{Cause, Failure, Wanted};
use decimal_strict_core::functions::arithmetic::operations::Div;
use decimal_strict_core::number::{Decimal, Fraction, Number};
use decimal_strict_core::rounding::{Mode, Target};
use decimal_strict_core::support::Error;
use pyo3::prelude::*;

use super::errors;
use super::evaluate::Evaluation;
use super::formula::callee::Callee;
use super::results::{Options, to_decimal};
use crate::ffi::Object;
use crate::ffi::entry::with_counted_attachment;
use crate::values::fractions;
use crate::values::object::Fixed;
use crate::values::operand_list::OperandList;
use crate::values::operands;

/// For a call that has raised `error`. Ordinary calls so spend nothing on looking for fractions.
#[cold]
pub fn retry<'py>(
    py: Python<'py>,
    error: PyErr,
    function: &'static Erased,
    operands: &[Object<'_, 'py>],
    options: Options<'_, 'py>,
) -> Evaluation<'py> {
    with_counted_attachment(py, || {
        let name = function.info.name;
        if !fractions::any_endless(name, operands)? {
            return Err(error);
        }
        if operands.iter().any(|&x| Fixed::of(x).is_some()) {
            let list = OperandList::of(name, operands)?;
            return Callee::Function(function).call(py, &list, options, Wanted::Ternary);
        }
        on_decimals(py, function, operands, options)
    })
}

/// A decimal with the same whole part, which is no multiple of a half either. For the special values
/// of functions, that is as good as the fraction.
fn stand_in(name: &str, object: Object) -> PyResult<Number> {
    let Some(Fraction { numerator, denominator: Some(denominator) }) =
        fractions::read(name, object)?
    else {
        return operands::read_number(name, object);
    };
    let terms = [numerator.operand(), denominator.operand()];
    // This mode never ends an inexact result in 0 or 5.
    let rounded = Div::evaluate(&terms, Target::fixed(6, u64::MAX), Mode::ZeroFiveUp);
    let rounded = rounded.map_err(|error| errors::exception(name, None, error))?;
    Ok(Decimal::from(rounded.value()).into())
}

enum Refusal {
    Error(Error),
    Raised(PyErr),
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self::Error(error)
    }
}

fn on_decimals<'py>(
    py: Python<'py>,
    function: &'static Erased,
    objects: &[Object<'_, 'py>],
    options: Options<'_, 'py>,
) -> Evaluation<'py> {
    let (name, callee) = (function.info.name, Callee::Function(function));
    let stand_ins = objects.iter().map(|&x| stand_in(name, x)).collect::<PyResult<Vec<_>>>()?;
    let (context, format, mode) = options.for_decimal(py, name, function.info.digit_limit)?;
    let request = Request { function, operands: &stand_ins, format, mode };
    let describe = || {
        OperandList::of(name, objects)
            .map_or_else(|_| errors::describe(&request), |list| list.describe(name))
    };
    let evaluate = |target| {
        let list = OperandList::of(name, objects)?;
        match callee.evaluate(py, &list, target, mode, Wanted::Ternary)? {
            Ok(rounded) => Ok(Ok(rounded)),
            Err(Failure { cause: Cause::Error(error), .. }) => Ok(Err(error)),
            Err(failure) => Err(callee.explain(&list, failure)),
        }
    };
    let answer = match request.answer_by(|target| evaluate(target).map_err(Refusal::Raised)) {
        Ok(answer) => answer,
        Err(Refusal::Error(error)) => {
            return Err(errors::exception(&describe(), Some(&function.info), error));
        }
        Err(Refusal::Raised(error)) => return Err(error),
    };
    to_decimal(&context, answer, |signal| {
        format!("{}: {}", describe(), errors::trapped(&request, signal))
    })
}
