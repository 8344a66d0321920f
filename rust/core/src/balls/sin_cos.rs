//! Sine and cosine: reduce by π/2, divide by 3ᵏ, sum the sine series, triple the angle back.

use dashu_int::ops::UnsignedAbs;

use super::{Ball, constants, series};
use crate::enclosure::Constant;

pub fn sin_cos(x: Ball) -> (Ball, Ball) {
    let bits = x.bits;
    if !x.bounded || x.size() > bits as i128 {
        return (Ball::unbounded(bits), Ball::unbounded(bits));
    }
    let (quadrant, reduced) = reduce(x);
    let sin = small_sine(reduced);
    // |reduced| is about π/4 at most, where the cosine is positive and this is well conditioned.
    let cos = (Ball::exact(1, bits.max(sin.bits)) - &sin * &sin).root(2);
    let (sin, cos) = (sin.with_bits(bits), cos.with_bits(bits));
    match quadrant {
        0 => (sin, cos),
        1 => (cos, -sin),
        2 => (-sin, -cos),
        _ => (-cos, sin),
    }
}

/// (n mod 4, x − n · π/2) for the nearest n. The second is unbounded unless it is below 1, which
/// is what makes its cosine positive.
fn reduce(x: Ball) -> (u8, Ball) {
    if x.size() <= 0 {
        return (0, x);
    }
    let bits = x.merited_bits() + 16;
    let half_pi = constants::get(Constant::Pi, bits).shifted(-1);
    let coarse = |ball: &Ball| ball.clone().with_bits(x.size() as usize + 32);
    let turns = (coarse(&x) / coarse(&half_pi)).nearest_integer();
    let quadrant = &turns & 3u8;
    let reduced = x - Ball::exact(turns, bits) * half_pi;
    let rough = reduced.clone().at_exponent(-8);
    let below_one = (&rough.mid).unsigned_abs() + rough.radius < 256u16.into();
    (quadrant, if below_one { reduced } else { Ball::unbounded(bits) })
}

fn small_sine(x: Ball) -> Ball {
    if !x.bounded {
        return x;
    }
    // A tripling takes two products and gains 1.58 bits.
    let triplings = (x.size() + series::reduction_depth(x.merited_bits(), 4)).max(0) * 2 / 3;
    let working = x.merited_bits() + 32;
    let mut angle = x.with_bits(working);
    for _ in 0..triplings {
        angle = angle.over(3);
    }
    let mut sin = series::sum(&-(&angle * &angle), |k| (1, 2 * k * (2 * k + 1))) * angle;
    for _ in 0..triplings {
        // sin 3a = sin a · (3 − 4 sin² a)
        sin = (Ball::exact(3, working) - (&sin * &sin).shifted(2)) * sin;
    }
    sin
}
