//! ln Γ(z) = (z − ½) · ln z − z + ½ · ln 2π + Σ cₖ / z^(2k − 1), for z > 0.
//!
//! The remainder lies between zero and the first term left out, whatever z is. It is small once z
//! is a quarter of the bits, and Γ(x) = Γ(x + n) / (x · (x + 1) ⋯ (x + n − 1)) takes x there.

use super::bernoulli::stirling_coefficients;
use super::levels::Levels;
use crate::interval::{Ball, Constant, Enclosure};

/// A coefficient has this many bits more than reach the result.
const GUARD_BITS: usize = 64;

#[derive(Clone)]
struct Series {
    /// The least z at which it has all its bits.
    reach: u32,
    half_ln_tau: Ball,
    coefficients: Vec<Ball>,
    /// The first that is left out.
    next: Ball,
}

/// The most that a series may be asked for.
pub const MOST_BITS: usize = 200_000;

/// Up to 40,960 bits, which covers the digit limit.
static SERIES: Levels<Series, 83> = Levels::new(Series::new);

impl Series {
    fn new(bits: usize) -> Self {
        let reach = bits as u64 / 4;
        assert!(reach < 65_000, "the integers of the rising product must fit 32 bits");
        // |cₖ₊₁ / cₖ| < 2k · (2k − 1) / 4π²
        let (mut term, mut precisions) = (Ball::exact(1, 64).over(12 * reach), Vec::new());
        for k in 1.. {
            let needed = (bits as i128 + term.log2_upper()).max(0) as usize;
            precisions.push(needed + GUARD_BITS);
            if needed == 0 {
                break;
            }
            term = term.times(2 * k * (2 * k - 1)).over(39 * reach * reach);
        }
        let mut coefficients = stirling_coefficients(&precisions);
        let next = coefficients.pop().expect("a series has terms");
        let tau = Ball::constant(Constant::Pi, bits + GUARD_BITS).shifted(1);
        Self { reach: reach as u32, half_ln_tau: tau.ln().shifted(-1), coefficients, next }
    }

    #[inline(always)]
    fn at<E: Enclosure>(&self, z: E, precision: E::Precision) -> E {
        let inverse = z.clone().reciprocal(precision);
        let square = inverse.clone().square();
        let fourth = square.clone().square();
        // Horner's rule on the even and the odd terms apart: each has one sign, and neither waits
        // for the other.
        let mut coefficients = self.coefficients.iter().rev().map(|c| E::of_ball(c, precision));
        let rest = E::integer(0, precision).give_or_take(E::of_ball(&self.next, precision));
        let last_two = (rest, coefficients.next().expect("it has terms"));
        let (odd, even) =
            coefficients.fold(last_two, |(far, near), c| (near, far * fourth.clone() + c));
        let sum = odd * square + even;
        let small = sum * inverse + E::of_ball(&self.half_ln_tau, precision);
        (z.clone() - E::integer(1, precision).scaled(-1)) * z.clone().ln() - z + small
    }

    /// The first or the second derivative of the series. Its remainder is of the same kind.
    #[inline(always)]
    fn derivative<E: Enclosure>(&self, z: E, is_second: bool, precision: E::Precision) -> E {
        let inverse = z.clone().reciprocal(precision);
        let square = inverse.clone().square();
        let term = |c: &Ball, k: u32| {
            let term = E::of_ball(c, precision) * E::integer(2 * k - 1, precision);
            if is_second { term * E::integer(2 * k, precision) } else { term }
        };
        let count = self.coefficients.len() as u32;
        let rest = E::integer(0, precision).give_or_take(term(&self.next, count + 1));
        let terms = self.coefficients.iter().zip(1..count + 1).rev();
        let sum = terms.fold(rest, |sum, (c, k)| sum * square.clone() + term(c, k));
        let small = sum * square + inverse.clone().scaled(-1);
        if is_second { (small + E::integer(1, precision)) * inverse } else { z.ln() - small }
    }
}

/// Γ(x) = e^`logarithm` / `divisor`, which is 1 if there is none.
pub struct Parts<E> {
    pub logarithm: E,
    pub divisor: Option<E>,
}

impl<E: Enclosure> Parts<E> {
    /// ln|Γ(x)|
    #[inline(always)]
    pub fn of_magnitude(self) -> E {
        let Some(divisor) = self.divisor else { return self.logarithm };
        let negative = divisor.midpoint_is_negative();
        self.logarithm - divisor.negated_if(negative).ln()
    }
}

/// ψ(x), or its derivative, for x > 0. Each step from x to z has a term 1/x or 1/x².
#[inline(always)]
pub fn polygamma<E: Enclosure>(
    x: E,
    about: f64,
    is_derivative: bool,
    precision: E::Precision,
) -> E {
    let series = SERIES.get(E::bits(precision));
    let steps = (f64::from(series.reach) - about + 1.0) as u32;
    let (mut above, mut below) = (E::integer(0, precision), E::integer(1, precision));
    for k in 0..steps {
        let factor = x.clone() + E::integer(k, precision);
        let factor = if is_derivative { factor.square() } else { factor };
        (above, below) = (above * factor.clone() + below.clone(), below * factor);
    }
    let far = series.derivative(x + E::integer(steps, precision), is_derivative, precision);
    if is_derivative { far + above / below } else { far - above / below }
}

/// `about` is about x, and never further from zero.
#[inline(never)]
pub fn gamma<E: Enclosure>(x: E, about: f64, precision: E::Precision) -> Parts<E> {
    let series = SERIES.get(E::bits(precision));
    let reach = f64::from(series.reach);
    let (z, divisor) = if about >= reach {
        (x, None)
    } else if about <= -reach {
        // Γ(x) · Γ(−x) = −π / (x · sin πx)
        let sine = (x.clone() * E::constant(Constant::Pi, precision)).sin();
        (-x.clone(), Some((-x * sine).over_pi(precision)))
    } else {
        let pairs = ((reach - about) / 2.0) as u32 + 1;
        (x.clone() + E::integer(2 * pairs, precision), Some(rising(x, pairs, precision)))
    };
    let logarithm = series.at(z, precision);
    Parts { logarithm: if about <= -reach { -logarithm } else { logarithm }, divisor }
}

/// x · (x + 1) ⋯ (x + m) for m = 2 · `pairs` − 1, by (x + k) · (x + m − k) = x · (x + m) + k · (m − k).
#[inline(always)]
fn rising<E: Enclosure>(x: E, pairs: u32, precision: E::Precision) -> E {
    let last = 2 * pairs - 1;
    let ends = x.clone() * (x + E::integer(last, precision));
    (1..pairs).fold(ends.clone(), |product, k| {
        product * (ends.clone() + E::integer(k * (last - k), precision))
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::definition::expansions::slack::slack;

    /// Below its reach too, where the remainder is far above the roundings.
    #[test]
    fn the_remainder_is_within_its_bound_and_near_it() {
        for bits in (32..200).step_by(9) {
            let series = Series::new(bits);
            let at = |n: u32| {
                let factorial =
                    (2..n).fold(Ball::exact(1, 900), |product, k| product.times(k.into()));
                slack(series.at(Ball::integer(n, 900), 900), factorial.ln())
            };
            let least = (3..=series.reach + 2).map(at).min();
            assert!(least.is_some_and(|bits| bits < 4), "{bits}: {least:?}");

            for is_second in [false, true] {
                let at = |n: u32| {
                    let z = Ball::integer(n, 900);
                    let truth = polygamma(z.clone(), n.into(), is_second, 900);
                    slack(series.derivative(z, is_second, 900), truth)
                };
                let least = (3..=series.reach + 2).map(at).min();
                assert!(least.is_some_and(|bits| bits < 4), "{bits}: {least:?}");
            }
        }
    }
}
