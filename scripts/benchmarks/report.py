"""The benchmark's targets, and its tables in Markdown."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from statistics import geometric_mean

from benchmarks.cases import Case
from benchmarks.loops import Loop

PEERS = {
    "arb": "Arb",
    "mpfr": "MPFR",
    "faster": "Faster of Arb and MPFR",
    "mpmath": "mpmath",
    "decimal": "decimal",
    "mpfr text": "MPFR with text",
}
WORST_OTHER_RANGE = 3.0
WORST_DIRECTED = 1.2

Times = dict[int, dict[str, dict[str, float]]]


@dataclass(frozen=True)
class Suite:
    title: str
    cases: list[Case]
    loops: Callable[[Case, int, Sequence[str]], dict[str, Loop]]
    heading: str
    """Of a column, with {} for its width or its precision."""
    peer: str
    targets: dict[int, tuple[float, float]]
    """For each column, the least ratio of a function and the least mean."""
    other_peers: tuple[str, ...] = ("arb", "mpfr", "mpmath", "decimal")
    unit: tuple[str, float] = ("ns", 1)
    second: tuple[str, tuple[float, float]] | None = None
    """Another peer, with its targets for every column."""

    def against_each_peer(self) -> list["Suite"]:
        if self.second is None:
            return [self]
        peer, targets = self.second
        return [self, replace(self, peer=peer, targets=dict.fromkeys(self.targets, targets))]


def print_table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    for row in [header, ["---", *["---:"] * (len(header) - 1)], *rows]:
        print("| " + " | ".join(row) + " |")
    print()


class Summary:
    """One line for each kind of work. docs/performance.md shows this table."""

    def __init__(self) -> None:
        self._rows: list[list[str]] = []

    def add(
        self,
        work: str,
        peer: str,
        costs: Sequence[tuple[float, float]],
        targets: tuple[float, float],
        unit: str = "ns",
    ) -> None:
        """`costs` has our time and the peer's for each function."""
        ours, ratios = geometric_mean(own for own, _ in costs), [b / a for a, b in costs]
        found = min(ratios), geometric_mean(ratios)
        cells = [
            f"{ratio:.{2 if ratio < 10 else 0}f}" + f" ({target:g})" * bool(target)
            for ratio, target in zip(found, targets, strict=True)
        ]
        self._rows.append([work, f"{ours:,.{1 if ours < 30 else 0}f} {unit}", peer, *cells])

    def print(self) -> None:
        print("### Summary\n")
        print_table(["Work", "Our time", "Peer", "Least ratio", "Mean ratio"], self._rows)


def report(suite: Suite, times: Times, summary: Summary) -> list[str]:
    """Prints a suite from times[column][function][loop], and returns the targets it misses."""
    names = list(next(iter(times.values())))
    misses: list[tuple[int, str]] = []

    def ratio(column: int, name: str, peer: str = suite.peer) -> float:
        return times[column][name][peer] / times[column][name]["ours"]

    def cell(column: int, name: str) -> str:
        cost, value = times[column][name]["ours"] / suite.unit[1], ratio(column, name)
        if value < suite.targets[column][0]:
            misses.append((column, f"{name}: {value:.2f} times {PEERS[suite.peer]}"))
        ratios = (ratio(column, name, peer) for peer in shown)
        listed = ", ".join(
            f"{each:.{2 if each < 1 else 1 if each < 10 else 0}f}" for each in ratios
        )
        return f"{cost:.{1 if cost < 30 else 0}f} ({listed})"

    def mean(column: int, peer: str) -> str:
        value = geometric_mean(ratio(column, n, peer) for n in names if peer in times[column][n])
        if peer == suite.peer and value < suite.targets[column][1]:
            misses.append((column, f"{suite.title}: mean of {value:.2f} times {PEERS[peer]}"))
        return f"**{value:.2f}**" if peer == suite.peer else f"{value:.1f}"

    def worst(column: int, prefix: str, most: float) -> str:
        costs = [
            (cost / times[column][name]["ours"], name)
            for name in names
            for loop, cost in times[column][name].items()
            if loop.startswith(prefix)
        ]
        misses.extend((column, f"{name}: {prefix} costs {c:.2f}") for c, name in costs if c > most)
        return "{:.2f} `{}`".format(*max(costs)) if costs else ""

    for column, functions in times.items():
        costs = [
            (f["ours"] / suite.unit[1], f[suite.peer] / suite.unit[1]) for f in functions.values()
        ]
        work, unit = f"{suite.title}, {suite.heading.format(column)}", suite.unit[0]
        summary.add(work, PEERS[suite.peer], costs, suite.targets[column], unit)

    loops = {loop for functions in times.values() for best in functions.values() for loop in best}
    shown = [suite.peer, *(peer for peer in ("arb", "mpfr") if peer in loops - {suite.peer})]
    rows = [[f"`{name}`", *(cell(column, name) for column in times)] for name in names]
    for peer in sorted(PEERS, key=lambda peer: peer != suite.peer):
        if peer in loops:
            rows.append([f"Mean against {PEERS[peer]}", *(mean(column, peer) for column in times)])
    rows.append(["Dearest other range", *(worst(c, "range", WORST_OTHER_RANGE) for c in times)])
    if "directed" in loops:
        rows.append(["Dearest `FLOOR`", *(worst(c, "directed", WORST_DIRECTED) for c in times)])
    peers = ", ".join(PEERS[peer] for peer in shown)
    print(f"### {suite.title}: {suite.unit[0]} (times as fast as {peers})\n")
    table = [["", *map(suite.heading.format, times)], *rows]
    # The last eight columns get a table of their own.
    for part in (slice(1, -8), slice(max(1, len(times) - 7), None)):
        header, *body = ([row[0], *row[part]] for row in table)
        if len(header) > 1:
            print_table(header, body)
    return [f"{suite.heading.format(column)} {miss}" for column, miss in misses]
