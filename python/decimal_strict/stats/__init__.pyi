# Written by scripts/gen_stubs.py.
# fmt: off
# A protocol cannot say that a column is of one kind only.
# mypy: disable-error-code="overload-cannot-match,overload-overlap"

from collections.abc import Iterable
from decimal import Context, Decimal
from typing import Any, SupportsIndex, TypeAlias, TypedDict, Unpack, overload

import numpy as np  # type: ignore[import-not-found,unused-ignore]

from decimal_strict._native import Fixed, ResultColumn, _Operand
from decimal_strict.columns import (
    _ArrowArray,
    _ArrowStream,
    _Column,
    _Expression,
    _List,
    _OfLibrary,
    _OfNumPy,
    _Options,
    _Scalar,
)

class _Result(TypedDict, total=False):
    prec: SupportsIndex | None
    scale: SupportsIndex | None
    rounding: str | None
    context: Context | None

class _Reading(_Result, total=False):
    input_scale: SupportsIndex | None
    threads: SupportsIndex | None

_Decimals: TypeAlias = (
    _OfLibrary | _OfNumPy | _ArrowArray | _ArrowStream | Iterable[_Operand | None]
)
_Data: TypeAlias = _Decimals | Iterable[_Scalar]

@overload
def correlation(x: _Expression, y: object, **options: Unpack[_Options]) -> _Expression:
    """Return Pearson's correlation coefficient, rounded once. Neither x nor y may be constant.

    Nulls are skipped. The options and the result are those of the module functions,
    with input_scale and threads as for columns. A Polars expression needs scale, takes
    the options of the column functions, and gives an expression.
    """
@overload
def correlation(x: _Decimals, y: _Decimals, **options: Unpack[_Reading]) -> Decimal: ...
@overload
def correlation(x: _Data, y: _Data, **options: Unpack[_Reading]) -> Fixed: ...
@overload
def covariance(
    x: _Expression, y: object, *, ddof: SupportsIndex = 1, **options: Unpack[_Options]
) -> _Expression:
    """Return the sum of the products of the deviations over n - ddof, rounded once.

    Nulls are skipped. The options and the result are those of the module functions,
    with input_scale and threads as for columns. A Polars expression needs scale, takes
    the options of the column functions, and gives an expression.
    """
@overload
def covariance(
    x: _Decimals, y: _Decimals, *, ddof: SupportsIndex = 1, **options: Unpack[_Reading]
) -> Decimal: ...
@overload
def covariance(
    x: _Data, y: _Data, *, ddof: SupportsIndex = 1, **options: Unpack[_Reading]
) -> Fixed: ...
@overload
def cumprod(x: _Column, **options: Unpack[_Options]) -> _Column:
    """Return for each row the exact product up to it, rounded once.

    A null is skipped and stays null. The options and the kind of the result are those
    of the column functions, so scale is needed. Any other iterable gives a list.
    """
@overload
def cumprod(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def cumprod(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def cumprod(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def cumprod(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def cumprod(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def cumprod(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def cumprod(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def cumprod(
    x: Iterable[_Operand | None], **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def cumprod(
    x: Iterable[_Scalar], **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def cumsum(x: _Column, **options: Unpack[_Options]) -> _Column:
    """Return for each row the exact sum up to it, rounded once.

    A null is skipped and stays null. The options and the kind of the result are those
    of the column functions, so scale is needed. Any other iterable gives a list.
    """
@overload
def cumsum(x: _OfNumPy, **options: Unpack[_Options]) -> np.ndarray[Any, np.dtype[Any]]: ...
@overload
def cumsum(x: _ArrowArray | _ArrowStream, **options: Unpack[_Options]) -> ResultColumn: ...
@overload
def cumsum(x: _List[_Operand | None], **options: Unpack[_Options]) -> list[Decimal | None]: ...
@overload
def cumsum(x: _List[Fixed | None], **options: Unpack[_Options]) -> list[Fixed | None]: ...
@overload
def cumsum(x: _List[_Scalar], **options: Unpack[_Options]) -> list[Fixed | Decimal | None]: ...
@overload
def cumsum(
    x: tuple[_Operand | None, ...], **options: Unpack[_Options]
) -> tuple[Decimal | None, ...]: ...
@overload
def cumsum(
    x: tuple[_Scalar, ...], **options: Unpack[_Options]
) -> tuple[Fixed | Decimal | None, ...]: ...
@overload
def cumsum(
    x: Iterable[_Operand | None], **options: Unpack[_Options]
) -> list[Decimal | None]: ...
@overload
def cumsum(
    x: Iterable[_Scalar], **options: Unpack[_Options]
) -> list[Fixed | Decimal | None]: ...
@overload
def dot(x: _Expression, y: object, **options: Unpack[_Options]) -> _Expression:
    """Return the sum of the products x * y, rounded once. That of no rows is 0.

    Nulls are skipped. The options and the result are those of the module functions,
    with input_scale and threads as for columns. A Polars expression needs scale, takes
    the options of the column functions, and gives an expression.
    """
@overload
def dot(x: _Decimals, y: _Decimals, **options: Unpack[_Reading]) -> Decimal: ...
@overload
def dot(x: _Data, y: _Data, **options: Unpack[_Reading]) -> Fixed: ...
@overload
def geometric_mean(x: _Expression, **options: Unpack[_Options]) -> _Expression:
    """Return the n-th root of the product, rounded once. No row may be negative.

    Nulls are skipped. The options and the result are those of the module functions,
    with input_scale and threads as for columns. A Polars expression needs scale, takes
    the options of the column functions, and gives an expression.
    """
@overload
def geometric_mean(x: _Decimals, **options: Unpack[_Reading]) -> Decimal: ...
@overload
def geometric_mean(x: _Data, **options: Unpack[_Reading]) -> Fixed: ...
@overload
def mean(
    x: _Expression, weights: object = None, **options: Unpack[_Options]
) -> _Expression:
    """Return the mean, or with weights sum(x * weights) / sum(weights), rounded once.

    Nulls are skipped. The options and the result are those of the module functions,
    with input_scale and threads as for columns. A Polars expression needs scale, takes
    the options of the column functions, and gives an expression.
    """
@overload
def mean(
    x: _Decimals, weights: _Decimals | None = None, **options: Unpack[_Reading]
) -> Decimal: ...
@overload
def mean(x: _Data, weights: _Data | None = None, **options: Unpack[_Reading]) -> Fixed: ...
@overload
def median(x: _Expression, **options: Unpack[_Options]) -> _Expression:
    """Return the middle value, or the mean of the middle two, rounded once.

    Nulls are skipped. The options and the result are those of the module functions,
    with input_scale and threads as for columns. A Polars expression needs scale, takes
    the options of the column functions, and gives an expression.
    """
@overload
def median(x: _Decimals, **options: Unpack[_Reading]) -> Decimal: ...
@overload
def median(x: _Data, **options: Unpack[_Reading]) -> Fixed: ...
@overload
def prod(x: _Expression, **options: Unpack[_Options]) -> _Expression:
    """Return the product, rounded once. That of no rows is 1.

    Nulls are skipped. The options and the result are those of the module functions,
    with input_scale and threads as for columns. A Polars expression needs scale, takes
    the options of the column functions, and gives an expression.
    """
@overload
def prod(x: _Decimals, **options: Unpack[_Reading]) -> Decimal: ...
@overload
def prod(x: _Data, **options: Unpack[_Reading]) -> Fixed: ...
@overload
def quantile(
    x: _Expression, q: Fixed | _Operand, **options: Unpack[_Options]
) -> _Expression:
    """Return the value at position q * (n - 1) in sorted order, rounded once.

    q is from 0 to 1. Between two rows the value is interpolated linearly.

    Nulls are skipped. The options and the result are those of the module functions,
    with input_scale and threads as for columns. A Polars expression needs scale, takes
    the options of the column functions, and gives an expression.
    """
@overload
def quantile(x: _Decimals, q: Fixed | _Operand, **options: Unpack[_Reading]) -> Decimal: ...
@overload
def quantile(x: _Data, q: Fixed | _Operand, **options: Unpack[_Reading]) -> Fixed: ...
@overload
def stdev(
    x: _Expression, *, ddof: SupportsIndex = 1, **options: Unpack[_Options]
) -> _Expression:
    """Return the square root of the exact variance, rounded once.

    Nulls are skipped. The options and the result are those of the module functions,
    with input_scale and threads as for columns. A Polars expression needs scale, takes
    the options of the column functions, and gives an expression.
    """
@overload
def stdev(x: _Decimals, *, ddof: SupportsIndex = 1, **options: Unpack[_Reading]) -> Decimal: ...
@overload
def stdev(x: _Data, *, ddof: SupportsIndex = 1, **options: Unpack[_Reading]) -> Fixed: ...
@overload
def sum(x: _Expression, **options: Unpack[_Options]) -> _Expression:
    """Return the sum, rounded once. That of no rows is 0.

    Nulls are skipped. The options and the result are those of the module functions,
    with input_scale and threads as for columns. A Polars expression needs scale, takes
    the options of the column functions, and gives an expression.
    """
@overload
def sum(x: _Decimals, **options: Unpack[_Reading]) -> Decimal: ...
@overload
def sum(x: _Data, **options: Unpack[_Reading]) -> Fixed: ...
@overload
def variance(
    x: _Expression, *, ddof: SupportsIndex = 1, **options: Unpack[_Options]
) -> _Expression:
    """Return the sum of the squared deviations from the mean over n - ddof, rounded once.

    Nulls are skipped. The options and the result are those of the module functions,
    with input_scale and threads as for columns. A Polars expression needs scale, takes
    the options of the column functions, and gives an expression.
    """
@overload
def variance(
    x: _Decimals, *, ddof: SupportsIndex = 1, **options: Unpack[_Reading]
) -> Decimal: ...
@overload
def variance(x: _Data, *, ddof: SupportsIndex = 1, **options: Unpack[_Reading]) -> Fixed: ...

__all__ = [
    "correlation",
    "covariance",
    "cumprod",
    "cumsum",
    "dot",
    "geometric_mean",
    "mean",
    "median",
    "prod",
    "quantile",
    "stdev",
    "sum",
    "variance",
]
