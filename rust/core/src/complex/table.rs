//! The one list of complex functions. The module, its docstrings and its stubs come from it.

use super::functions::{
    agm, arcsine, arctangent, arithmetic, division, exp, ln, log, modulus, pow, root_of_unity,
    sine, sqrt, tangent,
};
use super::operand::Complex;
use super::plan::Plan;
use crate::number::Operand;
use crate::rounding::Mode;
use crate::support::Error;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Inputs {
    Complex,
    Real,
    Integers,
    /// Each parameter is a sequence, all of one length, and the plan gets one after the other.
    Sequences,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Output {
    Complex,
    /// The first part alone.
    Real,
    /// Two real numbers.
    Pair,
}

/// The mode is that of the imaginary part, on which the sign of a zero may depend.
type Planner = for<'a> fn(&[Complex<'a>], Mode) -> Result<Plan<'a>, Error>;

pub struct Function {
    pub name: &'static str,
    pub parameters: &'static [&'static str],
    /// Completes "Return …".
    pub summary: &'static str,
    pub inputs: Inputs,
    pub output: Output,
    pub plan: Planner,
}

impl Function {
    const fn new(
        name: &'static str,
        parameters: &'static [&'static str],
        summary: &'static str,
        plan: Planner,
    ) -> Self {
        Self { name, parameters, summary, inputs: Inputs::Complex, output: Output::Complex, plan }
    }

    const fn unary(name: &'static str, summary: &'static str, plan: Planner) -> Self {
        Self::new(name, &["z"], summary, plan)
    }

    const fn binary(name: &'static str, summary: &'static str, plan: Planner) -> Self {
        Self::new(name, &["z", "w"], summary, plan)
    }

    const fn taking(self, inputs: Inputs) -> Self {
        Self { inputs, ..self }
    }

    const fn giving(self, output: Output) -> Self {
        Self { output, ..self }
    }
}

#[rustfmt::skip]
pub static FUNCTIONS: [Function; 36] = [
    Function::binary("add", "z + w", |z, _| Ok(arithmetic::sum(z))),
    Function::binary("sub", "z - w", |z, _| Ok(arithmetic::sub(z[0], z[1]))),
    Function::binary("mul", "z * w", |z, _| Ok(arithmetic::mul(z[0], z[1]))),
    Function::binary("div", "z / w", |z, _| Ok(division::div(z[0], z[1]))),
    Function::new("fma", &["z", "w", "addend"], "z * w + addend", |z, _| {
        Ok(arithmetic::fma(z[0], z[1], z[2]))
    }),
    Function::new("sum", &["values"], "the sum of the values", |z, _| Ok(arithmetic::sum(z)))
        .taking(Inputs::Sequences),
    Function::new("dot", &["left", "right"], "the sum of the products, with no conjugate", |z, _| {
        Ok(arithmetic::dot(&z[..z.len() / 2], &z[z.len() / 2..]))
    })
    .taking(Inputs::Sequences),
    Function::unary("sqrt", "the principal square root of z", |z, _| Ok(sqrt::sqrt(z[0]))),
    Function::binary("pow", "the principal value of z to the power w", |z, mode| {
        pow::pow(z[0], z[1], mode)
    }),
    Function::unary("exp", "e to the power z", |z, _| exp::exp(z[0])),
    Function::unary("exp2", "2 to the power z", |z, mode| {
        pow::exponential(Operand::TWO, z[0], mode)
    }),
    Function::unary("exp10", "10 to the power z", |z, mode| {
        pow::exponential(Operand::TEN, z[0], mode)
    }),
    Function::unary("ln", "the principal natural logarithm of z", |z, _| Ok(ln::ln(z[0]))),
    Function::unary("log2", "ln z / ln 2", |z, _| Ok(log::log2(z[0]))),
    Function::unary("log10", "ln z / ln 10", |z, _| Ok(log::log10(z[0]))),
    Function::new("log", &["z", "base"], "ln z / ln base, or ln z with no base", |z, _| {
        Ok(z.get(1).map_or_else(|| ln::ln(z[0]), |&base| log::log(z[0], base)))
    }),
    Function::unary("sin", "the sine of z", |z, _| sine::sin(z[0])),
    Function::unary("cos", "the cosine of z", |z, _| sine::cos(z[0])),
    Function::unary("tan", "the tangent of z", |z, _| tangent::tan(z[0])),
    Function::unary("asin", "the inverse sine of z", |z, _| Ok(arcsine::asin(z[0]))),
    Function::unary("acos", "the inverse cosine of z", |z, _| Ok(arcsine::acos(z[0]))),
    Function::unary("atan", "the inverse tangent of z", |z, _| Ok(arctangent::atan(z[0]))),
    Function::unary("sinh", "the hyperbolic sine of z", |z, _| sine::sinh(z[0])),
    Function::unary("cosh", "the hyperbolic cosine of z", |z, _| sine::cosh(z[0])),
    Function::unary("tanh", "the hyperbolic tangent of z", |z, _| tangent::tanh(z[0])),
    Function::unary("asinh", "the inverse hyperbolic sine of z", |z, _| Ok(arcsine::asinh(z[0]))),
    Function::unary("acosh", "the inverse hyperbolic cosine of z", |z, _| Ok(arcsine::acosh(z[0]))),
    Function::unary("atanh", "the inverse hyperbolic tangent of z", |z, _| {
        Ok(arctangent::atanh(z[0]))
    }),
    Function::binary("agm", "the arithmetic-geometric mean of z and w", |z, _| {
        Ok(agm::agm(z[0], z[1]))
    }),
    Function::unary("proj", "z, or the one infinity of the Riemann sphere", |z, _| {
        Ok(modulus::proj(z[0]))
    }),
    Function::new("rect", &["r", "phi"], "the number of modulus r and angle phi", |z, _| {
        exp::rect(z[0].re, z[1].re)
    })
    .taking(Inputs::Real),
    Function::new("root_of_unity", &["n", "k"], "e to the power 2 pi i k / n", |z, _| {
        Ok(root_of_unity::root_of_unity(z[0].re, z[1].re))
    })
    .taking(Inputs::Integers),
    Function::unary("abs", "the modulus of z", |z, _| Ok(modulus::abs(z[0]))).giving(Output::Real),
    Function::unary("norm", "the square of the modulus of z", |z, _| Ok(modulus::norm(z[0])))
        .giving(Output::Real),
    Function::unary("phase", "the angle of z, from -pi to pi", |z, _| Ok(modulus::phase(z[0])))
        .giving(Output::Real),
    Function::unary("polar", "the modulus and the angle of z", |z, _| Ok(modulus::polar(z[0])))
        .giving(Output::Pair),
];
