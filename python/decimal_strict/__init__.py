"""Correctly rounded mathematics on decimal numbers.

Every result is the true value of the function at the exact operands, rounded once in the mode asked
for, and is the same on every machine.
"""

from numbers import Number as _Number

from decimal_strict._formulas.api import formula as formula
from decimal_strict._formulas.api import maximum as maximum
from decimal_strict._formulas.api import minimum as minimum
from decimal_strict._formulas.api import rescale as rescale
from decimal_strict._formulas.api import where as where
from decimal_strict._native import *  # noqa: F403
from decimal_strict._native import Fixed as Fixed
from decimal_strict._native import __all__ as __all__
from decimal_strict._native import __version__ as __version__

# A Number but not a Real, like Decimal: it does not mix with floats.
_Number.register(Fixed)

TYPE_CHECKING = False  # `typing` is slow to import
if TYPE_CHECKING:
    from decimal_strict import cmath as cmath
    from decimal_strict import columns as columns
    from decimal_strict import engines as engines
    from decimal_strict import finance as finance
    from decimal_strict import sqlalchemy as sqlalchemy
    from decimal_strict import stats as stats
    from decimal_strict import testing as testing
else:
    __all__ = __all__.copy()

    def __getattr__(name: str) -> object:
        if name not in ("cmath", "columns", "engines", "finance", "sqlalchemy", "stats", "testing"):
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return __import__(f"{__name__}.{name}", fromlist=[name])


__all__ += ["formula", "maximum", "minimum", "rescale", "where"]
