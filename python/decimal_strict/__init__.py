"""Correctly rounded mathematics on decimal numbers.

Every result is the true value of the function at the exact operands, rounded once in the mode asked
for, and is the same on every machine.
"""

from numbers import Number as _Number

from decimal_strict._native import (
    D9,
    D18,
    D38,
    D57,
    D76,
    D115,
    D153,
    D230,
    D307,
    D462,
    D616,
    D924,
    D1232,
    Fixed,
)
from decimal_strict._native import __version__ as __version__
from decimal_strict._rounding import RoundingMode

__all__ = [
    "D9",
    "D18",
    "D38",
    "D57",
    "D76",
    "D115",
    "D153",
    "D230",
    "D307",
    "D462",
    "D616",
    "D924",
    "D1232",
    "Fixed",
    "RoundingMode",
]

# A Number but not a Real, like Decimal: it does not mix with floats.
_Number.register(Fixed)
