//! Functions as values.

use super::Function;
use crate::definition::Info;
use crate::number::identities::Factor;
use crate::number::special::Special;
use crate::number::{MOST_OPERANDS, Number, Operand};
use crate::rounding::{Mode, Rounded, Target};
use crate::stages::lanes::{BLOCK, Lanes, Monomial, Raw, Rows, rows_where};
use crate::support::Error;

/// A function with its type erased, for callers that are compiled once for all.
#[derive(Debug)]
pub struct Erased {
    pub info: Info,
    pub evaluate: fn(&[Operand], Target, Mode) -> Result<Rounded, Error>,
    pub(crate) special: fn(&[Number]) -> Option<Special>,
    pub(crate) zero_is_negative: fn(&[Number], Mode) -> bool,
    pub(crate) ideal_exponent: fn(&[Number]) -> Option<i64>,
    pub(crate) exact_units: fn(&[Operand], i64) -> Option<i128>,
    pub(crate) enclose_single: fn(&[Rows]) -> Lanes<1>,
    pub(crate) enclose_paired: fn(&[Rows]) -> Lanes<2>,
    pub(crate) enclose_tripled: fn(&[Rows]) -> Lanes<3>,
    pub(crate) monomial: fn(&[Rows]) -> Option<Monomial>,
    pub(crate) undefined_rows: fn(&[Rows], u64) -> u64,
    pub(crate) equal_rows: fn(&[Rows], u64, &[Raw; BLOCK], i64) -> u64,
    pub(crate) last_place: fn(&[i64]) -> Option<i64>,
}

impl Erased {
    pub const fn of<F: Function>() -> Self {
        Self {
            info: F::INFO,
            evaluate: evaluate::<F>,
            special: F::special,
            zero_is_negative: F::zero_is_negative,
            ideal_exponent: F::ideal_exponent,
            exact_units: F::exact_units,
            enclose_single: F::enclose_rows,
            enclose_paired: F::enclose_rows,
            enclose_tripled: F::enclose_rows,
            monomial: F::monomial,
            undefined_rows: undefined_rows::<F>,
            equal_rows: equal_rows::<F>,
            last_place: F::last_place,
        }
    }
}

/// A pointer to an inlined function would give each user a copy of it.
#[inline(never)]
fn evaluate<F: Function>(
    operands: &[Operand],
    target: Target,
    mode: Mode,
) -> Result<Rounded, Error> {
    F::evaluate(operands, target, mode)
}

/// Those of the `rows` that are outside the domain.
fn undefined_rows<F: Function>(operands: &[Rows], rows: u64) -> u64 {
    let operands = &operands[..F::INFO.operands.len()];
    rows_where(rows, |row| !Rows::with_operands(operands, row, F::is_defined))
}

/// Those of the `rows` whose result is proved to be their candidate times 10^`exponent`.
fn equal_rows<F: Function>(
    operands: &[Rows],
    rows: u64,
    candidates: &[Raw; BLOCK],
    exponent: i64,
) -> u64 {
    rows_proved(F::equals, &operands[..F::INFO.operands.len()], rows, candidates, exponent)
}

#[inline(never)]
fn rows_proved(
    equals: fn(&[Factor], Factor) -> bool,
    operands: &[Rows],
    rows: u64,
    candidates: &[Raw; BLOCK],
    exponent: i64,
) -> u64 {
    rows_where(rows, |row| {
        let mut factors = [Factor::ONE; MOST_OPERANDS];
        for (factor, operand) in factors.iter_mut().zip(operands) {
            let Some(short) = operand.factor(row) else { return false };
            *factor = short;
        }
        equals(&factors, Factor::of_raw(i128::from_le_bytes(candidates[row]), exponent))
    })
}
