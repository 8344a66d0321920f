//! What a function consists of: its plan, its exact cases and its enclosure.

pub(crate) mod expansions;
mod function;
pub(crate) mod kernels;
pub(crate) mod plan;
pub(crate) mod settle;

pub use function::{Conventions, Definition, Group, Info};
