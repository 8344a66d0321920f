"""A slice of the D9 sweep."""

from collections import Counter

import numpy as np
import pytest

import sweep_d9
from decimal_strict import D9


@pytest.mark.parametrize(
    "raws",
    [range(-15_000, 15_000), range(122_700, 130_000), range(-(2**31), 2**31, 400_009)],
    ids=["d9-around-zero", "d9-overflow", "d9-whole-range"],
)
def test_slice(raws):
    wrong, counts = sweep_d9.sweep(sweep_d9.FUNCTIONS, raws)
    assert wrong == []
    assert counts["inputs"] == 21 * len(raws)
    assert counts["calls"] > 4 * counts["inputs"]


def test_the_sweep_sees_a_wrong_result():
    found = sweep_d9.mismatches("sqrt", np.array([40_000]), [D9("4.0001")], Counter())
    assert "sqrt(4.0001) in CEILING: got 20001, expected 20000" in list(found)
