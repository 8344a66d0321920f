//! Runs a formula, or a function of fractions, and explains its failures.

use decimal_strict_core::api::column::Subject;
use decimal_strict_core::evaluation::Erased;
use decimal_strict_core::formula::{Cause, Failure, Formula, NodeId, Question, Wanted};
use decimal_strict_core::number::{Decimal, Operand, terminating_quotient, text};
use decimal_strict_core::rounding::{Mode, Rounded, Target};
use decimal_strict_core::support::Error;
use pyo3::exceptions::{PyOverflowError, PyValueError};
use pyo3::prelude::*;

use super::object::FormulaObject;
use crate::call::errors::{self, Undecided};
use crate::call::evaluate::{Evaluation, interruptibly, is_long};
use crate::call::results::{Options, to_decimal};
use crate::ffi::entry::with_counted_attachment;
use crate::values::messages::{past_limit, with_commas};
use crate::values::object;
use crate::values::operand_list::OperandList;
use crate::values::options;
use crate::values::shape::Shape;

/// A longer result may take long enough to be interrupted.
const UNINTERRUPTED_BITS: u64 = 6700;

#[derive(Clone, Copy)]
pub enum Callee<'a, 'py> {
    Function(&'static Erased),
    Formula(FormulaObject<'a, 'py>),
}

impl<'a, 'py> Callee<'a, 'py> {
    #[inline(always)]
    pub fn name(self) -> &'a str {
        match self {
            Self::Function(function) => function.info.name,
            Self::Formula(formula) => &formula.compiled.name,
        }
    }

    pub fn subject(self) -> Subject<'a> {
        match self {
            Self::Function(function) => Subject::Function(function),
            Self::Formula(formula) => Subject::Formula(&formula.compiled.formula),
        }
    }

    fn digit_limit(self) -> usize {
        match self {
            Self::Function(function) => function.info.digit_limit,
            Self::Formula(formula) => formula.compiled.formula.digit_limit,
        }
    }

    /// The formula that takes a denominator for each of those operands, after all the numerators.
    pub fn with_denominators(self, positions: &[usize]) -> Formula {
        match self {
            Self::Function(function) => Formula::of_function(function).with_denominators(positions),
            Self::Formula(formula) => formula.compiled.formula.with_denominators(positions),
        }
    }

    #[inline(always)]
    pub fn evaluate(
        self,
        py: Python,
        list: &OperandList,
        target: Target,
        mode: Mode,
        wanted: Wanted,
    ) -> PyResult<Result<Rounded, Failure>> {
        let question = Question { operands: &list.operands(), target, mode, wanted };
        let with_denominators;
        let formula = match self {
            Self::Formula(formula) if !list.has_fractions() => &formula.compiled.formula,
            Self::Function(function) if !list.has_fractions() => {
                let work = || Ok((function.evaluate)(question.operands, target, mode)?);
                let is_quick = target.bits <= UNINTERRUPTED_BITS
                    && !function.info.may_be_slow
                    && !question.operands.iter().any(|&x| is_long(x));
                return if is_quick { Ok(work()) } else { interruptibly(py, work) };
            }
            _ => {
                with_denominators = self.with_denominators(&list.fraction_positions());
                &with_denominators
            }
        };
        match formula.evaluate_if_quick(&question) {
            Ok(rounded) => Ok(Ok(rounded)),
            Err(_) => interruptibly(py, || formula.evaluate(&question)),
        }
    }

    /// A `Fixed` needs no more than the value, unless the ternary value is `wanted`.
    #[inline(always)]
    pub fn call(
        self,
        py: Python<'py>,
        list: &OperandList,
        options: Options<'_, 'py>,
        wanted: Wanted,
    ) -> Evaluation<'py> {
        let name = self.name();
        let Some(shape) = list.shape else {
            return self.call_for_decimal(py, list, options, wanted);
        };
        options.check_for_fixed(name)?;
        let (own_mode, shape) = (shape.mode(), options::with_scale(name, shape, options.scale)?);
        let default = if options.is_of_method { own_mode } else { shape.mode() };
        let mode = options::mode_or(name, options.rounding, default)?;
        let wanted = if wanted == Wanted::Ternary { wanted } else { Wanted::Value };
        match &self.evaluate(py, list, shape.target(), mode, wanted)? {
            Ok(rounded) => match object::create(py, shape, rounded.raw()) {
                Some(value) => Ok((value?, rounded.ternary)),
                None => Err(errors::overflow(&list.describe(name), shape)),
            },
            Err(failure) => Err(self.explain_for_fixed(list, failure.clone(), shape)),
        }
    }

    fn call_for_decimal(
        self,
        py: Python<'py>,
        list: &OperandList,
        options: Options<'_, 'py>,
        wanted: Wanted,
    ) -> Evaluation<'py> {
        let (name, limit) = (self.name(), self.digit_limit());
        let (context, format, mode) = options.for_decimal(py, name, limit)?;
        let result = match self.evaluate(py, list, format.target(), mode, wanted)? {
            Ok(rounded) => Ok(rounded),
            Err(failure) => Err(failure.of_result().ok_or_else(|| self.explain(list, failure))?),
        };
        let fit = || format.fit_real(&result, mode, limit);
        let is_quick = !result.as_ref().is_ok_and(|rounded| is_long(rounded.raw()));
        let answer = if is_quick { fit() } else { interruptibly(py, fit)? };
        let answer = answer.map_err(|error| self.explain(list, error.into()))?;
        to_decimal(&context, answer, |signal| {
            format!("{}: {}", list.describe(name), errors::problem_of_result(signal))
        })
    }

    #[cold]
    pub fn explain_for_fixed(self, list: &OperandList, failure: Failure, shape: Shape) -> PyErr {
        match failure.of_result() {
            Some(Error::Overflow { .. }) => errors::overflow(&list.describe(self.name()), shape),
            _ => self.explain(list, failure),
        }
    }

    #[cold]
    pub fn explain(self, list: &OperandList, failure: Failure) -> PyErr {
        let (mut call, mut info) = (list.describe(self.name()), failure.function);
        match (self, failure.step) {
            (Self::Function(function), _) => info = Some(&function.info),
            (Self::Formula(formula), Some(node)) => match describe_step(formula, node) {
                Ok((_, Some(problem))) => {
                    return PyValueError::new_err(format!("{call}: {problem}"));
                }
                Ok((step, None)) => call += &format!(", in the step `{step}`"),
                Err(error) => return error,
            },
            (Self::Formula(_), None) => {}
        }
        match failure.cause {
            Cause::Error(Error::Overflow { .. } | Error::DigitLimit) => {
                let what = if failure.step.is_some() { "its value" } else { "the result" };
                PyValueError::new_err(format!("{call}: {}", past_limit(what, self.digit_limit())))
            }
            Cause::Error(error) => errors::exception(&call, info, error),
            Cause::TooLarge => PyOverflowError::new_err(format!(
                "{call}: a value on the way is far beyond the range of decimal's exponents"
            )),
            Cause::Undecided { boundary, digits } => {
                let boundary = boundary.as_ref().map(|x| text::abbreviate(reduced(x).operand()));
                let problem = match (boundary, failure.step) {
                    (Some(boundary), None) => format!("the value cannot be told from the rounding boundary {boundary}"),
                    (None, None) => "the value cannot be told from the boundary 0, or is too sensitive to compute".to_owned(),
                    (Some(boundary), Some(_)) => format!("a value or a difference that decides this step cannot be told from the boundary {boundary}"),
                    (None, Some(_)) => "this step cannot be computed, as an operand may be on a boundary".to_owned(),
                };
                Undecided::new_err(format!(
                    "{call}: {problem} with {} digits. If the two are not equal, a larger max_digits \
                     in formula() tells them apart",
                    with_commas(digits)
                ))
            }
        }
    }
}

/// Its text, and what it reports if it is a guard.
fn describe_step(formula: FormulaObject, node: NodeId) -> PyResult<(String, Option<String>)> {
    let (py, step) = (formula.object.py(), formula.compiled.steps[node as usize]);
    with_counted_attachment(py, || {
        let printing = py.import("decimal_strict._formulas.printing")?;
        printing.call_method1("describe_step", (formula.object, step))?.extract()
    })
}

/// Without the zeros after its point.
fn reduced(x: &Decimal) -> Decimal {
    let reduced =
        (!x.coefficient.is_zero()).then(|| terminating_quotient(x.operand(), Operand::ONE));
    match reduced.flatten() {
        Some(whole) if (1..=20).contains(&whole.exponent) => {
            let coefficient = whole.coefficient * 10u128.pow(whole.exponent as u32);
            Decimal { coefficient, exponent: 0, negative: whole.negative }
        }
        reduced => reduced.unwrap_or_else(|| Operand::ZERO.into()),
    }
}
