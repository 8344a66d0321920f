"""Results on a rounding boundary, and results a hair from one."""

from decimal import Decimal
from fractions import Fraction

import pytest
from mpmath import mp

import decimal_strict as ds
import oracle
from decimal_strict import D18, D38, D76, D1232, RoundingMode
from decimal_strict._native import probe_stage
from hard_cases import through_inverse
from support import ARITY, CORE, check, decimal_of, every_width, exact, seeded

EXACT = [
    ("sqrt", "0.0625", "0.25"),
    ("cbrt", "-0.000027", "-0.03"),
    ("cbrt", "3.375", "1.5"),
    ("hypot", "3 -4", "5"),
    ("hypot", "0.15 0.2", "0.25"),
    ("hypot", "0 -1.5", "1.5"),
    ("pow", "0.25 1.5", "0.125"),
    ("pow", "16 0.25", "2"),
    ("pow", "-1.5 3", "-3.375"),
    ("pow", "-0.4 -2", "6.25"),
    ("pow", "1024 -0.3", "0.125"),
    ("pow", "0.00032 0.2", "0.2"),
    ("pow", "0 0", "1"),
    ("pow", "0 0.5", "0"),
    ("pow", "-1 1000001", "-1"),
    ("exp2", "-5", "0.03125"),
    ("exp2", "20", "1048576"),
    ("log2", "0.125", "-3"),
    ("log10", "1000", "3"),
    ("log10", "0.01", "-2"),
    ("log", "8 4", "1.5"),
    ("log", "0.2 25", "-0.5"),
    ("log", "1.728 1.44", "1.5"),
    ("log", "3 81", "0.25"),
    ("log", "1 7", "0"),
    ("atan2", "0 0", "0"),
    ("exp", "0", "1"),
    ("acos", "1", "0"),
]


@pytest.mark.parametrize(("name", "operands", "result"), EXACT)
@pytest.mark.parametrize("cls", [D18, D38, D76, D1232])
def test_exact_results_and_ties(cls, name, operands, result):
    x, *others = map(cls, operands.split())
    for mode in RoundingMode:
        assert getattr(x, name)(*others, mode) == Decimal(result)
        for scale in range(6):
            expected = Decimal(result).quantize(Decimal(f"1e-{scale}"), mode)
            assert getattr(x, name)(*others, mode, scale=scale) == expected


@every_width
def test_random_perfect_powers_and_their_neighbours(width):
    rng = seeded("perfect powers", width)
    for order in (2, 3, 4, 5) * 3:
        places = rng.randint(1, max(1, width.digits // (2 * order)))
        root = 5 * rng.randrange(1, 4 * 10 ** (places - 1) + 2, 2)
        base = width.cls.from_raw(root, places)
        for nudge in (-1, 0, 1):
            power = width.cls.from_raw(root**order + nudge, places * order)
            for scale in (places - 1, places):
                if order < 4:
                    check("sqrt" if order == 2 else "cbrt", power, scale=scale)
                if order != 3:
                    check("pow", power, Decimal(1) / order, scale=scale)
            check("log", power, base, scale=0)
            check("log", base, power, scale=1)
        for scale in (places * order - 1, places * order):
            check("pow", -base, order, scale=scale)


@every_width
def test_pythagorean_triples_and_their_neighbours(width):
    rng = seeded("triples", width)
    for _ in range(10):
        m, n = (rng.getrandbits(width.bits // 2 - 4) for _ in range(2))
        for nudge in (-1, 0, 1):
            x, y = map(width.cls.from_raw, (5 * (m * m - n * n), 10 * m * n + nudge))
            check("hypot", x, y)
            check("hypot", y, x, scale=x.scale - 1)


def operands_beside_a_boundary(rng, name, scale, closeness, tie):
    """Built through the inverse function, with `closeness` more places than the result has."""
    others = [Decimal(rng.randint(120, 190)) / 100] * (ARITY[name] - 1)
    start = Fraction(rng.randint(300, 700), 1000) + (name == "acosh")
    with mp.workdps(scale + closeness + 30):
        start, *fixed = map(oracle.to_mpf, [start, *map(exact, others)])
        raw = int(through_inverse(name, start, fixed, scale, tie=tie) * 10 ** (scale + closeness))
    return [[decimal_of(raw + nudge, scale + closeness), *others] for nudge in (-1, 2)]


@pytest.mark.parametrize(
    ("scale", "closeness", "stages"),
    [
        (4, 25, {"limbs2"}),
        (9, 40, {"limbs3"}),
        (19, 50, {"limbs4"}),
        (35, 72, {"limbs6"}),
        (4, 140, {"limbs8", "wide8"}),
        (19, 300, {"wide18"}),
        (150, 700, {f"wide{limbs}" for limbs in range(45, 57)}),
        (150, 1500, {"balls"}),
    ],
)
@pytest.mark.parametrize("name", CORE)
def test_a_hair_from_a_boundary_reaches_a_later_stage(name, scale, closeness, stages):
    rng = seeded("hair", name, scale)
    for tie in (False, True) * (1 if scale > 100 else 3):
        for x, *others in operands_beside_a_boundary(rng, name, scale, closeness, tie):
            assert probe_stage(name, [x, *others], scale) in stages
            split = oracle.split(name, [exact(x), *map(exact, others)], scale, least_digits=0)
            for mode in RoundingMode:
                result = getattr(ds, name)(x, *others, scale=scale, rounding=mode)
                assert result == decimal_of(split.rounded(mode), scale), (x, others, mode)
            if scale + closeness <= 1200:
                check(name, D1232(x, scale + closeness), *others, scale=scale)


@every_width
@pytest.mark.parametrize("name", [name for name in CORE if ARITY[name] == 1])
def test_small_operands_whose_results_hug_their_series(name, width):
    rng = seeded("hugging", name, width)
    scale = width.default_scale
    for fraction in (2, 3, 4, 5):
        for shift in (-1, 0, 1):
            zeros = min(scale, max(0, scale - scale // fraction + shift))
            raw = rng.choice([-6, -3, -1, 1, 2, 3, 5]) * 10**zeros
            near_one = name in ("ln", "log2", "log10", "acosh", "sqrt", "cbrt")
            check(name, width.cls.from_raw(raw + near_one * 10**scale))


@pytest.mark.parametrize("name", ["exp", "exp2"])
def test_a_vanishing_exponential_never_needs_the_balls_stage(name):
    for digits in range(2, 40):
        assert probe_stage(name, [-(10**digits)], 19) != "balls"
        check(name, D76(-(10**digits), 19))


def test_the_stage_follows_the_result_and_not_the_class():
    x = D1232("1.234567", 6)
    assert {probe_stage(name, [x], 6) for name in ("exp", "ln", "sin", "sqrt")} == {"limbs1"}


@pytest.mark.parametrize("scale", [120, 1000, 2000])
def test_tanh_on_both_sides_of_saturation(scale):
    """1 - tanh x passes half a unit at about x = 1.15 * scale.

    Only beyond the Wide stage does the algebra see such an x before an enclosure has decided it.
    """
    for x in range(scale, scale * 6 // 5 + 5, scale // 100):
        split = oracle.split("tanh", [Fraction(x)], scale)
        for mode in RoundingMode:
            expected = decimal_of(split.rounded(mode), scale)
            assert ds.tanh(x, scale=scale, rounding=mode) == expected, (x, mode)
            assert ds.tanh(x, prec=scale, rounding=mode) == expected, (x, mode)


def test_cancellation_alone_never_needs_the_balls_stage():
    """What is cancelled leaves the last limb filled to any degree."""
    for k in range(1, 140):
        calls = [(name, [f"1.2345e{k}"]) for name in ("sin", "cos", "tan")]
        calls += [("pow", [f"1.{'0' * k}31", f"1.7e{k}"]), ("acos", [f"0.{'9' * k}69"])]
        for name, operands in calls:
            assert probe_stage(name, operands, prec=300) != "balls", (name, operands)
