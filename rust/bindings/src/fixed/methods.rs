//! The methods that come from the function table, and their aliases.

use std::marker::PhantomData;

use decimal_strict_core::definition::{Group, Info};
use decimal_strict_core::evaluation::{Erased, Function};
use decimal_strict_core::functions::erased;
use decimal_strict_core::functions::logarithmic::ln::Ln;
use decimal_strict_core::functions::logarithmic::log::Log;
use decimal_strict_core::functions::{self, Visitor};
use decimal_strict_core::number::Operand;
use pyo3::ffi;

use crate::call::errors::Call;
use crate::call::formula::tracing;
use crate::call::results::Options;
use crate::call::{evaluate, quotients};
use crate::ffi::arguments::{Arguments, Signature};
use crate::ffi::entry::{Body, Method, Receiver, body, definition};
use crate::ffi::{Object, ObjectResult};
use crate::values::class::Class;
use crate::values::object::Fixed;
use crate::values::options::DEFAULT_ROUNDING;
use crate::values::{operands, options};

/// The operands after the receiver.
const fn further<F: Function>() -> &'static [&'static str] {
    match F::INFO.operands {
        [_, further @ ..] => further,
        none => none,
    }
}

/// A method's arguments, as those of the module function.
#[cold]
fn as_function<'a, 'py>(
    function: &Erased,
    receiver: Object<'a, 'py>,
    arguments: &Arguments<'a, 'py>,
) -> (Vec<Object<'a, 'py>>, Options<'a, 'py>) {
    let further = function.info.operands.len() - 1;
    let operands = [receiver].into_iter().chain((0..further).map(|i| arguments.required(i)));
    let (rounding, scale) = (arguments.optional(further), arguments.optional(further + 1));
    (operands.collect(), Options { rounding, scale, ..Options::default() })
}

/// `x.f(…, rounding, *, scale)`, or if `MODE_REQUIRED` the `_strict_with` form of it.
struct Apply<F, const MODE_REQUIRED: bool>(PhantomData<F>);

impl<F: Function, const MODE_REQUIRED: bool> Method for Apply<F, MODE_REQUIRED> {
    const SIGNATURE: Signature = {
        let operands = Signature::new(F::INFO.name, further::<F>());
        if MODE_REQUIRED { operands.required("mode") } else { operands.optional("rounding") }
            .keyword("scale")
    };

    #[inline(always)]
    fn call<'py>(receiver: Object<'_, 'py>, arguments: Arguments<'_, 'py>) -> ObjectResult<'py> {
        let (name, further) = (F::INFO.name, const { further::<F>().len() });
        let Fixed { mut shape, value } = Fixed::receiver(receiver);
        let (mut second, mut third) = (None, None);
        let mut values = [value, Operand::ZERO, Operand::ZERO];
        let erased = erased::<F>();
        if let Some(tracer) = tracing::current(receiver.py()) {
            let (operands, options) = as_function(erased, receiver, &arguments);
            let operands = operands.into_iter().map(Some).collect();
            return tracing::record_function(&tracer, name, operands, options);
        }
        let with_fractions = |error| {
            let (operands, options) = as_function(erased, receiver, &arguments);
            let options = Options { is_of_method: true, ..options };
            Ok(quotients::retry(receiver.py(), error, erased, &operands, options)?.0)
        };
        if further > 0 {
            match operands::read(name, arguments.required(0), &mut shape, &mut second) {
                Ok(value) => values[1] = value,
                Err(error) => return with_fractions(error),
            }
        }
        if further > 1 {
            match operands::read(name, arguments.required(1), &mut shape, &mut third) {
                Ok(value) => values[2] = value,
                Err(error) => return with_fractions(error),
            }
        }
        let mode = options::mode_or(name, arguments.optional(further), shape.mode())?;
        let shape = options::with_scale(name, shape, arguments.optional(further + 1))?;
        evaluate::function::<F>(receiver.py(), &values[..=further], shape, mode)
    }
}

/// `x.log(base=None, …)`. NumPy's `log` calls it with no base, for the natural logarithm.
struct Logarithm;

impl Method for Logarithm {
    const SIGNATURE: Signature =
        Signature::new("log", &[]).optional("base").optional("rounding").keyword("scale");

    #[inline(always)]
    fn call<'py>(receiver: Object<'_, 'py>, arguments: Arguments<'_, 'py>) -> ObjectResult<'py> {
        match arguments.optional(0) {
            Some(_) => Apply::<Log, false>::call(receiver, arguments),
            None => Apply::<Ln, false>::call(receiver, arguments.without_first()),
        }
    }
}

/// `DN.pi(scale, *, rounding)`
struct Constant<F>(PhantomData<F>);

impl<F: Function> Method for Constant<F> {
    const SIGNATURE: Signature =
        Signature::new(F::INFO.name, &[]).optional("scale").keyword("rounding");

    fn call<'py>(class: Object<'_, 'py>, arguments: Arguments<'_, 'py>) -> ObjectResult<'py> {
        if let Some(tracer) = tracing::current(class.py()) {
            let (scale, rounding) = (arguments.optional(0), arguments.optional(1));
            let options = Options { scale, rounding, ..Options::default() };
            return tracing::record_function(&tracer, F::INFO.name, Vec::new(), options);
        }
        let class = Class::of(class)?.with_scale(F::INFO.name, arguments.optional(0))?;
        let mode = options::mode_or(F::INFO.name, arguments.optional(1), class.shape.mode())?;
        let result = F::evaluate(&[], class.shape.target(), mode);
        evaluate::store(Call::of(&F::INFO, &[]), &result, class.shape, |raw| class.create(raw))
    }
}

/// What the Rust crate decimal-scaled calls a function.
fn ported_name(name: &str) -> &str {
    match name {
        "pow" => "powf",
        "degrees" => "to_degrees",
        "radians" => "to_radians",
        same => same,
    }
}

/// The method that NumPy calls on each element, where that is not the function's own name.
fn numpy_name(name: &str) -> Option<String> {
    match name {
        "asin" | "acos" | "atan" | "atan2" | "asinh" | "acosh" | "atanh" => {
            Some(format!("arc{}", &name[1..]))
        }
        "degrees" => Some("rad2deg".to_owned()),
        "radians" => Some("deg2rad".to_owned()),
        _ => None,
    }
}

struct Definitions(Vec<ffi::PyMethodDef>);

impl Visitor for Definitions {
    /// Inlined, so that only the bodies that are used reach the binary.
    #[inline(always)]
    fn function<F: Function>(&mut self, group: Group) {
        let usual = const {
            if F::INFO.operands.is_empty() {
                body::<Constant<F>>()
            } else {
                body::<Apply<F, false>>()
            }
        };
        let with_mode =
            if matches!(group, Group::Core) { Some(body::<Apply<F, true>>()) } else { None };
        self.add(&const { F::INFO }, usual, with_mode);
    }
}

impl Definitions {
    #[inline(never)]
    fn add(&mut self, info: &Info, usual: Body, with_mode: Option<Body>) {
        let (name, summary) = (info.name, info.summary);
        let mut doc = format!("Return {summary}, rounded once.");
        let [receiver, further @ ..] = info.operands else {
            let parameters = format!("scale=None, *, {DEFAULT_ROUNDING}");
            return self.0.push(definition(usual, name, Receiver::Class, &parameters, &doc));
        };
        doc += &format!("\n\n{receiver} is this value.");
        if !info.domain.is_empty() {
            doc += &format!(" The domain is {}.", info.domain);
        }
        let further: String = further.iter().map(|operand| format!("{operand}, ")).collect();
        let parameters = format!("{further}{DEFAULT_ROUNDING}, *, scale=None");
        let method =
            |name: &str, doc: &str| definition(usual, name, Receiver::Instance, &parameters, doc);
        self.0.push(if name == Log::INFO.name {
            let parameters = parameters.replace("base", "base=None");
            doc += " With no base, this is ln.";
            definition(body::<Logarithm>(), name, Receiver::Instance, &parameters, &doc)
        } else {
            method(name, &doc)
        });
        if let Some(alias) = numpy_name(name) {
            self.0.push(method(&alias, &format!("{name}, by the name that NumPy calls.")));
        }

        if let Some(with_mode) = with_mode {
            let alias = format!("{}_strict", ported_name(name));
            let doc = format!("{name}, for code ported from the Rust crate decimal-scaled.");
            self.0.push(method(&alias, &doc));
            let (alias, parameters) = (alias + "_with", format!("{further}mode, *, scale=None"));
            self.0.push(definition(with_mode, &alias, Receiver::Instance, &parameters, &doc));
        }
    }
}

pub fn definitions() -> Vec<ffi::PyMethodDef> {
    let mut definitions = Definitions(Vec::new());
    functions::visit(&mut definitions);
    definitions.0
}
