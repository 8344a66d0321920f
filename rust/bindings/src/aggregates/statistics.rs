//! A statistic of whole columns or iterables.

use std::num::NonZero;

use decimal_strict_core::aggregates::statistics::{Moment, Moments, Rows, Statistic, Summary};
use decimal_strict_core::api::aggregate::{Batch, Slice, moments_of};
use decimal_strict_core::api::column::Input;
use decimal_strict_core::number::Fraction;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use super::data::{Cell, Reader, Source};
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
                moments = match sources.first_chunk_mut::<2>() {
                    Some(pair) => stream(moment, pair, &mut reader)?,
                    None => stream(moment, std::array::from_mut(&mut sources[0]), &mut reader)?,
                };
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

/// Keeps only a few rows at a time.
fn stream<'py, const N: usize>(
    moment: Moment,
    sources: &mut [Source<'_, 'py>; N],
    reader: &mut Reader<'_, 'py>,
) -> PyResult<Moments> {
    let mut batch = Batch::<N>::new(moment);
    for row in 0.. {
        let mut cells = [const { Cell::End }; N];
        for (cell, source) in cells.iter_mut().zip(&mut *sources) {
            *cell = reader.cell(source, row)?;
        }
        match (&cells[0], &cells[N - 1]) {
            (&Cell::Short(x), &Cell::Short(y)) => {
                batch.add_short(std::array::from_fn(|side| [x, y][side]))
            }
            (Cell::End, Cell::End) => break,
            (Cell::End, _) | (_, Cell::End) => return Err(reader.unequal_lengths()),
            (Cell::Null, _) | (_, Cell::Null) => {}
            _ => {
                let values = cells.map(|cell| cell.into_fraction().expect("it is a number"));
                batch.add(values.each_ref().map(Fraction::value));
            }
        }
    }
    Ok(batch.finish())
}
