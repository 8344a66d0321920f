"""The pickle format of fixed-point values.

Stored pickles name `restore` in this module, so it stays here and reads every version.

Version 1 is (1, class, scale, raw), with raw in two's complement, least significant byte first.
"""

from collections.abc import Callable

from decimal_strict._native import Fixed

_VERSION = 1


def reduce(x: Fixed) -> tuple[Callable[..., Fixed], tuple[object, ...], object]:
    raw = x.raw
    data = raw.to_bytes(raw.bit_length() // 8 + 1, "little", signed=True)
    # The state is None unless a subclass adds attributes.
    return restore, (_VERSION, type(x), x.scale, data), x.__getstate__()


def restore(version: int, *fields: object) -> Fixed:
    match (version, *fields):
        case (1, type() as cls, int(scale), bytes(data)) if issubclass(cls, Fixed):
            return cls.from_raw(int.from_bytes(data, "little", signed=True), scale)
        case (1, *_):
            raise ValueError("this pickle of a fixed-point value is damaged")
    raise ValueError(
        f"this pickle has format version {version!r}, and this release of decimal-strict reads "
        f"up to version {_VERSION}: upgrade it"
    )
