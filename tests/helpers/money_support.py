"""What the tests of aggregates share: data, and the oracle's results."""

import decimal
from decimal import Decimal
from fractions import Fraction

from decimal_strict import RoundingMode, stats
from oracle.aggregates import statistic
from oracle.floating import EXACT

# With the number of columns. The second `mean` is weighted.
STATISTICS = [
    *((name, 1) for name in ["sum", "prod", "mean", "variance", "stdev"]),
    *((name, 1) for name in ["geometric_mean", "median", "quantile"]),
    *((name, 2) for name in ["mean", "dot", "covariance", "correlation"]),
]
Q = Fraction(37, 100)


def call(name, *data, **options):
    """A quantile is at `Q`."""
    return getattr(stats, name)(*data, *[Q] * (name == "quantile"), **options)


def true_root(name, *data):
    """None if there is no result."""
    rows = [row for row in zip(*data, strict=True) if None not in row]
    columns = [[Fraction(row[side]) for row in rows] for side in range(len(data))]
    try:
        return statistic(name, *columns, parameter=Q if name == "quantile" else 1)
    except (ZeroDivisionError, IndexError, ValueError):
        return None


def at_scale(value, scale, mode=RoundingMode.HALF_TO_EVEN):
    return value.quantize(Decimal(1).scaleb(-scale), mode, EXACT.copy())


def true_result(name, *data, scale, mode=RoundingMode.HALF_TO_EVEN):
    root = true_root(name, *data)
    return None if root is None else at_scale(root.stand_in(scale + 1), scale, mode)


def check_in_every_mode(compute, root, scale, prec):
    """`compute` takes the options. The value, and whether it is flagged inexact."""
    for mode in RoundingMode:
        near = root.stand_in(scale + 1)
        result = compute(scale=scale, rounding=mode)
        assert (result, result.as_tuple().exponent) == (at_scale(near, scale, mode), -scale), mode

        wide = {"Emin": decimal.MIN_EMIN, "Emax": decimal.MAX_EMAX}
        ours, theirs = (decimal.Context(prec, mode, **wide) for _ in range(2))
        assert compute(context=ours) == theirs.plus(root.stand_in(prec + 3 - root.decade())), mode
        assert ours.flags[decimal.Inexact] == theirs.flags[decimal.Inexact], mode
