"""Reads data files, in the format of GNU MPC's tests. docs/kit.md gives it."""

import os
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from decimal_strict import RoundingMode
from decimal_strict.testing._base.text import LineError, shown
from decimal_strict.testing._mpc.descriptions import (
    Description,
    FilePath,
    Type,
    content_lines,
    read_description,
)
from decimal_strict.testing._mpc.floats import Complex, Real, decimal_of, parse_real, round_to

Value = Real | Complex | int | float

MODES = {
    "N": RoundingMode.HALF_TO_EVEN,
    "Z": RoundingMode.TRUNC,
    "U": RoundingMode.CEILING,
    "D": RoundingMode.FLOOR,
    "A": RoundingMode.AWAY_FROM_ZERO,
}
TERNARIES = {"+": 1, "-": -1, "0": 0, "?": None}

_MOST_PRECISION = 4_000_000


@dataclass(frozen=True, slots=True)
class Case:
    """One call and its result. For a complex result, `prec`, `rounding` and `ternary` are pairs.

    With two outputs, `expected`, `prec` and `ternary` have an entry for each, and so has `rounding`
    if the function takes two modes.
    """

    operands: tuple[Value, ...]
    prec: int | tuple[Any, ...] | None
    """Of the result; None if that is an integer."""
    rounding: RoundingMode | tuple[Any, ...] | None
    expected: Value | tuple[Value, ...]
    ternary: int | tuple[Any, ...] | None
    """None where it is not checked."""
    path: str = ""
    line: int = 0


def joined(parts: Sequence[Any]) -> Any:
    """One part stands alone, and two make a pair."""
    if len(parts) == 1:
        return parts[0]
    return Complex(*parts) if isinstance(parts[0], Real) else tuple(parts)


def grouped(parts: Sequence[Any], size: int) -> Any:
    """The parts of one output or two, which have that many each."""
    groups = [joined(parts[start : start + size]) for start in range(0, len(parts), size)]
    return tuple(groups) if len(groups) > 1 else groups[0] if groups else None


def parts_of(value: Any) -> tuple[Any, ...]:
    """Of all its outputs."""
    if isinstance(value, tuple):
        return tuple(part for each in value for part in parts_of(each))
    return (value,)


def read_data(description_path: FilePath, data_path: FilePath) -> list[Case]:
    """Return one case for each row of a `.dat` file, whose fields the `.dsc` file describes.

    Anything malformed is a ValueError that names the file and the line.
    """
    return read_cases(read_description(description_path), data_path)


def read_cases(description: Description, path: FilePath) -> list[Case]:
    cases = []
    if len(description.ternaries) == 1 < len(description.outputs):
        # One type may stand for the ternary values of both outputs. The first row tells.
        first = next((text.split() for _, text in content_lines(path)), [])
        if len(first) != description.fields:
            description = description._replace(ternaries=description.ternaries * 2)
    for line, fields in _rows(path, description.fields, description.name):
        try:
            cases.append(_case(description, iter(fields), os.fspath(path), line))
        except ValueError as error:
            raise LineError(path, line, error) from None
    return cases


def _rows(path: FilePath, count: int, name: str) -> Iterator[tuple[int, list[str]]]:
    """A row may run over several lines, and ends at the end of one."""
    lines = content_lines(path)
    for start, text in lines:
        first = fields = text.split()
        while len(fields) < count and (more := next(lines, None)):
            fields = fields + more[1].split()
        if len(fields) != count:
            cause = f"a row of {name} has {count} fields, and this line has {len(first)}"
            raise LineError(path, start, cause)
        yield start, fields


def _case(description: Description, fields: Iterator[str], path: str, line: int) -> Case:
    def take(types: Sequence[Type]) -> list[Any]:
        return [_part(wanted, fields) for wanted in types for _ in range(wanted.parts)]

    output, ternaries = description.outputs[0], take(description.ternaries)
    expected, operands, modes = take(description.outputs), [], []
    for wanted in description.inputs:
        if wanted.role == "mode":
            modes += take([wanted])
        else:
            operands.append(joined(take([wanted])))
    if ternaries:
        ternaries += [None] * (len(expected) - len(ternaries))
    precisions = [part.precision for part in expected if output.role == "number"]
    prec, rounding, result, ternary = (
        grouped(parts, output.parts) for parts in (precisions, modes, expected, ternaries)
    )
    return Case(tuple(operands), prec, rounding, result, ternary, path, line)


def _part(wanted: Type, fields: Iterator[str]) -> Any:
    text = next(fields)
    if wanted.role == "mode":
        return _symbol(text, MODES, "a rounding mode")
    if wanted.role == "ternary":
        return _symbol(text, TERNARIES, "a ternary value")
    if wanted.role == "double":
        return float(round_to(parse_real(text), 2, 53)[0])
    if wanted.role != "number":
        return _integer(text, may_be_negative=wanted.role == "integer")
    if not (re.fullmatch("[0-9]{1,9}", text) and 1 <= int(text) <= _MOST_PRECISION):
        raise ValueError(f"a precision is from 1 to {_MOST_PRECISION:,}, not {shown(text)}")
    value, _ = round_to(parse_real(next(fields)), wanted.radix, int(text))
    if wanted.radix == 10:
        decimal_of(value)
    return value


def _symbol(text: str, meanings: Mapping[str, Any], what: str) -> Any:
    if text not in meanings:
        raise ValueError(f"{what} is one of {' '.join(meanings)}, not {shown(text)}")
    return meanings[text]


def _integer(text: str, *, may_be_negative: bool) -> int:
    match = re.fullmatch(r"[-+]?(?:[0-9]+|(0x[0-9a-f]+|0b[01]+))", text, re.IGNORECASE)
    if not match:
        raise ValueError(f"{shown(text)} is not an integer")
    value = int(text, 0) if match[1] else int(Decimal(text))
    if value < 0 and not may_be_negative:
        raise ValueError(f"{shown(text)} is negative, and its type is unsigned")
    return value
