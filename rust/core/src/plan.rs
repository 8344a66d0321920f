//! Cheap estimates, which choose the first precision. A poor one costs time, never correctness.

use crate::Operand;
use crate::limbs::magnitude_at_least;

#[derive(Clone, Copy, Debug)]
pub struct Plan {
    /// About log2 of the result, or 0 if it is smaller and its error is absolute.
    pub size: i64,
    /// About how many bits the formula loses.
    pub loss: i64,
}

impl Plan {
    #[inline(always)]
    pub fn new(size: impl Into<i128>, loss: impl Into<i128>) -> Self {
        let bounded = |n: i128, least: i128| n.clamp(least, 1 << 40) as i64;
        Self { size: bounded(size.into(), -1 << 40), loss: bounded(loss.into(), 0) }
    }
}

/// About x, for plans.
#[inline(always)]
pub fn estimate(x: Operand) -> f64 {
    let magnitude = magnitude_at_least(x);
    if x.negative { -magnitude } else { magnitude }
}

/// floor(log2 |x|) + 1
#[inline(always)]
pub fn binade(x: f64) -> i32 {
    (x.to_bits() >> 52 & 0x7ff) as i32 - 1022
}

/// About log2 |x|, for plans: within 1% of 1 or of the result, and 0 only very near 1.
#[inline(always)]
pub fn estimate_log2(x: Operand) -> f64 {
    let magnitude = magnitude_at_least(x);
    if binade(magnitude).abs() > 990 {
        return x.size() as i64 as f64;
    }
    let m = f64::from_bits(magnitude.to_bits() << 12 >> 12 | 1.0_f64.to_bits()) - 1.0;
    f64::from(binade(magnitude) - 1) + m + 0.3466 * m * (1.0 - m)
}

/// About how many zero bits follow the point of x.
#[inline(always)]
pub fn smallness(x: Operand) -> i64 {
    (-x.size()).clamp(0, 1 << 40) as i64
}

/// About how many bits x shares with ±1. The estimate sees no more than 40.
#[inline(always)]
pub fn nearness_to_one(x: Operand) -> i64 {
    i64::from(-binade(estimate_log2(x))).clamp(0, 40)
}
