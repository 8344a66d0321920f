"""What the tests share: the classes, the function table, and the comparison with the oracle."""

import random
from decimal import Decimal
from fractions import Fraction
from itertools import islice

import pytest

import categories
import decimal_strict
import oracle
import widths
from decimal_strict import Fixed, RoundingMode
from decimal_strict._native import function_table
from input_source import Source


class Width(widths.Width):
    @property
    def cls(self):
        return getattr(decimal_strict, f"D{self.digits}")


WIDTHS = [Width(*width) for width in widths.WIDTHS]
WIDTH_OF = {width.cls: width for width in WIDTHS}

ARITY = {name: len(operands) for name, _, operands, _, _ in function_table()}
ARITHMETIC, CORE, CONSTANTS = (
    [name for name, group, *_ in function_table() if group == wanted]
    for wanted in ("Arithmetic", "Core", "Constants")
)

every_width = pytest.mark.parametrize("width", WIDTHS, ids=lambda width: f"d{width.digits}")


def seeded(*key):
    return random.Random(repr(key))


def exact(operand):
    if isinstance(operand, Fixed):
        return Fraction(operand.raw, 10**operand.scale)
    return Fraction(Decimal(operand))


def decimal_of(raw, scale):
    """raw / 10**scale, with no context to round it."""
    sign, digits, _ = Decimal(raw).as_tuple()
    return Decimal((sign, digits, -scale))


def drawn(category, name, width, scale, count, seed="tests"):
    """Up to `count` tuples of operands from one of the generators' categories."""
    found = categories.inputs(category, Source(name, width, scale, (category, seed)), 10 * count)
    return [[width.cls.from_raw(raw, scale) for raw in raws] for raws in islice(found, count)]


def outcome(call, *arguments, **options):
    """The raw result, or the class of the error."""
    try:
        return call(*arguments, **options).raw
    except (ValueError, ArithmeticError) as error:
        return type(error)


def true_outcomes(name, operands, width, scale):
    """What `outcome` must give in each mode."""
    try:
        values = [exact(operand) for operand in operands]
        split = oracle.split(name, values, scale, least_digits=0, most_bits=width.bits)
    except oracle.TooLargeError:
        return dict.fromkeys(RoundingMode, OverflowError)
    except (ValueError, ZeroDivisionError) as error:
        return dict.fromkeys(RoundingMode, type(error))
    rounded = {mode: split.rounded(mode) for mode in RoundingMode}
    return {mode: raw if width.holds(raw) else OverflowError for mode, raw in rounded.items()}


def check(name, x, *others, scale=None):
    """Compares a method with the oracle in all eight modes. `x` has the widest class."""
    scale = x.scale if scale is None else scale
    got = {m: outcome(getattr(x, name), *others, m, scale=scale) for m in RoundingMode}
    expected = true_outcomes(name, [x, *others], WIDTH_OF[type(x)], scale)
    assert got == expected, f"{x!r}.{name}(*{others!r}, scale={scale})"
