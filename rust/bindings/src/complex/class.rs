//! The methods of `Complex`.

use decimal_strict_core::complex::FUNCTIONS;
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::PyComplex;

use super::call::apply;
use super::object::{ComplexObject, helpers};
use super::operands::{exact_decimal, is_number, parts_of_text};
use crate::call::results::Options;
use crate::ffi::entry::without_panic;
use crate::ffi::{Object, ObjectResult};

type Any<'py> = Bound<'py, PyAny>;

/// A function of the table, in the current context.
#[inline(never)]
fn operate<'py>(name: &str, operands: &[Object<'_, 'py>]) -> ObjectResult<'py> {
    let py = operands[0].py();
    for &operand in operands {
        if !is_number(operand)? {
            return Ok(py.NotImplemented().into_bound(py));
        }
    }
    let function = FUNCTIONS.iter().find(|function| function.name == name).expect("it is listed");
    without_panic(|| Ok(apply(py, function, operands, Options::default())?.0))
}

fn power<'py>(z: &Any<'py>, w: &Any<'py>, modulus: &Any<'py>) -> ObjectResult<'py> {
    if !modulus.is_none() {
        return Err(PyTypeError::new_err("pow: a Complex takes no modulus"));
    }
    operate("pow", &[z.as_borrowed(), w.as_borrowed()])
}

#[inline(never)]
fn delegate<'py>(name: &str, z: &Bound<'py, ComplexObject>) -> ObjectResult<'py> {
    helpers(z.py())?.call_method1(name, (z,))
}

impl ComplexObject {
    fn negating(&self, py: Python<'_>, real_too: bool) -> PyResult<Self> {
        let negated = |x: &Py<PyAny>| x.call_method0(py, "copy_negate");
        let real = if real_too { negated(&self.real)? } else { self.real.clone_ref(py) };
        Ok(Self { real, imag: negated(&self.imag)? })
    }
}

/// An argument that may be left out. `None` is no number, so it does not stand for that.
struct Given<'py>(Option<Any<'py>>);

impl<'a, 'py> FromPyObject<'a, 'py> for Given<'py> {
    type Error = PyErr;

    fn extract(object: Object<'a, 'py>) -> PyResult<Self> {
        Ok(Self(Some(object.to_owned())))
    }
}

#[pymethods]
impl ComplexObject {
    #[new]
    #[pyo3(signature = (real=Given(None), imag=Given(None)), text_signature = "(real=0, imag=0)")]
    fn new<'py>(py: Python<'py>, real: Given<'py>, imag: Given<'py>) -> PyResult<Self> {
        let zero = 0i32.into_pyobject(py)?.into_any();
        let real = real.0.unwrap_or_else(|| zero.clone());
        let both = match real.cast::<Self>() {
            Ok(z) => Some((z.get().real.bind(py).clone(), z.get().imag.bind(py).clone())),
            Err(_) => parts_of_text("Complex", real.as_borrowed())?,
        };
        if both.is_some() && imag.0.is_some() {
            return Err(PyTypeError::new_err(
                "Complex: give two real parts, or one complex number",
            ));
        }
        let (real, imag) = both.unwrap_or((real, imag.0.unwrap_or(zero)));
        let exact = |x: Any| exact_decimal("Complex", x.as_borrowed()).map(Bound::unbind);
        Ok(Self { real: exact(real)?, imag: exact(imag)? })
    }

    /// Return the number with the sign of its imaginary part changed, exactly.
    fn conjugate(&self, py: Python<'_>) -> PyResult<Self> {
        self.negating(py, false)
    }

    fn __neg__(&self, py: Python<'_>) -> PyResult<Self> {
        self.negating(py, true)
    }

    fn __pos__<'py>(z: &Bound<'py, Self>) -> ObjectResult<'py> {
        operate(
            "mul",
            &[z.as_any().as_borrowed(), 1i32.into_pyobject(z.py())?.as_any().as_borrowed()],
        )
    }

    fn __abs__<'py>(z: &Bound<'py, Self>) -> ObjectResult<'py> {
        operate("abs", &[z.as_any().as_borrowed()])
    }

    fn __add__<'py>(z: &Bound<'py, Self>, w: &Any<'py>) -> ObjectResult<'py> {
        operate("add", &[z.as_any().as_borrowed(), w.as_borrowed()])
    }

    fn __radd__<'py>(w: &Bound<'py, Self>, z: &Any<'py>) -> ObjectResult<'py> {
        operate("add", &[z.as_borrowed(), w.as_any().as_borrowed()])
    }

    fn __sub__<'py>(z: &Bound<'py, Self>, w: &Any<'py>) -> ObjectResult<'py> {
        operate("sub", &[z.as_any().as_borrowed(), w.as_borrowed()])
    }

    fn __rsub__<'py>(w: &Bound<'py, Self>, z: &Any<'py>) -> ObjectResult<'py> {
        operate("sub", &[z.as_borrowed(), w.as_any().as_borrowed()])
    }

    fn __mul__<'py>(z: &Bound<'py, Self>, w: &Any<'py>) -> ObjectResult<'py> {
        operate("mul", &[z.as_any().as_borrowed(), w.as_borrowed()])
    }

    fn __rmul__<'py>(w: &Bound<'py, Self>, z: &Any<'py>) -> ObjectResult<'py> {
        operate("mul", &[z.as_borrowed(), w.as_any().as_borrowed()])
    }

    fn __truediv__<'py>(z: &Bound<'py, Self>, w: &Any<'py>) -> ObjectResult<'py> {
        operate("div", &[z.as_any().as_borrowed(), w.as_borrowed()])
    }

    fn __rtruediv__<'py>(w: &Bound<'py, Self>, z: &Any<'py>) -> ObjectResult<'py> {
        operate("div", &[z.as_borrowed(), w.as_any().as_borrowed()])
    }

    fn __pow__<'py>(z: &Bound<'py, Self>, w: &Any<'py>, modulus: &Any<'py>) -> ObjectResult<'py> {
        power(z.as_any(), w, modulus)
    }

    fn __rpow__<'py>(w: &Bound<'py, Self>, z: &Any<'py>, modulus: &Any<'py>) -> ObjectResult<'py> {
        power(z, w.as_any(), modulus)
    }

    fn __bool__(&self, py: Python<'_>) -> PyResult<bool> {
        Ok(self.real.is_truthy(py)? || self.imag.is_truthy(py)?)
    }

    fn __complex__<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyComplex>> {
        Ok(PyComplex::from_doubles(py, self.real.extract(py)?, self.imag.extract(py)?))
    }

    fn __eq__<'py>(z: &Bound<'py, Self>, other: &Any<'py>) -> ObjectResult<'py> {
        helpers(z.py())?.call_method1("equals", (z, other))
    }

    fn __hash__(z: &Bound<'_, Self>) -> PyResult<isize> {
        delegate("hash_of", z)?.extract()
    }

    fn __repr__<'py>(z: &Bound<'py, Self>) -> ObjectResult<'py> {
        delegate("repr_of", z)
    }

    fn __str__<'py>(z: &Bound<'py, Self>) -> ObjectResult<'py> {
        delegate("text_of", z)
    }

    fn __format__<'py>(z: &Bound<'py, Self>, spec: &str) -> ObjectResult<'py> {
        helpers(z.py())?.call_method1("formatted", (z, spec))
    }

    fn __reduce__<'py>(z: &Bound<'py, Self>) -> ObjectResult<'py> {
        z.py().import("decimal_strict._pickle")?.call_method1("reduce_complex", (z,))
    }
}
