//! A statistic of each group of rows, or a running one within each, written to a column.

use std::num::NonZero;
use std::ops::Range;

use super::power_sums::{Scratch, moments_of};
use super::slice::Slice;
use crate::aggregates::Refusal;
use crate::aggregates::statistics::{Moments, Rows, Running, Statistic, Summary, ddof};
use crate::api::column::{Capacity, Column, Input, Sink};
use crate::formula::Ratio;
use crate::number::Value;
use crate::rounding::{Mode, Rounded};
use crate::stages::lanes::BLOCK;
use crate::support::threads::{self, TASK_ROWS};
use crate::support::{Error, interrupt};

/// A group's result costs about as much as this many rows do.
const ROWS_FOR_EACH_GROUP: usize = 32;

/// Groups of consecutive rows in one or two columns, and what is asked of their results.
pub struct Groups<'a> {
    pub columns: &'a [Column<'a>],
    /// The first row of each group, and the end of the last.
    pub bounds: &'a [usize],
    pub capacity: Capacity,
    pub mode: Mode,
    /// Whether a bad result is null. Otherwise the work stops at the first.
    pub nullify: bool,
    pub threads: Option<NonZero<usize>>,
}

/// The place in the sink that has no result, and why.
type Outcome = Result<(), (usize, Refusal)>;

impl Groups<'_> {
    fn rows_of(&self, group: usize) -> Range<usize> {
        self.bounds[group]..self.bounds[group + 1]
    }

    /// A row for each group. The parameter is a value for all, or else the `input`'s row for each.
    pub fn aggregate(
        &self,
        statistic: Statistic,
        parameter: Result<Value, &Input>,
        sink: Sink,
    ) -> Outcome {
        let groups = sink.rows();
        let work = self.bounds[groups] + ROWS_FOR_EACH_GROUP * groups;
        let groups_in_task = (TASK_ROWS * groups / work.max(1)).max(1).next_multiple_of(BLOCK);
        // Threads share the groups if there are enough, and else the rows of each.
        let (helpers, threads) = match groups > groups_in_task {
            true => (threads::helpers_for(work, self.threads), NonZero::new(1)),
            false => (0, self.threads),
        };
        let (target, largest) = (self.capacity.target(), self.capacity.largest_small());
        let tasks = (0..).step_by(groups_in_task).zip(sink.parts(groups_in_task));
        let outcomes = threads::share(tasks, helpers, |tasks| {
            let (mut scratch, mut store) = (Scratch::new(), [0; 4]);
            for (first, mut sink) in tasks {
                for (place, group) in (first..first + sink.rows()).enumerate() {
                    let Some(parameter) = (match parameter {
                        Ok(value) => Some(value),
                        Err(input) => input.value(group, &mut store).map(Value::from),
                    }) else {
                        sink.put_null(place);
                        continue;
                    };
                    let (rows, last) = (self.rows_of(group), self.columns.len() - 1);
                    let slices =
                        [0, last].map(|side| Slice::new(&self.columns[side], rows.clone()));
                    let slices = &slices[..=last];
                    if let (Statistic::Moment(moment), ..=TASK_ROWS, Ok(ddof)) =
                        (statistic, rows.len(), ddof(parameter))
                        && let Some(raw) =
                            scratch.raw_result((moment, ddof), slices, target, self.mode)
                        && raw.unsigned_abs() <= largest
                    {
                        sink.put_small(place, raw);
                        continue;
                    }
                    let result =
                        self.result_of(slices, statistic, parameter, threads, &mut scratch);
                    self.store(&mut sink, place, result).map_err(|refusal| (group, refusal))?;
                }
            }
            Ok(())
        });
        // Tasks are taken in order, so the first bad group is among these.
        outcomes
            .into_iter()
            .filter_map(Outcome::err)
            .min_by_key(|&(group, _)| group)
            .map_or(Ok(()), Err)
    }

    fn result_of(
        &self,
        slices: &[Slice],
        statistic: Statistic,
        parameter: Value,
        threads: Option<NonZero<usize>>,
        scratch: &mut Scratch,
    ) -> Result<Rounded, Refusal> {
        let mut moments;
        let summary = match statistic {
            Statistic::Moment(moment) if slices[0].length > TASK_ROWS => {
                moments = moments_of(moment, slices, threads);
                interrupt::check()?;
                Summary::Moments(&moments)
            }
            Statistic::Moment(moment) => {
                moments = Moments::new(moment);
                scratch.accumulate(&mut moments, slices, 0..slices[0].length);
                Summary::Moments(&moments)
            }
            _ => Summary::Rows(&slices[0]),
        };
        Ok(statistic.round(summary, parameter, threads, self.capacity.target(), self.mode)?.rounded)
    }

    /// A row for each row, starting again in each group. A null stays null.
    pub fn run(&self, running: Running, mut sink: Sink) -> Outcome {
        for group in 0..self.bounds.len() - 1 {
            let rows = self.rows_of(group);
            if rows.start / TASK_ROWS != rows.end / TASK_ROWS {
                interrupt::check().map_err(|error| (rows.start, error.into()))?;
            }
            self.run_over(running, &Slice::new(&self.columns[0], rows), &mut sink)?;
        }
        Ok(())
    }

    fn run_over(&self, running: Running, rows: &Slice, sink: &mut Sink) -> Outcome {
        if running == Running::Sum
            && self.sum_in_words(rows, sink).map_err(|error| (rows.start, error.into()))?
        {
            return Ok(());
        }
        let first = rows.start;
        let mut next = first;
        let outcome = running.run(rows, self.capacity.target(), self.mode, &mut |row, result| {
            (next..first + row).for_each(|null| sink.put_null(null));
            next = first + row + 1;
            self.store(sink, first + row, result)
        });
        (next..first + rows.length()).for_each(|null| sink.put_null(null));
        outcome.map_err(|(row, refusal)| (first + row, refusal))
    }

    /// Says whether every sum and result was short enough. If not, all must be written again.
    fn sum_in_words(&self, rows: &Slice, sink: &mut Sink) -> Result<bool, Error> {
        let (exponent, largest) = (-rows.column.scale, self.capacity.largest_small());
        let mut sum = Some(0i128);
        rows.each_block(0..rows.length, |first, block| {
            let write = |sum: i128, i: usize| {
                if block.valid >> i & 1 == 0 {
                    sink.put_null(rows.start + first + i);
                    return Some(sum);
                }
                let sum = sum.checked_add(i128::from_le_bytes(block.raws[i]))?;
                let raw = Ratio::of_raw(sum, exponent)?.raw_at(self.capacity.scale, self.mode)?;
                (raw.unsigned_abs() <= largest)
                    .then(|| sink.put_small(rows.start + first + i, raw))?;
                Some(sum)
            };
            let so_far = sum.filter(|_| block.valid & block.too_long == 0);
            sum = so_far.and_then(|sum| (0..BLOCK.min(rows.length - first)).try_fold(sum, write));
        })?;
        Ok(sum.is_some())
    }

    #[inline]
    fn store(
        &self,
        sink: &mut Sink,
        row: usize,
        result: Result<Rounded, Refusal>,
    ) -> Result<(), Refusal> {
        let refusal = match result {
            Ok(rounded) if self.capacity.holds(rounded.raw()) => {
                sink.put(row, rounded.raw());
                return Ok(());
            }
            Ok(rounded) => Error::Overflow { negative: rounded.negative }.into(),
            Err(refusal) => refusal,
        };
        let is_null = matches!(refusal, Refusal::TooFewRows { .. })
            || (self.nullify && refusal.is_bad_input());
        is_null.then(|| sink.put_null(row)).ok_or(refusal)
    }
}
