//! Results as `decimal` has them: floating, within an exponent range, with signals and NaNs.

mod answer;
mod complex;
mod format;
mod range;
mod request;
mod usual;

pub use answer::{Answer, Signals};
pub use complex::ComplexRequest;
pub use format::Format;
pub use range::Range;
pub use request::Request;
pub use usual::answer_if_usual;
