//! Kernels that are long sums in enclosure arithmetic, and so serve every stage.
//!
//! `docs/error-analysis/long-sums.md` derives their remainders.

pub mod bernoulli;
pub mod inverse_erfc;
pub mod levels;
pub mod midpoint_rule;
#[cfg(test)]
pub mod slack;
pub mod stirling;
