"""Imports point down the layers, never up."""

import ast
import re
import sys
from pathlib import Path

import pytest

PACKAGE = Path(__file__).parents[1] / "calculators"
LAYERS = [
    {"publish"},
    {"__init__", "cli", "browser"},
    {"lines"},
    {"render"},
    {"sheets"},
    {"model"},
    {"properties", "catalog"},
    {"physics"},
    {"report", "charts", "terms", "sources"},
    {"units", "errors", "version"},
]
DEPTH = {name: depth for depth, names in enumerate(LAYERS) for name in names}
MODULES = sorted(path.relative_to(PACKAGE) for path in PACKAGE.rglob("*.py"))


def imports(module):
    for node in ast.walk(ast.parse((PACKAGE / module).read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert node.level == 0, "A relative import would escape this test."
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


def test_imports_point_down():
    upward = [
        (str(module), name)
        for module in MODULES
        for name in imports(module)
        if name.startswith("calculators.")
        and DEPTH[name.split(".")[1]] < DEPTH[module.parts[0].removesuffix(".py")]
    ]
    assert upward == []


def test_only_the_build_needs_the_sites_tools():
    outside = {
        (module.as_posix(), name.partition(".")[0])
        for module in MODULES
        for name in imports(module)
        if module.parts[0] != "publish"
        and name.partition(".")[0] not in {"calculators", *sys.stdlib_module_names}
    }
    assert outside == {("lines/workbook.py", "openpyxl"), ("properties/glycol_fits.py", "scp")}


@pytest.mark.parametrize("script", sorted(PACKAGE.glob("web/*.js")), ids=lambda path: path.name)
def test_a_script_neither_calculates_nor_formats_numbers(script):
    code = script.read_text(encoding="utf-8")
    assert not re.search(r"toFixed|toPrecision|NumberFormat|parseFloat|Math\.(log|pow|sqrt|exp|PI)", code)
