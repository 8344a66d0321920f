# Written by scripts/gen_stubs.py.
# fmt: off
# mypy reads `Self` as `Fixed` when it compares overloads, though not when it resolves a call.
# It also allows for a subclass of `Fixed` that is an integer too.
# mypy: disable-error-code="overload-cannot-match,overload-overlap"

from collections.abc import Callable, Sequence
from decimal import Context, Decimal, DecimalTuple
from fractions import Fraction
from numbers import Rational
from typing import (
    Any,
    ClassVar,
    Generic,
    NamedTuple,
    Protocol,
    Self,
    SupportsIndex,
    TypeAlias,
    TypeVar,
    final,
    overload,
    type_check_only,
)

from typing_extensions import disjoint_base

from decimal_strict._formulas.definition import Definition
from decimal_strict._rounding import RoundingMode as RoundingMode

_Number: TypeAlias = Decimal | Fraction | SupportsIndex
_Operand: TypeAlias = _Number | str
_Interval: TypeAlias = tuple[int, float, int]
_Lane: TypeAlias = tuple[float, float, float, float]
_Long: TypeAlias = tuple[int, int]
_Operands: TypeAlias = Sequence[Fixed | _Operand]
_Rounding: TypeAlias = tuple[object, ...]
_Ordered: TypeAlias = Fixed | Decimal | float | Rational
_Fixed = TypeVar("_Fixed", bound=Fixed)
_Plain_co = TypeVar("_Plain_co", bound=Fixed, covariant=True)
_Value = TypeVar("_Value")

@type_check_only
class _OfWidth(Protocol[_Plain_co]):
    # A value of that plain class or of a subclass of it.
    @property
    def _plain(self) -> _Plain_co: ...

@type_check_only
class _Exactly(Protocol[_Fixed]):
    # Unlike a bare type variable, it is never widened to a union of classes.
    def _same(self, other: _Fixed, /) -> _Fixed: ...

__version__: str
FLOAT_ADVICE: str
TEXT_ADVICE: str
FORMULA_LIMITS: tuple[int, int, int]

def function_table() -> list[tuple[str, str, list[str], str, str]]: ...
def function_notes() -> list[tuple[str, str, str, str]]: ...
def complex_function_table() -> list[tuple[str, list[str], str, str, str]]: ...
def complex_members() -> dict[str, Any]: ...
def exact_terms(function: str, operand: object) -> list[str]: ...
def call_traced(tracer: object, function: Callable[[], _Value]) -> _Value: ...
def own_method(cls: type[Fixed], method: object) -> object: ...
def recycle_instances(cls: type[Fixed]) -> None: ...
def current_tracer() -> Any: ...
def make_formula(
    name: str,
    parameters: Sequence[tuple[str, object]],
    positional: tuple[int, int],
    steps: tuple[object, ...],
    max_digits: int,
    attributes: dict[str, object],
) -> Formula: ...
def aggregate(
    name: str, data: Sequence[object], parameter: object, threads: int | None, rounding: _Rounding
) -> Any: ...
def aggregate_groups(
    request: object, data: Sequence[InputColumn], lengths: InputColumn, parameter: object
) -> ResultColumn: ...
def run_to_column(request: object, data: InputColumn) -> ResultColumn: ...
def run_in_groups(request: object, data: InputColumn, lengths: InputColumn) -> ResultLists: ...
def run_to_list(request: object, data: object) -> list[Any]: ...
def present_value(
    name: str, rate: object, days: Sequence[int] | None, amounts: object, rounding: _Rounding
) -> Any: ...
def rate_of_flows(
    name: str, days: Sequence[int] | None, amounts: object, guess: object, rounding: _Rounding
) -> Any: ...
def rate_of_annuity(
    operands: Sequence[object], is_due: bool, guess: object, rounding: _Rounding
) -> Any: ...
def allocate(amount: object, weights: object, scale: object) -> list[Any]: ...
def probe_step(name: str, operands: Sequence[_Interval], stage: str, bits: int) -> _Interval: ...
def probe_lane_step(name: str, operands: Sequence[_Lane], doubles: int) -> _Lane: ...
def probe_formula_stage(formula: Formula, operands: _Operands, scale: int) -> str: ...
def probe_adx() -> bool: ...
def probe_direct_decimals() -> bool: ...
def probe_kernel(name: str, operands: Sequence[_Interval], stage: str, bits: int) -> _Interval: ...
def probe_function(name: str, operands: _Operands, stage: str, bits: int) -> _Interval: ...
def probe_attempt(
    name: str, operands: _Operands, scale: int, rounding: str, stage: str, bits: int
) -> int | None: ...
def probe_stage(
    name: str, operands: _Operands, scale: int = 0, *, prec: int | None = None
) -> str: ...
def probe_cpu(level: str | None = None) -> str: ...
def probe_lane_kernel(name: str, operands: Sequence[_Lane], doubles: int) -> _Lane: ...
def probe_lane_function(
    name: str, operands: Sequence[tuple[_Long, int]], doubles: int
) -> _Lane: ...
def probe_lane_rounding(x: _Lane, scale: int, rounding: str, doubles: int) -> _Long | None: ...

@final
class InputColumn:
    @staticmethod
    def of_arrow(function: str, column: object, to_convert: bool = False) -> InputColumn: ...
    @staticmethod
    def of_integers(array: object, scale: int, validity: bytes | None) -> InputColumn: ...
    @property
    def decimal_bytes(self) -> int: ...
    @property
    def scale(self) -> int | None: ...
    def __len__(self) -> int: ...

@final
class ResultLists:
    def __arrow_c_array__(self, requested_schema: object = None) -> tuple[object, object]: ...

@final
class ResultColumn:
    def __len__(self) -> int: ...
    def __arrow_c_schema__(self) -> object: ...
    def __arrow_c_array__(self, requested_schema: object = None) -> tuple[object, object]: ...
    def __arrow_c_stream__(self, requested_schema: object = None) -> object: ...
    def __arrow_array__(self, type: object = None) -> Any: ...
    def _raw_interface(self) -> dict[str, object]: ...
    def _validity(self) -> bytes | None: ...
    def _row_counts(self) -> tuple[int, int, int, int]: ...

def convert_column(request: object, source: object) -> ResultColumn: ...
def map_to_column(request: object, operands: Sequence[object]) -> ResultColumn: ...
def map_to_list(request: object, operands: Sequence[object]) -> list[Any]: ...

@disjoint_base
class Fixed:
    """The base class of the fixed-point classes D9 to D1232.

    A value is raw / 10**scale, and is immutable. Every function gives its true
    value rounded once. The result has the widest class and the largest scale
    among the fixed-point operands, unless scale= says otherwise.

    A subclass may declare its one scale, its default mode and an unsigned range:
    class Wad(D76, scale=18, rounding=RoundingMode.TRUNC, signed=False). Results
    of its values are then of that class. Otherwise the default mode is half to
    even.
    """

    _fixed_declaration: ClassVar[tuple[int, RoundingMode, bool] | None]
    def __new__(
        cls, value: Fixed | _Operand, scale: SupportsIndex | None = None, *,
        rounding: str | None = None
    ) -> Self: ...
    def __init_subclass__(
        cls, *, scale: SupportsIndex | None = None, rounding: str | None = None,
        signed: bool | None = None
    ) -> None: ...
    @classmethod
    def __get_pydantic_core_schema__(cls, source: object, handler: object, /) -> Any: ...
    @property
    def __pydantic_serializer__(self) -> Any: ...
    @property
    @type_check_only
    def _plain(self) -> Fixed: ...
    @type_check_only
    def _same(self, other: Self, /) -> Self: ...
    @property
    def real(self) -> Self:
        """This value."""
    @property
    def imag(self) -> Self:
        """Zero, at the same scale."""
    @overload
    def clamp(self, low: Self | _Operand, high: Self | _Operand) -> Self:
        """Return this value, or the nearer bound if it is outside them. Nothing is rounded."""
    @overload
    def clamp(self, low: Fixed | _Operand, high: Fixed | _Operand) -> Fixed: ...
    @property
    def raw(self) -> int:
        """The value times 10**scale."""
    @property
    def scale(self) -> int:
        """The number of places after the point."""
    @classmethod
    def from_raw(cls, raw: SupportsIndex, scale: SupportsIndex | None = None) -> Self:
        """Return raw / 10**scale."""
    @classmethod
    def from_float(
        cls, x: float, scale: SupportsIndex | None = None, *, rounding: str | None = None
    ) -> Self:
        """Return the exact binary value of a float, rounded once to the scale."""
    @classmethod
    def min_value(cls, scale: SupportsIndex | None = None) -> Self:
        """Return the least value of this class at the scale."""
    @classmethod
    def max_value(cls, scale: SupportsIndex | None = None) -> Self:
        """Return the largest value of this class at the scale."""
    @overload
    def add(
        self, y: Self | _Operand, rounding: str | None = None, *, scale: None = None
    ) -> Self:
        """Return x + y, rounded once.

        x is this value.
        """
    @overload
    def add(
        self: _OfWidth[_Fixed], y: _OfWidth[_Fixed] | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def add(
        self, y: Fixed | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> Fixed: ...
    @overload
    def sub(
        self, y: Self | _Operand, rounding: str | None = None, *, scale: None = None
    ) -> Self:
        """Return x - y, rounded once.

        x is this value.
        """
    @overload
    def sub(
        self: _OfWidth[_Fixed], y: _OfWidth[_Fixed] | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def sub(
        self, y: Fixed | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> Fixed: ...
    @overload
    def mul(
        self, y: Self | _Operand, rounding: str | None = None, *, scale: None = None
    ) -> Self:
        """Return x * y, rounded once.

        x is this value.
        """
    @overload
    def mul(
        self: _OfWidth[_Fixed], y: _OfWidth[_Fixed] | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def mul(
        self, y: Fixed | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> Fixed: ...
    @overload
    def div(
        self, y: Self | _Operand, rounding: str | None = None, *, scale: None = None
    ) -> Self:
        """Return x / y, rounded once.

        x is this value. The domain is y != 0.
        """
    @overload
    def div(
        self: _OfWidth[_Fixed], y: _OfWidth[_Fixed] | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def div(
        self, y: Fixed | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> Fixed: ...
    @overload
    def fma(
        self, y: Self | _Operand, z: Self | _Operand, rounding: str | None = None, *,
        scale: None = None
    ) -> Self:
        """Return x * y + z, rounded once.

        x is this value.
        """
    @overload
    def fma(
        self: _OfWidth[_Fixed], y: _OfWidth[_Fixed] | _Operand, z: _OfWidth[_Fixed] | _Operand,
        rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def fma(
        self, y: Fixed | _Operand, z: Fixed | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> Fixed: ...
    @overload
    def muldiv(
        self, y: Self | _Operand, z: Self | _Operand, rounding: str | None = None, *,
        scale: None = None
    ) -> Self:
        """Return x * y / z, rounded once.

        x is this value. The domain is z != 0.
        """
    @overload
    def muldiv(
        self: _OfWidth[_Fixed], y: _OfWidth[_Fixed] | _Operand, z: _OfWidth[_Fixed] | _Operand,
        rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def muldiv(
        self, y: Fixed | _Operand, z: Fixed | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> Fixed: ...
    @overload
    def fmod(
        self, y: Self | _Operand, rounding: str | None = None, *, scale: None = None
    ) -> Self:
        """Return x - n * y, where n is x / y rounded toward zero, rounded once.

        x is this value. The domain is y != 0.
        """
    @overload
    def fmod(
        self: _OfWidth[_Fixed], y: _OfWidth[_Fixed] | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def fmod(
        self, y: Fixed | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> Fixed: ...
    @overload
    def remainder(
        self, y: Self | _Operand, rounding: str | None = None, *, scale: None = None
    ) -> Self:
        """Return x - n * y, where n is x / y rounded half to even, rounded once.

        x is this value. The domain is y != 0.
        """
    @overload
    def remainder(
        self: _OfWidth[_Fixed], y: _OfWidth[_Fixed] | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def remainder(
        self, y: Fixed | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> Fixed: ...
    @overload
    def sqrt(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the square root of x, rounded once.

        x is this value. The domain is x >= 0.
        """
    @overload
    def sqrt(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def cbrt(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the cube root of x, rounded once.

        x is this value.
        """
    @overload
    def cbrt(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def hypot(
        self, y: Self | _Operand, rounding: str | None = None, *, scale: None = None
    ) -> Self:
        """Return the square root of x**2 + y**2, rounded once.

        x is this value.
        """
    @overload
    def hypot(
        self: _OfWidth[_Fixed], y: _OfWidth[_Fixed] | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def hypot(
        self, y: Fixed | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> Fixed: ...
    @overload
    def pow(
        self, y: Self | _Operand, rounding: str | None = None, *, scale: None = None
    ) -> Self:
        """Return x raised to the power y, rounded once.

        x is this value. The domain is x >= 0 or y an integer.
        """
    @overload
    def pow(
        self: _OfWidth[_Fixed], y: _OfWidth[_Fixed] | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def pow(
        self, y: Fixed | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> Fixed: ...
    @overload
    def exp(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return e raised to the power x, rounded once.

        x is this value.
        """
    @overload
    def exp(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def exp2(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return 2 raised to the power x, rounded once.

        x is this value.
        """
    @overload
    def exp2(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def ln(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the natural logarithm of x, rounded once.

        x is this value. The domain is x > 0.
        """
    @overload
    def ln(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def log2(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the logarithm of x to base 2, rounded once.

        x is this value. The domain is x > 0.
        """
    @overload
    def log2(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def log10(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the logarithm of x to base 10, rounded once.

        x is this value. The domain is x > 0.
        """
    @overload
    def log10(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def log(
        self, base: Self | _Operand | None = None, rounding: str | None = None, *,
        scale: None = None
    ) -> Self:
        """Return the logarithm of x to the given base, rounded once.

        x is this value. The domain is x > 0, base > 0 and base != 1. With no base, this is ln.
        """
    @overload
    def log(
        self: _OfWidth[_Fixed], base: _OfWidth[_Fixed] | _Operand | None = None,
        rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def log(
        self, base: Fixed | _Operand | None = None, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> Fixed: ...
    @overload
    def sin(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the sine of x radians, rounded once.

        x is this value.
        """
    @overload
    def sin(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def cos(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the cosine of x radians, rounded once.

        x is this value.
        """
    @overload
    def cos(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def tan(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the tangent of x radians, rounded once.

        x is this value.
        """
    @overload
    def tan(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def asin(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the arcsine of x, in radians, rounded once.

        x is this value. The domain is -1 <= x <= 1.
        """
    @overload
    def asin(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def acos(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the arccosine of x, in radians, rounded once.

        x is this value. The domain is -1 <= x <= 1.
        """
    @overload
    def acos(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def atan(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the arctangent of x, in radians, rounded once.

        x is this value.
        """
    @overload
    def atan(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def atan2(
        self, x: Self | _Operand, rounding: str | None = None, *, scale: None = None
    ) -> Self:
        """Return the angle of the point (x, y), in radians from -pi to pi, rounded once.

        y is this value.
        """
    @overload
    def atan2(
        self: _OfWidth[_Fixed], x: _OfWidth[_Fixed] | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def atan2(
        self, x: Fixed | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> Fixed: ...
    @overload
    def sinh(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the hyperbolic sine of x, rounded once.

        x is this value.
        """
    @overload
    def sinh(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def cosh(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the hyperbolic cosine of x, rounded once.

        x is this value.
        """
    @overload
    def cosh(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def tanh(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the hyperbolic tangent of x, rounded once.

        x is this value.
        """
    @overload
    def tanh(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def asinh(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the inverse hyperbolic sine of x, rounded once.

        x is this value.
        """
    @overload
    def asinh(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def acosh(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the inverse hyperbolic cosine of x, rounded once.

        x is this value. The domain is x >= 1.
        """
    @overload
    def acosh(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def atanh(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the inverse hyperbolic tangent of x, rounded once.

        x is this value. The domain is -1 < x < 1.
        """
    @overload
    def atanh(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def degrees(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return x radians in degrees, rounded once.

        x is this value.
        """
    @overload
    def degrees(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def radians(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return x degrees in radians, rounded once.

        x is this value.
        """
    @overload
    def radians(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def expm1(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return exp(x) - 1, rounded once.

        x is this value.
        """
    @overload
    def expm1(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def exp10(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return 10 raised to the power x, rounded once.

        x is this value.
        """
    @overload
    def exp10(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def exp2m1(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return 2**x - 1, rounded once.

        x is this value.
        """
    @overload
    def exp2m1(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def exp10m1(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return 10**x - 1, rounded once.

        x is this value.
        """
    @overload
    def exp10m1(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def log1p(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the natural logarithm of 1 + x, rounded once.

        x is this value. The domain is x > -1.
        """
    @overload
    def log1p(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def log2p1(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the logarithm of 1 + x to base 2, rounded once.

        x is this value. The domain is x > -1.
        """
    @overload
    def log2p1(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def log10p1(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the logarithm of 1 + x to base 10, rounded once.

        x is this value. The domain is x > -1.
        """
    @overload
    def log10p1(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def rsqrt(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the reciprocal of the square root of x, rounded once.

        x is this value. The domain is x > 0.
        """
    @overload
    def rsqrt(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def rootn(
        self, n: Self | _Operand, rounding: str | None = None, *, scale: None = None
    ) -> Self:
        """Return the nth root of x, rounded once.

        x is this value. The domain is n an integer other than 0, and x >= 0 or n odd.
        """
    @overload
    def rootn(
        self: _OfWidth[_Fixed], n: _OfWidth[_Fixed] | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def rootn(
        self, n: Fixed | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> Fixed: ...
    @overload
    def compound(
        self, n: Self | _Operand, rounding: str | None = None, *, scale: None = None
    ) -> Self:
        """Return (1 + x)**n, rounded once.

        x is this value. The domain is x >= -1 and n an integer.
        """
    @overload
    def compound(
        self: _OfWidth[_Fixed], n: _OfWidth[_Fixed] | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def compound(
        self, n: Fixed | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> Fixed: ...
    @overload
    def sinpi(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the sine of pi * x radians, rounded once.

        x is this value.
        """
    @overload
    def sinpi(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def cospi(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the cosine of pi * x radians, rounded once.

        x is this value.
        """
    @overload
    def cospi(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def tanpi(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the tangent of pi * x radians, rounded once.

        x is this value. The domain is x not an odd multiple of 0.5.
        """
    @overload
    def tanpi(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def asinpi(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the arcsine of x, in half turns, rounded once.

        x is this value. The domain is -1 <= x <= 1.
        """
    @overload
    def asinpi(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def acospi(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the arccosine of x, in half turns, rounded once.

        x is this value. The domain is -1 <= x <= 1.
        """
    @overload
    def acospi(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def atanpi(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the arctangent of x, in half turns, rounded once.

        x is this value.
        """
    @overload
    def atanpi(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def atan2pi(
        self, x: Self | _Operand, rounding: str | None = None, *, scale: None = None
    ) -> Self:
        """Return the angle of the point (x, y), in half turns from -1 to 1, rounded once.

        y is this value.
        """
    @overload
    def atan2pi(
        self: _OfWidth[_Fixed], x: _OfWidth[_Fixed] | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def atan2pi(
        self, x: Fixed | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> Fixed: ...
    @overload
    def sind(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the sine of x degrees, rounded once.

        x is this value.
        """
    @overload
    def sind(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def cosd(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the cosine of x degrees, rounded once.

        x is this value.
        """
    @overload
    def cosd(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def tand(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the tangent of x degrees, rounded once.

        x is this value. The domain is x not an odd multiple of 90.
        """
    @overload
    def tand(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def sec(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the secant of x radians, rounded once.

        x is this value.
        """
    @overload
    def sec(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def csc(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the cosecant of x radians, rounded once.

        x is this value. The domain is x != 0.
        """
    @overload
    def csc(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def cot(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the cotangent of x radians, rounded once.

        x is this value. The domain is x != 0.
        """
    @overload
    def cot(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def sech(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the hyperbolic secant of x, rounded once.

        x is this value.
        """
    @overload
    def sech(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def csch(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the hyperbolic cosecant of x, rounded once.

        x is this value. The domain is x != 0.
        """
    @overload
    def csch(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def coth(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the hyperbolic cotangent of x, rounded once.

        x is this value. The domain is x != 0.
        """
    @overload
    def coth(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def erf(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the error function of x, rounded once.

        x is this value.
        """
    @overload
    def erf(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def erfc(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the complementary error function of x, 1 - erf(x), rounded once.

        x is this value.
        """
    @overload
    def erfc(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def gamma(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the gamma function of x, rounded once.

        x is this value. The domain is x not 0 or a negative integer.
        """
    @overload
    def gamma(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def lgamma(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the natural logarithm of abs(gamma(x)), rounded once.

        x is this value. The domain is x not 0 or a negative integer.
        """
    @overload
    def lgamma(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def asind(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the arcsine of x, in degrees, rounded once.

        x is this value. The domain is -1 <= x <= 1.
        """
    @overload
    def asind(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def acosd(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the arccosine of x, in degrees, rounded once.

        x is this value. The domain is -1 <= x <= 1.
        """
    @overload
    def acosd(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def atand(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the arctangent of x, in degrees, rounded once.

        x is this value.
        """
    @overload
    def atand(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def atan2d(
        self, x: Self | _Operand, rounding: str | None = None, *, scale: None = None
    ) -> Self:
        """Return the angle of the point (x, y), in degrees from -180 to 180, rounded once.

        y is this value.
        """
    @overload
    def atan2d(
        self: _OfWidth[_Fixed], x: _OfWidth[_Fixed] | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def atan2d(
        self, x: Fixed | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> Fixed: ...
    @overload
    def normcdf(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the standard normal distribution function of x, rounded once.

        x is this value.
        """
    @overload
    def normcdf(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def normpdf(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the density of the standard normal distribution at x, rounded once.

        x is this value.
        """
    @overload
    def normpdf(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def norminv(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the standard normal quantile of the probability x, rounded once.

        x is this value. The domain is 0 < x < 1.
        """
    @overload
    def norminv(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def erfinv(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the y for which erf(y) is x, rounded once.

        x is this value. The domain is -1 < x < 1.
        """
    @overload
    def erfinv(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def erfcinv(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the y for which erfc(y) is x, rounded once.

        x is this value. The domain is 0 < x < 2.
        """
    @overload
    def erfcinv(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def digamma(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the derivative of lgamma at x, rounded once.

        x is this value. The domain is x not 0 or a negative integer.
        """
    @overload
    def digamma(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def trigamma(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the second derivative of lgamma at x, rounded once.

        x is this value. The domain is x not 0 or a negative integer.
        """
    @overload
    def trigamma(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def beta(
        self, y: Self | _Operand, rounding: str | None = None, *, scale: None = None
    ) -> Self:
        """Return gamma(x) * gamma(y) / gamma(x + y), rounded once.

        x is this value. The domain is x, y not 0 or a negative integer, or whole with x*y < 0, x+y
        <= 0.
        """
    @overload
    def beta(
        self: _OfWidth[_Fixed], y: _OfWidth[_Fixed] | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def beta(
        self, y: Fixed | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> Fixed: ...
    @overload
    def gamma_inc(
        self, x: Self | _Operand, rounding: str | None = None, *, scale: None = None
    ) -> Self:
        """Return the upper incomplete gamma function, not regularised, rounded once.

        a is this value. The domain is x > 0, or x = 0 and a in the domain of gamma.
        """
    @overload
    def gamma_inc(
        self: _OfWidth[_Fixed], x: _OfWidth[_Fixed] | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def gamma_inc(
        self, x: Fixed | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> Fixed: ...
    @overload
    def zeta(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the Riemann zeta function of x, rounded once.

        x is this value. The domain is x != 1.
        """
    @overload
    def zeta(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def ei(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the exponential integral of x, rounded once.

        x is this value. The domain is x != 0.
        """
    @overload
    def ei(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def li2(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the dilogarithm of x, or its real part above 1, rounded once.

        x is this value.
        """
    @overload
    def li2(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def agm(
        self, y: Self | _Operand, rounding: str | None = None, *, scale: None = None
    ) -> Self:
        """Return the arithmetic-geometric mean of x and y, rounded once.

        x is this value. The domain is x > 0 and y > 0, or either is 0.
        """
    @overload
    def agm(
        self: _OfWidth[_Fixed], y: _OfWidth[_Fixed] | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def agm(
        self, y: Fixed | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> Fixed: ...
    @overload
    def lambertw(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return Lambert's W, the w >= -1 with w * exp(w) = x, rounded once.

        x is this value. The domain is x >= -1/e.
        """
    @overload
    def lambertw(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def j0(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the Bessel function of the first kind and order 0, rounded once.

        x is this value.
        """
    @overload
    def j0(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def j1(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the Bessel function of the first kind and order 1, rounded once.

        x is this value.
        """
    @overload
    def j1(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def jn(
        self, n: Self | _Operand, rounding: str | None = None, *, scale: None = None
    ) -> Self:
        """Return the Bessel function of the first kind and order n, rounded once.

        x is this value. The domain is n an integer.
        """
    @overload
    def jn(
        self: _OfWidth[_Fixed], n: _OfWidth[_Fixed] | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def jn(
        self, n: Fixed | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> Fixed: ...
    @overload
    def y0(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the Bessel function of the second kind and order 0, rounded once.

        x is this value. The domain is x > 0.
        """
    @overload
    def y0(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def y1(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the Bessel function of the second kind and order 1, rounded once.

        x is this value. The domain is x > 0.
        """
    @overload
    def y1(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def yn(
        self, n: Self | _Operand, rounding: str | None = None, *, scale: None = None
    ) -> Self:
        """Return the Bessel function of the second kind and order n, rounded once.

        x is this value. The domain is x > 0 and n an integer.
        """
    @overload
    def yn(
        self: _OfWidth[_Fixed], n: _OfWidth[_Fixed] | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def yn(
        self, n: Fixed | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> Fixed: ...
    @overload
    def airy_ai(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """Return the Airy function Ai of x, rounded once.

        x is this value.
        """
    @overload
    def airy_ai(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @classmethod
    def pi(cls, scale: SupportsIndex | None = None, *, rounding: str | None = None) -> Self:
        """Return pi, half a turn in radians, rounded once."""
    @classmethod
    def tau(cls, scale: SupportsIndex | None = None, *, rounding: str | None = None) -> Self:
        """Return 2 * pi, a whole turn in radians, rounded once."""
    @classmethod
    def e(cls, scale: SupportsIndex | None = None, *, rounding: str | None = None) -> Self:
        """Return e, the base of the natural logarithm, rounded once."""
    @classmethod
    def ln2(cls, scale: SupportsIndex | None = None, *, rounding: str | None = None) -> Self:
        """Return the natural logarithm of 2, rounded once."""
    @classmethod
    def ln10(cls, scale: SupportsIndex | None = None, *, rounding: str | None = None) -> Self:
        """Return the natural logarithm of 10, rounded once."""
    @classmethod
    def euler(cls, scale: SupportsIndex | None = None, *, rounding: str | None = None) -> Self:
        """Return the Euler-Mascheroni constant, 0.577..., rounded once."""
    @classmethod
    def catalan(
        cls, scale: SupportsIndex | None = None, *, rounding: str | None = None
    ) -> Self:
        """Return Catalan's constant, 0.915..., rounded once."""
    @overload
    def sqrt_strict(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """sqrt, for code ported from the Rust crate decimal-scaled."""
    @overload
    def sqrt_strict(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def sqrt_strict_with(self, mode: str, *, scale: None = None) -> Self:
        """sqrt, for code ported from the Rust crate decimal-scaled."""
    @overload
    def sqrt_strict_with(
        self: _OfWidth[_Fixed], mode: str, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def cbrt_strict(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """cbrt, for code ported from the Rust crate decimal-scaled."""
    @overload
    def cbrt_strict(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def cbrt_strict_with(self, mode: str, *, scale: None = None) -> Self:
        """cbrt, for code ported from the Rust crate decimal-scaled."""
    @overload
    def cbrt_strict_with(
        self: _OfWidth[_Fixed], mode: str, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def hypot_strict(
        self, y: Self | _Operand, rounding: str | None = None, *, scale: None = None
    ) -> Self:
        """hypot, for code ported from the Rust crate decimal-scaled."""
    @overload
    def hypot_strict(
        self: _OfWidth[_Fixed], y: _OfWidth[_Fixed] | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def hypot_strict(
        self, y: Fixed | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> Fixed: ...
    @overload
    def hypot_strict_with(self, y: Self | _Operand, mode: str, *, scale: None = None) -> Self:
        """hypot, for code ported from the Rust crate decimal-scaled."""
    @overload
    def hypot_strict_with(
        self: _OfWidth[_Fixed], y: _OfWidth[_Fixed] | _Operand, mode: str, *,
        scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def hypot_strict_with(
        self, y: Fixed | _Operand, mode: str, *, scale: SupportsIndex | None = None
    ) -> Fixed: ...
    @overload
    def powf_strict(
        self, y: Self | _Operand, rounding: str | None = None, *, scale: None = None
    ) -> Self:
        """pow, for code ported from the Rust crate decimal-scaled."""
    @overload
    def powf_strict(
        self: _OfWidth[_Fixed], y: _OfWidth[_Fixed] | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def powf_strict(
        self, y: Fixed | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> Fixed: ...
    @overload
    def powf_strict_with(self, y: Self | _Operand, mode: str, *, scale: None = None) -> Self:
        """pow, for code ported from the Rust crate decimal-scaled."""
    @overload
    def powf_strict_with(
        self: _OfWidth[_Fixed], y: _OfWidth[_Fixed] | _Operand, mode: str, *,
        scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def powf_strict_with(
        self, y: Fixed | _Operand, mode: str, *, scale: SupportsIndex | None = None
    ) -> Fixed: ...
    @overload
    def exp_strict(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """exp, for code ported from the Rust crate decimal-scaled."""
    @overload
    def exp_strict(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def exp_strict_with(self, mode: str, *, scale: None = None) -> Self:
        """exp, for code ported from the Rust crate decimal-scaled."""
    @overload
    def exp_strict_with(
        self: _OfWidth[_Fixed], mode: str, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def exp2_strict(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """exp2, for code ported from the Rust crate decimal-scaled."""
    @overload
    def exp2_strict(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def exp2_strict_with(self, mode: str, *, scale: None = None) -> Self:
        """exp2, for code ported from the Rust crate decimal-scaled."""
    @overload
    def exp2_strict_with(
        self: _OfWidth[_Fixed], mode: str, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def ln_strict(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """ln, for code ported from the Rust crate decimal-scaled."""
    @overload
    def ln_strict(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def ln_strict_with(self, mode: str, *, scale: None = None) -> Self:
        """ln, for code ported from the Rust crate decimal-scaled."""
    @overload
    def ln_strict_with(
        self: _OfWidth[_Fixed], mode: str, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def log2_strict(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """log2, for code ported from the Rust crate decimal-scaled."""
    @overload
    def log2_strict(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def log2_strict_with(self, mode: str, *, scale: None = None) -> Self:
        """log2, for code ported from the Rust crate decimal-scaled."""
    @overload
    def log2_strict_with(
        self: _OfWidth[_Fixed], mode: str, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def log10_strict(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """log10, for code ported from the Rust crate decimal-scaled."""
    @overload
    def log10_strict(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def log10_strict_with(self, mode: str, *, scale: None = None) -> Self:
        """log10, for code ported from the Rust crate decimal-scaled."""
    @overload
    def log10_strict_with(
        self: _OfWidth[_Fixed], mode: str, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def log_strict(
        self, base: Self | _Operand, rounding: str | None = None, *, scale: None = None
    ) -> Self:
        """log, for code ported from the Rust crate decimal-scaled."""
    @overload
    def log_strict(
        self: _OfWidth[_Fixed], base: _OfWidth[_Fixed] | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def log_strict(
        self, base: Fixed | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> Fixed: ...
    @overload
    def log_strict_with(self, base: Self | _Operand, mode: str, *, scale: None = None) -> Self:
        """log, for code ported from the Rust crate decimal-scaled."""
    @overload
    def log_strict_with(
        self: _OfWidth[_Fixed], base: _OfWidth[_Fixed] | _Operand, mode: str, *,
        scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def log_strict_with(
        self, base: Fixed | _Operand, mode: str, *, scale: SupportsIndex | None = None
    ) -> Fixed: ...
    @overload
    def sin_strict(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """sin, for code ported from the Rust crate decimal-scaled."""
    @overload
    def sin_strict(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def sin_strict_with(self, mode: str, *, scale: None = None) -> Self:
        """sin, for code ported from the Rust crate decimal-scaled."""
    @overload
    def sin_strict_with(
        self: _OfWidth[_Fixed], mode: str, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def cos_strict(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """cos, for code ported from the Rust crate decimal-scaled."""
    @overload
    def cos_strict(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def cos_strict_with(self, mode: str, *, scale: None = None) -> Self:
        """cos, for code ported from the Rust crate decimal-scaled."""
    @overload
    def cos_strict_with(
        self: _OfWidth[_Fixed], mode: str, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def tan_strict(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """tan, for code ported from the Rust crate decimal-scaled."""
    @overload
    def tan_strict(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def tan_strict_with(self, mode: str, *, scale: None = None) -> Self:
        """tan, for code ported from the Rust crate decimal-scaled."""
    @overload
    def tan_strict_with(
        self: _OfWidth[_Fixed], mode: str, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def arcsin(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """asin, by the name that NumPy calls."""
    @overload
    def arcsin(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def asin_strict(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """asin, for code ported from the Rust crate decimal-scaled."""
    @overload
    def asin_strict(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def asin_strict_with(self, mode: str, *, scale: None = None) -> Self:
        """asin, for code ported from the Rust crate decimal-scaled."""
    @overload
    def asin_strict_with(
        self: _OfWidth[_Fixed], mode: str, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def arccos(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """acos, by the name that NumPy calls."""
    @overload
    def arccos(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def acos_strict(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """acos, for code ported from the Rust crate decimal-scaled."""
    @overload
    def acos_strict(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def acos_strict_with(self, mode: str, *, scale: None = None) -> Self:
        """acos, for code ported from the Rust crate decimal-scaled."""
    @overload
    def acos_strict_with(
        self: _OfWidth[_Fixed], mode: str, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def arctan(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """atan, by the name that NumPy calls."""
    @overload
    def arctan(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def atan_strict(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """atan, for code ported from the Rust crate decimal-scaled."""
    @overload
    def atan_strict(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def atan_strict_with(self, mode: str, *, scale: None = None) -> Self:
        """atan, for code ported from the Rust crate decimal-scaled."""
    @overload
    def atan_strict_with(
        self: _OfWidth[_Fixed], mode: str, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def arctan2(
        self, x: Self | _Operand, rounding: str | None = None, *, scale: None = None
    ) -> Self:
        """atan2, by the name that NumPy calls."""
    @overload
    def arctan2(
        self: _OfWidth[_Fixed], x: _OfWidth[_Fixed] | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def arctan2(
        self, x: Fixed | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> Fixed: ...
    @overload
    def atan2_strict(
        self, x: Self | _Operand, rounding: str | None = None, *, scale: None = None
    ) -> Self:
        """atan2, for code ported from the Rust crate decimal-scaled."""
    @overload
    def atan2_strict(
        self: _OfWidth[_Fixed], x: _OfWidth[_Fixed] | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def atan2_strict(
        self, x: Fixed | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> Fixed: ...
    @overload
    def atan2_strict_with(self, x: Self | _Operand, mode: str, *, scale: None = None) -> Self:
        """atan2, for code ported from the Rust crate decimal-scaled."""
    @overload
    def atan2_strict_with(
        self: _OfWidth[_Fixed], x: _OfWidth[_Fixed] | _Operand, mode: str, *,
        scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def atan2_strict_with(
        self, x: Fixed | _Operand, mode: str, *, scale: SupportsIndex | None = None
    ) -> Fixed: ...
    @overload
    def sinh_strict(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """sinh, for code ported from the Rust crate decimal-scaled."""
    @overload
    def sinh_strict(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def sinh_strict_with(self, mode: str, *, scale: None = None) -> Self:
        """sinh, for code ported from the Rust crate decimal-scaled."""
    @overload
    def sinh_strict_with(
        self: _OfWidth[_Fixed], mode: str, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def cosh_strict(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """cosh, for code ported from the Rust crate decimal-scaled."""
    @overload
    def cosh_strict(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def cosh_strict_with(self, mode: str, *, scale: None = None) -> Self:
        """cosh, for code ported from the Rust crate decimal-scaled."""
    @overload
    def cosh_strict_with(
        self: _OfWidth[_Fixed], mode: str, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def tanh_strict(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """tanh, for code ported from the Rust crate decimal-scaled."""
    @overload
    def tanh_strict(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def tanh_strict_with(self, mode: str, *, scale: None = None) -> Self:
        """tanh, for code ported from the Rust crate decimal-scaled."""
    @overload
    def tanh_strict_with(
        self: _OfWidth[_Fixed], mode: str, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def arcsinh(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """asinh, by the name that NumPy calls."""
    @overload
    def arcsinh(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def asinh_strict(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """asinh, for code ported from the Rust crate decimal-scaled."""
    @overload
    def asinh_strict(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def asinh_strict_with(self, mode: str, *, scale: None = None) -> Self:
        """asinh, for code ported from the Rust crate decimal-scaled."""
    @overload
    def asinh_strict_with(
        self: _OfWidth[_Fixed], mode: str, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def arccosh(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """acosh, by the name that NumPy calls."""
    @overload
    def arccosh(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def acosh_strict(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """acosh, for code ported from the Rust crate decimal-scaled."""
    @overload
    def acosh_strict(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def acosh_strict_with(self, mode: str, *, scale: None = None) -> Self:
        """acosh, for code ported from the Rust crate decimal-scaled."""
    @overload
    def acosh_strict_with(
        self: _OfWidth[_Fixed], mode: str, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def arctanh(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """atanh, by the name that NumPy calls."""
    @overload
    def arctanh(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def atanh_strict(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """atanh, for code ported from the Rust crate decimal-scaled."""
    @overload
    def atanh_strict(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def atanh_strict_with(self, mode: str, *, scale: None = None) -> Self:
        """atanh, for code ported from the Rust crate decimal-scaled."""
    @overload
    def atanh_strict_with(
        self: _OfWidth[_Fixed], mode: str, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def rad2deg(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """degrees, by the name that NumPy calls."""
    @overload
    def rad2deg(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def to_degrees_strict(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """degrees, for code ported from the Rust crate decimal-scaled."""
    @overload
    def to_degrees_strict(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def to_degrees_strict_with(self, mode: str, *, scale: None = None) -> Self:
        """degrees, for code ported from the Rust crate decimal-scaled."""
    @overload
    def to_degrees_strict_with(
        self: _OfWidth[_Fixed], mode: str, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def deg2rad(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """radians, by the name that NumPy calls."""
    @overload
    def deg2rad(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def to_radians_strict(self, rounding: str | None = None, *, scale: None = None) -> Self:
        """radians, for code ported from the Rust crate decimal-scaled."""
    @overload
    def to_radians_strict(
        self: _OfWidth[_Fixed], rounding: str | None = None, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def to_radians_strict_with(self, mode: str, *, scale: None = None) -> Self:
        """radians, for code ported from the Rust crate decimal-scaled."""
    @overload
    def to_radians_strict_with(
        self: _OfWidth[_Fixed], mode: str, *, scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def checked_add(
        self, y: Self | _Operand, rounding: str | None = None, *, scale: None = None
    ) -> Self | None:
        """Return x + y, rounded once, or None if that does not fit."""
    @overload
    def checked_add(
        self: _OfWidth[_Fixed], y: _OfWidth[_Fixed] | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> _Fixed | None: ...
    @overload
    def checked_add(
        self, y: Fixed | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> Fixed | None: ...
    @overload
    def checked_sub(
        self, y: Self | _Operand, rounding: str | None = None, *, scale: None = None
    ) -> Self | None:
        """Return x - y, rounded once, or None if that does not fit."""
    @overload
    def checked_sub(
        self: _OfWidth[_Fixed], y: _OfWidth[_Fixed] | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> _Fixed | None: ...
    @overload
    def checked_sub(
        self, y: Fixed | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> Fixed | None: ...
    @overload
    def checked_mul(
        self, y: Self | _Operand, rounding: str | None = None, *, scale: None = None
    ) -> Self | None:
        """Return x * y, rounded once, or None if that does not fit."""
    @overload
    def checked_mul(
        self: _OfWidth[_Fixed], y: _OfWidth[_Fixed] | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> _Fixed | None: ...
    @overload
    def checked_mul(
        self, y: Fixed | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> Fixed | None: ...
    @overload
    def checked_div(
        self, y: Self | _Operand, rounding: str | None = None, *, scale: None = None
    ) -> Self | None:
        """Return x / y, rounded once, or None if that does not fit."""
    @overload
    def checked_div(
        self: _OfWidth[_Fixed], y: _OfWidth[_Fixed] | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> _Fixed | None: ...
    @overload
    def checked_div(
        self, y: Fixed | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> Fixed | None: ...
    @overload
    def saturating_add(
        self, y: Self | _Operand, rounding: str | None = None, *, scale: None = None
    ) -> Self:
        """Return x + y, rounded once, or the nearest limit of the class."""
    @overload
    def saturating_add(
        self: _OfWidth[_Fixed], y: _OfWidth[_Fixed] | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def saturating_add(
        self, y: Fixed | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> Fixed: ...
    @overload
    def saturating_sub(
        self, y: Self | _Operand, rounding: str | None = None, *, scale: None = None
    ) -> Self:
        """Return x - y, rounded once, or the nearest limit of the class."""
    @overload
    def saturating_sub(
        self: _OfWidth[_Fixed], y: _OfWidth[_Fixed] | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def saturating_sub(
        self, y: Fixed | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> Fixed: ...
    @overload
    def saturating_mul(
        self, y: Self | _Operand, rounding: str | None = None, *, scale: None = None
    ) -> Self:
        """Return x * y, rounded once, or the nearest limit of the class."""
    @overload
    def saturating_mul(
        self: _OfWidth[_Fixed], y: _OfWidth[_Fixed] | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def saturating_mul(
        self, y: Fixed | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> Fixed: ...
    @overload
    def saturating_div(
        self, y: Self | _Operand, rounding: str | None = None, *, scale: None = None
    ) -> Self:
        """Return x / y, rounded once, or the nearest limit of the class."""
    @overload
    def saturating_div(
        self: _OfWidth[_Fixed], y: _OfWidth[_Fixed] | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def saturating_div(
        self, y: Fixed | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> Fixed: ...
    @overload
    def wrapping_add(
        self, y: Self | _Operand, rounding: str | None = None, *, scale: None = None
    ) -> Self:
        """Return x + y, rounded once, with the raw value modulo 2**bits."""
    @overload
    def wrapping_add(
        self: _OfWidth[_Fixed], y: _OfWidth[_Fixed] | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def wrapping_add(
        self, y: Fixed | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> Fixed: ...
    @overload
    def wrapping_sub(
        self, y: Self | _Operand, rounding: str | None = None, *, scale: None = None
    ) -> Self:
        """Return x - y, rounded once, with the raw value modulo 2**bits."""
    @overload
    def wrapping_sub(
        self: _OfWidth[_Fixed], y: _OfWidth[_Fixed] | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> _Fixed: ...
    @overload
    def wrapping_sub(
        self, y: Fixed | _Operand, rounding: str | None = None, *,
        scale: SupportsIndex | None = None
    ) -> Fixed: ...
    def rescale(
        self: _OfWidth[_Fixed], scale: SupportsIndex, rounding: str | None = None
    ) -> _Fixed:
        """Return this value at another scale, rounded once."""
    def is_integer(self) -> bool:
        """Return whether the value is a whole number."""
    def conjugate(self) -> Self:
        """Return this value, which is real."""
    def to_decimal(self) -> Decimal:
        """Return the exact Decimal, with every place of the scale."""
    def as_tuple(self) -> DecimalTuple:
        """Return the sign, digits and exponent, as Decimal does."""
    def as_integer_ratio(self) -> tuple[int, int]:
        """Return the numerator and the positive denominator, in lowest terms."""
    def __trunc__(self) -> int:
        """Return the nearest int toward zero."""
    def __floor__(self) -> int:
        """Return the nearest int at or below."""
    def __ceil__(self) -> int:
        """Return the nearest int at or above."""
    def __format__(self, format_spec: str, /) -> str:
        """Format with Decimal's mini-language, rounding in the class's mode."""
    def __copy__(self) -> Self:
        """Return this value, which is immutable."""
    def __deepcopy__(self, memo: Any, /) -> Self:
        """Return this value, which is immutable."""
    def __neg__(self) -> Self: ...
    def __pos__(self) -> Self: ...
    def __abs__(self) -> Self: ...
    def __int__(self) -> int: ...
    def __hash__(self) -> int: ...
    def __float__(self) -> float: ...
    def __bool__(self) -> bool: ...
    def __eq__(self, other: object, /) -> bool: ...
    def __lt__(self, other: _Ordered, /) -> bool: ...
    def __le__(self, other: _Ordered, /) -> bool: ...
    def __gt__(self, other: _Ordered, /) -> bool: ...
    def __ge__(self, other: _Ordered, /) -> bool: ...
    def __floordiv__(self, other: Fixed | _Number, /) -> int: ...
    def __rfloordiv__(self, other: _Number, /) -> int: ...
    @overload
    def __round__(self, ndigits: None = None, /) -> int:
        """Round in the class's mode: to an int, or to ndigits places with class and scale kept."""
    @overload
    def __round__(self, ndigits: SupportsIndex, /) -> Self: ...
    @overload
    def __add__(self, other: Self | _Number, /) -> Self: ...
    @overload
    def __add__(self, other: Fixed, /) -> Fixed: ...
    def __radd__(self, other: _Number, /) -> Self: ...
    @overload
    def __sub__(self, other: Self | _Number, /) -> Self: ...
    @overload
    def __sub__(self, other: Fixed, /) -> Fixed: ...
    def __rsub__(self, other: _Number, /) -> Self: ...
    @overload
    def __mul__(self, other: Self | _Number, /) -> Self: ...
    @overload
    def __mul__(self, other: Fixed, /) -> Fixed: ...
    def __rmul__(self, other: _Number, /) -> Self: ...
    @overload
    def __truediv__(self, other: Self | _Number, /) -> Self: ...
    @overload
    def __truediv__(self, other: Fixed, /) -> Fixed: ...
    def __rtruediv__(self, other: _Number, /) -> Self: ...
    @overload
    def __mod__(self, other: Self | _Number, /) -> Self: ...
    @overload
    def __mod__(self, other: Fixed, /) -> Fixed: ...
    def __rmod__(self, other: _Number, /) -> Self: ...
    @overload
    def __pow__(self, other: Self | _Number, modulus: None = None, /) -> Self: ...
    @overload
    def __pow__(self, other: Fixed, modulus: None = None, /) -> Fixed: ...
    def __rpow__(self, other: _Number, modulus: None = None, /) -> Self: ...
    @overload
    def __divmod__(self, other: Self | _Number, /) -> tuple[int, Self]: ...
    @overload
    def __divmod__(self, other: Fixed, /) -> tuple[int, Fixed]: ...
    def __rdivmod__(self, other: _Number, /) -> tuple[int, Self]: ...

@disjoint_base
class D9(Fixed):
    """A fixed-point decimal in 32 bits, with 0 to 9 places.

    The default scale is 4, where the largest value is
    214748.3647.

    value is a Fixed, Decimal, Fraction, int or str. One that does not fit the
    scale exactly is a ValueError unless rounding is given.
    """

    @property
    @type_check_only
    def _plain(self) -> D9: ...

@disjoint_base
class D18(Fixed):
    """A fixed-point decimal in 64 bits, with 0 to 18 places.

    The default scale is 9, where the largest value is
    9223372036.854775807.

    value is a Fixed, Decimal, Fraction, int or str. One that does not fit the
    scale exactly is a ValueError unless rounding is given.
    """

    @property
    @type_check_only
    def _plain(self) -> D18: ...

@disjoint_base
class D38(Fixed):
    """A fixed-point decimal in 128 bits, with 0 to 38 places.

    The default scale is 19, where the largest value is
    17014118346046923173.1687303715884105727.

    value is a Fixed, Decimal, Fraction, int or str. One that does not fit the
    scale exactly is a ValueError unless rounding is given.
    """

    @property
    @type_check_only
    def _plain(self) -> D38: ...

@disjoint_base
class D57(Fixed):
    """A fixed-point decimal in 192 bits, with 0 to 57 places.

    The default scale is 28, where the largest value is
    3.138550867693340381917894711603833208051...E+29.

    value is a Fixed, Decimal, Fraction, int or str. One that does not fit the
    scale exactly is a ValueError unless rounding is given.
    """

    @property
    @type_check_only
    def _plain(self) -> D57: ...

@disjoint_base
class D76(Fixed):
    """A fixed-point decimal in 256 bits, with 0 to 76 places.

    The default scale is 35, where the largest value is
    5.789604461865809771178549250434395392663...E+41.

    value is a Fixed, Decimal, Fraction, int or str. One that does not fit the
    scale exactly is a ValueError unless rounding is given.
    """

    @property
    @type_check_only
    def _plain(self) -> D76: ...

@disjoint_base
class D115(Fixed):
    """A fixed-point decimal in 384 bits, with 0 to 115 places.

    The default scale is 57, where the largest value is
    1.970100309819723960613952005007180690253...E+58.

    value is a Fixed, Decimal, Fraction, int or str. One that does not fit the
    scale exactly is a ValueError unless rounding is given.
    """

    @property
    @type_check_only
    def _plain(self) -> D115: ...

@disjoint_base
class D153(Fixed):
    """A fixed-point decimal in 512 bits, with 0 to 153 places.

    The default scale is 76, where the largest value is
    6.703903964971298549787012499102923063739...E+77.

    value is a Fixed, Decimal, Fraction, int or str. One that does not fit the
    scale exactly is a ValueError unless rounding is given.
    """

    @property
    @type_check_only
    def _plain(self) -> D153: ...

@disjoint_base
class D230(Fixed):
    """A fixed-point decimal in 768 bits, with 0 to 230 places.

    The default scale is 115, where the largest value is
    7.762590461503544675744897442312512776284...E+115.

    value is a Fixed, Decimal, Fraction, int or str. One that does not fit the
    scale exactly is a ValueError unless rounding is given.
    """

    @property
    @type_check_only
    def _plain(self) -> D230: ...

@disjoint_base
class D307(Fixed):
    """A fixed-point decimal in 1024 bits, with 0 to 307 places.

    The default scale is 150, where the largest value is
    8.988465674311579538646525953945123668089...E+157.

    value is a Fixed, Decimal, Fraction, int or str. One that does not fit the
    scale exactly is a ValueError unless rounding is given.
    """

    @property
    @type_check_only
    def _plain(self) -> D307: ...

@disjoint_base
class D462(Fixed):
    """A fixed-point decimal in 1536 bits, with 0 to 462 places.

    The default scale is 230, where the largest value is
    1.205156213460516294290058303014157056456...E+232.

    value is a Fixed, Decimal, Fraction, int or str. One that does not fit the
    scale exactly is a ValueError unless rounding is given.
    """

    @property
    @type_check_only
    def _plain(self) -> D462: ...

@disjoint_base
class D616(Fixed):
    """A fixed-point decimal in 2048 bits, with 0 to 616 places.

    The default scale is 308, where the largest value is
    1.615850303565550365035743834433497598022...E+308.

    value is a Fixed, Decimal, Fraction, int or str. One that does not fit the
    scale exactly is a ValueError unless rounding is given.
    """

    @property
    @type_check_only
    def _plain(self) -> D616: ...

@disjoint_base
class D924(Fixed):
    """A fixed-point decimal in 3072 bits, with 0 to 924 places.

    The default scale is 460, where the largest value is
    2.904802997684979031429751266652287185343...E+464.

    value is a Fixed, Decimal, Fraction, int or str. One that does not fit the
    scale exactly is a ValueError unless rounding is given.
    """

    @property
    @type_check_only
    def _plain(self) -> D924: ...

@disjoint_base
class D1232(Fixed):
    """A fixed-point decimal in 4096 bits, with 0 to 1232 places.

    The default scale is 615, where the largest value is
    5.221944407065762533458763553583121912899...E+617.

    value is a Fixed, Decimal, Fraction, int or str. One that does not fit the
    scale exactly is a ValueError unless rounding is given.
    """

    @property
    @type_check_only
    def _plain(self) -> D1232: ...

class Evaluation(NamedTuple, Generic[_Value]):
    """A rounded value, and the sign of it minus the exact result."""

    value: _Value
    ternary: int

class Undecided(ValueError):
    """A formula's value, or that of a step, cannot be told from a point where the result changes.

    Equality is undecidable in general, and a result is never guessed. If the two are not equal, a
    larger max_digits in formula() tells them apart.
    """

@final
class Formula:
    """An expression whose value is rounded once. formula() makes one.

    f(*operands, prec=None, scale=None, rounding=None, context=None) gives the true
    value at the exact operands, rounded once. The operands go by position or by
    name, and the options and the type of the result are those of the module
    functions. f.parameters has the names of the operands.

    A Formula is immutable, can be shared by threads, and can be pickled.
    """

    __name__: str
    parameters: tuple[str, ...]
    _definition: Definition
    @overload
    def __call__(
        self, *operands: _Operand, prec: SupportsIndex | None = None,
        scale: SupportsIndex | None = None, rounding: str | None = None,
        context: Context | None = None, **named: _Operand
    ) -> Decimal: ...
    @overload
    def __call__(
        self, *operands: _Exactly[_Fixed] | _Operand, prec: None = None, scale: None = None,
        rounding: str | None = None, context: None = None, **named: _Exactly[_Fixed] | _Operand
    ) -> _Fixed: ...
    @overload
    def __call__(
        self, *operands: _OfWidth[_Fixed] | _Operand, prec: None = None,
        scale: SupportsIndex | None = None, rounding: str | None = None, context: None = None,
        **named: _OfWidth[_Fixed] | _Operand
    ) -> _Fixed: ...
    @overload
    def __call__(
        self, *operands: Fixed | _Operand, prec: None = None, scale: SupportsIndex | None = None,
        rounding: str | None = None, context: None = None, **named: Fixed | _Operand
    ) -> Fixed: ...
    @overload
    def __call__(
        self, *operands: object, prec: None = None, scale: SupportsIndex | None = None,
        rounding: str | None = None, context: None = None, **named: object
    ) -> Any: ...

@overload
def evaluate(
    name: str | Callable[..., object], /, *operands: _Operand,
    prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None, **named: _Operand
) -> Evaluation[Decimal]:
    """Call the function of that name, or a Formula, and return its value with the
    ternary value.

    That is -1, 0 or 1 as the value is below, equal to or above the exact result,
    and 0 for a NaN.
    """
@overload
def evaluate(
    name: str | Callable[..., object], /, *operands: Fixed | _Operand, prec: None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None, context: None = None,
    **named: Fixed | _Operand
) -> Evaluation[Fixed]: ...
@overload
def add(
    x: _Operand, y: _Operand, *, prec: SupportsIndex | None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None,
    context: Context | None = None
) -> Decimal:
    """Return x + y, rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def add(
    x: _Exactly[_Fixed], y: _Fixed | _Operand, *, prec: None = None, scale: None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def add(
    x: _OfWidth[_Fixed], y: _OfWidth[_Fixed] | _Operand, *, prec: None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def add(
    x: Fixed | _Operand, y: Fixed | _Operand, *, prec: None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None, context: None = None
) -> Fixed: ...
@overload
def sub(
    x: _Operand, y: _Operand, *, prec: SupportsIndex | None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None,
    context: Context | None = None
) -> Decimal:
    """Return x - y, rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def sub(
    x: _Exactly[_Fixed], y: _Fixed | _Operand, *, prec: None = None, scale: None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def sub(
    x: _OfWidth[_Fixed], y: _OfWidth[_Fixed] | _Operand, *, prec: None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def sub(
    x: Fixed | _Operand, y: Fixed | _Operand, *, prec: None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None, context: None = None
) -> Fixed: ...
@overload
def mul(
    x: _Operand, y: _Operand, *, prec: SupportsIndex | None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None,
    context: Context | None = None
) -> Decimal:
    """Return x * y, rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def mul(
    x: _Exactly[_Fixed], y: _Fixed | _Operand, *, prec: None = None, scale: None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def mul(
    x: _OfWidth[_Fixed], y: _OfWidth[_Fixed] | _Operand, *, prec: None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def mul(
    x: Fixed | _Operand, y: Fixed | _Operand, *, prec: None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None, context: None = None
) -> Fixed: ...
@overload
def div(
    x: _Operand, y: _Operand, *, prec: SupportsIndex | None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None,
    context: Context | None = None
) -> Decimal:
    """Return x / y, rounded once.

    The domain is y != 0.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def div(
    x: _Exactly[_Fixed], y: _Fixed | _Operand, *, prec: None = None, scale: None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def div(
    x: _OfWidth[_Fixed], y: _OfWidth[_Fixed] | _Operand, *, prec: None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def div(
    x: Fixed | _Operand, y: Fixed | _Operand, *, prec: None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None, context: None = None
) -> Fixed: ...
@overload
def fma(
    x: _Operand, y: _Operand, z: _Operand, *, prec: SupportsIndex | None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None,
    context: Context | None = None
) -> Decimal:
    """Return x * y + z, rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def fma(
    x: _Exactly[_Fixed], y: _Fixed | _Operand, z: _Fixed | _Operand, *, prec: None = None,
    scale: None = None, rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def fma(
    x: _OfWidth[_Fixed], y: _OfWidth[_Fixed] | _Operand, z: _OfWidth[_Fixed] | _Operand, *,
    prec: None = None, scale: SupportsIndex | None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def fma(
    x: Fixed | _Operand, y: Fixed | _Operand, z: Fixed | _Operand, *, prec: None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None, context: None = None
) -> Fixed: ...
@overload
def muldiv(
    x: _Operand, y: _Operand, z: _Operand, *, prec: SupportsIndex | None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None,
    context: Context | None = None
) -> Decimal:
    """Return x * y / z, rounded once.

    The domain is z != 0.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def muldiv(
    x: _Exactly[_Fixed], y: _Fixed | _Operand, z: _Fixed | _Operand, *, prec: None = None,
    scale: None = None, rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def muldiv(
    x: _OfWidth[_Fixed], y: _OfWidth[_Fixed] | _Operand, z: _OfWidth[_Fixed] | _Operand, *,
    prec: None = None, scale: SupportsIndex | None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def muldiv(
    x: Fixed | _Operand, y: Fixed | _Operand, z: Fixed | _Operand, *, prec: None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None, context: None = None
) -> Fixed: ...
@overload
def fmod(
    x: _Operand, y: _Operand, *, prec: SupportsIndex | None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None,
    context: Context | None = None
) -> Decimal:
    """Return x - n * y, where n is x / y rounded toward zero, rounded once.

    The domain is y != 0.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def fmod(
    x: _Exactly[_Fixed], y: _Fixed | _Operand, *, prec: None = None, scale: None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def fmod(
    x: _OfWidth[_Fixed], y: _OfWidth[_Fixed] | _Operand, *, prec: None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def fmod(
    x: Fixed | _Operand, y: Fixed | _Operand, *, prec: None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None, context: None = None
) -> Fixed: ...
@overload
def remainder(
    x: _Operand, y: _Operand, *, prec: SupportsIndex | None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None,
    context: Context | None = None
) -> Decimal:
    """Return x - n * y, where n is x / y rounded half to even, rounded once.

    The domain is y != 0.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def remainder(
    x: _Exactly[_Fixed], y: _Fixed | _Operand, *, prec: None = None, scale: None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def remainder(
    x: _OfWidth[_Fixed], y: _OfWidth[_Fixed] | _Operand, *, prec: None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def remainder(
    x: Fixed | _Operand, y: Fixed | _Operand, *, prec: None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None, context: None = None
) -> Fixed: ...
@overload
def sqrt(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the square root of x, rounded once.

    The domain is x >= 0.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def sqrt(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def sqrt(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def cbrt(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the cube root of x, rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def cbrt(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def cbrt(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def hypot(
    x: _Operand, y: _Operand, *, prec: SupportsIndex | None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None,
    context: Context | None = None
) -> Decimal:
    """Return the square root of x**2 + y**2, rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def hypot(
    x: _Exactly[_Fixed], y: _Fixed | _Operand, *, prec: None = None, scale: None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def hypot(
    x: _OfWidth[_Fixed], y: _OfWidth[_Fixed] | _Operand, *, prec: None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def hypot(
    x: Fixed | _Operand, y: Fixed | _Operand, *, prec: None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None, context: None = None
) -> Fixed: ...
@overload
def pow(
    x: _Operand, y: _Operand, *, prec: SupportsIndex | None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None,
    context: Context | None = None
) -> Decimal:
    """Return x raised to the power y, rounded once.

    The domain is x >= 0 or y an integer.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def pow(
    x: _Exactly[_Fixed], y: _Fixed | _Operand, *, prec: None = None, scale: None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def pow(
    x: _OfWidth[_Fixed], y: _OfWidth[_Fixed] | _Operand, *, prec: None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def pow(
    x: Fixed | _Operand, y: Fixed | _Operand, *, prec: None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None, context: None = None
) -> Fixed: ...
@overload
def exp(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return e raised to the power x, rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def exp(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def exp(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def exp2(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return 2 raised to the power x, rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def exp2(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def exp2(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def ln(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the natural logarithm of x, rounded once.

    The domain is x > 0.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def ln(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def ln(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def log2(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the logarithm of x to base 2, rounded once.

    The domain is x > 0.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def log2(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def log2(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def log10(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the logarithm of x to base 10, rounded once.

    The domain is x > 0.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def log10(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def log10(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def log(
    x: _Operand, base: _Operand | None = None, *, prec: SupportsIndex | None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None,
    context: Context | None = None
) -> Decimal:
    """Return the logarithm of x to the given base, rounded once.

    With no base it is ln. The domain is x > 0, base > 0 and base != 1.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def log(
    x: _Exactly[_Fixed], base: _Fixed | _Operand | None = None, *, prec: None = None,
    scale: None = None, rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def log(
    x: _OfWidth[_Fixed], base: _OfWidth[_Fixed] | _Operand | None = None, *, prec: None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def log(
    x: Fixed | _Operand, base: Fixed | _Operand | None = None, *, prec: None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None, context: None = None
) -> Fixed: ...
@overload
def sin(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the sine of x radians, rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def sin(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def sin(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def cos(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the cosine of x radians, rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def cos(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def cos(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def tan(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the tangent of x radians, rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def tan(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def tan(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def asin(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the arcsine of x, in radians, rounded once.

    The domain is -1 <= x <= 1.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def asin(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def asin(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def acos(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the arccosine of x, in radians, rounded once.

    The domain is -1 <= x <= 1.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def acos(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def acos(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def atan(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the arctangent of x, in radians, rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def atan(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def atan(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def atan2(
    y: _Operand, x: _Operand, *, prec: SupportsIndex | None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None,
    context: Context | None = None
) -> Decimal:
    """Return the angle of the point (x, y), in radians from -pi to pi, rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def atan2(
    y: _Exactly[_Fixed], x: _Fixed | _Operand, *, prec: None = None, scale: None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def atan2(
    y: _OfWidth[_Fixed], x: _OfWidth[_Fixed] | _Operand, *, prec: None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def atan2(
    y: Fixed | _Operand, x: Fixed | _Operand, *, prec: None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None, context: None = None
) -> Fixed: ...
@overload
def sinh(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the hyperbolic sine of x, rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def sinh(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def sinh(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def cosh(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the hyperbolic cosine of x, rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def cosh(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def cosh(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def tanh(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the hyperbolic tangent of x, rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def tanh(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def tanh(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def asinh(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the inverse hyperbolic sine of x, rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def asinh(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def asinh(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def acosh(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the inverse hyperbolic cosine of x, rounded once.

    The domain is x >= 1.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def acosh(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def acosh(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def atanh(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the inverse hyperbolic tangent of x, rounded once.

    The domain is -1 < x < 1.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def atanh(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def atanh(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def degrees(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return x radians in degrees, rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def degrees(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def degrees(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def radians(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return x degrees in radians, rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def radians(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def radians(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def expm1(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return exp(x) - 1, rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def expm1(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def expm1(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def exp10(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return 10 raised to the power x, rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def exp10(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def exp10(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def exp2m1(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return 2**x - 1, rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def exp2m1(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def exp2m1(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def exp10m1(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return 10**x - 1, rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def exp10m1(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def exp10m1(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def log1p(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the natural logarithm of 1 + x, rounded once.

    The domain is x > -1.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def log1p(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def log1p(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def log2p1(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the logarithm of 1 + x to base 2, rounded once.

    The domain is x > -1.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def log2p1(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def log2p1(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def log10p1(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the logarithm of 1 + x to base 10, rounded once.

    The domain is x > -1.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def log10p1(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def log10p1(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def rsqrt(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the reciprocal of the square root of x, rounded once.

    The domain is x > 0.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def rsqrt(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def rsqrt(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def rootn(
    x: _Operand, n: _Operand, *, prec: SupportsIndex | None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None,
    context: Context | None = None
) -> Decimal:
    """Return the nth root of x, rounded once.

    The domain is n an integer other than 0, and x >= 0 or n odd.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def rootn(
    x: _Exactly[_Fixed], n: _Fixed | _Operand, *, prec: None = None, scale: None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def rootn(
    x: _OfWidth[_Fixed], n: _OfWidth[_Fixed] | _Operand, *, prec: None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def rootn(
    x: Fixed | _Operand, n: Fixed | _Operand, *, prec: None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None, context: None = None
) -> Fixed: ...
@overload
def compound(
    x: _Operand, n: _Operand, *, prec: SupportsIndex | None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None,
    context: Context | None = None
) -> Decimal:
    """Return (1 + x)**n, rounded once.

    The domain is x >= -1 and n an integer.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def compound(
    x: _Exactly[_Fixed], n: _Fixed | _Operand, *, prec: None = None, scale: None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def compound(
    x: _OfWidth[_Fixed], n: _OfWidth[_Fixed] | _Operand, *, prec: None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def compound(
    x: Fixed | _Operand, n: Fixed | _Operand, *, prec: None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None, context: None = None
) -> Fixed: ...
@overload
def sinpi(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the sine of pi * x radians, rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def sinpi(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def sinpi(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def cospi(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the cosine of pi * x radians, rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def cospi(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def cospi(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def tanpi(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the tangent of pi * x radians, rounded once.

    The domain is x not an odd multiple of 0.5.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def tanpi(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def tanpi(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def asinpi(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the arcsine of x, in half turns, rounded once.

    The domain is -1 <= x <= 1.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def asinpi(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def asinpi(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def acospi(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the arccosine of x, in half turns, rounded once.

    The domain is -1 <= x <= 1.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def acospi(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def acospi(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def atanpi(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the arctangent of x, in half turns, rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def atanpi(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def atanpi(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def atan2pi(
    y: _Operand, x: _Operand, *, prec: SupportsIndex | None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None,
    context: Context | None = None
) -> Decimal:
    """Return the angle of the point (x, y), in half turns from -1 to 1, rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def atan2pi(
    y: _Exactly[_Fixed], x: _Fixed | _Operand, *, prec: None = None, scale: None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def atan2pi(
    y: _OfWidth[_Fixed], x: _OfWidth[_Fixed] | _Operand, *, prec: None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def atan2pi(
    y: Fixed | _Operand, x: Fixed | _Operand, *, prec: None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None, context: None = None
) -> Fixed: ...
@overload
def sind(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the sine of x degrees, rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def sind(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def sind(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def cosd(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the cosine of x degrees, rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def cosd(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def cosd(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def tand(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the tangent of x degrees, rounded once.

    The domain is x not an odd multiple of 90.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def tand(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def tand(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def sec(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the secant of x radians, rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def sec(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def sec(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def csc(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the cosecant of x radians, rounded once.

    The domain is x != 0.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def csc(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def csc(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def cot(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the cotangent of x radians, rounded once.

    The domain is x != 0.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def cot(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def cot(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def sech(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the hyperbolic secant of x, rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def sech(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def sech(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def csch(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the hyperbolic cosecant of x, rounded once.

    The domain is x != 0.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def csch(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def csch(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def coth(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the hyperbolic cotangent of x, rounded once.

    The domain is x != 0.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def coth(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def coth(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def erf(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the error function of x, rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def erf(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def erf(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def erfc(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the complementary error function of x, 1 - erf(x), rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def erfc(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def erfc(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def gamma(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the gamma function of x, rounded once.

    The domain is x not 0 or a negative integer.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def gamma(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def gamma(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def lgamma(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the natural logarithm of abs(gamma(x)), rounded once.

    The domain is x not 0 or a negative integer.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def lgamma(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def lgamma(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def asind(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the arcsine of x, in degrees, rounded once.

    The domain is -1 <= x <= 1.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def asind(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def asind(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def acosd(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the arccosine of x, in degrees, rounded once.

    The domain is -1 <= x <= 1.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def acosd(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def acosd(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def atand(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the arctangent of x, in degrees, rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def atand(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def atand(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def atan2d(
    y: _Operand, x: _Operand, *, prec: SupportsIndex | None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None,
    context: Context | None = None
) -> Decimal:
    """Return the angle of the point (x, y), in degrees from -180 to 180, rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def atan2d(
    y: _Exactly[_Fixed], x: _Fixed | _Operand, *, prec: None = None, scale: None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def atan2d(
    y: _OfWidth[_Fixed], x: _OfWidth[_Fixed] | _Operand, *, prec: None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def atan2d(
    y: Fixed | _Operand, x: Fixed | _Operand, *, prec: None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None, context: None = None
) -> Fixed: ...
@overload
def normcdf(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the standard normal distribution function of x, rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def normcdf(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def normcdf(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def normpdf(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the density of the standard normal distribution at x, rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def normpdf(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def normpdf(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def norminv(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the standard normal quantile of the probability x, rounded once.

    The domain is 0 < x < 1.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def norminv(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def norminv(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def erfinv(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the y for which erf(y) is x, rounded once.

    The domain is -1 < x < 1.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def erfinv(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def erfinv(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def erfcinv(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the y for which erfc(y) is x, rounded once.

    The domain is 0 < x < 2.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def erfcinv(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def erfcinv(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def digamma(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the derivative of lgamma at x, rounded once.

    The domain is x not 0 or a negative integer.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def digamma(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def digamma(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def trigamma(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the second derivative of lgamma at x, rounded once.

    The domain is x not 0 or a negative integer.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def trigamma(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def trigamma(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def beta(
    x: _Operand, y: _Operand, *, prec: SupportsIndex | None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None,
    context: Context | None = None
) -> Decimal:
    """Return gamma(x) * gamma(y) / gamma(x + y), rounded once.

    The domain is x, y not 0 or a negative integer, or whole with x*y < 0, x+y <= 0.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def beta(
    x: _Exactly[_Fixed], y: _Fixed | _Operand, *, prec: None = None, scale: None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def beta(
    x: _OfWidth[_Fixed], y: _OfWidth[_Fixed] | _Operand, *, prec: None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def beta(
    x: Fixed | _Operand, y: Fixed | _Operand, *, prec: None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None, context: None = None
) -> Fixed: ...
@overload
def gamma_inc(
    a: _Operand, x: _Operand, *, prec: SupportsIndex | None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None,
    context: Context | None = None
) -> Decimal:
    """Return the upper incomplete gamma function, not regularised, rounded once.

    The domain is x > 0, or x = 0 and a in the domain of gamma.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def gamma_inc(
    a: _Exactly[_Fixed], x: _Fixed | _Operand, *, prec: None = None, scale: None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def gamma_inc(
    a: _OfWidth[_Fixed], x: _OfWidth[_Fixed] | _Operand, *, prec: None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def gamma_inc(
    a: Fixed | _Operand, x: Fixed | _Operand, *, prec: None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None, context: None = None
) -> Fixed: ...
@overload
def zeta(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the Riemann zeta function of x, rounded once.

    The domain is x != 1.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def zeta(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def zeta(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def ei(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the exponential integral of x, rounded once.

    The domain is x != 0.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def ei(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def ei(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def li2(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the dilogarithm of x, or its real part above 1, rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def li2(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def li2(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def agm(
    x: _Operand, y: _Operand, *, prec: SupportsIndex | None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None,
    context: Context | None = None
) -> Decimal:
    """Return the arithmetic-geometric mean of x and y, rounded once.

    The domain is x > 0 and y > 0, or either is 0.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def agm(
    x: _Exactly[_Fixed], y: _Fixed | _Operand, *, prec: None = None, scale: None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def agm(
    x: _OfWidth[_Fixed], y: _OfWidth[_Fixed] | _Operand, *, prec: None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def agm(
    x: Fixed | _Operand, y: Fixed | _Operand, *, prec: None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None, context: None = None
) -> Fixed: ...
@overload
def lambertw(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return Lambert's W, the w >= -1 with w * exp(w) = x, rounded once.

    The domain is x >= -1/e.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def lambertw(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def lambertw(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def j0(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the Bessel function of the first kind and order 0, rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def j0(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def j0(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def j1(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the Bessel function of the first kind and order 1, rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def j1(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def j1(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def jn(
    x: _Operand, n: _Operand, *, prec: SupportsIndex | None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None,
    context: Context | None = None
) -> Decimal:
    """Return the Bessel function of the first kind and order n, rounded once.

    The domain is n an integer.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def jn(
    x: _Exactly[_Fixed], n: _Fixed | _Operand, *, prec: None = None, scale: None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def jn(
    x: _OfWidth[_Fixed], n: _OfWidth[_Fixed] | _Operand, *, prec: None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def jn(
    x: Fixed | _Operand, n: Fixed | _Operand, *, prec: None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None, context: None = None
) -> Fixed: ...
@overload
def y0(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the Bessel function of the second kind and order 0, rounded once.

    The domain is x > 0.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def y0(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def y0(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def y1(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the Bessel function of the second kind and order 1, rounded once.

    The domain is x > 0.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def y1(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def y1(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def yn(
    x: _Operand, n: _Operand, *, prec: SupportsIndex | None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None,
    context: Context | None = None
) -> Decimal:
    """Return the Bessel function of the second kind and order n, rounded once.

    The domain is x > 0 and n an integer.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def yn(
    x: _Exactly[_Fixed], n: _Fixed | _Operand, *, prec: None = None, scale: None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def yn(
    x: _OfWidth[_Fixed], n: _OfWidth[_Fixed] | _Operand, *, prec: None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None, context: None = None
) -> _Fixed: ...
@overload
def yn(
    x: Fixed | _Operand, n: Fixed | _Operand, *, prec: None = None,
    scale: SupportsIndex | None = None, rounding: str | None = None, context: None = None
) -> Fixed: ...
@overload
def airy_ai(
    x: _Operand, *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the Airy function Ai of x, rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
@overload
def airy_ai(
    x: _Exactly[_Fixed], *, prec: None = None, scale: None = None, rounding: str | None = None,
    context: None = None
) -> _Fixed: ...
@overload
def airy_ai(
    x: _OfWidth[_Fixed], *, prec: None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: None = None
) -> _Fixed: ...
def pi(
    *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return pi, half a turn in radians, rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
def tau(
    *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return 2 * pi, a whole turn in radians, rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
def e(
    *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return e, the base of the natural logarithm, rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
def ln2(
    *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the natural logarithm of 2, rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
def ln10(
    *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the natural logarithm of 10, rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
def euler(
    *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return the Euler-Mascheroni constant, 0.577..., rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """
def catalan(
    *, prec: SupportsIndex | None = None, scale: SupportsIndex | None = None,
    rounding: str | None = None, context: Context | None = None
) -> Decimal:
    """Return Catalan's constant, 0.915..., rounded once.

    The result is a Decimal with prec significant digits or scale places. The
    context, by default the current one, supplies what is not given and takes the
    flags. With a Fixed operand, the result is that of the method.
    """

__all__ = [  # noqa: RUF022
    "Fixed",
    "D9",
    "D18",
    "D38",
    "D57",
    "D76",
    "D115",
    "D153",
    "D230",
    "D307",
    "D462",
    "D616",
    "D924",
    "D1232",
    "evaluate",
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
    "pi",
    "tau",
    "e",
    "ln2",
    "ln10",
    "euler",
    "catalan",
    "Evaluation",
    "Formula",
    "Undecided",
    "RoundingMode",
]
