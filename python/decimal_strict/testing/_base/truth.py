"""True values, from the library itself.

They are rounded to odd at more places than are asked for, which keeps all that a mode can see.
"""

from collections.abc import Sequence
from decimal import Decimal

from decimal_strict import RoundingMode
from decimal_strict.testing._base.golden import GoldenRow
from decimal_strict.testing._base.reals import EXACT, function, quiet_context
from decimal_strict.testing._base.splits import split
from decimal_strict.testing._base.widths import Width

MORE_DIGITS = 12

# With no width, a result of more digits than this counts as an overflow.
_LONGEST = 9000

_QUIET = quiet_context(3)


def to_places(
    name: str, operands: Sequence[Decimal], scale: int, width: Width | None
) -> Decimal | None:
    """None outside the domain, at a pole, and far beyond the width."""
    rough = function(name)(*operands, context=_QUIET)
    most = width.digits + 1 if width else max(_LONGEST, scale + 100)
    if not rough.is_finite() or (rough and rough.adjusted() + scale > most):
        return None
    mode = RoundingMode.ZERO_FIVE_UP
    return function(name)(*operands, scale=scale + MORE_DIGITS, rounding=mode, context=_QUIET)


def to_digits(name: str, operands: Sequence[Decimal], prec: int) -> Decimal | None:
    """None outside the domain, at a pole, and beyond the range of `decimal`."""
    if not function(name)(*operands, context=_QUIET).is_finite():
        return None
    mode = RoundingMode.ZERO_FIVE_UP
    return function(name)(*operands, prec=prec + MORE_DIGITS, rounding=mode, context=_QUIET)


def true_split(
    name: str, operands: Sequence[Decimal], width: Width, scale: int
) -> GoldenRow | None:
    """A row with no inputs."""
    if (value := to_places(name, operands, scale, width)) is None:
        return None
    return GoldenRow((), *split(int(EXACT.scaleb(value, scale + MORE_DIGITS)), 10**MORE_DIGITS))
