"""Times decimal-strict beside Arb, MPFR, mpmath and decimal, and prints Markdown tables.

docs/performance.md gives the method. The exit status is 1 if a ratio misses its target.
"""

import argparse
import decimal
import math
import platform
import random
import re
import subprocess
import sys
import time
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from importlib.metadata import version
from pathlib import Path
from statistics import geometric_mean
from typing import Any

import flint
import gmpy2
import mpmath

import decimal_strict
from bench_cases import OPERATORS, ROOTS, TINY, TRANSCENDENTAL, Case, Interval
from decimal_strict import Fixed, RoundingMode

PEERS = {"arb": "Arb", "mpfr": "MPFR", "mpmath": "mpmath", "decimal": "decimal"}
WORST_OTHER_RANGE = 3.0
WORST_DIRECTED = 1.2

Pairs = Sequence[tuple[Any, Any]]
Loop = Callable[[], float]
Times = dict[str, dict[str, dict[str, float]]]


@dataclass(frozen=True)
class Suite:
    title: str
    cases: list[Case]
    peer: str
    least_each: float
    least_mean: float
    widths: tuple[int, ...] | None = None


SUITES = [
    Suite("Transcendental methods", TRANSCENDENTAL, "arb", 1.5, 3),
    Suite("Roots", ROOTS, "mpfr", 0.5, 1),
    Suite("Operators", OPERATORS, "decimal", 1, 1, widths=(18, 38)),
]


def timed_loop(
    statement: str, pairs: Pairs, prepare: Callable[[], None] = lambda: None, **names: object
) -> Loop:
    """A function that runs the statement on every pair and gives nanoseconds a call."""
    binary = re.search(r"\by\b", statement)
    inputs = pairs if binary else [x for x, _ in pairs]
    source = f"def run(inputs):\n for {'x, y' if binary else 'x'} in inputs: {statement}"
    namespace: dict[str, Any] = dict(names)
    exec(source, namespace)
    run = namespace["run"]

    def loop() -> float:
        prepare()
        # This refills the caches that the loop before emptied.
        run(inputs)
        start = time.perf_counter_ns()
        run(inputs)
        return (time.perf_counter_ns() - start) / len(inputs)

    return loop


def draw(case: Case, cls: type[Fixed], interval: Interval) -> Pairs:
    """Distinct inputs with every digit random, less those whose result the class cannot hold."""
    scale = cls(0).scale
    places = scale - scale // 2 if interval is TINY else scale
    low, high = (math.ceil(Fraction(end) * 10**places) for end in interval)
    count = min(1000 if scale <= 100 else 100, (high - low) * 9 // 10)
    rng = random.Random(f"{case.name} {cls.__name__} {interval}")
    call = eval(f"lambda x, y: {case.ours}")
    pairs: dict[Fixed, Fixed] = {}
    while len(pairs) < count:
        x, y = (cls.from_raw(rng.randrange(low, high)) for _ in range(2))
        try:
            call(x, y)
        except (OverflowError, ValueError):
            continue
        pairs[x] = y
    # A narrow interval at a small scale has few values: repeat them to time a loop as long.
    return list(pairs.items()) * (1 if scale > 100 else math.ceil(1000 / count))


def peer_loops(case: Case, pairs: Pairs, scale: int) -> dict[str, Loop]:
    """Each peer gets its own numbers, built beforehand, at the accuracy of the scale."""
    bits = math.ceil((scale + 1) * math.log2(10)) + 4

    def set_precision() -> None:
        flint.ctx.prec = gmpy2.get_context().precision = mpmath.mp.prec = bits
        # `quantize` needs room for the whole digits too.
        decimal.getcontext().prec = scale + (4 if case in OPERATORS else 1)

    set_precision()
    numbers: dict[str, tuple[Callable[[str], object], object]] = {
        "arb": (lambda text: flint.arb(text).mid(), flint.arb),
        "mpfr": (gmpy2.mpfr, gmpy2),
        "mpmath": (mpmath.mpf, mpmath),
        "decimal": (Decimal, decimal),
    }
    return {
        peer: timed_loop(
            getattr(case, peer),
            [(number(str(x)), number(str(y))) for x, y in pairs],
            set_precision,
            m=module,
            two=number("2"),
            unit=Decimal(f"1e-{scale}"),
        )
        for peer, (number, module) in numbers.items()
        if getattr(case, peer)
    }


def loops_for(case: Case, cls: type[Fixed], peers: Sequence[str]) -> dict[str, Loop]:
    pairs = draw(case, cls, case.first)
    loops = {"ours": timed_loop(case.ours, pairs)}
    if case not in OPERATORS:
        directed = case.ours.replace("y)", "y, )").replace(")", "mode)")
        loops["directed"] = timed_loop(directed, pairs, mode=RoundingMode.FLOOR)
    for index, interval in enumerate(case.others):
        loops[f"range {index}"] = timed_loop(case.ours, draw(case, cls, interval))
    others = peer_loops(case, pairs, cls(0).scale)
    return loops | {peer: loop for peer, loop in others.items() if peer in peers}


def measure(
    cases: Sequence[Case], classes: Sequence[type[Fixed]], peers: Sequence[str], rounds: int
) -> Times:
    """The best time of each loop. A round runs them all, so a noisy spell spoils few tries."""
    loops = {(cls.__name__, c.name): loops_for(c, cls, peers) for cls in classes for c in cases}
    times: Times = {}
    for _ in range(rounds):
        for (cls, function), named in loops.items():
            best = times.setdefault(cls, {}).setdefault(function, dict.fromkeys(named, math.inf))
            for name, loop in named.items():
                best[name] = min(best[name], loop())
    return times


def print_table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    for row in [header, ["---", *["---:"] * (len(header) - 1)], *rows]:
        print("| " + " | ".join(row) + " |")
    print()


def report(suite: Suite, times: Times) -> list[str]:
    """Prints a suite from times[class][function][loop], and returns the targets it misses."""
    names = list(next(iter(times.values())))
    misses = []

    def ratio(cls: str, name: str, peer: str = suite.peer) -> float:
        return times[cls][name][peer] / times[cls][name]["ours"]

    def cell(cls: str, name: str) -> str:
        if ratio(cls, name) < suite.least_each:
            misses.append(f"{cls} {name}: {ratio(cls, name):.2f} times {PEERS[suite.peer]}")
        return f"{times[cls][name]['ours']:.0f} ({ratio(cls, name):.1f})"

    def mean(cls: str, peer: str) -> str:
        value = geometric_mean(ratio(cls, n, peer) for n in names if peer in times[cls][n])
        if peer == suite.peer and value < suite.least_mean:
            misses.append(f"{cls} {suite.title}: mean of {value:.2f} times {PEERS[peer]}")
        return f"**{value:.2f}**" if peer == suite.peer else f"{value:.1f}"

    def worst(cls: str, prefix: str, most: float) -> str:
        costs = [
            (cost / times[cls][name]["ours"], name)
            for name in names
            for loop, cost in times[cls][name].items()
            if loop.startswith(prefix)
        ]
        misses.extend(f"{cls} {name}: {prefix} costs {c:.2f}" for c, name in costs if c > most)
        return "{:.2f} `{}`".format(*max(costs))

    loops = {loop for functions in times.values() for best in functions.values() for loop in best}
    rows = [[f"`{name}`", *(cell(cls, name) for cls in times)] for name in names]
    for peer in sorted(PEERS, key=lambda peer: peer != suite.peer):
        if peer in loops:
            rows.append([f"Mean against {PEERS[peer]}", *(mean(cls, peer) for cls in times)])
    rows.append(["Dearest other range", *(worst(c, "range", WORST_OTHER_RANGE) for c in times)])
    if "directed" in loops:
        rows.append(["Dearest `FLOOR`", *(worst(c, "directed", WORST_DIRECTED) for c in times)])
    print(f"### {suite.title}: nanoseconds (times as fast as {PEERS[suite.peer]})\n")
    print_table(["", *times], rows)
    return misses


def in_new_process(setup: str, timed: str) -> float:
    """The best of three times, in milliseconds."""
    code = (
        f"import time\n{setup}\nstart = time.perf_counter()\n{timed}\n"
        "print(1000 * (time.perf_counter() - start))"
    )
    return min(float(subprocess.check_output([sys.executable, "-c", code])) for _ in range(3))


def report_start_up() -> list[str]:
    classes = [name for name in decimal_strict.__all__ if name[1:].isdigit()]
    first_calls = []
    for cls in classes:
        for case in TRANSCENDENTAL + ROOTS:
            x = "1.7" if case.name == "acosh" else "0.7"
            setup = f"from decimal_strict import {cls}\nx, y = {cls}('{x}'), {cls}('1.3')"
            first_calls.append((in_new_process(setup, case.ours), f"{cls} `{case.name}`"))
    importing = in_new_process("", "import decimal_strict")
    slowest, name = max(first_calls)
    print("### Start-up: milliseconds in a new process\n")
    rows = [["Import", f"{importing:.1f}"], [f"Slowest first call ({name})", f"{slowest:.1f}"]]
    print_table(["", "Time"], rows)
    return ["import"] * (importing > 30) + [f"first call of {name}"] * (slowest > 50)


def report_memory() -> list[str]:
    """Runs every function at enough scales to build every table."""
    calls = "; ".join(case.ours for case in TRANSCENDENTAL + ROOTS if case.name != "acosh")
    code = f"""
import resource
from decimal_strict import D1232
def resident():
    return int(open("/proc/self/statm").read().split()[1]) * resource.getpagesize()
before = resident()
for scale in range(1, 1232, 7):
    x, y = D1232("0.7", scale), D1232("1.3", scale)
    {calls}
print((resident() - before) / 1e6)
"""
    megabytes = float(subprocess.check_output([sys.executable, "-c", code]))
    print(f"With every table built, the process has grown by {megabytes:.1f} MB.\n")
    return ["memory"] * (megabytes > 32)


def describe_machine() -> str:
    cpuinfo = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", cpuinfo.read_text()) if cpuinfo.exists() else None
    peers = ", ".join(f"{name} {version(name)}" for name in ("python-flint", "gmpy2", "mpmath"))
    processor = model[1] if model else platform.machine()
    return f"{processor}; CPython {platform.python_version()}; {peers}."


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--widths", type=int, nargs="+", default=[9, 18, 38, 57, 76])
    parser.add_argument("--functions", nargs="+", help="only these, and no start-up times")
    parser.add_argument("--rounds", type=int, default=25)
    parser.add_argument("--quick", action="store_true", help="only the peers that have targets")
    options = parser.parse_args()

    print(describe_machine(), end="\n\n")
    misses = []
    for suite in SUITES:
        cases = [c for c in suite.cases if not options.functions or c.name in options.functions]
        widths = [w for w in options.widths if w in (suite.widths or options.widths)]
        peers = [suite.peer] if options.quick else list(PEERS)
        if cases and widths:
            classes = [getattr(decimal_strict, f"D{width}") for width in widths]
            misses += report(suite, measure(cases, classes, peers, options.rounds))
    if not (options.quick or options.functions):
        misses += report_start_up()
        misses += report_memory() if sys.platform == "linux" else []
    for miss in misses:
        print("Missed:", miss, file=sys.stderr)
    return 1 if misses else 0


if __name__ == "__main__":
    sys.exit(main())
