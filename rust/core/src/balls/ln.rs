//! ln x = n · ln 2 + 2ᵏ · ln(m^(1/2ᵏ)), and ln m = 2 · atanh((m − 1) / (m + 1)).

use super::{Ball, constants, series};
use crate::enclosure::Constant;

pub fn ln(x: Ball) -> Ball {
    let bits = x.bits;
    if x.least_magnitude().is_none() || x.is_negative() {
        return Ball::unbounded(bits);
    }
    let depth = series::reduction_depth(x.merited_bits(), 16);
    let working = x.merited_bits() + depth as usize + 16;
    let one = || Ball::exact(1, working);

    // m is in [2/3, 4/3), so an x near 1 is left alone and nothing cancels.
    let twos = x.clone().times(3).size() - 3;
    let mut m = x.shifted(-twos).with_bits(working);
    let roots = ((m.clone() - one()).size() + depth).max(0);
    for _ in 0..roots {
        m = m.root(2);
    }
    let reduced = series::arctangent((m.clone() - one()) / (m + one()), true).shifted(roots + 1);
    if twos == 0 {
        return reduced.with_bits(bits);
    }
    (reduced + Ball::exact(twos, working) * constants::get(Constant::Ln2, working)).with_bits(bits)
}
