"""MPFR's generic tests, for every function: they need no oracle."""

import pytest

from decimal_strict import D1232, RoundingMode, evaluate
from support import ARITHMETIC, ARITY, CONSTANTS, ENCLOSED, KERNELS, WIDTHS, drawn, outcome, seeded

KINDS = [
    "random-uniform",
    "digit-runs",
    "cancellation",
    "perfect-power",
    "exact-tie",
    "hard-representable",
]


def random_operands(name):
    """Values of the widest class, with their origin's scale."""
    if name in CONSTANTS:
        yield from [[]] * 20
        return
    rng = seeded("generic", name)
    for index, category in enumerate(KINDS * 8):
        width = rng.choice(WIDTHS[:8])
        scale = rng.randint(0, width.digits - 3)
        for operands in drawn(category, name, width, scale, 1, index):
            yield list(map(D1232, operands))


def sign(number):
    return (number > 0) - (number < 0)


@pytest.mark.parametrize("name", ARITHMETIC + ENCLOSED + KERNELS + CONSTANTS)
def test_a_higher_scale_determines_a_lower_one_and_its_ternary_value(name):
    rng, function, compared = seeded("scales", name), getattr(D1232, name), 0
    for operands in random_operands(name):
        low = max(0, (operands[0].scale if operands else 100) + rng.randint(-99, 99) // 20)
        high, first_mode = low + rng.randint(1, 60), rng.choice(list(RoundingMode))
        raw = outcome(function, *operands, rounding=first_mode, scale=high)
        if raw is OverflowError:
            continue
        # The true value is on the side that the ternary value says, and less than a unit away. No
        # boundary of the lower scale is in between, so a point a tenth of the way stands for it.
        ternary = evaluate(name, *operands, scale=high, rounding=first_mode).ternary
        stand_in = D1232.from_raw(10 * raw - ternary, high + 1)
        for mode in RoundingMode:
            expected = stand_in.rescale(low, mode)
            assert function(*operands, rounding=mode, scale=low) == expected, (operands, low, mode)
            evaluation = evaluate(name, *operands, scale=low, rounding=mode)
            assert evaluation == (expected, sign(expected - stand_in))
        compared += 1
    assert compared >= 15


@pytest.mark.parametrize("name", ["add", "mul", "fma", "hypot"])
def test_symmetric_functions_are_symmetric(name):
    function = getattr(D1232, name)
    for x, y, *rest in random_operands(name):
        for mode in RoundingMode:
            swapped = outcome(function, y, x, *rest, mode, scale=x.scale // 2)
            assert outcome(function, x, y, *rest, mode, scale=x.scale // 2) == swapped


@pytest.mark.parametrize("name", [name for name in ARITY if ARITY[name] > 1])
def test_one_object_as_every_operand_changes_nothing(name):
    function = getattr(D1232, name)
    for x, *_ in random_operands(name):
        raw, scale = x.raw, x.scale
        copies = [D1232.from_raw(raw, scale) for _ in range(ARITY[name])]
        for mode in RoundingMode:
            assert outcome(function, *[x] * ARITY[name], mode) == outcome(function, *copies, mode)
        assert (x.raw, x.scale) == (raw, scale)
