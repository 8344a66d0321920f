"""The UDFs, on real Spark with two executor processes on the loopback interface."""

import doctest
import inspect
import sys
import time
from decimal import Decimal
from pathlib import Path

import pytest

import decimal_strict as ds
from decimal_strict import engines, finance, stats
from decimal_strict.columns._functions import OPERANDS
from decimal_strict.engines._batch import BatchFunction
from decimal_strict.engines._spark import make_udf
from decimal_strict.testing._base.reals import unscaled
from money_support import STATISTICS, true_result
from support import seeded

# Py4J leaves sockets to the garbage collector, and PySpark warns of newer pandas.
pytestmark = [pytest.mark.spark, pytest.mark.filterwarnings("ignore")]

LOOPBACK = "127.0.0.1"


@pytest.fixture(scope="module")
def spark(tmp_path_factory):
    import pyspark
    from pyspark.sql import SparkSession

    # Workers write their logs under the home, so they get one of their own.
    home = tmp_path_factory.mktemp("spark")
    for part in ("jars", "bin", "python", "RELEASE"):
        (home / part).symlink_to(f"{pyspark.__path__[0]}/{part}")
    environment = {
        "SPARK_HOME": str(home),
        "SPARK_LOCAL_IP": LOOPBACK,
        "SPARK_LOCAL_HOSTNAME": LOOPBACK,
        "SPARK_SCALA_VERSION": "2.13",
        "PYSPARK_PYTHON": sys.executable,
    }
    settings = {
        "spark.master": "local-cluster[2,1,1024]",
        "spark.driver.host": LOOPBACK,
        "spark.driver.bindAddress": LOOPBACK,
        "spark.ui.enabled": "false",
        "spark.sql.warehouse.dir": str(home / "warehouse"),
        "spark.task.maxFailures": "1",
    }
    with pytest.MonkeyPatch.context() as patch:
        for name, value in environment.items():
            patch.setenv(name, value)
        with SparkSession.builder.config(map=settings).getOrCreate() as session:
            tracker, deadline = session.sparkContext._jsc.sc().statusTracker(), time.time() + 120
            # The driver is listed too.
            while len(tracker.getExecutorInfos()) < 3 and time.time() < deadline:
                time.sleep(0.2)
            yield session


def test_two_executors_give_the_scalar_results(spark):
    from pyspark.sql.functions import col, lit, reflect

    rng = seeded("spark")
    rows = [
        (unscaled(rng.randrange(1, 10**31), 30), unscaled(rng.randrange(-300, 300), 2))
        for _ in range(20_000)
    ]
    parts = spark.sparkContext.parallelize([*rows, (None, Decimal(1))], 8)
    frame = spark.createDataFrame(parts, "x decimal(38, 30), y decimal(5, 2)")
    ln = engines.spark_udf("ln", scale=18)
    power = engines.spark_udf("pow", scale=6, precision=30, rounding="ROUND_FLOOR")
    process = reflect(lit("org.apache.spark.util.Utils"), lit("getProcessName"))
    results = frame.select(ln("x"), power(col("x"), col("y")), process)
    assert [kind for _, kind in results.dtypes[:2]] == ["decimal(38,18)", "decimal(30,6)"]
    logs, powers, processes = zip(*results.collect(), strict=True)
    assert logs == (*(ds.ln(x, scale=18) for x, _ in rows), None)
    assert powers == (*(ds.pow(*row, scale=6, rounding="ROUND_FLOOR") for row in rows), None)
    assert len(set(processes)) == 2


def test_in_sql_with_literals_integers_and_bad_rows(spark):
    spark.udf.register("pow_strict", engines.spark_udf("pow", scale=2, errors="null"))
    rows = spark.sql("SELECT pow_strict(id - 1, 0.5) FROM range(4) ORDER BY id").collect()
    assert [root for (root,) in rows] == [None, 0, 1, Decimal("1.41")]


@pytest.mark.parametrize(
    ("operand", "message"), [("-2.5", r"ln\(-2\.5\)"), ("2.5D", "floats are binary")]
)
def test_errors_reach_the_driver(spark, operand, message):
    from pyspark.errors import PythonException

    frame = spark.sql(f"SELECT {operand} AS x")
    with pytest.raises(PythonException, match=message):
        frame.select(engines.spark_udf("ln", scale=4)("x")).collect()


@pytest.mark.parametrize(
    ("name", "precision", "message"), [("lg", 9, "no column function"), ("ln", 39, "at most 38")]
)
def test_bad_options_are_refused_on_the_driver(name, precision, message):
    with pytest.raises(ValueError, match=message):
        engines.spark_udf(name, scale=4, precision=precision)


def test_operands_by_name(spark):
    from pyspark.sql.functions import lit

    atan2, log = (engines.spark_udf(name, scale=4) for name in ("atan2", "log"))
    spark.udf.register("atan2_strict", atan2)
    spark.udf.register("log_strict", log)
    frame = spark.sql(
        """SELECT atan2_strict(y => 1, x => 2), atan2_strict(x => 2, y => 1),
        atan2_strict(1, X => 2), log_strict(base => 2, x => 8), log_strict(8, base => 2)"""
    )
    [row] = frame.select("*", atan2(x=lit(2), y=lit(1)), log(lit(8), base=lit(2))).collect()
    angle = Decimal("0.4636")
    assert tuple(row) == (angle, angle, angle, 3, 3, angle, 3)


def test_every_udf_has_the_names_of_its_operands():
    for name, operands in OPERANDS.items():
        udf = engines.spark_udf(name, scale=4)
        assert list(inspect.signature(udf).parameters) == list(operands), name


def test_any_parameter_names(spark):
    def digits(*operands):
        total = operands[0]
        for operand in (*operands[1:6], operands[-1]):
            total = ds.columns.fma(total, 10, operand, scale=0)
        return total

    names = ("lambda", "self", "Rate", "a b", "größe", "x): pass", *(f"p{i}" for i in range(58)))
    spark.udf.register("digits", make_udf(BatchFunction("digits", names, digits, 38, 0)))
    operands = [f"`{name}` => {min(i + 1, 7) if i < 63 else 9}" for i, name in enumerate(names)]
    [(result,)] = spark.sql(f"SELECT digits({', '.join(reversed(operands))})").collect()
    assert result == 1234569


@pytest.mark.parametrize(
    ("operands", "message"),
    [
        ("1, z => 2", "no operand is named 'z'"),
        ("1, y => 2", "y is given twice"),
        ("x => 2", "missing y"),
        ("1, 2, 3", "too many operands"),
    ],
)
def test_wrong_operands(spark, operands, message):
    from pyspark.errors import PythonException

    spark.udf.register("angle", engines.spark_udf("atan2", scale=4))
    with pytest.raises(PythonException, match=rf"atan2\(y, x\): {message}"):
        spark.sql(f"SELECT angle({operands})").collect()


@pytest.mark.parametrize("kind", [ds.D18, ds.D38])
def test_a_fixed_value_is_never_a_float(spark, kind):
    from pyspark.sql.functions import lit

    value = kind("123456789.123456789", 9)
    with pytest.raises(AttributeError, match=kind.__name__):
        lit(value)
    for schema in (["x"], "x decimal(38, 9)", "x double"):
        with pytest.raises(TypeError):
            spark.createDataFrame([(value,)], schema)
    exact = value.to_decimal()
    [row] = spark.createDataFrame([(exact,)], "x decimal(38, 9)").select("x", lit(exact)).collect()
    assert tuple(row) == (Decimal("123456789.123456789"),) * 2


def test_a_formula_reaches_the_executors(spark):
    from pyspark.sql.functions import col

    @ds.formula
    def payment(principal, rate, months=360):
        monthly = rate / 12
        return principal * monthly / (1 - (1 + monthly) ** -months)

    rows = [(1000 + 997 * i, unscaled(i % 900 + 1, 4)) for i in range(5000)]
    frame = spark.createDataFrame(
        spark.sparkContext.parallelize(rows, 4), "p long, r decimal(6, 4)"
    )
    udf = engines.spark_udf(payment, scale=2, rounding="ROUND_CEILING")
    found = [result for (result,) in frame.select(udf(col("p"), col("r"))).collect()]
    assert found == [payment(*row, scale=2, rounding="ROUND_CEILING") for row in rows]
    spark.udf.register("payment_strict", udf)
    [row] = spark.sql(
        "SELECT payment_strict(months => 12, rate => 0.06, principal => 1000)"
    ).collect()
    assert tuple(row) == (Decimal("86.07"),)


def test_the_example_in_the_manual(spark):
    page = Path(__file__).parents[2] / "docs" / "engines.md"
    # The test of the whole manual skips it, because that test runs without Spark.
    text = page.read_text(encoding="utf-8").split("## Spark")[1].split("## Aggregates")[0]
    text = text.replace("# doctest: +SKIP", "")
    example = doctest.DocTestParser().get_doctest(text, {"engines": engines}, page.name, None, 0)
    failed, attempted = doctest.DocTestRunner().run(example)
    assert attempted
    assert not failed


@pytest.fixture(scope="module")
def trades(spark):
    rng = seeded("spark trades")

    def value():
        return None if rng.random() < 0.2 else unscaled(rng.randrange(1, 10**4), 4)

    rows = [(rng.randrange(40), value(), value()) for _ in range(150)]
    parts = spark.sparkContext.parallelize(rows, 3)
    return rows, spark.createDataFrame(parts, "key int, x decimal(18, 4), y decimal(9, 4)")


def true_by_key(rows, name, count):
    groups = {key: [row[1:] for row in rows if row[0] == key] for key, _, _ in rows}
    columns = {key: list(zip(*group, strict=True))[:count] for key, group in groups.items()}
    return {key: true_result(name, *data, scale=20) for key, data in columns.items()}


def test_aggregates_by_group_beside_sparks_own(trades):
    from pyspark.sql import functions

    rows, frame = trades
    calls = [
        engines.spark_udf(name, scale=20)(*"xy"[:count], *["0.37"] * (name == "quantile"))
        for name, count in STATISTICS
    ]
    grouped = frame.groupBy("key").agg(*calls, functions.count("x"))
    assert grouped.dtypes[1] == ("sum_strict(x)", "decimal(38,20)")
    results = grouped.collect()
    for place, (name, count) in enumerate(STATISTICS, 1):
        assert {row[0]: row[place] for row in results} == true_by_key(rows, name, count), name
    assert frame.limit(0).agg(*calls[:3]).first() == (0, 1, None)


def test_aggregates_in_sql_and_over_a_window(spark, trades):
    from pyspark.sql import Window

    rows, frame = trades
    mean, expected = engines.spark_udf(stats.mean, scale=20), true_by_key(rows, "mean", 2)
    spread = frame.select("key", mean("x", weights="y").over(Window.partitionBy("key")))
    assert dict(spread.collect()) == expected
    frame.createOrReplaceTempView("trades")
    spark.udf.register("mean_strict", mean)
    spark.udf.register("variance_strict", engines.spark_udf("variance", scale=2))
    query = "SELECT key, mean_strict(x, weights => y) FROM trades GROUP BY key"
    assert dict(spark.sql(query).collect()) == expected
    assert spark.sql("SELECT variance_strict(id, 0) FROM range(4)").first()[0] == Decimal("1.25")


def test_the_formulas_of_finance(spark):
    frame = spark.sql("SELECT 0.005 AS r, 360 AS n, 200000 AS p, 0.05 AS coin")
    payment = engines.spark_udf(finance.pmt, scale=4)("r", "n", "p")
    cash = engines.spark_udf("round_to", scale=2, rounding="ROUND_FLOOR")(payment, "coin")
    assert frame.select(payment, cash).first() == (Decimal("-1199.1011"), Decimal("-1199.15"))
