"""The functions of MPFR 4.2 that gmpy2 does not wrap, from the library that it has loaded."""

import ctypes

import gmpy2

LIBRARY = ctypes.CDLL(gmpy2.gmpy2.__file__)

_SAME_NAME = "exp2m1 exp10m1 log2p1 log10p1 sinpi cospi tanpi asinpi acospi atanpi atan2pi"
SYMBOLS = {name: name for name in _SAME_NAME.split()}
SYMBOLS |= {"sind": "sinu", "cosd": "cosu", "tand": "tanu", "beta": "beta"}
SYMBOLS |= {"asind": "asinu", "acosd": "acosu", "atand": "atanu", "atan2d": "atan2u"}
SYMBOLS |= {"rootn": "rootn_si", "compound": "compound_si"}


def _variable(value):
    variable = ctypes.create_string_buffer(64)
    LIBRARY.mpfr_init2(variable, ctypes.c_long(gmpy2.get_context().precision))
    assert LIBRARY.mpfr_set_str(variable, str(value).encode(), 10, 0) == 0
    return variable


def call(name, *operands):
    """As a function of gmpy2 would: in its context, whose flag for a pole it sets."""
    context, symbol = gmpy2.get_context(), SYMBOLS[name]
    whole = [360] * symbol.endswith("u")
    if symbol.endswith("_si"):
        operands, whole = operands[:1], [int(operands[1])]
    variables, text = list(map(_variable, [0, *operands])), ctypes.create_string_buffer(200)
    LIBRARY.mpfr_clear_flags()
    getattr(LIBRARY, f"mpfr_{symbol}")(*variables, *map(ctypes.c_long, whole), context.round)
    is_pole = bool(LIBRARY.mpfr_divby0_p())
    LIBRARY.mpfr_snprintf(text, ctypes.c_size_t(len(text)), b"%.100Re", variables[0])
    for variable in variables:
        LIBRARY.mpfr_clear(variable)
    value = gmpy2.mpfr(text.value.decode())
    context.divzero = is_pole
    return value
