//! A column call's options and operands, and the errors of its rows.

use std::num::NonZero;

use decimal_strict_core::api::column::{Capacity, Input, Job, Subject};
use decimal_strict_core::formula::Failure;
use decimal_strict_core::number::{Decimal, Fraction, Kind};
use decimal_strict_core::rounding::Mode;
use decimal_strict_core::support::Error;
use pyo3::exceptions::PyOverflowError;
use pyo3::prelude::*;
use pyo3::types::PyList;

use super::input::InputColumn;
use crate::call::formula::callee::Callee;
use crate::call::formula::object::FormulaObject;
use crate::call::registry;
use crate::values::object::Fixed;
use crate::values::operand_list::OperandList;
use crate::values::shape::Shape;
use crate::values::{fractions, operands, options};

/// The attributes of a `decimal_strict.columns._call.Request`.
#[derive(FromPyObject)]
pub struct Request<'py> {
    pub name: String,
    /// If it is none, the name is that of a function.
    formula: Option<Bound<'py, PyAny>>,
    /// If it is not the one that messages name.
    function: Option<String>,
    pub rows: usize,
    pub scale: i64,
    pub precision: usize,
    /// If not, a `Fixed` result is bounded by its class alone.
    pub precision_given: bool,
    /// Of a stored result.
    pub bytes: usize,
    pub rounding: Option<Bound<'py, PyAny>>,
    pub nullify: bool,
    pub threads: Option<NonZero<usize>>,
    /// Gives the words that name a row in a message.
    place: Bound<'py, PyAny>,
}

impl<'py> Request<'py> {
    pub fn callee(&self) -> PyResult<Callee<'_, 'py>> {
        match self.formula.as_ref().and_then(|formula| FormulaObject::of(formula.as_borrowed())) {
            Some(formula) => Ok(Callee::Formula(formula)),
            None => registry::find_for_columns(self.function.as_ref().unwrap_or(&self.name))
                .map(Callee::Function),
        }
    }

    /// Results are bounded by the precision, and by `bits` of storage.
    pub fn job<'a>(&self, subject: Subject<'a>, bits: Option<usize>) -> PyResult<Job<'a>> {
        let capacity = Capacity::new(self.scale, self.precision, bits);
        Ok(Job { subject, capacity, mode: self.mode()?, nullify: self.nullify })
    }

    pub fn mode(&self) -> PyResult<Mode> {
        options::mode(&self.name, self.rounding.as_ref().map(Bound::as_borrowed))
    }

    #[cold]
    pub fn refusal(&self, callee: Callee, operands: &OperandList, failure: Failure) -> PyErr {
        let Some(Error::Overflow { .. }) = failure.of_result() else {
            return callee.explain(operands, failure);
        };
        self.overflow(&operands.describe(&self.name))
    }

    #[cold]
    pub fn overflow(&self, call: &str) -> PyErr {
        let scale = self.scale;
        PyOverflowError::new_err(match (self.bytes, self.precision) {
            (8, 19..) => format!(
                "{call}: the result does not fit int64 at scale {scale}; use a smaller scale"
            ),
            (_, precision) => format!(
                "{call}: the result has more than {precision} digits at scale {scale}; use a smaller \
                 scale or a larger precision"
            ),
        })
    }

    /// The same error, with the row named.
    #[cold]
    pub fn in_row(&self, row: usize, error: PyErr) -> PyErr {
        let py = self.place.py();
        match self.place.call1((row,)) {
            Ok(place) => {
                PyErr::from_type(error.get_type(py), format!("{}{place}", error.value(py)))
            }
            Err(other) => other,
        }
    }
}

pub enum Argument<'py> {
    /// With its shape, if it is a `Fixed`.
    Scalar(Decimal, Option<Shape>),
    /// One that no decimal holds.
    Fraction(Fraction),
    Null,
    Packed(Bound<'py, InputColumn>),
    Objects(Bound<'py, PyList>),
}

impl<'py> Argument<'py> {
    pub fn read(request: &Request, object: &Bound<'py, PyAny>) -> PyResult<Self> {
        if let Ok(column) = object.cast::<InputColumn>() {
            return Ok(Self::Packed(column.clone()));
        }
        if let Ok(list) = object.cast::<PyList>() {
            return Ok(Self::Objects(list.clone()));
        }
        if let Some(fixed) = Fixed::of(object.as_borrowed()) {
            return Ok(Self::Scalar(fixed.value.into(), Some(fixed.shape)));
        }
        let (name, object) = (&request.name, object.as_borrowed());
        if let Some(fraction @ Fraction { denominator: Some(_), .. }) =
            fractions::read(name, object)?
        {
            return Ok(Self::Fraction(fraction));
        }
        if object.is_none()
            || (request.nullify && operands::read_number(name, object)?.kind != Kind::Finite)
        {
            return Ok(Self::Null);
        }
        Ok(Self::Scalar(operands::read_foreign(name, object)?, None))
    }

    /// Adds the value of a row, which `input` gives for a packed column. False if it is null.
    pub fn push_to<'a>(
        &'a self,
        operands: &mut OperandList<'a>,
        input: &Input,
        row: usize,
    ) -> bool {
        match self {
            Self::Scalar(value, shape) => operands.push(value.operand(), *shape),
            Self::Fraction(fraction) => operands.push_fraction(fraction.clone()),
            _ => match input.value(row, &mut [0; 4]) {
                Some(value) => operands.push_fraction(Decimal::from(value).into()),
                None => return false,
            },
        }
        true
    }

    /// A list's rows are not the core's to read, and count as null. A fraction gives its numerator.
    pub fn input(&self) -> Input<'_> {
        match self {
            Self::Scalar(value, _) => Input::Scalar(value.operand()),
            Self::Fraction(fraction) => Input::Scalar(fraction.numerator.operand()),
            Self::Packed(column) => column.get().input(),
            Self::Null | Self::Objects(_) => Input::Null,
        }
    }
}
