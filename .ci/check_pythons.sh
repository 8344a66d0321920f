#!/usr/bin/env bash
# Tests the direct access to Decimal on the versions of Python that the other steps leave out.
# A layout does not depend on optimisation, so these builds of the bindings go without it.
set -euo pipefail
cd "$(dirname "$0")/.."

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

for version in 3.12 3.13 3.14; do
    python=python$version
    if ! "$python" -c "" 2>/dev/null; then
        micromamba create --yes --quiet --prefix "$scratch/$version" --channel conda-forge \
            "python=$version" python-gil
        python=$scratch/$version/bin/python
    fi
    venv=$scratch/venv$version
    "$python" -m venv "$venv"
    "$venv/bin/pip" install --quiet --disable-pip-version-check "maturin>=1.10,<2" pytest hypothesis
    "$venv/bin/maturin" build --quiet --locked --profile dev --auditwheel skip \
        --config profile.dev.package.decimal-strict-bindings.opt-level=0 \
        --interpreter "$venv/bin/python" --out "$venv/wheel"
    "$venv/bin/pip" install --quiet --disable-pip-version-check "$venv"/wheel/*.whl
    "$venv/bin/python" -V
    "$venv/bin/python" -m pytest -q --brief tests/floating/test_decimal_objects.py
done
