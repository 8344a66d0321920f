"""Statistics of many groups in one call, for the queries of Polars, DuckDB and Spark."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Any, NamedTuple

from decimal_strict._native import InputColumn, ResultColumn, aggregate_groups
from decimal_strict.columns._call import Request, no_place
from decimal_strict.columns._kinds import POLARS, as_scalar, read_arrow
from decimal_strict.columns._options import Options


class Statistic(NamedTuple):
    """The operands of an aggregate."""

    columns: tuple[str, ...] = ("x",)
    least_columns: int = 1
    parameter: str | None = None
    default: object = 0
    """What the extension module gets if no parameter is given, or None if one must be."""


_PAIR = Statistic(("x", "y"), 2)
_SPREAD = Statistic(parameter="ddof", default=1)

STATISTICS = {
    "sum": Statistic(),
    "prod": Statistic(),
    "mean": Statistic(("x", "weights")),
    "variance": _SPREAD,
    "stdev": _SPREAD,
    "geometric_mean": Statistic(),
    "median": Statistic(default=Decimal("0.5")),
    "quantile": Statistic(parameter="q", default=None),
    "dot": _PAIR,
    "covariance": _PAIR._replace(parameter="ddof", default=1),
    "correlation": _PAIR,
}


def _advice(group: int) -> str:
    return ". With errors='null', such a result is null"


def request_for(options: Options, precision: int) -> Request:
    place = no_place if options.nullify else _advice
    return Request.of(options.function, 0, options, precision, POLARS.bytes or 0, place)


def of_groups(
    request: Request, options: Options, columns: Sequence[Any], lengths: Any, parameter: Any
) -> ResultColumn:
    """The groups lie one after another in the Arrow columns. The parameter may be a column."""
    return aggregate_groups(
        request._replace(rows=len(lengths)),
        [read_arrow(column, options) for column in columns],
        InputColumn.of_arrow(request.name, lengths),
        as_scalar(parameter),
    )
