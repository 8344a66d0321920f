//! What the bindings call, besides the functions themselves.

pub mod aggregate;
pub mod column;
pub mod context;
#[cfg(test)]
mod interruption_tests;
pub mod probe;
