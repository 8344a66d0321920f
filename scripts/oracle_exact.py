"""The results that are rational, found by exact arithmetic on fractions."""

import math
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


def _in_degrees(degrees: str, values: str, period: int) -> Callable[[Fraction], Fraction | None]:
    known = dict(zip(map(Fraction, degrees.split()), map(Fraction, values.split()), strict=True))
    return lambda x: known.get(x % period)


def _less_one(power: Fraction | None) -> Fraction | None:
    return None if power is None else power - 1


def _half_turns_of_point(y: Fraction, x: Fraction) -> Fraction | None:
    if x and y and abs(x) != abs(y):
        return None
    quarters = (2 if not x else 1 if x > 0 else 3) if y else 4 * (x < 0)
    return Fraction(-quarters if y < 0 else quarters, 4)


def _half_turns_of_sine(x: Fraction) -> Fraction | None:
    angles = (Fraction(sixths, 6) for sixths in range(-3, 4))
    return next((angle for angle in angles if _sine(180 * angle) == x), None)


def _half_turns_of_cosine(x: Fraction) -> Fraction | None:
    angle = _half_turns_of_sine(x)
    return None if angle is None else Fraction(1, 2) - angle


def _factorial_below(x: Fraction) -> Fraction | None:
    is_short = x.denominator == 1 and x * length(x) <= LONGEST_POWER_BITS
    return Fraction(math.factorial(x.numerator - 1)) if is_short else None


# Niven's theorem.
_sine = _in_degrees("0 30 90 150 180 210 270 330", "0 .5 1 .5 0 -.5 -1 -.5", 360)
_tangent = _in_degrees("0 45 135", "0 1 -1", 180)

_ODD = "sin tan asin atan sinh tanh asinh atanh degrees radians expm1 log1p erf"

# By Lindemann-Weierstrass and Gelfond-Schneider, every other result is irrational. For the error
# and gamma functions that is a conjecture, and a result that broke it would stay undecided.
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
    "exp10": lambda x: _power(Fraction(10), x),
    "exp2m1": lambda x: _less_one(_power(Fraction(2), x)),
    "exp10m1": lambda x: _less_one(_power(Fraction(10), x)),
    "log2p1": lambda x: _logarithm(1 + x, Fraction(2)),
    "log10p1": lambda x: _logarithm(1 + x, Fraction(10)),
    "rsqrt": lambda x: _root(1 / x, 2),
    "rootn": lambda x, n: _root(x if n > 0 else 1 / x, abs(n.numerator)),
    "compound": lambda x, n: _power(1 + x, n),
    "sind": _sine,
    "cosd": lambda x: _sine(x + 90),
    "tand": _tangent,
    "sinpi": lambda x: _sine(180 * x),
    "cospi": lambda x: _sine(180 * x + 90),
    "tanpi": lambda x: _tangent(180 * x),
    "asinpi": _half_turns_of_sine,
    "acospi": _half_turns_of_cosine,
    "atanpi": lambda x: _half_turns_of_point(x, Fraction(1)),
    "atan2pi": _half_turns_of_point,
    "gamma": _factorial_below,
    "lgamma": lambda x: Fraction(0) if x in (1, 2) else None,
    **dict.fromkeys(("csc", "cot", "csch", "coth"), lambda _: None),
    **dict.fromkeys(_ODD.split(), _only_at(0, 0)),
    **dict.fromkeys(("exp", "cos", "cosh", "sec", "sech", "erfc"), _only_at(0, 1)),
    **dict.fromkeys(("ln", "acos", "acosh"), _only_at(1, 0)),
    **dict.fromkeys(("pi", "tau", "e", "ln2", "ln10"), lambda: None),
}
