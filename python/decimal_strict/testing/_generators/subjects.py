"""What the input generators know of each function.

A function is taken as one of its first operand, x, with any others, y, held fixed.
"""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from decimal import Decimal

import decimal_strict as ds
from decimal_strict.testing._base.reals import INFINITY, NAN, Map, function, solve


@dataclass(frozen=True)
class Subject:
    inverse: Map
    """x from (result, y), or NaN."""
    natural: tuple[float, float]
    """Where the function is commonly used."""
    centres: tuple[int, ...] = (0,)
    """Where its series is taken, and a formula is likely to cancel."""
    singular: tuple[Decimal | int, ...] = ()
    """Poles, branch points and asymptotes, in multiples of `unit`."""
    kernels: dict[str, Map] = field(default_factory=dict)
    """For each kernel with a table: x from (the kernel's argument, y)."""
    exact: Callable[[int], Decimal | int] | None = None
    """An x whose result is exact, for each small integer."""
    unit: Map = lambda: Decimal(1)
    overflows: bool = False
    """Whether an operand can give a result that its own class cannot hold, other than at a pole."""
    exponential: bool = False
    """Whether far out it grows, or nears its limit, exponentially."""
    is_quick: Callable[..., bool] = lambda *_: True
    """Whether operands are quick enough to compute with, for an implementation or an oracle."""


_BOTH_ENDS = (-INFINITY, INFINITY)


def _same(argument: Decimal) -> Decimal:
    return argument


def _natural_log(twos: Decimal) -> Decimal:
    return twos * ds.ln2()


def _exponential(inverse: Map, reach: float, singular: tuple[Decimal | int, ...]) -> Subject:
    """Its kernel gets x · log₂e."""
    kernels: dict[str, Map] = {"exp2": _natural_log}
    return Subject(inverse, (-reach, reach), (0,), singular, kernels, exponential=True)


def _power(inverse: Map, reach: float, logarithm: Map, *, whole: bool = True) -> Subject:
    subject = _exponential(inverse, reach, (-INFINITY,))
    kernels: dict[str, Map] = {"exp2": lambda twos: logarithm(ds.exp2(twos))}
    return replace(subject, kernels=kernels, exact=int if whole else None, overflows=True)


def _logarithm(inverse: Map) -> Subject:
    return Subject(inverse, (0.01, 100), (1,), (0, INFINITY), {"ln": lambda m, *_: m})


def _logarithm_above_one(inverse: Map, *, whole: bool = True) -> Subject:
    exact = inverse if whole else None
    return Subject(inverse, (-0.99, 100), (0,), (-1, INFINITY), {"ln": lambda m: m - 1}, exact)


def _circular(inverse: Map, *right_angles: int) -> Subject:
    """With poles at so many right angles."""
    kernels: dict[str, Map] = {"sin": lambda turns: turns * ds.pi() / 2}
    return Subject(inverse, (-7, 7), (0,), right_angles, kernels, unit=lambda: ds.pi() / 2)


def _in_turns(inverse: Map, half_turn: int, *right_angles: int) -> Subject:
    return Subject(
        lambda r: inverse(r) * half_turn,
        (-2.2 * half_turn, 2.2 * half_turn),
        (0, half_turn, half_turn // 2, half_turn // 6),
        right_angles,
        {"sin": lambda turns: turns * half_turn / 2},
        lambda k: Decimal(k * half_turn) / (4 if half_turn == 1 else 12),
        lambda: Decimal(half_turn) / 2,
    )


def _in_half_turns(radians: Subject, inverse: Map) -> Subject:
    return replace(radians, inverse=inverse, exact=lambda k: k % 3 - 1)


def _inverse_erfc(r: Decimal) -> Decimal:
    if r > 1:
        return -_inverse_erfc(2 - r)
    return solve(lambda x: ds.ln(ds.erfc(x)), ds.ln(r), ds.sqrt(-ds.ln(r)))


def _inverse_lgamma(r: Decimal) -> Decimal:
    """On the branch that rises."""
    return solve(ds.lgamma, r, 3 + abs(r))


def _solved(name: str, start: int) -> Map:
    """Some operand with that result, or NaN."""

    def value(x: Decimal, *others: Decimal) -> Decimal:
        # The search may wander, and far out these are slow or refused.
        return function(name)(x, *others) if abs(x) < _FURTHEST else NAN

    return lambda r, *others: solve(lambda x: value(x, *others), r, Decimal(start))


def _bessel(name: str, *singular: Decimal | int) -> Subject:
    least = 0.1 if 0 in singular else -20
    exact = None if 0 in singular else lambda _: 0
    return Subject(
        _solved(name, 3),
        (least, 20),
        (0,),
        singular,
        exact=exact,
        is_quick=lambda _, n=0: abs(n) <= 1000,
    )


_FURTHEST = 10_000
_TAN_POLES = (-1, 1, 3, 101)
_GAMMA_POLES = (0, -1, -2, -3, -10, -41, INFINITY)

_ASIN = Subject(ds.sin, (-1, 1), (0,), (-1, 1), {"angle": lambda t: t / ds.hypot(1, t)})
_ACOS = Subject(ds.cos, (-1, 1), (0, 1), (-1, 1), {"angle": lambda t: 1 / ds.hypot(1, t)})
_ATAN = Subject(ds.tan, (-10, 10), (0,), _BOTH_ENDS, {"angle": _same})
_ATAN2 = Subject(
    lambda r, y: y * ds.tan(r), (-10, 10), (0,), (0, *_BOTH_ENDS), {"angle": lambda t, y: t * y}
)
_TANH = replace(_exponential(ds.atanh, 4, _BOTH_ENDS), kernels={"exp2": lambda t: t * ds.ln2() / 2})

SUBJECTS = {
    "add": Subject(lambda r, y: r - y, (-100, 100), overflows=True),
    "sub": Subject(lambda r, y: r + y, (-100, 100), overflows=True),
    "mul": Subject(lambda r, y: r / y, (-100, 100), (0, 1), overflows=True),
    "div": Subject(lambda r, y: r * y, (-100, 100), (0, 1), overflows=True),
    "fma": Subject(lambda r, y, z: (r - z) / y, (-100, 100), (0, 1), overflows=True),
    "muldiv": Subject(lambda r, y, z: r * z / y, (-100, 100), (0, 1), overflows=True),
    "fmod": Subject(lambda r, y: r + y.copy_sign(r), (-100, 100)),
    "remainder": Subject(lambda r, y: r + y, (-100, 100)),
    "sqrt": Subject(lambda r: r * r, (0, 100), (1,), (0, INFINITY)),
    "cbrt": Subject(lambda r: r * r * r, (-100, 100), (1, -1), (0, *_BOTH_ENDS)),
    "hypot": Subject(
        lambda r, y: ds.sqrt(r * r - y * y), (-10, 10), (0,), _BOTH_ENDS, overflows=True
    ),
    "pow": Subject(
        lambda r, y: ds.pow(r, 1 / y),
        (0.1, 10),
        (1,),
        (0, INFINITY),
        {"ln": lambda m, _: m, "exp2": lambda twos, y: ds.exp2(twos / y)},
        overflows=True,
    ),
    "exp": _power(ds.ln, 10, ds.ln, whole=False),
    "exp2": _power(ds.log2, 15, ds.log2),
    "ln": _logarithm(ds.exp),
    "log2": replace(_logarithm(ds.exp2), exact=ds.exp2),
    "log10": replace(_logarithm(ds.exp10), exact=ds.exp10),
    "log": _logarithm(lambda r, y: ds.pow(y, r)),
    "sin": _circular(ds.asin),
    "cos": _circular(ds.acos),
    "tan": _circular(ds.atan, *_TAN_POLES),
    "asin": _ASIN,
    "acos": _ACOS,
    "atan": _ATAN,
    "atan2": _ATAN2,
    "sinh": replace(_exponential(ds.asinh, 10, ()), overflows=True),
    "cosh": replace(_exponential(ds.acosh, 10, ()), overflows=True),
    "tanh": _TANH,
    "asinh": Subject(ds.sinh, (-100, 100), (0,), _BOTH_ENDS, {"ln": lambda m: (m - 1 / m) / 2}),
    "acosh": Subject(ds.cosh, (1, 100), (1,), (1, INFINITY), {"ln": lambda m: (m + 1 / m) / 2}),
    "atanh": Subject(ds.tanh, (-1, 1), (0,), (-1, 1), {"ln": lambda m: (m - 1) / (m + 1)}),
    "degrees": Subject(ds.radians, (-7, 7), overflows=True),
    "radians": Subject(ds.degrees, (-360, 360)),
    "expm1": _power(ds.log1p, 10, ds.ln, whole=False),
    "exp10": _power(ds.log10, 4, ds.log10),
    "exp2m1": _power(ds.log2p1, 15, ds.log2),
    "exp10m1": _power(ds.log10p1, 4, ds.log10),
    "log1p": _logarithm_above_one(ds.expm1, whole=False),
    "log2p1": _logarithm_above_one(ds.exp2m1),
    "log10p1": _logarithm_above_one(ds.exp10m1),
    "rsqrt": Subject(
        lambda r: 1 / (r * r), (0.01, 100), (1,), (0, INFINITY), exact=lambda k: ds.pow(4, k // 2)
    ),
    "rootn": Subject(ds.pow, (0.1, 100), (1, -1), (0, *_BOTH_ENDS), {"ln": lambda m, _: m}),
    "compound": Subject(
        lambda r, n: ds.rootn(r, n) - 1,
        (-0.5, 1),
        (0,),
        (-1, INFINITY),
        {"ln": lambda m, _: m - 1, "exp2": lambda twos, n: ds.exp2m1(twos / n)},
        overflows=True,
    ),
    "sinpi": _in_turns(ds.asinpi, 1),
    "cospi": _in_turns(ds.acospi, 1),
    "tanpi": _in_turns(ds.atanpi, 1, *_TAN_POLES),
    "asinpi": _in_half_turns(_ASIN, ds.sinpi),
    "acospi": _in_half_turns(_ACOS, ds.cospi),
    "atanpi": _in_half_turns(_ATAN, ds.tanpi),
    "atan2pi": replace(_ATAN2, inverse=lambda r, y: y * ds.tanpi(r)),
    "sind": _in_turns(ds.asinpi, 180),
    "cosd": _in_turns(ds.acospi, 180),
    "tand": _in_turns(ds.atanpi, 180, *_TAN_POLES),
    "sec": _circular(lambda r: ds.acos(1 / r), *_TAN_POLES),
    "csc": _circular(lambda r: ds.asin(1 / r), 0, -2, 2, 100),
    "cot": _circular(lambda r: ds.atan(1 / r), 0, -2, 2, 100),
    "sech": _exponential(lambda r: ds.acosh(1 / r), 5, _BOTH_ENDS),
    "csch": _exponential(lambda r: ds.asinh(1 / r), 5, (0, *_BOTH_ENDS)),
    "coth": replace(_TANH, inverse=lambda r: ds.atanh(1 / r), singular=(0, *_BOTH_ENDS)),
    "erf": Subject(lambda r: _inverse_erfc(1 - r), (-2.5, 2.5), (0,), _BOTH_ENDS, exponential=True),
    "erfc": Subject(_inverse_erfc, (-2, 3), (0,), _BOTH_ENDS, exponential=True),
    "gamma": Subject(
        lambda r: _inverse_lgamma(ds.ln(r)),
        (-5, 9),
        (0, 1, 2, 3, -1, -2),
        (*_GAMMA_POLES, -INFINITY),
        exact=lambda k: abs(k) + 1,
        overflows=True,
        exponential=True,
    ),
    "lgamma": Subject(
        _inverse_lgamma,
        (-5, 30),
        (0, 1, 2),
        _GAMMA_POLES,
        exact=lambda k: 1 + k % 2,
        overflows=True,
    ),
    "asind": replace(_ASIN, inverse=ds.sind, exact=lambda k: Decimal(k % 5 - 2) / 2),
    "acosd": replace(_ACOS, inverse=ds.cosd, exact=lambda k: Decimal(k % 5 - 2) / 2),
    "atand": _in_half_turns(_ATAN, ds.tand),
    "atan2d": replace(_ATAN2, inverse=lambda r, y: y * ds.tand(r)),
    "normcdf": Subject(ds.norminv, (-4, 4), (0,), _BOTH_ENDS, exact=lambda _: 0, exponential=True),
    "normpdf": Subject(
        lambda r: ds.sqrt(-ds.ln(r * r * ds.tau())), (-4, 4), (0,), _BOTH_ENDS, exponential=True
    ),
    "norminv": Subject(ds.normcdf, (0, 1), (0, 1), (0, 1), exact=lambda _: Decimal("0.5")),
    "erfinv": Subject(ds.erf, (-1, 1), (0,), (-1, 1), exact=lambda _: 0),
    "erfcinv": Subject(ds.erfc, (0, 2), (1,), (0, 2), exact=lambda _: 1),
    "digamma": Subject(_solved("digamma", 1), (-5, 30), (0, 1, -1), _GAMMA_POLES),
    "trigamma": Subject(_solved("trigamma", 1), (0.5, 30), (0, 1, -1), _GAMMA_POLES),
    "beta": Subject(_solved("beta", 1), (0.1, 10), (0, 1, 2), (0, -1, -2, -10)),
    "gamma_inc": Subject(
        _solved("gamma_inc", 1),
        (-5, 8),
        (0, 1, -1),
        (0, -1, -10),
        is_quick=lambda a, _: abs(a) <= 1000,
    ),
    "zeta": Subject(
        _solved("zeta", 2),
        (-10, 10),
        (0, 1, -2),
        (1, INFINITY),
        exact=lambda k: -abs(k),
        exponential=True,
    ),
    "ei": Subject(
        _solved("ei", 2), (-5, 10), (0,), (0, -INFINITY), overflows=True, exponential=True
    ),
    "li2": Subject(_solved("li2", -1), (-10, 15), (0, 1, -1, 2), (1, *_BOTH_ENDS)),
    "agm": Subject(_solved("agm", 1), (0.1, 100), (1,), (0, INFINITY)),
    "lambertw": Subject(
        lambda r: r * ds.exp(r), (-0.36, 20), (0,), (-1, INFINITY), unit=lambda: 1 / ds.e()
    ),
    "j0": _bessel("j0", *_BOTH_ENDS),
    "j1": _bessel("j1", *_BOTH_ENDS),
    "jn": _bessel("jn", *_BOTH_ENDS),
    "y0": _bessel("y0", 0, INFINITY),
    "y1": _bessel("y1", 0, INFINITY),
    "yn": _bessel("yn", 0, INFINITY),
    "airy_ai": Subject(_solved("airy_ai", 0), (-15, 4), (0,), _BOTH_ENDS, exponential=True),
}


def subject_of(name: str) -> Subject:
    """A function needs an entry above only to get inputs that are harder than these."""
    if name in SUBJECTS:
        return SUBJECTS[name]

    def inverse(result: Decimal, *others: Decimal) -> Decimal:
        return solve(lambda x: function(name)(x, *others), result, Decimal(1))

    return Subject(inverse, (0.1, 10), (0, 1), (0, *_BOTH_ENDS))
