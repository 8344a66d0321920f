"""Present values and rates of return. Roots come from their construction, or from mpmath."""

import decimal
import time
from datetime import date, datetime, timedelta
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from fractions import Fraction
from functools import partial, reduce

import mpmath
import numpy as np
import numpy_financial as npf
import pandas as pd
import pyarrow as pa
import pytest
from hypothesis import given
from hypothesis import strategies as st

import decimal_strict as ds
from decimal_strict import D18, RoundingMode, finance
from floating_support import quiet
from money_support import at_scale, check_in_every_mode
from oracle.aggregates import Root
from oracle.floating import EXACT
from support import seeded

START = date(2020, 2, 1)


def present_value(rate, flows):
    growth = 1 + Fraction(rate)
    return reduce(lambda later, flow: later / growth + Fraction(flow), reversed(flows), Fraction(0))


def dated_value(rate, days, flows):
    growth = 1 + mpmath.mpf(str(rate))
    first, terms = min(days), zip(days, flows, strict=True)
    return mpmath.fsum(
        mpmath.mpf(str(c)) * growth ** (mpmath.mpf(first - d) / 365) for d, c in terms
    )


def dates_of(days):
    return [START + timedelta(day) for day in days]


def product(*factors):
    """Of polynomials in 1 + rate, from the highest power, which is the order of flows."""

    def times(a, b):
        return [
            sum(x * b[k - i] for i, x in enumerate(a) if 0 <= k - i < len(b))
            for k in range(len(a) + len(b) - 1)
        ]

    return reduce(times, factors)


def with_root(rate):
    return [Fraction(1), -1 - Fraction(rate)]


def ends(function, *operands, **options):
    return [function(*operands, rounding=mode, **options) for mode in (ROUND_FLOOR, ROUND_CEILING)]


def test_npv_against_fractions():
    rng = seeded("npv")
    for _ in range(40):
        rate = rng.choice([0, Fraction(1, 4), 1, Fraction(rng.randrange(-900, 900), 1200), -3])
        flows = [
            Decimal(rng.randrange(-9999, 9999)).scaleb(-2)
            for _ in range(rng.choice([0, 1, 2, 5, 60]))
        ]
        check_in_every_mode(
            partial(finance.npv, rate, flows), Root(present_value(rate, flows)), 3, 25
        )


def test_xnpv_against_mpmath():
    rng = seeded("xnpv")
    for _ in range(30):
        days = [rng.randrange(rng.choice([5, 4000])) for _ in range(rng.randint(3, 30))]
        flows, rate = (
            [rng.randrange(-9999, 9999) for _ in days],
            Decimal(rng.randrange(-90, 300)) / 101,
        )
        with mpmath.workdps(90):
            true = Decimal(mpmath.nstr(dated_value(rate, days, flows), 80))
        for mode in RoundingMode:
            assert finance.xnpv(rate, dates_of(days), flows, scale=30, rounding=mode) == at_scale(
                true, 30, mode
            )


def test_exact_present_values():
    bond = [-100, *[5] * 9999, 105]
    assert ends(finance.npv, "0.05", bond, scale=2) == [0, 0]
    assert ends(finance.xnpv, "0.1", dates_of([730, 0, 365]), [121, 1, 11]) == [111, 111]
    assert ends(finance.xnpv, "1.48832", dates_of([0, 73]), [0, 12]) == [10, 10]
    assert ends(finance.xnpv, "0.1", dates_of([0, 9, 374]), [3, -100, 110]) == [3, 3]


@given(
    st.lists(st.integers(-(10**6), 10**6) | st.integers(-3, 3), min_size=2, max_size=14),
    st.sampled_from([0, 2, 12, 40]),
)
def test_the_present_value_changes_sign_between_floor_and_ceiling(flows, scale):
    # With opposite ends and no multiple root, some root changes the sign.
    flows = [-1000003, *flows, 999983]
    low, high = ends(finance.irr, flows, prec=scale + 30)
    assert present_value(low, flows) * present_value(high, flows) <= 0
    assert ends(finance.irr, flows, scale=scale) == [
        at_scale(low, scale, ROUND_FLOOR),
        at_scale(high, scale, ROUND_CEILING),
    ]


@pytest.mark.parametrize("seed", range(3))
def test_the_nearest_of_all_roots_against_mpmath(seed):
    rng, found = seeded("nearest", seed), 0
    for _ in range(35):
        least = rng.choice([-999, -300, -100])
        flows = [
            -rng.randrange(1, 4000),
            *(rng.randrange(least, 999) or 1 for _ in range(rng.randint(1, 13))),
        ]
        with mpmath.workdps(70):
            every = mpmath.polyroots(flows[::-1], maxsteps=400, extraprec=300, asc=True)
            roots = [
                Decimal(mpmath.nstr(g.real - 1, 60))
                for g in every
                if g.real > 0 and abs(g.imag) < 1e-50
            ]
        for guess in map(Decimal, ("0.1", "-0.93", "-0.41", "0.67", "7")):
            if not roots:
                with pytest.raises(ValueError, match="not zero at any rate"):
                    finance.irr(flows, guess)
                continue
            true, mode = (
                min(roots, key=lambda root: abs(root - guess)),
                rng.choice(list(RoundingMode)),
            )
            for scale in (9, 45):
                assert finance.irr(flows, guess, scale=scale, rounding=mode) == at_scale(
                    true, scale, mode
                ), flows
            found += len(roots) > 1
    assert found


RATES = ["-0.999999", "-0.5", "-0.01", "0", "0.1", "0.125", "0.1250001", "0.2", "3", "1000000"]


@pytest.mark.parametrize("seed", range(10))
def test_exact_and_multiple_roots_are_found_in_every_mode(seed):
    rng = seeded("constructed", seed)
    for _ in range(4):
        rates = [
            *map(Fraction, rng.sample(RATES, rng.randint(1, 4))),
            *[Fraction(1, 3)] * rng.randrange(2),
        ]
        factors = [with_root(rate) for rate in rates for _ in range(rng.choice([1, 1, 2, 3]))]
        rootless = [rng.randrange(1, 9) for _ in range(rng.randint(1, 6))]
        flows = (
            [0] * rng.randrange(3)
            + product(*factors, rootless, [1, -2, 2])
            + [0] * rng.randrange(3)
        )
        guess = rng.choice([*rates, Fraction(rng.randrange(-100, 200), 97)])
        true = min(rates, key=lambda rate: (abs(rate - guess), rate))
        check_in_every_mode(
            partial(finance.irr, flows, guess), Root(true), rng.choice([1, 2, 20]), 3
        )


@pytest.mark.parametrize("power", [1, 2, 5])
def test_irrational_multiple_roots(power):
    flows = product(*[[1, 0, -2]] * power, [3, 1])
    for mode in RoundingMode:
        assert finance.irr(flows, scale=50, rounding=mode) == EXACT.subtract(
            ds.sqrt(2, scale=50, rounding=mode), 1
        )


def test_roots_that_nearly_meet_or_nearly_exist():
    hair, tenth = Fraction(1, 10**120), Fraction(1, 10)
    flows = product(with_root(tenth), with_root(tenth + hair))
    assert ends(finance.irr, flows, 0, scale=1) == [Decimal("0.1")] * 2
    assert ends(finance.irr, flows, 1, scale=1) == [Decimal("0.1"), Decimal("0.2")]
    with pytest.raises(ValueError, match="not zero at any rate"):
        finance.irr([100, -220, 121 + hair])
    twenty = product(*(with_root(Fraction(k, 100)) for k in range(1, 21)))
    assert ends(finance.irr, twenty, "0.134") == [Decimal("0.13")] * 2


def test_of_two_roots_equally_near_the_lower_is_taken():
    flows = [-100, 230, -132]
    assert finance.irr(flows, "0.15") == Decimal("0.1")
    assert finance.irr(flows, "0.15" + "0" * 3000 + "1") == Decimal("0.2")
    assert finance.irr([10_000, -22_000, 12_098], scale=6) == Decimal("0.085858")


@pytest.mark.parametrize(
    ("flows", "low", "high"),
    [
        ([-1000, 600, 700, -1], "0.18834", "0.18835"),
        ([-1, "1e-40"], "-1", "-0.99999"),
        ([-1, "1e-999999"], "-1", "-0.99999"),
        ([-1, "1e40"], "9.9999e39", "1e40"),
        ([-1, "1e999999"], "9.9999e999998", "1e999999"),
        (["-1e-999999999", 0, "2e999999999"], "1.4142e999999999", "1.4143e999999999"),
        ([-100, 110, "1e-999999"], "0.1", "0.10001"),
        ([-1, 1, "1e-9999"], "9.9999e-10000", "1e-9999"),
        ([-100, 50, 50], "0", "0"),
        ([-1, 2, -1], "0", "0"),
        ([100, -90], "-0.1", "-0.1"),
    ],
)
def test_extreme_roots(flows, low, high):
    assert ends(finance.irr, flows, context=quiet(5)) == [Decimal(low), Decimal(high)]


def test_many_digits():
    assert str(finance.irr([-1000, 600, 700, -1], scale=18)) == "0.188345931602562530"
    assert finance.irr([-1, 0, 0, 2], scale=5000) == EXACT.subtract(ds.cbrt(2, scale=5000), 1)
    assert finance.irr([-100, 110], prec=decimal.MAX_PREC) == Decimal("0.1")
    with pytest.raises(ValueError, match="past the limit"):
        finance.irr([-3, 4], prec=decimal.MAX_PREC)


@pytest.mark.parametrize("least", [1, -2000, -9999])
def test_ten_thousand_flows(least):
    rng, start = seeded("long", least), time.process_time()
    flows = [-(10**6), *(rng.randrange(least, 9999) for _ in range(9998)), 5000]
    days = [0, *(rng.randrange(1, 11_000) for _ in range(9998)), 11_000]
    rates, dated = (
        ends(finance.irr, flows, scale=18),
        ends(finance.xirr, dates_of(days), flows, scale=18),
    )
    assert time.process_time() - start < 20
    with mpmath.workdps(60):
        for (low, high), times in [(rates, range(0, 365 * 10_000, 365)), (dated, days)]:
            assert high - low == Decimal("1e-18")
            assert dated_value(low, times, flows) * dated_value(high, times, flows) < 0


def test_a_double_root_of_ten_thousand_flows():
    rng = seeded("long double")
    flows = [rng.randrange(1, 9999) for _ in range(9998)]
    flows = np.convolve(flows, [10_000, -20_200, 10_201]).tolist()
    assert ends(finance.irr, flows) == [Decimal("0.01")] * 2


def test_multiple_roots_end_soon_either_way():
    start = time.process_time()
    assert finance.irr(product(*[[10, -11]] * 60)) == Decimal("0.1")
    flows = np.convolve(np.random.default_rng(1).integers(1, 9999, 40_000), [100, -220, 121])
    with pytest.raises(ds.Undecided, match="a root from a second one"):
        finance.irr(flows.tolist())
    assert time.process_time() - start < 20


def test_xirr_with_unsorted_and_repeated_dates():
    rng = seeded("xirr")
    for _ in range(25):
        days = [0, 3000, *(rng.randrange(1, 30) * 100 for _ in range(rng.randint(0, 12)))]
        flows = [-rng.randrange(1, 9000), 700, *(rng.randrange(-500, 999) for _ in days[2:])]
        pairs = rng.sample(list(zip(days, flows, strict=True)), len(days))
        days, flows = zip(*pairs, strict=True)
        low, high = ends(finance.xirr, dates_of(days), flows, prec=45)
        with mpmath.workdps(150):
            assert dated_value(low, days, flows) * dated_value(high, days, flows) < 0


def test_exact_and_double_roots_of_xirr():
    assert ends(finance.xirr, dates_of([0, 365]), [-100, 110]) == [Decimal("0.1")] * 2
    assert ends(finance.xirr, dates_of([0, 73]), [-10, 12]) == [Decimal("1.48832")] * 2
    assert ends(finance.xirr, dates_of([0, 365, 730]), [-100, 220, -121]) == [Decimal("0.1")] * 2
    assert (
        ends(finance.xirr, dates_of([0, 365, 9, 374]), [-100, 110, -10, 11]) == [Decimal("0.1")] * 2
    )


def test_kinds_of_dates_and_amounts():
    texts, flows = ["2020-01-01", "2021-06-30"], [-100, 110]
    days = list(map(date.fromisoformat, texts))
    kinds = [
        days,
        iter(texts),
        [f"{text}T10:00:00" for text in texts],
        [datetime(2020, 1, 1, 23), datetime(2021, 6, 30, 1)],
        np.array(texts, "datetime64[ns]"),
        pd.to_datetime(pd.Series(texts)),
        pa.array(days),
    ]
    assert {finance.xirr(each, flows, scale=6) for each in kinds} == {Decimal("0.065788")}
    for each in (tuple(flows), iter(flows), pa.array(flows), pd.Series(flows)):
        assert finance.irr(each) == Decimal("0.1")
    assert finance.npv("0.1", np.array([0, 1100]), input_scale=2) == 10
    assert repr(finance.irr([D18(-3, scale=2), 4], scale=6)) == "D18('0.333333', scale=6)"


@pytest.mark.parametrize("when", [0, 1])
@pytest.mark.parametrize("periods", [1, 2, 60, 2500, -7])
def test_rate_finds_the_exact_root(periods, when):
    for rate in map(Fraction, ("0.005", "0", "-0.25", "1/300")):
        growth = (1 + rate) ** periods
        annuity = (1 + rate * when) * (growth - 1) / rate if rate else periods
        end = -(1000 * growth - 30 * annuity)
        check_in_every_mode(
            partial(finance.rate, periods, -30, 1000, end, when, rate), Root(rate), 3, 1
        )


def test_rate_with_any_number_of_periods():
    assert ends(finance.rate, 10**9, -5, 100, -100) == [Decimal("0.05")] * 2
    assert ends(finance.rate, 10**6, -1, 10**6) == [0, 0]
    assert ends(finance.rate, "0.5", 0, -100, 110) == [Decimal("0.21")] * 2
    assert ends(finance.rate, 10**40, -5, 100, scale=2) == [Decimal("0.04"), Decimal("0.05")]
    for periods in ("360.5", Fraction(1000, 3), finance.nper("0.005", -1500, 200_000)):
        low, high = ends(finance.rate, periods, -1500, 200_000, scale=30)
        assert (
            finance.fv(low, periods, -1500, 200_000) > 0 > finance.fv(high, periods, -1500, 200_000)
        )


def test_double_roots_of_rate():
    assert ends(finance.rate, 2, 220, -100, -341) == [Decimal("0.1")] * 2
    # The value and its slope are both zero at a rate of 0.
    for n in (5, 10**6 + 1):
        assert ends(finance.rate, n, -2, n - 1, n + 1) == [0, 0]
    # Half a period: with s * s = 1 + rate, this is (s - 2)^2 / (s + 1).
    assert ends(finance.rate, "0.5", 9, 1, -5) == [3, 3]


def test_the_conventions_of_numpy_financial_and_pyxirr():
    flows, dates = [-1000, 300, -50, 420, 680], dates_of([40, 0, 40, 500, 900])
    assert float(finance.npv("0.07", flows)) == pytest.approx(npf.npv(0.07, flows))
    assert float(finance.irr(flows)) == pytest.approx(npf.irr(flows))
    # Of the roots -5% and 20%, numpy-financial takes the one nearest to 0.
    assert (finance.irr([100, -215, 114]), npf.irr([100, -215, 114])) == (
        Decimal("0.2"),
        pytest.approx(-0.05),
    )
    pyxirr = pytest.importorskip("pyxirr")
    assert float(finance.npv("0.07", flows)) == pytest.approx(pyxirr.npv(0.07, flows))
    assert float(finance.irr(flows)) == pytest.approx(pyxirr.irr(flows))
    assert float(finance.xnpv("0.07", dates, flows)) == pytest.approx(
        pyxirr.xnpv(0.07, dates, flows)
    )
    assert float(finance.xirr(dates, flows)) == pytest.approx(pyxirr.xirr(dates, flows))
    # pyxirr's search need not end at the root nearest to its guess.
    assert (finance.irr([-100, 230, -132]), pyxirr.irr([-100, 230, -132])) == (
        Decimal("0.1"),
        pytest.approx(0.2),
    )
    assert pyxirr.ipmt(0.1, 6, 5, 100) is None


@pytest.mark.parametrize(
    ("bad", "error", "message"),
    [
        (lambda: finance.irr([1, 2]), ValueError, "not zero at any rate"),
        (lambda: finance.irr([1, -1, 1]), ValueError, "not zero at any rate"),
        (lambda: finance.irr([0, -5, 0]), ValueError, "not zero at any rate"),
        (lambda: finance.irr([]), ValueError, "no flows but zeros"),
        (lambda: finance.irr([0, 0]), ValueError, "no flows but zeros"),
        (lambda: finance.irr([-1, None, 2]), ValueError, "row 1 is null"),
        (lambda: finance.irr([-1, 2.0]), TypeError, "float.*in row 1"),
        (lambda: finance.irr([-1, 2], guess=0.1), TypeError, "float"),
        (lambda: finance.irr([-1, 2], tol=1), TypeError, "no option 'tol'"),
        (lambda: finance.rate(10, 5, 100), ValueError, "not zero at any rate"),
        (lambda: finance.rate("10.5", 5, 100), ValueError, "not zero at any rate"),
        (lambda: finance.rate("1e999", -5, 100), ValueError, "nper may have"),
        (lambda: finance.rate(10, -5, 40, when=2), ValueError, "when must be"),
        (lambda: finance.npv(-1, [1, 1]), ZeroDivisionError, "npv"),
        (lambda: finance.xnpv(-1, [START], [1]), ValueError, "above -1"),
        (lambda: finance.xirr([START] * 2, [-1, 1]), ValueError, "no flows but zeros"),
        (lambda: finance.xirr([START], [-1, 1]), ValueError, "1 dates and 2 amounts"),
        (lambda: finance.xirr([START, "1/2/2020"], [-1, 2]), ValueError, "not a date.*row 1"),
        (lambda: finance.xirr([START, 43831], [-1, 2]), TypeError, "not int, in row 1"),
        (lambda: finance.xirr([START, pd.NaT], [-1, 2]), ValueError, "row 1 is null"),
        (lambda: ds.formula(lambda r: finance.npv(r, [1, 2])), TypeError, "not a step"),
    ],
)
def test_bad_input(bad, error, message):
    with pytest.raises(error, match=message):
        bad()
