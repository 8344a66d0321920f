"""The pickle formats of fixed-point values, formulas and complex numbers.

Stored pickles name the `restore` functions of this module, so they stay and read every version.

Version 1 of a value is (1, class, scale, raw), with raw in two's complement, least significant byte
first.

Version 1 of a typed class's value is (1, class, scale, raw, name of the mode, signed).

Version 1 of a formula is (1, name, docstring, parameters, steps, max_digits). A parameter is (name,
kind as `inspect` numbers it, default or None), and `_formulas/steps.py` describes the steps.

Version 1 of a complex number is (1, class, real part, imaginary part), with each part as text.
"""

import sys
from collections.abc import Callable

from decimal_strict._declaration import declare, is_typed, plain_class
from decimal_strict._native import Fixed, Formula

TYPE_CHECKING = False  # `typing` is slow to import
if TYPE_CHECKING:
    from decimal_strict.cmath import Complex

_VERSION = 1
_TYPED_VERSION = 1
_FORMULA_VERSION = 1
_COMPLEX_VERSION = 1


def reduce(x: Fixed) -> tuple[Callable[..., Fixed], tuple[object, ...], object]:
    raw = x.raw
    data = raw.to_bytes(raw.bit_length() // 8 + 1, "little", signed=True)
    # The state is None unless a subclass adds attributes.
    if declaration := type(x)._fixed_declaration:
        scale, mode, signed = declaration
        return (
            restore_typed,
            (_TYPED_VERSION, type(x), scale, data, mode.value, signed),
            x.__getstate__(),
        )
    return restore, (_VERSION, type(x), x.scale, data), x.__getstate__()


def restore(version: int, *fields: object) -> Fixed:
    match (version, *fields):
        case (1, type() as cls, int(scale), bytes(data)) if issubclass(cls, Fixed):
            raw = int.from_bytes(data, "little", signed=True)
            if is_typed(cls) and scale != cls.max_value().scale:
                # The class has declared its scale since. The value must fit that exactly.
                return Fixed.__new__(cls, plain_class(cls).from_raw(raw, scale))
            return cls.from_raw(raw, scale)
        case (1, *_):
            raise ValueError("this pickle of a fixed-point value is damaged")
    raise _unknown_version(version, _VERSION)


def restore_typed(version: int, *fields: object) -> Fixed:
    match (version, *fields):
        case (1, type() as cls, int(scale), bytes(data), str(mode), bool(signed)) if issubclass(
            cls, Fixed
        ):
            # cloudpickle sends a class that cannot be imported with its values, and fills it in
            # only after it has made the class's own constants.
            if not is_typed(cls) and not _is_importable(cls):
                declare(cls, scale, mode, signed)
            return restore(1, cls, scale, data)
        case (1, *_):
            raise ValueError("this pickle of a fixed-point value is damaged")
    raise _unknown_version(version, _TYPED_VERSION)


def _is_importable(cls: type) -> bool:
    found: object = sys.modules.get(cls.__module__)
    for name in cls.__qualname__.split("."):
        found = getattr(found, name, None)
    return found is cls


def reduce_formula(formula: Formula) -> tuple[Callable[..., Formula], tuple[object, ...]]:
    from decimal_strict._formulas.making import fields_of

    return restore_formula, (_FORMULA_VERSION, *fields_of(formula))


def restore_formula(version: int, *fields: object) -> Formula:
    from decimal_strict._formulas.making import from_fields

    if version != 1:
        raise _unknown_version(version, _FORMULA_VERSION)
    try:
        return from_fields(*fields)
    except (ValueError, TypeError, LookupError, OverflowError) as error:
        raise ValueError(f"this pickle of a formula is damaged: {error}") from None


def reduce_complex(z: "Complex") -> tuple[Callable[..., "Complex"], tuple[object, ...], object]:
    fields = (_COMPLEX_VERSION, type(z), str(z.real), str(z.imag))
    return restore_complex, fields, z.__getstate__()


def restore_complex(version: int, *fields: object) -> "Complex":
    from decimal_strict.cmath import Complex

    match (version, *fields):
        case (1, type() as cls, str(real), str(imag)) if issubclass(cls, Complex):
            return Complex.__new__(cls, real, imag)
        case (1, *_):
            raise ValueError("this pickle of a complex number is damaged")
    raise _unknown_version(version, _COMPLEX_VERSION)


def _unknown_version(version: object, latest: int) -> ValueError:
    return ValueError(
        f"this pickle has format version {version!r}, and this release of decimal-strict reads "
        f"up to version {latest}: upgrade it"
    )
