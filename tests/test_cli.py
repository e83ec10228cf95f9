"""The `pipeflow` command, for a single calculation."""

import json
import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

import calculators
from calculators.cli import main
from calculators.sheets import find_sheet, names

PIPE = 'reynolds --diameter "50.8 mm" --velocity "1.524 m/s"'


@pytest.fixture
def pipeflow(capsys):
    def run(command):
        try:
            status = main(shlex.split(command))
        except SystemExit as stop:
            status = stop.code
        return status, *capsys.readouterr()

    return run


@pytest.mark.parametrize(("flag", "shown"), [("", "1.524 m/s"), ("--units us", "5 ft/s")])
def test_text_is_in_the_chosen_units(pipeflow, flag, shown):
    status, out, err = pipeflow(f"{PIPE} {flag}")
    assert (status, err) == (0, "")
    assert re.search(rf"Mean velocity +{shown}\n", out)


@pytest.mark.parametrize("units", ["si", "us"])
def test_json_is_always_si(pipeflow, units):
    status, out, _ = pipeflow(f"{PIPE} --viscosity 25.4cSt --json --units {units}")
    answer = json.loads(out)
    assert (status, list(answer)) == (0, ["values", "cautions"])
    assert (answer["values"]["reynolds"], answer["values"]["velocity"]) == pytest.approx((3048, 1.524))
    assert "transition band" in answer["cautions"][0]


def test_an_underscore_in_a_field_is_a_dash_in_its_flag(pipeflow):
    _, out, _ = pipeflow("friction --reynolds 1e5 --relative-roughness 1e-4 --laminar-limit 2000 --json")
    assert round(json.loads(out)["values"]["darcy"], 7) == 0.0185139


@pytest.mark.parametrize("velocity", ["-.5m/s", "-0,5m/s", '"-0.5 m/s"', "−0.5m/s"])
def test_a_negative_value_is_not_taken_for_a_flag(pipeflow, velocity):
    _, out, _ = pipeflow(f"reynolds --diameter 1in --velocity {velocity} --json")
    assert json.loads(out)["values"]["velocity"] == -0.5


@pytest.mark.parametrize(
    ("command", "words"),
    [
        ("", "COMMAND"),
        ("renolds", "reynolds"),
        ("reynolds", "diameter: This is needed"),
        ("reynolds --diameter", "--diameter"),
        ("reynolds --diameter 50 --velocity 1m/s", "diameter: “50” needs a unit"),
        ('reynolds --diameter "5\nkg\nx" --velocity 1m/s', "diameter: "),
        (f"{PIPE} --temperature -5C", "freezes"),
        (f"{PIPE} --flow 1L/s", "together with velocity"),
        (f"{PIPE} --diameter 1in", "given twice"),
        (f"{PIPE} --temp 20C", "--temp"),
        (f"{PIPE} --units metric", "--units"),
        (f'{PIPE} "two\nlines"', "two"),
    ],
)
def test_bad_input_is_one_line_on_stderr_and_exit_2(pipeflow, command, words):
    status, out, err = pipeflow(command)
    assert (status, out, len(err.splitlines())) == (2, "", 1)
    assert words in err


def test_help_lists_every_calculator(pipeflow):
    status, out, _ = pipeflow("--help")
    assert status == 0
    assert set(names()) <= set(out.split())


@pytest.mark.parametrize("name", names())
def test_help_lists_every_field_and_its_example_runs(pipeflow, monkeypatch, name):
    monkeypatch.setenv("COLUMNS", "500")
    status, out, _ = pipeflow(f"{name} --help")
    assert status == 0
    assert {f"--{field.name.replace('_', '-')}" for field in find_sheet(name).public_fields} <= set(
        out.split()
    )
    status, answer, _ = pipeflow(out.partition("Example: pipeflow ")[2])
    assert (status, answer.split()[0]) == (0, "Results")


def test_version(pipeflow):
    assert pipeflow("--version") == (0, f"pipeflow {calculators.__version__}\n", "")


def test_greek_letters_survive_a_legacy_console():
    script = "from calculators.cli import main; raise SystemExit(main())"
    out = subprocess.check_output(
        [sys.executable, "-c", script, "fluid"],
        cwd=Path(calculators.__file__).parents[1],
        env=os.environ | {"PYTHONIOENCODING": "cp1252"},
    )
    assert "ν = μ / ρ" in out.decode()
