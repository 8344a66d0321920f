//! Decides whether roots, powers and logarithms of decimals are rational, from their factors.

use dashu_int::ops::{BitTest, Gcd, UnsignedAbs};
use dashu_int::{IBig, UBig};

use super::roots::exact_root;
use super::{Decimal, long, power_of_ten};
use crate::number::Operand;

/// The positive number 2^`twos` · 5^`fives` · `rest`, with `rest` prime to ten.
#[derive(Clone, PartialEq)]
pub struct Factored {
    pub twos: i128,
    pub fives: i128,
    pub rest: UBig,
}

/// Divides out every `factor` and counts them.
fn remove(n: &mut UBig, factor: &UBig) -> i128 {
    long::remove_factor(n, factor) as i128
}

/// The (p, q) in lowest terms with m^q = n^p, for m, n > 1.
///
/// If m = r^p and n = r^q, dividing one by the other is Euclid's algorithm on p and q.
fn exponent_ratio(mut m: UBig, n: UBig) -> Option<(i128, i128)> {
    if m < n {
        return exponent_ratio(n, m).map(|(q, p)| (p, q));
    }
    let quotient = remove(&mut m, &n);
    if m.is_one() {
        return Some((quotient, 1));
    }
    if m > n {
        return None;
    }
    exponent_ratio(m, n).map(|(p, q)| (p + quotient * q, q))
}

impl Factored {
    /// Factors |x|, which is not zero.
    pub fn new(x: Operand) -> Self {
        let mut rest = x.coefficient();
        let twos = rest.trailing_zeros().unwrap_or(0);
        rest >>= twos;
        let fives = remove(&mut rest, &UBig::from(5u8));
        let exponent = i128::from(x.exponent);
        Self { twos: twos as i128 + exponent, fives: fives + exponent, rest }
    }

    /// The quotient, if it is a decimal.
    pub fn over(self, divisor: &Self) -> Option<Self> {
        let (rest, remainder) = long::div_rem(&self.rest, &divisor.rest);
        let (twos, fives) = (self.twos - divisor.twos, self.fives - divisor.fives);
        remainder.is_zero().then_some(Self { twos, fives, rest })
    }

    /// The root of that order, if it is rational.
    pub fn root(&self, order: u64) -> Option<Self> {
        let n = i128::from(order);
        if self.twos % n != 0 || self.fives % n != 0 {
            return None;
        }
        let rest = if self.rest.is_one() { UBig::ONE } else { exact_root(&self.rest, order)? };
        Some(Self { twos: self.twos / n, fives: self.fives / n, rest })
    }

    /// This number, which is not 1, to the power y ≠ 0, whenever that is a decimal with at most so
    /// many `places` and so many `bits` before its trailing zeros, or one not much longer than this.
    pub fn power(&self, y: Operand, places: i64, bits: u64) -> Option<Decimal> {
        let (p, q) = Self::new(y).small_ratio()?;
        let root = self.root(q)?;
        if y.negative && !root.rest.is_one() {
            return None;
        }
        let signed = if y.negative { -i128::from(p) } else { i128::from(p) };
        let (twos, fives) = (root.twos.checked_mul(signed)?, root.fives.checked_mul(signed)?);

        let least_bits = twos.abs_diff(fives).saturating_add(
            u128::from(p) * (root.rest.bit_len() as u128 - 1), // 2^(length − 1) ≤ rest
        );
        let is_wanted = twos.min(fives) >= -i128::from(places) && least_bits <= bits.into();
        // A long operand can put a small power so near a boundary that multiplying out is quicker.
        if !is_wanted && least_bits > 4 * self.rest.bit_len() as u128 {
            return None;
        }
        let rest = if root.rest.is_one() { root.rest } else { long::power(&root.rest, p as usize) };
        Self { twos, fives, rest }.decimal()
    }

    /// The logarithm to `base` as (numerator, denominator), if it is rational. Neither number is 1.
    pub fn logarithm(&self, base: &Self) -> Option<(Decimal, Decimal)> {
        let (p, q) = match (self.rest.is_one(), base.rest.is_one()) {
            (false, false) => exponent_ratio(self.rest.clone(), base.rest.clone())?,
            (true, true) if base.twos != 0 => (self.twos, base.twos),
            (true, true) => (self.fives, base.fives),
            _ => return None,
        };
        let integer = |n: i128| Decimal {
            negative: n < 0,
            coefficient: IBig::from(n).unsigned_abs(),
            exponent: 0,
        };
        (self.twos * q == base.twos * p && self.fives * q == base.fives * p)
            .then(|| (integer(p), integer(q)))
    }

    /// The number as a fraction in lowest terms, if both terms fit 64 bits.
    ///
    /// No other exponent gives a boundary: a q-th power has a prime to a power of at least q, and a
    /// p-th power in range has p below the target's scale or bits, or is a power of ten with
    /// exponent at least p.
    pub fn small_ratio(&self) -> Option<(u64, u64)> {
        let part = |twos: i128, fives: i128| {
            let power = |prime: u64, n: i128| prime.checked_pow(n.max(0).try_into().ok()?);
            power(2, twos)?.checked_mul(power(5, fives)?)
        };
        let p = part(self.twos, self.fives)?.checked_mul(u64::try_from(&self.rest).ok()?)?;
        let q = part(-self.twos, -self.fives)?;
        debug_assert_eq!(p.gcd(q), 1);
        Some((p, q))
    }

    /// `None` if the exponent is beyond any decimal's.
    pub fn decimal(self) -> Option<Decimal> {
        let surplus = self.twos.abs_diff(self.fives) as usize;
        let coefficient = if self.twos >= self.fives {
            self.rest << surplus
        } else {
            long::product(&self.rest, &(&*power_of_ten(surplus) >> surplus))
        };
        let exponent = i64::try_from(self.twos.min(self.fives)).ok()?;
        (exponent.unsigned_abs() < 1 << 61).then_some(Decimal {
            negative: false,
            coefficient,
            exponent,
        })
    }
}
