//! A statistic of whole columns or iterables.

use std::num::NonZero;

use decimal_strict_core::aggregates::statistics::{Moment, Moments, Rows, Statistic, Summary};
use decimal_strict_core::api::aggregate::{Slice, moments_of};
use decimal_strict_core::api::column::Input;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use super::data::{Reader, Source};
use super::outcome::Rounding;
use super::refusals::exception;
use crate::call::evaluate::interruptibly;
use crate::ffi::{ObjectResult, entry};

pub fn statistic_named(name: &str, columns: usize) -> PyResult<Statistic> {
    Statistic::named(name, columns).ok_or_else(|| {
        PyValueError::new_err(format!("there is no statistic {name} of {columns} columns"))
    })
}

/// Each of `data` is an `InputColumn` or an iterable. The parameter is q or ddof.
#[pyfunction]
pub fn aggregate<'py>(
    name: &str,
    data: Vec<Bound<'py, PyAny>>,
    parameter: &Bound<'py, PyAny>,
    threads: Option<NonZero<usize>>,
    rounding: Rounding<'py>,
) -> ObjectResult<'py> {
    entry::without_panic(|| {
        let (py, statistic) = (parameter.py(), statistic_named(name, data.len())?);
        let mut reader = rounding.reader(py, name)?;
        let parameter = reader.option(parameter)?;
        statistic.check(parameter.value()).map_err(|refusal| exception(name, refusal))?;

        let mut sources = data.iter().map(Source::of).collect::<PyResult<Vec<_>>>()?;
        let (moments, objects, slices);
        let summary = match (statistic, packed(&sources)) {
            (Statistic::Moment(moment), Some(slices)) => {
                if slices.iter().any(|slice| slice.length() != slices[0].length()) {
                    return Err(reader.unequal_lengths());
                }
                moments = interruptibly(py, || moments_of(moment, &slices, threads))?;
                Summary::Moments(&moments)
            }
            (Statistic::Moment(moment), None) => {
                moments = stream(moment, &mut sources, &mut reader)?;
                Summary::Moments(&moments)
            }
            (_, Some(one)) => {
                slices = one;
                Summary::Rows(&slices[0])
            }
            (_, None) => {
                objects = reader.rows_of(&mut sources[0])?;
                Summary::Rows(&objects)
            }
        };
        rounding.result(&reader, |target, mode, _| {
            statistic.round(summary, parameter.value(), threads, target, mode)
        })
    })
}

/// `None` unless the core can read every column in place.
fn packed<'a>(sources: &'a [Source]) -> Option<Vec<Slice<'a>>> {
    let slice = |source: &'a Source| match source {
        Source::Packed(Input::Column(column), length) => Some(Slice::new(column, 0..*length)),
        _ => None,
    };
    sources.iter().map(slice).collect()
}

/// Keeps no row.
fn stream<'py>(
    moment: Moment,
    sources: &mut [Source<'_, 'py>],
    reader: &mut Reader<'_, 'py>,
) -> PyResult<Moments> {
    let (mut moments, mut row) = (Moments::new(moment), 0);
    match sources {
        [x, y] => loop {
            match (reader.row(x, row)?, reader.row(y, row)?) {
                (Some(Some(x)), Some(Some(y))) => moments.add(x.value(), y.value()),
                (Some(_), Some(_)) => {}
                (None, None) => break,
                _ => return Err(reader.unequal_lengths()),
            }
            row += 1;
        },
        one => {
            while let Some(x) = reader.row(&mut one[0], row)? {
                x.iter().for_each(|x| moments.add(x.value(), x.value()));
                row += 1;
            }
        }
    }
    Ok(moments)
}
