"""Aggregates for Spark."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Any

from decimal_strict._native import exact_terms
from decimal_strict.engines._batch import BatchFunction, bind
from decimal_strict.stats._groups import STATISTICS


def _split(name: str, positional: Sequence[Any], named: Mapping[str, Any]) -> list[list[Any]]:
    """The columns, and a list with the parameter if one is given."""
    statistic = STATISTICS[name]
    parameter = [statistic.parameter] if statistic.parameter else []
    optional = statistic.columns[statistic.least_columns :]
    defaults = dict.fromkeys([*optional, *parameter * (statistic.default is not None)])
    operands = bind(name, (*statistic.columns, *parameter), defaults, positional, named)
    count = len(statistic.columns)
    return [[x for x in part if x is not None] for part in (operands[:count], operands[count:])]


def _of_one_group(function: BatchFunction) -> Any:
    def udf(*positional: Any, **named: Any) -> Any:
        import pyarrow as pa

        columns, parameter = _split(function.name, positional, named)
        whole = [c.combine_chunks() if isinstance(c, pa.ChunkedArray) else c for c in columns]
        rows = pa.StructArray.from_arrays(whole, ["x", "y"][: len(whole)])
        values = [each.unique() if len(each) else pa.array([0]) for each in parameter]
        if any(len(each) > 1 for each in values):
            name = function.parameters[-1]
            raise ValueError(f"{function.name}: {name} must be the same in every row of a group")
        return function.batch(pa.LargeListArray.from_arrays([0, len(rows)], rows), *values)[0]

    udf.__name__ = udf.__qualname__ = f"{function.name}_strict"
    return udf


class SparkAggregate:
    """Called on columns, it collects each group into a list, so that Python is called once for a
    batch of groups. In SQL and over a window it is Spark's kind of UDF, with a call for each group.
    """

    def __init__(self, function: BatchFunction) -> None:
        from pyspark.sql import functions, types

        def of_lists(*operands: Any) -> Any:
            return function.batch(*operands)

        result, kinds = (
            types.DecimalType(function.precision, function.scale),
            functions.ArrowUDFType,
        )
        self._name = function.name
        self._of_lists = functions.arrow_udf(of_lists, result, kinds.SCALAR)
        self._of_group = functions.arrow_udf(_of_one_group(function), result, kinds.GROUPED_AGG)

    def __getattr__(self, name: str) -> Any:
        """`spark.udf.register` reads the attributes of a UDF."""
        return getattr(object.__getattribute__(self, "_of_group"), name)

    def __call__(self, *positional: Any, **named: Any) -> Any:
        from pyspark.sql import Column, functions

        columns, parameter = _split(self._name, positional, named)
        labels = [x if isinstance(x, str) else _label(x) for x in (*columns, *parameter)]
        columns = [functions.col(x) if isinstance(x, str) else x for x in columns]
        parameter = [x if isinstance(x, Column) else functions.lit(_exact(x)) for x in parameter]
        row = functions.struct(*(x.alias(name) for x, name in zip(columns, "xy", strict=False)))
        result = self._of_lists(functions.collect_list(row), *parameter)
        result = result.alias(f"{self._name}_strict({', '.join(labels)})")
        result.over = lambda window: self._of_group(*columns, *parameter).over(window)
        return result


def _label(operand: object) -> str:
    return str(operand).removeprefix("Column<'").removesuffix("'>")


def _exact(parameter: object) -> object:
    """Text is a number here, as it is in `stats`."""
    text, *denominator = exact_terms("spark_udf", parameter)
    if denominator:
        raise ValueError(f"spark_udf: Spark has no type for the fraction {parameter}")
    return Decimal(text)
