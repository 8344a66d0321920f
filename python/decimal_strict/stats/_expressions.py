"""Statistics of Polars expressions.

Each group becomes a list, and a function of that list column sees every group in one call.
"""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Any

from decimal_strict._native import InputColumn, run_in_groups
from decimal_strict.columns._advice import name_advice
from decimal_strict.columns._expressions import polars_version
from decimal_strict.columns._kinds import POLARS, read_arrow
from decimal_strict.columns._options import Options
from decimal_strict.stats._groups import of_groups, request_for


def _exploded(lists: Any) -> Any:
    """Before 1.36 an empty list always becomes a null."""
    return lists.explode(empty_as_null=False) if polars_version() >= (1, 36) else lists.explode()


def _flattened(lists: Any) -> tuple[Any, Any]:
    """The elements of a list column, and the length of each list."""
    lengths = lists.list.len().fill_null(0)
    return _exploded(lists if lengths.min() else lists.filter(lengths > 0)), lengths


class _OfGroups(ABC):
    """What Polars calls. It is pickled with a lazy plan."""

    def __init__(self, options: Options, parameter: object) -> None:
        self.options, self.parameter = options, parameter
        self.request = request_for(options, options.sql_precision(POLARS.holder))

    @abstractmethod
    def __call__(self, batch: Sequence[Any], return_dtype: object = None) -> Any:
        """The batch has a list column for each operand."""


class _Aggregate(_OfGroups):
    def __call__(self, batch: Sequence[Any], return_dtype: object = None) -> Any:
        import polars as pl

        # A literal Series comes as one list for all groups.
        groups = next((len(lists) for lists in batch if len(lists) != 1), 1)
        full = [
            lists if len(lists) == groups else lists.new_from_index(0, groups) for lists in batch
        ]
        columns, lengths = zip(*map(_flattened, full), strict=True)
        if not lengths[0].equals(lengths[-1]):
            raise ValueError(
                f"{self.request.name}: the two expressions differ in length; rows pair by position"
            )
        return pl.Series(of_groups(self.request, self.options, columns, lengths[0], self.parameter))


class _Running(_OfGroups):
    def __call__(self, batch: Sequence[Any], return_dtype: object = None) -> Any:
        import polars as pl

        column, lengths = _flattened(batch[0])
        request = self.request._replace(rows=len(column))
        groups = InputColumn.of_arrow(request.name, lengths)
        return pl.Series(run_in_groups(request, read_arrow(column, self.options), groups))


def _mapped(function: _OfGroups, operands: Sequence[Any], *, gives_lists: bool) -> Any:
    import polars as pl

    for operand in operands:
        if not isinstance(operand, pl.Expr | pl.Series):
            raise TypeError(
                f"{function.request.name}: beside a Polars expression, the other column must be an "
                f"expression or a Polars Series, not {type(operand).__name__}{name_advice(operand)}"
            )
    if function.options.input_scale is not None:
        raise ValueError(f"{function.request.name}: input_scale applies to NumPy arrays only")
    # Bad options are refused now, and not when the query runs.
    function([pl.Series([], dtype=pl.List(pl.Int64))] * len(operands))
    lists = [(x if isinstance(x, pl.Expr) else pl.lit(x)).implode() for x in operands]
    dtype = pl.Decimal(function.request.precision, function.request.scale)
    return pl.map_batches(
        lists, function, pl.List(dtype) if gives_lists else dtype, is_elementwise=True
    )


def aggregate_expression(operands: Sequence[Any], parameter: object, options: Options) -> Any:
    return _mapped(_Aggregate(options, parameter), operands, gives_lists=False)


def running_expression(operand: Any, options: Options) -> Any:
    return _exploded(_mapped(_Running(options, None), [operand], gives_lists=True))
