//! An aggregate's result, of the type that a module function would give.

use decimal_strict_core::aggregates::Refusal;
use decimal_strict_core::aggregates::statistics::Outcome;
use decimal_strict_core::formula::Wanted;
use decimal_strict_core::rounding::{Mode, Target};
use decimal_strict_core::support::{DIGIT_LIMIT, Error};
use pyo3::prelude::*;

use super::data::Reader;
use super::refusals::exception;
use crate::call::errors;
use crate::call::evaluate::interruptibly;
use crate::call::results::{Options, to_decimal};
use crate::ffi::ObjectResult;
use crate::values::{object, options};

type Given<'py> = Option<Bound<'py, PyAny>>;

/// `prec`, `scale`, `rounding` and `context`.
#[derive(FromPyObject)]
pub struct Rounding<'py>(Given<'py>, Given<'py>, Given<'py>, Given<'py>);

impl<'py> Rounding<'py> {
    fn options(&self) -> Options<'_, 'py> {
        Options::new(
            [&self.0, &self.1, &self.2, &self.3].map(|x| x.as_ref().map(Bound::as_borrowed)),
        )
    }

    /// A reader for the call. The options are checked first, so that a bad one uses up no iterator.
    pub fn reader<'a>(&self, py: Python<'py>, name: &'a str) -> PyResult<Reader<'a, 'py>> {
        self.options().for_decimal(py, name, DIGIT_LIMIT)?;
        Ok(Reader::new(py, name))
    }

    /// A `Fixed` if the reader has met one, and else a `Decimal`.
    pub fn result(
        &self,
        &Reader { py, name, shape, .. }: &Reader<'_, 'py>,
        work: impl FnOnce(Target, Mode, Wanted) -> Result<Outcome, Refusal> + Send,
    ) -> ObjectResult<'py> {
        let given = self.options();
        if let Some(shape) = shape {
            given.check_for_fixed(name)?;
            let (shape, mode) = options::shape_and_mode(name, shape, given.scale, given.rounding)?;
            let target = shape.target();
            let value = match interruptibly(py, || work(target, mode, Wanted::Value))? {
                Ok(outcome) => object::create(py, shape, outcome.rounded.raw()),
                Err(Refusal::Error(Error::Overflow { .. })) => None,
                Err(refusal) => return Err(exception(name, refusal)),
            };
            return value.unwrap_or_else(|| Err(errors::overflow(name, shape)));
        }
        let (context, format, mode) = given.for_decimal(py, name, DIGIT_LIMIT)?;
        let answer = interruptibly(py, || {
            let (result, ideal) = match work(format.target(), mode, Wanted::Exactness) {
                Ok(outcome) => (Ok(outcome.rounded), outcome.ideal_exponent),
                Err(Refusal::Error(overflow @ Error::Overflow { .. })) => (Err(overflow), None),
                Err(refusal) => return Err(refusal),
            };
            Ok(format.fit_aggregate(&result, mode, ideal)?)
        })?;
        let answer = answer.map_err(|refusal| exception(name, refusal))?;
        let explain = |signal| format!("{name}: {}", errors::problem_of_result(signal));
        Ok(to_decimal(&context, answer, explain)?.0)
    }
}
