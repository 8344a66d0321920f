//! `decimal_strict.cmath`: the class `Complex` and the functions of the core's table.

mod call;
mod class;
mod functions;
mod object;
mod operands;
mod usual;

use pyo3::prelude::*;

pub fn add_to(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_function(wrap_pyfunction!(functions::complex_function_table, module)?)?;
    module.add_function(wrap_pyfunction!(functions::complex_members, module)?)
}
