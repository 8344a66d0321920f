//! The native half of `decimal_strict.stats` and `decimal_strict.finance`.

mod cash_flows;
mod data;
mod groups;
mod outcome;
mod refusals;
mod statistics;

use pyo3::prelude::*;

pub fn add_to(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_function(wrap_pyfunction!(statistics::aggregate, module)?)?;
    module.add_function(wrap_pyfunction!(groups::aggregate_groups, module)?)?;
    module.add_function(wrap_pyfunction!(groups::run_to_column, module)?)?;
    module.add_function(wrap_pyfunction!(groups::run_in_groups, module)?)?;
    module.add_function(wrap_pyfunction!(groups::run_to_list, module)?)?;
    module.add_function(wrap_pyfunction!(cash_flows::present_value, module)?)?;
    module.add_function(wrap_pyfunction!(cash_flows::rate_of_flows, module)?)?;
    module.add_function(wrap_pyfunction!(cash_flows::rate_of_annuity, module)?)?;
    module.add_function(wrap_pyfunction!(cash_flows::allocate, module)?)
}
