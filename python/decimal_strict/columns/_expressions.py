"""A column function of Polars expressions."""

import re
from collections.abc import Sequence
from typing import Any

from decimal_strict._native import map_to_column
from decimal_strict.columns._advice import name_advice
from decimal_strict.columns._call import Callee, Request, check_early, check_shapes, no_place
from decimal_strict.columns._kinds import POLARS, as_column, as_scalar, read_arrow
from decimal_strict.columns._options import Options

_FIELD_PREFIX = "decimal_strict operand "


def expression(callee: Callee, operands: Sequence[Any], options: Options) -> Any:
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
    precision = options.sql_precision(POLARS.holder)
    try:
        check_early(callee, scalars, options)
    except ValueError as error:
        raise ValueError(f"{error}{name_advice(*scalars)}") from None
    layout = _layout(expressions)
    inputs = [_input([expressions[i] for i in positions]) for positions in layout]
    if not options.nullify and _can_skip_hidden_elements():
        # `list.eval` and `arr.eval` skip the elements under a null only for an expression that may
        # fail. `map_batches` cannot say so of itself, but `list.get` does, so one goes in unread.
        inputs.append(pl.lit([0]).list.get(0))
    function = _BatchFunction(callee, scalars, layout, options, precision)
    # Without the type, Polars would find it by calling the function on zeros.
    dtype = pl.Decimal(precision, options.scale)
    return pl.map_batches(inputs, function, dtype, is_elementwise=True)


def _can_skip_hidden_elements() -> bool:
    """Asked to skip them, Polars 1.35 takes the wrong elements of a list column of several chunks.

    An error for a hidden element is the lesser harm.
    """
    return polars_version() >= (1, 36)


def polars_version() -> tuple[int, ...]:
    import polars as pl

    return tuple(map(int, re.findall(r"\d+", pl.__version__)[:2]))


def _hidden_element_advice(row: int) -> str:
    return (
        ". If this is an element of a null or sliced-off list, upgrade to Polars 1.36 or pass "
        "`errors='null'`"
    )


def _layout(expressions: dict[int, Any]) -> list[list[int]]:
    """The positions of the operands that each input of `map_batches` carries.

    Given a column and an aggregate, Polars calls Python once for each group. Given a struct of the
    two, it calls once for all. Literals stay outside, where they are not repeated for each row.
    """
    metas = {position: each.meta for position, each in expressions.items()}
    varying = [i for i, meta in metas.items() if not meta.is_literal(allow_aliasing=True)]
    if (
        len(varying) < 2
        or all(metas[i].is_column() for i in varying)
        # A struct would swallow the columns of `pl.col("a", "b")`, which each need a result.
        or any(metas[i].has_multiple_outputs() for i in varying)
    ):
        return [[i] for i in expressions]
    return sorted([varying, *([i] for i in expressions if i not in varying)])


def _input(expressions: Sequence[Any]) -> Any:
    import polars as pl

    first, *others = expressions
    if not others:
        return first
    # The first field names the struct, and so the result.
    return pl.struct(first, *(x.alias(f"{_FIELD_PREFIX}{i}") for i, x in enumerate(others)))


class _BatchFunction:
    """What Polars calls, perhaps once for each group, so the options are already checked.

    It is pickled with a lazy plan.
    """

    def __init__(
        self,
        callee: Callee,
        scalars: Sequence[object],
        layout: Sequence[Sequence[int]],
        options: Options,
        precision: int,
    ) -> None:
        self.scalars, self.layout, self.options = list(map(as_scalar, scalars)), layout, options
        place = no_place if _can_skip_hidden_elements() else _hidden_element_advice
        self.request = Request.of(callee, 0, options, precision, POLARS.bytes or 0, place)

    # Polars passes `return_dtype`, and calls again without it if that is a TypeError.
    def __call__(self, batch: Sequence[Any], return_dtype: object = None) -> Any:
        import polars as pl

        lengths = [series.len() for series in batch[: len(self.layout)]]
        rows = next((length for length in lengths if length != 1), 1)
        operands = self.scalars.copy()
        for positions, series, length in zip(self.layout, batch, lengths, strict=False):
            if length not in (1, rows):
                check_shapes([(rows,), (length,)], self.options)
            if len(positions) == 1:
                operands[positions[0]] = self._operand(series, length, rows)
                continue
            for position, field in zip(positions, series.struct.unnest(), strict=True):
                operands[position] = self._field(field, length, rows)
        results = map_to_column(self.request._replace(rows=rows), operands)
        # Polars gives the result the name of the first input.
        return pl.Series(results)

    def _operand(self, series: Any, length: int, rows: int) -> object:
        # A literal or an aggregate comes as one row, and text can be nothing else.
        if length == 1 and (rows != 1 or series.dtype.to_python() is str):
            return series.item()
        return read_arrow(series, self.options)

    def _field(self, field: Any, length: int, rows: int) -> object:
        # Here an aggregate is repeated for each row, even one that is text.
        if length == rows and field.dtype.to_python() is str:
            return field.to_list()
        unnamed = field.alias("") if field.name.startswith(_FIELD_PREFIX) else field
        return self._operand(unnamed, length, rows)
