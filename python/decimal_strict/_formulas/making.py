"""Makes a formula from a function, from text, or from the fields of a pickle."""

import inspect
from collections.abc import Callable, Iterable
from inspect import Parameter, Signature
from typing import Any, SupportsIndex

from decimal_strict import _native
from decimal_strict._formulas.definition import (
    Definition,
    check_names,
    check_signature,
    checked_max_digits,
    compile_formula,
    signature_of,
)
from decimal_strict._formulas.families import as_formula
from decimal_strict._formulas.parsing import parse
from decimal_strict._formulas.steps import OPERANDS
from decimal_strict._formulas.tracing import trace
from decimal_strict._native import Formula


def make(
    source: str | Callable[..., object],
    parameters: Iterable[str] | None,
    name: str | None,
    max_digits: SupportsIndex | None,
) -> Formula:
    if name is not None and not isinstance(name, str):
        raise TypeError(f"formula: name must be a str, not {type(name).__name__}")
    if isinstance(parameters, str | set | frozenset):
        raise TypeError('formula: parameters is a sequence of names, such as ["x", "y"]')
    names, digits = None if parameters is None else list(parameters), checked_max_digits(max_digits)
    check_names(names or [])
    if isinstance(source, str):
        steps, names, guards = parse(source, names)
        return compile_formula(
            Definition(name or "formula", None, signature_of(names), steps, digits, guards)
        )
    if not callable(source):
        raise TypeError(
            f"formula: the source must be a function or text, not {type(source).__name__}"
        )

    source = as_formula(source, None)
    signature = _signature(source) if names is None else signature_of(names)
    check_signature(signature)
    steps, tracer = trace(source, signature)
    own_name = getattr(source, "__name__", "formula")
    doc = (
        source.__doc__ if hasattr(source, "__name__") and isinstance(source.__doc__, str) else None
    )
    return compile_formula(
        Definition(
            name or own_name,
            doc,
            signature,
            steps,
            max(digits, tracer.max_digits),
            tracer.steps.guards,
        ),
        __qualname__=name or getattr(source, "__qualname__", own_name),
        __module__=getattr(source, "__module__", None),
    )


def _signature(function: Callable[..., object]) -> Signature:
    signature, name = inspect.signature(function), getattr(function, "__name__", "")
    if name in OPERANDS and function is getattr(_native, name):
        return signature_of(OPERANDS[name])
    if next(iter(signature.parameters), None) in ("self", "cls"):
        raise TypeError(
            "formula: every parameter is a number, so a formula cannot be a method. Take out the "
            "first parameter, and put @staticmethod above @formula"
        )
    return signature


def fields_of(formula: Formula) -> tuple[object, ...]:
    """Annotations are left out, since they may name classes that the reader lacks."""
    name, doc, signature, steps, max_digits, _ = formula._definition
    parameters = tuple(
        (p.name, int(p.kind), None if p.default is Parameter.empty else p.default)
        for p in signature.parameters.values()
    )
    return name, doc, parameters, steps, max_digits


def from_fields(name: Any, doc: Any, parameters: Any, steps: Any, max_digits: Any) -> Formula:
    if not isinstance(doc, str | None):
        raise TypeError("the docstring is not text")
    check_names([each for each, _, _ in parameters])
    signature = Signature(
        [
            Parameter(each, kind, default=Parameter.empty if default is None else default)
            for each, kind, default in parameters
        ]
    )
    check_signature(signature)
    return compile_formula(Definition(name, doc, signature, steps, checked_max_digits(max_digits)))
