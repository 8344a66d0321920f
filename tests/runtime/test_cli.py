import shutil
import subprocess
import sys
import sysconfig
from fractions import Fraction

import pytest

import oracle
from decimal_strict import RoundingMode
from decimal_strict._cli import main
from decimal_strict.testing._base.reals import unscaled
from support import ARITY, COSTLY, KERNELS, sample


@pytest.mark.parametrize(
    ("arguments", "printed"),
    [
        ("ln 2 --scale 12 --rounding floor", "0.693147180559"),
        ("ln 2 --scale 12 --rounding ROUND_UP", "0.693147180560"),
        ("log 2 --scale=3", "0.693"),
        ("--scale 0 log 8 4 --rounding half-toward-zero", "1"),
        ("sin 1e22 --scale 25", "-0.8522008497671888017727059"),
        ("sin -1e-5 --scale 3", "0.000"),
        ("atan2 -1 --scale 3 -.5", "-2.034"),
        ("cbrt --scale 1 -- -8", "-2.0"),
        ("exp 10 --scale -2", "22000"),
        ("exp 1 --scale -2", "0"),
        ("exp2 100 --scale 0", str(2**100)),
        ("pi --scale 4", "3.1416"),
        ("sin 1e22 --prec 25", "-0.8522008497671888017727059"),
        ("ln 2", "0.6931471805599453094172321215"),
        ("ln 2 --prec=3 --rounding ceiling", "0.694"),
        ("exp 1e9 --prec 3", "8.00E+434294481"),
        ("exp -1e9 --prec 3", "1.25E-434294482"),
        ("log10 1000", "3"),
        ("sin -0", "-0"),
        ("atan -inf --prec 4", "-1.571"),
        ("ln nan", "NaN"),
        ("exp inf --scale 2", "Infinity"),
        ("pow 2 117 --prec 999999999999999999", str(2**117)),
        ("1000*1.05^(31/365) --scale 2", "1004.15"),
        ("sin(1)^2+cos(1)^2-exp(-6000) --scale 1 --rounding floor --max-digits 3000", "0.9"),
        ("-2^2", "-4"),
        ("0.1+0.2", "0.3"),
        ("2.5 --scale 0", "2"),
        ("p*exp(r*t) 100 -0.05 2 --scale 2", "90.48"),
        ("sqrt(2)^2 --scale 1 --rounding floor", "2.0"),
        ("sin(1)^2+cos(1)^2 --scale 1", "1.0"),
    ],
)
def test_results(arguments, printed, capsys):
    assert main(["eval", *arguments.split()]) == 0
    assert capsys.readouterr() == (printed + "\n", "")


@pytest.mark.parametrize("name", ARITY)
def test_no_storage_width_limits_the_scale(name, capsys):
    operands = sample(name)
    scale = 400 if name in KERNELS else 1300 if name in COSTLY else 5000
    main(["eval", name, *operands, "--scale", str(scale), "--rounding", "ceiling"])
    raw = oracle.split(name, list(map(Fraction, operands)), scale, most_bits=20_000)
    assert capsys.readouterr().out == f"{unscaled(raw.rounded(RoundingMode.CEILING), scale):f}\n"


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        ("eval ln -1 --scale 2", 1, "outside the domain"),
        ("eval ln snan --scale 2", 1, "signalling NaN"),
        ("eval ln 0", 1, "ln(0): a pole"),
        ("eval exp 1e30", 1, "too large"),
        ("eval ln 2 --prec 1000001", 1, "1,000,000 digits"),
        ("eval sin 0 --scale 1000000000000", 1, "1,000,000 digits"),
        ("eval div 1 0 --scale 2", 1, "division by zero"),
        ("eval exp 1e30 --scale 2", 1, "1,000,000 digits"),
        ("eval 1/(2-2)", 1, "division by zero"),
        ("eval sin(1)^2+cos(1)^2 --rounding floor", 1, "a larger --max-digits"),
        ("eval 2*x", 2, "one operand for each of its names (x)"),
        ("eval 1 + 2", 2, "put all of it in quotes"),
        ("eval ln two --scale 2", 2, "'two' is not a decimal number"),
        ("eval sine 1 --scale 2", 2, "did you mean sin"),
        ("eval pow 2 --scale 2", 2, "takes 2 operands, not 1"),
        ("eval ln 2 --scale 1.5", 2, "not a whole number"),
        ("eval ln 2 --scale 2 --rounding nearest", 2, "half_to_even"),
        ("eval ln 2 --scale 2 --fast", 2, "no option '--fast'"),
        ("eval ln 2 --prec 0", 2, "not from 1 to"),
        ("eval ln 2 --prec 5 --scale 5", 2, "not allowed with"),
        ("", 2, "required"),
        ("golden ln", 2, "--width"),
        ("golden ln --width 256", 2, "76 (256 bits)"),
        ("golden ln --width 9 --scale 10", 2, "from 0 to 9"),
        ("golden ln --width 9 --category easy", 2, "hard-tie"),
        ("golden ln --width 9 --category exact-tie", 2, "no inputs of exact-tie"),
        ("golden ln 2 --width 9", 2, "no further argument"),
        ("golden ln --width 9 --count 2 --output nowhere/a.txt", 2, "cannot write nowhere"),
        ("golden ln --width 9 --output nowhere/", 2, "no folder nowhere/"),
        ("audit nothing.csv --function ln --scale 2", 2, "cannot read nothing.csv"),
        ("audit . --function ln --scale 2", 2, "cannot read ."),
        ("audit a.csv --function ln", 2, "--scale --prec"),
        ("audit a.csv --function pi --scale 2", 2, "no operands"),
        ("audit a.csv --function ln --scale 2 --max-ulp -1", 2, "0 or more"),
        ("audit a.csv --function ln --scale 2 --plot a.xyz", 2, ".png"),
    ],
)
def test_an_error_is_one_line(arguments, status, message, capsys):
    assert main(arguments.split()) == status
    out, err = capsys.readouterr()
    assert (out, err.count("\n")) == ("", 1)
    assert message in err


def test_a_syntax_error_points_at_its_place(capsys):
    assert main(["eval", "1 + * 2"]) == 2
    assert capsys.readouterr().err.endswith("at position 5\n  1 + * 2\n      ^\n")


def test_the_script_and_the_module_are_the_same():
    script = shutil.which("decimal-strict", path=sysconfig.get_path("scripts"))
    for command in ([script], [sys.executable, "-m", "decimal_strict"]):
        arguments = [*command, "eval", "sqrt", "2", "--scale", "3"]
        assert subprocess.check_output(arguments, text=True) == "1.414\n"
