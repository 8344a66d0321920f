//! η(s) = Σ (−1)ᵏ⁻¹ / kˢ for s ≥ 0, with the weights of a Chebyshev polynomial.
//!
//! The first n terms, weighted by eₖ / d, are within 1/d of it, and d > 5.8ⁿ / 2.

use dashu_int::ops::BitTest;
use dashu_int::{IBig, UBig};

use super::routine::{MOST_LIMB_BITS, Routine, Stage};
use crate::definition::expansions::levels::Levels;
use crate::interval::Ball;
use crate::support::interrupt;

/// d, and e₁ to eₙ. With tᵢ the size of the coefficient of xⁱ in Tₙ(1 − 2x), eₖ = Σ tᵢ over i ≥ k.
fn weights(n: usize) -> (UBig, impl Iterator<Item = UBig>) {
    let coefficients = move || {
        (0..=n).scan(UBig::ONE, move |next, i| {
            let later = &*next * (2 * (n + i) * (n - i)) / ((2 * i + 1) * (i + 1));
            Some(std::mem::replace(next, later))
        })
    };
    let total: UBig = coefficients().sum();
    let weights = coefficients().take(n).scan(total.clone(), |weight, coefficient| {
        *weight -= coefficient;
        Some(weight.clone())
    });
    (total, weights)
}

fn terms_for(bits: usize) -> usize {
    bits * 100 / 254 + 2
}

/// d, and then the weights. The short ones are kept.
static WEIGHTS: Levels<Vec<Ball>, 27> =
    Levels::new(|bits| as_balls(terms_for(bits + 8), bits + 64).collect());

fn as_balls(terms: usize, bits: usize) -> impl Iterator<Item = Ball> {
    let (total, weights) = weights(terms);
    [total].into_iter().chain(weights).map(move |n| Ball::exact(n, bits))
}

/// Only a prime's power takes an exponential.
fn alternating<S: Stage>(
    s: S,
    terms: usize,
    weights: &mut dyn Iterator<Item = S>,
    precision: S::Precision,
) -> S {
    let total = weights.next().expect("the total comes first");
    let (mut sum, mut powers) = (S::integer(0, precision), Vec::<S>::with_capacity(terms / 2));
    for (k, weight) in (1u32..).zip(weights) {
        if k % 64 == 0 && interrupt::requested() {
            return S::whole_line(precision);
        }
        let known = |k: u32| powers[k as usize - 1].clone();
        let power =
            match (2..).take_while(|factor| factor * factor <= k).find(|factor| k % factor == 0) {
                Some(factor) => known(factor) * known(k / factor),
                None if k == 1 => S::integer(1, precision),
                None => (-s.clone() * S::integer(k, precision).ln()).exp(),
            };
        powers.extend((k as usize <= terms / 2).then(|| power.clone()));
        sum = sum + (weight * power).negated_if(k % 2 == 0);
    }
    sum.give_or_take(S::integer(1, precision)) / total
}

struct Eta<'a>(&'a Ball);

impl Routine<1> for Eta<'_> {
    fn run<S: Stage>(&self, precision: S::Precision) -> [S; 1] {
        let (bits, of) = (self.0.bits, |x: &Ball| S::of(x, precision));
        if bits <= MOST_LIMB_BITS {
            let kept = WEIGHTS.get(bits);
            return [alternating(of(self.0), kept.len() - 1, &mut kept.iter().map(of), precision)];
        }
        let terms = terms_for(bits);
        [alternating(of(self.0), terms, &mut as_balls(terms, bits).map(|x| of(&x)), precision)]
    }
}

pub fn eta(s: &Ball) -> Ball {
    if !(s.is_positive() || s.is_zero()) {
        return Ball::unbounded(s.bits);
    }
    let [eta] = Eta(s).at(s.bits);
    eta
}

/// ζ(s) for a whole s from 2, in integers. Each quotient drops less than 1.
pub fn whole_zeta(s: u32, bits: usize) -> Ball {
    let (terms, mut sum) = (terms_for(bits + 24), IBig::ZERO);
    let (total, weights) = weights(terms);
    for (k, weight) in (1usize..).zip(weights) {
        if k % 256 == 0 && interrupt::requested() {
            return Ball::unbounded(bits);
        }
        let term = IBig::from(weight / UBig::from(k).pow(s as usize));
        sum += if k % 2 == 0 { -term } else { term };
    }
    let all_bits = total.bit_len();
    let eta = Ball::new(sum, (terms + 1).into(), 0, all_bits) / Ball::exact(total, all_bits);
    (eta.shifted((s - 1).into()) / Ball::exact(UBig::ones(s as usize - 1), all_bits))
        .with_bits(bits)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::definition::expansions::slack::slack;
    use crate::interval::{Constant, Enclosure};

    #[test]
    fn the_remainder_is_within_its_bound_and_near_it() {
        let pi_squared = Ball::constant(Constant::Pi, 900).square();
        let known = [
            (0, Ball::exact(1, 900).shifted(-1)),
            (1, Ball::constant(Constant::Ln2, 900)),
            (2, pi_squared.clone().over(12)),
        ];
        let mut least = i128::MAX;
        for (terms, (s, truth)) in (1..40).flat_map(|terms| known.clone().map(|case| (terms, case)))
        {
            let sum = alternating(Ball::exact(s, 900), terms, &mut as_balls(terms, 900), 900);
            least = least.min(slack(sum, truth));
        }
        assert!(least < 3, "{least}");
        for bits in [10, 100, 700] {
            slack(whole_zeta(2, bits).with_bits(900), pi_squared.clone().over(6));
        }
    }
}
