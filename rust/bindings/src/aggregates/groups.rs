//! Statistics whose results are columns: one for each group of a query, or a running one for each row.

use decimal_strict_core::aggregates::Refusal;
use decimal_strict_core::aggregates::statistics::Running;
use decimal_strict_core::api::aggregate::Groups;
use decimal_strict_core::api::column::{Capacity, Column, Input, RowCounts, Sink};
use decimal_strict_core::number::Operand;
use decimal_strict_core::rounding::Rounded;
use decimal_strict_core::support::Error;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use super::data::Reader;
use super::refusals::exception;
use super::statistics::statistic_named;
use crate::call::errors;
use crate::call::evaluate::interruptibly;
use crate::columns::{InputColumn, Request, ResultColumn, ResultLists};
use crate::ffi::entry;
use crate::values::{decimals, object, options};

/// The first row of each group, and the end of the last. A null length counts as 0.
fn bounds_of(lengths: &InputColumn) -> Vec<usize> {
    let (input, mut store) = (lengths.input(), [0; 4]);
    let mut bounds = vec![0; lengths.rows() + 1];
    for group in 0..lengths.rows() {
        let length =
            input.value(group, &mut store).and_then(|length| length.limbs.first().copied());
        bounds[group + 1] = bounds[group] + length.unwrap_or(0) as usize;
    }
    bounds
}

/// `None` if one is of Arrow's null type.
fn columns_of<'a>(data: &'a [Bound<'_, InputColumn>]) -> Option<Vec<Column<'a>>> {
    let column = |each: &'a Bound<'_, InputColumn>| match each.get().input() {
        Input::Column(column) => Some(column),
        _ => None,
    };
    data.iter().map(column).collect()
}

fn refused(request: &Request, place: usize, refusal: Refusal) -> PyErr {
    let error = match refusal {
        Refusal::Error(Error::Overflow { .. }) => request.overflow(&request.name),
        other => exception(&request.name, other),
    };
    if refusal.is_bad_input() { request.in_row(place, error) } else { error }
}

/// A column of the request's rows, which `work` fills.
fn result_column(
    py: Python,
    request: &Request,
    (columns, bounds): (&[Column], &[usize]),
    work: impl FnOnce(&Groups, Sink) -> Result<(), (usize, Refusal)> + Send,
) -> PyResult<ResultColumn> {
    let groups = Groups {
        columns,
        bounds,
        capacity: Capacity::new(request.scale, request.precision, Some(8 * request.bytes)),
        mode: request.mode()?,
        nullify: request.nullify,
        threads: request.threads,
    };
    ResultColumn::new((request.rows, request.bytes), (request.precision, request.scale), |sink| {
        interruptibly(py, || work(&groups, sink))?
            .map_err(|(place, refusal)| refused(request, place, refusal))?;
        Ok(RowCounts::default())
    })
}

/// The groups lie one after another in `data`. The parameter is a number, or a column with a row for
/// each group.
#[pyfunction]
pub fn aggregate_groups<'py>(
    request: Request<'py>,
    data: Vec<Bound<'py, InputColumn>>,
    lengths: &InputColumn,
    parameter: &Bound<'py, PyAny>,
) -> PyResult<ResultColumn> {
    entry::without_panic(|| {
        let reader = Reader::new(parameter.py(), &request.name);
        let (statistic, mut bounds) =
            (statistic_named(reader.name, data.len())?, bounds_of(lengths));
        let (input, number);
        let parameter = match parameter.cast::<InputColumn>() {
            Ok(column) => {
                assert_eq!(column.get().rows(), request.rows);
                input = column.get().input();
                Err(&input)
            }
            Err(_) => {
                number = reader.option(parameter)?;
                statistic
                    .check(number.value())
                    .map_err(|refusal| exception(reader.name, refusal))?;
                Ok(number.value())
            }
        };
        assert_eq!(bounds.len(), request.rows + 1);
        assert!(data.iter().all(|column| column.get().rows() == bounds[request.rows]));
        let columns = columns_of(&data).unwrap_or_else(|| {
            bounds.fill(0);
            data.iter().map(|_| Column::empty()).collect()
        });
        result_column(reader.py, &request, (&columns, &bounds), |groups, sink| {
            groups.aggregate(statistic, parameter, sink)
        })
    })
}

fn running_named(name: &str) -> PyResult<Running> {
    Running::named(name)
        .ok_or_else(|| PyValueError::new_err(format!("there is no running function {name}")))
}

/// It starts again at each of the bounds.
fn run(request: &Request, data: Bound<InputColumn>, bounds: &[usize]) -> PyResult<ResultColumn> {
    let (py, running, data) = (data.py(), running_named(&request.name)?, [data]);
    assert_eq!([bounds[bounds.len() - 1], data[0].get().rows()], [request.rows; 2]);
    let columns = columns_of(&data).unwrap_or_default();
    result_column(py, request, (&columns, bounds), |groups, mut sink| {
        if groups.columns.is_empty() {
            (0..sink.rows()).for_each(|row| sink.put_null(row));
            return Ok(());
        }
        groups.run(running, sink)
    })
}

#[pyfunction]
pub fn run_to_column(request: Request, data: Bound<InputColumn>) -> PyResult<ResultColumn> {
    entry::without_panic(|| run(&request, data, &[0, request.rows]))
}

/// A list of results for each group.
#[pyfunction]
pub fn run_in_groups(
    request: Request,
    data: Bound<InputColumn>,
    lengths: &InputColumn,
) -> PyResult<ResultLists> {
    entry::without_panic(|| {
        let bounds = bounds_of(lengths);
        Ok(ResultLists::new(&run(&request, data, &bounds)?, &bounds))
    })
}

/// The results as objects. They are `Fixed` if any row is.
#[pyfunction]
pub fn run_to_list<'py>(
    request: Request<'py>,
    data: &Bound<'py, PyAny>,
) -> PyResult<Vec<Option<Bound<'py, PyAny>>>> {
    entry::without_panic(|| {
        let (py, name, mut mode) = (data.py(), &*request.name, request.mode()?);
        let (running, mut reader) = (running_named(name)?, Reader::new(py, name));
        reader.nullify = request.nullify;
        let rows = reader.rows(data)?;
        let shape =
            reader.shape.map(|shape| options::at_scale(name, shape, request.scale)).transpose()?;
        if let (Some(shape), None) = (shape, &request.rounding) {
            mode = shape.mode();
        }
        let capacity = Capacity::new(request.scale, request.precision, None);
        let class_alone = shape.filter(|_| !request.precision_given);
        let target = class_alone.map_or_else(|| capacity.target(), |shape| shape.target());

        let (mut results, nullify) = (Vec::new(), request.nullify);
        results.resize_with(rows.len(), || None::<Rounded>);
        let is_bounded = class_alone.is_none();
        let outcome = interruptibly(py, || {
            running.run(&rows, target, mode, &mut |row, result| {
                match result.and_then(|x| if is_bounded { Ok(capacity.checked(x)?) } else { Ok(x) })
                {
                    Ok(rounded) => results[row] = Some(rounded),
                    Err(refusal) if nullify && refusal.is_bad_input() => {}
                    Err(refusal) => return Err(refusal),
                }
                Ok(())
            })
        })?;
        let too_large_for = |shape, row| request.in_row(row, errors::overflow(name, shape));
        let object = |(row, rounded): (usize, &Option<Rounded>)| {
            let Some(raw) = rounded.as_ref().map(Rounded::raw) else { return Ok(None) };
            let Some(shape) = shape else {
                return decimals::create(py, &Operand { exponent: -request.scale, ..raw }.into())
                    .map(Some);
            };
            match object::create(py, shape, raw) {
                None if !nullify => Err(too_large_for(shape, row)),
                value => value.transpose(),
            }
        };
        let objects = results.iter().enumerate().map(object).collect::<PyResult<_>>()?;
        match (outcome, class_alone) {
            (Err((row, Refusal::Error(Error::Overflow { .. }))), Some(shape)) => {
                Err(too_large_for(shape, row))
            }
            (Err((row, refusal)), _) => Err(refused(&request, row, refusal)),
            (Ok(()), _) => Ok(objects),
        }
    })
}
