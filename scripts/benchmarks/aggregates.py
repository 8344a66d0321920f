"""The benchmark of aggregates: beside Polars in float64, `statistics` and pyxirr."""

import random
import statistics
from collections.abc import Callable, Sequence
from decimal import Decimal
from functools import partial
from statistics import geometric_mean
from typing import Any

import numpy as np
import polars as pl
import pyxirr

from benchmarks.column_cases import Shape, draw, to_polars
from benchmarks.columns import ROWS, best_times
from benchmarks.report import WORST_DIRECTED, Summary, print_table
from decimal_strict import finance, stats

COLUMN, PRICES, SCALE = Shape(18, 2), ("0.01", "10000000000000"), 9
IN_POLARS = {"mean": "mean", "variance": "var", "stdev": "std"}
LIST_ROWS, FLOWS, PROJECTS, GROUPS = 100_000, 121, 1000, 50_000

# The least ratio of a function, and the least mean.
AGAINST_POLARS, AGAINST_STATISTICS, AGAINST_PYXIRR = (1, 1.5), (10, 0), (1, 0)
WORST_GROUPS, WORST_LONGER = 3, 2

Figures = dict[str, dict[str, float]]


def timed(calls: dict[str, Callable[[], Any]], rounds: int, count: int) -> dict[str, float]:
    """Nanoseconds for each of `count` rows or calls."""
    return {label: time * ROWS / count for label, time in best_times(calls, rounds).items()}


def through_floats(column: Any, method: str) -> Any:
    return getattr(column.cast(pl.Float64), method)()


def on_columns(rounds: int) -> Figures:
    column, longer = (to_polars(draw(COLUMN, PRICES, rows, 0)) for rows in (ROWS, 10 * ROWS))
    figures = {}
    for name, method in IN_POLARS.items():
        ours = partial(getattr(stats, name), scale=SCALE, threads=1)
        calls: dict[str, Callable[[], Any]] = {
            "ours": partial(ours, column),
            "peer": partial(through_floats, column, method),
            "`FLOOR`": partial(ours, column, rounding="ROUND_FLOOR"),
            "Two threads": partial(ours, column, threads=2),
        }
        figures[name] = timed(calls, rounds, ROWS)
        figures[name] |= timed({"10⁷ rows": partial(ours, longer)}, rounds, 10 * ROWS)
    return figures


def on_lists(rounds: int) -> Figures:
    rng = random.Random(0)
    rows = [Decimal(rng.randrange(1, 10**15)).scaleb(-2) for _ in range(LIST_ROWS)]
    modules = {"ours": stats, "peer": statistics}
    return {
        name: timed(
            {k: partial(getattr(m, name), rows) for k, m in modules.items()}, rounds, LIST_ROWS
        )
        for name in IN_POLARS
    }


def of_rates(rounds: int) -> Figures:
    """An outlay and then monthly flows in cents, of which the second kind has a fifth negative."""

    def each(function: Callable[[Any], Any], projects: Sequence[Any]) -> Callable[[], Any]:
        return lambda: list(map(function, projects))

    rng, figures = random.Random(0), {}
    for kind, least in (("irr, one change of sign", 50_000), ("irr, many", -60_000)):
        projects = [
            [
                Decimal(
                    -rng.randrange(5 * 10**6, 10**7) if t == 0 else rng.randrange(least, 250_000)
                )
                / 100
                for t in range(FLOWS)
            ]
            for _ in range(PROJECTS)
        ]
        calls = {
            "ours": each(partial(finance.irr, scale=12), projects),
            "peer": each(pyxirr.irr, [list(map(float, flows)) for flows in projects]),
            "`FLOOR`": each(partial(finance.irr, scale=12, rounding="ROUND_FLOOR"), projects),
        }
        figures[kind] = timed(calls, rounds, 1000 * PROJECTS)
    return figures


def in_groups(rounds: int) -> Figures:
    prices, rng = to_polars(draw(COLUMN, PRICES, ROWS, 0)), np.random.default_rng(0)
    frames = [pl.DataFrame({"x": prices, "key": rng.integers(0, n, ROWS)}) for n in (GROUPS, 1)]
    figures = {}
    for name, method in IN_POLARS.items():
        exact = getattr(stats, name)(pl.col("x"), scale=SCALE)
        inexact = through_floats(pl.col("x"), method)
        queries = [(frame, each) for each in (exact, inexact) for frame in frames]
        labels = ("ours", "peer", "float64, many", "float64, one")
        calls: dict[str, Callable[[], Any]] = {
            label: partial(lambda frame, each: frame.group_by("key").agg(each), *query)
            for label, query in zip(labels, queries, strict=True)
        }
        figures[name] = timed(calls, rounds, ROWS)
    return figures


def report_table(
    work: str,
    peer: str,
    figures: Figures,
    targets: tuple[float, float],
    summary: Summary,
    unit: str = "ns",
) -> list[str]:
    summary.add(work, peer, [(f["ours"], f["peer"]) for f in figures.values()], targets, unit)
    ratios = {name: f["peer"] / f["ours"] for name, f in figures.items()}
    misses = [f"{name}: {r:.2f} times {peer}" for name, r in ratios.items() if r < targets[0]]
    if (mean := geometric_mean(ratios.values())) < targets[1]:
        misses.append(f"mean of {mean:.2f} times {peer}")
    for label, most in (("`FLOOR`", WORST_DIRECTED), ("10⁷ rows", WORST_LONGER)):
        costs = {name: f.get(label, 0) / f["ours"] for name, f in figures.items()}
        misses += [f"{name}: {label} costs {c:.2f}" for name, c in costs.items() if c > most]

    labels = [
        {"ours": "Ours", "peer": peer}.get(each, each) for each in next(iter(figures.values()))
    ]
    rows = [[n, f"{ratios[n]:.2f}", *(f"{t:.1f}" for t in f.values())] for n, f in figures.items()]
    print(f"### {work}: {unit}\n")
    print_table(["", "Times as fast", *labels], rows)
    return [f"{work}, {miss}" for miss in misses]


def report_aggregates(rounds: int, summary: Summary) -> list[str]:
    work, groups = "`mean`, `variance` and `stdev`", (round(1 / WORST_GROUPS, 2), 0)
    return [
        *report_table(
            f"{work} of `{COLUMN}`", "Polars float64", on_columns(rounds), AGAINST_POLARS, summary
        ),
        *report_table(
            "The same of a list", "`statistics`", on_lists(rounds), AGAINST_STATISTICS, summary
        ),
        *report_table(
            f"The same in {GROUPS:,} groups", "One group", in_groups(rounds), groups, summary
        ),
        *report_table(
            f"`irr` of {FLOWS} flows", "pyxirr", of_rates(rounds), AGAINST_PYXIRR, summary, "µs"
        ),
    ]
