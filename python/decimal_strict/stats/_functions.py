"""The public functions. `scripts/stubs/aggregates.py` gives them their types."""

import inspect
from collections.abc import Callable
from typing import Any

from decimal_strict.stats._calls import aggregate, running

_AGGREGATE_DOC = """Nulls are skipped. The options and the result are those of the module functions,
with input_scale and threads as for columns. A Polars expression needs scale, takes
the options of the column functions, and gives an expression."""

_RUNNING_DOC = """A null is skipped and stays null. The options and the kind of the result are those
of the column functions, so scale is needed. Any other iterable gives a list."""


def _public(more: str) -> Callable[[Callable[..., Any]], Callable[..., Any]]:
    def publish(function: Callable[..., Any]) -> Callable[..., Any]:
        function.__doc__ = f"{inspect.getdoc(function)}\n\n{more}"
        function.__module__ = "decimal_strict.stats"
        return function

    return publish


@_public(_AGGREGATE_DOC)
def sum(x: object, **options: Any) -> Any:
    """Return the sum, rounded once. That of no rows is 0."""
    return aggregate("sum", [x], options)


@_public(_AGGREGATE_DOC)
def prod(x: object, **options: Any) -> Any:
    """Return the product, rounded once. That of no rows is 1."""
    return aggregate("prod", [x], options)


@_public(_AGGREGATE_DOC)
def mean(x: object, weights: object = None, **options: Any) -> Any:
    """Return the mean, or with weights sum(x * weights) / sum(weights), rounded once."""
    return aggregate("mean", [x] if weights is None else [x, weights], options)


@_public(_AGGREGATE_DOC)
def variance(x: object, *, ddof: object = 1, **options: Any) -> Any:
    """Return the sum of the squared deviations from the mean over n - ddof, rounded once."""
    return aggregate("variance", [x], options, ddof)


@_public(_AGGREGATE_DOC)
def stdev(x: object, *, ddof: object = 1, **options: Any) -> Any:
    """Return the square root of the exact variance, rounded once."""
    return aggregate("stdev", [x], options, ddof)


@_public(_AGGREGATE_DOC)
def geometric_mean(x: object, **options: Any) -> Any:
    """Return the n-th root of the product, rounded once. No row may be negative."""
    return aggregate("geometric_mean", [x], options)


@_public(_AGGREGATE_DOC)
def median(x: object, **options: Any) -> Any:
    """Return the middle value, or the mean of the middle two, rounded once."""
    return aggregate("median", [x], options)


@_public(_AGGREGATE_DOC)
def quantile(x: object, q: object, **options: Any) -> Any:
    """Return the value at position q * (n - 1) in sorted order, rounded once.

    q is from 0 to 1. Between two rows the value is interpolated linearly."""
    return aggregate("quantile", [x], options, q)


@_public(_AGGREGATE_DOC)
def dot(x: object, y: object, **options: Any) -> Any:
    """Return the sum of the products x * y, rounded once. That of no rows is 0."""
    return aggregate("dot", [x, y], options)


@_public(_AGGREGATE_DOC)
def covariance(x: object, y: object, *, ddof: object = 1, **options: Any) -> Any:
    """Return the sum of the products of the deviations over n - ddof, rounded once."""
    return aggregate("covariance", [x, y], options, ddof)


@_public(_AGGREGATE_DOC)
def correlation(x: object, y: object, **options: Any) -> Any:
    """Return Pearson's correlation coefficient, rounded once. Neither x nor y may be constant."""
    return aggregate("correlation", [x, y], options)


@_public(_RUNNING_DOC)
def cumsum(x: object, **options: Any) -> Any:
    """Return for each row the exact sum up to it, rounded once."""
    return running("cumsum", x, options)


@_public(_RUNNING_DOC)
def cumprod(x: object, **options: Any) -> Any:
    """Return for each row the exact product up to it, rounded once."""
    return running("cumprod", x, options)
