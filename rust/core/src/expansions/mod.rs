//! Kernels that are long sums in enclosure arithmetic, and so serve every stage.
//!
//! The last entry of each one's table has the remainder in its radius. `docs/error-analysis.md`
//! derives both.

mod bernoulli;
mod levels;
pub mod midpoint_rule;
pub mod stirling;

/// Asserts that an enclosure holds a far tighter one, and gives about how many bits it has to spare.
#[cfg(test)]
fn slack(enclosure: crate::balls::Ball, truth: crate::balls::Ball) -> i128 {
    use dashu_int::ops::{BitTest, UnsignedAbs};

    let error = enclosure - truth;
    assert!(error.bounded && error.least_magnitude().is_none(), "the bound is too small");
    error.radius.bit_len() as i128 - error.mid.unsigned_abs().bit_len() as i128
}
