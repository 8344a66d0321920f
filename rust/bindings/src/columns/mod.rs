//! The native half of `decimal_strict.columns`, whose Python half knows the libraries.

mod arrow;
mod arrow_type;
mod cells;
mod convert;
mod input;
mod lists;
mod map;
mod memory;
mod objects;
mod request;
mod results;
mod stream;
mod strided;

use arrow_type::{FLOAT_ADVICE, TEXT_ADVICE};
use convert::convert_column;
pub use input::InputColumn;
pub use lists::ResultLists;
use map::{map_to_column, map_to_list};
use pyo3::prelude::*;
pub use request::Request;
pub use results::ResultColumn;

pub fn add_to(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add("FLOAT_ADVICE", FLOAT_ADVICE)?;
    module.add("TEXT_ADVICE", TEXT_ADVICE)?;
    module.add_class::<InputColumn>()?;
    module.add_class::<ResultColumn>()?;
    module.add_class::<ResultLists>()?;
    module.add_function(wrap_pyfunction!(convert_column, module)?)?;
    module.add_function(wrap_pyfunction!(map_to_column, module)?)?;
    module.add_function(wrap_pyfunction!(map_to_list, module)?)
}
