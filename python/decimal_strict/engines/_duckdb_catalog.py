"""Puts batch functions in the catalogue of a DuckDB database, which its connections share.

A Python connection may create a name only once and remove only what it created, but overloads from
different connections are merged. So each overload is created by a short-lived cursor of its own.
"""

import inspect
import itertools
from collections.abc import Callable, Collection, Mapping, Sequence
from enum import Enum
from typing import Any, NamedTuple, NoReturn

from decimal_strict.engines._batch import BatchFunction
from decimal_strict.engines._duckdb_integers import as_decimals

# Each function has an overload of this type, the tag, whose result type tells which function it is.
# That keeps the record of what a database has in the database, where it ends with it.
_TAG_PARAMETER = "STRUCT(decimal_strict BOOLEAN)"
_TAG_RESULT = "STRUCT(decimal_strict_{} BOOLEAN)"

# Up to this many parameters, there is an overload for every mix of UHUGEINT and other operands.
_MOST_PARAMETERS_MIXED = 3


class Holder(Enum):
    """What has a name in the catalogue."""

    NOBODY = "nothing"
    FUNCTION = "a function of the package"
    FORMULA = "a user's formula"
    AGGREGATE = "the macro of an aggregate"
    OTHER = "somebody else's function or macro"


class _Definition(NamedTuple):
    tag: str
    overloads: list[Callable[..., Any]]


# DuckDB keeps only a raw pointer to a Python function, and a database or a prepared statement can
# outlive the connection that owns it. So none is ever freed, and equal functions share an entry.
_DEFINITIONS: dict[BatchFunction, _Definition] = {}


def register(connection: Any, functions: Mapping[str, BatchFunction]) -> None:
    """Makes each SQL name call its function. One that does so already is left undisturbed.

    No name is somebody else's, and no other thread is registering.
    """
    with connection.cursor() as cursor:
        tags = {name: _definition(function).tag for name, function in functions.items()}
        found = {name: _find_tag(cursor, name) for name in functions}
        for name, function in functions.items():
            if found[name] != tags[name]:
                if found[name]:
                    drop(cursor, name)
                _create(cursor, name, function)
        _check_visible(connection, tags)
        _prepare_again(connection, functions)


def holder_of(connection: Any, name: str) -> Holder:
    if (tag := _find_tag(connection, name)) is None:
        return Holder.NOBODY
    known = next((function for function, its in _DEFINITIONS.items() if its.tag == tag), None)
    if known is None:
        return Holder.OTHER
    return Holder.FORMULA if known.is_users else Holder.FUNCTION


def _definition(function: BatchFunction) -> _Definition:
    if function not in _DEFINITIONS:
        counts = range(function.least_operands, len(function.parameters) + 1)
        overloads = [_overload(function, mix) for count in counts for mix in _mixes(count)]
        _DEFINITIONS[function] = _Definition(_TAG_RESULT.format(len(_DEFINITIONS)), overloads)
    return _DEFINITIONS[function]


def _mixes(count: int) -> list[tuple[bool, ...]]:
    """For each overload, which of its parameters are UHUGEINT.

    An Arrow function gets a UHUGEINT as the same type as a HUGEINT, so that 2**128 - 8 looks like
    -8. Only the overload that DuckDB chose can tell them apart.
    """
    if count <= _MOST_PARAMETERS_MIXED:
        return list(itertools.product((True, False), repeat=count))
    # DuckDB refuses a call with two UHUGEINTs as ambiguous.
    return [tuple(i == j for j in range(count)) for i in range(count + 1)]


def _overload(function: BatchFunction, is_uhugeint: Sequence[bool]) -> Callable[..., Any]:
    import duckdb
    import pyarrow as pa

    name, result = function.name, pa.decimal128(function.precision, function.scale)
    defaults = [dict(function.defaults)[each] for each in function.parameters[len(is_uhugeint) :]]

    def overload(*operands: Any) -> Any:
        decimals = [as_decimals(name, *pair) for pair in zip(operands, is_uhugeint, strict=True)]
        # A decimal256 operand gives a decimal256 result, which DuckDB cannot read.
        results = function.batch(*decimals, *defaults)
        return results if results.type == result else results.cast(result)

    # DuckDB would round an operand to a declared DECIMAL type, so the other parameters have none.
    parameter = inspect.Parameter
    types = [duckdb.sqltype("UHUGEINT") if flag else parameter.empty for flag in is_uhugeint]
    overload.__signature__ = inspect.Signature(  # type: ignore[attr-defined]
        [parameter(f"x{i}", parameter.POSITIONAL_ONLY, annotation=t) for i, t in enumerate(types)]
    )
    return overload


def _create(cursor: Any, name: str, function: BatchFunction) -> None:
    import duckdb

    tag, overloads = _DEFINITIONS[function]
    result = duckdb.decimal_type(function.precision, function.scale)
    with cursor.cursor() as owner:
        _create_unused_overload(owner, name, _TAG_PARAMETER, tag)
        try:
            # The overload for any type is last, so a query on another thread never gets it for a
            # UHUGEINT.
            for overload in overloads:
                with cursor.cursor() as creator:
                    creator.create_function(
                        name, overload, None, result, type="arrow", null_handling="special"
                    )
        except BaseException:
            # The tag would pass off half a function as whole.
            owner.remove_function(name)
            raise


def drop(cursor: Any, name: str) -> None:
    # A cursor that has added one overload may remove them all.
    with cursor.cursor() as owner:
        _create_unused_overload(owner, name, "STRUCT(decimal_strict_drop BOOLEAN)", "BOOLEAN")
        owner.remove_function(name)


def _create_unused_overload(cursor: Any, name: str, parameter: str, result: str) -> None:
    types = [cursor.sqltype(parameter)], cursor.sqltype(result)
    cursor.create_function(name, _refuse, *types, null_handling="special")


def _refuse(operand: object) -> NoReturn:
    raise TypeError("wrong number or type of operands")


def _find_tag(connection: Any, name: str) -> str | None:
    """None if there is no such function, and "" if it is somebody else's."""
    import duckdb

    try:
        # This is bound and never run. It is far quicker than reading `duckdb_functions()`.
        [kind] = connection.sql(f"SELECT {quoted(name)}(NULL::{_TAG_PARAMETER})").types
    except duckdb.CatalogException:
        return None
    except duckdb.BinderException:
        return ""
    return str(kind) if str(kind).startswith("STRUCT(decimal_strict_") else ""


def _check_visible(connection: Any, tags: Mapping[str, str]) -> None:
    for name, tag in tags.items():
        if _find_tag(connection, name) != tag:
            raise RuntimeError(
                f"register_duckdb: the database now has {name}, but this connection does not see "
                "it; end its transaction, or drop its temporary macro of that name"
            )


def _prepare_again(connection: Any, functions: Collection[str]) -> None:
    """DuckDB does not notice that a prepared statement calls a function that has been replaced."""
    import duckdb

    query = "SELECT name, statement FROM duckdb_prepared_statements()"
    for name, statement in connection.sql(query).fetchall():
        if any(function.lower() in statement.lower() for function in functions):
            try:
                connection.execute(f"PREPARE {quoted(name)} AS {statement}")
            except duckdb.Error:
                # It no longer binds, and must not run with the old function.
                connection.execute(f"DEALLOCATE {quoted(name)}")


def quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'
