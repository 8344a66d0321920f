//! The quantile by linear interpolation, at the position q · (n − 1) among the sorted values.

use super::rows::{Neighbours, Rows};
use crate::aggregates::Refusal;
use crate::aggregates::quotient::{self, Expression, Field};
use crate::evaluation::Function;
use crate::functions::arithmetic::operations::MulDiv;
use crate::number::{Operand, Value};
use crate::rounding::{Mode, Rounded, Target};

struct Interpolation<'a> {
    q: Value<'a>,
    last: u64,
    rank: u64,
    ends: [Value<'a>; 2],
}

impl Expression for Interpolation<'_> {
    fn value<F: Field>(&self, _: usize) -> Option<F> {
        let position = F::of_value(self.q)?.times(&F::of_count(self.last)?)?;
        let (low, high) = (F::of_value(self.ends[0])?, F::of_value(self.ends[1])?);
        low.plus(&position.minus(&F::of_count(self.rank)?)?.times(&high.minus(&low)?)?)
    }
}

/// The result, and the least exponent of a row. q is from 0 to 1.
pub fn round(
    rows: &dyn Rows,
    q: Value,
    target: Target,
    mode: Mode,
) -> Result<(Rounded, i64), Refusal> {
    let (mut last, mut rank) = (0, 0);
    let neighbours = rows.neighbours(&mut |count| {
        last = count as u64 - 1;
        let mut store = [0; 2];
        let operands = [q.numerator, Operand::of_raw(last.into(), 0, &mut store), q.divisor()];
        let floor = MulDiv::evaluate(&operands, Target::fixed(0, 128), Mode::Floor);
        rank = floor.expect("a position is in range").raw().limbs.first().copied().unwrap_or(0);
        rank as usize
    })?;
    let Neighbours { values, least_exponent } =
        neighbours.ok_or(Refusal::TooFewRows { needed: 1, found: 0 })?;
    let ends = [values[0].value(), values[1].value()];
    Ok((quotient::round(&Interpolation { q, last, rank, ends }, target, mode)?, least_exponent))
}
