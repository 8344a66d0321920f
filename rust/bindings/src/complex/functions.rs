//! The functions of `cmath`, and its `evaluate`.

use decimal_strict_core::complex::{FUNCTIONS, Function, Output};
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::ffi;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyString};

use super::call::{Evaluation, apply};
use super::object::ComplexObject;
use crate::call::module_functions::{OPTIONS, evaluation_class, has_optional_base, signature};
use crate::call::results::Options;
use crate::ffi::arguments::Signature;
use crate::ffi::entry::{self, Body, Receiver};
use crate::values::messages::shortened;

const COUNT: usize = FUNCTIONS.len();

const OPTIONS_DOC: &str = "Each part has prec significant digits or scale places. The context, by
default the current one, supplies what is not given and takes the flags.";

const PAIRS_DOC: &str =
    "\nprec, scale and rounding each take one value, or a pair for the two parts.";

const EVALUATE_DOC: &str = "evaluate($module, name, /, *operands, **options)\n--\n
Call the function of that name, and return its value with the ternary values.

Each is -1, 0 or 1 as a part is below, equal to or above the exact one. They
are a pair, unless the value is one Decimal.";

static SIGNATURES: [Signature; COUNT] = {
    let (mut signatures, mut index) = ([const { Signature::new("", &[]) }; COUNT], 0);
    while index < COUNT {
        signatures[index] = signature(FUNCTIONS[index].name, FUNCTIONS[index].parameters);
        index += 1;
    }
    signatures
};

/// # Safety
/// The arguments are those of a vectorcall.
#[inline(never)]
unsafe fn call_by_index(
    py: Python<'_>,
    index: usize,
    values: *const *mut ffi::PyObject,
    count: ffi::Py_ssize_t,
    keywords: *mut ffi::PyObject,
) -> Evaluation<'_> {
    // SAFETY: the caller's promise.
    let arguments = unsafe { SIGNATURES[index].bind_vector(py, values, count, keywords) }?;
    let (function, first) = (&FUNCTIONS[index], arguments.required(0));
    let parameters = function.parameters.len();
    let given = if has_optional_base(function.name) && arguments.optional(1).is_none() {
        1
    } else {
        parameters
    };
    let objects = [0, 1, 2].map(|i| if i < given { arguments.required(i) } else { first });
    apply(py, function, &objects[..given], Options::after(parameters, &arguments))
}

unsafe extern "C" fn function<const INDEX: usize>(
    _module: *mut ffi::PyObject,
    values: *const *mut ffi::PyObject,
    count: ffi::Py_ssize_t,
    keywords: *mut ffi::PyObject,
) -> *mut ffi::PyObject {
    // SAFETY: CPython calls this attached and by the vectorcall protocol.
    unsafe { value_by_index(values, count, keywords, INDEX) }
}

/// # Safety
/// The thread is attached, and the arguments are those of a vectorcall.
#[inline(never)]
unsafe fn value_by_index(
    values: *const *mut ffi::PyObject,
    count: ffi::Py_ssize_t,
    keywords: *mut ffi::PyObject,
    index: usize,
) -> *mut ffi::PyObject {
    // SAFETY: the caller's promise.
    unsafe {
        entry::guard(std::ptr::null_mut(), |py| {
            Ok(call_by_index(py, index, values, count, keywords)?.0.into_ptr())
        })
    }
}

/// A built-in function of a module has no data of its own, so each needs an entry point.
macro_rules! bodies {
    ($($index:literal)+) => { [$(function::<$index>),+] };
}

const BODIES: [Body; COUNT] = bodies!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35);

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
            let Some(name) = name.and_then(|name| name.cast::<PyString>().ok()) else {
                return Err(PyTypeError::new_err(
                    "evaluate: the first argument is the name of a function",
                ));
            };
            let index = index_of(&name.to_string_lossy())?;
            let (value, [re, im]) = call_by_index(py, index, values.add(1), count - 1, keywords)?;
            let ternary = match FUNCTIONS[index].output {
                Output::Real => re.into_pyobject(py)?.into_any(),
                _ => (re, im).into_pyobject(py)?.into_any(),
            };
            Ok(evaluation_class(py)?.call1((value, ternary))?.into_ptr())
        })
    }
}

fn index_of(name: &str) -> PyResult<usize> {
    let unknown = || format!("there is no complex function '{}'", shortened(name).escape_debug());
    let index = FUNCTIONS.iter().position(|function| function.name == name);
    index.ok_or_else(|| PyValueError::new_err(unknown()))
}

fn definition((function, body): (&Function, Body)) -> ffi::PyMethodDef {
    let parameters = function.parameters.join(", ").replace("base", "base=None") + ", " + OPTIONS;
    let pairs = if function.output == Output::Real { "" } else { PAIRS_DOC };
    let doc = format!("Return {}, rounded once.\n\n{OPTIONS_DOC}{pairs}", function.summary);
    entry::definition(body, function.name, Receiver::Module, &parameters, &doc)
}

/// What `cmath` holds, by name. It is made when that module is imported.
#[pyfunction]
#[pyo3(pass_module)]
pub fn complex_members<'py>(module: &Bound<'py, PyModule>) -> PyResult<Bound<'py, PyDict>> {
    let (py, members) = (module.py(), PyDict::new(module.py()));
    members.set_item("Complex", py.get_type::<ComplexObject>())?;
    let mut definitions: Vec<_> = FUNCTIONS.iter().zip(BODIES).map(definition).collect();
    definitions.push(entry::documented(evaluate_named, "evaluate", EVALUATE_DOC.to_owned()));
    for function in entry::functions_of(module, "decimal_strict.cmath", definitions)? {
        members.set_item(function.getattr("__name__")?, function)?;
    }
    Ok(members)
}

/// (name, parameters, summary, kind of operands, kind of result) for every function.
#[pyfunction]
pub fn complex_function_table()
-> Vec<(&'static str, &'static [&'static str], &'static str, String, String)> {
    let row = |f: &Function| {
        (f.name, f.parameters, f.summary, format!("{:?}", f.inputs), format!("{:?}", f.output))
    };
    FUNCTIONS.iter().map(row).collect()
}
