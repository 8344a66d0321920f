//! Powers of ten as big integers, and their sizes.

use std::borrow::Cow;

use dashu_int::UBig;
use once_cell::race::OnceBox;

use crate::Operand;
use crate::error::{BIT_LIMIT, DIGIT_LIMIT};

/// Enough for the product of two values at the largest scale.
const KEPT: usize = 2 * 1232 + 2;

pub fn power_of_ten(exponent: usize) -> Cow<'static, UBig> {
    static POWERS: [OnceBox<UBig>; KEPT] = [const { OnceBox::new() }; KEPT];
    let compute = || UBig::from(5u8).pow(exponent) << exponent;
    match POWERS.get(exponent) {
        Some(slot) => Cow::Borrowed(slot.get_or_init(|| Box::new(compute()))),
        None => Cow::Owned(compute()),
    }
}

/// An integer t with t − 1/4 < `exponent` · log2(10) < t + 5/4, for |`exponent`| ≤ 2^62.
///
/// The constant is off by less than 2^-64, hence the quarters. For the exponents of the Limbs
/// stage it is the exact floor.
#[inline]
pub fn log2_of_power_of_ten(exponent: i64) -> i128 {
    const LOG2_10_TIMES_2_POW_63: i128 = 30_639_378_698_826_356_221;
    (i128::from(exponent) * LOG2_10_TIMES_2_POW_63) >> 63
}

/// A d with 10^d ≤ 2^`size`, and 2^`size` < 10^(d + 3). Sizes are cut to ±2^64, beyond any target.
#[inline]
pub fn decade_at_least(size: i128) -> i64 {
    const LOG10_2_TIMES_2_POW_63: i128 = 2_776_511_644_261_678_566;
    // The constant is rounded down, and for a negative size up.
    let factor = LOG10_2_TIMES_2_POW_63 + i128::from(size < 0);
    ((size.clamp(-1 << 64, 1 << 64) * factor) >> 63) as i64
}

/// Whether the coefficient has more than `DIGIT_LIMIT` digits.
#[inline]
pub fn exceeds_digit_limit(x: Operand) -> bool {
    let bits = x.bit_length() as u64;
    bits > BIT_LIMIT || (bits == BIT_LIMIT && x.coefficient() >= *power_of_ten(DIGIT_LIMIT))
}

#[cfg(test)]
mod tests {
    use dashu_int::ops::BitTest;

    use super::*;

    #[test]
    fn logarithm_is_the_exact_floor_for_small_exponents() {
        for exponent in 1..3000 {
            let length = power_of_ten(exponent).bit_len() as i128;
            assert_eq!(log2_of_power_of_ten(exponent as i64), length - 1);
            assert_eq!(log2_of_power_of_ten(-(exponent as i64)), -length);
        }
    }

    #[test]
    fn digit_limit_is_sharp() {
        let limit = power_of_ten(DIGIT_LIMIT).into_owned();
        assert_eq!(limit.bit_len() as u64, BIT_LIMIT);
        assert!(exceeds_digit_limit(Operand::new(false, limit.as_words(), 0)));
        assert!(!exceeds_digit_limit(Operand::new(false, (limit - 1u8).as_words(), 0)));
    }

    #[test]
    fn decade_is_the_exact_floor_for_small_sizes() {
        for size in 1..5000 {
            let digits = (UBig::ONE << size as usize).to_string().len() as i64;
            assert_eq!((decade_at_least(size), decade_at_least(-size)), (digits - 1, -digits));
        }
    }
}
