//! The extension module `decimal_strict._native`. It holds no mathematics.
//!
//! The fixed-point classes are built on CPython's type slots directly: their methods come from the
//! function table at import, and a call has a few dozen nanoseconds to spend on glue.
//!
//! The modules are layers, and each uses only those before it here: `ffi`, `values`, `call`,
//! `fixed`, `columns`, `aggregates`, `complex`, `probe`.

mod aggregates;
mod call;
mod columns;
mod complex;
mod ffi;
mod fixed;
mod probe;
mod values;

use pyo3::prelude::*;

use crate::call::{formula, module_functions, registry};
use crate::ffi::interpreter;
use crate::values::{context, decimals, libmpdec, options};

#[pymodule(gil_used = false)]
fn _native(module: &Bound<'_, PyModule>) -> PyResult<()> {
    interpreter::claim(module.py())?;
    options::select_cpu()?;
    let modes = module.py().import("decimal_strict._rounding")?.getattr("RoundingMode")?;
    options::load_modes(&modes)?;
    context::load(module.py())?;
    decimals::class(module.py())?;
    libmpdec::load(module.py())?;
    fixed::add_to(module)?;
    module_functions::add_to(module)?;
    formula::class::add_public_to(module)?;
    module.add("RoundingMode", modes)?;

    // What follows is not for users, so it stays out of `__all__`.
    let public = module.index()?.to_tuple();
    registry::add_to(module)?;
    fixed::add_private_to(module)?;
    formula::class::add_private_to(module)?;
    columns::add_to(module)?;
    aggregates::add_to(module)?;
    complex::add_to(module)?;
    probe::scalar::add_to(module)?;
    probe::lanes::add_to(module)?;
    module.add("__version__", env!("CARGO_PKG_VERSION"))?;
    module.setattr("__all__", public.to_list())
}
