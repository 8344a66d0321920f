//! The function table by name.

use decimal_strict_core::definition::Group;
use decimal_strict_core::evaluation::{Erased, Function};
use decimal_strict_core::functions::arithmetic::operations::Rescale;
use decimal_strict_core::functions::{self, Visitor};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::values::messages::shortened;

type Description = (&'static str, String, &'static [&'static str], &'static str, &'static str);

struct Descriptions(Vec<Description>);

impl Visitor for Descriptions {
    fn function<F: Function>(&mut self, group: Group) {
        let info = F::INFO;
        self.0.push((info.name, format!("{group:?}"), info.operands, info.summary, info.domain));
    }
}

/// (name, group, operands, summary, domain) for every function.
#[pyfunction]
fn function_table() -> Vec<Description> {
    let mut descriptions = Descriptions(Vec::new());
    functions::visit(&mut descriptions);
    descriptions.0
}

struct Notes(Vec<[&'static str; 3]>);

impl Visitor for Notes {
    fn function<F: Function>(&mut self, _: Group) {
        self.0.push([F::INFO.poles, F::INFO.exact_cases, F::INFO.size_limit]);
    }
}

/// (family, poles, exact cases, limit on size) for each row of the table.
#[pyfunction]
fn function_notes() -> Vec<(&'static str, &'static str, &'static str, &'static str)> {
    let mut notes = Notes(Vec::new());
    functions::visit(&mut notes);
    functions::FAMILIES
        .iter()
        .zip(notes.0)
        .map(|(&family, [poles, exact_cases, size_limit])| (family, poles, exact_cases, size_limit))
        .collect()
}

/// Columns have one function more.
pub fn find_for_columns(name: &str) -> PyResult<&'static Erased> {
    if name == Rescale::INFO.name { Ok(&const { Erased::of::<Rescale>() }) } else { find(name) }
}

pub fn find(name: &str) -> PyResult<&'static Erased> {
    let found = functions::ERASED.iter().find(|function| function.info.name == name);
    let unknown = || format!("there is no function '{}'", shortened(name).escape_debug());
    found.ok_or_else(|| PyValueError::new_err(unknown()))
}

pub fn add_to(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_function(wrap_pyfunction!(function_notes, module)?)?;
    module.add_function(wrap_pyfunction!(function_table, module)?)
}
