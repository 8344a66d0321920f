"""Complex functions on decimal numbers. Each part of a result is the true part, rounded once.

Branch cuts, signed zeros, infinities and NaNs are those of C's Annex G, as GNU MPC has them.
"""

from numbers import Number as _Number

from decimal_strict._native import complex_members as _complex_members

_members = _complex_members()
globals().update(_members)
__all__ = list(_members)

# A Number but not a numbers.Complex, like Decimal: it does not mix with floats.
_Number.register(_members["Complex"])
