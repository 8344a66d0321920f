"""The special functions in Arb, which is rigorous where mpmath is slow or gives up."""

from decimal import Decimal

from flint import acb, arb, ctx

from oracle.floating import EXACT


def _beta(x, y):
    return x.gamma() * y.gamma() * (x + y).rgamma()


def _erfcinv(q):
    return q.erfcinv() if q < 1 else -(2 - q).erfcinv()


FUNCTIONS = {
    "normcdf": lambda x: (-x / arb(2).sqrt()).erfc() / 2,
    "normpdf": lambda x: (-x * x / 2).exp() / (2 * arb.pi()).sqrt(),
    "norminv": lambda p: -arb(2).sqrt() * _erfcinv(2 * p),
    "erf": arb.erf,
    "erfc": arb.erfc,
    "erfinv": arb.erfinv,
    "erfcinv": _erfcinv,
    "asind": lambda x: x.asin() * 180 / arb.pi(),
    "acosd": lambda x: x.acos() * 180 / arb.pi(),
    "atand": lambda x: x.atan() * 180 / arb.pi(),
    "atan2d": lambda y, x: arb.atan2(y, x) * 180 / arb.pi(),
    "gamma": arb.gamma,
    "lgamma": lambda x: acb(x).lgamma().real,
    "digamma": arb.digamma,
    "trigamma": lambda x: acb(x).polygamma(1).real if x > 0 else _reflected_trigamma(x),
    "beta": _beta,
    "gamma_inc": lambda a, x: x.gamma_upper(a),
    "j0": lambda x: x.bessel_j(0),
    "j1": lambda x: x.bessel_j(1),
    "jn": arb.bessel_j,
    "y0": lambda x: x.bessel_y(0),
    "y1": lambda x: x.bessel_y(1),
    "yn": arb.bessel_y,
    "airy_ai": arb.airy_ai,
    "zeta": arb.zeta,
    "ei": arb.ei,
    "li2": lambda x: acb(x).polylog(2).real,
    "agm": arb.agm,
    "lambertw": arb.lambertw,
    "euler": arb.const_euler,
    "catalan": arb.const_catalan,
}


def _reflected_trigamma(x):
    return (arb.pi() / x.sin_pi()) ** 2 - acb(1 - x).polygamma(1).real


def _ball(x):
    x = Decimal(x)
    return arb(int(x)) if abs(x.adjusted()) < 20 and x == int(x) else arb(str(x))


def stand_in(name, operands, digits):
    """A number that rounds as the true value does, to that many digits or fewer."""
    bits = 4 * digits + 100
    while bits < 1 << 19:
        with ctx.workprec(bits):
            value = FUNCTIONS[name](*map(_ball, operands))
            if value.rel_accuracy_bits() > 10:
                scale = (
                    digits + 3 - int((abs(value).log() / arb(10).log()).mid().floor().unique_fmpz())
                )
                units = value * arb(10) ** scale
                floor = units.floor().unique_fmpz()
                if floor is not None and units > floor:
                    return EXACT.scaleb(EXACT.fma(Decimal(str(floor)), 10, 5), -scale - 1)
        bits *= 2
    raise AssertionError(f"Arb does not decide {name}")
