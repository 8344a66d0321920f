"""The complex functions in the kit: GNU MPC's files, generic tests, audits and the command line."""

import cmath as binary
import json
import math
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from functools import partial
from itertools import islice
from pathlib import Path

import gmpy2
import pytest

from complex_support import MODE_PAIRS, UNARY, evaluated
from decimal_strict import _cli, cmath
from decimal_strict.cmath import Complex
from decimal_strict.testing import CheckError, audit, check_data, check_generic, read_data
from decimal_strict.testing._generators.complex_inputs import complex_inputs
from decimal_strict.testing._mpc.binary import adapted
from decimal_strict.testing._mpc.descriptions import read_description
from kit_support import MPC_DATA, needs_mpc_data, through_gmpy2, to_gmpy2

GOLDEN = Path(__file__).parents[2] / "golden" / "complex"
OURS = {"abs": "abs", "add": "add", "exp": "exp", "mul_fr": "mul", "pow_ui": "pow", "sin": "sin"}
MIRRORED = {ROUND_FLOOR: ROUND_CEILING, ROUND_CEILING: ROUND_FLOOR}


def files(folder, returns, outputs, inputs, rows=""):
    sections = {"NAME": "f", "RETURN": returns, "OUTPUT": outputs, "INPUT": inputs}
    text = "".join(f"{title}:\n" + "\n".join(t.split()) + "\n" for title, t in sections.items())
    (folder / "f.dsc").write_text(text)
    (folder / "f.dat").write_text(rows)
    return folder / "f.dsc", folder / "f.dat"


@needs_mpc_data
def test_all_684_rows_of_mpc_pass():
    counts = [
        check_data(
            getattr(cmath, name),
            MPC_DATA / f"{file}.dsc",
            MPC_DATA / f"{file}.dat",
            symmetric=name == "add",
            reuse=True,
        )
        for file, name in OURS.items()
    ]
    assert sum(counts) == 684
    with pytest.raises(CheckError):
        check_data(cmath.sinh, MPC_DATA / "sin.dsc", MPC_DATA / "sin.dat")


@pytest.mark.parametrize("name", [*UNARY, "add", "sub", "mul", "div", "pow", "log", "agm", "fma"])
def test_each_result_is_the_rounding_of_a_longer_one(name):
    def function(*operands, **options):
        return cmath.evaluate(name, *operands, *["1-3j"] * (name == "fma"), **options)

    symmetric = name in ("add", "mul", "agm", "fma")
    options = {"count": 2, "max_exponent": 3, "modes": "NZUDA", "symmetric": symmetric}
    description = GOLDEN / f"cdec_of_{1 if name in UNARY else 2}_cdec.dsc"
    assert check_generic(function, description, reuse=True, **options) > 100


@pytest.mark.parametrize("name", ["sqrt", "exp", "ln", "tan", "asin", "acosh", "atanh"])
def test_binary_results_are_those_of_mpc(name, tmp_path):
    """Here the longer result is MPC's, and ours has to round as it does."""
    description, _ = files(tmp_path, "mpc_inex", "mpc_ptr", "mpc_srcptr mpc_rnd_t")
    ours = adapted(getattr(cmath, name), read_description(description))
    theirs = through_gmpy2(getattr(gmpy2, name.replace("ln", "log")))

    def function(z, prec, rounding):
        is_witness = prec[0] > 2 * z.real.precision
        call, z = (theirs, to_gmpy2(z)) if is_witness else (ours, z)
        return call(z, prec=prec, rounding=rounding)

    assert check_generic(function, description, count=2, max_exponent=6) > 100


def test_binary_results_keep_to_the_range_of_mpc(tmp_path):
    rows = """
        + - 2 +inf 2 0x3p1073741819              2 0x1p40 2 1  N Z
        - + 2 +0   2 0x1p-1073741822             2 -0x1p40 2 1  N U
        - - 2 0x3p1073741819 2 0x3p1073741819    53 800000000 2 1  D D
    """
    assert check_data(
        cmath.exp, *files(tmp_path, "mpc_inex", "mpc_ptr", "mpc_srcptr mpc_rnd_t", rows)
    )


def negated(z):
    return [x.copy_negate() for x in z]


@pytest.mark.parametrize("name", [name for name in UNARY if name not in ("exp2", "exp10")])
def test_conjugation_and_parity(name):
    parity = -1 if name.lstrip("a").startswith(("sin", "tan")) else name in ("cos", "cosh")
    calls = islice(complex_inputs(name, 9), 96)
    for (_, (z,)), (real, imag) in zip(calls, 12 * MODE_PAIRS, strict=True):
        (x, y), (s, t) = evaluated(name, z, rounding=(real, imag))
        mirrored = [MIRRORED.get(mode, mode) for mode in (real, imag)]
        found = evaluated(name, z.conjugate(), rounding=(real, mirrored[1]))
        assert repr(found) == repr(((x, y.copy_negate()), (s, -t)))
        if parity < 0:
            assert repr(evaluated(name, -z, rounding=mirrored)) == repr(
                (tuple(negated([x, y])), (-s, -t))
            )
        elif parity:
            assert repr(evaluated(name, -z, rounding=(real, imag))) == repr(((x, y), (s, t)))


def sin_cos(z, prec, rounding):
    results = [
        through_gmpy2(function)(z, prec=own, rounding=mode)
        for function, own, mode in zip([gmpy2.sin, gmpy2.cos], prec, rounding, strict=True)
    ]
    return tuple(zip(*results, strict=True))


SIN_COS = "4 1.25 4 0.625  3 0.875 5 -1  2 1 2 1  Z Z N N"


@pytest.mark.parametrize(
    ("returns", "signs", "ternary"),
    [
        ("mpcc_inex", "- - + -", ((-1, -1), (1, -1))),
        ("mpc_inex mpc_inex", "- - + ?", ((-1, -1), (1, None))),
        ("mpc_inex", "- - + -", ((-1, -1), (1, -1))),
        ("mpc_inex", "- -", ((-1, -1), (None, None))),
    ],
)
def test_two_outputs(returns, signs, ternary, tmp_path):
    prototype = returns, "mpc_ptr mpc_ptr", "mpc_srcptr mpc_rnd_t mpc_rnd_t"
    paths = files(tmp_path, *prototype, f"{signs} {SIN_COS}")
    (case,) = read_data(*paths)
    assert (case.prec, case.ternary) == (((4, 4), (3, 5)), ternary)
    assert check_data(sin_cos, *paths, convert=to_gmpy2, reuse=True) == 1
    assert check_generic(sin_cos, paths[0], convert=to_gmpy2, count=1) > 50
    wrong = files(tmp_path, *prototype, f"{signs} {SIN_COS}".replace("0.875", "0.75"))
    with pytest.raises(CheckError, match=r"expected \(0xap-3 0xap-4\) \(0x6p-3"):
        check_data(sin_cos, *wrong, convert=to_gmpy2)


def test_two_real_outputs_may_share_a_mode(tmp_path):
    paths = files(
        tmp_path, "dec_inex", "dec_ptr dec_ptr", "cdec_srcptr dec_rnd_t", "0 - 1 5 2 0.92 1 3 1 4 D"
    )
    assert check_data(cmath.polar, *paths) == 1
    assert check_generic(cmath.polar, paths[0], count=1) > 50
    with pytest.raises(TypeError, match="a pair of values"):
        check_data(lambda *_, **__: (5, 0), *paths)


def test_a_double_is_a_float(tmp_path):
    rows = "0 0 5 2 5 1  5 3 5 4  0.5 N N\n- 0 9 0x1.12p0 2 0  2 2 2 0  0.1 N N"
    paths = files(tmp_path, "mpc_inex", "mpc_ptr", "mpc_srcptr double mpc_rnd_t", rows)
    assert [case.operands[1] for case in read_data(*paths)] == [0.5, 0.1]
    assert (
        check_data(through_gmpy2(pow), *paths, convert=to_gmpy2)
        == 2
        == check_data(cmath.pow, *paths)
    )
    assert check_generic(cmath.pow, paths[0], count=1, max_exponent=3) > 50


def test_an_audit_of_the_standard_cmath():
    report = audit(binary.exp, "cmath.exp", prec=15, count=300)
    assert (report.rows, report.missing, report.spurious) == (300, 0, 0)
    assert report.categories["near-zero"].max_ulp < 1
    assert report.categories["range-reduction"].max_ulp > 1e9
    assert report.categories["(imaginary parts)"].rows == 300
    assert "cmath.exp at 15 digits" in str(report)
    assert Complex(json.loads(json.dumps(report.as_dict()))["worst"]["operands"][0])


@pytest.mark.parametrize("name", ["ln", "pow", "abs", "polar", "rect", "root_of_unity"])
def test_an_audit_passes_a_right_function_and_no_other(name):
    right = partial(getattr(cmath, name), scale=9, rounding=ROUND_FLOOR)
    assert audit(right, f"cmath.{name}", scale=9, rounding=ROUND_FLOOR, count=90).passes()
    report = audit(right, f"cmath.{name}", scale=9, rounding=ROUND_CEILING, count=90)
    assert (report.too_low > 40, report.too_high, report.passes(1)) == (True, 0, True)


def test_an_audit_sees_one_wrong_part_and_a_wrong_side_of_a_cut(tmp_path):
    def without_signed_zeros(z):
        return cmath.sqrt(z + Complex(0, 0), prec=9)

    report = audit(
        without_signed_zeros, "cmath.sqrt", prec=9, inputs=["-4-0j", -4 + 0j, Decimal(2)]
    )
    assert (report.correct, report.worst.got, report.worst.expected) == (2, 2, -2)
    assert report.categories["(real parts)"].passes()
    report.plot(tmp_path / "errors.png")
    poles = audit(binary.log, "cmath.ln", prec=9, inputs=[0])
    assert (poles.correct, audit(lambda _: 1j, "cmath.ln", prec=9, inputs=[0]).spurious) == (1, 1)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"function": "cmath.gamma"}, "no complex function 'gamma'"),
        ({"width": 38}, "no width"),
        ({"prec": None}, "needs a scale"),
        ({"inputs": [math.inf]}, "must be finite"),
        ({"inputs": [(1, 2)]}, "takes 1 operand"),
        ({"categories": ["hard-tie"]}, "categories of complex inputs"),
    ],
)
def test_bad_audits(options, message):
    with pytest.raises(ValueError, match=message):
        audit(binary.exp, **{"function": "cmath.exp", "prec": 9} | options)


@pytest.mark.parametrize(
    ("arguments", "status", "output"),
    [
        ("sqrt 3+4j", 0, "2+1j"),
        ("sqrt -4-0j", 0, "0-2j"),
        ("cmath.sqrt -4", 0, "0+2j"),
        ("exp 1+2i --prec 5 --rounding floor", 0, "-1.1313+2.4717j"),
        ("pow -j 2 --scale 1", 0, "-1.0-0.0j"),
        ("log -1+0j --scale 3", 0, "0.000+3.142j"),
        ("polar 3+4j --prec 3", 0, "5 0.927"),
        ("root_of_unity 6 1 --prec 3", 0, "0.5+0.866j"),
        ("dot 1 1j 2 3j", 0, "-1+0j"),
        ("sqrt -4", 1, "outside the domain"),
        ("ln 0j", 1, "a pole"),
        ("gamma 1j", 2, "no complex function 'gamma'"),
        ("exp 1j 2", 2, "takes 1 operand, not 2"),
        ("exp 1+xj", 2, "is not a number such as"),
        ("rect 1j 2", 2, "must be real"),
        ("root_of_unity 1.5 2", 2, "not a whole number"),
        ("x+1 2j", 2, "a formula is real"),
    ],
)
def test_the_command_line(arguments, status, output, capsys):
    assert _cli.main(["eval", *arguments.split()]) == status
    printed = capsys.readouterr()
    assert output in printed.err if status else printed.out == output + "\n"
