"""The loops that the benchmark times: ours and each peer's, on the same inputs."""

import decimal
import itertools
import math
import random
import re
import time
from collections.abc import Callable, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any

import flint
import gmpy2
import mpmath

import decimal_strict
from benchmarks.cases import OPERATORS, TINY, Case, Interval
from decimal_strict import Fixed, RoundingMode

Pairs = Sequence[tuple[Any, ...]]
Loop = Callable[[], float]

# From this many digits on a call takes milliseconds, and the inputs are shared among five rounds.
LONG = 10_000
LONG_ROUNDS = 5


def timed_loop(
    statement: str,
    pairs: Pairs,
    prepare: Callable[[], None] = lambda: None,
    parts: int = 1,
    variables: str | None = None,
    **names: object,
) -> Loop:
    """A function that runs the statement on the next part of the pairs, and gives ns a call.

    The statement is in x and y, unless there are other `variables`, for tuples of that length.
    """
    variables = variables or ("x, y" if re.search(r"\by\b", statement) else "x")
    everything = pairs if "," in variables else [x for x, _ in pairs]
    turns = itertools.cycle(everything[i::parts] for i in range(parts))
    source = f"def run(inputs):\n for {variables} in inputs: {statement}"
    namespace: dict[str, Any] = dict(names)
    exec(source, namespace)
    run = namespace["run"]

    def loop() -> float:
        prepare()
        inputs = next(turns)
        # This refills the caches that the loop before emptied.
        run(inputs if parts == 1 else inputs[:1])
        start = time.perf_counter_ns()
        run(inputs)
        return (time.perf_counter_ns() - start) / len(inputs)

    return loop


def draw_fixed(case: Case, cls: type[Fixed], interval: Interval) -> Pairs:
    """Distinct inputs with every digit random, less those whose result the class cannot hold."""
    scale = cls(0).scale
    places = scale - scale // 2 if interval is TINY else scale
    low, high = (math.ceil(Fraction(end) * 10**places) for end in interval)
    count = min(1000 if scale <= 100 else 100, (high - low) * 9 // 10)
    rng = random.Random(f"{case.name} {cls.__name__} {interval}")
    call = eval(f"lambda x, y: {case.ours}")
    pairs: dict[Fixed, Fixed | int] = {}
    while len(pairs) < count:
        x, other = (cls.from_raw(rng.randrange(low, high)) for _ in range(2))
        y = rng.randint(3, 12) if case.is_counted else other
        try:
            call(x, y)
        except (OverflowError, ValueError):
            continue
        pairs[x] = y
    # A narrow interval at a small scale has few values: repeat them to time a loop as long.
    return list(pairs.items()) * (1 if scale > 100 else math.ceil(1000 / count))


def peer_loops(case: Case, pairs: Pairs, scale: int, peers: Sequence[str]) -> dict[str, Loop]:
    """Each peer gets its own numbers, built beforehand, at the accuracy of the scale."""
    bits = math.ceil((scale + 1) * math.log2(10)) + 4

    def set_precision() -> None:
        flint.ctx.prec = gmpy2.get_context().precision = mpmath.mp.prec = bits
        # `quantize` needs room for the whole digits too.
        decimal.setcontext(decimal.Context(scale + (4 if case in OPERATORS else 1)))

    set_precision()
    constants = {name: getattr(mpmath.mp, name) + 0 for name in ("pi", "ln2", "ln10", "degree")}
    numbers: dict[str, tuple[Callable[[str], object], object]] = {
        "arb": (lambda text: flint.arb(text).mid(), flint.arb),
        "mpfr": (gmpy2.mpfr, gmpy2),
        "mpmath": (mpmath.mpf, mpmath),
        "decimal": (Decimal, decimal),
    }
    return {
        peer: timed_loop(
            getattr(case, peer),
            [(number(str(x)), y if case.is_counted else number(str(y))) for x, y in pairs],
            set_precision,
            LONG_ROUNDS if scale + 1 >= LONG else 1,
            variables=None,
            m=module,
            acb=flint.acb,
            two=number("2"),
            **{name: number(str(value)) for name, value in constants.items()},
            unit=Decimal(f"1e-{scale}"),
        )
        for peer, (number, module) in numbers.items()
        if peer in peers and getattr(case, peer)
    }


def method_loops(case: Case, width: int, peers: Sequence[str]) -> dict[str, Loop]:
    cls = getattr(decimal_strict, f"D{width}")
    pairs = draw_fixed(case, cls, case.first)
    loops = {"ours": timed_loop(case.ours, pairs)}
    if case not in OPERATORS:
        directed = case.ours.replace("y)", "y, )").replace(")", "mode)")
        loops["directed"] = timed_loop(directed, pairs, mode=RoundingMode.FLOOR)
    for index, interval in enumerate(case.others):
        loops[f"range {index}"] = timed_loop(case.ours, draw_fixed(case, cls, interval))
    if "faster" in peers:
        both = peer_loops(case, pairs, cls(0).scale, ["arb", "mpfr"]).values()
        return loops | {"faster": lambda: min(loop() for loop in both)}
    return loops | peer_loops(case, pairs, cls(0).scale, peers)


def draw_decimals(case: Case, prec: int, interval: Interval, count: int) -> Pairs:
    """Inputs of `prec` significant digits, every one random."""
    rng, context = random.Random(f"{case.name} {prec} {interval}"), decimal.Context(prec)
    low, high = map(Decimal, interval)

    def number() -> Decimal:
        fraction = Decimal("0." + "".join(rng.choices("0123456789", k=prec + 5)))
        return context.fma(fraction, high - low, low).scaleb(
            -(prec // 2) * (interval is TINY), context
        )

    return [(number(), number()) for _ in range(count)]


def module_loops(case: Case, prec: int, peers: Sequence[str]) -> dict[str, Loop]:
    """The precision and the mode are those of the current context."""
    statement = f"m.{case.name}({'x, y' if '(y)' in case.ours else 'x'})"
    parts = LONG_ROUNDS if prec >= LONG else 1

    def loop(pairs: Pairs, mode: str = decimal.ROUND_HALF_EVEN) -> Loop:
        context = decimal.Context(prec, mode)
        return timed_loop(
            statement, pairs, lambda: decimal.setcontext(context), parts, m=decimal_strict
        )

    pairs = draw_decimals(case, prec, case.first, 1000 if prec <= 100 else 100)
    loops = {"ours": loop(pairs)}
    # A mode is applied once, so its cost could not show in milliseconds.
    if prec < LONG:
        loops["directed"] = loop(pairs, decimal.ROUND_FLOOR)
    for index, interval in enumerate(case.others):
        count = len(pairs) if prec < LONG else parts
        loops[f"range {index}"] = loop(draw_decimals(case, prec, interval, count))
    if "mpfr text" in peers:
        loops["mpfr text"] = loop_with_text(case, pairs, prec)
    return loops | peer_loops(case, pairs, prec - 1, peers)


def loop_with_text(case: Case, pairs: Pairs, prec: int) -> Loop:
    """MPFR, with the conversions that a user with decimal digits needs."""

    def set_precision() -> None:
        gmpy2.get_context().precision = math.ceil(prec * math.log2(10)) + 4

    statement = f"x = m.mpfr(x); {case.mpfr}.digits(10, {prec})"
    texts = [(str(x), None) for x, _ in pairs]
    return timed_loop(statement, texts, set_precision, LONG_ROUNDS if prec >= LONG else 1, m=gmpy2)
