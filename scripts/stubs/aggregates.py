"""The stubs of `stats` and `finance`. The result is `Fixed` if an operand is."""

import inspect
from collections.abc import Iterator
from types import ModuleType

from decimal_strict import finance, stats
from stubs.columns import KINDS, Signatures
from stubs.text import define, exported

_START = """\
# Written by scripts/gen_stubs.py.
# fmt: off
# A protocol cannot say that a column is of one kind only.
# mypy: disable-error-code="overload-cannot-match,overload-overlap"
"""

STATS_HEADER = f"""{_START}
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
"""

FINANCE_HEADER = f"""{_START}
from collections.abc import Iterable
from decimal import Decimal
from typing import Any, SupportsIndex, TypeAlias, Unpack, overload

from decimal_strict._native import Fixed, _Operand
from decimal_strict.stats import _Data, _Decimals, _Result

class _Flows(_Result, total=False):
    input_scale: SupportsIndex | None

_Any: TypeAlias = Fixed | _Operand
"""

# The parameters whose types are the same in every overload.
FIXED_TYPES = {
    "ddof": "SupportsIndex",
    "q": "Fixed | _Operand",
    "guess": "_Any | None",
    "dates": "Iterable[object]",
    "when": "str | SupportsIndex",
    "rounding": "str | None",
}
DATA = ("values", "amounts")


def _parameters(function: object, types: dict[str, str], usual: str, options: str) -> str:
    parts: list[str] = []
    for name, each in inspect.signature(function).parameters.items():  # type: ignore[arg-type]
        if each.kind == each.VAR_KEYWORD:
            parts.append(f"**options: {options}")
            continue
        kind = types.get(name, usual)
        kind += " | None" * (each.default is None and not kind.endswith(("None", "object")))
        default = "" if each.default is each.empty else f" = {each.default!r}".replace("'", '"')
        parts += ["*"] * (each.kind == each.KEYWORD_ONLY) + [f"{name}: {kind}{default}"]
    return ", ".join(parts)


def of_statistic(name: str) -> Signatures:
    function = getattr(stats, name)
    if name.startswith("cum"):
        iterables = [
            ("Iterable[_Operand | None]", "list[Decimal | None]"),
            ("Iterable[_Scalar]", "list[Fixed | Decimal | None]"),
        ]
        for kind, result in KINDS + iterables:
            yield _parameters(function, {}, kind, "Unpack[_Options]"), result
        return
    lazy = _parameters(function, FIXED_TYPES | {"x": "_Expression"}, "object", "Unpack[_Options]")
    yield lazy, "_Expression"
    for kind, result in [("_Decimals", "Decimal"), ("_Data", "Fixed")]:
        yield _parameters(function, FIXED_TYPES, kind, "Unpack[_Reading]"), result


def of_finance(name: str) -> Signatures:
    function = getattr(finance, name)
    if name == "allocate":
        for kind, share in [("_Operand", "Decimal"), ("Fixed", "Fixed")]:
            yield (
                f"amount: {kind}, weights: _Data, scale: SupportsIndex | None = None",
                f"list[{share}]",
            )
        return
    has_flows = any(each in DATA for each in inspect.signature(function).parameters)
    options = "Any" if name == "round_to" else f"Unpack[{'_Flows' if has_flows else '_Result'}]"
    for number, data, result in [("_Operand", "_Decimals", "Decimal"), ("_Any", "_Data", "Fixed")]:
        yield (
            _parameters(function, FIXED_TYPES | dict.fromkeys(DATA, data), number, options),
            result,
        )
    if hasattr(function, "_family"):
        # For the values in a formula that is being made.
        yield _parameters(function, {"rounding": "str | None"}, "object", options), "Any"


def _definitions(module: ModuleType, name: str, signatures: Signatures) -> Iterator[str]:
    for index, signature in enumerate(signatures):
        yield define(name, *signature, "overload", doc=index == 0, owner=module)


def stats_stub() -> str:
    parts = [each for n in stats.__all__ for each in _definitions(stats, n, of_statistic(n))]
    return "\n".join([STATS_HEADER, *parts, exported(stats.__all__)])


def finance_stub() -> str:
    parts = [each for n in finance.__all__ for each in _definitions(finance, n, of_finance(n))]
    return "\n".join([FINANCE_HEADER, *parts, exported(finance.__all__)])
