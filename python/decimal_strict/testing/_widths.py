"""The fixed-point classes, by their number of digits."""

from typing import NamedTuple

from decimal_strict import Fixed, _native


class Width(NamedTuple):
    digits: int
    bits: int
    default_scale: int

    @property
    def cls(self) -> type[Fixed]:
        cls: type[Fixed] = getattr(_native, f"D{self.digits}")
        return cls

    @property
    def largest(self) -> int:
        return (1 << (self.bits - 1)) - 1

    def holds(self, raw: int) -> bool:
        return -self.largest - 1 <= raw <= self.largest


WIDTHS = sorted(
    Width(int(name[1:]), cls.max_value().raw.bit_length() + 1, cls(0).scale)
    for name, cls in vars(_native).items()
    if name[1:].isdigit()
)
