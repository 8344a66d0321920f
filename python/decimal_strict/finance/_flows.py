"""Lists of cash flows: one for each period, or each with its date."""

from collections.abc import Mapping
from datetime import date, datetime
from decimal import Decimal
from typing import Any

from decimal_strict._native import present_value, rate_of_flows
from decimal_strict.columns._kinds import as_scalar, is_instance
from decimal_strict.stats._data import (
    RESULT_OPTIONS,
    check_call,
    read,
    reading_options,
    result_options,
)

_OPTIONS = (*RESULT_OPTIONS, "input_scale")
_DEFAULT_GUESS = Decimal("0.1")


def guess_or_default(guess: object) -> object:
    return _DEFAULT_GUESS if guess is None else guess


def _amounts(name: str, amounts: object, options: Mapping[str, Any]) -> object:
    check_call(name, options, _OPTIONS)
    if type(amounts) is list and "input_scale" not in options:
        return amounts
    return read([amounts], reading_options(name, options), is_ordered=True)[0]


def _day(name: str, row: int, moment: Any) -> int:
    """A time of day is dropped."""
    moment = as_scalar(moment)
    if is_instance(moment, "numpy", "datetime64"):
        moment = moment.astype("datetime64[D]").item()
    if isinstance(moment, str):
        try:
            return datetime.fromisoformat(moment).toordinal()
        except ValueError:
            problem = f"{moment!r:.50} is not a date such as '2024-12-31'"
            raise ValueError(f"{name}: {problem}, in row {row}") from None
    # pandas' missing date is a date that differs from itself.
    if moment is None or (isinstance(moment, date) and moment != moment):
        raise ValueError(f"{name}: the date in row {row} is null")
    if not isinstance(moment, date):
        kind = type(moment).__name__
        raise TypeError(f"{name}: a date must be a date or ISO text, not {kind}, in row {row}")
    return moment.toordinal()


def _days(name: str, dates: Any) -> list[int]:
    if isinstance(dates, str | bytes | set | frozenset | Mapping) or not hasattr(dates, "__iter__"):
        kind = type(dates).__name__
        raise TypeError(f"{name}: dates must be a column or an ordered iterable, not {kind}")
    return [_day(name, row, moment) for row, moment in enumerate(dates)]


def npv(rate: Any, values: Any, **options: Any) -> Any:
    """Return the sum of values[t] / (1 + rate)**t, rounded once. The first value is not discounted.

    The values are an iterable or a column. The options and the result are those of the module
    functions.
    """
    return present_value(
        "npv", rate, None, _amounts("npv", values, options), result_options(options)
    )


def xnpv(rate: Any, dates: Any, amounts: Any, **options: Any) -> Any:
    """Return the sum of amount / (1 + rate)**(days / 365), rounded once.

    The days count from the earliest date. Dates may be in any order, and may repeat. The options
    and the result are those of the module functions.
    """
    amounts = _amounts("xnpv", amounts, options)
    return present_value("xnpv", rate, _days("xnpv", dates), amounts, result_options(options))


def irr(values: Any, guess: Any = None, **options: Any) -> Any:
    """Return the rate above -1 at which npv is zero, rounded once.

    Of several, it is the nearest to the guess, by default 0.1. With none, this raises ValueError.
    The options and the result are those of the module functions.
    """
    values = _amounts("irr", values, options)
    return rate_of_flows("irr", None, values, guess_or_default(guess), result_options(options))


def xirr(dates: Any, amounts: Any, guess: Any = None, **options: Any) -> Any:
    """Return the yearly rate above -1 at which xnpv is zero, rounded once.

    Of several, it is the nearest to the guess, by default 0.1. With none, this raises ValueError.
    The options and the result are those of the module functions.
    """
    amounts, guess = _amounts("xirr", amounts, options), guess_or_default(guess)
    return rate_of_flows("xirr", _days("xirr", dates), amounts, guess, result_options(options))
