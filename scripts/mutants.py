"""Breaks a copy of the code on purpose, one way at a time, and checks that the tests notice.

It needs maturin and the test dependencies. The exit status is 1 if a fault goes unnoticed.
"""

import argparse
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).parent.parent
CORE = Path("rust/core/src")

# After the Rust tests. Those of results come first, to show which faults only the direct tests of
# bounds can see.
GATE = (
    "truth_table golden generic boundaries cross_witness floating_oracle floating_limits "
    "column_results error_bounds lane_bounds against_mpmath extremes "
    "exact_results formula_columns step_enclosures stats rates complex_exact"
)


class Mutant(NamedTuple):
    name: str
    file: str
    right: str
    wrong: str


MUTANTS = [
    Mutant(
        "an anchored series without its remainder",
        "complex/anchored_functions.rs",
        "i128::from(count + 1) * self.log2_upper() + 1",
        "i128::from(count + 9) * self.log2_upper() + 1",
    ),
    Mutant(
        "a slope without its remainder",
        "aggregates/cash_flows/expansion.rs",
        "slope: computed + remainder",
        "slope: computed",
    ),
    Mutant(
        "a Newton step without its curvature",
        "aggregates/cash_flows/usual_root.rs",
        "step.log2_upper() + drift + 1",
        "step.log2_upper() + drift - 40",
    ),
    Mutant(
        "a sparse product drops a tail",
        "number/sparse.rs",
        "product(self.tail, other.ceiling()),",
        "",
    ),
    Mutant(
        "separation bound half as many bits",
        "formula/algebra/separation.rs",
        "* 1.001 + 1.0",
        "* 0.5",
    ),
    Mutant(
        "a step's exp clamped in the lanes",
        "formula/lanes.rs",
        "self.unclamped_exp()",
        "self.exp()",
    ),
    Mutant(
        "angle across its branch cut",
        "formula/composed.rs",
        "E::ROWS & !is_clear",
        "0 & !is_clear",
    ),
    Mutant(
        "grid of a formula's results too coarse",
        "formula/spacing.rs",
        "(-scale - self.exponent).max(1)",
        "(-scale - self.exponent).clamp(1, 12)",
    ),
    Mutant(
        "midpoint rule without its remainder",
        "definition/expansions/midpoint_rule.rs",
        ".give_or_take(remainder)",
        "",
    ),
    Mutant(
        "Stirling's series without its remainder",
        "definition/expansions/stirling.rs",
        ".give_or_take(E::of_ball(&self.next, precision))",
        "",
    ),
    Mutant(
        "sine's bound a quarter of its true error",
        "stages/limbs/sin_cos.rs",
        "sin_ulps(N)) * SLACK",
        "sin_ulps(N)) * 0.16",
    ),
    Mutant(
        "sum's bound without the alignment", "stages/limbs/approx.rs", "(-gap) + 1.0)", "(-gap))"
    ),
    Mutant(
        "radius a quarter as large when rounding",
        "stages/limbs/convert.rs",
        "two_to_the(shift) * SLACK",
        "two_to_the(shift - 2) * SLACK",
    ),
    Mutant(
        "every series of five limbs one term short",
        "stages/limbs/series.rs",
        "+ spare < 64 * (n + 1)",
        "+ spare + small * ((n == 4) as usize) < 64 * (n + 1)",
    ),
    Mutant(
        "one table entry 64 ulps off",
        "stages/limbs/angle.rs",
        "ANGLES.get().at(point.index)",
        "{ let mut t: Fraction<N> = ANGLES.get().at(point.index); t.0[0] ^= 64 * u64::from(point.index == 377); t }",  # noqa: E501
    ),
    Mutant(
        "exact cube roots not recognised",
        "functions/powers/cbrt.rs",
        "settle::root(x, 3)?",
        "settle::zero_if(x.is_zero())?",
    ),
    Mutant(
        "Limbs stage never escalates",
        "stages/limbs/convert.rs",
        "distance.exceeds_ulps(radius)",
        "(distance.exceeds_ulps(radius) || (N > 1 && radius.is_finite()))",
    ),
    Mutant(
        "Balls stage never escalates",
        "interval/ball_decimal.rs",
        "halves == high >> places",
        "true",
    ),
    Mutant(
        "ball product without one radius",
        "interval/ball.rs",
        "+ spread(other, self)",
        "",
    ),
    Mutant(
        "series of ln 2 cut short",
        "stages/balls/constants.rs",
        "(b * b / (a * a)).ilog2() as usize + 1",
        "((b * b / (a * a)).ilog2() as usize + 1)",
    ),
    Mutant(
        "asinh on the wrong side of x",
        "functions/hyperbolic/asinh.rs",
        "(x, false, target)",
        "(x, true, target)",
    ),
    Mutant(
        "cosine taken to be beside 1 too early",
        "definition/settle.rs",
        "2 * x.log2_upper(), target",
        "2 * x.log2_lower(), target",
    ),
    Mutant(
        "tanh taken to saturate too early",
        "functions/hyperbolic/tanh.rs",
        "places * 1152 / 1000",
        "places",
    ),
    Mutant(
        "a tie rounded the wrong way",
        "rounding/mode.rs",
        "HalfTowardZero => above,",
        "HalfTowardZero => above | half,",
    ),
    Mutant(
        "ternary value blind to the sign",
        "rounding/split.rs",
        "i8::from(away != self.negative)",
        "i8::from(away)",
    ),
    Mutant(
        "range one unit too wide",
        "rounding/width.rs",
        "length == bits && negative &&",
        "length == bits &&",
    ),
    Mutant(
        "a wide series a term short",
        "stages/wide/series.rs",
        "(64 * n).div_ceil(depth.max(1))",
        "(64 * n).div_ceil(depth.max(1)).max(2) - 1",
    ),
    Mutant(
        "a wide root's bound a quarter as large",
        "stages/wide/sqrt.rs",
        "SQRT_ULPS: f64 = 2.01",
        "SQRT_ULPS: f64 = 0.5",
    ),
    Mutant("long division never adds back", "support/words.rs", "digit -= 1;", ""),
    Mutant(
        "a dropped digit forgets what follows it",
        "rounding/split.rs",
        "(digit, more).cmp",
        "(digit, false).cmp",
    ),
    Mutant(
        "subnormal judged after rounding",
        "api/context/range.rs",
        "adjusted == self.emin &&",
        "false &&",
    ),
    Mutant(
        "no finer grid below a power of ten",
        "rounding/scale.rs",
        "anchor.log2_lower() - 1",
        "anchor.log2_estimate()",
    ),
    Mutant(
        "binary splitting a term short",
        "stages/balls/series.rs",
        "by_splitting(z, ratio, depths.len())",
        "by_splitting(z, ratio, depths.len() - 1)",
    ),
    Mutant(
        "a lane's exp bound too small",
        "stages/lanes/exp.rs",
        "SERIES_ERROR + 1.0 + 1.0 + 0.25",
        "1.0",
    ),
    Mutant("a lane's series cut short", "stages/lanes/series.rs", "(N) / 4.0", "(N) * 64.0"),
    Mutant(
        "a lane's rounding blind to the radius",
        "stages/lanes/rounding.rs",
        "(distance + radius).less_bits",
        "(distance + radius * 0.25).less_bits",
    ),
]


def first_failure(copy: Path) -> str | None:
    """Builds the copy, with little optimisation to save time, and runs the gate on it."""
    quick = {"CARGO_PROFILE_RELEASE_OPT_LEVEL": "1", "CARGO_PROFILE_RELEASE_LTO": "off"}
    environment = os.environ | quick | {"PYTHONPATH": str(copy / "site")}
    install = "pip install -q --no-deps --no-build-isolation --upgrade --target site ."
    subprocess.run([sys.executable, "-m", *install.split()], cwd=copy, env=environment, check=True)
    command = ["cargo", "test", "--quiet", "--release", "--package", "decimal-strict-core"]
    run = subprocess.run(command, cwd=copy, env=environment, capture_output=True, text=True)
    if failure := re.search(r"^---- (\S+) stdout", run.stdout, re.MULTILINE):
        return failure[1]
    run.check_returncode()
    files = [str(next(copy.glob(f"tests/*/test_{name}.py"))) for name in GATE.split()]
    options = "-x -q -n auto --tb=no -p no:cacheprovider -o faulthandler_timeout=40"
    command = [sys.executable, "-m", "pytest", *options.split(), *files]
    run = subprocess.run(command, cwd=copy, env=environment, capture_output=True, text=True)
    failure = re.search(r"^FAILED tests/([^\s\[]+)", run.stdout, re.MULTILINE)
    if run.returncode and not failure:
        raise RuntimeError(f"pytest did not run:\n{run.stdout}{run.stderr}")
    return failure[1] if failure else None


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("only", nargs="*", default=[""], help="faults with this in their name")
    wanted = parser.parse_args().only
    chosen = [mutant for mutant in MUTANTS if any(text in mutant.name for text in wanted)]
    if not chosen:
        parser.error("no fault has such a name")

    unnoticed = 0
    with tempfile.TemporaryDirectory() as scratch:
        copy = Path(scratch) / "copy"
        shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns(".*", "target", "*.so"))
        if failure := first_failure(copy):
            sys.exit(f"{failure} fails with no fault put in")
        for name, file, right, wrong in chosen:
            path = copy / CORE / file
            source = path.read_bytes()
            path.write_bytes(source.replace(right.encode(), wrong.encode()))
            failure = first_failure(copy)
            path.write_bytes(source)
            unnoticed += failure is None
            print(f"{name}: {failure or 'NOT NOTICED'}", flush=True)
    return 1 if unnoticed else 0


if __name__ == "__main__":
    sys.exit(main())
