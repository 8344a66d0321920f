"""Runs the functions of `cmath` on binary numbers, as GNU MPC's data files need.

A binary operand is a decimal too. The result is taken at more and more digits, until it is exact or
no binary rounding boundary is within a unit of it.
"""

import decimal
from collections.abc import Callable
from dataclasses import replace
from decimal import Decimal
from functools import partial
from typing import Any

from decimal_strict import RoundingMode, cmath, exp2
from decimal_strict.testing._base.reals import EXACT, quiet_context
from decimal_strict.testing._mpc.data import grouped, parts_of
from decimal_strict.testing._mpc.descriptions import Description
from decimal_strict.testing._mpc.floats import Complex, Real, matches, real_of, round_to

# MPC's files are written for numbers from 2**(-_RANGE - 1) to below 2**_RANGE.
_RANGE = 1_073_741_821
_DECADES = 330_000_000

# A longer operand is past the digit limit, and is rounded to so many digits.
_LARGEST_EXACT_EXPONENT, _ROUNDED_DIGITS = 1_000_000, 1000
_MOST_DIGITS = 1_000_000

_TOWARD_ZERO = {
    False: (RoundingMode.TRUNC, RoundingMode.FLOOR),
    True: (RoundingMode.TRUNC, RoundingMode.CEILING),
}


def adapted(function: Callable[..., Any], description: Description) -> Callable[..., Any]:
    """Any other function as it is, and one of `cmath` so that it gives its ternary values."""
    if isinstance(function, partial) and function.func is cmath.evaluate and function.args:
        name = function.args[0] if len(function.args) == 1 and not function.keywords else None
    else:
        name = next((name for name in cmath.__all__ if getattr(cmath, name) is function), None)
    if name in (None, "Complex", "evaluate"):
        return function
    if description.outputs[0].radix == 10:
        return partial(cmath.evaluate, str(name))
    return partial(_in_binary, str(name))


def _is_rounded(x: Any) -> bool:
    return isinstance(x, Real) and abs(x.exponent) > _LARGEST_EXACT_EXPONENT


def _decimal(x: Any) -> Any:
    if isinstance(x, Complex):
        return cmath.Complex(*map(_decimal, x))
    if not isinstance(x, Real):
        return Decimal.from_float(x) if isinstance(x, float) else x
    if not x.significand:
        return Decimal(str(x))
    power = exp2(x.exponent, context=quiet_context(_ROUNDED_DIGITS) if _is_rounded(x) else EXACT)
    return EXACT.multiply(power, -x.significand if x.negative else x.significand)


def _stand_in(value: Decimal, ternary: int, context: decimal.Context, bits: int) -> Real | None:
    """A number that rounds as the true value does to that many bits, if the decimal shows one."""
    if ternary and (not value or not value.is_finite() or abs(value.adjusted()) > _DECADES):
        is_huge = not value.is_finite() or (bool(value) and value.adjusted() > 0)
        return Real(value.is_signed(), 1, 2 * _RANGE if is_huge else -2 * _RANGE, 2)
    if not ternary:
        return real_of(value)
    other = context.next_minus(value) if ternary > 0 else context.next_plus(value)
    near, far = map(real_of, sorted([value, other], key=Decimal.copy_abs))
    # The boundaries are the numbers of one bit more.
    below, _ = round_to(near, 2, bits + 1, RoundingMode.TRUNC)
    padding = bits + 2 - below.significand.bit_length()
    between = replace(
        below, significand=(below.significand << padding) + 1, exponent=below.exponent - padding
    )
    ends = [round_to(x, 2, bits + 1, RoundingMode.AWAY_FROM_ZERO)[0] for x in (between, far)]
    return between if matches(*ends) else None


def _within_range(x: Real, bits: int, mode: str) -> tuple[Real, int]:
    """Rounds as MPFR does, which has no subnormal numbers."""
    rounded, ternary = round_to(x, 2, bits, mode)
    size = rounded.exponent + rounded.significand.bit_length()
    if not rounded.significand or -_RANGE <= size <= _RANGE:
        return rounded, ternary
    is_inward = mode in _TOWARD_ZERO[x.negative]
    if size > 0:
        largest = replace(rounded, significand=2**bits - 1, exponent=_RANGE - bits)
        rounded = largest if is_inward else replace(rounded, significand=0, kind="inf")
    else:
        is_inward |= mode == RoundingMode.HALF_TO_EVEN and size < -_RANGE - 1
        rounded = replace(rounded, significand=int(not is_inward), exponent=-_RANGE - 1)
    return rounded, 1 if is_inward == x.negative else -1


def _in_binary(name: str, *operands: Any, prec: Any, rounding: Any) -> tuple[Any, Any]:
    precisions, modes = parts_of(prec), parts_of(rounding)
    numbers = list(map(_decimal, operands))
    most = _ROUNDED_DIGITS // 2 if any(map(_is_rounded, parts_of(operands))) else _MOST_DIGITS
    digits = max(precisions) // 3 + 20
    while True:
        context = quiet_context(digits)
        value, ternary = cmath.evaluate(name, *numbers, rounding=rounding, context=context)
        values = (value.real, value.imag) if isinstance(value, cmath.Complex) else parts_of(value)
        found = [
            _stand_in(part, sign, context, bits)
            for part, sign, bits in zip(values, parts_of(ternary), precisions, strict=True)
        ]
        if None not in found:
            results = map(_within_range, filter(None, found), precisions, modes)
            parts, ternaries = zip(*results, strict=True)
            return grouped(parts, len(parts)), grouped(ternaries, len(parts))
        if digits >= most:
            raise ValueError(f"the binary rounding is still open at {digits:,} digits")
        digits = min(4 * digits, most)
