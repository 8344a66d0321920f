"""Each function as a step: on operands that have a radius, its enclosure holds every true value.

A bounded enclosure also claims that the function is defined at every point of the operands.
"""

import itertools
import math
from fractions import Fraction

import pytest
from mpmath import mp

import oracle
from column_support import LEVELS, at_level
from decimal_strict._native import probe_lane_step, probe_step
from decimal_strict.testing._generators.subjects import subject_of
from support import ARITY, COUNTED, ENCLOSED, KERNELS, seeded

STEPS = [name for name in ENCLOSED + KERNELS if name not in COUNTED]
STAGES = [("limbs", 64), ("limbs", 128), ("limbs", 512), ("wide", 640), ("balls", 200)]
LANES = [("lanes", 53), ("lanes", 106), ("lanes", 159)]

# Branch points, poles, zeros and the edges of domains, of one function or another.
RATIONAL_POINTS = [0, 1, -1, 2, -2, -3, Fraction(1, 2), Fraction(-3, 2), 90, 180, -270]
HALF_PIS = [1, 2, -3]
FAR = [40, -40, 299, 301, -301, 400, -400, 800, -800, 10**6, -(10**6)]


def doubles_of(x):
    hi = float(x)
    lo = float(x - hi)
    return hi, lo, float(x - hi - lo)


def enclose(name, operands, stage, bits):
    """Operands and results are (midpoint, radius). The whole line is left out."""
    if stage == "lanes":
        lanes = [(*doubles_of(x), float(radius)) for x, radius in operands]
        results = set()
        for level in LEVELS:
            with at_level(level):
                results.add(probe_lane_step(name, lanes, bits // 53))
        # The rounding step widens every radius by this.
        slack = 1 + 2**-20
        return [(mp.fsum(parts), mp.mpf(r) * slack) for *parts, r in results if r < math.inf]
    intervals = []
    for x, radius in operands:
        exponent = int(mp.frexp(x or radius)[1]) - bits
        intervals.append(
            (int(mp.ldexp(x, -exponent)), float(mp.ldexp(radius, -exponent)), exponent)
        )
    mid, radius, exponent = probe_step(name, intervals, stage, bits)
    # A ball's radius comes as the nearest double.
    radius *= 1 + 2**-51 * (stage == "balls")
    return [(mp.ldexp(mid, exponent), mp.ldexp(radius, exponent))] * (radius < math.inf)


def fraction(x):
    return int(mp.sign(x)) * int(x.man) * Fraction(2) ** int(x.exp)


def check(name, operands, stage, bits, inner=()):
    """At the ends, the middle and the `inner` points of each operand. True if it is bounded."""
    results = enclose(name, operands, stage, bits)
    points = (
        [x - radius, x, x + radius, *(each for each in inner if abs(each - x) < radius)]
        for x, radius in operands
    )
    for point in itertools.product(*points) if results else ():
        assert oracle.in_domain(name, list(map(fraction, point))), (operands, point)
        value = oracle.REAL[name](*point)
        for mid, radius in results:
            assert abs(value - mid) <= radius + mp.ldexp(abs(value), -2 * bits), (operands, point)
    return bool(results)


def operand(value, bits, radius):
    """With a midpoint and a radius that the stage holds exactly."""
    with mp.workprec(bits):
        mid = +value
    with mp.workprec(20):
        radius = +radius
    ulp = mp.ldexp(1, int(mp.frexp(mid or radius)[1]) - bits)
    return mid, mp.ceil(radius / ulp) * ulp


every_stage = pytest.mark.parametrize(("stage", "bits"), STAGES + LANES)
every_step = pytest.mark.parametrize("name", STEPS)


@every_step
@every_stage
@pytest.mark.sampled
def test_on_ordinary_operands_it_is_tight(name, stage, bits):
    rng, bounded = seeded("steps", name, stage, bits), 0
    ranges = [subject_of(name).natural, (0.1, 4)][: ARITY[name]]
    with mp.workprec(2 * bits + 100):
        for _ in range(40):
            values = [mp.mpf(rng.uniform(*map(float, ends))) * mp.sqrt(0.999) for ends in ranges]
            depth = rng.uniform(36, bits - 2)
            operands = [operand(x, bits, abs(x) * 2**-depth) for x in values]
            bounded += check(name, operands, stage, bits)
    if (stage, bits) == ("limbs", 512) and name in ("norminv", "erfinv", "erfcinv"):
        # The square of a Newton step that is nearly all radius overflows a double. Wide takes over.
        assert bounded >= 4
        return
    assert bounded == 0 if stage == "lanes" and name in KERNELS else bounded >= 36


@every_step
@every_stage
@pytest.mark.sampled
def test_at_branch_points_and_poles(name, stage, bits):
    """The operands hold such a point, end on it, or lie just beside it."""
    rng = seeded("special steps", name, stage, bits)
    with mp.workprec(2 * bits + 300):
        points = [oracle.to_mpf(Fraction(x)) for x in RATIONAL_POINTS]
        points += [n * mp.pi / 2 for n in HALF_PIS]
        for point, offset in itertools.product(
            points, (0, 0.5, -0.5, 1, -1, 1.01, -3, 2**28, -(2**28))
        ):
            operands = []
            for centre in rng.sample(
                [point, *rng.choices(points[:4], k=ARITY[name] - 1)], ARITY[name]
            ):
                depth = rng.choice([rng.randint(1, 30), rng.randint(30, bits - 10)])
                radius = mp.ldexp(1, -depth - 30 * (abs(offset) > 3))
                operands.append(operand(centre + offset * radius, bits, radius))
            check(name, operands, stage, bits, inner=points)


@every_step
@pytest.mark.parametrize(("stage", "bits"), [STAGES[1], *LANES])
def test_far_out_nothing_is_clamped(name, stage, bits):
    rng = seeded("far steps", name)
    with mp.workprec(2 * bits + 100):
        for value in FAR:
            values = [value + mp.mpf(rng.random()), mp.mpf(rng.uniform(-200, 200))][: ARITY[name]]
            operands = [operand(x, bits, abs(x) * 2 ** (4 - bits)) for x in values]
            check(name, operands, stage, bits)
