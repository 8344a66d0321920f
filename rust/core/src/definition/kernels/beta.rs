//! B(x, y), from the logarithms of its three factors.

use super::elementary::{exp, whole_bits};
use super::gamma::parts;
use crate::interval::{Ball, Input};

/// Above 10^1000.
const MOST_WHOLE_BITS: usize = 3400;

pub fn beta(x: &Input, y: &Input, bits: usize) -> Ball {
    let rough = [x, y].map(|x| x.at(64));
    let size = whole_bits(&rough[0]).max(whole_bits(&rough[1]));
    if size > MOST_WHOLE_BITS {
        return Ball::unbounded(bits);
    }
    if rough.iter().any(Ball::is_negative)
        && let (Some(m), Some(n)) = (x.whole(), y.whole())
        && m.max(n) > 0
        && let Some(mirror @ 1..) = 1i64.checked_sub(m + n)
    {
        // B(m, n) = (−1)ⁿ · B(n, 1 − m − n) for m < 0 < n.
        let [first, second] = [m.max(n), mirror].map(|k| Input::Enclosed(Ball::exact(k, 64)));
        let value = beta(&first, &second, bits);
        return if m.max(n) % 2 == 1 { -value } else { value };
    }
    let working = bits + 2 * size + 32;
    let sum = Input::Enclosed(x.in_full(working) + y.in_full(working));
    let [[log_x, below_x], [log_y, below_y], [log_sum, below_sum]] =
        [x, y, &sum].map(|x| parts(x, bits));
    exp(&(log_x + log_y - log_sum)) * below_sum / (below_x * below_y)
}
