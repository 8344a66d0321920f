//! Present values, rates of return and shares of an amount.

use decimal_strict_core::aggregates::cash_flows::{self, Annuity, Equation};
use decimal_strict_core::aggregates::{self, Refusal};
use decimal_strict_core::number::{Decimal, Fraction, Operand};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use super::data::Reader;
use super::outcome::Rounding;
use super::refusals::exception;
use crate::call::errors;
use crate::call::evaluate::interruptibly;
use crate::ffi::{ObjectResult, entry};
use crate::values::{decimals, object, options};

const DAYS_IN_YEAR: u64 = 365;

/// The time of each flow, and how many of those units a rate is for. With no days it is a period.
fn times(reader: &Reader, days: Option<Vec<u64>>, flows: usize) -> PyResult<(Vec<u64>, u64)> {
    match days {
        None => Ok(((0..flows as u64).collect(), 1)),
        Some(days) if days.len() == flows => Ok((days, DAYS_IN_YEAR)),
        Some(days) => Err(PyValueError::new_err(format!(
            "{}: there are {} dates and {flows} amounts",
            reader.name,
            days.len()
        ))),
    }
}

#[pyfunction]
pub fn present_value<'py>(
    name: &str,
    rate: &Bound<'py, PyAny>,
    days: Option<Vec<u64>>,
    amounts: &Bound<'py, PyAny>,
    rounding: Rounding<'py>,
) -> ObjectResult<'py> {
    entry::without_panic(|| {
        let mut reader = rounding.reader(rate.py(), name)?;
        let rate = reader.operand(rate)?;
        if days.is_some() && rate.value().compare(Operand::ONE.negated().into()).is_le() {
            let shown = rate.abbreviated();
            return Err(PyValueError::new_err(format!(
                "{name}: the rate must be above -1, not {shown}"
            )));
        }
        let amounts = reader.rows_without_nulls(amounts)?;
        let (times, unit) = times(&reader, days, amounts.len())?;
        rounding.result(&reader, |target, mode, wanted| {
            Ok(cash_flows::present_value(
                rate.value(),
                (&times, unit),
                &amounts,
                (target, mode, wanted),
            )?
            .into())
        })
    })
}

fn solve<'py>(
    reader: &Reader<'_, 'py>,
    rounding: &Rounding<'py>,
    guess: &Fraction,
    equation: impl FnOnce() -> Result<Equation, Refusal> + Send,
) -> ObjectResult<'py> {
    rounding.result(reader, |target, mode, _| {
        Ok(equation()?.solve(guess.value(), target, mode)?.into())
    })
}

#[pyfunction]
pub fn rate_of_flows<'py>(
    name: &str,
    days: Option<Vec<u64>>,
    amounts: &Bound<'py, PyAny>,
    guess: &Bound<'py, PyAny>,
    rounding: Rounding<'py>,
) -> ObjectResult<'py> {
    entry::without_panic(|| {
        let mut reader = rounding.reader(guess.py(), name)?;
        let (guess, amounts) = (reader.option(guess)?, reader.rows_without_nulls(amounts)?);
        let (times, unit) = times(&reader, days, amounts.len())?;
        solve(&reader, &rounding, &guess, || Equation::of_flows((&times, unit), amounts))
    })
}

/// The operands are nper, pmt, pv and fv.
#[pyfunction]
pub fn rate_of_annuity<'py>(
    operands: [Bound<'py, PyAny>; 4],
    is_due: bool,
    guess: &Bound<'py, PyAny>,
    rounding: Rounding<'py>,
) -> ObjectResult<'py> {
    entry::without_panic(|| {
        let mut reader = rounding.reader(guess.py(), "rate")?;
        let [periods, pmt, pv, fv] = operands.map(|operand| reader.operand(&operand));
        let annuity = Annuity { periods: periods?, amounts: [pmt?, pv?, fv?], is_due };
        solve(&reader, &rounding, &reader.option(guess)?, || Equation::of_annuity(&annuity))
    })
}

/// The shares are `Fixed` if the amount is.
#[pyfunction]
pub fn allocate<'py>(
    amount: &Bound<'py, PyAny>,
    weights: &Bound<'py, PyAny>,
    scale: Option<Bound<'py, PyAny>>,
) -> PyResult<Vec<Bound<'py, PyAny>>> {
    entry::without_panic(|| {
        let (py, name, scale) = (amount.py(), "allocate", scale.as_ref().map(Bound::as_borrowed));
        let mut reader = Reader::new(py, name);
        let Fraction { numerator: amount, denominator: None } = reader.operand(amount)? else {
            return Err(exception(name, Refusal::Indivisible));
        };
        let shape =
            reader.shape.map(|shape| options::with_scale(name, shape, scale)).transpose()?;
        let scale = scale
            .map_or(Ok((-amount.exponent).max(0)), |scale| options::places(name, scale, None))?;
        let weights = reader.rows_without_nulls(weights)?;
        let shares = interruptibly(py, || aggregates::allocate(amount.operand(), weights, scale))?;
        let object = |share: &Decimal| match shape {
            Some(shape) => object::create(py, shape, Operand { exponent: 0, ..share.operand() })
                .unwrap_or_else(|| Err(errors::overflow(name, shape))),
            None => decimals::create(py, &share.operand().into()),
        };
        shares.map_err(|refusal| exception(name, refusal))?.iter().map(object).collect()
    })
}
