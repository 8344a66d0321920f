//! The one list of functions. Methods, docstrings, stubs and the command line all come from it.

use crate::function::Formula;
use crate::functions::*;
use crate::{Function, Group};

/// Sees each function as a type, so that what it builds can call the function directly.
pub trait Visitor {
    fn function<F: Function>(&mut self, group: Group);

    fn formula<F: Formula>(&mut self, group: Group) {
        self.function::<F>(group);
    }
}

pub fn visit(table: &mut impl Visitor) {
    table.function::<Add>(Group::Arithmetic);
    table.function::<Sub>(Group::Arithmetic);
    table.function::<Mul>(Group::Arithmetic);
    table.function::<Div>(Group::Arithmetic);
    table.function::<Fma>(Group::Arithmetic);

    table.formula::<Sqrt>(Group::Core);
    table.formula::<Cbrt>(Group::Core);
    table.formula::<Hypot>(Group::Core);
    table.formula::<Pow>(Group::Core);
    table.formula::<Exp>(Group::Core);
    table.formula::<Exp2>(Group::Core);
    table.formula::<Ln>(Group::Core);
    table.formula::<Log2>(Group::Core);
    table.formula::<Log10>(Group::Core);
    table.formula::<Log>(Group::Core);
    table.formula::<Sin>(Group::Core);
    table.formula::<Cos>(Group::Core);
    table.formula::<Tan>(Group::Core);
    table.formula::<Asin>(Group::Core);
    table.formula::<Acos>(Group::Core);
    table.formula::<Atan>(Group::Core);
    table.formula::<Atan2>(Group::Core);
    table.formula::<Sinh>(Group::Core);
    table.formula::<Cosh>(Group::Core);
    table.formula::<Tanh>(Group::Core);
    table.formula::<Asinh>(Group::Core);
    table.formula::<Acosh>(Group::Core);
    table.formula::<Atanh>(Group::Core);
    table.formula::<Degrees>(Group::Core);
    table.formula::<Radians>(Group::Core);

    table.formula::<Pi>(Group::Constants);
    table.formula::<Tau>(Group::Constants);
    table.formula::<E>(Group::Constants);
    table.formula::<Ln2>(Group::Constants);
    table.formula::<Ln10>(Group::Constants);
}
