"""Functions that stand for a formula, but take words as operands or depend on the rounding mode."""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple, TypeVar

from decimal_strict._native import Formula

_Function = TypeVar("_Function", bound=Callable[..., Any])


class Family(NamedTuple):
    formula: Callable[[str | None], Formula]
    """For a rounding mode."""
    readers: Mapping[str, Callable[[Any], object]]
    """By the name of a parameter, what turns its argument into an operand."""


def stands_for(family: Family, evaluate: Callable[..., Any]) -> Callable[[_Function], _Function]:
    """`evaluate` takes the function's arguments, and gives its value with the ternary value."""

    def mark(function: _Function) -> _Function:
        vars(function).update(_family=family, _evaluate_formula=evaluate)
        return function

    return mark


def family_of(callee: object) -> Family | None:
    family = getattr(callee, "_family", None)
    return family if isinstance(family, Family) else None


def as_formula(callee: Any, rounding: str | None) -> Any:
    """Anything that is not such a function is left as it is."""
    family = family_of(callee)
    return callee if family is None else family.formula(rounding)
