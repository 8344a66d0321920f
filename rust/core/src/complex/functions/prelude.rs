//! What the file of every complex function uses.

pub(super) use crate::complex::component::Component;
pub(super) use crate::complex::formula::{Formula, Operands};
pub(super) use crate::complex::operand::{Complex, Coordinate};
pub(super) use crate::complex::plan::{Part, Plan};
pub(super) use crate::complex::rectangle::Rectangle;
pub(super) use crate::support::Error;
