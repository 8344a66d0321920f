//! From a function's definition to its rounded value.

mod ball_search;
mod erased;
mod function;
mod retries;
pub(crate) mod ziv;

pub use erased::Erased;
pub use function::Function;
