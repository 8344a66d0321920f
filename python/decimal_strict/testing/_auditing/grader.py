"""Grades results against the true values, one at a time."""

import decimal
import operator
from collections.abc import Iterable
from decimal import Decimal
from typing import Any, NamedTuple

from decimal_strict import RoundingMode, add
from decimal_strict.testing._auditing.grades import ERRORS, Grade
from decimal_strict.testing._auditing.report import Audit
from decimal_strict.testing._base import truth
from decimal_strict.testing._base.reals import (
    EXACT,
    INFINITY,
    known_function,
)
from decimal_strict.testing._base.widths import Width

_MOST_DIGITS = 9000
COMPLEX_PREFIX = "cmath."


class Sample(NamedTuple):
    operands: tuple[Any, ...]
    got: Decimal | str
    category: str | None = None
    line: int | None = None
    cells: tuple[str, ...] = ()
    """The operands and the result as a table has them."""


class Grader:
    """At a scale, or else to `prec` digits. A result beyond the `width` is one to refuse."""

    def __init__(
        self, function: str, scale: int | None, prec: int | None, rounding: str, width: Width | None
    ) -> None:
        if not str(function).startswith(COMPLEX_PREFIX):
            known_function(function)
        if prec is not None:
            scale = width = None
            if not 1 <= operator.index(prec) <= _MOST_DIGITS:
                raise ValueError(f"prec is from 1 to {_MOST_DIGITS:,}, not {prec}")
        elif scale is None or abs(operator.index(scale)) > _MOST_DIGITS:
            raise ValueError(
                f"an audit needs a scale of at most {_MOST_DIGITS:,} places, or a prec"
            )
        self.audit = Audit(
            function=function, scale=scale, prec=prec, rounding=RoundingMode(rounding)
        )
        self._width, self._too_long = width, 0

    def _true_value(self, operands: tuple[Decimal, ...]) -> tuple[Decimal, int] | None:
        """With the places that it is to be rounded to."""
        function, scale, prec = self.audit.function, self.audit.scale or 0, self.audit.prec
        if prec is None:
            value = truth.to_places(function, operands, scale, self._width)
            return None if value is None else (value, scale)
        value = truth.to_digits(function, operands, prec)
        if value and value.adjusted() < decimal.MIN_EMIN:
            raise ValueError(f"{function} is too small here for Decimal; grade it at a scale")
        return None if value is None else (value, prec - 1 - value.adjusted())

    def add(self, sample: Sample) -> Grade:
        grade = self.compare(sample, self._true_value(sample.operands))
        self.audit.record(grade, sample.category or _size(sample.operands))
        return grade

    def compare(self, sample: Sample, found: tuple[Decimal, int] | None) -> Grade:
        """With the true value and the places that it is to be rounded to, if there is one."""
        operands, got, _, line, _ = sample
        expected = ulps = None
        if found:
            value, scale = found
            expected = add(value, 0, scale=scale, rounding=self.audit.rounding, context=ERRORS)
            expected = expected or expected.copy_abs()
            if self._width and not self._width.holds(int(EXACT.scaleb(expected, scale))):
                expected = None
            elif isinstance(got, Decimal):
                ulps = ERRORS.scaleb(ERRORS.subtract(got, value), scale)
                if self.audit.prec and got and not value:
                    # Zero has no last significant place.
                    ulps = INFINITY.copy_sign(got)
                self._too_long += got != expected and has_more_places(got, scale)
        return Grade(operands, got, expected, ulps, line)

    def finish(self, notes: Iterable[str] = (), hints: Iterable[str] = ()) -> Audit:
        self.audit.notes.extend(notes)
        if self._too_long:
            self.audit.notes.append(
                f"Results with more digits than were asked for count as wrong: {self._too_long:,}. "
                "To allow for that, set the largest error to 0.5 ulp."
            )
        self.audit.hints.extend(hints)
        self.audit.notes.extend(self.audit.hints)
        return self.audit


def has_more_places(x: Decimal, scale: int) -> bool:
    return bool(x) and int(EXACT.normalize(x).as_tuple().exponent) < -scale


def _size(operands: tuple[Decimal, ...]) -> str:
    """The category of a row that has none."""
    if not operands or not operands[0]:
        return "zero"
    sizes = ["below 0.001", "0.001 to 1", "1 to 1000", "1000 or more"]
    size = sizes[max(0, min(operands[0].adjusted() // 3 + 2, 3))]
    return f"negative, {size}" if operands[0] < 0 else size
