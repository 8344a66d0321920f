"""Writes the golden tables from the oracle, or checks that the ones on disk are what it writes."""

import argparse
import sys
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from fractions import Fraction
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from tqdm import tqdm

import oracle
from decimal_strict._native import function_table
from decimal_strict.testing import GoldenRow, GoldenTable
from decimal_strict.testing._base.widths import WIDTHS, Width
from decimal_strict.testing._generators import categories
from decimal_strict.testing._generators.source import Raws, Source
from decimal_strict.testing._generators.vectors import as_golden

GOLDEN = Path(__file__).parent.parent / "golden"

# Rows of each category. A row of the widest class is a hundred times as long as one of the
# narrowest, and all the tables together must stay within 8 MB.
ROWS = {9: 12, 18: 9, 38: 7, 57: 4, 76: 4, 115: 2, 153: 2}
EDGE_ROWS_FOR_EACH = 5
TRIES_FOR_EACH = 30
GROUPS = {function: group for function, group, *_ in function_table()}


class Table(NamedTuple):
    function: str
    width: Width
    scale: int

    @property
    def path(self) -> Path:
        return GOLDEN / f"{self.function}_d{self.width.digits}_s{self.scale}.txt"


def scales(group: str, width: Width) -> list[int]:
    """Functions outside the Core have fewer tables, which between them still meet every stage."""
    if group == "Special":
        return [width.default_scale] * (width.digits in (9, 18, 38, 76, 153))
    ends = [0, width.digits] if width.digits <= (76 if group == "Core" else 18) else []
    is_kept = group == "Core" or (group == "Extended" and width.digits in (9, 18, 38, 76, 153, 462))
    return [width.default_scale, *ends] * is_kept


TABLES = [
    Table(function, width, scale)
    for width in WIDTHS
    for function, group, *_ in function_table()
    for scale in scales(group, width)
]


def rows(table: Table, category: str, most: int, seen: set[Raws]) -> Iterator[GoldenRow]:
    source = Source(*table, seed=category)
    least_digits = 250 if GROUPS[table.function] == "Special" else 700
    for raws in categories.inputs(category, source, most * TRIES_FOR_EACH):
        if raws in seen:
            continue
        seen.add(raws)
        operands = [
            Fraction(raw, 10**scale) for raw, scale in zip(raws, source.scales, strict=True)
        ]
        try:
            split = oracle.split(
                table.function,
                operands,
                table.scale,
                least_digits=least_digits,
                most_bits=table.width.bits,
            )
        except oracle.TooLargeError:
            # Decided, as an overflow, but the floor is too long to write.
            continue
        yield GoldenRow(raws, *split, category)


def text(table: Table) -> str:
    """Raises `oracle.UndecidedError` if the class of any row is uncertain."""
    count = ROWS.get(table.width.digits, 1)
    if table.scale != table.width.default_scale:
        count = (count + 1) // 2
    found: list[GoldenRow] = []
    seen: set[Raws] = set()
    for category in categories.CATEGORIES:
        most = count * (EDGE_ROWS_FOR_EACH if category == "edge-values" else 1)
        found += islice(rows(table, category, most, seen), most)
    made = GoldenTable(table.function, table.width.digits, table.scale, found)
    return as_golden(made, "Written by scripts/gen_golden.py from mpmath and exact fractions.")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="compare, and write nothing")
    parser.add_argument("--only", default="", metavar="TEXT", help="files with this in their name")
    options = parser.parse_args()
    tables = [table for table in TABLES if options.only in table.path.name]
    if not tables:
        parser.error(f"no table has {options.only!r} in its name")

    with ProcessPoolExecutor() as pool:
        texts = list(tqdm(pool.map(text, tables), total=len(tables), unit="table", disable=None))
    wanted = {table.path: made.encode() for table, made in zip(tables, texts, strict=True)}
    differing = [p for p, data in wanted.items() if not p.exists() or p.read_bytes() != data]
    for path in differing:
        if options.check:
            print(f"{path.name} is not what the generator writes", file=sys.stderr)
        else:
            path.parent.mkdir(exist_ok=True)
            path.write_bytes(wanted[path])
    print(f"{len(tables)} tables, {len(differing)} {'differ' if options.check else 'written'}")
    return 1 if options.check and differing else 0


if __name__ == "__main__":
    sys.exit(main())
