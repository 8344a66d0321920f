"""What the tests of the complex functions share: parts, and the comparison with Arb."""

from decimal import Decimal

from decimal_strict import RoundingMode, cmath
from floating_support import cleared, flags_of, quiet, rounded_by_decimal

MODES = list(RoundingMode)
# Each mode once in each part, and never the same in both.
MODE_PAIRS = list(zip(MODES, MODES[3:] + MODES[:3], strict=True))
UNARY = ["sqrt", "exp", "exp2", "exp10", "ln", "log2", "log10"]
UNARY += [f"{a}{name}{h}" for h in ("", "h") for a in ("", "a") for name in ("sin", "cos", "tan")]


def parts(value):
    if isinstance(value, cmath.Complex):
        return value.real, value.imag
    return value if isinstance(value, tuple) else (value,)


def evaluated(name, *operands, **options):
    """The parts, and the ternary value of each."""
    value, ternary = cmath.evaluate(name, *operands, **{"context": quiet()} | options)
    return parts(value), parts(ternary)


def check_parts(true_parts, name, operands, prec):
    """In all modes: values, digits, ternary values and flags. The true parts may be stand-ins."""
    for modes in MODE_PAIRS:
        context, expected_flags = quiet(prec), set()
        rounding = modes if len(true_parts) == 2 else modes[0]
        values, ternaries = evaluated(name, *operands, rounding=rounding, context=context)
        for true, mode, value, ternary in zip(true_parts, modes, values, ternaries, strict=False):
            own = cleared(context)
            own.rounding = mode
            expected, flags = rounded_by_decimal(true, own)
            call = name, operands, prec, mode
            assert (value, ternary) == (expected, expected.compare(true)), call
            assert not ternary or str(value) == str(expected), call
            expected_flags |= flags
        assert flags_of(context) - {"Rounded"} == expected_flags - {"Rounded"}, (name, operands)


def true_parts(name, operands, prec, most_bits=1 << 13):
    """By Arb. A part that it cannot tell from a short decimal must be exactly that."""
    from oracle.complex import holds, stand_ins

    exact, ternaries = evaluated(name, *operands, prec=prec + 9)
    found = stand_ins(name, operands, prec, most_bits)[: len(exact)]
    for index in (index for index, part in enumerate(found) if part is None):
        assert ternaries[index] == 0, (name, operands, prec)
        assert holds(name, operands, index, exact[index], most_bits), (name, operands)
        found[index] = exact[index]
    return found


def check(name, operands, prec, most_bits=1 << 13):
    operands = [cmath.Complex(z) if isinstance(z, str) else z for z in operands]
    check_parts(true_parts(name, operands, prec, most_bits), name, operands, prec)


def is_finite(name, operands):
    return all(Decimal.is_finite(x) for x in evaluated(name, *operands, prec=3)[0])
