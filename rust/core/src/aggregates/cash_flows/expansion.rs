//! Encloses f and its slope over an interval m ± ρ, by Taylor's formula.
//!
//! What is expanded is F(t) = f(u) / e^(p · u) at u = m + ρt, for t from −1 to 1. It has the signs
//! and roots of f, and with p the power of the largest term it is far flatter.

use std::collections::HashMap;

use dashu_int::ops::{BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};

use super::polynomial::Polynomial;
use crate::formula::{Composable, Scalar};
use crate::interval::Ball;
use crate::number::Operand;
use crate::stages::limbs::Approx;
use crate::support::{Error, interrupt};

/// Up to this precision the Limbs serve.
pub const LIMB_BITS: usize = 128;

const TERMS_BETWEEN_POLLS: usize = 256;

#[derive(Clone, Copy)]
pub struct Settings {
    /// The index of the term whose power is p.
    pub pivot: usize,
    /// The last derivative that is computed. With 0 there is only the value.
    pub order: usize,
    pub bits: usize,
}

pub struct Expansion {
    /// F(0).
    pub value: Ball,
    /// F′(t) for every t.
    pub slope: Ball,
    /// Whether the remainder outweighs the derivatives that were computed.
    pub is_cut_short: bool,
}

/// Whether the radius is below a 2^`bits`-th of the midpoint.
pub fn is_accurate(x: &Ball, bits: usize) -> bool {
    x.bounded && (&x.mid).unsigned_abs() >> bits > x.radius
}

/// The midpoint and the radius of an interval, as numbers.
fn parts(interval: &Ball, bits: usize) -> [Ball; 2] {
    let exact = |n: IBig| Ball::exact(n, bits).shifted(interval.exponent);
    [exact(interval.mid.clone()), exact(interval.radius.clone().into())]
}

impl Expansion {
    /// By the mean value theorem.
    pub fn has_no_root(&self) -> bool {
        (self.value.clone() + self.slope.spread()).least_magnitude().is_some()
    }

    /// Holds every root that the interval has: there F(0) + t · F′(τ) = 0 for some τ.
    pub fn newton_step(&self, interval: &Ball, bits: usize) -> Ball {
        let [centre, radius] = parts(interval, bits);
        centre - radius * (self.value.clone() / self.slope.clone())
    }
}

impl Polynomial {
    /// About the index of the largest term at the midpoint.
    pub fn pivot_at(&self, interval: &Ball) -> usize {
        let per_power = interval.clone().midpoint().estimate() * std::f64::consts::LOG2_E;
        let size = |index: &usize| {
            let (power, c) = &self.terms[*index];
            c.operand().log2_estimate() as f64 + power.to_f64().value() * per_power
        };
        (0..self.terms.len()).max_by(|a, b| size(a).total_cmp(&size(b))).unwrap_or(0)
    }

    pub fn expand(&self, interval: &Ball, settings: Settings) -> Result<Expansion, Error> {
        let Settings { order, bits, .. } = settings;
        let [centre, radius] = parts(interval, bits);
        let fits_limbs = |x: &Ball| x.is_zero() || x.log2_upper().abs() < 1 << 20;
        let mut sums = match bits <= LIMB_BITS && fits_limbs(&centre) && fits_limbs(&radius) {
            true => self.derivatives::<Approx<2>>([&centre, &radius], settings, ())?,
            false => self.derivatives::<Ball>([&centre, &radius], settings, bits)?,
        };
        // F′(t) = Σ F⁽ʲ⁾(0) · t^(j − 1) / (j − 1)!, and the last of the sums bounds the next derivative.
        let mut factorial = Ball::exact(1, bits);
        for (j, sum) in sums.iter_mut().enumerate().skip(2) {
            factorial = factorial.times(j as u64 - 1);
            *sum = sum.clone() / factorial.clone();
        }
        let remainder = sums[order + 1].spread();
        let computed =
            sums[1..=order].iter().enumerate().fold(Ball::exact(0, bits), |slope, (j, sum)| {
                slope + if j == 0 { sum.clone() } else { sum.spread() }
            });
        let is_cut_short = remainder.bounded && remainder.log2_upper() + 2 > computed.log2_upper();
        Ok(Expansion { value: sums.swap_remove(0), slope: computed + remainder, is_cut_short })
    }

    /// With d = k − p and δ = dρ: F⁽ʲ⁾(0) = Σ c · e^(dm) · δʲ for j up to the order, and then
    /// Σ |c| · e^(dm + |δ|) · |δ|ʲ, which bounds the next derivative throughout.
    fn derivatives<E: Scalar + Into<Ball>>(
        &self,
        interval: [&Ball; 2],
        Settings { pivot, order, .. }: Settings,
        precision: E::Precision,
    ) -> Result<Vec<Ball>, Error> {
        let [zero, one] = [0, 1].map(|n| E::integer(n, precision));
        let [centre, radius] =
            interval.map(|x| if x.is_zero() { zero.clone() } else { E::of_ball(x, precision) });
        let whole = |n: &UBig| E::of_operand(Operand::new(false, n.as_words(), 0), precision);
        let mut sums = vec![zero; order + 2];
        let (pivot_power, pivot_coefficient) = &self.terms[pivot];
        sums[0] = E::of_operand(pivot_coefficient.operand(), precision);

        let (mut above, mut below) =
            (self.terms[pivot + 1..].iter(), self.terms[..pivot].iter().rev());
        let sides: [(&mut dyn Iterator<Item = _>, bool); 2] =
            [(&mut above, false), (&mut below, true)];
        for (terms, is_below) in sides {
            let distance = |a: &UBig, b: &UBig| if is_below { b - a } else { a - b };
            let signed = |x: E| if is_below { -x } else { x };
            let rates = [signed(centre.clone()), signed(centre.clone()).plus(&radius)];
            let (mut factors, mut last) = (HashMap::new(), pivot_power);
            let (mut at_centre, mut at_most) = (one.clone(), one.clone());
            for (index, (power, coefficient)) in terms.enumerate() {
                if index % TERMS_BETWEEN_POLLS == 0 {
                    interrupt::check()?;
                }
                let of_gap = |gap: &UBig| {
                    rates.clone().map(|rate| rate.true_exp_of_product(&whole(gap)).within_range())
                };
                let [step, largest_step] =
                    factors.entry(distance(power, last)).or_insert_with_key(of_gap);
                at_centre = at_centre.times(step).within_range();
                at_most = at_most.times(largest_step).within_range();
                last = power;

                let c = E::of_operand(coefficient.operand(), precision);
                let mut term = c.clone().times(&at_centre);
                sums[0] = term.clone().plus(&sums[0]);
                if order > 0 {
                    let delta = signed(whole(&distance(power, pivot_power)).times(&radius));
                    for sum in &mut sums[1..=order] {
                        term = term.times(&delta);
                        *sum = term.clone().plus(sum);
                    }
                    let bound = delta.power(order as u32 + 1).times(&c).times(&at_most).absolute();
                    sums[order + 1] = bound.plus(&sums[order + 1]);
                }
            }
        }
        Ok(sums.into_iter().map(Into::into).collect())
    }

    /// Whether f is negative at a point other than 0. It is not zero there, since eᵘ is transcendental.
    pub fn is_negative_at(&self, point: &Ball, mut bits: usize) -> Result<Option<bool>, Error> {
        let (pivot, effort) = (self.pivot_at(point), self.effort());
        while bits <= 2 * effort + self.degree().bit_len() {
            let value = self.expand(point, Settings { pivot, order: 0, bits })?.value;
            if value.least_magnitude().is_some() {
                return Ok(Some(value.is_negative()));
            }
            bits *= 2;
        }
        Ok(None)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::interval::Enclosure;
    use crate::number::Decimal;

    fn holds(ball: &Ball, point: Ball) -> bool {
        (ball.clone().with_bits(600) - point).least_magnitude().is_none()
    }

    #[test]
    fn the_slope_holds_the_derivative_throughout() {
        let mut narrow = 0;
        for case in 0..600i64 {
            let term = |i: i64| {
                let c = (case * 31 + i * i * 17) % 23 - 11;
                let c = Decimal {
                    negative: c < 0,
                    coefficient: c.unsigned_abs().into(),
                    exponent: i % 3 - 1,
                };
                (UBig::from((i * (1 + case % 5) + i * i % 3) as u64), c)
            };
            let f = Polynomial::new((0..2 + case % 9).map(term).collect(), UBig::ONE).unwrap();
            let mid = IBig::from(case % 41 - 20);
            let interval = Ball {
                mid,
                radius: UBig::ONE,
                exponent: i128::from(-(case % 11)),
                bits: 64,
                bounded: true,
            };
            let settings = Settings {
                pivot: f.pivot_at(&interval),
                order: 1 + case as usize % 7,
                bits: 128 << (case % 2),
            };
            let Expansion { value, slope, .. } = f.expand(&interval, settings).unwrap();
            narrow += usize::from(is_accurate(&slope, 1));

            let [centre, radius] = parts(&interval, 600);
            let derivative = |j: u32, t: i64| {
                let u = centre.clone() + radius.clone() * Ball::exact(t, 600).shifted(-2);
                f.terms.iter().fold(Ball::exact(0, 600), |sum, (power, c)| {
                    let d = Ball::exact(power.as_ibig() - &f.terms[settings.pivot].0, 600);
                    let term = Ball::from_decimal(c.operand(), 600) * (&d * &u).exp();
                    sum + if j == 0 { term } else { term * d * radius.clone() }
                })
            };
            assert!(holds(&value, derivative(0, 0)), "{case}");
            assert!((-4..=4).all(|t| holds(&slope, derivative(1, t))), "{case}");
        }
        assert!(narrow > 200, "{narrow}");
    }
}
