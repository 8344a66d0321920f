//! Correctly rounded mathematics on decimal numbers.
//!
//! [`functions::visit`] lists the functions and [`evaluation::Function::evaluate`] runs one. The
//! modules are layers, and each uses only those before it here: `support`, `number`, `rounding`,
//! `interval`, `stages`, `definition`, `evaluation`, `functions`, `formula`, `aggregates`,
//! `complex`, `api`. `docs/architecture.md` describes them, and `docs/error-analysis` derives every bound.

#![deny(unsafe_code)]

#[cfg(not(target_pointer_width = "64"))]
compile_error!("decimal-strict needs a 64-bit target");

pub mod aggregates;
pub mod api;
pub mod complex;
pub mod definition;
pub mod evaluation;
pub mod formula;
pub mod functions;
mod interval;
pub mod number;
pub mod rounding;
mod stages;
pub mod support;
