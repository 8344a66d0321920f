"""All that a formula is made from, and the checks that it must pass."""

import operator
from collections.abc import Mapping, Sequence
from inspect import Parameter, Signature
from keyword import iskeyword
from types import MappingProxyType
from typing import NamedTuple, SupportsIndex

from decimal_strict._formulas.steps import DEFAULT_MAX_DIGITS, MOST_PARAMETERS, Step
from decimal_strict._native import Formula, exact_terms, make_formula

# Those of a call, and those of `columns.apply`.
OPTIONS = ("prec", "scale", "rounding", "context", "precision", "errors", "input_scale", "threads")

_MOST_DIGITS = 1_000_000


class Definition(NamedTuple):
    name: str
    doc: str | None
    signature: Signature
    steps: tuple[Step, ...]
    max_digits: int
    guards: Mapping[str, str] = MappingProxyType({})
    """By the text of a step that always fails, what it reports. A pickle leaves these out."""


def check_names(names: Sequence[object]) -> None:
    if len(names) > MOST_PARAMETERS:
        raise ValueError(f"formula: past the limit of {MOST_PARAMETERS} parameters")
    for name in names:
        if not isinstance(name, str):
            raise TypeError(f"formula: a parameter's name must be a str, not {type(name).__name__}")
        if not name.isidentifier() or iskeyword(name):
            raise ValueError(f"formula: {name!r:.50} cannot be the name of a parameter")
        if name in OPTIONS:
            raise ValueError(
                f"formula: {name} is an option of every call, so rename that parameter"
            )
        if names.count(name) > 1:
            raise ValueError(f"formula: the parameter {name:.50} is given twice")


def signature_of(names: Sequence[str]) -> Signature:
    check_names(names)
    return Signature([Parameter(name, Parameter.POSITIONAL_OR_KEYWORD) for name in names])


def check_signature(signature: Signature) -> None:
    check_names(list(signature.parameters))
    for name, parameter in signature.parameters.items():
        if parameter.kind in (Parameter.VAR_POSITIONAL, Parameter.VAR_KEYWORD):
            raise ValueError(
                f"formula: {parameter} takes any number of operands; name them with parameters="
            )
        if parameter.default is not Parameter.empty:
            exact_terms(f"formula: the default of {name}", parameter.default)


def checked_max_digits(max_digits: SupportsIndex | None) -> int:
    """The effort is never less than the default."""
    if max_digits is None:
        return DEFAULT_MAX_DIGITS
    if not hasattr(type(max_digits), "__index__"):
        raise TypeError(f"formula: max_digits must be an int, not {type(max_digits).__name__}")
    if not 1 <= (digits := operator.index(max_digits)) <= _MOST_DIGITS:
        raise ValueError(f"formula: max_digits must be from 1 to {_MOST_DIGITS:,}")
    return max(digits, DEFAULT_MAX_DIGITS)


def compile_formula(definition: Definition, **attributes: object) -> Formula:
    name, doc, signature, steps, max_digits, _ = definition
    parameters = signature.parameters.values()
    kinds = [parameter.kind for parameter in parameters]
    positional = len(kinds) - kinds.count(Parameter.KEYWORD_ONLY)
    own: dict[str, object] = {
        "__name__": name,
        "__qualname__": name,
        "__doc__": doc,
        "__signature__": signature,
        "__annotations__": {},
        "parameters": tuple(signature.parameters),
        "_definition": definition,
    }
    return make_formula(
        name,
        [(p.name, None if p.default is Parameter.empty else p.default) for p in parameters],
        (kinds.count(Parameter.POSITIONAL_ONLY), positional),
        steps,
        max_digits,
        own | attributes,
    )
