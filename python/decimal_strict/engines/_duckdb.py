"""SQL functions for DuckDB."""

import re
import threading
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple, SupportsIndex

from decimal_strict._native import Formula, function_table
from decimal_strict._rounding import RoundingMode
from decimal_strict.columns._functions import OPERANDS
from decimal_strict.columns._options import Options
from decimal_strict.engines._aggregates import aggregate_function, statistic_name
from decimal_strict.engines._batch import FINANCE, BatchFunction, column_function
from decimal_strict.engines._duckdb_catalog import Holder, drop, holder_of, register
from decimal_strict.engines._duckdb_macros import (
    create_macros,
    drop_macro,
    function_behind,
    macros_of,
)
from decimal_strict.stats._groups import STATISTICS

_Callee = str | Formula | Callable[..., object]

_USERS = {Holder.FORMULA, Holder.OTHER}
_LOCK = threading.Lock()

_FIRST_SET = OPERANDS.keys() - {name for name, group, *_ in function_table() if group == "Special"}


def register_duckdb(
    connection: Any,
    *,
    scale: SupportsIndex,
    precision: SupportsIndex | None = None,
    rounding: str | None = RoundingMode.HALF_TO_EVEN,
    errors: str = "raise",
    input_scale: None = None,
    threads: SupportsIndex | None = None,
    functions: Iterable[_Callee] | _Callee | None = None,
    suffix: str = "_strict",
) -> None:
    """Add SQL functions such as ln_strict(x), which return DECIMAL(precision, scale).

    They take DECIMAL and integer operands as they are, with no cast. The options are those of
    `decimal_strict.columns`, with a precision of at most 38. `functions` has the formulas and the
    names of the functions to add; the default is every function, with the formulas of `finance`
    and the aggregates of `stats`, such as mean_strict(x).

    Another `suffix` gives a second set with other options; the same one replaces the
    first. The functions belong to the database, so all its connections and cursors share them.
    With a database in a file, each must make this call to have the aggregates.
    """
    options = Options(
        "register_duckdb",
        scale=scale,
        precision=precision,
        rounding=rounding,
        errors=errors,
        input_scale=input_scale,
        threads=threads,
    )
    # Names reach DuckDB's catalogue, where an empty suffix would hide its own functions.
    if not isinstance(suffix, str) or not re.fullmatch(r"\w+", suffix, re.ASCII):
        problem = f"the suffix must be letters, digits and underscores, not {suffix!r:.50}"
        raise ValueError(f"register_duckdb: {problem}")
    is_one = isinstance(functions, str) or callable(functions)
    given: Any = [functions] if is_one else functions
    chosen = _choose([*OPERANDS, *FINANCE, *STATISTICS] if given is None else given, options)
    with _LOCK:
        _register(connection, chosen, suffix, is_default=given is None)


class _Choice(NamedTuple):
    function: BatchFunction
    is_aggregate: bool


def _choose(callees: Iterable[object], options: Options) -> list[_Choice]:
    # SQL names ignore case.
    distinct: dict[str, _Choice] = {}
    for callee in callees:
        if statistic := statistic_name(callee):
            choice = _Choice(aggregate_function(statistic, options, "DuckDB"), True)
        else:
            choice = _Choice(column_function(callee, options, "DuckDB"), False)
        name = choice.function.name
        if not name.isidentifier():
            problem = f"{name!r:.50} cannot name an SQL function"
            raise ValueError(f"register_duckdb: {problem}; pass name= to formula()")
        if distinct.setdefault(name.lower(), choice) != choice:
            problem = f"two functions are called {name}"
            raise ValueError(f"register_duckdb: {problem}; pass name= to formula()")
    return list(distinct.values())


def _holders(connection: Any, chosen: list[_Choice], suffix: str) -> dict[str, Holder]:
    """For each name that is wanted."""
    may_meet_macros = any(function.name.lower() in STATISTICS for function, _ in chosen)
    macros = macros_of(connection) if may_meet_macros else set()
    names = [function.name + suffix for function, _ in chosen]
    names += [function_behind(f.name + suffix) for f, is_aggregate in chosen if is_aggregate]
    with connection.cursor() as cursor:
        return {n: Holder.AGGREGATE if n.lower() in macros else holder_of(cursor, n) for n in names}


def _register(connection: Any, chosen: list[_Choice], suffix: str, *, is_default: bool) -> None:
    functions, macros, holders, before = {}, {}, {}, _holders(connection, chosen, suffix)
    for function, is_aggregate in chosen:
        name = function.name + suffix
        target = function_behind(name) if is_aggregate else name
        found = {each: before[each] for each in (name, target)}
        # The default set grows from release to release, and must not take a name that is in use.
        if is_default and function.name not in _FIRST_SET and {*found.values()} & _USERS:
            continue
        for each, holder in found.items():
            if holder is Holder.OTHER:
                raise ValueError(
                    f"register_duckdb: the database has a function {each} that is not "
                    "decimal-strict's; choose another name or suffix"
                )
        functions[target], holders[name] = function, found[name]
        if is_aggregate:
            macros[name] = function.name

    for name, holder in holders.items():
        if holder is Holder.AGGREGATE and name not in macros:
            drop_macro(connection, name)
        elif holder is Holder.FORMULA and name in macros:
            drop(connection, name)
    register(connection, functions)
    missing = {name: each for name, each in macros.items() if holders[name] is not Holder.AGGREGATE}
    create_macros(connection, missing)
