# Written by scripts/gen_stubs.py.
# fmt: off

from typing import Any, Literal, SupportsIndex, TypeAlias

_Count: TypeAlias = SupportsIndex | None

def add(
    x: object, y: object, *, scale: SupportsIndex, precision: _Count = None,
    rounding: str | None = ..., errors: Literal["raise", "null"] = "raise",
    input_scale: _Count = None, threads: _Count = None
) -> Any:
    """Return x + y for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    scale: the places of the result.
    precision: its most digits; by default all that the widest decimal column can store, or 38.
    rounding: a RoundingMode or one of decimal's constants.
    errors: "raise" at the first row that has no result, or "null" to give null there.
    input_scale: the places of the raw values in NumPy integer arrays.
    threads: the most threads to use; by default one for each core.
    """
def sub(
    x: object, y: object, *, scale: SupportsIndex, precision: _Count = None,
    rounding: str | None = ..., errors: Literal["raise", "null"] = "raise",
    input_scale: _Count = None, threads: _Count = None
) -> Any:
    """Return x - y for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    scale: the places of the result.
    precision: its most digits; by default all that the widest decimal column can store, or 38.
    rounding: a RoundingMode or one of decimal's constants.
    errors: "raise" at the first row that has no result, or "null" to give null there.
    input_scale: the places of the raw values in NumPy integer arrays.
    threads: the most threads to use; by default one for each core.
    """
def mul(
    x: object, y: object, *, scale: SupportsIndex, precision: _Count = None,
    rounding: str | None = ..., errors: Literal["raise", "null"] = "raise",
    input_scale: _Count = None, threads: _Count = None
) -> Any:
    """Return x * y for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    scale: the places of the result.
    precision: its most digits; by default all that the widest decimal column can store, or 38.
    rounding: a RoundingMode or one of decimal's constants.
    errors: "raise" at the first row that has no result, or "null" to give null there.
    input_scale: the places of the raw values in NumPy integer arrays.
    threads: the most threads to use; by default one for each core.
    """
def div(
    x: object, y: object, *, scale: SupportsIndex, precision: _Count = None,
    rounding: str | None = ..., errors: Literal["raise", "null"] = "raise",
    input_scale: _Count = None, threads: _Count = None
) -> Any:
    """Return x / y for each row, rounded once.

    The domain is y != 0.

    Any operand may be a scalar. The first column decides the kind of the result.

    scale: the places of the result.
    precision: its most digits; by default all that the widest decimal column can store, or 38.
    rounding: a RoundingMode or one of decimal's constants.
    errors: "raise" at the first row that has no result, or "null" to give null there.
    input_scale: the places of the raw values in NumPy integer arrays.
    threads: the most threads to use; by default one for each core.
    """
def fma(
    x: object, y: object, z: object, *, scale: SupportsIndex, precision: _Count = None,
    rounding: str | None = ..., errors: Literal["raise", "null"] = "raise",
    input_scale: _Count = None, threads: _Count = None
) -> Any:
    """Return x * y + z for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    scale: the places of the result.
    precision: its most digits; by default all that the widest decimal column can store, or 38.
    rounding: a RoundingMode or one of decimal's constants.
    errors: "raise" at the first row that has no result, or "null" to give null there.
    input_scale: the places of the raw values in NumPy integer arrays.
    threads: the most threads to use; by default one for each core.
    """
def sqrt(
    x: object, *, scale: SupportsIndex, precision: _Count = None, rounding: str | None = ...,
    errors: Literal["raise", "null"] = "raise", input_scale: _Count = None,
    threads: _Count = None
) -> Any:
    """Return the square root of x for each row, rounded once.

    The domain is x >= 0.

    Any operand may be a scalar. The first column decides the kind of the result.

    scale: the places of the result.
    precision: its most digits; by default all that the widest decimal column can store, or 38.
    rounding: a RoundingMode or one of decimal's constants.
    errors: "raise" at the first row that has no result, or "null" to give null there.
    input_scale: the places of the raw values in NumPy integer arrays.
    threads: the most threads to use; by default one for each core.
    """
def cbrt(
    x: object, *, scale: SupportsIndex, precision: _Count = None, rounding: str | None = ...,
    errors: Literal["raise", "null"] = "raise", input_scale: _Count = None,
    threads: _Count = None
) -> Any:
    """Return the cube root of x for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    scale: the places of the result.
    precision: its most digits; by default all that the widest decimal column can store, or 38.
    rounding: a RoundingMode or one of decimal's constants.
    errors: "raise" at the first row that has no result, or "null" to give null there.
    input_scale: the places of the raw values in NumPy integer arrays.
    threads: the most threads to use; by default one for each core.
    """
def hypot(
    x: object, y: object, *, scale: SupportsIndex, precision: _Count = None,
    rounding: str | None = ..., errors: Literal["raise", "null"] = "raise",
    input_scale: _Count = None, threads: _Count = None
) -> Any:
    """Return the square root of x**2 + y**2 for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    scale: the places of the result.
    precision: its most digits; by default all that the widest decimal column can store, or 38.
    rounding: a RoundingMode or one of decimal's constants.
    errors: "raise" at the first row that has no result, or "null" to give null there.
    input_scale: the places of the raw values in NumPy integer arrays.
    threads: the most threads to use; by default one for each core.
    """
def pow(
    x: object, y: object, *, scale: SupportsIndex, precision: _Count = None,
    rounding: str | None = ..., errors: Literal["raise", "null"] = "raise",
    input_scale: _Count = None, threads: _Count = None
) -> Any:
    """Return x raised to the power y for each row, rounded once.

    The domain is x >= 0 or y an integer.

    Any operand may be a scalar. The first column decides the kind of the result.

    scale: the places of the result.
    precision: its most digits; by default all that the widest decimal column can store, or 38.
    rounding: a RoundingMode or one of decimal's constants.
    errors: "raise" at the first row that has no result, or "null" to give null there.
    input_scale: the places of the raw values in NumPy integer arrays.
    threads: the most threads to use; by default one for each core.
    """
def exp(
    x: object, *, scale: SupportsIndex, precision: _Count = None, rounding: str | None = ...,
    errors: Literal["raise", "null"] = "raise", input_scale: _Count = None,
    threads: _Count = None
) -> Any:
    """Return e raised to the power x for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    scale: the places of the result.
    precision: its most digits; by default all that the widest decimal column can store, or 38.
    rounding: a RoundingMode or one of decimal's constants.
    errors: "raise" at the first row that has no result, or "null" to give null there.
    input_scale: the places of the raw values in NumPy integer arrays.
    threads: the most threads to use; by default one for each core.
    """
def exp2(
    x: object, *, scale: SupportsIndex, precision: _Count = None, rounding: str | None = ...,
    errors: Literal["raise", "null"] = "raise", input_scale: _Count = None,
    threads: _Count = None
) -> Any:
    """Return 2 raised to the power x for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    scale: the places of the result.
    precision: its most digits; by default all that the widest decimal column can store, or 38.
    rounding: a RoundingMode or one of decimal's constants.
    errors: "raise" at the first row that has no result, or "null" to give null there.
    input_scale: the places of the raw values in NumPy integer arrays.
    threads: the most threads to use; by default one for each core.
    """
def ln(
    x: object, *, scale: SupportsIndex, precision: _Count = None, rounding: str | None = ...,
    errors: Literal["raise", "null"] = "raise", input_scale: _Count = None,
    threads: _Count = None
) -> Any:
    """Return the natural logarithm of x for each row, rounded once.

    The domain is x > 0.

    Any operand may be a scalar. The first column decides the kind of the result.

    scale: the places of the result.
    precision: its most digits; by default all that the widest decimal column can store, or 38.
    rounding: a RoundingMode or one of decimal's constants.
    errors: "raise" at the first row that has no result, or "null" to give null there.
    input_scale: the places of the raw values in NumPy integer arrays.
    threads: the most threads to use; by default one for each core.
    """
def log2(
    x: object, *, scale: SupportsIndex, precision: _Count = None, rounding: str | None = ...,
    errors: Literal["raise", "null"] = "raise", input_scale: _Count = None,
    threads: _Count = None
) -> Any:
    """Return the logarithm of x to base 2 for each row, rounded once.

    The domain is x > 0.

    Any operand may be a scalar. The first column decides the kind of the result.

    scale: the places of the result.
    precision: its most digits; by default all that the widest decimal column can store, or 38.
    rounding: a RoundingMode or one of decimal's constants.
    errors: "raise" at the first row that has no result, or "null" to give null there.
    input_scale: the places of the raw values in NumPy integer arrays.
    threads: the most threads to use; by default one for each core.
    """
def log10(
    x: object, *, scale: SupportsIndex, precision: _Count = None, rounding: str | None = ...,
    errors: Literal["raise", "null"] = "raise", input_scale: _Count = None,
    threads: _Count = None
) -> Any:
    """Return the logarithm of x to base 10 for each row, rounded once.

    The domain is x > 0.

    Any operand may be a scalar. The first column decides the kind of the result.

    scale: the places of the result.
    precision: its most digits; by default all that the widest decimal column can store, or 38.
    rounding: a RoundingMode or one of decimal's constants.
    errors: "raise" at the first row that has no result, or "null" to give null there.
    input_scale: the places of the raw values in NumPy integer arrays.
    threads: the most threads to use; by default one for each core.
    """
def log(
    x: object, base: object = None, *, scale: SupportsIndex, precision: _Count = None,
    rounding: str | None = ..., errors: Literal["raise", "null"] = "raise",
    input_scale: _Count = None, threads: _Count = None
) -> Any:
    """Return the logarithm of x to the given base for each row, rounded once.

    With no base it is ln. The domain is x > 0, base > 0 and base != 1.

    Any operand may be a scalar. The first column decides the kind of the result.

    scale: the places of the result.
    precision: its most digits; by default all that the widest decimal column can store, or 38.
    rounding: a RoundingMode or one of decimal's constants.
    errors: "raise" at the first row that has no result, or "null" to give null there.
    input_scale: the places of the raw values in NumPy integer arrays.
    threads: the most threads to use; by default one for each core.
    """
def sin(
    x: object, *, scale: SupportsIndex, precision: _Count = None, rounding: str | None = ...,
    errors: Literal["raise", "null"] = "raise", input_scale: _Count = None,
    threads: _Count = None
) -> Any:
    """Return the sine of x radians for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    scale: the places of the result.
    precision: its most digits; by default all that the widest decimal column can store, or 38.
    rounding: a RoundingMode or one of decimal's constants.
    errors: "raise" at the first row that has no result, or "null" to give null there.
    input_scale: the places of the raw values in NumPy integer arrays.
    threads: the most threads to use; by default one for each core.
    """
def cos(
    x: object, *, scale: SupportsIndex, precision: _Count = None, rounding: str | None = ...,
    errors: Literal["raise", "null"] = "raise", input_scale: _Count = None,
    threads: _Count = None
) -> Any:
    """Return the cosine of x radians for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    scale: the places of the result.
    precision: its most digits; by default all that the widest decimal column can store, or 38.
    rounding: a RoundingMode or one of decimal's constants.
    errors: "raise" at the first row that has no result, or "null" to give null there.
    input_scale: the places of the raw values in NumPy integer arrays.
    threads: the most threads to use; by default one for each core.
    """
def tan(
    x: object, *, scale: SupportsIndex, precision: _Count = None, rounding: str | None = ...,
    errors: Literal["raise", "null"] = "raise", input_scale: _Count = None,
    threads: _Count = None
) -> Any:
    """Return the tangent of x radians for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    scale: the places of the result.
    precision: its most digits; by default all that the widest decimal column can store, or 38.
    rounding: a RoundingMode or one of decimal's constants.
    errors: "raise" at the first row that has no result, or "null" to give null there.
    input_scale: the places of the raw values in NumPy integer arrays.
    threads: the most threads to use; by default one for each core.
    """
def asin(
    x: object, *, scale: SupportsIndex, precision: _Count = None, rounding: str | None = ...,
    errors: Literal["raise", "null"] = "raise", input_scale: _Count = None,
    threads: _Count = None
) -> Any:
    """Return the arcsine of x, in radians for each row, rounded once.

    The domain is -1 <= x <= 1.

    Any operand may be a scalar. The first column decides the kind of the result.

    scale: the places of the result.
    precision: its most digits; by default all that the widest decimal column can store, or 38.
    rounding: a RoundingMode or one of decimal's constants.
    errors: "raise" at the first row that has no result, or "null" to give null there.
    input_scale: the places of the raw values in NumPy integer arrays.
    threads: the most threads to use; by default one for each core.
    """
def acos(
    x: object, *, scale: SupportsIndex, precision: _Count = None, rounding: str | None = ...,
    errors: Literal["raise", "null"] = "raise", input_scale: _Count = None,
    threads: _Count = None
) -> Any:
    """Return the arccosine of x, in radians for each row, rounded once.

    The domain is -1 <= x <= 1.

    Any operand may be a scalar. The first column decides the kind of the result.

    scale: the places of the result.
    precision: its most digits; by default all that the widest decimal column can store, or 38.
    rounding: a RoundingMode or one of decimal's constants.
    errors: "raise" at the first row that has no result, or "null" to give null there.
    input_scale: the places of the raw values in NumPy integer arrays.
    threads: the most threads to use; by default one for each core.
    """
def atan(
    x: object, *, scale: SupportsIndex, precision: _Count = None, rounding: str | None = ...,
    errors: Literal["raise", "null"] = "raise", input_scale: _Count = None,
    threads: _Count = None
) -> Any:
    """Return the arctangent of x, in radians for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    scale: the places of the result.
    precision: its most digits; by default all that the widest decimal column can store, or 38.
    rounding: a RoundingMode or one of decimal's constants.
    errors: "raise" at the first row that has no result, or "null" to give null there.
    input_scale: the places of the raw values in NumPy integer arrays.
    threads: the most threads to use; by default one for each core.
    """
def atan2(
    y: object, x: object, *, scale: SupportsIndex, precision: _Count = None,
    rounding: str | None = ..., errors: Literal["raise", "null"] = "raise",
    input_scale: _Count = None, threads: _Count = None
) -> Any:
    """Return the angle of the point (x, y), in radians from -pi to pi for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    scale: the places of the result.
    precision: its most digits; by default all that the widest decimal column can store, or 38.
    rounding: a RoundingMode or one of decimal's constants.
    errors: "raise" at the first row that has no result, or "null" to give null there.
    input_scale: the places of the raw values in NumPy integer arrays.
    threads: the most threads to use; by default one for each core.
    """
def sinh(
    x: object, *, scale: SupportsIndex, precision: _Count = None, rounding: str | None = ...,
    errors: Literal["raise", "null"] = "raise", input_scale: _Count = None,
    threads: _Count = None
) -> Any:
    """Return the hyperbolic sine of x for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    scale: the places of the result.
    precision: its most digits; by default all that the widest decimal column can store, or 38.
    rounding: a RoundingMode or one of decimal's constants.
    errors: "raise" at the first row that has no result, or "null" to give null there.
    input_scale: the places of the raw values in NumPy integer arrays.
    threads: the most threads to use; by default one for each core.
    """
def cosh(
    x: object, *, scale: SupportsIndex, precision: _Count = None, rounding: str | None = ...,
    errors: Literal["raise", "null"] = "raise", input_scale: _Count = None,
    threads: _Count = None
) -> Any:
    """Return the hyperbolic cosine of x for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    scale: the places of the result.
    precision: its most digits; by default all that the widest decimal column can store, or 38.
    rounding: a RoundingMode or one of decimal's constants.
    errors: "raise" at the first row that has no result, or "null" to give null there.
    input_scale: the places of the raw values in NumPy integer arrays.
    threads: the most threads to use; by default one for each core.
    """
def tanh(
    x: object, *, scale: SupportsIndex, precision: _Count = None, rounding: str | None = ...,
    errors: Literal["raise", "null"] = "raise", input_scale: _Count = None,
    threads: _Count = None
) -> Any:
    """Return the hyperbolic tangent of x for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    scale: the places of the result.
    precision: its most digits; by default all that the widest decimal column can store, or 38.
    rounding: a RoundingMode or one of decimal's constants.
    errors: "raise" at the first row that has no result, or "null" to give null there.
    input_scale: the places of the raw values in NumPy integer arrays.
    threads: the most threads to use; by default one for each core.
    """
def asinh(
    x: object, *, scale: SupportsIndex, precision: _Count = None, rounding: str | None = ...,
    errors: Literal["raise", "null"] = "raise", input_scale: _Count = None,
    threads: _Count = None
) -> Any:
    """Return the inverse hyperbolic sine of x for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    scale: the places of the result.
    precision: its most digits; by default all that the widest decimal column can store, or 38.
    rounding: a RoundingMode or one of decimal's constants.
    errors: "raise" at the first row that has no result, or "null" to give null there.
    input_scale: the places of the raw values in NumPy integer arrays.
    threads: the most threads to use; by default one for each core.
    """
def acosh(
    x: object, *, scale: SupportsIndex, precision: _Count = None, rounding: str | None = ...,
    errors: Literal["raise", "null"] = "raise", input_scale: _Count = None,
    threads: _Count = None
) -> Any:
    """Return the inverse hyperbolic cosine of x for each row, rounded once.

    The domain is x >= 1.

    Any operand may be a scalar. The first column decides the kind of the result.

    scale: the places of the result.
    precision: its most digits; by default all that the widest decimal column can store, or 38.
    rounding: a RoundingMode or one of decimal's constants.
    errors: "raise" at the first row that has no result, or "null" to give null there.
    input_scale: the places of the raw values in NumPy integer arrays.
    threads: the most threads to use; by default one for each core.
    """
def atanh(
    x: object, *, scale: SupportsIndex, precision: _Count = None, rounding: str | None = ...,
    errors: Literal["raise", "null"] = "raise", input_scale: _Count = None,
    threads: _Count = None
) -> Any:
    """Return the inverse hyperbolic tangent of x for each row, rounded once.

    The domain is -1 < x < 1.

    Any operand may be a scalar. The first column decides the kind of the result.

    scale: the places of the result.
    precision: its most digits; by default all that the widest decimal column can store, or 38.
    rounding: a RoundingMode or one of decimal's constants.
    errors: "raise" at the first row that has no result, or "null" to give null there.
    input_scale: the places of the raw values in NumPy integer arrays.
    threads: the most threads to use; by default one for each core.
    """
def degrees(
    x: object, *, scale: SupportsIndex, precision: _Count = None, rounding: str | None = ...,
    errors: Literal["raise", "null"] = "raise", input_scale: _Count = None,
    threads: _Count = None
) -> Any:
    """Return x radians in degrees for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    scale: the places of the result.
    precision: its most digits; by default all that the widest decimal column can store, or 38.
    rounding: a RoundingMode or one of decimal's constants.
    errors: "raise" at the first row that has no result, or "null" to give null there.
    input_scale: the places of the raw values in NumPy integer arrays.
    threads: the most threads to use; by default one for each core.
    """
def radians(
    x: object, *, scale: SupportsIndex, precision: _Count = None, rounding: str | None = ...,
    errors: Literal["raise", "null"] = "raise", input_scale: _Count = None,
    threads: _Count = None
) -> Any:
    """Return x degrees in radians for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    scale: the places of the result.
    precision: its most digits; by default all that the widest decimal column can store, or 38.
    rounding: a RoundingMode or one of decimal's constants.
    errors: "raise" at the first row that has no result, or "null" to give null there.
    input_scale: the places of the raw values in NumPy integer arrays.
    threads: the most threads to use; by default one for each core.
    """
def rescale(
    x: object, *, scale: SupportsIndex, precision: _Count = None, rounding: str | None = ...,
    errors: Literal["raise", "null"] = "raise", input_scale: _Count = None,
    threads: _Count = None
) -> Any:
    """Return x at another scale for each row, rounded once.

    Any operand may be a scalar. The first column decides the kind of the result.

    scale: the places of the result.
    precision: its most digits; by default all that the widest decimal column can store, or 38.
    rounding: a RoundingMode or one of decimal's constants.
    errors: "raise" at the first row that has no result, or "null" to give null there.
    input_scale: the places of the raw values in NumPy integer arrays.
    threads: the most threads to use; by default one for each core.
    """

__all__ = [  # noqa: RUF022
    "add",
    "sub",
    "mul",
    "div",
    "fma",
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
    "rescale",
]
