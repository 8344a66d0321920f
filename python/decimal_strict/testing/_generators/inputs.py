"""Hard inputs for any function, width and scale."""

from collections.abc import Callable, Iterable, Iterator
from decimal import Decimal
from itertools import islice
from typing import NamedTuple

from decimal_strict import Fixed, RoundingMode
from decimal_strict.testing._base.reals import (
    OPERANDS,
    known_function,
    operand_scales,
    unscaled,
    working,
)
from decimal_strict.testing._base.truth import true_split
from decimal_strict.testing._base.widths import Width, shape
from decimal_strict.testing._generators import categories as _categories
from decimal_strict.testing._generators.categories import CATEGORIES
from decimal_strict.testing._generators.source import Raws, Source

# A category has run dry after so many rounds of proposals with nothing new. One is enough for a
# fixed list, and for the proposals that are long searches themselves.
_PATIENCE = 6
_IMPATIENT = ("edge-values", "half-ulp-tie", "hard-tie", "hard-representable")
_ROUND = 10


class HardInput(NamedTuple):
    category: str
    raws: tuple[int, ...]
    """The raw integer of each operand. A count, `n`, is not scaled."""
    operands: tuple[Decimal, ...]


def hard_inputs(
    function: str,
    width: int | type[Fixed],
    scale: int | None = None,
    *,
    count: int = 1000,
    seed: int = 0,
    categories: Iterable[str] | None = None,
    overflows: bool = False,
    unsigned: bool = False,
) -> list[HardInput]:
    """Return `count` distinct inputs in the function's domain, or as many as there are.

    The `categories` that apply to the function take turns. Inputs whose result does not fit the
    width in every mode are left out, unless `overflows` is set. One seed gives one list everywhere.
    With `unsigned`, the range is that of the width's bits with no sign.
    """
    chosen = shape(width, scale, unsigned)
    wanted = None if overflows else fits(function, *chosen)
    return list(stream(function, *chosen, count, seed, categories, wanted))


def stream(
    function: str,
    width: Width,
    scale: int,
    count: int,
    seed: int,
    categories: Iterable[str] | None,
    is_wanted: Callable[[HardInput], object] | None,
) -> Iterator[HardInput]:
    """It checks its arguments at once."""
    known_function(function)
    names = CATEGORIES if categories is None else categories
    chosen = [names] if isinstance(names, str) else list(dict.fromkeys(names))
    if not chosen or not set(chosen) <= set(CATEGORIES):
        raise ValueError(f"the categories are some of {', '.join(CATEGORIES)}; not {chosen}")
    if count < 1:
        raise ValueError(f"the count is at least 1, not {count}")
    if not OPERANDS[function]:
        return iter([HardInput("edge-values", (), ())])
    seen: set[Raws] = set()

    def of_category(category: str) -> Iterator[HardInput]:
        source, idle = Source(function, width, scale, (category, seed)), 0
        while idle < (1 if category in _IMPATIENT else _PATIENCE):
            idle += 1
            for raws in _categories.inputs(category, source, _ROUND):
                found = HardInput(category, raws, operands_of(function, raws, scale))
                if raws not in seen and (is_wanted is None or is_wanted(found)):
                    seen.add(raws)
                    idle = 0
                    yield found

    return islice(_in_turn(list(map(of_category, chosen))), count)


def operands_of(function: str, raws: Iterable[int], scale: int) -> tuple[Decimal, ...]:
    return tuple(map(unscaled, raws, operand_scales(function, scale)))


def fits(function: str, width: Width, scale: int) -> Callable[[HardInput], bool]:
    def test(call: HardInput) -> bool:
        row = true_split(function, call.operands, width, scale)
        ends = (RoundingMode.FLOOR, RoundingMode.CEILING)
        return row is not None and all(width.holds(row.expected(mode)) for mode in ends)

    return test


def outside_the_domain(function: str, width: Width, scale: int) -> list[HardInput]:
    """The edge values that have no result, poles included."""
    if not OPERANDS[function]:
        return []
    source = Source(function, width, scale, None)
    held = [raws for raws in _categories.edge_values(source) if all(map(width.holds, raws))]
    with working(source.digits):
        refused = [raws for raws in dict.fromkeys(held) if source.is_defined(raws) is False]
    return [
        HardInput("outside-domain", raws, operands_of(function, raws, scale)) for raws in refused
    ]


def _in_turn(sources: list[Iterator[HardInput]]) -> Iterator[HardInput]:
    while sources:
        for source in sources[:]:
            if (found := next(source, None)) is None:
                sources.remove(source)
            else:
                yield found
