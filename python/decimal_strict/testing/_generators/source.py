"""Seeded raw operands for one function, width and scale."""

import decimal
import random
from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction
from typing import TypeVar

from decimal_strict.testing._base.reals import (
    OPERANDS,
    floor,
    function,
    operand_scales,
    quiet_context,
)
from decimal_strict.testing._base.widths import Width
from decimal_strict.testing._generators.subjects import subject_of

Raws = tuple[int, ...]
_Option = TypeVar("_Option")

# Not a half, so that the last digits of a real cannot tip one that is a tie.
_ABOUT_HALF = Decimal("0.5001")


class Source:
    """What every category draws on. It needs a context of `digits` digits."""

    def __init__(self, name: str, width: Width, scale: int, seed: object) -> None:
        self.name, self.width, self.scale = name, width, scale
        self.subject = subject_of(name)
        self.one: int = 10**scale
        self.scales = operand_scales(name, scale)
        self.is_counted = "n" in OPERANDS[name]
        self.digits = max(2 * width.digits, 3 * scale) + 40
        self._random = random.Random(f"{name} {width.digits} {scale} {seed}")

    def between(self, low: int, high: int) -> int:
        """Ends included. Built on `random()`, the one method whose sequence Python promises."""
        bits = 0
        for _ in range((high - low).bit_length() // 32 + 2):
            bits = bits << 32 | int(self._random.random() * 2**32)
        return low + bits % (high - low + 1)

    def choice(self, *options: _Option) -> _Option:
        return options[self.between(0, len(options) - 1)]

    def sign(self) -> int:
        return 2 * self.between(0, 1) - 1

    def of_any_length(self, most: int) -> int:
        """From 1 to `most`, with every bit length as likely."""
        return self.between(1, max(1, most >> self.between(0, most.bit_length())))

    def natural(self) -> int:
        """From where the function is commonly used, as far as the width holds it."""
        low, high = (int(Fraction(end) * self.one) for end in self.subject.natural)
        least = 0 if self.width.unsigned else -self.width.largest
        return self.between(max(low, least), min(high, self.width.largest))

    def others(self) -> Raws:
        """Ordinary operands after the first."""
        return tuple(self._other() for _ in self.scales[1:])

    def _other(self) -> int:
        if self.is_counted:
            return self.between(2, 12) * self.sign()
        raw = self.between(self.one // 10 + 1, min(4 * self.one, self.width.largest))
        return raw if self.name in ("log", "gamma_inc", "agm") else raw * self.sign()

    def reals(self, raws: Sequence[int]) -> list[Decimal]:
        """The values of all the operands, or of the last ones."""
        scales = self.scales[len(self.scales) - len(raws) :]
        return [Decimal(raw).scaleb(-scale) for raw, scale in zip(raws, scales, strict=True)]

    def beside(self, x: Decimal | int, reach: int = 1) -> int:
        """A raw operand within `reach` units of x, or one outside the width if there is none."""
        units = Decimal(x).scaleb(self.scale)
        if not abs(units) <= self.width.largest:
            return self.width.largest + 1
        return int(floor(units + _ABOUT_HALF)) + self.between(-reach, reach)

    def units(self, *raws: int) -> Decimal:
        """The result in units of the last place."""
        return function(self.name)(*self.reals(raws)).scaleb(self.scale)

    def admits(self, raws: Raws) -> bool:
        """Whether the operands fit the width, and are in the domain, its limits and at no pole."""
        return all(map(self.width.holds, raws)) and bool(self.is_defined(raws))

    def is_defined(self, raws: Raws) -> bool | None:
        """None if the operands are past a limit, or too slow to try."""
        operands, context = self.reals(raws), quiet_context(1)
        if not self.subject.is_quick(*operands):
            return None
        try:
            function(self.name)(*operands, context=context)
        except ValueError:
            return None
        return not (
            context.flags[decimal.InvalidOperation] or context.flags[decimal.DivisionByZero]
        )
