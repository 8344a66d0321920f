"""One call of a column function."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, NamedTuple

from decimal_strict._native import Formula, InputColumn, map_to_column, map_to_list
from decimal_strict.columns._advice import name_advice
from decimal_strict.columns._kinds import OBJECTS, POLARS, Column, as_column, as_scalar
from decimal_strict.columns._options import STORAGE_DIGITS, USUAL_PRECISION, Options

# The name of a function, or a formula.
Callee = str | Formula


class Request(NamedTuple):
    """What the extension module reads."""

    name: str
    formula: Formula | None
    rows: int
    scale: int
    precision: int
    precision_given: bool
    bytes: int
    rounding: str | None
    nullify: bool
    threads: int | None
    place: Callable[[int], str]
    function: str | None = None
    """Of the table, if it is not the one that messages name."""

    @classmethod
    def of(
        cls,
        callee: Callee,
        rows: int,
        options: Options,
        precision: int,
        size: int,
        place: Callable[[int], str],
    ) -> "Request":
        return cls(
            name=callee if isinstance(callee, str) else callee.__name__,
            formula=None if isinstance(callee, str) else callee,
            rows=rows,
            scale=options.scale,
            precision=precision,
            precision_given=options.precision is not None,
            bytes=size,
            rounding=options.rounding,
            nullify=options.nullify,
            threads=options.threads,
            place=place,
        )


def call(
    callee: Callee, operands: Sequence[Any], options: Options, *, in_engine: bool = False
) -> Any:
    """An engine's batches are not the user's rows, so errors there name only the value."""
    found = [as_column(operand, options) for operand in operands]
    columns = [column for column in found if column]
    if not columns:
        raise _no_column(operands, options)
    check_columns(columns, options)
    first = columns[0]
    precision, size = precision_and_bytes(columns, options)
    place = no_place if in_engine else partial(place_in, first)
    request = Request.of(callee, len(first.values), options, precision, size, place)
    values = [c.values if c else as_scalar(x) for c, x in zip(found, operands, strict=True)]
    return first.wrap((map_to_list if first.storage is OBJECTS else map_to_column)(request, values))


def check_early(callee: Callee, scalars: Sequence[object], options: Options) -> None:
    """Raises now what a call in an engine would raise whatever its rows. A column is `[]` here."""
    call(callee, scalars, options)


def _no_column(operands: Sequence[object], options: Options) -> TypeError:
    kinds = ", ".join(type(operand).__name__ for operand in operands)
    return TypeError(
        f"{options.function}: no operand is a column (got {kinds}); pass an Arrow array, a Polars "
        "or pandas Series, a NumPy array or a list, or use decimal_strict's function for a number"
        + name_advice(*operands)
    )


def check_columns(columns: Sequence[Column], options: Options) -> None:
    function = options.function
    if options.input_scale is not None and not any(column.is_raw for column in columns):
        raise ValueError(
            f"{function}: input_scale applies to NumPy integer arrays only, and no operand is one"
        )
    check_shapes([(len(c.values),) if c.shape is None else c.shape for c in columns], options)
    indexes = [column.index for column in columns if column.index is not None]
    if not all(index.equals(indexes[0]) for index in indexes[1:]):
        raise ValueError(f"{function}: the Series have different indexes; align them first")


def check_shapes(shapes: Sequence[tuple[int, ...]], options: Options) -> None:
    for shape in shapes:
        if shape != shapes[0]:
            sizes = " and ".join(str(s[0] if len(s) == 1 else s) for s in (shapes[0], shape))
            raise ValueError(
                f"{options.function}: columns of unequal length or shape, {sizes}; rows pair by "
                "position, and a value for every row is passed as a scalar"
            )


def precision_and_bytes(columns: Sequence[Column], options: Options) -> tuple[int, int]:
    storage = columns[0].storage
    sizes = [c.values.decimal_bytes for c in columns if isinstance(c.values, InputColumn)]
    widest = max(sizes, default=0)
    default = STORAGE_DIGITS.get(widest, USUAL_PRECISION)
    options.check_precision(storage.most_digits, storage.holder)
    precision = options.precision or default
    if storage is POLARS:
        precision = options.sql_precision(storage.holder, default)
    if storage.bytes is not None:
        return precision, storage.bytes
    digits = max(precision, default)
    return precision, min(size for size, most in STORAGE_DIGITS.items() if most >= digits)


def no_place(row: int) -> str:
    return ""


def place_in(column: Column, row: int) -> str:
    if column.shape is not None and len(column.shape) > 1:
        import numpy as np

        return f", in row {row}, at {tuple(map(int, np.unravel_index(row, column.shape)))}"
    if column.index is not None and str(label := column.index[row]) != str(row):
        return f", in row {row}, at index {label!s:.50}"
    return f", in row {row}"


def _polars_batch(
    name: str, scalars: Sequence[Any], positions: Sequence[int], options: Options, batch: Any
) -> Any:
    """Polars plans that were saved with pickle format 1 call this."""
    operands, broadcast = list(scalars), any(len(series) != 1 for series in batch)
    for position, series in zip(positions, batch, strict=True):
        # A literal or an aggregate comes as one row, and text can be nothing else.
        is_scalar = len(series) == 1 and (broadcast or series.dtype.to_python() is str)
        operands[position] = series.item() if is_scalar else series
    return call(name, operands, options, in_engine=True).alias(batch[0].name)
