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

@disjoint_base
class Complex:
    """An immutable complex number, whose parts are Decimals.

    Each part is a Decimal, int, str, Fixed or Fraction, and is taken exactly. One
    string may give both, as "1.5-2j" does. The operators round each part once, in
    the current context.
    """
    def __new__(cls, real: _Any = 0, imag: _Real = 0) -> Self: ...
    @property
    def real(self) -> Decimal:
        """The real part."""
    @property
    def imag(self) -> Decimal:
        """The imaginary part."""
    def conjugate(self) -> Complex:
        """Return the number with the sign of its imaginary part changed, exactly."""
    def __neg__(self) -> Complex: ...
    def __pos__(self) -> Complex: ...
    def __abs__(self) -> Decimal: ...
    def __bool__(self) -> bool: ...
    def __complex__(self) -> complex: ...
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self) -> int: ...
    def __add__(self, other: Complex | Fixed | _Number, /) -> Complex: ...
    def __radd__(self, other: Complex | Fixed | _Number, /) -> Complex: ...
    def __sub__(self, other: Complex | Fixed | _Number, /) -> Complex: ...
    def __rsub__(self, other: Complex | Fixed | _Number, /) -> Complex: ...
    def __mul__(self, other: Complex | Fixed | _Number, /) -> Complex: ...
    def __rmul__(self, other: Complex | Fixed | _Number, /) -> Complex: ...
    def __truediv__(self, other: Complex | Fixed | _Number, /) -> Complex: ...
    def __rtruediv__(self, other: Complex | Fixed | _Number, /) -> Complex: ...
    def __pow__(self, other: Complex | Fixed | _Number, modulus: None = None, /) -> Complex: ...
    def __rpow__(self, other: Complex | Fixed | _Number, modulus: None = None, /) -> Complex: ...

def add(
    z: _Any, w: _Any, *, prec: _Each[SupportsIndex] = None, scale: _Each[SupportsIndex] = None,
    rounding: _Each[str] = None, context: Context | None = None
) -> Complex:
    """Return z + w, rounded once.

    Each part has prec significant digits or scale places. The context, by
    default the current one, supplies what is not given and takes the flags.
    prec, scale and rounding each take one value, or a pair for the two parts.
    """
def sub(
    z: _Any, w: _Any, *, prec: _Each[SupportsIndex] = None, scale: _Each[SupportsIndex] = None,
    rounding: _Each[str] = None, context: Context | None = None
) -> Complex:
    """Return z - w, rounded once.

    Each part has prec significant digits or scale places. The context, by
    default the current one, supplies what is not given and takes the flags.
    prec, scale and rounding each take one value, or a pair for the two parts.
    """
def mul(
    z: _Any, w: _Any, *, prec: _Each[SupportsIndex] = None, scale: _Each[SupportsIndex] = None,
    rounding: _Each[str] = None, context: Context | None = None
) -> Complex:
    """Return z * w, rounded once.

    Each part has prec significant digits or scale places. The context, by
    default the current one, supplies what is not given and takes the flags.
    prec, scale and rounding each take one value, or a pair for the two parts.
    """
def div(
    z: _Any, w: _Any, *, prec: _Each[SupportsIndex] = None, scale: _Each[SupportsIndex] = None,
    rounding: _Each[str] = None, context: Context | None = None
) -> Complex:
    """Return z / w, rounded once.

    Each part has prec significant digits or scale places. The context, by
    default the current one, supplies what is not given and takes the flags.
    prec, scale and rounding each take one value, or a pair for the two parts.
    """
def fma(
    z: _Any, w: _Any, addend: _Any, *, prec: _Each[SupportsIndex] = None,
    scale: _Each[SupportsIndex] = None, rounding: _Each[str] = None,
    context: Context | None = None
) -> Complex:
    """Return z * w + addend, rounded once.

    Each part has prec significant digits or scale places. The context, by
    default the current one, supplies what is not given and takes the flags.
    prec, scale and rounding each take one value, or a pair for the two parts.
    """
def sum(
    values: Iterable[_Any], *, prec: _Each[SupportsIndex] = None,
    scale: _Each[SupportsIndex] = None, rounding: _Each[str] = None,
    context: Context | None = None
) -> Complex:
    """Return the sum of the values, rounded once.

    Each part has prec significant digits or scale places. The context, by
    default the current one, supplies what is not given and takes the flags.
    prec, scale and rounding each take one value, or a pair for the two parts.
    """
def dot(
    left: Iterable[_Any], right: Iterable[_Any], *, prec: _Each[SupportsIndex] = None,
    scale: _Each[SupportsIndex] = None, rounding: _Each[str] = None,
    context: Context | None = None
) -> Complex:
    """Return the sum of the products, with no conjugate, rounded once.

    Each part has prec significant digits or scale places. The context, by
    default the current one, supplies what is not given and takes the flags.
    prec, scale and rounding each take one value, or a pair for the two parts.
    """
def sqrt(
    z: _Any, *, prec: _Each[SupportsIndex] = None, scale: _Each[SupportsIndex] = None,
    rounding: _Each[str] = None, context: Context | None = None
) -> Complex:
    """Return the principal square root of z, rounded once.

    Each part has prec significant digits or scale places. The context, by
    default the current one, supplies what is not given and takes the flags.
    prec, scale and rounding each take one value, or a pair for the two parts.
    """
def pow(
    z: _Any, w: _Any, *, prec: _Each[SupportsIndex] = None, scale: _Each[SupportsIndex] = None,
    rounding: _Each[str] = None, context: Context | None = None
) -> Complex:
    """Return the principal value of z to the power w, rounded once.

    Each part has prec significant digits or scale places. The context, by
    default the current one, supplies what is not given and takes the flags.
    prec, scale and rounding each take one value, or a pair for the two parts.
    """
def exp(
    z: _Any, *, prec: _Each[SupportsIndex] = None, scale: _Each[SupportsIndex] = None,
    rounding: _Each[str] = None, context: Context | None = None
) -> Complex:
    """Return e to the power z, rounded once.

    Each part has prec significant digits or scale places. The context, by
    default the current one, supplies what is not given and takes the flags.
    prec, scale and rounding each take one value, or a pair for the two parts.
    """
def exp2(
    z: _Any, *, prec: _Each[SupportsIndex] = None, scale: _Each[SupportsIndex] = None,
    rounding: _Each[str] = None, context: Context | None = None
) -> Complex:
    """Return 2 to the power z, rounded once.

    Each part has prec significant digits or scale places. The context, by
    default the current one, supplies what is not given and takes the flags.
    prec, scale and rounding each take one value, or a pair for the two parts.
    """
def exp10(
    z: _Any, *, prec: _Each[SupportsIndex] = None, scale: _Each[SupportsIndex] = None,
    rounding: _Each[str] = None, context: Context | None = None
) -> Complex:
    """Return 10 to the power z, rounded once.

    Each part has prec significant digits or scale places. The context, by
    default the current one, supplies what is not given and takes the flags.
    prec, scale and rounding each take one value, or a pair for the two parts.
    """
def ln(
    z: _Any, *, prec: _Each[SupportsIndex] = None, scale: _Each[SupportsIndex] = None,
    rounding: _Each[str] = None, context: Context | None = None
) -> Complex:
    """Return the principal natural logarithm of z, rounded once.

    Each part has prec significant digits or scale places. The context, by
    default the current one, supplies what is not given and takes the flags.
    prec, scale and rounding each take one value, or a pair for the two parts.
    """
def log2(
    z: _Any, *, prec: _Each[SupportsIndex] = None, scale: _Each[SupportsIndex] = None,
    rounding: _Each[str] = None, context: Context | None = None
) -> Complex:
    """Return ln z / ln 2, rounded once.

    Each part has prec significant digits or scale places. The context, by
    default the current one, supplies what is not given and takes the flags.
    prec, scale and rounding each take one value, or a pair for the two parts.
    """
def log10(
    z: _Any, *, prec: _Each[SupportsIndex] = None, scale: _Each[SupportsIndex] = None,
    rounding: _Each[str] = None, context: Context | None = None
) -> Complex:
    """Return ln z / ln 10, rounded once.

    Each part has prec significant digits or scale places. The context, by
    default the current one, supplies what is not given and takes the flags.
    prec, scale and rounding each take one value, or a pair for the two parts.
    """
def log(
    z: _Any, base: _Any | None = None, *, prec: _Each[SupportsIndex] = None,
    scale: _Each[SupportsIndex] = None, rounding: _Each[str] = None,
    context: Context | None = None
) -> Complex:
    """Return ln z / ln base, or ln z with no base, rounded once.

    Each part has prec significant digits or scale places. The context, by
    default the current one, supplies what is not given and takes the flags.
    prec, scale and rounding each take one value, or a pair for the two parts.
    """
def sin(
    z: _Any, *, prec: _Each[SupportsIndex] = None, scale: _Each[SupportsIndex] = None,
    rounding: _Each[str] = None, context: Context | None = None
) -> Complex:
    """Return the sine of z, rounded once.

    Each part has prec significant digits or scale places. The context, by
    default the current one, supplies what is not given and takes the flags.
    prec, scale and rounding each take one value, or a pair for the two parts.
    """
def cos(
    z: _Any, *, prec: _Each[SupportsIndex] = None, scale: _Each[SupportsIndex] = None,
    rounding: _Each[str] = None, context: Context | None = None
) -> Complex:
    """Return the cosine of z, rounded once.

    Each part has prec significant digits or scale places. The context, by
    default the current one, supplies what is not given and takes the flags.
    prec, scale and rounding each take one value, or a pair for the two parts.
    """
def tan(
    z: _Any, *, prec: _Each[SupportsIndex] = None, scale: _Each[SupportsIndex] = None,
    rounding: _Each[str] = None, context: Context | None = None
) -> Complex:
    """Return the tangent of z, rounded once.

    Each part has prec significant digits or scale places. The context, by
    default the current one, supplies what is not given and takes the flags.
    prec, scale and rounding each take one value, or a pair for the two parts.
    """
def asin(
    z: _Any, *, prec: _Each[SupportsIndex] = None, scale: _Each[SupportsIndex] = None,
    rounding: _Each[str] = None, context: Context | None = None
) -> Complex:
    """Return the inverse sine of z, rounded once.

    Each part has prec significant digits or scale places. The context, by
    default the current one, supplies what is not given and takes the flags.
    prec, scale and rounding each take one value, or a pair for the two parts.
    """
def acos(
    z: _Any, *, prec: _Each[SupportsIndex] = None, scale: _Each[SupportsIndex] = None,
    rounding: _Each[str] = None, context: Context | None = None
) -> Complex:
    """Return the inverse cosine of z, rounded once.

    Each part has prec significant digits or scale places. The context, by
    default the current one, supplies what is not given and takes the flags.
    prec, scale and rounding each take one value, or a pair for the two parts.
    """
def atan(
    z: _Any, *, prec: _Each[SupportsIndex] = None, scale: _Each[SupportsIndex] = None,
    rounding: _Each[str] = None, context: Context | None = None
) -> Complex:
    """Return the inverse tangent of z, rounded once.

    Each part has prec significant digits or scale places. The context, by
    default the current one, supplies what is not given and takes the flags.
    prec, scale and rounding each take one value, or a pair for the two parts.
    """
def sinh(
    z: _Any, *, prec: _Each[SupportsIndex] = None, scale: _Each[SupportsIndex] = None,
    rounding: _Each[str] = None, context: Context | None = None
) -> Complex:
    """Return the hyperbolic sine of z, rounded once.

    Each part has prec significant digits or scale places. The context, by
    default the current one, supplies what is not given and takes the flags.
    prec, scale and rounding each take one value, or a pair for the two parts.
    """
def cosh(
    z: _Any, *, prec: _Each[SupportsIndex] = None, scale: _Each[SupportsIndex] = None,
    rounding: _Each[str] = None, context: Context | None = None
) -> Complex:
    """Return the hyperbolic cosine of z, rounded once.

    Each part has prec significant digits or scale places. The context, by
    default the current one, supplies what is not given and takes the flags.
    prec, scale and rounding each take one value, or a pair for the two parts.
    """
def tanh(
    z: _Any, *, prec: _Each[SupportsIndex] = None, scale: _Each[SupportsIndex] = None,
    rounding: _Each[str] = None, context: Context | None = None
) -> Complex:
    """Return the hyperbolic tangent of z, rounded once.

    Each part has prec significant digits or scale places. The context, by
    default the current one, supplies what is not given and takes the flags.
    prec, scale and rounding each take one value, or a pair for the two parts.
    """
def asinh(
    z: _Any, *, prec: _Each[SupportsIndex] = None, scale: _Each[SupportsIndex] = None,
    rounding: _Each[str] = None, context: Context | None = None
) -> Complex:
    """Return the inverse hyperbolic sine of z, rounded once.

    Each part has prec significant digits or scale places. The context, by
    default the current one, supplies what is not given and takes the flags.
    prec, scale and rounding each take one value, or a pair for the two parts.
    """
def acosh(
    z: _Any, *, prec: _Each[SupportsIndex] = None, scale: _Each[SupportsIndex] = None,
    rounding: _Each[str] = None, context: Context | None = None
) -> Complex:
    """Return the inverse hyperbolic cosine of z, rounded once.

    Each part has prec significant digits or scale places. The context, by
    default the current one, supplies what is not given and takes the flags.
    prec, scale and rounding each take one value, or a pair for the two parts.
    """
def atanh(
    z: _Any, *, prec: _Each[SupportsIndex] = None, scale: _Each[SupportsIndex] = None,
    rounding: _Each[str] = None, context: Context | None = None
) -> Complex:
    """Return the inverse hyperbolic tangent of z, rounded once.

    Each part has prec significant digits or scale places. The context, by
    default the current one, supplies what is not given and takes the flags.
    prec, scale and rounding each take one value, or a pair for the two parts.
    """
def agm(
    z: _Any, w: _Any, *, prec: _Each[SupportsIndex] = None, scale: _Each[SupportsIndex] = None,
    rounding: _Each[str] = None, context: Context | None = None
) -> Complex:
    """Return the arithmetic-geometric mean of z and w, rounded once.

    Each part has prec significant digits or scale places. The context, by
    default the current one, supplies what is not given and takes the flags.
    prec, scale and rounding each take one value, or a pair for the two parts.
    """
def proj(
    z: _Any, *, prec: _Each[SupportsIndex] = None, scale: _Each[SupportsIndex] = None,
    rounding: _Each[str] = None, context: Context | None = None
) -> Complex:
    """Return z, or the one infinity of the Riemann sphere, rounded once.

    Each part has prec significant digits or scale places. The context, by
    default the current one, supplies what is not given and takes the flags.
    prec, scale and rounding each take one value, or a pair for the two parts.
    """
def rect(
    r: _Real, phi: _Real, *, prec: _Each[SupportsIndex] = None,
    scale: _Each[SupportsIndex] = None, rounding: _Each[str] = None,
    context: Context | None = None
) -> Complex:
    """Return the number of modulus r and angle phi, rounded once.

    Each part has prec significant digits or scale places. The context, by
    default the current one, supplies what is not given and takes the flags.
    prec, scale and rounding each take one value, or a pair for the two parts.
    """
def root_of_unity(
    n: SupportsIndex, k: SupportsIndex, *, prec: _Each[SupportsIndex] = None,
    scale: _Each[SupportsIndex] = None, rounding: _Each[str] = None,
    context: Context | None = None
) -> Complex:
    """Return e to the power 2 pi i k / n, rounded once.

    Each part has prec significant digits or scale places. The context, by
    default the current one, supplies what is not given and takes the flags.
    prec, scale and rounding each take one value, or a pair for the two parts.
    """
def abs(
    z: _Any, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the modulus of z, rounded once.

    Each part has prec significant digits or scale places. The context, by
    default the current one, supplies what is not given and takes the flags.
    """
def norm(
    z: _Any, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the square of the modulus of z, rounded once.

    Each part has prec significant digits or scale places. The context, by
    default the current one, supplies what is not given and takes the flags.
    """
def phase(
    z: _Any, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the angle of z, from -pi to pi, rounded once.

    Each part has prec significant digits or scale places. The context, by
    default the current one, supplies what is not given and takes the flags.
    """
def polar(
    z: _Any, *, prec: _Each[SupportsIndex] = None, scale: _Each[SupportsIndex] = None,
    rounding: _Each[str] = None, context: Context | None = None
) -> tuple[Decimal, Decimal]:
    """Return the modulus and the angle of z, rounded once.

    Each part has prec significant digits or scale places. The context, by
    default the current one, supplies what is not given and takes the flags.
    prec, scale and rounding each take one value, or a pair for the two parts.
    """
@overload
def evaluate(
    name: Literal["abs", "norm", "phase", "polar"], /, *operands: Any, **options: Any
) -> Any:
    """Call the function of that name, and return its value with the ternary values.

    Each is -1, 0 or 1 as a part is below, equal to or above the exact one. They
    are a pair, unless the value is one Decimal.
    """
@overload
def evaluate(name: str, /, *operands: Any, **options: Any) -> _Evaluation: ...

__all__ = [  # noqa: RUF022
    "Complex",
    "add",
    "sub",
    "mul",
    "div",
    "fma",
    "sum",
    "dot",
    "sqrt",
    "pow",
    "exp",
    "exp2",
    "exp10",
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
    "sinh",
    "cosh",
    "tanh",
    "asinh",
    "acosh",
    "atanh",
    "agm",
    "proj",
    "rect",
    "root_of_unity",
    "abs",
    "norm",
    "phase",
    "polar",
    "evaluate",
]
