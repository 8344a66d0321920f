//! The Lanes stage: enclosures of 64 rows at a time, in one to three doubles, on vector registers.
//!
//! Each operation is one short loop over a block that stays in the first-level cache. The kernels
//! are so compiled once for each CPU level, and every function is only a few calls.

mod angle;
mod arithmetic;
mod block;
mod buffer;
mod composition;
mod congruence;
mod dispatch;
mod enclosure;
mod exact;
mod exp;
mod integer_parts;
mod ln;
mod preconditions;
mod prelude;
mod read;
mod real;
mod reduce;
mod register;
mod rounding;
mod rows;
mod series;
mod sin;
mod sums;
mod tables;
mod triple;
mod vector;
#[cfg(target_arch = "x86_64")]
mod x86;

pub use block::Lanes;
pub use buffer::BLOCK;
pub use composition::Uniform;
pub use congruence::{Candidates, Monomial};
pub use dispatch::prefetch;
pub use read::Excess;
pub use register::Raw;
pub use rounding::{Rounding, Verdict};
pub use rows::{Flags, PowerOfTen, Rows, SCALES, Scalar, rows_where, set_bits};
