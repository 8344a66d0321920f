"""Checks an implementation against a data file, or against itself at a higher precision."""

import os
import random
from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any

from decimal_strict import RoundingMode
from decimal_strict.testing._mpc.binary import adapted
from decimal_strict.testing._mpc.calls import Answer, Caller, CheckError, Failure
from decimal_strict.testing._mpc.data import (
    MODES,
    Case,
    Value,
    grouped,
    joined,
    parts_of,
    read_cases,
)
from decimal_strict.testing._mpc.descriptions import FilePath, Type, read_description
from decimal_strict.testing._mpc.floats import Real, length, matches, round_to


def check_data(
    function: Callable[..., Any],
    description_path: FilePath,
    data_path: FilePath,
    *,
    convert: Callable[[Any], Any] | None = None,
    ternary: bool = True,
    symmetric: bool = False,
    reuse: bool = False,
) -> int:
    """Run `function(*operands, prec=..., rounding=...)` on every row, and return their number.

    It returns `(value, ternary)`, or the value alone with `ternary=False`. `convert` makes its own
    type of number from each operand that is not an integer. `symmetric` also swaps the first two
    operands. `reuse` also calls it twice on the same objects, and with one object as two operands.
    If any row fails, it raises `CheckError`, an `AssertionError`.

    A function of `decimal_strict.cmath` is given as it is, and runs binary files too.
    """
    description = read_description(description_path)
    caller = Caller(adapted(function, description), description, convert, ternary, symmetric, reuse)
    cases = read_cases(description, data_path)
    if not cases:
        raise ValueError(f"{data_path}: there are no rows")
    if failures := list(filter(None, map(caller.failure, cases))):
        raise CheckError(description.name, len(cases), failures)
    return len(cases)


def check_generic(
    function: Callable[..., Any],
    description_path: FilePath,
    *,
    precisions: Iterable[int] = range(2, 120, 7),
    max_exponent: int = 8,
    count: int = 5,
    seed: int = 0,
    modes: str = "NZUD",
    convert: Callable[[Any], Any] | None = None,
    ternary: bool = True,
    symmetric: bool = False,
    reuse: bool = False,
) -> int:
    """Check that each result is the rounding of one at a far higher precision, on random operands.

    Each precision gets `count` sets of operands, from radix**-max_exponent to radix**max_exponent
    in size, in each of the `modes`. It returns how many cases the higher precision decided. The
    rest is as for `check_data`.
    """
    description = read_description(description_path)
    caller = Caller(adapted(function, description), description, convert, ternary, symmetric, reuse)
    output, precisions = description.outputs[0], list(precisions)
    size, parts = output.parts, output.parts * len(description.outputs)
    mode_count = size * len(description.modes)
    if output.role != "number" or not mode_count:
        raise ValueError(f"{description_path}: the output needs a precision and a rounding mode")
    if not modes or not set(modes) <= set(MODES):
        raise ValueError(f"modes takes letters from {''.join(MODES)}, not {modes!r}")
    if min(precisions, default=0) < 1 or count < 1 or max_exponent < 0:
        raise ValueError("the precisions and count are at least 1, and max_exponent at least 0")

    rng, compared, failures, has_digits = random.Random(seed), 0, [], False
    for prec in (prec for prec in precisions for _ in range(count)):
        operands = tuple(_random(rng, each, prec, max_exponent) for each in description.operands)
        higher, nearest = 2 * prec + 30, grouped([MODES["N"]] * mode_count, size)
        unknown = grouped([Real(False, 0, 0, output.radix, kind="nan")] * parts, size)
        path = os.fspath(description_path)
        probe = Case(operands, grouped([higher] * parts, size), nearest, unknown, None, path)
        if isinstance(witness := caller.answer(probe), str):
            failures.append(Failure(probe, "result", witness))
            compared += 1
            continue
        for letter in modes:
            chosen = [MODES[letter], *(MODES[rng.choice(modes)] for _ in range(mode_count - 1))]
            if case := _implied(probe, witness, output, prec, chosen):
                failures.extend(filter(None, [caller.failure(case)]))
                compared += 1
                has_digits |= any(part.significand for part in parts_of(case.expected))
    if failures:
        raise CheckError(description.name, compared, failures)
    if not has_digits:
        raise ValueError(f"{description.name} gave no result with digits to compare")
    return compared


def _random(rng: random.Random, wanted: Type, prec: int, max_exponent: int) -> Value:
    if wanted.role == "double":
        return float(*parts_of(_random(rng, Type("number"), 53, min(max_exponent, 900))))
    if wanted.role != "number":
        size = rng.getrandbits(rng.randint(1, 7))
        return size * (rng.choice([-1, 1]) if wanted.role == "integer" else 1)

    def part() -> Real:
        radix = wanted.radix
        digits = rng.randrange(radix ** (prec - 1), radix**prec)
        if rng.random() < 0.5:
            # A run of the least or the greatest digit, as carries and exact cases need.
            low, high = sorted(radix ** rng.randrange(prec) for _ in range(2))
            digits += digits % low - digits % high + rng.choice([0, high - low])
        size = rng.randint(-max_exponent, max_exponent) // rng.choice([1, max_exponent or 1])
        return Real(rng.random() < 0.4, digits, size - prec, radix, prec)

    value: Value = joined([part() for _ in range(wanted.parts)])
    return value


def _implied(
    probe: Case, witness: Answer, output: Type, prec: int, modes: list[RoundingMode]
) -> Case | None:
    """The case at `prec` that an answer at a higher precision implies, if it implies one."""
    longer, size = parts_of(witness.value), output.parts
    signs = parts_of(witness.ternary) if witness.ternary is not None else [None] * len(longer)
    each_mode = modes * (len(longer) // len(modes))
    parts = zip(longer, signs, parts_of(probe.prec), each_mode, strict=True)
    found = [_rounded_again(*part, output.radix, prec) for part in parts]
    if None in found:
        return None
    values, ternaries = zip(*filter(None, found), strict=True)
    return replace(
        probe,
        prec=grouped([prec] * len(longer), size),
        rounding=grouped(modes, size),
        expected=grouped(values, size),
        ternary=None if witness.ternary is None else grouped(ternaries, size),
    )


def _rounded_again(
    x: Real, ternary: int | None, higher: int, mode: RoundingMode, radix: int, prec: int
) -> tuple[Real, int | None] | None:
    if x.kind == "nan":
        return x, None
    if not x.significand:
        # The sign of a zero may depend on the mode. An inexact one has left the range.
        return (replace(x, is_signed=x.kind == "inf"), 0) if ternary == 0 else None
    x, _ = round_to(x, radix, higher)
    padding = higher - length(x.significand, radix) + 1

    def moved(step: int) -> tuple[Real, int]:
        digits = x.significand * radix**padding + (-step if x.negative else step)
        near = replace(x, significand=digits, exponent=x.exponent - padding)
        return round_to(near, radix, prec, mode)

    if ternary is not None:
        # The true value is under a unit away on a known side, and no boundary is that close.
        return moved(-ternary)
    (low, _), (high, _) = moved(-radix), moved(radix)
    return (low, None) if matches(low, high) else None
