//! Angles that come out in half turns or in degrees.

use crate::functions::prelude::*;

#[inline(always)]
pub fn of_radians<E: Enclosure>(angle: E, half_turn: u64, precision: E::Precision) -> E {
    match half_turn {
        1 => angle.over_pi(precision),
        _ => angle * E::constant(Constant::DegreesPerRadian, precision),
    }
}

/// An n with a radian below 2ⁿ⁻¹ units.
#[inline(always)]
pub const fn size(half_turn: u64) -> i128 {
    half_turn.ilog2() as i128
}

#[inline(always)]
pub fn larger(plan: Plan, half_turn: u64) -> Plan {
    Plan { size: plan.size + size(half_turn) as i64, ..plan }
}

/// So many eighths of a turn.
pub fn octants(count: u64, half_turn: u64) -> Decimal {
    let (coefficient, exponent) = match count * half_turn {
        quarters if quarters % 4 == 0 => (quarters / 4, 0),
        quarters if quarters % 2 == 0 => (5 * quarters / 2, -1),
        quarters => (25 * quarters, -2),
    };
    Decimal { negative: false, coefficient: coefficient.into(), exponent }
}

/// Whether the sine ±½ has an angle that is a decimal.
pub fn is_exact_half(x: Operand, half_turn: u64) -> bool {
    half_turn == 180 && crate::number::compare_magnitudes(x, Operand::HALF).is_eq()
}
