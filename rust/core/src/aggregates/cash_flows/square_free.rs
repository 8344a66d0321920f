//! Divides a polynomial by a factor that it shares with its derivative. That keeps every root, and
//! the greatest such factor leaves them all simple.
//!
//! The factor is read from the gcd of two integers, the values at a large power of two, and is then
//! checked.

use dashu_int::ops::{BitTest, Gcd, UnsignedAbs};
use dashu_int::{IBig, Sign, UBig};

use super::polynomial::Polynomial;
use crate::aggregates::Refusal;
use crate::number::{Decimal, coefficient_at, long};
use crate::support::interrupt;

/// The gcd takes quadratic time, which is a few seconds at this length.
const MOST_LIMBS: usize = 1 << 16;

/// Coefficients from the constant one on.
type Dense = Vec<IBig>;

/// The value at 2^(64 · `limbs`), which is above every coefficient.
fn pack(dense: &[IBig], limbs: usize) -> IBig {
    let mut by_sign = [0, 1].map(|_| vec![0; dense.len() * limbs]);
    for (index, coefficient) in dense.iter().enumerate() {
        let (sign, words) = coefficient.as_sign_words();
        by_sign[usize::from(sign == Sign::Negative)][index * limbs..][..words.len()]
            .copy_from_slice(words);
    }
    let [positive, negative] = by_sign.map(|words| IBig::from(UBig::from_words(&words)));
    positive - negative
}

/// The polynomial with that value whose coefficients are at most half the base in size.
fn unpack(value: &UBig, limbs: usize) -> Dense {
    let (mut dense, mut carry) = (Dense::new(), false);
    for words in value.as_words().chunks(limbs) {
        let digit = UBig::from_words(words) + u8::from(carry);
        carry = digit.bit_len() >= 64 * limbs;
        dense.push(IBig::from(digit) - (IBig::from(carry) << (64 * limbs)));
    }
    dense.extend(carry.then_some(IBig::ONE));
    dense
}

fn largest(dense: &[IBig]) -> UBig {
    dense.iter().map(|coefficient| coefficient.unsigned_abs()).max().unwrap_or_default()
}

/// The quotient, up to its sign, of the polynomial with that value. Equal values prove the identity
/// where no coefficient on either side reaches half the base.
fn quotient(value: &UBig, factor: &[IBig], limbs: usize) -> Option<Dense> {
    let (quotient, remainder) = long::div_rem(value, &pack(factor, limbs).unsigned_abs());
    let quotient = unpack(&quotient, limbs);
    let bound = largest(&quotient) * largest(factor) * factor.len();
    (remainder.is_zero() && bound.bit_len() < 64 * limbs).then_some(quotient)
}

impl Polynomial {
    /// `None` if it is too long.
    pub fn square_free(&self) -> Result<Option<Self>, Refusal> {
        let step = self.terms[1..].iter().fold(UBig::ZERO, |step, (power, _)| step.gcd(power));
        let Some(dense) = self.dense(&step) else { return Ok(None) };
        let derivative: Dense = dense.iter().enumerate().skip(1).map(|(k, c)| c * k).collect();
        let mut limbs =
            (largest(&dense).bit_len() + 2 * dense.len().ilog2() as usize + 32).div_ceil(64);
        while limbs * dense.len() <= MOST_LIMBS {
            interrupt::check()?;
            let values = [&dense, &derivative].map(|each| pack(each, limbs).unsigned_abs());
            let mut factor = unpack(&(&values[0]).gcd(&values[1]), limbs);
            if factor.len() == 1 {
                return Ok(Some(self.clone()));
            }
            let content = factor.iter().rev().fold(UBig::ZERO, |content, c| content.gcd(c));
            factor.iter_mut().for_each(|c| *c /= &content);
            if let [Some(reduced), Some(_)] = values.map(|value| quotient(&value, &factor, limbs)) {
                let term = |(k, c): (usize, IBig)| {
                    let (sign, coefficient) = c.into_parts();
                    (
                        &step * k,
                        Decimal { negative: sign == Sign::Negative, coefficient, exponent: 0 },
                    )
                };
                let terms = reduced.into_iter().enumerate().map(term).collect();
                return Self::new(terms, self.unit.clone()).map(Some);
            }
            limbs *= 2;
        }
        Ok(None)
    }

    /// With whole coefficients, in the variable e^(`step` · u).
    fn dense(&self, step: &UBig) -> Option<Dense> {
        let length = usize::try_from(self.degree() / step).ok().filter(|&n| n < MOST_LIMBS)? + 1;
        let exponents = || self.terms.iter().map(|(_, c)| c.exponent);
        let least = exponents().min()?;
        (exponents().max()?.abs_diff(least) / 20 <= (MOST_LIMBS / length) as u64).then_some(())?;
        let mut dense = vec![IBig::ZERO; length];
        for (power, c) in &self.terms {
            let sign = if c.negative { Sign::Negative } else { Sign::Positive };
            dense[usize::try_from(power / step).ok()?] =
                IBig::from_parts(sign, coefficient_at(c.operand(), least));
        }
        Some(dense)
    }
}
