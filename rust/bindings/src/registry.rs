//! The function table by name, for the command line, the stub generator and the tests.

use decimal_strict_core::table::{self, Visitor};
use decimal_strict_core::{DIGIT_LIMIT, Decimal, Function, Group, Info, Rounded, Target, text};
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;

use crate::errors::{Call, digit_limit, shortened};
use crate::evaluate::{self, Evaluate};
use crate::object::Shape;
use crate::{operands, options};

struct Row {
    info: Info,
    group: Group,
    evaluate: Evaluate,
}

struct Rows(Vec<Row>);

impl Visitor for Rows {
    fn function<F: Function>(&mut self, group: Group) {
        self.0.push(Row { info: F::INFO, group, evaluate: F::evaluate });
    }
}

fn rows() -> impl Iterator<Item = Row> {
    let mut rows = Rows(Vec::new());
    table::visit(&mut rows);
    rows.0.into_iter()
}

type Description = (&'static str, String, &'static [&'static str], &'static str, &'static str);

/// (name, group, operands, summary, domain) for every function.
#[pyfunction]
fn function_table() -> Vec<Description> {
    let describe = |Row { info, group, .. }| {
        (info.name, format!("{group:?}"), info.operands, info.summary, info.domain)
    };
    rows().map(describe).collect()
}

pub fn read_all(name: &str, objects: &[Bound<'_, PyAny>]) -> PyResult<Vec<Decimal>> {
    let read = |object: &Bound<'_, PyAny>| {
        let (mut shape, mut store) = (Shape::LEAST, None);
        Ok(operands::read(name, object.as_borrowed(), &mut shape, &mut store)?.into())
    };
    objects.iter().map(read).collect()
}

/// Evaluates a function to `scale` places, with no storage width.
pub fn evaluate_by_name(
    name: &str,
    objects: &[Bound<'_, PyAny>],
    scale: &Bound<'_, PyAny>,
    rounding: Option<&Bound<'_, PyAny>>,
) -> PyResult<(Rounded, i64)> {
    let unknown = || PyValueError::new_err(format!("there is no function '{}'", shortened(name)));
    let row = rows().find(|row| row.info.name == name).ok_or_else(unknown)?;
    if objects.len() != row.info.operands.len() {
        return Err(PyTypeError::new_err(format!(
            "the operands of {name} are ({})",
            row.info.operands.join(", ")
        )));
    }
    let (py, scale) = (scale.py(), options::integer(name, "scale", scale.as_borrowed())?);
    if scale.unsigned_abs() > DIGIT_LIMIT as u64 {
        return Err(digit_limit(name, "the scale"));
    }
    let mode = options::mode(name, rounding.map(Bound::as_borrowed))?;
    let values = read_all(name, objects)?;
    let values: Vec<_> = values.iter().map(Decimal::operand).collect();
    let result =
        evaluate::interruptibly(py, row.evaluate, &values, Target::unbounded(scale), mode)?;
    Ok((evaluate::within_limit(Call::of(&row.info, &values), result)?, scale))
}

/// The value of a function to `scale` places, in plain notation.
#[pyfunction]
fn evaluate_to_text(
    py: Python<'_>,
    name: &str,
    operands: Vec<Bound<'_, PyAny>>,
    scale: Bound<'_, PyAny>,
    rounding: Bound<'_, PyAny>,
) -> PyResult<String> {
    let (rounded, scale) = evaluate_by_name(name, &operands, &scale, Some(&rounding))?;
    Ok(py.detach(|| text::plain(rounded.at_scale(scale))))
}

pub fn add_to(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_function(wrap_pyfunction!(function_table, module)?)?;
    module.add_function(wrap_pyfunction!(evaluate_to_text, module)?)
}
