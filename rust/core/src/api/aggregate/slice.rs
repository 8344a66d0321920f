//! Consecutive rows of a column, as the data of a statistic.

use std::ops::Range;

use crate::aggregates::statistics::{Neighbours, Rows};
use crate::api::column::{Block, Column};
use crate::number::{Decimal, Fraction, Operand, Value};
use crate::stages::lanes::{BLOCK, set_bits};
use crate::support::{Error, interrupt};

const BLOCKS_BETWEEN_POLLS: usize = 64;

#[derive(Clone, Copy)]
pub struct Slice<'a> {
    pub(super) column: &'a Column<'a>,
    pub(super) start: usize,
    pub(super) length: usize,
}

impl<'a> Slice<'a> {
    pub fn new(column: &'a Column<'a>, rows: Range<usize>) -> Self {
        Self { column, start: rows.start, length: rows.len() }
    }

    /// Passes each block with the index of its first row.
    #[inline(always)]
    pub(super) fn each_block(
        &self,
        rows: Range<usize>,
        mut visit: impl FnMut(usize, Block),
    ) -> Result<(), Error> {
        let mut staging = [[0; 16]; BLOCK];
        for (index, first) in rows.clone().step_by(BLOCK).enumerate() {
            if index % BLOCKS_BETWEEN_POLLS == BLOCKS_BETWEEN_POLLS - 1 {
                interrupt::check()?;
            }
            visit(
                first,
                self.column.block(self.start + first, BLOCK.min(rows.end - first), &mut staging),
            );
        }
        Ok(())
    }

    /// The raw values of the rows that are not null, if `T` holds them all.
    fn raw_values<T: TryFrom<i128>>(&self) -> Result<Option<Vec<T>>, Error> {
        let mut raws = Some(Vec::with_capacity(self.length));
        self.each_block(0..self.length, |_, block| {
            let Some(so_far) = &mut raws else { return };
            let expected = so_far.len() + block.valid.count_ones() as usize;
            let short = set_bits(block.valid & !block.too_long);
            so_far
                .extend(short.map_while(|i| T::try_from(i128::from_le_bytes(block.raws[i])).ok()));
            raws.take_if(|so_far| so_far.len() < expected);
        })?;
        Ok(raws)
    }

    fn neighbours_among<T: Ord + Copy + Into<i128>>(
        &self,
        mut raws: Vec<T>,
        choose: &mut dyn FnMut(usize) -> usize,
    ) -> Option<Neighbours> {
        let (rank, exponent) =
            ((!raws.is_empty()).then(|| choose(raws.len()))?, -self.column.scale);
        let value = |raw: T| Decimal::from(Operand::of_raw(raw.into(), exponent, &mut [0; 2]));
        let values =
            Neighbours::select(&mut raws, rank, T::cmp).map(|raw| Fraction::from(value(raw)));
        Some(Neighbours { values, least_exponent: exponent })
    }
}

impl Rows for Slice<'_> {
    fn length(&self) -> usize {
        self.length
    }

    fn scan(&self, rows: Range<usize>, visit: &mut dyn FnMut(usize, Value)) -> Result<(), Error> {
        let (mut short, mut long) = ([0; 2], [0; 4]);
        self.each_block(rows, |first, block| {
            for i in set_bits(block.valid) {
                let x = match block.too_long >> i & 1 {
                    0 => Operand::of_raw(
                        i128::from_le_bytes(block.raws[i]),
                        -self.column.scale,
                        &mut short,
                    ),
                    _ => self
                        .column
                        .value(self.start + first + i, &mut long)
                        .expect("it is not null"),
                };
                visit(first + i, x.into());
            }
        })
    }

    fn neighbours(
        &self,
        choose: &mut dyn FnMut(usize) -> usize,
    ) -> Result<Option<Neighbours>, Error> {
        if let Some(raws) = self.raw_values::<i64>()? {
            return Ok(self.neighbours_among(raws, choose));
        }
        match self.raw_values::<i128>()? {
            Some(raws) => Ok(self.neighbours_among(raws, choose)),
            None => Neighbours::of_any(self, choose),
        }
    }
}
