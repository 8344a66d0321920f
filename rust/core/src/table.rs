//! The one list of functions. Methods, docstrings, stubs and the command line all come from it.

use crate::function::Formula;
use crate::functions::*;
use crate::{Function, Group};

/// Sees each function as a type, so that what it builds can call the function directly.
pub trait Visitor {
    fn function<F: Function>(&mut self, group: Group);

    fn formula<F: Formula>(&mut self, group: Group) {
        self.function::<F>(group);
    }
}

pub fn visit(table: &mut impl Visitor) {
    table.function::<arithmetic::Add>(Group::Arithmetic);
    table.function::<arithmetic::Sub>(Group::Arithmetic);
    table.function::<arithmetic::Mul>(Group::Arithmetic);
    table.function::<arithmetic::Div>(Group::Arithmetic);
    table.function::<arithmetic::Fma>(Group::Arithmetic);

    table.formula::<sqrt::Sqrt>(Group::Core);
    table.formula::<cbrt::Cbrt>(Group::Core);
    table.formula::<hypot::Hypot>(Group::Core);
    table.formula::<pow::Pow>(Group::Core);
    table.formula::<exp::Exp>(Group::Core);
    table.formula::<exp2::Exp2>(Group::Core);
    table.formula::<ln::Ln>(Group::Core);
    table.formula::<log2::Log2>(Group::Core);
    table.formula::<log10::Log10>(Group::Core);
    table.formula::<log::Log>(Group::Core);
    table.formula::<sin::Sin>(Group::Core);
    table.formula::<cos::Cos>(Group::Core);
    table.formula::<tan::Tan>(Group::Core);
    table.formula::<asin::Asin>(Group::Core);
    table.formula::<acos::Acos>(Group::Core);
    table.formula::<atan::Atan>(Group::Core);
    table.formula::<atan2::Atan2>(Group::Core);
    table.formula::<sinh::Sinh>(Group::Core);
    table.formula::<cosh::Cosh>(Group::Core);
    table.formula::<tanh::Tanh>(Group::Core);
    table.formula::<asinh::Asinh>(Group::Core);
    table.formula::<acosh::Acosh>(Group::Core);
    table.formula::<atanh::Atanh>(Group::Core);
    table.formula::<degrees::Degrees>(Group::Core);
    table.formula::<radians::Radians>(Group::Core);

    table.formula::<expm1::Expm1>(Group::Extended);
    table.formula::<exp10::Exp10>(Group::Extended);
    table.formula::<exp2m1::Exp2m1>(Group::Extended);
    table.formula::<exp2m1::Exp10m1>(Group::Extended);
    table.formula::<log1p::Log1p>(Group::Extended);
    table.formula::<log2p1::Log2p1>(Group::Extended);
    table.formula::<log2p1::Log10p1>(Group::Extended);
    table.formula::<rsqrt::Rsqrt>(Group::Extended);
    table.formula::<rootn::Rootn>(Group::Extended);
    table.formula::<compound::Compound>(Group::Extended);
    table.formula::<sinpi::Sinpi>(Group::Extended);
    table.formula::<cospi::Cospi>(Group::Extended);
    table.formula::<tanpi::Tanpi>(Group::Extended);
    table.formula::<asinpi::Asinpi>(Group::Extended);
    table.formula::<acospi::Acospi>(Group::Extended);
    table.formula::<atanpi::Atanpi>(Group::Extended);
    table.formula::<atan2pi::Atan2pi>(Group::Extended);
    table.formula::<sinpi::Sind>(Group::Extended);
    table.formula::<cospi::Cosd>(Group::Extended);
    table.formula::<tanpi::Tand>(Group::Extended);
    table.formula::<sec::Sec>(Group::Extended);
    table.formula::<csc::Csc>(Group::Extended);
    table.formula::<cot::Cot>(Group::Extended);
    table.formula::<sech::Sech>(Group::Extended);
    table.formula::<csch::Csch>(Group::Extended);
    table.formula::<coth::Coth>(Group::Extended);
    table.formula::<erf::Erf>(Group::Extended);
    table.formula::<erfc::Erfc>(Group::Extended);
    table.formula::<gamma::Gamma>(Group::Extended);
    table.formula::<lgamma::Lgamma>(Group::Extended);

    table.formula::<constants::Pi>(Group::Constants);
    table.formula::<constants::Tau>(Group::Constants);
    table.formula::<constants::E>(Group::Constants);
    table.formula::<constants::Ln2>(Group::Constants);
    table.formula::<constants::Ln10>(Group::Constants);
}
