//! The Limbs stage: `[u64; N]` on the stack, tables and short polynomials.
//!
//! Kernels work on [`Fraction`]s and add a fixed error budget to the radius of an [`Approx`].
//! An ulp is 2^(−64N) throughout. `docs/error-analysis/limbs.md` derives each budget.

mod angle;
mod approx;
mod constants;
mod convert;
mod div;
mod enclosure;
mod exp2;
mod fraction;
mod fraction_table;
mod ln;
mod roots;
mod series;
mod sign;
mod sin_cos;

pub use approx::Approx;
pub use convert::{from_integer, inlined_from_decimal};
pub use enclosure::sine_and_cosine;
pub use fraction::{Fraction, MAX_LIMBS};
pub use sign::Sign;

/// Evaluates `$body` with the constant `$n` equal to `$limbs`, which is from 1 to [`MAX_LIMBS`].
macro_rules! with_limbs {
    ($limbs:expr, $n:ident => $body:expr) => {
        with_limbs!($limbs, $n => $body, 1 2 3 4 5 6 7 8; $crate::stages::limbs::MAX_LIMBS)
    };
    ($limbs:expr, $n:ident => $body:expr, $($count:literal)*; $most:expr) => {
        match $limbs {
            $($count => { const $n: usize = $count; $body })*
            _ => { const $n: usize = $most; $body }
        }
    };
}
pub(crate) use with_limbs;
