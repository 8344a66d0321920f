//! The module functions, which come from the function table, and `evaluate`.

use std::marker::PhantomData;

use decimal_strict_core::api::context::Request;
use decimal_strict_core::definition::{Group, Info};
use decimal_strict_core::evaluation::{Erased, Function};
use decimal_strict_core::functions::erased;
use decimal_strict_core::functions::logarithmic::ln::Ln;
use decimal_strict_core::functions::{self, Visitor};
use decimal_strict_core::number::{Number, Operand};
use pyo3::exceptions::PyTypeError;
use pyo3::ffi;
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{IntoPyDict, PyString};

use crate::call::errors::{self, Call};
use crate::call::evaluate::{self, Evaluation};
use crate::call::formula::object::FormulaObject;
use crate::call::formula::{invoke, tracing};
use crate::call::results::{Options, to_decimal};
use crate::call::{quotients, registry, usual_decimal};
use crate::ffi::arguments::{Arguments, Signature, Vectorcall};
use crate::ffi::entry::{self, Method, Receiver};
use crate::ffi::{Object, ObjectResult};
use crate::values::messages::type_name;
use crate::values::object::Fixed;
use crate::values::shape::Shape;
use crate::values::{operands, options};

pub const OPTIONS: &str = "*, prec=None, scale=None, rounding=None, context=None";

const OPTIONS_DOC: &str =
    "The result is a Decimal with prec significant digits or scale places. The
context, by default the current one, supplies what is not given and takes the
flags. With a Fixed operand, the result is that of the method.";

const EVALUATE_DOC: &str = "evaluate($module, name, /, *operands, **options)\n--\n
Call the function of that name, or a Formula, and return its value with the
ternary value.

That is -1, 0 or 1 as the value is below, equal to or above the exact result,
and 0 for a NaN.";

/// `log` alone has an optional operand: with no base it is `ln`.
pub const fn has_optional_base(name: &str) -> bool {
    matches!(name.as_bytes(), b"log")
}

pub const fn signature(name: &'static str, operands: &[&'static str]) -> Signature {
    let operands = if has_optional_base(name) {
        Signature::new(name, &[operands[0]]).optional(operands[1])
    } else {
        Signature::new(name, operands)
    };
    operands.keyword("prec").keyword("scale").keyword("rounding").keyword("context")
}

#[inline(always)]
fn apply<'py>(
    py: Python<'py>,
    function: &'static Erased,
    arguments: &Arguments<'_, 'py>,
) -> Evaluation<'py> {
    usual_decimal::call(py, function, arguments)
        .map_or_else(|| apply_to_any(py, function, arguments), Ok)
}

#[inline(never)]
fn apply_to_any<'py>(
    py: Python<'py>,
    function: &'static Erased,
    arguments: &Arguments<'_, 'py>,
) -> Evaluation<'py> {
    let count = function.info.operands.len();
    let options = Options::after(count, arguments);
    let (function, count) =
        if has_optional_base(function.info.name) && arguments.optional(1).is_none() {
            (erased::<Ln>(), 1)
        } else {
            (function, count)
        };
    let result = match (0..count).any(|i| Fixed::of(arguments.required(i)).is_some()) {
        true => on_fixed(py, function, arguments, options),
        false => on_decimals(py, function, arguments, options),
    };
    result.or_else(|error| {
        let operands: Vec<_> = (0..count).map(|i| arguments.required(i)).collect();
        quotients::retry(py, error, function, &operands, options)
    })
}

fn on_fixed<'py>(
    py: Python<'py>,
    function: &Erased,
    arguments: &Arguments<'_, 'py>,
    options: Options<'_, 'py>,
) -> Evaluation<'py> {
    let (name, count) = (function.info.name, function.info.operands.len());
    options.check_for_fixed(name)?;
    let (mut shape, mut stores, mut values) = (Shape::NONE, [None, None, None], [Operand::ZERO; 3]);
    for (i, store) in stores.iter_mut().enumerate().take(count) {
        values[i] = operands::read(name, arguments.required(i), &mut shape, store)?;
    }
    let (shape, mode) = options::shape_and_mode(name, shape, options.scale, options.rounding)?;
    let values = &values[..count];
    let work = || (function.evaluate)(values, shape.target(), mode);
    evaluate::to_fixed(py, Call::of(&function.info, values), shape, work)
}

fn on_decimals<'py>(
    py: Python<'py>,
    function: &Erased,
    arguments: &Arguments<'_, 'py>,
    options: Options<'_, 'py>,
) -> Evaluation<'py> {
    let (name, count) = (function.info.name, function.info.operands.len());
    let mut numbers = [Number::ZERO; 3];
    for (i, number) in numbers.iter_mut().enumerate().take(count) {
        *number = operands::read_number(name, arguments.required(i))?;
    }
    let (context, format, mode) = options.for_decimal(py, name, function.info.digit_limit)?;

    let request = Request { function, operands: &numbers[..count], format, mode };
    let answer = match request.answer_if_quick() {
        Some(answer) => answer,
        None => evaluate::interruptibly(py, || request.answer())?,
    };
    let answer = answer.map_err(|error| errors::refused(&request, error))?;
    let explain =
        |signal| format!("{}: {}", errors::describe(&request), errors::trapped(&request, signal));
    to_decimal(&context, answer, explain)
}

struct Apply<F>(PhantomData<F>);

impl<F: Function> Method for Apply<F> {
    const SIGNATURE: Signature = signature(F::INFO.name, F::INFO.operands);

    #[inline(always)]
    fn call<'py>(module: Object<'_, 'py>, arguments: Arguments<'_, 'py>) -> ObjectResult<'py> {
        if let Some(tracer) = tracing::current(module.py()) {
            let count = F::INFO.operands.len();
            let operands = (0..count).map(|i| arguments.optional(i));
            let options = Options::after(count, &arguments);
            return tracing::record_function(&tracer, F::INFO.name, operands.collect(), options);
        }
        Ok(apply(module.py(), erased::<F>(), &arguments)?.0)
    }
}

pub fn evaluation_class(py: Python<'_>) -> PyResult<&Bound<'_, PyAny>> {
    static CLASS: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
    let create = || {
        let namedtuple = py.import("collections")?.getattr("namedtuple")?;
        let options = [("module", "decimal_strict")].into_py_dict(py)?;
        let class = namedtuple.call(("Evaluation", "value ternary"), Some(&options))?;
        class.setattr("__doc__", "A rounded value, and the sign of it minus the exact result.")?;
        // For annotations such as `Evaluation[Decimal]`.
        let alias = py.import("types")?.getattr("GenericAlias")?;
        let classmethod = py.import("builtins")?.getattr("classmethod")?;
        class.setattr("__class_getitem__", classmethod.call1((alias,))?)?;
        Ok::<_, PyErr>(class.unbind())
    };
    Ok(CLASS.get_or_try_init(py, create)?.bind(py))
}

unsafe extern "C" fn evaluate_named(
    _module: *mut ffi::PyObject,
    values: *const *mut ffi::PyObject,
    count: ffi::Py_ssize_t,
    keywords: *mut ffi::PyObject,
) -> *mut ffi::PyObject {
    // SAFETY: CPython calls this attached and by the vectorcall protocol. The arguments after the
    // first are those of a vectorcall too.
    unsafe {
        entry::guard(std::ptr::null_mut(), |py| {
            let name = (count > 0).then(|| Borrowed::from_ptr(py, *values));
            if let Some(formula) = name.and_then(FormulaObject::of) {
                let call = Vectorcall::new(py, values.add(1), count as usize - 1, keywords);
                return Ok(evaluation_class(py)?
                    .call1(invoke::evaluate(formula, call)?)?
                    .into_ptr());
            }
            let Some(name) = name.and_then(|name| name.cast::<PyString>().ok()) else {
                // The functions of `finance` stand for formulas.
                if let Some(name) = name
                    && let Some(method) = name.getattr_opt("_evaluate_formula")?
                {
                    let count = count as usize - 1;
                    return Ok(ffi::PyObject_Vectorcall(
                        method.as_ptr(),
                        values.add(1),
                        count,
                        keywords,
                    ));
                }
                let given =
                    name.map_or_else(String::new, |name| format!(", not {}", type_name(name)));
                return Err(PyTypeError::new_err(format!(
                    "evaluate: the first argument is the name of a function or a Formula{given}"
                )));
            };
            let function = registry::find(&name.to_string_lossy())?;
            let signature = signature(function.info.name, function.info.operands);
            let arguments = signature.bind_vector(py, values.add(1), count - 1, keywords)?;
            Ok(evaluation_class(py)?.call1(apply(py, function, &arguments)?)?.into_ptr())
        })
    }
}

struct Definitions(Vec<ffi::PyMethodDef>);

impl Visitor for Definitions {
    fn function<F: Function>(&mut self, _: Group) {
        self.add(&const { F::INFO }, entry::body::<Apply<F>>());
    }
}

impl Definitions {
    #[inline(never)]
    fn add(&mut self, info: &Info, body: entry::Body) {
        let (name, domain) = (info.name, info.domain);
        let mut parameters: String = info.operands.iter().map(|x| format!("{x}, ")).collect();
        let mut doc = format!("Return {}, rounded once.\n\n", info.summary);
        if has_optional_base(name) {
            parameters = parameters.replace("base", "base=None");
            doc += "With no base it is ln. ";
        }
        if !domain.is_empty() {
            doc += &format!("The domain is {domain}.\n\n");
        }
        let (parameters, doc) = (parameters + OPTIONS, doc + OPTIONS_DOC);
        self.0.push(entry::definition(body, name, Receiver::Module, &parameters, &doc));
    }
}

pub fn add_to(module: &Bound<'_, PyModule>) -> PyResult<()> {
    let evaluate = entry::documented(evaluate_named, "evaluate", EVALUATE_DOC.to_owned());
    let mut definitions = Definitions(vec![evaluate]);
    functions::visit(&mut definitions);
    for function in entry::functions_of(module, "decimal_strict", definitions.0)? {
        module.add(function.getattr("__name__")?.cast_into::<PyString>()?, function)?;
    }
    module.add("Evaluation", evaluation_class(module.py())?)
}
