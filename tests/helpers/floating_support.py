"""What the tests of the module functions share: contexts, flags and the oracle."""

import decimal
from decimal import Decimal
from fractions import Fraction

import decimal_strict as ds
from decimal_strict.testing._generators.subjects import subject_of
from oracle import in_domain
from oracle.floating import stand_in
from support import ARITY, COUNTED

SIGNALS = [
    decimal.InvalidOperation,
    decimal.DivisionByZero,
    decimal.Overflow,
    decimal.Underflow,
    decimal.Subnormal,
    decimal.Inexact,
    decimal.Rounded,
    decimal.Clamped,
]

SATURATING = {"erf": 0, "erfc": 0, "normcdf": 0, "normpdf": 7} | dict.fromkeys(
    ["tanh", "coth", "expm1", "exp2m1", "exp10m1"], 2
)


def quiet(prec=28, **attributes):
    """A context with no trap, and by default the widest range."""
    widest = {"Emin": decimal.MIN_EMIN, "Emax": decimal.MAX_EMAX, "traps": []}
    return decimal.Context(prec=prec, **widest | attributes)


def flags_of(context):
    return {signal.__name__ for signal, raised in context.flags.items() if raised}


def cleared(context):
    context = context.copy()
    context.clear_flags()
    return context


def outcome(name, operands, context, **options):
    """The value and the flags."""
    context = cleared(context)
    return getattr(ds, name)(*operands, context=context, **options), flags_of(context)


def rounded_by_decimal(value, context):
    context = cleared(context)
    return context.create_decimal(value), flags_of(context)


def true_outcome(name, operands, context):
    return rounded_by_decimal(stand_in(name, list(map(Decimal, operands)), context.prec), context)


def check_against(true_value, name, operands, context):
    """In all eight modes: value, digits, flags and ternary value. `true_value` may be a stand-in.

    The exponent of an exact result, and the flags that go with it, have tests of their own.
    """
    for mode in ds.RoundingMode:
        context = cleared(context)
        context.rounding = mode
        expected, expected_flags = rounded_by_decimal(true_value, context)
        value, ternary = ds.evaluate(name, *operands, context=context)
        call = (name, operands, context)
        assert ternary == expected.compare(true_value), call
        if ternary:
            assert (str(value), flags_of(context)) == (str(expected), expected_flags), call
        else:
            flags = flags_of(context) - {"Rounded", "Clamped"}
            assert (value, flags) == (expected, expected_flags & {"Subnormal"}), call


def check(name, operands, context):
    true_value = stand_in(name, list(map(Decimal, operands)), context.prec)
    check_against(true_value, name, operands, context)


def random_decimal(rng, digits, decade):
    """Half have random digits, and half long runs of 0s and 9s."""
    chosen = rng.choices("0123456789", k=digits)
    if rng.random() < 0.5:
        start = rng.randrange(digits)
        end = rng.randint(start, digits)
        chosen[start:end] = rng.choice("09") * (end - start)
    chosen[0] = chosen[0].replace("0", "1")
    return Decimal(f"{''.join(chosen)}e{decade - digits + 1}")


def is_long_power_of_ten(name, x=0, n=0, *_):
    """Such a result is exact, and the oracle cannot write it out."""
    if name in ("exp10", "exp10m1"):
        return x.denominator == 1 and abs(x) > 1000
    return name == "compound" and abs(n) > 1000 and set(str(1 + x)) <= set("01/")


def random_operands(rng, name, prec):
    """In the domain, and shorter or longer than the result."""

    def operand():
        decade = rng.choice([-1, -1, 0, 0, 1, rng.randint(-9, 4), rng.randint(-2 * prec - 9, 12)])
        x = random_decimal(rng, rng.randint(1, rng.choice([3, prec, 2 * prec + 9])), decade)
        return x.copy_negate() if rng.random() < 0.4 else x

    while True:
        operands = [operand() for _ in range(ARITY[name])]
        if name in COUNTED:
            operands[1] = Decimal(rng.choice([-1, 1]) * rng.getrandbits(rng.choice([3, 6, 30])))
        # The oracle cannot tell a saturated result from its limit.
        saturates = name in SATURATING and operands[0].adjusted() > SATURATING[name]
        if not subject_of(name).is_quick(*operands):
            continue
        values = list(map(Fraction, operands))
        if in_domain(name, values) and not saturates and not is_long_power_of_ten(name, *values):
            return operands
