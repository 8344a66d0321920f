"""The `decimal-strict` command."""

import argparse
import decimal
import difflib
import os
import re
import sys
import textwrap
from collections.abc import Sequence
from typing import NoReturn

from decimal_strict import RoundingMode, __version__, evaluate
from decimal_strict._interop import parse_decimal
from decimal_strict._native import function_table

_PROGRAM = "decimal-strict"
_MATH_ERROR, _BAD_USAGE, _INTERRUPTED, _BROKEN_PIPE = 1, 2, 130, 141

_PREC = 28
# Plain notation writes every place out, even those of a zero.
_LARGEST_SCALE = 1_000_000

_OPERANDS = {name: operands for name, _, operands, _, _ in function_table()}
_MODE_NAMES = ", ".join(mode.name.lower() for mode in RoundingMode)

# argparse takes "-1e-5" for an option. Anything that starts with a space it leaves alone.
_NEGATIVE_NUMBER = re.compile(r"-([\d.]|inf|s?nan)", re.IGNORECASE)


class _UsageError(Exception):
    pass


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise _UsageError(message)


def _shortened(text: str) -> str:
    return repr(text.strip() if len(text) <= 50 else text[:50].strip() + "...")


def _rounding(text: str) -> RoundingMode:
    """Takes a member's name or decimal's, in any case, with or without `ROUND_`."""
    name = text.upper().replace("-", "_").removeprefix("ROUND_")
    for mode in RoundingMode:
        if name in (mode.name, mode.value.removeprefix("ROUND_")):
            return mode
    raise argparse.ArgumentTypeError(f"{_shortened(text)} is not one of {_MODE_NAMES}")


def _whole_number(text: str) -> int:
    try:
        return int(text)
    except ValueError:
        raise argparse.ArgumentTypeError(f"{_shortened(text)} is not a whole number") from None


def _prec(text: str) -> int:
    if not 1 <= (prec := _whole_number(text)) <= decimal.MAX_PREC:
        raise argparse.ArgumentTypeError(f"{_shortened(text)} is not from 1 to {decimal.MAX_PREC}")
    return prec


def _operand(text: str) -> decimal.Decimal:
    try:
        return parse_decimal(text)
    except decimal.InvalidOperation:
        raise _UsageError(f"{_shortened(text)} is not a decimal number") from None


def _call(name: str) -> str:
    return f"{name}({','.join(_OPERANDS[name])})" if _OPERANDS[name] else name


def _parser() -> _Parser:
    parser = _Parser(
        prog=_PROGRAM,
        description="Correctly rounded mathematics on decimal numbers.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"{_PROGRAM} {__version__}")
    commands = parser.add_subparsers(dest="command", required=True)
    command = commands.add_parser(
        "eval",
        help="print the value of a function, rounded once",
        description="Print the true value of a function, rounded once.",
        epilog=textwrap.fill("functions: " + " ".join(map(_call, _OPERANDS)), 78),
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    command.add_argument("function", help="one of the functions below")
    command.add_argument("operands", nargs="*", default=[], help="decimal numbers, taken exactly")
    length = command.add_mutually_exclusive_group()
    length.add_argument("--prec", type=_prec, help=f"significant digits; {_PREC} by default")
    length.add_argument("--scale", type=_whole_number, help="places instead; may be negative")
    command.add_argument(
        "--rounding",
        type=_rounding,
        default=RoundingMode.HALF_TO_EVEN,
        metavar="MODE",
        help=f"one of {_MODE_NAMES}; the first is the default",
    )
    return parser


def _parse(arguments: Sequence[str]) -> argparse.Namespace:
    guarded = [" " + text if _NEGATIVE_NUMBER.match(text) else text for text in arguments]
    options, rest = _parser().parse_known_args(guarded)
    # Operands that come after an option are left over, along with unknown options.
    rest = [text for text in rest if text != "--"]
    for text in rest:
        if text.startswith("-"):
            raise _UsageError(f"there is no option {_shortened(text)}")
    options.operands = [*options.operands, *rest]
    return options


def _evaluate(options: argparse.Namespace) -> str:
    name, count = options.function, len(options.operands)
    if name not in _OPERANDS:
        close = difflib.get_close_matches(name.lower(), _OPERANDS, 1)
        advice = f"did you mean {close[0]}?" if close else f"see {_PROGRAM} eval --help"
        raise _UsageError(f"there is no function {_shortened(name)}; {advice}")
    if name == "log" and count == 1:
        name = "ln"
    if count != len(_OPERANDS[name]):
        wanted = len(_OPERANDS[name])
        raise _UsageError(f"{_call(name)} takes {wanted} operand{'s' * (wanted != 1)}, not {count}")
    operands = [_operand(text) for text in options.operands]
    if abs(options.scale or 0) > _LARGEST_SCALE:
        raise ValueError(f"{name}: the scale is past the limit of {_LARGEST_SCALE:,} digits")
    context = decimal.Context(
        prec=options.prec or _PREC,
        rounding=options.rounding,
        Emin=decimal.MIN_EMIN,
        Emax=decimal.MAX_EMAX,
        capitals=1,
        clamp=0,
        traps=[decimal.InvalidOperation, decimal.DivisionByZero, decimal.Overflow],
    )
    value = evaluate(name, *operands, scale=options.scale, context=context).value
    if options.scale is None:
        return context.to_sci_string(value)
    return f"{value.copy_abs() if value.is_zero() else value:f}"


def _fail(error: object, status: int) -> int:
    print(f"{_PROGRAM}: {error}", file=sys.stderr)
    return status


def main(arguments: Sequence[str] | None = None) -> int:
    try:
        print(_evaluate(_parse(sys.argv[1:] if arguments is None else arguments)), flush=True)
    except _UsageError as error:
        return _fail(error, _BAD_USAGE)
    except (ValueError, ArithmeticError) as error:
        return _fail(error, _MATH_ERROR)
    except KeyboardInterrupt:
        return _fail("interrupted", _INTERRUPTED)
    except OSError as error:
        # Or Python would fail again, and noisily, when it flushes the stream at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(error, BrokenPipeError):
            return _BROKEN_PIPE
        return _fail(f"cannot write the result: {error.strerror}", _BAD_USAGE)
    return 0
