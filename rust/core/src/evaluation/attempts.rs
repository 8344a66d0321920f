//! One enclosure of a function in the Limbs or the Wide stage, and its rounding.

use crate::definition::Definition;
use crate::number::{Operand, Short};
use crate::rounding::{DoubleWord, Mode, Rounded, Split, Stage, Target};
use crate::stages::limbs::{Approx, with_limbs};
use crate::stages::wide::{MAX_WIDE_LIMBS, Wide, with_capacity};
use crate::support::Error;

/// The next step is passed in, so that a result is written once, where the caller wants it.
#[inline(always)]
pub(super) fn attempt<F: Definition>(
    limbs: usize,
    x: &[Operand],
    target: Target,
    mode: Mode,
    if_undecided: &dyn Fn() -> Result<Rounded, Error>,
) -> Result<Rounded, Error> {
    if limbs > F::MOST_LIMBS {
        return attempt_wide::<F>(limbs, x, target, mode).map_or_else(if_undecided, Ok);
    }
    with_limbs!(limbs, N => round_limbs(&enclose_in_limbs::<F, N>(x), target, mode, if_undecided))
}

/// The same, compiled once for all but a first attempt.
#[inline(never)]
pub fn attempt_again<F: Definition>(
    limbs: usize,
    x: &[Operand],
    target: Target,
    mode: Mode,
    if_undecided: &dyn Fn() -> Result<Rounded, Error>,
) -> Result<Rounded, Error> {
    attempt::<F>(limbs, x, target, mode, if_undecided)
}

#[inline(always)]
pub fn round_limbs<const N: usize>(
    value: &Approx<N>,
    target: Target,
    mode: Mode,
    if_undecided: &dyn Fn() -> Result<Rounded, Error>,
) -> Result<Rounded, Error> {
    match target.digits {
        None => round_to_places(value, target.scale, mode, if_undecided),
        Some(_) => round_to_digits(value, target, mode, if_undecided),
    }
}

/// Compiled once, so that tests probe the very code that computes results.
#[inline(never)]
pub fn enclose_in_limbs<F: Definition, const N: usize>(x: &[Operand]) -> Approx<N> {
    F::enclose(x, ())
}

#[inline(never)]
fn round_to_places<const N: usize>(
    value: &Approx<N>,
    scale: i64,
    mode: Mode,
    if_undecided: &dyn Fn() -> Result<Rounded, Error>,
) -> Result<Rounded, Error> {
    match value.split(scale) {
        Some(split) => Ok(split.round(mode, Stage::Limbs(N as u8))),
        None => if_undecided(),
    }
}

/// The scale suits the midpoint. The power of ten below that is a boundary, so an enclosure that
/// decides the result does not reach it.
#[inline(never)]
fn round_to_digits<const N: usize>(
    value: &Approx<N>,
    target: Target,
    mode: Mode,
    if_undecided: &dyn Fn() -> Result<Rounded, Error>,
) -> Result<Rounded, Error> {
    let Some(split) = value.split(target.scale_for(i128::from(value.exponent) - 1)) else {
        return if_undecided();
    };
    let (Split { scale, negative, whole, remainder }, stage) = (split, Stage::Limbs(N as u8));
    if N <= 2 {
        let whole = DoubleWord([whole.0[0], whole.0.get(1).copied().unwrap_or(0)]);
        let split = Split { scale, negative, whole, remainder };
        if let Some(surplus) = target.digits.and_then(|digits| split.surplus(digits)) {
            return Ok(split.round_without(surplus, mode, stage));
        }
    }
    Ok(Split::<Short>::from(Split { scale, negative, whole, remainder })
        .round_to(target, mode, stage))
}

#[inline(never)]
pub fn attempt_wide<F: Definition>(
    limbs: usize,
    x: &[Operand],
    target: Target,
    mode: Mode,
) -> Option<Rounded> {
    (limbs <= MAX_WIDE_LIMBS).then_some(())?;
    let mut store = [Operand::ZERO; 3];
    let (x, decades) = without_decades(F::ROOT_ORDER, x, &mut store);
    with_capacity!(limbs, C => round_wide(enclose_wide::<F, C>(x, limbs), decades, target, mode))
}

/// Operands whose result is 10^n times too small, and n. Taking the exponent out of a root makes its
/// operand an integer, and saves a long product or quotient.
#[inline(always)]
pub(super) fn without_decades<'a, 's>(
    order: Option<i64>,
    x: &'s [Operand<'a>],
    store: &'s mut [Operand<'a>; 3],
) -> (&'s [Operand<'a>], i64) {
    let Some(order) = order else { return (x, 0) };
    let decades = x[0].exponent.div_euclid(order);
    for (shifted, x) in store.iter_mut().zip(x) {
        *shifted = Operand { exponent: x.exponent - order * decades, ..*x };
    }
    (&store[..x.len()], decades)
}

#[inline(never)]
pub fn enclose_wide<F: Definition, const C: usize>(x: &[Operand], limbs: usize) -> Wide<C> {
    F::enclose(x, limbs)
}

/// Rounds `value` · 10^`decades`.
#[inline(never)]
fn round_wide<const C: usize>(
    value: Wide<C>,
    decades: i64,
    target: Target,
    mode: Mode,
) -> Option<Rounded> {
    let stage = Stage::Wide(value.precision as u8);
    let scale = Target { scale: target.scale + decades, ..target }
        .scale_for(i128::from(value.exponent) - 1);
    Some(Split { scale: scale - decades, ..value.split(scale)? }.round_to(target, mode, stage))
}
