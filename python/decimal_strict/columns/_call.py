"""One call of a column function."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, NamedTuple

from decimal_strict._native import InputColumn, map_to_column, map_to_list
from decimal_strict.columns._kinds import OBJECTS, POLARS, Column, as_column, as_scalar, is_instance
from decimal_strict.columns._options import STORAGE_DIGITS, USUAL_PRECISION, Options


class Request(NamedTuple):
    """What the extension module reads."""

    name: str
    rows: int
    scale: int
    precision: int
    precision_given: bool
    bytes: int
    rounding: str | None
    nullify: bool
    threads: int | None
    place: Callable[[int], str]


def call(name: str, operands: Sequence[Any], options: Options, *, in_engine: bool = False) -> Any:
    """An engine's batches are not the user's rows, so errors there name only the value."""
    if any(is_instance(operand, "polars", "Expr") for operand in operands):
        return _expression(name, operands, options)
    found = [as_column(operand, options) for operand in operands]
    columns = [column for column in found if column]
    _check_columns(columns, operands, options)
    first = columns[0]
    precision, size = _precision_and_bytes(columns, options)
    request = Request(
        name=name,
        rows=len(first.values),
        scale=options.scale,
        precision=precision,
        precision_given=options.precision is not None,
        bytes=size,
        rounding=options.rounding,
        nullify=options.nullify,
        threads=options.threads,
        place=(lambda _: "") if in_engine else partial(_place, first),
    )
    values = [c.values if c else as_scalar(x) for c, x in zip(found, operands, strict=True)]
    return first.wrap((map_to_list if first.storage is OBJECTS else map_to_column)(request, values))


def check_early(name: str, scalars: Sequence[object], options: Options) -> None:
    """Raises now what a call in an engine would raise whatever its rows. A column is `[]` here."""
    call(name, scalars, options)


def _check_columns(columns: Sequence[Column], operands: Sequence[object], options: Options) -> None:
    function = options.function
    if not columns:
        kinds = ", ".join(type(operand).__name__ for operand in operands)
        raise TypeError(
            f"{function}: no operand is a column (got {kinds}); pass an Arrow array, a Polars or "
            "pandas Series, a NumPy array or a list, or use decimal_strict's function for a number"
        )
    if options.input_scale is not None and not any(column.is_raw for column in columns):
        raise ValueError(
            f"{function}: input_scale applies to NumPy integer arrays only, and no operand is one"
        )
    shapes = [(len(c.values),) if c.shape is None else c.shape for c in columns]
    for shape in shapes:
        if shape != shapes[0]:
            sizes = " and ".join(str(s[0] if len(s) == 1 else s) for s in (shapes[0], shape))
            raise ValueError(
                f"{function}: columns of unequal length or shape, {sizes}; rows pair by position, "
                "and a value for every row is passed as a scalar"
            )
    indexes = [column.index for column in columns if column.index is not None]
    if not all(index.equals(indexes[0]) for index in indexes[1:]):
        raise ValueError(f"{function}: the Series have different indexes; align them first")


def _precision_and_bytes(columns: Sequence[Column], options: Options) -> tuple[int, int]:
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


def _place(column: Column, row: int) -> str:
    if column.shape is not None and len(column.shape) > 1:
        import numpy as np

        return f", in row {row}, at {tuple(map(int, np.unravel_index(row, column.shape)))}"
    if column.index is not None and str(label := column.index[row]) != str(row):
        return f", in row {row}, at index {label!s:.50}"
    return f", in row {row}"


def _expression(name: str, operands: Sequence[Any], options: Options) -> Any:
    import polars as pl

    expressions = {}
    for position, operand in enumerate(operands):
        if isinstance(operand, pl.Expr | pl.Series):
            expressions[position] = operand if isinstance(operand, pl.Expr) else pl.lit(operand)
        elif as_column(operand, options):
            raise TypeError(
                f"{options.function}: beside a Polars expression, an operand must be an "
                f"expression, a Polars Series or a scalar, not {type(operand).__name__}"
            )
    scalars: list[object] = [[] if i in expressions else x for i, x in enumerate(operands)]
    check_early(name, scalars, options)
    # Without the type, Polars would find it by calling the function on zeros.
    dtype = pl.Decimal(options.sql_precision(POLARS.holder), options.scale)
    batch = partial(_polars_batch, name, scalars, list(expressions), options)
    return pl.map_batches(list(expressions.values()), batch, dtype, is_elementwise=True)


def _polars_batch(
    name: str, scalars: Sequence[Any], positions: Sequence[int], options: Options, batch: Any
) -> Any:
    operands, broadcast = list(scalars), any(len(series) != 1 for series in batch)
    for position, series in zip(positions, batch, strict=True):
        # A literal or an aggregate comes as one row, and text can be nothing else.
        is_scalar = len(series) == 1 and (broadcast or series.dtype.to_python() is str)
        operands[position] = series.item() if is_scalar else series
    return call(name, operands, options, in_engine=True).alias(batch[0].name)
