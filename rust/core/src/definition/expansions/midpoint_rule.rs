//! erfc x = (x · e^(−x²) / π) · ∫ e^(−t²) / (t² + x²) dt, by the midpoint rule with a step of 2π/M.
//!
//! With u = M · x and v = u/π, the rule gives v · e^(−x²) · Σ Wₖ / ((2k + 1)² + v²). While
//! |x| < M/2, the integrand's poles add 2 / (1 + eᵘ). No term cancels, and none is a special case.

use std::f64::consts::TAU;

use once_cell::race::OnceBox;

use super::levels::Levels;
use crate::definition::kernels::error_function;
use crate::interval::{Ball, Constant, Enclosure, Weights};

/// A weight has this many bits more than reach the result.
const GUARD_BITS: usize = 64;

/// The lanes charge every weight with the largest relative error of any.
const LEAST_WEIGHT_BITS: i128 = 192;

#[derive(Clone)]
struct Rule {
    /// M
    steps: u32,
    /// Wₖ = (4/π) · e^(−((2k + 1) · π/M)²)
    weights: Weights,
    /// Over the last denominator, it bounds the error of the sum.
    remainder: Ball,
    /// Times |x|, it bounds the poles' term where that should have been left out.
    margin: Ball,
}

/// Up to where the series take over.
static RULES: Levels<Rule, 48> = Levels::new(Rule::new);

/// An n with e^(−M²/4) ≤ 2^-n, as log₂(e) / 4 > 0.3606.
fn depth(steps: u64) -> i128 {
    (steps * steps * 3606 / 10_000).into()
}

/// An n with (M² + 4) · e^(−M²/4) ≤ 2^n.
fn remainder_size(steps: u64) -> i128 {
    i128::from((steps * steps + 4).ilog2()) + 1 - depth(steps)
}

impl Rule {
    fn new(bits: usize) -> Self {
        let steps = (8..).find(|&m| remainder_size(m) <= -(bits as i128)).expect("the error falls");
        let count = (((steps * steps) as f64 / TAU) as usize).div_ceil(2);
        assert!(count < 1 << 15, "the square of a node must fit 32 bits");
        let working = bits + GUARD_BITS;
        let pi = || Ball::constant(Constant::Pi, working);
        let first = (-pi().over(steps).square()).exp();
        let growth = first.clone().square().square().square();

        // (2k + 3)² − (2k + 1)² = 8 · (k + 1)
        let (mut weight, mut ratio) = (first.shifted(2) / pi(), growth.clone());
        let mut weights = Vec::with_capacity(count);
        for _ in 1..count {
            let kept =
                (working as i128 + weight.log2_upper()).max(LEAST_WEIGHT_BITS).min(working as i128);
            let cut = |x: &Ball| x.clone().with_bits(kept as usize);
            let next = (cut(&weight) * cut(&ratio), cut(&ratio) * cut(&growth));
            weights.push(weight);
            (weight, ratio) = next;
        }
        weights.push(weight);
        Self {
            steps: steps as u32,
            weights: Weights { balls: weights, doubles: OnceBox::new() },
            remainder: Ball::exact(1, working).shifted(remainder_size(steps)),
            margin: Ball::exact(1, working).shifted(2 - 2 * depth(steps)),
        }
    }
}

/// erfc x is `sum` + 2 / (1 + eᵘ). With no u, the second term is its limit: 0, or 2 for x < 0.
struct Terms<E> {
    sum: E,
    u: Option<E>,
    /// e^(−x²)
    gaussian: E,
}

/// x as a ball, if its precision is one for the series.
#[inline(always)]
fn for_series<E: Enclosure>(x: &E, precision: E::Precision) -> Option<Ball> {
    let bits = Some(E::bits(precision)).filter(|&bits| bits >= error_function::LEAST_BITS)?;
    Some(x.to_ball()?.with_bits(bits))
}

/// `about` is about x, and never further from zero.
#[inline(never)]
pub fn erfc<E: Enclosure>(x: E, about: f64, precision: E::Precision) -> E {
    if let Some(x) = for_series(&x, precision) {
        return E::of_ball(&error_function::erfc(&x), precision);
    }
    added(terms(x, about, precision), about, precision).0
}

/// erfc x and e^(−x²).
#[inline(always)]
pub fn erfc_and_gaussian<E: Enclosure>(x: E, about: f64, precision: E::Precision) -> (E, E) {
    if E::bits(precision) >= error_function::LEAST_BITS {
        return (erfc(x.clone(), about, precision), (-x.square()).exp());
    }
    added(terms(x, about, precision), about, precision)
}

#[inline(always)]
fn added<E: Enclosure>(terms: Terms<E>, about: f64, precision: E::Precision) -> (E, E) {
    let (Terms { sum, u, gaussian }, two) = (terms, || E::integer(2, precision));
    let value = match u {
        Some(u) => sum + two() / (E::integer(1, precision) + u.exp()),
        None if about < 0.0 => sum + two(),
        None => sum,
    };
    (value, gaussian)
}

/// The same for erf, of an x whose midpoint is not negative.
#[inline(always)]
pub fn erf<E: Enclosure>(x: E, about: f64, precision: E::Precision) -> E {
    if let Some(x) = for_series(&x, precision) {
        return E::of_ball(&error_function::erf(&x), precision);
    }
    let Terms { sum, u, .. } = terms(x, about, precision);
    // 1 − 2 / (1 + eᵘ), in a form that does not cancel for a small u.
    let step = match u.map(|u| (-u).expm1(precision)) {
        Some(m) => -m.clone() / (m + E::integer(2, precision)),
        None => E::integer(1, precision),
    };
    step - sum
}

#[inline(never)]
fn terms<E: Enclosure>(x: E, about: f64, precision: E::Precision) -> Terms<E> {
    terms_of(&RULES.get(E::bits(precision)), x, about, precision)
}

#[inline(always)]
fn terms_of<E: Enclosure>(rule: &Rule, x: E, about: f64, precision: E::Precision) -> Terms<E> {
    let u = x.clone() * E::integer(rule.steps, precision);
    let v = u.clone().over_pi(precision);
    let square = v.clone().square();
    let last_node = E::integer((2 * rule.weights.balls.len() as u32 - 1).pow(2), precision);
    let remainder = E::of_ball(&rule.remainder, precision) / (last_node + square.clone());
    let total = square.partial_fractions(&rule.weights, precision).give_or_take(remainder);
    let gaussian = (-x.clone().square()).exp();
    let sum = v * gaussian.clone() * total;
    if 2.0 * about.abs() >= rule.steps.into() {
        return Terms { sum, u: None, gaussian };
    }
    Terms { sum: sum.give_or_take(x * E::of_ball(&rule.margin, precision)), u: Some(u), gaussian }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::definition::expansions::slack::slack;

    fn erfc(rule: &Rule, thousandths: u64) -> Ball {
        let x = Ball::exact(thousandths, 900).over(1000);
        let Terms { sum, u, .. } = terms_of(rule, x.clone(), x.inner_bound(), 900);
        let poles = u.map(|u| Ball::integer(2, 900) / (Ball::integer(1, 900) + u.exp()));
        poles.into_iter().fold(sum, |sum, poles| sum + poles)
    }

    /// With long midpoints, the remainder is all the error that there is.
    #[test]
    fn the_remainder_is_within_its_bound_and_near_it() {
        let fine = Rule::new(600);
        for bits in (32..200).step_by(9) {
            let rule = Rule::new(bits);
            let at = (1..=8 * u64::from(rule.steps)).map(|eighths| 125 * eighths);
            let least = at.map(|x| slack(erfc(&rule, x), erfc(&fine, x))).min();
            assert!(least.is_some_and(|bits| bits < 6), "{bits}: {least:?}");
        }
    }
}
