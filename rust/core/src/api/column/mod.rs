//! A function over columns of raw values.

mod job;
mod prepared;
mod queue;
mod shortcuts;
mod sink;
mod source;
mod steps;
mod strided;
mod tasks;
mod worker;

pub use job::{Input, Job, RowCounts, Subject};
pub use sink::{Capacity, Sink};
pub(super) use source::Block;
pub use source::{Chunk, Column, Integer, Validity, Values};
pub use strided::Strided;
