//! Γ(a, x), by an asymptotic expansion, a continued fraction or a series. Each is a multiple of
//! xᵃ · e⁻ˣ.

use super::elementary::{exp, ln, one, vanishing, whole_bits};
use super::gamma::gamma;
use super::hypergeometric::Parameter::Real;
use super::hypergeometric::Series;
use super::routine::{Routine, Stage};
use crate::definition::plan::{binade, log2_of};
use crate::interval::{Ball, Input};
use crate::support::interrupt;

/// Above 10^9.
const MOST_WHOLE_BITS: usize = 32;

pub fn upper(a: &Input, x: &Input, bits: usize) -> Ball {
    let (rough_a, rough_x) = (a.at(64), x.at(64));
    if rough_x.is_zero() {
        return gamma(a, bits);
    }
    if !rough_x.is_positive() || whole_bits(&rough_a) > MOST_WHOLE_BITS {
        return Ball::unbounded(bits);
    }
    let (most_a, least_x) = (rough_a.bounds().1, rough_x.bounds().0);
    if least_x > 1e25 {
        return vanishing(bits);
    }
    // Beside x = a the sums have about √(a · bits) terms, each with its rounding.
    let bits = bits + whole_bits(&rough_a);
    let quotient = expansion(&a.at(bits), &x.at(bits), bits).or_else(|| {
        let converges =
            most_a <= 1.0 && (4.0 * least_x >= bits as f64 || -2.0 * most_a >= bits as f64);
        converges
            .then(|| continued_fraction(&a.at(bits), &x.at(bits), depth(-most_a, least_x, bits)))
    });
    quotient.map_or_else(|| beside_poles(a, x, bits), |quotient| quotient * scale(a, x, bits))
}

/// xᵃ · e⁻ˣ
fn scale(a: &Input, x: &Input, bits: usize) -> Ball {
    let rough = x.at(64);
    let working = bits + (whole_bits(&a.at(64)) + log_size(&rough)).max(whole_bits(&rough));
    exp(&(a.at(working) * ln(&x.at(working)) - x.at(working)))
}

/// An n with |ln x| + 1 < 2ⁿ, for a narrow ball.
fn log_size(x: &Ball) -> usize {
    (x.log2_upper().unsigned_abs() + 8).ilog2() as usize + 1
}

/// Σ (a − 1) ⋯ (a − k) / xᵏ⁺¹ for x > a. The remainder is at most the first term left out, times the
/// larger of 1 and x / (x − a + 1).
fn expansion(a: &Ball, x: &Ball, bits: usize) -> Option<Ball> {
    let (most_a, least_x) = (a.bounds().1, x.bounds().0);
    (least_x > most_a.max(1.0)).then_some(())?;
    let excess = (binade(least_x / (least_x - most_a + 1.0)) + 1).max(0);
    let rest = one(a.bits) - a.clone();
    let series = Series { z: -one(x.bits) / x.clone(), above: &[Real(&rest)], below: &[] };
    Some(
        series.expansion(series.asymptotic_length(bits + excess as usize, 0)?, excess.into())
            / x.clone(),
    )
}

/// About how many levels of the continued fraction give so many bits, for a = −s.
fn depth(s: f64, x: f64, bits: usize) -> u32 {
    let mut gained = 0.0;
    let mut levels = (1..1 << 24).map(f64::from);
    let reached = levels.find(|&k| {
        // A level shrinks the error by its slope at its fixed point.
        let tail = (x + s + ((x + s) * (x + s) + 4.0 * x * k).sqrt()) / 2.0;
        gained += log2_of((tail + k) * (tail + k) / (k * (k + s).max(0.5)));
        gained > bits as f64 + 8.0
    });
    reached.map_or(1, |k| k as u32)
}

/// T₁ as a fraction, where Tₖ = x + (k − a) · Tₖ₊₁ / (k + Tₖ₊₁).
struct Convergent<'a> {
    a: &'a Ball,
    x: &'a Ball,
    levels: u32,
    last: Ball,
}

impl Routine<1> for Convergent<'_> {
    fn run<S: Stage>(&self, precision: S::Precision) -> [S; 1] {
        let [a, x, mut above] = [self.a, self.x, &self.last].map(|x| S::of(x, precision));
        let mut below = S::integer(1, precision);
        for k in (1..=self.levels).rev() {
            if k % 256 == 0 && interrupt::requested() {
                return [S::whole_line(precision)];
            }
            below = above.clone() + S::integer(k, precision) * below;
            above = x.clone() * below.clone() + (S::integer(k, precision) - a.clone()) * above;
        }
        [below / above]
    }
}

/// For a ≤ 1. T₁ rises with every later Tₖ, which is from x + max(0, −a) to x + k − a.
fn continued_fraction(a: &Ball, x: &Ball, levels: u32) -> Ball {
    let least = if a.bounds().1 < 0.0 { x.clone() - a.clone() } else { x.clone() };
    let most = x.clone() + Ball::exact(levels + 1, x.bits) - a.clone();
    let [[high], [low]] = [least, most].map(|last| Convergent { a, x, levels, last }.at(x.bits));
    low.hull(high)
}

/// Γ(a) − xᵃ · e⁻ˣ / a · Σ xᵏ / ((a + 1) ⋯ (a + k))
fn series(a: &Input, x: &Input, bits: usize) -> Ball {
    let (value, next) = (a.at(bits), a.minus(-1, bits));
    let sum = Series { z: x.at(bits), above: &[], below: &[Real(&next)] }.sum();
    gamma(a, bits) - scale(a, x, bits) * sum / value
}

/// The series, whose two parts have poles at a = 0, −1, …. Very near one, another a stands in.
fn beside_poles(a: &Input, x: &Input, bits: usize) -> Ball {
    let (rough_x, least_a) = (x.at(64), a.at(64).bounds().0);
    let most_x = rough_x.bounds().1;
    let cancelled = if most_x <= least_a + 1.0 { 2.0 } else { 2.9 * most_x };
    if cancelled > 8.0 * bits as f64 + 1e5 {
        return Ball::unbounded(bits);
    }
    let working = bits + cancelled as usize;
    let Some((pole, offset)) = (least_a < 0.5).then(|| a.beside_integer(bits)).flatten() else {
        return series(a, x, working);
    };
    let (nearness, most_nearness) = (-offset.log2_upper(), bits + log_size(&rough_x));
    if nearness < most_nearness as i128 {
        return series(a, x, working + 2 * (nearness + 2).max(0) as usize);
    }
    // For a ≤ 1 the slope of ln Γ(a, x) in a is at most |ln x| + 1 in size.
    let working = working + 2 * most_nearness;
    let stand_in = Ball::exact(pole, working) + one(working).shifted(-(most_nearness as i128));
    series(&Input::Enclosed(stand_in), x, working) * one(bits).widened(2 - bits as i128)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::definition::expansions::slack::slack;

    fn quarters(n: i64) -> Ball {
        Ball::exact(n, 2000).shifted(-2)
    }

    fn truth(a: i64, x: i64) -> Ball {
        let [a, x] = [a, x].map(|n| Input::Enclosed(quarters(n)));
        series(&a, &x, 2000) / scale(&a, &x, 2000)
    }

    #[test]
    fn the_expansion_is_within_its_bound_and_near_it() {
        let cases = [(-9, 200), (1, 120), (13, 120), (399, 400), (399, 800)];
        let at =
            |(a, x), bits| slack(expansion(&quarters(a), &quarters(x), bits).unwrap(), truth(a, x));
        let least = cases.into_iter().flat_map(|case| [2, 8, 20].map(|bits| at(case, bits))).min();
        assert!(least < Some(4), "{least:?}");
    }

    #[test]
    fn the_continued_fraction_is_between_its_convergents() {
        let cases = [(-201, 1), (-9, 2), (-1, 40), (1, 1), (3, 120)];
        let at = |(a, x), levels| {
            slack(continued_fraction(&quarters(a), &quarters(x), levels), truth(a, x))
        };
        let least =
            cases.into_iter().flat_map(|case| [1, 2, 9, 40].map(|levels| at(case, levels))).min();
        assert!(least < Some(3), "{least:?}");
    }

    #[test]
    fn a_stand_in_for_a_pole_is_within_its_bound() {
        for (a, twos) in [0, -1, -5].into_iter().flat_map(|a| [-4000, -9, 2].map(|twos| (a, twos)))
        {
            let [a, x] = [Ball::exact(a, 900), one(900).shifted(twos)].map(Input::Enclosed);
            assert!(slack(beside_poles(&a, &x, 40).with_bits(900), beside_poles(&a, &x, 400)) < 40);
        }
    }
}
