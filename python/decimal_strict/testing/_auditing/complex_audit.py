"""Audits a complex function. A call is right if both parts are, and is shown by its worse part."""

from collections.abc import Callable, Iterable, Iterator
from decimal import Decimal
from itertools import islice
from typing import Any

from decimal_strict import RoundingMode, cmath
from decimal_strict.testing._auditing.grader import COMPLEX_PREFIX, Grader, Sample
from decimal_strict.testing._auditing.grades import Grade, Tally, distance
from decimal_strict.testing._auditing.report import Audit
from decimal_strict.testing._base.progress import with_progress
from decimal_strict.testing._base.reals import quiet_context, to_decimal
from decimal_strict.testing._base.truth import MORE_DIGITS
from decimal_strict.testing._generators.complex_inputs import (
    FUNCTIONS,
    ComplexInput,
    complex_inputs,
)

# A part beyond these decades would test the range of a floating type, and not its digits.
_DECADES = 300
_PART_NAMES = ("(real parts)", "(imaginary parts)")


def _parts(value: Any, count: int) -> tuple[Any, ...]:
    if isinstance(value, tuple):
        return value
    if isinstance(value, str):
        value = cmath.Complex(value)
    return (value.real, value.imag)[:count]


def _evaluated(name: str, operands: tuple[Any, ...], **length: int) -> tuple[Decimal, ...]:
    """To three digits, unless a `prec` or a `scale` is given."""
    function = getattr(cmath, name)
    value = function(
        *operands, rounding=RoundingMode.ZERO_FIVE_UP, context=quiet_context(3), **length
    )
    return _parts(value, 1 if isinstance(value, Decimal) else 2)


def _is_ordinary(name: str, call: ComplexInput) -> bool:
    rough = _evaluated(name, call.operands)
    return all(x.is_finite() and abs(x.adjusted()) < _DECADES for x in rough)


def _given(name: str, item: Any) -> ComplexInput:
    """A binary number is taken at its exact value."""
    values, (arity, inputs) = item if isinstance(item, tuple | list) else (item,), FUNCTIONS[name]
    if len(values) != arity:
        raise ValueError(f"{name} takes {arity} operand{'s' * (arity > 1)}, not {item!r}")
    numbers = [cmath.Complex(*map(to_decimal, _parts(value, 2))) for value in values]
    if not all(z.real.is_finite() and z.imag.is_finite() for z in numbers):
        raise ValueError(f"an operand must be finite, not {item!r}")
    operands = {"Complex": numbers, "Real": map(to_decimal, values), "Integers": values}[inputs]
    return ComplexInput("given", tuple(operands))


def _results(
    implementation: Callable[..., Any], operands: tuple[Any, ...], count: int
) -> list[Decimal | str]:
    try:
        result = implementation(*operands)
    except Exception as error:
        return [f"{type(error).__name__}: {error}"] * count
    if result is None:
        return ["None"] * count
    if not (isinstance(result, tuple | str) or hasattr(result, "imag")):
        raise TypeError(f"{result!r} is not a complex number")
    parts = [to_decimal(part) for part in _parts(result, count)]
    if len(parts) != count:
        raise TypeError(f"{result!r} does not have {count} parts")
    return [part if part.is_finite() else str(part) for part in parts]


def _grades(
    implementation: Callable[..., Any], grader: Grader, operands: tuple[Any, ...]
) -> Iterator[Grade]:
    name, prec, scale = _name(grader), grader.audit.prec, grader.audit.scale or 0
    length = {"prec": prec + MORE_DIGITS} if prec else {"scale": scale + MORE_DIGITS}
    values = _evaluated(name, operands, **length)
    has_value = all(value.is_finite() for value in values)
    for value, got in zip(values, _results(implementation, operands, len(values)), strict=True):
        places = prec - 1 - value.adjusted() if prec else scale
        found = (value, places) if value.is_finite() else None
        # At a pole, a refusal is right for the finite part too.
        yield grader.compare(Sample(operands, got), found if has_value or got == value else None)


def _name(grader: Grader) -> str:
    return grader.audit.function.removeprefix(COMPLEX_PREFIX)


def audit_complex(
    implementation: Callable[..., Any],
    grader: Grader,
    inputs: Iterable[Any] | None,
    count: int,
    seed: int,
    categories: Iterable[str] | None,
) -> Audit:
    name, report = _name(grader), grader.audit
    if name not in FUNCTIONS:
        raise ValueError(f"there is no complex function {name!r} to audit")
    if inputs is None:
        digits = max(1, min(report.prec or report.scale or 0, _DECADES // 4))
        drawn = islice(complex_inputs(name, digits, seed, categories), 50 * count)
        calls: Iterable[ComplexInput] = islice((c for c in drawn if _is_ordinary(name, c)), count)
    else:
        calls = (_given(name, item) for item in inputs)

    by_part = Tally(), Tally()
    calls = with_progress(calls, "audit", lambda done: done / count if inputs is None else None)
    for category, operands in calls:
        grades = list(_grades(implementation, grader, operands))
        for tally, grade in zip(by_part, grades, strict=False):
            tally.add(grade)
        worse = max(grades, key=lambda g: (not g.is_correct, g.ulps is None, distance(g)))
        report.record(worse, category)
    if not report.rows:
        raise ValueError("there are no inputs to audit")
    if by_part[1].rows:
        report.categories.update(zip(_PART_NAMES, by_part, strict=True))
    return grader.finish()
