"""Statistics by group, in real Polars and DuckDB."""

import pickle
from decimal import Decimal

import duckdb
import polars as pl
import pytest

import decimal_strict as ds
from decimal_strict import RoundingMode, finance, stats
from decimal_strict.columns._expressions import polars_version
from decimal_strict.engines import register_duckdb
from decimal_strict.stats import _expressions
from money_support import STATISTICS, call, true_result
from support import seeded

X, Y = pl.col("x"), pl.col("y")
ENGINES = ["in-memory", "streaming"]


def trades(rows=700, groups=200):
    """Groups of every small size, some with only nulls, and one long one."""
    rng = seeded("trades")

    def column(scale):
        return [
            None if rng.random() < 0.2 else Decimal(rng.randrange(1, 10**4)).scaleb(-scale)
            for _ in keys
        ]

    keys = [rng.choice([0, rng.randrange(groups), rng.randrange(groups)]) for _ in range(rows)]
    schema = {"key": pl.Int64, "x": pl.Decimal(18, 4), "y": pl.Decimal(9, 1)}
    frame = pl.DataFrame({"key": keys, "x": column(4), "y": column(1)}, schema)
    return pl.concat([frame[:100], frame[100:]], rechunk=False)


TRADES = trades()


def by_group(name, count, **options):
    parts = TRADES.partition_by("key", as_dict=True).items()
    return {
        key: true_result(name, *(part[c].to_list() for c in "xy"[:count]), **options)
        for (key,), part in parts
    }


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize(("name", "count"), STATISTICS)
def test_polars_select_group_by_and_over(name, count, engine):
    mode = seeded(name, engine).choice(list(RoundingMode))
    expected = by_group(name, count, scale=20, mode=mode)
    result = call(name, *[X, Y][:count], scale=20, rounding=mode)
    lazy = TRADES.lazy()
    assert lazy.group_by("key").agg(result).collect_schema()["x"] == pl.Decimal(38, 20)
    assert dict(lazy.group_by("key").agg(result).collect(engine=engine).rows()) == expected
    spread = lazy.select("key", result.over("key")).collect(engine=engine)
    assert spread.rows() == [(key, expected[key]) for key in TRADES["key"]]
    assert lazy.filter(key=0).select(result).collect(engine=engine).item() == expected[0]


def test_polars_calls_python_for_many_groups_at_once(monkeypatch):
    frame = pl.DataFrame({"key": range(50_000)}).with_columns(x=pl.col("key") * 2)
    frame = pl.concat([frame, frame.with_columns(X + 1)])
    queries = [
        frame.lazy().group_by("key", maintain_order=True).agg(stats.mean(X, scale=1, threads=3)),
        frame.lazy().select(stats.cumsum(X, scale=0).over("key")),
    ]
    calls, flattened = [], _expressions._flattened
    monkeypatch.setattr(_expressions, "_flattened", lambda x: calls.append(x) or flattened(x))
    means, sums = (query.collect()["x"].to_list() for query in queries)
    assert means == [2 * key + Decimal("0.5") for key in range(50_000)]
    assert sums == [*range(0, 100_000, 2), *range(1, 200_000, 4)]
    # The streaming engine passes the groups on in a few batches for each core.
    assert len(calls) < 1000


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("function", [stats.cumsum, stats.cumprod])
def test_polars_running_functions(function, engine):
    lazy, running = TRADES.lazy(), function(X, scale=3)
    assert lazy.select(running).collect(engine=engine)["x"].equals(function(TRADES["x"], scale=3))
    parts = TRADES.partition_by("key", as_dict=True).items()
    expected = {key: function(part["x"].to_list(), scale=3) for (key,), part in parts}
    assert dict(lazy.group_by("key").agg(running).collect(engine=engine).rows()) == expected
    spread = lazy.select("key", running.over("key")).collect(engine=engine)
    assert dict(spread.group_by("key").agg(X).rows()) == expected


def test_polars_with_too_few_rows():
    results = [call(name, X, scale=1).alias(name) for name in ("sum", "prod", "mean", "stdev")]
    assert TRADES.clear().select(results).rows() == [(0, 1, None, None)]
    assert TRADES.clear().group_by("key").agg(results).height == 0
    assert TRADES.clear().select(stats.cumsum(X, scale=1)).height == (polars_version() < (1, 36))
    assert pl.DataFrame({"x": [None]}).select(results).rows() == [(0, 1, None, None)]
    frame = pl.DataFrame({"key": [1, 2, 2], "x": [1, 5, 6]})
    filtered = frame.group_by("key").agg(stats.sum(X.filter(X > 1), scale=0))
    assert dict(filtered.rows()) == {1: 0, 2: 11}


def test_polars_several_columns_rolling_and_a_saved_plan():
    frame = pl.DataFrame({"t": [1, 2, 3], "x": [1, 2, 4]})
    assert frame.select(stats.mean(pl.all(), scale=2)).row(0) == (2, Decimal("2.33"))
    rolled = frame.rolling("t", period="2i").agg(stats.mean(X, scale=1))
    assert rolled["x"].to_list() == [1, Decimal("1.5"), 3]
    plan = frame.lazy().select(stats.mean(X, weights=pl.Series([0, 1, 1]), scale=1))
    assert pickle.loads(pickle.dumps(plan)).collect().item() == 3


def test_polars_bad_groups_and_options():
    frame = pl.DataFrame({"key": [1, 1, 2], "x": [-4, 1, 400]}).group_by("key", maintain_order=True)
    with pytest.raises(Exception, match=r"negative.*errors='null'"):
        frame.agg(stats.geometric_mean(X, scale=1))
    with pytest.raises(Exception, match="more than 3 digits"):
        frame.agg(stats.sum(X, scale=1, precision=3))
    with pytest.raises(Exception, match="differ in length"):
        frame.agg(stats.dot(X, X.filter(X > 0), scale=1))
    with pytest.raises(Exception, match="floats are binary"):
        frame.agg(stats.mean(X / 2, scale=1))
    assert frame.agg(stats.sum(X, scale=1, precision=3, errors="null"))["x"].to_list() == [-3, None]
    for bad, error, message in [
        (lambda: stats.mean(X), TypeError, "scale"),
        (lambda: stats.mean(X, prec=5), TypeError, "no option 'prec'"),
        (lambda: stats.mean(X, weights="size", scale=1), TypeError, r"pl\.col\('size'\)"),
        (lambda: stats.mean(X, scale=1, rounding="nearest"), ValueError, "rounding"),
        (lambda: stats.quantile(X, 2, scale=1), ValueError, "q must"),
        (lambda: stats.quantile(X, pl.Series([0, 1]), scale=1), TypeError, "an operand must be"),
        (lambda: stats.cumsum(X, scale=39), ValueError, "scale from 0"),
    ]:
        with pytest.raises(error, match=message):
            bad()


@pytest.fixture(scope="module")
def database():
    with duckdb.connect() as connection:
        connection.register("source", TRADES.to_arrow())
        connection.execute("CREATE TABLE trades AS FROM source")
        register_duckdb(connection, scale=20, rounding="ROUND_UP")
        yield connection


@pytest.mark.parametrize(("name", "count"), STATISTICS)
def test_duckdb_group_by(database, name, count):
    operands = ", ".join([*"xy"[:count], *["0.37"] * (name == "quantile")])
    query = f"SELECT key, {name}_strict({operands}) FROM trades GROUP BY key"
    with database.cursor() as cursor:
        assert dict(cursor.sql(query).fetchall()) == by_group(
            name, count, scale=20, mode="ROUND_UP"
        )


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ("sum_strict(i), prod_strict(i), mean_strict(i) FROM range(0) t(i)", (0, 1, None)),
        ("sum_strict(NULL), variance_strict(i, NULL) FROM range(3) t(i)", (0, None)),
        ("variance_strict(i, 0), covariance_strict(i, -i, 0) FROM range(4) t(i)", (1.25, -1.25)),
        (
            f"mean_strict(5, {2**128 - 1}::UHUGEINT), correlation_strict(i, u) "
            f"FROM (VALUES (0, 1::UHUGEINT), (1, {2**127})) t(i, u)",
            (5, 1),
        ),
        (
            "count(*), min(m) FROM (SELECT mean_strict(i) AS m "
            "FROM range(99000) t(i) GROUP BY i // 2)",
            (49_500, 0.5),
        ),
        (
            "pmt_strict(0, 4, 10), fv_strict(0.1, 1, -10, 0, 1), round_to_strict(1.21, 0.25)",
            (-2.5, 11, 1.25),
        ),
    ],
)
def test_duckdb_values(database, query, expected):
    assert database.sql(f"SELECT {query}").fetchall() == [expected]


def test_duckdb_bad_groups(database):
    for call_, message in [
        ("mean_strict(i / 2)", "floats are binary"),
        ("mean_strict(i, 0)", "add up to zero"),
        ("quantile_strict(i, 2)", "q must"),
    ]:
        with pytest.raises(duckdb.Error, match=message):
            database.sql(f"SELECT {call_} FROM range(3) t(i)").fetchall()


@pytest.mark.skipif(duckdb.__version__ < "2", reason="older versions have no window macros")
def test_duckdb_windows(database):
    query = "SELECT mean_strict(i) OVER (ORDER BY i ROWS 1 PRECEDING) FROM range(3) t(i)"
    assert database.sql(query).fetchall() == [(0,), (0.5,), (1.5,)]


MEAN = "SELECT mean_strict(i * i) FROM range(3) t(i)"


def test_a_database_file_gets_no_macro_and_may_be_read_only(tmp_path):
    path = str(tmp_path / "prices.duckdb")
    for read_only in (False, True):
        with duckdb.connect(path, read_only=read_only) as connection:
            with pytest.raises(duckdb.CatalogException, match="mean_strict does not exist"):
                connection.sql(MEAN)
            register_duckdb(connection, scale=2, functions=[stats.mean])
            with connection.cursor() as cursor:
                register_duckdb(cursor, scale=3, functions="mean")
                assert cursor.sql(MEAN).fetchall() == [(Decimal("1.667"),)]
            assert connection.sql(MEAN).fetchall() == [(Decimal("1.667"),)]


def test_an_exported_database_opens_without_the_functions(database, tmp_path):
    database.execute(f"EXPORT DATABASE '{tmp_path}'")
    with duckdb.connect() as other:
        other.execute(f"IMPORT DATABASE '{tmp_path}'")
        assert other.sql("SELECT count(*) FROM trades").fetchall() == [(TRADES.height,)]
        register_duckdb(other, scale=1, functions=["mean"])
        assert other.sql(MEAN).fetchall() == [(Decimal("1.7"),)]


def test_the_default_set_takes_no_name_that_is_in_use():
    own = [ds.formula("x + 1", name=name) for name in ("pmt", "mean")]
    query = "SELECT pmt_strict(1), mean_strict(2), sum_strict(3), median_strict(4)"
    with duckdb.connect() as connection:
        register_duckdb(connection, scale=0, functions=["mean", finance.pmt])
        register_duckdb(connection, scale=0, functions=own)
        connection.execute("CREATE MACRO sum_strict(x) AS -x")
        register_duckdb(connection, scale=0)
        assert connection.sql(query).fetchall() == [(2, 3, -3, 4)]
        with pytest.raises(ValueError, match="not decimal-strict's"):
            register_duckdb(connection, scale=0, functions=["sum"])
        register_duckdb(connection, scale=0, functions=["mean"])
        assert connection.sql(MEAN).fetchall() == [(2,)]
