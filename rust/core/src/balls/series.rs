//! Power series whose terms follow a rational recurrence.

use super::Ball;

/// 1 + t₁ + t₂ + … with tₖ = tₖ₋₁ · z · p / q, where (p, q) = `ratio(k)` and p ≤ q.
///
/// With |z| ≤ 1/2 each term is at most half the one before, so the tail is no larger than the last
/// term summed.
pub fn sum(z: &Ball, ratio: impl Fn(u64) -> (u64, u64)) -> Ball {
    let bits = z.bits;
    let (mut sum, mut term) = (Ball::exact(1, bits), Ball::exact(1, bits));
    if z.is_zero() {
        return sum;
    }
    if z.size() > -1 {
        return Ball::unbounded(bits);
    }
    for k in 1.. {
        // A term needs only the bits that reach the sum.
        let needed = (bits as i128 + term.size() + z.size()).clamp(0, bits as i128) as usize + 16;
        let (p, q) = ratio(k);
        term = term.with_bits(needed) * z.clone().with_bits(needed);
        term = if p == 1 { term } else { term.times(p) }.over(q);
        sum = sum + term.clone();
        if !term.bounded || term.size() < -(bits as i128) {
            break;
        }
    }
    sum.widened(term.size()).with_bits(bits)
}

/// How many leading zero bits to give an argument before summing a series at `bits`.
///
/// Reduction costs a step a bit and the series bits / depth terms, so the sum is least near √bits.
/// `step_cost` is that of one bit of reduction, in terms.
pub fn reduction_depth(bits: usize, step_cost: usize) -> i128 {
    (bits / step_cost).isqrt().max(2) as i128
}

/// atan x or atanh x as x · (1 ∓ x²/3 + x⁴/5 ∓ …), for |x| ≤ 1/2.
pub fn arctangent(x: Ball, hyperbolic: bool) -> Ball {
    let square = &x * &x;
    sum(&if hyperbolic { square } else { -square }, |k| (2 * k - 1, 2 * k + 1)) * x
}
