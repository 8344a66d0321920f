//! Hankel's expansions of order ν, which the Bessel and Airy functions share for a large x.

use super::elementary::{cos, one, sin, whole_bits};
use super::hypergeometric::Parameter::Ratio;
use super::hypergeometric::{Length, Parameter, Series};
use crate::interval::{Ball, Enclosure};

/// An operand may be as large as 10^this, whose sine takes as many digits of π.
pub const LARGEST_DECADE: i64 = 10_000;

/// Whether a ball is clearly beyond that.
pub fn is_too_large(x: &Ball) -> bool {
    whole_bits(x) > LARGEST_DECADE as usize * 10 / 3
}

/// ν as a numerator and a denominator.
pub type Order = (u32, u8);

/// The parameters of P, or of Q if it is `odd`.
fn parameters((n, d): Order, odd: i64) -> ([Parameter<'static>; 4], [Parameter<'static>; 2]) {
    let quarter =
        |m: i64, sign: i64| Ratio((m + 2 * odd) * i64::from(d) + 2 * sign * i64::from(n), 4 * d);
    (
        [quarter(1, -1), quarter(1, 1), quarter(3, -1), quarter(3, 1)],
        [Ratio(1 + odd, 2), Ratio(2 + odd, 2)],
    )
}

/// The remainder after so many terms of P or Q is at most 2^this times the next, for x ≥ ν.
fn excess((n, d): Order, terms: u32, least_x: f64) -> i128 {
    let order = f64::from(n) / f64::from(d);
    if 2.0 * f64::from(terms) >= order { 0 } else { (1.02 * order * order / least_x) as i128 + 1 }
}

fn series(order: Order, odd: i64, x: &Ball, length: Length) -> Ball {
    let (above, below) = parameters(order, odd);
    let series = Series { z: -(x * x).reciprocal(x.bits), above: &above, below: &below };
    let sum = series.expansion(length, excess(order, length.terms, x.bounds().0));
    if odd == 0 {
        return sum;
    }
    let (n, d) = (i64::from(order.0), i64::from(order.1));
    sum * Ball::exact(4 * n * n - d * d, x.bits) / x.clone().times(8 * (d * d) as u64)
}

/// P and Q rotated by x − π/4, times √2: (P · c − Q · s, P · s + Q · c). `None` if x is too small for
/// so many bits. `x` gives it at any precision, and `rough` is a short ball of it.
pub fn oscillation(
    order: Order,
    x: impl Fn(usize) -> Ball,
    rough: &Ball,
    bits: usize,
) -> Option<[Ball; 2]> {
    let (above, below) = parameters(order, 0);
    let least_x =
        Some(rough.bounds().0).filter(|&x| x >= f64::from(order.0).max(bits as f64 / 3.0))?;
    let trial = Series { z: one(64) / (rough * rough), above: &above, below: &below };
    let first = trial.asymptotic_length(bits, order.0)?;
    let length =
        trial.asymptotic_length(bits + excess(order, first.terms, least_x) as usize, order.0)?;

    let (working, angle) = (x(bits + length.peak), x(bits + whole_bits(rough)));
    let [p, q] = [0, 1].map(|odd| series(order, odd, &working, length).with_bits(bits));
    let [sin, cos] = [sin, cos].map(|f| f(&angle).with_bits(bits));
    let (c, s) = (cos.clone() + sin.clone(), sin - cos);
    Some([&p * &c - &q * &s, p * s + q * c])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::definition::expansions::slack::slack;

    /// Short expansions against long ones, whose own remainder is far smaller.
    #[test]
    fn the_remainder_is_within_its_bound_and_near_it() {
        let mut least = i128::MAX;
        for order in [(0, 1), (1, 1), (1, 3), (7, 1), (60, 1), (290, 1)] {
            for (x, odd) in [300, 1000, 30_000].into_iter().flat_map(|x| [(x, 0), (x, 1)]) {
                let at =
                    |terms| series(order, odd, &Ball::exact(x, 5000), Length { terms, peak: 0 });
                least = [1, 2, 3, 9, 29, 31]
                    .map(|terms| slack(at(terms), at(280)))
                    .into_iter()
                    .fold(least, i128::min);
            }
        }
        assert!(least < 2, "{least}");
    }
}
