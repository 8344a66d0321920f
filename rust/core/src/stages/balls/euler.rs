//! The one constant that takes a logarithm.

use super::constants::Cache;
use super::ln::ln;
use super::splitting::{self, Term};
use crate::interval::Ball;

/// Euler's constant γ = Σ (−1)ᵏ⁻¹ · nᵏ / (k · k!) − ln n − E₁(n), where 0 < E₁(n) < e⁻ⁿ ≤ 2^-bits.
///
/// From term 4n on the terms alternate and shrink, and are below (e/4)^4n < e⁻ⁿ.
pub fn euler(bits: usize) -> Ball {
    static EULER: Cache = Cache::new(|bits| {
        let (n, working) = (bits as i128 * 7 / 10 + 1, bits + 16);
        let series = splitting::sum(4 * n as usize, &Ball::exact(1, working), |k| Term {
            weight: 1,
            p: if k == 0 { n } else { -n * k },
            q: (k + 1) * (k + 1),
        });
        (series - ln(Ball::exact(n, working))).widened(1 - bits as i128)
    });
    EULER.get(bits)
}
