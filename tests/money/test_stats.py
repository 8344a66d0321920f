"""Statistics of iterables, against their definitions in fractions."""

import decimal
import pickle
import time
import tracemalloc
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Decimal
from fractions import Fraction
from functools import partial
from itertools import accumulate
from operator import add, mul

import pytest

import decimal_strict as ds
from decimal_strict import D9, D18, D38, RoundingMode, stats
from floating_support import flags_of, quiet, random_decimal
from money_support import STATISTICS, at_scale, call, check_in_every_mode, true_root
from oracle.aggregates import Root, statistic
from support import seeded


def signed(rng, x):
    return x.copy_negate() if rng.random() < 0.4 else x


KINDS = {
    "cents": lambda rng: Decimal(rng.randrange(-9999, 99999)).scaleb(-2),
    "ties": lambda rng: (
        Decimal(rng.choice([50, 100, 150, 200, 400, 25, 800, -100, 121, 0, 900])) / 100
    ),
    "any": lambda rng: signed(rng, random_decimal(rng, rng.randint(1, 60), rng.randint(-30, 30))),
    "cancelling": lambda rng: Decimal(f"{10**45 + rng.randrange(3)}e{rng.choice([-20, -20, -25])}"),
    "word edges": lambda rng: (
        rng.choice([-1, 1]) * 2 ** rng.choice([63, 64, 127]) + rng.randint(-2, 2)
    ),
    "far apart": lambda rng: Decimal(
        f"{rng.randint(-3, 9)}e{rng.randint(-6, 6) * rng.choice([70, 300])}"
    ),
    "fractions": lambda rng: Fraction(rng.randint(-5, 30), rng.choice([1, 2, 3, 6, 7, 9, 21])),
}


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize(("name", "count"), STATISTICS)
def test_against_fractions(name, count, kind):
    rng, checked = seeded(name, count, kind), 0
    for _ in range(25):
        rows = rng.choice([0, 1, 2, 2, 3, 4, 4, 7, 16])
        data = [[KINDS[kind](rng) for _ in range(rows)] for _ in range(count)]
        if name == "geometric_mean" and rng.random() < 0.9:
            data = [[x.copy_abs() if isinstance(x, Decimal) else abs(x) for x in data[0]]]
        data = [[None if rng.random() < 0.05 else x for x in column] for column in data]
        if (root := true_root(name, *data)) is None:
            with pytest.raises((ValueError, ZeroDivisionError), match=name):
                call(name, *data)
            continue
        scale, prec = rng.choice([-1, 0, 1, 2, 18, 90]), rng.choice([1, 2, 3, 28, 150])
        check_in_every_mode(partial(call, name, *data), root, scale, prec)
        checked += 1
    assert checked > 8


@pytest.mark.parametrize(("name", "count"), STATISTICS)
def test_the_order_changes_neither_digits_nor_exponent(name, count):
    rng = seeded("order", name, count)
    rows = [
        [Decimal(rng.randrange(1, 50)).scaleb(-rng.randrange(3)) for _ in "xy"] for _ in range(1200)
    ]
    results = set()
    for _ in range(4):
        rng.shuffle(rows)
        data = list(zip(*rows, strict=True))[:count]
        results.add(str(call(name, *map(iter, data))))
    assert len(results) == 1
    assert Decimal(results.pop()) == +(root := true_root(name, *data)).stand_in(40 - root.decade())


def test_the_examples_of_the_manual():
    assert str(stats.prod(["1.10", "1.15"], scale=2, rounding=ROUND_HALF_UP)) == "1.27"
    assert str(stats.stdev(["1.10", "2.25", "4.01"], scale=18)) == "1.465617048663576830"


@pytest.mark.parametrize(
    ("result", "text"),
    [
        (lambda: stats.sum(["1.10", "2.20"]), "3.30"),
        (lambda: stats.sum(["-1.5", "1.5"], rounding=ROUND_FLOOR), "0.0"),
        (lambda: stats.sum([]), "0"),
        (lambda: stats.prod([None]), "1"),
        (lambda: stats.prod(["1.10", "1.15"]), "1.2650"),
        (lambda: stats.prod(["-1.0", 0]), "0.0"),
        (lambda: stats.mean(["1.10", "2.30"]), "1.70"),
        (lambda: stats.dot(["1.10"], ["2.0"]), "2.200"),
        (lambda: stats.median(["1.0", "1.00", 1]), "1.00"),
        (lambda: stats.stdev([1, 2, 3]), "1"),
    ],
)
def test_an_exact_result_has_the_places_of_its_data(result, text):
    assert str(result()) == text


@pytest.mark.parametrize("ddof", [0, 1, 2, Decimal("3.0")])
def test_ddof(ddof):
    x, y = [1, 2, 4, 8, 16], [3, 1, 4, 1, 5]
    for name, data in [("variance", [x]), ("stdev", [x]), ("covariance", [x, y])]:
        root = statistic(name, *[list(map(Fraction, each)) for each in data], parameter=int(ddof))
        check_in_every_mode(partial(getattr(stats, name), *data, ddof=ddof), root, 5, 7)


@pytest.mark.parametrize("q", [0, 1, "0.25", Fraction(1, 3), "1e-300", D9("0.9")])
def test_quantiles(q):
    rows = [7, -2, 5, 5, 11, 0, 3]
    exact_q = Fraction(str(q))
    root = statistic("quantile", list(map(Fraction, rows)), parameter=exact_q)
    check_in_every_mode(partial(stats.quantile, rows, q), root, 3, 5)


HUGE, TINY = f"1e{decimal.MAX_EMAX}", f"1e{decimal.MIN_ETINY}"


@pytest.mark.parametrize(
    ("name", "data", "mode", "text"),
    [
        ("sum", [["1e999999", "1e-999999", "-1e999999"]], ROUND_FLOOR, "1E-999999"),
        ("sum", [[HUGE, 1, TINY, f"-{HUGE}"]], ROUND_CEILING, "1.0001"),
        ("sum", [[1, f"-{TINY}"]], ROUND_FLOOR, "0.99999"),
        ("mean", [[HUGE, 9, f"-{HUGE}"]], ROUND_FLOOR, "3"),
        ("mean", [[2, 4], [HUGE, TINY]], ROUND_CEILING, "2.0001"),
        ("dot", [[HUGE, 3, HUGE], [HUGE, 5, f"-{HUGE}"]], ROUND_FLOOR, "15"),
        ("variance", [["2e400000000", TINY]], ROUND_FLOOR, "1.9999E+800000000"),
        ("stdev", [[HUGE, f"-{HUGE}", 0]], ROUND_FLOOR, HUGE),
        ("stdev", [["1e9999999", "-1e9999999", TINY]], ROUND_CEILING, "1.0001E+9999999"),
        ("correlation", [[HUGE, TINY, 3], [HUGE, TINY, 3]], ROUND_FLOOR, "1"),
        ("correlation", [[HUGE, TINY, 3], [f"-{HUGE}", TINY, 3]], ROUND_CEILING, "-0.99999"),
        ("prod", [[HUGE] * 20 + [TINY] * 10], ROUND_FLOOR, "1E+10"),
        ("geometric_mean", [[HUGE, f"1e-{decimal.MAX_EMAX}", 8]], ROUND_FLOOR, "2"),
        ("median", [[HUGE, TINY]], ROUND_CEILING, f"5.0001E+{decimal.MAX_EMAX - 1}"),
    ],
)
def test_exponents_far_apart_are_never_expanded(name, data, mode, text):
    start = time.process_time()
    assert call(name, *data, context=quiet(5, rounding=mode)) == Decimal(text)
    assert time.process_time() - start < 1


def test_an_exact_tie_of_many_exponents_far_apart():
    exponents, start = seeded("far tie").sample(range(-99_999, 99_999), 150), time.process_time()
    rows = [f"1e{exponent}" for exponent in exponents]
    assert stats.correlation(rows, rows, rounding=ROUND_FLOOR) == 1
    rows = [f"1e{exponent * 10**9}" for exponent in exponents]
    with pytest.raises(ValueError, match="further apart"):
        stats.correlation(rows, rows, rounding=ROUND_FLOOR)
    assert time.process_time() - start < 20


def test_very_many_exponents_far_apart():
    rows = [f"1e{1000 * k}" for k in range(-50_000, 50_000)]
    start, context = time.process_time(), quiet(5, rounding=ROUND_CEILING)
    assert stats.sum(rows, context=context) == Decimal("1.0001e49999000")
    assert stats.variance(rows, context=context) == Decimal("1e99997995")
    assert time.process_time() - start < 10


@pytest.mark.parametrize(
    ("name", "pattern", "last", "mode", "text"),
    [
        ("prod", ["2", "0.5"], ["1.265"], ROUND_HALF_UP, "1.27"),
        ("prod", ["1.25", "-0.8"], ["1.265"], decimal.ROUND_HALF_DOWN, "1.26"),
        ("prod", ["1." + "0" * 70 + "1", 1], [], ROUND_CEILING, "1.01"),
        ("geometric_mean", ["1.21", "1"], [], ROUND_FLOOR, "1.10"),
        ("geometric_mean", ["0.63", "3.43"], [], ROUND_CEILING, "1.47"),
        ("geometric_mean", ["1.05", "1.05"], ["1.05" + "0" * 70 + "1"], ROUND_CEILING, "1.06"),
    ],
)
def test_ties_of_many_rows_take_linear_time(name, pattern, last, mode, text):
    def seconds(rows):
        data = list(map(Decimal, pattern)) * (rows // 2) + last
        start = time.process_time()
        assert str(getattr(stats, name)(data, scale=2, rounding=mode, threads=1)) == text
        return time.process_time() - start

    assert seconds(1_000_000) < 30 * seconds(100_000) + 0.5


def test_products_that_only_fractions_or_many_digits_make_exact():
    steps = [Fraction(k + 1, k) for k in range(1, 2000)]
    assert stats.prod(steps, rounding=ROUND_FLOOR) == 2000
    assert stats.cumprod(steps, scale=0, rounding=ROUND_FLOOR) == list(range(2, 2001))
    assert stats.geometric_mean([Fraction(7, 3), Fraction(27, 7)], rounding=ROUND_FLOOR) == 3
    assert stats.geometric_mean([*steps, Fraction(1, 2000)] * 20, rounding=ROUND_FLOOR) == 1
    assert stats.prod([7] * 4000, scale=0, rounding=ROUND_FLOOR) == Decimal(7**4000)


def test_the_largest_precision_gives_exact_results_and_refuses_others():
    context = quiet(decimal.MAX_PREC)
    assert stats.sum(["1e500", "1e-500"], context=context) == context.add(
        10**500, Decimal("1e-500")
    )
    assert stats.prod([3] * 3000, context=context) == Decimal(3**3000)
    assert stats.stdev([1, 2, 3], context=context) == 1
    with pytest.raises(ValueError, match="past the limit"):
        stats.mean([1, 1, 2], context=context)


def test_flags_and_traps():
    context = quiet(3, Emax=9)
    assert stats.prod(["1e9", 10], context=context).is_infinite()
    assert flags_of(context) == {"Overflow", "Inexact", "Rounded"}
    with pytest.raises(decimal.Inexact, match="mean"):
        stats.mean([1, 1, 2], context=quiet(traps=[decimal.Inexact]))


@pytest.mark.parametrize(("name", "operation"), [("cumsum", add), ("cumprod", mul)])
@pytest.mark.parametrize("kind", ["cents", "ties", "cancelling", "far apart", "fractions"])
def test_each_row_of_a_running_function_is_rounded_once(name, operation, kind):
    rng = seeded(name, kind)
    for mode in RoundingMode:
        rows, scale = [KINDS[kind](rng) for _ in range(14)], rng.choice([0, 1, 2, 30])
        exact = accumulate(map(Fraction, rows), operation)
        expected = [at_scale(Root(x).stand_in(scale + 1), scale, mode) for x in exact]
        for each in (rows, expected):
            each.insert(5, None)
        options = {"scale": scale, "rounding": mode, "precision": 100_000}
        assert getattr(stats, name)(iter(rows), **options) == expected


def test_a_running_product_that_stays_a_hair_from_its_boundary_is_linear():
    rows, start = [Decimal("1." + "0" * 80 + "1")] * 50_000, time.process_time()
    assert set(stats.cumprod(rows, scale=2, rounding=ROUND_CEILING)) == {Decimal("1.01")}
    assert time.process_time() - start < 10


def test_bad_rows_of_a_running_function():
    assert stats.cumsum((90, "NaN", 20, -15), scale=0, precision=2, errors="null") == (
        90,
        None,
        None,
        95,
    )
    with pytest.raises(OverflowError, match=r"more than 2 digits.*in row 1"):
        stats.cumsum([90, 20, -15], scale=0, precision=2)
    with pytest.raises(OverflowError, match=r"does not fit D9.*in row 1"):
        stats.cumprod([D9(1000), 1000], scale=4)


class Cents(D18, scale=2, rounding=ROUND_FLOOR):
    pass


def test_fixed_rows_give_a_fixed_result():
    assert repr(stats.mean([D9("1.5", scale=1), D38("2.25", scale=2), 1])) == "D38('1.58', scale=2)"
    mean = stats.mean(Cents(n) for n in (1, 2, 2))
    assert (type(mean), str(mean)) == (Cents, "1.66")
    assert str(stats.stdev([D9(1), D9(2)], scale=6)) == "0.707107"
    assert [type(x) for x in stats.cumsum([Cents(1), 2], scale=2)] == [Cents, Cents]
    # Only the result must fit.
    assert stats.mean([D9.max_value()] * 3) == D9.max_value()
    with pytest.raises(OverflowError, match="does not fit D9"):
        stats.sum([D9.max_value()] * 2)
    with pytest.raises(TypeError, match="prec= and context="):
        stats.sum([D9(1)], prec=5)


@pytest.mark.parametrize(
    ("bad", "error", "message"),
    [
        (lambda: stats.mean([None]), ValueError, "at least 1 row that is not null, and has 0"),
        (lambda: stats.variance([1, 2], ddof=2), ValueError, "at least 3 rows"),
        (lambda: stats.variance([1, 2], ddof=-1), ValueError, "ddof must be"),
        (lambda: stats.stdev([1, 2], ddof="0.5"), ValueError, "ddof must be"),
        (lambda: stats.quantile([1], "1.01"), ValueError, "q must be from 0 to 1"),
        (lambda: stats.quantile([1], 0.5), TypeError, "float"),
        (lambda: stats.mean([1, 2], weights=[1, -1]), ZeroDivisionError, "add up to zero"),
        (lambda: stats.correlation([1, 2], [3, 3]), ValueError, "are equal"),
        (lambda: stats.geometric_mean([1, None, -1, -1]), ValueError, "row 2 is negative"),
        (lambda: stats.dot([1, 2], [1]), ValueError, "differ in length"),
        (lambda: stats.dot({1, 2}, [1, 2]), TypeError, "ordered"),
        (lambda: stats.sum([1, 0.1]), TypeError, "binary.*in row 1"),
        (lambda: stats.sum([1, Decimal("NaN")]), ValueError, "not a finite number, in row 1"),
        (lambda: stats.sum("123"), TypeError, "not str"),
        (lambda: stats.sum({1: 2}), TypeError, "not dict"),
        (lambda: stats.sum(5), TypeError, "not int"),
        (lambda: stats.sum([1], places=2), TypeError, "no option 'places'"),
        (lambda: stats.sum([1], prec=2, scale=2), ValueError, "not both"),
        (lambda: stats.cumsum([1]), TypeError, "scale"),
        (lambda: ds.formula(lambda x: x * stats.mean([1, 1, 2])), TypeError, "not a step"),
    ],
)
def test_bad_input(bad, error, message):
    with pytest.raises(error, match=message):
        bad()


def test_a_bad_option_uses_up_no_iterator_and_its_errors_pass_through():
    rows = iter([1, 2])
    with pytest.raises(ValueError, match="rounding"):
        stats.sum(rows, rounding="nearest")
    assert stats.sum(rows) == 3
    with pytest.raises(ZeroDivisionError):
        stats.sum(1 // n for n in (1, 0))


def test_a_generator_is_not_kept():
    tracemalloc.start()
    try:
        assert stats.variance(Decimal(n % 3) for n in range(90_000)) > 0
        assert tracemalloc.get_traced_memory()[1] < 100_000
    finally:
        tracemalloc.stop()


def test_the_functions_pickle_by_their_public_names():
    assert b"decimal_strict.stats" in pickle.dumps(stats.mean)
    assert pickle.loads(pickle.dumps(stats.mean)) is stats.mean
