"""GNU MPC itself, from the library that gmpy2 has loaded. gmpy2 wraps only part of it."""

import ctypes
from decimal import Decimal

import gmpy2

LIBRARY = ctypes.CDLL(gmpy2.gmpy2.__file__)
MODES = {"ROUND_HALF_EVEN": 0, "ROUND_DOWN": 1, "ROUND_CEILING": 2, "ROUND_FLOOR": 3}
SYMBOLS = {"ln": "log", "phase": "arg"}

_MPFR_BYTES, _BITS = 32, 100


def _parts(variable):
    return [ctypes.byref(variable, offset) for offset in (0, _MPFR_BYTES)]


def _variable(parts):
    """Its first half is an MPFR number too."""
    variable = ctypes.create_string_buffer(2 * _MPFR_BYTES)
    LIBRARY.mpc_init2(variable, ctypes.c_long(_BITS))
    for part, value in zip(_parts(variable), parts, strict=True):
        assert LIBRARY.mpfr_set_str(part, str(value).lower().encode(), 10, 0) == 0
    return variable


def call(name, *operands, rounding="ROUND_HALF_EVEN"):
    """The parts of the result, to 25 digits. Each operand is a pair of parts."""
    variables, mode = [_variable(z) for z in [(0, 0), *operands]], MODES[rounding]
    is_real = name in ("abs", "norm", "phase")
    getattr(LIBRARY, f"mpc_{SYMBOLS.get(name, name)}")(*variables, mode if is_real else mode * 17)
    text, parts = ctypes.create_string_buffer(200), []
    for part in _parts(variables[0])[: 1 if is_real else 2]:
        LIBRARY.mpfr_snprintf(text, ctypes.c_size_t(len(text)), b"%.24Re", part)
        parts.append(Decimal(text.value.decode()))
    for variable in variables:
        LIBRARY.mpc_clear(variable)
    return parts
