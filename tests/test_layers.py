"""Imports point down the layers, never up."""

import ast
import re
import sys
from pathlib import Path
from pkgutil import resolve_name

import pytest

PACKAGE = Path(__file__).parents[1] / "calculators"
LAYERS = """
publish publish.site publish.plugin publish.markdown
publish.content
publish.runtime publish.checks publish.figures
publish.fits
publish.places publish.errors
. cli browser
problems
network
lines lines.page lines.command lines.settings
lines.output
lines.job
lines.calculate
lines.line_list
lines.row
lines.columns lines.sample
lines.values
lines.headers
study
render
sheets
model
tabular
framework
hydraulics
properties catalog
physics
records
names
units errors version
"""
DEPTH = {name: depth for depth, names in enumerate(LAYERS.splitlines()) for name in names.split()}
KNOW_PIPES = ("network", "lines", "sheets", "model", "hydraulics", "properties", "catalog")
MODULES = sorted(path.relative_to(PACKAGE) for path in PACKAGE.rglob("*.py"))


def imports(module):
    for node in ast.walk(ast.parse((PACKAGE / module).read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert node.level == 0, "A relative import would escape this test."
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


def depth(parts):
    return DEPTH[next((name for name in (".".join(parts[:2]), parts[0]) if name in DEPTH), ".")]


def own_imports(module):
    return [name.split(".")[1:] for name in imports(module) if name.startswith("calculators.")]


def test_every_module_has_a_layer():
    parts = (module.with_suffix("").parts for module in MODULES)
    names = {".".join(each[: 2 if each[0] in ("publish", "lines") else 1]) for each in parts}
    assert {name for name in names if not name.endswith("__init__")} <= DEPTH.keys()


def test_imports_point_down():
    upward = [
        (str(module), ".".join(name))
        for module in MODULES
        for name in own_imports(module)
        if depth(name) < depth(module.with_suffix("").parts)
    ]
    assert upward == []


@pytest.mark.parametrize("folder", ["tabular", "framework"])
def test_these_know_no_pipe(folder):
    used = {name[0] for module in MODULES if module.parts[0] == folder for name in own_imports(module)}
    assert "units" in used
    assert used.isdisjoint(KNOW_PIPES)


def test_only_the_build_needs_the_sites_tools():
    outside = {
        (module.as_posix(), name.partition(".")[0])
        for module in MODULES
        for name in imports(module)
        if module.parts[0] != "publish"
        and name.partition(".")[0] not in {"calculators", *sys.stdlib_module_names}
    }
    assert outside == {
        ("tabular/xlsx/workbook.py", "openpyxl"),
        ("tabular/xlsx/write_workbook.py", "openpyxl"),
        ("properties/liquids/glycol_fits.py", "scp"),
    }


def test_each_function_that_a_script_calls_exists():
    scripts = "".join(path.read_text(encoding="utf-8") for path in PACKAGE.glob("web/**/*.js"))
    named = set(re.findall(r"""["`](calculators(?:\.\w+)+)""", scripts))
    assert len(named) > 5
    for name in named:
        assert resolve_name(name)


@pytest.mark.parametrize("script", sorted(PACKAGE.glob("web/**/*.js")), ids=lambda path: path.name)
def test_a_script_neither_calculates_nor_formats_numbers(script):
    code = script.read_text(encoding="utf-8")
    assert not re.search(r"toFixed|toPrecision|NumberFormat|parseFloat|Math\.(log|pow|sqrt|exp|PI)", code)
