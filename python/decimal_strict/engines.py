"""The column functions inside query engines: DuckDB and Spark."""

import contextlib
import re
from collections.abc import Callable, Iterable
from typing import Any, SupportsIndex

from decimal_strict._rounding import RoundingMode
from decimal_strict.columns._call import call, check_early
from decimal_strict.columns._functions import OPERANDS
from decimal_strict.columns._options import Options

__all__ = ["register_duckdb", "spark_udf"]


def register_duckdb(
    connection: Any,
    *,
    scale: SupportsIndex,
    precision: SupportsIndex | None = None,
    rounding: str | None = RoundingMode.HALF_TO_EVEN,
    errors: str = "raise",
    input_scale: None = None,
    threads: SupportsIndex | None = None,
    functions: Iterable[str] | None = None,
    suffix: str = "_strict",
) -> None:
    """Add SQL functions such as ln_strict(x), which return DECIMAL(precision, scale).

    They take DECIMAL and integer operands as they are, with no cast. The options are those of
    `decimal_strict.columns`, with a precision of at most 38. `functions` names those to add, by
    default all. Another `suffix` gives a second set with other options; the same one, on the same
    connection, replaces the first.
    """
    import duckdb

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
    names = [functions] if isinstance(functions, str) else functions
    batches = {
        n: _batch_function(n, options, "DuckDB") for n in (OPERANDS if names is None else names)
    }
    result = duckdb.decimal_type(options.sql_precision("DuckDB"), options.scale)
    for name, batch in batches.items():
        with contextlib.suppress(duckdb.InvalidInputException):
            connection.remove_function(name + suffix)
        # DuckDB would round an operand to a declared type, so the parameters have none.
        connection.create_function(
            name + suffix, batch, None, result, type="arrow", null_handling="special"
        )


def spark_udf(
    name: str,
    *,
    scale: SupportsIndex,
    precision: SupportsIndex | None = None,
    rounding: str | None = RoundingMode.HALF_TO_EVEN,
    errors: str = "raise",
    input_scale: None = None,
    threads: SupportsIndex | None = None,
) -> Any:
    """Return an Arrow UDF of that function, whose result is DecimalType(precision, scale).

    It takes decimal and integer columns as they are, with no cast. The options are those of
    `decimal_strict.columns`, with a precision of at most 38. It needs PySpark 4.1 or later, and
    decimal-strict on every executor.
    """
    from pyspark.sql import functions, types

    if not hasattr(functions, "arrow_udf"):
        raise ImportError("spark_udf needs PySpark 4.1 or later, which has Arrow UDFs")
    options = Options(
        "spark_udf",
        scale=scale,
        precision=precision,
        rounding=rounding,
        errors=errors,
        input_scale=input_scale,
        threads=threads,
    )
    batch = _batch_function(name, options, "Spark")
    result = types.DecimalType(options.sql_precision("Spark"), options.scale)
    return functions.arrow_udf(batch, result, functions.ArrowUDFType.SCALAR)


def _batch_function(name: str, options: Options, engine: str) -> Callable[..., Any]:
    """A function of Arrow arrays. Engines read the number of operands from its signature."""
    if not isinstance(name, str) or name not in OPERANDS:
        raise ValueError(f"{options.function}: there is no column function {name!r:.50}")
    count = len(OPERANDS[name])
    options = options.for_engine(name, engine)
    check_early(name, [[]] * count, options)

    def run(*operands: Any) -> Any:
        return call(name, operands, options, in_engine=True)

    by_count: list[Callable[..., Any]] = [
        lambda x: run(x),
        lambda x, y: run(x, y),
        lambda x, y, z: run(x, y, z),
    ]
    function = by_count[count - 1]
    function.__name__ = f"{name}_strict"
    return function
