"""The text, the comparison and the hash of a `Complex`, which the extension module calls."""

import decimal
import numbers
import re
import sys
from decimal import Decimal

from decimal_strict._interop import parse_decimal
from decimal_strict.cmath import Complex

# A sign that starts the imaginary part follows neither the start nor the letter of an exponent.
_SECOND_SIGN = re.compile(r"(?<=[^eE])(?=[-+])")
_SPEC = re.compile(r"(?:(.)?([<>=^]))?([-+ ]?)(z?)(0?)(\d*)(.*)", re.DOTALL)


def parse(function: str, text: str) -> tuple[Decimal, Decimal]:
    """As `complex` reads it, with i for j too."""
    body = text.strip()
    if body.startswith("(") and body.endswith(")"):
        body = body[1:-1].strip()
    real, imag = body, "0"
    if body.endswith(("j", "J", "i", "I")):
        *start, imag = _SECOND_SIGN.split(body[:-1], maxsplit=1)
        real = start[0] if start else "0"
        imag += "1" * (imag in ("", "+", "-"))
    try:
        if len(body.split()) == 1:
            return parse_decimal(real), parse_decimal(imag)
    except decimal.InvalidOperation:
        pass
    shown = text if len(text) <= 50 else text[:50] + "..."
    raise ValueError(f"{function}: {shown!r} is not a complex number, such as '1.5-2j'")


def text_of(z: Complex) -> str:
    return f"{z.real}{'' if z.imag.is_signed() else '+'}{z.imag}j"


def repr_of(z: Complex) -> str:
    return f"{type(z).__name__}('{z.real}', '{z.imag}')"


def formatted(z: Complex, spec: str) -> str:
    """As for `complex`, the width is that of the whole, and the rest applies to each part."""
    match = _SPEC.fullmatch(spec)
    assert match, "every group may be empty"
    fill, align, sign, no_negative_zero, zeros, width, rest = match.groups("")
    if align == "=" or zeros or rest.endswith("%"):
        raise ValueError(f"the format {spec!r} has '=', zero padding or '%', which a Complex lacks")
    rest = no_negative_zero + rest
    text = f"{z.real:{sign}{rest}}{z.imag:+{rest}}j"
    return format(text, f"{fill}{align or '>'}{width}")


def equals(z: Complex, other: object) -> object:
    """Exactly, with a binary number too, as `Decimal` compares."""
    if isinstance(other, Complex | complex):
        return z.real == other.real and z.imag == other.imag
    if isinstance(other, numbers.Number):
        return z.imag == 0 and z.real == other
    return NotImplemented


def hash_of(z: Complex) -> int:
    """Python's rule for `complex`, so that equal numbers have one hash."""
    half = 1 << (sys.hash_info.width - 1)
    return (hash(z.real) + sys.hash_info.imag * hash(z.imag) + half) % (2 * half) - half
