"""The stub of `cmath`."""

import textwrap

from decimal_strict import cmath
from decimal_strict._native import complex_function_table
from stubs.text import define, docstring, exported

HEADER = """\
# Written by scripts/gen_stubs.py.
# fmt: off

from collections.abc import Iterable
from decimal import Context, Decimal
from typing import Any, Literal, NamedTuple, Self, SupportsIndex, TypeAlias, TypeVar, overload

from typing_extensions import disjoint_base

from decimal_strict._native import Fixed, _Number, _Operand

_T = TypeVar("_T")
_Real: TypeAlias = Fixed | _Operand
_Any: TypeAlias = Complex | _Real
_Each: TypeAlias = _T | tuple[_T | None, _T | None] | None

class _Evaluation(NamedTuple):
    value: Complex
    ternary: tuple[int, int]
"""

OPERATORS = ["add", "sub", "mul", "truediv", "pow"]
OPERAND_TYPES = {
    "Complex": "_Any",
    "Real": "_Real",
    "Integers": "SupportsIndex",
    "Sequences": "Iterable[_Any]",
}
RESULTS = {"Complex": "Complex", "Real": "Decimal", "Pair": "tuple[Decimal, Decimal]"}


def _class() -> str:
    def method(name: str, parameters: str, result: str, *decorators: str) -> str:
        has_doc = not name.startswith("_")
        return define(name, parameters, result, *decorators, doc=has_doc, owner=cmath.Complex)

    members = [
        docstring(cmath.Complex).strip().replace("\n    ", "\n"),
        method("__new__", "cls, real: _Any = 0, imag: _Real = 0", "Self"),
        *(method(name, "self", "Decimal", "property") for name in ("real", "imag")),
        *(method(name, "self", "Complex") for name in ("conjugate", "__neg__", "__pos__")),
        method("__abs__", "self", "Decimal"),
        method("__bool__", "self", "bool"),
        method("__complex__", "self", "complex"),
        method("__eq__", "self, other: object, /", "bool"),
        method("__hash__", "self", "int"),
    ]
    for name in (f"__{side}{operator}__" for operator in OPERATORS for side in ("", "r")):
        modulus = ", modulus: None = None" * ("pow" in name)
        members.append(
            method(name, f"self, other: Complex | Fixed | _Number{modulus}, /", "Complex")
        )
    return "@disjoint_base\nclass Complex:\n" + textwrap.indent("\n".join(members), "    ") + "\n"


def _function(name: str, parameters: list[str], inputs: str, output: str) -> str:
    kind = OPERAND_TYPES[inputs]
    operands = [f"{each}: {kind}" + " | None = None" * (each == "base") for each in parameters]
    shape = "{} | None" if output == "Real" else "_Each[{}]"
    options = [
        f"{option}: {shape.format(each)} = None"
        for option, each in [
            ("prec", "SupportsIndex"),
            ("scale", "SupportsIndex"),
            ("rounding", "str"),
        ]
    ]
    listed = ", ".join([*operands, "*", *options, "context: Context | None = None"])
    return define(name, listed, RESULTS[output], owner=cmath)


def cmath_stub() -> str:
    table = complex_function_table()
    functions = [_function(name, names, inputs, output) for name, names, _, inputs, output in table]
    real = ", ".join(f'"{name}"' for name, *_, output in table if output != "Complex")
    rest = "/, *operands: Any, **options: Any"
    evaluate = [
        define("evaluate", f"name: Literal[{real}], {rest}", "Any", "overload", owner=cmath),
        define("evaluate", f"name: str, {rest}", "_Evaluation", "overload", doc=False),
    ]
    return "\n".join([HEADER, _class(), *functions, *evaluate, exported(cmath.__all__)])
