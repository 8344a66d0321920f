"""Each layer uses only lower ones, and no files use each other in a circle."""

import ast
from graphlib import TopologicalSorter
from pathlib import Path

import pytest

from rust_imports import Crate

ROOT = Path(__file__).parents[2]

# From the lowest.
LAYERS = {
    "rust/core/src": (
        "support number rounding interval stages definition evaluation functions formula "
        "aggregates complex api"
    ),
    "rust/bindings/src": "ffi values call fixed columns aggregates complex probe",
    "python/decimal_strict/testing": "_base _generators _auditing _mpc strategies _former_modules",
}


def python_graph(folder):
    prefix = folder.relative_to(ROOT / "python").parts
    files = {}
    for file in folder.rglob("*.py"):
        parts = file.relative_to(folder).with_suffix("").parts
        files[parts[:-1] if parts[-1] == "__init__" else parts] = file

    def imported(file):
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            parts = tuple(node.module.split(".")) if isinstance(node, ast.ImportFrom) else ()
            if parts[: len(prefix)] == prefix:
                module = parts[len(prefix) :]
                for alias in node.names:
                    yield (*module, alias.name) if (*module, alias.name) in files else module

    return {module: set(imported(file)) for module, file in files.items()}


def graph_of(folder):
    return Crate(ROOT / folder).graph() if "rust" in folder else python_graph(ROOT / folder)


@pytest.mark.parametrize("folder", LAYERS)
def test_each_layer_uses_only_lower_ones(folder):
    graph, layers = graph_of(folder), LAYERS[folder].split()
    assert {module[0] for module in graph if module} == set(layers)
    assert len(layers) <= 12
    edges = [(user, used) for user in graph if user for used in graph[user]]
    assert len(edges) > 50
    upward = [(a, b) for a, b in edges if not b or layers.index(b[0]) > layers.index(a[0])]
    assert upward == []


@pytest.mark.parametrize("folder", LAYERS)
def test_no_files_form_a_circle(folder):
    graph = graph_of(folder)
    assert set(TopologicalSorter(graph).static_order()) >= set(graph)


def test_a_re_export_is_followed_to_its_file():
    assert ("number", "operand") in graph_of("rust/core/src")[("rounding", "scale")]
