"""The data of an aggregate, and the options that apply to it."""

from collections.abc import Collection, Iterable, Mapping, Sequence, Set
from typing import Any

from decimal_strict._native import current_tracer
from decimal_strict.columns._advice import name_advice
from decimal_strict.columns._call import check_columns
from decimal_strict.columns._kinds import Column, as_column
from decimal_strict.columns._options import Options

# Those of the module functions, in the order that the extension module takes them.
RESULT_OPTIONS = ("prec", "scale", "rounding", "context")
READING_OPTIONS = ("input_scale", "threads")
COLUMN_OPTIONS = ("scale", "precision", "rounding", "errors", *READING_OPTIONS)


def check_call(name: str, options: Mapping[str, object], allowed: Collection[str]) -> None:
    if current_tracer() is not None:
        raise TypeError(
            f"formula: {name}() is not a step of a formula, and would round on the way. Write it "
            "out with a loop, or call it outside and pass its result as an operand"
        )
    for option in options:
        if option not in allowed:
            raise TypeError(
                f"{name}: there is no option {option!r:.50} here; it takes {', '.join(allowed)}"
            )


def result_options(options: Mapping[str, object]) -> tuple[object, ...]:
    return tuple(map(options.get, RESULT_OPTIONS))


def column_options(name: str, options: Mapping[str, Any]) -> Options:
    check_call(name, options, COLUMN_OPTIONS)
    if "scale" not in options:
        raise TypeError(f"{name}: missing a required argument: 'scale'")
    return Options(name, **options)


def reading_options(name: str, options: Mapping[str, Any]) -> Options:
    """For a result that is one number, whose scale is not checked here."""
    return Options(
        name, scale=0, input_scale=options.get("input_scale"), threads=options.get("threads")
    )


def as_data(operand: object, options: Options, *, is_ordered: bool) -> Column | Iterable[object]:
    """A list or a tuple is left as it is, like any other iterable."""
    if not isinstance(operand, list | tuple) and (column := as_column(operand, options)):
        return column
    is_unordered = is_ordered and isinstance(operand, Set)
    is_other = isinstance(operand, str | bytes | bytearray | Mapping)
    if isinstance(operand, Iterable) and not (is_other or is_unordered):
        return operand
    raise TypeError(
        f"{options.function}: the data must be a column or {'an ordered' if is_ordered else 'an'} "
        f"iterable of numbers, not {type(operand).__name__}{name_advice(operand)}"
    )


def read(operands: Sequence[object], options: Options, *, is_ordered: bool) -> list[object]:
    """What the extension module reads for each operand. Their rows pair by position."""
    found = [as_data(operand, options, is_ordered=is_ordered) for operand in operands]
    check_columns([each for each in found if isinstance(each, Column)], options)
    return [each.values if isinstance(each, Column) else each for each in found]
