"""Makes a column function of each row of the function table."""

import inspect
from collections.abc import Callable, Sequence
from typing import Any

from decimal_strict._formulas.families import as_formula, family_of
from decimal_strict._native import Formula, function_table
from decimal_strict.columns._call import Callee, call
from decimal_strict.columns._expressions import expression
from decimal_strict.columns._kinds import is_instance
from decimal_strict.columns._options import Options

_OPTIONS_DOC = """Any operand may be a scalar. The first column decides the kind of the result.

- scale: the places of the result.
- precision: its most digits; by default all that the widest decimal column can store, or 38.
- rounding: a RoundingMode or one of decimal's constants; by default half to even.
- errors: "raise" at the first row that has no result, or "null" to give null there.
- input_scale: the places of the raw values in NumPy integer arrays.
- threads: the most threads to use; by default one for each core."""

_DEFAULTS = {
    "scale": inspect.Parameter.empty,
    "precision": None,
    "rounding": None,
    "errors": "raise",
    "input_scale": None,
    "threads": None,
}

_TABLE = [row for row in function_table() if row[2]]
_TABLE.append(("rescale", "", ["x"], "x at another scale", ""))

OPERANDS = {name: operands for name, _, operands, _, _ in _TABLE}


def resolve(name: str, operands: Sequence[object]) -> tuple[str, Sequence[object]]:
    """`log` with no base is `ln`."""
    if name == "log" and (len(operands) == 1 or operands[1] is None):
        return "ln", operands[:1]
    return name, operands


def _signature(name: str) -> inspect.Signature:
    parameter = inspect.Parameter
    operands = [parameter(x, parameter.POSITIONAL_OR_KEYWORD) for x in OPERANDS[name]]
    if name == "log":
        operands[1] = operands[1].replace(default=None)
    options = [parameter(x, parameter.KEYWORD_ONLY, default=_DEFAULTS[x]) for x in _DEFAULTS]
    return inspect.Signature(operands + options)


def _run(callee: Callee, operands: Sequence[object], options: Options) -> Any:
    is_lazy = any(is_instance(operand, "polars", "Expr") for operand in operands)
    return (expression if is_lazy else call)(callee, operands, options)


def apply(formula: Any, /, *operands: object, **options: Any) -> Any:
    readers = family.readers if (family := family_of(formula)) else {}
    formula = as_formula(formula, options.get("rounding"))
    if not isinstance(formula, Formula):
        kind = type(formula).__name__
        raise TypeError(
            f"apply: the first argument must come from decimal_strict.formula, not be a {kind}"
        )
    named = {name: options.pop(name) for name in list(options) if name not in _DEFAULTS}
    try:
        bound = inspect.signature(formula).bind(*operands, **named)
    except TypeError as error:
        raise TypeError(f"{formula.__name__}: {error}") from None
    if "scale" not in options:
        raise TypeError(f"{formula.__name__}: missing a required argument: 'scale'")
    bound.apply_defaults()
    values = [readers[name](x) if name in readers else x for name, x in bound.arguments.items()]
    return _run(formula, values, Options(formula.__name__, **options))


apply.__module__ = "decimal_strict.columns"
apply.__doc__ = f"""Return the value of a formula for each row, rounded once.

The operands go by position or by name, and no column is made on the way.

{_OPTIONS_DOC}"""


def _function(name: str, summary: str, domain: str) -> Callable[..., Any]:
    signature, count = _signature(name), len(OPERANDS[name])

    def function(*operands: object, **options: Any) -> Any:
        if len(operands) != count or "scale" not in options or options.keys() - _DEFAULTS:
            try:
                bound = signature.bind(*operands, **options)
            except TypeError as error:
                raise TypeError(f"{name}: {error}") from None
            operands, options = bound.args, bound.kwargs
        return _run(*resolve(name, operands), Options(name, **options))

    function.__name__ = function.__qualname__ = name
    function.__module__ = "decimal_strict.columns"
    function.__signature__ = signature  # type: ignore[attr-defined]
    paragraphs = [
        f"Return {summary} for each row, rounded once.",
        "With no base it is ln. " * (name == "log") + f"The domain is {domain}." * bool(domain),
        _OPTIONS_DOC,
    ]
    function.__doc__ = "\n\n".join(filter(None, paragraphs))
    return function


FUNCTIONS = {name: _function(name, summary, domain) for name, _, _, summary, domain in _TABLE}
