//! Gathers short rows of any exponents into small columns, so that they are summed in words.

use super::Slice;
use super::power_sums::Scratch;
use crate::aggregates::statistics::{Moment, Moments};
use crate::api::column::{Chunk, Column, Integer, Values};
use crate::number::{DOUBLE_WORD_POWERS, Operand, Value};
use crate::stages::lanes::Raw;

const ROWS: usize = 512;

/// A coefficient and its exponent.
pub type ShortRow = (i128, i64);

/// For `N` columns.
pub struct Batch<const N: usize> {
    moments: Moments,
    scratch: Scratch,
    raws: [Vec<Raw>; N],
    /// Those of the raw values: the least of any row so far.
    exponents: [i64; N],
}

impl<const N: usize> Batch<N> {
    pub fn new(moment: Moment) -> Self {
        let raws = [(); N].map(|()| Vec::new());
        Self {
            moments: Moments::new(moment),
            scratch: Scratch::new(),
            raws,
            exponents: [i64::MAX; N],
        }
    }

    pub fn add(&mut self, row: [Value; N]) {
        self.moments.add(row[0], row[N - 1]);
    }

    #[inline(always)]
    pub fn add_short(&mut self, row: [ShortRow; N]) {
        if (0..N).all(|side| row[side].1 == self.exponents[side]) {
            self.push(row.map(|(raw, _)| raw));
        } else {
            self.add_unaligned(row);
        }
    }

    #[inline(always)]
    fn push(&mut self, row: [i128; N]) {
        self.raws.iter_mut().zip(row).for_each(|(raws, raw)| raws.push(raw.to_le_bytes()));
        if self.raws[0].len() == ROWS {
            self.flush();
        }
    }

    fn add_unaligned(&mut self, row: [ShortRow; N]) {
        if (0..N).any(|side| row[side].1 < self.exponents[side]) {
            self.flush();
            self.exponents = std::array::from_fn(|side| row[side].1.min(self.exponents[side]));
        }
        let aligned = |side: usize| {
            let power = DOUBLE_WORD_POWERS.get((row[side].1 - self.exponents[side]) as usize)?;
            row[side].0.checked_mul(*power as i128)
        };
        let raws: [_; N] = std::array::from_fn(aligned);
        if raws.iter().all(Option::is_some) {
            return self.push(raws.map(Option::unwrap_or_default));
        }
        let (mut stores, [x, y]) = (([0; 2], [0; 2]), [row[0], row[N - 1]]);
        let x = Operand::of_raw(x.0, x.1, &mut stores.0);
        self.moments.add(x.into(), Operand::of_raw(y.0, y.1, &mut stores.1).into());
    }

    fn flush(&mut self) {
        let rows = self.raws[0].len();
        if rows == 0 {
            return;
        }
        let columns: [_; N] = std::array::from_fn(|side| {
            let values = Values::Contiguous(self.raws[side].as_flattened());
            let chunk = Chunk { rows, values, validity: None };
            Column::new(Integer { bytes: 16, signed: true }, -self.exponents[side], [chunk])
        });
        let slices = columns.each_ref().map(|column| Slice::new(column, 0..rows));
        self.scratch.accumulate(&mut self.moments, &slices, 0..rows);
        drop(columns);
        self.raws.iter_mut().for_each(Vec::clear);
    }

    pub fn finish(mut self) -> Moments {
        self.flush();
        self.moments
    }
}
