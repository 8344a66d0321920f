"""The special functions where algebra decides: exact values, anchors, poles and limits."""

import decimal
import time
from decimal import Decimal
from fractions import Fraction

import pyarrow as pa
import pytest

import decimal_strict as ds
from decimal_strict import D38, RoundingMode, columns
from floating_support import outcome, quiet
from oracle.floating import EXACT
from support import KERNELS, sample


def cases(text):
    return [line.strip().split(" = ") for line in text.strip().replace(";", "\n").splitlines()]


def floor_and_ceiling(call, prec=4):
    name, *operands = call.split()
    modes = (decimal.ROUND_FLOOR, decimal.ROUND_CEILING)
    return [outcome(name, operands, quiet(prec, rounding=mode))[0] for mode in modes]


EXACT_VALUES = """
zeta 0 = -0.5; zeta -2 = 0; zeta -1e999999 = 0; beta 1 8 = 0.125; beta 1.000 0.25 = 4
beta 2 4 = 0.05; beta 0.5 -1.5 = 0; beta -100 100 = 0.01; beta -5 1 = -0.2; beta 2 -0.5 = -4
gamma_inc 3 0 = 2; gamma_inc 11.0 -0 = 3628800; agm 2 2.00 = 2; agm 0 7 = 0; normcdf 0 = 0.5
norminv 0.5 = 0; erfinv 0 = 0; erfcinv 1 = 0; asind 0.5 = 30; asind -1 = -90; acosd -0.50 = 120
atand 1 = 45; atan2d -3 -3 = -135; j0 0 = 1; jn 0 7 = 0; jn 0 0 = 1; li2 0 = 0; lambertw 0 = 0
"""


@pytest.mark.parametrize(("call", "value"), cases(EXACT_VALUES))
def test_an_exact_value_in_every_mode(call, value):
    name, *operands = call.split()
    for mode in RoundingMode:
        assert ds.evaluate(name, *operands, prec=30, rounding=mode) == (Decimal(value), 0)


T = "999999999999"
HUGGING = f"""
normcdf 1e-{T} = 0.5 0.5001; normcdf 1e{T} = 0.9999 1; j0 1e-{T} = 0.9999 1
j1 2e-{T} = 9.999e-1{"0" * 12} 1e-{T}; jn -4e-1000000 2 = 1.999e-2000000 2e-2000000
jn 6e-1000000 -3 = -4.5e-3000000 -4.499e-3000000; li2 1e-{T} = 1e-{T} 1.001e-{T}
lambertw -1e-{T} = -1.001e-{T} -1e-{T}; zeta 1e-{T} = -0.5001 -0.5; zeta -1e-{T} = -0.5 -0.4999
zeta 1e{T} = 1 1.001; digamma 1e-{T} = -1.001e{T} -1e{T}; trigamma 1e{T} = 1e-{T} 1.001e-{T}
trigamma -1e-1000000 = 1e2000000 1.001e2000000; gamma_inc 3 1e-{T} = 1.999 2
gamma_inc -2 1e-1000000 = 4.999e1999999 5e1999999
gamma_inc -0.5 4e-2000000 = 9.999e999999 1e1000000
acosd 1e-{T} = 89.99 90; atand 1e{T} = 89.99 90; atan2d 1e-{T} -1 = 179.9 180
beta 1e-1000 1e-1000 = 1.999e1000 2e1000; beta 1e1000 2 = 9.999e-2001 1e-2000
asind 0.5{"0" * 3000}1 = 30 30.01; agm 2 2.{"0" * 3000}2 = 2 2.001
"""


@pytest.mark.parametrize(("call", "ends"), cases(HUGGING), ids=lambda text: text[:24])
def test_a_result_that_hugs_a_decimal(call, ends):
    assert floor_and_ceiling(call) == list(map(Decimal, ends.split()))


BEYOND = f"""
normcdf -1e{T} = +small; normpdf 1e10 = +small; ei -1e30 = -small; ei 1e30 = +large
airy_ai 1e14 = +small; beta 1e30 1e1000 = +small; gamma_inc 1e9 1e30 = +small
gamma_inc -1e9 1e-{T} = +large; zeta -1{"0" * 30}1 = -large; zeta -1{"0" * 30}2.5 = +large
yn 1e-999999999999999 9999 = -large; jn -1e-999999999999999 9999 = -small
"""


@pytest.mark.parametrize(("call", "kind"), cases(BEYOND), ids=lambda text: text[:24])
def test_a_result_beyond_every_exponent(call, kind):
    name, *operands = call.split()
    value, flags = outcome(name, operands, quiet(9))
    assert value == Decimal(kind[0] + ("0" if "small" in kind else "Inf"))
    assert value.is_signed() == kind.startswith("-")
    assert ("Underflow" if "small" in kind else "Overflow") in flags


NOT_IN_MPFR = """
normcdf -Inf = 0; normcdf Inf = 1; normpdf -Inf = 0; norminv 0 = -Inf; norminv -0 = -Inf
norminv 1 = Inf; norminv 1.1 = NaN; norminv -Inf = NaN; erfinv -0 = -0; erfinv -1 = -Inf
erfinv 2 = NaN; erfcinv 0 = Inf; erfcinv 2 = -Inf; erfcinv -1 = NaN; trigamma -0 = Inf
trigamma -3 = Inf; trigamma Inf = 0; trigamma -Inf = NaN; lambertw -0 = -0; lambertw -1 = NaN
lambertw -Inf = NaN
"""


@pytest.mark.parametrize(("call", "expected"), cases(NOT_IN_MPFR))
def test_special_values_that_mpfr_4_2_lacks(call, expected):
    name, *operands = call.split()
    value, flags = outcome(name, operands, quiet())
    assert str(value) == str(Decimal(expected))
    signal = {"InvalidOperation": value.is_nan(), "DivisionByZero": value.is_infinite()}
    assert flags == {name for name, is_raised in signal.items() if is_raised}


PAST_A_LIMIT = """
jn 1 100001; yn 1 -1e30; j0 1.1e10000; y1 1e999999999; airy_ai -1.1e10000; beta 1.1e1000 1
beta 2 9e-1001; beta -1.1e15 0.5; gamma_inc 1000000000.5 1; gamma_inc -2e9 1
"""


@pytest.mark.parametrize("call", [call for (call,) in cases(PAST_A_LIMIT)])
def test_an_operand_past_its_limit_is_refused_at_once(call):
    name, *operands = call.split()
    start = time.process_time()
    with pytest.raises(ValueError, match="past the limit"):
        getattr(ds, name)(*operands)
    assert time.process_time() - start < 1


@pytest.mark.parametrize(
    "text", ["jn(pi, 10**6)", "y1(exp(1e9))", "airy_ai(-pi * 1e20000)", "gamma_inc(exp(30), 1)"]
)
def test_a_computed_operand_past_its_limit(text):
    with pytest.raises(ValueError, match="past the limit"):
        ds.formula(text)(scale=5)


@pytest.mark.parametrize(
    "text",
    ["norminv(pi)", "erfinv(sqrt(2))", "y0(-pi)", "jn(1, pi)", "agm(-e, 1)", "lambertw(-pi)"],
)
def test_a_computed_operand_outside_the_domain(text):
    with pytest.raises((ValueError, decimal.InvalidOperation), match="domain"):
        ds.formula(text)(scale=5)


def test_an_operand_that_is_a_fraction():
    assert ds.beta(Fraction(1, 3), 1, prec=9, rounding=decimal.ROUND_UP) == 3
    assert ds.gamma_inc(Fraction(1, 3), 0, prec=30) == ds.gamma(Fraction(1, 3), prec=30)


@pytest.mark.parametrize("name", KERNELS)
def test_method_column_and_formula_agree_with_the_function(name):
    operands = sample(name)
    expected = getattr(ds, name)(*operands, scale=20)
    assert getattr(D38(operands[0], 20), name)(*operands[1:]).to_decimal() == expected
    column = pa.array([Decimal(operands[0]), None])
    assert getattr(columns, name)(column, *operands[1:], scale=20).to_pylist() == [expected, None]
    others = [f"{x} + sqrt(2)^2 - 2" for x in operands[1:]]
    formula = ds.formula(f"{name}({', '.join(['exp(ln(x))', *others])}) + 1")
    assert columns.apply(formula, column, scale=20).to_pylist() == [EXACT.add(expected, 1), None]
