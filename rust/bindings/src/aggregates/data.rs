//! Reads the rows of a column or of any iterable, one at a time.

use decimal_strict_core::api::column::Input;
use decimal_strict_core::number::{Decimal, Fraction};
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::{PyIterator, PyType};

use crate::call::evaluate::is_long;
use crate::columns::InputColumn;
use crate::values::object::Fixed;
use crate::values::shape::Shape;
use crate::values::{decimals, operands};

const ROWS_BETWEEN_SIGNALS: usize = 4096;

pub enum Source<'a, 'py> {
    /// With its length.
    Packed(Input<'a>, usize),
    Objects(Bound<'py, PyIterator>),
}

impl<'a, 'py> Source<'a, 'py> {
    pub fn of(data: &'a Bound<'py, PyAny>) -> PyResult<Self> {
        Ok(match data.cast::<InputColumn>() {
            Ok(column) => Self::Packed(column.get().input(), column.get().rows()),
            Err(_) => Self::Objects(data.try_iter()?),
        })
    }
}

/// Reads the operands of one call, and notes the fixed-point ones among them.
pub struct Reader<'a, 'py> {
    pub py: Python<'py>,
    pub name: &'a str,
    /// The widest class and the largest scale, if there has been a fixed-point operand.
    pub shape: Option<Shape>,
    /// Whether a value that is no finite number counts as null.
    pub nullify: bool,
    /// A shape refers to its class, which an iterator's items may be the last to keep alive.
    classes: Vec<Bound<'py, PyType>>,
}

impl<'a, 'py> Reader<'a, 'py> {
    pub fn new(py: Python<'py>, name: &'a str) -> Self {
        Self { py, name, shape: None, nullify: false, classes: Vec::new() }
    }

    #[inline(always)]
    pub fn operand(&mut self, object: &Bound<'py, PyAny>) -> PyResult<Fraction> {
        if let Some(decimal) = decimals::read_directly(object.as_borrowed()) {
            return Ok(decimal.into());
        }
        let Some(fixed) = Fixed::of(object.as_borrowed()) else {
            return operands::read_fraction(self.name, object.as_borrowed());
        };
        if !self.classes.iter().any(|class| class.as_type_ptr() == object.get_type_ptr()) {
            self.classes.push(object.get_type());
        }
        self.shape = Some(self.shape.map_or(fixed.shape, |shape| shape.join(fixed.shape)));
        Ok(Decimal::from(fixed.value).into())
    }

    /// An operand that has no say in the type of the result.
    pub fn option(&self, object: &Bound<'py, PyAny>) -> PyResult<Fraction> {
        Self::new(self.py, self.name).operand(object)
    }

    /// The row after the last one read, or `None` at the end. A null is `Some(None)`.
    #[inline(always)]
    pub fn row(
        &mut self,
        source: &mut Source<'_, 'py>,
        row: usize,
    ) -> PyResult<Option<Option<Fraction>>> {
        let value = match source {
            Source::Packed(_, length) if row == *length => return Ok(None),
            Source::Packed(input, _) => {
                input.value(row, &mut [0; 4]).map(|x| Decimal::from(x).into())
            }
            Source::Objects(items) => match items.next().transpose()? {
                None => return Ok(None),
                Some(item) if item.is_none() => None,
                Some(item) => {
                    self.operand(&item).map(Some).or_else(|error| self.unreadable(error, row))?
                }
            },
        };
        let took_long =
            value.as_ref().is_some_and(|x| x.denominator.is_some() || is_long(x.value().numerator));
        if row % ROWS_BETWEEN_SIGNALS == ROWS_BETWEEN_SIGNALS - 1 || took_long {
            // Other threads get their turn.
            self.py.detach(|| ());
            self.py.check_signals()?;
        }
        Ok(Some(value))
    }

    #[cold]
    fn unreadable(&self, error: PyErr, row: usize) -> PyResult<Option<Fraction>> {
        let (py, message) = (self.py, error.value(self.py));
        match (error.is_instance_of::<PyValueError>(py), error.is_instance_of::<PyTypeError>(py)) {
            (true, _) if self.nullify => Ok(None),
            (true, _) => Err(PyValueError::new_err(format!("{message}, in row {row}"))),
            (_, true) => Err(PyTypeError::new_err(format!("{message}, in row {row}"))),
            _ => Err(error),
        }
    }

    pub fn rows(&mut self, data: &Bound<'py, PyAny>) -> PyResult<Vec<Option<Fraction>>> {
        self.rows_of(&mut Source::of(data)?)
    }

    pub fn rows_of(&mut self, source: &mut Source<'_, 'py>) -> PyResult<Vec<Option<Fraction>>> {
        let mut rows = Vec::new();
        while let Some(row) = self.row(source, rows.len())? {
            rows.push(row);
        }
        Ok(rows)
    }

    /// For data in which a row's place matters, so that none can be skipped.
    pub fn rows_without_nulls(&mut self, data: &Bound<'py, PyAny>) -> PyResult<Vec<Fraction>> {
        let (name, rows) = (self.name, self.rows(data)?);
        let null = |row| {
            PyValueError::new_err(format!("{name}: row {row} is null; write 0 if that is meant"))
        };
        rows.into_iter().enumerate().map(|(row, x)| x.ok_or_else(|| null(row))).collect()
    }

    #[cold]
    pub fn unequal_lengths(&self) -> PyErr {
        PyValueError::new_err(format!(
            "{}: the two columns differ in length; rows pair by position",
            self.name
        ))
    }
}
