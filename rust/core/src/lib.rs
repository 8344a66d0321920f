//! Correctly rounded mathematics on decimal numbers.
//!
//! [`table::visit`] lists the functions and [`Function::evaluate`] runs one. `docs/architecture.md`
//! follows a call through the modules; `docs/error-analysis.md` derives every bound.

#![deny(unsafe_code)]

#[cfg(not(target_pointer_width = "64"))]
compile_error!("decimal-strict needs a 64-bit target");

mod balls;
pub mod column;
pub mod context;
pub mod cpu;
mod enclosure;
mod error;
pub mod exact;
mod expansions;
mod function;
pub mod functions;
pub mod interrupt;
mod lanes;
mod limbs;
mod operand;
mod pipeline;
mod plan;
pub mod probe;
mod rounding;
mod settle;
mod special;
pub mod table;
mod target;
pub mod text;
mod wide;
mod width;

pub use error::{DIGIT_LIMIT, Error};
pub use exact::Decimal;
pub use function::{Erased, Function, Group, Info};
pub use operand::Operand;
pub use rounding::{Mode, Rounded, Stage};
pub use special::{Kind, Number};
pub use target::Target;
pub use width::{WIDTHS, Width};
