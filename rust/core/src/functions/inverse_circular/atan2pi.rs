//! The angle of the point (x, y), in half turns or in degrees. It is rational only on the axes and the
//! diagonals.

use std::cmp::Ordering;

use super::atan2::Atan2;
use super::units;
use crate::functions::prelude::*;
use crate::number::compare_magnitudes;

/// Half a turn is 1 or 180.
pub struct Angle<const HALF_TURN: u64>;
pub type Atan2pi = Angle<1>;
pub type Atan2d = Angle<180>;

impl<const HALF_TURN: u64> Definition for Angle<HALF_TURN> {
    const INFO: Info = match HALF_TURN {
        1 => Info::new(
            "atan2pi",
            &["y", "x"],
            "the angle of the point (x, y), in half turns from -1 to 1",
        )
        .exact_at("the axes and the diagonals"),
        _ => Info::new(
            "atan2d",
            &["y", "x"],
            "the angle of the point (x, y), in degrees from -180 to 180",
        )
        .exact_at("the axes and the diagonals"),
    };

    #[inline(always)]
    fn plan(_: &[Operand]) -> Result<Plan, Error> {
        Ok(Plan::new(units::size(HALF_TURN), 2))
    }

    #[inline(always)]
    fn cancellation(operands: &[Operand]) -> i64 {
        Atan2::cancellation(operands)
    }

    fn settle(operands: &[Operand], target: Target) -> Option<Settled> {
        let (y, x) = (operands[0], operands[1]);
        Some(settle_upper_half(y.abs(), x, HALF_TURN, target)?.negated_if(y.negative))
    }

    #[inline(always)]
    fn enclose<E: Enclosure>(operands: &[E::Operand<'_>], precision: E::Precision) -> E {
        units::of_radians(Atan2::enclose::<E>(operands, precision), HALF_TURN, precision)
    }
}

impl<const HALF_TURN: u64> Conventions for Angle<HALF_TURN> {
    fn special(operands: &[Number]) -> Option<Special> {
        let special = Atan2::special(operands)?;
        match special.limit {
            Limit::Octants(count) => {
                Limit::Quarters(u16::from(count) * HALF_TURN as u16).signed(special.negative)
            }
            _ => Some(special),
        }
    }
}

fn settle_upper_half(y: Operand, x: Operand, half_turn: u64, target: Target) -> Option<Settled> {
    let octants = |count| units::octants(count, half_turn);
    let axis = octants(if x.negative { 4 } else { 0 });
    // The angle from an axis is below the shorter leg over the longer. Each estimate is within
    // 1.25, so that is below 2^distance.
    let distance = 3 + units::size(half_turn) - (y.log2_estimate() - x.log2_estimate()).abs();
    match compare_magnitudes(y, x) {
        _ if y.is_zero() => Some(Settled::Exact(axis)),
        _ if x.is_zero() => Some(Settled::Exact(octants(2))),
        Ordering::Equal => Some(Settled::Exact(octants(if x.negative { 3 } else { 1 }))),
        Ordering::Less => settle::within(axis.operand(), !x.negative, distance, target),
        Ordering::Greater => settle::within(octants(2).operand(), x.negative, distance, target),
    }
}
