"""The true error of each kernel against the error it claims, on random inputs and at table edges.

An interval is (mid, radius, exponent), for (mid ± radius) * 2**exponent. The worst ratios are
printed at the end of the run.
"""

import itertools
import math
import operator
from fractions import Fraction

import pytest
from mpmath import mp

import oracle
import support
from decimal_strict._native import probe_function, probe_kernel
from decimal_strict.testing._base.reals import unscaled
from support import ARITY, CONSTANTS, COUNTED, ENCLOSED, LONG_SUMS, exact, seeded

KERNELS = {
    "add": operator.add,
    "sub": operator.sub,
    "mul": operator.mul,
    "div": operator.truediv,
    "angle": mp.atan2,
    "square": lambda x: x * x,
    "tan": mp.tan,
    **{name: oracle.REAL[name] for name in ("sqrt", "cbrt", "exp", "exp2", "ln", "sin", "cos")},
}
BINARY = ("add", "sub", "mul", "div", "angle")
POSITIVE = ("sqrt", "cbrt", "ln")

LIMBS = [("limbs", 64 * count) for count in range(1, 10)]
# Both ends of each capacity, and the lengths of the default scales.
WIDE = [("wide", 64 * count) for count in (2, 3, 10, 13, 14, 17, 18, 25, 26, 33, 34, 72)]
STAGES = [*LIMBS, *WIDE, ("balls", 100), ("balls", 450), ("balls", 3000), ("balls", 9000)]


def stages(chosen):
    return pytest.mark.parametrize(("stage", "bits"), chosen)


def error_ratio(interval, true_value):
    mid, radius, exponent = interval
    assert math.isfinite(radius)
    error = abs(mp.ldexp(true_value, -exponent) - mid)
    return error / radius if error else 0


def kernel_ratio(name, operands, stage, bits):
    """Over the corners of the operands. Their radii are too small to hide an extremum."""
    result = probe_kernel(name, operands, stage, bits)
    with mp.workprec(2 * bits + 600):
        ends = [{mp.ldexp(mid + s * mp.mpf(r), e) for s in (-1, 1)} for mid, r, e in operands]
        ratio = max(error_ratio(result, KERNELS[name](*at)) for at in itertools.product(*ends))
    assert ratio <= 1, (name, operands)
    return float(ratio)


def random_mantissa(rng, bits):
    """Half are random bits, and half long runs of ones and zeros, which stress carries."""
    mantissa = rng.getrandbits(bits)
    if rng.random() < 0.5:
        mantissa = 0
        for _ in range(rng.randint(1, 4)):
            mantissa ^= (1 << rng.randint(0, bits)) - 1
    return mantissa | 1 << (bits - 1)


def random_operands(rng, name, bits, radius):
    operands = []
    for position in range(2 if name in BINARY else 1):
        positive = name in POSITIVE or (name, position) == ("angle", 0)
        sign = 1 if positive else rng.choice([-1, 1])
        largest = 12 if name in ("exp", "exp2", "sin", "cos", "tan") else 300
        size = rng.randint(-2, 3) if rng.random() < 0.7 else rng.randint(-bits - 70, largest)
        operands.append((sign * random_mantissa(rng, bits), radius(), size - bits))
    return operands


@stages(STAGES)
@pytest.mark.parametrize("name", KERNELS)
@pytest.mark.sampled
def test_kernel_on_exact_operands(name, stage, bits, record_property):
    rng, count = seeded(name, stage, bits), 1500 if stage == "limbs" else 120_000 // bits
    cases = (random_operands(rng, name, bits, lambda: 0.0) for _ in range(count))
    record_property(
        "ratio", (stage, name, max(kernel_ratio(name, case, stage, bits) for case in cases))
    )


@stages(STAGES)
@pytest.mark.parametrize("name", KERNELS)
def test_kernel_carries_the_error_of_its_operands(name, stage, bits):
    rng, count = seeded("radii", name, stage, bits), 200 if stage == "limbs" else 30_000 // bits
    for _ in range(count):
        operands = random_operands(
            rng, name, bits, lambda: float(rng.getrandbits(rng.randint(0, 24)))
        )
        kernel_ratio(name, operands, stage, bits)


@pytest.mark.parametrize("bits", [1600, 5000, 20_000, 50_000, 70_000])
@pytest.mark.parametrize("name", ["exp", "ln", "sin", "cos", "angle", "cbrt"])
def test_kernel_on_pieces(name, bits, record_property):
    """Operands that fill one piece, all of them, or only some, and that start at any depth."""
    rng, ratios = seeded("pieces", name, bits), []
    for length, depth in itertools.product((1, 40, 700, bits), (-3, 9, 70, bits // 7)):
        mid = random_mantissa(rng, length)
        if name == "ln":
            x = ((1 << (length + abs(depth))) + mid, 0.0, -length - abs(depth))
            x = x if length + abs(depth) < bits else (mid, 0.0, -length)
        else:
            x = (
                mid * (1 if name in ("angle", "cbrt") else rng.choice([-1, 1])),
                0.0,
                -length - depth,
            )
        ratios.append(kernel_ratio(name, [x, (3, 0.0, -1)][: 1 + (name == "angle")], "balls", bits))
    record_property("ratio", ("balls", name, max(ratios)))


@pytest.mark.parametrize("bits", [4900, 12_000])
def test_kernels_beside_products_of_small_primes(bits):
    """There the reduction leaves almost nothing, or nothing."""
    with mp.workprec(bits + 100):
        fractions = [mp.mpf(p) / q for p, q in [(1, 1), (2, 1), (3, 5), (53, 47), (7**9, 2**70)]]
        angles = [mp.atan2(b, a) for a, b in [(1, 1), (0, 1), (2, 1), (-3, 4), (-1, 0), (11, 4)]]
        cases = [("ln", x) for x in fractions] + [("exp", mp.ln(x)) for x in fractions[1:]]
        cases += [(name, n * x) for name in ("sin", "cos") for x in angles for n in (1, -2, 10**8)]
        operands = [(name, [near]) for name, x in cases for near in around(x, bits)]
    points = [(1, 1), (1, 2), (4, -3), (1, -(2**40)), (0, -1), (1, 2**150), (2**150, 1)]
    operands += [("angle", [(y, 0.0, 0), (x, 0.0, 0)]) for y, x in points]
    for name, each in operands:
        kernel_ratio(name, each, "balls", bits)
        _, radius, exponent = probe_kernel(name, each, "balls", bits)
        assert not radius or math.log2(radius) + exponent < 40 - bits, name


def around(value, bits):
    """The numbers of `bits` bits on both sides of a value."""
    mantissa, size = mp.frexp(value)
    nearest = int(mp.ldexp(mantissa, bits))
    mids = (nearest + step for step in (-3, 0, 3))
    return [(mid, 0.0, size - bits) for mid in mids if 0 < abs(mid) < 1 << bits]


def deep_steps(levels):
    """Each step of the tables that six limbs and more go on to."""
    return (mp.ldexp(k, -places) for places in levels for k in range(1, 258))


def exp2_edges(rng):
    """Each entry of every table, with the least and the largest remainder."""
    yield from (x + rng.choice([0, 1 - 2**-16]) for x in deep_steps((24, 32, 40)))
    for k in range(257):
        for i, j in ((k, 0), (rng.randrange(256), k)):
            yield mp.ldexp(256 * i + j, -16) - rng.choice([0, 1])


def ln_edges(rng):
    yield from (1 - x for x in deep_steps((24, 32, 40)))
    for k in range(257):
        coarse = 1 - mp.ldexp(k, -9)
        yield coarse * rng.choice([1, 2])
        fine = 1 - mp.ldexp(k % 256, -16)
        yield fine * (1 - mp.ldexp(rng.randrange(254, 256), -9))
        yield fine * coarse


def sine_edges(rng):
    for k in range(513):
        yield mp.ldexp(k + 512 * rng.randrange(4), -10) * mp.pi
        yield mp.ldexp(k + 1 + 512 * rng.choice([0, 511, rng.randrange(2048)]), -19) * mp.pi


def root_edges(_):
    """No table, but the seeds change with the exponent, and the results at powers of two."""
    return (mp.ldexp(1, k) for k in range(-6, 7))


EDGES = {
    "exp2": exp2_edges,
    "ln": ln_edges,
    "sin": sine_edges,
    "cos": sine_edges,
    "sqrt": root_edges,
    "cbrt": root_edges,
}


@stages(LIMBS)
@pytest.mark.parametrize("name", EDGES)
def test_kernel_at_every_table_edge(name, stage, bits, record_property):
    with mp.workprec(bits + 64):
        points = [x for edge in EDGES[name](seeded(name, bits)) for x in around(edge, bits)]
    record_property(
        "ratio", (stage, name, max(kernel_ratio(name, [x], stage, bits) for x in points))
    )


@stages(LIMBS)
def test_angle_at_every_table_edge(stage, bits, record_property):
    rng, ratios = seeded("angle edges", bits), []
    # The index is biased down by 2**-40, so it changes a little above each i / 512.
    slopes = [*(mp.ldexp(i, -9) for i in range(1, 513)), *deep_steps((17, 25))]
    for slope, bias in itertools.product(slopes, (0, 2**-40 * 0.99, 2**-40 * 1.01)):
        run = random_mantissa(rng, bits)
        with mp.workprec(bits + 64):
            rise = rng.choice(around(run * slope * (1 + mp.mpf(bias)), bits))
        y, (mid, radius, exponent) = rng.sample([rise, (run, 0.0, 0)], 2)
        x = (mid * rng.choice([-1, 1]), radius, exponent)
        ratios.append(kernel_ratio("angle", [y, x], stage, bits))
    record_property("ratio", (stage, "angle", max(ratios)))


@stages(LIMBS)
def test_every_power_of_ten_in_the_table(stage, bits):
    with mp.workprec(bits + 100):
        for exponent in [*range(-1240, 1241), 54321, -(2**32)]:
            interval = probe_function("radians", [f"1e{exponent}"], stage, bits)
            assert error_ratio(interval, mp.radians(mp.mpf(10) ** exponent)) <= 1, exponent


def rung_edges(rng, limbs):
    """Every step of every rung. On a later rung it is alone, or follows the largest first step."""
    places = [j * 64 // 10 for j in range(limbs // 2 + 4)]
    for before, place in itertools.pairwise(places):
        for k in range(1, 2 ** (place - before) + 1):
            yield mp.ldexp(k, -place), mp.ldexp(rng.choice([0, 63]), -6) if before else 0


WIDE_EDGES = {
    "exp": lambda t, first: mp.log((1 + t) * (1 + first)),
    "ln": lambda t, first: 1 / ((1 + t) * (1 + first)),
    "tan": lambda t, first: mp.atan(t) + mp.atan(first),
    "angle": lambda t, first: mp.tan(mp.atan(t) + mp.atan(first)),
}


@stages([("wide", 64 * count) for count in (13, 33)])
@pytest.mark.parametrize("name", WIDE_EDGES)
def test_wide_kernel_at_every_step_of_the_ladder(name, stage, bits, record_property):
    rng, others = seeded("ladder", name, bits), [(1, 0.0, 0)] * (name == "angle")
    with mp.workprec(bits + 64):
        # An index is biased down by 2**-40, so it changes a little above each step.
        biases = (1, 1, 1 + mp.ldexp(0.99, -40), 1 + mp.ldexp(1.01, -40))
        steps = rung_edges(rng, bits // 64)
        edges = [WIDE_EDGES[name](t * rng.choice(biases), first) for t, first in steps]
        points = [rng.choice(around(edge, bits)) for edge in edges]
    ratios = [kernel_ratio(name, [x, *others], stage, bits) for x in points]
    record_property("ratio", (stage, name, max(ratios)))


@stages(WIDE[2::3])
@pytest.mark.parametrize("name", ["sqrt", "cbrt", "div"])
def test_wide_roots_and_quotients_with_long_runs_of_equal_limbs(name, stage, bits):
    """Such results take the rare branches: a digit estimated too high, or one of all ones."""
    rng = seeded("runs", name, bits)
    for _ in range(400):
        result, other = (random_mantissa(rng, bits) for _ in range(2))
        result ^= (1 << 64 * rng.randrange(bits // 64)) - 1
        operand = {"sqrt": result**2, "cbrt": result**3, "div": result * other}[name]
        shift = operand.bit_length() - bits
        x = ((operand >> shift) - rng.randrange(2), 0.0, shift)
        kernel_ratio(name, [x, *[(other, 0.0, 0)] * (name == "div")], stage, bits)


@stages(WIDE[2::3])
@pytest.mark.parametrize("name", KERNELS)
def test_wide_kernel_on_operands_that_have_lost_limbs(name, stage, bits):
    rng = seeded("short", name, bits)
    for _ in range(100):
        lengths = [rng.randint(100, bits) for _ in range(2)]
        pairs = [random_operands(rng, name, n, lambda: float(rng.getrandbits(30))) for n in lengths]
        kernel_ratio(name, [pairs[0][0], *pairs[1][1:]], stage, bits)


@stages(WIDE[2::3])
def test_wide_angles_and_powers_of_ten_of_any_size(stage, bits):
    rng = seeded("sizes", bits)
    for size in [*range(30, 42), *range(60, 70), 128, bits // 2, bits - 130]:
        for name in ("sin", "cos", "tan"):
            kernel_ratio(name, [(-random_mantissa(rng, bits), 1.0, size - bits)], stage, bits)
    with mp.workprec(bits + 100):
        for exponent in [*range(-1510, 1510), 54321, -(2**32)]:
            interval = probe_function("radians", [f"7e{exponent}"], stage, bits)
            assert error_ratio(interval, mp.radians(7 * mp.mpf(10) ** exponent)) <= 1, exponent


def random_decimal(rng, name):
    scale = rng.randint(6, 140)
    low, high = {"acosh": (1.01, 30)}.get(name, (0.01, 1.5 if name == "tan" else 0.99))
    if (
        name
        not in (
            "asin",
            "acos",
            "atanh",
            "acosh",
            "tan",
            "asinpi",
            "acospi",
            "asind",
            "acosd",
            "norminv",
            "erfinv",
            "erfcinv",
        )
        and rng.random() < 0.5
    ):
        low, high = 1.01, 30
    raw = rng.randint(*(int(Fraction(end) * 10**scale) for end in (low, high)))
    unsigned = name in ("pow", "gamma_inc") or not oracle.in_domain(
        name, [-Fraction(high), 2][: ARITY[name]]
    )
    return unscaled(raw if unsigned else raw * rng.choice([-1, 1]), scale)


@stages(STAGES)
@pytest.mark.parametrize("name", ENCLOSED + support.KERNELS + CONSTANTS)
@pytest.mark.sampled
def test_each_function_is_enclosed_tightly(name, stage, bits):
    # Stirling's series is taken at a quarter of the bits, where its terms are large.
    rng, lost = (
        seeded("formula", name, stage, bits),
        24 if "gamma" in name or name in support.KERNELS else 20,
    )
    if name in support.KERNELS and bits not in (64, 128, 192, 320, 450, 640):
        pytest.skip("every stage calls one kernel, and these lengths meet each of its loops")
    for _ in range(
        1 if name in CONSTANTS else 12 if name in support.KERNELS else 4 if bits > 1000 else 50
    ):
        operands = [random_decimal(rng, name) for _ in range(ARITY[name])]
        if name in COUNTED:
            operands[1] = rng.choice([-1, 1]) * rng.randint(1, 40)
        _, radius, exponent = interval = probe_function(name, operands, stage, bits)
        with mp.workprec(2 * bits + 600):
            true_value = oracle.REAL[name](*(oracle.to_mpf(exact(x)) for x in operands))
            assert error_ratio(interval, true_value) <= 1, operands
            assert mp.ldexp(radius, exponent + bits - lost) < max(1, abs(true_value)), operands


def seams(name, bits):
    """Where a remainder is largest: at the least z of Stirling's series, and where the poles of the
    midpoint rule's integrand cross its contour. Both lie among these, whatever the table."""
    if name in ("gamma", "lgamma"):
        near = {bits // 4 - 2 + k * max(1, bits // 256) for k in range(10)} | {1, 2}
        return [side * (n + Fraction(k, 64)) for n in near for k in (-1, 1) for side in (-1, 1)]
    steps = math.isqrt(int(bits / 0.3606))
    near = [0, *(Fraction(m, 2) for m in range(steps - 1, steps + steps // 14 + 3)), 4 * steps]
    return [side * (x + Fraction(k, 1024)) for x in near for k in (-1, 0, 1) for side in (-1, 1)]


@stages([*LIMBS, *WIDE[2:6], *(("balls", bits) for bits in range(40, 700, 37))])
@pytest.mark.parametrize("name", LONG_SUMS)
def test_the_remainder_of_a_long_sum(name, stage, bits, record_property):
    ratios = []
    for x in filter(None, seams(name, bits)):
        interval = probe_function(name, [unscaled(int(x * 10**10), 10)], stage, bits)
        with mp.workprec(bits + 100):
            ratios.append(float(error_ratio(interval, oracle.REAL[name](oracle.to_mpf(x)))))
        assert ratios[-1] <= 1, x
    record_property("ratio", (stage, name, max(ratios)))


@pytest.mark.parametrize("name", ["expm1", "log1p"])
def test_a_ball_near_zero_keeps_its_relative_error(name):
    for zeros, sign in itertools.product([*range(1, 140), 10**6], "+-"):
        _, radius, exponent = interval = probe_function(name, [f"{sign}7.3e-{zeros}"], "balls", 200)
        with mp.workprec(400):
            true_value = oracle.REAL[name](mp.mpf(f"{sign}7.3e-{zeros}"))
            assert error_ratio(interval, true_value) <= 1, zeros
            assert mp.ldexp(radius, exponent + 90) < abs(true_value), zeros


@stages(STAGES[::3])
@pytest.mark.parametrize("name", ["sqrt", "cbrt", "ln", "div"])
def test_an_operand_that_contains_zero_gives_the_whole_line(name, stage, bits):
    operands = [(1, 0.0, 0)] * (name == "div") + [(1, 2.0, 0)]
    assert probe_kernel(name, operands, stage, bits)[1] == math.inf


@stages(STAGES)
def test_a_remainder_widens_an_enclosure_by_its_bound_and_little_more(stage, bits):
    rng = seeded("remainder", stage, bits)
    for _ in range(60):
        value = random_mantissa(rng, bits) * rng.choice([-1, 1]), rng.choice([0.0, 9.0]), -bits
        twos = -bits - rng.choice([20, 40, bits // 2, bits - 2, bits + 3, 3 * bits])
        bound = random_mantissa(rng, bits) * rng.choice([-1, 1]), rng.choice([0.0, 1e5]), twos
        _, radius, exponent = result = probe_kernel("give_or_take", [value, bound], stage, bits)
        if radius == math.inf:
            # A double cannot hold so many last places.
            assert -twos - bits < bits - 900
            continue
        with mp.workprec(5 * bits):
            reach = mp.ldexp(value[1], -bits) + mp.ldexp(abs(bound[0]) + mp.mpf(bound[1]), twos)
            for side in (-1, 1):
                assert error_ratio(result, mp.ldexp(value[0], -bits) + side * reach) <= 1
            assert mp.ldexp(radius, exponent) < 2 * reach + mp.ldexp(16, -bits)
