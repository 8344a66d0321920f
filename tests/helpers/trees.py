"""Random expression trees, as the oracle takes them, and their formulas."""

import operator
from decimal import Decimal
from fractions import Fraction

import decimal_strict as ds
from decimal_strict import RoundingMode
from support import ARITY, CONSTANTS, COSTLY, COUNTED, KERNELS

NAMES = ("a", "b", "c")
SYMBOLS = {"add": "+", "sub": "-", "mul": "*", "div": "/", "pow": "**"}
COMPARISONS = {"<": "lt", "<=": "le", "==": "eq", "!=": "ne", ">=": "ge", ">": "gt"}
# mpmath takes minutes over some operands of the kernels, whose steps have tests of their own.
FUNCTIONS = [name for name in ARITY if ARITY[name] and name not in [*SYMBOLS, *KERNELS]]
COMMON = ["exp", "ln", "sqrt", "sin", "cos", "atan", "abs", "neg"]


def number(rng, extreme=True):
    """Short ones meet exact cases, and long ones do not."""
    kind, sign = rng.random(), rng.choice([1, 1, 1, -1])
    if kind < 0.3:
        return Fraction(sign * rng.randrange(10))
    if kind < 0.6:
        return Fraction(sign * rng.randrange(1, 400), rng.choice([10, 100, 8]))
    if kind < 0.92 or not extreme:
        places = rng.choice([3, 6, 18, 40])
        return Fraction(sign * rng.randrange(1, 3 * 10**places), 10**places)
    return sign * rng.randrange(1, 1000) * Fraction(10) ** rng.choice([-300, -40, -15, 5, 17, 300])


def random_tree(rng, depth):
    def operand():
        return random_tree(rng, depth - rng.choice([1, 1, 2]))

    kind = rng.random()
    if depth <= 0:
        return rng.choice(NAMES) if kind < 0.6 else number(rng) if kind < 0.95 else constant(rng)
    if kind < 0.42:
        return rng.choice(["add", "sub", "mul", "div"]), operand(), operand()
    if kind < 0.48:
        exponent = Fraction(rng.randint(-9, 9), rng.choice([1, 1, 2, 3, 12]))
        return "pow", operand(), rng.choice([exponent, exponent, operand()])
    if kind < 0.62:
        return rng.choice(COMMON), operand()
    if kind < 0.82:
        name = rng.choice(FUNCTIONS)
        if name in COUNTED:
            return name, operand(), Fraction(rng.randint(-5, 7))
        return name, *(operand() for _ in range(ARITY[name]))
    if kind < 0.86:
        return rng.choice(["minimum", "maximum"]), operand(), operand()
    if kind < 0.89:
        return "where", rng.choice(list(COMPARISONS)), *(operand() for _ in range(4))
    if kind < 0.92:
        return (
            "rescale",
            operand(),
            rng.choice([-1, 0, 1, 2, 9, 30]),
            rng.choice(list(RoundingMode)),
        )
    return cancelling(rng, operand())


def constant(rng):
    return (rng.choice(CONSTANTS),)


def cancelling(rng, x):
    """A difference quotient, or a small term that is added to a large one and taken out again."""
    step = Fraction(1, 10 ** rng.choice([3, 8, 20, 60, 200]))
    if rng.random() < 0.3:
        large = "exp", Fraction(rng.choice([30, 100, 400]))
        return "sub", ("add", large, x), large
    name = rng.choice([name for name in FUNCTIONS if ARITY[name] == 1 and name not in COSTLY])
    return "div", ("sub", (name, ("add", x, step)), (name, x)), step


def decimal_of(x):
    """`None` if it has no end."""
    places = x.denominator.bit_length()
    units = x * 10**places
    if units.denominator != 1:
        return None
    digits = str(units.numerator)
    zeros = len(digits) - len(digits.rstrip("0") or "0")
    return Decimal(f"{digits[: len(digits) - zeros]}e{zeros - places}")


def text_of(tree):
    match tree:
        case Fraction():
            return f"({tree if decimal_of(tree) is None else decimal_of(tree)})"
        case str():
            return tree
        case ("where", symbol, *operands):
            return "where({} {symbol} {}, {}, {})".format(*map(text_of, operands), symbol=symbol)
        case ("rescale", x, scale, mode):
            return f"rescale({text_of(x)}, scale={scale}, rounding={mode.value})"
        case ("neg", x):
            return f"(-{text_of(x)})"
        case (name, x, y) if name in SYMBOLS:
            return f"({text_of(x)} {SYMBOLS[name]} {text_of(y)})"
    return f"{tree[0]}({', '.join(map(text_of, tree[1:]))})"


def from_text(tree):
    return ds.formula(text_of(tree), NAMES)


def from_function(tree):
    def step(tree, terms):
        match tree:
            case Fraction():
                return tree
            case str():
                return terms[NAMES.index(tree)]
            case ("where", symbol, *operands):
                left, right, then, otherwise = (step(x, terms) for x in operands)
                return ds.where(
                    getattr(operator, COMPARISONS[symbol])(left, right), then, otherwise
                )
            case ("rescale", x, scale, mode):
                return ds.rescale(step(x, terms), scale=scale, rounding=mode)
        function = {"neg": operator.neg, "abs": abs}.get(tree[0]) or getattr(ds, tree[0])
        return function(*(step(x, terms) for x in tree[1:]))

    return ds.formula(lambda a, b, c: step(tree, (a, b, c)))
