"""Amounts in whole coins: shares that add up, and multiples of an increment."""

from decimal import Context, Decimal
from typing import Any

from decimal_strict import _native
from decimal_strict._formulas.families import Family, stands_for
from decimal_strict._native import Fixed, Formula, current_tracer, evaluate, exact_terms
from decimal_strict._rounding import RoundingMode, mode_named
from decimal_strict.finance import _formulas
from decimal_strict.stats._data import check_call, read, reading_options


def allocate(amount: Any, weights: Any, scale: Any = None) -> Any:
    """Return a list of shares in proportion to the weights, which add up to the amount.

    Each exact share is cut to the scale, by default the amount's own. The units that are left go
    to the largest remainders, and to the earlier share among equals. A negative amount mirrors
    the positive one. The shares are Fixed if the amount is, and otherwise Decimal.
    """
    check_call("allocate", {}, ())
    # Only the ratios matter, so the integers of a NumPy array need no scale.
    is_raw = getattr(getattr(weights, "dtype", None), "kind", None) in ("i", "u")
    given = {"input_scale": 0} if is_raw and not hasattr(weights, "index") else {}
    [data] = read([weights], reading_options("allocate", given), is_ordered=True)
    return _native.allocate(amount, data, scale)


def _formula_for(rounding: object) -> Formula:
    if rounding is None:
        return _formulas.ROUND_TO[RoundingMode.HALF_TO_EVEN]
    if not isinstance(rounding, str) or mode_named(rounding) is None:
        raise (ValueError if isinstance(rounding, str) else TypeError)(
            "round_to: rounding must be a RoundingMode or one of decimal's ROUND_* constants, "
            f"not {rounding!r:.50}"
        )
    return _formulas.ROUND_TO[RoundingMode(rounding)]


def _places(increment: object) -> int | None:
    """None for a fraction such as 1/3."""
    text, *denominator = exact_terms("round_to", increment)
    return None if denominator else max(0, -int(Decimal(text).as_tuple().exponent))


def _prepared(
    x: object, increment: object, rounding: str | None = None, **options: Any
) -> tuple[Formula, Any, Any, dict[str, Any]]:
    """The formula with its operands, and options under which the multiple is not rounded again."""
    if current_tracer() is not None:
        return _formula_for(rounding), x, increment, options
    fixed = [each for each in (x, increment) if isinstance(each, Fixed)]
    if rounding is None and fixed and (declaration := fixed[0]._fixed_declaration):
        rounding = declaration[1]
    if rounding is None and isinstance(context := options.get("context"), Context):
        rounding = context.rounding
    is_open = options.get("scale") is None and options.get("prec") is None
    if is_open and (places := _places(increment)) is not None:
        options["scale"] = max([places, *(each.scale for each in fixed)])
    return _formula_for(rounding), x, increment, options | {"rounding": rounding}


def _with_ternary(*operands: Any, **named: Any) -> Any:
    formula, x, increment, options = _prepared(*operands, **named)
    return evaluate(formula, x, increment, **options)


@stands_for(Family(_formula_for, {}), _with_ternary)
def round_to(x: Any, increment: Any, rounding: str | None = None, **options: Any) -> Any:
    """Return x rounded to a multiple of the increment, such as "0.05". The default is half to even.

    The result has the places of the increment, or those of a Fixed x if they are more. Like a
    Formula, this also works in columns.apply, in SQL and inside another formula.
    """
    formula, x, increment, options = _prepared(x, increment, rounding, **options)
    return formula(x, increment, **options)
