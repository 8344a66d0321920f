//! What every layer may use: errors, limits, the CPU level, interruption, threads and loops over words.

pub(crate) mod bits;
pub mod cpu;
mod error;
pub mod interrupt;
pub(crate) mod limb_rows;
#[cfg(target_arch = "x86_64")]
mod limb_rows_x86;
mod limits;
pub(crate) mod threads;
pub(crate) mod words;

pub use error::Error;
pub use limits::DIGIT_LIMIT;
pub(crate) use limits::{COSTLY_DIGIT_LIMIT, LONGEST_ROW};
