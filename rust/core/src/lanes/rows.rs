//! A block of exact operands, and the way from it into the lanes.

use super::prelude::*;
use super::register::{Pass, Raw, dispatch};
use super::tables::pair_of;
use crate::Operand;
use crate::enclosure::Exact;

/// The scales that the lanes take, for operands and results.
pub const SCALES: std::ops::RangeInclusive<i64> = -38..=76;

/// Relative, in units of ε: the power of ten and the product, and for a raw value that is longer
/// than a double, two sums more.
const READ_ERROR: (f64, f64) = (2.0, 4.0);

/// 10^`exponent`, which is NaN beyond the lanes' range.
#[derive(Clone, Copy)]
pub struct PowerOfTen {
    pub exponent: i64,
    pub(super) value: Pair,
}

impl PowerOfTen {
    pub fn new(exponent: i64) -> Self {
        Self { exponent, value: pair_of(Operand { exponent, ..Operand::ONE }) }
    }
}

/// An operand that is the same in every row.
#[derive(Clone, Copy)]
pub struct Scalar<'a> {
    pub exact: Operand<'a>,
    value: Pair,
    /// Whether it is odd, if it is an integer.
    parity: Option<bool>,
}

impl<'a> Scalar<'a> {
    pub fn new(exact: Operand<'a>) -> Self {
        Self { exact, value: pair_of(exact), parity: parity(exact) }
    }
}

fn parity(x: Operand) -> Option<bool> {
    x.fits_scale(0).then(|| x.is_odd_integer())
}

#[derive(Clone, Copy)]
enum Values<'a> {
    Scalar(&'a Scalar<'a>),
    /// Raw values, and what one of them is worth.
    Column(&'a [Raw; BLOCK], &'a PowerOfTen),
}

#[derive(Clone, Copy)]
pub struct Rows<'a> {
    values: Values<'a>,
    /// Applied in this order.
    absolute: bool,
    negated: bool,
}

/// A bit for each row.
#[derive(Clone, Copy)]
pub struct Flags {
    pub set: u64,
    /// Where the question has no answer.
    pub void: u64,
}

impl<'a> Rows<'a> {
    pub fn scalar(scalar: &'a Scalar<'a>) -> Self {
        Self { values: Values::Scalar(scalar), absolute: false, negated: false }
    }

    pub fn column(raws: &'a [Raw; BLOCK], unit: &'a PowerOfTen) -> Self {
        Self { values: Values::Column(raws, unit), absolute: false, negated: false }
    }
}

impl Exact for Rows<'_> {
    type Flag = Flags;

    fn abs(self) -> Self {
        Self { absolute: true, negated: false, ..self }
    }

    fn negated(self) -> Self {
        Self { negated: !self.negated, ..self }
    }

    fn is_negative(self) -> Flags {
        let (negative, positive) = match self.values {
            Values::Scalar(x) if x.exact.is_zero() => (0, 0),
            Values::Scalar(x) => {
                if x.exact.negative {
                    (!0, 0)
                } else {
                    (0, !0)
                }
            }
            Values::Column(raws, _) => dispatch(Signs(raws)),
        };
        let set = match (self.absolute, self.negated) {
            (false, false) => negative,
            (false, true) => positive,
            (true, false) => 0,
            (true, true) => negative | positive,
        };
        Flags { set, void: 0 }
    }

    fn power_is_negative(self, exponent: Self) -> Flags {
        let mut flags = Flags { set: 0, void: 0 };
        let mut mark = |rows: u64, parity: Option<bool>| match parity {
            Some(odd) => flags.set |= if odd { rows } else { 0 },
            None => flags.void |= rows,
        };
        let negative = self.is_negative().set;
        match exponent.values {
            Values::Scalar(y) => mark(negative, y.parity),
            Values::Column(raws, unit) => set_bits(negative).for_each(|row| {
                let raw = i128::from_le_bytes(raws[row]);
                mark(1 << row, parity(Operand::of_raw(raw, unit.exponent, &mut [0; 2])));
            }),
        }
        flags
    }

    fn is_unit(self) -> bool {
        false
    }
}

/// The positions of the bits that are set, from the lowest.
#[inline(always)]
pub fn set_bits(mut bits: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = (bits != 0).then(|| bits.trailing_zeros() as usize % BLOCK)?;
        bits &= bits - 1;
        Some(lowest)
    })
}

impl<const N: usize> Lanes<N> {
    #[inline(always)]
    pub fn of(rows: Rows) -> Self {
        match rows.values {
            Values::Scalar(&Scalar { value: Pair(hi, lo), exact, .. }) => {
                let flip = (rows.absolute && exact.negative) != rows.negated;
                Self::filled(if flip { Pair(-hi, -lo) } else { Pair(hi, lo) })
            }
            Values::Column(raws, unit) => {
                dispatch(Read(raws, unit.value, rows.absolute, rows.negated))
            }
        }
    }
}

/// 128-bit integers as the exact sum of three doubles, from the largest.
#[inline(always)]
fn pieces<R: Register>(raws: &[Raw]) -> [Vector<R>; 3] {
    // Below the exponent of 2^(52 + k), a field of 44 bits counts multiples of 2^k.
    const BASES: [f64; 3] = [two_to_the(52 + 88), two_to_the(52 + 44), two_to_the(52)];
    let ((low, high), field) = (Vector::load_words(raws), Vector::word((1 << 44) - 1));
    [
        // Flipping the sign bit adds 2^127.
        (-high >> 24 | BASES[0]) - (BASES[0] + two_to_the(127)),
        ((low >> 44 | high << 20) & field | BASES[1]) - BASES[1],
        (low & field | BASES[2]) - BASES[2],
    ]
}

struct Read<'a, const N: usize>(&'a [Raw; BLOCK], Pair, bool, bool);

impl<const N: usize> Pass for Read<'_, N> {
    type Output = Lanes<N>;

    #[inline(always)]
    fn run<R: Register>(self) -> Lanes<N> {
        let Self(raws, unit, absolute, negated) = self;
        let dropped_sign = if absolute { -0.0 } else { 0.0 };
        let unit = Real::constant(if negated { Pair(-unit.0, -unit.1) } else { unit });
        let mut lanes = Lanes { midpoint: [[0.0; BLOCK]; N], radius: [0.0; BLOCK] };
        for_each_vector!(row, R, {
            let [top, middle, bottom] = pieces::<R>(&raws[row..]);
            let upper = Real::<R, N>::ordered_sum(top, middle);
            let raw = Real::ordered_sum(upper.hi, if N == 1 { bottom } else { upper.lo + bottom });
            let value = raw.flipped(raw.hi & dropped_sign) * unit;
            let (short, long) = (READ_ERROR.0 * unit_error(N), READ_ERROR.1 * unit_error(N));
            let error = if N == 1 {
                raw.hi.abs().if_less(two_to_the(53), short, long)
            } else {
                short.into()
            };
            lanes.set(row, Lane { value, radius: value.hi.abs().mul_add(error, LEAST_RADIUS) });
        });
        lanes
    }
}

/// Which rows are negative, and which positive.
struct Signs<'a>(&'a [Raw; BLOCK]);

impl Pass for Signs<'_> {
    type Output = (u64, u64);

    #[inline(always)]
    fn run<R: Register>(self) -> (u64, u64) {
        let (mut negative, mut nonzero) = (0, 0);
        for_each_vector!(row, R, {
            let (low, high) = Vector::<R>::load_words(&self.0[row..]);
            // A word or its negative has the top bit, unless it is zero.
            let any = (low | high) | Vector::word(0).sub_words(low | high);
            negative |= (high.sign() | 1.0).less_bits(0.0) << row;
            nonzero |= (any.sign() | 1.0).less_bits(0.0) << row;
        });
        (negative, nonzero & !negative)
    }
}
