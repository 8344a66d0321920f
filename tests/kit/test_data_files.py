"""Description and data files, and the checks that run on them."""

import cmath
import decimal
import operator
import pickle
import re
from decimal import Decimal
from fractions import Fraction
from functools import partial

import gmpy2
import mpmath
import pytest

import decimal_strict as ds
from decimal_strict import RoundingMode
from decimal_strict.testing import CheckError, check_data, check_generic, read_data
from kit_support import CONFORMANCE, RANGE, through_gmpy2, to_gmpy2
from support import seeded

UNARY, BINARY = CONFORMANCE / "unary.dsc", CONFORMANCE / "binary.dsc"
REAL = "NAME: f\nRETURN: mpfr_inex\nOUTPUT: mpfr_ptr\nINPUT:\n mpfr_srcptr\n mpfr_rnd_t\n"
PRODUCT = CONFORMANCE / "mpc_mul.dsc", CONFORMANCE / "mpc_mul.dat"


@pytest.fixture
def files(tmp_path):
    def write(data, description=REAL):
        (tmp_path / "f.dat").write_bytes(data if isinstance(data, bytes) else data.encode())
        if isinstance(description, str):
            (tmp_path / "f.dsc").write_text(description)
            description = tmp_path / "f.dsc"
        return description, tmp_path / "f.dat"

    return write


SPELLINGS = """1 -1.5 .25 3. 1e3 1E-3 12.5@2 0.1 1e400 -7e-400 0x1p-1074 0X.8P+1 -0xA.bcp3 0xfe
0x1e2 1e100000000 -7.77e-99999999 3e2000
0x3@-2 0x1.8@3 0b101 -0B1.1p-2 0b1.1e3 0b11@-4 0x1p1073741819 nan -NaN @NaN@ nan(1a) inf -Infinity
+@Inf@ 0 -0 +0.0e7 -0x0p9 0.99999999999999999999"""


@pytest.mark.parametrize("prec", [2, 5, 53, 200])
def test_a_value_is_what_mpfr_reads(files, prec):
    rng = seeded("spellings")
    texts = SPELLINGS.split() + [f"{rng.getrandbits(40)}e{rng.randint(-40, 9)}" for _ in range(300)]
    cases = read_data(*files("".join(f"0 2 0 {prec} {text} N\n" for text in texts)))
    for text, case in zip(texts, cases, strict=True):
        with gmpy2.context(**RANGE):
            expected = gmpy2.mpfr(text, prec, 0)
        assert to_gmpy2(case.operands[0]).digits(16) == expected.digits(16), text


@pytest.mark.parametrize(
    ("field", "expected"),
    [("3 2.345", "2.34"), ("3 9.995", "10"), ("9 0x1p-4", "0.0625"), ("2 -0b0.001", "-0.12")],
)
def test_a_decimal_precision_counts_digits(files, field, expected):
    (case,) = read_data(*files(f"0 1 0 {field} N", UNARY))
    assert Fraction(*case.operands[0].as_integer_ratio()) == Fraction(expected)
    assert float(case.operands[0]) == float(expected)


def test_a_binary_exponent_is_never_written_out_for_a_decimal(files):
    (case,) = read_data(*files("0 1 0 20 -0x3p-99999999999 N", UNARY))
    with mpmath.workdps(60):
        expected = mpmath.nstr(mpmath.ldexp(-3, -99999999999), 20)
    assert Decimal(str(case.operands[0])) == Decimal(expected)


def test_every_kind_of_field(files):
    description = """# A comment
NAME:\n f\nRETURN:\n mpc_inex\nOUTPUT:\n mpc_ptr
INPUT:\n\tlong   int # signed\n mpc_srcptr\n mpz_srcptr\n mpc_rnd_t\n"""
    data = "# rows\r\n\r\n+ ?  5 1 7 -2  # one row\r\n  -3  2 1 2 nan  0xff  A Z\r\n"
    (case,) = read_data(*files(data.encode("utf-16"), description))
    assert (case.line, case.prec, case.ternary) == (3, (5, 7), (1, None))
    assert case.rounding == (RoundingMode.AWAY_FROM_ZERO, RoundingMode.TRUNC)
    assert complex(case.expected) == 1 - 2j
    assert list(map(str, case.operands)) == ["-3", "(0x1p0 nan)", "255"]


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("0 53 1 53 1", "has 6 fields, and this line has 5"),
        ("0 53 1 53 1 N N", "this line has 7"),
        ("1 53 1 53 1 N", "a ternary value is one of"),
        ("0 53 1 53 1 X", "a rounding mode is one of N Z U D A"),
        ("0 0 1 53 1 N", "a precision is from 1"),
        ("0 53 0x 53 1 N", "'0x' is not a number"),
        ("0 53 1p3 53 1 N", "'1p3' is not a number"),
        ("0 53 0b12 53 1 N", "not a number"),
        ("0 53 1,5 53 1 N", "not a number"),
        ("0 53 1e999999999999999999 53 1 N", "too large for a change of base"),
    ],
)
def test_a_malformed_row_is_named(files, row, cause):
    description, data = files(f"0 53 1 53 1 N\n{row}\n0 53 1 53 1 N\n")
    with pytest.raises(ValueError, match=f"^{re.escape(str(data))}:2: .*{cause}"):
        read_data(description, data)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("NAME: f\n", "", "no section NAME"),
        ("NAME: f", "f", ":1: 'f' comes before"),
        ("OUTPUT", "OUT", ":3: the section 'OUT' is not"),
        ("OUTPUT", "RETURN", "comes twice"),
        ("mpfr_srcptr", "char *", r":5: the type 'char \*' is not one of"),
        ("mpfr_ptr", "mpfr_ptr\nmpfr_ptr\nmpfr_ptr", "take one number"),
        ("mpfr_srcptr", "mpfr_rnd_t", "at most one rounding mode"),
        ("mpfr_inex", "mpc_inex", "all real or all complex"),
    ],
)
def test_a_malformed_description_is_named(files, old, new, cause):
    with pytest.raises(ValueError, match=rf"f\.dsc.*{cause}"):
        read_data(*files("", REAL.replace(old, new)))


def test_unsigned_and_integer_results(files):
    description = "NAME: f\nRETURN: int\nOUTPUT:\nINPUT: unsigned long int"
    assert check_data(operator.neg, *files("-3 3\n0 +0", description)) == 2
    with pytest.raises(ValueError, match="negative, and its type is unsigned"):
        read_data(*files("3 -3", description))


def test_no_rows_is_no_pass(files):
    with pytest.raises(ValueError, match="no rows"):
        check_data(abs, *files("# nothing"))


def passes(files, row, result, description=REAL, **options):
    try:
        return check_data(lambda *_, **__: result, *files(row, description), **options) == 1
    except CheckError:
        return False


@pytest.mark.parametrize(
    ("expected", "right", "wrong"),
    [
        ("0", [0.0, -0.0, 0], [1e-300, "nan"]),
        ("+0", [0.0, Decimal("0e5")], [-0.0, gmpy2.mpfr("-0")]),
        ("-0", [-0.0, Decimal("-0"), "-0"], [0.0, 0]),
        ("inf", ["inf", "-inf", mpmath.inf], ["nan", 0.0, 1e308]),
        ("-inf", [Decimal("-inf"), gmpy2.inf(-1)], ["inf"]),
        ("nan", [Decimal("-NaN7"), gmpy2.nan(), mpmath.nan], [0.0, "inf"]),
        (
            "0.75",
            [0.75, Fraction(3, 4), Decimal("0.750"), ds.D9("0.75"), mpmath.mpf(0.75)],
            [-0.75],
        ),
        ("0.1", [0.1, gmpy2.mpfr(0.1)], [Decimal("0.1"), Fraction(1, 10), Fraction(1, 11)]),
    ],
)
def test_values_and_signs_are_compared_exactly(files, expected, right, wrong):
    for value in right + wrong:
        is_right = any(value is each for each in right)
        assert passes(files, f"0 53 {expected} 2 1 N", (value, 0)) == is_right, value


def test_only_the_sign_of_a_ternary_counts_and_only_where_it_is_written(files):
    for written, right in {"+": [1, 2], "-": [-7], "0": [0], "?": [-7, 0, 1, 2]}.items():
        assert [t for t in (-7, 0, 1, 2) if passes(files, f"{written} 2 1 2 1 N", (1, t))] == right
    assert passes(files, "+ 2 1 2 1 N", 1, ternary=False)
    with pytest.raises(TypeError, match="pass ternary=False"):
        passes(files, "+ 2 1 2 1 N", 1)


def test_a_failure_gives_the_file_the_line_the_operands_and_both_results(files):
    description, data = files("\n- 4 1.414 1 2 N\n+ 4 1.415 1 2 U\n0 4 nan 1 -1 N", UNARY)

    def root(x, prec, rounding):
        return x.sqrt(decimal.Context(prec, rounding)), -1

    with pytest.raises(CheckError) as caught:
        check_data(root, description, data)
    first, second, third = str(pickle.loads(pickle.dumps(caught.value))).split("\n")
    assert first == "dec_unary fails 2 of 3 cases"
    assert second == (
        f"{data}:3: wrong result for operands 2; precision 4; mode U: "
        "expected 1.415 (ternary +), got 1.414 (ternary -)"
    )
    assert third.startswith(f"{data}:4: ")
    assert "got InvalidOperation" in third


def test_complex_results(files):
    assert check_data(through_gmpy2(operator.mul), *PRODUCT, convert=to_gmpy2, symmetric=True) == 5
    with pytest.raises(CheckError, match="fails 3 of 5"):
        check_data(lambda x, y, **_: x * y, *PRODUCT, convert=complex, ternary=False)
    with pytest.raises(CheckError, match="fails 5 of 5"):
        check_data(lambda x, y, **_: cmath.nan, *PRODUCT, ternary=False)


def failed_checks(function, files, **options):
    with pytest.raises(CheckError) as caught:
        check_data(function, *files("0 5 5  1 2  1 3 N", BINARY), ternary=False, **options)
    return [failure.check for failure in caught.value.failures]


def test_the_check_of_symmetry(files):
    assert failed_checks(lambda x, y, **_: x * x + 1, files, symmetric=True) == ["symmetry"]
    with pytest.raises(ValueError, match="two first operands of one type"):
        check_data(abs, *files("0 2 1 2 1 N"), symmetric=True)


def test_the_checks_of_reuse(files):
    def in_place(x, y, **_):
        x[0] += y[0]
        return x[0]

    def borrows_an_operand(x, y, **_):
        held, x[0] = x[0], 0
        total, x[0] = held + y[0], held
        return total

    for function in (in_place, borrows_an_operand):
        assert failed_checks(function, files, convert=lambda x: [x], reuse=True) == ["reuse"]


def rounded_twice(x, prec, rounding):
    return ds.evaluate("add", ds.cbrt(x, prec=prec + 1), 0, prec=prec, rounding=rounding)


def wrong_ternary(x, **options):
    return ds.cbrt(x, **options), 1


def ignores_the_mode(x, prec, rounding):
    return ds.evaluate("cbrt", x, prec=prec)


@pytest.mark.parametrize("ternary", [True, False])
def test_the_generic_test_sees_what_is_wrong(ternary):
    def check(function):
        alone = function if ternary else lambda x, **options: function(x, **options)[0]
        return check_generic(alone, UNARY, ternary=ternary)

    assert check(partial(ds.evaluate, "cbrt")) > 300
    for function in [
        rounded_twice,
        ignores_the_mode,
        lambda x, **_: 1 / 0,
        *[wrong_ternary] * ternary,
    ]:
        with pytest.raises(CheckError, match=r"unary\.dsc: wrong result for operands"):
            check(function)


def test_the_generic_test_in_binary(files):
    for operation, description in ((gmpy2.exp, files("")[0]), (operator.mul, PRODUCT[0])):
        assert (
            check_generic(through_gmpy2(operation), description, convert=to_gmpy2, reuse=True) > 300
        )
    with pytest.raises(CheckError):
        check_generic(through_gmpy2(lambda x: gmpy2.exp(x / 3)), files("")[0], convert=to_gmpy2)


@pytest.mark.parametrize("options", [{"modes": "X"}, {"count": 0}, {"precisions": []}])
def test_bad_options_of_the_generic_test(options):
    with pytest.raises(ValueError, match=next(iter(options))):
        check_generic(abs, UNARY, **options)


@pytest.mark.parametrize("result", [(None, 0), ("junk", 0), (1j, 0), (1, None), (1, float("nan"))])
def test_a_result_that_is_no_number_fails_its_row(files, result):
    assert not passes(files, "0 2 1 2 1 N", result)


@pytest.mark.parametrize("value", ["nan", 0])
def test_a_function_with_no_digits_does_not_pass_the_generic_test(value):
    with pytest.raises(ValueError, match="no result with digits"):
        check_generic(lambda x, **_: (value, 0), UNARY)
