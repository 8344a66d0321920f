"""The time value of money, rates of return and shares of an amount, each rounded once.

Money that is paid out is negative, and money that is received is positive. A rate is for one
period, or for a year where there are dates.
"""

from decimal_strict.finance._annuities import fv, ipmt, nper, pmt, ppmt, pv, rate
from decimal_strict.finance._cash import allocate, round_to
from decimal_strict.finance._flows import irr, npv, xirr, xnpv

__all__ = [
    "allocate",
    "fv",
    "ipmt",
    "irr",
    "nper",
    "npv",
    "pmt",
    "ppmt",
    "pv",
    "rate",
    "round_to",
    "xirr",
    "xnpv",
]

for _name in __all__:
    # Pickles and `help` name the public package.
    globals()[_name].__module__ = __name__
