//! Sums of many terms in one pass, which keeps each row in registers throughout.

use super::dispatch::dispatch;
use super::prelude::*;
use super::register::Pass;
use super::tables::enclosed_triple;
use crate::interval::{Ball, Enclosure, Weights};
use crate::stages::limbs::Approx;

impl<const N: usize> Lanes<N> {
    pub(super) fn sum_of_fractions(mut self, weights: &Weights) -> Self {
        let in_doubles = |weight: &Ball| {
            let (Triple(hi, lo, tail), radius) = enclosed_triple(Approx::of_ball(weight, ()));
            [hi, lo, tail, radius]
        };
        let doubles = weights
            .doubles
            .get_or_init(|| Box::new(weights.balls.iter().map(in_doubles).collect()));
        dispatch(PartialFractions::<N>(&mut self.0, doubles));
        self
    }

    pub(super) fn polynomial_in_doubles(mut self, coefficients: &[f64]) -> Self {
        dispatch(Polynomial::<N>(&mut self.0, coefficients));
        self
    }
}

struct PartialFractions<'a, const N: usize>(&'a mut Doubles, &'a [[f64; 4]]);

impl<const N: usize> Pass for PartialFractions<'_, N> {
    type Output = ();

    /// The sum is kept as one fraction. All its terms are positive, so each step adds at most 4ε to
    /// the relative error of the numerator, and 2ε to that of the denominator.
    #[inline(always)]
    fn run<R: Register>(self) {
        let Self(lanes, weights) = self;
        let of_weights = weights.iter().map(|weight| weight[3] / weight[0]).fold(0.0, f64::max);
        let own = ((6 * weights.len() + 2) as f64 * unit_error(N) + of_weights) * STEEPER;
        for_each_vector!(row, R, {
            let s = lanes.at::<R, N>(row);
            let (mut above, mut below) =
                (Real::<R, N>::new(0.0.into()), Real::<R, N>::new(1.0.into()));
            for (k, &[hi, lo, tail, _]) in weights.iter().enumerate() {
                let factor = s.value + Real::new((((2 * k + 1) * (2 * k + 1)) as f64).into());
                above = above * factor + below * Real::constant(Triple(hi, lo, tail));
                below = below * factor;
            }
            // No denominator is below 1 + s, so none changes by a larger share than that does.
            let (value, least) = (above / below, s.value.hi + 1.0);
            let relative = (s.radius * STEEPER).mul_add(least.reciprocal_bound(), own);
            let sum = Lane { value, radius: value.hi.mul_add(relative, LEAST_RADIUS) };
            let sum = sum.provided(s.radius, least * NARROW).provided((-NARROW).into(), s.value.hi);
            lanes.set(row, sum.provided(below.hi, LARGEST_DENOMINATOR));
        });
    }
}

/// Below this no product has overflowed, even one that splits its factors.
const LARGEST_DENOMINATOR: f64 = two_to_the(900);

struct Polynomial<'a, const N: usize>(&'a mut Doubles, &'a [f64]);

impl<const N: usize> Pass for Polynomial<'_, N> {
    type Output = ();

    #[inline(always)]
    fn run<R: Register>(self) {
        for_each_vector!(row, R, {
            let (x, mut sum) = (self.0.at::<R, 1>(row).value.hi, Vector::splat(0.0));
            for &coefficient in self.1.iter().rev() {
                sum = sum.mul_add(x, coefficient);
            }
            self.0.set::<R, N>(row, Lane { value: Real::new(sum), radius: LEAST_RADIUS.into() });
        });
    }
}
