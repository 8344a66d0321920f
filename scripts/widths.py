"""The thirteen widths, written out so that the generators and the tests never ask the product."""

from typing import NamedTuple


class Width(NamedTuple):
    digits: int
    bits: int
    default_scale: int

    @property
    def largest(self) -> int:
        return (1 << (self.bits - 1)) - 1

    def holds(self, raw: int) -> bool:
        return -self.largest - 1 <= raw <= self.largest


WIDTHS = [
    Width(9, 32, 4),
    Width(18, 64, 9),
    Width(38, 128, 19),
    Width(57, 192, 28),
    Width(76, 256, 35),
    Width(115, 384, 57),
    Width(153, 512, 76),
    Width(230, 768, 115),
    Width(307, 1024, 150),
    Width(462, 1536, 230),
    Width(616, 2048, 308),
    Width(924, 3072, 460),
    Width(1232, 4096, 615),
]
