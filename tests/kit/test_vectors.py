"""Hard inputs, the strategies, and the command that writes test vectors."""

import csv
import io
import json
import subprocess
import sys
from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import find, given, settings
from hypothesis import strategies as st

import oracle
from decimal_strict import D9, D18, D38, D76, RoundingMode
from decimal_strict._cli import main
from decimal_strict.testing import CATEGORIES, hard_inputs, load_golden, strategies
from decimal_strict.testing._base.reals import operand_scales
from decimal_strict.testing._generators import subjects
from oracle import in_domain
from support import ARITY, WIDTHS, seeded

every_function = pytest.mark.parametrize("name", ARITY)


@every_function
def test_hard_inputs_are_distinct_and_have_a_result_that_fits(name):
    rng = seeded("shapes", name)
    width = rng.choice(WIDTHS[:6])
    for scale in (0, rng.randint(1, width.digits - 2), width.digits):
        found = hard_inputs(name, width.digits, scale, count=25)
        has_no_operand = (name, scale) == ("norminv", 0)
        assert 1 - has_no_operand <= len({each.raws for each in found}) == len(found) <= 25
        for _, raws, operands in found:
            values = list(map(width.cls.from_raw, raws, operand_scales(name, scale)))
            assert values == list(operands)
            for mode in (RoundingMode.FLOOR, RoundingMode.CEILING) if raws else ():
                assert getattr(width.cls, name)(*values, mode).scale == scale


def test_a_seed_gives_one_list_and_a_longer_one_extends_it():
    found = hard_inputs("exp", D38, 18, count=200, seed=5)
    assert len(found) == 200
    assert found[:50] == hard_inputs("exp", 38, 18, count=50, seed=5)
    assert found != hard_inputs("exp", D38, 18, count=200, seed=6)
    assert set(CATEGORIES) - {each.category for each in found} == {"exact-tie", "perfect-power"}


def test_few_inputs_are_all_that_there_are():
    assert sorted(each.raws for each in hard_inputs("asin", D9, 0)) == [(-1,), (0,), (1,)]


@pytest.mark.parametrize("name", ["mul", "div", "fma"])
def test_the_ties_of_arithmetic(name):
    for each in hard_inputs(name, D18, count=9, categories=["exact-tie"]):
        assert oracle.split(name, list(map(Fraction, each.operands)), 9).cls == "E"


@pytest.mark.parametrize(
    ("arguments", "options", "message"),
    [
        (("lnn", 38), {}, "did you mean ln"),
        (("ln", 256), {}, r"76 \(256 bits\)"),
        (("ln", 9, 10), {}, "from 0 to 9"),
        (("ln", 9), {"count": 0}, "at least 1"),
        (("ln", 9), {"categories": ["hard"]}, "hard-tie"),
    ],
)
def test_bad_arguments(arguments, options, message):
    with pytest.raises(ValueError, match=message):
        hard_inputs(*arguments, **options)


@given(strategies.fixed(D18, 2, min_value="-0.015", max_value=Decimal("3e9")))
def test_fixed_values_keep_to_their_bounds(x):
    assert (type(x), x.scale) == (D18, 2)
    assert -1 <= x.raw <= 3 * 10**11


def test_fixed_values_reach_every_class_and_the_ends():
    assert find(strategies.fixed(D76), lambda x: x.raw < D76.min_value().raw + 1000) < 0
    assert find(strategies.fixed(scale=700), lambda x: True).scale == 700
    with pytest.raises(ValueError, match="above max_value"):
        strategies.fixed(min_value=1, max_value=0)


@settings(max_examples=60)
@given(st.sampled_from(["ln", "acos", "rootn", "fma"]), strategies.rounding_modes(), st.data())
def test_operands_have_a_result(name, mode, data):
    x, *others = data.draw(strategies.operands(name, D38))
    assert type(getattr(x, name)(*others, mode)) is D38


def test_the_kit_needs_no_other_package():
    code = (
        "import sys; known = {name.partition('.')[0] for name in sys.modules}\n"
        "from decimal_strict import testing; testing.audit(abs, 'ln', scale=2, count=50)\n"
        "print(*{name.partition('.')[0] for name in sys.modules} - known - sys.stdlib_module_names)"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "decimal_strict\n"


@every_function
def test_a_golden_table_is_what_the_oracle_gives(name, tmp_path):
    assert (
        main([*f"golden {name} --width 76 --scale 18 --count 40 --output".split(), str(tmp_path)])
        == 0
    )
    table = load_golden(tmp_path / f"{name}_d76_s18.txt")
    assert len(table.rows) == (40 if ARITY[name] else 1)
    for row in table.rows:
        scales = operand_scales(name, 18)
        operands = [Fraction(raw, 10**scale) for raw, scale in zip(row.inputs, scales, strict=True)]
        assert (row.floor, row.cls) == oracle.split(name, operands, 18, least_digits=0), row


def test_the_three_formats_agree(tmp_path, capsys):
    def written(options):
        assert main(f"golden compound --width D18 --count 90 --seed 3 {options}".split()) == 0
        return capsys.readouterr().out

    (tmp_path / "compound_d18_s9.txt").write_text(written(""))
    rows = load_golden(tmp_path / "compound_d18_s9.txt").rows
    document = json.loads(written("--format json --rounding floor"), parse_int=int)
    lines = list(csv.DictReader(io.StringIO(written("--format csv --rounding floor"))))
    assert (document["function"], document["width"], document["scale"]) == ("compound", 18, 9)
    assert {each["expected"] is None for each in document["rows"]} == {True, False}
    for row, entry, line in zip(rows, document["rows"], lines, strict=True):
        assert entry["inputs"] == list(map(str, row.inputs)) == [line["x_raw"], line["n_raw"]]
        assert entry["floor"] == str(row.floor) == line["floor_raw"]
        assert (entry["class"], entry["category"]) == (row.cls, row.category)
        assert (Decimal(line["x"]), line["n"]) == (D18.from_raw(row.inputs[0]), line["n_raw"])
        if WIDTHS[1].holds(row.floor):
            assert entry["expected"] == line["expected_raw"] == str(row.floor)
            assert line["expected"] == str(D18.from_raw(row.floor))
        else:
            assert (entry["expected"], line["expected"]) == (None, "overflow")


def test_a_file_is_replaced_only_on_request(tmp_path, capsys):
    path = tmp_path / "mine.csv"
    path.write_text("my results")
    command = [*["golden", "ln", "--width", "9", "--count", "3", "--output"], str(path)]
    assert (main(command), path.read_text()) == (2, "my results")
    assert "--force" in capsys.readouterr().err
    assert main([*command, "--force"]) == 0
    assert path.read_text().startswith("x,expected,")


def test_too_few_inputs_are_reported(capsys):
    assert main(["golden", "asin", "--width", "9", "--scale", "0"]) == 0
    assert "found only 3 distinct inputs" in capsys.readouterr().err
    assert main(["golden", "gamma", "--width", "9", "--scale", "0"]) == 0
    assert "found only" in capsys.readouterr().err


@pytest.mark.parametrize("name", ["sec", "acosh", "erf", "hypot", "lgamma"])
def test_a_function_with_no_subject_of_its_own_has_hard_inputs(name, monkeypatch):
    monkeypatch.delitem(subjects.SUBJECTS, name)
    found = list(hard_inputs(name, 38, 18, count=100))
    assert len(found) == 100
    assert all(in_domain(name, list(map(Fraction, each.operands))) for each in found)
    assert {"half-ulp-tie", "hard-tie", "random-uniform"} <= {each.category for each in found}
