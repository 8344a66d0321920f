"""Statistics of columns: every width, chunking and number of threads."""

import subprocess
import sys
from decimal import Decimal
from fractions import Fraction
from functools import partial
from itertools import accumulate, pairwise
from operator import add, mul

import numpy as np
import pandas as pd
import pyarrow as pa
import pytest

from column_support import array, raws_of
from decimal_strict import RoundingMode, stats
from money_support import STATISTICS, at_scale, call, check_in_every_mode, true_result, true_root
from oracle.aggregates import Root
from support import seeded


def values_of(raws, scale):
    return [raw if raw is None else Fraction(raw) / Fraction(10) ** scale for raw in raws]


def draw(rng, bits, rows, *, is_positive=False):
    """Some blocks are short throughout, and some have rows at the edges of words."""
    edges = [2**k + d for k in (31, 63, 64, 127, 128, 255) for d in (-1, 0, -(2**63), -(2**63) - 1)]
    edges = [edge for edge in edges if 0 < edge < 2 ** (bits - 1)]

    def raw(row):
        magnitude = rng.getrandbits(20) + 1
        if row // 64 % 2 == 0 and rng.random() < 0.5:
            magnitude = rng.choice([*edges, rng.getrandbits(bits - 1) + 1])
        return magnitude if is_positive or rng.random() < 0.6 else rng.choice([0, -1]) - magnitude

    return [None if rng.random() < 0.1 else raw(row) for row in range(rows)]


def in_chunks(rng, column):
    cuts = [0, *sorted(rng.choices(range(len(column) + 1), k=5)), len(column)]
    return pa.chunked_array([column[a:b] for a, b in pairwise(cuts)])


@pytest.mark.parametrize("bits", [32, 64, 128, 256])
@pytest.mark.parametrize(("name", "count"), STATISTICS)
def test_any_width_and_chunking(name, count, bits):
    rng = seeded(name, count, bits)
    for rows in (9, 64, 150):
        scales = [rng.choice([0, 2, 9]) for _ in range(count)]
        raws = [draw(rng, bits, rows, is_positive=name == "geometric_mean") for _ in scales]
        arrays = [array(*each, bits, under_nulls=-77) for each in zip(raws, scales, strict=True)]
        root = true_root(name, *map(values_of, raws, scales))
        check_in_every_mode(partial(call, name, *(in_chunks(rng, x) for x in arrays)), root, 12, 40)


def test_sums_of_the_largest_rows_carry():
    for raw in (-(2**63), 2**63 - 1, -(2**127), 2**127 - 2**63 - 1):
        column = array([raw] * 1000 + [1], 0)
        assert stats.dot(column, column, scale=0) == 1000 * raw**2 + 1
        assert stats.sum(column, scale=0) == 1000 * raw + 1


@pytest.mark.parametrize(("name", "count"), STATISTICS)
def test_threads_change_nothing(name, count):
    rng = np.random.default_rng(5)
    raws = [rng.integers(999_000, 1_001_000, 400_000) for _ in range(count)]
    options = {"input_scale": 6, "prec": 60}
    results = {call(name, *raws, threads=threads, **options) for threads in (1, 2, 3, 8, None)}
    listed = [[Decimal(raw).scaleb(-6) for raw in each.tolist()] for each in raws]
    assert results == {call(name, *listed, prec=60)}


def test_a_long_column_against_integers():
    raws = np.random.default_rng(6).integers(-(10**17), 10**18, 300_000)
    n, first, second = len(raws), sum(raws.tolist()), sum(x * x for x in raws.tolist())
    root = Root(Fraction(n * second - first**2, n * (n - 1) * 10**4), 2)
    check_in_every_mode(partial(stats.stdev, raws, input_scale=2), root, 30, 50)


PRICES = [Decimal("1.10"), None, Decimal("2.25"), Decimal("4.01")]
OF_PRICES = {
    "pyarrow": pa.array(PRICES),
    "dictionary": pa.array(PRICES).dictionary_encode(),
    "pandas objects": pd.Series([np.nan if x is None else x for x in PRICES]),
    "pandas Arrow": pd.Series(pd.arrays.ArrowExtensionArray(pa.array(PRICES))),
    "NumPy objects": np.array(PRICES, object),
    "tuple": tuple(PRICES),
}


@pytest.mark.parametrize("kind", OF_PRICES)
def test_kinds_of_column(kind):
    column, sizes = OF_PRICES[kind], [3, 1, None, 2]
    assert str(stats.stdev(column, scale=18)) == "1.465617048663576830"
    assert stats.median(column) == Decimal("2.25")
    for weights in (sizes, pa.array(sizes), pd.Series(sizes, dtype="Int64")):
        assert stats.mean(column, weights=weights) == Decimal("2.264")
    running = stats.cumsum(column, scale=1)
    assert type(running) is type(column) or kind == "dictionary"
    assert [None if pd.isna(x) else x for x in pd.Series(running).tolist()] == [
        *(Decimal("1.1"), None, Decimal("3.4"), Decimal("7.4"))
    ]


def test_numpy_integers():
    raws = np.ma.masked_equal(np.arange(12).reshape(3, 4)[:, ::2], 4)
    assert stats.sum(raws, input_scale=1) == Decimal("2.6")
    assert stats.cumsum(np.array([15, 10]), input_scale=1, scale=0).tolist() == [2, 2]
    with pytest.raises(TypeError, match="needs input_scale"):
        stats.sum(raws)


def test_columns_of_no_rows_or_only_nulls():
    for column in (pa.array([None, None]), pa.chunked_array([], pa.int8()), array([None], 2)):
        assert (stats.sum(column), stats.prod(column)) == (0, 1)
        assert stats.cumprod(column, scale=1).null_count == len(column)
        with pytest.raises(ValueError, match="at least 1"):
            stats.median(column)


def test_bad_columns():
    with pytest.raises(TypeError, match="floats are binary"):
        stats.mean(pa.array([0.1]))
    with pytest.raises(ValueError, match="length"):
        stats.dot(pa.array([1, 2]), pa.array([1]))
    with pytest.raises(ValueError, match="different indexes"):
        stats.dot(pd.Series([1, 2]), pd.Series([1, 2], index=[1, 0]))
    with pytest.raises(TypeError):
        stats.mean(pd.DataFrame({1: [2]}))


def test_by_group_in_pandas():
    frame = pd.DataFrame({"key": list("abab"), "price": PRICES})
    means = frame.groupby("key")["price"].agg(stats.mean, scale=3)
    assert means.tolist() == [true_result("mean", PRICES[i::2], scale=3) for i in (0, 1)]


@pytest.mark.parametrize(("name", "operation"), [("cumsum", add), ("cumprod", mul)])
@pytest.mark.parametrize(("bits", "scale"), [(64, 2), (128, 0), (128, 4), (128, 20), (256, 50)])
def test_running_functions(name, operation, bits, scale):
    rng = seeded(name, bits, scale)
    choices = [10_000, 5000, 20_000, -10_000, 12_500, 8000, 10_001, 9999, None]
    raws = rng.choices(choices[:5] + choices[-1:], k=40) + rng.choices(choices, k=160)
    present = [x for x in values_of(raws, 4) if x is not None]
    for mode in RoundingMode:
        exact = accumulate(present, operation)
        expected = [
            raw and at_scale(Root(next(exact)).stand_in(scale + 1), scale, mode) for raw in raws
        ]
        column = in_chunks(rng, array(raws, 4, bits))
        assert getattr(stats, name)(column, scale=scale, rounding=mode).to_pylist() == expected


def test_a_running_sum_comes_back_from_beyond_the_storage():
    most = 10**38 - 1
    column = array([most, most, most, None, -most, -most, -5], 0)
    assert raws_of(stats.cumsum(column, scale=0, errors="null")) == [
        most,
        *[None] * 4,
        most,
        most - 5,
    ]
    with pytest.raises(OverflowError, match="in row 1"):
        stats.cumsum(column, scale=0)


def run(code):
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
def test_moments_need_no_memory_for_their_rows():
    grown = run("""
import itertools, re, numpy as np
from decimal_strict import stats
def peak():
    return int(re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1])
raws = np.arange(10**7)
stats.sum(raws[:10**6], input_scale=2)
before = peak()
stats.correlation(raws, raws[::-1], input_scale=2)
stats.stdev(itertools.islice(itertools.cycle(["1.5", 2, "1e300"]), 10**6))
print(peak() - before)
""")
    assert int(grown) < 4000


@pytest.mark.skipif(sys.platform == "win32", reason="sends a POSIX signal")
@pytest.mark.parametrize(
    "call",
    [
        "stats.sum(itertools.repeat(1))",
        "stats.variance(np.broadcast_to(np.arange(1000), (10**9, 1000)), input_scale=0)",
        "stats.prod(np.broadcast_to(np.arange(1, 1000), (10**9, 999)), input_scale=3)",
        "finance.irr([-(10**6), *range(1, 20_000)], prec=100_000)",
    ],
)
def test_a_signal_stops_a_long_call(call):
    seconds = run(f"""
import itertools, signal, time, numpy as np
from decimal_strict import finance, stats
signal.signal(signal.SIGPROF, signal.default_int_handler)
start = time.process_time()
signal.setitimer(signal.ITIMER_PROF, 0.3)
try:
    {call}
except KeyboardInterrupt:
    print(time.process_time() - start)
""")
    assert float(seconds) < 2
