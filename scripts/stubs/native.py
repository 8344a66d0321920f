"""The stub of the extension module."""

import inspect
import textwrap
from collections.abc import Iterator

from decimal_strict import Fixed, _native
from stubs.text import define, docstring, exported

HEADER = """\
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
"""

SCALE = "scale: SupportsIndex | None = None"
SAME_SCALE = "scale: None = None"
ROUNDING = "rounding: str | None = None"

OF_DECIMAL = (
    f"prec: SupportsIndex | None = None, {SCALE}, rounding: str | None = None, "
    "context: Context | None = None"
)
OF_FIXED = f"prec: None = None, {SCALE}, rounding: str | None = None, context: None = None"
OF_SAME_SCALE = OF_FIXED.replace(SCALE, SAME_SCALE)

CLASS_METHODS = {
    "from_raw": f"raw: SupportsIndex, {SCALE}",
    "from_float": f"x: float, {SCALE}, *, {ROUNDING}",
    "min_value": SCALE,
    "max_value": SCALE,
}
LIKE_THE_TABLE = ("arc", "deg2rad", "rad2deg", "checked", "saturating", "wrapping")
METHODS = {
    "rescale": (f"self: _OfWidth[_Fixed], scale: SupportsIndex, {ROUNDING}", "_Fixed"),
    "is_integer": ("self", "bool"),
    "conjugate": ("self", "Self"),
    "to_decimal": ("self", "Decimal"),
    "as_tuple": ("self", "DecimalTuple"),
    "as_integer_ratio": ("self", "tuple[int, int]"),
    **dict.fromkeys(("__trunc__", "__floor__", "__ceil__"), ("self", "int")),
    "__format__": ("self, format_spec: str, /", "str"),
    "__copy__": ("self", "Self"),
    "__deepcopy__": ("self, memo: Any, /", "Self"),
}
SLOTS = {
    **dict.fromkeys(("__neg__", "__pos__", "__abs__"), ("self", "Self")),
    **dict.fromkeys(("__int__", "__hash__"), ("self", "int")),
    "__float__": ("self", "float"),
    "__bool__": ("self", "bool"),
    "__eq__": ("self, other: object, /", "bool"),
    **{f"__{op}__": ("self, other: _Ordered, /", "bool") for op in ("lt", "le", "gt", "ge")},
    "__floordiv__": ("self, other: Fixed | _Number, /", "int"),
    "__rfloordiv__": ("self, other: _Number, /", "int"),
}
# Further parameters, and the result with {} for its class.
OPERATORS = {
    **dict.fromkeys(("add", "sub", "mul", "truediv", "mod"), ("", "{}")),
    "pow": (", modulus: None = None", "{}"),
    "divmod": ("", "tuple[int, {}]"),
}


def table_method(name: str) -> Iterator[str]:
    """A subclass is kept only at its own scale, and with no operand of another class."""
    *operands, mode, _ = list(inspect.signature(getattr(Fixed, name)).parameters)[1:]
    mode = "mode: str" if mode == "mode" else ROUNDING
    default, failure = " | None = None" * (name == "log"), " | None" * name.startswith("checked")
    cases = [
        ("self", "Self", SAME_SCALE, "Self"),
        ("self: _OfWidth[_Fixed]", "_OfWidth[_Fixed]", SCALE, "_Fixed"),
        ("self", "Fixed", SCALE, "Fixed"),
    ]
    for receiver, further, scale, result in cases[: 2 + bool(operands)]:
        typed = "".join(f"{operand}: {further} | _Operand{default}, " for operand in operands)
        parameters = f"{receiver}, {typed}{mode}, *, {scale}"
        yield define(name, parameters, result + failure, "overload", doc=result == "Self")


def plain_class(name: str) -> str:
    return define("_plain", "self", name, "property", "type_check_only", doc=False)


def members() -> Iterator[str]:
    constructor = f"cls, value: Fixed | _Operand, {SCALE}, *, rounding: str | None = None"
    yield "_fixed_declaration: ClassVar[tuple[int, RoundingMode, bool] | None]"
    yield define("__new__", constructor, "Self", doc=False)
    declaration = f"cls, *, {SCALE}, {ROUNDING}, signed: bool | None = None"
    yield define("__init_subclass__", declaration, "None", doc=False)
    hook = "cls, source: object, handler: object, /"
    yield define("__get_pydantic_core_schema__", hook, "Any", "classmethod", doc=False)
    yield define("__pydantic_serializer__", "self", "Any", "property", doc=False)
    yield plain_class("Fixed")
    yield define("_same", "self, other: Self, /", "Self", "type_check_only", doc=False)
    for name in ("real", "imag"):
        yield define(name, "self", "Self", "property")
    for cls in ("Self", "Fixed"):
        bounds = f"self, low: {cls} | _Operand, high: {cls} | _Operand"
        yield define("clamp", bounds, cls, "overload", doc=cls == "Self")
    for name in ("raw", "scale"):
        yield define(name, "self", "int", "property")
    for name, parameters in CLASS_METHODS.items():
        yield define(name, f"cls, {parameters}", "Self", "classmethod")
    for name, _, operands, _, _ in _native.function_table():
        if operands:
            yield from table_method(name)
        else:
            yield define(name, f"cls, {SCALE}, *, {ROUNDING}", "Self", "classmethod")
    for name in vars(Fixed):
        if "_strict" in name or name.startswith(LIKE_THE_TABLE):
            yield from table_method(name)
    for name, signature in (METHODS | SLOTS).items():
        yield define(name, *signature, doc=name in METHODS)
    yield define("__round__", "self, ndigits: None = None, /", "int", "overload")
    yield define("__round__", "self, ndigits: SupportsIndex, /", "Self", "overload", doc=False)
    for name, (further, result) in OPERATORS.items():
        for other, cls in (("Self | _Number", "Self"), ("Fixed", "Fixed")):
            parameters = f"self, other: {other}{further}, /"
            yield define(f"__{name}__", parameters, result.format(cls), "overload", doc=False)
        parameters = f"self, other: _Number{further}, /"
        yield define(f"__r{name}__", parameters, result.format("Self"), doc=False)


def overloads(name: str, signatures: list[tuple[str, str]]) -> Iterator[str]:
    decorators = ["overload"] * (len(signatures) > 1)
    for index, signature in enumerate(signatures):
        yield define(name, *signature, *decorators, doc=index == 0, owner=_native)


def module_function(name: str, operands: list[str]) -> Iterator[str]:
    """The class of the result is known if the first operand is `Fixed` and no other is wider."""

    def typed(first: str, further: str) -> str:
        further += " | None = None" * (name == "log")
        return "".join(f"{x}: {further if i else first}, " for i, x in enumerate(operands))

    signatures = [(f"{typed('_Operand', '_Operand')}*, {OF_DECIMAL}", "Decimal")]
    if operands:
        same, of_width = typed("_Exactly[_Fixed]", "_Fixed | _Operand"), "_OfWidth[_Fixed]"
        signatures.append((f"{same}*, {OF_SAME_SCALE}", "_Fixed"))
        signatures.append((f"{typed(of_width, f'{of_width} | _Operand')}*, {OF_FIXED}", "_Fixed"))
    if len(operands) > 1:
        signatures.append((f"{typed(*['Fixed | _Operand'] * 2)}*, {OF_FIXED}", "Fixed"))
    return overloads(name, signatures)


def formula_class() -> str:
    """The last overload is for the values in a formula that is being made."""
    calls = [
        ("_Operand", OF_DECIMAL, "Decimal"),
        ("_Exactly[_Fixed] | _Operand", OF_SAME_SCALE, "_Fixed"),
        ("_OfWidth[_Fixed] | _Operand", OF_FIXED, "_Fixed"),
        ("Fixed | _Operand", OF_FIXED, "Fixed"),
        ("object", OF_FIXED, "Any"),
    ]
    members = ["__name__: str", "parameters: tuple[str, ...]", "_definition: Definition"]
    for kind, options, result in calls:
        parameters = f"self, *operands: {kind}, {options}, **named: {kind}"
        members.append(define("__call__", parameters, result, "overload", doc=False))
    body = textwrap.indent("\n".join(members), "    ")
    return f"@final\nclass Formula:\n{docstring(_native.Formula)}\n\n{body}\n"


def module_members() -> Iterator[str]:
    first, either = "name: str | Callable[..., object], /", "Fixed | _Operand"
    fields = "    value: _Value\n    ternary: int"
    yield f"class Evaluation(NamedTuple, Generic[_Value]):\n{docstring(_native.Evaluation)}\n"
    yield fields + "\n"
    yield f"class Undecided(ValueError):\n{docstring(_native.Undecided)}\n"
    yield formula_class()
    yield from overloads(
        "evaluate",
        [
            (
                f"{first}, *operands: _Operand, {OF_DECIMAL}, **named: _Operand",
                "Evaluation[Decimal]",
            ),
            (f"{first}, *operands: {either}, {OF_FIXED}, **named: {either}", "Evaluation[Fixed]"),
        ],
    )
    for name, _, operands, _, _ in _native.function_table():
        yield from module_function(name, operands)


def native_stub() -> str:
    body = textwrap.indent("\n".join(members()), "    ")
    classes = [f"@disjoint_base\nclass Fixed:\n{docstring(Fixed)}\n\n{body}\n"]
    for name, cls in vars(_native).items():
        if name[0].isupper() and name[1:].isdigit():
            body = f"{docstring(cls)}\n\n{textwrap.indent(plain_class(name), '    ')}"
            classes.append(f"@disjoint_base\nclass {name}(Fixed):\n{body}\n")
    return "\n".join([HEADER, *classes, *module_members(), exported(_native.__all__)])
