"""Seeded raw operands for one function, width and scale."""

import random
from collections.abc import Sequence
from fractions import Fraction

from mpmath import mp

import oracle
from subjects import SUBJECTS, Real
from widths import Width

Raws = tuple[int, ...]


class Source:
    """What every category draws on. It needs mpmath at `precision` bits."""

    def __init__(self, name: str, width: Width, scale: int, seed: object) -> None:
        self.name, self.width, self.scale = name, width, scale
        self.subject = SUBJECTS[name]
        self.one: int = 10**scale
        self.precision = max(2 * width.bits, 10 * scale) + 128
        self._random = random.Random(f"{name} {width.digits} {scale} {seed}")

    def between(self, low: int, high: int) -> int:
        """Ends included. Built on `random()`, the one method whose sequence Python promises."""
        bits = 0
        for _ in range((high - low).bit_length() // 32 + 2):
            bits = bits << 32 | int(self._random.random() * 2**32)
        return low + bits % (high - low + 1)

    def choice(self, *options: Real) -> Real:
        return options[self.between(0, len(options) - 1)]

    def sign(self) -> int:
        return 2 * self.between(0, 1) - 1

    def of_any_length(self, most: int) -> int:
        """From 1 to `most`, with every bit length as likely."""
        return self.between(1, max(1, most >> self.between(0, most.bit_length())))

    def natural(self) -> int:
        """From where the function is commonly used, as far as the width holds it."""
        low, high = (int(Fraction(end) * self.one) for end in self.subject.natural)
        return self.between(max(low, -self.width.largest), min(high, self.width.largest))

    def others(self) -> Raws:
        """An ordinary second operand, if the function takes one."""
        if not self.subject.binary:
            return ()
        raw = self.between(self.one // 10 + 1, min(4 * self.one, self.width.largest))
        return (raw if self.name == "log" else raw * self.sign(),)

    def reals(self, raws: Sequence[int]) -> list[Real]:
        return [mp.mpf(raw) / self.one for raw in raws]

    def fractions(self, raws: Sequence[int]) -> list[Fraction]:
        return [Fraction(raw, self.one) for raw in raws]

    def beside(self, x: Real, reach: int = 1) -> int:
        """A raw operand within `reach` units of x, or one outside the width if there is none."""
        if not (isinstance(x, mp.mpf) and abs(x) * self.one <= self.width.largest):
            return self.width.largest + 1
        # Not 0.5, so that the last bits of mpmath cannot tip an x that is a tie.
        return int(mp.floor(x * self.one + 0.5001)) + self.between(-reach, reach)

    def units(self, *raws: int) -> Real:
        """The result in units of the last place."""
        return oracle.REAL[self.name](*self.reals(raws)) * self.one

    def admits(self, raws: Raws) -> bool:
        """Whether the operands fit the width and have a finite result."""
        divides_by_zero = self.name == "pow" and raws[0] == 0 and raws[1] < 0
        fits = all(map(self.width.holds, raws))
        return fits and not divides_by_zero and oracle.in_domain(self.name, self.fractions(raws))
