//! Runs a function for Python, and turns its errors into exceptions.

pub mod errors;
pub mod evaluate;
pub mod formula;
pub mod module_functions;
pub mod quotients;
pub mod registry;
pub mod results;
pub mod usual_decimal;
