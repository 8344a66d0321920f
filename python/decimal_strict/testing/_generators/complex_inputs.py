"""Operands for complex functions, from the places where implementations go wrong."""

import random
from collections.abc import Callable, Iterable, Iterator
from decimal import Decimal
from itertools import count
from typing import NamedTuple

import decimal_strict as ds
from decimal_strict._native import complex_function_table
from decimal_strict.cmath import Complex
from decimal_strict.testing._base.reals import EXACT, quiet_context

Operand = Complex | Decimal | int

FUNCTIONS = {
    name: (len(parameters), inputs)
    for name, parameters, _, inputs, _ in complex_function_table()
    if inputs != "Sequences"
}


class ComplexInput(NamedTuple):
    category: str
    operands: tuple[Operand, ...]


class _Source:
    """Numbers of so many digits."""

    def __init__(self, digits: int, seed: str) -> None:
        self.digits, self.rng = digits, random.Random(seed)

    def number(self, least: int = -1, most: int = 0) -> Decimal:
        """Of either sign, with a first digit at a power of ten in that range."""
        digits = self.rng.randrange(10 ** (self.digits - 1), 10**self.digits)
        shift = self.rng.randint(least, most) - self.digits + 1
        return self.signed(EXACT.scaleb(digits, shift))

    def signed(self, x: Decimal) -> Decimal:
        return x.copy_negate() if self.rng.random() < 0.5 else x

    def short(self) -> Decimal:
        return self.signed(Decimal(self.rng.choice(["1", "1", "2", "4", "0.5", "0.6", "1.25"])))

    def beside(self, x: Decimal) -> Decimal:
        """The number itself, or one that is a few units of its last digit away."""
        return EXACT.add(x, EXACT.scaleb(self.rng.randint(-2, 2), x.adjusted() - self.digits + 1))

    def either_way(self, x: Decimal, y: Decimal) -> Complex:
        return Complex(x, y) if self.rng.random() < 0.5 else Complex(y, x)

    def small(self) -> Decimal:
        return self.number(-3 * self.digits - 9, -3)


def _on_unit_circle(source: _Source) -> Complex:
    z = ds.cmath.rect(1, source.number(), context=quiet_context(source.digits))
    return Complex(source.beside(z.real), z.imag)


def _beside_right_angle(source: _Source) -> Complex:
    multiple = ds.mul(ds.pi(prec=source.digits + 9), source.rng.randint(1, 12), context=EXACT)
    angle = ds.div(multiple, 2, context=quiet_context(source.digits))
    return source.either_way(
        source.signed(angle), source.rng.choice([source.small, source.number])()
    )


def _perfect_power(source: _Source) -> Complex:
    root = Complex(source.short(), source.short())
    return ds.cmath.pow(root, source.rng.choice([1, 2, 4]), context=quiet_context(100))


_DRAWS: dict[str, Callable[[_Source], Complex]] = {
    "random-uniform": lambda s: Complex(s.number(), s.number()),
    "random-magnitude": lambda s: Complex(s.number(-12, 2), s.number(-12, 2)),
    "small-part": lambda s: s.either_way(s.rng.choice([s.number, s.short])(), s.small()),
    "near-zero": lambda s: Complex(s.small(), s.small()),
    "on-axis": lambda s: s.either_way(s.rng.choice([s.number, s.short])(), s.signed(Decimal(0))),
    "branch-point": lambda s: s.either_way(s.signed(s.beside(Decimal(1))), s.small()),
    "unit-circle": _on_unit_circle,
    "range-reduction": _beside_right_angle,
    "perfect-power": _perfect_power,
}
CATEGORIES = tuple(_DRAWS)


def _operands(function: str, category: str, source: _Source) -> tuple[Operand, ...]:
    (arity, inputs), z = FUNCTIONS[function], _DRAWS[category](source)
    if inputs == "Real":
        return z.real, z.imag
    if inputs == "Integers":
        n = source.rng.randint(1, source.rng.choice([24, 360, 10**source.digits]))
        return n, n * source.rng.randint(-8, 8) // 8 + source.rng.randint(-3, 3)
    others = (source.rng.choice([category, "random-uniform", "on-axis"]) for _ in range(arity - 1))
    return z, *(_DRAWS[other](source) for other in others)


def complex_inputs(
    function: str, digits: int, seed: int = 0, categories: Iterable[str] | None = None
) -> Iterator[ComplexInput]:
    """Without end, from each category in turn. The same arguments give the same inputs."""
    chosen = list(CATEGORIES if categories is None else categories)
    if not chosen or not set(chosen) <= set(CATEGORIES):
        raise ValueError(f"the categories of complex inputs are {', '.join(CATEGORIES)}")
    source = _Source(digits, f"{function} {digits} {seed}")
    for index in count():
        category = chosen[index % len(chosen)]
        yield ComplexInput(category, _operands(function, category, source))
