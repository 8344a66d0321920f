"""The benchmark of the normal distribution on columns, beside SciPy in float64 with its casts."""

from collections.abc import Callable
from typing import Any

import numpy as np
import pyarrow as pa
from scipy import special

import decimal_strict
from benchmarks.cases import Interval
from benchmarks.column_cases import Shape, draw
from benchmarks.columns import ROWS, best_times, share_wrong
from benchmarks.formulas import report_table
from benchmarks.report import Summary
from decimal_strict import RoundingMode, columns

COLUMN, AGAINST_SCIPY = Shape(18, 9), (1, 1.5)

_SPREAD = "v * sqrt(t)"
_UPPER = f"(ln(s / k) + (r + v**2 / 2) * t) / ({_SPREAD})"
CALL = f"s * normcdf({_UPPER}) - k * exp(-r * t) * normcdf({_UPPER} - {_SPREAD})"
OPTION = {
    "s": ("50", "150"),
    "k": ("50", "150"),
    "r": ("0.01", "0.1"),
    "v": ("0.1", "0.6"),
    "t": ("0.1", "3"),
}


def call_in_floats(s: Any, k: Any, r: Any, v: Any, t: Any) -> Any:
    spread = v * np.sqrt(t)
    upper = (np.log(s / k) + (r + v * v / 2) * t) / spread
    return s * special.ndtr(upper) - k * np.exp(-r * t) * special.ndtr(upper - spread)


def measure(
    ours: Callable[..., Any], peer: Callable[..., Any], intervals: list[Interval], rounds: int
) -> dict[str, float]:
    inputs = [draw(COLUMN, interval, ROWS, seed) for seed, interval in enumerate(intervals)]

    def exactly(**options: Any) -> Callable[[], Any]:
        options = {"scale": COLUMN.scale, "precision": COLUMN.precision, "threads": 1} | options
        return lambda: ours(*inputs, **options)

    def round_trip() -> Any:
        floats = (column.cast(pa.float64()).to_numpy() for column in inputs)
        return pa.array(peer(*floats)).cast(COLUMN.type)

    calls = {
        "peer": round_trip,
        "ours": exactly(),
        "directed": exactly(rounding=RoundingMode.FLOOR),
        "two threads": exactly(threads=2),
    }
    return best_times(calls, rounds) | {"wrong": share_wrong(round_trip(), calls["ours"]())}


def report_normal(rounds: int, summary: Summary) -> list[str]:
    call = decimal_strict.formula(CALL, list(OPTION))
    cases: dict[str, tuple[Callable[..., Any], Callable[..., Any], list[Interval]]] = {
        "`erf`": (columns.erf, special.erf, [("-3", "3")]),
        "`erfc`": (columns.erfc, special.erfc, [("-3", "3")]),
        "`normcdf`": (columns.normcdf, special.ndtr, [("-4", "4")]),
        "`norminv`": (columns.norminv, special.ndtri, [("0.000001", "0.999999")]),
        "Black-Scholes": (
            lambda *inputs, **options: columns.apply(call, *inputs, **options),
            call_in_floats,
            list(OPTION.values()),
        ),
    }
    figures = {name: measure(*case, rounds) for name, case in cases.items()}
    work = f"The normal distribution on `{COLUMN}`"
    return report_table(work, "SciPy", figures, AGAINST_SCIPY, summary)
