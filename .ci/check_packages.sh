#!/usr/bin/env bash
# Installs a wheel, the sdist and the last commit, each on its own, and runs them outside the
# checkout. It needs maturin on the PATH.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

(cd "$root" && maturin build --quiet --locked --out "$scratch" && maturin sdist --out "$scratch")
cd "$scratch"
# The other two show that no file is missing, which takes no optimisation.
export CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off CARGO_TARGET_DIR=$scratch/target
for source in ./*.whl ./*.tar.gz "git+file://$root"; do
    python -m venv --clear venv
    venv/bin/python -m pip install --quiet --disable-pip-version-check "$source"
    [ "$(venv/bin/decimal-strict eval ln 2 --scale 12 --rounding floor)" = 0.693147180559 ]
    [ "$(venv/bin/decimal-strict eval "1000 * 1.05^(31/365)" --scale 2)" = 1004.15 ]
    [ "$(venv/bin/decimal-strict eval sqrt 3+4j)" = 2+1j ]
    venv/bin/decimal-strict golden ln --width 76 --scale 18 --format csv |
        venv/bin/decimal-strict audit - --function ln --scale 18 --columns x,expected --max-ulp 0 >/dev/null
    venv/bin/python - <<'PYTHON'
from importlib.resources import files

from decimal_strict import D38

assert str(D38(2).ln()) == "0.6931471805599453094"
assert all((files("decimal_strict") / name).is_file() for name in ("py.typed", "_native.pyi"))
PYTHON
    echo "Installs and runs: $source"
done
