//! B(x, y) = Γ(x) · Γ(y) / Γ(x + y)

use super::gamma::is_pole;
use crate::functions::prelude::*;
use crate::number::{compare, compare_magnitudes};

/// With a larger n the fraction has no end, unless the other operand is a smaller integer.
const MOST_FACTORS: i128 = 64;

pub struct Beta;

impl Definition for Beta {
    const INFO: Info = Info::new("beta", &["x", "y"], "gamma(x) * gamma(y) / gamma(x + y)")
        .defined_for("x, y not 0 or a negative integer, or whole with x*y < 0, x+y <= 0")
        .with_many_poles()
        .poles_at("x = 0, y = 0")
        .exact_at("x + y = 0, -1, -2, …, and some of the fractions that a positive integer gives")
        .limited_to("each from 1e-1000 to 1e1000 in size, and at least -1e15")
        .costly();
    const HAS_KERNEL: bool = true;

    fn plan(operands: &[Operand]) -> Result<Plan, Error> {
        let (x, y) = (operands[0], operands[1]);
        if x.is_zero() || y.is_zero() {
            let meets_other_pole = [x, y].iter().any(|&x| !x.is_zero() && is_pole(x));
            return Err(if meets_other_pole {
                Error::Domain
            } else {
                Error::Pole { negative: false }
            });
        }
        if !(is_within_limit(x) && is_within_limit(y)) {
            return Err(Error::SizeLimit);
        }
        let is_defined = |x: Operand, y: Operand| {
            !is_pole(x) || (!y.negative && y.fits_scale(0) && compare_magnitudes(y, x).is_le())
        };
        if !(is_defined(x, y) && is_defined(y, x)) {
            return Err(Error::Domain);
        }
        Ok(Plan::new(2 + smallness(x).max(smallness(y)), KERNEL_LOSS))
    }

    fn settle(operands: &[Operand], target: Target) -> Option<Settled> {
        let (x, y) = (operands[0], operands[1]);
        let (low, high) = if compare(x, y).is_le() { (x, y) } else { (y, x) };
        let sum = Decimal::sum(x, y);
        if is_pole(low) {
            // B(x, n) = (−1)ⁿ · B(n, 1 − x − n)
            let mirror = Decimal::sum(Operand::ONE, sum.operand().negated());
            return Some(
                Self::settle(&[high, mirror.operand()], target)?.negated_if(high.is_odd_integer()),
            );
        }
        settle::zero_if(is_pole(sum.operand()))
            .or_else(|| fraction(low, high))
            .or_else(|| fraction(high, low))
            // B(m, m) < 2⁻ᵐ, and it falls as an operand grows.
            .or_else(|| {
                settle::out_of_range(false, low.log2_lower(), target).filter(|_| !low.negative)
            })
    }

    #[inline(always)]
    fn enclose<E: Enclosure>(operands: &[E::Operand<'_>], precision: E::Precision) -> E {
        E::by_kernel(|x, bits| kernels::beta::beta(&x[0], &x[1], bits), operands, precision)
    }
}

impl Conventions for Beta {
    fn special(operands: &[Number]) -> Option<Special> {
        let (x, y) = (&operands[0], &operands[1]);
        let (low, high) = if rank(x) <= rank(y) { (x, y) } else { (y, x) };
        match (low.is_infinite(), high.is_infinite()) {
            _ if special::any_nan(operands) => None,
            (true, true) if low.is_negative() => Limit::Invalid.positive(),
            (_, true) if !high.is_negative() => at_plus_infinity(low.or_two()),
            (true, _) if !high.is_negative() && !high.is_zero() && high.or_two().fits_scale(0) => {
                Limit::Zero.signed(high.or_two().is_odd_integer())
            }
            (true, _) => Limit::Invalid.positive(),
            _ if x.is_zero() && y.is_zero() && x.is_negative() != y.is_negative() => {
                Limit::Invalid.positive()
            }
            _ if operands.iter().any(|x| !x.is_zero() && is_pole(x.or_two())) => None,
            _ => Limit::Pole.signed(operands.iter().find(|x| x.is_zero())?.is_negative()),
        }
    }
}

/// Orders the infinities and the finite numbers.
fn rank(x: &Number) -> i8 {
    i8::from(x.is_infinite()) * if x.is_negative() { -1 } else { 1 }
}

/// B(∞, y) is the limit of Γ(y) / xʸ.
fn at_plus_infinity(y: Operand) -> Option<Special> {
    if is_pole(y) {
        return Limit::Invalid.positive();
    }
    if !y.negative {
        return Limit::Zero.positive();
    }
    let within_two = crate::number::remainder(y, Operand::TWO).ok()?;
    Limit::Infinity.signed(!within_two.operand().is_below_minus_one())
}

fn is_within_limit(x: Operand) -> bool {
    !is_beyond(x, if x.negative { 15 } else { 1000 })
        && compare_magnitudes(x, Operand::new(false, &[1], -1000)).is_ge()
}

/// B(n, y) = (n − 1)! / (y · (y + 1) ⋯ (y + n − 1))
fn fraction(n: Operand, y: Operand) -> Option<Settled> {
    let (n, _) = settle::nearest_integer(n)
        .filter(|(n, offset)| (1..=MOST_FACTORS).contains(n) && offset.operand().is_zero())?;
    let (mut above, mut below) = (Decimal::from(Operand::ONE), Decimal::from(y));
    for k in 1..n as u64 {
        above.coefficient *= k;
        below = Decimal::product(
            below.operand(),
            Decimal::sum(y, Operand::new(false, &[k], 0)).operand(),
        );
    }
    Some(Settled::Quotient(above, below))
}
