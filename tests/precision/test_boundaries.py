"""Results on a rounding boundary, and results a hair from one."""

from decimal import Context, Decimal
from fractions import Fraction

import pytest
from mpmath import mp

import decimal_strict as ds
import oracle
from decimal_strict import D18, D38, D76, D1232, RoundingMode
from decimal_strict._native import probe_stage
from decimal_strict.testing._base.reals import unscaled, working
from decimal_strict.testing._generators.hard_cases import through_inverse
from support import (
    ARITY,
    COSTLY,
    COUNTED,
    ENCLOSED,
    check,
    every_pair,
    every_width,
    exact,
    seeded,
)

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
    ("exp10", "0", "1"),
    ("exp10", "-3", "0.001"),
    ("exp2m1", "-3", "-0.875"),
    ("exp10m1", "4", "9999"),
    ("log2p1", "-0.75", "-2"),
    ("log10p1", "999", "3"),
    ("rsqrt", "64", "0.125"),
    ("rootn", "-32 5", "-2"),
    ("rootn", "0.0256 -4", "2.5"),
    ("rootn", "0 4", "0"),
    ("compound", "0.05 2", "1.1025"),
    ("compound", "0.25 -2", "0.64"),
    ("compound", "-1 3", "0"),
    ("compound", "-1 0", "1"),
    ("sind", "30", "0.5"),
    ("sind", "-1470", "-0.5"),
    ("cosd", "90", "0"),
    ("cosd", "240", "-0.5"),
    ("tand", "135", "-1"),
    ("sinpi", "-7.5", "1"),
    ("cospi", "3", "-1"),
    ("tanpi", "0.25", "1"),
    ("asinpi", "-1", "-0.5"),
    ("acospi", "0", "0.5"),
    ("atanpi", "1", "0.25"),
    ("atan2pi", "-3 -3", "-0.75"),
    ("sec", "0", "1"),
    ("erfc", "0", "1"),
    ("gamma", "12", "39916800"),
    ("lgamma", "1", "0"),
    ("lgamma", "2", "0"),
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
    others = [Decimal(7 if name in COUNTED else rng.randint(120, 190) / Decimal(100))]
    others = others[: ARITY[name] - 1]
    start = Decimal(rng.randint(300, 480)) / 1000 + (name == "acosh") + 2 * ("gamma" in name)
    with working(scale + closeness + 30):
        raw = int(through_inverse(name, start, others, scale, tie=tie).scaleb(scale + closeness))
    return [[unscaled(raw + nudge, scale + closeness), *others] for nudge in (-1, 2)]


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
@pytest.mark.parametrize("name", ENCLOSED)
@pytest.mark.sampled
def test_a_hair_from_a_boundary_reaches_a_later_stage(name, scale, closeness, stages):
    rng = seeded("hair", name, scale)
    for tie in (False, True) * (1 if scale > 100 else 3):
        for x, *others in operands_beside_a_boundary(rng, name, scale, closeness, tie):
            assert probe_stage(name, [x, *others], scale) in stages
            split = oracle.split(name, [exact(x), *map(exact, others)], scale, least_digits=0)
            for mode in RoundingMode:
                result = getattr(ds, name)(x, *others, scale=scale, rounding=mode)
                assert result == unscaled(split.rounded(mode), scale), (x, others, mode)
            if scale + closeness <= 1200:
                check(name, D1232(x, scale + closeness), *others, scale=scale)


@every_pair([name for name in ENCLOSED if ARITY[name] == 1])
def test_small_operands_whose_results_hug_their_series(name, width):
    rng = seeded("hugging", name, width)
    scale = width.default_scale
    for fraction in (2, 3, 4, 5):
        for shift in (-1, 0, 1):
            zeros = min(scale, max(0, scale - scale // fraction + shift))
            raw = rng.choice([-6, -3, -1, 1, 2, 3, 5]) * 10**zeros
            near_one = name in ("ln", "log2", "log10", "acosh", "sqrt", "cbrt", "rsqrt", "lgamma")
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
            expected = unscaled(split.rounded(mode), scale)
            assert ds.tanh(x, scale=scale, rounding=mode) == expected, (x, mode)
            assert ds.tanh(x, prec=scale, rounding=mode) == expected, (x, mode)


@pytest.mark.parametrize("scale", [4, 19, 120, 1500])
@pytest.mark.parametrize(
    "name", ["expm1", "exp2m1", "exp10m1", "coth", "sech", "csch", "erf", "erfc"]
)
def test_on_both_sides_of_saturation(name, scale):
    """Against mpmath itself, since the oracle has a bound of its own for these."""
    decay = {"exp2m1": 0.693, "exp10m1": 2.303, "coth": 2}.get(name, 1)
    for places in range(scale - 2, scale + 8, 1 if scale < 1000 else 3):
        far = (places * 2.303) ** 0.5 if name in COSTLY else places * 2.303 / decay
        for x in [f"{-far:.3f}", f"{far:.3f}"][: 1 if name.startswith("exp") else 2]:
            with mp.workdps(scale + 60):
                halves = int(mp.floor(2 * oracle.REAL[name](mp.mpf(x)) * 10**scale))
            split = oracle.Split(halves >> 1, "LG"[halves & 1])
            for mode in (RoundingMode.FLOOR, RoundingMode.HALF_TO_EVEN):
                expected = unscaled(split.rounded(mode), scale)
                assert getattr(ds, name)(x, scale=scale, rounding=mode) == expected, (x, mode)


HAIR = "0" * 3000 + "1"


@pytest.mark.parametrize(
    ("name", "x", "floor"),
    [
        ("sind", f"30.{HAIR}", "0.500"),
        ("cosd", f"60.{HAIR}", "0.499"),
        ("cosd", f"-180.{HAIR}", "-1.000"),
        ("tand", f"-45.{HAIR}", "-1.001"),
        ("sinpi", f"1.{HAIR}", "-0.001"),
        ("gamma", f"1.{HAIR}", "0.999"),
        ("gamma", f"5.{HAIR}", "24.000"),
        ("lgamma", f"1.{HAIR}", "-0.001"),
        ("lgamma", f"2.{HAIR}", "0.000"),
    ],
    ids=lambda text: text[:6],
)
def test_a_hair_from_an_exact_case_is_settled_by_algebra(name, x, floor):
    assert str(getattr(ds, name)(x, scale=3, rounding=RoundingMode.FLOOR)) == floor
    assert probe_stage(name, [x], 3) == "algebra"


def test_a_negative_count_is_a_division():
    for x, prec in (("1e3000", 3001), ("1e3000", 5999), ("-2e-2000", 4001)):
        assert probe_stage("compound", [x, -1], prec=prec) == "algebra"
        base = ds.add(1, x, prec=4000)
        for mode in RoundingMode:
            assert ds.compound(x, -1, prec=prec, rounding=mode) == Context(prec, mode).divide(
                1, base
            )


def test_cancellation_alone_never_needs_the_balls_stage():
    """What is cancelled leaves the last limb filled to any degree."""
    for k in range(1, 140):
        calls = [(name, [f"1.2345e{k}"]) for name in ("sin", "cos", "tan")]
        calls += [("pow", [f"1.{'0' * k}31", f"1.7e{k}"]), ("acos", [f"0.{'9' * k}69"])]
        for name, operands in calls:
            assert probe_stage(name, operands, prec=300) != "balls", (name, operands)
