//! The angle of a point, from atan t = 2 · atan(t / (1 + √(1 + t²))) and the series.

use super::{Ball, constants, series};
use crate::enclosure::Constant;

/// For y ≥ 0.
pub fn angle(y: Ball, x: Ball) -> Ball {
    let bits = y.bits.max(x.bits);
    let pi = || constants::get(Constant::Pi, bits);
    if y.size() > x.size() {
        pi().shifted(-1) - atan(x / y)
    } else if x.is_negative() {
        pi() + atan(y / x)
    } else {
        atan(y / x)
    }
}

fn atan(t: Ball) -> Ball {
    let bits = t.bits;
    if !t.bounded || t.size() > 8 {
        return Ball::unbounded(bits);
    }
    let halvings = (t.size() + series::reduction_depth(t.merited_bits(), 24)).max(0);
    let working = t.merited_bits() + 32;
    let one = || Ball::exact(1, working);
    let mut t = t.with_bits(working);
    for _ in 0..halvings {
        let secant = (one() + &t * &t).root(2);
        t = t / (one() + secant);
    }
    series::arctangent(t, false).shifted(halvings).with_bits(bits)
}
