//! How a `Complex` lies in memory.

use pyo3::prelude::*;

/// An immutable complex number, whose parts are Decimals.
///
/// Each part is a Decimal, int, str, Fixed or Fraction, and is taken exactly. One
/// string may give both, as "1.5-2j" does. The operators round each part once, in
/// the current context.
#[pyclass(frozen, subclass, immutable_type, name = "Complex", module = "decimal_strict.cmath")]
pub struct ComplexObject {
    /// The real part.
    #[pyo3(get)]
    pub real: Py<PyAny>,
    /// The imaginary part.
    #[pyo3(get)]
    pub imag: Py<PyAny>,
}

/// The module that has the text, the comparison and the hash of a `Complex`.
pub fn helpers(py: Python<'_>) -> PyResult<&Bound<'_, PyModule>> {
    static MODULE: pyo3::sync::PyOnceLock<Py<PyModule>> = pyo3::sync::PyOnceLock::new();
    let import = || py.import("decimal_strict.cmath._number").map(Bound::unbind);
    Ok(MODULE.get_or_try_init(py, import)?.bind(py))
}
