"""The outcome of an audit: as an object, as text, as JSON and as a plot."""

import os
import sys
from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from decimal_strict import RoundingMode
from decimal_strict.testing._auditing.grades import Grade, Tally, distance
from decimal_strict.testing._auditing.plot import Points, draw

_MOST_CATEGORIES = 100


@dataclass(kw_only=True, repr=False)
class Audit(Tally):
    """The counts of all rows, and of each category. `print` it for a report."""

    function: str
    scale: int | None
    prec: int | None
    rounding: RoundingMode
    categories: dict[str, Tally] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    hints: list[str] = field(default_factory=list)
    """The notes which say that the file or the options may be at fault."""
    _points: Points = field(default_factory=Points, compare=False)

    def __setstate__(self, state: dict[str, object]) -> None:
        # A pickle of format 1 may have no hints.
        vars(self).update({"hints": []} | state)

    def record(self, grade: Grade, category: str) -> None:
        if category not in self.categories and len(self.categories) >= _MOST_CATEGORIES:
            category = "(the rest)"
        if category not in self.categories:
            self.categories[category] = Tally()
        self.add(grade)
        self.categories[category].add(grade)
        self._points.add(grade)

    @property
    def _title(self) -> str:
        length = f"{self.scale} places" if self.prec is None else f"{self.prec} digits"
        return f"{self.function} at {length}, {self.rounding.name}"

    def __repr__(self) -> str:
        return f"<Audit of {self._title}: {self.correct:,} of {self.rows:,} correctly rounded>"

    def __str__(self) -> str:
        notes = [note for note in self.notes if note not in self.hints]
        return "\n".join([*self._summary(), "", *self._breakdown(), *notes])

    def _summary(self) -> Iterator[str]:
        yield self._title
        yield f"Correctly rounded: {self.correct:,} of {self.rows:,} ({_percent(self)})"
        yield from (f"Hint: {hint}" for hint in self.hints)
        if wrong := self.too_high + self.too_low:
            yield (
                f"Direction: {self.too_high:,} too high, {self.too_low:,} too low; "
                f"{self.toward_zero:,} toward zero, {wrong - self.toward_zero:,} away"
            )
        examples = [
            (
                f"Error: mean {_ulps(self.mean_ulp)} ulp, worst {_ulps(self.max_ulp)} ulp",
                self.worst,
            ),
            (
                f"Of the wrong ones: worst {_ulps(distance(self.worst_wrong))} ulp",
                self.worst_wrong if self.worst and self.worst.is_correct else None,
            ),
            (f"No result where there is one: {self.missing:,}, first", self.first_missing),
            (f"A result where there is none: {self.spurious:,}, first", self.first_spurious),
        ]
        for heading, grade in examples:
            if grade:
                call = f"{self.function}({', '.join(map(_text, grade.operands))})"
                yield f"{heading} at {call}" + f", line {grade.line}" * bool(grade.line)
                expected = "no result" if grade.expected is None else grade.expected
                yield f"  expected {_text(expected)}"
                yield f"  got      {_text(grade.got)}"

    def _breakdown(self) -> Iterator[str]:
        table = [["Category", "Rows", "Correct", "High", "Low", "Worst ulp"]]
        for name, tally in self.categories.items():
            counts = [
                f"{tally.rows:,}",
                _percent(tally),
                f"{tally.too_high:,}",
                f"{tally.too_low:,}",
            ]
            table.append([_text(name), *counts, _ulps(tally.max_ulp) if tally.worst else "-"])
        first, *widths = (max(map(len, column)) for column in zip(*table, strict=True))
        for name, *cells in table:
            yield "  ".join([name.ljust(first), *map(str.rjust, cells, widths)])

    def as_dict(self) -> dict[str, Any]:
        """Return what `--json` prints. Operands and results are strings."""
        about = {"function": self.function, "scale": self.scale, "prec": self.prec}
        categories = {name: _counts(tally) for name, tally in self.categories.items()}
        rest = {"categories": categories, "notes": self.notes, "hints": self.hints}
        return about | {"rounding": self.rounding.name} | _counts(self) | rest

    def plot(self, path: str | os.PathLike[str]) -> None:
        """Draw the error against the first operand, in the format that the file's name says."""
        left_out = self.rows - sum(self._points.counts.values())
        title = self._title + f" (rows with no error to show: {left_out:,})" * bool(left_out)
        draw(self._points, self.worst, title, path)


def _percent(tally: Tally) -> str:
    """Rounded down, so that 100% means all."""
    return f"{tally.correct * 10_000 // tally.rows / 100:.2f}%"


def _ulps(error: Decimal) -> str:
    number = _number(error)
    return f"{number:.3f}" if abs(number) < 1000 else f"{error:.3g}"


def _number(x: Decimal) -> float:
    """JSON has no infinity."""
    return 0.0 if x.is_nan() else max(-sys.float_info.max, min(float(x), sys.float_info.max))


def _exact(x: object) -> str | None:
    if isinstance(x, Decimal):
        return f"{x:f}" if abs(x.adjusted()) < 1300 else str(x)
    return None if x is None else str(x)


def _text(x: Decimal | str) -> str:
    """A file's own text must not reach the terminal as control characters."""
    text = str(_exact(x))
    return text if text.isprintable() and text else ascii(text)


def _example(grade: Grade | None) -> dict[str, Any] | None:
    if grade is None:
        return None
    return {
        "operands": list(map(_exact, grade.operands)),
        "got": _exact(grade.got),
        "expected": _exact(grade.expected),
        "ulps": None if grade.ulps is None else _number(grade.ulps),
        "line": grade.line,
    }


def _counts(tally: Tally) -> dict[str, Any]:
    names = "rows correct share_correct too_high too_low toward_zero missing spurious"
    counts = {name: getattr(tally, name) for name in names.split()}
    counts |= {"max_ulp": _number(tally.max_ulp), "mean_ulp": _number(tally.mean_ulp)}
    examples = ("worst", "worst_wrong", "first_missing", "first_spurious")
    return counts | {name: _example(getattr(tally, name)) for name in examples}
