//! The root of usual flows, in two or three passes of Horner's rule and with no subdivision.
//!
//! Doubles find about where it is, one Newton step with a bound on the curvature encloses it, and a
//! rule of signs shows that no other root is nearer to the guess. `docs/error-analysis/rates.md`
//! derives both.

use super::polynomial::Polynomial;
use crate::formula::{Composable, Scalar};
use crate::interval::{Ball, Enclosure};
use crate::number::Operand;
use crate::stages::limbs::Approx;
use crate::support::bits::two_to_the;

const MOST_NEWTON_STEPS: usize = 80;

/// The polynomial as P(x) = Σ c · xᵏ, in x = eᵘ or in x = e⁻ᵘ.
pub struct Horner<'a> {
    /// From the highest power: each coefficient, with the gap from the power before.
    terms: Vec<(u32, Operand<'a>)>,
    degree: u32,
    /// Whether x is e⁻ᵘ.
    is_discount: bool,
    /// Σ|c| is below 2^this.
    total_bits: i128,
}

impl<'a> Horner<'a> {
    fn new(polynomial: &'a Polynomial, is_discount: bool) -> Option<Self> {
        let (all, degree) = (&polynomial.terms, u32::try_from(polynomial.degree()).ok()?);
        let (mut terms, mut last) =
            (Vec::with_capacity(all.len()), if is_discount { 0 } else { degree });
        for index in 0..all.len() {
            let (power, c) = &all[if is_discount { index } else { all.len() - 1 - index }];
            let power = power.as_words().first().map_or(0, |&power| power as u32);
            terms.push((power.abs_diff(std::mem::replace(&mut last, power)), c.operand()));
        }
        Some(Self { terms, degree, is_discount, total_bits: polynomial.log2_of_total() })
    }

    /// In the variable that seems to have a root below 1, with about that root.
    pub fn with_estimate(polynomial: &'a Polynomial) -> Option<(Self, Ball)> {
        let mut estimates: Vec<_> =
            polynomial.terms.iter().map(|(_, c)| c.operand().estimate()).collect();
        let is_total_negative = estimates.iter().sum::<f64>() < 0.0;
        let is_discount = (estimates[estimates.len() - 1] < 0.0) != is_total_negative;
        if !is_discount {
            ((estimates[0] < 0.0) != is_total_negative).then_some(())?;
            estimates.reverse();
        }
        let horner = Self::new(polynomial, is_discount)?;
        let root = horner.estimate(&estimates);
        Some((horner, Ball::exact((root * two_to_the(126)) as u128, 128).shifted(-126)))
    }

    /// By Newton's method, for a P that changes its sign between 0 and 1. Nothing rests on it.
    fn estimate(&self, coefficients: &[f64]) -> f64 {
        let (mut low, mut x, mut high) = (0.0, 1.0, 1.0);
        let is_negative_at_zero = coefficients[coefficients.len() - 1] < 0.0;
        for _ in 0..MOST_NEWTON_STEPS {
            let (mut value, mut slope) = (0.0, 0.0);
            for (&(gap, _), c) in self.terms.iter().zip(coefficients) {
                let power = if gap == 1 { x } else { power_of_double(x, gap) };
                (value, slope) = (value * power + c, (slope + f64::from(gap) * value) * power);
            }
            *(if (value < 0.0) == is_negative_at_zero { &mut low } else { &mut high }) = x;
            let next = x - x * value / slope;
            if (value / slope).abs() * f64::from(self.degree) < two_to_the(-24) {
                return next;
            }
            x = if low < next && next < high { next } else { (low + high) / 2.0 };
        }
        x
    }

    /// P(x) and x · P′(x). `visit` sees the second of those for the terms so far.
    #[inline(always)]
    fn pass<const N: usize>(
        &self,
        x: Approx<N>,
        mut visit: impl FnMut(&Approx<N>),
    ) -> [Approx<N>; 2] {
        let (mut value, mut slope) = (Approx::of_operand(self.terms[0].1, ()), Approx::<N>::ZERO);
        for &(gap, c) in &self.terms[1..] {
            let (power, weighted) = match gap {
                1 => (x, value),
                _ => (x.power(gap), value * Approx::integer(gap, ())),
            };
            slope = slope.inlined_sum(weighted) * power;
            value = (value * power).inlined_sum(Approx::of_operand(c, ()));
            visit(&slope);
        }
        [value, slope]
    }

    /// An enclosure of an x that is a root, from a point near it.
    ///
    /// Within a relative η = 2 · |step| of the point, x · P′ changes by less than 2η · K² · Σ|c|.
    pub fn enclose<const N: usize>(&self, near: &Ball) -> Option<Ball> {
        let point = usable::<N>(near)?;
        let [value, slope] = self.pass(point, |_| ()).map(Ball::from);
        let (least_slope, point) = (slope.extent()?.magnitude?, Ball::from(point));
        let (step, degree_bits) = (value / slope, i128::from(self.degree.ilog2()) + 1);
        let drift = step.log2_upper() + 2 + 2 * degree_bits + self.total_bits - least_slope;
        // Every power of the point, and of those near it, is below 2.
        let excess = point.clone() - Ball::exact(1, 64 * N);
        let is_in_range = excess.is_negative() || excess.log2_upper() + degree_bits <= -2;
        let is_near = step.bounded && drift <= -1 && step.log2_upper() + degree_bits <= -8;
        let factor = (Ball::exact(1, 64 * N) - step.clone()).widened(step.log2_upper() + drift + 1);
        (is_in_range && is_near).then(|| factor * point)
    }

    /// eᵘ at x.
    fn growth(&self, x: &Ball) -> Ball {
        if self.is_discount { Ball::exact(1, x.bits) / x.clone() } else { x.clone() }
    }

    /// The rate at x.
    pub fn rate(&self, x: &Ball, unit: u32) -> Ball {
        self.growth(x).power(unit) - Ball::exact(1, x.bits)
    }

    /// An interval of u with the root well inside, unless it holds 0.
    pub fn interval(&self, x: &Ball) -> Option<Ball> {
        let u = x.clone().ln().negated_if(self.is_discount);
        let wider = Ball { radius: (&u.radius + 1u8) << 2, ..u };
        wider.least_magnitude().map(|_| wider)
    }

    /// Whether the root at x is the only one that is as near to the guess, or is near itself.
    pub fn is_nearest(
        &self,
        polynomial: &Polynomial,
        x: &Ball,
        guess: Ball,
        unit: u32,
    ) -> Option<bool> {
        let one = || Ball::exact(1, x.bits);
        // 1 + the rate that is as far from the guess on its other side.
        let mirror = guess.shifted(1) - self.rate(x, unit) + one();
        let mirror = if unit == 1 { mirror } else { mirror.ln().over(unit.into()).exp() };
        let growth = self.growth(x);
        let lower = if (growth.clone() - mirror.clone()).is_negative() { &growth } else { &mirror };
        let margin = one().shifted(-i128::from(self.degree.ilog2()) - 3);
        let point = usable::<1>(&(lower * &(one() - margin.clone())))?;
        let is_well_above = |end: &Ball| {
            (end * &(one() - margin.clone().shifted(-1)) - point.into()).signs().positive() != 0
        };
        (is_well_above(&growth) && is_well_above(&mirror)).then_some(())?;
        Some(Horner::new(polynomial, false)?.most_roots_above(point)? == 1)
    }

    /// With y = point / x, the roots above the point are those of the power series P(x) / (1 − y)²
    /// for 0 < y < 1. Its coefficients run straight between the slopes of the pass, and end with the
    /// sign of the value. There are no more roots than changes of sign.
    fn most_roots_above(&self, point: Approx<1>) -> Option<usize> {
        let (mut changes, mut is_negative, mut is_sure) = (0, self.terms[0].1.negative, true);
        let mut note = |next: &Approx<1>| {
            changes += usize::from(next.is_negative() != is_negative);
            (is_negative, is_sure) = (next.is_negative(), is_sure & (next.signs().nonzero != 0));
        };
        let [value, _] = self.pass(point, &mut note);
        note(&value);
        is_sure.then_some(changes)
    }
}

/// The midpoint as an exact number, if it is positive and no power of it overflows an exponent.
fn usable<const N: usize>(near: &Ball) -> Option<Approx<N>> {
    (near.signs().positive() != 0 && near.log2_upper().abs() < 1000).then_some(())?;
    Some(Approx { radius: 0.0, ..Approx::of_ball(near, ()) })
}

fn power_of_double(x: f64, n: u32) -> f64 {
    let bits = (0..u32::BITS - n.leading_zeros()).rev();
    bits.fold(1.0, |power, bit| power * power * if n >> bit & 1 == 1 { x } else { 1.0 })
}

#[cfg(test)]
mod tests {
    use dashu_int::UBig;

    use super::*;
    use crate::number::Decimal;

    fn of_flows(flows: &[i64]) -> Polynomial {
        let term = |(power, &c): (usize, &i64)| {
            (
                UBig::from(power),
                Decimal { negative: c < 0, coefficient: c.unsigned_abs().into(), exponent: 0 },
            )
        };
        Polynomial::new(flows.iter().rev().enumerate().map(term).collect(), UBig::ONE).unwrap()
    }

    /// A loan that pays 5% a period has the root x = 20/21, however long it runs.
    #[test]
    fn the_enclosure_holds_the_root_from_any_point_that_it_accepts() {
        let (root, mut accepted) = (Ball::exact(20, 400).over(21), 0);
        for periods in [1, 2, 7, 120, 1000] {
            let polynomial = of_flows(&[vec![-100], vec![5; periods - 1], vec![105]].concat());
            let (horner, _) = Horner::with_estimate(&polynomial).unwrap();
            for (places, sign) in (1..130).flat_map(|places| [(places, 3), (places, -3)]) {
                let near = (root.clone() + Ball::exact(sign, 400).shifted(-places)).midpoint();
                if let Some(enclosure) = horner.enclose::<2>(&near) {
                    assert!((enclosure.with_bits(400) - root.clone()).least_magnitude().is_none());
                    accepted += 1;
                }
            }
        }
        assert!(accepted > 800, "{accepted}");
    }

    #[test]
    fn the_rule_of_signs_never_counts_too_few_roots() {
        // (g − 2)(g − 4)(g − 6)(g² + 1)
        let polynomial = of_flows(&[1, -12, 45, -60, 44, -48]);
        let horner = Horner::new(&polynomial, false).unwrap();
        let at_eighths = |n| horner.most_roots_above(Approx::integer(n, ()).scaled(-3)).unwrap();
        let counts = [9, 25, 41, 57, 799].map(at_eighths);
        assert!(counts.iter().zip([3, 2, 1, 0, 0]).all(|(&most, roots)| most >= roots));
        assert_eq!((counts[0], counts[4]), (3, 0));
    }
}
