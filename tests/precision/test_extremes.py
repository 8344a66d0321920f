"""Operands whose exponents could never be written out. Each call answers or raises at once."""

import itertools
from decimal import Decimal

import pytest
from mpmath import mp

import decimal_strict as ds
from decimal_strict import D9, D18, D38, D76, D1232, RoundingMode
from decimal_strict._native import probe_attempt, probe_stage
from support import ARITHMETIC, ARITY, ENCLOSED, KERNELS, check

HUGE, TINY = "1e999999999999999999", "1e-999999999999999999"


def floor_and_ceiling(name, operands, scale=3):
    modes = (RoundingMode.FLOOR, RoundingMode.CEILING)
    values = (getattr(ds, name)(*operands.split(), scale=scale, rounding=mode) for mode in modes)
    return " ".join(f"{value if value else value.copy_abs():f}" for value in values)


@pytest.mark.parametrize(
    ("name", "operands", "expected"),
    [
        ("cos", "1e-500000", "0.999 1.000"),
        ("cos", TINY, "0.999 1.000"),
        ("cosh", TINY, "1.000 1.001"),
        ("exp", TINY, "1.000 1.001"),
        ("exp", f"-{TINY}", "0.999 1.000"),
        ("exp2", f"-{TINY}", "0.999 1.000"),
        ("exp", "-1e30", "0.000 0.001"),
        ("exp", "-1e15", "0.000 0.001"),
        ("exp2", f"-{HUGE}", "0.000 0.001"),
        ("tanh", "1e30", "0.999 1.000"),
        ("tanh", f"-{HUGE}", "-1.000 -0.999"),
        *((name, TINY, "0.000 0.001") for name in ("sin", "tan", "asin", "sinh", "sqrt", "cbrt")),
        *((name, f"-{TINY}", "-0.001 0.000") for name in ("atan", "asinh", "atanh", "degrees")),
        ("acos", TINY, "1.570 1.571"),
        ("atan", HUGE, "1.570 1.571"),
        ("atan2", f"{TINY} -{HUGE}", "3.141 3.142"),
        ("atan2", f"-{TINY} {HUGE}", "-0.001 0.000"),
        ("atan2", f"{TINY} 0", "1.570 1.571"),
        ("atan2", f"0 -{TINY}", "3.141 3.142"),
        ("atan2", f"{HUGE} {HUGE}", "0.785 0.786"),
        ("log10", HUGE, "999999999999999999.000 999999999999999999.000"),
        ("log", f"{TINY} {HUGE}", "-1.000 -1.000"),
        ("ln", HUGE, "2302585092994045681.715 2302585092994045681.716"),
        ("pow", "1.5 1e-900", "1.000 1.001"),
        ("pow", f"{HUGE} {TINY}", "1.000 1.001"),
        ("pow", f"0.5 {HUGE}", "0.000 0.001"),
        ("pow", f"-1 {HUGE}", "1.000 1.000"),
        ("pow", "-0.5 1000000000000000001", "-0.001 0.000"),
        ("pow", "1e100000000000000000 1e-17", "10.000 10.000"),
        ("hypot", f"2 {TINY}", "2.000 2.001"),
        ("hypot", f"{TINY} {TINY}", "0.000 0.001"),
        ("add", f"2 -{TINY}", "1.999 2.000"),
        ("sub", f"{HUGE} {HUGE}", "0.000 0.000"),
        ("mul", f"{HUGE} {TINY}", "1.000 1.000"),
        ("div", f"-1 {HUGE}", "-0.001 0.000"),
        ("fma", f"{TINY} {TINY} 1", "1.000 1.001"),
        ("add", "0e999999999999999999 1.5", "1.500 1.500"),
    ],
)
def test_results_known_from_a_limit(name, operands, expected):
    assert floor_and_ceiling(name, operands) == expected


@pytest.mark.parametrize("name", ARITHMETIC + ENCLOSED + KERNELS)
def test_every_mix_of_extreme_operands_is_consistent_or_a_clear_error(name):
    magnitudes = [HUGE, TINY, "7e-1999999999999999997", "3e1000001", "1e-1000000", "1", "2.5"]
    magnitudes += ["0e999999999999999999", "0e-999999999999999999", "9e18", "1e20"]
    values = [sign + magnitude for magnitude in magnitudes for sign in ("", "-")]
    for operands in itertools.product(values[:: 1 if ARITY[name] < 3 else 3], repeat=ARITY[name]):
        try:
            low, high = map(Decimal, floor_and_ceiling(name, " ".join(operands), 0).split())
        except (ValueError, ArithmeticError) as error:
            message = str(error)
        else:
            assert high - low in (0, 1), operands
            continue
        reasons = ("domain", "pole", "past the limit", "division by zero")
        assert any(reason in message for reason in reasons), message


def test_large_integer_powers():
    check("pow", D76("1.000001"), 1000000)
    check("pow", D38("-0.999999999"), 2111176705)
    check("pow", D1232.from_raw(10**615 + 1), 10**615)
    with pytest.raises(OverflowError):
        D38(-2).pow(2111176704)
    with pytest.raises(OverflowError):
        D9(-2) ** 2111176704


def test_constructors_never_expand_an_exponent():
    with pytest.raises(OverflowError):
        D38("1e999999999")
    with pytest.raises(ValueError, match="more places"):
        D38("1e-999999999")
    assert D38("1e-999999999", rounding=RoundingMode.CEILING).raw == 1
    assert D38("0e999999999").raw == 0


def test_operators_never_expand_an_exponent():
    x = D18("7.5")
    assert x < Decimal(HUGE)
    assert x // Decimal(HUGE) == 0
    assert x % Decimal(HUGE) == x
    assert Decimal(HUGE) % x == Decimal("2.5")
    assert x * Decimal(TINY) == 0
    with pytest.raises(OverflowError):
        x + Decimal(HUGE)
    with pytest.raises(ValueError, match="1,000,000 digits"):
        Decimal(HUGE) // x


@pytest.mark.parametrize(
    "call",
    [
        lambda: D38(1).add(10**1_000_000),
        lambda: D38(1) * 10**1_000_000,
        lambda: D38(1).mul("0." + "1" * 1_000_001),
        lambda: D38(Decimal("0." + "1" * 1_000_001), rounding=RoundingMode.FLOOR),
        lambda: ds.exp("1e7", scale=0),
        lambda: ds.pi(scale=1_000_001),
        lambda: ds.pi(scale=1_000_000),
        lambda: ds.ln(3, scale=1_000_000),
        lambda: ds.exp("2302585.1", scale=0),
        lambda: ds.sin("1.1e1000000", scale=0),
    ],
)
def test_limits_are_named(call):
    with pytest.raises(ValueError, match=r"limit of (10\^)?1,000,000"):
        call()


def test_operands_at_the_limit():
    assert D38(1).div(10**1_000_000 - 1, RoundingMode.CEILING).raw == 1
    assert D38(3).mul("0." + "3" * 1_000_000, RoundingMode.FLOOR).raw == 10**19 - 1


def test_long_operands_beside_easy_cases_need_no_long_computation():
    hair = "0" * 200_000 + "1"
    assert probe_stage("tanh", ["32000." + hair], 4000) == "algebra"
    assert probe_stage("pow", ["2." + hair, 2], 3) == "algebra"
    assert floor_and_ceiling("pow", f"-2.{hair} 3") == "-8.001 -8.000"
    with pytest.raises(OverflowError):
        D38(3).log("1." + hair)


def test_a_cosine_beside_one_takes_twice_the_digits_of_its_distance():
    with mp.workdps(600):
        near_pi = mp.nstr(mp.pi, 500)
    assert probe_attempt("cos", [near_pi], 0, RoundingMode.TRUNC, "balls", 3500) == 0
