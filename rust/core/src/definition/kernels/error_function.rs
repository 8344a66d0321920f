//! erf and erfc at a high precision, where series beat the midpoint rule.

use std::f64::consts::LOG2_E;

use super::elementary::{one, vanishing, whole_bits};
use super::hypergeometric::Parameter::Ratio;
use super::hypergeometric::Series;
use crate::interval::{Ball, Constant, Enclosure};

/// From here on the series are the faster.
pub const LEAST_BITS: usize = 1200;

const GUARD_BITS: usize = 24;

/// 2 · e^(−x²) / √π, the slope of erf.
fn slope(x: &Ball, bits: usize) -> Ball {
    let x = x.clone().with_bits(bits + 2 * whole_bits(x));
    (-x.square()).exp().with_bits(bits) * Ball::constant(Constant::TwoOverRootPi, bits)
}

/// erf x = x · erf′(x) · Σ (2x²)ᵏ / (3 · 5 ⋯ (2k + 1)), in which nothing cancels.
fn by_series(x: &Ball, bits: usize) -> Ball {
    let x = x.clone().with_bits(bits);
    Series { z: &x * &x, above: &[], below: &[Ratio(3, 2)] }.sum() * slope(&x, bits) * x
}

/// erfc x = (erf′(x) / 2x) · Σ (½)ₖ · (−1/x²)ᵏ for x > 0, within the first term left out.
fn by_expansion(x: &Ball, bits: usize) -> Option<Ball> {
    if x.bounds().0 > 2e12 {
        return Some(vanishing(bits));
    }
    let short = Some(x.clone().with_bits(bits)).filter(Ball::is_positive)?;
    let series =
        Series { z: -short.clone().square().reciprocal(bits), above: &[Ratio(1, 2)], below: &[] };
    let sum = series.expansion(series.asymptotic_length(bits, 0)?, 0);
    Some((sum * slope(x, bits) / short).shifted(-1))
}

/// About how many bits erfc|x| is below 1.
fn tail_bits(x: &Ball) -> usize {
    (x.inner_bound() * x.inner_bound() * LOG2_E) as usize
}

/// For x ≥ 0, or a ball around 0.
pub fn erf(x: &Ball) -> Ball {
    let bits = x.bits + GUARD_BITS;
    let tail = by_expansion(x, bits.saturating_sub(tail_bits(x)).max(GUARD_BITS));
    match tail {
        Some(tail) => one(bits) - tail,
        None => at_midpoint(x, |midpoint| by_series(midpoint, bits)),
    }
}

pub fn erfc(x: &Ball) -> Ball {
    let bits = x.bits + GUARD_BITS;
    if x.is_negative() {
        return one(bits) + erf(&-x.clone());
    }
    let working = bits.saturating_add(tail_bits(x));
    by_expansion(x, bits)
        .unwrap_or_else(|| at_midpoint(x, |x| one(working) - by_series(x, working)))
}

/// The series would magnify the radius, which the slope bounds far better.
fn at_midpoint(x: &Ball, function: impl Fn(&Ball) -> Ball) -> Ball {
    let (midpoint, radius) = (x.clone().midpoint(), Ball { mid: 0.into(), ..x.clone() });
    if !x.bounded || radius.log2_upper() > -20 {
        return Ball::unbounded(x.bits);
    }
    function(&midpoint) + slope(x, 64) * radius
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::definition::expansions::slack::slack;

    #[test]
    fn the_expansion_is_within_its_bound_and_near_it() {
        for n in [5, 8, 13, 30] {
            let x = Ball::exact(n, 4000);
            let (series, truth) = (
                Series {
                    z: -x.clone().square().reciprocal(4000),
                    above: &[Ratio(1, 2)],
                    below: &[],
                },
                one(4000) - by_series(&x, 4000),
            );
            let sum = series.expansion(series.asymptotic_length(20, 0).unwrap(), 0);
            assert!(slack((sum * slope(&x, 4000) / x.clone()).shifted(-1), truth.clone()) < 3);
            slack(by_expansion(&x, 24).unwrap().with_bits(4000), truth);
        }
    }
}
