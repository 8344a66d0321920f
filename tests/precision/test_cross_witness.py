"""Layer 2: each width against a wider one, and each stage against the Balls stage."""

import pytest

from decimal_strict import RoundingMode
from decimal_strict._native import probe_attempt, probe_stage
from decimal_strict.testing import CATEGORIES
from support import ENCLOSED, KERNELS, WIDTHS, drawn, every_pair, outcome


@every_pair(ENCLOSED, WIDTHS[:-1])
def test_a_wider_class_rounded_again_gives_the_same(name, width):
    check_against_a_wider_class(name, width)


@every_pair(KERNELS, WIDTHS[:7:2])
def test_a_kernel_in_a_wider_class_gives_the_same(name, width):
    check_against_a_wider_class(name, width)


def check_against_a_wider_class(name, width):
    """Rounding to odd and then to fewer places is one rounding, so this is an equality."""
    wider = WIDTHS[WIDTHS.index(width) + 1]
    scale, count = width.default_scale, 4 if width.digits <= 76 else 1
    for category in ("random-uniform", "hard-tie", "hard-representable", "cancellation"):
        for x, *others in drawn(category, name, width, scale, count):
            try:
                witness = getattr(wider.cls(x), name)(
                    *others, RoundingMode.ZERO_FIVE_UP, scale=wider.default_scale
                )
            except OverflowError:
                witness = wider.cls.max_value()
            for mode in RoundingMode:
                raw = witness.rescale(scale, mode).raw
                expected = raw if width.holds(raw) else OverflowError
                assert outcome(getattr(x, name), *others, mode) == expected, (x, others, mode)


@every_pair(ENCLOSED)
@pytest.mark.sampled
def test_any_number_of_limbs_that_decides_agrees_with_balls(name, width):
    """Too few limbs are tried too: that is where a radius that is too small would show."""
    scale, decided = width.default_scale, 0
    needed = scale * 10 // 192 + 1
    wide = {max(2, needed + more) for more in (-1, 0, 1, 3, 17)}
    stages = [("limbs", n) for n in range(1, 10)] + [("wide", n) for n in wide]
    for category in CATEGORIES:
        for operands in drawn(category, name, width, scale, 3 if width.digits <= 153 else 1):
            if outcome(getattr(width.cls, name), *operands) is OverflowError:
                continue
            settled = probe_stage(name, operands, scale) == "algebra"
            for mode in (RoundingMode.FLOOR, RoundingMode.HALF_TO_EVEN):
                call = (name, operands, scale, mode)
                result = getattr(width.cls, name)(*operands, mode).raw
                in_balls = probe_attempt(*call, "balls", 4 * width.bits + 200)
                assert in_balls == result or (settled and in_balls is None), call
                in_limbs = [probe_attempt(*call, stage, 64 * count) for stage, count in stages]
                assert set(in_limbs) <= {result, None}, call
                decided += result in in_limbs
    assert decided >= (20 if width.digits <= 153 else 12)
