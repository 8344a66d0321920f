"""Writes the type stubs of the extension module, `cmath`, `columns`, `stats` and `finance`."""

from pathlib import Path

from stubs.aggregates import finance_stub, stats_stub
from stubs.cmath import cmath_stub
from stubs.columns import columns_stub
from stubs.native import native_stub

PACKAGE = Path(__file__).parent.parent / "python" / "decimal_strict"


def stubs() -> dict[Path, str]:
    return {
        PACKAGE / "_native.pyi": native_stub(),
        PACKAGE / "cmath" / "__init__.pyi": cmath_stub(),
        PACKAGE / "columns" / "__init__.pyi": columns_stub(),
        PACKAGE / "stats" / "__init__.pyi": stats_stub(),
        PACKAGE / "finance" / "__init__.pyi": finance_stub(),
    }


if __name__ == "__main__":
    for path, text in stubs().items():
        path.write_text(text, encoding="utf-8", newline="\n")
