"""A statistic as a function of a list column, in which each list holds the rows of a group."""

from dataclasses import dataclass, field
from typing import Any

from decimal_strict import stats
from decimal_strict.columns._kinds import read_arrow
from decimal_strict.columns._options import Options
from decimal_strict.engines._batch import BatchFunction
from decimal_strict.engines._duckdb_integers import as_decimals
from decimal_strict.stats._groups import STATISTICS, of_groups, request_for

# In DuckDB a row has this further field, with a bit for each column that is a UHUGEINT.
UNSIGNED_FIELD = "unsigned"


@dataclass(frozen=True)
class _OfLists:
    options: Options = field(compare=False)
    # The options compare by identity, so their values are compared in their place.
    values: tuple[object, ...]

    def __call__(self, groups: Any, parameter: Any = None) -> Any:
        """A row is a struct with a field for each column."""
        import pyarrow as pa
        import pyarrow.compute as pc

        name, options = self.options.function, self.options
        rows = pc.list_flatten(groups)
        rows = rows if isinstance(rows, pa.ChunkedArray) else pa.chunked_array([rows])
        columns = dict(zip([each.name for each in rows.type], rows.flatten(), strict=True))
        flags = columns.pop(UNSIGNED_FIELD, [])
        unsigned = flags[0].as_py() if len(flags) else 0
        decimals = [
            as_decimals(name, column, bool(unsigned >> position & 1))
            for position, column in enumerate(columns.values())
        ]
        request = request_for(options, options.sql_precision("SQL"))
        parameter = STATISTICS[name].default if parameter is None else parameter
        if isinstance(parameter, pa.Array | pa.ChunkedArray):
            parameter = read_arrow(parameter, options)
        lengths = pc.list_value_length(groups)
        return pa.array(of_groups(request, options, decimals, lengths, parameter))


def statistic_name(callee: object) -> str | None:
    """If it is an aggregate of `stats`, or the name of one."""
    return next((n for n in STATISTICS if callee is getattr(stats, n) or callee == n), None)


def aggregate_function(name: str, options: Options, engine: str) -> BatchFunction:
    import pyarrow as pa

    statistic, options = STATISTICS[name], options.for_engine(name, engine)
    if options.input_scale is not None:
        raise ValueError(f"{name}: input_scale applies to NumPy integer arrays only")
    batch = _OfLists(options, tuple(vars(options).values()))
    # Bad options are refused now, and not when a query runs.
    row = pa.struct([(column, pa.int64()) for column in statistic.columns])
    batch(pa.array([], pa.list_(row)), 0)
    parameters = ("rows", *filter(None, [statistic.parameter]))
    defaults = [] if statistic.default is None else [(p, statistic.default) for p in parameters[1:]]
    precision = options.sql_precision(engine)
    return BatchFunction(name, parameters, batch, precision, options.scale, tuple(defaults))
