"""Writes the golden tables of the complex functions from Arb, as data files of the kit.

A test compares the files on disk with what this writes.
"""

import decimal
from collections.abc import Iterator
from decimal import Decimal
from itertools import islice
from pathlib import Path

from decimal_strict._native import complex_function_table
from decimal_strict.cmath import Complex
from decimal_strict.testing._generators.complex_inputs import CATEGORIES, FUNCTIONS, complex_inputs
from oracle.complex import stand_ins

GOLDEN = Path(__file__).parent.parent / "golden" / "complex"

# The digits of the results, and the rows of each category.
LENGTHS = {8: 3, 29: 3, 51: 1, 101: 1, 201: 1}
# The others are mostly exact, which no ball decides. Their tests use fractions.
NAMES = [name for name in FUNCTIONS if name not in ("add", "sub", "mul", "fma", "proj", "norm")]
OUTPUTS = {name: output for name, *_, output in complex_function_table()}
INPUT_TYPES = {"Complex": "cdec_srcptr", "Real": "dec_srcptr", "Integers": "mpz_srcptr"}


def _types(name: str) -> tuple[str, list[str]]:
    arity, inputs = FUNCTIONS[name]
    return "dec" if OUTPUTS[name] == "Real" else "cdec", [INPUT_TYPES[inputs]] * arity


def description_of(name: str) -> Path:
    family, inputs = _types(name)
    return GOLDEN / f"{family}_of_{len(inputs)}_{inputs[0].removesuffix('_srcptr')}.dsc"


def _description(name: str) -> str:
    family, inputs = _types(name)
    sections = {
        "NAME": [description_of(name).stem],
        "RETURN": [f"{family}_inex"],
        "OUTPUT": [f"{family}_ptr"],
        "INPUT": [*inputs, f"{family}_rnd_t"],
    }
    return "".join(f"{t}:\n" + "".join(f"    {x}\n" for x in xs) for t, xs in sections.items())


def _fields(x: Complex | Decimal | int) -> str:
    if isinstance(x, Complex):
        return f"{_fields(x.real)} {_fields(x.imag)}"
    return str(x) if isinstance(x, int) else f"{len(x.as_tuple().digits)} {x}"


def _rows(name: str, category: str, prec: int) -> Iterator[str]:
    """Those that Arb decides, which leaves out exact results other than zero."""
    context = decimal.Context(prec, decimal.ROUND_DOWN, decimal.MIN_EMIN, decimal.MAX_EMAX)
    for _, operands in islice(complex_inputs(name, min(prec + 3, 40), 0, [category]), 6):
        found = stand_ins(name, operands, prec, 1 << 12)[: 1 if OUTPUTS[name] == "Real" else 2]
        true = [x for x in found if x is not None]
        if len(true) == len(found):
            ternaries = ["0" if not x else "-" if x > 0 else "+" for x in true]
            results = [f"{prec} {context.plus(x)}" for x in true]
            yield "  ".join([*ternaries, *results, *map(_fields, operands), *"Z" * len(true)])


def _table(name: str) -> str:
    lines = [f"# {name}, written by scripts/gen_complex_golden.py from Arb."]
    for category in CATEGORIES:
        lines.append(f"# {category}")
        for prec, count in LENGTHS.items():
            lines += islice(_rows(name, category, prec), count)
    return "\n".join(lines) + "\n"


def files() -> dict[Path, str]:
    tables = {GOLDEN / f"{name}.dat": _table(name) for name in NAMES}
    return tables | {description_of(name): _description(name) for name in NAMES}


if __name__ == "__main__":
    GOLDEN.mkdir(exist_ok=True)
    for path, text in files().items():
        path.write_text(text, encoding="utf-8", newline="\n")
