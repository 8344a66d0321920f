//! Users' formulas, rounded once.
//!
//! A formula compiles to a register program, which one interpreter runs on the enclosures of any
//! stage. If no enclosure decides the result, `algebra` finds out exactly whether it is on a
//! boundary. `docs/error-analysis/formulas.md` shows why both are sound.

mod algebra;
mod attempt;
mod boundary;
mod catalog;
mod code;
mod composable;
mod composed;
mod failure;
mod graph;
mod interpreter;
pub(crate) mod lanes;
mod program;
mod ratio;
mod scalar;
mod search;
mod spacing;

pub use attempt::Question;
pub use boundary::Wanted;
pub(crate) use boundary::{Location, locate, round_beside, round_either_side};
pub(crate) use catalog::index_of;
pub(crate) use composable::Composable;
pub use failure::{Cause, Failure};
pub use graph::{Comparison, Graph, InvalidStep, MOST_PARAMETERS, MOST_STEPS, NodeId};
pub(crate) use interpreter::call_on_enclosures;
pub use program::{DEFAULT_MAX_DIGITS, Formula};
pub(crate) use ratio::Ratio;
pub(crate) use scalar::Scalar;
