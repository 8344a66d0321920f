"""The true value of a function at a number of places."""

import decimal
import math
from collections.abc import Sequence
from fractions import Fraction
from typing import Any, NamedTuple

from mpmath import mp

from oracle.entries import ENTRIES, RATIONAL, REAL
from oracle.exact import length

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


def in_domain(name: str, operands: Sequence[Fraction]) -> bool:
    return ENTRIES[name].domain(*operands)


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
    limits = ENTRIES[name].limits
    if limits is None or scale < 0 or abs(operands[0]) < 8:
        return None
    (x,) = operands
    if x < 0 and ENTRIES[name].oscillates:
        return None
    limit = limits[x > 0]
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
