//! One file to a function: its domain, its exact cases, its formula and its special values.
//!
//! The results are irrational at every decimal operand except those that `settle` names, so the
//! search for a rounding always ends. `docs/error-analysis.md` says where that is only conjectured.

pub mod acos;
pub mod acosh;
pub mod acospi;
pub mod arithmetic;
mod arithmetic_conventions;
pub mod asin;
pub mod asinh;
pub mod asinpi;
pub mod atan;
pub mod atan2;
pub mod atan2pi;
pub mod atanh;
pub mod atanpi;
pub mod cbrt;
pub mod compound;
pub mod constants;
pub mod cos;
pub mod cosh;
pub mod cospi;
pub mod cot;
pub mod coth;
pub mod csc;
pub mod csch;
pub mod degrees;
pub mod erf;
pub mod erfc;
pub mod exp;
pub mod exp10;
pub mod exp2;
pub mod exp2m1;
pub mod expm1;
pub mod gamma;
pub mod hypot;
pub mod lgamma;
pub mod ln;
pub mod log;
pub mod log10;
pub mod log1p;
pub mod log2;
pub mod log2p1;
pub mod pow;
pub mod radians;
pub mod rootn;
pub mod rsqrt;
pub mod sec;
pub mod sech;
pub mod sin;
pub mod sinh;
pub mod sinpi;
pub mod sqrt;
pub mod tan;
pub mod tanh;
pub mod tanpi;
mod turns;

mod prelude {
    pub(crate) use crate::enclosure::{Constant, Enclosure, Exact};
    pub(crate) use crate::exact::identities::{self, Factor, Term};
    pub(crate) use crate::function::{Conventions, Formula};
    pub(crate) use crate::plan::*;
    pub(crate) use crate::settle::{self, Settled};
    pub(crate) use crate::special::{self, Limit, Special};
    pub(crate) use crate::{Decimal, Error, Info, Mode, Number, Operand, Target};
}
