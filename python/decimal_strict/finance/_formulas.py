"""The formulas behind the functions. With g = 1 + rate, those of an annuity all solve

pv * g**nper + pmt * (1 + rate * when) * (g**nper - 1) / rate + fv = 0
"""

from typing import Any

from decimal_strict import _native
from decimal_strict._formulas.api import formula, rescale, where
from decimal_strict._formulas.tracing import guard
from decimal_strict._native import Formula
from decimal_strict._rounding import RoundingMode


def _timing(when: Any) -> Any:
    refusal = guard(1, "when must be 0 for the end of each period, or 1 for its beginning")
    return where(when == 0, 0, where(when == 1, 1, refusal))


def _value_of_one(rate: Any, when: Any, nper: Any, gain: Any) -> Any:
    """Of a payment of 1 in each period, at the time when 1 has gained so much."""
    timing = _timing(when)
    return where(rate == 0, nper + 0 * timing, (1 + rate * timing) * gain / rate)


@formula
def fv(rate: Any, nper: Any, pmt: Any, pv: Any = 0, when: Any = 0) -> Any:
    growth = (1 + rate) ** nper
    return -(pv * growth + pmt * _value_of_one(rate, when, nper, growth - 1))


@formula
def pv(rate: Any, nper: Any, pmt: Any, fv: Any = 0, when: Any = 0) -> Any:
    discount = (1 + rate) ** -nper
    return -(fv * discount + pmt * _value_of_one(rate, when, nper, 1 - discount))


@formula
def pmt(rate: Any, nper: Any, pv: Any, fv: Any = 0, when: Any = 0) -> Any:
    growth = (1 + rate) ** nper
    payment = -(fv + pv * growth) / _value_of_one(rate, when, nper, growth - 1)
    return where(nper == 0, guard(5, "nper must not be 0"), payment)


_payment, _future_value = pmt, fv


@formula
def ipmt(rate: Any, per: Any, nper: Any, pv: Any, fv: Any = 0, when: Any = 0) -> Any:
    balance = _future_value(rate, per - 1, _payment(rate, nper, pv, fv, when), pv, when)
    interest = balance * rate / (1 + rate * when)
    # A payment at the very start has no interest in it.
    interest = where(per == 1, interest * (1 - when), interest)
    refusal = guard(2, "per must be from 1 to nper")
    return where(per < 1, refusal, where(per > nper, refusal, interest))


@formula
def ppmt(rate: Any, per: Any, nper: Any, pv: Any, fv: Any = 0, when: Any = 0) -> Any:
    return _payment(rate, nper, pv, fv, when) - ipmt(rate, per, nper, pv, fv, when)


@formula
def nper(rate: Any, pmt: Any, pv: Any, fv: Any = 0, when: Any = 0) -> Any:
    paid = pmt * (1 + rate * _timing(when))
    end, start = paid - fv * rate, paid + pv * rate
    refusal = guard(3, "no number of these payments takes pv to fv; check their signs and size")
    periods = where(end * start > 0, _native.ln(end / start) / _native.ln(1 + rate), refusal)
    return where(rate == 0, where(paid == 0, refusal, -(fv + pv) / pmt), periods)


def _round_to(mode: str) -> Formula:
    @formula(name="round_to")
    def multiple(x: Any, increment: Any) -> Any:
        count = rescale(x / increment, 0, mode)
        return where(increment > 0, count * increment, guard(4, "the increment must be above 0"))

    return multiple


ROUND_TO = {mode: _round_to(mode) for mode in RoundingMode}
