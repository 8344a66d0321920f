#!/usr/bin/env bash
# Builds the package and writes all that comes from the function table, in the active environment.
set -euo pipefail
cd "$(dirname "$0")/.."

maturin develop --quiet --locked >/dev/null
python scripts/gen_stubs.py
python scripts/gen_reference.py
python scripts/gen_golden.py
python scripts/gen_complex_golden.py
