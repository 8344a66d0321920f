//! Ai x, by two power series, and for a large |x| by expansions in ζ = 2/3 · |x|^(3/2).

use super::agm::agm;
use super::elementary::{exp, one, pi, sqrt, vanishing, whole_bits};
use super::hankel::{is_too_large, oscillation};
use super::hypergeometric::Parameter::Ratio;
use super::hypergeometric::{Series, whole};
use crate::definition::expansions::levels::Levels;
use crate::interval::{Ball, Enclosure, Input};

/// Ai 0 and −Ai′ 0. Their product is 1 / (2√3 · π), and the cube of the second is 1 / (3 · Γ(⅓)³).
static AT_ZERO: Levels<[Ball; 2], 83> = Levels::new(|bits| {
    let bits = bits + 32;
    let root_three = sqrt(&Ball::exact(3, bits));
    // Γ(⅓)³ = 2^(4/3) · π² / (3^(1/4) · agm(1, cos 15°))
    let mean = agm(one(bits), sqrt(&(Ball::exact(2, bits) + root_three.clone())).shifted(-1));
    let slope = (sqrt(&root_three) * mean
        / (Ball::exact(16, bits).cbrt() * pi(bits).square().times(3)))
    .cbrt();
    [one(bits) / (root_three.shifted(1) * pi(bits) * slope.clone()), slope]
});

/// 2√π · x^(1/4) · e^ζ · Ai x for x > 0, within the first term left out.
fn decaying(zeta: Ball, bits: usize) -> Option<Ball> {
    let series = Series {
        z: -one(zeta.bits) / zeta.shifted(1),
        above: &[Ratio(1, 6), Ratio(5, 6)],
        below: &[whole(1)],
    };
    Some(series.expansion(series.asymptotic_length(bits, 0)?, 0))
}

fn by_expansion(x: &Input, is_negative: bool, bits: usize) -> Option<Ball> {
    let magnitude = |bits| x.at(bits).negated_if(is_negative);
    let zeta = |bits| {
        let x = magnitude(bits);
        (sqrt(&x) * x).shifted(1).over(3)
    };
    let divisor = || pi(bits) * sqrt(&magnitude(bits));
    if is_negative {
        let [real, _] = oscillation((1, 3), zeta, &zeta(64), bits)?;
        return Some(real / sqrt(&divisor().shifted(1)));
    }
    let short = zeta(bits);
    let exponent = -zeta(bits + whole_bits(&short));
    Some(decaying(short, bits)? * exp(&exponent) / sqrt(&divisor()).shifted(1))
}

pub fn ai(x: &Input, bits: usize) -> Ball {
    let rough = x.at(64);
    if rough.bounds().0 > 1e17 {
        return vanishing(bits);
    }
    let (low, high) = rough.bounds();
    let zeta = high.max(-low) * high.max(-low).sqrt() * 2.0 / 3.0;
    if zeta > 0.35 * bits as f64
        && !is_too_large(&rough)
        && let Some(value) = by_expansion(x, rough.is_negative(), bits)
    {
        return value;
    }
    if zeta > bits as f64 {
        return Ball::unbounded(bits);
    }
    // The terms are up to e^ζ, and for x > 0 the result is about e^−ζ.
    let x = x.at(bits + (zeta * if rough.is_negative() { 1.45 } else { 2.9 }) as usize);
    let (z, at_zero) = ((&(&x * &x) * &x).over(9), AT_ZERO.get(x.bits));
    let [even, odd] = [2, 4].map(|thirds| {
        Series { z: z.clone(), above: &[], below: &[whole(1), Ratio(thirds, 3)] }.sum()
    });
    (&at_zero[0] * &even - &at_zero[1] * &(odd * x)).with_bits(bits)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::definition::expansions::slack::slack;

    #[test]
    fn the_expansion_is_within_its_bound_and_near_it() {
        for (root, bits) in
            [3, 6, 9].into_iter().flat_map(|root| [4, 20, 40].map(|bits| (root, bits)))
        {
            let zeta = Ball::exact(2 * root * root * root / 3, 3000);
            let value = ai(&Input::Enclosed(Ball::exact(root * root, 3000)), 3000);
            let truth = value * exp(&zeta) * sqrt(&pi(3000).times(root)).shifted(1);
            assert!(slack(decaying(zeta, bits).unwrap(), truth) < 3);
        }
    }
}
