"""What an engine is given: a name, parameter names, and a function of Arrow arrays."""

import inspect
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from decimal_strict import finance
from decimal_strict._formulas.families import as_formula, family_of
from decimal_strict._native import Formula
from decimal_strict.columns._call import Callee, call, check_early
from decimal_strict.columns._functions import OPERANDS
from decimal_strict.columns._options import Options

# The functions of `finance` that are formulas.
FINANCE = [name for name in finance.__all__ if family_of(getattr(finance, name))]


@dataclass(frozen=True)
class BatchFunction:
    """A function whose result is DECIMAL(precision, scale).

    `batch` takes an Arrow array or the default for each parameter, by position. Spark pickles it.
    For DuckDB it must hash and compare by value, because each unequal function is kept until the
    process ends.
    """

    name: str
    parameters: tuple[str, ...]
    batch: Callable[..., Any]
    precision: int
    scale: int
    defaults: tuple[tuple[str, object], ...] = field(default=(), compare=False)
    """Of the parameters that have one."""
    is_users: bool = field(default=False, compare=False)
    """Whether it is a formula that does not come with the package."""

    @property
    def least_operands(self) -> int:
        """How many must be given, if all are given by position."""
        optional = dict(self.defaults)
        return max(
            (i + 1 for i, name in enumerate(self.parameters) if name not in optional), default=1
        )


@dataclass(frozen=True)
class _ColumnCall:
    callee: Callee = field(compare=False)
    options: Options = field(compare=False)
    # Those two compare by identity, so their values are compared in their place.
    values: tuple[object, ...]

    def __call__(self, *operands: Any) -> Any:
        return call(self.callee, operands, self.options, in_engine=True)


def column_function(callee: Any, options: Options, engine: str) -> BatchFunction:
    if isinstance(callee, str) and callee in FINANCE:
        callee = getattr(finance, callee)
    is_of_finance, callee = bool(family_of(callee)), as_formula(callee, options.rounding)
    caller, precision = options.function, options.sql_precision(engine)
    definition: object = callee
    defaults: tuple[tuple[str, object], ...] = ()
    if isinstance(callee, Formula):
        name, parameters = callee.__name__, callee.parameters
        if not parameters:
            raise ValueError(f"{caller}: the formula {name:.50} has no parameter to take a column")
        every = inspect.signature(callee).parameters.values()
        defaults = tuple((p.name, p.default) for p in every if p.default is not p.empty)
        definition = callee._definition.steps, callee._definition.max_digits, defaults
    elif isinstance(callee, str) and callee in OPERANDS:
        name, parameters = callee, tuple(OPERANDS[callee])
    else:
        raise ValueError(f"{caller}: there is no column function {callee!r:.50}")
    options = options.for_engine(name, engine)
    check_early(callee, [[]] * len(parameters), options)
    batch = _ColumnCall(callee, options, (definition, *vars(options).values()))
    is_users = isinstance(callee, Formula) and not is_of_finance
    return BatchFunction(name, parameters, batch, precision, options.scale, defaults, is_users)


def bind(
    function: str,
    parameters: Sequence[str],
    defaults: Mapping[str, object],
    positional: Sequence[Any],
    named: Mapping[str, Any],
) -> list[Any]:
    """The operands in the order of the parameters."""

    def error(problem: str) -> TypeError:
        return TypeError(f"{function}({', '.join(parameters)}): {problem}")

    if len(positional) > len(parameters):
        raise error(f"too many operands, {len(positional)}")
    operands = dict(zip(parameters, positional, strict=False))
    for name, operand in named.items():
        # SQL names ignore case, but an exact match tells `r` from `R`.
        matches = [p for p in parameters if p == name]
        matches = matches or [p for p in parameters if p.lower() == name.lower()]
        if len(matches) != 1:
            raise error(f"no operand is named {name!r:.50}")
        if matches[0] in operands:
            raise error(f"{matches[0]} is given twice")
        operands[matches[0]] = operand
    operands = {**defaults, **operands}
    if missing := [p for p in parameters if p not in operands]:
        raise error(f"missing {', '.join(missing)}")
    return [operands[p] for p in parameters]
