"""The liquids that CoolProp lacks, and glycol by volume."""

from itertools import pairwise
from math import log10

import pytest
from chemicals.viscosity import viscosity_index

from calculators import calculate
from calculators.properties.fluids.glycerin import glycerin
from calculators.properties.fluids.oil import oil
from calculators.properties.liquids.glycol import mass_fraction, volume_fraction
from calculators.properties.liquids.oil_grades import GRADES, SAE_GRADES

ISO_3448 = (2.2, 3.2, 4.6, 6.8, 10, 15, 22, 32, 46, 68, 100, 150, 220, 320, 460, 680, 1000, 1500, 2200, 3200)


def centistokes(grade, celsius):
    return 1e6 * oil(grade, 273.15 + celsius).kinematic_viscosity


def test_every_grade_is_its_midpoint_at_40_c():
    assert list(GRADES) == [round(midpoint) for midpoint in ISO_3448]
    assert [centistokes(grade, 40) for grade in GRADES] == pytest.approx(ISO_3448, rel=1e-12)


@pytest.mark.parametrize("grade", [grade for grade in GRADES if grade >= 7])
def test_oil_has_its_stated_viscosity_index(grade):
    index = viscosity_index(1e-6 * centistokes(grade, 40), 1e-6 * centistokes(grade, 100))
    assert index == pytest.approx(95, abs=0.5)


@pytest.mark.parametrize("grade", [grade for grade in GRADES if grade >= 32])
def test_oil_is_a_straight_line_on_the_astm_d341_chart(grade):
    points = [(log10(273.15 + t), log10(log10(centistokes(grade, t) + 0.7))) for t in (-20, 10, 40, 100, 150)]
    slopes = [(y1 - y0) / (x1 - x0) for (x0, y0), (x1, y1) in pairwise(points)]
    assert slopes == pytest.approx([slopes[0]] * 4, rel=1e-3)


def test_oil_thins_with_heat_and_the_grades_never_cross():
    table = [[centistokes(grade, celsius) for grade in GRADES] for celsius in range(150, -21, -10)]
    for line in (*table, *zip(*table, strict=True)):
        assert all(0 < thin < thick for thin, thick in pairwise(line))


def test_glycerin_at_20_c():
    state = glycerin(293.15)
    assert state.kinematic_viscosity == pytest.approx(1.12e-3, rel=0.005)
    assert state.density == pytest.approx(1261, rel=0.005)


@pytest.mark.parametrize(
    ("celsius", "centipoise"), [(0, 12070), (20, 1412), (40, 284), (60, 81.3), (100, 14.8)]
)
def test_glycerin_against_commonly_quoted_values(celsius, centipoise):
    assert 1000 * glycerin(273.15 + celsius).dynamic_viscosity == pytest.approx(centipoise, rel=0.035)


@pytest.mark.parametrize(("kind", "density"), [("ethylene", 1113), ("propylene", 1036)])
@pytest.mark.parametrize("litres", [0, 0.2, 0.55, 1])
def test_volume_and_mass_fractions_follow_from_weighing_the_parts(kind, density, litres):
    weighed = litres * density / (litres * density + (1 - litres) * 998.2)
    assert mass_fraction(kind, litres) == pytest.approx(weighed, abs=1e-4)
    assert volume_fraction(kind, mass_fraction(kind, litres)) == pytest.approx(litres)


@pytest.mark.parametrize(
    ("typed", "band"),
    [
        ("SAE 30", (9.3, 12.5)),
        ("sae40 oil", (12.5, 16.3)),
        ("15W40", (12.5, 16.3)),
        ("SAE 80W-90", (13.5, 18.5)),
    ],
)
def test_an_sae_grade_lies_in_its_band(typed, band):
    for inputs in ({"fluid": typed}, {"fluid": "oil", "grade": typed.removesuffix(" oil")}):
        hot = calculate("fluid", temperature="100 C", **inputs).values["kinematic_viscosity"]
        assert 1e6 * hot == pytest.approx(sum(band) / 2)


@pytest.mark.parametrize("grade", SAE_GRADES)
def test_an_sae_grade_has_the_index_that_it_states(grade):
    index = viscosity_index(*(1e-6 * centistokes(f"SAE {grade}", celsius) for celsius in (40, 100)))
    assert index == pytest.approx(SAE_GRADES[grade][2], abs=0.5)
