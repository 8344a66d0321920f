//! The one list of functions. Methods, docstrings, stubs, the reference page and the command line
//! all come from it.
//!
//! Each file has a function's domain, exact cases, enclosure and special values. The results are
//! irrational at every decimal operand except those that `settle` names, so the search for a
//! rounding always ends. `docs/error-analysis/algebra.md` says where that is only conjectured.

mod prelude;
mod table;

pub(crate) use table::Selector;
pub use table::Visitor;

pub mod arithmetic {
    mod conventions;
    pub mod operations;
    pub mod remainders;
}

pub mod powers {
    pub mod cbrt;
    pub mod compound;
    pub mod hypot;
    pub mod pow;
    pub mod rootn;
    pub mod rsqrt;
    pub mod sqrt;
}

pub mod exponential {
    pub mod exp;
    pub mod exp10;
    pub mod exp2;
    pub mod exp2m1;
    pub mod expm1;
}

pub mod logarithmic {
    pub mod ln;
    pub mod log;
    pub mod log10;
    pub mod log1p;
    pub mod log2;
    pub mod log2p1;
}

pub mod circular {
    pub mod cos;
    pub mod cospi;
    pub mod cot;
    pub mod csc;
    pub mod degrees;
    pub mod radians;
    pub mod sec;
    pub mod sin;
    pub mod sinpi;
    pub mod tan;
    pub mod tanpi;
    mod turns;
}

pub mod inverse_circular {
    pub mod acos;
    pub mod acospi;
    pub mod asin;
    pub mod asinpi;
    pub mod atan;
    pub mod atan2;
    pub mod atan2pi;
    pub mod atanpi;
    mod units;
}

pub mod hyperbolic {
    pub mod acosh;
    pub mod asinh;
    pub mod atanh;
    pub mod cosh;
    pub mod coth;
    pub mod csch;
    pub mod sech;
    pub mod sinh;
    pub mod tanh;
}

pub mod higher {
    pub mod agm;
    pub mod beta;
    pub mod digamma;
    pub mod ei;
    pub mod erf;
    pub mod erfc;
    pub mod gamma;
    pub mod gamma_inc;
    pub mod lambertw;
    pub mod lgamma;
    pub mod li2;
    pub mod trigamma;
    pub mod zeta;
}

pub mod normal {
    pub mod erfcinv;
    pub mod erfinv;
    pub mod normcdf;
    pub mod norminv;
    pub mod normpdf;
}

pub mod bessel {
    pub mod airy_ai;
    pub mod first_kind;
    mod order;
    pub mod second_kind;
}

pub mod constants;

table::functions! {
    exact {
        arithmetic::operations::Add: Arithmetic,
        arithmetic::operations::Sub: Arithmetic,
        arithmetic::operations::Mul: Arithmetic,
        arithmetic::operations::Div: Arithmetic,
        arithmetic::operations::Fma: Arithmetic,
        arithmetic::operations::MulDiv: Arithmetic,
        arithmetic::remainders::Fmod: Arithmetic,
        arithmetic::remainders::Remainder: Arithmetic,
    }
    enclosed {
        powers::sqrt::Sqrt: Core,
        powers::cbrt::Cbrt: Core,
        powers::hypot::Hypot: Core,
        powers::pow::Pow: Core,
        exponential::exp::Exp: Core,
        exponential::exp2::Exp2: Core,
        logarithmic::ln::Ln: Core,
        logarithmic::log2::Log2: Core,
        logarithmic::log10::Log10: Core,
        logarithmic::log::Log: Core,
        circular::sin::Sin: Core,
        circular::cos::Cos: Core,
        circular::tan::Tan: Core,
        inverse_circular::asin::Asin: Core,
        inverse_circular::acos::Acos: Core,
        inverse_circular::atan::Atan: Core,
        inverse_circular::atan2::Atan2: Core,
        hyperbolic::sinh::Sinh: Core,
        hyperbolic::cosh::Cosh: Core,
        hyperbolic::tanh::Tanh: Core,
        hyperbolic::asinh::Asinh: Core,
        hyperbolic::acosh::Acosh: Core,
        hyperbolic::atanh::Atanh: Core,
        circular::degrees::Degrees: Core,
        circular::radians::Radians: Core,

        exponential::expm1::Expm1: Extended,
        exponential::exp10::Exp10: Extended,
        exponential::exp2m1::Exp2m1: Extended,
        exponential::exp2m1::Exp10m1: Extended,
        logarithmic::log1p::Log1p: Extended,
        logarithmic::log2p1::Log2p1: Extended,
        logarithmic::log2p1::Log10p1: Extended,
        powers::rsqrt::Rsqrt: Extended,
        powers::rootn::Rootn: Extended,
        powers::compound::Compound: Extended,
        circular::sinpi::Sinpi: Extended,
        circular::cospi::Cospi: Extended,
        circular::tanpi::Tanpi: Extended,
        inverse_circular::asinpi::Asinpi: Extended,
        inverse_circular::acospi::Acospi: Extended,
        inverse_circular::atanpi::Atanpi: Extended,
        inverse_circular::atan2pi::Atan2pi: Extended,
        circular::sinpi::Sind: Extended,
        circular::cospi::Cosd: Extended,
        circular::tanpi::Tand: Extended,
        circular::sec::Sec: Extended,
        circular::csc::Csc: Extended,
        circular::cot::Cot: Extended,
        hyperbolic::sech::Sech: Extended,
        hyperbolic::csch::Csch: Extended,
        hyperbolic::coth::Coth: Extended,
        higher::erf::Erf: Extended,
        higher::erfc::Erfc: Extended,
        higher::gamma::Gamma: Extended,
        higher::lgamma::Lgamma: Extended,
        inverse_circular::asinpi::Asind: Special,
        inverse_circular::acospi::Acosd: Special,
        inverse_circular::atanpi::Atand: Special,
        inverse_circular::atan2pi::Atan2d: Special,

        normal::normcdf::Normcdf: Special,
        normal::normpdf::Normpdf: Special,
        normal::norminv::Norminv: Special,
        normal::erfinv::Erfinv: Special,
        normal::erfcinv::Erfcinv: Special,
        higher::digamma::Digamma: Special,
        higher::trigamma::Trigamma: Special,
        higher::beta::Beta: Special,
        higher::gamma_inc::GammaInc: Special,
        higher::zeta::Zeta: Special,
        higher::ei::Ei: Special,
        higher::li2::Li2: Special,
        higher::agm::Agm: Special,
        higher::lambertw::Lambertw: Special,
        bessel::first_kind::J0: Special,
        bessel::first_kind::J1: Special,
        bessel::first_kind::Jn: Special,
        bessel::second_kind::Y0: Special,
        bessel::second_kind::Y1: Special,
        bessel::second_kind::Yn: Special,
        bessel::airy_ai::AiryAi: Special,

        constants::Pi: Constants,
        constants::Tau: Constants,
        constants::E: Constants,
        constants::Ln2: Constants,
        constants::Ln10: Constants,
        constants::Euler: Constants,
        constants::Catalan: Constants,
    }
}
