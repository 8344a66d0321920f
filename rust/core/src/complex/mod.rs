//! Complex functions, with each part rounded once in its own mode.
//!
//! A function makes a [`Plan`] of its operands: where each part of the result comes from. A part that
//! is neither special, rational nor a real function's value is an output of a `Formula`, which is
//! written once for the limbs, the balls and the `Anchored` numbers.
//! `docs/error-analysis/complex.md` shows why the results are right, and why the search ends.

mod anchored;
mod anchored_functions;
mod component;
mod exact_powers;
mod formula;
mod functions;
mod operand;
mod plan;
mod rectangle;
mod search;
mod table;
mod total;
mod turn;

pub use operand::{Complex, Coordinate};
pub use plan::Plan;
pub(crate) use plan::{Part, Source};
pub(crate) use search::Goal;
pub use table::{FUNCTIONS, Function, Inputs, Output};
