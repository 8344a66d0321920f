//! From a function's definition to its rounded value.

pub(crate) mod attempts;
mod ball_search;
mod erased;
mod function;
mod retries;
pub(crate) mod schedule;
mod ziv;

pub use erased::Erased;
pub use function::Function;
