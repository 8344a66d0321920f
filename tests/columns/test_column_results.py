"""Columns give what the methods give, in every mode, at every CPU level and on any threads."""

import ctypes
import platform
from fractions import Fraction
from itertools import product

import pyarrow as pa
import pyarrow.compute as pc
import pytest

from column_support import (
    DIGITS,
    FUNCTIONS,
    LEVELS,
    array,
    at_level,
    check_columns,
    raws_of,
    row_counts,
    scalar_results,
)
from decimal_strict import RoundingMode, columns
from decimal_strict.testing import CATEGORIES, load_golden
from decimal_strict.testing._base.reals import operand_scales, unscaled, working
from decimal_strict.testing._generators import hard_cases
from decimal_strict.testing._generators.subjects import subject_of
from gen_golden import TABLES
from support import COSTLY, COUNTED, ENCLOSED, KERNELS, WIDTHS, drawn, seeded

every_function = pytest.mark.parametrize("name", FUNCTIONS)
every_function_of_lanes = pytest.mark.parametrize(
    "name", [f for f in FUNCTIONS if f not in KERNELS]
)
every_subject = pytest.mark.parametrize("name", ENCLOSED)

# One mode for each rule of the lanes.
SOME_MODES = [RoundingMode.HALF_TO_EVEN, RoundingMode.FLOOR, RoundingMode.ZERO_FIVE_UP]


def spread_out(raws, scale, bits):
    """With nulls in between, long enough for three threads to share."""
    column, step = array(raws, scale, bits), len(raws) // 6 + 1
    nulls = pa.nulls(17_000, column.type)
    return pa.chunked_array(part for i in range(6) for part in (column[i * step :][:step], nulls))


@pytest.mark.parametrize(
    "table", [table for table in TABLES if table.width.bits <= 256], ids=lambda t: t.path.stem
)
@pytest.mark.sampled
def test_golden_table(table):
    rows, bits = load_golden(table.path).rows, min(b for b in DIGITS if b >= table.width.bits)
    operands = zip(*(row.inputs for row in rows), strict=True)
    scales = operand_scales(table.function, table.scale)
    inputs = [spread_out(*each, bits) for each in zip(operands, scales, strict=True)]
    places = pc.indices_nonzero(inputs[0].is_valid())
    for turn, mode in enumerate(RoundingMode):
        expected = [row.expected(mode) for row in rows]
        expected = [raw if abs(raw) < 10 ** DIGITS[bits] else None for raw in expected]
        options = {"scale": table.scale, "rounding": mode, "errors": "null"}
        for threads, level in enumerate(LEVELS, turn):
            with at_level(level):
                results = getattr(columns, table.function)(
                    *inputs, threads=threads % 3 + 1, **options
                )
            assert raws_of(results.take(places)) == expected, (mode, level)


@pytest.mark.parametrize("name", ENCLOSED + KERNELS)
@pytest.mark.parametrize(("width", "scale"), [(WIDTHS[1], 9), (WIDTHS[2], 18), (WIDTHS[2], 26)])
def test_hard_inputs(name, width, scale):
    found = (x for category in CATEGORIES for x in drawn(category, name, width, scale, 4))
    rows = [tuple(x.raw for x in operands) for operands in found]
    check_columns(name, rows, operand_scales(name, scale), scale)


def ordinary(rng, name, scale):
    """A row from where the function is commonly used."""
    low, high = subject_of("add" if name == "rescale" else name).natural
    first = rng.randint(*(int(Fraction(end) * 10**scale) for end in (low, high)))
    if name in COUNTED:
        return first, rng.randint(2, 12) * 10**scale
    return first, *(rng.randint(10**scale // 10, 4 * 10**scale) for _ in range(FUNCTIONS[name] - 1))


@every_subject
@pytest.mark.parametrize("scale", [6, 18, 33])
def test_results_at_every_distance_from_a_boundary(name, scale):
    """An operand with k more places than the result comes within about 10**-k of a unit."""
    rng, rows, places = seeded("distances", name, scale), [], 54
    with working(130):
        for more, tie in product(range(1, places - scale + 1), [False, True] * 2):
            row = ordinary(rng, name, places)
            start, *others = (unscaled(raw, places) for raw in row)
            x = hard_cases.through_inverse(name, start, others, scale, tie=tie)
            if abs(x) < 1000:
                raw = round(x.scaleb(scale + more)) * 10 ** (places - scale - more)
                rows.append((raw, int(others[0])) if name in COUNTED else (raw, *row[1:]))
    scales = [places, 0] if name in COUNTED else [places] * FUNCTIONS[name]
    check_columns(name, rows, scales, scale, 256)
    inputs = [array(*each, 256) for each in zip(zip(*rows, strict=True), scales, strict=True)]
    for mode in SOME_MODES:
        counts = row_counts(name, *inputs, scale=scale, rounding=mode)
        # The square of a boundary is short, so an operand with more places is that square itself.
        if name in ("sqrt", "cbrt"):
            assert counts.shortcut + counts.scalar
        else:
            assert counts.paired
            assert counts.scalar


@every_function_of_lanes
@pytest.mark.parametrize("scale", [4, 9, 12, 18, 25])
@pytest.mark.sampled
def test_ordinary_rows_stay_in_the_lanes(name, scale):
    rng = seeded("ordinary", name, scale)
    rows = [ordinary(rng, name, scale) for _ in range(700)]
    check_columns(name, rows, [scale] * FUNCTIONS[name], scale, modes=SOME_MODES)
    inputs = [array(raws, scale) for raws in zip(*rows, strict=True)]
    for mode in SOME_MODES if scale <= 18 else ():
        assert row_counts(name, *inputs, scale=scale, rounding=mode).scalar <= 7


@every_function_of_lanes
@pytest.mark.parametrize(("bits", "scale"), [(128, 30), (256, 36)])
@pytest.mark.sampled
def test_wide_rows_stay_in_the_lanes(name, bits, scale):
    rng = seeded("wide", name, scale)
    rows = [ordinary(rng, name, scale) for _ in range(700)]
    check_columns(name, rows, [scale] * FUNCTIONS[name], scale, bits, SOME_MODES)
    inputs = [array(raws, scale, bits) for raws in zip(*rows, strict=True)]
    # Results of more than 40 digits, and the terms of long sums, use up the three doubles.
    most = 70 if name in COSTLY or scale > 30 else 7
    assert row_counts(name, *inputs, scale=scale).scalar <= most


@pytest.mark.parametrize("share", [0.05, 0.5, 1])
@pytest.mark.parametrize(
    ("name", "scale"),
    [("ln", 6), ("ln", 18), ("ln", 36), ("sqrt", 18), ("cbrt", 27), ("atan", 36), ("rescale", 0)],
)
def test_operands_and_results_of_more_than_128_bits(name, scale, share):
    rng = seeded("long rows", name, scale, share)
    edges = [sign * (2**n + step) for n in (127, 128, 192) for sign in (1, -1) for step in (-1, 0)]
    lengths = (rng.randint(128, 198) if rng.random() < share else 100 for _ in range(900))
    raws = [rng.getrandbits(length) * rng.choice([1, 1, 1, -1]) for length in lengths]
    raws[100:112], raws[300:303] = edges, [2**255 - 1, -(2**255), None]
    check_columns(name, [(raw,) for raw in raws], [18], scale, 256)
    if share == 1:
        positive = array([abs(raw) for raw in raws[400:]], 18, 256)
        assert row_counts(name, positive, scale=scale).scalar < 50


@pytest.mark.parametrize("places", [2, 9, 17])
@pytest.mark.parametrize(
    ("name", "others"),
    [
        *((name, []) for name in ("sqrt", "cbrt", "rsqrt", "rescale")),
        *(("pow", [y]) for y in ("2", "3", "-1", "-2", "0.5", "1.5", "-0.25")),
        *(("mul", ["-1.25"]), ("div", ["0.8"]), ("div", ["-3"]), ("muldiv", ["7", "0.35"])),
    ],
    ids=str,
)
def test_blocks_of_exact_results_among_near_misses(name, others, places):
    """The misses are by a power of two, which is all that a test of the last bits can overlook."""
    rng, own = seeded("congruences", name, others, places), 34
    order = {"sqrt": 2, "cbrt": 3, "rsqrt": 2}.get(name) or (4 if "." in str(others) else 1)
    roots = [rng.choice([rng.randint(1, 99), 2 ** rng.randint(0, 6), 25]) for _ in range(256)]
    raws = [rng.choice([1, 1, -1]) * root**order * 10 ** (own - 2 * order) for root in roots]
    raws[::3] = (raw + rng.choice([1, -1]) * 2 ** rng.choice([0, 32, 63, 64]) for raw in raws[::3])
    constants = [int(Fraction(y) * 100) for y in others]
    rows, scales = [(raw, *constants) for raw in raws], [own] + [2] * len(others)
    for scale, mode in product((1, places), RoundingMode):
        got = getattr(columns, name)(
            array(raws, own), *others, scale=scale, rounding=mode, errors="null"
        )
        assert raws_of(got) == scalar_results(name, rows, scales, scale, mode), (scale, mode)


def any_raw(rng, bits, scale):
    """Of any length, or short enough for exact results, or beside 0, 1 or the ends of the range."""
    largest, one = 2 ** (bits - 1) - 1, 10**scale
    raw = rng.choice(
        [
            rng.getrandbits(rng.randrange(1, bits)),
            rng.getrandbits(rng.randrange(1, one.bit_length() + 5)),
            rng.choice([1, 2, 3, 4, 5, 8, 9, 16, 25, 27, 125]) * 10 ** rng.randint(0, scale + 1),
            rng.randint(0, 40) * 10 ** max(scale - rng.randint(0, 1), 0),
            rng.choice([0, one, largest, 2**53, 2**64, 2**127]) + rng.randint(-1, 1),
        ]
    )
    return None if rng.random() < 0.02 else min(raw, largest) * rng.choice([1, 1, -1])


@every_function
@pytest.mark.parametrize("bits", DIGITS)
@pytest.mark.sampled
def test_any_operands_at_any_scales(name, bits):
    rng = seeded("any", name, bits)
    for _ in range(12):
        scale, *scales = (rng.randint(0, DIGITS[bits]) for _ in range(FUNCTIONS[name] + 1))
        rows = [tuple(any_raw(rng, bits, own) for own in scales) for _ in range(100)]
        check_columns(name, rows, scales, scale, bits, rng.sample(list(RoundingMode), 3))


@every_function
def test_short_operands_give_exact_results_and_ties(name):
    values = [*range(-50, 51, 5), 16, 64, 100, 125, 225, 400, -800, 1000]
    rows = list(product(values[:: FUNCTIONS[name] // 3 * 3 + 1], repeat=FUNCTIONS[name]))
    for own, scale in [(0, 0), (1, 0), (1, 1), (2, 1), (2, 2), (1, 18)]:
        check_columns(name, rows, [own] * FUNCTIONS[name], scale)


@pytest.mark.parametrize("name", [name for name, count in FUNCTIONS.items() if count == 2])
@pytest.mark.parametrize("position", [0, 1])
def test_a_scalar_is_a_column_of_one_value(name, position):
    rng = seeded("scalars", name, position)
    raws = [any_raw(rng, 64, 6) for _ in range(150)]
    short = [(raw, 1) for raw in (0, 5, -5, 10, -10, 20, 30, -30, 25, 100, 630, 650)]
    for raw, own in [*short, (10**60 + 1, 60), (7, 150), (-(10**120), 0), (1, 3)]:
        operands, scales = [array(raws, 6)], [6]
        operands.insert(position, unscaled(raw, own))
        scales.insert(position, own)
        rows = [(x, raw) if position else (raw, x) for x in raws]
        for mode in SOME_MODES:
            got = getattr(columns, name)(*operands, scale=12, rounding=mode, errors="null")
            assert raws_of(got) == scalar_results(name, rows, scales, 12, mode), (raw, own, mode)


@pytest.mark.skipif(
    (platform.system(), platform.machine()) != ("Linux", "x86_64"), reason="sets x86's own flags"
)
@pytest.mark.parametrize("direction", [0x400, 0x800, 0xC00])
def test_results_do_not_depend_on_how_the_processor_rounds_doubles(direction):
    column, libm = array(range(-2000, 2000), 3), ctypes.CDLL("libm.so.6")

    def results():
        return [raws_of(function(column, scale=2)) for function in (columns.rescale, columns.exp)]

    expected = results()
    assert libm.fesetround(direction) == 0
    try:
        got = results()
    finally:
        libm.fesetround(0)
    assert got == expected


SHORT = range(11, 1000)


@pytest.mark.parametrize("scale", [9, 18])
@pytest.mark.parametrize("mode", SOME_MODES)
@pytest.mark.parametrize(
    ("name", "thousandths", "others"),
    [
        ("sqrt", [1000 * n * n for n in SHORT], []),
        ("cbrt", [-(n**3) for n in SHORT], []),
        ("pow", SHORT, [2]),
        ("pow", [-n for n in SHORT], [3]),
        ("pow", [10 * n * n for n in SHORT], ["0.5"]),
        ("pow", SHORT, [0]),
        ("pow", SHORT, [1]),
        ("hypot", SHORT, [0]),
        ("ln", [1000] * 900, []),
        ("exp", [0] * 900, []),
        ("asin", [1000, -1000, 0] * 300, []),
        ("log10", [10**k for k in range(9)] * 100, []),
        ("log2", [125 << k for k in range(9)] * 100, []),
        ("exp2", [1000 * k for k in range(-9, 9)] * 50, []),
        ("div", SHORT, [8]),
        ("mul", SHORT, ["1.25"]),
        ("rescale", SHORT, []),
        ("ln", [-n for n in SHORT], []),
        ("sqrt", [-n for n in SHORT], []),
        ("acos", [1000 + n for n in SHORT], []),
        ("pow", [-n for n in SHORT], ["0.5"]),
        ("div", SHORT, [0]),
        ("exp", [1000 * n + 100_000 for n in SHORT], []),
        ("exp", [-1000 * n - 100_000 for n in SHORT], []),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_exact_saturated_and_bad_rows_never_go_one_by_one(name, thousandths, others, mode, scale):
    column = array([n * 10 ** (scale - 3) for n in thousandths], scale)
    assert row_counts(name, column, *others, scale=scale, rounding=mode).scalar == 0
