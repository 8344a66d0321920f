//! Runs a complex function on Python objects.

use decimal_strict_core::api::context::{ComplexRequest, Format, Signals};
use decimal_strict_core::complex::{Complex, Coordinate, Function, Inputs, Output};
use decimal_strict_core::number::{Kind, text};
use decimal_strict_core::rounding::Mode;
use decimal_strict_core::support::DIGIT_LIMIT;
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyList, PyString, PyTuple};

use super::object::ComplexObject;
use super::operands::Stored;
use super::usual;
use crate::call::results::{OPTION_NAMES, Options};
use crate::call::{errors, evaluate};
use crate::ffi::Object;
use crate::ffi::entry::with_counted_attachment;
use crate::values::context::Context;
use crate::values::decimals;
use crate::values::messages::type_name;

/// The value, and the ternary value of each part.
pub type Evaluation<'py> = PyResult<(Bound<'py, PyAny>, [i8; 2])>;

type Formats<'py> = (Context<'py>, [(Format, Mode); 2]);

#[inline(never)]
fn format_of<'py>(
    py: Python<'py>,
    name: &str,
    options: Options<'_, 'py>,
) -> PyResult<Formats<'py>> {
    let (context, format, mode) = options.for_decimal(py, name, DIGIT_LIMIT)?;
    Ok((context, [(format, mode); 2]))
}

fn is_pair(option: Object) -> bool {
    option.is_instance_of::<PyTuple>() || option.is_instance_of::<PyList>()
}

/// For options among which is a pair.
#[inline(never)]
fn formats_apart<'py>(
    py: Python<'py>,
    name: &str,
    options: Options<'_, 'py>,
) -> PyResult<Formats<'py>> {
    let of_part = |index: usize| {
        let mut own = [None, None, None];
        let given = [options.prec, options.scale, options.rounding];
        for ((own, given), keyword) in own.iter_mut().zip(given).zip(OPTION_NAMES) {
            *own = match given {
                Some(pair) if is_pair(pair) && pair.len()? != 2 => {
                    let problem = "takes one value, or a pair for the two parts";
                    return Err(PyValueError::new_err(format!("{name}: {keyword} {problem}")));
                }
                Some(pair) if is_pair(pair) => Some(pair.get_item(index)?).filter(|x| !x.is_none()),
                one => one.map(|one| one.to_owned()),
            };
        }
        let [prec, scale, rounding] = own.each_ref().map(|x| x.as_ref().map(Bound::as_borrowed));
        format_of(py, name, Options::new([prec, scale, rounding, options.context]))
    };
    let ((context, [re, _]), (_, [im, _])) = (of_part(0)?, of_part(1)?);
    Ok((context, [re, im]))
}

fn describe_part(x: Coordinate) -> String {
    let numerator = text::abbreviate_number(&x.numerator());
    match x.magnitude.denominator {
        Some(_) => format!("{numerator}/{}", text::abbreviate(x.magnitude.divisor())),
        None => numerator,
    }
}

#[cold]
fn describe(request: &ComplexRequest) -> String {
    let one = |z: &Complex| match (z.is_real, z.im.negative) {
        (true, _) => describe_part(z.re),
        (false, true) => format!("{}{}j", describe_part(z.re), describe_part(z.im)),
        (false, false) => format!("{}+{}j", describe_part(z.re), describe_part(z.im)),
    };
    let operands = match request.function.inputs {
        Inputs::Sequences => "...".to_owned(),
        _ => request.operands.iter().map(one).collect::<Vec<_>>().join(", "),
    };
    format!("{}({operands})", request.function.name)
}

#[cold]
fn explain(request: &ComplexRequest, signal: Signals) -> String {
    let is_signalling = |z: &Complex| z.parts().iter().any(|x| x.kind == Kind::SignallingNan);
    let problem = match signal {
        Signals::INVALID_OPERATION if request.operands.iter().any(is_signalling) => {
            "an operand is a signalling NaN"
        }
        Signals::INVALID_OPERATION => "a part has no value",
        Signals::DIVISION_BY_ZERO if request.function.name == "div" => "division by zero",
        Signals::DIVISION_BY_ZERO => "a pole, where the value is infinite",
        other => errors::problem_of_result(other),
    };
    format!("{}: {problem}", describe(request))
}

#[inline(never)]
fn run<'py>(
    py: Python<'py>,
    function: &Function,
    operands: &[Complex],
    options: Options<'_, 'py>,
) -> Evaluation<'py> {
    let has_pair =
        [options.prec, options.scale, options.rounding].into_iter().flatten().any(is_pair);
    let (context, formats) = match has_pair && function.output != Output::Real {
        true => formats_apart(py, function.name, options)?,
        false => format_of(py, function.name, options)?,
    };
    let request = ComplexRequest { function, operands, formats };
    let answers = match request.answer_if_quick().transpose() {
        Some(answers) => answers,
        None => evaluate::interruptibly(py, || request.answer())?,
    };
    let [re, im] = match &answers {
        Ok(answers) => answers,
        Err(error) => return Err(errors::exception(&describe(&request), None, *error)),
    };
    if let Some((signal, class)) = context.signal(re.signals)? {
        return Err(PyErr::from_type(class.clone(), explain(&request, signal)));
    }
    let (real, imag) = (decimals::create(py, &re.value)?, || decimals::create(py, &im.value));
    let value = match function.output {
        Output::Complex => {
            let z = ComplexObject { real: real.unbind(), imag: imag()?.unbind() };
            Bound::new(py, z)?.into_any()
        }
        Output::Real => real,
        Output::Pair => PyTuple::new(py, [real, imag()?])?.into_any(),
    };
    Ok((value, [re.ternary, im.ternary]))
}

#[inline(never)]
fn run_on_sequences<'py>(
    py: Python<'py>,
    function: &Function,
    sequences: &[Object<'_, 'py>],
    options: Options<'_, 'py>,
) -> Evaluation<'py> {
    let (name, mut stored, mut lengths) = (function.name, Vec::new(), Vec::new());
    for &sequence in sequences {
        let is_text = sequence.is_instance_of::<PyString>() || sequence.is_instance_of::<PyBytes>();
        let Some(values) = sequence.try_iter().ok().filter(|_| !is_text) else {
            let kind = type_name(sequence);
            return Err(PyTypeError::new_err(format!(
                "{name}: give an iterable of numbers, not {kind}"
            )));
        };
        let start = stored.len();
        for value in values {
            stored.push(Stored::read(name, value?.as_borrowed(), function.inputs)?);
            py.check_signals()?;
        }
        lengths.push(stored.len() - start);
    }
    if let [left, right] = lengths[..]
        && left != right
    {
        return Err(PyValueError::new_err(format!(
            "{name}: the lengths differ, {left} and {right}"
        )));
    }
    run(py, function, &stored.iter().map(Stored::borrowed).collect::<Vec<_>>(), options)
}

#[inline(never)]
pub fn apply<'py>(
    py: Python<'py>,
    function: &Function,
    objects: &[Object<'_, 'py>],
    options: Options<'_, 'py>,
) -> Evaluation<'py> {
    let read = |object| Stored::read(function.name, object, function.inputs);
    match *objects {
        _ if function.inputs == Inputs::Sequences => {
            with_counted_attachment(py, || run_on_sequences(py, function, objects, options))
        }
        [z] => match usual::call(function, z, options) {
            Some(usual) => Ok(usual),
            None => run(py, function, &[read(z)?.borrowed()], options),
        },
        _ => {
            let mut stored = [Stored::ZERO; 3];
            for (stored, &object) in stored.iter_mut().zip(objects) {
                *stored = read(object)?;
            }
            let operands = stored.each_ref().map(Stored::borrowed);
            if function.inputs == Inputs::Integers && operands[0].re.negative {
                return Err(PyValueError::new_err(format!(
                    "{}: n must not be negative",
                    function.name
                )));
            }
            run(py, function, &operands[..objects.len()], options)
        }
    }
}
