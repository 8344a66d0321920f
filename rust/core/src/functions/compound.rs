//! (1 + x)ⁿ = e^(n · ln(1 + x))

use std::f64::consts::LOG2_E;

use super::prelude::*;
use crate::exact::Factored;
use crate::lanes::{Lanes, Rows};

pub struct Compound;

impl Formula for Compound {
    const INFO: Info =
        Info::new("compound", &["x", "n"], "(1 + x)**n").defined_for("x >= -1 and n an integer");

    #[inline(always)]
    fn plan(operands: &[Operand]) -> Result<Plan, Error> {
        let (x, n) = (operands[0], operands[1]);
        if x.is_below_minus_one() || !n.fits_scale(0) {
            return Err(Error::Domain);
        }
        if n.negative && x.negated().is_one() {
            return Err(Error::Pole { negative: false });
        }
        if n.is_zero() || x.is_zero() {
            return Ok(Plan::new(0, 0));
        }
        let (rate, order) = (estimate(x), n.size() + x.size().min(0));
        let twos = match rate {
            -0.5..0.5 => rate / (1.0 + rate / 2.0) * LOG2_E,
            -1.0..1e200 => log2_of(1.0 + rate),
            _ => estimate_log2(x),
        };
        // The logarithm's error is multiplied by n.
        let plan = Plan::new((estimate(n) * twos) as i64, order + i128::from(binade(twos).max(1)));
        Ok(plan.with_absolute_loss(n.size() - order.max(0)))
    }

    fn settle(operands: &[Operand], target: Target) -> Option<Settled> {
        let (x, n) = (operands[0], operands[1]);
        if n.is_zero() || x.is_zero() {
            return settle::exactly(Operand::ONE);
        }
        if x.negated().is_one() {
            return settle::exactly(Operand::ZERO);
        }
        let ((least, most), grows) = (size_of_logarithm(x), x.negative == n.negative);
        // |eᵗ − 1| < 2 · |t| for |t| < 1.
        settle::beside(Operand::ONE, grows, n.size() + 2 + most + 1, target)
            .or_else(|| settle::out_of_range(grows, n.size() - 2 + least, target))
            .or_else(|| beside_power(x, n, target))
            .or_else(|| exact_power(x, n, target))
    }

    #[inline(always)]
    fn equals(operands: &[Factor], candidate: Factor) -> bool {
        let (x, n) = (operands[0], operands[1]);
        let whole = n.is_zero() || n.ratio().is_some_and(|(_, denominator)| denominator == 1);
        whole
            && x.plus_one()
                .is_some_and(|base| !base.negative && identities::is_power(base, n, candidate))
    }

    #[inline(always)]
    fn enclose<E: Enclosure>(operands: &[E::Operand<'_>], precision: E::Precision) -> E {
        let (x, n) = (operands[0], operands[1]);
        (E::decimal(n, precision) * E::decimal(x, precision).ln1p(precision)).exp()
    }

    fn enclose_rows<const N: usize>(operands: &[Rows]) -> Lanes<N> {
        let n = operands[1];
        Self::enclose::<Lanes<N>>(operands, ()).except(n.is_odd(!0).void)
    }
}

impl Conventions for Compound {
    fn special(operands: &[Number]) -> Option<Special> {
        let (x, n) = (&operands[0], &operands[1]);
        if special::any_nan(operands) {
            // The result is 1 whatever a quiet NaN stands for.
            return Limit::One
                .positive()
                .filter(|_| n.is_zero() && !special::any_signalling(operands));
        }
        let limit = match n.finite() {
            Some(_) if !x.is_infinite() => return None,
            Some(n) if x.is_negative() || !n.fits_scale(0) => Limit::Invalid,
            Some(n) if n.is_zero() => Limit::One,
            Some(n) if n.negative => Limit::Zero,
            Some(_) => Limit::Infinity,
            None => Limit::Invalid,
        };
        limit.positive()
    }
}

/// (least, most) with 2^least < |ln(1 + x)| < 2^most.
fn size_of_logarithm(x: Operand) -> (i128, i128) {
    match x.size() {
        // It is between x / (1 + x) and x.
        ..=-3 => (x.size() - 3, x.size() + 3),
        -2..=8 => settle::size_of_logarithm(Decimal::sum(Operand::ONE, x).operand()),
        // It is from 1 to 1.01 times ln x.
        _ => {
            let (least, most) = settle::size_of_logarithm(x);
            (least, most + 1)
        }
    }
}

/// For x > 4 · |n|, the result is within 2 · |n| / x of xⁿ, relatively.
fn beside_power(x: Operand, n: Operand, target: Target) -> Option<Settled> {
    let share = Some(n.size() - x.size() + 5).filter(|&share| share < 0)?;
    let power = Factored::new(x).power(n, target)?;
    settle::within(power.operand(), !n.negative, power.operand().size() + 2 + share, target)
}

fn exact_power(x: Operand, n: Operand, target: Target) -> Option<Settled> {
    // 1 + x has more digits than this, and its power more than 1.4 · |n| bits for each.
    let gap = x.exponent.unsigned_abs() as f64 - x.bit_length() as f64;
    (gap * estimate(n).abs() <= target.boundary_bits() as f64).then_some(())?;
    let base = Factored::new(Decimal::sum(Operand::ONE, x).operand());
    // A reciprocal with no end is no boundary, but may be a long way down a run of 9s.
    let reciprocal = || Some(Settled::Quotient(Operand::ONE.into(), base.power(n.abs(), target)?));
    base.power(n, target).map(Settled::Exact).or_else(|| n.negative.then(reciprocal)?)
}
