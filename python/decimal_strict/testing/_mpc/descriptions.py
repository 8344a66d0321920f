"""Reads description files, which give a function's prototype. docs/kit.md gives the format."""

import os
from collections.abc import Iterator
from itertools import takewhile
from typing import Literal, NamedTuple

from decimal_strict.testing._base.text import LineError, numbered_lines, shown

FilePath = str | os.PathLike[str]


class Type(NamedTuple):
    role: Literal["number", "integer", "natural", "double", "mode", "ternary"]
    radix: int = 2
    parts: int = 1

    @property
    def fields(self) -> int:
        """How many it takes in a row. A number comes with its precision."""
        return self.parts * (2 if self.role == "number" else 1)


_FAMILIES = {"mpfr": (2, 1), "mpc": (2, 2), "dec": (10, 1), "cdec": (10, 2)}
_SIGNED = ("int", "long", "long int", "intmax_t", "mpz_t", "mpz_ptr", "mpz_srcptr")
_UNSIGNED = ("unsigned int", "unsigned long", "unsigned long int", "uintmax_t")
_TYPES = dict.fromkeys(_SIGNED, Type("integer")) | dict.fromkeys(_UNSIGNED, Type("natural"))
for _family, _shape in _FAMILIES.items():
    _TYPES |= {f"{_family}_{end}": Type("number", *_shape) for end in ("t", "ptr", "srcptr")}
    _TYPES[f"{_family}_rnd_t"] = Type("mode", *_shape)
    _TYPES[f"{_family}_inex"] = Type("ternary", *_shape)
_TYPES["double"] = Type("double")
# MPC's name for the ternary values of two complex outputs.
_TWO_TERNARIES = "mpcc_inex"

_SECTIONS = ("NAME", "RETURN", "OUTPUT", "INPUT")


class Description(NamedTuple):
    name: str
    ternaries: tuple[Type, ...]
    """None, one, or one for each output."""
    outputs: tuple[Type, ...]
    inputs: tuple[Type, ...]
    """With the modes: none, one, or one for each output."""

    @property
    def operands(self) -> list[Type]:
        return [each for each in self.inputs if each.role != "mode"]

    @property
    def modes(self) -> list[Type]:
        return [each for each in self.inputs if each.role == "mode"]

    @property
    def fields(self) -> int:
        return sum(each.fields for each in (*self.ternaries, *self.outputs, *self.inputs))


def content_lines(path: FilePath) -> Iterator[tuple[int, str]]:
    """Those that are left without comments and blanks."""
    with open(path, "rb") as file:
        for number, line in numbered_lines(file, path):
            if text := " ".join(line.partition("#")[0].split()):
                yield number, text


def _sections(path: FilePath) -> dict[str, list[tuple[int, str]]]:
    sections: dict[str, list[tuple[int, str]]] = {}
    entries = None
    for number, text in content_lines(path):
        if ":" in text:
            title, text = (part.strip() for part in text.split(":", 1))
            if title not in _SECTIONS or title in sections:
                cause = (
                    "comes twice" if title in sections else "is not NAME, RETURN, OUTPUT or INPUT"
                )
                raise LineError(path, number, f"the section {shown(title)} {cause}")
            entries = sections[title] = []
        if entries is None:
            raise LineError(path, number, f"{shown(text)} comes before the first section, NAME:")
        if text:
            entries.append((number, text))
    if missing := [title for title in _SECTIONS if title not in sections]:
        raise ValueError(f"{path}: there is no section {missing[0]}:")
    return sections


def read_description(path: FilePath) -> Description:
    sections = _sections(path)

    def types(title: str) -> Iterator[Type]:
        for number, text in sections[title]:
            if text in _TYPES:
                yield _TYPES[text]
            elif text == _TWO_TERNARIES:
                yield from [_TYPES["mpc_inex"]] * 2
            elif text != "void":
                cause = f"the type {shown(text)} is not one of {', '.join(_TYPES)}"
                raise LineError(path, number, cause)

    results, inputs = [*types("RETURN"), *types("OUTPUT")], tuple(types("INPUT"))
    ternaries = tuple(takewhile(lambda each: each.role == "ternary", results))
    outputs = tuple(results[len(ternaries) :])
    if len(sections["NAME"]) != 1:
        raise ValueError(f"{path}: NAME takes one line")
    description = Description(sections["NAME"][0][1], ternaries, outputs, inputs)
    if (
        not outputs
        or outputs[0].role == "mode"
        or outputs[1:] not in ((), outputs[:1] * (outputs[0].role == "number"))
        or len(ternaries) > len(outputs)
    ):
        wanted = "one number, or two of one type, after any ternary values"
        raise ValueError(f"{path}: RETURN and OUTPUT take {wanted}")
    if len(description.modes) > len(outputs) or any(each.role == "ternary" for each in inputs):
        raise ValueError(f"{path}: INPUT takes numbers and at most one rounding mode for an output")
    if any(each.parts != outputs[0].parts for each in (*ternaries, *description.modes)):
        raise ValueError(
            f"{path}: the output, its ternary and its mode are all real or all complex"
        )
    return description
