"""A formula as a flat list of steps, which is also what its pickle holds.

A step is a tuple that starts with its name. Its operands are the indexes of earlier steps:

    ("parameter", position)
    ("constant", decimal text)
    ("where", left, right, then, otherwise, comparison)
    ("rescale", x, scale, mode)
    (name, *operands), for "neg", "abs", "minimum", "maximum" and the functions of the table
"""

from collections.abc import Sequence
from typing import Any

from decimal_strict._native import FORMULA_LIMITS, exact_terms, function_table
from decimal_strict._rounding import RoundingMode

Step = tuple[Any, ...]

MOST_PARAMETERS, MOST_STEPS, DEFAULT_MAX_DIGITS = FORMULA_LIMITS
LARGEST_SCALE = 1_000_000

OPERANDS = {name: operands for name, _, operands, _, _ in function_table()}

_OPERAND_COUNTS = {"parameter": 0, "constant": 0, "where": 4, "rescale": 1}


def operands_of(step: Step) -> Step:
    return step[1:][: _OPERAND_COUNTS.get(step[0])]


def _renumbered(step: Step, numbers: Sequence[int]) -> Step:
    operands = operands_of(step)
    return (step[0], *(numbers[operand] for operand in operands), *step[1 + len(operands) :])


class Steps:
    """Collects steps, and merges equal ones."""

    def __init__(self) -> None:
        self._indexes: dict[Step, int] = {}
        self._operation_count = 0
        self.guards: dict[str, str] = {}

    def add(self, *step: Any) -> int:
        if step not in self._indexes:
            self._operation_count += step[0] not in ("parameter", "constant")
            if self._operation_count > MOST_STEPS:
                raise ValueError(f"formula: past the limit of {MOST_STEPS:,} steps")
            self._indexes[step] = len(self._indexes)
        return self._indexes[step]

    def constant(self, value: object) -> int:
        """Any operand. A fraction such as 1/3 is a division."""
        terms = [self.add("constant", text) for text in exact_terms("formula", value)]
        return terms[0] if len(terms) == 1 else self.add("div", *terms)

    def rescale(self, x: int, scale: int, mode: RoundingMode) -> int:
        if abs(scale) > LARGEST_SCALE:
            raise ValueError(f"rescale: the scale is past the limit of {LARGEST_SCALE:,} digits")
        return self.add("rescale", x, scale, mode.value)

    def include(self, steps: Sequence[Step], operands: Sequence[int]) -> int:
        """Adds the steps of another formula, with these operands for its parameters."""
        numbers: list[int] = []
        for step in steps:
            is_parameter = step[0] == "parameter"
            numbers.append(
                operands[step[1]] if is_parameter else self.add(*_renumbered(step, numbers))
            )
        return numbers[-1]

    def needed_for(self, result: int) -> tuple[Step, ...]:
        """The steps that the result depends on. It is the last."""
        steps, needed = list(self._indexes)[: result + 1], {result}
        for index in reversed(range(len(steps))):
            if index in needed:
                needed.update(operands_of(steps[index]))
        kept: list[Step] = []
        numbers = []
        for index, step in enumerate(steps):
            numbers.append(len(kept))
            if index in needed:
                kept.append(_renumbered(step, numbers))
        return tuple(kept)
