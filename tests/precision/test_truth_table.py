"""Layer 1: every function on D38 at scale 12, against the values that its entry has written out.

This layer uses neither the oracle's computations nor the golden tables.
"""

from decimal import Context, Decimal

import pytest

from decimal_strict import D38, RoundingMode
from oracle.entries import ENTRIES
from support import CONSTANTS, ENCLOSED, KERNELS

TRUTH = [(name, *known) for name, entry in ENTRIES.items() for known in entry.known.items()]


def test_the_table_has_every_function():
    assert {name for name, _, _ in TRUTH} == {*ENCLOSED, *KERNELS, *CONSTANTS}


@pytest.mark.parametrize(("name", "operands", "reference"), TRUTH, ids=lambda text: text[:16])
def test_d38_at_scale_12(name, operands, reference):
    digits, value = Context(prec=35), Decimal(reference)
    operands = [D38(operand, 12) for operand in operands.split()]
    for mode in RoundingMode:
        # The true value lies between these two, so they must round alike.
        ends = (digits.next_minus(value), digits.next_plus(value))
        (expected,) = {end.quantize(Decimal("1e-12"), mode, digits) for end in ends}
        got = getattr(D38, name)(*operands, rounding=mode, scale=12)
        assert got.to_decimal() == expected, mode
