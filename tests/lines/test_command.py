"""The command as a whole. Reynolds numbers of water are from CoolProp, and losses from fluids."""

import io
import subprocess
import sys
from math import pi

import fluids
import pytest

from calculators.cli import main

MIXED = "Tag,Diameter (mm),Velocity (m/s)\nA,50,1\nB,-50,1\nC,abc,\nD,100,1\n"


def test_results_follow_the_lists_own_columns(run):
    headers = list(run("Tag,Diameter (mm),Velocity (m/s)\nA,50,1").row)
    assert headers[:6] == ["Tag", "Diameter (mm)", "Velocity (m/s)", "reynolds", "regime", "darcy"]
    assert headers[-2:] == ["cautions", "error"]
    assert not any(header.startswith("pressure_drop") for header in headers)


@pytest.mark.parametrize(("bore", "flow"), [(0.0525, 5e-3), (0.3, 0.2), (0.02, 1e-5)])
def test_a_row_agrees_with_fluids(run, bore, flow):
    printed = run(
        "Diameter (m),Flow (m3/s),Length (m),Rise (m),K,Roughness (mm),Density (kg/m3),Viscosity (cP)\n"
        f"{bore},{flow},50,3,4.5,0.045,870,2"
    )
    velocity = flow / (pi * bore**2 / 4)
    reynolds = fluids.Reynolds(V=velocity, D=bore, rho=870, mu=2e-3)
    darcy = fluids.friction_factor(reynolds, 45e-6 / bore)
    drop = fluids.dP_from_K(darcy * 50 / bore + 4.5, 870, velocity) + 870 * 9.80665 * 3
    assert printed.numbers("reynolds") == pytest.approx([reynolds], rel=1e-12)
    assert printed.numbers("darcy") == pytest.approx([darcy], rel=1e-10)
    assert printed.numbers("pressure_drop (kPa)") == pytest.approx([drop / 1000], rel=1e-10)


def test_us_results_say_their_units(run):
    printed = run("Pipe,Flow (L/s),Length (m),K,Rise (m)\n2 in sch 40,5,50,4.5,3", units="us")
    assert printed.numbers("pressure_drop (psi)") == pytest.approx([95.3 / 6.894757], rel=1e-3)


def test_a_bad_row_has_its_own_error_and_none_is_dropped(run):
    printed = run(MIXED)
    assert printed.status == 1
    assert [row["Tag"] for row in printed.rows] == ["A", "B", "C", "D"]
    assert printed.numbers("reynolds") == pytest.approx([49_831, None, None, 99_662], abs=2)
    errors = [row["error"] for row in printed.rows]
    assert errors[0] == errors[3] == ""
    assert errors[1].startswith("Diameter (mm): −50 mm is not possible")
    assert errors[2].startswith("Diameter (mm): “abc” is not a number")
    assert "4 rows: 0 with cautions, 2 with errors.\nRow 3: Diameter (mm)" in printed.account


def test_a_caution_is_not_a_failure(run):
    printed = run("Diameter (mm),Velocity (m/s),Viscosity (cSt)\n30,0.1,1")
    assert (printed.status, printed.row["regime"]) == (0, "transitional")
    assert "transition band" in printed.row["cautions"]
    assert printed.numbers("darcy_low") == pytest.approx([64 / 3000])


def test_no_flow_and_no_length_leave_their_results_empty(run):
    printed = run("Diameter (mm),Velocity (m/s),Length (m)\n50,0,10\n50,1,")
    assert [row["regime"] for row in printed.rows] == ["no flow", "turbulent"]
    assert printed.numbers("darcy")[0] is None
    assert printed.numbers("head_loss (m)") == [0, None]


def test_standard_input_is_read(monkeypatch, capsys):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(b"ID (mm),Velocity (m/s)\n50,0")))
    assert main(["lines", "-"]) == 0
    assert "50,0,0,no flow," in capsys.readouterr().out


def test_a_missing_file_is_named(tmp_path, capsys):
    assert main(["lines", str(tmp_path / "absent.csv")]) == 2
    assert "absent.csv” cannot be opened" in capsys.readouterr().err


def test_text_needs_no_workbook_library():
    program = "import sys, calculators.cli as c; c.main(['lines', '-']); sys.exit('openpyxl' in sys.modules)"
    done = subprocess.run([sys.executable, "-c", program], input=MIXED.encode(), capture_output=True)
    assert (done.returncode, done.stdout.count(b"\n")) == (0, 5)
