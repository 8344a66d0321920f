"""`eval` of a complex function."""

import decimal
from collections.abc import Sequence
from typing import Any

import decimal_strict
from decimal_strict._cli.arguments import OPERANDS, UsageError, shortened
from decimal_strict._native import complex_function_table

FUNCTIONS = {name: (operands, inputs) for name, operands, _, inputs, _ in complex_function_table()}

_PREFIX = "cmath."


def is_complex_text(text: str) -> bool:
    return text.strip().rstrip(")").endswith(("j", "J", "i", "I"))


def chosen(name: str, operands: Sequence[str]) -> str | None:
    """The complex function that the call names, unless it is a real call."""
    is_complex = any(map(is_complex_text, operands))
    if name.startswith(_PREFIX) or (name in OPERANDS and is_complex):
        if (name := name.removeprefix(_PREFIX)) not in FUNCTIONS:
            raise UsageError(f"there is no complex function {shortened(name)}")
        return name
    return name if name in FUNCTIONS and name not in OPERANDS else None


def _operand(text: str, inputs: str) -> Any:
    try:
        z = decimal_strict.cmath.Complex(text)
    except ValueError:
        raise UsageError(f"{shortened(text)} is not a number such as 1.5-2j") from None
    if inputs not in ("Real", "Integers"):
        return z if is_complex_text(text) else z.real
    if is_complex_text(text):
        raise UsageError(f"{shortened(text)} must be real")
    if inputs == "Integers" and z.real.as_tuple().exponent != 0:
        raise UsageError(f"{shortened(text)} is not a whole number in plain digits")
    return int(z.real) if inputs == "Integers" else z.real


def result(name: str, texts: Sequence[str], scale: int | None, context: decimal.Context) -> str:
    """`sum` takes any number of operands, and `dot` one sequence after the other."""
    parameters, inputs = FUNCTIONS[name]
    operands, count = [_operand(text, inputs) for text in texts], len(parameters)
    if inputs == "Sequences":
        if len(operands) % count:
            raise UsageError(f"{name} takes {count} sequences of one length")
        size = len(operands) // count
        operands = [operands[i * size : (i + 1) * size] for i in range(count)]
    elif len(operands) != count and (name, len(operands)) != ("log", 1):
        call = f"{name}({','.join(parameters)})"
        raise UsageError(f"{call} takes {count} operand{'s' * (count != 1)}, not {len(operands)}")
    value = getattr(decimal_strict.cmath, name)(*operands, scale=scale, context=context)
    # The sign of a zero stays, since it chooses the side of a cut.
    spec = "" if scale is None else "f"
    with decimal.localcontext(context):
        return " ".join(format(x, spec) for x in (value if isinstance(value, tuple) else [value]))
