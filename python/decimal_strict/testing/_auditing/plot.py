"""The plot of error against input."""

import math
import os
from typing import Any

from decimal_strict.testing._auditing.grades import Grade

_MOST_POINTS = 10_000
# The axes cannot span more, and an outlier stays in sight at their end.
_LARGEST = 1e100

_Point = tuple[float, float]


def _point(grade: Grade) -> _Point:
    x, y = float(grade.operands[0].real if grade.operands else 0), float(grade.ulps or 0)
    return max(-_LARGEST, min(x, _LARGEST)), max(-_LARGEST, min(y, _LARGEST))


class Points:
    """Even samples of the right rows and of the wrong ones, so that rare errors all show."""

    def __init__(self) -> None:
        self.kept: dict[bool, list[_Point]] = {True: [], False: []}
        self.counts = {True: 0, False: 0}
        self._steps = {True: 1, False: 1}

    def add(self, grade: Grade) -> None:
        if grade.ulps is None:
            return
        kind = grade.is_correct
        if self.counts[kind] % self._steps[kind] == 0:
            self.kept[kind].append(_point(grade))
            if len(self.kept[kind]) > _MOST_POINTS:
                del self.kept[kind][1::2]
                self._steps[kind] *= 2
        self.counts[kind] += 1


def new_figure() -> Any:
    try:
        from matplotlib.figure import Figure
    except ImportError:
        message = "a plot needs matplotlib: install decimal-strict with the extra `plot`"
        raise ImportError(message) from None
    return Figure(figsize=(8, 4.5), layout="constrained")


def draw(points: Points, worst: Grade | None, title: str, path: str | os.PathLike[str]) -> None:
    figure = new_figure()
    axes = figure.subplots()
    for kind, label, colour in (
        (True, "correctly rounded", "tab:blue"),
        (False, "wrong", "tab:red"),
    ):
        if kept := points.kept[kind]:
            shown = f"{len(kept):,} shown of " * (len(kept) < points.counts[kind])
            label = f"{label} ({shown}{points.counts[kind]:,})"
            axes.scatter(*zip(*kept, strict=True), s=6, c=colour, label=label, linewidths=0)
    if worst:
        axes.scatter(*_point(worst), s=70, facecolors="none", edgecolors="black", label="worst")
        figure.legend(loc="outside lower center", ncols=3, frameon=False)
    for name, axis in (("xscale", axes.xaxis), ("yscale", axes.yaxis)):
        if worst and (reach := max(map(abs, axis.get_data_interval()))) > 1000:
            # The linear part keeps room for its three labels.
            getattr(axes, f"set_{name}")("symlog", linthresh=1, linscale=math.log10(reach) / 7)
            axis.get_major_locator().set_params(numticks=9)
    axes.autoscale()
    axes.set(title=title, xlabel="First operand", ylabel="Error in units of the last place")
    axes.grid(alpha=0.3)
    figure.savefig(path, dpi=150)
