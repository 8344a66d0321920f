"""Hypothesis strategies for the fixed-point classes."""

from hypothesis import strategies as st

from decimal_strict import RoundingMode
from support import WIDTHS

modes = st.sampled_from(RoundingMode)


@st.composite
def shapes(draw, least_scale=0, whole_digits=0):
    """(width, scale). The narrow widths come more often, since their oracle is quick."""
    width = draw(st.sampled_from(WIDTHS[:5] * 4 + WIDTHS[5:]))
    return width, draw(st.integers(least_scale, width.digits - whole_digits))


def raws(width, scale):
    """Of any size, of ordinary size, and beside -1, 0 and 1. Each has a negative."""
    one = 10**scale
    ordinary = min(10 * one, width.largest)
    return st.one_of(
        st.integers(-width.largest, width.largest),
        st.integers(-ordinary, ordinary),
        st.integers(0, one),
        st.builds(int.__add__, st.sampled_from([-one, 0, one]), st.integers(-1000, 1000)),
    )


@st.composite
def values(draw, count):
    """That many values of one class and scale."""
    width, scale = draw(shapes())
    return [width.cls.from_raw(draw(raws(width, scale)), scale) for _ in range(count)]
