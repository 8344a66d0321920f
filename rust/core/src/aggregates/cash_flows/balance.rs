//! Encloses every root in one pass, for the usual flows: those whose balance keeps its sign.
//!
//! Horner's rule for P(x) = Σ c · xᵏ at a point a passes through the balances B, and ends at P(a).
//! Then P(x) = P(a) + (x − a) · Q(x), where the coefficients of Q are the balances times powers of a.
//! If those have one sign, Q has no root and changes slowly. `docs/error-analysis/rates.md` derives
//! the bounds.

use dashu_int::UBig;
use dashu_int::ops::BitTest;

use super::polynomial::Polynomial;
use crate::formula::{Composable, Scalar};
use crate::interval::{Ball, Enclosure};
use crate::number::Operand;
use crate::stages::limbs::Approx;
use crate::support::bits::two_to_the;

const MOST_NEWTON_STEPS: usize = 80;

/// P, in whichever of eᵘ and e⁻ᵘ has the root below 1. There no balance grows.
pub struct Balances<'a> {
    /// From the highest power: each coefficient, with the gap from the power before.
    terms: Vec<(u32, Operand<'a>)>,
    degree: u32,
    /// Whether x is e⁻ᵘ.
    pub is_discount: bool,
}

impl<'a> Balances<'a> {
    /// `None` unless the first and last flows differ in sign, which proves that there is a root.
    pub fn of(polynomial: &'a Polynomial) -> Option<Self> {
        let (all, degree) = (&polynomial.terms, u32::try_from(polynomial.degree()).ok()?);
        let is_top_negative = all[all.len() - 1].1.negative;
        (all[0].1.negative != is_top_negative).then_some(())?;
        let total: f64 = all.iter().map(|(_, c)| c.operand().estimate()).sum();
        let is_discount = (total < 0.0) != is_top_negative;
        let (mut terms, mut last) =
            (Vec::with_capacity(all.len()), if is_discount { 0 } else { degree });
        for index in 0..all.len() {
            let (power, c) = &all[if is_discount { index } else { all.len() - 1 - index }];
            let power = u32::try_from(power).ok()?;
            terms.push((power.abs_diff(std::mem::replace(&mut last, power)), c.operand()));
        }
        Some(Self { terms, degree, is_discount })
    }

    /// About the root, by Newton's method within a bracket. Nothing rests on it.
    pub fn estimate(&self) -> Ball {
        let terms: Vec<_> = self.terms.iter().map(|&(gap, c)| (gap, c.estimate())).collect();
        let (mut low, mut x, mut high) = (0.0, 1.0, 1.0);
        for _ in 0..MOST_NEWTON_STEPS {
            // P(x) and x · P′(x).
            let (mut value, mut slope) = (0.0, 0.0);
            for &(gap, c) in &terms {
                let power = if gap == 1 { x } else { power_of_double(x, gap) };
                (value, slope) = (value * power + c, (slope + f64::from(gap) * value) * power);
            }
            *(if (value < 0.0) == (terms[0].1 < 0.0) { &mut high } else { &mut low }) = x;
            let step = value / slope;
            let next = x - x * step;
            if step.abs() * f64::from(self.degree) < two_to_the(-24) {
                x = next;
                break;
            }
            x = if low < next && next < high { next } else { (low + high) / 2.0 };
        }
        Ball::exact((x * two_to_the(126)) as u128, 128).shifted(-126)
    }

    /// An enclosure of x at every root, from a point near them.
    pub fn enclose<const N: usize>(&self, near: &Ball) -> Option<Ball> {
        let point = Approx { radius: 0.0, ..Approx::<N>::of_ball(near, ()) };
        (point.signs().positive() != 0 && point.exponent.abs() < 1000).then_some(())?;
        let (first, last) = (self.terms[0].1, self.terms[self.terms.len() - 1].1);
        let (mut value, mut slope) = (Approx::of_operand(first, ()), Approx::<N>::ZERO);
        for &(gap, c) in &self.terms[1..] {
            (value.signs().nonzero != 0 && value.is_negative() == first.negative).then_some(())?;
            let (power, weighted) = match gap {
                1 => (point, value),
                _ => (point.power(gap), value * Approx::integer(gap, ())),
            };
            slope = (slope.inlined_sum(weighted) * power).within_range();
            value = (value * power).inlined_sum(Approx::of_operand(c, ())).within_range();
        }
        let (value, degree_bits) = (Ball::from(value), UBig::from(self.degree).bit_len() as i128);
        let (step, point) = (value.clone() / slope.into(), Ball::from(point));
        let is_near = value.log2_upper() + degree_bits + 4 <= last.log2_lower();
        let root = (Ball::exact(1, 64 * N) - step.clone())
            .widened(2 * step.log2_upper() + degree_bits + 2);
        (value.bounded && step.bounded && is_near).then(|| root * point)
    }
}

fn power_of_double(x: f64, n: u32) -> f64 {
    let bits = (0..u32::BITS - n.leading_zeros()).rev();
    bits.fold(1.0, |power, bit| power * power * if n >> bit & 1 == 1 { x } else { 1.0 })
}

impl Balances<'_> {
    /// The rate at x, for a `unit` of at least 1.
    pub fn rate(&self, x: &Ball, unit: u32) -> Ball {
        let (one, power) = (Ball::exact(1, x.bits), x.clone().power(unit));
        (if self.is_discount { one.clone() / power } else { power }) - one
    }

    /// An interval of u with every root well inside, unless it holds 0.
    pub fn interval(&self, x: &Ball) -> Option<Ball> {
        let u = x.clone().ln().negated_if(self.is_discount);
        let wider = Ball { radius: (&u.radius + 1u8) << 2, ..u };
        wider.least_magnitude().map(|_| wider)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::number::Decimal;

    /// A loan that pays 5% a period has the root x = 20/21, however the principal is paid back.
    #[test]
    fn the_enclosure_holds_the_root_from_any_point_that_it_accepts() {
        let (root, mut accepted) = (Ball::exact(20, 400).over(21), 0);
        for periods in [1u64, 2, 7, 120, 1000] {
            let flow = |time: u64| {
                let cents =
                    if time == 0 { 10_000 } else { 500 + 10_000 * u64::from(time == periods) };
                (
                    UBig::from(periods - time),
                    Decimal { negative: time == 0, coefficient: cents.into(), exponent: -2 },
                )
            };
            let polynomial = Polynomial::new((0..=periods).map(flow).collect(), UBig::ONE).unwrap();
            let balances = Balances::of(&polynomial).unwrap();
            for (places, sign) in (1..130).flat_map(|places| [(places, 3), (places, -3)]) {
                let near = (root.clone() + Ball::exact(sign, 400).shifted(-places)).midpoint();
                if let Some(enclosure) = balances.enclose::<2>(&near) {
                    assert!((enclosure.with_bits(400) - root.clone()).least_magnitude().is_none());
                    accepted += 1;
                }
            }
        }
        assert!(accepted > 1000, "{accepted}");
    }
}
