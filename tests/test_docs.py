"""The snippets in the docs are run as they are printed."""

import doctest
import json
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

from calculators.publish.content.macros import Site
from calculators.publish.content.pages import Page
from calculators.publish.plugin import check_pages
from tests.support.handbook import leave_out, run_in, run_with_packs

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]


def snippets(language, pages=PAGES):
    fence = re.compile(rf"^```{language}\n(.*?)^```", re.MULTILINE | re.DOTALL)
    return {page: found for page in pages if (found := fence.findall(page.read_text(encoding="utf-8")))}


def contributing(language, number=0):
    (found,) = snippets(language, [ROOT / "docs/about/contributing.md"]).values()
    return found[number]


@pytest.mark.parametrize("page", snippets("pycon"), ids=lambda page: page.name)
def test_python_sessions(page):
    session = doctest.DocTestParser().get_doctest("\n".join(snippets("pycon")[page]), {}, page.name, None, 0)
    outcome = doctest.DocTestRunner().run(session)
    assert outcome.attempted
    assert not outcome.failed


@pytest.mark.parametrize("snippet", [each for found in snippets("console").values() for each in found])
def test_commands(snippet):
    command, expected = snippet.removeprefix("$ ").split("\n", 1)
    program, *arguments = shlex.split(command)
    done = subprocess.run(
        [Path(sys.executable).with_name(program), *arguments], capture_output=True, encoding="utf-8"
    )
    assert doctest.OutputChecker().check_output(expected, done.stdout + done.stderr, doctest.ELLIPSIS)


def test_a_calculator_is_one_file(copy):
    (copy / "calculators/sheets/velocity.py").write_text(contributing("python"))
    (copy / "ask.py").write_text(
        "from calculators.publish.content.forms.calculator import render_calculator\n"
        "print(render_calculator('velocity', '', ''))"
    )
    assert 'data-result="velocity" data-value="1.5"' in run_in(copy, "ask").stdout


def test_a_fluid_is_one_record(copy):
    (copy / "calculators/properties/fluids/syrup.py").write_text(contributing("python", 1))
    (copy / "list.csv").write_text("Fluid,Diameter (mm),Velocity (m/s)\ntreacle,50,1\n")
    (copy / "ask.py").write_text("from calculators.cli import main\nmain()")
    reynolds = 1400 * 1 * 0.05 / 2
    assert "syrup" in run_in(copy, "ask", "reynolds", "--help").stdout
    flags = ["--fluid=syrup", "--diameter=50 mm", "--velocity=1 m/s", "--json"]
    values = json.loads(run_in(copy, "ask", "reynolds", *flags).stdout)["values"]
    assert values["reynolds"] == pytest.approx(reynolds)
    assert f"treacle,50,1,{reynolds:g},laminar" in run_in(copy, "ask", "lines", "list.csv").stdout
    leave_out(copy, "examples", "method")
    done = run_with_packs(copy, ["syrup"], "from mkdocs.__main__ import cli\ncli(['build', '--strict'])")
    assert done.returncode == 0, done.stdout[-3000:]
    assert '<option value="syrup">' in (copy / "site/calculators/reynolds/index.html").read_text()
    assert "<code>syrup</code>" in (copy / "site/reference/fluids/index.html").read_text()
    assert list(copy.glob("site/generated/app-*/syrup.zip"))


def test_the_sample_example_passes_the_checker():
    page = Page("examples/sample.md", contributing("markdown") + contributing("jinja"))
    site = Site({page.path: page})
    check_pages(site)
    assert len(site.checker.checked) == 3
