//! The border between CPython's calling conventions and safe Rust.

use std::any::Any;
use std::ffi::{CString, c_int, c_ulong, c_void};
use std::panic::{AssertUnwindSafe, catch_unwind};

use pyo3::exceptions::PySystemError;
use pyo3::ffi;
use pyo3::prelude::*;
use pyo3::types::PyString;

use crate::ffi::arguments::{Arguments, Signature};
use crate::ffi::{Object, ObjectResult, Slot};

/// Runs the body of a slot or method. An error or a panic becomes an exception and `failure`.
///
/// # Safety
/// The thread is attached to the interpreter.
#[inline(always)]
pub unsafe fn guard<T>(failure: T, body: impl FnOnce(Python<'_>) -> PyResult<T>) -> T {
    // SAFETY: the caller's promise.
    let py = unsafe { Python::assume_attached() };
    match catch_unwind(AssertUnwindSafe(|| body(py))) {
        Ok(Ok(value)) => return value,
        Ok(Err(error)) => with_counted_attachment(py, || error.restore(py)),
        Err(panic) => with_counted_attachment(py, || internal_error(&*panic).restore(py)),
    }
    failure
}

/// [`guard`] skips PyO3's own record that the thread is attached, and without it PyO3 puts off
/// freeing what an error holds. Whatever raises or drops a `PyErr` runs in here.
#[cold]
pub fn with_counted_attachment<T>(_: Python<'_>, body: impl FnOnce() -> T) -> T {
    // SAFETY: the token shows that the thread is attached already.
    unsafe { Python::attach_unchecked(|_| body()) }
}

/// The same for a `#[pyfunction]`, where PyO3 would raise a `BaseException`.
pub fn without_panic<T>(body: impl FnOnce() -> PyResult<T>) -> PyResult<T> {
    catch_unwind(AssertUnwindSafe(body)).unwrap_or_else(|panic| Err(internal_error(&*panic)))
}

#[cold]
fn internal_error(panic: &(dyn Any + Send)) -> PyErr {
    let owned = panic.downcast_ref::<String>().map(String::as_str);
    let cause = owned.or(panic.downcast_ref::<&str>().copied()).unwrap_or("unknown cause");
    PySystemError::new_err(format!("internal error in decimal-strict, please report it: {cause}"))
}

/// Runs a slot that takes `N` objects and returns one.
///
/// # Safety
/// The thread is attached, and the pointers are to objects that outlive the call.
#[inline(always)]
pub unsafe fn slot<const N: usize>(
    pointers: [*mut ffi::PyObject; N],
    body: impl for<'a, 'py> FnOnce([Object<'a, 'py>; N]) -> ObjectResult<'py>,
) -> *mut ffi::PyObject {
    // SAFETY: the caller's promise.
    unsafe {
        guard(std::ptr::null_mut(), |py| {
            Ok(body(pointers.map(|pointer| Borrowed::from_ptr(py, pointer)))?.into_ptr())
        })
    }
}

/// An `extern "C"` function for a slot whose body takes the named objects.
macro_rules! slot_function {
    ($body:expr, $($object:ident),+) => {{
        unsafe extern "C" fn function($($object: *mut pyo3::ffi::PyObject),+) -> *mut pyo3::ffi::PyObject {
            // SAFETY: CPython calls a slot attached, with live objects.
            unsafe { $crate::ffi::entry::slot([$($object),+], |[$($object),+]| $body($($object),+)) }
        }
        function as *mut std::ffi::c_void
    }};
}
pub(crate) use slot_function;

/// A method, a class method or a module function, as a type.
pub trait Method {
    const SIGNATURE: Signature;

    fn call<'py>(receiver: Object<'_, 'py>, arguments: Arguments<'_, 'py>) -> ObjectResult<'py>;
}

unsafe extern "C" fn call_method<M: Method>(
    receiver: *mut ffi::PyObject,
    values: *const *mut ffi::PyObject,
    count: ffi::Py_ssize_t,
    keywords: *mut ffi::PyObject,
) -> *mut ffi::PyObject {
    // SAFETY: CPython calls this attached and by the vectorcall protocol.
    unsafe {
        slot([receiver], |[receiver]| {
            let signature = const { &M::SIGNATURE };
            M::call(receiver, signature.bind_vector(receiver.py(), values, count, keywords)?)
        })
    }
}

/// Types keep pointers to their names and docstrings for the life of the process.
pub fn leak(text: String) -> *const std::ffi::c_char {
    CString::new(text).unwrap_or_default().into_raw()
}

/// A C array that ends in an empty entry and lives as long as the process.
pub fn terminated<T: Default>(mut entries: Vec<T>) -> *mut c_void {
    entries.push(T::default());
    entries.leak().as_mut_ptr().cast()
}

/// An immutable class of the package, whose instances have `size` bytes.
pub fn create_type(
    py: Python<'_>,
    name: &str,
    size: usize,
    flags: c_ulong,
    slots: Vec<Slot>,
) -> PyResult<*mut ffi::PyTypeObject> {
    let slots = slots.into_iter().map(|(slot, pfunc)| ffi::PyType_Slot { slot, pfunc }).collect();
    let flags = ffi::Py_TPFLAGS_DEFAULT | flags | ffi::Py_TPFLAGS_IMMUTABLETYPE;
    let mut spec = ffi::PyType_Spec {
        name: leak(format!("decimal_strict.{name}")),
        basicsize: size as c_int,
        itemsize: 0,
        flags: flags as _,
        slots: terminated::<ffi::PyType_Slot>(slots).cast(),
    };
    // SAFETY: the thread is attached, and all that the specification points to has been leaked.
    let class = unsafe { Bound::from_owned_ptr_or_err(py, ffi::PyType_FromSpec(&mut spec))? };
    Ok(class.into_ptr().cast())
}

#[derive(Clone, Copy)]
pub enum Receiver {
    Instance,
    Class,
    Module,
}

pub type Body = ffi::PyCFunctionFastWithKeywords;

pub const fn body<M: Method>() -> Body {
    call_method::<M>
}

/// `parameters` follows the receiver in the signature that `inspect` shows.
#[inline(never)]
pub fn definition(
    body: Body,
    name: &str,
    receiver: Receiver,
    parameters: &str,
    doc: &str,
) -> ffi::PyMethodDef {
    let (first, flag) = match receiver {
        Receiver::Instance => ("$self", 0),
        Receiver::Class => ("$cls", ffi::METH_CLASS),
        Receiver::Module => ("$module", 0),
    };
    let separator = if parameters.is_empty() { "" } else { ", " };
    let slash = if parameters.ends_with('/') { "" } else { ", /" };
    let doc = format!("{name}({first}{slash}{separator}{parameters})\n--\n\n{doc}");
    let plain = documented(body, name, doc);
    ffi::PyMethodDef { ml_flags: plain.ml_flags | flag, ..plain }
}

/// The docstring starts with the signature.
pub fn documented(body: Body, name: &str, doc: String) -> ffi::PyMethodDef {
    ffi::PyMethodDef {
        ml_name: leak(name.to_owned()),
        ml_meth: ffi::PyMethodDefPointer { PyCFunctionFastWithKeywords: body },
        ml_flags: ffi::METH_FASTCALL | ffi::METH_KEYWORDS,
        ml_doc: leak(doc),
    }
}

/// Functions of the module that pickles and `help` find in the `public` one.
pub fn functions_of<'py>(
    module: &Bound<'py, PyModule>,
    public: &str,
    definitions: Vec<ffi::PyMethodDef>,
) -> PyResult<Vec<Bound<'py, PyAny>>> {
    let public = PyString::new(module.py(), public);
    let create = |definition| {
        // SAFETY: the definition lives as long as the process, and the objects are live.
        unsafe {
            let function = ffi::PyCFunction_NewEx(definition, module.as_ptr(), public.as_ptr());
            Bound::from_owned_ptr_or_err(module.py(), function)
        }
    };
    definitions.leak().iter_mut().map(|definition| create(definition)).collect()
}

/// The definition of a method whose body is a plain function.
macro_rules! method {
    ($receiver:ident, $signature:expr, $parameters:expr, $doc:expr, $body:expr) => {{
        struct Plain;

        impl $crate::ffi::entry::Method for Plain {
            const SIGNATURE: $crate::ffi::arguments::Signature = $signature;

            fn call<'py>(
                receiver: $crate::ffi::Object<'_, 'py>,
                arguments: $crate::ffi::arguments::Arguments<'_, 'py>,
            ) -> $crate::ffi::ObjectResult<'py> {
                let body: fn(
                    $crate::ffi::Object<'_, 'py>,
                    $crate::ffi::arguments::Arguments<'_, 'py>,
                ) -> $crate::ffi::ObjectResult<'py> = $body;
                body(receiver, arguments)
            }
        }

        let name = <Plain as $crate::ffi::entry::Method>::SIGNATURE.name;
        $crate::ffi::entry::definition(
            $crate::ffi::entry::body::<Plain>(),
            name,
            $crate::ffi::entry::Receiver::$receiver,
            $parameters,
            $doc,
        )
    }};
}
pub(crate) use method;
