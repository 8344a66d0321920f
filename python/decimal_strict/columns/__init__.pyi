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

@overload
def add(x: object, y: _Expression, **options: Unpack[_Options]) -> _Expression:
    """Return x + y for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def add(x: _Column, y: object, **options: Unpack[_Options]) -> _Column: ...
@overload
def add(
    x: _OfNumPy, y: object, **options: Unpack[_Options]
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def add(
    x: _ArrowArray | _ArrowStream, y: object, **options: Unpack[_Options]
) -> ResultColumn: ...
@overload
def add(
    x: _List[_Operand | None], y: object, **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def add(
    x: _List[Fixed | None], y: object, **options: Unpack[_Options]
) -> list[Fixed | None]: ...
@overload
def add(
    x: _List[_Scalar], y: object, **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def add(
    x: tuple[_Operand | None, ...], y: object, **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def add(
    x: tuple[_Scalar, ...], y: object, **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def add(x: _Scalar, y: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def add(
    x: _Scalar, y: _OfNumPy, **options: Unpack[_Options]
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def add(
    x: _Scalar, y: _ArrowArray | _ArrowStream, **options: Unpack[_Options]
) -> ResultColumn: ...
@overload
def add(
    x: _Scalar, y: _List[_Operand | None], **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def add(
    x: _Scalar, y: _List[Fixed | None], **options: Unpack[_Options]
) -> list[Fixed | None]: ...
@overload
def add(
    x: _Scalar, y: _List[_Scalar], **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def add(
    x: _Scalar, y: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def add(
    x: _Scalar, y: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def sub(x: object, y: _Expression, **options: Unpack[_Options]) -> _Expression:
    """Return x - y for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def sub(x: _Column, y: object, **options: Unpack[_Options]) -> _Column: ...
@overload
def sub(
    x: _OfNumPy, y: object, **options: Unpack[_Options]
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def sub(
    x: _ArrowArray | _ArrowStream, y: object, **options: Unpack[_Options]
) -> ResultColumn: ...
@overload
def sub(
    x: _List[_Operand | None], y: object, **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def sub(
    x: _List[Fixed | None], y: object, **options: Unpack[_Options]
) -> list[Fixed | None]: ...
@overload
def sub(
    x: _List[_Scalar], y: object, **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def sub(
    x: tuple[_Operand | None, ...], y: object, **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def sub(
    x: tuple[_Scalar, ...], y: object, **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def sub(x: _Scalar, y: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def sub(
    x: _Scalar, y: _OfNumPy, **options: Unpack[_Options]
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def sub(
    x: _Scalar, y: _ArrowArray | _ArrowStream, **options: Unpack[_Options]
) -> ResultColumn: ...
@overload
def sub(
    x: _Scalar, y: _List[_Operand | None], **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def sub(
    x: _Scalar, y: _List[Fixed | None], **options: Unpack[_Options]
) -> list[Fixed | None]: ...
@overload
def sub(
    x: _Scalar, y: _List[_Scalar], **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def sub(
    x: _Scalar, y: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def sub(
    x: _Scalar, y: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def mul(x: object, y: _Expression, **options: Unpack[_Options]) -> _Expression:
    """Return x * y for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def mul(x: _Column, y: object, **options: Unpack[_Options]) -> _Column: ...
@overload
def mul(
    x: _OfNumPy, y: object, **options: Unpack[_Options]
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def mul(
    x: _ArrowArray | _ArrowStream, y: object, **options: Unpack[_Options]
) -> ResultColumn: ...
@overload
def mul(
    x: _List[_Operand | None], y: object, **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def mul(
    x: _List[Fixed | None], y: object, **options: Unpack[_Options]
) -> list[Fixed | None]: ...
@overload
def mul(
    x: _List[_Scalar], y: object, **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def mul(
    x: tuple[_Operand | None, ...], y: object, **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def mul(
    x: tuple[_Scalar, ...], y: object, **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def mul(x: _Scalar, y: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def mul(
    x: _Scalar, y: _OfNumPy, **options: Unpack[_Options]
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def mul(
    x: _Scalar, y: _ArrowArray | _ArrowStream, **options: Unpack[_Options]
) -> ResultColumn: ...
@overload
def mul(
    x: _Scalar, y: _List[_Operand | None], **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def mul(
    x: _Scalar, y: _List[Fixed | None], **options: Unpack[_Options]
) -> list[Fixed | None]: ...
@overload
def mul(
    x: _Scalar, y: _List[_Scalar], **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def mul(
    x: _Scalar, y: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def mul(
    x: _Scalar, y: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def div(x: object, y: _Expression, **options: Unpack[_Options]) -> _Expression:
    """Return x / y for each row, rounded once.

    The domain is y != 0.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def div(x: _Column, y: object, **options: Unpack[_Options]) -> _Column: ...
@overload
def div(
    x: _OfNumPy, y: object, **options: Unpack[_Options]
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def div(
    x: _ArrowArray | _ArrowStream, y: object, **options: Unpack[_Options]
) -> ResultColumn: ...
@overload
def div(
    x: _List[_Operand | None], y: object, **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def div(
    x: _List[Fixed | None], y: object, **options: Unpack[_Options]
) -> list[Fixed | None]: ...
@overload
def div(
    x: _List[_Scalar], y: object, **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def div(
    x: tuple[_Operand | None, ...], y: object, **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def div(
    x: tuple[_Scalar, ...], y: object, **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def div(x: _Scalar, y: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def div(
    x: _Scalar, y: _OfNumPy, **options: Unpack[_Options]
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def div(
    x: _Scalar, y: _ArrowArray | _ArrowStream, **options: Unpack[_Options]
) -> ResultColumn: ...
@overload
def div(
    x: _Scalar, y: _List[_Operand | None], **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def div(
    x: _Scalar, y: _List[Fixed | None], **options: Unpack[_Options]
) -> list[Fixed | None]: ...
@overload
def div(
    x: _Scalar, y: _List[_Scalar], **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def div(
    x: _Scalar, y: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def div(
    x: _Scalar, y: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def fma(x: object, y: _Expression, z: object, **options: Unpack[_Options]) -> _Expression:
    """Return x * y + z for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def fma(x: object, y: object, z: _Expression, **options: Unpack[_Options]) -> _Expression: ...
@overload
def fma(x: _Column, y: object, z: object, **options: Unpack[_Options]) -> _Column: ...
@overload
def fma(
    x: _OfNumPy, y: object, z: object, **options: Unpack[_Options]
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def fma(
    x: _ArrowArray | _ArrowStream, y: object, z: object, **options: Unpack[_Options]
) -> ResultColumn: ...
@overload
def fma(
    x: _List[_Operand | None], y: object, z: object, **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def fma(
    x: _List[Fixed | None], y: object, z: object, **options: Unpack[_Options]
) -> list[Fixed | None]: ...
@overload
def fma(
    x: _List[_Scalar], y: object, z: object, **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def fma(
    x: tuple[_Operand | None, ...], y: object, z: object, **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def fma(
    x: tuple[_Scalar, ...], y: object, z: object, **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def fma(x: _Scalar, y: _Column, z: object, **options: Unpack[_Options]) -> _Column: ...
@overload
def fma(
    x: _Scalar, y: _OfNumPy, z: object, **options: Unpack[_Options]
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def fma(
    x: _Scalar, y: _ArrowArray | _ArrowStream, z: object, **options: Unpack[_Options]
) -> ResultColumn: ...
@overload
def fma(
    x: _Scalar, y: _List[_Operand | None], z: object, **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def fma(
    x: _Scalar, y: _List[Fixed | None], z: object, **options: Unpack[_Options]
) -> list[Fixed | None]: ...
@overload
def fma(
    x: _Scalar, y: _List[_Scalar], z: object, **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def fma(
    x: _Scalar, y: tuple[_Operand | None, ...], z: object, **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def fma(
    x: _Scalar, y: tuple[_Scalar, ...], z: object, **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def fma(x: _Scalar, y: _Scalar, z: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def fma(
    x: _Scalar, y: _Scalar, z: _OfNumPy, **options: Unpack[_Options]
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def fma(
    x: _Scalar, y: _Scalar, z: _ArrowArray | _ArrowStream, **options: Unpack[_Options]
) -> ResultColumn: ...
@overload
def fma(
    x: _Scalar, y: _Scalar, z: _List[_Operand | None], **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def fma(
    x: _Scalar, y: _Scalar, z: _List[Fixed | None], **options: Unpack[_Options]
) -> list[Fixed | None]: ...
@overload
def fma(
    x: _Scalar, y: _Scalar, z: _List[_Scalar], **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def fma(
    x: _Scalar, y: _Scalar, z: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def fma(
    x: _Scalar, y: _Scalar, z: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def muldiv(
    x: object, y: _Expression, z: object, **options: Unpack[_Options]
) -> _Expression:
    """Return x * y / z for each row, rounded once.

    The domain is z != 0.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def muldiv(
    x: object, y: object, z: _Expression, **options: Unpack[_Options]
) -> _Expression: ...
@overload
def muldiv(x: _Column, y: object, z: object, **options: Unpack[_Options]) -> _Column: ...
@overload
def muldiv(
    x: _OfNumPy, y: object, z: object, **options: Unpack[_Options]
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def muldiv(
    x: _ArrowArray | _ArrowStream, y: object, z: object, **options: Unpack[_Options]
) -> ResultColumn: ...
@overload
def muldiv(
    x: _List[_Operand | None], y: object, z: object, **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def muldiv(
    x: _List[Fixed | None], y: object, z: object, **options: Unpack[_Options]
) -> list[Fixed | None]: ...
@overload
def muldiv(
    x: _List[_Scalar], y: object, z: object, **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def muldiv(
    x: tuple[_Operand | None, ...], y: object, z: object, **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def muldiv(
    x: tuple[_Scalar, ...], y: object, z: object, **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def muldiv(x: _Scalar, y: _Column, z: object, **options: Unpack[_Options]) -> _Column: ...
@overload
def muldiv(
    x: _Scalar, y: _OfNumPy, z: object, **options: Unpack[_Options]
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def muldiv(
    x: _Scalar, y: _ArrowArray | _ArrowStream, z: object, **options: Unpack[_Options]
) -> ResultColumn: ...
@overload
def muldiv(
    x: _Scalar, y: _List[_Operand | None], z: object, **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def muldiv(
    x: _Scalar, y: _List[Fixed | None], z: object, **options: Unpack[_Options]
) -> list[Fixed | None]: ...
@overload
def muldiv(
    x: _Scalar, y: _List[_Scalar], z: object, **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def muldiv(
    x: _Scalar, y: tuple[_Operand | None, ...], z: object, **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def muldiv(
    x: _Scalar, y: tuple[_Scalar, ...], z: object, **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def muldiv(x: _Scalar, y: _Scalar, z: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def muldiv(
    x: _Scalar, y: _Scalar, z: _OfNumPy, **options: Unpack[_Options]
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def muldiv(
    x: _Scalar, y: _Scalar, z: _ArrowArray | _ArrowStream, **options: Unpack[_Options]
) -> ResultColumn: ...
@overload
def muldiv(
    x: _Scalar, y: _Scalar, z: _List[_Operand | None], **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def muldiv(
    x: _Scalar, y: _Scalar, z: _List[Fixed | None], **options: Unpack[_Options]
) -> list[Fixed | None]: ...
@overload
def muldiv(
    x: _Scalar, y: _Scalar, z: _List[_Scalar], **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def muldiv(
    x: _Scalar, y: _Scalar, z: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def muldiv(
    x: _Scalar, y: _Scalar, z: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def fmod(x: object, y: _Expression, **options: Unpack[_Options]) -> _Expression:
    """Return x - n * y, where n is x / y rounded toward zero for each row, rounded once.

    The domain is y != 0.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def fmod(x: _Column, y: object, **options: Unpack[_Options]) -> _Column: ...
@overload
def fmod(
    x: _OfNumPy, y: object, **options: Unpack[_Options]
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def fmod(
    x: _ArrowArray | _ArrowStream, y: object, **options: Unpack[_Options]
) -> ResultColumn: ...
@overload
def fmod(
    x: _List[_Operand | None], y: object, **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def fmod(
    x: _List[Fixed | None], y: object, **options: Unpack[_Options]
) -> list[Fixed | None]: ...
@overload
def fmod(
    x: _List[_Scalar], y: object, **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def fmod(
    x: tuple[_Operand | None, ...], y: object, **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def fmod(
    x: tuple[_Scalar, ...], y: object, **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def fmod(x: _Scalar, y: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def fmod(
    x: _Scalar, y: _OfNumPy, **options: Unpack[_Options]
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def fmod(
    x: _Scalar, y: _ArrowArray | _ArrowStream, **options: Unpack[_Options]
) -> ResultColumn: ...
@overload
def fmod(
    x: _Scalar, y: _List[_Operand | None], **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def fmod(
    x: _Scalar, y: _List[Fixed | None], **options: Unpack[_Options]
) -> list[Fixed | None]: ...
@overload
def fmod(
    x: _Scalar, y: _List[_Scalar], **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def fmod(
    x: _Scalar, y: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def fmod(
    x: _Scalar, y: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def remainder(x: object, y: _Expression, **options: Unpack[_Options]) -> _Expression:
    """Return x - n * y, where n is x / y rounded half to even for each row, rounded once.

    The domain is y != 0.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def remainder(x: _Column, y: object, **options: Unpack[_Options]) -> _Column: ...
@overload
def remainder(
    x: _OfNumPy, y: object, **options: Unpack[_Options]
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def remainder(
    x: _ArrowArray | _ArrowStream, y: object, **options: Unpack[_Options]
) -> ResultColumn: ...
@overload
def remainder(
    x: _List[_Operand | None], y: object, **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def remainder(
    x: _List[Fixed | None], y: object, **options: Unpack[_Options]
) -> list[Fixed | None]: ...
@overload
def remainder(
    x: _List[_Scalar], y: object, **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def remainder(
    x: tuple[_Operand | None, ...], y: object, **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def remainder(
    x: tuple[_Scalar, ...], y: object, **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def remainder(x: _Scalar, y: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def remainder(
    x: _Scalar, y: _OfNumPy, **options: Unpack[_Options]
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def remainder(
    x: _Scalar, y: _ArrowArray | _ArrowStream, **options: Unpack[_Options]
) -> ResultColumn: ...
@overload
def remainder(
    x: _Scalar, y: _List[_Operand | None], **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def remainder(
    x: _Scalar, y: _List[Fixed | None], **options: Unpack[_Options]
) -> list[Fixed | None]: ...
@overload
def remainder(
    x: _Scalar, y: _List[_Scalar], **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def remainder(
    x: _Scalar, y: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def remainder(
    x: _Scalar, y: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def sqrt(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the square root of x for each row, rounded once.

    The domain is x >= 0.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def sqrt(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def sqrt(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def sqrt(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def sqrt(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def sqrt(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def sqrt(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def sqrt(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def sqrt(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def cbrt(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the cube root of x for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def cbrt(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def cbrt(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def cbrt(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def cbrt(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def cbrt(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def cbrt(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def cbrt(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def cbrt(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def hypot(x: object, y: _Expression, **options: Unpack[_Options]) -> _Expression:
    """Return the square root of x**2 + y**2 for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def hypot(x: _Column, y: object, **options: Unpack[_Options]) -> _Column: ...
@overload
def hypot(
    x: _OfNumPy, y: object, **options: Unpack[_Options]
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def hypot(
    x: _ArrowArray | _ArrowStream, y: object, **options: Unpack[_Options]
) -> ResultColumn: ...
@overload
def hypot(
    x: _List[_Operand | None], y: object, **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def hypot(
    x: _List[Fixed | None], y: object, **options: Unpack[_Options]
) -> list[Fixed | None]: ...
@overload
def hypot(
    x: _List[_Scalar], y: object, **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def hypot(
    x: tuple[_Operand | None, ...], y: object, **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def hypot(
    x: tuple[_Scalar, ...], y: object, **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def hypot(x: _Scalar, y: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def hypot(
    x: _Scalar, y: _OfNumPy, **options: Unpack[_Options]
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def hypot(
    x: _Scalar, y: _ArrowArray | _ArrowStream, **options: Unpack[_Options]
) -> ResultColumn: ...
@overload
def hypot(
    x: _Scalar, y: _List[_Operand | None], **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def hypot(
    x: _Scalar, y: _List[Fixed | None], **options: Unpack[_Options]
) -> list[Fixed | None]: ...
@overload
def hypot(
    x: _Scalar, y: _List[_Scalar], **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def hypot(
    x: _Scalar, y: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def hypot(
    x: _Scalar, y: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def pow(x: object, y: _Expression, **options: Unpack[_Options]) -> _Expression:
    """Return x raised to the power y for each row, rounded once.

    The domain is x >= 0 or y an integer.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def pow(x: _Column, y: object, **options: Unpack[_Options]) -> _Column: ...
@overload
def pow(
    x: _OfNumPy, y: object, **options: Unpack[_Options]
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def pow(
    x: _ArrowArray | _ArrowStream, y: object, **options: Unpack[_Options]
) -> ResultColumn: ...
@overload
def pow(
    x: _List[_Operand | None], y: object, **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def pow(
    x: _List[Fixed | None], y: object, **options: Unpack[_Options]
) -> list[Fixed | None]: ...
@overload
def pow(
    x: _List[_Scalar], y: object, **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def pow(
    x: tuple[_Operand | None, ...], y: object, **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def pow(
    x: tuple[_Scalar, ...], y: object, **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def pow(x: _Scalar, y: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def pow(
    x: _Scalar, y: _OfNumPy, **options: Unpack[_Options]
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def pow(
    x: _Scalar, y: _ArrowArray | _ArrowStream, **options: Unpack[_Options]
) -> ResultColumn: ...
@overload
def pow(
    x: _Scalar, y: _List[_Operand | None], **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def pow(
    x: _Scalar, y: _List[Fixed | None], **options: Unpack[_Options]
) -> list[Fixed | None]: ...
@overload
def pow(
    x: _Scalar, y: _List[_Scalar], **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def pow(
    x: _Scalar, y: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def pow(
    x: _Scalar, y: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def exp(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return e raised to the power x for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def exp(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def exp(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def exp(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def exp(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def exp(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def exp(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def exp(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def exp(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def exp2(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return 2 raised to the power x for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def exp2(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def exp2(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def exp2(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def exp2(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def exp2(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def exp2(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def exp2(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def exp2(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def ln(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the natural logarithm of x for each row, rounded once.

    The domain is x > 0.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def ln(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def ln(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def ln(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def ln(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def ln(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def ln(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def ln(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def ln(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def log2(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the logarithm of x to base 2 for each row, rounded once.

    The domain is x > 0.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def log2(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def log2(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def log2(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def log2(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def log2(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def log2(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def log2(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def log2(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def log10(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the logarithm of x to base 10 for each row, rounded once.

    The domain is x > 0.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def log10(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def log10(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def log10(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def log10(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def log10(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def log10(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def log10(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def log10(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def log(x: object, base: _Expression, **options: Unpack[_Options]) -> _Expression:
    """Return the logarithm of x to the given base for each row, rounded once.

    With no base it is ln. The domain is x > 0, base > 0 and base != 1.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def log(x: _Column, base: object = None, **options: Unpack[_Options]) -> _Column: ...
@overload
def log(
    x: _OfNumPy, base: object = None, **options: Unpack[_Options]
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def log(
    x: _ArrowArray | _ArrowStream, base: object = None, **options: Unpack[_Options]
) -> ResultColumn: ...
@overload
def log(
    x: _List[_Operand | None], base: object = None, **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def log(
    x: _List[Fixed | None], base: object = None, **options: Unpack[_Options]
) -> list[Fixed | None]: ...
@overload
def log(
    x: _List[_Scalar], base: object = None, **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def log(
    x: tuple[_Operand | None, ...], base: object = None, **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def log(
    x: tuple[_Scalar, ...], base: object = None, **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def log(x: _Scalar, base: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def log(
    x: _Scalar, base: _OfNumPy, **options: Unpack[_Options]
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def log(
    x: _Scalar, base: _ArrowArray | _ArrowStream, **options: Unpack[_Options]
) -> ResultColumn: ...
@overload
def log(
    x: _Scalar, base: _List[_Operand | None], **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def log(
    x: _Scalar, base: _List[Fixed | None], **options: Unpack[_Options]
) -> list[Fixed | None]: ...
@overload
def log(
    x: _Scalar, base: _List[_Scalar], **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def log(
    x: _Scalar, base: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def log(
    x: _Scalar, base: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def sin(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the sine of x radians for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def sin(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def sin(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def sin(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def sin(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def sin(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def sin(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def sin(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def sin(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def cos(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the cosine of x radians for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def cos(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def cos(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def cos(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def cos(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def cos(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def cos(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def cos(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def cos(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def tan(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the tangent of x radians for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def tan(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def tan(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def tan(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def tan(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def tan(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def tan(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def tan(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def tan(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def asin(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the arcsine of x, in radians for each row, rounded once.

    The domain is -1 <= x <= 1.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def asin(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def asin(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def asin(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def asin(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def asin(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def asin(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def asin(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def asin(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def acos(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the arccosine of x, in radians for each row, rounded once.

    The domain is -1 <= x <= 1.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def acos(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def acos(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def acos(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def acos(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def acos(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def acos(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def acos(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def acos(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def atan(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the arctangent of x, in radians for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def atan(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def atan(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def atan(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def atan(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def atan(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def atan(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def atan(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def atan(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def atan2(y: object, x: _Expression, **options: Unpack[_Options]) -> _Expression:
    """Return the angle of the point (x, y), in radians from -pi to pi for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def atan2(y: _Column, x: object, **options: Unpack[_Options]) -> _Column: ...
@overload
def atan2(
    y: _OfNumPy, x: object, **options: Unpack[_Options]
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def atan2(
    y: _ArrowArray | _ArrowStream, x: object, **options: Unpack[_Options]
) -> ResultColumn: ...
@overload
def atan2(
    y: _List[_Operand | None], x: object, **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def atan2(
    y: _List[Fixed | None], x: object, **options: Unpack[_Options]
) -> list[Fixed | None]: ...
@overload
def atan2(
    y: _List[_Scalar], x: object, **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def atan2(
    y: tuple[_Operand | None, ...], x: object, **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def atan2(
    y: tuple[_Scalar, ...], x: object, **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def atan2(y: _Scalar, x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def atan2(
    y: _Scalar, x: _OfNumPy, **options: Unpack[_Options]
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def atan2(
    y: _Scalar, x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]
) -> ResultColumn: ...
@overload
def atan2(
    y: _Scalar, x: _List[_Operand | None], **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def atan2(
    y: _Scalar, x: _List[Fixed | None], **options: Unpack[_Options]
) -> list[Fixed | None]: ...
@overload
def atan2(
    y: _Scalar, x: _List[_Scalar], **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def atan2(
    y: _Scalar, x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def atan2(
    y: _Scalar, x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def sinh(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the hyperbolic sine of x for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def sinh(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def sinh(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def sinh(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def sinh(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def sinh(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def sinh(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def sinh(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def sinh(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def cosh(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the hyperbolic cosine of x for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def cosh(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def cosh(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def cosh(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def cosh(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def cosh(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def cosh(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def cosh(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def cosh(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def tanh(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the hyperbolic tangent of x for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def tanh(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def tanh(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def tanh(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def tanh(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def tanh(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def tanh(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def tanh(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def tanh(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def asinh(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the inverse hyperbolic sine of x for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def asinh(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def asinh(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def asinh(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def asinh(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def asinh(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def asinh(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def asinh(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def asinh(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def acosh(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the inverse hyperbolic cosine of x for each row, rounded once.

    The domain is x >= 1.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def acosh(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def acosh(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def acosh(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def acosh(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def acosh(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def acosh(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def acosh(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def acosh(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def atanh(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the inverse hyperbolic tangent of x for each row, rounded once.

    The domain is -1 < x < 1.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def atanh(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def atanh(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def atanh(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def atanh(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def atanh(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def atanh(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def atanh(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def atanh(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def degrees(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return x radians in degrees for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def degrees(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def degrees(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def degrees(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def degrees(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def degrees(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def degrees(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def degrees(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def degrees(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def radians(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return x degrees in radians for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def radians(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def radians(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def radians(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def radians(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def radians(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def radians(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def radians(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def radians(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def expm1(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return exp(x) - 1 for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def expm1(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def expm1(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def expm1(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def expm1(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def expm1(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def expm1(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def expm1(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def expm1(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def exp10(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return 10 raised to the power x for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def exp10(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def exp10(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def exp10(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def exp10(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def exp10(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def exp10(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def exp10(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def exp10(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def exp2m1(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return 2**x - 1 for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def exp2m1(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def exp2m1(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def exp2m1(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def exp2m1(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def exp2m1(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def exp2m1(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def exp2m1(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def exp2m1(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def exp10m1(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return 10**x - 1 for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def exp10m1(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def exp10m1(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def exp10m1(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def exp10m1(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def exp10m1(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def exp10m1(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def exp10m1(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def exp10m1(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def log1p(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the natural logarithm of 1 + x for each row, rounded once.

    The domain is x > -1.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def log1p(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def log1p(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def log1p(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def log1p(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def log1p(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def log1p(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def log1p(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def log1p(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def log2p1(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the logarithm of 1 + x to base 2 for each row, rounded once.

    The domain is x > -1.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def log2p1(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def log2p1(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def log2p1(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def log2p1(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def log2p1(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def log2p1(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def log2p1(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def log2p1(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def log10p1(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the logarithm of 1 + x to base 10 for each row, rounded once.

    The domain is x > -1.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def log10p1(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def log10p1(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def log10p1(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def log10p1(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def log10p1(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def log10p1(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def log10p1(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def log10p1(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def rsqrt(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the reciprocal of the square root of x for each row, rounded once.

    The domain is x > 0.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def rsqrt(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def rsqrt(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def rsqrt(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def rsqrt(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def rsqrt(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def rsqrt(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def rsqrt(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def rsqrt(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def rootn(x: object, n: _Expression, **options: Unpack[_Options]) -> _Expression:
    """Return the nth root of x for each row, rounded once.

    The domain is n an integer other than 0, and x >= 0 or n odd.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def rootn(x: _Column, n: object, **options: Unpack[_Options]) -> _Column: ...
@overload
def rootn(
    x: _OfNumPy, n: object, **options: Unpack[_Options]
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def rootn(
    x: _ArrowArray | _ArrowStream, n: object, **options: Unpack[_Options]
) -> ResultColumn: ...
@overload
def rootn(
    x: _List[_Operand | None], n: object, **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def rootn(
    x: _List[Fixed | None], n: object, **options: Unpack[_Options]
) -> list[Fixed | None]: ...
@overload
def rootn(
    x: _List[_Scalar], n: object, **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def rootn(
    x: tuple[_Operand | None, ...], n: object, **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def rootn(
    x: tuple[_Scalar, ...], n: object, **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def rootn(x: _Scalar, n: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def rootn(
    x: _Scalar, n: _OfNumPy, **options: Unpack[_Options]
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def rootn(
    x: _Scalar, n: _ArrowArray | _ArrowStream, **options: Unpack[_Options]
) -> ResultColumn: ...
@overload
def rootn(
    x: _Scalar, n: _List[_Operand | None], **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def rootn(
    x: _Scalar, n: _List[Fixed | None], **options: Unpack[_Options]
) -> list[Fixed | None]: ...
@overload
def rootn(
    x: _Scalar, n: _List[_Scalar], **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def rootn(
    x: _Scalar, n: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def rootn(
    x: _Scalar, n: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def compound(x: object, n: _Expression, **options: Unpack[_Options]) -> _Expression:
    """Return (1 + x)**n for each row, rounded once.

    The domain is x >= -1 and n an integer.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def compound(x: _Column, n: object, **options: Unpack[_Options]) -> _Column: ...
@overload
def compound(
    x: _OfNumPy, n: object, **options: Unpack[_Options]
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def compound(
    x: _ArrowArray | _ArrowStream, n: object, **options: Unpack[_Options]
) -> ResultColumn: ...
@overload
def compound(
    x: _List[_Operand | None], n: object, **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def compound(
    x: _List[Fixed | None], n: object, **options: Unpack[_Options]
) -> list[Fixed | None]: ...
@overload
def compound(
    x: _List[_Scalar], n: object, **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def compound(
    x: tuple[_Operand | None, ...], n: object, **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def compound(
    x: tuple[_Scalar, ...], n: object, **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def compound(x: _Scalar, n: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def compound(
    x: _Scalar, n: _OfNumPy, **options: Unpack[_Options]
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def compound(
    x: _Scalar, n: _ArrowArray | _ArrowStream, **options: Unpack[_Options]
) -> ResultColumn: ...
@overload
def compound(
    x: _Scalar, n: _List[_Operand | None], **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def compound(
    x: _Scalar, n: _List[Fixed | None], **options: Unpack[_Options]
) -> list[Fixed | None]: ...
@overload
def compound(
    x: _Scalar, n: _List[_Scalar], **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def compound(
    x: _Scalar, n: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def compound(
    x: _Scalar, n: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def sinpi(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the sine of pi * x radians for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def sinpi(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def sinpi(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def sinpi(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def sinpi(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def sinpi(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def sinpi(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def sinpi(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def sinpi(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def cospi(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the cosine of pi * x radians for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def cospi(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def cospi(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def cospi(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def cospi(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def cospi(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def cospi(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def cospi(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def cospi(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def tanpi(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the tangent of pi * x radians for each row, rounded once.

    The domain is x not an odd multiple of 0.5.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def tanpi(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def tanpi(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def tanpi(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def tanpi(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def tanpi(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def tanpi(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def tanpi(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def tanpi(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def asinpi(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the arcsine of x, in half turns for each row, rounded once.

    The domain is -1 <= x <= 1.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def asinpi(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def asinpi(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def asinpi(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def asinpi(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def asinpi(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def asinpi(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def asinpi(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def asinpi(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def acospi(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the arccosine of x, in half turns for each row, rounded once.

    The domain is -1 <= x <= 1.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def acospi(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def acospi(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def acospi(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def acospi(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def acospi(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def acospi(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def acospi(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def acospi(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def atanpi(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the arctangent of x, in half turns for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def atanpi(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def atanpi(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def atanpi(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def atanpi(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def atanpi(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def atanpi(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def atanpi(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def atanpi(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def atan2pi(y: object, x: _Expression, **options: Unpack[_Options]) -> _Expression:
    """Return the angle of the point (x, y), in half turns from -1 to 1 for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def atan2pi(y: _Column, x: object, **options: Unpack[_Options]) -> _Column: ...
@overload
def atan2pi(
    y: _OfNumPy, x: object, **options: Unpack[_Options]
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def atan2pi(
    y: _ArrowArray | _ArrowStream, x: object, **options: Unpack[_Options]
) -> ResultColumn: ...
@overload
def atan2pi(
    y: _List[_Operand | None], x: object, **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def atan2pi(
    y: _List[Fixed | None], x: object, **options: Unpack[_Options]
) -> list[Fixed | None]: ...
@overload
def atan2pi(
    y: _List[_Scalar], x: object, **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def atan2pi(
    y: tuple[_Operand | None, ...], x: object, **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def atan2pi(
    y: tuple[_Scalar, ...], x: object, **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def atan2pi(y: _Scalar, x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def atan2pi(
    y: _Scalar, x: _OfNumPy, **options: Unpack[_Options]
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def atan2pi(
    y: _Scalar, x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]
) -> ResultColumn: ...
@overload
def atan2pi(
    y: _Scalar, x: _List[_Operand | None], **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def atan2pi(
    y: _Scalar, x: _List[Fixed | None], **options: Unpack[_Options]
) -> list[Fixed | None]: ...
@overload
def atan2pi(
    y: _Scalar, x: _List[_Scalar], **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def atan2pi(
    y: _Scalar, x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def atan2pi(
    y: _Scalar, x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def sind(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the sine of x degrees for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def sind(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def sind(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def sind(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def sind(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def sind(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def sind(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def sind(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def sind(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def cosd(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the cosine of x degrees for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def cosd(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def cosd(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def cosd(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def cosd(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def cosd(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def cosd(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def cosd(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def cosd(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def tand(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the tangent of x degrees for each row, rounded once.

    The domain is x not an odd multiple of 90.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def tand(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def tand(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def tand(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def tand(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def tand(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def tand(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def tand(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def tand(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def sec(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the secant of x radians for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def sec(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def sec(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def sec(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def sec(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def sec(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def sec(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def sec(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def sec(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def csc(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the cosecant of x radians for each row, rounded once.

    The domain is x != 0.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def csc(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def csc(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def csc(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def csc(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def csc(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def csc(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def csc(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def csc(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def cot(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the cotangent of x radians for each row, rounded once.

    The domain is x != 0.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def cot(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def cot(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def cot(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def cot(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def cot(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def cot(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def cot(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def cot(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def sech(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the hyperbolic secant of x for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def sech(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def sech(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def sech(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def sech(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def sech(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def sech(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def sech(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def sech(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def csch(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the hyperbolic cosecant of x for each row, rounded once.

    The domain is x != 0.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def csch(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def csch(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def csch(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def csch(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def csch(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def csch(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def csch(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def csch(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def coth(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the hyperbolic cotangent of x for each row, rounded once.

    The domain is x != 0.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def coth(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def coth(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def coth(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def coth(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def coth(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def coth(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def coth(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def coth(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def erf(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the error function of x for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def erf(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def erf(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def erf(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def erf(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def erf(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def erf(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def erf(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def erf(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def erfc(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the complementary error function of x, 1 - erf(x) for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def erfc(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def erfc(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def erfc(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def erfc(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def erfc(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def erfc(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def erfc(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def erfc(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def gamma(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the gamma function of x for each row, rounded once.

    The domain is x not 0 or a negative integer.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def gamma(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def gamma(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def gamma(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def gamma(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def gamma(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def gamma(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def gamma(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def gamma(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def lgamma(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the natural logarithm of abs(gamma(x)) for each row, rounded once.

    The domain is x not 0 or a negative integer.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def lgamma(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def lgamma(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def lgamma(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def lgamma(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def lgamma(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def lgamma(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def lgamma(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def lgamma(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def asind(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the arcsine of x, in degrees for each row, rounded once.

    The domain is -1 <= x <= 1.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def asind(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def asind(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def asind(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def asind(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def asind(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def asind(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def asind(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def asind(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def acosd(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the arccosine of x, in degrees for each row, rounded once.

    The domain is -1 <= x <= 1.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def acosd(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def acosd(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def acosd(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def acosd(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def acosd(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def acosd(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def acosd(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def acosd(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def atand(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the arctangent of x, in degrees for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def atand(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def atand(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def atand(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def atand(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def atand(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def atand(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def atand(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def atand(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def atan2d(y: object, x: _Expression, **options: Unpack[_Options]) -> _Expression:
    """Return the angle of the point (x, y), in degrees from -180 to 180 for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def atan2d(y: _Column, x: object, **options: Unpack[_Options]) -> _Column: ...
@overload
def atan2d(
    y: _OfNumPy, x: object, **options: Unpack[_Options]
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def atan2d(
    y: _ArrowArray | _ArrowStream, x: object, **options: Unpack[_Options]
) -> ResultColumn: ...
@overload
def atan2d(
    y: _List[_Operand | None], x: object, **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def atan2d(
    y: _List[Fixed | None], x: object, **options: Unpack[_Options]
) -> list[Fixed | None]: ...
@overload
def atan2d(
    y: _List[_Scalar], x: object, **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def atan2d(
    y: tuple[_Operand | None, ...], x: object, **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def atan2d(
    y: tuple[_Scalar, ...], x: object, **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def atan2d(y: _Scalar, x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def atan2d(
    y: _Scalar, x: _OfNumPy, **options: Unpack[_Options]
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def atan2d(
    y: _Scalar, x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]
) -> ResultColumn: ...
@overload
def atan2d(
    y: _Scalar, x: _List[_Operand | None], **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def atan2d(
    y: _Scalar, x: _List[Fixed | None], **options: Unpack[_Options]
) -> list[Fixed | None]: ...
@overload
def atan2d(
    y: _Scalar, x: _List[_Scalar], **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def atan2d(
    y: _Scalar, x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def atan2d(
    y: _Scalar, x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def normcdf(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the standard normal distribution function of x for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def normcdf(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def normcdf(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def normcdf(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def normcdf(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def normcdf(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def normcdf(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def normcdf(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def normcdf(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def normpdf(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the density of the standard normal distribution at x for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def normpdf(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def normpdf(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def normpdf(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def normpdf(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def normpdf(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def normpdf(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def normpdf(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def normpdf(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def norminv(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the standard normal quantile of the probability x for each row, rounded once.

    The domain is 0 < x < 1.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def norminv(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def norminv(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def norminv(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def norminv(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def norminv(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def norminv(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def norminv(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def norminv(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def erfinv(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the y for which erf(y) is x for each row, rounded once.

    The domain is -1 < x < 1.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def erfinv(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def erfinv(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def erfinv(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def erfinv(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def erfinv(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def erfinv(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def erfinv(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def erfinv(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def erfcinv(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the y for which erfc(y) is x for each row, rounded once.

    The domain is 0 < x < 2.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def erfcinv(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def erfcinv(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def erfcinv(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def erfcinv(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def erfcinv(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def erfcinv(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def erfcinv(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def erfcinv(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def digamma(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the derivative of lgamma at x for each row, rounded once.

    The domain is x not 0 or a negative integer.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def digamma(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def digamma(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def digamma(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def digamma(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def digamma(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def digamma(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def digamma(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def digamma(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def trigamma(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the second derivative of lgamma at x for each row, rounded once.

    The domain is x not 0 or a negative integer.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def trigamma(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def trigamma(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def trigamma(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def trigamma(
    x: _List[_Operand | None], **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def trigamma(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def trigamma(
    x: _List[_Scalar], **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def trigamma(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def trigamma(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def beta(x: object, y: _Expression, **options: Unpack[_Options]) -> _Expression:
    """Return gamma(x) * gamma(y) / gamma(x + y) for each row, rounded once.

    The domain is x, y not 0 or a negative integer, or whole with x*y < 0, x+y <= 0.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def beta(x: _Column, y: object, **options: Unpack[_Options]) -> _Column: ...
@overload
def beta(
    x: _OfNumPy, y: object, **options: Unpack[_Options]
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def beta(
    x: _ArrowArray | _ArrowStream, y: object, **options: Unpack[_Options]
) -> ResultColumn: ...
@overload
def beta(
    x: _List[_Operand | None], y: object, **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def beta(
    x: _List[Fixed | None], y: object, **options: Unpack[_Options]
) -> list[Fixed | None]: ...
@overload
def beta(
    x: _List[_Scalar], y: object, **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def beta(
    x: tuple[_Operand | None, ...], y: object, **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def beta(
    x: tuple[_Scalar, ...], y: object, **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def beta(x: _Scalar, y: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def beta(
    x: _Scalar, y: _OfNumPy, **options: Unpack[_Options]
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def beta(
    x: _Scalar, y: _ArrowArray | _ArrowStream, **options: Unpack[_Options]
) -> ResultColumn: ...
@overload
def beta(
    x: _Scalar, y: _List[_Operand | None], **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def beta(
    x: _Scalar, y: _List[Fixed | None], **options: Unpack[_Options]
) -> list[Fixed | None]: ...
@overload
def beta(
    x: _Scalar, y: _List[_Scalar], **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def beta(
    x: _Scalar, y: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def beta(
    x: _Scalar, y: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def gamma_inc(a: object, x: _Expression, **options: Unpack[_Options]) -> _Expression:
    """Return the upper incomplete gamma function, not regularised for each row, rounded once.

    The domain is x > 0, or x = 0 and a in the domain of gamma.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def gamma_inc(a: _Column, x: object, **options: Unpack[_Options]) -> _Column: ...
@overload
def gamma_inc(
    a: _OfNumPy, x: object, **options: Unpack[_Options]
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def gamma_inc(
    a: _ArrowArray | _ArrowStream, x: object, **options: Unpack[_Options]
) -> ResultColumn: ...
@overload
def gamma_inc(
    a: _List[_Operand | None], x: object, **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def gamma_inc(
    a: _List[Fixed | None], x: object, **options: Unpack[_Options]
) -> list[Fixed | None]: ...
@overload
def gamma_inc(
    a: _List[_Scalar], x: object, **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def gamma_inc(
    a: tuple[_Operand | None, ...], x: object, **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def gamma_inc(
    a: tuple[_Scalar, ...], x: object, **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def gamma_inc(a: _Scalar, x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def gamma_inc(
    a: _Scalar, x: _OfNumPy, **options: Unpack[_Options]
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def gamma_inc(
    a: _Scalar, x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]
) -> ResultColumn: ...
@overload
def gamma_inc(
    a: _Scalar, x: _List[_Operand | None], **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def gamma_inc(
    a: _Scalar, x: _List[Fixed | None], **options: Unpack[_Options]
) -> list[Fixed | None]: ...
@overload
def gamma_inc(
    a: _Scalar, x: _List[_Scalar], **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def gamma_inc(
    a: _Scalar, x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def gamma_inc(
    a: _Scalar, x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def zeta(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the Riemann zeta function of x for each row, rounded once.

    The domain is x != 1.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def zeta(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def zeta(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def zeta(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def zeta(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def zeta(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def zeta(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def zeta(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def zeta(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def ei(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the exponential integral of x for each row, rounded once.

    The domain is x != 0.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def ei(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def ei(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def ei(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def ei(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def ei(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def ei(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def ei(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def ei(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def li2(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the dilogarithm of x, or its real part above 1 for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def li2(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def li2(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def li2(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def li2(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def li2(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def li2(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def li2(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def li2(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def agm(x: object, y: _Expression, **options: Unpack[_Options]) -> _Expression:
    """Return the arithmetic-geometric mean of x and y for each row, rounded once.

    The domain is x > 0 and y > 0, or either is 0.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def agm(x: _Column, y: object, **options: Unpack[_Options]) -> _Column: ...
@overload
def agm(
    x: _OfNumPy, y: object, **options: Unpack[_Options]
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def agm(
    x: _ArrowArray | _ArrowStream, y: object, **options: Unpack[_Options]
) -> ResultColumn: ...
@overload
def agm(
    x: _List[_Operand | None], y: object, **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def agm(
    x: _List[Fixed | None], y: object, **options: Unpack[_Options]
) -> list[Fixed | None]: ...
@overload
def agm(
    x: _List[_Scalar], y: object, **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def agm(
    x: tuple[_Operand | None, ...], y: object, **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def agm(
    x: tuple[_Scalar, ...], y: object, **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def agm(x: _Scalar, y: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def agm(
    x: _Scalar, y: _OfNumPy, **options: Unpack[_Options]
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def agm(
    x: _Scalar, y: _ArrowArray | _ArrowStream, **options: Unpack[_Options]
) -> ResultColumn: ...
@overload
def agm(
    x: _Scalar, y: _List[_Operand | None], **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def agm(
    x: _Scalar, y: _List[Fixed | None], **options: Unpack[_Options]
) -> list[Fixed | None]: ...
@overload
def agm(
    x: _Scalar, y: _List[_Scalar], **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def agm(
    x: _Scalar, y: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def agm(
    x: _Scalar, y: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def lambertw(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return Lambert's W, the w >= -1 with w * exp(w) = x for each row, rounded once.

    The domain is x >= -1/e.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def lambertw(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def lambertw(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def lambertw(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def lambertw(
    x: _List[_Operand | None], **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def lambertw(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def lambertw(
    x: _List[_Scalar], **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def lambertw(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def lambertw(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def j0(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the Bessel function of the first kind and order 0 for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def j0(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def j0(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def j0(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def j0(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def j0(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def j0(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def j0(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def j0(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def j1(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the Bessel function of the first kind and order 1 for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def j1(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def j1(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def j1(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def j1(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def j1(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def j1(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def j1(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def j1(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def jn(x: object, n: _Expression, **options: Unpack[_Options]) -> _Expression:
    """Return the Bessel function of the first kind and order n for each row, rounded once.

    The domain is n an integer.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def jn(x: _Column, n: object, **options: Unpack[_Options]) -> _Column: ...
@overload
def jn(
    x: _OfNumPy, n: object, **options: Unpack[_Options]
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def jn(
    x: _ArrowArray | _ArrowStream, n: object, **options: Unpack[_Options]
) -> ResultColumn: ...
@overload
def jn(
    x: _List[_Operand | None], n: object, **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def jn(
    x: _List[Fixed | None], n: object, **options: Unpack[_Options]
) -> list[Fixed | None]: ...
@overload
def jn(
    x: _List[_Scalar], n: object, **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def jn(
    x: tuple[_Operand | None, ...], n: object, **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def jn(
    x: tuple[_Scalar, ...], n: object, **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def jn(x: _Scalar, n: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def jn(
    x: _Scalar, n: _OfNumPy, **options: Unpack[_Options]
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def jn(
    x: _Scalar, n: _ArrowArray | _ArrowStream, **options: Unpack[_Options]
) -> ResultColumn: ...
@overload
def jn(
    x: _Scalar, n: _List[_Operand | None], **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def jn(
    x: _Scalar, n: _List[Fixed | None], **options: Unpack[_Options]
) -> list[Fixed | None]: ...
@overload
def jn(
    x: _Scalar, n: _List[_Scalar], **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def jn(
    x: _Scalar, n: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def jn(
    x: _Scalar, n: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def y0(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the Bessel function of the second kind and order 0 for each row, rounded once.

    The domain is x > 0.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def y0(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def y0(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def y0(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def y0(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def y0(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def y0(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def y0(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def y0(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def y1(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the Bessel function of the second kind and order 1 for each row, rounded once.

    The domain is x > 0.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def y1(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def y1(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def y1(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def y1(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def y1(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def y1(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def y1(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def y1(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def yn(x: object, n: _Expression, **options: Unpack[_Options]) -> _Expression:
    """Return the Bessel function of the second kind and order n for each row, rounded once.

    The domain is x > 0 and n an integer.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def yn(x: _Column, n: object, **options: Unpack[_Options]) -> _Column: ...
@overload
def yn(
    x: _OfNumPy, n: object, **options: Unpack[_Options]
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def yn(
    x: _ArrowArray | _ArrowStream, n: object, **options: Unpack[_Options]
) -> ResultColumn: ...
@overload
def yn(
    x: _List[_Operand | None], n: object, **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def yn(
    x: _List[Fixed | None], n: object, **options: Unpack[_Options]
) -> list[Fixed | None]: ...
@overload
def yn(
    x: _List[_Scalar], n: object, **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def yn(
    x: tuple[_Operand | None, ...], n: object, **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def yn(
    x: tuple[_Scalar, ...], n: object, **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def yn(x: _Scalar, n: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def yn(
    x: _Scalar, n: _OfNumPy, **options: Unpack[_Options]
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def yn(
    x: _Scalar, n: _ArrowArray | _ArrowStream, **options: Unpack[_Options]
) -> ResultColumn: ...
@overload
def yn(
    x: _Scalar, n: _List[_Operand | None], **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def yn(
    x: _Scalar, n: _List[Fixed | None], **options: Unpack[_Options]
) -> list[Fixed | None]: ...
@overload
def yn(
    x: _Scalar, n: _List[_Scalar], **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def yn(
    x: _Scalar, n: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def yn(
    x: _Scalar, n: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def airy_ai(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return the Airy function Ai of x for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def airy_ai(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def airy_ai(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def airy_ai(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def airy_ai(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def airy_ai(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def airy_ai(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def airy_ai(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def airy_ai(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def rescale(
    x: _List[_OfWidth[_Fixed] | None], **options: Unpack[_Options]
) -> list[_Fixed | None]:
    """Return x at another scale for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def rescale(x: _Column, **options: Unpack[_Options]) -> _Column: ...
@overload
def rescale(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def rescale(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def rescale(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def rescale(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def rescale(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def rescale(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def rescale(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def apply(
    formula: Callable[..., object], column: _Column, /, *operands: object, scale: SupportsIndex,
    precision: _Count = None, rounding: str | None = None, errors: Literal["raise",
    "null"] = "raise", input_scale: _Count = None, threads: _Count = None, **named: object
) -> _Column:
    """Return the value of a formula for each row, rounded once.

    The operands go by position or by name, and no column is made on the way.

    Any operand may be a scalar. The first column decides the kind of the result.

    - scale: the places of the result.
    - precision: its most digits; by default all that the widest decimal column can store, or 38.
    - rounding: a RoundingMode or one of decimal's constants; by default half to even.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    - input_scale: the places of the raw values in NumPy integer arrays.
    - threads: the most threads to use; by default one for each core.
    """
@overload
def apply(
    formula: Callable[..., object], column: _OfNumPy, /, *operands: object,
    scale: SupportsIndex, precision: _Count = None, rounding: str | None = None,
    errors: Literal["raise", "null"] = "raise", input_scale: _Count = None,
    threads: _Count = None, **named: object
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def apply(
    formula: Callable[..., object], column: _ArrowArray | _ArrowStream, /, *operands: object,
    scale: SupportsIndex, precision: _Count = None, rounding: str | None = None,
    errors: Literal["raise", "null"] = "raise", input_scale: _Count = None,
    threads: _Count = None, **named: object
) -> ResultColumn: ...
@overload
def apply(
    formula: Callable[..., object], column: _List[_Operand | None], /, *operands: object,
    scale: SupportsIndex, precision: _Count = None, rounding: str | None = None,
    errors: Literal["raise", "null"] = "raise", input_scale: _Count = None,
    threads: _Count = None, **named: object
) -> list[Decimal | None]: ...
@overload
def apply(
    formula: Callable[..., object], column: _List[Fixed | None], /, *operands: object,
    scale: SupportsIndex, precision: _Count = None, rounding: str | None = None,
    errors: Literal["raise", "null"] = "raise", input_scale: _Count = None,
    threads: _Count = None, **named: object
) -> list[Fixed | None]: ...
@overload
def apply(
    formula: Callable[..., object], column: _List[_Scalar], /, *operands: object,
    scale: SupportsIndex, precision: _Count = None, rounding: str | None = None,
    errors: Literal["raise", "null"] = "raise", input_scale: _Count = None,
    threads: _Count = None, **named: object
) -> list[Fixed | Decimal | None]: ...
@overload
def apply(
    formula: Callable[..., object], column: tuple[_Operand | None, ...], /, *operands: object,
    scale: SupportsIndex, precision: _Count = None, rounding: str | None = None,
    errors: Literal["raise", "null"] = "raise", input_scale: _Count = None,
    threads: _Count = None, **named: object
) -> tuple[Decimal | None, ...]: ...
@overload
def apply(
    formula: Callable[..., object], column: tuple[_Scalar, ...], /, *operands: object,
    scale: SupportsIndex, precision: _Count = None, rounding: str | None = None,
    errors: Literal["raise", "null"] = "raise", input_scale: _Count = None,
    threads: _Count = None, **named: object
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def apply(
    formula: Callable[..., object], x0: _Scalar, column: _Column, /, *operands: object,
    scale: SupportsIndex, precision: _Count = None, rounding: str | None = None,
    errors: Literal["raise", "null"] = "raise", input_scale: _Count = None,
    threads: _Count = None, **named: object
) -> _Column: ...
@overload
def apply(
    formula: Callable[..., object], x0: _Scalar, column: _OfNumPy, /, *operands: object,
    scale: SupportsIndex, precision: _Count = None, rounding: str | None = None,
    errors: Literal["raise", "null"] = "raise", input_scale: _Count = None,
    threads: _Count = None, **named: object
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def apply(
    formula: Callable[..., object], x0: _Scalar, column: _ArrowArray | _ArrowStream, /,
    *operands: object, scale: SupportsIndex, precision: _Count = None,
    rounding: str | None = None, errors: Literal["raise", "null"] = "raise",
    input_scale: _Count = None, threads: _Count = None, **named: object
) -> ResultColumn: ...
@overload
def apply(
    formula: Callable[..., object], x0: _Scalar, column: _List[_Operand | None], /,
    *operands: object, scale: SupportsIndex, precision: _Count = None,
    rounding: str | None = None, errors: Literal["raise", "null"] = "raise",
    input_scale: _Count = None, threads: _Count = None, **named: object
) -> list[Decimal | None]: ...
@overload
def apply(
    formula: Callable[..., object], x0: _Scalar, column: _List[Fixed | None], /,
    *operands: object, scale: SupportsIndex, precision: _Count = None,
    rounding: str | None = None, errors: Literal["raise", "null"] = "raise",
    input_scale: _Count = None, threads: _Count = None, **named: object
) -> list[Fixed | None]: ...
@overload
def apply(
    formula: Callable[..., object], x0: _Scalar, column: _List[_Scalar], /, *operands: object,
    scale: SupportsIndex, precision: _Count = None, rounding: str | None = None,
    errors: Literal["raise", "null"] = "raise", input_scale: _Count = None,
    threads: _Count = None, **named: object
) -> list[Fixed | Decimal | None]: ...
@overload
def apply(
    formula: Callable[..., object], x0: _Scalar, column: tuple[_Operand | None, ...], /,
    *operands: object, scale: SupportsIndex, precision: _Count = None,
    rounding: str | None = None, errors: Literal["raise", "null"] = "raise",
    input_scale: _Count = None, threads: _Count = None, **named: object
) -> tuple[Decimal | None, ...]: ...
@overload
def apply(
    formula: Callable[..., object], x0: _Scalar, column: tuple[_Scalar, ...], /,
    *operands: object, scale: SupportsIndex, precision: _Count = None,
    rounding: str | None = None, errors: Literal["raise", "null"] = "raise",
    input_scale: _Count = None, threads: _Count = None, **named: object
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def apply(
    formula: Callable[..., object], x0: _Scalar, x1: _Scalar, column: _Column, /,
    *operands: object, scale: SupportsIndex, precision: _Count = None,
    rounding: str | None = None, errors: Literal["raise", "null"] = "raise",
    input_scale: _Count = None, threads: _Count = None, **named: object
) -> _Column: ...
@overload
def apply(
    formula: Callable[..., object], x0: _Scalar, x1: _Scalar, column: _OfNumPy, /,
    *operands: object, scale: SupportsIndex, precision: _Count = None,
    rounding: str | None = None, errors: Literal["raise", "null"] = "raise",
    input_scale: _Count = None, threads: _Count = None, **named: object
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def apply(
    formula: Callable[..., object], x0: _Scalar, x1: _Scalar,
    column: _ArrowArray | _ArrowStream, /, *operands: object, scale: SupportsIndex,
    precision: _Count = None, rounding: str | None = None, errors: Literal["raise",
    "null"] = "raise", input_scale: _Count = None, threads: _Count = None, **named: object
) -> ResultColumn: ...
@overload
def apply(
    formula: Callable[..., object], x0: _Scalar, x1: _Scalar, column: _List[_Operand | None], /,
    *operands: object, scale: SupportsIndex, precision: _Count = None,
    rounding: str | None = None, errors: Literal["raise", "null"] = "raise",
    input_scale: _Count = None, threads: _Count = None, **named: object
) -> list[Decimal | None]: ...
@overload
def apply(
    formula: Callable[..., object], x0: _Scalar, x1: _Scalar, column: _List[Fixed | None], /,
    *operands: object, scale: SupportsIndex, precision: _Count = None,
    rounding: str | None = None, errors: Literal["raise", "null"] = "raise",
    input_scale: _Count = None, threads: _Count = None, **named: object
) -> list[Fixed | None]: ...
@overload
def apply(
    formula: Callable[..., object], x0: _Scalar, x1: _Scalar, column: _List[_Scalar], /,
    *operands: object, scale: SupportsIndex, precision: _Count = None,
    rounding: str | None = None, errors: Literal["raise", "null"] = "raise",
    input_scale: _Count = None, threads: _Count = None, **named: object
) -> list[Fixed | Decimal | None]: ...
@overload
def apply(
    formula: Callable[..., object], x0: _Scalar, x1: _Scalar, column: tuple[_Operand | None,
    ...], /, *operands: object, scale: SupportsIndex, precision: _Count = None,
    rounding: str | None = None, errors: Literal["raise", "null"] = "raise",
    input_scale: _Count = None, threads: _Count = None, **named: object
) -> tuple[Decimal | None, ...]: ...
@overload
def apply(
    formula: Callable[..., object], x0: _Scalar, x1: _Scalar, column: tuple[_Scalar, ...], /,
    *operands: object, scale: SupportsIndex, precision: _Count = None,
    rounding: str | None = None, errors: Literal["raise", "null"] = "raise",
    input_scale: _Count = None, threads: _Count = None, **named: object
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def apply(
    formula: Callable[..., object], x0: _Scalar, x1: _Scalar, x2: _Scalar, column: _Column, /,
    *operands: object, scale: SupportsIndex, precision: _Count = None,
    rounding: str | None = None, errors: Literal["raise", "null"] = "raise",
    input_scale: _Count = None, threads: _Count = None, **named: object
) -> _Column: ...
@overload
def apply(
    formula: Callable[..., object], x0: _Scalar, x1: _Scalar, x2: _Scalar, column: _OfNumPy, /,
    *operands: object, scale: SupportsIndex, precision: _Count = None,
    rounding: str | None = None, errors: Literal["raise", "null"] = "raise",
    input_scale: _Count = None, threads: _Count = None, **named: object
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def apply(
    formula: Callable[..., object], x0: _Scalar, x1: _Scalar, x2: _Scalar,
    column: _ArrowArray | _ArrowStream, /, *operands: object, scale: SupportsIndex,
    precision: _Count = None, rounding: str | None = None, errors: Literal["raise",
    "null"] = "raise", input_scale: _Count = None, threads: _Count = None, **named: object
) -> ResultColumn: ...
@overload
def apply(
    formula: Callable[..., object], x0: _Scalar, x1: _Scalar, x2: _Scalar,
    column: _List[_Operand | None], /, *operands: object, scale: SupportsIndex,
    precision: _Count = None, rounding: str | None = None, errors: Literal["raise",
    "null"] = "raise", input_scale: _Count = None, threads: _Count = None, **named: object
) -> list[Decimal | None]: ...
@overload
def apply(
    formula: Callable[..., object], x0: _Scalar, x1: _Scalar, x2: _Scalar,
    column: _List[Fixed | None], /, *operands: object, scale: SupportsIndex,
    precision: _Count = None, rounding: str | None = None, errors: Literal["raise",
    "null"] = "raise", input_scale: _Count = None, threads: _Count = None, **named: object
) -> list[Fixed | None]: ...
@overload
def apply(
    formula: Callable[..., object], x0: _Scalar, x1: _Scalar, x2: _Scalar,
    column: _List[_Scalar], /, *operands: object, scale: SupportsIndex,
    precision: _Count = None, rounding: str | None = None, errors: Literal["raise",
    "null"] = "raise", input_scale: _Count = None, threads: _Count = None, **named: object
) -> list[Fixed | Decimal | None]: ...
@overload
def apply(
    formula: Callable[..., object], x0: _Scalar, x1: _Scalar, x2: _Scalar,
    column: tuple[_Operand | None, ...], /, *operands: object, scale: SupportsIndex,
    precision: _Count = None, rounding: str | None = None, errors: Literal["raise",
    "null"] = "raise", input_scale: _Count = None, threads: _Count = None, **named: object
) -> tuple[Decimal | None, ...]: ...
@overload
def apply(
    formula: Callable[..., object], x0: _Scalar, x1: _Scalar, x2: _Scalar,
    column: tuple[_Scalar, ...], /, *operands: object, scale: SupportsIndex,
    precision: _Count = None, rounding: str | None = None, errors: Literal["raise",
    "null"] = "raise", input_scale: _Count = None, threads: _Count = None, **named: object
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def apply(
    formula: Callable[..., object], /, *operands: _Column | _Scalar, scale: SupportsIndex,
    precision: _Count = None, rounding: str | None = None, errors: Literal["raise",
    "null"] = "raise", input_scale: _Count = None, threads: _Count = None,
    **named: _Column | _Scalar
) -> _Column: ...
@overload
def apply(
    formula: Callable[..., object], /, *operands: _OfNumPy | _Scalar, scale: SupportsIndex,
    precision: _Count = None, rounding: str | None = None, errors: Literal["raise",
    "null"] = "raise", input_scale: _Count = None, threads: _Count = None,
    **named: _OfNumPy | _Scalar
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def apply(
    formula: Callable[..., object], /, *operands: _ArrowArray | _ArrowStream | _Scalar,
    scale: SupportsIndex, precision: _Count = None, rounding: str | None = None,
    errors: Literal["raise", "null"] = "raise", input_scale: _Count = None,
    threads: _Count = None, **named: _ArrowArray | _ArrowStream | _Scalar
) -> ResultColumn: ...
@overload
def apply(
    formula: Callable[..., object], /, *operands: _List[_Operand | None] | _Scalar,
    scale: SupportsIndex, precision: _Count = None, rounding: str | None = None,
    errors: Literal["raise", "null"] = "raise", input_scale: _Count = None,
    threads: _Count = None, **named: _List[_Operand | None] | _Scalar
) -> list[Decimal | None]: ...
@overload
def apply(
    formula: Callable[..., object], /, *operands: _List[Fixed | None] | _Scalar,
    scale: SupportsIndex, precision: _Count = None, rounding: str | None = None,
    errors: Literal["raise", "null"] = "raise", input_scale: _Count = None,
    threads: _Count = None, **named: _List[Fixed | None] | _Scalar
) -> list[Fixed | None]: ...
@overload
def apply(
    formula: Callable[..., object], /, *operands: _List[_Scalar] | _Scalar,
    scale: SupportsIndex, precision: _Count = None, rounding: str | None = None,
    errors: Literal["raise", "null"] = "raise", input_scale: _Count = None,
    threads: _Count = None, **named: _List[_Scalar] | _Scalar
) -> list[Fixed | Decimal | None]: ...
@overload
def apply(
    formula: Callable[..., object], /, *operands: tuple[_Operand | None, ...] | _Scalar,
    scale: SupportsIndex, precision: _Count = None, rounding: str | None = None,
    errors: Literal["raise", "null"] = "raise", input_scale: _Count = None,
    threads: _Count = None, **named: tuple[_Operand | None, ...] | _Scalar
) -> tuple[Decimal | None, ...]: ...
@overload
def apply(
    formula: Callable[..., object], /, *operands: tuple[_Scalar, ...] | _Scalar,
    scale: SupportsIndex, precision: _Count = None, rounding: str | None = None,
    errors: Literal["raise", "null"] = "raise", input_scale: _Count = None,
    threads: _Count = None, **named: tuple[_Scalar, ...] | _Scalar
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def to_decimal(
    column: _Column, *, scale: SupportsIndex, precision: _Count = None,
    rounding: str | None = None, errors: Literal["raise", "null"] = "raise"
) -> _Column:
    """Return a decimal column of the same values, from numbers, text or floats.

    The result is of the input's library. For a list, it is a column that pyarrow and Polars take.
    Text may have spaces around it, and an empty cell is null.

    - scale: the places of the result.
    - precision: its most digits, 38 by default. Beyond that it is a decimal256.
    - rounding: without it, a value with more places than the scale is an error, and so is a float.
    - errors: "raise" at the first row that has no result, or "null" to give null there.
    """
@overload
def to_decimal(
    column: _OfNumPy, *, scale: SupportsIndex, precision: _Count = None,
    rounding: str | None = None, errors: Literal["raise", "null"] = "raise"
) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def to_decimal(
    column: _ArrowArray | _ArrowStream, *, scale: SupportsIndex, precision: _Count = None,
    rounding: str | None = None, errors: Literal["raise", "null"] = "raise"
) -> ResultColumn: ...
@overload
def to_decimal(
    column: _List[object] | tuple[object, ...], *, scale: SupportsIndex,
    precision: _Count = None, rounding: str | None = None, errors: Literal["raise",
    "null"] = "raise"
) -> ResultColumn: ...

__all__ = [  # noqa: RUF022
    "add",
    "sub",
    "mul",
    "div",
    "fma",
    "muldiv",
    "fmod",
    "remainder",
    "sqrt",
    "cbrt",
    "hypot",
    "pow",
    "exp",
    "exp2",
    "ln",
    "log2",
    "log10",
    "log",
    "sin",
    "cos",
    "tan",
    "asin",
    "acos",
    "atan",
    "atan2",
    "sinh",
    "cosh",
    "tanh",
    "asinh",
    "acosh",
    "atanh",
    "degrees",
    "radians",
    "expm1",
    "exp10",
    "exp2m1",
    "exp10m1",
    "log1p",
    "log2p1",
    "log10p1",
    "rsqrt",
    "rootn",
    "compound",
    "sinpi",
    "cospi",
    "tanpi",
    "asinpi",
    "acospi",
    "atanpi",
    "atan2pi",
    "sind",
    "cosd",
    "tand",
    "sec",
    "csc",
    "cot",
    "sech",
    "csch",
    "coth",
    "erf",
    "erfc",
    "gamma",
    "lgamma",
    "asind",
    "acosd",
    "atand",
    "atan2d",
    "normcdf",
    "normpdf",
    "norminv",
    "erfinv",
    "erfcinv",
    "digamma",
    "trigamma",
    "beta",
    "gamma_inc",
    "zeta",
    "ei",
    "li2",
    "agm",
    "lambertw",
    "j0",
    "j1",
    "jn",
    "y0",
    "y1",
    "yn",
    "airy_ai",
    "rescale",
    "apply",
    "to_decimal",
]
