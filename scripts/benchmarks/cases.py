"""What the benchmark times: each function's inputs, and how each library spells the call."""

from dataclasses import dataclass

from decimal_strict._native import function_table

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

    @property
    def is_counted(self) -> bool:
        """Whether y is an `int`, from 3 to 12."""
        return self.name in ("rootn", "compound")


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

_FAR = ("-100000", "-1000")

EXTENDED = [
    _case("expm1", NEGATIVE, TINY, _FAR),
    _case("exp10", NEGATIVE, TINY, _FAR, arb="(x * ln10).exp()"),
    _case("exp2m1", NEGATIVE, TINY, _FAR, arb="(x * ln2).expm1()"),
    _case("exp10m1", NEGATIVE, TINY, _FAR, arb="(x * ln10).expm1()"),
    _case("log1p", LARGE, TINY, ("-1", "0")),
    _case("log2p1", LARGE, TINY, ("-1", "0"), arb="x.log1p() / ln2"),
    _case("log10p1", LARGE, TINY, ("-1", "0"), arb="x.log1p() / ln10"),
    _case("rsqrt", LARGE, SMALL),
    _case("rootn", LARGE, SMALL, binary=True, arb="x.root(y)"),
    _case("compound", SMALL, TINY, ("-1", "0"), binary=True, arb="(x + 1) ** y"),
    *(_case(f"{f}pi", NEGATIVE, LARGE, TINY, arb=f"x.{f}_pi()") for f in ("sin", "cos", "tan")),
    *(
        _case(f"{f}pi", TINY, ("0.99", "1"), first=UNIT, arb=f"x.{f}() / pi")
        for f in ("asin", "acos")
    ),
    _case("atanpi", NEGATIVE, LARGE, TINY, arb="x.atan() / pi"),
    _case("atan2pi", NEGATIVE, LARGE, binary=True, arb="m.atan2(x, y) / pi"),
    *(
        _case(f"{f}d", NEGATIVE, LARGE, TINY, arb=f"(x * degree).{f}()")
        for f in ("sin", "cos", "tan")
    ),
    *(
        _case(name, NEGATIVE, LARGE, SMALL)
        for name in ("sec", "csc", "cot", "sech", "csch", "coth")
    ),
]

SPECIAL = [
    *(_case(name, NEGATIVE, LARGE, TINY) for name in ("erf", "erfc")),
    _case("gamma", NEGATIVE, SMALL, ("10", "20"), ("-1000", "-100")),
    _case("lgamma", NEGATIVE, SMALL, LARGE, _FAR),
]

HIGHER = [
    _case("digamma", NEGATIVE, SMALL, LARGE),
    _case("zeta", NEGATIVE, SMALL, ("10", "100")),
    _case("ei", NEGATIVE, SMALL, ("10", "40"), mpfr="m.eint(x)"),
    *(_case(f"{f}0", SMALL, ("10", "100"), LARGE, arb=f"x.bessel_{f}(0)") for f in "jy"),
    _case("airy_ai", NEGATIVE, SMALL, _FAR, mpfr="m.ai(x)"),
    _case("li2", NEGATIVE, SMALL, LARGE, arb="acb(x).polylog(2).real"),
]

OPERATORS = [
    Case(sign, f"x {sign} y", "", "", "", statement, USUAL, (NEGATIVE,))
    for sign, statement in [
        ("+", "x + y"),
        ("*", "(x * y).quantize(unit)"),
        ("/", "(x / y).quantize(unit)"),
    ]
]

DECIMAL_OPERATORS = [
    Case(name, f"x.{name}(y)", "", "", "", f"x {sign} y", USUAL, (NEGATIVE,))
    for name, sign in [("add", "+"), ("mul", "*"), ("div", "/")]
]

# A function that is not listed above is timed on the usual range, against Arb's of the same name.
_LISTED = {case.name for case in (*TRANSCENDENTAL, *ROOTS, *EXTENDED, *SPECIAL)}
EXTENDED += [
    _case(name, LARGE, binary=len(operands) == 2)
    for name, group, operands, *_ in function_table()
    if group == "Extended" and name not in _LISTED
]
