"""Statistics from their definitions, in fractions. Roots are taken in integers."""

import math
from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from oracle.exact import integer_root
from oracle.floating import EXACT


class Root(NamedTuple):
    """The root of that order of |`power`|, with its sign."""

    power: Fraction
    order: int = 1

    def stand_in(self, places: int) -> Decimal:
        """A decimal that rounds as the root does at fewer places: it is rounded to odd."""
        scaled = abs(self.power) * Fraction(10) ** (places * self.order)
        whole = integer_root(math.floor(scaled), self.order) if scaled >= 1 else 0
        digits = 10 * whole + (whole**self.order != scaled)
        return Decimal(-digits if self.power < 0 else digits).scaleb(-places - 1, EXACT)

    def decade(self) -> int:
        """About the exponent of the first digit."""
        bits = self.power.numerator.bit_length() - self.power.denominator.bit_length()
        return round(bits * math.log10(2) / self.order)


def _shared(x: Sequence[Fraction], y: Sequence[Fraction]) -> Fraction:
    mean_x, mean_y = Fraction(sum(x), len(x)), Fraction(sum(y), len(y))
    return Fraction(sum((a - mean_x) * (b - mean_y) for a, b in zip(x, y, strict=True)))


def statistic(
    name: str,
    x: Sequence[Fraction],
    y: Sequence[Fraction] | None = None,
    parameter: Fraction | int = 1,
) -> Root:
    """A ZeroDivisionError, IndexError or ValueError means that there is none."""
    pairs = list(zip(x, x if y is None else y, strict=True))
    match name:
        case "sum":
            return Root(Fraction(sum(x)))
        case "prod":
            return Root(Fraction(math.prod(x)))
        case "dot":
            return Root(Fraction(sum(a * b for a, b in pairs)))
        case "mean" if y is not None:
            return Root(statistic("dot", x, y).power / sum(y))
        case "mean":
            return Root(Fraction(sum(x), len(x)))
        case "geometric_mean" if min(x) >= 0:
            return Root(Fraction(math.prod(x)), len(x))
        case "variance" | "stdev" | "covariance" if len(x) > parameter:
            spread = _shared(x, x if y is None else y) / (len(x) - parameter)
            return Root(spread, 2 if name == "stdev" else 1)
        case "correlation" if y is not None:
            shared = _shared(x, y)
            return Root(shared * abs(shared) / (_shared(x, x) * _shared(y, y)), 2)
        case "median" | "quantile":
            position = (Fraction(1, 2) if name == "median" else parameter) * (len(x) - 1)
            low, high = sorted(x)[math.floor(position)], sorted(x)[math.ceil(position)]
            return Root(low + (position % 1) * (high - low))
    raise ValueError(name)
