//! The exceptions of aggregates.

use decimal_strict_core::aggregates::Refusal;
use decimal_strict_core::support::DIGIT_LIMIT;
use pyo3::exceptions::{PyValueError, PyZeroDivisionError};
use pyo3::prelude::*;

use crate::call::errors::{self, Undecided};
use crate::values::messages::with_commas;

#[cold]
pub fn exception(name: &str, refusal: Refusal) -> PyErr {
    let problem = match (refusal, name) {
        (Refusal::Error(error), _) => return errors::exception(name, None, error),
        (Refusal::TooFewRows { needed, found }, _) => {
            let rows = if needed == 1 { "row that is" } else { "rows that are" };
            format!("it needs at least {needed} {rows} not null, and has {found}")
        }
        (Refusal::Parameter, "quantile") => "q must be from 0 to 1".to_owned(),
        (Refusal::Parameter, "rate") => "nper may have at most 150 digits, before and after the point".to_owned(),
        (Refusal::Parameter, _) => "ddof must be a whole number from 0 to 2**32 - 1".to_owned(),
        (Refusal::ZeroTotalWeight, "allocate") => "at least one weight must be above 0".to_owned(),
        (Refusal::ZeroTotalWeight, _) => {
            return PyZeroDivisionError::new_err(format!("{name}: the weights add up to zero"));
        }
        (Refusal::Constant, _) => "all the rows of x, or all those of y, are equal".to_owned(),
        (Refusal::Negative { row }, "allocate") => format!("the weight in row {row} is negative"),
        (Refusal::Negative { row }, _) => format!("the value in row {row} is negative"),
        (Refusal::Indivisible, _) => {
            "the amount has more places than the scale, so no shares add up to it; round it first".to_owned()
        }
        (Refusal::TooFarApart, _) => {
            format!("the exact result needs exponents to be written out that are further apart than the limit of {} digits", with_commas(DIGIT_LIMIT))
        }
        (Refusal::NoRoot, _) => {
            "the present value is not zero at any rate above -1; money paid out is negative, and money received is positive".to_owned()
        }
        (Refusal::EveryRateIsRoot, _) => {
            "there are no flows but zeros, so no rate fits better than another".to_owned()
        }
        (Refusal::Undecided, _) => {
            return Undecided::new_err(format!(
                "{name}: the result cannot be told from a rounding boundary, or a root from a \
                 second one, within the limits on effort"
            ));
        }
    };
    PyValueError::new_err(format!("{name}: {problem}"))
}
