"""One call of a statistic, on whatever kind of data."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

from decimal_strict import _native
from decimal_strict.columns._call import Request, check_columns, place_in, precision_and_bytes
from decimal_strict.columns._kinds import OBJECTS, Column, as_scalar, is_instance
from decimal_strict.stats._data import (
    READING_OPTIONS,
    RESULT_OPTIONS,
    as_data,
    check_call,
    column_options,
    read,
    reading_options,
    result_options,
)
from decimal_strict.stats._expressions import aggregate_expression, running_expression
from decimal_strict.stats._groups import STATISTICS


def aggregate(
    name: str, operands: Sequence[object], options: Mapping[str, Any], *parameter: object
) -> Any:
    [number] = parameter or [STATISTICS[name].default]
    if any(is_instance(operand, "polars", "Expr") for operand in operands):
        return aggregate_expression(operands, number, column_options(name, options))
    check_call(name, options, RESULT_OPTIONS + READING_OPTIONS)
    reading = reading_options(name, options)
    data = read(operands, reading, is_ordered=len(operands) > 1)
    return _native.aggregate(
        name, data, as_scalar(number), reading.threads, result_options(options)
    )


def running(name: str, operand: object, given: Mapping[str, Any]) -> Any:
    options = column_options(name, given)
    if is_instance(operand, "polars", "Expr"):
        return running_expression(operand, options)
    column = as_data(operand, options, is_ordered=True)
    if not isinstance(column, Column):
        column = Column(list(column), OBJECTS, tuple if isinstance(operand, tuple) else list)
    check_columns([column], options)
    precision, size = precision_and_bytes([column], options)
    place = partial(place_in, column)
    request = Request.of(name, len(column.values), options, precision, size, place)
    if column.storage is OBJECTS or isinstance(column.values, list):
        return column.wrap(_native.run_to_list(request, column.values))
    return column.wrap(_native.run_to_column(request, column.values))
