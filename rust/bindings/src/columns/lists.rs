//! A column of results, cut into a list for each group.

use arrow_buffer::Buffer;
use arrow_data::ArrayData;
use arrow_data::ffi::FFI_ArrowArray;
use arrow_schema::DataType;
use arrow_schema::ffi::{FFI_ArrowSchema, Flags};
use pyo3::prelude::*;
use pyo3::types::PyCapsule;

use super::results::ResultColumn;
use super::stream::schema_of;

#[pyclass(frozen, module = "decimal_strict._native")]
pub struct ResultLists {
    lists: ArrayData,
    /// That of an element.
    format: String,
}

impl ResultLists {
    /// `bounds` has the first row of each list, and the end of the last.
    pub fn new(column: &ResultColumn, bounds: &[usize]) -> Self {
        let (elements, offsets) = (column.data(), bounds.iter().map(|&row| row as i64));
        let lists =
            ArrayData::builder(DataType::new_large_list(elements.data_type().clone(), true))
                .len(bounds.len() - 1)
                .add_buffer(Buffer::from_vec(offsets.collect::<Vec<_>>()))
                .add_child_data(elements);
        Self {
            lists: lists.build().expect("the bounds rise to the length"),
            format: column.format(),
        }
    }
}

#[pymethods]
impl ResultLists {
    #[pyo3(signature = (requested_schema=None))]
    fn __arrow_c_array__<'py>(
        &self,
        py: Python<'py>,
        #[allow(unused_variables)] requested_schema: Option<Bound<'py, PyAny>>,
    ) -> PyResult<(Bound<'py, PyCapsule>, Bound<'py, PyCapsule>)> {
        let schema = FFI_ArrowSchema::try_new("+L", vec![schema_of(&self.format)], None)
            .and_then(|schema| schema.with_name("")?.with_flags(Flags::NULLABLE))
            .expect("a format has no null byte");
        Ok((
            PyCapsule::new_with_value(py, schema, c"arrow_schema")?,
            PyCapsule::new_with_value(py, FFI_ArrowArray::new(&self.lists), c"arrow_array")?,
        ))
    }
}
