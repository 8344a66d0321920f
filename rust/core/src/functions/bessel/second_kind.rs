//! Yₙ(x), the solution of Bessel’s equation that has a pole at zero.

use super::order::{self, ANY};
use crate::functions::prelude::*;

pub struct SecondKind<const ORDER: u8>;
pub type Y0 = SecondKind<0>;
pub type Y1 = SecondKind<1>;
pub type Yn = SecondKind<ANY>;

impl<const ORDER: u8> Definition for SecondKind<ORDER> {
    const INFO: Info = match ORDER {
        0 => Info::new("y0", &["x"], "the Bessel function of the second kind and order 0")
            .defined_for("x > 0"),
        1 => Info::new("y1", &["x"], "the Bessel function of the second kind and order 1")
            .defined_for("x > 0"),
        _ => Info::new("yn", &["x", "n"], "the Bessel function of the second kind and order n")
            .defined_for("x > 0 and n an integer")
            .slow_at_times(),
    }
    .poles_at("x = 0")
    .limited_to(order::size_limit(ORDER))
    .costly();
    const HAS_KERNEL: bool = true;

    fn plan(operands: &[Operand]) -> Result<Plan, Error> {
        let x = operands[0];
        if x.negative && !x.is_zero() {
            return Err(Error::Domain);
        }
        let n = order::checked(ORDER, operands)?;
        if x.is_zero() {
            return Err(Error::Pole { negative: n >= 0 || n % 2 == 0 });
        }
        Ok(Plan::new(2 + i128::from(n.abs()) * i128::from(smallness(x)), KERNEL_LOSS))
    }

    fn settle(_: &[Operand], _: Target) -> Option<Settled> {
        None
    }

    #[inline(always)]
    fn enclose<E: Enclosure>(operands: &[E::Operand<'_>], precision: E::Precision) -> E {
        E::by_kernel(
            |x, bits| kernels::bessel::second_kind(&x[0], order::of_inputs(ORDER, x), bits),
            operands,
            precision,
        )
    }
}

impl<const ORDER: u8> Conventions for SecondKind<ORDER> {
    fn special(operands: &[Number]) -> Option<Special> {
        match order::parity_and_sign(ORDER, operands) {
            _ if special::any_nan(operands) => None,
            None => Limit::Invalid.positive(),
            Some(_) => special::at_infinity(operands, Limit::Invalid, Limit::Zero),
        }
    }
}
