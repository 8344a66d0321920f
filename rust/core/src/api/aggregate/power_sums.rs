//! The exact sums of raw values, of their squares and of their products, in a few words each.

use std::num::NonZero;
use std::ops::Range;

use dashu_int::IBig;

use super::Slice;
use crate::aggregates::statistics::{Moment, Moments, PowerSum};
use crate::api::column::Block;
use crate::formula::Ratio;
use crate::number::Term;
use crate::rounding::{Mode, Target};
use crate::stages::lanes::{BLOCK, Raw, set_bits};
use crate::support::threads::{self, TASK_ROWS};

/// `low` + `high` · 2^128, which holds the sum of 2^63 products of two words.
#[derive(Clone, Copy, Default)]
struct TripleWord {
    low: u128,
    high: i64,
}

impl TripleWord {
    #[inline(always)]
    fn add(&mut self, x: i128) {
        let carry;
        (self.low, carry) = self.low.overflowing_add(x as u128);
        self.high += (x >> 127) as i64 + i64::from(carry);
    }

    #[inline(always)]
    fn add_products(&mut self, a: &[i64], b: &[i64]) {
        let mut sum = *self;
        a.iter().zip(b).for_each(|(&a, &b)| sum.add(i128::from(a) * i128::from(b)));
        *self = sum;
    }

    #[inline(always)]
    fn double_word(self) -> Option<i128> {
        Some(self.low as i128).filter(|low| (low >> 127) as i64 == self.high)
    }

    fn integer(self) -> IBig {
        self.double_word().map_or_else(|| (IBig::from(self.high) << 128) + self.low, IBig::from)
    }
}

#[derive(Default)]
struct Totals {
    count: u64,
    /// For each power sum, the parts that count 1, 2^64 and 2^128 times.
    parts: [[TripleWord; 3]; 5],
}

#[inline(always)]
fn exponent_of(power: PowerSum, slices: &[Slice]) -> i64 {
    power.sides().iter().map(|&side| -slices[side].column.scale).sum()
}

/// A block's rows as `words[0]` + `words[1]` · 2^64, with both words signed.
struct Words {
    words: [[i64; BLOCK]; 2],
    /// How many of the two are needed.
    used: usize,
}

impl Words {
    /// Returns the rows that two signed words do not hold.
    #[inline(always)]
    fn read(&mut self, block: &Block, count: usize) -> u64 {
        let [low, high] = &mut self.words;
        let mut any_high = 0;
        for ((low, high), raw) in low.iter_mut().zip(high.iter_mut()).zip(&block.raws[..count]) {
            let raw = i128::from_le_bytes(*raw);
            *low = raw as i64;
            *high = ((raw >> 64) as i64).wrapping_sub(*low >> 63);
            any_high |= *high;
        }
        self.used = 1 + usize::from(any_high != 0);
        if any_high == 0 {
            return block.too_long;
        }
        let has_wrapped = |i: usize| u64::from(high[i] == i64::MIN && low[i] < 0) << i;
        (0..count).map(has_wrapped).fold(block.too_long, |rows, row| rows | row)
    }

    #[inline(always)]
    fn clear(&mut self, rows: u64) {
        set_bits(rows).for_each(|i| (self.words[0][i], self.words[1][i]) = (0, 0));
    }
}

/// Memory that the slices of one thread share.
pub(super) struct Scratch {
    staging: [Raw; BLOCK],
    sides: [Words; 2],
}

impl Scratch {
    pub fn new() -> Self {
        let words = || Words { words: [[0; BLOCK]; 2], used: 1 };
        Self { staging: [[0; 16]; BLOCK], sides: [words(), words()] }
    }

    /// Adds those rows of the one or two slices.
    pub fn accumulate(&mut self, moments: &mut Moments, slices: &[Slice], rows: Range<usize>) {
        let moment = moments.moment;
        let totals = self.totals(moment, slices, rows, |row| add_long_row(moments, slices, row));
        moments.count += totals.count;
        moments.note_exponents([0, slices.len() - 1].map(|side| -slices[side].column.scale));
        for &power in moment.power_sums() {
            let [low, middle, high] = totals.parts[power as usize].map(TripleWord::integer);
            let coefficient = (((high << 64) + middle) << 64) + low;
            let term = Term { coefficient, exponent: exponent_of(power, slices).into() };
            moments.sums[power as usize].add_fraction(term, None);
        }
    }

    /// The result of the whole slices in units of the target, if no step needs more than two words.
    #[inline(always)]
    pub fn raw_result(
        &mut self,
        (moment, ddof): (Moment, u64),
        slices: &[Slice],
        target: Target,
        mode: Mode,
    ) -> Option<i128> {
        let mut is_short = true;
        let totals = self.totals(moment, slices, 0..slices[0].length, |_| is_short = false);
        let sum = |power: PowerSum| {
            let [low, middle, high] = &totals.parts[power as usize];
            let upper = middle
                .double_word()?
                .checked_mul(1 << 64)
                .filter(|_| high.double_word() == Some(0))?;
            Ratio::of_raw(upper.checked_add(low.double_word()?)?, exponent_of(power, slices))
        };
        is_short.then(|| moment.raw_result((totals.count, ddof), sum, target, mode))?
    }

    /// Leaves out the rows that two words do not hold, and passes each to `on_long_row`.
    #[inline(always)]
    fn totals(
        &mut self,
        moment: Moment,
        slices: &[Slice],
        rows: Range<usize>,
        mut on_long_row: impl FnMut(usize),
    ) -> Totals {
        let mut totals = Totals::default();
        for first in rows.clone().step_by(BLOCK) {
            let count = BLOCK.min(rows.end - first);
            let all = u64::MAX >> (BLOCK - count);
            let (mut valid, mut long) = (all, 0);
            for (slice, side) in slices.iter().zip(&mut self.sides) {
                let block = slice.column.block(slice.start + first, count, &mut self.staging);
                (valid, long) = (valid & block.valid, long | side.read(&block, count));
            }
            self.sides.iter_mut().for_each(|side| side.clear(all & (!valid | long)));
            totals.count += u64::from((valid & !long).count_ones());
            for &power in moment.power_sums() {
                self.add_block(&mut totals.parts[power as usize], power, count);
            }
            set_bits(valid & long).for_each(|i| on_long_row(first + i));
        }
        totals
    }

    #[inline(always)]
    fn add_block(&self, total: &mut [TripleWord; 3], power: PowerSum, count: usize) {
        let words = |side: usize| {
            let Words { words, used } = &self.sides[side];
            words[..*used].iter().map(|words| &words[..count]).enumerate()
        };
        match *power.sides() {
            [a, b] => {
                for (i, a) in words(a) {
                    words(b).for_each(|(j, b)| total[i + j].add_products(a, b));
                }
            }
            ref one => {
                words(one[0])
                    .for_each(|(i, a)| total[i].add(a.iter().map(|&a| i128::from(a)).sum()));
            }
        }
    }
}

#[cold]
fn add_long_row(moments: &mut Moments, slices: &[Slice], row: usize) {
    let (x, y, mut stores) = (slices[0], slices[slices.len() - 1], ([0; 4], [0; 4]));
    let x = x.column.value(x.start + row, &mut stores.0).expect("it is not null");
    let y = y.column.value(y.start + row, &mut stores.1).expect("it is not null");
    moments.add(x.into(), y.into());
}

/// Of one slice, or of two of one length. After an interruption the outcome means nothing.
pub fn moments_of(
    moment: Moment,
    slices: &[Slice],
    most_threads: Option<NonZero<usize>>,
) -> Moments {
    let length = slices[0].length;
    // A row takes about a nanosecond, so it takes more of them to be worth a thread.
    let helpers = threads::helpers_for(length / 4, most_threads);
    let parts = threads::share((0..length).step_by(TASK_ROWS), helpers, |starts| {
        let (mut part, mut scratch) = (Moments::new(moment), Scratch::new());
        for start in starts {
            scratch.accumulate(&mut part, slices, start..length.min(start + TASK_ROWS));
        }
        part
    });
    let mut whole = Moments::new(moment);
    parts.into_iter().for_each(|part| whole.merge(part));
    whole
}
