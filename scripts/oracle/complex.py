"""The true parts of a complex function, from Arb, for finite operands."""

from collections.abc import Callable, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any

from flint import acb, arb, ctx

from decimal_strict.cmath import Complex
from oracle.fixed import UndecidedError
from oracle.floating import EXACT

Operand = Complex | Decimal | Fraction | int

_ON_ONE_SIDE = ["sqrt", "asin", "acos", "atan", "asinh", "acosh", "atanh"]
_OF_BALLS: dict[str, Callable[..., Any]] = {
    name: getattr(acb, name)
    for name in [*_ON_ONE_SIDE, "exp", "sin", "cos", "tan", "sinh", "cosh", "tanh"]
} | {
    "add": lambda z, w: z + w,
    "sub": lambda z, w: z - w,
    "mul": lambda z, w: z * w,
    "div": lambda z, w: z / w,
    "fma": lambda z, w, addend: z * w + addend,
    "exp2": lambda z: (z * arb(2).log()).exp(),
    "exp10": lambda z: (z * arb(10).log()).exp(),
    "proj": lambda z: z,
    "rect": lambda r, phi: r * (acb(0, 1) * phi).exp(),
    "root_of_unity": lambda n, k: (2 * k / n).exp_pi_i(),
    "abs": lambda z: acb(abs(z)),
    "norm": lambda z: acb(z.real * z.real + z.imag * z.imag),
}
_OF_OPERANDS: dict[str, Callable[..., Any]] = {
    "ln": lambda z: _ln(z),
    "log": lambda z, base: _ln(z) / _ln(base),
    "log2": lambda z: _ln(z) / arb(2).log(),
    "log10": lambda z: _ln(z) / arb(10).log(),
    "pow": lambda z, w: (_ball(w) * _ln(z)).exp(),
    "agm": lambda z, w: _agm(z, w),
    "phase": lambda z: acb(_ln(z).imag),
    "polar": lambda z: acb(abs(_ball(z)), _ln(z).imag),
}


def _real_ball(x: Decimal) -> Any:
    exponent = int(x.as_tuple().exponent)
    digits = arb(f"{EXACT.scaleb(x, -exponent):f}")
    return digits * arb(10) ** exponent if exponent >= 0 else digits / arb(10) ** -exponent


def _ball(z: Operand) -> Any:
    if isinstance(z, Complex):
        return acb(_real_ball(z.real), _real_ball(z.imag))
    return acb(z.numerator) / z.denominator if isinstance(z, Fraction) else _ball(Complex(z))


def _ln(z: Operand) -> Any:
    """Arb has no signed zero, and takes the upper side of the cut."""
    is_below = isinstance(z, Complex) and z.imag.is_signed()
    return _ball(z).conjugate().log().conjugate() if is_below else _ball(z).log()


def _agm(z: Operand, w: Operand) -> Any:
    """Where the ratio is negative, the sign of its imaginary zero chooses the side of the cut."""
    small, large = (z, w) if abs(_ball(z)) < abs(_ball(w)) else (w, z)
    ratio = _ball(small) / _ball(large)
    if not (ratio.real < 0 and ratio.imag.contains(0)):
        return _ball(z).agm(_ball(w))
    (a, b), (c, d) = (
        (x.real, x.imag) if isinstance(x, Complex) else (Decimal(1 if x > 0 else -1), Decimal(0))
        for x in (small, large)
    )
    if height := EXACT.fma(b, c, EXACT.multiply(a, d).copy_negate()):
        return _ball(z).agm(_ball(w))
    mean = acb(ratio.real).agm()
    return _ball(large) * (mean.conjugate() if height.is_signed() else mean)


def enclosures(name: str, operands: Sequence[Operand]) -> list[Any]:
    """Of the two parts, at Arb's current precision."""
    if name in _OF_OPERANDS:
        value = _OF_OPERANDS[name](*operands)
        return [value.real, value.imag]
    value = _OF_BALLS[name](*map(_ball, operands))
    parts, z = [value.real, value.imag], operands[0]
    z = z if isinstance(z, Complex) else Complex(1 if z > 0 else -1, 0)
    if name in _ON_ONE_SIDE and not (z.real and z.imag):
        # The two sides of a cut differ in the sign of one part.
        sides = [0 if x else -1 if x.is_signed() else 1 for x in (z.real, z.imag)]
        beside = _OF_BALLS[name](_ball(operands[0]) + acb(*sides) * arb(2) ** -(ctx.prec // 2))
        signs = [beside.real, beside.imag]
        parts = [-x if x * sign < 0 else x for x, sign in zip(parts, signs, strict=True)]
    return parts


def _stand_in(value: Any, digits: int) -> Decimal | None:
    if value.is_zero():
        return Decimal(0)
    if value.rel_accuracy_bits() < 10:
        return None
    scale = digits + 3 - int((abs(value).log() / arb(10).log()).mid().floor().unique_fmpz())
    units = value * arb(10) ** scale
    floor = units.floor().unique_fmpz()
    if floor is None or not units > floor:
        return None
    return EXACT.scaleb(EXACT.fma(Decimal(str(floor)), 10, 5), -scale - 1)


def stand_ins(
    name: str, operands: Sequence[Operand], digits: int, most_bits: int = 1 << 14
) -> list[Decimal | None]:
    """For each part, a number that rounds as it does, to that many digits or fewer.

    It is None for a part that no ball within the bits tells from a short decimal.
    """
    bits, found = 4 * digits + 100, list[Decimal | None]([None, None])
    while None in found and bits <= most_bits + 16 * digits:
        with ctx.workprec(bits):
            pairs = zip(found, enclosures(name, operands), strict=True)
            found = [_stand_in(value, digits) if old is None else old for old, value in pairs]
        bits *= 2
    return found


def holds(name: str, operands: Sequence[Operand], index: int, part: Decimal, bits: int) -> bool:
    """Whether a ball of so many bits around that part of the result holds the number."""
    with ctx.workprec(bits):
        parts = enclosures(name, operands)
        if not parts[index].rad() <= (abs(parts[0]) + abs(parts[1]) + 1) * arb(2) ** -(bits // 4):
            raise UndecidedError(f"Arb has no narrow ball for {name}")
        return bool(parts[index].overlaps(_real_ball(part)))
