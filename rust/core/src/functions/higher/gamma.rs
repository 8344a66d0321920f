//! Γ(x), by Stirling's series.

use std::f64::consts::LOG2_E;

use dashu_int::UBig;

use crate::definition::expansions::stirling::{self, Parts};
use crate::functions::prelude::*;
use crate::number;
use crate::stages::lanes::{Lanes, Rows};

/// From here on it pays to take the distance from a pole or a zero exactly.
pub const LEAST_KERNEL_BITS: usize = 1200;

pub struct Gamma;

impl Definition for Gamma {
    const INFO: Info = Info::new("gamma", &["x"], "the gamma function of x")
        .defined_for("x not 0 or a negative integer")
        .with_many_poles()
        .poles_at("0")
        .exact_at("1, 2, 3, …")
        .costly();

    #[inline(always)]
    fn plan(operands: &[Operand]) -> Result<Plan, Error> {
        let x = operands[0];
        if is_pole(x) {
            return Err(if x.is_zero() { Error::Pole { negative: false } } else { Error::Domain });
        }
        let about = x.estimate();
        let size = if about.abs() < 2.0 {
            1.0 + smallness(x) as f64
        } else {
            about * (estimate_log2(x) - LOG2_E)
        };
        Ok(Plan::new(
            size as i64,
            loss(x) + i128::from(binade(about.abs() * estimate_log2(x)) - 7).max(0),
        ))
    }

    fn settle(operands: &[Operand], target: Target) -> Option<Settled> {
        let x = operands[0];
        let far = if x.negative {
            vanishing(x, target)
        } else {
            settle::out_of_range(true, x.log2_lower(), target)
        };
        far.or_else(|| {
            let (n, offset) = settle::nearest_integer(x)?;
            let offset = offset.operand();
            // Beside a pole it is within 1 of (−1)ⁿ / (n! · offset), which further out is no decimal.
            match n {
                1.. => beside_factorial(n.try_into().ok()?, offset, target),
                0 => settle::near_reciprocal(offset, false, 0, target),
                -1 => settle::near_reciprocal(offset.negated(), false, 0, target),
                -2 => settle::near_reciprocal(
                    Decimal::product(offset, Operand::TWO).operand(),
                    true,
                    0,
                    target,
                ),
                _ => None,
            }
        })
    }

    #[inline(always)]
    fn equals(operands: &[Factor], candidate: Factor) -> bool {
        let x = operands[0];
        let factorial = x
            .ratio()
            .filter(|&(n, q)| !x.negative && q == 1 && n <= 34)
            .map(|(n, _)| (1..n.into()).product());
        factorial.is_some_and(|factorial| candidate.is(Operand::of_raw(factorial, 0, &mut [0; 2])))
    }

    #[inline(always)]
    fn enclose<E: Enclosure>(operands: &[E::Operand<'_>], precision: E::Precision) -> E {
        if E::bits(precision) >= LEAST_KERNEL_BITS {
            return E::by_kernel(|x, bits| kernels::gamma::gamma(&x[0], bits), operands, precision);
        }
        let Parts { logarithm, divisor } = parts::<E>(operands[0], precision);
        divisor.into_iter().fold(logarithm.exp(), E::div)
    }

    /// A lane's exponential is cut off, so it comes last.
    fn enclose_rows<const N: usize>(operands: &[Rows]) -> Lanes<N> {
        let parts = parts::<Lanes<N>>(operands[0], ());
        let sign = parts.divisor.as_ref().map(Lanes::midpoint_is_negative);
        sign.into_iter().fold(parts.of_magnitude().exp(), Lanes::negated_if)
    }
}

impl Conventions for Gamma {
    fn special(operands: &[Number]) -> Option<Special> {
        special::pole_at_zero(operands)
            .or_else(|| special::at_infinity(operands, Limit::Invalid, Limit::Infinity))
    }
}

#[inline(always)]
pub fn parts<E: Enclosure>(x: E::Operand<'_>, precision: E::Precision) -> Parts<E> {
    stirling::gamma(E::decimal(x, precision), x.estimate(), precision)
}

#[inline(always)]
pub fn is_pole(x: Operand) -> bool {
    x.is_zero() || (x.negative && x.fits_scale(0))
}

/// The terms of the logarithm cancel, and so does a negative operand's whole part.
#[inline(always)]
pub fn loss(x: Operand) -> i128 {
    10 + if x.negative { x.log2_estimate().max(0) } else { 0 }
}

/// |Γ(x)| = π / (|sin πx| · Γ(1 − x)), where |sin πx| ≥ 2 · 10^exponent, and Γ(1 − x) ≥ 2^-x from −4.
fn vanishing(x: Operand, target: Target) -> Option<Settled> {
    let bits = Some(-x.estimate() + 4.0 * x.exponent as f64).filter(|&bits| bits > 4.0)?;
    let within_two = number::remainder(x, Operand::TWO).ok()?;
    settle::saturated(Operand::ZERO, within_two.operand().is_below_minus_one(), bits, target)
}

/// For x = n + `offset`.
fn beside_factorial(n: u64, offset: Operand, target: Target) -> Option<Settled> {
    // Without its trailing zeros, m! is above (m/8)^m.
    let least_bits = (n - 1).saturating_mul((n - 1).max(8).ilog2() as u64 - 3);
    (least_bits <= target.boundary_bits() && (offset.is_zero() || offset.log2_upper() <= -4))
        .then_some(())?;
    let factorial = (1..n).fold(UBig::ONE, |product, k| product * k);
    let anchor = Operand::new(false, factorial.as_words(), 0);
    if offset.is_zero() {
        return settle::exactly(anchor);
    }
    // Within 1/16 of n, the slope is below n · Γ(n), and has one sign. An integer is below
    // 2^estimate, and n below 2^(⌊log2 n⌋ + 1).
    let slope = anchor.log2_estimate() + i128::from(n.ilog2()) + 1;
    settle::within(anchor, (n > 1) != offset.negative, slope + offset.log2_upper(), target)
}
