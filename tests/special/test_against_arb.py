"""The special functions across their methods, beside zeros and poles, and far out."""

import time
from decimal import Decimal

import pytest

import decimal_strict as ds
from decimal_strict.testing._base.reals import solve, working
from floating_support import check_against, quiet, random_decimal
from oracle.floating import EXACT
from support import seeded, thorough

arb_witness = pytest.importorskip("arb_witness")

# Each on both sides of every switch of method: the operands' sizes go up in small steps.
BOTH_SIGNS = "normcdf normpdf erf erfc digamma trigamma zeta ei li2 j0 j1 airy_ai atand"
POSITIVE = "y0 y1 lambertw"
DIGITS = [1, 9, 28, 40, 70, 100, 380]


def check(name, operands, digits):
    true_value = arb_witness.stand_in(name, operands, digits)
    check_against(true_value, name, operands, quiet(digits))


def sizes(rng, largest, ratio=1.35):
    size = 0.002
    while size < largest:
        size *= ratio
        yield Decimal(f"{size * rng.uniform(0.9, 1.1):.{rng.choice([7, 20])}g}")


@pytest.mark.parametrize("digits", [*DIGITS[:-1], pytest.param(380, marks=thorough)])
@pytest.mark.parametrize("name", BOTH_SIGNS.split() + POSITIVE.split())
def test_every_size(name, digits):
    saturates = name in ("normcdf", "erf", "erfc")
    for x in sizes(seeded(name, digits), 2.2 * digits**0.5 + 20 if saturates else 9 * digits + 99):
        for operand in [x] if name in POSITIVE.split() else [x, x.copy_negate()]:
            check(name, [operand], digits)


@pytest.mark.parametrize("digits", DIGITS)
@pytest.mark.parametrize("name", ["norminv", "erfinv", "erfcinv", "asind", "acosd"])
def test_inverses_up_to_the_ends_and_the_middle(name, digits):
    rng, ends = seeded(name, digits), {"norminv": "0 0.5 1", "erfcinv": "0 1 2"}.get(name, "-1 0 1")
    low, middle, high = map(Decimal, ends.split())
    for zeros in [1, 1, 1, 2, 3, 5, 9, 17, 30, 55, 100, 300]:
        offset = random_decimal(rng, rng.choice([3, 30]), -zeros - 1) * 4
        for x in (EXACT.add(low, offset), EXACT.subtract(high, offset), EXACT.add(middle, offset)):
            check(name, [x], digits)


@pytest.mark.parametrize("digits", DIGITS[1:6])
@pytest.mark.parametrize("name", ["jn", "yn"])
def test_orders(name, digits):
    rng = seeded(name, digits)
    for n in [2, 3, -5, -6, 17, 120, 1000]:
        for x in [*sizes(rng, 3000, 3), *(Decimal(abs(n)) + Decimal(k) / 7 for k in (-1, 0, 9))]:
            check(name, [x, n], digits)
    check("jn", ["-7.25", -3], digits)


@pytest.mark.parametrize("digits", DIGITS[1:6])
def test_the_incomplete_gamma_function(digits):
    rng = seeded("gamma_inc", digits)
    near = [f"-2.{'0' * zeros}7" for zeros in (3, 25, 200)] + ["1e-30", "-1e-500", "1.000"]
    for a in [
        *[
            "0",
            "-1",
            "-7",
            "-90",
            "-400",
            "1",
            "4",
            "30",
            "0.5",
            "-0.25",
            "2.75",
            "-61.5",
            "150.3",
            "3000.5",
        ],
        *near,
    ]:
        for x in sizes(rng, 5000, 2.7):
            check("gamma_inc", [a, x], digits)


@pytest.mark.parametrize("digits", DIGITS)
@pytest.mark.parametrize("name", ["beta", "agm", "atan2d"])
def test_pairs(name, digits):
    rng = seeded(name, digits)
    for _ in range(40):
        pair = [random_decimal(rng, 9, rng.randint(-6, 5)) + Decimal("1.3e-20") for _ in range(2)]
        check(name, [x if name == "agm" else x * rng.choice([1, 1, -1]) for x in pair], digits)


ZEROS = [
    *(("j0", x) for x in ("2.4", "150.01")),
    ("j1", "3.83"),
    *(("y0", x) for x in ("0.89", "101.3")),
    ("y1", "2.2"),
    *(("airy_ai", x) for x in ("-2.34", "-38.02")),
    *(("digamma", x) for x in ("1.46", "-0.5", "-2.61")),
    ("ei", "0.37"),
    ("li2", "12.6"),
]


@pytest.mark.parametrize(("name", "start"), ZEROS)
def test_digits_hold_beside_a_zero(name, start):
    with working(400):
        function, start = getattr(ds, name), Decimal(start)
        zero = start + solve(lambda t: function(start + t / 1000), 0, Decimal(0)) / 1000
    for length in (8, 16, 30, 60, 200):
        x = quiet(length).plus(zero)
        assert function(x).adjusted() < 4 - length
        check(name, [x], 28)


@pytest.mark.parametrize(
    ("name", "anchors"),
    [
        *((name, "0 -1 -2 -77") for name in ("digamma", "trigamma", "gamma", "lgamma")),
        ("lgamma", "1 2"),
        ("zeta", "1 0 -2 -40 -1"),
        ("li2", "1 -1 2 0.5 0"),
        *((name, "0") for name in ("ei", "j0", "j1", "airy_ai", "lambertw", "normcdf")),
    ],
)
@pytest.mark.parametrize("digits", [20, 400])
def test_beside_poles_and_simple_values(name, anchors, digits):
    for anchor in map(Decimal, anchors.split()):
        for offset in (f"{lead}e-{zeros}" for lead in (1, -1, 37) for zeros in (4, 19, 70, 500)):
            check(name, [EXACT.add(anchor, Decimal(offset))], digits)


@pytest.mark.parametrize("length", [3, 17, 40, 150, 900])
def test_lambert_w_on_both_sides_of_its_branch_point(length):
    point = ds.exp(-1, prec=length, rounding="ROUND_DOWN")
    check("lambertw", [point.copy_negate()], 30)
    with pytest.raises(ArithmeticError):
        ds.lambertw(quiet(length).next_plus(point).copy_negate())


FAR = """
normcdf -40; normcdf -1e4; normpdf 123456.7; norminv 1e-300; norminv 3e-999999999999
erfinv 7e-999999999; erfcinv 1e-5000; digamma 7e999999999; digamma -123456789012345678901234.5
trigamma 7e999999; trigamma 3e-5000; trigamma 1e200; trigamma -1e-200; digamma 1e-200
zeta -100001; zeta -123456789.25; zeta 900; ei 1e15; ei -1e15; ei 3e-999999999
li2 1e999999999; li2 -7e99999; agm 1e-999999999 1e999999999; agm 2 2.000000000000000000000000000001
lambertw 1e999999999999; lambertw 1e-200; j0 1e30; y1 7e9999; j1 1e-200; y0 1e-999999999
yn 1e-999 1000; jn 3e-200 3; jn 1e-99 100000; jn 1e10 100000; yn 5e8 -99999; jn 10000 10000
yn 9000.5 10000; airy_ai 1e11; airy_ai -1e30; airy_ai -7e999; beta 1e15 1e15; beta 1e900 0.5
beta 1e-900 3e-900; beta -123456789.5 0.25; gamma_inc 1e6 1e6; gamma_inc 1e6 1.01e6
gamma_inc -1e9 0.5; gamma_inc -1 1e-300; gamma_inc -0.5 4e-600; gamma_inc 3 1e-90
gamma_inc 2.5 1e15; gamma_inc 0 1e-999999999; gamma_inc 1e9 7
lgamma 1e100000
"""


@pytest.mark.parametrize("call", FAR.strip().replace("\n", "; ").split("; "))
def test_far_out(call):
    name, *operands = call.split()
    check(name, operands, 400 if name == "lgamma" else 30)


SLOWEST = """
jn 100000 100000; yn 100000 100000; jn 99999.5 100000; yn 99999.5 100000; yn 70000.1 100000
jn 150000 100000; yn 1e6 100000; gamma_inc 1e9 1e9; gamma_inc 1e9 1000000001.5; j0 1e10000
airy_ai -1e10000; beta 1e1000 1e-1000; beta 1e1000 3; gamma_inc -999999999 1e-999999999
zeta -1e15; zeta -999; gamma_inc 0 99; jn 1e10000 100000
agm 1e-999999999999999999 1e999999999999999999
"""


@thorough
@pytest.mark.parametrize("call", SLOWEST.strip().replace("\n", "; ").split("; "))
def test_the_slowest_operands_take_seconds_and_agree_between_precisions(call):
    name, *operands = call.split()
    start = time.process_time()
    long, _ = ds.evaluate(name, *operands, context=quiet(100, rounding="ROUND_DOWN"))
    assert time.process_time() - start < 10
    short = quiet(20, rounding="ROUND_DOWN")
    assert ds.evaluate(name, *operands, context=short)[0] == short.plus(long)


@thorough
@pytest.mark.parametrize("name", [n for n in arb_witness.FUNCTIONS if not n.endswith("d")])
def test_at_the_digit_limit(name):
    operands = {"jn": "7.7 3", "yn": "7.7 3", "euler": "", "catalan": ""}.get(name, "0.77")
    operands = operands.split() + ["2.3"] * (name in ("beta", "gamma_inc", "agm"))
    context = quiet(10_000)
    expected = context.plus(arb_witness.stand_in(name, operands, 10_000))
    assert ds.evaluate(name, *operands, context=context)[0] == expected
