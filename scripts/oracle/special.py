"""The special functions that mpmath lacks, or has with other conventions, and their fractions."""

import math
from collections.abc import Callable
from fractions import Fraction
from typing import Any

from mpmath import bernfrac, mp

from oracle import exact


def erfcinv(q: Any) -> Any:
    """Newton's method on the logarithm, which is concave."""
    if q > 1:
        return -erfcinv(2 - q)
    if q > 0.25:
        return mp.erfinv(1 - q)
    with mp.extraprec(100):
        y, logarithm = mp.sqrt(-mp.ln(q)), mp.ln(q)
        while True:
            tail = mp.erfc(y)
            step = (mp.ln(tail) - logarithm) * tail * mp.exp(y * y) * mp.sqrt(mp.pi) / 2
            y += step
            if step * step <= mp.ldexp(y * y, 50 - mp.prec):
                return y


def erfinv(x: Any) -> Any:
    return mp.erfinv(x) if abs(x) < 0.75 else mp.sign(x) * erfcinv(1 - abs(x))


def trigamma(x: Any) -> Any:
    return mp.psi(1, x) if x > 0 else (mp.pi / mp.sinpi(x)) ** 2 - mp.psi(1, 1 - x)


def li2(x: Any) -> Any:
    """mpmath's own is slow near the unit circle, which these keep it from."""
    if abs(x) <= 0.5:
        return x * mp.hyper([1, 1, 1], [2, 2], x)
    if x < 0:
        return -li2(x / (x - 1)) - mp.ln(1 - x) ** 2 / 2
    if x > 2:
        return mp.pi**2 / 3 - mp.ln(x) ** 2 / 2 - li2(1 / x)
    return mp.pi**2 / 6 - (mp.ln(x) * mp.ln(abs(1 - x)) + li2(1 - x) if x != 1 else 0)


def gamma_inc(a: Any, x: Any) -> Any:
    return mp.re(mp.gammainc(a, x)) if x else mp.gamma(a)


def bessel(function: Callable[..., Any]) -> Callable[..., Any]:
    """With the order last, and room for the cancellation of a large one."""
    return lambda x, n: function(n, x, maxprec=10**6, maxterms=10**7)


def is_pole(x: Fraction) -> bool:
    return x <= 0 and x.denominator == 1


def beta_is_defined(x: Fraction, y: Fraction) -> bool:
    low, high = sorted([x, y])
    if is_pole(low) or is_pole(high):
        return high > 0 and is_pole(low) and is_pole(x + y)
    return True


def rational_beta(x: Fraction, y: Fraction) -> Fraction | None:
    low, high = sorted([x, y])
    if is_pole(low):
        mirrored = rational_beta(high, 1 - x - y)
        return mirrored and mirrored * (-1) ** high.numerator
    for n, other in ((low, high), (high, low)):
        if n.denominator == 1 and n <= 2000:
            return Fraction(math.factorial(int(n) - 1)) / math.prod(
                other + k for k in range(int(n))
            )
    return Fraction(0) if is_pole(x + y) else None


def rational_zeta(x: Fraction) -> Fraction | None:
    if not is_pole(x):
        return None
    if x % 2 == 0:
        return Fraction(0 if x else -1, 2)
    return Fraction(*map(int, bernfrac(1 - int(x)))) / (x - 1) if x > -2000 else None


def rational_gamma_inc(a: Fraction, x: Fraction) -> Fraction | None:
    return None if x else exact.factorial_below(a)


def in_degrees(half_turns: Callable[..., Fraction | None]) -> Callable[..., Fraction | None]:
    return lambda *operands: (angle := half_turns(*operands)) and 180 * angle


def has_lambert_w(x: Fraction) -> bool:
    with mp.workprec(4 * exact.length(x) + 100):
        return bool(mp.e * x.numerator > -x.denominator)
