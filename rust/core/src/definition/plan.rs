//! Cheap estimates, which choose the first precision. A poor one costs time, never correctness.

use crate::number::{Operand, compare_magnitudes};
use crate::support::Error;

/// About how many bits a kernel falls short of its aim.
pub const KERNEL_LOSS: i32 = 12;

#[derive(Clone, Copy, Debug)]
pub struct Plan {
    /// About log2 of the result, or 0 if it is smaller and its error is absolute.
    pub size: i64,
    /// About how many bits the enclosure loses.
    pub loss: i64,
    /// How many more it loses in Limbs and Wide, whose kernels have absolute errors.
    pub absolute_loss: i64,
    /// About how many bits after the point the result shares with an integer that it tends to.
    pub saturation: i64,
}

#[inline(always)]
fn bounded(n: impl Into<i128>, least: i128) -> i64 {
    n.into().clamp(least, 1 << 40) as i64
}

impl Plan {
    #[inline(always)]
    pub fn new(size: impl Into<i128>, loss: impl Into<i128>) -> Self {
        Self {
            size: bounded(size, -1 << 40),
            loss: bounded(loss, 0),
            absolute_loss: 0,
            saturation: 0,
        }
    }

    #[inline(always)]
    pub fn with_absolute_loss(self, bits: impl Into<i128>) -> Self {
        Self { absolute_loss: bounded(bits, 0), ..self }
    }

    #[inline(always)]
    pub fn with_saturation(self, bits: f64) -> Self {
        Self { saturation: bits as i64, ..self }
    }

    /// For 1/g(x), where g(x) is about x near zero.
    #[inline(always)]
    pub fn with_pole_at_zero(self, x: Operand) -> Result<Self, Error> {
        if x.is_zero() {
            return Err(Error::Pole { negative: false });
        }
        Ok(Self { size: self.size + smallness(x), ..self }.with_absolute_loss(smallness(x)))
    }
}

/// floor(log2 |x|) + 1
#[inline(always)]
pub fn binade(x: f64) -> i32 {
    (x.to_bits() >> 52 & 0x7ff) as i32 - 1022
}

/// About log2 |x|, for plans: within 1% of 1 or of the result, and 0 only very near 1.
#[inline(always)]
pub fn estimate_log2(x: Operand) -> f64 {
    let magnitude = x.magnitude_at_least();
    if binade(magnitude).abs() > 990 { x.log2_estimate() as i64 as f64 } else { log2_of(magnitude) }
}

/// The same for a positive double.
#[inline(always)]
pub fn log2_of(magnitude: f64) -> f64 {
    let m = f64::from_bits(magnitude.to_bits() << 12 >> 12 | 1.0_f64.to_bits()) - 1.0;
    f64::from(binade(magnitude) - 1) + m + 0.3466 * m * (1.0 - m)
}

/// About how many zero bits follow the point of x.
#[inline(always)]
pub fn smallness(x: Operand) -> i64 {
    (-x.log2_estimate()).clamp(0, 1 << 40) as i64
}

/// About how many bits x shares with ±1. The estimate sees no more than 40.
#[inline(always)]
pub fn nearness_to_one(x: Operand) -> i64 {
    i64::from(-binade(estimate_log2(x))).clamp(0, 40)
}

/// Whether |x| > 10^`decades`, exactly.
pub fn is_beyond(x: Operand, decades: i64) -> bool {
    compare_magnitudes(x, Operand::new(false, &[1], decades)).is_gt()
}
