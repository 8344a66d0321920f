"""Writes the function reference, docs/functions.md, from the function table."""

from collections.abc import Iterator
from pathlib import Path

from decimal_strict._native import function_notes, function_table

PAGE = Path(__file__).parent.parent / "docs" / "functions.md"

# The page's own text ends here.
MARKER = "<!-- scripts/gen_reference.py writes the rest of this page. -->\n"

TITLES = {
    "powers": "Roots and powers",
    "exponential": "Exponentials",
    "logarithmic": "Logarithms",
    "circular": "Trigonometric functions",
    "inverse_circular": "Inverse trigonometric functions",
    "hyperbolic": "Hyperbolic functions",
    "higher": "Higher functions",
    "normal": "The normal distribution and inverse error functions",
    "bessel": "Bessel and Airy functions",
}


def tables() -> Iterator[str]:
    families: dict[str, list[str]] = {}
    for row, (family, poles, exact, limit) in zip(function_table(), function_notes(), strict=True):
        name, _, operands, summary, domain = row
        domain = ". ".join(filter(None, [domain, limit and f"Limit: {limit}"]))
        cells = [f"`{name}({', '.join(operands)})`", summary, domain, poles, exact or "nowhere"]
        escaped = (cell.replace("*", r"\*") for cell in cells)
        families.setdefault(family, []).append(f"| {' | '.join(escaped)} |")
    for family, rows in families.items():
        yield f"\n## {TITLES.get(family, family.capitalize())}\n"
        yield "| Function | Value | Domain | Poles | Exact at |\n| --- | --- | --- | --- | --- |"
        yield from rows


def page() -> str:
    introduction = PAGE.read_text(encoding="utf-8").partition(MARKER)[0]
    return introduction + MARKER + "\n".join(tables()) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8", newline="\n")
