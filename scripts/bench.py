"""Times decimal-strict beside its peers, and prints Markdown tables.

docs/performance.md gives the method. The exit status is 1 if a ratio misses its target.
"""

import argparse
import math
import platform
import re
import sys
from collections.abc import Sequence
from importlib.metadata import version
from pathlib import Path

from benchmarks.aggregates import report_aggregates
from benchmarks.cases import (
    DECIMAL_OPERATORS,
    EXTENDED,
    HIGHER,
    OPERATORS,
    ROOTS,
    SPECIAL,
    TRANSCENDENTAL,
    Case,
)
from benchmarks.chart import draw_chart
from benchmarks.columns import report_columns
from benchmarks.complex import report_complex
from benchmarks.formulas import report_formulas
from benchmarks.loops import LONG_ROUNDS, method_loops, module_loops
from benchmarks.normal import report_normal
from benchmarks.report import Suite, Summary, Times, report
from benchmarks.start import report_memory, report_start_up
from benchmarks.typed import report_typed_classes
from benchmarks.wide_columns import report_wide_columns

NARROW = (9, 18, 38, 57, 76)
WIDE = (115, 153, 230, 307, 462, 616, 924, 1232)
LONG_RESULTS = (3000, 10_000, 100_000)


def named(names: str) -> list[Case]:
    return [case for case in TRANSCENDENTAL if case.name in names.split()]


SUITES = {
    "methods": Suite(
        "Transcendental methods",
        TRANSCENDENTAL,
        method_loops,
        "D{}",
        "arb",
        dict.fromkeys(NARROW, (1.5, 3))
        | dict.fromkeys(WIDE, (1.1, 1.7))
        | dict.fromkeys((230, 307, 462), (1.8, 2.4)),
    ),
    "roots": Suite(
        "Roots", ROOTS, method_loops, "D{}", "mpfr", dict.fromkeys(NARROW + WIDE, (0.5, 1))
    ),
    "extended": Suite(
        "Other methods", EXTENDED, method_loops, "D{}", "arb", {38: (1, 2)}, other_peers=()
    ),
    "special": Suite(
        "Error and gamma functions", SPECIAL, method_loops, "D{}", "arb", {38: (1, 1)}, ()
    ),
    "higher": Suite(
        "Other special functions", HIGHER, method_loops, "D{}", "faster", {38: (1, 2)}, ()
    ),
    "operators": Suite(
        "Operators", OPERATORS, method_loops, "D{}", "decimal", {18: (1, 1), 38: (1, 1)}
    ),
    "decimal": Suite(
        "Module functions that `decimal` has",
        named("exp ln log10 pow"),
        module_loops,
        "{} digits",
        "decimal",
        {28: (4, 12), 100: (8, 20)},
        other_peers=(),
    ),
    "module": Suite(
        "Module functions",
        TRANSCENDENTAL,
        module_loops,
        "{} digits",
        "mpmath",
        {28: (1.5, 3)},
        other_peers=("mpfr",),
        second=("arb", (1.2, 1.8)),
    ),
    "arithmetic": Suite(
        "`add`, `mul` and `div` on `Decimal`",
        DECIMAL_OPERATORS,
        module_loops,
        "{} digits",
        "decimal",
        {28: (0.33, 0)},
        other_peers=(),
    ),
    "long": Suite(
        "High precision",
        named("exp ln sin atan"),
        module_loops,
        "{:,} digits",
        "mpfr",
        dict.fromkeys(LONG_RESULTS, (1, 1.3)),
        other_peers=(),
        unit=("µs", 1e3),
        second=("arb", (0.35, 0.5)),
    ),
    "long-root": Suite(
        "`sqrt`",
        [case for case in ROOTS if case.name == "sqrt"],
        module_loops,
        "{:,} digits",
        "mpfr text",
        dict.fromkeys(LONG_RESULTS, (1, 0)),
        other_peers=(),
        unit=("µs", 1e3),
    ),
}


def measure(
    suite: Suite, cases: Sequence[Case], columns: Sequence[int], peers: Sequence[str], rounds: int
) -> Times:
    """The best time of each loop. A round runs them all, so a noisy spell spoils few tries."""
    loops = {(column, c.name): suite.loops(c, column, peers) for column in columns for c in cases}
    times: Times = {}
    for _ in range(rounds):
        for (column, function), each in loops.items():
            best = times.setdefault(column, {}).setdefault(function, dict.fromkeys(each, math.inf))
            for name, loop in each.items():
                best[name] = min(best[name], loop())
    return times


def describe_machine() -> str:
    cpuinfo = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", cpuinfo.read_text()) if cpuinfo.exists() else None
    peers = ", ".join(f"{name} {version(name)}" for name in ("python-flint", "gmpy2", "mpmath"))
    processor = model[1] if model else platform.machine()
    return f"{processor}; CPython {platform.python_version()}; {peers}."


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    everything = [
        *SUITES,
        "columns",
        "wide-columns",
        "formulas",
        "normal",
        "aggregates",
        "complex",
        "typed",
        "start",
    ]
    parser.add_argument("--suites", nargs="+", choices=everything, default=everything)
    parser.add_argument(
        "--columns", type=int, nargs="+", metavar="N", help="only these widths or precisions"
    )
    parser.add_argument("--functions", nargs="+", help="only these")
    parser.add_argument("--rounds", type=int, default=15)
    parser.add_argument("--quick", action="store_true", help="only the peers that have targets")
    parser.add_argument("--chart", type=Path, metavar="FILE", help="draw the methods against Arb")
    options = parser.parse_args()

    print(describe_machine(), end="\n\n")
    misses, summary = [], Summary()
    for key, suite in SUITES.items():
        cases = [c for c in suite.cases if not options.functions or c.name in options.functions]
        columns = [c for c in suite.targets if not options.columns or c in options.columns]
        peers = [
            suite.peer,
            *(suite.second or ())[:1],
            *(() if options.quick else suite.other_peers),
        ]
        # A short suite needs more rounds to outlast a noisy spell.
        rounds = {"long": LONG_ROUNDS, "long-root": LONG_ROUNDS, "methods": options.rounds}.get(
            key, 3 * options.rounds
        )
        if key in options.suites and cases and columns:
            times = measure(suite, cases, columns, peers, rounds)
            for each in suite.against_each_peer():
                misses += report(each, times, summary)
            if key == "methods" and options.chart:
                draw_chart(times, options.chart)
    if "columns" in options.suites and not options.columns:
        misses += report_columns(options.functions, options.rounds, summary)
    if "wide-columns" in options.suites and not (options.columns or options.functions):
        misses += report_wide_columns(options.rounds, summary)
    if "formulas" in options.suites and not (options.columns or options.functions):
        misses += report_formulas(options.rounds, summary)
    if "normal" in options.suites and not (options.columns or options.functions):
        misses += report_normal(options.rounds, summary)
    if "aggregates" in options.suites and not (options.columns or options.functions):
        misses += report_aggregates(options.rounds, summary)
    if "complex" in options.suites and not (options.columns or options.functions):
        misses += report_complex(options.rounds, summary)
    if "typed" in options.suites and not (options.columns or options.functions):
        misses += report_typed_classes(options.rounds, summary)
    if "start" in options.suites and not (options.columns or options.functions):
        misses += report_start_up()
        misses += report_memory() if sys.platform == "linux" else []
    summary.print()
    for miss in misses:
        print("Missed:", miss, file=sys.stderr)
    return 1 if misses else 0


if __name__ == "__main__":
    sys.exit(main())
