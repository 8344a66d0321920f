//! The usual call of a function of one `Complex`: parts of up to 38 digits, read in place.

use decimal_strict_core::api::context::{ComplexRequest, Format, Signals};
use decimal_strict_core::complex::{Complex, Coordinate, Function, Inputs, Output};
use decimal_strict_core::number::Operand;
use pyo3::prelude::*;

use super::object::ComplexObject;
use crate::call::results::Options;
use crate::call::usual_decimal::{context_of, format_of, read};
use crate::ffi::Object;
use crate::values::libmpdec;

/// The limbs decide nothing at more places than this.
const LARGEST_SCALE: u64 = 128;

/// The value and its ternary values. `None` for any other call, and for one that raises.
#[inline(always)]
pub fn call<'py>(
    function: &Function,
    z: Object<'_, 'py>,
    options: Options<'_, 'py>,
) -> Option<(Bound<'py, PyAny>, [i8; 2])> {
    (function.inputs == Inputs::Complex && function.output == Output::Complex).then_some(())?;
    let (py, layout) = (z.py(), libmpdec::layout()?);
    let z = z.cast_exact::<ComplexObject>().ok()?;
    let part = |x: &Py<PyAny>| read(layout, x.bind_borrowed(py)).filter(|&(raw, _)| raw != 0);
    let ((x, y), mut stores) = ((part(&z.get().real)?, part(&z.get().imag)?), [[0; 2]; 2]);
    let [first, second] = &mut stores;
    let (x, y) = (Operand::of_raw(x.0, x.1, first), Operand::of_raw(y.0, y.1, second));

    let context = context_of(py, options)?;
    let fields = layout.context(context.as_borrowed())?;
    let format = format_of(fields, options)?;
    if matches!(format.0, Format::Places(scale) if scale.unsigned_abs() > LARGEST_SCALE) {
        return None;
    }
    let operands = &[Complex::new(Coordinate::of(x), Coordinate::of(y))];
    let request = ComplexRequest { function, operands, formats: [format; 2] };
    request.answer_if_usual(|[re, im], ternaries| {
        (!fields.signal(Signals::INEXACT | Signals::ROUNDED)).then_some(())?;
        let (real, imag) = (layout.create(py, re).ok()?, layout.create(py, im).ok()?);
        let z = ComplexObject { real: real.unbind(), imag: imag.unbind() };
        Some((Bound::new(py, z).ok()?.into_any(), ternaries))
    })
}
