//! eˣ = (e^(x/2ᵏ))^(2ᵏ), with the Taylor series at the small argument.

use super::{Ball, series};

/// Beyond this the result is outside every target, and is settled before it gets here.
const LARGEST_SIZE: i128 = 96;

pub fn exp(x: Ball) -> Ball {
    let bits = x.bits;
    if !x.bounded || x.size() > LARGEST_SIZE {
        return Ball::unbounded(bits);
    }
    let wanted = x.merited_places();
    let halvings = (x.size() + series::reduction_depth(wanted, 2)).max(0);
    // Each squaring doubles the relative error.
    let small = x.shifted(-halvings).with_bits(wanted + halvings as usize + 16);
    let mut power = series::sum(&small, |k| (1, k));
    for _ in 0..halvings {
        power = &power * &power;
    }
    power.with_bits(bits)
}
