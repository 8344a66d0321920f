"""Reads a table of operands and results, a row at a time. docs/audit.md gives the rules."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import partial
from itertools import chain, islice

from decimal_strict.testing._cells import Numbers, is_refusal
from decimal_strict.testing._grader import Sample
from decimal_strict.testing._layout import Layout, find_layout, has_only_known_titles
from decimal_strict.testing._reals import EXACT, OPERANDS
from decimal_strict.testing._records import Lines, Record, Splitter, find_delimiter
from decimal_strict.testing._text import LineError, shown

# The layout is found from this many lines.
_SAMPLE = 200

_EXCEL_DELIMITER = re.compile(r'"?sep=(.)"?\s*', re.IGNORECASE)


@dataclass(frozen=True)
class Reading:
    """What the caller says of a table."""

    function: str
    scale: int | None
    input_scale: int | None = None
    raw: bool = False
    delimiter: str | None = None
    mark: str | None = None
    columns: Sequence[str] | None = None
    skip: int = 0
    bits: int | None = None


class Table:
    def __init__(self, name: str, lines: Lines, reading: Reading) -> None:
        self._name, self._reading = name, reading
        self._repeats = self._abridged = 0
        filled = ((n, text) for n, text in lines if n > reading.skip and text.strip())
        head, delimiter = list(islice(filled, _SAMPLE)), reading.delimiter
        if not head:
            raise ValueError(f"{name}: the file is empty")
        if hint := _EXCEL_DELIMITER.fullmatch(head[0][1]):
            head, delimiter = head[1:], delimiter or hint[1]
        delimiter = delimiter or find_delimiter(head, len(OPERANDS[reading.function]))

        self._splitter = Splitter(name, delimiter, partial(has_only_known_titles, reading.function))
        records = self._splitter.records(chain(head, filled))
        sample = list(islice(records, _SAMPLE))
        self._layout = layout = self._find_layout(sample)
        self._titles = [each.line for each in sample[: layout.start] if each is not layout.header]
        self._records = chain(sample[layout.start :], records)
        self._scales = self._raw_scales()

        # Where semicolons are the custom, so are points between thousands.
        self._numbers = Numbers(reading.mark, None if delimiter == ";" else ".", reading.bits)
        for record in sample[layout.start :]:
            for column in layout.columns:
                self._numbers.learn("".join(record.cells[column : column + 1]), record.line)

    def _find_layout(self, sample: list[Record]) -> Layout:
        function = self._reading.function
        arity = len(OPERANDS[function])
        first_row = next((i for i, record in enumerate(sample) if record.is_row(arity)), None)
        if first_row is None:
            near = next((each for each in sample if re.search(r"\d", "".join(each.cells))), None)
            if near is None:
                raise ValueError(f"{self._name}: there are no rows of numbers")
            raise LineError(
                self._name,
                near.line,
                f"{shown(' '.join(near.cells))} is not {', '.join(OPERANDS[function])} "
                "and a result, separated by commas, tabs or semicolons; nor is any line near it",
            )
        try:
            return find_layout(
                sample, first_row, function, self._reading.raw, self._reading.columns
            )
        except ValueError as error:
            raise LineError(self._name, sample[first_row].line, error) from None

    def _raw_scales(self) -> list[int | None]:
        """For each column, None if it holds decimals."""
        reading, layout = self._reading, self._layout
        given = reading.scale if reading.input_scale is None else reading.input_scale
        scales = [0 if name == "n" else given for name in OPERANDS[reading.function]]
        found: list[int | None] = []
        for column, scale in zip(layout.columns, [*scales, reading.scale], strict=True):
            is_raw = reading.raw or layout.is_raw(column)
            if is_raw and scale is None:
                raise ValueError(f"{self._name}: {layout.name(column)} is raw, and needs --scale")
            found.append(scale if is_raw else None)
        if reading.input_scale is not None and found[0] is None:
            raise ValueError(f"{self._name}: --input-scale is for raw operands; pass --raw too")
        return found

    def __iter__(self) -> Iterator[Sample]:
        header = self._layout.header
        for record in self._records:
            if header and record.cells == header.cells:
                self._repeats += 1
                continue
            try:
                yield self._sample(record)
            except ValueError as error:
                raise LineError(self._name, record.line, error) from None

    def _sample(self, record: Record) -> Sample:
        layout, cells = self._layout, record.cells
        if len(cells) < layout.width or any(cells[layout.width :]):
            count = len(cells) if len(cells) < layout.width else record.width
            is_comma = count > layout.width and all(cell.isdigit() for cell in cells[-1:])
            raise ValueError(
                f"the table has {layout.width} columns, and this row has {count}: "
                f"{shown(' | '.join(cells))}" + "; decimal commas need quotes" * is_comma
            )
        *sources, (result, scale) = zip(layout.columns, self._scales, strict=True)
        operands = tuple(self._value(record, *source) for source in sources)
        is_refused = not cells[result] or is_refusal(cells[result])
        got = cells[result] if is_refused else self._value(record, result, scale)
        category = record.label if layout.category is None else cells[layout.category]
        return Sample(operands, got, category and category[:80], record.line)

    def _value(self, record: Record, column: int, raw_scale: int | None) -> Decimal:
        cell = record.cells[column]
        try:
            value = self._numbers.read(cell, record.line)
            if raw_scale is None:
                return value
            if value != EXACT.to_integral_value(value):
                raise ValueError(f"{shown(cell)} is not a raw integer")
        except ValueError as error:
            raise ValueError(f"in {self._layout.name(column)}, {error}") from None
        self._abridged += int(value.as_tuple().exponent) > 0
        return EXACT.scaleb(value, -raw_scale)

    def notes(self) -> Iterator[str]:
        """How it was read, and every line that was not graded. It is for after the last row."""
        layout, roles = self._layout, [*OPERANDS[self._reading.function], "result"]
        sources = zip(roles, layout.columns, self._scales, strict=True)
        listed = (
            f"{role} from {layout.name(i)}" + " (raw)" * (s is not None) for role, i, s in sources
        )
        yield (
            f"Read {', '.join(listed)}"
            + ", with decimal commas" * (self._numbers.mark == ",")
            + "."
        )
        skipped = [f"the first {self._reading.skip} lines"] * bool(self._reading.skip)
        skipped += [f"line {line} (a title)" for line in self._titles]
        skipped += [f"line {layout.header.line} (the header)"] if layout.header else []
        skipped += [f"repeats of the header ({self._repeats:,})"] * bool(self._repeats)
        if first := self._splitter.first_comment:
            skipped.append(f"comments ({self._splitter.comments:,}, from line {first})")
        if skipped:
            yield f"Not graded: {', '.join(skipped)}."
        if self._abridged:
            yield f"Raw integers with an exponent, which may have lost digits: {self._abridged:,}."

    @property
    def may_be_raw(self) -> bool:
        """Whether it was read as decimals, and none had a decimal mark."""
        return self._numbers.mark is None and self._scales[-1] is None
