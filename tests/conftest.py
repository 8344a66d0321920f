import re
import sysconfig
import zlib
from collections import Counter

import pytest
from hypothesis import HealthCheck, settings

pytest.register_assert_rewrite("support", "floating_support", "column_support", "money_support")

# The same examples on every run and machine: a failure is never a matter of luck.
settings.register_profile(
    "gate",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("gate")


def pytest_ignore_collect(collection_path):
    """Polars and DuckDB have no release for free-threaded Python, and numpy-financial would turn
    the interpreter lock back on."""
    if sysconfig.get_config_var("Py_GIL_DISABLED") and collection_path.suffix == ".py":
        source = collection_path.read_text(encoding="utf-8")
        return bool(re.search(r"^import (polars|duckdb|numpy_financial)", source, re.M)) or None


BORDER = (
    r"test_(arrow|audit|column_(errors|kinds|remedies)|docs|duckdb|formula_columns|generic"
    r"|other_lib|polars|column_conversion|pydantic|sqlalchemy|numpy_and|stats_)"
)
INTERPRETER = (
    r"test_(column_threads|concurrency|construction|conversion|golden|long_calls|methods"
    r"|module_functions|operators|parallel_threads|pickle|subinterpreters|floating_limits"
    r"|formula_calls|formula_pickle|fractions|typed_classes|bounded|decimal_objects)"
)
RELEASE_ONLY = (
    r"test_(against_mpmath|cpu_levels|decimal_objects|error_bounds|floating_oracle"
    r"|lane_bounds|long_calls|stubs|vectors)"
)
MARKED_FILES = {"border": BORDER, "interpreter": INTERPRETER, "release_only": RELEASE_ONLY}


def pytest_itemcollected(item):
    for marker, files in MARKED_FILES.items():
        if re.match(files, item.path.name):
            item.add_marker(marker)
    if item.get_closest_marker("sampled") and zlib.crc32(item.name.encode()) % 6:
        item.add_marker("thorough")


def pytest_report_teststatus(report, config):
    """With `--brief`, a test that passes prints nothing."""
    if config.getoption("brief") and report.when == "call" and report.passed:
        return "passed", "", ""
    return None


def pytest_addoption(parser):
    parser.addoption("--brief", action="store_true", help="print only failures and the totals")


def recorded(terminalreporter, wanted):
    for report in terminalreporter.getreports("passed"):
        yield from (value for key, value in report.user_properties if key == wanted)


def pytest_terminal_summary(terminalreporter):
    """The counts of the decimal test cases, and the worst ratio of true to claimed error."""
    if terminalreporter.config.getoption("brief"):
        return
    if counts := sum(map(Counter, recorded(terminalreporter, "dectest")), Counter()):
        listed = ", ".join(f"{verdict}: {count}" for verdict, count in counts.most_common())
        terminalreporter.write_line(f"General Decimal Arithmetic cases, {listed}")
    worst = {}
    for stage, kernel, ratio in recorded(terminalreporter, "ratio"):
        ratios = worst.setdefault(stage, {})
        ratios[kernel] = max(ratios.get(kernel, 0), ratio)
    for stage, ratios in sorted(worst.items()):
        listed = ", ".join(f"{kernel} {ratio:.3f}" for kernel, ratio in sorted(ratios.items()))
        terminalreporter.write_line(f"Worst true error over claimed error, {stage}: {listed}")
