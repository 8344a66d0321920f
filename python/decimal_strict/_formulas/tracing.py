"""Turns a Python function into steps, by calling it once with stand-ins for its parameters."""

import operator
import re
import sys
from collections.abc import Callable, Sequence
from fractions import Fraction
from inspect import Parameter, Signature
from typing import Any, NoReturn

from decimal_strict._formulas import advice
from decimal_strict._formulas.steps import OPERANDS, Step, Steps
from decimal_strict._native import Formula, call_traced, current_tracer
from decimal_strict._rounding import RoundingMode, mode_named


def _refusal(message: str) -> Callable[..., NoReturn]:
    def refuse(*operands: object, **options: object) -> NoReturn:
        raise TypeError(message)

    return refuse


class Tracer:
    """Module functions and formulas call it while it is the thread's tracer."""

    def __init__(self) -> None:
        self.steps = Steps()
        self.max_digits = 0
        self.has_ended = False

    def index(self, value: object) -> int:
        """Of the step that gives the value."""
        if isinstance(value, Term):
            if value.tracer is not self or self.has_ended:
                raise TypeError(advice.ENDED)
            return value.index
        if isinstance(value, Condition):
            raise TypeError(
                "formula: a comparison is not a number. Write decimal_strict.where(x > 0, 1, 0)"
            )
        if isinstance(value, float):
            raise TypeError(advice.for_float(float(value)))
        if OPERANDS.get(name := getattr(value, "__name__", "")) == []:
            raise TypeError(f"formula: a constant is a call, so write decimal_strict.{name}()")
        return self.steps.constant(value)

    def step(self, name: str, *operands: object) -> "Term":
        return Term(self, self.steps.add(name, *map(self.index, operands)))

    def rescale(self, x: object, scale: int, rounding: object) -> "Term":
        rounding = RoundingMode.HALF_TO_EVEN if rounding is None else rounding
        if not isinstance(rounding, str) or mode_named(rounding) is None:
            error = ValueError if isinstance(rounding, str) else TypeError
            raise error(
                "rescale: rounding must be a RoundingMode or one of decimal's ROUND_* constants, "
                f"not {rounding!r:.50}"
            )
        return Term(self, self.steps.rescale(self.index(x), scale, RoundingMode(rounding)))

    def __call__(
        self, callee: str | Formula, operands: Sequence[object], options: Sequence[str]
    ) -> "Term":
        if options:
            name = callee if isinstance(callee, str) else callee.__name__
            raise TypeError(
                f"formula: {name}() takes no {options[0]}= inside a formula, whose steps are "
                "exact. Pass it when you call the formula, or for a rounding on the way write "
                "decimal_strict.rescale(x, scale=..., rounding=...)"
            )
        if callee == "log" and (len(operands) == 1 or operands[1] is None):
            return self.step("ln", operands[0])
        if isinstance(callee, str):
            return self.step(callee, *operands)
        self.max_digits = max(self.max_digits, callee._definition.max_digits)
        self.steps.guards.update(callee._definition.guards)
        return Term(
            self, self.steps.include(callee._definition.steps, list(map(self.index, operands)))
        )


class Condition:
    """A comparison in a formula, for `where`."""

    def __init__(self, left: object, symbol: str, right: object) -> None:
        self.left, self.symbol, self.right = left, symbol, right

    __bool__ = _refusal(advice.TRUTH)

    def __and__(self, other: object) -> NoReturn:
        raise TypeError("formula: to combine conditions, nest one decimal_strict.where in another")

    __rand__ = __or__ = __ror__ = __and__


def _operator(name: str, *, reflected: bool = False) -> Callable[["Term", object], "Term"]:
    if reflected:
        return lambda self, other: self.tracer.step(name, other, self)
    return lambda self, other: self.tracer.step(name, self, other)


def _comparison(symbol: str) -> Callable[["Term", object], Any]:
    return lambda self, other: Condition(self, symbol, other)


class Term:
    """A value in a formula that is being made."""

    __slots__ = ("index", "tracer")

    def __init__(self, tracer: Tracer, index: int) -> None:
        self.tracer, self.index = tracer, index

    __add__, __radd__ = _operator("add"), _operator("add", reflected=True)
    __sub__, __rsub__ = _operator("sub"), _operator("sub", reflected=True)
    __mul__, __rmul__ = _operator("mul"), _operator("mul", reflected=True)
    __truediv__, __rtruediv__ = _operator("div"), _operator("div", reflected=True)
    __lt__, __le__, __gt__, __ge__ = map(_comparison, ("<", "<=", ">", ">="))
    __eq__, __ne__ = _comparison("=="), _comparison("!=")
    __bool__ = __hash__ = _refusal(advice.TRUTH)
    __float__ = __complex__ = _refusal(advice.FLOAT)
    __int__ = __round__ = __trunc__ = __floor__ = __ceil__ = quantize = _refusal(advice.ROUNDING)
    __floordiv__ = __rfloordiv__ = __mod__ = __rmod__ = _refusal(advice.ROUNDING)
    __xor__ = __rxor__ = _refusal(advice.CARET)

    def __pow__(self, exponent: object, modulus: None = None) -> "Term":
        if modulus is not None:
            raise TypeError("formula: pow takes no modulus")
        return self.tracer.step("pow", self, exponent)

    def __rpow__(self, base: object) -> "Term":
        # In older Pythons, a Fraction makes itself a float before it lets the exponent answer.
        caller = sys._getframe(1)
        if caller.f_code is Fraction.__pow__.__code__:
            base = caller.f_locals[caller.f_code.co_varnames[0]]
        return self.tracer.step("pow", base, self)

    def __neg__(self) -> "Term":
        return self.tracer.step("neg", self)

    def __pos__(self) -> "Term":
        return self

    def __abs__(self) -> "Term":
        return self.tracer.step("abs", self)

    def __getattr__(self, name: str) -> Callable[..., "Term"]:
        """Each function is a method too, as it is of a `Fixed`."""
        if name == "rescale":
            return lambda scale, rounding=None: self.tracer.rescale(
                self, operator.index(scale), rounding
            )
        if not OPERANDS.get(name):
            raise AttributeError(f"a value in a formula has no attribute {name!r}")

        def method(*others: object, **options: object) -> Term:
            if len(others) + 1 != len(OPERANDS[name]) and (name, others) != ("log", ()):
                raise TypeError(f"formula: {name} takes the operands {', '.join(OPERANDS[name])}")
            return self.tracer(name, (self, *others), list(options))

        return method

    def __repr__(self) -> str:
        return "<a value in a formula>"


def guard(number: int, problem: str) -> Any:
    """A step that always fails, for a branch of `where`, with that problem as its message.

    Each problem has a number of its own.
    """
    tracer: Tracer = current_tracer()
    tracer.steps.guards[f"ln(-{number})"] = problem
    return tracer.step("ln", -number)


def trace(function: Callable[..., object], signature: Signature) -> tuple[tuple[Step, ...], Tracer]:
    """The steps, and the tracer, which has the `max_digits` and guards of the formulas called."""
    tracer = Tracer()
    terms = {
        name: Term(tracer, tracer.steps.add("parameter", position))
        for position, name in enumerate(signature.parameters)
    }
    by_name = {
        name: terms.pop(name)
        for name, parameter in signature.parameters.items()
        if parameter.kind == Parameter.KEYWORD_ONLY
    }
    try:
        result = call_traced(tracer, lambda: function(*terms.values(), **by_name))
    except TypeError as error:
        if re.search(rf"\b{Term.__name__}\b", str(error)):
            raise TypeError(f"{advice.CONVERSION} ({error})") from error
        raise
    if result is None or isinstance(result, tuple | list):
        raise TypeError(
            f"formula: the function must return one number, not {type(result).__name__}"
        )
    steps, tracer.has_ended = tracer.steps.needed_for(tracer.index(result)), True
    return steps, tracer
