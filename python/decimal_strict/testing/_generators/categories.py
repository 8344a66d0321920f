"""The categories of test inputs. docs/kit.md describes each.

A category proposes one tuple of raw operands a call, or None if it has none to offer.
The caller discards those that the width or the domain does not admit.
"""

from collections.abc import Callable, Iterator
from decimal import Decimal
from itertools import cycle

import decimal_strict as ds
from decimal_strict.testing._base.reals import HALF, two_to_the, working
from decimal_strict.testing._generators import hard_cases
from decimal_strict.testing._generators.source import Raws, Source

Proposal = Raws | None


def integer_root(n: int, order: int) -> int:
    return int(ds.rootn(n, order, scale=0, rounding=ds.RoundingMode.FLOOR))


def edge_values(s: Source) -> Iterator[Raws]:
    """A fixed roster, most important first."""
    largest = s.width.largest
    # With no sign, the first word that a signed type would misread takes the place of the least.
    top_bit = largest // 2 + 1 if s.width.unsigned else s.width.smallest
    roster = [largest, top_bit, 0, 1, -1, s.one, s.one - 1, s.one + 1, -s.one]
    roster += [1 - s.one, largest // 2, -largest, 2 * s.one, s.one // 2, 10 * s.one]
    if s.is_counted:
        yield from zip(roster * 4, cycle([1, 2, -1, 3, 0, -2, largest, 7, -3, -largest - 1, 5]))
        return
    for shift in (0, 3, 5, 7, 1, 2) if len(s.scales) > 1 else (0,):
        turned = roster[shift:] + roster[:shift]
        yield from zip(*[roster, turned, turned[::-1]][: len(s.scales)], strict=True)


def random_uniform(s: Source) -> Proposal:
    return s.natural(), *s.others()


def random_magnitude(s: Source) -> Proposal:
    return tuple(s.sign() * s.of_any_length(s.width.largest) for _ in s.scales)


def near_boundary(s: Source) -> Proposal:
    centre = s.choice(*s.subject.centres) * s.one
    return centre + s.sign() * s.of_any_length(s.one // 100 + 3), *s.others()


def _closest(s: Source, propose: Callable[[], Raws], goal: Decimal, *, tie: bool) -> Proposal:
    """The first proposal within `goal` of a unit of a boundary, if one comes soon."""
    for _ in range(200 if s.scale else 10):
        raws = propose()
        if s.admits(raws) and hard_cases.distance_to_boundary(s.units(*raws), tie=tie) < goal:
            return raws
    return None


def half_ulp_tie(s: Source) -> Proposal:
    return _closest(s, lambda: (s.natural(), *s.others()), Decimal("0.0501"), tie=True)


def _by_linearising(s: Source, *, tie: bool) -> Proposal:
    def propose() -> Raws:
        raw, others = s.natural(), s.others()
        if not all(s.admits((raw + k, *others)) for k in (-1, 0, 1)):
            return raw, *others
        return hard_cases.by_linearising(lambda x: s.units(x, *others), raw, tie=tie), *others

    goal = min(Decimal("0.00501"), Decimal("0.99") / ds.cbrt(s.one))
    return _closest(s, propose, goal, tie=tie)


def hard_tie(s: Source) -> Proposal:
    return _by_linearising(s, tie=True)


def hard_representable(s: Source) -> Proposal:
    return _by_linearising(s, tie=False)


def cancellation(s: Source) -> Proposal:
    """One digit, placed so that the next term of the series falls at about the last place."""
    zeros = s.scale - s.scale // s.between(1, 5) + s.between(-1, 1)
    offset = s.sign() * s.choice(1, 2, 3, 5, 6) * 10 ** max(0, zeros)
    x = s.choice(*s.subject.centres) * s.one + offset
    if s.name == "log":
        return s.choice(x, s.natural()), s.one + s.sign() * s.of_any_length(s.one // 100 + 3)
    if s.name == "pow":
        # y * ln x is of ordinary size, so y magnifies the error of the logarithm.
        return x, s.choice(s.sign() * s.one**2 // abs(offset), *s.others())
    if s.name == "compound":
        return x, s.choice(s.sign() * s.one // abs(offset), *s.others())
    return x, *s.others()


def _at_kernel_argument(s: Source, arguments: dict[str, Callable[[], Decimal | int]]) -> Proposal:
    """The operand that hands one of the function's kernels the argument given for it."""
    kernels = [kernel for kernel in s.subject.kernels if kernel in arguments]
    if not kernels:
        return None
    kernel, others = s.choice(*kernels), s.others()
    x = s.subject.kernels[kernel](Decimal(arguments[kernel]()), *s.reals(others))
    return s.beside(x), *others


def _power_of_two(s: Source) -> Decimal:
    return two_to_the(s.sign() * (s.of_any_length(s.width.bits // 2) - 1))


def range_reduction(s: Source) -> Proposal:
    """Whole powers of two, multiples of 45 degrees, and the edges of octants."""
    if not s.subject.kernels:
        return s.beside(s.choice(_power_of_two(s), Decimal(45 * s.between(1, 8)))), *s.others()
    eighths = s.choice(8, s.width.largest // s.one)
    return _at_kernel_argument(
        s,
        {
            "exp2": lambda: s.sign() * s.of_any_length(s.width.bits // 2),
            "ln": lambda: _power_of_two(s),
            "sin": lambda: s.sign() * Decimal(s.between(1, eighths)) / 2,
            "angle": lambda: s.sign() * HALF * s.choice(2, 2, 4, 1),
        },
    )


def singularity(s: Source) -> Proposal:
    if not s.subject.singular:
        return None
    point = Decimal(s.choice(*s.subject.singular))
    if point.is_infinite():
        # Some lie where tanh and exp saturate, and some far beyond.
        far = s.choice(s.between(1, 4 * s.scale + 4) * s.one, s.of_any_length(s.width.largest))
        return (1 if point > 0 else -1) * (far + s.one), *s.others()
    x = point * s.subject.unit()
    return s.beside(x, s.choice(1, 9, s.of_any_length(s.one // 100 + 1))), *s.others()


def inverse_round_trip(s: Source) -> Proposal:
    """Where the function is flat, as `ln` is for large x, these are very near their boundaries."""
    raws = (s.choice(s.natural(), s.of_any_length(s.width.largest)), *s.others())
    is_far = s.subject.exponential and abs(raws[0]) > 4 * s.scale * s.one
    if is_far or not s.admits(raws):
        return None
    start, *others = s.reals(raws)
    x = hard_cases.through_inverse(s.name, start, others, s.scale, tie=s.choice(False, True))
    return s.beside(x, 0), *raws[1:]


def perfect_power(s: Source) -> Proposal:
    """Exact results, and the operands one unit from them."""
    nudge = s.choice(0, 0, -1, 1)
    order = {"sqrt": 2, "cbrt": 3}.get(s.name) or s.between(2, 5)
    unit = 10 ** (s.scale % order)
    root = s.of_any_length(integer_root(s.width.largest // unit, order))
    power = root**order * unit
    whole = s.between(-s.scale - 1, s.width.digits - s.scale)
    short = Decimal(s.choice(2, 3, 5, 12, 15, 25)) / s.choice(1, 1, 10)
    match s.name:
        case "sqrt" | "cbrt":
            return (power + nudge,)
        case "hypot":
            m, n = (s.of_any_length(integer_root(s.width.largest // 2, 2)) for _ in range(2))
            return m * m - n * n, 2 * m * n + nudge
        case "log":
            return s.beside(short ** s.between(1, 5), 0) + nudge, s.beside(short**order, 0)
        case "pow":
            x, y = s.choice((power, s.one // order), (s.beside(-short, 0), whole % 7 * s.one))
            return x + nudge, y
        case "rootn":
            return s.sign() * power + nudge, s.sign() * order
        case "compound":
            return s.beside(short - 1, 0) + nudge, whole % 11 - 4
        case "agm":
            x = s.of_any_length(s.width.largest)
            return x + nudge, x
        case "beta":
            return s.beside(short, 0) + nudge, s.between(1, 3) * s.one
        case "gamma_inc":
            return s.between(1, 12) * s.one, abs(nudge)
        case "jn":
            return nudge, s.between(-2, 2)
        case "atan2pi" | "atan2d":
            leg = s.of_any_length(s.width.largest)
            return s.between(-1, 1) * leg + nudge, s.between(-1, 1) * leg
    return s.subject.exact and (s.beside(s.subject.exact(whole), 0) + nudge,)


def exact_tie(s: Source) -> Proposal:
    """With one scale in and out, a tie needs 2**(scale + 1) in the denominator of the result."""
    places = s.scale + 1
    match s.name:
        case "mul" | "fma":
            return s.natural() | 1, s.sign() * s.choice(1, 3, 5) * s.one // 2, *s.others()[1:]
        case "div":
            return s.natural() | 1, s.sign() * 2 * s.one
        case "muldiv":
            y = s.natural()
            return s.natural() | 1, y, s.sign() * 2 * y
        case "exp2" | "exp2m1":
            return (-places * s.one,)
        case "compound":
            return s.choice((s.choice(-1, 1, 3, 5) * s.one // 2, places), (s.one, -places))
        case "rsqrt":
            return (4**places * s.one,)
        case "pow":
            odd_half = s.sign() * s.choice(1, 3, 5, 7) * s.one // 2
            x, y = s.choice((odd_half, places), (s.sign() * 2 * s.one, -places))
            return x, y * s.one
        case "log" if s.scale == 0:
            root = s.between(2, 9)
            return root ** s.choice(1, 3, 5, 7), root**2
    return None


def constant_edges(s: Source) -> Proposal:
    pi, e = ds.pi(), ds.e()
    x = s.choice(pi, pi / 2, pi / 4, pi / 6, 2 * pi, e, 1 / e, ds.ln2(), ds.ln10(), ds.sqrt(2))
    return s.beside(s.sign() * x, 3), *s.others()


def halving_cascade(s: Source) -> Proposal:
    """Where the Balls stage changes how often it halves, triples or takes roots."""

    def small() -> Decimal:
        return s.sign() * two_to_the(-s.between(1, integer_root(2 * s.scale, 2) + 4))

    return _at_kernel_argument(
        s,
        {
            "exp2": lambda: small() / ds.ln2(),
            "ln": lambda: s.choice(1 + small(), 1 + small(), Decimal(2) / 3, Decimal(4) / 3),
            "sin": lambda: s.between(0, 3) + 2 * small() / ds.pi(),
            "angle": small,
        },
    )


def second_table_edges(s: Source) -> Proposal:
    """The second tables of exp2 and ln, in steps of 2**-16."""
    first, second = s.between(0, 255), s.choice(1, 255, s.between(1, 255)) * two_to_the(-16)
    return _at_kernel_argument(
        s,
        {
            "exp2": lambda: s.between(-2, 1) + Decimal(first) / 256 + second,
            "ln": lambda: (1 - Decimal(first) / 512) * (1 - second) * two_to_the(s.between(0, 2)),
        },
    )


def table_edges(s: Source) -> Proposal:
    """The first table of each kernel, with its ends more often than the rest."""

    def step(count: int) -> Decimal:
        return Decimal(s.choice(1, count - 1, *(s.between(1, count - 1) for _ in range(4)))) / count

    return _at_kernel_argument(
        s,
        {
            "exp2": lambda: s.between(-2, 1) + step(256),
            "ln": lambda: (1 - step(256) / 2) * two_to_the(s.between(0, 2)),
            "sin": lambda: s.between(-4, 3) + step(512),
            "angle": lambda: s.sign() * step(512) ** s.sign(),
        },
    )


def digit_runs(s: Source) -> Proposal:
    """Long runs of 0s and 9s, which carry all the way."""

    def runs() -> int:
        top = 10 ** s.choice(s.scale, s.scale, s.scale + 1, s.between(0, s.width.digits))
        places = (s.between(0, s.scale) for _ in range(s.between(1, 3)))
        return int(s.sign() * (top + sum(s.sign() * 10**place for place in places)))

    return tuple(runs() for _ in s.scales)


def overflow_edge(s: Source) -> Proposal:
    if not s.subject.overflows:
        return None
    others = (s.between(1, s.width.largest),) if s.name == "hypot" else s.others()
    end = Decimal(s.choice(s.width.largest, s.width.smallest)) + HALF * s.between(-1, 1)
    return s.beside(s.subject.inverse(end / s.one, *s.reals(others))), *others


PROPOSERS: dict[str, Callable[[Source], Proposal]] = {
    "exact-tie": exact_tie,
    "near-boundary": near_boundary,
    "half-ulp-tie": half_ulp_tie,
    "random-uniform": random_uniform,
    "hard-tie": hard_tie,
    "cancellation": cancellation,
    "range-reduction": range_reduction,
    "singularity": singularity,
    "inverse-round-trip": inverse_round_trip,
    "perfect-power": perfect_power,
    "constant-edges": constant_edges,
    "halving-cascade": halving_cascade,
    "second-table-edges": second_table_edges,
    "table-edges": table_edges,
    "hard-representable": hard_representable,
    "digit-runs": digit_runs,
    "overflow-edge": overflow_edge,
    "random-magnitude": random_magnitude,
}
CATEGORIES = ["edge-values", *PROPOSERS]


def inputs(category: str, s: Source, tries: int) -> Iterator[Raws]:
    """The admissible operands among that many proposals."""
    roster = edge_values(s) if category == "edge-values" else None
    for raws in roster or [None] * tries:
        # The context is left before each yield, since the caller runs in between.
        with working(s.digits):
            raws = raws or PROPOSERS[category](s)
            is_admitted = raws is not None and s.admits(raws)
        if raws and is_admitted:
            yield raws
