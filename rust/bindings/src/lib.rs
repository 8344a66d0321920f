//! The extension module `decimal_strict._native`. It holds no mathematics.
//!
//! The fixed-point classes are built on CPython's type slots directly: their methods come from the
//! function table at import, and a call has a few dozen nanoseconds to spend on glue.

mod arguments;
mod classes;
mod compare;
mod construct;
mod convert;
mod entry;
mod errors;
mod evaluate;
mod integers;
mod methods;
mod object;
mod operands;
mod operators;
mod options;
mod probe;
mod registry;

use pyo3::prelude::*;

// The free-threaded build is untested, so the module asks for the GIL.
#[pymodule(gil_used = true)]
fn _native(module: &Bound<'_, PyModule>) -> PyResult<()> {
    options::load_modes(module.py())?;
    classes::add_to(module)?;
    registry::add_to(module)?;
    probe::add_to(module)?;
    module.add("__version__", env!("CARGO_PKG_VERSION"))
}
