//! G = π/8 · ln(2 + √3) + 3/8 · Σ k!² / ((2k)! · (2k + 1)²)

use super::elementary::{ln, one, pi, sqrt};
use super::hypergeometric::Parameter::Ratio;
use super::hypergeometric::{Series, whole};
use crate::definition::expansions::levels::Levels;
use crate::interval::Ball;

static CATALAN: Levels<Ball, 83> = Levels::new(|bits| {
    let bits = bits + 32;
    let series = Series {
        z: one(bits).shifted(-2),
        above: &[whole(1), Ratio(1, 2)],
        below: &[Ratio(3, 2); 2],
    };
    let logarithm = ln(&(Ball::exact(2, bits) + sqrt(&Ball::exact(3, bits))));
    (pi(bits) * logarithm + series.sum().times(3)).shifted(-3)
});

pub fn catalan(bits: usize) -> Ball {
    CATALAN.get(bits).into_owned().with_bits(bits)
}
