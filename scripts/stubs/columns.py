"""The stub of `columns`. Protocols stand for the classes of libraries, which may be missing."""

import inspect
from collections.abc import Iterator

from decimal_strict import columns
from stubs.text import define, exported

HEADER = """\
# Written by scripts/gen_stubs.py.
# fmt: off
# A protocol cannot say that a column is of one kind only.
# mypy: disable-error-code="overload-cannot-match,overload-overlap"

from collections.abc import Callable
from decimal import Decimal
from typing import (
    Any,
    Literal,
    Protocol,
    Required,
    SupportsIndex,
    TypeAlias,
    TypedDict,
    TypeVar,
    Unpack,
    overload,
)

import numpy as np  # type: ignore[import-not-found,unused-ignore]

from decimal_strict._native import Fixed, ResultColumn, _OfWidth, _Operand

_Item_co = TypeVar("_Item_co", covariant=True)

class _List(Protocol[_Item_co]):
    def pop(self, index: SupportsIndex = -1, /) -> _Item_co: ...
    def reverse(self) -> None: ...

class _OfPolarsQuery(Protocol):
    def over(self, *args: Any, **kwargs: Any) -> Any: ...

class _OfLibrary(Protocol):
    # The arrays of pyarrow, and the Series and expressions of Polars and pandas.
    def value_counts(self, *args: Any, **kwargs: Any) -> Any: ...

class _OfNumPy(Protocol):
    @property
    def strides(self) -> tuple[int, ...]: ...
    def nonzero(self) -> Any: ...
    def __len__(self) -> int: ...

class _ArrowArray(Protocol):
    def __arrow_c_array__(self, *args: Any, **kwargs: Any) -> Any: ...

class _ArrowStream(Protocol):
    def __arrow_c_stream__(self, *args: Any, **kwargs: Any) -> Any: ...

class _Options(TypedDict, total=False):
    scale: Required[SupportsIndex]
    precision: SupportsIndex | None
    rounding: str | None
    errors: Literal["raise", "null"]
    input_scale: SupportsIndex | None
    threads: SupportsIndex | None

_Column = TypeVar("_Column", bound=_OfLibrary)
_Expression = TypeVar("_Expression", bound=_OfPolarsQuery)
_Fixed = TypeVar("_Fixed", bound=Fixed)
_Count: TypeAlias = SupportsIndex | None
_Scalar: TypeAlias = Fixed | _Operand | None
"""

# A kind of column, and that of the result where it is the first.
OF_LIBRARIES = [
    ("_Column", "_Column"),
    ("_OfNumPy", "np.ndarray[Any, np.dtype[Any]]"),
    ("_ArrowArray | _ArrowStream", "ResultColumn"),
]
KINDS = [
    *OF_LIBRARIES,
    ("_List[_Operand | None]", "list[Decimal | None]"),
    ("_List[Fixed | None]", "list[Fixed | None]"),
    ("_List[_Scalar]", "list[Fixed | Decimal | None]"),
    ("tuple[_Operand | None, ...]", "tuple[Decimal | None, ...]"),
    ("tuple[_Scalar, ...]", "tuple[Fixed | Decimal | None, ...]"),
]

CONVERSION_OPTIONS = (
    "scale: SupportsIndex, precision: _Count = None, rounding: str | None = None, "
    'errors: Literal["raise", "null"] = "raise"'
)
APPLY_OPTIONS = f"{CONVERSION_OPTIONS}, input_scale: _Count = None, threads: _Count = None"

# In a formula's call, the first column is looked for in so many positions.
APPLY_POSITIONS = 4

Signatures = Iterator[tuple[str, str]]


def of_function(name: str) -> Signatures:
    """An expression anywhere makes the result one. Otherwise the first column decides."""
    every = inspect.signature(getattr(columns, name)).parameters.values()
    operands = [operand for operand in every if operand.kind != operand.KEYWORD_ONLY]

    def parameters(position: int, before: str, kind: str) -> str:
        typed = [f"{x.name}: {before}" for x in operands[:position]]
        typed.append(f"{operands[position].name}: {kind}")
        typed += [
            f"{x.name}: object{' = None' * (x.default is None)}" for x in operands[position + 1 :]
        ]
        return ", ".join([*typed, "**options: Unpack[_Options]"])

    for position in range(1, len(operands)):
        yield parameters(position, "object", "_Expression"), "_Expression"
    if len(operands) == 1:
        yield parameters(0, "", "_List[_OfWidth[_Fixed] | None]"), "list[_Fixed | None]"
    for position in range(len(operands)):
        yield from ((parameters(position, "_Scalar", kind), result) for kind, result in KINDS)


def of_apply() -> Signatures:
    for position in range(APPLY_POSITIONS):
        scalars = "".join(f"x{index}: _Scalar, " for index in range(position))
        for kind, result in KINDS:
            first = f"formula: Callable[..., object], {scalars}column: {kind}, /"
            yield f"{first}, *operands: object, {APPLY_OPTIONS}, **named: object", result
    for kind, result in KINDS:
        either = f"{kind} | _Scalar"
        first = f"formula: Callable[..., object], /, *operands: {either}"
        yield f"{first}, {APPLY_OPTIONS}, **named: {either}", result


def of_conversion() -> Signatures:
    for kind, result in [*OF_LIBRARIES, ("_List[object] | tuple[object, ...]", "ResultColumn")]:
        yield f"column: {kind}, *, {CONVERSION_OPTIONS}", result


def columns_stub() -> str:
    special = {"apply": of_apply, "to_decimal": of_conversion}
    definitions = [
        define(name, *signature, "overload", doc=index == 0, owner=columns)
        for name in columns.__all__
        for index, signature in enumerate(special[name]() if name in special else of_function(name))
    ]
    return "\n".join([HEADER, *definitions, exported(columns.__all__)])
