"""What the tests share: the classes, the function table, and the comparison with the oracle."""

import random
from decimal import Decimal
from fractions import Fraction

import pytest

import oracle
from decimal_strict import Fixed, RoundingMode
from decimal_strict._native import function_table
from decimal_strict.testing import hard_inputs
from decimal_strict.testing._base.reals import OPERANDS, operand_scales
from decimal_strict.testing._base.widths import WIDTHS

WIDTH_OF = {width.cls: width for width in WIDTHS}

ARITY = {name: len(operands) for name, _, operands, _, _ in function_table()}
ARITHMETIC, CORE, EXTENDED, SPECIAL, CONSTANTS = (
    [name for name, group, *_ in function_table() if group == wanted]
    for wanted in ("Arithmetic", "Core", "Extended", "Special", "Constants")
)
NORMAL = ["normcdf", "normpdf", "norminv", "erfinv", "erfcinv"]
DEGREES = ["asind", "acosd", "atand", "atan2d"]
# These run on every stage, and the kernels only one number at a time.
ENCLOSED = CORE + EXTENDED + DEGREES + NORMAL
KERNELS = [name for name in SPECIAL if name not in ENCLOSED]
COUNTED = [name for name in OPERANDS if "n" in OPERANDS[name]]
LONG_SUMS = ["erf", "erfc", "gamma", "lgamma"]
COSTLY = [*LONG_SUMS, "normcdf", "norminv", "erfinv", "erfcinv", *KERNELS, "euler", "catalan"]

thorough = pytest.mark.thorough
every_width = pytest.mark.parametrize("width", WIDTHS, ids=lambda width: f"d{width.digits}")


def every_pair(names, widths=WIDTHS):
    """The Extended functions share the Core's kernels, so most of their widths are `thorough`."""
    pairs = [
        pytest.param(
            name,
            width,
            id=f"{name}-d{width.digits}",
            marks=[thorough] * (name in EXTENDED + SPECIAL and width.digits not in (38, 153)),
        )
        for name in names
        for width in widths
        # Their oracle is slow, and they have no code of their own for a width.
        if name not in SPECIAL or width.digits in (9, 38, 76, 153, 462)
    ]
    return pytest.mark.parametrize(("name", "width"), pairs)


def sample(name):
    """Operands in the domain."""
    first, second = "1.7" if name == "acosh" else "0.7", "3" if name in COUNTED else "1.3"
    return [first, second, "-2"][: ARITY[name]]


def with_whole_count(name, operands):
    """A count loses its places, and one that is even and long its first digits."""
    if name not in COUNTED:
        return operands
    x, n = operands
    whole = int(n) if int(n) % 2 or abs(n) < 100 else int(n) % 100
    return [x, n.from_raw(whole, 0)]


def seeded(*key):
    return random.Random(repr(key))


def exact(operand):
    if isinstance(operand, Fixed):
        return Fraction(operand.raw, 10**operand.scale)
    return Fraction(Decimal(operand))


def drawn(category, name, width, scale, count, seed=1):
    """Up to `count` tuples of operands from one of the generators' categories."""
    options = {"count": count, "seed": seed, "categories": [category], "overflows": True}
    found, scales = hard_inputs(name, width.cls, scale, **options), operand_scales(name, scale)
    return [list(map(width.cls.from_raw, each.raws, scales)) for each in found]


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
