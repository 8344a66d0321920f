//! What the file of every function uses.

pub(crate) use crate::definition::plan::*;
pub(crate) use crate::definition::settle::{self, Settled};
pub(crate) use crate::definition::{Conventions, Definition, Info, kernels};
pub(crate) use crate::interval::{Argument, Constant, Enclosure};
pub(crate) use crate::number::identities::{self, Factor, Term};
pub(crate) use crate::number::special::{self, Limit, Special};
pub(crate) use crate::number::{Decimal, Number, Operand};
pub(crate) use crate::rounding::{Mode, Target};
pub(crate) use crate::support::Error;
