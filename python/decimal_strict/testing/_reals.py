"""The real numbers that inputs are made from: `Decimal`, in a context that never raises."""

import decimal
from collections.abc import Callable
from contextlib import AbstractContextManager
from decimal import Decimal

from decimal_strict import _native

Map = Callable[..., Decimal]

HALF = Decimal("0.5")
INFINITY = Decimal("Infinity")
NAN = Decimal("NaN")

OPERANDS = {name: operands for name, _, operands, _, _ in _native.function_table()}

_MOST_STEPS = 100


def quiet_context(digits: int) -> decimal.Context:
    return decimal.Context(
        digits, decimal.ROUND_HALF_EVEN, decimal.MIN_EMIN, decimal.MAX_EMAX, traps=[]
    )


def working(digits: int) -> AbstractContextManager[decimal.Context]:
    return decimal.localcontext(quiet_context(digits))


def function(name: str) -> Map:
    found: Map = getattr(_native, name)
    return found


def operand_scales(name: str, scale: int) -> list[int]:
    """An operand called n is a count, and has no places."""
    return [0 if operand == "n" else scale for operand in OPERANDS[name]]


def floor(x: Decimal) -> Decimal:
    return x.to_integral_value(decimal.ROUND_FLOOR)


def two_to_the(n: int) -> Decimal:
    return _native.exp2(n)


def solve(f: Map, value: Decimal, start: Decimal) -> Decimal:
    """The x with f(x) = value, by the secant method, or NaN. f is smooth and bends one way."""
    before, x = start + 1, start
    error_before = f(before) - value
    # The step after one this short would be lost in the roundings.
    short = Decimal(1).scaleb(-decimal.getcontext().prec * 2 // 3)
    for _ in range(_MOST_STEPS):
        error = f(x) - value
        if not error.is_finite() or error == error_before:
            break
        before, error_before, x = x, error, x - error * (x - before) / (error - error_before)
        if abs(x - before) <= short * (1 + abs(x)):
            return x
    return NAN
