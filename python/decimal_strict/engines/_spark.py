"""Arrow UDFs for Spark."""

import contextlib
import inspect
from collections.abc import Callable
from typing import Any, SupportsIndex

from decimal_strict._native import Formula
from decimal_strict._rounding import RoundingMode
from decimal_strict.columns._options import Options
from decimal_strict.engines._aggregates import aggregate_function, statistic_name
from decimal_strict.engines._batch import BatchFunction, bind, column_function
from decimal_strict.engines._spark_aggregates import SparkAggregate


def spark_udf(
    name: str | Formula | Callable[..., object],
    *,
    scale: SupportsIndex,
    precision: SupportsIndex | None = None,
    rounding: str | None = RoundingMode.HALF_TO_EVEN,
    errors: str = "raise",
    input_scale: None = None,
    threads: SupportsIndex | None = None,
) -> Any:
    """Return an Arrow UDF of a Formula, or of the function with that name.

    Its result is DecimalType(precision, scale). It takes decimal and integer columns as they are,
    with no cast, by position or by the operands' names. The options are those of
    `decimal_strict.columns`, with a precision of at most 38.

    The name of an aggregate of `decimal_strict.stats` gives a function for `groupBy().agg()`.

    It needs PySpark 4.1 or later, and decimal-strict on every executor.
    """
    options = Options(
        "spark_udf",
        scale=scale,
        precision=precision,
        rounding=rounding,
        errors=errors,
        input_scale=input_scale,
        threads=threads,
    )
    if statistic := statistic_name(name):
        function = aggregate_function(statistic, options, "Spark")
        _check_version()
        return SparkAggregate(function)
    return make_udf(column_function(name, options, "Spark"), "_strict")


def _check_version() -> None:
    from pyspark.sql import functions

    if not hasattr(functions, "arrow_udf"):
        raise ImportError("spark_udf needs PySpark 4.1 or later, which has Arrow UDFs")


def make_udf(function: BatchFunction, suffix: str = "") -> Any:
    from pyspark.sql import functions, types

    _check_version()

    def udf(*positional: Any, **named: Any) -> Any:
        defaults = dict(function.defaults)
        return function.batch(
            *bind(function.name, function.parameters, defaults, positional, named)
        )

    udf.__name__ = udf.__qualname__ = function.name + suffix
    # Only for `help`: a signature cannot hold a name such as `lambda`, which SQL can.
    with contextlib.suppress(ValueError):
        kind = inspect.Parameter.POSITIONAL_OR_KEYWORD
        parameters = [inspect.Parameter(name, kind) for name in function.parameters]
        udf.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
    result = types.DecimalType(function.precision, function.scale)
    return functions.arrow_udf(udf, result, functions.ArrowUDFType.SCALAR)
