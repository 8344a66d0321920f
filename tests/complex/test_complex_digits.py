"""The digits of both parts, against Arb and the golden tables."""

from decimal import Decimal
from fractions import Fraction
from itertools import islice
from pathlib import Path

import pytest

from complex_support import MODE_PAIRS, UNARY, check, check_parts, evaluated, is_finite, true_parts
from decimal_strict import add, cmath
from decimal_strict.testing import read_data
from decimal_strict.testing._generators.complex_inputs import FUNCTIONS, complex_inputs
from decimal_strict.testing._mpc.data import parts_of
from decimal_strict.testing._mpc.floats import decimal_of
from floating_support import quiet
from oracle.floating import EXACT

pytest.importorskip("flint")

GOLDEN = Path(__file__).parents[2] / "golden" / "complex"
every_function = pytest.mark.parametrize("name", FUNCTIONS)


def finite_calls(name, digits, count, seed=1):
    calls = (call.operands for call in complex_inputs(name, digits, seed))
    return islice((operands for operands in calls if is_finite(name, operands)), count)


@every_function
def test_hard_inputs_on_each_stage(name):
    """The precisions are at both ends of two, three and six limbs, and on the balls."""
    for prec, digits in [
        (1, 4),
        (3, 40),
        (28, 28),
        (33, 9),
        (34, 34),
        (52, 20),
        (110, 60),
        (300, 9),
    ]:
        for operands in finite_calls(name, digits, 27):
            check(name, operands, prec)


@pytest.mark.thorough
@every_function
def test_three_thousand_digits(name):
    for operands in finite_calls(name, 3000, 1):
        check(name, operands, 3000)


@every_function
def test_places_and_a_different_length_for_each_part(name):
    for operands, modes in zip(finite_calls(name, 12, 24), MODE_PAIRS * 3, strict=True):
        true = true_parts(name, operands, 150)
        if len(true) == 2 and true[0].adjusted() < 100:
            lengths = {"scale": (20, None), "prec": (None, 7)}
            values, _ = evaluated(name, *operands, rounding=modes, **lengths)
            real = add(true[0], 0, scale=20, rounding=modes[0], context=quiet())
            assert values == (real, quiet(7, rounding=modes[1]).plus(true[1])), operands
            assert values[0].as_tuple().exponent == -20


@pytest.mark.parametrize("name", [*UNARY, "abs", "norm", "phase", "proj"])
def test_a_fraction_is_an_operand(name):
    for x in (Fraction(1, 3), Fraction(-2, 3), Fraction(25, 9), Fraction(-22, 7)):
        check(name, [x], 30)


@pytest.mark.parametrize("name", ["add", "sub", "mul", "div", "pow", "log", "agm"])
def test_a_fraction_beside_another_operand(name):
    for x in (Fraction(1, 3), Fraction(-7, 3)):
        for z in ("1.5-2j", "-3+0j", "0+7j", Fraction(2, 7)):
            check(name, [x, z], 30)
            check(name, [z, x], 30)


@pytest.mark.parametrize(
    "call",
    [
        "exp 1+1e400j",
        "sin 1e300+1e-3j",
        "tan 0.785398163397448309615660845819875721+300j",
        "tanh -40+1e-50j",
        "ln 0.6+0.8000000000000000000000000000000000000000000000000000000000001j",
        "asin 1.0000000000000000000000000000000000000000000000000001+1e-104j",
        "atan 0.8+0.6j",
        "acosh -1e300-1e-300j",
        "pow 0.6+0.8j 1e60",
        "pow 1+1e-40j 1e80",
        "pow 10j 1e30+1465871197758855481600000000000j",
        "log 1+1e-70j 1-1e-90j",
        "agm 1e300+1j -1e-300+1e-320j",
        "agm 1+0j -1+1e-60j",
        "agm 2+0j -1+0j",
    ],
)
def test_large_angles_and_cancelling_operands(call):
    name, *operands = call.split()
    check(name, operands, 28)


def test_a_tangent_far_from_the_axis():
    """Arb would need six million bits to show that the imaginary part is just above 1."""
    from oracle.complex import stand_ins

    z = cmath.Complex("1+1e6j")
    check_parts([stand_ins("tan", [z], 28)[0], Decimal(f"1.{1:040}")], "tan", [z], 28)


def operand_of(x):
    if isinstance(x, int):
        return x
    numbers = [decimal_of(part) for part in parts_of(x)]
    return cmath.Complex(*numbers) if len(numbers) == 2 else numbers[0]


@pytest.mark.parametrize("name", sorted(path.stem for path in GOLDEN.glob("*.dat")))
def test_golden_tables_in_every_mode(name):
    """A row is truncated, so with its ternary value it tells every rounding to fewer digits."""
    import gen_complex_golden

    cases = read_data(gen_complex_golden.description_of(name), GOLDEN / f"{name}.dat")
    assert len(cases) > 40
    for case in cases:
        values = map(decimal_of, parts_of(case.expected))
        prec = parts_of(case.prec)[0]
        true = [
            EXACT.subtract(x, EXACT.scaleb(ternary, x.adjusted() - prec))
            for x, ternary in zip(values, parts_of(case.ternary), strict=True)
        ]
        check_parts(true, name, list(map(operand_of, case.operands)), prec - 1)


def test_the_golden_tables_are_what_the_generator_writes():
    import gen_complex_golden

    wanted = gen_complex_golden.files()
    assert {path: path.read_text(encoding="utf-8") for path in GOLDEN.iterdir()} == wanted
