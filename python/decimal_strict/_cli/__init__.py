"""The `decimal-strict` command."""

import argparse
import os
import re
import sys
from collections.abc import Sequence

from decimal_strict import __version__
from decimal_strict._cli import audit, evaluate, golden
from decimal_strict._cli.arguments import BAD_USAGE, FAILURE, PROGRAM, Parser, UsageError, shortened

_INTERRUPTED, _BROKEN_PIPE = 130, 141

_COMMANDS = {"eval": evaluate, "golden": golden, "audit": audit}

# argparse takes "-1e-5" or "-sqrt(2)" for an option.
# Anything that starts with a space it leaves alone.
_NEGATIVE_NUMBER = re.compile(
    r"-([\d.(]|inf|s?nan|\w+\s*[-+*/^(]|(pi|e|tau|ln2|ln10|i|j)$)", re.IGNORECASE
)


def _parser() -> Parser:
    description = "Correctly rounded mathematics on decimal numbers."
    parser = Parser(prog=PROGRAM, description=description, allow_abbrev=False)
    parser.add_argument("--version", action="version", version=f"{PROGRAM} {__version__}")
    commands = parser.add_subparsers(dest="command", required=True)
    for name, module in _COMMANDS.items():
        about = module.__doc__
        module.describe(
            commands.add_parser(name, help=about, description=about, allow_abbrev=False)
        )
    return parser


def _parse(arguments: Sequence[str]) -> argparse.Namespace:
    guarded = [" " + text if _NEGATIVE_NUMBER.match(text) else text for text in arguments]
    options, rest = _parser().parse_known_args(guarded)
    # Operands that come after an option are left over, along with unknown options.
    rest = [text for text in rest if text != "--"]
    for text in rest:
        if text.startswith("-"):
            raise UsageError(f"there is no option {shortened(text)}")
    if options.command == "eval":
        options.operands = [*options.operands, *rest]
    elif rest:
        raise UsageError(
            f"{options.command} takes no further argument, and got {shortened(rest[0])}"
        )
    return options


def _fail(error: object, status: int) -> int:
    print(f"{PROGRAM}: {error}", file=sys.stderr)
    return status


def main(arguments: Sequence[str] | None = None) -> int:
    try:
        options = _parse(sys.argv[1:] if arguments is None else arguments)
        status: int = _COMMANDS[options.command].run(options)
        print(end="", flush=True)
    except UsageError as error:
        return _fail(error, BAD_USAGE)
    except (ValueError, ArithmeticError) as error:
        return _fail(error, FAILURE)
    except KeyboardInterrupt:
        return _fail("interrupted", _INTERRUPTED)
    except OSError as error:
        # Or Python would fail again, and noisily, when it flushes the stream at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(error, BrokenPipeError):
            return _BROKEN_PIPE
        return _fail(f"cannot write the result: {error.strerror}", BAD_USAGE)
    return status
