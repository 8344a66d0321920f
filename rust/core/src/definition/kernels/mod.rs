//! What the special functions share. It works on balls, each at the precision that its method needs,
//! and runs its loops in the Limbs where those are long enough.
//!
//! `docs/error-analysis/special-functions.md` derives the remainders.

pub mod agm;
pub mod airy;
pub mod bessel;
pub mod beta;
pub mod catalan;
pub mod dilogarithm;
pub mod elementary;
pub mod error_function;
mod eta;
pub mod exponential_integral;
pub mod gamma;
pub mod hankel;
pub mod hypergeometric;
pub mod incomplete_gamma;
pub mod lambert;
mod partial_sums;
pub mod routine;
mod series;
pub mod zeta;
