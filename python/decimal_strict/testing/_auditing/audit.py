"""Audits a callable: chooses its inputs, calls it and reads its results."""

import operator
from collections.abc import Callable, Iterable, Iterator, Sized
from decimal import Decimal
from itertools import chain
from typing import Any

from decimal_strict import Fixed
from decimal_strict._declaration import default_mode
from decimal_strict.testing._auditing.complex_audit import audit_complex
from decimal_strict.testing._auditing.grader import COMPLEX_PREFIX, Grader, Sample, has_more_places
from decimal_strict.testing._auditing.refusals import is_refusal
from decimal_strict.testing._auditing.report import Audit
from decimal_strict.testing._auditing.scale_check import ScaleCheck, Scales
from decimal_strict.testing._auditing.sign_check import SignCheck
from decimal_strict.testing._base import truth
from decimal_strict.testing._base.progress import with_progress
from decimal_strict.testing._base.reals import (
    OPERANDS,
    operand_scales,
    to_decimal,
    unscaled,
)
from decimal_strict.testing._base.widths import WIDTHS, Width, shape
from decimal_strict.testing._generators.inputs import (
    HardInput,
    fits,
    operands_of,
    outside_the_domain,
    stream,
)

_LEAST_DECADE = -300


def audit(
    implementation: Callable[..., Any],
    function: str,
    *,
    scale: int | None = None,
    prec: int | None = None,
    width: int | type[Fixed] | None = None,
    rounding: str | None = None,
    raw: bool = False,
    unsigned: bool = False,
    inputs: Iterable[Any] | None = None,
    count: int = 1000,
    seed: int = 0,
    categories: Iterable[str] | None = None,
    refusals: bool = True,
) -> Audit:
    """Grade `implementation(*operands)` as the function of that name, at `scale` places.

    It takes Decimals and returns any exact number; with `raw`, both are raw integers. A count is
    always an `int`. To give no result it raises, or returns None, a NaN, an infinity or the text
    of an error. With `unsigned`, the width's bits have no sign. The default mode is half to even,
    or that of a typed class that is given as the width.

    The operands are the `hard_inputs` of the width and scale, or else `inputs`: a number or a tuple
    for each call. With `refusals`, they include some outside the domain, and some that overflow a
    given width. With `prec`, results are graded at that many significant digits instead.

    A name such as "cmath.exp" is that of a complex function. The implementation then takes
    `cmath.Complex` operands, and returns anything with `real` and `imag`.
    """
    if not callable(implementation):
        raise TypeError(f"the implementation must be callable, not {implementation!r}")
    if str(function).startswith(COMPLEX_PREFIX):
        if width is not None or raw or unsigned:
            raise ValueError("a complex function has no width and no raw integers")
        grader = Grader(function, scale, prec, rounding or default_mode(Fixed), None)
        return audit_complex(implementation, grader, inputs, count, seed, categories)
    if scale is None and width is None and (prec is None or raw):
        raise ValueError("an audit needs a scale or a width" + ", or a prec" * (not raw))
    if unsigned and width is None:
        raise ValueError("unsigned=True needs a width: 76 for 256 bits")
    if scale is None and width is not None:
        _, scale = shape(width, None)
    limit = None if width is None else shape(width, scale, unsigned)[0]
    if rounding is None:
        rounding = default_mode(width if isinstance(width, type) else Fixed)
    grader = Grader(function, scale, prec, rounding, limit)
    places = (prec or 0) if scale is None else scale

    calls: Iterable[HardInput]
    if inputs is None:
        calls = _hard_calls(function, limit, places, prec, count, seed, categories, refusals, raw)
    else:
        calls = (_given(function, each, places, raw) for each in inputs)
    total = count if inputs is None else len(inputs) if isinstance(inputs, Sized) else 0

    read = Scales(places, places) if raw else Scales(0, 0)
    powers = ScaleCheck(function, read, scale)
    signs = SignCheck(function, limit, [places]) if limit and prec is None else None
    for call in with_progress(calls, "audit", lambda done: done / total if total else None):
        arguments = call.raws if raw else _arguments(function, call.operands)
        got = _result(implementation, arguments, places if raw else None)
        grade = grader.add(Sample(call.operands, got, call.category))
        powers.add(grade)
        if signs:
            signs.add(grade)
    if not grader.audit.rows:
        raise ValueError("there are no inputs to audit")
    hints = signs.hints("unsigned=True") if signs else []
    return grader.finish(hints=[*hints, *_scale_hints(grader.audit, powers, read)])


def _scale_hints(report: Audit, powers: ScaleCheck, read: Scales) -> Iterator[str]:
    refusal = report.first_missing and str(report.first_missing.got)
    wants_integers = 2 * report.missing > report.rows and "Decimal" in (refusal or "")
    gives_integers = powers.is_far_off and powers.has_only_integers
    if fit := powers.fit():
        if fit.operands == fit.result:
            options = f"raw=True and scale={fit.result}" if fit.result else "raw=False"
            yield f"The results fit another scale: pass {options}."
        else:
            yield (
                f"The results fit if the implementation takes operands times 1e{fit.operands} and "
                f"gives results times 1e{fit.result}. With raw=True, both are times 10**scale."
            )
    elif report.scale and not read.result and (wants_integers or gives_integers):
        yield "If the implementation takes and gives raw integers, pass raw=True."


def _hard_calls(
    function: str,
    limit: Width | None,
    places: int,
    prec: int | None,
    count: int,
    seed: int,
    categories: Iterable[str] | None,
    refusals: bool,
    raw: bool,
) -> Iterator[HardInput]:
    roomy = next((w for w in WIDTHS if w.digits >= max(38, 2 * places)), WIDTHS[-1])
    if not (limit or raw):
        places = max(0, min(places, roomy.digits // 2))
    source = shape((limit or roomy).digits, places, (limit or roomy).unsigned)
    is_held = fits(function, *source)

    def is_wanted(call: HardInput) -> bool:
        if prec is not None:
            return is_held(call) and not _vanishes(function, call)
        return bool(limit and refusals) or is_held(call)

    bad = outside_the_domain(function, *source) if refusals and categories is None else []
    bad = bad[: max(0, count // 10)]
    return chain(stream(function, *source, count - len(bad), seed, categories, is_wanted), bad)


def _vanishes(function: str, call: HardInput) -> bool:
    """Such a result would test the range of a floating type, and not its digits."""
    value = truth.to_digits(function, call.operands, 1)
    return value is None or (bool(value) and value.adjusted() < _LEAST_DECADE)


def _given(function: str, item: Any, scale: int, raw: bool) -> HardInput:
    category = ""
    if isinstance(item, HardInput):
        category, item = item.category, item.raws if raw else item.operands
    values = item if isinstance(item, tuple | list) else (item,)
    if len(values) != len(operand_scales(function, scale)):
        raise ValueError(f"{function} takes ({', '.join(OPERANDS[function])}), not {item!r}")
    if raw:
        raws = tuple(map(operator.index, values))
        return HardInput(category, raws, operands_of(function, raws, scale))
    operands = tuple(map(to_decimal, values))
    if not all(x.is_finite() for x in operands):
        raise ValueError(f"an operand must be finite, not {item!r}")
    return HardInput(category, (), operands)


def _arguments(function: str, operands: tuple[Decimal, ...]) -> Iterator[Decimal | int]:
    for name, x in zip(OPERANDS[function], operands, strict=True):
        yield int(x) if name == "n" and not has_more_places(x, 0) else x


def _result(
    implementation: Callable[..., Any], arguments: Iterable[Any], raw_scale: int | None
) -> Decimal | str:
    try:
        result = implementation(*arguments)
    except Exception as error:
        return f"{type(error).__name__}: {error}"
    is_complex = getattr(result, "imag", 0) != 0
    if result is None or is_complex or (isinstance(result, str) and is_refusal(result)):
        return str(result)
    if raw_scale is not None:
        if not hasattr(result, "__index__"):
            raise TypeError(
                f"with raw=True the result must be an integer, not {result!r}; "
                "leave it out if the implementation works on decimals"
            )
        return unscaled(operator.index(result), raw_scale)
    value = to_decimal(result)
    return value if value.is_finite() else str(value)
