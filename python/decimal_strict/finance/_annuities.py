"""Equal payments in each period, with numpy-financial's arguments."""

import inspect
from collections.abc import Callable
from typing import Any, TypeVar

from decimal_strict._formulas.families import Family, stands_for
from decimal_strict._native import Formula, evaluate, rate_of_annuity
from decimal_strict.finance import _formulas
from decimal_strict.finance._flows import guess_or_default
from decimal_strict.stats._data import RESULT_OPTIONS, check_call, result_options

_Function = TypeVar("_Function", bound=Callable[..., Any])

_TIMINGS = {
    **dict.fromkeys(("end", "e", "finish", "0"), 0),
    **dict.fromkeys(("begin", "b", "beginning", "start", "1"), 1),
}

_DOC = """Payments fall at the "end" (0) or the "begin" (1) of each period, as `when` says.
The options and the result are those of the module functions. Like a Formula, this
also works in columns.apply, in SQL and inside another formula."""


def _timing(when: Any) -> Any:
    """Words become numbers, which the formula checks."""
    if isinstance(when, list | tuple):
        return type(when)(map(_timing, when))
    if not isinstance(when, str):
        return when
    if when not in _TIMINGS:
        raise ValueError(f"when must be 'end' or 'begin', or 0 or 1, not {when!r:.50}")
    return _TIMINGS[when]


def _stands_for(formula: Formula) -> Callable[[_Function], _Function]:
    last = len(formula.parameters) - 1

    def with_ternary(*operands: Any, **named: Any) -> Any:
        if "when" in named:
            named["when"] = _timing(named["when"])
        return evaluate(formula, *operands[:last], *map(_timing, operands[last:]), **named)

    def mark(function: _Function) -> _Function:
        function.__doc__ = f"{inspect.getdoc(function)}\n\n{_DOC}"
        return stands_for(Family(lambda _: formula, {"when": _timing}), with_ternary)(function)

    return mark


@_stands_for(_formulas.fv)
def fv(rate: Any, nper: Any, pmt: Any, pv: Any = 0, when: Any = "end", **options: Any) -> Any:
    """Return the value after nper periods of pv and the payments, rounded once."""
    return _formulas.fv(rate, nper, pmt, pv, _timing(when), **options)


@_stands_for(_formulas.pv)
def pv(rate: Any, nper: Any, pmt: Any, fv: Any = 0, when: Any = "end", **options: Any) -> Any:
    """Return the value now of nper payments and of fv, rounded once."""
    return _formulas.pv(rate, nper, pmt, fv, _timing(when), **options)


@_stands_for(_formulas.pmt)
def pmt(rate: Any, nper: Any, pv: Any, fv: Any = 0, when: Any = "end", **options: Any) -> Any:
    """Return the payment that takes pv to fv in nper periods, rounded once."""
    return _formulas.pmt(rate, nper, pv, fv, _timing(when), **options)


@_stands_for(_formulas.ipmt)
def ipmt(
    rate: Any, per: Any, nper: Any, pv: Any, fv: Any = 0, when: Any = "end", **options: Any
) -> Any:
    """Return the interest in the payment of period per, from 1 to nper, rounded once."""
    return _formulas.ipmt(rate, per, nper, pv, fv, _timing(when), **options)


@_stands_for(_formulas.ppmt)
def ppmt(
    rate: Any, per: Any, nper: Any, pv: Any, fv: Any = 0, when: Any = "end", **options: Any
) -> Any:
    """Return the principal in the payment of period per, from 1 to nper, rounded once."""
    return _formulas.ppmt(rate, per, nper, pv, fv, _timing(when), **options)


@_stands_for(_formulas.nper)
def nper(rate: Any, pmt: Any, pv: Any, fv: Any = 0, when: Any = "end", **options: Any) -> Any:
    """Return the number of periods in which the payments take pv to fv, rounded once."""
    return _formulas.nper(rate, pmt, pv, fv, _timing(when), **options)


def rate(
    nper: Any,
    pmt: Any,
    pv: Any,
    fv: Any = 0,
    when: Any = "end",
    guess: Any = None,
    **options: Any,
) -> Any:
    """Return the rate above -1 at which nper payments take pv to fv, rounded once.

    Of several, it is the nearest to the guess, by default 0.1. With none, this raises ValueError.
    The options and the result are those of the module functions.
    """
    check_call("rate", options, RESULT_OPTIONS)
    timing = _timing(when)
    if not any(timing == each for each in (0, 1)):
        raise ValueError(f"rate: when must be 'end' or 'begin', or 0 or 1, not {when!r:.50}")
    operands, guess = (nper, pmt, pv, fv), guess_or_default(guess)
    return rate_of_annuity(operands, bool(timing), guess, result_options(options))
