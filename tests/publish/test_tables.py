"""The reference tables, read back from their Markdown and compared with outside values."""

import re

import pytest
from CoolProp.CoolProp import PropsSI
from fluids.friction import von_Karman

from calculators.catalog.materials import MATERIALS
from calculators.catalog.minor_losses.fittings import FITTINGS
from calculators.catalog.pipes import SERIES
from calculators.publish.content.pages import Page
from calculators.publish.content.reference import fitting_tables, fluid_tables, pipe_tables, tables

FOOT, POUND = 0.3048, 0.45359237


def read(markdown):
    """Each table, as the other cells of a row by its first."""
    found = []
    for block in markdown.split("\n\n"):
        if block.startswith("|"):
            header, _, *rows = (line[2:-2].split(" | ") for line in block.splitlines())
            assert all(len(row) == len(header) for row in rows)
            found.append({first: rest for first, *rest in rows})
    return found


def numbers(cells):
    return [float(cell) for cell in cells]


def by_typed_name(table):
    return {re.search("`(.+)`", first)[1]: rest for first, rest in table.items()}


@pytest.mark.parametrize(
    ("inputs", "name"),
    [
        ({"fluid": "water"}, "Water"),
        ({"fluid": "air"}, "Air"),
        ({"fluid": "propylene-glycol", "concentration": 0.3}, "INCOMP::MPG[0.3]"),
    ],
)
def test_a_fluid_agrees_with_coolprop_in_both_systems(inputs, name):
    density, viscosity = (PropsSI(key, "T", 313.15, "P", 101_325, name) for key in "DV")
    si, us = read(fluid_tables.fluid_table([40], [104], **inputs))
    assert numbers(si["40"]) == pytest.approx([density, 1e3 * viscosity, 1e6 * viscosity / density], rel=1e-3)
    assert numbers(us["104"]) == pytest.approx(
        [density * FOOT**3 / POUND, 1e3 * viscosity, 1e5 * viscosity / density / FOOT**2], rel=1e-3
    )


def test_an_oil_s_grade_is_its_viscosity_at_40_c():
    si, us = read(fluid_tables.oil_table([40], [104]))
    assert si == us
    assert [si[grade] for grade in ("2", "46", "100", "3200")] == [["2.20"], ["46.0"], ["100"], ["3200"]]


def test_bores_are_the_published_ones():
    si, us = read(pipe_tables.bore_table("sch 40", "sch 80", "sch 160"))
    assert us["2"] == ["2.375", "2.067", "1.939", "1.687"]
    assert si["50"] == ["60.32", "52.50", "49.25", "42.85"]
    assert read(pipe_tables.bore_table("type L"))[1]["3/4"] == ["0.875", "0.785"]


def test_a_size_that_one_series_lacks_keeps_its_place():
    _, us = read(pipe_tables.bore_table("type M", "type L"))
    assert list(us)[:5] == ["1/4", "3/8", "1/2", "5/8", "3/4"]
    assert us["5/8"] == ["0.750", "–", "0.666"]


def test_polyethylene_is_named_by_its_outside_diameter_in_both_systems():
    si, us = read(pipe_tables.bore_table("PE SDR 11"))
    assert (si["110"], us["110"]) == (["90.00"], ["3.543"])


def test_the_page_of_pipes_shows_every_series_and_what_was_not_checked():
    page = pipe_tables.pipe_sections(Page("reference/pipes.md", ""))
    assert re.findall("`(.+?)`", page) == list(SERIES)
    assert "from memory" in page.split("## PVC, metric")[1].split("##")[0]


def test_roughness_has_every_material_with_its_range_and_source():
    markdown = pipe_tables.roughness_table(Page("reference/roughness.md", ""))
    rows = by_typed_name(read(markdown)[0])
    assert list(rows) == list(MATERIALS)
    assert rows["steel"] == ["0.045<small>0.02 to 0.1</small>", "0.0018<small>0.00079 to 0.0039</small>"]
    assert rows["copper"][1].startswith("0.000059<")
    assert "[Moody (1944)](bibliography.md#moody)" in markdown


def test_fittings_have_crane_s_coefficients():
    rows = by_typed_name(read(fitting_tables.fittings_table())[0])
    assert list(rows) == [fitting.name for fitting in FITTINGS if fitting.end not in ("reducer", "expander")]
    assert [rows[name][2] for name in ("elbow", "long elbow")] == ["0.49", "0.23"]
    assert rows["exit"] == ["–", "1.0", "1.0", "1.0"]


def test_the_fully_rough_factor_agrees_with_fluids():
    dn, factor = read(fitting_tables.rough_factor_table("2"))[0]["2"]
    assert dn == "50"
    assert float(factor) == pytest.approx(von_Karman(0.045 / 52.5), abs=5e-5)


def test_symbols_have_units_that_multiply_out():
    assert "| Dynamic viscosity | Pa·s | lbf·s/ft² |" in tables.symbol_table()


def test_symbols_run_from_latin_to_greek():
    symbols = [re.sub("<.+?>", "", first).lower() for first in read(tables.symbol_table())[0]]
    assert symbols[0] == "a"
    assert symbols.index("b") < symbols.index("v") < symbols.index("ε") < symbols.index("ρ")


def test_the_units_listed_are_those_that_some_field_takes():
    listed = tables.unit_list()
    assert all(f"`{unit}`" in listed for unit in ("gpm", "imp gpm", "cSt", "barg", "scfm", "vol%"))
    assert "`hp`" not in listed
