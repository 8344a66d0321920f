"""NaNs, infinities and signed zeros, against MPFR and `math`."""

import decimal
import itertools
import math
import operator
from decimal import Decimal
from functools import partial

import gmpy2
import pytest

import decimal_strict as ds
import libmpfr
from floating_support import flags_of, outcome, quiet
from support import ARITHMETIC, ARITY, COUNTED, ENCLOSED, KERNELS, NORMAL

VALUES = ["NaN", *(s + x for s in "+-" for x in ("Inf", "0", "1", "0.5", "2", "3", "2.5"))]
DEGREES = [str(degrees) for degrees in range(-450, 451, 15)]

MPFR = {
    "ln": gmpy2.log,
    "pow": operator.pow,
    "div": operator.truediv,
    "muldiv": lambda x, y, z: x * y / z,
    "log": lambda x, base: gmpy2.log(x) / gmpy2.log(base),
    "rsqrt": lambda x: 1 / gmpy2.sqrt(x),  # IEEE 754 has -inf at -0, and MPFR +inf
    "lgamma": lambda x: gmpy2.lgamma(x)[0],
    "ei": gmpy2.eint,
    "airy_ai": gmpy2.ai,
    "jn": lambda x, n: gmpy2.jn(int(n), x),
    "yn": lambda x, n: gmpy2.yn(int(n), x),
    **{name: partial(libmpfr.call, name) for name in libmpfr.SYMBOLS},
}
NOT_IN_MPFR = [*NORMAL, "trigamma", "lambertw"]
# B(1, y) = 1/y, and B(x, y) tends to Γ(y) / x**y.
WRONG_SIGN_IN_MPFR = [{"+1", "-1"}, {"+3", "-3"}, {"+Inf", "-0.5"}, {"+Inf", "-2.5"}]
MODES = {
    decimal.ROUND_HALF_EVEN: gmpy2.RoundToNearest,
    decimal.ROUND_FLOOR: gmpy2.RoundDown,
    decimal.ROUND_CEILING: gmpy2.RoundUp,
}


def by_mpfr(name, operands, mode):
    if name in COUNTED and not gmpy2.is_integer(gmpy2.mpfr(operands[1])):
        return gmpy2.nan(), False
    with gmpy2.context(precision=300, round=MODES[mode]) as context:
        value = (MPFR.get(name) or getattr(gmpy2, name))(*map(gmpy2.mpfr, operands))
        return value, context.divzero


@pytest.mark.parametrize("mode", MODES)
@pytest.mark.parametrize(
    "name", [n for n in ARITHMETIC + ENCLOSED + KERNELS if n not in NOT_IN_MPFR]
)
def test_against_mpfr(name, mode):
    values = VALUES + DEGREES * (name in ("sind", "cosd", "tand"))
    for operands in itertools.product(values, repeat=ARITY[name]):
        value, flags = outcome(name, operands, quiet(20, rounding=mode))
        expected, pole = by_mpfr(name, operands, mode)
        if name == "log" and operands[1] in ("+0", "-0", "+1"):
            expected = gmpy2.nan()
        if name == "gamma_inc" and Decimal(operands[1]).is_signed() and Decimal(operands[1]):
            expected = gmpy2.nan()
        if name == "beta" and {*operands} in WRONG_SIGN_IN_MPFR:
            expected = gmpy2.mpfr(f"-{expected}", 300)
        if gmpy2.is_nan(expected):
            assert value.is_qnan(), operands
            # MPFR signals for every NaN, and IEEE 754 for those that are new.
            new = "NaN" not in operands or (name == "fma" and "NaN" not in operands[:2])
            assert flags <= ({"InvalidOperation"} if new else set()), operands
            assert flags or "NaN" in operands, operands
            continue
        assert value.is_signed() == gmpy2.is_signed(expected), operands
        assert ("DivisionByZero" in flags) == pole, operands
        assert "InvalidOperation" not in flags, operands
        # Fifty digits recover the short exact results from MPFR's binary ones.
        digits = Decimal(f"{expected:.50Nf}" if gmpy2.is_finite(expected) else str(expected))
        assert value == quiet(20, rounding=mode).plus(digits), operands


@pytest.mark.parametrize("name", ARITHMETIC + ENCLOSED + KERNELS)
def test_a_signalling_nan_signals_wherever_it_stands(name):
    for position, other in itertools.product(range(ARITY[name]), ("1", "0", "Inf", "NaN7")):
        operands = [other] * ARITY[name]
        operands[position] = "-sNaN123"
        context = quiet()
        value, ternary = ds.evaluate(name, *operands, context=context)
        assert (str(value), ternary, flags_of(context)) == ("-NaN123", 0, {"InvalidOperation"})


def test_a_payload_keeps_the_digits_that_fit():
    assert str(ds.sin("NaN123456", prec=4)) == "NaN3456"
    assert str(ds.sin("NaN120056", context=quiet(5, clamp=1))) == "NaN56"
    assert str(ds.sin("NaN123456", scale=1)) == "NaN123456"


def test_the_sign_of_a_zero_logarithm_is_that_of_math():
    assert ds.log(1, "0.5").is_signed() == (math.copysign(1, math.log(1, 0.5)) < 0)


@pytest.mark.parametrize(
    ("name", "operands", "scale", "expected"),
    [
        ("atan", "-Inf", 3, "-1.571"),
        ("atan2", "-0 -0", 2, "-3.14"),
        ("exp", "-Inf", 2, "0.00"),
        ("tanh", "-Inf", 2, "-1.00"),
        ("tanh", "-Inf", -1, "-0E+1"),
        ("div", "-1 Inf", 1, "-0.0"),
        ("sin", "-0", 1, "-0.0"),
        ("sin", "-1e-9", 1, "-0.0"),
        ("exp", "Inf", 2, "Infinity"),
    ],
)
def test_special_values_at_a_scale(name, operands, scale, expected):
    assert str(getattr(ds, name)(*operands.split(), scale=scale)) == expected


def test_an_angle_at_infinity_has_a_ternary_value():
    assert ds.evaluate("atan", "-Inf", prec=3, rounding=decimal.ROUND_FLOOR) == (
        Decimal("-1.58"),
        -1,
    )
    assert ds.evaluate("atan2", "Inf", "-Inf", prec=3) == (Decimal("2.36"), 1)
