//! Intervals that contain a true value: the trait that every stage implements, and the ball.

mod ball;
mod ball_bounds;
mod ball_decimal;
mod enclosure;
mod kernel;
mod weights;

pub use ball::Ball;
pub(crate) use ball::{INTERRUPTIBLE_BITS, length};
pub use ball_decimal::Verdict;
pub use enclosure::{Argument, Constant, Enclosure};
pub use kernel::{Input, Kernel};
pub use weights::Weights;
