"""The formulas of `finance`, against the equation in fractions and against numpy-financial."""

import pickle
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Context, Decimal
from fractions import Fraction
from functools import partial

import mpmath
import numpy as np
import numpy_financial as npf
import pyarrow as pa
import pytest
from hypothesis import given
from hypothesis import strategies as st

import decimal_strict as ds
from decimal_strict import D18, D38, RoundingMode, columns, finance
from money_support import at_scale, check_in_every_mode
from oracle.aggregates import Root
from support import seeded

WHEN = ["end", "begin"]


def schedule(rate, periods, payment, start, when):
    """The balance after the last period, and the interest that each payment covers."""
    balance, accrued, interests = start, 0, []
    for _ in range(periods):
        interests.append(-accrued if when else -balance * rate)
        accrued = (balance + payment * when) * rate
        balance += payment + accrued
    return balance, interests


def loans(seed, count=30):
    rng = seeded("loans", seed)
    for _ in range(count):
        rate = rng.choice([0, 1, -2, 2500, 10_000, rng.randrange(-500, 2000), rng.randrange(200)])
        amounts = [Fraction(rng.randrange(-(10**7), 10**7), rng.choice([1, 100])) for _ in "ab"]
        yield (
            Fraction(rate, rng.choice([10**4, 12 * 10**4])),
            rng.randint(1, 40),
            *amounts,
            rng.randrange(2),
        )


@pytest.mark.parametrize("name", ["fv", "pv", "pmt", "ipmt", "ppmt"])
def test_against_a_schedule_in_fractions(name):
    for rate, periods, payment, start, when in loans(name):
        end, interests = schedule(rate, periods, payment, start, when)
        per = seeded(start).choice([1, periods, (periods + 1) // 2])
        operands, true = {
            "fv": ((periods, payment, start), -end),
            "pv": ((periods, payment, -end), start),
            "pmt": ((periods, start, -end), payment),
            "ipmt": ((per, periods, start, -end), interests[per - 1]),
            "ppmt": ((per, periods, start, -end), payment - interests[per - 1]),
        }[name]
        function = partial(getattr(finance, name), rate, *operands, WHEN[when])
        check_in_every_mode(function, Root(Fraction(true)), 2, 30)


def test_nper_finds_whole_numbers_of_periods_in_every_mode():
    for rate, periods, payment, start, when in loans("nper"):
        end, _ = schedule(rate, periods, payment, start, when)
        for mode in RoundingMode:
            assert finance.nper(rate, payment, start, -end, when, rounding=mode) == periods


def test_periods_that_are_not_whole():
    with mpmath.workdps(60):
        growth, rate = mpmath.mpf("1.005") ** mpmath.mpf("12.5"), mpmath.mpf("0.005")
        payment, periods = -1000 * growth * rate / (growth - 1), mpmath.log(2, 1 + rate)
        expected = [Decimal(mpmath.nstr(x, 50)) for x in (payment, periods)]
    assert finance.pmt("0.005", "12.5", 1000) == +expected[0]
    assert finance.nper("0.005", -10, 1000) == +expected[1]
    assert str(finance.pmt("0.005", 360, 200000, scale=18)) == "-1199.101050305504789183"


@pytest.mark.filterwarnings("ignore::RuntimeWarning")
@pytest.mark.parametrize("when", ["end", "begin", 0, 1, "start", "e"])
@pytest.mark.parametrize(
    ("name", "operands"),
    [
        ("pv", "0.004 60 -150 2000"),
        ("fv", "0.004 60 -150 2000"),
        ("pmt", "0.004 60 9000 -500"),
        ("pmt", "0 60 9000 -500"),
        ("ipmt", "0.004 1 60 9000 -500"),
        ("ipmt", "0.004 17 60 9000 -500"),
        ("ppmt", "0.004 17 60 9000 -500"),
        ("nper", "0.004 -150 5000 -500"),
        ("rate", "60 -150 8000 -500"),
    ],
)
def test_the_conventions_of_numpy_financial_and_pyxirr(name, operands, when):
    ours = float(getattr(finance, name)(*operands.split(), when=when))
    floats = list(map(float, operands.split()))
    assert ours == pytest.approx(getattr(npf, name)(*floats, when=when), rel=1e-7)
    pyxirr = pytest.importorskip("pyxirr")
    is_due = when in ("begin", 1, "start")
    assert ours == pytest.approx(getattr(pyxirr, name)(*floats, pmt_at_beginning=is_due), rel=1e-7)


def test_the_documented_differences_from_numpy_financial():
    assert finance.nper(0, -10, 100) == 10
    assert npf.nper(0, -10, 100) == -10
    assert npf.ipmt(0.1, 6, 5, 100) == pytest.approx(0, abs=1e-9)
    with pytest.raises(ValueError, match="per must be from 1 to nper"):
        finance.ipmt("0.1", 6, 5, 100)


def test_as_column_functions():
    rates, periods = ["0.0050", "0.0000", "-0.0100", None], [360, 12, 7, 1]
    rate_column = pa.array([rate and Decimal(rate) for rate in rates])
    for function, more in [(finance.pmt, []), (finance.fv, []), (finance.ipmt, [1])]:
        for when in ("begin", ["end", "begin", 1, 0], pa.array([1, 0, 1, 1])):
            options = {"scale": 2, "rounding": ROUND_FLOOR}
            got = columns.apply(
                function, rate_column, *more, pa.array(periods), 2000, when=when, **options
            )
            whens = (
                [when] * 4
                if isinstance(when, str)
                else [getattr(w, "as_py", lambda w=w: w)() for w in when]
            )
            assert got.to_pylist() == [
                rate and function(rate, *more, n, 2000, when=w, **options)
                for rate, n, w in zip(rates, periods, whens, strict=True)
            ]
    with pytest.raises(ValueError, match=r"when must be 0 .* in row 1"):
        columns.apply(finance.pmt, 0, 1, 1, when=pa.array([1, 2]), scale=2)


def test_as_steps_of_a_formula():
    def yearly(rate, amount):
        return 12 * finance.pmt(rate / 12, 36, amount, when="begin")

    true = (
        12
        * -Fraction(9000)
        * Fraction(1, 240)
        / (1 - Fraction(241, 240) ** -36)
        / Fraction(241, 240)
    )
    for formula in (ds.formula(yearly), ds.formula("12 * pmt(r / 12, 36, p, when=1)")):
        check_in_every_mode(partial(formula, "0.05", 9000), Root(true), 2, 40)
        assert pickle.loads(pickle.dumps(formula))("0.05", 9000) == formula("0.05", 9000)
    cash = ds.formula("round_to(x * 1.1, 0.05, ROUND_CEILING)")
    assert cash("1.01", scale=2) == Decimal("1.15")
    assert ds.formula(finance.pmt).parameters == ("rate", "nper", "pv", "fv", "when")
    with pytest.raises(ValueError, match="per must be from 1 to nper"):
        ds.formula("ipmt(0.1, k, 5, 100)")(0)


def test_options_and_types_are_those_of_formulas():
    assert (
        repr(finance.pmt(D38("0.005", scale=3), 360, 200000, scale=2)) == "D38('-1199.10', scale=2)"
    )
    assert ds.evaluate(finance.fv, "0.1", 1, -10, 0, "begin") == (11, 0)
    assert ds.evaluate(finance.pv, "0.1", 1, -10, when="end", scale=1) == (Decimal("9.1"), 1)
    assert pickle.loads(pickle.dumps(finance.pmt)) is finance.pmt


@pytest.mark.parametrize(
    ("bad", "error", "message"),
    [
        (lambda: finance.pmt("0.1", 5, 100, when="middle"), ValueError, "when must be"),
        (lambda: finance.pmt(0, 5, 100, when=2), ValueError, "when must be"),
        (lambda: finance.pmt("0.1", 0, 100), ValueError, "nper must not be 0"),
        (lambda: finance.pmt(0.1, 5, 100), TypeError, "float"),
        (lambda: finance.nper("0.1", -1, 100), ValueError, "no number of these payments"),
        (lambda: finance.nper("0.1", -10, 100), ValueError, "no number of these payments"),
        (lambda: finance.nper(0, 0, 100), ValueError, "no number of these payments"),
        (lambda: finance.round_to(1, 0), ValueError, "increment must be above 0"),
        (lambda: finance.round_to(1, "-0.05"), ValueError, "increment must be above 0"),
        (lambda: finance.round_to(1, 1, "nearest"), ValueError, "rounding must be"),
        (lambda: finance.allocate("1.005", [1], 2), ValueError, "more places than the scale"),
        (lambda: finance.allocate(Fraction(1, 3), [1], 2), ValueError, "more places"),
        (lambda: finance.allocate(1, [1, -1]), ValueError, "row 1 is negative"),
        (lambda: finance.allocate(1, [0, 0]), ValueError, "above 0"),
        (lambda: finance.allocate(1, []), ValueError, "above 0"),
        (lambda: finance.allocate(1, [1, None]), ValueError, "row 1 is null"),
        (lambda: finance.allocate(1, {"a": 1}), TypeError, "not dict"),
        (lambda: finance.allocate(1, [1, "1e-99999999"]), ValueError, "further apart"),
    ],
)
def test_bad_input(bad, error, message):
    with pytest.raises(error, match=message):
        bad()


class Francs(D18, scale=2, rounding=ROUND_CEILING):
    pass


@pytest.mark.parametrize("mode", RoundingMode)
def test_round_to(mode):
    values = [Decimal(n).scaleb(-3) for n in range(-300, 300, 5)]
    for increment in map(Decimal, ("0.05", "0.25", "0.03")):
        counts = [Root(Fraction(x) / Fraction(increment)).stand_in(1) for x in values]
        expected = [at_scale(count, 0, mode) * increment + 0 for count in counts]
        results = [finance.round_to(x, increment, mode) for x in values]
        assert results == expected
        assert {x.as_tuple().exponent for x in results} == {-2}
        column = columns.apply(
            finance.round_to, pa.array(values), increment, scale=2, rounding=mode
        )
        assert column.to_pylist() == expected
        step = ds.formula(lambda x, step: finance.round_to(x, step, rounding=mode))
        assert [step(x, increment) for x in values] == expected


def test_round_to_never_rounds_the_multiple_again():
    assert finance.round_to(1, 5, context=Context(rounding=ROUND_CEILING)) == 5
    assert finance.round_to(10**40 + 3, 5) == 10**40 + 5
    assert str(finance.round_to("12345", "1e2")) == "12300"
    assert repr(finance.round_to(D18("1.3", scale=1), "0.25")) == "D18('1.25', scale=2)"
    assert finance.round_to(Francs("1.01"), "0.05") == Francs("1.05")
    assert type(finance.round_to(Francs("1.01"), "0.05", ROUND_HALF_UP)) is Francs
    assert finance.round_to("0.7", Fraction(1, 3), scale=3) == Decimal("0.667")


WEIGHTS = st.lists(
    st.one_of(st.integers(0, 5), st.fractions(0, 10**6, max_denominator=1000)), min_size=1
).filter(any)


@given(st.integers(-(10**30), 10**30) | st.integers(-20, 20), WEIGHTS, st.integers(-2, 4))
def test_shares_add_up_and_go_by_largest_remainder(units, weights, scale):
    amount, unit = Decimal(f"{units}e{-scale}"), Fraction(10) ** -scale
    shares = finance.allocate(amount, weights, scale)
    assert sum(map(Fraction, shares)) == units * unit
    assert {share.as_tuple().exponent for share in shares} == {-scale}
    exact = [abs(units) * Fraction(weight) / sum(weights) for weight in weights]
    excess = [abs(Fraction(share)) / unit - each for share, each in zip(shares, exact, strict=True)]
    assert all(abs(each) < 1 for each in excess)
    by_remainder = sorted(range(len(exact)), key=lambda i: (-(exact[i] % 1), i))
    raised = [excess[i] > 0 for i in by_remainder]
    assert raised == sorted(raised, reverse=True)
    assert finance.allocate(amount.copy_negate(), weights, scale) == [
        x.copy_negate() for x in shares
    ]


def test_the_scale_and_type_of_shares():
    assert list(map(str, finance.allocate("100.00", [1, 1, 1]))) == ["33.34", "33.33", "33.33"]
    assert list(map(str, finance.allocate("-0.01", iter([0, 1, 1])))) == ["0.00", "-0.01", "0.00"]
    assert finance.allocate(Decimal("1e1"), np.array([1, 2])) == [3, 7]
    assert finance.allocate(1, pa.array([1, 2]), scale=1) == [Decimal("0.3"), Decimal("0.7")]
    assert list(map(repr, finance.allocate(Francs(1), [1, 2]))) == [
        repr(Francs(x)) for x in ("0.33", "0.67")
    ]
