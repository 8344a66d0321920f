//! Cuts a call into tasks for threads.

use std::num::NonZero;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use super::prepared::Prepared;
use super::worker::Worker;
use super::{Input, Job, RowCounts, Sink};
use crate::support::threads::{self, TASK_ROWS};

impl Job<'_> {
    /// Fills the sink, which has as many rows as each column, or returns the first row that has no
    /// result. After an interruption the outcome means nothing.
    pub fn run(
        &self,
        inputs: &[Input],
        sink: Sink,
        threads: Option<NonZero<usize>>,
    ) -> Result<RowCounts, usize> {
        if inputs.iter().any(|input| matches!(input, Input::Null)) {
            sink.values.fill(0);
            sink.validity.fill(0);
            return Ok(RowCounts::default());
        }
        let helpers = threads::helpers_for(sink.rows(), threads);
        let (prepared, first_bad) = (Prepared::new(self, inputs), AtomicUsize::new(usize::MAX));
        let tasks = (0..).step_by(TASK_ROWS).zip(sink.parts(TASK_ROWS));
        let tasks = tasks.take_while(|(start, _)| *start < first_bad.load(Relaxed));
        let counts = threads::share(tasks, helpers, |tasks| {
            let mut worker = Worker::new(&prepared);
            for (start, sink) in tasks {
                if let Some(row) = worker.run(start, sink) {
                    first_bad.fetch_min(row, Relaxed);
                }
            }
            worker.counts()
        });
        let sum = |count: fn(&RowCounts) -> usize| counts.iter().map(count).sum();
        match first_bad.into_inner() {
            usize::MAX => Ok(RowCounts {
                single: sum(|counts| counts.single),
                paired: sum(|counts| counts.paired),
                shortcut: sum(|counts| counts.shortcut),
                scalar: sum(|counts| counts.scalar),
            }),
            row => Err(row),
        }
    }
}
