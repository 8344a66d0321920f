# Written by scripts/gen_stubs.py.
# fmt: off
# A protocol cannot say that a column is of one kind only.
# mypy: disable-error-code="overload-cannot-match,overload-overlap"

from collections.abc import Iterable
from decimal import Decimal
from typing import Any, SupportsIndex, TypeAlias, Unpack, overload

from decimal_strict._native import Fixed, _Operand
from decimal_strict.stats import _Data, _Decimals, _Result

class _Flows(_Result, total=False):
    input_scale: SupportsIndex | None

_Any: TypeAlias = Fixed | _Operand

@overload
def allocate(
    amount: _Operand, weights: _Data, scale: SupportsIndex | None = None
) -> list[Decimal]:
    """Return a list of shares in proportion to the weights, which add up to the amount.

    Each exact share is cut to the scale, by default the amount's own. The units that are left go
    to the largest remainders, and to the earlier share among equals. A negative amount mirrors
    the positive one. The shares are Fixed if the amount is, and otherwise Decimal.
    """
@overload
def allocate(
    amount: Fixed, weights: _Data, scale: SupportsIndex | None = None
) -> list[Fixed]: ...
@overload
def fv(
    rate: _Operand, nper: _Operand, pmt: _Operand, pv: _Operand = 0,
    when: str | SupportsIndex = "end", **options: Unpack[_Result]
) -> Decimal:
    """Return the value after nper periods of pv and the payments, rounded once.

    Payments fall at the "end" (0) or the "begin" (1) of each period, as `when` says.
    The options and the result are those of the module functions. Like a Formula, this
    also works in columns.apply, in SQL and inside another formula.
    """
@overload
def fv(
    rate: _Any, nper: _Any, pmt: _Any, pv: _Any = 0, when: str | SupportsIndex = "end",
    **options: Unpack[_Result]
) -> Fixed: ...
@overload
def fv(
    rate: object, nper: object, pmt: object, pv: object = 0, when: object = "end",
    **options: Unpack[_Result]
) -> Any: ...
@overload
def ipmt(
    rate: _Operand, per: _Operand, nper: _Operand, pv: _Operand, fv: _Operand = 0,
    when: str | SupportsIndex = "end", **options: Unpack[_Result]
) -> Decimal:
    """Return the interest in the payment of period per, from 1 to nper, rounded once.

    Payments fall at the "end" (0) or the "begin" (1) of each period, as `when` says.
    The options and the result are those of the module functions. Like a Formula, this
    also works in columns.apply, in SQL and inside another formula.
    """
@overload
def ipmt(
    rate: _Any, per: _Any, nper: _Any, pv: _Any, fv: _Any = 0,
    when: str | SupportsIndex = "end", **options: Unpack[_Result]
) -> Fixed: ...
@overload
def ipmt(
    rate: object, per: object, nper: object, pv: object, fv: object = 0, when: object = "end",
    **options: Unpack[_Result]
) -> Any: ...
@overload
def irr(values: _Decimals, guess: _Any | None = None, **options: Unpack[_Flows]) -> Decimal:
    """Return the rate above -1 at which npv is zero, rounded once.

    Of several, it is the nearest to the guess, by default 0.1. With none, this raises ValueError.
    The options and the result are those of the module functions.
    """
@overload
def irr(values: _Data, guess: _Any | None = None, **options: Unpack[_Flows]) -> Fixed: ...
@overload
def nper(
    rate: _Operand, pmt: _Operand, pv: _Operand, fv: _Operand = 0,
    when: str | SupportsIndex = "end", **options: Unpack[_Result]
) -> Decimal:
    """Return the number of periods in which the payments take pv to fv, rounded once.

    Payments fall at the "end" (0) or the "begin" (1) of each period, as `when` says.
    The options and the result are those of the module functions. Like a Formula, this
    also works in columns.apply, in SQL and inside another formula.
    """
@overload
def nper(
    rate: _Any, pmt: _Any, pv: _Any, fv: _Any = 0, when: str | SupportsIndex = "end",
    **options: Unpack[_Result]
) -> Fixed: ...
@overload
def nper(
    rate: object, pmt: object, pv: object, fv: object = 0, when: object = "end",
    **options: Unpack[_Result]
) -> Any: ...
@overload
def npv(rate: _Operand, values: _Decimals, **options: Unpack[_Flows]) -> Decimal:
    """Return the sum of values[t] / (1 + rate)**t, rounded once. The first value is not discounted.

    The values are an iterable or a column. The options and the result are those of the module
    functions.
    """
@overload
def npv(rate: _Any, values: _Data, **options: Unpack[_Flows]) -> Fixed: ...
@overload
def pmt(
    rate: _Operand, nper: _Operand, pv: _Operand, fv: _Operand = 0,
    when: str | SupportsIndex = "end", **options: Unpack[_Result]
) -> Decimal:
    """Return the payment that takes pv to fv in nper periods, rounded once.

    Payments fall at the "end" (0) or the "begin" (1) of each period, as `when` says.
    The options and the result are those of the module functions. Like a Formula, this
    also works in columns.apply, in SQL and inside another formula.
    """
@overload
def pmt(
    rate: _Any, nper: _Any, pv: _Any, fv: _Any = 0, when: str | SupportsIndex = "end",
    **options: Unpack[_Result]
) -> Fixed: ...
@overload
def pmt(
    rate: object, nper: object, pv: object, fv: object = 0, when: object = "end",
    **options: Unpack[_Result]
) -> Any: ...
@overload
def ppmt(
    rate: _Operand, per: _Operand, nper: _Operand, pv: _Operand, fv: _Operand = 0,
    when: str | SupportsIndex = "end", **options: Unpack[_Result]
) -> Decimal:
    """Return the principal in the payment of period per, from 1 to nper, rounded once.

    Payments fall at the "end" (0) or the "begin" (1) of each period, as `when` says.
    The options and the result are those of the module functions. Like a Formula, this
    also works in columns.apply, in SQL and inside another formula.
    """
@overload
def ppmt(
    rate: _Any, per: _Any, nper: _Any, pv: _Any, fv: _Any = 0,
    when: str | SupportsIndex = "end", **options: Unpack[_Result]
) -> Fixed: ...
@overload
def ppmt(
    rate: object, per: object, nper: object, pv: object, fv: object = 0, when: object = "end",
    **options: Unpack[_Result]
) -> Any: ...
@overload
def pv(
    rate: _Operand, nper: _Operand, pmt: _Operand, fv: _Operand = 0,
    when: str | SupportsIndex = "end", **options: Unpack[_Result]
) -> Decimal:
    """Return the value now of nper payments and of fv, rounded once.

    Payments fall at the "end" (0) or the "begin" (1) of each period, as `when` says.
    The options and the result are those of the module functions. Like a Formula, this
    also works in columns.apply, in SQL and inside another formula.
    """
@overload
def pv(
    rate: _Any, nper: _Any, pmt: _Any, fv: _Any = 0, when: str | SupportsIndex = "end",
    **options: Unpack[_Result]
) -> Fixed: ...
@overload
def pv(
    rate: object, nper: object, pmt: object, fv: object = 0, when: object = "end",
    **options: Unpack[_Result]
) -> Any: ...
@overload
def rate(
    nper: _Operand, pmt: _Operand, pv: _Operand, fv: _Operand = 0,
    when: str | SupportsIndex = "end", guess: _Any | None = None, **options: Unpack[_Result]
) -> Decimal:
    """Return the rate above -1 at which nper payments take pv to fv, rounded once.

    Of several, it is the nearest to the guess, by default 0.1. With none, this raises ValueError.
    The options and the result are those of the module functions.
    """
@overload
def rate(
    nper: _Any, pmt: _Any, pv: _Any, fv: _Any = 0, when: str | SupportsIndex = "end",
    guess: _Any | None = None, **options: Unpack[_Result]
) -> Fixed: ...
@overload
def round_to(
    x: _Operand, increment: _Operand, rounding: str | None = None, **options: Any
) -> Decimal:
    """Return x rounded to a multiple of the increment, such as "0.05". The default is half to even.

    The result has the places of the increment, or those of a Fixed x if they are more. Like a
    Formula, this also works in columns.apply, in SQL and inside another formula.
    """
@overload
def round_to(
    x: _Any, increment: _Any, rounding: str | None = None, **options: Any
) -> Fixed: ...
@overload
def round_to(
    x: object, increment: object, rounding: str | None = None, **options: Any
) -> Any: ...
@overload
def xirr(
    dates: Iterable[object], amounts: _Decimals, guess: _Any | None = None,
    **options: Unpack[_Flows]
) -> Decimal:
    """Return the yearly rate above -1 at which xnpv is zero, rounded once.

    Of several, it is the nearest to the guess, by default 0.1. With none, this raises ValueError.
    The options and the result are those of the module functions.
    """
@overload
def xirr(
    dates: Iterable[object], amounts: _Data, guess: _Any | None = None,
    **options: Unpack[_Flows]
) -> Fixed: ...
@overload
def xnpv(
    rate: _Operand, dates: Iterable[object], amounts: _Decimals, **options: Unpack[_Flows]
) -> Decimal:
    """Return the sum of amount / (1 + rate)**(days / 365), rounded once.

    The days count from the earliest date. Dates may be in any order, and may repeat. The options
    and the result are those of the module functions.
    """
@overload
def xnpv(
    rate: _Any, dates: Iterable[object], amounts: _Data, **options: Unpack[_Flows]
) -> Fixed: ...

__all__ = [
    "allocate",
    "fv",
    "ipmt",
    "irr",
    "nper",
    "npv",
    "pmt",
    "ppmt",
    "pv",
    "rate",
    "round_to",
    "xirr",
    "xnpv",
]
