"""What the benchmark times: each function's inputs, and how each library spells the call."""

from dataclasses import dataclass

Interval = tuple[str, str]

USUAL: Interval = ("0.1", "10")
UNIT: Interval = ("-1", "1")
NEGATIVE: Interval = ("-10", "-0.1")
LARGE: Interval = ("1000", "100000")
SMALL: Interval = ("0.0001", "0.01")
# Scaled by 10^-(scale // 2): the results then hug the first terms of their series.
TINY: Interval = ("0.1", "1")


@dataclass(frozen=True)
class Case:
    """Statements in x and y. `m` is the peer's module; an empty statement means it has none."""

    name: str
    ours: str
    arb: str
    mpfr: str
    mpmath: str
    decimal: str
    first: Interval
    others: tuple[Interval, ...]


def _case(
    name: str,
    *others: Interval,
    first: Interval = USUAL,
    binary: bool = False,
    **spellings: str,
) -> Case:
    second, both = ("y", "x, y") if binary else ("", "x")
    usual = {
        "arb": f"x.{name}({second})",
        "mpfr": f"m.{name}({both})",
        "mpmath": f"m.{name}({both})",
        "decimal": "",
    }
    return Case(name, f"x.{name}({second})", **(usual | spellings), first=first, others=others)


_QUOTIENT = "m.log(x) / m.log(y)"

TRANSCENDENTAL = [
    _case("exp", NEGATIVE, TINY, ("-1000", "-100"), decimal="x.exp()"),
    _case(
        "exp2",
        NEGATIVE,
        TINY,
        ("-100000", "-1000"),
        arb="two ** x",
        mpmath="two ** x",
        decimal="two ** x",
    ),
    _case("ln", LARGE, SMALL, arb="x.log()", mpfr="m.log(x)", decimal="x.ln()"),
    _case("log2", LARGE, SMALL, arb="x.log_base(2)", mpmath="m.log(x, 2)"),
    _case("log10", LARGE, SMALL, arb="x.log_base(10)", decimal="x.log10()"),
    _case("log", LARGE, SMALL, binary=True, arb="x.log() / y.log()", mpfr=_QUOTIENT),
    _case(
        "pow", SMALL, binary=True, arb="x ** y", mpfr="x ** y", mpmath="x ** y", decimal="x ** y"
    ),
    *(_case(name, NEGATIVE, LARGE, TINY) for name in ("sin", "cos", "tan")),
    *(_case(name, TINY, ("0.99", "1"), first=UNIT) for name in ("asin", "acos")),
    _case("atan", NEGATIVE, LARGE, TINY),
    _case("atan2", NEGATIVE, LARGE, binary=True, arb="m.atan2(x, y)"),
    *(_case(name, NEGATIVE, TINY) for name in ("sinh", "cosh")),
    *(_case(name, NEGATIVE, LARGE, TINY) for name in ("tanh", "asinh")),
    _case("acosh", LARGE, ("1", "1.01"), first=("1", "10")),
    _case("atanh", TINY, ("0.99", "1"), first=UNIT),
]

ROOTS = [
    _case("sqrt", LARGE, SMALL, decimal="x.sqrt()"),
    _case("cbrt", NEGATIVE, LARGE, SMALL, arb="x.root(3)"),
    _case("hypot", NEGATIVE, LARGE, binary=True, arb="(x * x + y * y).sqrt()"),
]

OPERATORS = [
    Case(sign, f"x {sign} y", "", "", "", statement, USUAL, (NEGATIVE,))
    for sign, statement in [
        ("+", "x + y"),
        ("*", "(x * y).quantize(unit)"),
        ("/", "(x / y).quantize(unit)"),
    ]
]
