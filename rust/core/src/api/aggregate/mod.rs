//! Statistics of columns of raw values, as a whole or by group.

mod batch;
mod groups;
mod power_sums;
mod slice;

pub use batch::{Batch, ShortRow};
pub use groups::Groups;
pub use power_sums::moments_of;
pub use slice::Slice;
