//! Series that start at 1, in which term k + 1 over term k is z · Π(a + k) / Π(b + k).
//!
//! The number of terms comes from doubles, and nothing rests on it. The rest of the series enters the
//! sum as a ball, in units of the first term left out.

use super::partial_sums::PartialSums;
pub use super::series::{Parameter, Series, whole};
use crate::definition::plan::binade;
use crate::interval::Ball;
use crate::support::bits::two_to_the;
use crate::support::interrupt;

/// Far more than any operand within the limits takes.
const MOST_TERMS: u32 = 1 << 26;

/// So many terms, of which the largest is about 2^`peak`.
#[derive(Clone, Copy)]
pub struct Length {
    pub terms: u32,
    pub peak: usize,
}

impl Series<'_> {
    /// For k from 1: about log2 of term k, and whether it is smaller than the one before.
    fn sizes(&self) -> impl Iterator<Item = (i128, bool)> {
        let z_twos = self.z.log2_upper();
        let (low, high) = self.z.clone().shifted(-z_twos).bounds();
        let z = (-low).max(high).max(two_to_the(-8));
        let [above, below] = [self.above, self.below].map(|list| {
            list.iter().map(|x| x.bounds().1).collect::<smallvec::SmallVec<[f64; 4]>>()
        });
        let (mut fraction, mut twos) = (1.0, 0);
        (0..MOST_TERMS).map(move |k| {
            let factor = |x: &f64| (x + f64::from(k)).abs().max(two_to_the(-60));
            let ratio = z * above.iter().map(factor).product::<f64>()
                / below.iter().map(factor).product::<f64>();
            fraction *= ratio;
            twos += z_twos + i128::from(binade(fraction));
            fraction *= two_to_the((-binade(fraction)).clamp(-1000, 1000).into());
            (twos, i128::from(binade(ratio)) + z_twos <= 0)
        })
    }

    /// An upper bound on the size of the ratio from term k on, or infinity.
    ///
    /// (|a| + k) / (b + k) moves towards 1, and 1 / (b + k) falls.
    fn largest_ratio_from(&self, k: u32) -> f64 {
        let ((low, high), k) = (self.z.bounds(), f64::from(k));
        let mut ratio = (-low).max(high) * (1.0 + two_to_the(-40));
        for (index, b) in self.below.iter().enumerate() {
            let b = b.bounds().0 + k;
            let paired = |(low, high): (f64, f64)| (((-low).max(high) + k) / b).max(1.0);
            ratio *= self.above.get(index).map_or(1.0 / b, |a| paired(a.bounds()));
            if b < 1.0 {
                return f64::INFINITY;
            }
        }
        ratio
    }

    /// How many terms to sum, and an n such that the others add up to at most 2ⁿ times their first.
    fn convergent_length(&self) -> Option<(u32, i128)> {
        debug_assert!(self.above.len() <= self.below.len());
        let mut peak = 0;
        for (k, (size, _)) in (1..).zip(self.sizes()) {
            peak = peak.max(size);
            if size <= peak - self.z.bits as i128 {
                let gap = 1.0 - self.largest_ratio_from(k);
                if gap > two_to_the(-24) {
                    return Some((k, (1 - binade(gap)).into()));
                }
            }
            if k % 65_536 == 0 && interrupt::requested() {
                break;
            }
        }
        None
    }

    /// Its error is relative to its largest term.
    pub fn sum(&self) -> Ball {
        let bits = self.z.bits;
        match self.z.bounded.then(|| self.convergent_length()).flatten() {
            Some((terms, rest)) => self.partial_sum(terms, Ball::below(rest, bits)),
            None => Ball::unbounded(bits),
        }
    }

    /// The sum, and that in which term k is weighted by Σ 1 / (b + j) over every b and all j < k.
    /// Each b is whole.
    pub fn sum_and_harmonic_sum(&self) -> [Ball; 2] {
        let bits = self.z.bits;
        let Some((terms, rest)) = self.z.bounded.then(|| self.convergent_length()).flatten() else {
            return [Ball::unbounded(bits), Ball::unbounded(bits)];
        };
        // The weight grows by at most the count of the b with each term, and Σ j · rʲ < 1 / (1 − r)².
        let weighted_rest = Ball::below(2 * rest, bits).times(self.below.len() as u64);
        PartialSums {
            series: self,
            terms,
            rest: Ball::below(rest, bits),
            weighted_rest: Some(weighted_rest),
        }
        .compute()
    }

    /// The first `terms` terms, and the next one times `rest`.
    pub fn partial_sum(&self, terms: u32, rest: Ball) -> Ball {
        let [sum, _] = PartialSums { series: self, terms, rest, weighted_rest: None }.compute();
        sum
    }

    /// For an asymptotic expansion: the terms before the first that is below 2^-`bits`. `None` if they
    /// grow before that, other than among the first `growing`.
    pub fn asymptotic_length(&self, bits: usize, growing: u32) -> Option<Length> {
        let mut peak = 0;
        self.z.bounded.then_some(())?;
        for (terms, (size, is_falling)) in (1..).zip(self.sizes()) {
            peak = peak.max(size);
            if size <= -(bits as i128) {
                return Some(Length { terms, peak: peak as usize });
            }
            (is_falling || terms <= growing).then_some(())?;
        }
        None
    }

    /// An asymptotic expansion whose remainder is at most 2^`excess` times the first term left out.
    pub fn expansion(&self, length: Length, excess: i128) -> Ball {
        self.partial_sum(length.terms, Ball::below(excess, self.z.bits))
    }
}

#[cfg(test)]
mod tests {
    use super::Parameter::{Ratio, Real};
    use super::*;
    use crate::definition::expansions::slack::slack;
    use crate::interval::Enclosure;

    fn tenths(n: i64, bits: usize) -> Ball {
        Ball::exact(n, bits).over(10)
    }

    /// Every term is positive, so the rest is as near to its bound as it can be.
    #[test]
    fn the_rest_of_a_convergent_series_is_within_its_bound_and_near_it() {
        let half = tenths(5, 900);
        let root = |z: &Ball| (Ball::exact(1, 900) - z.clone()).sqrt().reciprocal(900);
        for n in 1..10 {
            let z = tenths(n, 900);
            let cases = [
                (&[][..], z.clone().exp()),
                (&[Ratio(1, 2)], root(&z)),
                (&[Real(&half)], root(&z)),
                (&[whole(2)], root(&z).square().square()),
            ];
            for (above, truth) in cases {
                let short = Series { z: tenths(n, 40), above, below: &[whole(1)] };
                let (terms, rest) = short.convergent_length().unwrap();
                let sum =
                    Series { z: z.clone(), ..short }.partial_sum(terms, Ball::below(rest, 900));
                assert!(slack(sum, truth) < 3, "{n}");
            }
        }
    }

    /// Σ Hₖ · zᵏ = −ln(1 − z) / (1 − z)
    #[test]
    fn the_harmonic_sum_holds_its_value_at_every_stage() {
        for (n, bits) in (1..10).flat_map(|n| [40, 128, 192, 320, 700].map(|bits| (n, bits))) {
            let rest = Ball::exact(1, 900) - tenths(n, 900);
            let series = Series { z: tenths(n, bits), above: &[whole(1)], below: &[whole(1)] };
            let [_, weighted] = series.sum_and_harmonic_sum();
            assert!(
                weighted.radius.to_f64().value().log2() + weighted.exponent as f64 + (bits as f64)
                    < 20.0
            );
            slack(weighted.with_bits(900), -rest.clone().ln() / rest);
        }
    }
}
