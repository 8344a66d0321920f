//! The native half of `decimal_strict.columns`, whose Python half knows the libraries.

mod arrow;
mod memory;
mod objects;
mod request;
mod results;
mod stream;
mod strided;

use arrow::ArrowColumn;
use decimal_strict_core::column::{Census, Input, Job, MOST_OPERANDS, Sink};
use objects::Rows;
use pyo3::exceptions::PyNotImplementedError;
use pyo3::prelude::*;
use pyo3::types::PyList;
use request::{Argument, Request};
use results::ResultColumn;
use strided::StridedColumn;

use crate::entry;
use crate::errors::Call;
use crate::evaluate::interruptibly;

const FLOAT_ADVICE: &str = "floats are binary, so round them to a decimal type on purpose first";

enum Borrowed {
    Arrow(ArrowColumn),
    Strided(StridedColumn),
}

/// A column of raw values in another library's memory.
#[pyclass(frozen, module = "decimal_strict._native")]
pub struct InputColumn(Borrowed);

#[pymethods]
impl InputColumn {
    #[staticmethod]
    fn of_arrow(function: &str, column: &Bound<'_, PyAny>) -> PyResult<Self> {
        Ok(Self(Borrowed::Arrow(ArrowColumn::import(function, column)?)))
    }

    #[staticmethod]
    fn of_integers(
        array: &Bound<'_, PyAny>,
        scale: i32,
        validity: Option<Vec<u8>>,
    ) -> PyResult<Self> {
        Ok(Self(Borrowed::Strided(StridedColumn::import(array, scale, validity)?)))
    }

    fn __len__(&self) -> usize {
        match &self.0 {
            Borrowed::Arrow(column) => column.rows(),
            Borrowed::Strided(column) => column.rows(),
        }
    }

    /// The size of an Arrow decimal, or 0.
    #[getter]
    fn decimal_bytes(&self) -> usize {
        if let Borrowed::Arrow(column) = &self.0 { column.decimal_bytes() } else { 0 }
    }
}

impl InputColumn {
    fn input(&self) -> Input<'_> {
        match &self.0 {
            Borrowed::Arrow(column) => column.input(),
            Borrowed::Strided(column) => column.input(),
        }
    }
}

fn read_arguments<'py>(
    request: &Request,
    job: &Job,
    operands: &[Bound<'py, PyAny>],
) -> PyResult<Vec<Argument<'py>>> {
    if cfg!(target_endian = "big") {
        return Err(PyNotImplementedError::new_err("columns need a little-endian machine"));
    }
    let arguments =
        operands.iter().map(|x| Argument::read(request, x)).collect::<PyResult<Vec<_>>>()?;
    assert_eq!(arguments.len(), job.function.info.operands.len());
    Ok(arguments)
}

fn fill_in_lanes(
    py: Python,
    request: &Request,
    job: &Job,
    inputs: &[Input],
    sink: Sink,
) -> PyResult<Census> {
    let threads = request.threads;
    let row = match interruptibly(py, || job.run(inputs, sink, threads))? {
        Ok(census) => return Ok(census),
        Err(row) => row,
    };
    let mut stores = [[0; 4]; MOST_OPERANDS];
    let values =
        inputs.iter().zip(&mut stores).filter_map(|(input, store)| input.value(row, store));
    let values: Vec<_> = values.collect();
    let error = interruptibly(py, || job.evaluate(&values).err())?.expect("the row has no result");
    Err(request.in_row(row, request.refusal(Call::of(&job.function.info, &values), error)))
}

fn fill_one_by_one(rows: &Rows, mut sink: Sink) -> PyResult<Census> {
    for row in 0..sink.rows() {
        match rows.evaluate(row)? {
            Some((rounded, _)) => sink.put(row, rounded.raw()),
            None => sink.put_null(row),
        }
    }
    Ok(Census { scalar: sink.rows(), ..Census::default() })
}

/// Each operand is an `InputColumn`, a list, a scalar or `None`. Columns have the request's length.
#[pyfunction]
fn map_to_column<'py>(
    py: Python<'py>,
    request: Request<'py>,
    operands: Vec<Bound<'py, PyAny>>,
) -> PyResult<ResultColumn> {
    entry::without_panic(|| {
        let job = request.job(Some(8 * request.bytes))?;
        let arguments = read_arguments(&request, &job, &operands)?;
        ResultColumn::new(
            (request.rows, request.bytes),
            (request.precision, request.scale),
            |sink| {
                if arguments.iter().any(|argument| matches!(argument, Argument::Objects(_))) {
                    return fill_one_by_one(&Rows::new(py, &request, &job, &arguments), sink);
                }
                let inputs: Vec<_> = arguments.iter().map(Argument::input).collect();
                fill_in_lanes(py, &request, &job, &inputs, sink)
            },
        )
    })
}

/// The same, with the results as objects.
#[pyfunction]
fn map_to_list<'py>(
    py: Python<'py>,
    request: Request<'py>,
    operands: Vec<Bound<'py, PyAny>>,
) -> PyResult<Bound<'py, PyList>> {
    entry::without_panic(|| {
        let job = request.job(None)?;
        let arguments = read_arguments(&request, &job, &operands)?;
        let (rows, results) = (Rows::new(py, &request, &job, &arguments), PyList::empty(py));
        (0..request.rows).try_for_each(|row| results.append(rows.object(rows.evaluate(row)?)?))?;
        Ok(results)
    })
}

pub fn add_to(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add("FLOAT_ADVICE", FLOAT_ADVICE)?;
    module.add_class::<InputColumn>()?;
    module.add_class::<ResultColumn>()?;
    module.add_function(wrap_pyfunction!(map_to_column, module)?)?;
    module.add_function(wrap_pyfunction!(map_to_list, module)?)
}
