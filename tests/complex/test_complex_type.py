"""The class `Complex`, and how the functions take their operands and options."""

import copy
import decimal
import inspect
import numbers
import pickle
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from fractions import Fraction
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import decimal_strict as ds
from decimal_strict import _pickle, cmath
from decimal_strict.cmath import Complex
from floating_support import flags_of, quiet


class Impedance(Complex):
    pass


def test_parts_are_taken_exactly():
    long = "1." + "0" * 60 + "10"
    with decimal.localcontext(prec=3):
        assert repr(Complex(long, -(10**40))) == f"Complex('{long}', '-{10**40}')"
    assert repr(Complex(ds.D18("1.5", 2), Fraction(-1, 8))) == "Complex('1.50', '-0.125')"
    assert (repr(Complex()), repr(Complex(imag="-0"))) == (
        "Complex('0', '0')",
        "Complex('0', '-0')",
    )
    assert Complex(Complex(1, 2)) == Complex(1, 2)
    assert type(Complex(type("Money", (Decimal,), {})("1")).real) is Decimal


@given(st.text("0123456789+-.eEjJ_() infa", max_size=7))
def test_text_is_read_as_complex_reads_it(text):
    try:
        expected = complex(text)
    except ValueError:
        expected = None
    try:
        found = complex(Complex(text))
    except ValueError:
        found = None
    # Decimal is freer with underscores and has NaNs with digits, and i may stand for j.
    is_wider = "_" in text or "nan" in text or text.strip(" )").endswith("i")
    assert repr(found) == repr(expected) or (expected is None and is_wider)


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("1.5-2j", "1.5-2j"),
        (" ( 1e+5+1E-5i ) ", "1E+5+0.00001j"),
        ("-j", "0-1j"),
        ("1+i", "1+1j"),
        ("-0-0J", "-0-0j"),
        ("-inf+nanj", "-Infinity+NaNj"),
        ("infi", "0+Infinityj"),
        ("1e-3j", "0+0.001j"),
        ("(2)", "2+0j"),
    ],
)
def test_text(text, shown):
    assert str(Complex(text)) == shown == str(Complex(shown))


@pytest.mark.parametrize(
    ("arguments", "error", "message"),
    [
        (["1 + 2j"], ValueError, "is not a complex number"),
        (["1j+2j"], ValueError, "is not a complex number"),
        (["2j+1"], ValueError, "is not a decimal number"),
        ([1.5], TypeError, "the float 1.5 is binary"),
        ([1 + 2j], TypeError, r"Write `Complex\('1\+2j'\)`"),
        (["1j", 2], TypeError, "two real parts, or one complex number"),
        ([1, Complex(2)], TypeError, "must be real, not Complex"),
        ([None], TypeError, "must be real, not NoneType"),
        ([Fraction(1, 3)], ValueError, "has no end as a decimal"),
    ],
)
def test_bad_parts(arguments, error, message):
    with pytest.raises(error, match=message):
        Complex(*arguments)


def test_it_is_immutable():
    z = Complex(1, 2)
    for name in ("real", "imag", "other"):
        with pytest.raises(AttributeError):
            setattr(z, name, Decimal(3))
    assert isinstance(z, numbers.Number)


@given(st.complex_numbers(allow_nan=False))
def test_equal_numbers_have_one_hash(binary):
    z = Complex(Decimal.from_float(binary.real), Decimal.from_float(binary.imag))
    assert (z, hash(z), complex(z), bool(z)) == (binary, hash(binary), binary, bool(binary))


def test_comparison():
    half = Complex("0.50", "-0")
    for same in (Decimal("0.5"), Fraction(1, 2), ds.D18("0.5"), 0.5, Complex("0.5")):
        assert (half == same, same == half, hash(half)) == (True, True, hash(same))
    for other in (Complex("0.5", 1), 1, "0.5", None, Complex("nan")):
        assert half != other
    assert Complex("nan") != Complex("nan")
    with pytest.raises(TypeError):
        sorted([half, half])


@pytest.mark.parametrize("spec", [".2f", "+.1f", "*^20.3f", "18.1f", "<18.0f", ",.1f", " .2f"])
def test_format_is_that_of_complex(spec):
    assert format(Complex("1234.5625", "-0.375"), spec) == format(1234.5625 - 0.375j, spec)


def test_other_formats():
    z = Complex("1.50", "2e3")
    assert (f"{z}", f"{z:f}", f"{z:.1e}") == (str(z), "1.50+2000j", "1.5e+0+2.0e+3j")
    for spec in ("010.2f", "=10", "%", "q"):
        with pytest.raises(ValueError, match="format"):
            format(z, spec)


def test_operators_round_once_in_the_current_context():
    z, w = Complex("1.234567", "-2"), Complex("3", "0.7654321")
    with decimal.localcontext(quiet(4, rounding=ROUND_FLOOR)) as context:
        assert [z + w, z - w, z * w, z / w, z**w, abs(z)] == [
            getattr(cmath, name)(z, w) for name in ("add", "sub", "mul", "div", "pow")
        ] + [Decimal("2.350")]
        assert (str(z * w), str(+z)) == ("5.234-5.056j", "1.234-2j")
        assert (str(-z), str(z.conjugate())) == ("-1.234567+2j", "1.234567+2j")
        assert flags_of(context) == {"Inexact", "Rounded"}


@pytest.mark.parametrize("two", [2, Decimal(2), ds.D18(2, 0), Fraction(2)])
def test_operators_take_a_real_number_on_either_side(two):
    z = Complex(1, 1)
    assert [z + two, two + z, z - two, two - z] == [3 + 1j, 3 + 1j, -1 + 1j, 1 - 1j]
    assert [z * two, two * z, z / two, two / z, z**two] == [2 + 2j, 2 + 2j, 0.5 + 0.5j, 1 - 1j, 2j]
    assert Decimal(2) ** z == 2**z == cmath.exp2(z)


@pytest.mark.parametrize("other", [1.5, 1j, "1", None])
def test_operators_refuse_binary_numbers_and_text(other):
    with pytest.raises(TypeError):
        Complex(1) + other
    with pytest.raises(TypeError):
        other / Complex(1)


def test_pickles_and_copies():
    tagged = Impedance("50-0j")
    tagged.unit = "ohm"
    for protocol in range(pickle.HIGHEST_PROTOCOL + 1):
        for z in (Complex("1.50", "-0"), Complex("-snan12", "inf"), tagged):
            assert repr(pickle.loads(pickle.dumps(z, protocol))) == repr(z)
    assert copy.deepcopy(tagged).unit == "ohm"
    assert pickle.loads(pickle.dumps(cmath.exp)) is cmath.exp


def test_a_pickle_of_version_1_opens():
    stored = pickle.loads(
        (Path(__file__).parents[1] / "data/complex_version_1.pickle").read_bytes()
    )
    assert list(map(str, stored)) == ["1.50-2j", "-0+1E-999999999j", "-Infinity+NaNj"]
    with pytest.raises(ValueError, match="version 2"):
        _pickle.restore_complex(2, Complex, "1", "2")
    with pytest.raises(ValueError, match="damaged"):
        _pickle.restore_complex(1, int, "1", "2")


def test_options_take_a_pair():
    value, ternary = cmath.evaluate(
        "exp", "1+2j", prec=(3, 6), rounding=[ROUND_FLOOR, ROUND_CEILING]
    )
    assert (str(value), ternary) == ("-1.14+2.47173j", (-1, 1))
    assert cmath.evaluate("polar", "3+4j", scale=(0, 2)) == ((5, Decimal("0.93")), (0, 1))
    assert cmath.evaluate("phase", "1j", prec=3) == (Decimal("1.57"), -1)
    assert cmath.log(z="1+2j", base=None) == cmath.ln(Complex(1, 2))
    assert (cmath.sum([]), cmath.dot(iter([1, "1j"]), (2, "3j"))) == (0, -1)


def test_a_short_complex_and_its_text_give_the_same():
    """They take different ways to the formula."""
    for options in ({}, {"scale": 4}, {"scale": -2}, {"prec": 1}, {"rounding": ROUND_FLOOR}):
        for name in ("exp", "sinh", "acos", "tan", "sqrt"):
            for text in ("-1.5-2j", "6.9077+1e-9j", "1e-30-99j", "3+4j"):
                contexts = quiet(Emin=-20, Emax=20), quiet(Emin=-20, Emax=20)
                first, second = (
                    (repr(cmath.evaluate(name, z, context=context, **options)), flags_of(context))
                    for z, context in zip([text, Complex(text)], contexts, strict=True)
                )
                assert first == second


@pytest.mark.parametrize(
    ("call", "error", "message"),
    [
        (lambda: cmath.exp(1j), TypeError, "the complex 1j is binary"),
        (lambda: cmath.exp(0.5), TypeError, "the float 0.5 is binary"),
        (lambda: cmath.exp([1]), TypeError, "must be a Complex, Fixed"),
        (lambda: cmath.exp("x"), ValueError, "not a decimal number"),
        (lambda: cmath.exp(), TypeError, "missing required argument 'z'"),
        (lambda: cmath.exp(1, prec=(1, 2, 3)), ValueError, "prec takes one value, or a pair"),
        (lambda: cmath.exp(1, prec=5, scale=(1, None)), ValueError, "not both"),
        (lambda: cmath.exp(Complex(1, 1), prec=0), ValueError, "prec must be from 1"),
        (lambda: cmath.abs(1, prec=(1, 2)), TypeError, "prec must be an int"),
        (lambda: cmath.exp("1+1e1000001j"), ValueError, "the angle is past the limit"),
        (lambda: cmath.pow("1+2j", "1e1000009"), ValueError, "the angle is past the limit"),
        (lambda: cmath.exp("1e9+1j", scale=2), ValueError, "the result is past the limit"),
        (lambda: cmath.rect("1j", 1), TypeError, "must be real"),
        (lambda: cmath.rect(1, Complex(1)), TypeError, "must be real"),
        (lambda: cmath.root_of_unity("4", 1), TypeError, "must be ints"),
        (lambda: cmath.root_of_unity(-4, 1), ValueError, "must not be negative"),
        (lambda: cmath.root_of_unity(0, 1), decimal.InvalidOperation, "has no value"),
        (lambda: cmath.sum("12"), TypeError, "an iterable of numbers, not str"),
        (lambda: cmath.dot([1], [1, 2]), ValueError, "the lengths differ, 1 and 2"),
        (lambda: cmath.evaluate("gamma", 1), ValueError, "no complex function 'gamma'"),
        (lambda: cmath.evaluate(cmath.exp, 1), TypeError, "the name of a function"),
        (lambda: pow(Complex(1), 2, 3), TypeError, "no modulus"),
    ],
)
def test_bad_calls(call, error, message):
    with pytest.raises(error, match=message):
        call()


def test_signatures():
    options = "*, prec=None, scale=None, rounding=None, context=None"
    assert str(inspect.signature(cmath.log)) == f"(z, base=None, {options})"
    assert str(inspect.signature(Complex)) == "(real=0, imag=0)"
