//! The columns that the core reads in place.

use decimal_strict_core::api::column::Input;
use pyo3::prelude::*;

use super::arrow::ArrowColumn;
use super::strided::StridedColumn;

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
    #[pyo3(signature = (function, column, to_convert=false))]
    fn of_arrow(function: &str, column: &Bound<'_, PyAny>, to_convert: bool) -> PyResult<Self> {
        Ok(Self(Borrowed::Arrow(ArrowColumn::import(function, column, to_convert)?)))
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
        self.rows()
    }

    /// The places of the raw values, unless it holds text, floats or only nulls.
    #[getter]
    fn scale(&self) -> Option<i64> {
        if let Input::Column(column) = self.input() { Some(column.scale) } else { None }
    }

    /// The size of an Arrow decimal, or 0.
    #[getter]
    fn decimal_bytes(&self) -> usize {
        if let Borrowed::Arrow(column) = &self.0 { column.decimal_bytes() } else { 0 }
    }
}

impl InputColumn {
    pub fn rows(&self) -> usize {
        match &self.0 {
            Borrowed::Arrow(column) => column.rows(),
            Borrowed::Strided(column) => column.rows(),
        }
    }

    pub fn arrow(&self) -> Option<&ArrowColumn> {
        if let Borrowed::Arrow(column) = &self.0 { Some(column) } else { None }
    }

    pub fn input(&self) -> Input<'_> {
        match &self.0 {
            Borrowed::Arrow(column) => column.input(),
            Borrowed::Strided(column) => column.input(),
        }
    }
}
