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


_SAME_NAME = """sqrt hypot exp ln log10 sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh
atanh degrees radians expm1 log1p sinpi cospi sec csc cot sech csch coth erf erfc gamma"""

REAL: dict[str, Callable[..., Any]] = {
    **{name: getattr(mp, name) for name in _SAME_NAME.split()},
    "cbrt": lambda x: mp.sign(x) * mp.cbrt(abs(x)),
    "pow": _power,
    "exp2": lambda x: mp.exp(x * mp.ln2),
    "log2": lambda x: mp.ln(x) / mp.ln2,
    "log": lambda x, base: mp.ln(x) / mp.ln(base),
    "exp10": lambda x: mp.exp(x * mp.ln10),
    "exp2m1": lambda x: mp.expm1(x * mp.ln2),
    "exp10m1": lambda x: mp.expm1(x * mp.ln10),
    "log2p1": lambda x: mp.log1p(x) / mp.ln2,
    "log10p1": lambda x: mp.log1p(x) / mp.ln10,
    "rsqrt": lambda x: 1 / mp.sqrt(x),
    "rootn": lambda x, n: mp.sign(x) * mp.exp(mp.ln(abs(x)) / n),
    "compound": lambda x, n: mp.exp(n * mp.log1p(x)),
    "tanpi": lambda x: mp.sinpi(x) / mp.cospi(x),
    "asinpi": lambda x: mp.asin(x) / mp.pi,
    "acospi": lambda x: mp.acos(x) / mp.pi,
    "atanpi": lambda x: mp.atan(x) / mp.pi,
    "atan2pi": lambda y, x: mp.atan2(y, x) / mp.pi,
    "sind": lambda x: mp.sinpi(x / 180),
    "cosd": lambda x: mp.cospi(x / 180),
    "tand": lambda x: mp.sinpi(x / 180) / mp.cospi(x / 180),
    "lgamma": lambda x: mp.re(mp.loggamma(x)),
    "pi": lambda: +mp.pi,
    "tau": lambda: 2 * mp.pi,
    "e": lambda: +mp.e,
    "ln2": lambda: +mp.ln2,
    "ln10": lambda: +mp.ln10,
}

# Without the poles.
_DOMAINS: dict[str, Callable[..., bool]] = {
    "sqrt": lambda x: x >= 0,
    "pow": lambda x, y: x >= 0 or y.denominator == 1,
    "log": lambda x, base: x > 0 and base > 0 and base != 1,
    "acosh": lambda x: x >= 1,
    "atanh": lambda x: abs(x) < 1,
    "rootn": lambda x, n: n.denominator == 1 and n != 0 and (x > 0 or (n % 2 == 1 if x else n > 0)),
    "compound": lambda x, n: n.denominator == 1 and (x > -1 or (x == -1 and n >= 0)),
    "tanpi": lambda x: 2 * x % 2 != 1,
    "tand": lambda x: x % 180 != 90,
    **dict.fromkeys(("ln", "log2", "log10", "rsqrt"), lambda x: x > 0),
    **dict.fromkeys(("log1p", "log2p1", "log10p1"), lambda x: x > -1),
    **dict.fromkeys(("asin", "acos", "asinpi", "acospi"), lambda x: abs(x) <= 1),
    **dict.fromkeys(("csc", "cot", "csch", "coth"), lambda x: x != 0),
    **dict.fromkeys(("gamma", "lgamma"), lambda x: x > 0 or x.denominator != 1),
}

# What a function tends to at minus and at plus infinity: an integer and the side that it comes
# from, or None where it is above 2**(|x| - 1) in size. For |x| >= 8 it is within 2**(2 - |x|) of
# that integer, and the error functions within 2**(-x * x).
_LIMITS: dict[str, tuple[tuple[int, int] | None, tuple[int, int] | None]] = {
    **dict.fromkeys(("exp", "exp2", "exp10"), ((0, 1), None)),
    **dict.fromkeys(("expm1", "exp2m1", "exp10m1"), ((-1, 1), None)),
    **dict.fromkeys(("sinh", "cosh"), (None, None)),
    **dict.fromkeys(("tanh", "erf"), ((-1, 1), (1, -1))),
    "coth": ((-1, -1), (1, 1)),
    "sech": ((0, 1), (0, 1)),
    "csch": ((0, -1), (0, 1)),
    "erfc": ((2, -1), (0, 1)),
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
    if name not in _LIMITS or scale < 0 or abs(operands[0]) < 8:
        return None
    (x,) = operands
    limit = _LIMITS[name][x > 0]
    if limit is None:
        if abs(x) > most_bits + 8:
            raise TooLargeError(name)
        return None
    # 2**-4 < 1/10
    if (x * x if name.startswith("erf") else abs(x) - 2) <= 4 * scale + 1:
        return None
    integer, side = limit
    return _split_halves(2 * integer * 10**scale - (side < 0))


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
