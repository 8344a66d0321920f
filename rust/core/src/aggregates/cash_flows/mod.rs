//! Present values, and the rates at which they are zero.
//!
//! With 1 + rate = e^(unit · u), a present value is a sum of terms c · e^(k · u) with whole k, so the
//! rates above −1 are all the real u. Its roots are isolated by subdivision, narrowed by interval
//! Newton steps, and compared with a rounding boundary by a formula.

mod expansion;
mod horner;
mod isolation;
mod polynomial;
mod rates;
mod root;
mod square_free;
mod usual_root;

pub use horner::present_value;
pub use rates::{Annuity, Equation};
