//! Roots of big integers.

use dashu_int::UBig;
use dashu_int::ops::{BitTest, UnsignedAbs};

use crate::balls::Ball;
use crate::enclosure::Enclosure;

/// Up to this length the library's root will do. It iterates at full length from a rough start.
const SHORT_BITS: usize = 256;

/// The square or cube root, less than 1 too low and less than 1/4 too high.
pub fn integer_root(n: &UBig, order: usize) -> UBig {
    if order == 2 || n.bit_len() <= SHORT_BITS {
        return n.nth_root(order);
    }
    // The start is above the root by d < 3 · 2^shift, and Newton's step leaves d² / root < 0.18.
    let shift = n.bit_len() / 6 - 3;
    let leading = integer_root(&(n >> (3 * shift)), 3) + 1u8;
    let quotient = (n >> (2 * shift)) / leading.sqr();
    ((leading << (shift + 1)) + quotient) / 3u8
}

/// The root of an integer above 1, if it is an integer. `None` also if it is interrupted.
pub fn exact_root(n: &UBig, order: u64) -> Option<UBig> {
    let order = usize::try_from(order).ok().filter(|&order| order < n.bit_len())?;
    let root = match order {
        1 => return Some(n.clone()),
        _ if order <= 3 || n.bit_len() <= SHORT_BITS => integer_root(n, order),
        _ => {
            let logarithm = Ball::exact(n.clone(), n.bit_len() / order + 96).ln();
            logarithm.over(order as u64).exp().nearest_integer().unsigned_abs()
        }
    };
    // The last words nearly always tell, and spare the power.
    let last = |n: &UBig| n.as_words().first().copied().unwrap_or(0);
    (last(&root).wrapping_pow(order as u32) == last(n) && root.pow(order) == *n).then_some(root)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn bases() -> impl Iterator<Item = UBig> {
        (1..700)
            .step_by(7)
            .flat_map(|k| [UBig::ONE << k, UBig::ones(k + 1), UBig::from(3u8).pow(k)])
    }

    #[test]
    fn cube_roots_keep_their_bound() {
        for base in bases() {
            let cube = base.pow(3);
            for n in [&cube - 1u8, &cube + 1u8, &cube * 3u8, &cube + base.sqr() * 2u8, cube] {
                let root = integer_root(&n, 3);
                assert!((&root + 1u8).pow(3) > n && (root * 4u8 - 1u8).pow(3) < n * 64u8);
            }
        }
    }

    #[test]
    fn powers_are_told_from_their_neighbours() {
        for (base, order) in bases().zip([2, 3, 4, 5, 10, 64, 125].into_iter().cycle()) {
            let power = base.pow(order);
            assert_eq!(exact_root(&power, order as u64), Some(base));
            for step in [UBig::ONE, UBig::ONE << 70] {
                assert_eq!(exact_root(&(&power + step * 7u8), order as u64), None);
            }
        }
    }
}
