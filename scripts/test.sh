#!/usr/bin/env bash
# Builds the package in a virtual environment and runs the quick tests. Arguments go to pytest.
# The environment is $VENV, or .venv, and is created if it is missing.
set -euo pipefail
cd "$(dirname "$0")/.."

venv=${VENV:-.venv}
[ -x "$venv/bin/python" ] || "${PYTHON:-python3}" -m venv "$venv"
source "$venv/bin/activate"

# Says what it is doing, and shows the command's own output only if it fails.
quietly() {
    echo "$1"
    shift
    local output
    output=$("$@" 2>&1) || {
        echo "$output" >&2
        return 1
    }
}

extras=test,polars,duckdb
if python -VV | grep -q free-threading; then extras=test; fi
quietly "Installing maturin" python -m pip install "maturin>=1.10,<2"
quietly "Building the package, which takes a few minutes the first time" \
    maturin develop --locked --extras $extras
quietly "Running the Rust tests" cargo test --locked --package decimal-strict-core
echo "Running the Python tests, which take about six minutes"
python -m pytest -q --brief -n auto "$@"
