"""All that the oracle knows of each function, in one entry."""

import operator
from collections.abc import Callable
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

from mpmath import mp

from oracle import exact, special

Limit = tuple[int, int] | None


@dataclass(frozen=True)
class Entry:
    real: Callable[..., Any] | None = None
    """The value in mpmath. Arithmetic needs none."""
    rational: Callable[..., Fraction | None] = lambda *operands: None
    """The value, wherever it is rational.

    By Lindemann-Weierstrass and Gelfond-Schneider, every other result is irrational. For the error
    and other special functions that is a conjecture, and a counterexample would stay undecided.
    """
    domain: Callable[..., bool] = lambda *operands: True
    """Without the poles."""
    limits: tuple[Limit, Limit] | None = None
    """What the function tends to at minus and at plus infinity, if it does so exponentially.

    Each is an integer and the side that the function comes from, or None where the function is
    above 2**(|x| - 1) in size. For |x| >= 8 it is within 2**(2 - |x|) of that integer, and the
    error functions within 2**(-x * x). A function that `oscillates` has no limit at minus infinity.
    """
    oscillates: bool = False
    known: dict[str, str] = field(default_factory=dict)
    """Operands and their values for the truth table, from Arb at 400 bits, rounded to 35 digits."""


def _power(x: Any, y: Any) -> Any:
    magnitude = mp.exp(y * mp.ln(abs(x)))
    return -magnitude if x < 0 and int(y) % 2 else magnitude


ENTRIES = {
    "add": Entry(rational=operator.add),
    "sub": Entry(rational=operator.sub),
    "mul": Entry(rational=operator.mul),
    "div": Entry(rational=operator.truediv),
    "fma": Entry(rational=lambda x, y, z: x * y + z),
    "muldiv": Entry(rational=lambda x, y, z: x * y / z),
    "fmod": Entry(rational=lambda x, y: x - int(x / y) * y),
    "remainder": Entry(rational=lambda x, y: x - round(x / y) * y),
    "sqrt": Entry(
        real=mp.sqrt,
        rational=lambda x: exact.root(x, 2),
        domain=lambda x: x >= 0,
        known={
            "2": "1.4142135623730950488016887242096981",
            "0.000000000003": "0.0000017320508075688772935274463415058724",
            "123456789": "11111.111060555555440541666143353469",
        },
    ),
    "cbrt": Entry(
        real=lambda x: mp.sign(x) * mp.cbrt(abs(x)),
        rational=lambda x: exact.root(x, 3),
        known={
            "2": "1.2599210498948731647672106072782284",
            "-0.1": "-0.46415888336127788924100763509194466",
            "1000001": "100.00003333332222222839505761317174",
        },
    ),
    "hypot": Entry(
        real=mp.hypot,
        rational=lambda x, y: exact.root(x * x + y * y, 2),
        known={
            "1 1": "1.4142135623730950488016887242096981",
            "-2.5 0.001": "2.5000001999999920000006399999360000",
        },
    ),
    "pow": Entry(
        real=_power,
        rational=exact.power,
        domain=lambda x, y: x >= 0 or y.denominator == 1,
        known={
            "2 3.2": "9.1895868399762800543890155742234207",
            "1.05 -30": "0.23137744865585816810244285513237525",
            "-1.1 101": "-15158.673573804497202530170889298600",
        },
    ),
    "exp": Entry(
        real=mp.exp,
        rational=exact.only_at(0, 1),
        limits=((0, 1), None),
        known={
            "1": "2.7182818284590452353602874713526625",
            "-7.25": "0.00071017438884254906358460037057754441",
            "30": "10686474581524.462146990468650741402",
        },
    ),
    "exp2": Entry(
        real=lambda x: mp.exp(x * mp.ln2),
        rational=lambda x: exact.power(Fraction(2), x),
        limits=((0, 1), None),
        known={
            "0.5": "1.4142135623730950488016887242096981",
            "-10.1": "0.00091116503079766349216928053334955290",
            "40.75": "1849150772653.2298264771935388129706",
        },
    ),
    "ln": Entry(
        real=mp.ln,
        rational=exact.only_at(1, 0),
        domain=lambda x: x > 0,
        known={
            "2": "0.69314718055994530941723212145817657",
            "0.1": "-2.3025850929940456840179914546843642",
            "1.000000000001": "9.9999999999950000000000033333333333E-13",
        },
    ),
    "log2": Entry(
        real=lambda x: mp.ln(x) / mp.ln2,
        rational=lambda x: exact.logarithm(x, Fraction(2)),
        domain=lambda x: x > 0,
        known={
            "10": "3.3219280948873623478703194294893902",
            "0.3": "-1.7369655941662061664165804855415737",
        },
    ),
    "log10": Entry(
        real=mp.log10,
        rational=lambda x: exact.logarithm(x, Fraction(10)),
        domain=lambda x: x > 0,
        known={
            "2": "0.30102999566398119521373889472449303",
            "0.007": "-2.1549019599857431692877837414073638",
        },
    ),
    "log": Entry(
        real=lambda x, base: mp.ln(x) / mp.ln(base),
        rational=exact.logarithm,
        domain=lambda x, base: x > 0 and base > 0 and (base != 1),
        known={
            "2 3": "0.63092975357145743709952711434276085",
            "1000 0.5": "-9.9657842846620870436109582884681705",
        },
    ),
    "sin": Entry(
        real=mp.sin,
        rational=exact.only_at(0, 0),
        known={
            "1": "0.84147098480789650665250232163029900",
            "-3.141592653590": "2.0676153735661672049711580135741318E-13",
            "1e22": "-0.85220084976718880177270589375302937",
        },
    ),
    "cos": Entry(
        real=mp.cos,
        rational=exact.only_at(0, 1),
        known={
            "1": "0.54030230586813971740093660744297660",
            "1.570796326795": "-1.0338076867830836024855790123115188E-13",
            "100": "0.86231887228768393410193851395084254",
        },
    ),
    "tan": Entry(
        real=mp.tan,
        rational=exact.only_at(0, 0),
        known={
            "1": "1.5574077246549022305069748074583602",
            "1.570796326795": "-9672978957157.0749489109896670457350",
            "-0.25": "-0.25534192122103626650448223649047368",
        },
    ),
    "asin": Entry(
        real=mp.asin,
        rational=exact.only_at(0, 0),
        domain=lambda x: abs(x) <= 1,
        known={
            "0.5": "0.52359877559829887307710723054658381",
            "-0.999999999999": "-1.5707949125813342460184217597532428",
        },
    ),
    "acos": Entry(
        real=mp.acos,
        rational=exact.only_at(1, 0),
        domain=lambda x: abs(x) <= 1,
        known={
            "0.5": "1.0471975511965977461542144610931676",
            "-1": "3.1415926535897932384626433832795029",
            "0.999999999999": "0.0000014142135623732128999318865086469358",
        },
    ),
    "atan": Entry(
        real=mp.atan,
        rational=exact.only_at(0, 0),
        known={
            "1": "0.78539816339744830961566084581987572",
            "-0.2": "-0.19739555984988075837004976519479029",
            "1e10": "1.5707963266948966192313216916400848",
        },
    ),
    "atan2": Entry(
        real=mp.atan2,
        rational=lambda y, x: Fraction(0) if y == 0 and x >= 0 else None,
        known={
            "1 -2": "2.6779450445889871222483871518182885",
            "-3 0.5": "-1.4056476493802697809521934019958080",
        },
    ),
    "sinh": Entry(
        real=mp.sinh,
        rational=exact.only_at(0, 0),
        limits=(None, None),
        known={
            "1": "1.1752011936438014568823818505956008",
            "-20": "-242582597.70489513795397660405149137",
        },
    ),
    "cosh": Entry(
        real=mp.cosh,
        rational=exact.only_at(0, 1),
        limits=(None, None),
        known={
            "1": "1.5430806348152437784779056207570617",
            "-0.001": "1.0000005000000416666680555555803571",
        },
    ),
    "tanh": Entry(
        real=mp.tanh,
        rational=exact.only_at(0, 0),
        limits=((-1, 1), (1, -1)),
        known={
            "0.5": "0.46211715726000975850231848364367255",
            "-12": "-0.99999999992449730911726837313247488",
        },
    ),
    "asinh": Entry(
        real=mp.asinh,
        rational=exact.only_at(0, 0),
        known={
            "1": "0.88137358701954302523260932497979231",
            "-1000": "-7.6009027095419886115232897846649396",
        },
    ),
    "acosh": Entry(
        real=mp.acosh,
        rational=exact.only_at(1, 0),
        domain=lambda x: x >= 1,
        known={
            "2": "1.3169578969248167086250463473079684",
            "1.000000000001": "0.0000014142135623729771976714909928054689",
        },
    ),
    "atanh": Entry(
        real=mp.atanh,
        rational=exact.only_at(0, 0),
        domain=lambda x: abs(x) < 1,
        known={
            "0.5": "0.54930614433405484569762261846126285",
            "-0.999999999999": "-14.162084148243996758816564726335274",
        },
    ),
    "degrees": Entry(
        real=mp.degrees,
        rational=exact.only_at(0, 0),
        known={
            "1": "57.295779513082320876798154814105170",
            "-0.001": "-0.057295779513082320876798154814105170",
        },
    ),
    "radians": Entry(
        real=mp.radians,
        rational=exact.only_at(0, 0),
        known={
            "1": "0.017453292519943295769236907684886127",
            "-720": "-12.566370614359172953850573533118012",
        },
    ),
    "expm1": Entry(
        real=mp.expm1,
        rational=exact.only_at(0, 0),
        limits=((-1, 1), None),
        known={
            "1e-12": "1.0000000000005000000000001666666667E-12",
            "-3": "-0.95021293163213605702065758434993822",
        },
    ),
    "exp10": Entry(
        real=lambda x: mp.exp(x * mp.ln10),
        rational=lambda x: exact.power(Fraction(10), x),
        limits=((0, 1), None),
        known={
            "0.5": "3.1622776601683793319988935444327185",
            "-2.25": "0.0056234132519034908039495103977648123",
        },
    ),
    "exp2m1": Entry(
        real=lambda x: mp.expm1(x * mp.ln2),
        rational=lambda x: exact.less_one(exact.power(Fraction(2), x)),
        limits=((-1, 1), None),
        known={"0.1": "0.071773462536293164213006325023342023"},
    ),
    "exp10m1": Entry(
        real=lambda x: mp.expm1(x * mp.ln10),
        rational=lambda x: exact.less_one(exact.power(Fraction(10), x)),
        limits=((-1, 1), None),
        known={"-0.001": "-0.0022999361774466828055780571462376894"},
    ),
    "log1p": Entry(
        real=mp.log1p,
        rational=exact.only_at(0, 0),
        domain=lambda x: x > -1,
        known={
            "1e-12": "9.9999999999950000000000033333333333E-13",
            "-0.999": "-6.9077552789821370520539743640530926",
        },
    ),
    "log2p1": Entry(
        real=lambda x: mp.log1p(x) / mp.ln2,
        rational=lambda x: exact.logarithm(1 + x, Fraction(2)),
        domain=lambda x: x > -1,
        known={"2": "1.5849625007211561814537389439478165"},
    ),
    "log10p1": Entry(
        real=lambda x: mp.log1p(x) / mp.ln10,
        rational=lambda x: exact.logarithm(1 + x, Fraction(10)),
        domain=lambda x: x > -1,
        known={"-0.5": "-0.30102999566398119521373889472449303"},
    ),
    "rsqrt": Entry(
        real=lambda x: 1 / mp.sqrt(x),
        rational=lambda x: exact.root(1 / x, 2),
        domain=lambda x: x > 0,
        known={"2": "0.70710678118654752440084436210484904"},
    ),
    "rootn": Entry(
        real=lambda x, n: mp.sign(x) * mp.exp(mp.ln(abs(x)) / n),
        rational=lambda x, n: exact.root(x if n > 0 else 1 / x, abs(n.numerator)),
        domain=lambda x, n: (
            n.denominator == 1 and n != 0 and (x > 0 or (n % 2 == 1 if x else n > 0))
        ),
        known={
            "2 12": "1.0594630943592952645618252949463417",
            "1000 -7": "0.37275937203149401661724906094730410",
        },
    ),
    "compound": Entry(
        real=lambda x, n: mp.exp(n * mp.log1p(x)),
        rational=lambda x, n: exact.power(1 + x, n),
        domain=lambda x, n: n.denominator == 1 and (x > -1 or (x == -1 and n >= 0)),
        known={
            "0.0001 36500": "38.467645531150542402485264725716879",
            "-0.3 -11": "50.573331066306222511855239698237369",
        },
    ),
    "sinpi": Entry(
        real=mp.sinpi,
        rational=lambda x: exact.sine(180 * x),
        known={"0.25": "0.70710678118654752440084436210484904"},
    ),
    "cospi": Entry(
        real=mp.cospi,
        rational=lambda x: exact.sine(180 * x + 90),
        known={"1000.4": "0.30901699437494742410229341718281906"},
    ),
    "tanpi": Entry(
        real=lambda x: mp.sinpi(x) / mp.cospi(x),
        rational=lambda x: exact.tangent(180 * x),
        domain=lambda x: 2 * x % 2 != 1,
        known={"0.499999999999": "318309886183.79067153776647954747753"},
    ),
    "asinpi": Entry(
        real=lambda x: mp.asin(x) / mp.pi,
        rational=exact.half_turns_of_sine,
        domain=lambda x: abs(x) <= 1,
        known={"0.5": "0.16666666666666666666666666666666667"},
    ),
    "acospi": Entry(
        real=lambda x: mp.acos(x) / mp.pi,
        rational=exact.half_turns_of_cosine,
        domain=lambda x: abs(x) <= 1,
        known={"-0.3": "0.59698668402067829050136692106913857"},
    ),
    "atanpi": Entry(
        real=lambda x: mp.atan(x) / mp.pi,
        rational=lambda x: exact.half_turns_of_point(x, Fraction(1)),
        known={"2": "0.35241638234956672582459892377525947"},
    ),
    "atan2pi": Entry(
        real=lambda y, x: mp.atan2(y, x) / mp.pi,
        rational=exact.half_turns_of_point,
        known={"1 -2": "0.85241638234956672582459892377525947"},
    ),
    "sind": Entry(
        real=lambda x: mp.sinpi(x / 180),
        rational=exact.sine,
        known={"1": "0.017452406437283512819418978516316192"},
    ),
    "cosd": Entry(
        real=lambda x: mp.cospi(x / 180),
        rational=lambda x: exact.sine(x + 90),
        known={"30": "0.86602540378443864676372317075293618"},
    ),
    "tand": Entry(
        real=lambda x: mp.sinpi(x / 180) / mp.cospi(x / 180),
        rational=exact.tangent,
        domain=lambda x: x % 180 != 90,
        known={"-89": "-57.289961630759424687278147537112578"},
    ),
    "sec": Entry(
        real=mp.sec,
        rational=exact.only_at(0, 1),
        known={"1": "1.8508157176809256179117532413986502"},
    ),
    "csc": Entry(
        real=mp.csc, domain=lambda x: x != 0, known={"1": "1.1883951057781212162615994523745510"}
    ),
    "cot": Entry(
        real=mp.cot, domain=lambda x: x != 0, known={"1": "0.64209261593433070300641998659426562"}
    ),
    "sech": Entry(
        real=mp.sech,
        rational=exact.only_at(0, 1),
        limits=((0, 1), (0, 1)),
        known={"1": "0.64805427366388539957497735322615032"},
    ),
    "csch": Entry(
        real=mp.csch,
        domain=lambda x: x != 0,
        limits=((0, -1), (0, 1)),
        known={"1": "0.85091812823932154513384276328717528"},
    ),
    "coth": Entry(
        real=mp.coth,
        domain=lambda x: x != 0,
        limits=((-1, -1), (1, 1)),
        known={"1": "1.3130352854993313036361612469308478"},
    ),
    "erf": Entry(
        real=mp.erf,
        rational=exact.only_at(0, 0),
        limits=((-1, 1), (1, -1)),
        known={
            "1": "0.84270079294971486934122063508260926",
            "-0.01": "-0.011283415555849616915909523548069211",
        },
    ),
    "erfc": Entry(
        real=mp.erfc,
        rational=exact.only_at(0, 1),
        limits=((2, -1), (0, 1)),
        known={
            "4": "1.5417257900280018852159673486884049E-8",
            "-0.5": "1.5204998778130465376827466538919645",
        },
    ),
    "gamma": Entry(
        real=mp.gamma,
        rational=exact.factorial_below,
        domain=lambda x: x > 0 or x.denominator != 1,
        known={
            "0.5": "1.7724538509055160272981674833411452",
            "-2.5": "-0.94530872048294188122568932444861076",
            "17.3": "48647628546156.867817818177183045881",
        },
    ),
    "lgamma": Entry(
        real=lambda x: mp.re(mp.loggamma(x)),
        rational=lambda x: Fraction(0) if x in (1, 2) else None,
        domain=lambda x: x > 0 or x.denominator != 1,
        known={
            "100": "359.13420536957539877604401046028691",
            "-0.5": "1.2655121234846453964889457971347059",
        },
    ),
    "asind": Entry(
        real=lambda x: mp.degrees(mp.asin(x)),
        rational=special.in_degrees(exact.half_turns_of_sine),
        domain=lambda x: abs(x) <= 1,
        known={"0.3": "17.457603123722092290246045792444942"},
    ),
    "acosd": Entry(
        real=lambda x: mp.degrees(mp.acos(x)),
        rational=special.in_degrees(exact.half_turns_of_cosine),
        domain=lambda x: abs(x) <= 1,
        known={"-0.3": "107.45760312372209229024604579244494"},
    ),
    "atand": Entry(
        real=lambda x: mp.degrees(mp.atan(x)),
        rational=special.in_degrees(lambda x: exact.half_turns_of_point(x, Fraction(1))),
        known={"2": "63.434948822922010648427806279546705"},
    ),
    "atan2d": Entry(
        real=lambda y, x: mp.degrees(mp.atan2(y, x)),
        rational=special.in_degrees(exact.half_turns_of_point),
        known={"1 -2": "153.43494882292201064842780627954671"},
    ),
    "normcdf": Entry(
        real=lambda x: mp.erfc(-x / mp.sqrt(2)) / 2,
        rational=lambda x: None if x else Fraction(1, 2),
        limits=((0, 1), (1, -1)),
        known={
            "1.96": "0.97500210485177956586341573095916281",
            "-5": "2.8665157187919391167375233287464535E-7",
        },
    ),
    "normpdf": Entry(
        real=mp.npdf,
        limits=((0, 1), (0, 1)),
        known={
            "0": "0.39894228040143267793994605993438187",
            "-2.5": "0.017528300493568537362158322166748586",
        },
    ),
    "norminv": Entry(
        real=lambda p: -mp.sqrt(2) * special.erfcinv(2 * p),
        rational=lambda p: Fraction(0) if 2 * p == 1 else None,
        domain=lambda p: 0 < p < 1,
        known={
            "0.975": "1.9599639845400542355245944305205515",
            "0.000000000001": "-7.0344838253011319298095150689885130",
        },
    ),
    "erfinv": Entry(
        real=special.erfinv,
        rational=exact.only_at(0, 0),
        domain=lambda x: abs(x) < 1,
        known={
            "0.5": "0.47693627620446987338141835364313056",
            "-0.999999": "-3.4589107372795000221509276359575695",
        },
    ),
    "erfcinv": Entry(
        real=special.erfcinv,
        rational=exact.only_at(1, 0),
        domain=lambda x: 0 < x < 2,
        known={
            "0.001": "2.3267537655135246705602202009841503",
            "1.5": "-0.47693627620446987338141835364313056",
        },
    ),
    "digamma": Entry(
        real=mp.digamma,
        domain=lambda x: not special.is_pole(x),
        known={
            "1": "-0.57721566490153286060651209008240243",
            "-2.25": "4.1585835646579722748175576816272638",
        },
    ),
    "trigamma": Entry(
        real=special.trigamma,
        domain=lambda x: not special.is_pole(x),
        known={
            "1": "1.6449340668482264364724151666460252",
            "-2.25": "19.379410511869137362595193744614609",
        },
    ),
    "beta": Entry(
        real=mp.beta,
        rational=special.rational_beta,
        domain=special.beta_is_defined,
        known={
            "0.5 0.5": "3.1415926535897932384626433832795029",
            "-1.25 3.5": "11.502146253461685191423255925891109",
        },
    ),
    "gamma_inc": Entry(
        real=special.gamma_inc,
        rational=special.rational_gamma_inc,
        domain=lambda a, x: x > 0 or (x == 0 and not special.is_pole(a)),
        known={
            "2.5 1": "1.1288027918891022863632338837117315",
            "-3 0.5": "1.3219426068667845197843995917602402",
        },
    ),
    "zeta": Entry(
        real=mp.zeta,
        rational=special.rational_zeta,
        limits=(None, (1, 1)),
        oscillates=True,
        domain=lambda x: x != 1,
        known={
            "3": "1.2020569031595942853997381615114500",
            "0.5": "-1.4603545088095868128894991525152980",
            "-7.5": "0.0032690395726002200217173953164688432",
        },
    ),
    "ei": Entry(
        real=mp.ei,
        domain=lambda x: x != 0,
        limits=((0, -1), None),
        known={
            "1": "1.8951178163559367554665209343316343",
            "-4": "-0.0037793524098489064788748601324664149",
        },
    ),
    "li2": Entry(
        real=special.li2,
        rational=exact.only_at(0, 0),
        known={
            "0.75": "0.97846939293030610374306666652456150",
            "-3": "-1.9393754207667089530772717191778914",
            "5": "1.7837191612666306277435597347216504",
        },
    ),
    "agm": Entry(
        real=mp.agm,
        rational=lambda x, y: x if x == y else None if x and y else Fraction(0),
        domain=lambda x, y: x * y == 0 or min(x, y) > 0,
        known={"1 2": "1.4567910310469068691864323832650820"},
    ),
    "lambertw": Entry(
        real=lambda x: mp.re(mp.lambertw(x)),
        rational=exact.only_at(0, 0),
        domain=special.has_lambert_w,
        known={
            "1": "0.56714329040978387299996866221035555",
            "-0.367879": "-0.99845210378072725931829498030640227",
        },
    ),
    "j0": Entry(
        real=mp.j0,
        rational=exact.only_at(0, 1),
        known={
            "1": "0.76519768655796655144971752610266322",
            "200": "-0.015437439930565091591922847231344149",
        },
    ),
    "j1": Entry(
        real=mp.j1,
        rational=exact.only_at(0, 0),
        known={"-2.5": "-0.49709410246427403801081627626442224"},
    ),
    "jn": Entry(
        real=special.bessel(mp.besselj),
        rational=lambda x, n: None if x else Fraction(n == 0),
        domain=lambda x, n: n.denominator == 1,
        known={
            "7.5 5": "0.28347390516255045867136102676364580",
            "2 -3": "-0.12894324947440205109879333296923984",
        },
    ),
    "y0": Entry(
        real=lambda x: mp.bessely(0, x),
        domain=lambda x: x > 0,
        known={
            "1": "0.088256964215676957982926766023515163",
            "200": "-0.054265775249817910693500115141763047",
        },
    ),
    "y1": Entry(
        real=lambda x: mp.bessely(1, x),
        domain=lambda x: x > 0,
        known={"2.5": "0.14591813796678579887875994053587757"},
    ),
    "yn": Entry(
        real=special.bessel(mp.bessely),
        domain=lambda x, n: x > 0 and n.denominator == 1,
        known={
            "7.5 5": "0.17541805694546512319254020205622070",
            "2 -3": "1.1277837768404277860815839577317924",
        },
    ),
    "airy_ai": Entry(
        real=mp.airyai,
        known={
            "0": "0.35502805388781723926006318600418318",
            "2": "0.034924130423274379135322080791807610",
            "-50": "-0.16188142361232092391519946940243478",
        },
    ),
    "pi": Entry(real=lambda: +mp.pi, known={"": "3.1415926535897932384626433832795029"}),
    "tau": Entry(real=lambda: 2 * mp.pi, known={"": "6.2831853071795864769252867665590058"}),
    "e": Entry(real=lambda: +mp.e, known={"": "2.7182818284590452353602874713526625"}),
    "ln2": Entry(real=lambda: +mp.ln2, known={"": "0.69314718055994530941723212145817657"}),
    "ln10": Entry(real=lambda: +mp.ln10, known={"": "2.3025850929940456840179914546843642"}),
    "euler": Entry(real=lambda: +mp.euler, known={"": "0.57721566490153286060651209008240243"}),
    "catalan": Entry(real=lambda: +mp.catalan, known={"": "0.91596559417721901505460351493238411"}),
}

REAL = {name: entry.real for name, entry in ENTRIES.items() if entry.real}
RATIONAL = {name: entry.rational for name, entry in ENTRIES.items()}
