//! Results known by algebra: exact values, and values that are too close to one to compute.

use dashu_int::UBig;

use crate::number::{Decimal, Factored, Operand, terminating_quotient};
use crate::rounding::exact::no_boundary_within;
use crate::rounding::{Mode, Split, Target, exact};
use crate::support::Error;

pub enum Settled {
    Exact(Decimal),
    Sum(Decimal, Decimal),
    Quotient(Decimal, Decimal),
    /// Just above or below the anchor, with no rounding boundary in between.
    Beside {
        anchor: Decimal,
        above: bool,
    },
    Overflow {
        negative: bool,
    },
}

impl Settled {
    pub fn split(&self, target: Target) -> Result<Split<UBig>, Error> {
        match self {
            Self::Exact(x) => exact::split(x.operand(), target),
            Self::Sum(x, y) => exact::split_sum(x.operand(), y.operand(), target),
            Self::Quotient(x, y) => exact::split_quotient(x.operand(), y.operand(), target),
            Self::Beside { anchor, above } => exact::split_beside(anchor.operand(), *above, target),
            &Self::Overflow { negative } => Err(Error::Overflow { negative }),
        }
    }

    pub fn negated_if(self, negate: bool) -> Self {
        let flip = |x: Decimal| Decimal { negative: x.negative != negate, ..x };
        match self {
            Self::Exact(x) => Self::Exact(flip(x)),
            Self::Sum(x, y) => Self::Sum(flip(x), flip(y)),
            Self::Quotient(x, y) => Self::Quotient(flip(x), y),
            Self::Beside { anchor, above } => {
                Self::Beside { anchor: flip(anchor), above: above != negate }
            }
            Self::Overflow { negative } => Self::Overflow { negative: negative != negate },
        }
    }
}

pub fn exactly(x: Operand) -> Option<Settled> {
    Some(Settled::Exact(x.into()))
}

pub fn zero_if(condition: bool) -> Option<Settled> {
    exactly(Operand::ZERO).filter(|_| condition)
}

/// For a result that differs from the anchor, on a known side, by less than 2^`distance`.
pub fn within(anchor: Operand, above: bool, distance: i128, target: Target) -> Option<Settled> {
    no_boundary_within(anchor, distance, target)
        .then(|| Settled::Beside { anchor: anchor.into(), above })
}

/// The same for a bound from a series, which is sure to hold only if it is below 1/10.
pub fn beside(anchor: Operand, above: bool, distance: i128, target: Target) -> Option<Settled> {
    (distance < -4).then(|| within(anchor, above, distance, target))?
}

/// For a positive result of at least 2^`size`.
pub fn overflow_from(size: i128, target: Target) -> Option<Settled> {
    target.overflows_from(size).then_some(Settled::Overflow { negative: false })
}

/// For a positive result above 2^n if it is `large`, and otherwise below 2^-n, where n = 2^`order`.
pub fn out_of_range(large: bool, order: i128, target: Target) -> Option<Settled> {
    // 2^(2^66) is beyond every target. Below order 3, sinh would not keep the promise.
    let size = (order >= 3).then(|| 1 << order.min(66))?;
    if large { overflow_from(size, target) } else { beside(Operand::ZERO, true, -size, target) }
}

/// For an odd function x ± c·x³ + …, within |x|³ of x for |x| < 1/2. It is `outward` if it is
/// larger than x in magnitude.
pub fn near_identity(x: Operand, outward: bool, target: Target) -> Option<Settled> {
    let size = x.log2_upper();
    zero_if(x.is_zero())
        .or_else(|| beside(x, outward != x.negative, 3 * size, target))
        // It is below 2 · |x|.
        .or_else(|| beside(Operand::ZERO, !x.negative, size + 1, target))
        // It is above |x| / 2. A ball would show that only after all that the function's terms cancel.
        .or_else(|| {
            Some(
                overflow_from(x.log2_lower() - 1, target)
                    .filter(|_| size < 0)?
                    .negated_if(x.negative),
            )
        })
}

/// For an even function 1 ± c·x² + …, within x² of 1 for |x| < 1/2.
pub fn near_one(x: Operand, above: bool, target: Target) -> Option<Settled> {
    if x.is_zero() {
        return exactly(Operand::ONE);
    }
    beside(Operand::ONE, above, 2 * x.log2_upper(), target)
}

/// For a result that has the sign of x, and is below 2^`slope` · |x| in size while that is small.
pub fn near_zero(x: Operand, slope: i128, target: Target) -> Option<Settled> {
    zero_if(x.is_zero())
        .or_else(|| beside(Operand::ZERO, !x.negative, x.log2_upper() + slope, target))
}

/// For a result that, where |x| < 1/16, differs from 1/x on a known side by less than 2^`distance`.
pub fn near_reciprocal(x: Operand, above: bool, distance: i128, target: Target) -> Option<Settled> {
    (x.log2_upper() <= -4).then_some(())?;
    // It is above 1 / (2 · |x|).
    let overflow = overflow_from(-x.log2_upper() - 1, target).map(|all| all.negated_if(x.negative));
    // A quotient with no end keeps its distance from every boundary.
    overflow.or_else(|| {
        within(terminating_quotient(Operand::ONE, x)?.operand(), above, distance, target)
    })
}

/// For an odd function 1/x ± c·x + …, with c < 1/2. It is `outward` if it is larger than 1/x in size.
pub fn near_simple_pole(x: Operand, outward: bool, target: Target) -> Option<Settled> {
    near_reciprocal(x, outward != x.negative, x.log2_upper(), target)
}

/// For a result that differs from the anchor, on a known side, by less than 2^(2 − `bits`) once
/// `bits` is 4 or more.
pub fn saturated(anchor: Operand, above: bool, bits: f64, target: Target) -> Option<Settled> {
    // The factor allows for the roundings in `bits`.
    beside(anchor, above, 3 - (bits * (1.0 - 1e-12)).min(1e30) as i128, target)
}

/// The nearest integer n and x − n, for |x| < 2^64.
pub fn nearest_integer(x: Operand) -> Option<(i128, Decimal)> {
    let n = exact::round(x, Target::fixed(0, 64), Mode::HalfToEven).ok()?;
    let offset = if n.raw().is_zero() { x.into() } else { Decimal::sum(x, n.raw().negated()) };
    Some((n.raw().small_coefficient()?, offset))
}

/// The root of |x| of that order, if it is exact.
pub fn root(x: Operand, order: u64) -> Option<Settled> {
    zero_if(x.is_zero()).or_else(|| Factored::new(x).root(order)?.decimal().map(Settled::Exact))
}

/// `base`^y, for a base other than 1 and y ≠ 0, whenever that is a rounding boundary within the
/// target's range.
pub fn power(base: &Factored, y: Operand, target: Target) -> Option<Decimal> {
    // A tie has one place more than a result.
    base.power(y, target.scale + 1, target.boundary_bits())
}

/// (least, most) with 2^least < |ln x| < 2^most, for a positive x other than 1.
///
/// For x between 1/20 and 20, |x − 1| / 7 < |ln x| < 4 · |x − 1|. Further out, |ln x| is between
/// 0.47 and 0.91 times |`log2_estimate`|, which is from 2^size to below 2^(size + 1).
pub fn log2_bounds_of_ln(x: Operand) -> (i128, i128) {
    match offset_from_one(x) {
        Some(offset) => (offset.operand().log2_lower() - 3, offset.operand().log2_upper() + 2),
        None => {
            let size = i128::from(x.log2_estimate().abs().ilog2());
            (size - 2, size + 2)
        }
    }
}

/// x − 1, unless x is so far from 1 that the difference could be long.
pub fn offset_from_one(x: Operand) -> Option<Decimal> {
    (x.log2_estimate().abs() <= 3).then(|| Decimal::sum(x, Operand::ONE.negated()))
}

/// For a result that is below xʸ / `divisor` by less than 2^`relative` times that, for 0 < x < 1.
pub fn below_power(
    x: Operand,
    y: Operand,
    divisor: Operand,
    relative: i128,
    target: Target,
) -> Option<Settled> {
    (relative < -8).then_some(())?;
    // Where the quotient is a boundary, the power is that times the divisor.
    let places = target.scale + 1 + (-divisor.exponent).max(0);
    let power =
        Factored::new(x).power(y, places, target.boundary_bits() + divisor.bit_length() as u64)?;
    let anchor = terminating_quotient(power.operand(), divisor)?;
    within(anchor.operand(), false, anchor.operand().log2_upper() + relative, target)
}
