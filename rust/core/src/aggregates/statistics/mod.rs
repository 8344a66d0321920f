//! Sums, moments, products and quantiles.

mod geometric_mean;
mod moments;
mod product;
mod product_tree;
mod quantile;
mod rows;
mod running;
mod statistic;

pub(crate) use moments::PowerSum;
pub use moments::{Moment, Moments};
pub use rows::{Neighbours, Rows};
pub use running::Running;
pub(crate) use statistic::ddof;
pub use statistic::{Outcome, Statistic, Summary};
