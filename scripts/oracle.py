"""The true value of every function, from mpmath and exact fractions. It never uses the product."""

import decimal
import math
from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import Any, NamedTuple

from mpmath import mp

from oracle_exact import RATIONAL, length

MOST_DIGITS = 100_000


class TooLargeError(OverflowError):
    """The result is far beyond the bits that the caller can hold."""


class UndecidedError(Exception):
    pass


class Split(NamedTuple):
    """floor(value * 10**scale), and the class of the rest: Zero, Less than, Equal to or Greater
    than a half."""

    floor: int
    cls: str

    def rounded(self, mode: str) -> int:
        """`decimal` rounds a stand-in with the same floor and class."""
        exact = decimal.Context(prec=decimal.MAX_PREC, Emax=decimal.MAX_EMAX)
        stand_in = exact.add(self.floor, decimal.Decimal("0." + "0257"["ZLEG".index(self.cls)]))
        return int(stand_in.to_integral_value(mode, exact))


def _power(x: Any, y: Any) -> Any:
    magnitude = mp.exp(y * mp.ln(abs(x)))
    return -magnitude if x < 0 and int(y) % 2 else magnitude


_SAME_NAME = "sqrt hypot exp ln log10 sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh"

REAL: dict[str, Callable[..., Any]] = {
    **{name: getattr(mp, name) for name in [*_SAME_NAME.split(), "atanh", "degrees", "radians"]},
    "cbrt": lambda x: mp.sign(x) * mp.cbrt(abs(x)),
    "pow": _power,
    "exp2": lambda x: mp.exp(x * mp.ln2),
    "log2": lambda x: mp.ln(x) / mp.ln2,
    "log": lambda x, base: mp.ln(x) / mp.ln(base),
    "pi": lambda: +mp.pi,
    "tau": lambda: 2 * mp.pi,
    "e": lambda: +mp.e,
    "ln2": lambda: +mp.ln2,
    "ln10": lambda: +mp.ln10,
}

_DOMAINS: dict[str, Callable[..., bool]] = {
    "sqrt": lambda x: x >= 0,
    "pow": lambda x, y: x >= 0 or y.denominator == 1,
    "log": lambda x, base: x > 0 and base > 0 and base != 1,
    "acosh": lambda x: x >= 1,
    "atanh": lambda x: abs(x) < 1,
    **dict.fromkeys(("ln", "log2", "log10"), lambda x: x > 0),
    **dict.fromkeys(("asin", "acos"), lambda x: abs(x) <= 1),
}


def in_domain(name: str, operands: Sequence[Fraction]) -> bool:
    return name not in _DOMAINS or _DOMAINS[name](*operands)


def to_mpf(x: Fraction) -> Any:
    return mp.mpf(x.numerator) / x.denominator


def split_rational(units: Fraction) -> Split:
    floor = math.floor(units)
    twice = 2 * (units - floor)
    return Split(floor, "Z" if twice == 0 else "L" if twice < 1 else "E" if twice == 1 else "G")


def _split_halves(halves: int) -> Split:
    return Split(halves >> 1, "G" if halves & 1 else "L")


def _saturated(name: str, operands: Sequence[Fraction], scale: int, most_bits: int) -> Split | None:
    """The results that a one-sided bound settles."""
    if name not in ("tanh", "exp", "exp2", "sinh", "cosh") or scale < 0:
        return None
    (x,) = operands
    # 0 < 1 - tanh|x| < 2 * exp(-2|x|), which is below half a unit here.
    if name == "tanh":
        if abs(x) <= Fraction(6, 5) * scale + 1:
            return None
        return Split(10**scale - 1, "G") if x > 0 else Split(-(10**scale), "L")
    # 0 < exp(x) < 2**x for x < 0, and 2**-4 < 1/10.
    if name in ("exp", "exp2") and x < 0:
        return Split(0, "L") if x < -4 * scale - 1 else None
    if abs(x) > most_bits + 8:
        raise TooLargeError(name)
    return None


def _split_irrational(
    name: str, operands: Sequence[Fraction], scale: int, digits: int, most_bits: int
) -> Split:
    """Doubles the precision until two evaluations agree far more closely than either comes to a
    boundary."""

    def halves_at(digits: int) -> Any:
        with mp.workdps(digits):
            return REAL[name](*map(to_mpf, operands)) * to_mpf(2 * Fraction(10) ** scale)

    while digits <= MOST_DIGITS:
        coarse, fine = halves_at(digits), halves_at(digits + 40)
        with mp.workdps(digits + 40):
            margin = 1024 * abs(fine - coarse) + abs(fine) / mp.mpf(10) ** digits
            if margin < abs(fine) / 4:
                if mp.mag(fine) > most_bits + 4:
                    raise TooLargeError(name)
                if mp.mag(fine) < -1:
                    return _split_halves(0 if fine > 0 else -1)
                if (halves := mp.floor(fine - margin)) == mp.floor(fine + margin):
                    return _split_halves(int(halves))
        digits *= 2
    raise UndecidedError(f"{name} at scale {scale}")


def split(
    name: str,
    operands: Sequence[Fraction],
    scale: int,
    *,
    least_digits: int = 700,
    most_bits: int = 1 << 14,
) -> Split:
    """Raises ValueError outside the domain and ZeroDivisionError for a division by zero."""
    if not in_domain(name, operands):
        raise ValueError(f"outside the domain of {name}")
    if name == "pow" and operands[0] == 0 and operands[1] < 0:
        raise ZeroDivisionError(name)
    if (exact := RATIONAL[name](*operands)) is not None:
        found = split_rational(exact * Fraction(10) ** scale)
        if found.floor.bit_length() > most_bits + 3:
            raise TooLargeError(name)
        return found
    # Twice the operands' digits: no conversion may hide how close one is to 1, or to a pole.
    digits = max(least_digits, 2 * max(scale, sum(map(length, operands)) * 31 // 100) + 64)
    return _saturated(name, operands, scale, most_bits) or _split_irrational(
        name, operands, scale, digits, most_bits
    )
