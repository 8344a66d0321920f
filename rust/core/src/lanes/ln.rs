//! ln x = e · ln 2 − ln c + ln(1 + t), where 1 + t = c · x / 2ᵉ.

use super::prelude::*;
use super::tables::RECIPROCALS;

/// Above 1/33.
const REACH: f64 = 0.0304;

/// In units of ε: an absolute part, and one relative to the result.
const LN_ERROR: (f64, f64) = (6.0, 3.0);

/// So that 2^-e is a normal double.
const LARGEST_ARGUMENT: f64 = two_to_the(1000);

pub struct Ln;

impl Unary for Ln {
    #[inline(always)]
    fn apply<R: Register, const N: usize>(x: Lane<R, N>, tables: &Tables) -> Lane<R, N> {
        let series = &const { Series::new(-1.0, Linear { step: 1 }, REACH) };
        let (biased, sixteenth) = (x.size() >> 52, x.size() >> 48);
        let exponent = (biased | two_to_the(52)) - (two_to_the(52) + 1023.0);
        let mantissa = x.value.scaled((biased << 52).reciprocal_bound());
        let t = mantissa.times(sixteenth.look_up(&RECIPROCALS)) - Real::constant(Pair(1.0, 0.0));
        let fraction = tables.logarithms.at(sixteenth) + t * series.at(t);
        let value = Real::constant(tables.constant(Constant::Ln2)).times(exponent) + fraction;

        let own = value.hi.abs().mul_add(LN_ERROR.1 * unit_error(N), LN_ERROR.0 * unit_error(N));
        Lane { value, radius: (x.radius * STEEPER).mul_add(x.size().reciprocal_bound(), own) }
            .provided(x.radius, x.value.hi * NARROW)
            .provided(x.value.hi, LARGEST_ARGUMENT)
    }
}
