"""Bores are those of ASME B36.10 and ASTM B88, or an outside diameter less two walls."""

import pytest

TWO_INCH_SCH_40 = 2.067 * 25.4


@pytest.mark.parametrize(
    ("text", "bore"),
    [
        ("Pipe\n2 in sch 40", TWO_INCH_SCH_40),
        ("NPS,Schedule\n2,40", TWO_INCH_SCH_40),
        ("DN,Sch\n50.0,40.0", TWO_INCH_SCH_40),
        ('Size,Sch\n"2""",STD', TWO_INCH_SCH_40),
        ("Size,Sch\n2,40", TWO_INCH_SCH_40),
        ("Size,Sch\n50,40", TWO_INCH_SCH_40),
        ("Size (in),Sch,Wall (mm)\n2,40,3.91", TWO_INCH_SCH_40),
        ("OD (mm),Sch\n60.3,40", TWO_INCH_SCH_40),
        ("NPS,Sch\n1/2,40", 0.622 * 25.4),
        ("Size,Type\n3/4,L", 0.785 * 25.4),
        ("OD (mm),Wall thickness (mm)\n63,5.8", 51.4),
        ("OD (mm),Wall (mm),Sch\n114.3,11.13,120", 92.04),
        ("Size (mm)\n63 x 5.8", 51.4),
        ("OD (mm),SDR\n110,11", 90),
        ("NPS,Sch,ID (mm)\n2,40,52.4", 52.4),
        ("NPS,ID (mm)\n2,49", 49),
    ],
)
def test_a_bore_from_its_parts(run, text, bore):
    assert run(text, velocity="1 m/s").numbers("hydraulic_diameter (mm)") == pytest.approx([bore])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("NPS\n2", "NPS: “2 in” needs both a size and a schedule"),
        ("OD (mm)\n60.3", "OD (mm): An outside diameter is not a bore"),
        ("OD (mm),Sch\n63,40", "is 63 mm outside"),
        ("Size,Sch\n20,40", "Size: “20” could be inches or millimetres"),
        ("Diameter (in),Schedule\n2,40", "Diameter (in): beside a schedule, 2 in may be a nominal"),
        ("Diameter (mm),Schedule\n60.3,40", "may be a nominal or outside size"),
        ("NPS,Sch,ID (mm)\n2,40,50", "ID (mm) gives a bore of 50 mm, but NPS gives 52.5 mm"),
        ("NPS,Sch,Wall (mm)\n2,40,5.54", "but Wall (mm) gives 49.2"),
        ("OD (mm),Sch,Wall (mm)\n60.3,40,5.54", "but its schedule gives 52.5 mm"),
        ("Pipe,Sch\n2 in sch 40,80", "do not agree"),
        ("NPS,Sch,SDR\n2,40,11", "Sch and SDR both give the wall"),
        ("Size (mm)\n400 x 100", "looks like a duct"),
        ("NPS,Sch\n02-Jan,40", "NPS: “02-Jan” is a date"),
    ],
)
def test_a_doubtful_bore_is_an_error(run, text, message):
    row = run(text, velocity="1 m/s").row
    assert message in row["error"]
    assert row["reynolds"] == ""


def test_a_plain_diameter_beside_a_wall_is_cautioned(run):
    row = run("Diameter (mm),Wall (mm)\n63,5.8", velocity="1 m/s").row
    assert "63 mm is taken as the bore" in row["cautions"]


def test_a_size_beside_a_bore_still_gives_the_material(run):
    assert run("NPS,Sch,ID (mm)\n2,40,52.5", velocity="1 m/s").numbers("roughness (mm)") == pytest.approx(
        [0.045]
    )
