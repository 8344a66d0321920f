"""Aggregates for DuckDB, whose Python API has none: a macro collects each group into a list, and a
function of the list column does the rest.

A macro is temporary, so that nothing is saved in a file and a read-only database works. A database
in memory gets a lasting one too, which its other connections see.
"""

from collections.abc import Iterator, Mapping
from typing import Any

from decimal_strict.engines._aggregates import UNSIGNED_FIELD
from decimal_strict.engines._duckdb_catalog import quoted
from decimal_strict.stats._groups import STATISTICS, Statistic

# The parameter of a lambda, by which our macros are known.
_ROWS = "decimal_strict_rows"


def function_behind(macro: str) -> str:
    return f"{macro}_of_rows"


def _overloads(macro: str, statistic: Statistic) -> Iterator[str]:
    parameter = [statistic.parameter] if statistic.parameter else []
    endings = [parameter] + [[]] * (bool(parameter) and statistic.default is not None)
    for count in range(statistic.least_columns, len(statistic.columns) + 1):
        columns = statistic.columns[:count]
        fields = ", ".join(f"'{column}': {column}" for column in columns)
        flags = " + ".join(
            f"{1 << i} * (typeof({c}) = 'UHUGEINT')::INT" for i, c in enumerate(columns)
        )
        rows = f"list({{{fields}, '{UNSIGNED_FIELD}': ({flags})::TINYINT}})"
        for ending in endings:
            call = f"{quoted(function_behind(macro))}({', '.join([_ROWS, *ending])})"
            # Within a lambda the function is looked up at each use and not now, so an exported
            # database can be imported where it is missing.
            body = f"list_transform([{rows}], lambda {_ROWS}: {call})[1]"
            yield f"({', '.join([*columns, *ending])}) AS {body}"


def macros_of(connection: Any) -> set[str]:
    """The names of ours, in lower case. This takes some tens of milliseconds."""
    query = f"""SELECT lower(function_name) FROM duckdb_functions()
                WHERE database_name IN ('temp', current_database())
                AND contains(macro_definition, '{_ROWS}')"""
    return {name for (name,) in connection.sql(query).fetchall()}


def _is_in_memory(cursor: Any) -> bool:
    query = """SELECT 1 FROM duckdb_databases() WHERE database_name = current_database()
               AND path IS NULL AND type = 'duckdb' AND NOT readonly"""
    return bool(cursor.sql(query).fetchall())


def create_macros(connection: Any, statistics: Mapping[str, str]) -> None:
    """`statistics` has the name of the statistic for that of each macro."""
    with connection.cursor() as cursor:
        is_shared = statistics and _is_in_memory(cursor)
        for macro, name in statistics.items():
            definition = f"{quoted(macro)}{', '.join(_overloads(macro, STATISTICS[name]))}"
            connection.execute(f"CREATE OR REPLACE TEMP MACRO {definition}")
            if is_shared:
                cursor.execute(f"CREATE MACRO IF NOT EXISTS {definition}")


def drop_macro(connection: Any, name: str) -> None:
    """The temporary one, and then the one that it hid."""
    while name.lower() in macros_of(connection):
        connection.execute(f"DROP MACRO {quoted(name)}")
