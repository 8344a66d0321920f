"""The SQL functions, on a real DuckDB."""

from decimal import Decimal

import duckdb
import pytest

import decimal_strict as ds
from column_support import FUNCTIONS
from decimal_strict import engines
from support import COUNTED


@pytest.fixture
def connection():
    with duckdb.connect() as connection:
        yield connection


def test_operands_are_not_rounded_to_the_result_first(connection):
    engines.register_duckdb(connection, scale=2)
    query = "SELECT ln_strict(0.004), mul_strict(0.004999999999999999999999, 1000000)"
    result = connection.sql(query)
    assert result.fetchall() == [(Decimal("-5.52"), Decimal("5000.00"))]
    assert list(map(str, result.types)) == ["DECIMAL(38,2)"] * 2


@pytest.mark.parametrize("kind", ["(4, 3)", "(9, 8)", "(18, 17)", "(38, 30)"])
def test_every_function_on_every_storage(connection, kind):
    engines.register_duckdb(connection, scale=2, rounding="ROUND_FLOOR", errors="null")
    connection.sql(
        f"CREATE TABLE t AS SELECT (sin(i) + 0.9)::DECIMAL{kind} AS x FROM range(60) AS r(i)"
    )
    for name, count in FUNCTIONS.items():
        others = ["3"] if name in COUNTED else ["0.375", "-2"][: count - 1]
        rows = connection.sql(f"SELECT x, {name}_strict({', '.join(['x', *others])}) FROM t")
        values, got = zip(*rows.fetchall(), strict=True)
        options = {"scale": 2, "rounding": "ROUND_FLOOR", "errors": "null"}
        assert got == getattr(ds.columns, name)(values, *others, **options), name


def test_many_rows_with_nulls_on_several_threads(connection):
    engines.register_duckdb(connection, scale=18, precision=25, functions=["sqrt"])
    connection.sql("SET threads = 4")
    connection.sql("CREATE TABLE t AS SELECT nullif(i % 1000, 7) AS n FROM range(400000) AS r(i)")
    query = "SELECT sum(sqrt_strict(n)), count(sqrt_strict(n)) FROM t"
    [(total, count)] = connection.sql(query).fetchall()
    assert total == 400 * sum(ds.sqrt(n, scale=18) for n in range(1000) if n != 7)
    assert count == 399_600


def test_nulls_and_integers(connection):
    engines.register_duckdb(connection, scale=0)
    huge = 10**37 + 1
    query = f"SELECT ln_strict(NULL), pow_strict(2, NULL), add_strict({huge}::HUGEINT, 1::UTINYINT)"
    assert connection.sql(query).fetchall() == [(None, None, huge + 1)]


@pytest.mark.parametrize(
    ("operand", "message"),
    [("-2.5", r"ValueError: ln\(-2\.5\)(?!.*row)"), ("2::DOUBLE", "floats are binary")],
)
def test_errors_reach_the_user(connection, operand, message):
    engines.register_duckdb(connection, scale=4)
    with pytest.raises(duckdb.Error, match=message):
        connection.sql(f"SELECT ln_strict({operand})").fetchall()


def test_a_second_set_and_a_replacement(connection):
    engines.register_duckdb(connection, scale=1)
    engines.register_duckdb(connection, scale=3, suffix="_3", functions="ln")
    engines.register_duckdb(connection, scale=2, functions=["ln"])
    [results] = connection.sql("SELECT ln_strict(2), ln_3(2), exp_strict(1)").fetchall()
    assert list(map(str, results)) == ["0.69", "0.693", "2.7"]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"precision": 39}, "at most 38 digits"),
        ({"scale": -1}, "a scale from 0"),
        ({"rounding": "up"}, "up"),
        ({"input_scale": 2}, "NumPy integer arrays only"),
        ({"functions": ["ln", "pi"]}, "no column function 'pi'"),
        ({"suffix": "; DROP TABLE t"}, "letters, digits and underscores"),
        ({"suffix": ""}, "letters, digits and underscores"),
    ],
)
def test_bad_options_register_nothing(connection, options, message):
    with pytest.raises(ValueError, match=message):
        engines.register_duckdb(connection, **({"scale": 2} | options))
    with pytest.raises(duckdb.CatalogException):
        connection.sql("SELECT ln_strict(2)")
