//! Li₂ x = Σ xᵏ / k² for |x| ≤ ½. Its functional equations take every other x there.

use super::elementary::{ln, one, pi};
use super::hypergeometric::{Series, whole};
use crate::interval::{Ball, Enclosure, Input};

fn series(x: Ball) -> Ball {
    let (low, high) = x.bounds();
    if high.max(-low) > 0.75 {
        return Ball::unbounded(x.bits);
    }
    Series { z: x.clone(), above: &[whole(1); 2], below: &[whole(2); 2] }.sum() * x
}

/// For x from about −1 to ½.
fn left_of_half(x: Ball) -> Ball {
    if x.inner_bound() > -0.6 {
        return series(x);
    }
    // Li₂ x + Li₂(x / (x − 1)) = −½ · ln²(1 − x)
    let rest = one(x.bits) - x.clone();
    -ln(&rest).square().shifted(-1) - series(-x / rest)
}

pub fn li2(input: &Input, bits: usize) -> Ball {
    let (x, zeta_two) = (input.at(bits), || pi(bits).square().over(6));
    let inverted = |x: &Ball| {
        ln(&x.clone().negated_if(x.is_negative())).square().shifted(-1)
            + left_of_half(one(bits) / x.clone())
    };
    match x.inner_bound() {
        ..-1.0 => -zeta_two() - inverted(&x),
        2.0.. => zeta_two().shifted(1) - inverted(&x),
        0.5.. => {
            let rest = -input.minus(1, bits);
            zeta_two() - logarithms(&x, &rest) - left_of_half(rest)
        }
        _ => left_of_half(x),
    }
}

/// ln x · ln|1 − x|, which for |1 − x| ≤ ½ is below 2 · √|1 − x| in size.
fn logarithms(x: &Ball, rest: &Ball) -> Ball {
    match rest.least_magnitude() {
        None if rest.log2_upper() < 0 => Ball::below(rest.log2_upper() / 2 + 1, x.bits),
        _ => ln(x) * ln(&rest.clone().negated_if(rest.is_negative())),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::definition::expansions::slack::slack;

    #[test]
    fn the_product_of_logarithms_is_within_its_bound() {
        for (size, sign) in (3..60).flat_map(|size| [(size, 1), (size, -1)]) {
            let rest = Ball::exact(sign, 400).shifted(-size);
            let x = one(400) - rest.clone();
            slack(logarithms(&x, &rest.spread()), logarithms(&x, &rest));
        }
    }
}
