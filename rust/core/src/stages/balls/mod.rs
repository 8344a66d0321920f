//! The Balls stage: midpoint and radius in big integers, at any precision.
//!
//! Every reduction is interval arithmetic, so the only bounds to derive are those of the series.

mod angle;
mod burst;
mod constants;
mod enclosure;
mod euler;
mod exp;
mod ln;
mod prime_basis;
mod prime_reduction;
mod relations;
mod series;
mod sin_cos;
mod splitting;
mod tuning;

pub use constants::arctangent_of_ratio;
pub use enclosure::sine_and_cosine;
pub use euler::euler;
pub use series::Curve;
pub use sin_cos::sin_cos;
