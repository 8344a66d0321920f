//! The sum of the first terms of a hypergeometric series, by Horner's rule from the last one.

use super::routine::{MOST_LIMB_BITS, Routine, Stage};
use super::series::{Parameter, Series};
use crate::interval::Ball;
use crate::support::interrupt;

const TERMS_BETWEEN_POLLS: u32 = 1024;

pub struct PartialSums<'a> {
    pub series: &'a Series<'a>,
    pub terms: u32,
    /// What multiplies the next term.
    pub rest: Ball,
    /// The same for the harmonic sum, with its weights counted from that term, if that sum is wanted.
    pub weighted_rest: Option<Ball>,
}

/// The product of numerator + k · denominator over the ratios among the parameters.
#[inline(always)]
fn whole_part(parameters: &[Parameter], k: u32) -> i128 {
    let factor = |parameter: &Parameter| match *parameter {
        Parameter::Ratio(n, d) => i128::from(n + i64::from(k) * i64::from(d)),
        Parameter::Real(_) => 1,
    };
    parameters.iter().map(factor).product()
}

fn denominators(parameters: &[Parameter]) -> u64 {
    parameters
        .iter()
        .map(|x| if let Parameter::Ratio(_, d) = *x { d.into() } else { 1u64 })
        .product()
}

fn reals<'a>(parameters: &'a [Parameter<'a>]) -> impl Iterator<Item = &'a Ball> {
    parameters.iter().filter_map(|x| if let Parameter::Real(x) = *x { Some(x) } else { None })
}

fn times(x: Ball, n: i128) -> Ball {
    match u64::try_from(n.unsigned_abs()) {
        Ok(1) if n > 0 => x,
        Ok(word) if n > 0 => x.times(word),
        Ok(word) => -x.times(word),
        Err(_) => &x * &Ball::exact(n, x.bits),
    }
}

fn over(x: Ball, n: i128) -> Ball {
    match u64::try_from(n.unsigned_abs()) {
        Ok(word @ 1..) if n > 0 => x.over(word),
        Ok(word @ 1..) => -x.over(word),
        _ => x.clone() / Ball::exact(n, x.bits),
    }
}

impl PartialSums<'_> {
    /// The sum, and the harmonic sum if it is wanted.
    pub fn compute(&self) -> [Ball; 2] {
        let Series { z, above, below } = self.series;
        let has_reals = reals(above).chain(reals(below)).next().is_some();
        if z.bits <= MOST_LIMB_BITS || has_reals { self.at(z.bits) } else { self.rectangular() }
    }

    /// z, with the denominators of the parameters.
    fn variable(&self) -> Ball {
        let Series { z, above, below } = self.series;
        match (denominators(below), denominators(above)) {
            (1, 1) => z.clone(),
            (up, 1) => z.clone().times(up),
            (up, down) => z.clone().times(up).over(down),
        }
    }

    /// q · Σ 1 / (b + k), where q is the product of the b + k.
    #[inline(always)]
    fn harmonic_step(&self, k: u32, q: i128) -> i128 {
        self.series.below.chunks(1).map(|b| i128::from(q as i64 / whole_part(b, k) as i64)).sum()
    }

    /// Horner's rule in zᵐ, whose coefficients are sums of 1, z, …, zᵐ⁻¹ with short factors. That takes
    /// about 2√n long products for n terms.
    fn rectangular(&self) -> [Ball; 2] {
        let (z, width) = (self.variable(), self.terms.isqrt().max(1));
        let mut powers = vec![Ball::exact(1, z.bits), z];
        for i in 2..=width as usize {
            powers.push(&powers[i / 2] * &powers[i - i / 2]);
        }
        let (mut sum, mut weighted) = (self.rest.clone(), self.weighted_rest.clone());
        for start in (0..self.terms).step_by(width as usize).rev() {
            if interrupt::requested() {
                return [Ball::unbounded(sum.bits), Ball::unbounded(sum.bits)];
            }
            let end = self.terms.min(start + width);
            let leap = &powers[(end - start) as usize];
            (sum, weighted) = (&sum * leap, weighted.map(|weighted| &weighted * leap));
            for k in (start..end).rev() {
                let (p, q) = (whole_part(self.series.above, k), whole_part(self.series.below, k));
                weighted = weighted.map(|weighted| {
                    let step = over(times(sum.clone(), self.harmonic_step(k, q)), q);
                    over(times(weighted + step, p), q)
                });
                sum = over(times(sum, p), q);
                // Far out in the series, few of the power's bits are above the sum's radius.
                let power = powers[(k - start) as usize].clone();
                let last_place = if sum.radius.is_zero() { power.exponent } else { sum.exponent };
                let last_place = last_place.max(power.exponent);
                sum = sum + power.at_exponent(last_place);
            }
        }
        let unwanted = Ball::exact(0, sum.bits);
        [sum, weighted.unwrap_or(unwanted)]
    }
}

/// Each sum is kept over a common denominator, so that only the last step divides.
impl Routine<2> for PartialSums<'_> {
    fn run<S: Stage>(&self, precision: S::Precision) -> [S; 2] {
        let (Series { above, below, .. }, of) = (self.series, |x: &Ball| S::of(x, precision));
        let [real_above, real_below] =
            [above, below].map(|list| reals(list).map(of).collect::<Vec<_>>());
        let with_reals = |whole: i128, reals: &[S], k: u32| {
            let shifted = |x: &S| x.clone() + S::integer(k, precision);
            reals.iter().fold(S::whole(whole, precision), |product, x| product * shifted(x))
        };
        let (z, mut sum, mut denominator) =
            (of(&self.variable()), of(&self.rest), S::integer(1, precision));
        let mut weighted = self.weighted_rest.as_ref().map(of);
        for k in (0..self.terms).rev() {
            if k % TERMS_BETWEEN_POLLS == TERMS_BETWEEN_POLLS - 1 && interrupt::requested() {
                denominator = S::integer(0, precision);
                break;
            }
            let whole_q = whole_part(below, k);
            let ratio = match above.is_empty() {
                true => z.clone(),
                false => z.clone() * with_reals(whole_part(above, k), &real_above, k),
            };
            let q = with_reals(whole_q, &real_below, k);
            weighted = weighted.map(|weighted| {
                let step = S::whole(self.harmonic_step(k, whole_q), precision) / q.clone();
                ratio.clone() * (weighted + step * sum.clone())
            });
            denominator = denominator * q;
            sum = denominator.clone() + ratio * sum;
        }
        let weighted =
            weighted.map_or_else(|| S::integer(0, precision), |x| x / denominator.clone());
        [sum / denominator, weighted]
    }
}
