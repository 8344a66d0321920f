//! Γ and the derivatives of its logarithm, with the distance from a pole taken exactly.

use super::elementary::{cos, exp, ln, one, pi, sin_pi, whole_bits};
use super::eta::whole_zeta;
use super::routine::{Routine, Stage};
use crate::definition::expansions::stirling::{self, MOST_BITS, Parts};
use crate::interval::{Ball, Enclosure, Input};
use crate::stages::balls::euler;

/// The terms of the logarithm cancel by about so many bits.
const LOST_BITS: usize = 16;

struct Stirling<'a>(&'a Ball);

impl Routine<2> for Stirling<'_> {
    fn run<S: Stage>(&self, precision: S::Precision) -> [S; 2] {
        let Parts { logarithm, divisor } =
            stirling::gamma(S::of(self.0, precision), self.0.inner_bound(), precision);
        [logarithm, divisor.unwrap_or_else(|| S::integer(1, precision))]
    }
}

/// Γ(x) = e^L / d as [L, d]. At a pole, d holds zero.
pub fn parts(x: &Input, bits: usize) -> [Ball; 2] {
    let size = whole_bits(&x.at(64));
    relative_parts(x, bits + size + (size + 1).ilog2() as usize)
}

/// The same, where L needs only so many significant bits.
fn relative_parts(x: &Input, bits: usize) -> [Ball; 2] {
    let (rough, working) = (x.at(64), bits + LOST_BITS);
    let whole_line = || [Ball::unbounded(bits), Ball::unbounded(bits)];
    if working > MOST_BITS {
        return whole_line();
    }
    if rough.is_positive() {
        return Stirling(&x.at(working)).at(working);
    }
    // Γ(x) · Γ(1 − x) = π / sin πx
    let (Some(split), mirror) = (x.beside_integer(bits + 8), -x.minus(1, working)) else {
        return whole_line();
    };
    let [logarithm, divisor] = Stirling(&mirror).at(working);
    [-logarithm, sin_pi(&split) / (pi(bits + 8) * divisor)]
}

pub fn gamma(x: &Input, bits: usize) -> Ball {
    let [logarithm, divisor] = parts(x, bits);
    exp(&logarithm) / divisor
}

/// ln|Γ(x)|
pub fn log_gamma(x: &Input, bits: usize) -> Ball {
    let mut cancelled = 0;
    if let Some((n @ (1 | 2), offset)) =
        x.beside_integer(bits).map(|(n, offset)| (u8::try_from(n).unwrap_or(0), offset))
    {
        cancelled = (-offset.log2_upper()).clamp(0, 1 << 40) as usize;
        if cancelled > bits / 8 {
            let step = if n == 2 { offset.clone().ln1p(bits) } else { Ball::exact(0, bits) };
            return beside_one(&offset, bits.div_ceil(cancelled) as u32) + step;
        }
    }
    let [logarithm, divisor] = relative_parts(x, bits + cancelled);
    let negative = divisor.is_negative();
    logarithm - ln(&divisor.negated_if(negative))
}

/// ln Γ(1 + d) = −γ · d + Σ ζ(k) · (−d)ᵏ / k. For |d| ≤ 1/4 the terms after the n-th add up to less
/// than 2 · |d|ⁿ⁺¹.
fn beside_one(offset: &Ball, terms: u32) -> Ball {
    let (bits, smallness) = (offset.bits, offset.log2_upper().unsigned_abs().min(1 << 40) as usize);
    let sum = (1..=terms).rev().fold(Ball::below(1, bits), |later, k| {
        let needed = bits.saturating_sub((k as usize - 1) * smallness) + 32;
        let coefficient = if k == 1 { euler(bits) } else { whole_zeta(k, needed).over(k.into()) };
        coefficient - &later * offset
    });
    -(&sum * offset)
}

struct Polygamma<'a>(&'a Ball, bool);

impl Routine<1> for Polygamma<'_> {
    fn run<S: Stage>(&self, precision: S::Precision) -> [S; 1] {
        [stirling::polygamma(S::of(self.0, precision), self.0.inner_bound(), self.1, precision)]
    }
}

/// ψ(x), or its derivative.
pub fn polygamma(x: &Input, is_derivative: bool, bits: usize) -> Ball {
    let of_positive = |x: &Ball| match (x.is_positive() && bits <= MOST_BITS)
        .then(|| Polygamma(x, is_derivative).at(bits))
    {
        Some([value]) => value,
        None => Ball::unbounded(bits),
    };
    let value = x.at(bits);
    let Some(split) = value.is_negative().then(|| x.beside_integer(bits)).flatten() else {
        return of_positive(&value);
    };
    let (mirror, sine) = (of_positive(&(one(bits) - value)), sin_pi(&(0.into(), split.1.clone())));
    let pole = pi(bits) / sine;
    if is_derivative { pole.square() - mirror } else { mirror - pole * cos(&(pi(bits) * split.1)) }
}

pub fn factorial(n: u32, bits: usize) -> Ball {
    let (mut product, mut word) = (one(bits + 24), 1u64);
    for k in 2..=u64::from(n) {
        word = word.checked_mul(k).unwrap_or_else(|| {
            product = product.clone().times(word);
            k
        });
    }
    product.times(word).with_bits(bits)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::definition::expansions::slack::slack;

    #[test]
    fn the_series_beside_one_is_within_its_bound_and_near_it() {
        for (size, sign, terms) in [(2, 1, 1), (2, -1, 1), (2, -1, 6), (9, 1, 2), (30, -1, 3)] {
            let offset = Ball::exact(sign, 600).shifted(-size);
            let [logarithm, divisor] = parts(&Input::Enclosed(one(900) + offset.clone()), 900);
            assert!(slack(beside_one(&offset, terms), logarithm - divisor.ln()) < 6);
        }
    }
}
