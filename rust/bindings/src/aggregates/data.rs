//! Reads the rows of a column or of any iterable, one at a time.

use decimal_strict_core::api::aggregate::ShortRow;
use decimal_strict_core::api::column::Input;
use decimal_strict_core::number::{Decimal, Digits, Fraction, Operand};
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::{PyInt, PyIterator, PyType};

use crate::call::evaluate::is_long;
use crate::columns::InputColumn;
use crate::values::object::Fixed;
use crate::values::shape::Shape;
use crate::values::{integers, libmpdec, operands};

const ROWS_BETWEEN_SIGNALS: usize = 4096;

/// Room for so many is made at once.
const USUAL_ROWS: usize = 128;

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

pub enum Cell {
    End,
    Null,
    Short(ShortRow),
    Other(Box<Fraction>),
}

impl Cell {
    #[inline]
    fn of(x: Operand) -> Self {
        match x.small_coefficient() {
            Some(raw) => Self::Short((raw, x.exponent)),
            None => Self::Other(Box::new(Decimal::from(x).into())),
        }
    }

    #[inline(always)]
    pub fn into_fraction(self) -> Option<Fraction> {
        match self {
            Self::End | Self::Null => None,
            Self::Short((raw, exponent)) => Some(
                Decimal { negative: raw < 0, coefficient: raw.unsigned_abs().into(), exponent }
                    .into(),
            ),
            Self::Other(x) => Some(*x),
        }
    }
}

#[inline(always)]
fn short_decimal(object: &Bound<PyAny>) -> Option<ShortRow> {
    let x = libmpdec::layout()?.read(object.as_borrowed())?;
    let magnitude = Digits::short_integer_of(x.words)? as i128;
    Some((if x.negative { -magnitude } else { magnitude }, x.exponent))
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

    pub fn operand(&mut self, object: &Bound<'py, PyAny>) -> PyResult<Fraction> {
        match self.fixed(object) {
            Some(value) => Ok(Decimal::from(value).into()),
            None => operands::read_fraction(self.name, object.as_borrowed()),
        }
    }

    #[inline]
    fn fixed<'b>(&mut self, object: &'b Bound<'py, PyAny>) -> Option<Operand<'b>> {
        let fixed = Fixed::of(object.as_borrowed())?;
        if !self.classes.iter().any(|class| class.as_type_ptr() == object.get_type_ptr()) {
            self.classes.push(object.get_type());
        }
        self.shape = Some(self.shape.map_or(fixed.shape, |shape| shape.join(fixed.shape)));
        Some(fixed.value)
    }

    /// An operand that has no say in the type of the result.
    pub fn option(&self, object: &Bound<'py, PyAny>) -> PyResult<Fraction> {
        Self::new(self.py, self.name).operand(object)
    }

    /// The row after the last one read.
    #[inline(always)]
    pub fn cell(&mut self, source: &mut Source<'_, 'py>, row: usize) -> PyResult<Cell> {
        if row % ROWS_BETWEEN_SIGNALS == ROWS_BETWEEN_SIGNALS - 1 {
            self.pause()?;
        }
        match source {
            Source::Packed(_, length) if row == *length => Ok(Cell::End),
            Source::Packed(input, _) => {
                Ok(input.value(row, &mut [0; 4]).map_or(Cell::Null, Cell::of))
            }
            Source::Objects(items) => match items.next() {
                None => Ok(Cell::End),
                Some(item) => {
                    let item = item?;
                    match short_decimal(&item) {
                        Some(short) => Ok(Cell::Short(short)),
                        None => self.other_cell(&item, row),
                    }
                }
            },
        }
    }

    /// Other threads and signal handlers get their turn.
    fn pause(&self) -> PyResult<()> {
        self.py.detach(|| ());
        self.py.check_signals()
    }

    fn other_cell(&mut self, item: &Bound<'py, PyAny>, row: usize) -> PyResult<Cell> {
        if item.is_none() {
            return Ok(Cell::Null);
        }
        if item.is_exact_instance_of::<PyInt>()
            && let Ok(whole) = integers::small(item.as_borrowed())?
        {
            return Ok(Cell::Short((whole.into(), 0)));
        }
        if let Some(value) = self.fixed(item) {
            return Ok(Cell::of(value));
        }
        match operands::read_fraction(self.name, item.as_borrowed()) {
            Ok(x) if x.denominator.is_none() && !is_long(x.numerator.operand()) => {
                Ok(Cell::of(x.numerator.operand()))
            }
            Ok(long) => self.pause().map(|()| Cell::Other(Box::new(long))),
            Err(error) => self.unreadable(error, row),
        }
    }

    #[cold]
    fn unreadable(&self, error: PyErr, row: usize) -> PyResult<Cell> {
        let (py, message) = (self.py, error.value(self.py));
        match (error.is_instance_of::<PyValueError>(py), error.is_instance_of::<PyTypeError>(py)) {
            (true, _) if self.nullify => Ok(Cell::Null),
            (true, _) => Err(PyValueError::new_err(format!("{message}, in row {row}"))),
            (_, true) => Err(PyTypeError::new_err(format!("{message}, in row {row}"))),
            _ => Err(error),
        }
    }

    pub fn rows(&mut self, data: &Bound<'py, PyAny>) -> PyResult<Vec<Option<Fraction>>> {
        self.rows_of(&mut Source::of(data)?)
    }

    pub fn rows_of(&mut self, source: &mut Source<'_, 'py>) -> PyResult<Vec<Option<Fraction>>> {
        self.collect(source, |cell, _| Ok(cell.into_fraction()))
    }

    /// For data in which a row's place matters, so that none can be skipped.
    pub fn rows_without_nulls(&mut self, data: &Bound<'py, PyAny>) -> PyResult<Vec<Fraction>> {
        let name = self.name;
        let null = |row| {
            PyValueError::new_err(format!("{name}: row {row} is null; write 0 if that is meant"))
        };
        self.collect(&mut Source::of(data)?, |cell, row| {
            cell.into_fraction().ok_or_else(|| null(row))
        })
    }

    #[inline(always)]
    fn collect<T>(
        &mut self,
        source: &mut Source<'_, 'py>,
        convert: impl Fn(Cell, usize) -> PyResult<T>,
    ) -> PyResult<Vec<T>> {
        let mut rows = Vec::with_capacity(USUAL_ROWS);
        loop {
            match self.cell(source, rows.len())? {
                Cell::End => return Ok(rows),
                cell => rows.push(convert(cell, rows.len())?),
            }
        }
    }

    #[cold]
    pub fn unequal_lengths(&self) -> PyErr {
        PyValueError::new_err(format!(
            "{}: the two columns differ in length; rows pair by position",
            self.name
        ))
    }
}
