"""Values for all rows. Water at 1 m/s in 50 mm has Re 32,933 at 5 C and 137,239 at 80 C (CoolProp)."""

import pytest


def test_a_common_value_fills_only_the_empty_cells(run):
    printed = run("Diameter (mm),Temperature (C)\n50,5\n50,\n50,-", velocity="1 m/s", temperature="80 C")
    assert printed.numbers("reynolds") == pytest.approx([32_933, 137_239, 137_239], rel=1e-4)
    assert not any(row["cautions"] for row in printed.rows)


def test_a_common_length_gives_every_row_a_loss(run):
    printed = run("Pipe,Flow (L/s)\n1/2 in sch 40,0.2", length="10 m")
    assert printed.numbers("pressure_drop (kPa)") == pytest.approx([10.60], abs=0.005)


def test_a_common_value_is_not_forced_on_a_row_that_gives_it_another_way(run):
    printed = run(
        "Diameter (mm),Flow (L/s),Roughness (mm),Viscosity (cSt)\n50,2,0.5,10\n50,,,",
        velocity="1 m/s",
        material="steel",
        temperature="80 C",
    )
    assert printed.numbers("roughness (mm)") == pytest.approx([0.5, 0.045])
    assert printed.numbers("reynolds") == pytest.approx([5093, 137_239], rel=1e-4)


def test_a_common_concentration_is_for_the_glycol_rows(run):
    text = "Fluid,Diameter (mm),Velocity (m/s)\nethylene glycol,50,1\nwater,50,1"
    assert run(text, concentration="20%").numbers("density (kg/m3)") == pytest.approx(
        [1024.1, 998.2], abs=0.05
    )


def test_a_common_schedule_is_for_the_sizes_that_have_none(run):
    printed = run("NPS,Sch,Velocity (m/s)\n2,,1\n2,40,1\n2 in sch 40,,1", schedule="80", units="us")
    assert printed.numbers("hydraulic_diameter (in)") == pytest.approx([1.939, 2.067, 2.067])  # ASME B36.10


@pytest.mark.parametrize(
    ("flags", "start"),
    [
        ({"temperature": "60"}, "temperature: “60” needs a unit"),
        ({"material": "steel", "roughness": "1 mm"}, "roughness: This cannot be given together"),
        ({"schedule": "thick"}, "schedule: “thick” is not a known series"),
    ],
)
def test_a_bad_common_value_stops_the_list(refusal, flags, start):
    assert refusal("Diameter (mm),Velocity (m/s)\n50,1", **flags).startswith(f"pipeflow: {start}")
