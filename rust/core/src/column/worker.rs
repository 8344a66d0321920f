//! Takes rows through the lanes: in one double, then in two, and then one by one.

use super::prepared::Prepared;
use super::settler::Settler;
use super::source::first_bits;
use super::{Census, MOST_OPERANDS, Sink};
use crate::interrupt;
use crate::lanes::{BLOCK, Raw, Verdict, set_bits};

/// If one double leaves more rows of a block than this, it is quicker to start with two.
const MOST_LEFT: u32 = 16;

/// For so many blocks, before one double is tried again.
const PAIRED_BLOCKS: usize = 63;

type Raws = [Raw; BLOCK];
const ZEROS: Raws = [[0; 16]; BLOCK];

/// Rows that one double left open, gathered until they fill a block.
#[repr(C, align(64))]
struct Queue {
    operands: [Raws; MOST_OPERANDS],
    rows: [usize; BLOCK],
    len: usize,
}

#[repr(C, align(64))]
struct Staging {
    operands: [Raws; MOST_OPERANDS],
    results: Raws,
}

pub struct Worker<'a> {
    prepared: &'a Prepared<'a>,
    settler: Settler<'a>,
    queue: Queue,
    staging: Staging,
    /// How many more blocks start with two doubles.
    paired_blocks: usize,
}

impl<'a> Worker<'a> {
    pub fn new(prepared: &'a Prepared<'a>) -> Self {
        Self {
            prepared,
            settler: Settler::new(prepared),
            queue: Queue { operands: [ZEROS; _], rows: [0; _], len: 0 },
            staging: Staging { operands: [ZEROS; _], results: ZEROS },
            paired_blocks: 0,
        }
    }

    pub fn census(&self) -> Census {
        self.settler.census
    }

    /// Fills the sink from the rows at `offset`. Returns the first that stops the work.
    pub fn run(&mut self, offset: usize, mut sink: Sink) -> Option<usize> {
        for start in (0..sink.rows()).step_by(BLOCK) {
            let scalar_rows = self.settler.census.scalar;
            self.run_block(offset, start, &mut sink);
            let slow = self.settler.census.scalar > scalar_rows;
            if self.settler.first_bad.is_some() || (slow && interrupt::requested()) {
                break;
            }
        }
        self.queue.drain(self.prepared, &mut self.staging.results, &mut self.settler, &mut sink);
        self.settler.first_bad.take().map(|row| offset + row)
    }

    fn run_block(&mut self, offset: usize, start: usize, sink: &mut Sink) {
        let Self { prepared, settler, queue, staging, paired_blocks } = self;
        let count = BLOCK.min(sink.rows() - start);
        let (mut operands, mut valid, mut too_long) =
            ([&ZEROS; MOST_OPERANDS], first_bits(count), 0);
        for ((column, staging), raws) in
            prepared.columns().zip(&mut staging.operands).zip(&mut operands)
        {
            if let Some(block) = column.map(|column| column.block(offset + start, count, staging)) {
                (*raws, valid, too_long) =
                    (block.raws, valid & block.valid, too_long | block.too_long);
            }
        }
        let paired = *paired_blocks > 0;
        let verdict = sink.write_block(start, &mut staging.results, |results| {
            if valid == 0 {
                Verdict::default()
            } else {
                prepared.run_lanes(paired, operands, results)
            }
        });
        let in_lanes = valid & !too_long;
        let overflows = verdict.overflows & in_lanes;
        let open = in_lanes & !(verdict.decided | overflows);
        *if paired { &mut settler.census.paired } else { &mut settler.census.single } +=
            (in_lanes & !open).count_ones() as usize;

        sink.validity[start / BLOCK] = valid;
        set_bits(first_bits(count) & !valid).for_each(|i| sink.put_small(start + i, 0));
        set_bits(overflows).for_each(|i| settler.refuse(start + i, sink));
        set_bits(valid & too_long).for_each(|i| settler.evaluate_long(offset, start + i, sink));

        let mut left = 0;
        for i in set_bits(open) {
            let (row, raws) = (start + i, operands.map(|raws| i128::from_le_bytes(raws[i])));
            let boundary = (verdict.on_boundary >> i & 1 == 1)
                .then(|| (sink.get(row), verdict.below >> i & 1 == 1));
            if settler.take_shortcut(row, raws, boundary, sink) {
                continue;
            }
            if paired {
                settler.evaluate(row, raws, sink);
                continue;
            }
            left += 1;
            if queue.push(row, raws) == BLOCK {
                queue.drain(prepared, &mut staging.results, settler, sink);
            }
        }
        *paired_blocks =
            if left > MOST_LEFT { PAIRED_BLOCKS } else { paired_blocks.saturating_sub(1) };
    }
}

impl Queue {
    /// Returns the new length.
    #[inline(always)]
    fn push(&mut self, row: usize, raws: [i128; MOST_OPERANDS]) -> usize {
        for (queued, raw) in self.operands.iter_mut().zip(raws) {
            queued[self.len] = raw.to_le_bytes();
        }
        self.rows[self.len] = row;
        self.len += 1;
        self.len
    }

    fn drain(
        &mut self,
        prepared: &Prepared,
        results: &mut Raws,
        settler: &mut Settler,
        sink: &mut Sink,
    ) {
        if self.len == 0 {
            return;
        }
        let verdict = prepared.run_lanes(true, self.operands.each_ref(), results);
        for (i, &row) in self.rows[..self.len].iter().enumerate() {
            let (result, has) = (i128::from_le_bytes(results[i]), |bits: u64| bits >> i & 1 == 1);
            if has(verdict.decided) {
                sink.put_small(row, result);
                settler.census.paired += 1;
            } else if has(verdict.overflows) {
                settler.refuse(row, sink);
                settler.census.paired += 1;
            } else {
                let raws = self.operands.each_ref().map(|raws| i128::from_le_bytes(raws[i]));
                let boundary = has(verdict.on_boundary).then_some((result, has(verdict.below)));
                if !settler.take_shortcut(row, raws, boundary, sink) {
                    settler.evaluate(row, raws, sink);
                }
            }
        }
        self.len = 0;
    }
}
