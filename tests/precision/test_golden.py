"""Layer 3: the golden tables, in all eight modes."""

from collections import Counter
from functools import cache

import pytest
from mpmath import mp

import gen_golden
import oracle
from decimal_strict import RoundingMode
from decimal_strict._native import probe_stage
from decimal_strict.testing import CATEGORIES, GoldenRow, GoldenTable, load_golden
from decimal_strict.testing._base.reals import operand_scales, unscaled
from gen_golden import GOLDEN, TABLES
from support import CORE, ENCLOSED, EXTENDED, KERNELS, SPECIAL, WIDTHS, every_width, outcome

WIDTH_BY_DIGITS = {width.digits: width for width in WIDTHS}
NEAREST = {mode for mode in RoundingMode if mode.name.startswith("HALF")}


@cache
def table_of(function, width, scale=None):
    scale = width.default_scale if scale is None else scale
    return load_golden(GOLDEN / f"{function}_d{width.digits}_s{scale}.txt")


def mismatches(table):
    width = WIDTH_BY_DIGITS[table.width]
    method, scales = getattr(width.cls, table.function), operand_scales(table.function, table.scale)
    for row in table.rows:
        operands = list(map(width.cls.from_raw, row.inputs, scales))
        for mode in RoundingMode:
            expected = row.expected(mode) if width.holds(row.expected(mode)) else OverflowError
            if (got := outcome(method, *operands, mode)) != expected:
                yield row, mode, got, expected


def report(table):
    """Empty if every result is right."""
    found = list(mismatches(table))
    if not found:
        return ""
    directed = all(
        mode not in NEAREST and type(got) is type(expected) is int and abs(got - expected) == 1
        for _, mode, got, expected in found
    )
    verdict = (
        "a directed-rounding fault: only directed modes are wrong, and by one unit"
        if directed
        else "a precision fault: a nearest mode is wrong, or a result is more than one unit off"
    )
    lines = [
        f"line {row.line} ({row.category}): input {' '.join(map(str, row.inputs))}, "
        f"mode {mode.name}, class {row.cls}, got {got}, expected {expected}"
        for row, mode, got, expected in found
    ]
    return "\n".join([f"{len(found)} results differ. It looks like {verdict}.", *lines])


@pytest.mark.parametrize("table", TABLES, ids=lambda table: table.path.stem)
def test_table(table):
    loaded = table_of(*table)
    assert loaded.rows
    if failure := report(loaded):
        pytest.fail(f"{table.path.name}: {failure}", pytrace=False)


@pytest.mark.parametrize(
    ("floor", "cls", "count", "verdict"),
    [
        (14142, "Z", 2, "directed-rounding"),
        (14142, "G", 3, "precision"),
        (14140, "L", 8, "precision"),
    ],
)
def test_a_failure_lists_every_mismatch_and_its_likely_cause(floor, cls, count, verdict):
    first, *listed = report(GoldenTable("sqrt", 9, 4, [GoldenRow((20000,), floor, cls)])).split(
        "\n"
    )
    assert f"a {verdict} fault" in first
    assert len(listed) == count
    assert all("input 20000, mode " in line and f"class {cls}, got 1414" in line for line in listed)


def test_the_folder_holds_the_planned_tables_within_8_mb():
    assert {table.function for table in TABLES} == {*ENCLOSED, *KERNELS}
    assert len(TABLES) == len(CORE) * (13 + 2 * 5) + len(EXTENDED) * (6 + 2 * 2) + len(SPECIAL) * 5
    assert set(GOLDEN.iterdir()) == {table.path for table in TABLES} | {GOLDEN / "complex"}
    assert sum(table.path.stat().st_size for table in TABLES) <= 8_000_000


@pytest.mark.parametrize("table", TABLES[:375:29], ids=lambda table: table.path.stem)
def test_a_sample_of_tables_is_what_the_generator_writes(table):
    assert gen_golden.text(table).encode() == table.path.read_bytes()


@every_width
def test_every_category_and_class_has_live_rows(width):
    rows = [row for function in CORE for row in table_of(function, width).rows]
    assert {row.category for row in rows} == set(CATEGORIES)
    assert {row.cls for row in rows} == set("ZLEG")


@pytest.mark.parametrize("function", CORE)
def test_each_function_has_every_category_that_applies_to_it(function):
    roots, linear = ["sqrt", "cbrt", "hypot"], ["degrees", "radians"]
    circular = ["sin", "cos", "tan", "asin", "acos", "atan", "atan2"]
    applies = {
        "singularity": function not in [*linear, "sin", "cos", "sinh", "cosh"],
        "perfect-power": function in [*roots, "pow", "exp2", "log2", "log10", "log"],
        "exact-tie": function in ["pow", "exp2"],
        "halving-cascade": function not in roots + linear,
        "table-edges": function not in roots + linear,
        "second-table-edges": function not in roots + linear + circular,
        "overflow-edge": function in ["exp", "exp2", "sinh", "cosh", "pow", "hypot", "degrees"],
    }
    for width in WIDTHS[:7]:
        present = {row.category for row in table_of(function, width).rows}
        assert present == {name for name in CATEGORIES if applies.get(name, True)}, width


@pytest.mark.parametrize("function", EXTENDED + SPECIAL)
def test_each_extended_function_has_the_categories_that_apply_to_all(function):
    general = {"edge-values", "near-boundary", "half-ulp-tie", "random-uniform", "hard-tie"}
    general |= {"cancellation", "inverse-round-trip", "hard-representable", "random-magnitude"}
    for width in (WIDTHS[1], WIDTHS[2], WIDTHS[4]):
        assert {row.category for row in table_of(function, width).rows} >= general, width


def hard_rows(function, width):
    rows = table_of(function, width).rows
    return [row for row in rows if row.category in ("hard-tie", "hard-representable")]


@every_width
def test_the_hard_rows_are_hard(width):
    """Within 10**(-scale/3) of a unit of the boundary that their category names."""
    unit = 10**width.default_scale
    for function in {table.function for table in TABLES if table.width == width}:
        rows, scales = hard_rows(function, width), operand_scales(function, width.default_scale)
        assert len({row.category for row in rows}) == 2, function
        with mp.workprec(width.bits + 64):
            for row in rows:
                reals = (mp.mpf(raw) / 10**s for raw, s in zip(row.inputs, scales, strict=True))
                units = oracle.REAL[function](*reals) * unit - (row.category == "hard-tie") / 2
                distance = abs(units - mp.nint(units))
                assert distance**3 * unit < 1, (function, row)


def test_the_hard_rows_reach_many_lengths():
    """The Balls stage takes more digits in than out, as in test_boundaries.py."""
    stages = Counter(
        probe_stage(function, [unscaled(raw, scale) for raw in row.inputs], scale)
        for width in WIDTHS
        for scale in [width.default_scale]
        for function in CORE
        for row in hard_rows(function, width)
    )
    assert stages.keys() >= {f"limbs{count}" for count in range(1, 9)}
    assert sum(stage.startswith("wide") for stage in stages) >= 8
