"""The module functions against the oracle: values, digits, flags and ternary values."""

import decimal
from decimal import Decimal
from fractions import Fraction

import pytest
from mpmath import mp

import decimal_strict as ds
import oracle
from decimal_strict._native import probe_stage
from decimal_strict.testing._base.reals import working
from decimal_strict.testing._generators.subjects import subject_of
from floating_support import (
    check,
    check_against,
    flags_of,
    outcome,
    quiet,
    random_decimal,
    random_operands,
)
from oracle.floating import EXACT, stand_in
from support import (
    ARITHMETIC,
    ARITY,
    CONSTANTS,
    CORE,
    COSTLY,
    COUNTED,
    ENCLOSED,
    EXTENDED,
    KERNELS,
    seeded,
    thorough,
)


def text(x, digits):
    return mp.nstr(x, digits, strip_zeros=False)


@pytest.mark.parametrize("name", [name for name in ARITY if name not in KERNELS])
@pytest.mark.sampled
def test_random_operands_at_random_precisions(name):
    rng = seeded("floating", name)
    for most in [3] * 10 + [40] * 50 + [130] * 20 + [700] * 15 + [1500] * 6:
        # mpmath's long sums take seconds.
        prec = rng.randint(1, min(most, 300) if name in COSTLY else most)
        check(name, random_operands(rng, name, prec), quiet(prec))


@pytest.mark.parametrize(
    ("name", "prec"),
    [(name, 1600 if name in COSTLY else 2500) for name in ENCLOSED + CONSTANTS]
    + [(name, 12_000) for name in CORE + CONSTANTS if name not in COSTLY]
    + [pytest.param(name, 10_000, marks=thorough) for name in EXTENDED if "gamma" not in name],
)
@pytest.mark.sampled
def test_high_precision(name, prec):
    rng = seeded("high", name, prec)
    operands = [random_decimal(rng, prec, -1) for _ in range(ARITY[name])]
    if name == "acosh":
        operands = [EXACT.add(operands[0], 1)]
    if name in COUNTED:
        operands[1] = -1001
    check(name, operands, quiet(prec))


@thorough
def test_gamma_at_the_limit_by_reflection():
    """mpmath's own gamma would take minutes here, and its sine does not."""
    x = random_decimal(seeded("reflection"), 9990, -1)
    with mp.workdps(10_050):
        product = mp.pi / mp.sinpi(oracle.to_mpf(Fraction(x)))
        for mode, side in ((decimal.ROUND_FLOOR, -1), (decimal.ROUND_CEILING, 1)):
            for function, join, whole in (
                (ds.gamma, EXACT.multiply, product),
                (ds.lgamma, EXACT.add, mp.ln(product)),
            ):
                halves = (
                    function(z, prec=10_000, rounding=mode) for z in (x, EXACT.subtract(1, x))
                )
                error = oracle.to_mpf(Fraction(join(*halves))) / whole - 1
                assert 0 < side * error < mp.mpf("2e-9999")


@pytest.mark.parametrize("name", ENCLOSED)
@pytest.mark.sampled
def test_bad_cases_through_the_inverse_function(name):
    """The inverse of a boundary, cut to `extra` more digits, gives a result that close to it."""
    rng, subject, stages = seeded("inverse", name), subject_of(name), set()
    for extra in (5, 12, 20, 40, 80, 150, 400) * 5 + (1500,) * 3:
        prec = rng.randint(1, 60)
        with working(prec + extra + 80):
            other = rng.randint(3, 9) if name in COUNTED else f"{rng.uniform(1.1, 3):.3f}"
            others = [Decimal(other)] * (ARITY[name] - 1)
            zeros = rng.choice([0, 0, 3, 12]) if extra < 1500 else 0
            start = Decimal(rng.uniform(*subject.natural)) / 10**zeros
            start += start < 1 and name == "acosh"
            boundary = getattr(ds, name)(start, *others, prec=prec)
            if rng.random() < 0.5:
                boundary += EXACT.scaleb(5, boundary.adjusted() - prec)
            x = subject.inverse(boundary, *others)
            if not x.is_finite() or not x:
                continue
            # The step keeps a root's inverse from being exact.
            step = rng.choice([decimal.Context.next_minus, decimal.Context.next_plus])
            operands = [step(quiet(prec + extra), quiet(prec + extra).plus(x)), *others]
        check(name, operands, quiet(prec))
        stages.add(probe_stage(name, operands, prec=prec))
    assert {stage.rstrip("0123456789") for stage in stages} >= {"limbs", "wide", "balls"}


def beside(centre, digits):
    for zeros in (1, 5, 13, 14, 27, 28, 29, 45, 60, 100, 300):
        for sign in (1, -1):
            offset = random_decimal(seeded(str(centre)[:9], zeros), digits, -zeros)
            yield EXACT.fma(sign, offset, centre)


@pytest.mark.parametrize("digits", [1, 28, 90])
@pytest.mark.parametrize(
    ("names", "centre"),
    [
        ("sin tan asin atan sinh tanh asinh atanh degrees radians cos cosh exp exp2 acos", 0),
        ("ln log2 log10 acos acosh asin atanh sqrt cbrt", 1),
        ("acos asin atanh", -1),
        ("log10", 1000),
        ("expm1 exp10 exp2m1 exp10m1 log1p log2p1 log10p1 sinpi cospi tanpi sind cosd tand", 0),
        ("asinpi acospi atanpi sec csc cot sech csch coth erf erfc gamma lgamma", 0),
        ("rsqrt sinpi cospi tanpi asinpi acospi atanpi gamma lgamma exp2m1 exp10m1 log2p1", 1),
        ("log1p log2p1 log10p1 asinpi acospi gamma lgamma", -1),
        ("sinpi cospi tanpi", Decimal("-12.5")),
        ("gamma lgamma", 2),
        ("gamma", 7),
        *(("gamma lgamma", pole) for pole in (-2, -3, -30, -151)),
        *(("sind cosd tand", degrees) for degrees in (30, 45, 90, -180, 10**30 * 360 + 120)),
    ],
)
@pytest.mark.sampled
def test_relative_accuracy_beside_zeros_and_ends(names, centre, digits):
    for name in names.split():
        for x in beside(centre, digits):
            if oracle.in_domain(name, [Fraction(x)]):
                check(name, [x], quiet(28))


@pytest.mark.parametrize("name", ["sin", "cos", "tan", "sec", "csc", "cot"])
@pytest.mark.parametrize("right_angles", [1, 2, 3, 4, 710, 10**30 + 1])
def test_relative_accuracy_beside_multiples_of_pi(name, right_angles):
    for digits in (33, 45, 70, 120, 600):
        with mp.workdps(digits + 10):
            x = text(mp.pi * right_angles / 2, digits)
        check(name, [x], quiet(28))


@pytest.mark.parametrize("start", ["-2.457", "-2.7477", "-3.1436", "-3.9553", "-9.0000028"])
def test_relative_accuracy_beside_the_negative_zeros_of_lgamma(start):
    for digits in (33, 45, 70, 120, 300):
        with mp.workdps(digits + 30):
            ends = [mp.mpf(start) + side * mp.mpf(10) ** -len(start) for side in (0, 1)]
            x = text(mp.findroot(oracle.REAL["lgamma"], ends, maxsteps=99), digits)
        check("lgamma", [x], quiet(28))


@pytest.mark.parametrize("prec", [5, 28, 100])
def test_relative_accuracy_far_into_the_tails(prec):
    rng = seeded("tails", prec)
    for decade in [*range(8)] * 2:
        x = random_decimal(rng, 20, decade)
        for name in ("erfc", "sech", "csch", "gamma", "lgamma"):
            check(name, [x], quiet(prec))
        if x % 1:
            check("gamma", [-x], quiet(prec))


def test_two_operands_that_cancel():
    for near_one in beside(1, 20):
        check("log", [near_one, 3], quiet(28))
        check("log", [3, near_one], quiet(28))
        check("pow", [near_one, quiet(9).divide(1, EXACT.subtract(near_one, 1))], quiet(28))
        check("fma", [near_one, near_one, -1], quiet(28))
    for tiny in beside(0, 3):
        for n in (1, -2, 12, quiet(9).divide(7, tiny).to_integral_value()):
            check("compound", [tiny, n], quiet(28))
            check("rootn", [EXACT.add(1, tiny), n], quiet(28))
        for x in ("1", "4", "3", "-1", "1.25e7"):
            check("atan2", [tiny, x], quiet(28))
            check("atan2pi", [tiny, x], quiet(28))
            check("atan2pi", [x, tiny], quiet(28))
            check("hypot", [tiny, x], quiet(28))
            check("pow", [x.strip("-"), tiny], quiet(28))


@pytest.mark.parametrize("name", ARITY)
def test_ranges_that_end_at_the_result(name):
    """Each result is put at the edge of overflow, among the subnormals, and below them."""
    rng = seeded("ranges", name)
    for _ in range(25):
        prec = rng.randint(1, 30)
        operands = random_operands(rng, name, prec)
        true_value = stand_in(name, operands, prec)
        decade = true_value.adjusted()
        if abs(decade) > 10**17:
            continue
        for shift in {-1, 0, 1, 2, prec // 2, prec - 1, prec, prec + 1, prec + 2}:
            ends = {"Emin": min(0, decade + shift), "Emax": max(0, decade + shift)}
            check_against(true_value, name, operands, quiet(prec, clamp=shift % 2, **ends))


LARGE = ["exp", "exp2", "sinh", "cosh", "pow", "degrees", "tan", "expm1", "exp10", "gamma", "csch"]
SMALL = ["exp", "exp2", "pow", "radians", "sin", "atan", "atan2", "sqrt", "erfc", "sech", "log1p"]


@pytest.mark.parametrize(("name", "side"), [(n, 1) for n in LARGE] + [(n, -1) for n in SMALL])
@pytest.mark.parametrize(("prec", "end"), [(1, 3), (7, 96), (16, 384), (28, 999)])
def test_overflow_and_underflow_thresholds(name, side, prec, end):
    """Results a hair to each side of every value where the outcome or a flag changes."""
    context = quiet(prec, Emin=-end, Emax=end)
    others = [Decimal("3.7")] * (ARITY[name] - 1)
    digits = prec + 25 + end * (name == "tan")
    with working(digits + end + 50):
        unit = Decimal(10) ** -prec
        if side > 0:
            edges = [(1 - k * unit / 2) * 10 ** (end + 1) for k in (0, 1, 2)]
        else:
            normal, least = Decimal(10) ** -end, unit * 10 / 10**end
            edges = [normal, normal - least / 2, normal - least, 3 * least / 2, least, least / 2]
        roots = [quiet(digits).plus(subject_of(name).inverse(e, *others)) for e in edges if e]
    for x in roots:
        for step in (decimal.Context.next_minus, decimal.Context.next_plus):
            check(name, [step(quiet(digits), x), *others], context)


def by_decimal(name, operands, context):
    """It has no `muldiv`, and refuses a remainder whose quotient is longer than the precision."""
    method = {
        "sub": "subtract",
        "mul": "multiply",
        "div": "divide",
        "fmod": "remainder",
        "remainder": "remainder_near",
    }.get(name, name)
    is_finite = all(x.is_finite() for x in operands)
    if name == "muldiv":
        x, y, z = operands
        if nans := sorted((x for x in operands if x.is_nan()), key=Decimal.is_qnan):
            return context.plus(nans[0])
        if (x.is_infinite() and not y) or (y.is_infinite() and not x):
            return context.multiply(x, y)
        return context.divide(EXACT.multiply(x, y), z)
    if method.startswith("remainder") and is_finite and operands[1]:
        return context.multiply(getattr(quiet(200), method)(*operands), 1)
    return getattr(context, method)(*operands)


@pytest.mark.parametrize("name", ARITHMETIC)
def test_arithmetic_is_decimals_in_every_detail(name):
    rng = seeded("arithmetic", name)
    specials = ["0", "-0", "0E+30", "-0E-30", "Inf", "-Inf", "NaN", "-NaN1234", "sNaN987654"]

    def operand():
        if rng.random() < 0.1:
            return Decimal(rng.choice(specials))
        digits = rng.choice(
            ["1", "10", "25", "5000", "999", str(rng.getrandbits(rng.randint(1, 90)))]
        )
        return Decimal(f"{rng.choice('+-')}{digits}e{rng.randint(-14, 14)}")

    for _ in range(6000):
        ends = {"Emin": -rng.choice([0, 5, 20, 999]), "Emax": rng.choice([0, 5, 20, 999])}
        prec, mode = rng.choice([1, 2, 3, 7, 28, 200]), rng.choice(list(ds.RoundingMode))
        context = quiet(prec, rounding=mode, clamp=rng.randint(0, 1), **ends)
        operands = [operand() for _ in range(ARITY[name])]
        value, flags = outcome(name, operands, context)
        expected = by_decimal(name, operands, context)
        assert (str(value), flags) == (str(expected), flags_of(context)), (operands, context)
