"""Reads the text of a formula. It is never run.

This is the shunting-yard algorithm, whose stacks are lists, so no depth of nesting is too great.
"""

import difflib
from collections.abc import Container, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import reduce
from importlib import import_module
from keyword import iskeyword
from typing import Any, NamedTuple

from decimal_strict._formulas.definition import Definition, check_names
from decimal_strict._formulas.families import Family, family_of
from decimal_strict._formulas.steps import OPERANDS, Step, Steps
from decimal_strict._formulas.tokens import Token, Tokens
from decimal_strict._rounding import RoundingMode, mode_named

MOST_CHARACTERS = 1_000_000

_COMPARISON, _SUM, _PRODUCT, _SIGN, _POWER = range(5)
_BINARY = {
    **{symbol: (symbol, _COMPARISON) for symbol in ("<", "<=", "==", "!=", ">=", ">")},
    "+": ("add", _SUM),
    "-": ("sub", _SUM),
    "*": ("mul", _PRODUCT),
    "/": ("div", _PRODUCT),
    "**": ("pow", _POWER),
    "^": ("pow", _POWER),
}
_EXTREMES = {"min": "minimum", "max": "maximum", "minimum": "minimum", "maximum": "maximum"}
_CALLS = {
    **OPERANDS,
    **{name: ["x", "y"] for name in _EXTREMES},
    "abs": ["x"],
    "where": ["condition", "x", "y"],
    "rescale": ["x", "scale", "rounding"],
}
_MEANT = dict.fromkeys(("round", "floor", "ceil", "trunc", "int", "quantize"), "rescale")
_REMEDIES = {
    "if": "where(condition, x, y)",
    "=": "== to compare",
    ".": "a function's bare name, such as exp(x)",
}
_OPTIONAL = {"log": "base", "rescale": "rounding"}


def _money_function(name: str) -> Family | None:
    """`finance` is built on formulas, so it is imported only when text may name it."""
    return family_of(getattr(import_module("decimal_strict.finance"), name, None))


def _signature(function: str) -> tuple[list[str], Container[str | None]] | None:
    """The parameters of a call, and those of them that may be left out."""
    if function in _CALLS:
        return _CALLS[function], [_OPTIONAL.get(function)]
    if (family := _money_function(function)) is None:
        return None
    parameters = family.formula(None)._definition.signature.parameters
    if function == "round_to":
        return [*parameters, "rounding"], ["rounding"]
    return [*parameters], [name for name, p in parameters.items() if p.default is not p.empty]


class _Operator(NamedTuple):
    name: str
    precedence: int
    token: Token


class _Comparison(NamedTuple):
    left: int
    right: int
    token: Token


@dataclass(slots=True)
class _Bracket:
    """An open one. For a call, the token is the function's name."""

    token: Token
    parameters: Sequence[str] = ()
    optional: Container[str | None] = ()
    arguments: dict[str, Any] = field(default_factory=dict)
    reading: str | None = None
    """The parameter whose argument is being read."""
    has_keywords: bool = False

    @property
    def usage(self) -> str:
        return f"{self.token.text}({', '.join(self.parameters)})"


class _Parser:
    def __init__(self, text: str, parameters: Sequence[str] | None) -> None:
        self.tokens, self.steps = Tokens(text), Steps()
        self.names, self.takes_new_names = list(parameters or ()), parameters is None
        self.waiting: list[_Operator | _Bracket] = []
        self.values: list[Any] = []

    def run(self) -> int:
        wants_value = True
        while wants_value or self.tokens.next.kind != "end":
            wants_value = self._before_value() if wants_value else self._after_value()
        if bracket := self._apply_waiting(_COMPARISON):
            raise self.tokens.error(bracket.token, "this bracket or call is never closed")
        return self._number(self.values.pop())

    @contextmanager
    def _at(self, token: Token) -> Iterator[None]:
        """Gives the position to the errors of other modules."""
        try:
            yield
        except ValueError as error:
            raise self.tokens.error(token, str(error).removeprefix("formula: ")) from None

    def _before_value(self) -> bool:
        """Reads one token. Like the other steps, it returns whether a value must follow."""
        token = self.tokens.take()
        if token.kind in ("number", "integer"):
            with self._at(token):
                number = int(token.text, 0) if token.kind == "integer" else token.text
                self.values.append(self.steps.constant(number))
            return False
        if token.kind == "name" and not iskeyword(token.text):
            return self._open_call(token) if self.tokens.skip("(") else self._name(token)
        if token.text == "(":
            self.waiting.append(_Bracket(token))
        elif token.text == "-":
            self.waiting.append(_Operator("neg", _SIGN, token))
        elif token.text != "+":
            raise self.tokens.error(token, f"expected a number, a name or a bracket, not {token}")
        return True

    def _after_value(self) -> bool:
        token = self.tokens.take()
        if token.kind == "symbol" and token.text in _BINARY:
            name, precedence = _BINARY[token.text]
            self._apply_waiting(precedence + (precedence == _POWER))
            self.waiting.append(_Operator(name, precedence, token))
            return True
        if token.text not in (",", ")"):
            advice = f" (write {_REMEDIES[token.text]})" if token.text in _REMEDIES else ""
            raise self.tokens.error(token, f"expected one of + - * / ** ^, not {token}{advice}")
        bracket = self._apply_waiting(_COMPARISON)
        if bracket is None or (bracket.reading is None and token.text == ","):
            raise self.tokens.error(token, f"{token} is outside any call or bracket that takes it")
        if bracket.reading is None:
            self.waiting.pop()
            return False
        bracket.arguments[bracket.reading] = self.values.pop()
        return self._close_call(bracket) if token.text == ")" else self._start_argument(bracket)

    def _apply_waiting(self, least_precedence: int) -> _Bracket | None:
        """Returns the open bracket at which it stops, if it stops at one."""
        while self.waiting:
            top = self.waiting[-1]
            if isinstance(top, _Bracket):
                return top
            if top.precedence < least_precedence:
                break
            self.waiting.pop()
            count = 1 if top.name == "neg" else 2
            operands = list(map(self._number, self.values[-count:]))
            self.values[-count:] = [
                _Comparison(operands[0], operands[1], top.token)
                if top.precedence == _COMPARISON
                else self.steps.add(top.name, *operands)
            ]
        return None

    def _number(self, value: int | _Comparison) -> int:
        if isinstance(value, _Comparison):
            problem = "a comparison can only be the condition of where(condition, x, y)"
            raise self.tokens.error(value.token, problem)
        return value

    def _name(self, token: Token) -> bool:
        name = token.text
        if name not in self.names and OPERANDS.get(name) == []:
            self.values.append(self.steps.add(name))
            return False
        if name not in self.names:
            if not self.takes_new_names:
                raise self.tokens.error(token, f"{token} is not among the parameters")
            self.names.append(name)
            with self._at(token):
                check_names(self.names)
        self.values.append(self.steps.add("parameter", self.names.index(name)))
        return False

    def _open_call(self, token: Token) -> bool:
        if (signature := _signature(token.text)) is None:
            close = difflib.get_close_matches(token.text[:50].lower(), _CALLS, 1)
            close = [_MEANT[token.text]] if token.text in _MEANT else close
            advice = "".join(f" (did you mean {name}?)" for name in close)
            raise self.tokens.error(token, f"there is no function {token}{advice}")
        self.waiting.append(call := _Bracket(token, *signature))
        return self._start_argument(call)

    def _start_argument(self, call: _Bracket) -> bool:
        if self.tokens.skip(")"):
            return self._close_call(call)
        function, first = call.token.text, self.tokens.next
        names, count = call.parameters, len(call.arguments)
        # In where(x = 0, ...), the sign is a mistake for ==.
        is_condition = function == "where" and not count and first.text != "condition"
        if not is_condition and self.tokens.skip_keyword():
            call.reading, call.has_keywords = first.text, True
            if first.text not in names or first.text in call.arguments:
                raise self.tokens.error(first, f"{call.usage} cannot take {first} here")
        elif call.has_keywords or (count == len(names) and function not in _EXTREMES):
            raise self.tokens.error(first, f"{call.usage} takes no further operand")
        else:
            call.reading = names[count] if count < len(names) else str(count)
        if call.reading not in ("scale", "rounding"):
            return True
        self.values.append(self._scale() if call.reading == "scale" else self._mode())
        if self.tokens.next.text not in (",", ")"):
            raise self.tokens.error(self.tokens.next, f"the {call.reading} cannot be computed")
        return False

    def _scale(self) -> int:
        sign = -1 if self.tokens.skip("-") else 1
        token = self.tokens.take()
        if token.kind != "number" or not token.text.isdigit() or len(token.text) > 18:
            raise self.tokens.error(token, f"expected a whole number of places, not {token}")
        return sign * int(token.text)

    def _mode(self) -> RoundingMode:
        token = self.tokens.take()
        if (mode := mode_named(token.text.strip("'\""))) is None:
            raise self.tokens.error(token, f"expected a mode such as ROUND_HALF_UP, not {token}")
        return mode

    def _close_call(self, call: _Bracket) -> bool:
        self.waiting.pop()
        given = call.arguments
        for name in call.parameters:
            if name not in given and name not in call.optional:
                raise self.tokens.error(call.token, f"{call.usage} needs its {name}")
        self.values.append(self._call(call.token, given))
        return False

    def _call(self, token: Token, given: dict[str, Any]) -> int:
        function = token.text
        if function == "rescale":
            x, mode = self._number(given["x"]), given.get("rounding", RoundingMode.HALF_TO_EVEN)
            with self._at(token):
                return self.steps.rescale(x, given["scale"], mode)
        if function == "where":
            if not isinstance(condition := given["condition"], _Comparison):
                raise self.tokens.error(token, "the condition of where must be a comparison")
            branches = self._number(given["x"]), self._number(given["y"])
            return self.steps.add("where", *condition[:2], *branches, condition.token.text)
        if function in _EXTREMES:
            operands = map(self._number, given.values())
            return reduce(lambda x, y: self.steps.add(_EXTREMES[function], x, y), operands)
        if function not in _CALLS and (family := _money_function(function)):
            return self._include(family.formula(given.get("rounding"))._definition, given)
        ordered = [self._number(given[name]) for name in _CALLS[function] if name in given]
        return self.steps.add(
            "ln" if (function, len(ordered)) == ("log", 1) else function, *ordered
        )

    def _include(self, definition: Definition, given: dict[str, Any]) -> int:
        self.steps.guards.update(definition.guards)
        operands = [
            self._number(given[name]) if name in given else self.steps.constant(parameter.default)
            for name, parameter in definition.signature.parameters.items()
        ]
        return self.steps.include(definition.steps, operands)


def parse(
    text: str, parameters: Sequence[str] | None
) -> tuple[tuple[Step, ...], list[str], dict[str, str]]:
    """The steps, the names of the parameters, and the guards."""
    if len(text) > MOST_CHARACTERS:
        raise ValueError(f"formula: the text is past the limit of {MOST_CHARACTERS:,} characters")
    parser = _Parser(text, parameters)
    return parser.steps.needed_for(parser.run()), parser.names, parser.steps.guards
