"""Every pair of special values, against GNU MPC itself, and the flags that they raise."""

import cmath as binary
import decimal
import random
from decimal import ROUND_FLOOR, ROUND_HALF_EVEN, Decimal
from itertools import product

import pytest

import libmpc
from complex_support import UNARY, evaluated
from decimal_strict import cmath
from decimal_strict.cmath import Complex
from floating_support import flags_of, quiet

VALUES = ["-inf", "-2", "-1", "-0.5", "-0", "0", "0.5", "1", "2", "inf", "nan"]
PAIRS = list(product(VALUES, repeat=2))
both_zero_rules = pytest.mark.parametrize("mode", [ROUND_HALF_EVEN, ROUND_FLOOR])


def agree(ours, theirs):
    if ours.is_nan() or theirs.is_nan():
        return ours.is_nan() and theirs.is_nan()
    if theirs and theirs.is_finite():
        return ours.is_finite() and abs(ours - theirs) < abs(theirs) * Decimal("1e-15")
    return ours == theirs and ours.is_signed() == theirs.is_signed()


def differences(name, calls, mode, symbol=None, reals=()):
    """The operands at the indices in `reals` are passed as real numbers."""
    for pairs in calls:
        operands = [Decimal(z[0]) if i in reals else Complex(*z) for i, z in enumerate(pairs)]
        ours = evaluated(name, *operands, rounding=mode)[0]
        theirs = libmpc.call(symbol or name, *pairs, rounding=mode)
        if not all(map(agree, ours, theirs)):
            yield pairs, ours, theirs


@both_zero_rules
@pytest.mark.parametrize("name", [*UNARY, "proj", "abs", "norm", "phase"])
def test_functions_of_one_operand(name, mode):
    others = ["-4", "4", "6"]
    calls = [[z] for z in product(VALUES + others, repeat=2)]
    assert list(differences(name, calls, mode)) == []


@both_zero_rules
@pytest.mark.parametrize("name", ["add", "sub", "div", "pow"])
def test_functions_of_two_operands(name, mode):
    assert list(differences(name, product(PAIRS, repeat=2), mode)) == []


@both_zero_rules
def test_the_zeros_of_small_powers(mode):
    """In higher ones, MPC's signs follow the order of its products."""
    bases = product(["-2", "-1", "-0.5", "-0", "0", "0.5", "1", "2"], repeat=2)
    exponents = product(range(-4, 5), ["0", "-0"])
    assert list(differences("pow", product(bases, exponents), mode)) == []


@both_zero_rules
def test_products_differ_only_where_those_of_mpc_do_not_commute(mode):
    for (z, w), ours, theirs in differences("mul", product(PAIRS, repeat=2), mode):
        assert not all(map(agree, libmpc.call("mul", w, z, rounding=mode), theirs)), (z, w)
        assert ours[0] == theirs[0]
        assert (ours[0].is_infinite(), ours[1].is_nan()) == (True, True)


@both_zero_rules
@pytest.mark.parametrize(
    ("name", "symbol", "real"),
    [(name, f"{name}_fr", 1) for name in ("add", "sub", "mul", "div", "pow")]
    + [("sub", "fr_sub", 0), ("div", "fr_div", 0)],
)
def test_a_real_operand_has_no_imaginary_zero(name, symbol, real, mode):
    reals = [(x, "0") for x in VALUES]
    calls = product(PAIRS, reals) if real else product(reals, PAIRS)
    assert list(differences(name, calls, mode, symbol, [real])) == []


@both_zero_rules
def test_fma(mode):
    rng = random.Random(0)
    assert list(differences("fma", (rng.choices(PAIRS, k=3) for _ in range(5000)), mode)) == []


def test_agm():
    """MPC does not return, or gives a NaN, for some pairs on one line. Arb checks those."""
    usual = [("1", "0"), ("-2", "-0"), ("0", "1"), ("-0", "-2"), ("0.5", "1")]
    special = [z for z in PAIRS if not set(z) & {"-2", "-1", "-0.5", "0.5", "1", "2"}]
    calls = [*product(special, special + usual), *product(usual, special), *product(usual, usual)]
    on_cut = [*product(["1"], ["0", "-0"]), *product(["-3"], ["0", "-0"])]
    for z, w in product(on_cut[:2], on_cut[2:]):
        calls += [(z, w), (w, z), (z[::-1], w[::-1])]
    calls += [(("1", "2"), ("-2", "-4")), (("1", "-2"), ("-0.5", "1"))]
    assert list(differences("agm", calls, ROUND_HALF_EVEN)) == []


def test_rect_is_that_of_the_standard_library():
    for r, phi in PAIRS:
        context = quiet()
        ours = evaluated("rect", r, phi, context=context)[0]
        try:
            theirs = binary.rect(float(r), float(phi))
        except ValueError:
            assert "InvalidOperation" in flags_of(context)
            continue
        theirs = [Decimal.from_float(x) for x in (theirs.real, theirs.imag)]
        if phi == "nan" or r == "nan":
            # It leaves the signs open.
            ours, theirs = ([x.copy_abs() for x in parts] for parts in (ours, theirs))
        assert all(map(agree, ours, theirs)), (r, phi)


@pytest.mark.parametrize(
    ("call", "result", "flags"),
    [
        ("ln 0+0j", "-Infinity+0j", "DivisionByZero"),
        ("log10 0-0j", "-Infinity-0j", "DivisionByZero"),
        ("atanh -1+0j", "-Infinity+0j", "DivisionByZero"),
        ("atan 1j", "0+Infinityj", "DivisionByZero"),
        ("div 1-1j 0+0j", "Infinity-Infinityj", "DivisionByZero"),
        ("div 1+0j 0", "Infinity+NaNj", "DivisionByZero"),
        ("div 0j 0j", "NaN+NaNj", "InvalidOperation"),
        ("div inf+1j 0+0j", "Infinity+Infinityj", "DivisionByZero"),
        ("pow 0j -1", "Infinity+NaNj", "DivisionByZero"),
        ("pow 0j 1j", "NaN+NaNj", "InvalidOperation"),
        ("pow nan+1j 0", "1+0j", ""),
        ("exp 1+infj", "NaN+NaNj", "InvalidOperation"),
        ("exp -inf+infj", "0+0j", ""),
        ("exp nan+0j", "NaN+0j", ""),
        ("exp snan+0j", "NaN+0j", "InvalidOperation"),
        ("exp2 inf", "Infinity+0j", ""),
        ("sqrt snan+infj", "Infinity+Infinityj", "InvalidOperation"),
        ("mul inf+1j 2", "Infinity+2j", ""),
        ("log 2+0j 1", "Infinity+NaNj", "DivisionByZero"),
        ("log 1 1", "NaN+NaNj", "InvalidOperation"),
        ("log 0j 0.5", "Infinity+NaNj", "DivisionByZero"),
        ("log 2+1j inf", "0+0j", ""),
        ("log nan 1j", "NaN+NaNj", ""),
        ("agm inf 1", "NaN+NaNj", "InvalidOperation"),
    ],
)
def test_flags(call, result, flags):
    (name, *operands), context = call.split(), quiet()
    assert str(getattr(cmath, name)(*operands, context=context)) == result
    assert flags_of(context) == set(flags.split())


def test_the_flags_are_those_of_both_parts():
    context = quiet(5, Emin=-9, Emax=9)
    assert str(cmath.mul("1e9+1.23456e-12j", 10, context=context)) == "Infinity+1.23E-11j"
    assert flags_of(context) == {"Overflow", "Underflow", "Subnormal", "Inexact", "Rounded"}


def test_a_trap_raises_with_the_call():
    with pytest.raises(ZeroDivisionError, match=r"div\(1\+0j, 0\): division by zero"):
        Complex(1) / 0
    with pytest.raises(decimal.Overflow, match=r"exp\(.*\+1j\): the result is too large"):
        cmath.exp("1e9+1j")
    with pytest.raises(decimal.Inexact, match=r"sin\(1-2j\)"):
        cmath.sin(Complex(1, -2), context=quiet(traps=[decimal.Inexact]))
