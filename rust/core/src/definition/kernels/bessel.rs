//! Jₙ and Yₙ, by their power series and by Hankel's expansions.

use super::elementary::{ln, one, pi, power, sqrt};
use super::gamma::factorial;
use super::hankel::{is_too_large, oscillation};
use super::hypergeometric::{Series, whole};
use crate::interval::{Ball, Enclosure, Input};
use crate::stages::balls::euler;

pub const LARGEST_ORDER: u32 = 100_000;

/// More than the series cancel at any order within the limit.
const MOST_CANCELLED_BITS: usize = 1 << 19;

type AtPrecision<'a> = &'a dyn Fn(usize) -> Ball;

/// The whole line without an order.
pub fn first_kind(x: &Input, order: Option<i64>, bits: usize) -> Ball {
    let Some(n) = checked(order) else { return Ball::unbounded(bits) };
    let rough = x.at(64);
    let is_negative = rough.is_negative();
    let value = of_magnitude(
        &|bits| x.at(bits).negated_if(is_negative),
        &rough.negated_if(is_negative),
        n,
        false,
        bits,
    );
    value.negated_if(n % 2 == 1 && is_negative != (order < Some(0)))
}

pub fn second_kind(x: &Input, order: Option<i64>, bits: usize) -> Ball {
    let rough = x.at(64);
    let Some(n) = checked(order).filter(|_| rough.is_positive()) else {
        return Ball::unbounded(bits);
    };
    of_magnitude(&|bits| x.at(bits), &rough, n, true, bits)
        .negated_if(n % 2 == 1 && order < Some(0))
}

fn checked(order: Option<i64>) -> Option<u32> {
    u32::try_from(order?.unsigned_abs()).ok().filter(|&n| n <= LARGEST_ORDER)
}

fn of_magnitude(x: AtPrecision, rough: &Ball, n: u32, is_second: bool, bits: usize) -> Ball {
    if is_too_large(rough) {
        return Ball::unbounded(bits);
    }
    if let Some([real, imaginary]) = oscillation((n, 1), x, rough, bits) {
        // J + i · Y is that, turned back by n right angles.
        let turns = n + u32::from(is_second);
        let part = if turns.is_multiple_of(2) { real } else { imaginary };
        return part.negated_if(turns % 4 >= 2) / sqrt(&(pi(bits) * x(bits)));
    }
    // The largest term over the result is about Iₙ(x) / |Jₙ(x)|.
    let most = rough.bounds().1;
    match (1.45 * most).min(0.8 * most * most / f64::from(n + 1)) as usize {
        cancelled @ ..MOST_CANCELLED_BITS => {
            series(x(bits + cancelled + 2 * (n + 1).ilog2() as usize), n, is_second, bits)
        }
        _ => Ball::unbounded(bits),
    }
}

/// Only the sums and what multiplies them need the precision of x.
fn series(x: Ball, n: u32, is_second: bool, bits: usize) -> Ball {
    let (half, order) = (x.shifted(-1), i64::from(n));
    let series = Series { z: -(&half * &half), above: &[], below: &[whole(1), whole(order + 1)] };
    let first_term =
        |half: &Ball| if n < 2 { power(half, n) } else { power(half, n) / factorial(n, half.bits) };
    if !is_second && n == 0 {
        return series.sum();
    }
    if !is_second {
        return series.sum() * first_term(&half.with_bits(bits + n.max(1).ilog2() as usize));
    }
    let ([sum, harmonic_sum], first_term) = (series.sum_and_harmonic_sum(), first_term(&half));
    let factor = (ln(&half.with_bits(bits)) + euler(bits)).shifted(1);
    let factor = (1..=n).fold(factor, |factor, k| factor - one(bits + 20).over(k.into()));
    let mut total = (factor * sum - harmonic_sum) * first_term.clone();
    if n > 0 {
        let working = series.z.bits;
        let finite = Series { z: series.z, above: &[], below: &[whole(1), whole(1 - order)] };
        total = total - finite.partial_sum(n - 1, one(working)) / first_term.times(n.into());
    }
    total.with_bits(bits) / pi(bits)
}
