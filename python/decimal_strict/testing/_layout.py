"""Finds where a table's rows start, and which column holds what."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from decimal_strict.testing._reals import OPERANDS
from decimal_strict.testing._records import Record
from decimal_strict.testing._text import shown

_RESULT = {"result", "got", "actual", "output", "out", "f_x"}
_ONLY_OPERAND = {"input", "in", "operand", "arg", "argument"}
_CATEGORY = {"category"}


class Layout(NamedTuple):
    start: int
    """How many records come before the rows."""
    header: Record | None
    width: int
    columns: list[int]
    """Of the operands, and then the result."""
    category: int | None

    def name(self, column: int) -> str:
        title = self.header.cells[column] if self.header and column < self.header.width else ""
        return shown(title) if title else f"column {column + 1}"

    def is_raw(self, column: int) -> bool:
        return self.header is not None and _title(self.header, column)[1]


def _title(header: Record, column: int) -> tuple[str, bool]:
    """Its words without "raw", and whether it has that one."""
    words = re.findall("[a-z0-9]+", "".join(header.cells[column : column + 1]).lower())
    return "_".join(word for word in words if word != "raw"), "raw" in words


def _roles(function: str) -> list[set[str]]:
    """The titles of each operand, and of the result."""
    names = OPERANDS[function]
    alone = _ONLY_OPERAND if len(names) == 1 else set()
    operands = [{name, f"input{i}", f"input_{i}", *alone} for i, name in enumerate(names, 1)]
    return [*operands, _RESULT | {function, "_".join([function, *names])}]


def _named(header: Record | None, titles: set[str], raw: bool) -> int | None:
    if header is None:
        return None
    found = [i for i in range(header.width) if _title(header, i)[0] in titles]
    found = [i for i in found if _title(header, i)[1] == raw] or found
    if len(found) > 1:
        first, second = (shown(header.cells[i]) for i in found[:2])
        raise ValueError(
            f"the columns {first} and {second} could be the same thing; pass --columns"
        )
    return found[0] if found else None


def _may_be_row(record: Record) -> bool:
    return record.has_number or record.starts_like_numbers


def _find_header(above: Sequence[Record], first_row: Record, function: str) -> Record | None:
    known = set().union(*_roles(function))
    for record in reversed(above):
        if sum(map(bool, record.cells)) > 1 and not _may_be_row(record):
            is_known = any(_title(record, i)[0] in known for i in range(record.width))
            is_as_wide = first_row.width <= record.width <= len(first_row.cells)
            if is_as_wide or (is_known and " " not in "".join(record.cells)):
                return record
    return None


def _chosen(header: Record | None, width: int, column: str) -> int:
    titles = [cell.lower() for cell in header.cells] if header else []
    if titles.count(column.lower()) == 1:
        return titles.index(column.lower())
    if column.isascii() and column.isdigit() and 1 <= int(column) <= width:
        return int(column) - 1
    names = f", or one of {', '.join(map(shown, filter(None, titles)))}" if header else ""
    raise ValueError(
        f"--columns names {shown(column)}; a column is a number from 1 to {width}{names}"
    )


def find_layout(
    sample: Sequence[Record], first_row: int, function: str, raw: bool, chosen: Sequence[str] | None
) -> Layout:
    """`first_row` is the first record that is surely a row. Others may come before it."""
    above, row = sample[:first_row], sample[first_row]
    header = _find_header(above, row, function)
    if header:
        start = above.index(header) + 1
    else:
        start = next((i for i, record in enumerate(above) if _may_be_row(record)), first_row)
    width = header.width if header else row.width
    roles, category = _roles(function), _named(header, _CATEGORY, False)
    if chosen:
        columns = [_chosen(header, width, column) for column in chosen]
        category = columns.pop() if len(columns) > len(roles) else category
        return Layout(start, header, width, columns, category)

    named = [_named(header, titles, raw) for titles in roles]
    spare = [i for i in row.values if i < width and i not in (*named, category)]
    if None in named and len(spare) != named.count(None):
        wanted = ",".join([*OPERANDS[function], "result"])
        raise ValueError(
            f"a row of {function} needs {wanted}, and this one has {len(row.values)} numbers; "
            f"name those columns so in a header, or pass --columns"
            + ". In a file of commas, decimal commas need quotes"
            * (header is None)
        )
    columns = [spare.pop(0) if column is None else column for column in named]
    return Layout(start, header, width, columns, category)
