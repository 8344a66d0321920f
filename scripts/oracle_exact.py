"""The results that are rational, found by exact arithmetic on fractions."""

import operator
from collections.abc import Callable
from fractions import Fraction

from mpmath import mp

# A longer power is too large for any class, or has a denominator too long for any scale.
LONGEST_POWER_BITS = 100_000


def integer_root(n: int, order: int) -> int:
    """floor(n ** (1 / order)), by Newton's iteration from above."""
    if n < 2 or order >= n.bit_length():
        return min(n, 1)
    root = 1 << -(-n.bit_length() // order)
    while (lower := ((order - 1) * root + n // root ** (order - 1)) // order) < root:
        root = lower
    return root


def length(x: Fraction) -> int:
    return max(x.numerator.bit_length(), x.denominator.bit_length())


def _root(x: Fraction, order: int) -> Fraction | None:
    """The root of |x|, with the sign of x."""
    if order >= length(x):
        return x if x in (-1, 0, 1) or order == 1 else None
    top, bottom = integer_root(abs(x.numerator), order), integer_root(x.denominator, order)
    root = Fraction(top, bottom)
    if root**order != abs(x):
        return None
    return -root if x < 0 else root


def _power(x: Fraction, y: Fraction) -> Fraction | None:
    root = _root(x, y.denominator)
    if root is None:
        return None
    if root in (-1, 0, 1):
        return root ** (2 - y.numerator % 2) if y else Fraction(1)
    return root**y.numerator if abs(y.numerator) * length(root) <= LONGEST_POWER_BITS else None


def _logarithm(x: Fraction, base: Fraction) -> Fraction | None:
    """If it is p/q then base is a q-th power, which bounds q. mpmath proposes; algebra decides."""
    with mp.workprec(2 * (length(x) + length(base)) + 128):
        top, bottom = (mp.ln(mp.mpf(v.numerator) / v.denominator) for v in (x, base))
        close = Fraction(int(mp.ldexp(top / bottom, 64)), 1 << 64)
    guess = close.limit_denominator(length(base))
    if abs(guess - close) > Fraction(1, 1 << 60) or abs(guess.numerator) > length(x):
        return None
    return guess if _power(base, guess) == x else None


def _only_at(point: int, value: int) -> Callable[[Fraction], Fraction | None]:
    return lambda x: Fraction(value) if x == point else None


_ODD = ("sin", "tan", "asin", "atan", "sinh", "tanh", "asinh", "atanh", "degrees", "radians")

# By Lindemann-Weierstrass and Gelfond-Schneider, every other result is irrational.
RATIONAL: dict[str, Callable[..., Fraction | None]] = {
    "add": operator.add,
    "sub": operator.sub,
    "mul": operator.mul,
    "div": operator.truediv,
    "fma": lambda x, y, z: x * y + z,
    "sqrt": lambda x: _root(x, 2),
    "cbrt": lambda x: _root(x, 3),
    "hypot": lambda x, y: _root(x * x + y * y, 2),
    "pow": _power,
    "exp2": lambda x: _power(Fraction(2), x),
    "log": _logarithm,
    "log2": lambda x: _logarithm(x, Fraction(2)),
    "log10": lambda x: _logarithm(x, Fraction(10)),
    "atan2": lambda y, x: Fraction(0) if y == 0 and x >= 0 else None,
    **dict.fromkeys(_ODD, _only_at(0, 0)),
    **dict.fromkeys(("exp", "cos", "cosh"), _only_at(0, 1)),
    **dict.fromkeys(("ln", "acos", "acosh"), _only_at(1, 0)),
    **dict.fromkeys(("pi", "tau", "e", "ln2", "ln10"), lambda: None),
}
