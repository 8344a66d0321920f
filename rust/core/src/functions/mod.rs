//! One file to a function: its domain, its exact cases, its formula and its special values.
//!
//! The transcendental ones are irrational at every decimal operand except those that `settle`
//! names (Lindemann–Weierstrass, Gelfond–Schneider), so the search for a rounding always ends.

mod acos;
mod acosh;
mod arithmetic;
mod arithmetic_conventions;
mod asin;
mod asinh;
mod atan;
mod atan2;
mod atanh;
mod cbrt;
mod constants;
mod cos;
mod cosh;
mod degrees;
mod exp;
mod exp2;
mod hypot;
mod ln;
mod log;
mod log10;
mod log2;
mod pow;
mod radians;
mod sin;
mod sinh;
mod sqrt;
mod tan;
mod tanh;

pub use acos::Acos;
pub use acosh::Acosh;
pub use arithmetic::{Add, Div, Fma, Mul, Rescale, Sub};
pub use asin::Asin;
pub use asinh::Asinh;
pub use atan::Atan;
pub use atan2::Atan2;
pub use atanh::Atanh;
pub use cbrt::Cbrt;
pub use constants::{E, Ln2, Ln10, Pi, Tau};
pub use cos::Cos;
pub use cosh::Cosh;
pub use degrees::Degrees;
pub use exp::Exp;
pub use exp2::Exp2;
pub use hypot::Hypot;
pub use ln::Ln;
pub use log::Log;
pub use log2::Log2;
pub use log10::Log10;
pub use pow::Pow;
pub use radians::Radians;
pub use sin::Sin;
pub use sinh::Sinh;
pub use sqrt::Sqrt;
pub use tan::Tan;
pub use tanh::Tanh;

mod prelude {
    pub(crate) use crate::enclosure::{Constant, Enclosure, Exact};
    pub(crate) use crate::exact::identities::{self, Factor, Term};
    pub(crate) use crate::function::{Conventions, Formula};
    pub(crate) use crate::plan::*;
    pub(crate) use crate::settle::{self, Settled};
    pub(crate) use crate::special::{self, Limit, Special};
    pub(crate) use crate::{Decimal, Error, Info, Mode, Number, Operand, Target};
}
