"""Reads golden tables. docs/testing.md gives the format."""

import codecs
import os
import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from decimal_strict import RoundingMode, _native
from decimal_strict.testing._reals import OPERANDS

_FILE_NAME = re.compile(r"(\w+)_d([0-9]+)_s([0-9]+)\.txt", re.ASCII | re.IGNORECASE)
_CATEGORY = re.compile(r"##\s*category\s*:(.*)", re.IGNORECASE)
_INTEGER = re.compile(r"[-+]?[0-9]+")
# What a spreadsheet writes in place of a value. As a comment, it would hide a row.
_SPREADSHEET_ERROR = re.compile(r"#(N/A|[A-Z/0]+[!?]|#+)\s*\t+\s*[-+#0-9]")
_CLASSES = ("Z", "L", "E", "G")


@dataclass(frozen=True, slots=True)
class GoldenRow:
    """One call and its true value."""

    inputs: tuple[int, ...]
    """The raw integer of each operand. A count, `n`, is not scaled."""
    floor: int
    """floor(value * 10**scale)"""
    cls: str
    """The class of the remainder: Z zero, L below a half, E a half, G above."""
    category: str | None = None
    """The last `## category:` label above the row."""
    line: int = 0
    """The row's line in its file, from 1."""

    def expected(self, mode: str = RoundingMode.HALF_TO_EVEN) -> int:
        """Return the raw result in that mode. If it is outside the width, the call overflows."""
        negative = self.floor < 0
        toward_zero = self.floor + negative
        # Whether the mode goes up from the floor: at a tie, or else for any remainder.
        at_tie = {
            RoundingMode.HALF_TO_EVEN: self.floor % 2 == 1,
            RoundingMode.HALF_AWAY_FROM_ZERO: not negative,
            RoundingMode.HALF_TOWARD_ZERO: negative,
        }
        directed = {
            RoundingMode.TRUNC: negative,
            RoundingMode.FLOOR: False,
            RoundingMode.CEILING: True,
            RoundingMode.AWAY_FROM_ZERO: not negative,
            RoundingMode.ZERO_FIVE_UP: (toward_zero % 5 == 0) != negative,
        }
        mode = RoundingMode(mode)
        if mode in directed:
            return self.floor + (self.cls != "Z" and directed[mode])
        return self.floor + (self.cls == "G" or (self.cls == "E" and at_tie[mode]))


@dataclass(frozen=True, slots=True)
class GoldenTable:
    """True values of one function, with operands and results at one width and scale."""

    function: str
    width: int
    """The N of the class DN."""
    scale: int
    rows: list[GoldenRow]


def load_golden(path: str | os.PathLike[str]) -> GoldenTable:
    """Read the table in a file named `<function>_d<N>_s<S>.txt`.

    A line that is not a row, a comment or blank is a ValueError that names the file and the line.
    """
    path = Path(path)
    data = path.read_bytes()
    function, width, scale = _parse_name(path)
    lines = _lines(data)
    if not any(map(str.strip, lines)):
        raise ValueError(f"{path}: the file is empty")
    return GoldenTable(function, width, scale, list(_parse_rows(path, lines, function, width)))


def _parse_name(path: Path) -> tuple[str, int, int]:
    match = _FILE_NAME.fullmatch(path.name)
    if not match:
        raise ValueError(f"{path}: a golden table is named <function>_d<N>_s<S>.txt")
    function, width, scale = match[1].lower(), int(match[2]), int(match[3])
    if function not in OPERANDS:
        raise ValueError(f"{path}: there is no function {function!r}")
    if not hasattr(_native, f"D{width}"):
        raise ValueError(f"{path}: there is no class D{width}")
    if scale > width:
        raise ValueError(f"{path}: the scale of a D{width} is from 0 to {width}, not {scale}")
    return function, width, scale


def _lines(data: bytes) -> list[str]:
    """Rows are ASCII, so only a comment can hold a byte that does not decode and still pass."""
    is_utf16 = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    return re.split(r"\r\n|\r|\n", data.decode("utf-16" if is_utf16 else "utf-8-sig", "replace"))


def _parse_rows(path: Path, lines: list[str], function: str, width: int) -> Iterator[GoldenRow]:
    largest = getattr(_native, f"D{width}").max_value().raw
    category = None
    for number, line in enumerate(lines, 1):
        try:
            if label := _CATEGORY.match(line.strip()):
                category = label[1].partition("#")[0].strip()
                if not category:
                    raise ValueError("the category has no name")
            elif damage := _SPREADSHEET_ERROR.match(line.strip()):
                raise ValueError(f"#{damage[1]} is a spreadsheet's error, not a raw integer")
            elif text := line.partition("#")[0].strip():
                *inputs, floor, cls = _parse_columns(text, function)
                raws = tuple(map(_integer, inputs))
                scaled = raws[:-1] if "n" in OPERANDS[function] else raws
                if not all(-largest - 1 <= raw <= largest for raw in scaled):
                    raise ValueError(f"an input does not fit D{width}")
                yield GoldenRow(raws, _integer(floor), cls, category, number)
        except ValueError as error:
            raise ValueError(f"{path}:{number}: {error}") from None


def _parse_columns(text: str, function: str) -> list[str]:
    columns = [column.strip() for column in text.split("\t")]
    names = ["input"] * len(OPERANDS[function]) + ["floor", "class"]
    if len(columns) != len(names):
        raise ValueError(
            f"a row of {function} has {len(names)} columns separated by tabs ({', '.join(names)}), "
            f"and this line has {len(columns)}: {_shown(text)}"
        )
    if columns[-1] not in _CLASSES:
        raise ValueError(f"the class is Z, L, E or G, not {_shown(columns[-1])}")
    return columns


def _integer(text: str) -> int:
    if not _INTEGER.fullmatch(text):
        raise ValueError(f"{_shown(text)} is not a raw integer written out in digits")
    # `int` refuses text of more than 4,300 digits.
    return int(Decimal(text))


def _shown(text: str) -> str:
    return repr(text if len(text) <= 50 else text[:50] + "...")
