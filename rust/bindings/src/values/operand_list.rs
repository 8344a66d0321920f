//! Any number of finite operands, among which there may be fractions.

use decimal_strict_core::number::{Decimal, Fraction, Operand, text};
use pyo3::prelude::*;
use smallvec::SmallVec;

use super::object::Fixed;
use super::operands;
use super::shape::Shape;
use crate::ffi::Object;

enum Stored<'a> {
    Borrowed(Operand<'a>),
    Owned(Decimal),
}

#[derive(Default)]
pub struct OperandList<'a> {
    numerators: SmallVec<[Stored<'a>; 5]>,
    /// Each with the position of its operand.
    denominators: Vec<(usize, Decimal)>,
    /// The widest class and the largest scale, if there is a fixed-point operand.
    pub shape: Option<Shape>,
}

impl<'a> OperandList<'a> {
    pub fn of(function: &str, objects: &[Object<'a, '_>]) -> PyResult<Self> {
        let mut list = Self::default();
        objects.iter().try_for_each(|&object| list.read(function, object))?;
        Ok(list)
    }

    #[inline(always)]
    pub fn read(&mut self, function: &str, object: Object<'a, '_>) -> PyResult<()> {
        let Some(fixed) = Fixed::of(object) else { return self.read_foreign(function, object) };
        self.push(fixed.value, Some(fixed.shape));
        Ok(())
    }

    fn read_foreign(&mut self, function: &str, object: Object) -> PyResult<()> {
        self.push_fraction(operands::read_fraction(function, object)?);
        Ok(())
    }

    #[inline(always)]
    pub fn push(&mut self, value: Operand<'a>, shape: Option<Shape>) {
        self.numerators.push(Stored::Borrowed(value));
        if let Some(shape) = shape {
            self.shape = Some(self.shape.map_or(shape, |own| own.join(shape)));
        }
    }

    pub fn push_fraction(&mut self, Fraction { numerator, denominator }: Fraction) {
        self.denominators
            .extend(denominator.map(|denominator| (self.numerators.len(), denominator)));
        self.numerators.push(Stored::Owned(numerator));
    }

    #[inline(always)]
    pub fn has_fractions(&self) -> bool {
        !self.denominators.is_empty()
    }

    pub fn fraction_positions(&self) -> Vec<usize> {
        self.denominators.iter().map(|&(position, _)| position).collect()
    }

    /// The numerators, and then the denominators.
    #[inline(always)]
    pub fn operands(&self) -> SmallVec<[Operand<'_>; 5]> {
        let mut operands = SmallVec::new();
        for stored in &self.numerators {
            operands.push(match stored {
                Stored::Borrowed(x) => *x,
                Stored::Owned(x) => x.operand(),
            });
        }
        for (_, denominator) in &self.denominators {
            operands.push(denominator.operand());
        }
        operands
    }

    /// The call, as a message shows it.
    #[cold]
    pub fn describe(&self, name: &str) -> String {
        const MOST_SHOWN: usize = 8;
        let operands = &self.operands()[..self.numerators.len()];
        let mut shown: Vec<_> = operands.iter().map(|&x| text::abbreviate(x)).collect();
        for (position, denominator) in &self.denominators {
            shown[*position] += &format!("/{}", text::abbreviate(denominator.operand()));
        }
        if shown.len() > MOST_SHOWN {
            shown.splice(MOST_SHOWN.., ["...".to_owned()]);
        }
        format!("{name}({})", shown.join(", "))
    }
}
