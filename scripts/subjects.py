"""What the input generators know of each Core function.

A function of two operands is taken as one of its first, x, with the second, y, held fixed.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from mpmath import mp

Real = Any
Map = Callable[..., Real]


@dataclass(frozen=True)
class Subject:
    inverse: Map
    """x from (result, y)."""
    natural: tuple[float, float]
    """Where the function is commonly used."""
    centres: tuple[int, ...] = (0,)
    """Where its series is taken, and a formula is likely to cancel."""
    singular: tuple[float, ...] = ()
    """Poles, branch points and asymptotes. Those of `tan` are in right angles."""
    kernels: dict[str, Map] = field(default_factory=dict)
    """For each kernel with a table: x from (the kernel's argument, y)."""
    binary: bool = False


def _same(argument: Real) -> Real:
    return argument


def _natural_log(twos: Real) -> Real:
    return twos * mp.ln2


def _logarithm(inverse: Map, *, binary: bool = False) -> Subject:
    kernels: dict[str, Map] = {"ln": lambda m, *_: m}
    return Subject(inverse, (0.01, 100), (1,), (0, mp.inf), kernels, binary)


def _circular(inverse: Map, *singular: float) -> Subject:
    return Subject(inverse, (-7, 7), (0,), singular, {"sin": lambda turns: turns * mp.pi / 2})


_BOTH_ENDS = (-mp.inf, mp.inf)

SUBJECTS = {
    "sqrt": Subject(lambda r: r**2, (0, 100), (1,), (0, mp.inf)),
    "cbrt": Subject(lambda r: r**3, (-100, 100), (1, -1), (0, *_BOTH_ENDS)),
    "hypot": Subject(lambda r, y: mp.sqrt(r * r - y * y), (-10, 10), (0,), _BOTH_ENDS, binary=True),
    "pow": Subject(
        lambda r, y: r ** (1 / y),
        (0.1, 10),
        (1,),
        (0, mp.inf),
        {"ln": lambda m, _: m, "exp2": lambda twos, y: 2 ** (twos / y)},
        binary=True,
    ),
    "exp": Subject(mp.ln, (-10, 10), (0,), (-mp.inf,), {"exp2": _natural_log}),
    "exp2": Subject(lambda r: mp.log(r, 2), (-15, 15), (0,), (-mp.inf,), {"exp2": _same}),
    "ln": _logarithm(mp.exp),
    "log2": _logarithm(lambda r: 2**r),
    "log10": _logarithm(lambda r: 10**r),
    "log": _logarithm(lambda r, y: y**r, binary=True),
    "sin": _circular(mp.asin),
    "cos": _circular(mp.acos),
    "tan": _circular(mp.atan, -1, 1, 3, 101),
    "asin": Subject(mp.sin, (-1, 1), (0,), (-1, 1), {"angle": lambda t: t / mp.hypot(1, t)}),
    "acos": Subject(mp.cos, (-1, 1), (0, 1), (-1, 1), {"angle": lambda t: 1 / mp.hypot(1, t)}),
    "atan": Subject(mp.tan, (-10, 10), (0,), _BOTH_ENDS, {"angle": _same}),
    "atan2": Subject(
        lambda r, y: y * mp.tan(r),
        (-10, 10),
        (0,),
        (0, *_BOTH_ENDS),
        {"angle": lambda t, y: t * y},
        binary=True,
    ),
    "sinh": Subject(mp.asinh, (-10, 10), (0,), (), {"exp2": _natural_log}),
    "cosh": Subject(mp.acosh, (-10, 10), (0,), (), {"exp2": _natural_log}),
    "tanh": Subject(mp.atanh, (-4, 4), (0,), _BOTH_ENDS, {"exp2": lambda t: t * mp.ln2 / 2}),
    "asinh": Subject(mp.sinh, (-100, 100), (0,), _BOTH_ENDS, {"ln": lambda m: (m - 1 / m) / 2}),
    "acosh": Subject(mp.cosh, (1, 100), (1,), (1, mp.inf), {"ln": lambda m: (m + 1 / m) / 2}),
    "atanh": Subject(mp.tanh, (-1, 1), (0,), (-1, 1), {"ln": lambda m: (m - 1) / (m + 1)}),
    "degrees": Subject(mp.radians, (-7, 7)),
    "radians": Subject(mp.degrees, (-360, 360)),
}
