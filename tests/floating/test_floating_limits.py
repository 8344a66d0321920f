"""Extreme exponents and precisions: each call answers or raises at once, in little memory."""

import decimal
import itertools
import math
import subprocess
import sys
from decimal import MAX_EMAX, MAX_PREC, MIN_EMIN, MIN_ETINY, Decimal

import pytest

import decimal_strict as ds
from decimal_strict import columns
from floating_support import check, flags_of, outcome, quiet
from support import ARITHMETIC, ARITY, COSTLY, ENCLOSED, KERNELS

BIG, SMALL = f"1e{MAX_EMAX}", f"1e{MIN_EMIN}"

# (function, operands, FLOOR and CEILING at three digits)
HUGGING = [
    ("cos", "1e-999999999999", "0.999 1.00"),
    ("cosh", SMALL, "1.00 1.01"),
    ("exp", "-1e-999999999999", "0.999 1.00"),
    ("tanh", "1e999999999", "0.999 1.00"),
    ("tanh", "-" + BIG, "-1.00 -0.999"),
    ("hypot", "1e99999999999 1e-99999999999", "1.00E+99999999999 1.01E+99999999999"),
    ("hypot", "1e99999999999 -1e50", "1.00E+99999999999 1.01E+99999999999"),
    ("hypot", "3e-99999999999 4e-99999999999", "5E-99999999999 5E-99999999999"),
    ("sub", "1e99999999999 1e50", "9.99E+99999999998 1.00E+99999999999"),
    ("fma", f"{SMALL} {SMALL} -1", "-1.00 -0.999"),
    ("log10", "1e-99999999999", "-1.00E+11 -9.99E+10"),
    ("log10", "1e-1000000000000", "-1.00E+12 -1.00E+12"),
    ("log", "1e-99999999999 1e33333333333", "-3 -3"),
    ("sin", "1e-999999999999", "9.99E-1000000000000 1.00E-999999999999"),
    ("tan", "-1.25e-999999999999", "-1.26E-999999999999 -1.25E-999999999999"),
    ("atanh", "1e-999999999999", "1.00E-999999999999 1.01E-999999999999"),
    ("asinh", "1.234e-999999999999", "1.23E-999999999999 1.24E-999999999999"),
    ("atan2", "1e-999999999999 4", "2.49E-1000000000000 2.50E-1000000000000"),
    ("atan2", "-3 6e999999999999", "-5.00E-1000000000000 -4.99E-1000000000000"),
    ("pow", "1.5 1e-999999999999", "1.00 1.01"),
    ("pow", "10 -999999999999", "1E-999999999999 1E-999999999999"),
    ("pow", "4e999999999998 0.5", "2.00E+499999999999 2.00E+499999999999"),
    ("sqrt", "4e999999999998", "2E+499999999999 2E+499999999999"),
    ("exp", "-1e999999", f"0E{MIN_EMIN - 2} 1E{MIN_EMIN - 2}"),
    ("exp", "1e999999", f"9.99E+{MAX_EMAX} Infinity"),
    ("sinh", "-1e999999", f"-Infinity -9.99E+{MAX_EMAX}"),
    ("pow", "-1.5 100000000000000000000001", f"-Infinity -9.99E+{MAX_EMAX}"),
    ("div", f"-{SMALL} {BIG}", f"-1E{MIN_EMIN - 2} -0E{MIN_EMIN - 2}"),
    ("log10p1", "1e999999999999", "9.99E+11 1.00E+12"),
    ("log10p1", "1e1000000000000", "1.00E+12 1.01E+12"),
    ("log1p", "1e-999999999999", "9.99E-1000000000000 1.00E-999999999999"),
    ("expm1", "-1e-999999999999", "-1.00E-999999999999 -9.99E-1000000000000"),
    ("exp10", "-999999999999", "1E-999999999999 1E-999999999999"),
    ("exp10m1", "1000000000000", "9.99E+999999999999 1.00E+1000000000000"),
    ("exp10m1", "-1000000000000", "-1.00 -0.999"),
    ("exp2m1", "-" + BIG, "-1.00 -0.999"),
    ("compound", "1e999999999 2", "1.00E+1999999998 1.01E+1999999998"),
    ("compound", "2e999999999 -3", "1.24E-2999999998 1.25E-2999999998"),
    ("compound", "-1e-999999999 7", "0.999 1.00"),
    ("compound", "1e-999999999 1e999999999", "2.71 2.72"),
    ("rootn", "-32e999999995 5", "-2.00E+199999999 -2.00E+199999999"),
    ("rootn", "2 -1e999999999", "0.999 1.00"),
    ("rsqrt", "4e-999999998", "5.00E+499999998 5.00E+499999998"),
    ("sinpi", "1e999999", "0 0"),
    ("cosd", "6e999999999999", "-0.5 -0.5"),
    ("cospi", SMALL, "0.999 1.00"),
    ("acospi", SMALL, "0.499 0.500"),
    ("atanpi", "-" + BIG, "-0.500 -0.499"),
    ("atan2pi", f"{SMALL} -1", "0.999 1.00"),
    ("sec", SMALL, "1.00 1.01"),
    ("sech", SMALL, "0.999 1.00"),
    ("csc", "2e-999999999", "5.00E+999999998 5.01E+999999998"),
    ("cot", "2e-999999999", "4.99E+999999998 5.00E+999999998"),
    ("csch", "-4e-999999999", "-2.50E+999999998 -2.49E+999999998"),
    ("coth", "3e-999999999", "3.33E+999999998 3.34E+999999998"),
    ("coth", BIG, "1.00 1.01"),
    ("erf", "1000", "0.999 1.00"),
    ("erfc", "-" + BIG, "1.99 2.00"),
    ("erfc", SMALL, "0.999 1.00"),
    ("erfc", "1e10", f"0E{MIN_EMIN - 2} 1E{MIN_EMIN - 2}"),
    ("gamma", "1e-999999999", "9.99E+999999998 1.00E+999999999"),
    ("gamma", "-1e-999999999", "-1.01E+999999999 -1.00E+999999999"),
    ("gamma", "1e30", f"9.99E+{MAX_EMAX} Infinity"),
    ("gamma", f"-{10**30}.5", f"-1E{MIN_EMIN - 2} -0E{MIN_EMIN - 2}"),
]

# At the largest precision and range.
SHORT_AND_EXACT = [
    ("pow", "2 117", str(2**117)),
    ("pow", "0.25 1.5", "0.125"),
    ("pow", "2 -3", "0.125"),
    ("div", "1 4", "0.25"),
    ("div", "1.00 4e999999999", "2.5E-1000000000"),
    ("div", f"1 {2**40}", "9.094947017729282379150390625E-13"),
    ("sqrt", "1.21", "1.1"),
    ("log", "8 4", "1.5"),
    ("log10", "1e-99999999999", "-99999999999"),
    ("exp", "0", "1"),
    ("add", "1.50 2", "3.50"),
    ("add", "1e999999999 0", "1E+999999999"),
    ("cbrt", "8e999999999", "2E+333333333"),
    ("hypot", "3e999999999 4e999999999", "5E+999999999"),
    ("pow", "1.0 1e30", "1"),
    ("exp", "1e30", "Infinity"),
    ("exp", "-1e30", f"0E{MIN_ETINY}"),
    ("compound", "0.05 2", "1.1025"),
    ("exp2m1", "-3", "-0.875"),
    ("log10p1", "9" * 50, "50"),
    ("rootn", "-32 5", "-2"),
    ("sind", "30", "0.5"),
    ("atanpi", "1", "0.25"),
    ("erf", "0", "0"),
    ("gamma", "21", str(math.factorial(20))),
    ("gamma", "1001", str(math.factorial(1000))),
    ("lgamma", "2", "0"),
]

PAST_A_LIMIT = [
    "ds.pi(prec=1_000_001)",
    "ds.ln(2, prec=MAX_PREC)",
    "ds.div(1, 3, prec=MAX_PREC)",
    "ds.sqrt(2, prec=MAX_PREC)",
    "ds.log(2, 8, prec=MAX_PREC)",
    "ds.pow(3, 10**7, context=widest)",
    "ds.pow(2, 10**12, context=widest)",
    "ds.cos('1e-999999999999', prec=MAX_PREC)",
    "ds.sin('1e999999', prec=MAX_PREC)",
    "ds.tanh('1e999999999', prec=MAX_PREC)",
    "ds.tanh('1e7', prec=MAX_PREC)",
    "ds.atan('Inf', prec=MAX_PREC)",
    "ds.add('1e99999999999', 1, context=widest)",
    "ds.hypot('1e99999999999', 1, context=widest)",
    "ds.exp('1e30', prec=MAX_PREC, rounding='ROUND_DOWN')",
    "ds.exp(1, scale=10**17)",
    "ds.add(1, 1, scale=10**17)",
    "ds.exp('1e15', scale=0)",
    *(f"ds.{name}('-1e-999999999', scale=10**10)" for name in ("sinh", "tanh", "asinh", "atanh")),
    "ds.tanh('Inf', scale=1_000_000)",
    "ds.sin('1e1000001')",
    "ds.tan('-1e999999999999')",
    "ds.csc('1e1000001')",
    "ds.exp10m1(10**12, context=widest)",
    "ds.compound('1e999999999', 2, context=widest)",
    "ds.exp('1' * 1_000_001)",
    "ds.exp(Decimal('NaN' + '1' * 1_000_001))",
    "ds.sqrt(1 << 3_400_000)",
]


def floor_and_ceiling(name, operands):
    contexts = (quiet(3, rounding=mode) for mode in (decimal.ROUND_FLOOR, decimal.ROUND_CEILING))
    return [outcome(name, operands, context)[0] for context in contexts]


@pytest.mark.parametrize(("name", "operands", "expected"), HUGGING)
def test_extreme_exponents(name, operands, expected):
    assert " ".join(map(str, floor_and_ceiling(name, operands.split()))) == expected


@pytest.mark.parametrize(
    ("names", "operands"),
    [
        ("sqrt cbrt ln log2 log10 asinh acosh degrees radians", "7.1e999999999999"),
        ("sqrt cbrt ln log2 log10 acos degrees radians", "7.1e-999999999999"),
        ("sqrt cbrt ln log2 asinh acosh degrees", "7.1e123456789"),
        ("sqrt cbrt ln log10 radians", "7.1e-54321"),
        ("exp exp2 sinh cosh", "123456.789"),
        ("exp exp2 sinh cosh", "-987654321987654321.5"),
        ("sin cos tan atan", "3e30000"),
        ("pow log", "7.1e999999999999 0.3"),
        ("pow", "1.000000000000000000000000000001 1e45"),
        ("atan2", "1e-999999999999 3"),
        ("atan2 hypot", "2e999999999999 -3e999999999999"),
        ("log1p log2p1 log10p1 rsqrt lgamma", "7.1e999999999999"),
        ("exp2m1 exp10m1 log2p1 log10p1 rsqrt erf gamma lgamma", "7.1e-999999999999"),
        ("sinpi tanpi asinpi atanpi sind tand csc cot csch coth", "-7.1e-999999999999"),
        ("sech csch exp10 gamma lgamma", "-98765432198765.5"),
        ("erfc gamma expm1", "123456789.1"),
        ("rootn", "7.1e999999999999 -7"),
        ("compound", "-7.1e-999999999999 3e1000000000001"),
        ("atan2pi", "1e-999999999999 3"),
    ],
)
def test_huge_exponents_against_the_oracle(names, operands):
    for name, prec in itertools.product(names.split(), (1, 28, 90, 300)):
        check(name, operands.split(), quiet(prec))


@pytest.mark.parametrize(("name", "operands", "expected"), SHORT_AND_EXACT)
def test_a_short_result_at_the_largest_precision(name, operands, expected):
    assert str(outcome(name, operands.split(), quiet(MAX_PREC))[0]) == expected


def test_zeros_are_kept_up_to_the_limit_and_dropped_past_it():
    context = quiet(MAX_PREC)
    assert str(ds.add("1e999999", 0, context=context)) == "1" + "0" * 999_999
    assert str(ds.add("1e1000000", 0, context=context)) == "1E+1000000"
    assert str(ds.mul("7" * 1_000_000, 1000, context=context)) == f"7.{'7' * 999_999}E+1000002"
    assert str(ds.add(1, 1, context=quiet(10**7, Emax=9, clamp=1))) == "2"
    assert flags_of(context) == set()


@pytest.mark.parametrize("name", [name for name in COSTLY if ARITY[name] == 1])
def test_the_limit_of_the_costly_functions(name):
    function, long = getattr(ds, name), "0." + "7" * 10_000
    assert function(long, prec=9) == function(long[:30], prec=9)
    calls = [
        lambda: function(long + "7"),
        lambda: function("0.7", prec=10_001),
        lambda: function("0.7", prec=MAX_PREC),
        lambda: function("0.7", scale=10_002),
        lambda: getattr(columns, name)([long + "7"], scale=2),
    ]
    for call in calls:
        with pytest.raises(ValueError, match="limit of 10,000"):
            call()


def test_a_factorial_is_written_out_up_to_the_limit():
    assert ds.gamma(3249, scale=0) == math.factorial(3248)
    for options in ({"scale": 0}, {"prec": MAX_PREC}):
        with pytest.raises(ValueError, match="limit of 10,000"):
            ds.gamma(4000, **options)


@pytest.mark.parametrize(("name", "operands"), [("cos", "1e-600000"), ("sub", "1 1e-2000000")])
def test_a_carry_at_the_limit_is_within_it(name, operands):
    assert str(outcome(name, operands.split(), quiet(10**6))[0]) == "1." + "0" * 999_999


@pytest.mark.parametrize(
    ("name", "operands"),
    [("exp", "2302585.1"), ("div", "1e999999 0.09"), ("pow", f"1.{'0' * 3000}1 3e3007")],
    ids=lambda text: text[:9],
)
def test_a_narrow_overflow_needs_no_digits(name, operands):
    value, flags = outcome(name, operands.split(), quiet(MAX_PREC, Emax=999_999))
    assert (value, flags) == (Decimal("Inf"), {"Overflow", "Inexact", "Rounded"})


def test_a_scale_may_be_as_large_as_an_exponent():
    assert str(ds.sin("1e-999999999999", scale=10**12 + 1)) == "1.00E-999999999999"
    assert str(ds.sin(0, scale=-MIN_ETINY)) == f"0E{MIN_ETINY}"
    assert str(ds.pi(scale=-MAX_EMAX, rounding=decimal.ROUND_UP)) == f"1E+{MAX_EMAX}"
    assert ds.exp("1e15", scale=-434294481903249) == ds.exp("1e15", context=quiet(3))
    with pytest.raises(ValueError, match="MAX_EMAX"):
        ds.mul(BIG, 10, scale=-MAX_EMAX)


@pytest.mark.parametrize("name", ARITHMETIC + ENCLOSED + KERNELS)
def test_every_mix_of_extreme_operands_gives_neighbours(name):
    magnitudes = [BIG, SMALL, f"7e{MIN_ETINY}", "3e1000001", "1e-1000000", "1", "2.5", "9e18"]
    magnitudes += [f"0e{MAX_EMAX}", f"0e{MIN_ETINY}", "1e20"]
    values = [sign + magnitude for magnitude in magnitudes for sign in ("", "-")]
    if name in ("sin", "cos", "tan", "sec", "csc", "cot"):
        values = [x for x in values if Decimal(x).copy_abs() < 10**21]
    for operands in itertools.product(values[:: 1 if ARITY[name] < 3 else 3], repeat=ARITY[name]):
        try:
            low, high = floor_and_ceiling(name, operands)
        except ValueError as error:
            if name not in KERNELS or "an operand is past the limit (" not in str(error):
                raise
            continue
        assert (low.is_nan() and high.is_nan()) or high in (low, quiet(3).next_plus(low)), operands


@pytest.mark.skipif(sys.platform != "linux", reason="caps the address space")
def test_all_of_these_take_little_time_and_memory():
    code = f"""
import resource
from decimal import *
import decimal_strict as ds

in_use = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
resource.setrlimit(resource.RLIMIT_AS, (in_use + (64 << 20),) * 2)
resource.setrlimit(resource.RLIMIT_CPU, (20, 20))
widest = Context(MAX_PREC, Emin=MIN_EMIN, Emax=MAX_EMAX, traps=[])
for name, operands, _ in {HUGGING}:
    ds.evaluate(name, *operands.split(), prec=28, context=widest)
for name, operands, _ in {SHORT_AND_EXACT}:
    ds.evaluate(name, *operands.split(), context=widest)
for call in {PAST_A_LIMIT}:
    try:
        eval(call)
    except ValueError as error:
        print(error)
"""
    messages = subprocess.check_output([sys.executable, "-c", code], text=True).splitlines()
    assert len(messages) == len(PAST_A_LIMIT)
    assert [m for m in messages if "past the limit of 1" not in m or "1,000,000" not in m] == []
