//! One number from many: statistics, present values and rates of return, each rounded once.
//!
//! `docs/error-analysis/aggregates.md` and `rates.md` show why the results are right.

mod allocation;
pub mod cash_flows;
pub(crate) mod quotient;
mod real;
mod refusal;
pub mod statistics;
mod sum;

pub use allocation::allocate;
pub use refusal::Refusal;
pub(crate) use sum::Sum;
