"""What an audit counts, in memory that does not grow with the rows."""

import decimal
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, NamedTuple

# Rounding to odd keeps an error on its own side of any short limit.
ERRORS = decimal.Context(30, decimal.ROUND_05UP, decimal.MIN_EMIN, decimal.MAX_EMAX, traps=[])


class Grade(NamedTuple):
    """One result beside the right one."""

    operands: tuple[Any, ...]
    """Decimals, or those of a complex function."""
    got: Decimal | str
    """Text if the implementation gave no number: what it raised or wrote."""
    expected: Decimal | None
    """None outside the domain, at a pole, and for an overflow."""
    ulps: Decimal | None
    """The result less the true value, in units of the last place, if both are numbers."""
    line: int | None = None

    @property
    def is_correct(self) -> bool:
        return isinstance(self.got, str) if self.expected is None else self.got == self.expected


def is_near(x: Decimal, y: Decimal, digits: int) -> bool:
    """Whether x is within y / 10**digits of y."""
    return ERRORS.subtract(x, y).copy_abs() <= ERRORS.scaleb(y.copy_abs(), -digits)


def distance(grade: Grade | None) -> Decimal:
    return grade.ulps.copy_abs() if grade and grade.ulps else Decimal(0)


@dataclass
class Tally:
    rows: int = 0
    correct: int = 0
    too_high: int = 0
    too_low: int = 0
    toward_zero: int = 0
    """Of those too high or too low, the ones that err toward zero."""
    missing: int = 0
    """No number was given where there is a result."""
    spurious: int = 0
    """A number was given where there is none."""
    worst: Grade | None = None
    worst_wrong: Grade | None = None
    """In a directed mode, a wrong result may be nearer than a right one."""
    first_missing: Grade | None = None
    first_spurious: Grade | None = None
    _measured: int = 0
    _error_sum: Decimal = Decimal(0)

    @property
    def share_correct(self) -> float:
        return self.correct / self.rows

    @property
    def max_ulp(self) -> Decimal:
        """The largest distance of a result from the true value, in units of the last place."""
        return distance(self.worst)

    @property
    def mean_ulp(self) -> Decimal:
        """The mean error with its sign, which shows a bias."""
        return ERRORS.divide(self._error_sum, self._measured or 1)

    def passes(self, max_ulp: Decimal | int | str = 0) -> bool:
        """Whether every result is correctly rounded, or else within `max_ulp` of the true value."""
        limit = Decimal(max_ulp)
        if not limit:
            return self.correct == self.rows
        return not (self.missing or self.spurious) and distance(self.worst_wrong) <= limit

    def add(self, grade: Grade) -> None:
        _, got, expected, ulps, _ = grade
        self.rows += 1
        if ulps is not None:
            self._measured += 1
            self._error_sum = ERRORS.add(self._error_sum, ulps)
            if not self.worst or ulps.copy_abs() > self.max_ulp:
                self.worst = grade
        if grade.is_correct:
            self.correct += 1
        elif isinstance(got, str):
            self.missing += 1
            self.first_missing = self.first_missing or grade
        elif expected is None or ulps is None:
            self.spurious += 1
            self.first_spurious = self.first_spurious or grade
        else:
            self.too_high += got > expected
            self.too_low += got < expected
            self.toward_zero += bool(expected) and (got < expected) == (expected > 0)
            if not self.worst_wrong or distance(grade) > distance(self.worst_wrong):
                self.worst_wrong = grade
