"""Pipes as drawings and forums name them. Bores are published ones, or an outside diameter less two walls."""

import shutil
import subprocess
import sys

import pytest

from calculators import calculate
from calculators.catalog.naming.pipe_reader import complete_name
from calculators.catalog.pipe_names import read_pipe
from calculators.catalog.pipes import SERIES
from calculators.publish.places import PACKAGE
from calculators.sheets import find_sheet

INCH = 25.4
ORDINARY = [
    ("20 mm PE SDR 11", 16, "pe"),
    ("20 mm PE SDR 7.4", 14, "pe"),
    ("25 mm PE SDR 9", 19, "pe"),
    ("63 mm SDR 11", 51.4, "pe"),
    ("110 mm PE100 PN16", 90, "pe"),
    ("110 mm PE100 PN10", 96.8, "pe"),
    ("PN 16 HDPE d160", 130.8, "pe"),
    ("HDPE PE80 PN10 63mm", 53.6, "pe"),
    ("25mm MDPE Water Supply Pipe 50m", 20.4, "pe"),
    ("14-inch DR 9 HDPE pipe", 14 * 7 / 9 * INCH, "pe"),
    ('6" DIPS DR 11', 6.9 * 9 / 11 * INCH, "pe"),
    ("1/2 in PEX", 0.485 * INCH, "pex"),
    ('3/4" PEX-A', 0.681 * INCH, "pex"),
    ("32 mm PPR SDR 6", 21.2, "pp"),
    ("PP-R 25 PN20", 16.6, "pp"),
    ("1/2-inch PPR PN20", 13.2, "pp"),
    ("22 mm copper", 20.2, "copper"),
    ("15mm table X", 13.6, "copper"),
    ("7/8 OD type L", 0.785 * INCH, "copper"),
    ("60.3x3.6", 53.1, None),
    ("22x1", 20, None),
    ("Ø33,7 x 2,6", 28.5, None),
    ("Cu 15x1", 13, "copper"),
    ("1/2 in x 0.065 in tube", 0.37 * INCH, None),
    ("1/2 x .049 316L", 0.402 * INCH, "stainless-steel"),
    ("2.375 x 0.154", 2.067 * INCH, None),
    ("3/4 in x 16 BWG", 0.62 * INCH, None),
    ("10 mm OD x 1 mm wall", 8, None),
    ("OD 10 mm, wall 1 mm", 8, None),
    ("12 mm OD x 10 mm ID", 10, None),
    ("NPS 6 x 0.280 in", 6.065 * INCH, None),
    ("DN25 EN 10255 medium", 27.3, "steel"),
    ("25mm GI class B", 27.3, "galvanized-steel"),
    ('2" BS 1387 heavy', 51.3, "steel"),
    ("8 in C900 DR 18", 204.3, "pvc"),
    ("DR-25 12-inch C-900 PVC", 12.144 * INCH, "pvc"),
    ('8" C900 CL235', 204.3, "pvc"),
    ("2 in PVC class 200", 54.6, "pvc"),
    ("1-1/2 in. x 10 ft. PVC Schedule 40", 1.61 * INCH, "pvc"),
    ("2 in CPVC sch 80", 1.939 * INCH, "cpvc"),
    ("3/4 in CPVC CTS", 0.715 * INCH, "cpvc"),
    ("2 in ABS sch 40", 52.5, "other-plastic"),
    ("110 mm uPVC PN10", 101.6, "pvc"),
    ("8 in ductile iron class 52", 8.265 * INCH, "ductile-iron"),
    ('8" DIP CL 52 unlined', 8.39 * INCH, "cast-iron"),
    ("12 in DI pressure class 350, double cement lined", 12.39 * INCH, "ductile-iron"),
    ("DN200 ductile iron K9", 222 - 2 * (6.3 + 4), "ductile-iron"),
    ("150mm dia DI K-9 pipe", 150, "ductile-iron"),
    ("6 in sch 120", 139.8, "steel"),
    ("2 in XXS", 38.2, "steel"),
    ("2 in double extra strong", 38.2, "steel"),
    ("36 in STD", 895.3, "steel"),
    ("DN1200 XS", 47 * INCH, "steel"),
    ('4" S-40', 102.3, "steel"),
    ("60.3 mm sch 40", 52.5, "steel"),
    ('PIPE, 2", SCH 80, ASTM A106 GR.B, SMLS, BE', 1.939 * INCH, "steel"),
    ('12" STD API 5L X52', 12 * INCH, "steel"),
    ("3 in A312 TP304 Sch 10S", 3.26 * INCH, "stainless-steel"),
    ("2 in aluminum sch 40", 52.5, "aluminium"),
]


def report(pipe):
    return find_sheet("reynolds").calculate({"pipe": pipe, "velocity": "2 m/s"})


def said(remarks):
    return " ".join(part for remark in remarks for part in remark.parts if isinstance(part, str))


@pytest.mark.parametrize(("text", "bore_mm", "material"), ORDINARY)
def test_an_ordinary_name_is_read_with_no_caution_and_reads_back(text, bore_mm, material):
    pipe = read_pipe(text)
    assert (1000 * pipe.bore, pipe.material) == (pytest.approx(bore_mm, rel=1e-3), material)
    assert pipe.cautions == ()
    again = read_pipe(pipe.name)
    assert (again.name, again.bore, again.material) == (pipe.name, pytest.approx(pipe.bore), material)


@pytest.mark.parametrize(
    ("text", "taken", "other"),
    [
        ("1/2 in SDR 9", "1/2 in PE IPS DR 9", "1/2 in PEX"),
        ("1 in HDPE SDR 9", "1 in PE IPS DR 9", "1 in PE CTS SDR 9"),
        ("8 in DR 18", "8 in IPS PE SDR 18", "8 in C900 DR 18"),
        ("8 in PVC SDR 26", "8 in IPS PVC SDR 26", "8 in PVC sewer SDR 26"),
        ("3/4 in PVC SDR 21", "3/4 in IPS PVC SDR 21", "3/4 in PVC class 200"),
        ("110 mm PE PN16", "110 mm PE SDR 11", "110 mm PE SDR 9"),
        ("DN50 PE SDR 11", "50 mm PE SDR 11", "63 mm PE SDR 11"),
        ("15 mm copper", "15 mm EN 1057 table X", "15 mm EN 1057 thick"),
        ("1-inch copper pipe", "1 in type L", "1 in type M"),
        ("2 in PVC", "2 in PVC sch 40", "2 in PVC sch 80"),
        ("8 in DI", "8 in ductile iron class 52", "8 in ductile iron class 350"),
        ('12" Certa-Lok™ C900/RJ™', "12 in C900 DR 18", "12 in C900 DR 25"),
        ("20 sch 40", "20 in sch 40", "3/4 in sch 40"),
        ("6 in x 0.280 in", "6 x 0.28 in", "6 in sch 40"),
    ],
)
def test_a_name_of_two_pipes_says_which_was_taken(text, taken, other):
    caution = said(report(text).cautions)
    assert f"is taken as {taken}," in caution
    assert f" {other}, which loses" in caution
    assert read_pipe(other).cautions == ()
    assert [each.offer.inputs for each in report(text).cautions if each.offer] == [(("pipe", taken),)]


def test_the_two_readings_of_sdr_9_lose_what_fluids_says():
    line = {"flow": "3 gpm", "length": "60 ft"}
    drops = [
        calculate("pressure-drop", pipe=pipe, **line).values["pressure_drop"]
        for pipe in ("1/2 in SDR 9", "1/2 in PEX SDR 9")
    ]
    assert drops == pytest.approx([11.9e3, 48.6e3], rel=5e-3)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("20 mm PE SDR 17", "smallest of this series is 32 mm"),
        ("222 x 6.3 mm DI", "No lining is allowed for"),
    ],
)
def test_a_doubtful_wall_is_cautioned(text, words):
    assert words in said(report(text).cautions)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("22 mm copper", "a wall of 0.9 mm"),
        ("8 in ductile iron class 52", "cement lining, taken as 1.587 mm (0.0625 in)"),
        ("DN200 K9", "cement lining, taken as 4 mm"),
        ("6 in HDPE DR 11", "taken as 6 in PE IPS DR 11"),
        ("60.3x3.6", "taken to be in mm"),
        ("1 in PPR SDR 6", "taken as 32 mm PP-R SDR 6"),
    ],
)
def test_what_was_assumed_stands_beside_the_answer(text, words):
    assert words in said(report(text).notes)


@pytest.mark.parametrize("name", SERIES)
def test_pipe_size_offers_the_series_and_its_answer_reads_back(name):
    answer = calculate("pipe-size", flow="0.2 L/s", max_velocity="1 m/s", series=name).values
    assert read_pipe(answer["pipe"]).bore == answer["pipe_bore"] >= 0.01595


@pytest.mark.parametrize(
    ("text", "first"),
    [
        ("2", "2 in sch 40"),
        ("2 i", "2 in sch 40"),
        ("dn50 sched", "2 in sch 40"),
        ('3/4" cop', "3/4 in type L"),
        ("110 hdpe pn16", "110 mm PE SDR 11"),
        ("8 in duc", "8 in ductile iron class 52"),
        ("8 in c90", "8 in C900 DR 18"),
        ("pex", "2 in PEX"),
        ("2 in sch 10", "2 in sch 10"),
    ],
)
def test_an_unfinished_name_is_completed(text, first):
    assert complete_name(text, "si")[0][0] == first


def test_completions_show_the_bore_in_the_reader_s_units_and_stop_when_there_is_no_more_to_say():
    assert complete_name("1/2 pex", "us")[0] == ("1/2 in PEX", "0.485 in bore")
    assert complete_name("2 in XXS", "si") == complete_name("", "si") == complete_name("tea", "si") == []


ADDED = """
SERIES += (
    Series(
        Table(title="Bamboo", source="moody", material="wood-stave", sizing="mm", checked="",
              rows="size wall\\n40 5\\n70 8", note="Nodes are drilled out."),
        "bamboo culm", "Bamboo, culm", "wall", called="cane",
    ),
)
"""
USES = """
from calculators import calculate
from calculators.catalog.naming.pipe_reader import complete_name
from calculators.catalog.pipe_names import read_pipe
from calculators.publish.content.pages import Page
from calculators.publish.content.reference.pipe_tables import pipe_sections
from calculators.render.pipe_picker import pipe_picker

assert round(read_pipe("Cane, 70mm").bore, 6) == 0.054
assert "Nodes are drilled out." in read_pipe("70 mm bamboo culm").notes
sized = calculate("pipe-size", flow="1 L/s", max_velocity="1 m/s", series="cane")
assert sized.values["pipe"] == "70 mm bamboo culm"
assert complete_name("40 bam", "si") == [("40 mm bamboo culm", "30 mm bore")]
assert "bamboo culm" in pipe_picker()
assert "| 70 | 54.00 |" in pipe_sections(Page("reference/pipes.md", "")).split("## Bamboo")[1]
"""


def test_a_series_is_added_by_one_table(tmp_path):
    shutil.copytree(PACKAGE, tmp_path / "calculators", ignore=shutil.ignore_patterns("__pycache__"))
    with (tmp_path / "calculators/catalog/tables/pvc.py").open("a", encoding="utf-8") as file:
        file.write(ADDED)
    done = subprocess.run(
        [sys.executable, "-c", USES], cwd=tmp_path, capture_output=True, text=True, check=False
    )
    assert done.returncode == 0, done.stderr
