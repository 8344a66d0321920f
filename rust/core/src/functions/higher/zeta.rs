//! Riemann’s ζ(x).

use dashu_int::UBig;

use crate::definition::expansions::bernoulli::tangent_numbers;
use crate::functions::prelude::*;
use crate::number;

/// A fraction at an odd integer has no end, so only a formula can need it.
const MOST_FRACTIONS: usize = 500;

pub struct Zeta;

impl Definition for Zeta {
    const INFO: Info = Info::new("zeta", &["x"], "the Riemann zeta function of x")
        .defined_for("x != 1")
        .poles_at("1")
        .exact_at("0, -2, -4, …")
        .costly();
    const HAS_KERNEL: bool = true;

    fn plan(operands: &[Operand]) -> Result<Plan, Error> {
        let x = operands[0];
        if x.is_one() {
            return Err(Error::Pole { negative: false });
        }
        if x.negative {
            return Ok(Plan::new(
                (-x.estimate() * (estimate_log2(x) - 4.0)).max(0.0) as i64,
                KERNEL_LOSS,
            ));
        }
        Ok(Plan::new(1 + nearness_to_one(x), KERNEL_LOSS).with_saturation(x.estimate()))
    }

    fn settle(operands: &[Operand], target: Target) -> Option<Settled> {
        let x = operands[0];
        let half = Operand::HALF.negated();
        if x.is_zero() {
            return settle::exactly(half);
        }
        // The slope at 0 is −0.92.
        settle::beside(half, x.negative, x.log2_upper() + 1, target).or_else(|| {
            if x.negative {
                return settle_negative(x, target);
            }
            // Beside 1, ζ(x) − 1/(x − 1) is between 0 and 1.
            settle::saturated(Operand::ONE, true, x.estimate(), target).or_else(|| {
                settle::near_reciprocal(settle::offset_from_one(x)?.operand(), true, 0, target)
            })
        })
    }

    #[inline(always)]
    fn enclose<E: Enclosure>(operands: &[E::Operand<'_>], precision: E::Precision) -> E {
        E::by_kernel(|x, bits| kernels::zeta::zeta(&x[0], bits), operands, precision)
    }
}

impl Conventions for Zeta {
    fn special(operands: &[Number]) -> Option<Special> {
        special::at_infinity(operands, Limit::Invalid, Limit::One)
    }
}

fn settle_negative(x: Operand, target: Target) -> Option<Settled> {
    let within_four = number::remainder(x, Operand::new(false, &[4], 0)).ok()?;
    let within_four = within_four.operand();
    if x.fits_scale(0) && !x.is_odd_integer() {
        return settle::exactly(Operand::ZERO);
    }
    let is_negative = number::compare_magnitudes(within_four, Operand::TWO).is_lt();
    // From −64 on it is above 2⁻ˣ · |sin(πx/2)| in size, and the sine is at least 10^exponent.
    let size = (-x.estimate()).min(1e30) as i128 + 4 * i128::from(x.exponent.min(0));
    let overflow = settle::overflow_from(size, target).filter(|_| x.estimate() <= -64.0);
    let magnitude = overflow.or_else(|| {
        // |ζ(1 − 2k)| = Tₖ / (4ᵏ · (4ᵏ − 1))
        let k = Some((1.0 - x.estimate() / 2.0) as usize)
            .filter(|&k| k <= MOST_FRACTIONS && x.fits_scale(0))?;
        let whole = |coefficient| Decimal { negative: false, coefficient, exponent: 0 };
        Some(Settled::Quotient(
            whole(tangent_numbers(k)?.pop()?),
            whole(UBig::ones(2 * k) << (2 * k)),
        ))
    });
    Some(magnitude?.negated_if(is_negative))
}
