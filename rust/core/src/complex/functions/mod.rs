//! One file for each function or family. Special values are those of C's Annex G, as GNU MPC has them.

pub mod agm;
pub mod arcsine;
pub mod arctangent;
pub mod arithmetic;
pub mod division;
pub mod exp;
pub mod ln;
pub mod log;
pub mod modulus;
pub mod pow;
mod prelude;
pub mod root_of_unity;
pub mod sine;
pub mod sqrt;
pub mod tangent;
