//! Ei x = γ + ln|x| + Σ xᵏ / (k · k!), and eˣ/x · Σ k! / xᵏ for a large |x|.

use super::elementary::{exp, ln, one, whole_bits};
use super::hypergeometric::{Series, whole};
use crate::interval::{Ball, Enclosure, Input};
use crate::stages::balls::euler;

/// The remainder is at most the first term left out for x < 0. For x > 0 it is at most x + 1 times
/// that, while (terms + 1) · ln x + 1 ≤ x.
fn expansion(x: Ball, bits: usize) -> Option<Ball> {
    let (size, least) = (whole_bits(&x), x.inner_bound().abs());
    let excess = if x.is_negative() { 0 } else { size + 1 };
    let series = Series { z: one(x.bits) / x.clone(), above: &[whole(1)], below: &[] };
    let length = series.asymptotic_length(bits + excess, 0)?;
    (x.is_negative() || f64::from(length.terms + 1) * size as f64 * 0.6932 + 1.0 <= least)
        .then_some(())?;
    Some(series.expansion(length, excess as i128) / x)
}

pub fn ei(x: &Input, bits: usize) -> Ball {
    let value = x.at(bits);
    let (size, about) = (whole_bits(&value), value.inner_bound());
    if about.abs() > 0.69 * bits as f64
        && let Some(sum) = expansion(value.clone(), bits)
    {
        return sum * exp(&x.at(bits + size.min(128)));
    }
    if size > 24 || value.least_magnitude().is_none() {
        return Ball::unbounded(bits);
    }
    // For x < 0 the terms are up to e⁻ˣ, and the result is about eˣ.
    let tail = (-1.45 * about).max(0.0) as usize;
    let z = x.at(bits + 2 * tail);
    let sum = Series { z: z.clone(), above: &[whole(1)], below: &[whole(2); 2] }.sum() * z.clone();
    sum + ln(&z.negated_if(value.is_negative()).with_bits(bits + tail)) + euler(bits + tail)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::definition::expansions::slack::slack;

    #[test]
    fn the_expansion_is_within_its_bound_and_near_it() {
        let mut least = i128::MAX;
        for (n, bits) in [-300, -40, -20, 60, 100, 300]
            .into_iter()
            .flat_map(|n| [4, 12, 20].map(|bits| (n, bits)))
        {
            let x = Ball::exact(n, 3000);
            let truth = ei(&Input::Enclosed(x.clone()), 2000) / exp(&x);
            least = least.min(slack(expansion(x, bits).unwrap(), truth));
        }
        assert!(least < 2, "{least}");
    }
}
