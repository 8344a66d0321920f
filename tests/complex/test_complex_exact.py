"""Exact parts, ties, and parts that are too near a boundary or too small for any ball."""

import decimal
import random
import time
from decimal import MAX_PREC, ROUND_CEILING, ROUND_FLOOR, Decimal
from fractions import Fraction
from itertools import product

import pytest

from complex_support import MODES, UNARY, check, check_parts, evaluated, parts
from decimal_strict import cmath
from decimal_strict.cmath import Complex
from floating_support import quiet, random_decimal
from oracle.floating import EXACT


def operand(text):
    return Fraction(text) if "/" in text else text


def times(z, w):
    (a, b), (c, d) = z, w
    return a * c - b * d, a * d + b * c


def stand_in(x, digits):
    """A decimal that rounds as the fraction does."""
    return quiet(digits + 3, rounding=decimal.ROUND_05UP).divide(x.numerator, x.denominator)


def random_complex(rng, digits, spread=3):
    sizes = [(rng.randint(1, digits), rng.randint(-spread, spread)) for _ in range(2)]
    return Complex(*(random_decimal(rng, *size).copy_sign(rng.choice([-1, 1])) for size in sizes))


def fractions(z):
    return tuple(map(Fraction, parts(z)))


@pytest.mark.parametrize(
    ("call", "real", "imag"),
    [
        ("sqrt -4", "0", "2"),
        ("sqrt 3+4j", "2", "1"),
        ("sqrt -2j", "1", "-1"),
        ("sqrt -1/9", "0", None),
        ("pow 3+4j 0.5", "2", "1"),
        ("pow 1j 1j", None, "0"),
        ("pow -1 2+3j", None, "0"),
        ("pow 0.6+0.8j 7j", None, "0"),
        ("pow 1j 1+1j", "0", None),
        ("pow -4 0.25", "1", "1"),
        ("pow -2 1.5", "0", None),
        ("pow -8 1/3", "1", None),
        ("pow -8j 1/3", None, "-1"),
        ("pow 1/9 -0.5", "3", "0"),
        ("pow -2+2j 1/3", "1", "1"),
        ("pow 2+11j 2/3", "3", "4"),
        ("pow 1+1j -20", "-0.0009765625", "0"),
        ("pow 41-38j 0.2", None, None),
        ("pow -38+41j 0.2", "2", "1"),
        ("pow 3+4j -2", "-0.0112", "-0.0384"),
        ("pow -1j 1e999999999", "1", "0"),
        ("pow 1e-5+1e-5j 4", "-4e-20", "0"),
        ("pow 1+1e-999999999j 2", None, "2e-999999999"),
        ("pow 1+1e-999999999j 1", "1", "1e-999999999"),
        ("exp 0+0j", "1", "0"),
        ("exp2 -3+0j", "0.125", "0"),
        ("exp10 999999999", "1e999999999", "0"),
        ("ln 0.6+0.8j", "0", None),
        ("ln -1j", "0", None),
        ("log2 1+1j", "0.5", None),
        ("log10 -3+1j", "0.5", None),
        ("log10 6e999999+8e999999j", "1000000", None),
        ("log -8 2", "3", None),
        ("log 8 0.25", "-1.5", "0"),
        ("log 1/9 3", "-2", "0"),
        ("log 2j 1+1j", "2", "0"),
        ("log 1j -1", "0.5", "0"),
        ("log 1+1j -1", "0.25", None),
        ("log 2+1j -7+24j", "0.25", "0"),
        ("log 3-4j 0.6+0.8j", "-1", None),
        ("log 2 1j", "0", None),
        ("log 2+1e-999999999j 2+1e-999999999j", "1", "0"),
        ("agm 4+3j -1j", None, "0"),
        ("agm 1+2j 1-2j", None, "0"),
        ("agm 1+2j -1+2j", "0", None),
        ("agm 1+2j -1-2j", "0", "0"),
        ("asin 0.5+0j", None, "0"),
        ("acos 2+0j", "0", None),
        ("polar -3+4j", "5", None),
        ("rect 2.5 0", "2.5", "0"),
    ],
)
def test_a_part_is_exact_whether_the_other_is_or_not(call, real, imag):
    name, *operands = call.split()
    for mode in MODES:
        values, ternaries = evaluated(name, *map(operand, operands), rounding=mode)
        found = [None if ternary else x for x, ternary in zip(values, ternaries, strict=True)]
        assert found == [part and Decimal(part) for part in (real, imag)]


@pytest.mark.parametrize(
    "call",
    ["pow -8 1/3", "pow -8j 1/3", "pow -2 1.5", "log 1+1j -1", "log 3-4j 0.6+0.8j", "agm 4+3j -1j"],
)
def test_the_other_part_is_right(call):
    pytest.importorskip("flint")
    name, *operands = call.split()
    check(name, list(map(operand, operands)), 28)


@pytest.mark.parametrize(
    ("z", "w", "prec"),
    [
        ("0.1+0.3j", "0.1-0.3j", 140),
        ("0.4+0.3j", "-0.1j", 1000),
        ("0.1", "-0.1+1e-3000j", 28),
        ("1e-3000+0.1j", "1e-3000-0.1j", 28),
    ],
)
def test_means_that_start_with_exact_terms_and_go_on_as_balls(z, w, prec):
    pytest.importorskip("flint")
    check("agm", [z, w], prec, most_bits=1 << 15)
    far = [text.replace("3000", "999999999") for text in (z, w)]
    assert evaluated("agm", *far, prec=prec)[1][0] != 0


def test_roots_of_unity_are_exact_at_multiples_of_thirty_degrees():
    cosines = ["1", None, "0.5", "0", "-0.5", None, "-1", None, "-0.5", "0", "0.5", None]
    for k, factor in product(range(-13, 14), [1, 7, 10**50]):
        values, ternaries = evaluated("root_of_unity", 12 * factor, k * factor)
        found = [None if ternary else str(x) for x, ternary in zip(values, ternaries, strict=True)]
        assert found == [cosines[k % 12], cosines[(k - 3) % 12]]


def test_arithmetic_against_fractions():
    rng = random.Random(0)
    for _ in range(300):
        digits = rng.choice([2, 6, 40])
        operands = [random_complex(rng, digits, rng.choice([0, 3, 90])) for _ in range(3)]
        (a, b), (c, d), (e, f) = z, w, _ = list(map(fractions, operands))
        (re, im), norm = times(z, w), c * c + d * d
        exact = {
            "add": (a + c, b + d),
            "sub": (a - c, b - d),
            "mul": (re, im),
            "div": [x / norm for x in times(z, (c, -d))],
            "fma": (re + e, im + f),
        }
        prec = rng.randint(1, 2 * digits)
        for name, true in exact.items():
            given = operands if name == "fma" else operands[:2]
            check_parts([stand_in(x, prec) for x in true], name, given, prec)
        check_parts([stand_in(norm, prec)], "norm", operands[1:2], prec)
        check_parts([stand_in(x, prec) for x in (a + c + e, b + d + f)], "sum", [operands], prec)
        sequences = [[operands[0], operands[2]], [operands[1], 1]]
        check_parts([stand_in(x, prec) for x in exact["fma"]], "dot", sequences, prec)


def test_exact_roots_and_powers_with_their_ties():
    rng = random.Random(1)
    for _ in range(150):
        order, count = rng.choice([1, 2, 4, 5, 10]), rng.choice([-3, -1, 1, 3, 7])
        root = random_complex(rng, rng.choice([1, 4, 30]), 1)
        # The principal root is the one with an angle below π / order.
        root = Complex(EXACT.multiply(root.real.copy_abs(), 4000 * order), root.imag)
        z, (x, y) = cmath.pow(root, order, context=quiet(MAX_PREC)), fractions(root)
        power, factor = (1, 0), (x, y) if count > 0 else (x / (x * x + y * y), -y / (x * x + y * y))
        for _ in range(abs(count)):
            power = times(power, factor)
        lengths = [len(EXACT.normalize(stand_in(part, 400)).as_tuple().digits) for part in power]
        for prec in {max(1, min(rng.choice(lengths), 300) + step) for step in (-1, 0)}:
            true = [stand_in(part, prec) for part in power]
            check_parts(true, "pow", [z, Fraction(count, order)], prec)
        if order == 2:
            check_parts(parts(root), "sqrt", [z], max(1, len(root.imag.as_tuple().digits) - 1))


def test_an_exact_result_meets_a_precision_past_the_limit():
    context = quiet(MAX_PREC)
    assert cmath.sqrt("3+4j", context=context) == Complex(2, 1)
    cube = cmath.pow("1+1e-100j", 3, context=context)
    assert fractions(cube) == (
        1 - Fraction(3, 10**200),
        Fraction(3, 10**100) - Fraction(1, 10**300),
    )
    for name in ("sqrt", "exp", "ln", "tan", "asin"):
        with pytest.raises(ValueError, match="the result is past the limit"):
            getattr(cmath, name)("1+2j", context=context)


def test_exact_results_have_the_exponents_of_decimal():
    assert repr(cmath.sqrt(Complex("3", "4"))) == "Complex('2', '1')"
    assert str(Complex("1.50", "2") * Complex("2.0", "1")) == "1.000+5.50j"
    assert str(Complex("1.50", "2") + 1) == "2.50+2j"
    assert str(cmath.sqrt("-4", scale=2)) == "0.00+2.00j"


# With e for a small number and E for its reciprocal.
SHAPES = [
    f"{x}+ej" for x in ("0.6", "1", "-1", "1.25", "-4", "8", "1e3", "e", "2e", "ee", "-0.5ee")
]
SHAPES += ["e+0.75j", "e-1j", "e+2j", "e+eej", "ee+ej"]
FAR = ["E+1j", "2+Ej", "3E+4Ej", "E+ej"]
SECOND = {
    "pow": ["3", "-2", "0.5", "1.5+ej", "2+eej", "e+ej", "ej", "1j", "1+ej"],
    "log": ["2", "0.5", "2+ej", "1j", "-1", "1+ej", "1+2ej"],
    "agm": ["1", "1-2ej", "-3+ej"],
    "mul": ["1+ej", "e+1j"],
    "div": ["1+ej", "e+2j", "1+eej"],
}


def of_shape(shape, decades):
    def part(text):
        factor = text.rstrip("eE") if text[-1] in "eE" else text
        power = text[len(factor) :]
        factor += "1" * (factor in ("", "+", "-"))
        return EXACT.scaleb(Decimal(factor), decades * (power.count("E") - power.count("e")))

    if not shape.endswith("j"):
        return Complex(part(shape), 0)
    cut = max(shape.rfind("+"), shape.rfind("-"), 0)
    return Complex(part(shape[:cut] or "0"), part(shape[cut:-1]))


def calls_of(name):
    periodic = name.startswith(("exp", "sin", "cos", "tan")) or name == "pow"
    firsts = [[shape] for shape in SHAPES + ([] if periodic else FAR)]
    return [[*z, w] for z in firsts for w in SECOND[name]] if name in SECOND else firsts


@pytest.mark.parametrize("name", [*UNARY, *SECOND, "abs", "norm", "phase"])
def test_parts_of_very_different_size(name):
    """Arb checks a gap of 200 digits, which needs no ball here. Unless the result has the gap's
    logarithm in it, its digits and its side of each boundary are the same for any wider gap."""
    pytest.importorskip("flint")
    compared = 0
    for shapes in calls_of(name):
        near, nearer, far = ([of_shape(z, n) for z in shapes] for n in (200, 400, 10**17))
        check(name, near, 12, most_bits=1 << 15)
        for mode in (ROUND_FLOOR, ROUND_CEILING):
            results = (evaluated(name, *z, prec=12, rounding=mode) for z in (near, nearer, far))
            for first, second, third in zip(*(zip(*r, strict=True) for r in results), strict=True):
                shift = second[0].adjusted() - first[0].adjusted()
                if (EXACT.scaleb(first[0], shift), first[1]) == second and shift % 100 == 0:
                    wanted = EXACT.scaleb(first[0], shift * (10**17 - 200) // 200), first[1]
                    assert third == wanted, (shapes, mode)
                    compared += 1
    assert compared > len(calls_of(name))


@pytest.mark.parametrize("name", [*UNARY, "pow", "log", "agm", "div"])
def test_no_extreme_operand_takes_long(name):
    sizes = [
        "0",
        "-1",
        "0.6",
        "3",
        "4e-1999999999999999990",
        "-3e-1000000",
        "-2e999999999999999990",
    ]
    numbers, rng = [Complex(*z) for z in product([*sizes, "1e30"], repeat=2)], random.Random(0)
    calls = [[z, rng.choice(numbers)] for z in 5 * numbers] if name in SECOND else zip(numbers)
    start = time.process_time()
    for operands in calls:
        try:
            evaluated(name, *operands)
        except ValueError as error:
            assert "the angle is past the limit" in str(error), operands  # noqa: PT017
    assert time.process_time() - start < 20


@pytest.mark.parametrize(
    ("call", "mode", "result"),
    [
        ("exp 1e30+2j", "ROUND_HALF_EVEN", "-Infinity+Infinityj"),
        ("exp 1e30+2j", "ROUND_FLOOR", "-Infinity+9.99E+99j"),
        ("exp -1e999999+4j", "ROUND_FLOOR", "-1E-101-1E-101j"),
        ("exp -1e999999+4j", "ROUND_CEILING", "-0E-101-0E-101j"),
        ("exp 230+1e-60j", "ROUND_DOWN", "7.72E+99+7.72E+39j"),
        ("sin 1e-999+1e999999j", "ROUND_DOWN", "9.99E+99+9.99E+99j"),
        ("tan 2-1e999999j", "ROUND_UP", "-1E-101-1.01j"),
        ("pow 1e90+1e90j 1000000000", "ROUND_HALF_EVEN", "Infinity+0j"),
    ],
)
def test_each_part_overflows_or_underflows_alone(call, mode, result):
    name, *operands = call.split()
    context = quiet(3, Emin=-99, Emax=99, rounding=mode)
    assert str(getattr(cmath, name)(*operands, context=context)) == result
