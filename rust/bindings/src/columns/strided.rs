//! Borrows NumPy's integer arrays through the buffer protocol.

use decimal_strict_core::column::{Chunk, Column, Input, Integer, Layout, Validity};
use pyo3::buffer::{ElementType, PyUntypedBuffer};
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;

pub struct StridedColumn {
    buffer: PyUntypedBuffer,
    integer: Integer,
    scale: i32,
    /// Arrow's bitmap, for a masked array.
    validity: Option<Vec<u8>>,
}

impl StridedColumn {
    /// The array has at least one axis, and the machine's byte order.
    pub fn import(
        array: &Bound<'_, PyAny>,
        scale: i32,
        validity: Option<Vec<u8>>,
    ) -> PyResult<Self> {
        let buffer = PyUntypedBuffer::get(array)?;
        let signed = match (ElementType::from_format(buffer.format()), buffer.suboffsets()) {
            (ElementType::SignedInteger { .. }, None) => true,
            (ElementType::UnsignedInteger { .. }, None) => false,
            _ => return Err(PyTypeError::new_err("the array does not hold integers")),
        };
        Ok(Self { integer: Integer { bytes: buffer.item_size(), signed }, buffer, scale, validity })
    }

    pub fn rows(&self) -> usize {
        self.buffer.item_count()
    }

    pub fn input(&self) -> Input<'_> {
        let chunk = (self.rows() > 0).then(|| self.chunk());
        Input::Column(Column::new(self.integer, self.scale.into(), chunk))
    }

    fn chunk(&self) -> Chunk<'_> {
        let (shape, strides) = (self.buffer.shape(), self.buffer.strides());
        let axes = shape.iter().copied().zip(strides.iter().copied());
        // An axis of one row would cut every run short.
        let axes: Vec<_> = axes.filter(|&(length, _)| length > 1).collect();
        let reach = |backward: bool| -> usize {
            let axes = axes.iter().filter(|(_, stride)| (*stride < 0) == backward);
            axes.map(|(length, stride)| (length - 1) * stride.unsigned_abs()).sum()
        };
        let (origin, len) = (reach(true), reach(true) + reach(false) + self.integer.bytes);
        // SAFETY: these are the bytes from the lowest element to the highest, which the buffer keeps
        // in place. Like NumPy's own loops, a call takes it that no thread writes to them meanwhile.
        let values = unsafe {
            std::slice::from_raw_parts(self.buffer.buf_ptr().cast::<u8>().sub(origin), len)
        };
        Chunk {
            rows: self.rows(),
            values,
            layout: if self.buffer.is_c_contiguous() {
                Layout::Contiguous
            } else {
                Layout::Strided { origin, axes }
            },
            validity: self.validity.as_deref().map(|bits| Validity { bits, offset: 0 }),
        }
    }
}
