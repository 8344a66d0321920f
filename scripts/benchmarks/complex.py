"""The benchmark of the complex functions at 28 digits, beside Arb's `acb` and GNU MPC."""

import decimal
import math
import random
from collections import deque
from collections.abc import Callable, Sequence
from decimal import ROUND_FLOOR, Decimal
from typing import Any

import gmpy2
from flint import acb, ctx

from benchmarks.aggregates import timed
from benchmarks.report import WORST_DIRECTED, WORST_OTHER_RANGE, Summary, print_table
from decimal_strict import cmath

DIGITS, COUNT, AGAINST_ARB = 28, 2000, (0.8, 1.5)
BITS = math.ceil((DIGITS + 1) * math.log2(10)) + 4
FUNCTIONS = ["exp", "ln", "sqrt", "sin", "tan", "asin", "atan"]

# The factors of the two parts, which are drawn from [0.1, 10).
OTHER_RANGES = {
    "negative": ("-1", "-1"),
    "small": ("1e-6", "1e-6"),
    "large": ("1e3", "1e3"),
    "one part tiny": ("1", "1e-100000"),
}


def draw(factors: Sequence[str] = ("1", "1")) -> list[cmath.Complex]:
    rng, context = random.Random(0), decimal.Context(DIGITS)

    def part(factor: str) -> Decimal:
        x = context.scaleb(rng.randrange(10**40, 10**42), -41)
        return context.multiply(x, Decimal(factor))

    return [cmath.Complex(*map(part, factors)) for _ in range(COUNT)]


def each(
    function: Callable[[Any], Any], operands: Sequence[Any], mode: str | None = None
) -> Callable[[], None]:
    def run() -> None:
        with decimal.localcontext(decimal.Context(DIGITS, mode)):
            deque(map(function, operands), maxlen=0)

    return run


def measure(name: str, rounds: int) -> dict[str, float]:
    ours, peer_name, usual = getattr(cmath, name), name.replace("ln", "log"), draw()
    with ctx.workprec(BITS), gmpy2.context(precision=BITS):
        midpoints = [acb(str(z.real), str(z.imag)).mid() for z in usual]
        calls = {
            "ours": each(ours, usual),
            "Arb": each(getattr(acb, peer_name), midpoints),
            "MPC": each(getattr(gmpy2, peer_name), [gmpy2.mpc(str(z)) for z in usual]),
            "`FLOOR`": each(ours, usual, ROUND_FLOOR),
        }
        calls |= {label: each(ours, draw(factors)) for label, factors in OTHER_RANGES.items()}
        return timed(calls, rounds, COUNT)


def report_complex(rounds: int, summary: Summary) -> list[str]:
    figures, rows, misses = {name: measure(name, 3 * rounds) for name in FUNCTIONS}, [], []
    for name, times in figures.items():
        ratios = {label: time / times["ours"] for label, time in times.items()}
        cost, label = max((ratios[label], label) for label in OTHER_RANGES)
        cells = [f"{ratios[each]:.2f}" for each in ("Arb", "MPC", "`FLOOR`")]
        rows.append([f"`{name}`", f"{times['ours']:.0f}", *cells, f"{cost:.2f}, {label}"])
        misses += [f"{name}: {ratios['Arb']:.2f} times Arb"] * (ratios["Arb"] < AGAINST_ARB[0])
        misses += [f"{name}: {label} costs {cost:.2f}"] * (cost > WORST_OTHER_RANGE)
        misses += [f"{name}: FLOOR is dearer"] * (ratios["`FLOOR`"] > WORST_DIRECTED)
    costs = [(times["ours"], times["Arb"]) for times in figures.values()]
    mean = math.prod(peer / own for own, peer in costs) ** (1 / len(costs))
    misses += [f"mean of {mean:.2f} times Arb"] * (mean < AGAINST_ARB[1])
    print(f"### Complex functions, {DIGITS} digits\n")
    print_table(["", "ns", "Arb", "MPC", "Cost of `FLOOR`", "Dearest other range"], rows)
    summary.add(f"Complex functions, {DIGITS} digits", "Arb", costs, AGAINST_ARB)
    return [f"Complex {miss}" for miss in misses]
