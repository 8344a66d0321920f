//! A column of results, which Arrow's consumers and NumPy take with no copy.

use std::ptr::NonNull;
use std::sync::Arc;

use arrow_buffer::{BooleanBuffer, Buffer, NullBuffer};
use arrow_data::ArrayData;
use arrow_data::ffi::FFI_ArrowArray;
use arrow_schema::DataType;
use decimal_strict_core::api::column::{RowCounts, Sink};
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyCapsule, PyDict};

use super::memory::Memory;
use super::stream::{Stream, schema_of};

/// A column of results. It exports itself through the Arrow PyCapsule interface.
#[pyclass(frozen, module = "decimal_strict._native")]
pub struct ResultColumn {
    values: Buffer,
    nulls: Option<NullBuffer>,
    bytes: usize,
    precision: usize,
    scale: i64,
    counts: RowCounts,
}

impl ResultColumn {
    /// `fill` writes every row.
    pub fn new(
        (rows, bytes): (usize, usize),
        (precision, scale): (usize, i64),
        fill: impl FnOnce(Sink) -> PyResult<RowCounts>,
    ) -> PyResult<Self> {
        let mut memory = Memory::new(rows.saturating_mul(bytes))?;
        let mut validity = vec![u64::MAX; rows.div_ceil(64)];
        let counts = fill(Sink { bytes, values: memory.bytes(), validity: &mut validity })?;
        let nulls = NullBuffer::new(BooleanBuffer::new(Buffer::from_vec(validity), 0, rows));
        let start = NonNull::from(memory.bytes()).cast();
        // SAFETY: the bytes are on the heap or mapped, and stay there as long as their owner lives.
        let values =
            unsafe { Buffer::from_custom_allocation(start, rows * bytes, Arc::new(memory)) };
        Ok(Self {
            values,
            nulls: Some(nulls).filter(|nulls| nulls.null_count() > 0),
            bytes,
            precision,
            scale,
            counts,
        })
    }

    pub(super) fn format(&self) -> String {
        // Older consumers know 128 bits only by their default.
        let width = if self.bytes == 16 { String::new() } else { format!(",{}", 8 * self.bytes) };
        format!("d:{},{}{width}", self.precision, self.scale)
    }

    fn array(&self) -> FFI_ArrowArray {
        FFI_ArrowArray::new(&self.data())
    }

    pub(super) fn data(&self) -> ArrayData {
        // An exported array has a layout but no type, and a decimal's is that of its bytes.
        let data = ArrayData::builder(DataType::FixedSizeBinary(self.bytes as i32))
            .len(self.__len__())
            .add_buffer(self.values.clone())
            .nulls(self.nulls.clone());
        data.build().expect("the buffers have the column's length")
    }
}

type Capsule<'py> = Bound<'py, PyCapsule>;

/// The interface lets a producer ignore `requested_schema`. Nothing is ever cast here.
#[pymethods]
impl ResultColumn {
    fn __len__(&self) -> usize {
        self.values.len() / self.bytes
    }

    fn __repr__(&self) -> String {
        let (bits, rows) = (8 * self.bytes, self.__len__());
        format!("<Arrow column of {rows} decimal{bits}({}, {})>", self.precision, self.scale)
    }

    fn __arrow_c_schema__<'py>(&self, py: Python<'py>) -> PyResult<Capsule<'py>> {
        PyCapsule::new_with_value(py, schema_of(&self.format()), c"arrow_schema")
    }

    #[pyo3(signature = (requested_schema=None))]
    fn __arrow_c_array__<'py>(
        &self,
        py: Python<'py>,
        #[allow(unused_variables)] requested_schema: Option<Bound<'py, PyAny>>,
    ) -> PyResult<(Capsule<'py>, Capsule<'py>)> {
        Ok((
            self.__arrow_c_schema__(py)?,
            PyCapsule::new_with_value(py, self.array(), c"arrow_array")?,
        ))
    }

    #[pyo3(signature = (requested_schema=None))]
    fn __arrow_c_stream__<'py>(
        &self,
        py: Python<'py>,
        #[allow(unused_variables)] requested_schema: Option<Bound<'py, PyAny>>,
    ) -> PyResult<Capsule<'py>> {
        PyCapsule::new_with_value(
            py,
            Stream::of(self.format(), self.array()),
            c"arrow_array_stream",
        )
    }

    /// `pyarrow.array` tries this first. It cannot itself cast what `__arrow_c_array__` gives it.
    #[pyo3(signature = (r#type=None))]
    fn __arrow_array__<'py>(
        column: &Bound<'py, Self>,
        r#type: Option<Bound<'py, PyAny>>,
    ) -> PyResult<Bound<'py, PyAny>> {
        let pyarrow = column.py().import("pyarrow")?;
        let array =
            pyarrow.call_method1("chunked_array", (column,))?.call_method1("chunk", (0,))?;
        match r#type {
            Some(wanted) => array.call_method1("cast", (wanted,)),
            None => Ok(array),
        }
    }

    /// NumPy's `__array_interface__` for the raw values, for a caller that keeps this column alive.
    fn _raw_interface<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        let interface = PyDict::new(py);
        interface.set_item("version", 3)?;
        interface.set_item("shape", (self.__len__(),))?;
        interface.set_item("typestr", format!("<i{}", self.bytes))?;
        interface.set_item("data", (self.values.as_ptr().expose_provenance(), false))?;
        Ok(interface)
    }

    /// Arrow's bitmap, if there is a null.
    fn _validity<'py>(&self, py: Python<'py>) -> Option<Bound<'py, PyBytes>> {
        self.nulls.as_ref().map(|nulls| PyBytes::new(py, nulls.validity()))
    }

    /// The rows settled in lanes of one double, in lanes of two, by a shortcut and as lone numbers.
    fn _row_counts(&self) -> (usize, usize, usize, usize) {
        (self.counts.single, self.counts.paired, self.counts.shortcut, self.counts.scalar)
    }
}
