//! Jₙ(x) = (x/2)ⁿ · Σ (−x²/4)ᵏ / (k! · (n + k)!)

use super::order::{self, ANY};
use crate::functions::prelude::*;

pub struct FirstKind<const ORDER: u8>;
pub type J0 = FirstKind<0>;
pub type J1 = FirstKind<1>;
pub type Jn = FirstKind<ANY>;

impl<const ORDER: u8> Definition for FirstKind<ORDER> {
    const INFO: Info = match ORDER {
        0 => Info::new("j0", &["x"], "the Bessel function of the first kind and order 0"),
        1 => Info::new("j1", &["x"], "the Bessel function of the first kind and order 1"),
        _ => Info::new("jn", &["x", "n"], "the Bessel function of the first kind and order n")
            .defined_for("n an integer")
            .slow_at_times(),
    }
    .exact_at("x = 0")
    .limited_to(order::size_limit(ORDER))
    .costly();
    const HAS_KERNEL: bool = true;

    fn plan(operands: &[Operand]) -> Result<Plan, Error> {
        order::checked(ORDER, operands).map(|_| Plan::new(0, KERNEL_LOSS))
    }

    fn settle(operands: &[Operand], target: Target) -> Option<Settled> {
        let (x, n) = (operands[0], order::checked(ORDER, operands).ok()?);
        if n == 0 {
            return settle::near_one(x, false, target);
        }
        settle::zero_if(x.is_zero()).or_else(|| {
            Some(
                below_first_term(x.abs(), n.unsigned_abs(), target)?
                    .negated_if(n % 2 != 0 && x.negative != (n < 0)),
            )
        })
    }

    #[inline(always)]
    fn enclose<E: Enclosure>(operands: &[E::Operand<'_>], precision: E::Precision) -> E {
        E::by_kernel(
            |x, bits| kernels::bessel::first_kind(&x[0], order::of_inputs(ORDER, x), bits),
            operands,
            precision,
        )
    }
}

impl<const ORDER: u8> Conventions for FirstKind<ORDER> {
    fn special(operands: &[Number]) -> Option<Special> {
        match order::parity_and_sign(ORDER, operands) {
            _ if special::any_nan(operands) => None,
            None => Limit::Invalid.positive(),
            Some(_) => special::at_infinity(operands, Limit::Zero, Limit::Zero),
        }
    }

    fn zero_is_negative(operands: &[Number], _: Mode) -> bool {
        order::parity_and_sign(ORDER, operands)
            .is_some_and(|(is_odd, is_negative)| is_odd && is_negative != operands[0].is_negative())
    }
}

/// For a small x > 0, it is below (x/2)ⁿ / n! by less than x² times that.
fn below_first_term(x: Operand, n: u64, target: Target) -> Option<Settled> {
    // For a higher order that has an end only if it is longer than the digit limit.
    (n <= 256 && x.log2_upper() < -4).then_some(())?;
    let factorial: dashu_int::UBig = (1..=n).map(dashu_int::UBig::from).product();
    let (half, divisor) =
        (Decimal::product(x, Operand::HALF), Operand::new(false, factorial.as_words(), 0));
    settle::below_power(
        half.operand(),
        Operand::new(false, &[n], 0),
        divisor,
        2 * x.log2_upper(),
        target,
    )
}
