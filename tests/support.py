"""What the tests share: the classes, the function table, and the comparison with the oracle."""

import random
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

import pytest

import decimal_strict
import oracle
from decimal_strict import Fixed, RoundingMode
from decimal_strict._native import function_table


class Width(NamedTuple):
    digits: int
    bits: int
    default_scale: int

    @property
    def cls(self):
        return getattr(decimal_strict, f"D{self.digits}")

    @property
    def largest(self):
        return 2 ** (self.bits - 1) - 1

    def holds(self, raw):
        return -self.largest - 1 <= raw <= self.largest


WIDTHS = [
    Width(9, 32, 4),
    Width(18, 64, 9),
    Width(38, 128, 19),
    Width(57, 192, 28),
    Width(76, 256, 35),
    Width(115, 384, 57),
    Width(153, 512, 76),
    Width(230, 768, 115),
    Width(307, 1024, 150),
    Width(462, 1536, 230),
    Width(616, 2048, 308),
    Width(924, 3072, 460),
    Width(1232, 4096, 615),
]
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
    return Fraction(
        *(operand if isinstance(operand, Fixed) else Decimal(operand)).as_integer_ratio()
    )


def decimal_of(raw, scale):
    """raw / 10**scale, with no context to round it."""
    sign, digits, _ = Decimal(raw).as_tuple()
    return Decimal((sign, digits, -scale))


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
