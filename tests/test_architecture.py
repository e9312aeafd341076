"""Bearing knowledge stays out of Python. The directions of imports are import-linter's, in pyproject.toml."""

import ast
import doctest
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest

import palier

ROOT = Path(__file__).parent.parent
LAYERS = {"palier_solver": ROOT / "solver", "palier_explain": ROOT / "explain", "palier": ROOT}


def nodes(package):
    for path in (LAYERS[package] / package).rglob("*.py"):
        yield from ((path.name, node) for node in ast.walk(ast.parse(path.read_text("utf-8"))))


@pytest.mark.parametrize("package", LAYERS)
def test_no_python_file_names_a_series_or_a_liner(package, catalogue):
    """Docstrings and help texts may give examples, so this looks for strings that are a name and nothing else."""
    names = {*catalogue.cells("series"), *catalogue.cells("designation"), *catalogue.columns["liner"].values}
    assert [(file, n.value) for file, n in nodes(package) if isinstance(n, ast.Constant) and n.value in names] == []


def test_the_public_apis_examples_hold(monkeypatch):
    monkeypatch.chdir(ROOT)
    modules = {palier, *(import_module(getattr(palier, name).__module__) for name in palier.__all__)}
    results = [doctest.testmod(module) for module in modules]
    assert sum(result.attempted for result in results) > 5
    assert sum(result.failed for result in results) == 0


def test_an_english_selection_loads_no_heavy_library_and_no_translation():
    script = "import sys, palier; palier.select('examples/feed_linkage.yaml'); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, text=True, check=True)
    assert {"networkx", "babel", "fastapi", "openpyxl"}.isdisjoint(loaded.stdout.split())
