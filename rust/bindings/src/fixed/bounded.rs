//! The methods that keep a result within bounds: `checked_*`, `saturating_*`, `wrapping_*` and `clamp`.

use decimal_strict_core::evaluation::{Erased, Function};
use decimal_strict_core::formula::Wanted;
use decimal_strict_core::functions::arithmetic::operations::{Add, Div, Mul, Sub};
use decimal_strict_core::functions::erased;
use decimal_strict_core::number;
use decimal_strict_core::rounding::{Mode, Target};
use decimal_strict_core::support::Error;
use pyo3::exceptions::PyValueError;
use pyo3::ffi;

use crate::call::errors::Call;
use crate::call::evaluate;
use crate::call::formula::callee::Callee;
use crate::ffi::arguments::{Arguments, Signature};
use crate::ffi::entry::method;
use crate::ffi::{Object, ObjectResult};
use crate::values::object::{self, Fixed};
use crate::values::operand_list::OperandList;
use crate::values::options::DEFAULT_ROUNDING;
use crate::values::{operands, options};

/// What takes the place of a result that does not fit.
#[derive(Clone, Copy, PartialEq)]
enum OnOverflow {
    None,
    Limit,
    Wrap,
}

fn apply<'py>(
    function: &'static Erased,
    on_overflow: OnOverflow,
    receiver: Object<'_, 'py>,
    arguments: Arguments<'_, 'py>,
) -> ObjectResult<'py> {
    let (py, name, callee) = (receiver.py(), function.info.name, Callee::Function(function));
    let list = OperandList::of(name, &[receiver, arguments.required(0)])?;
    let shape = list.shape.expect("the receiver has one");
    let mode = options::mode_or(name, arguments.optional(1), shape.mode())?;
    let shape = options::with_scale(name, shape, arguments.optional(2))?;
    let wraps = on_overflow == OnOverflow::Wrap;
    let target = if wraps { Target::unbounded(shape.scale().into()) } else { shape.target() };

    let result = callee.evaluate(py, &list, target, mode, Wanted::Value)?;
    let is_below = match &result {
        Ok(rounded) => match object::create(py, shape, rounded.raw()) {
            Some(value) => return value,
            None => rounded.raw().negative,
        },
        Err(failure) => match failure.of_result() {
            Some(Error::Overflow { negative }) if !wraps => negative,
            _ => return Err(callee.explain(&list, failure.clone())),
        },
    };
    let raw = match (on_overflow, result) {
        (OnOverflow::None, _) => return Ok(py.None().into_bound(py)),
        (OnOverflow::Wrap, Ok(rounded)) => shape.wrapped(rounded.raw()),
        _ => shape.limit(is_below),
    };
    object::create(py, shape, raw.operand()).expect("it is within the range")
}

macro_rules! bounded {
    ($name:literal, $function:ty, $on_overflow:ident, $doc:literal) => {
        method!(
            Instance,
            Signature::new($name, &["y"]).optional("rounding").keyword("scale"),
            &format!("y, {DEFAULT_ROUNDING}, *, scale=None"),
            &format!("Return {}, rounded once, {}.", <$function>::INFO.summary, $doc),
            |x, arguments| { apply(erased::<$function>(), OnOverflow::$on_overflow, x, arguments) }
        )
    };
}

pub fn definitions() -> Vec<ffi::PyMethodDef> {
    vec![
        bounded!("checked_add", Add, None, "or None if that does not fit"),
        bounded!("checked_sub", Sub, None, "or None if that does not fit"),
        bounded!("checked_mul", Mul, None, "or None if that does not fit"),
        bounded!("checked_div", Div, None, "or None if that does not fit"),
        bounded!("saturating_add", Add, Limit, "or the nearest limit of the class"),
        bounded!("saturating_sub", Sub, Limit, "or the nearest limit of the class"),
        bounded!("saturating_mul", Mul, Limit, "or the nearest limit of the class"),
        bounded!("saturating_div", Div, Limit, "or the nearest limit of the class"),
        bounded!("wrapping_add", Add, Wrap, "with the raw value modulo 2**bits"),
        bounded!("wrapping_sub", Sub, Wrap, "with the raw value modulo 2**bits"),
        method!(
            Instance,
            Signature::new("clamp", &["low", "high"]),
            "low, high",
            "Return this value, or the nearer bound if it is outside them. Nothing is rounded.",
            clamp
        ),
    ]
}

fn clamp<'py>(receiver: Object<'_, 'py>, arguments: Arguments<'_, 'py>) -> ObjectResult<'py> {
    const NAME: &str = "clamp";
    let (Fixed { mut shape, value }, mut stores) = (Fixed::receiver(receiver), (None, None));
    let low = operands::read(NAME, arguments.required(0), &mut shape, &mut stores.0)?;
    let high = operands::read(NAME, arguments.required(1), &mut shape, &mut stores.1)?;
    let operands = [value, low, high];
    let call = Call::new(NAME, &operands);
    if number::compare(low, high).is_gt() {
        return Err(PyValueError::new_err(format!("{}: low is above high", call.describe())));
    }
    if let Some(&bound) = operands.iter().find(|x| !x.fits_scale(shape.scale().into())) {
        return Err(call.inexact(bound, shape.scale(), "round the bound first"));
    }
    let at_least_low = if number::compare(value, low).is_lt() { low } else { value };
    let chosen = if number::compare(value, high).is_gt() { high } else { at_least_low };
    evaluate::rounded(receiver.py(), call, chosen, shape, Mode::Trunc)
}
