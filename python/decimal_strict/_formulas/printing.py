"""A formula's steps as an expression. A long or deep one is shortened."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from decimal_strict._formulas.steps import Step
from decimal_strict._native import Formula

_MOST_CHARACTERS = 240
_MOST_DEPTH = 30
_LONGEST_CONSTANT = 60

_SUM, _PRODUCT, _SIGN, _POWER, _ATOM = range(5)

# The symbol, its precedence, and the least that each operand may have without brackets.
_OPERATORS = {
    "add": (" + ", _SUM, _SUM, _PRODUCT),
    "sub": (" - ", _SUM, _SUM, _PRODUCT),
    "mul": (" * ", _PRODUCT, _PRODUCT, _SIGN),
    "div": (" / ", _PRODUCT, _PRODUCT, _SIGN),
    "pow": (" ** ", _POWER, _ATOM, _SIGN),
}


def _constant(text: str) -> str:
    if len(text) > _LONGEST_CONSTANT:
        return f"{text[:30]}...{text[-20:]}"
    return str(Decimal(text))


def _parts(step: Step, names: Sequence[str]) -> tuple[int, list[str | tuple[int, int]]]:
    """The precedence of a step, and its text. An operand is its index and its least precedence."""
    match step:
        case ("parameter", position):
            return _ATOM, [names[position]]
        case ("constant", text):
            return _SIGN if text.startswith("-") else _ATOM, [_constant(text)]
        case ("neg", x):
            return _SIGN, ["-", (x, _SIGN)]
        case (name, x, y) if name in _OPERATORS:
            symbol, precedence, left, right = _OPERATORS[name]
            return precedence, [(x, left), symbol, (y, right)]
        case ("where", left, right, x, y, symbol):
            condition: list[str | tuple[int, int]] = [(left, _SUM), f" {symbol} ", (right, _SUM)]
            return _ATOM, ["where(", *condition, ", ", (x, _SUM), ", ", (y, _SUM), ")"]
        case ("rescale", x, scale, mode):
            return _ATOM, ["rescale(", (x, _SUM), f", scale={scale}, rounding={mode})"]
    parts: list[str | tuple[int, int]] = [f"{step[0]}("]
    for position, operand in enumerate(step[1:]):
        parts += [", " * bool(position), (operand, _SUM)]
    is_bare_constant = len(step) == 1 and step[0] not in names
    return _ATOM, [step[0]] if is_bare_constant else [*parts, ")"]


def _pieces(formula: Formula, index: int, least: int, depth: int) -> Iterator[str]:
    """Lazily, since shared steps can make the whole text exponentially long."""
    if depth > _MOST_DEPTH:
        yield "..."
        return
    precedence, parts = _parts(formula._definition.steps[index], formula.parameters)
    for part in ["(", *parts, ")"] if precedence < least else parts:
        if isinstance(part, str):
            yield part
        else:
            yield from _pieces(formula, *part, depth + 1)


def step_text(formula: Formula, index: int) -> str:
    text = ""
    for piece in _pieces(formula, index, _SUM, 0):
        text += piece
        if len(text) > _MOST_CHARACTERS:
            return text[:_MOST_CHARACTERS] + "..."
    return text


def describe_step(formula: Formula, index: int) -> tuple[str, str | None]:
    """Its text, and what it reports if it is a guard."""
    text = step_text(formula, index)
    return text, formula._definition.guards.get(text)


def describe(formula: Formula) -> str:
    head = f"{formula.__name__}({', '.join(formula.parameters)})"
    if len(head) > _MOST_CHARACTERS:
        head = head[:_MOST_CHARACTERS] + "...)"
    return f"<Formula {head} = {step_text(formula, -1)}>"
