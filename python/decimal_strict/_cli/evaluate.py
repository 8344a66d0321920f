"""Print the true value of a function or a formula, rounded once."""

import argparse
import decimal
import textwrap

import decimal_strict
from decimal_strict import Formula, Undecided, formula
from decimal_strict._cli import arguments, complex_calls
from decimal_strict._cli.arguments import OPERANDS, UsageError, shortened
from decimal_strict._interop import parse_decimal

_PREC = 28
# Plain notation writes every place out, even those of a zero.
_LARGEST_SCALE = 1_000_000


def _operand(text: str) -> decimal.Decimal:
    try:
        return parse_decimal(text)
    except decimal.InvalidOperation:
        advice = "; a formula is real" * complex_calls.is_complex_text(text)
        raise UsageError(f"{shortened(text)} is not a decimal number{advice}") from None


def _call(name: str) -> str:
    return f"{name}({','.join(OPERANDS[name])})" if OPERANDS[name] else name


def describe(command: argparse.ArgumentParser) -> None:
    listed = [
        "functions: " + " ".join(map(_call, OPERANDS)),
        "complex functions, which an operand such as 1.5-2j or a name such as cmath.sqrt chooses: "
        + " ".join(complex_calls.FUNCTIONS),
    ]
    command.epilog = "\n\n".join(textwrap.fill(text, 78) for text in listed)
    command.formatter_class = argparse.RawDescriptionHelpFormatter
    command.add_argument(
        "function", help="one of the functions below, or a formula such as '1000 * 1.05^(31/365)'"
    )
    command.add_argument("operands", nargs="*", default=[], help="decimal numbers, taken exactly")
    length = command.add_mutually_exclusive_group()
    length.add_argument(
        "--prec",
        type=arguments.whole_number_from(1, decimal.MAX_PREC),
        help=f"significant digits; {_PREC} by default",
    )
    length.add_argument(
        "--scale", type=arguments.whole_number, help="places instead; may be negative"
    )
    arguments.add_rounding(command)
    command.add_argument(
        "--max-digits",
        type=arguments.whole_number_from(1, 1_000_000),
        metavar="N",
        help="the extra digits that a formula tries before it is undecided; 2,000 by default",
    )


def _function(text: str, count: int) -> str:
    name = arguments.function_name(text)
    if name == "log" and count == 1:
        name = "ln"
    if count != len(OPERANDS[name]):
        wanted = len(OPERANDS[name])
        raise UsageError(f"{_call(name)} takes {wanted} operand{'s' * (wanted != 1)}, not {count}")
    return name


def _formula(text: str, count: int, max_digits: int | None) -> Formula:
    try:
        made = formula(text, max_digits=max_digits)
    except ValueError as error:
        raise UsageError(str(error)) from None
    if not made.parameters and count:
        raise UsageError("the formula has no names to take operands; put all of it in quotes")
    if count != len(made.parameters):
        names = ", ".join(made.parameters)
        raise UsageError(
            f"the formula takes one operand for each of its names ({names}), not {count}"
        )
    return made


def _context(name: str, options: argparse.Namespace) -> decimal.Context:
    if abs(options.scale or 0) > _LARGEST_SCALE:
        raise ValueError(f"{name}: the scale is past the limit of {_LARGEST_SCALE:,} digits")
    return decimal.Context(
        prec=options.prec or _PREC,
        rounding=options.rounding,
        Emin=decimal.MIN_EMIN,
        Emax=decimal.MAX_EMAX,
        capitals=1,
        clamp=0,
        traps=[decimal.InvalidOperation, decimal.DivisionByZero, decimal.Overflow],
    )


def run(options: argparse.Namespace) -> int:
    text, count = options.function, len(options.operands)
    if name := complex_calls.chosen(text, options.operands):
        print(complex_calls.result(name, options.operands, options.scale, _context(name, options)))
        return 0
    callee = (
        _function(text, count)
        if text.isidentifier()
        else _formula(text.strip(), count, options.max_digits)
    )
    operands = [_operand(text) for text in options.operands]
    context = _context(callee if isinstance(callee, str) else callee.__name__, options)
    # A formula's ternary value may be undecided where its value is not.
    function = getattr(decimal_strict, callee) if isinstance(callee, str) else callee
    try:
        value = function(*operands, scale=options.scale, context=context)
    except Undecided as error:
        raise Undecided(str(error).replace("max_digits in formula()", "--max-digits")) from None
    if options.scale is None:
        print(context.to_sci_string(value))
    else:
        print(f"{value.copy_abs() if value.is_zero() else value:f}")
    return 0
