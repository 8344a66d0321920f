//! The constants, as mantissas and exponents.

use super::Approx;
use super::table::{ENTRY_ULPS, Table};
use crate::balls::Ball;
use crate::enclosure::{Constant, Enclosure};

/// In the order of the enum, each with the exponent that puts its mantissa in [1/2, 1).
const CONSTANTS: [(Constant, i32); 9] = [
    (Constant::Pi, 2),
    (Constant::E, 2),
    (Constant::Ln2, 0),
    (Constant::Ln10, 2),
    (Constant::Log2E, 1),
    (Constant::Log10E, -1),
    (Constant::TwoOverPi, 0),
    (Constant::DegreesPerRadian, 6),
    (Constant::RadiansPerDegree, -5),
];

static MANTISSAS: Table = Table::new(|bits| {
    CONSTANTS.map(|(constant, exponent)| Ball::constant(constant, bits).scaled(-exponent)).into()
});

#[inline(always)]
pub fn get<const N: usize>(constant: Constant) -> Approx<N> {
    let (listed, exponent) = CONSTANTS[constant as usize];
    let mantissa = MANTISSAS.get().at(constant as usize);
    debug_assert!(listed == constant && mantissa.is_normalised());
    Approx { mantissa, exponent: exponent.into(), radius: ENTRY_ULPS, negative: false }
}
