"""The fixed-point classes, by their number of digits."""

import operator
from decimal import Decimal
from typing import NamedTuple

from decimal_strict import Fixed, _native
from decimal_strict._declaration import is_typed


class Width(NamedTuple):
    digits: int
    bits: int
    default_scale: int
    unsigned: bool = False
    """The same bits with no sign."""

    @property
    def cls(self) -> type[Fixed]:
        cls: type[Fixed] = getattr(_native, f"D{self.digits}")
        return cls

    @property
    def largest(self) -> int:
        return (1 << (self.bits if self.unsigned else self.bits - 1)) - 1

    @property
    def smallest(self) -> int:
        return 0 if self.unsigned else -self.largest - 1

    @property
    def name(self) -> str:
        return f"{'unsigned ' * self.unsigned}D{self.digits}"

    def holds(self, raw: int | Decimal) -> bool:
        return self.smallest <= raw <= self.largest


WIDTHS = sorted(
    Width(int(name[1:]), cls.max_value().raw.bit_length() + 1, cls(0).scale)
    for name, cls in vars(_native).items()
    if name[0].isupper() and name[1:].isdigit()
)


def shape(width: int | type[Fixed], scale: int | None, unsigned: bool = False) -> tuple[Width, int]:
    """From a class or its N, and a scale that it takes, or else its default."""
    if isinstance(width, type) and issubclass(width, Fixed) and is_typed(width):
        scale, unsigned = width.max_value(scale).scale, unsigned or width.min_value() == 0
    for each in WIDTHS:
        if issubclass(width, each.cls) if isinstance(width, type) else width == each.digits:
            scale = each.default_scale if scale is None else operator.index(scale)
            if not 0 <= scale <= each.digits:
                raise ValueError(
                    f"the scale of a D{each.digits} is from 0 to {each.digits}, not {scale}"
                )
            return each._replace(unsigned=unsigned), scale
    listed = ", ".join(f"{each.digits} ({each.bits} bits)" for each in WIDTHS[:5])
    rest = ", ".join(str(each.digits) for each in WIDTHS[5:])
    raise ValueError(f"there is no class D{width}; the widths are {listed}, {rest}")
