"""Aggregates that are exact until their one rounding.

The data is any iterable of operands, a column of pyarrow, Polars, pandas or NumPy, or a Polars
expression. Nulls are skipped, and no result of an aggregate depends on order, chunks or threads.
"""

from decimal_strict.stats._functions import (
    correlation,
    covariance,
    cumprod,
    cumsum,
    dot,
    geometric_mean,
    mean,
    median,
    prod,
    quantile,
    stdev,
    sum,
    variance,
)

__all__ = [
    "correlation",
    "covariance",
    "cumprod",
    "cumsum",
    "dot",
    "geometric_mean",
    "mean",
    "median",
    "prod",
    "quantile",
    "stdev",
    "sum",
    "variance",
]
