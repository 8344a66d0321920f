"""Results on a rounding boundary, divisors that are zero, and comparisons of equals."""

import decimal
import itertools
import re
import time
from decimal import Decimal
from fractions import Fraction

import pytest
from mpmath import mp

import decimal_strict as ds
import oracle
from decimal_strict import D38, RoundingMode
from decimal_strict._native import probe_formula_stage
from support import ARITY, exact, seeded
from trees import decimal_of

# With x = 1.7.
EXACT = """
1/3 * 1.5 = 0.5
sind(30) * 3 = 1.5
0.25^1.5 = 0.125
sin(pi) = 0
cos(pi/3) = 0.5
tan(pi/4) / 4 = 0.25
gamma(5) / 16 = 1.5
cot(radians(90)) + 0.5 = 0.5
exp(lgamma(5)) / 16 = 1.5
4 * atan(1) / pi = 1
atan2(0, -x) / pi = 1
sqrt(2)^2 = 2
sqrt(8) - 2*sqrt(2) = 0
(1.05^(1/12))^12 = 1.05
(1.05^(1/365))^365 = 1.05
sqrt(1009^2 * 2) / sqrt(2) = 1009
sqrt(3 + 2*sqrt(2)) - sqrt(2) = 1
cbrt(7 + 5*sqrt(2)) + cbrt(7 - 5*sqrt(2)) = 2
1 / (sqrt(2) - 1) - sqrt(2) = 1
sqrt(5 + 2*sqrt(6)) - sqrt(2) - sqrt(3) = 0
sqrt((1 - ln(3))^2) - ln(3) = -1
((1 + pi)^12)^(1/12) - pi = 1
sqrt(((x + pi) / (1 + e))^2) * (1 + e) - pi = 1.7
hypot(sqrt(2), sqrt(4.25)) = 2.5
sind(20)^2 + cosd(20)^2 = 1
ln(8)/ln(2) = 3
log(8, sqrt(2)) / 4 = 1.5
exp(2*ln(1.5)) = 2.25
exp(ln(1.1) + ln(1.15)) = 1.265
ln(exp(x)) = 1.7
ln(1009 * 1013) - ln(1009) - ln(1013) = 0
10^log10(7) / 2 = 3.5
log(((1 + sqrt(5))/2)^10, (1 + sqrt(5))/2) = 10
ln((1 + pi) * (2 + pi)) - ln(1 + pi) - ln(2 + pi) = 0
ln((1 + sqrt(2))^2) - ln(3 + 2*sqrt(2)) = 0
ln(3 + 2*sqrt(2)) - ln((1 + sqrt(2))^2) = 0
log10(2) + log10(5) = 1
log1p(expm1(x / 2)) = 0.85
atanh(tanh(0.5)) = 0.5
exp(x + 1) / exp(x) / e = 1
sin(x) - sin(x) = 0
exp(x)/exp(x) = 1
erf(x) - erf(2*x / 2) = 0
erf(-x) + erf(x) = 0
erf(x) + erfc(x) = 1
erfc(5 * x) + erfc(-5 * x) = 2
normcdf(x) + normcdf(-x) = 1
2 * normcdf(x * sqrt(2)) - erf(x) = 1
12 * zeta(-1) = -1
zeta(-11) * 32760 = 691
beta(2, 3) * 6 = 0.5
beta(x, 1) * x = 1
beta(x / 3, -x / 3) = 0
lambertw(-1 / e) = -1
agm(sqrt(x), sqrt(x))^2 = 1.7
asind(sqrt(3) / 2) = 60
normpdf(0)^2 * tau = 1
jn(x, 1 + sqrt(2)^2) - jn(x, 3) = 0
euler - euler + catalan / catalan = 1
0 * ln(x) = 0
0 * lgamma(x) + 0.5 = 0.5
1e999999 - (1 + 1.0000e999999) = -1
9^9^9 / 9^9^9 = 1
9^9^9 / 9^(9^9 - 1) / 2 = 4.5
1e1000000 + 1 - 1e1000000 = 1
rescale(sqrt(2)^2 / 8, 1) * 3 = 0.6
max(sqrt(2)^2, 2) / 4 = 0.5
"""
CASES = [line.split(" = ") for line in EXACT.strip().splitlines()]
every_case = pytest.mark.parametrize(("text", "value"), CASES)


def check_exact(formula, operands, value, scales):
    for scale in scales:
        unit = Fraction(10) ** -scale
        for mode in RoundingMode:
            right = oracle.split_rational(value / unit).rounded(mode) * unit
            result, ternary = ds.evaluate(formula, *operands, scale=scale, rounding=mode)
            assert (exact(result), ternary) == (right, (right > value) - (right < value)), mode
            assert formula(*operands, scale=scale, rounding=mode) == result


@every_case
@pytest.mark.parametrize("x", ["1.7", D38("1.7")], ids=["Decimal", "Fixed"])
def test_an_exact_result_in_every_mode(text, value, x):
    check_exact(ds.formula(text, ["x"]), [x], Fraction(value), (0, 1, 2, 18))
    check_exact(ds.formula(f"-({text})", ["x"]), [x], -Fraction(value), (0, 2))


@every_case
def test_an_exact_result_raises_no_flag_and_a_zero_is_positive(text, value):
    for mode in RoundingMode:
        context = decimal.Context(40, mode)
        result = ds.formula(text, ["x"])("1.7", context=context)
        assert (result, result.is_signed()) == (Decimal(value), value.startswith("-"))
        assert not context.flags[decimal.Inexact]


@every_case
def test_a_divisor_that_is_exactly_zero(text, value):
    with pytest.raises(ZeroDivisionError, match="in the step"):
        ds.formula(f"1 + 1 / ({text} - {value})", ["x"])("1.7")


@every_case
def test_equal_comparands(text, value):
    for symbol in ("<", "<=", "==", "!=", ">=", ">"):
        formula = ds.formula(f"where({text} {symbol} {value}, 1, 2) / 3", ["x"])
        holds = symbol in ("<=", "==", ">=")
        assert str(formula("1.7", scale=2)) == ("0.33" if holds else "0.67")


@every_case
@pytest.mark.parametrize("depth", [30, 400, 1900])
def test_a_value_a_hair_from_an_exact_one(text, value, depth):
    for sign in (1, -1):
        formula = ds.formula(f"{text} + {sign} * sin(1e-{depth})", ["x"])
        # No boundary lies between the sine and its angle.
        check_exact(formula, ["1.7"], Fraction(value) + Fraction(sign, 10**depth), (1,))


# Each equals t, for positive a, b and t.
IDENTITIES = [
    "t / a * a",
    "(t + a) / b * b - a",
    "sqrt(t)^2",
    "sqrt(t * a) * sqrt(t / a)",
    "(sqrt(a + t) - sqrt(a)) * (sqrt(a + t) + sqrt(a))",
    "(t^(1/n))^n",
    "rootn(t^n, n)",
    "cbrt(t * t) * cbrt(t)",
    "sqrt(a + t*t + 2*t*sqrt(a)) - sqrt(a)",
    "exp(ln(t))",
    "ln(exp(t))",
    "exp(ln(t * a) - ln(a))",
    "exp(ln(t) / n)^n",
    "ln((a + 1)^t) / ln(a + 1)",
    "log((a + 1)^n, a + 1) * t / n",
    "2^log2(t)",
    "t * exp(a) / exp(a)",
    "t + sin(a * b) - sin(b * a)",
    "t + 0 * atan(a)",
    "t * 2 * sind(30 + 360 * n)",
    "t + sin(n * pi)",
]


@pytest.mark.parametrize("seed", range(4))
def test_constructed_ties(seed):
    """Up to two identities, one inside the other, whose value ends in a 5 just past the scale."""
    rng = seeded("ties", seed)
    for _ in range(150):
        scale = rng.choice([0, 2, 9, 18, 45])
        tie = Fraction(2 * rng.randrange(1, 9 * 10**scale) + 1, 2 * 10**scale)
        text = re.sub(r"\bt\b", f"({rng.choice(['t', *IDENTITIES])})", rng.choice(IDENTITIES))
        a, b = (Decimal(rng.randrange(1, 10**6)).scaleb(-rng.randint(4, 6)) for _ in range(2))
        operands = [decimal_of(tie), a, b, rng.randint(2, 12)]
        try:
            check_exact(ds.formula(text, list("tabn")), operands, tie, (scale, scale + 1))
        except BaseException as error:
            error.add_note(f"{text} at {operands}")
            raise


@pytest.mark.parametrize("order", [2, 3, 5])
def test_the_separation_bound_calls_no_near_miss_zero(order):
    """No fractions come closer to a root than its convergents, and for order 2 they meet the bound.

    Rounding -|difference| down gives 0 only if the difference is taken for zero.
    """
    formula = ds.formula(f"-abs(rootn(a + sqrt(b), {order}) * q - p)", list("abpq"))
    for a, b in [(2, 0), (7, 0), (1, 2), (3, 5)]:
        with mp.workdps(2000):
            rest, (p, q), before = mp.root(a + mp.sqrt(b), order), (1, 0), (0, 1)
            for index in range(700):
                whole = int(rest)
                (p, q), before = (whole * p + before[0], whole * q + before[1]), (p, q)
                rest = 1 / (rest - whole)
                if index % 20 == 19:
                    tie = ds.formula(lambda *x: formula(*x) + 1, list("abpq"))
                    assert tie(a, b, p, q, scale=0, rounding="ROUND_FLOOR") == 0


@pytest.mark.parametrize("name", [name for name in ARITY if ARITY[name]])
def test_a_function_at_its_special_points_in_disguise(name):
    """Neither a pole of its rewriting nor a zero that only the separation bound finds may show."""

    def outcome(formula, operands):
        try:
            return ds.evaluate(formula, *operands, scale=3, rounding="ROUND_FLOOR")
        except (ValueError, ZeroDivisionError) as error:
            return type(error) is ds.Undecided

    zero, names = "(sqrt(3 + 2*sqrt(2)) - 1 - sqrt(2))", "xyz"[: ARITY[name]]
    plain = ds.formula(f"{name}({', '.join(names)})")
    texts = [
        f"{name}({', '.join([f'x + {factor} * {zero}', *names[1:]])})" for factor in ("1", "pi")
    ]
    for operands in itertools.product([0, 1, -1, 3], repeat=len(names)):
        right = outcome(plain, operands)
        nested, mixed = (outcome(ds.formula(text), operands) for text in texts)
        assert nested == right, operands
        assert mixed in (right, True), operands


@pytest.mark.parametrize(("rate", "months"), [("0.053712345678912347", 360), ("0.0537", 1000)])
def test_a_loan_that_ends_at_exactly_zero(rate, months):
    @ds.formula
    def balance(rate):
        left, monthly = 1000, rate / 12
        payment = left * monthly / (1 - (1 + monthly) ** -months)
        for _ in range(months):
            left = left * (1 + monthly) - payment
        return left

    assert ds.evaluate(balance, rate, scale=2, rounding="ROUND_UP") == (0, 0)


def test_the_tails_of_the_normal_distribution():
    normal = ds.formula("(1 + erf(x / sqrt(2))) / 2")
    assert normal(300, scale=2, rounding="ROUND_FLOOR") == Decimal("0.99")
    with mp.workdps(30):
        assert normal(-300, prec=12) == Decimal(mp.nstr(mp.ncdf(-300), 12))


def test_a_rational_tie_needs_no_long_enclosure():
    formula = ds.formula("amount * rate / 12 + fee")
    start = time.process_time()
    for cents in range(1, 20_000, 2):
        assert formula(D38(cents), "0.06", 1, scale=2, rounding="ROUND_HALF_UP").raw == (
            100 + (cents + 1) // 2
        )
    assert time.process_time() - start < 1


@pytest.mark.parametrize(
    ("scale", "stage"),
    [(2, "limbs1"), (18, "limbs2"), (100, "limbs8"), (400, "wide22"), (3000, "balls")],
)
def test_each_stage_serves_its_precision(scale, stage):
    assert probe_formula_stage(ds.formula("p * exp(r * t)"), ["1.3", "0.07", "2.5"], scale) == stage


ONE = "(sin(x)^2 + cos(x)^2)"


def test_an_undecidable_value_is_returned_where_both_sides_agree():
    context = decimal.Context()
    assert ds.formula(ONE)("1.7", context=context) == 1
    assert context.flags[decimal.Inexact]
    assert ds.formula(f"where({ONE} == 1, 0.331, 1/3)")("1.7", scale=2) == Decimal("0.33")
    assert ds.formula(f"max({ONE}, 2)")("1.7", scale=2, rounding="ROUND_FLOOR") == 2


@pytest.mark.parametrize(
    ("text", "mode", "boundary"),
    [
        (ONE, "ROUND_FLOOR", "1"),
        (f"{ONE} / 8", "ROUND_HALF_EVEN", "0.125"),
        (f"1 / ({ONE} - 1)", "ROUND_HALF_EVEN", "0"),
        (f"sqrt({ONE} - 1)", "ROUND_HALF_EVEN", "0"),
        (f"where({ONE} < 1, 1, 2)", "ROUND_HALF_EVEN", "0"),
        (f"rescale({ONE}, 0, ROUND_FLOOR) + 0.1", "ROUND_HALF_EVEN", "1"),
        ("gamma(x + 1) / gamma(x) / x", "ROUND_CEILING", "1"),
    ],
)
def test_undecided_names_the_boundary_and_the_digits_within_a_second(text, mode, boundary):
    formula, start = ds.formula(text), time.process_time()
    with pytest.raises(ds.Undecided, match=rf"boundary {boundary} with [\d,]+ digits") as caught:
        formula("1.7", scale=2, rounding=mode)
    assert time.process_time() - start < 1
    assert int(re.findall(r"with ([\d,]+)", str(caught.value))[0].replace(",", "")) >= 2002
    assert isinstance(caught.value, ValueError)


def test_evaluate_is_undecided_where_only_the_ternary_is():
    with pytest.raises(ds.Undecided):
        ds.evaluate(ds.formula(ONE), "1.7")


def test_max_digits_raises_the_effort():
    text, options = f"{ONE} - exp(-12000)", {"scale": 2, "rounding": "ROUND_FLOOR"}
    with pytest.raises(ds.Undecided, match="max_digits"):
        ds.formula(text)("1.7", **options)
    assert ds.formula(text, max_digits=6000)("1.7", **options) == Decimal("0.99")
