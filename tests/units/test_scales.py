"""Specific gravity, degrees API and Saybolt seconds, wherever a unit is read or printed."""

import pytest
from chemicals.utils import API_to_rho
from chemicals.viscosity import viscosity_converter
from CoolProp.CoolProp import PropsSI

from calculators import calculate
from calculators.errors import InputError
from calculators.model.fields.fluids.fluid import DENSITY, VISCOSITY
from calculators.render.form_state import convert, typed
from calculators.units.printing import format_quantity

WATER = PropsSI("D", "T", 519.67 / 1.8, "P", 101_325, "Water")


@pytest.mark.parametrize(
    "text",
    ["0.9 SG", "SG 0.9", "s.g. = 0.9", "SG:0,9", "sg0.9", "SG .9", "0.9 sp. gr.", "relative density of 0.9"],
)
def test_specific_gravity_is_on_water_at_60_f(text):
    assert DENSITY.read(text).value == pytest.approx(0.9 * WATER, rel=1e-6)


@pytest.mark.parametrize(
    "form", ["{} API", "{}°API", "{}º API", "API {}", "API gravity = {}°", "{} degrees API"]
)
@pytest.mark.parametrize("degrees", [-5, 0, 10, 35, 92.5])
def test_degrees_api(form, degrees):
    assert DENSITY.read(form.format(degrees)).value == pytest.approx(API_to_rho(degrees), rel=1e-6)


@pytest.mark.parametrize("seconds", [32, 33, 40, 60, 100, 200, 1000, 20_000])
def test_saybolt_universal_seconds(seconds):
    expected = viscosity_converter(seconds, "saybolt universal", "kinematic viscosity")
    assert VISCOSITY.read(f"{seconds} SUS").value == pytest.approx(expected, rel=1e-7)


@pytest.mark.parametrize("seconds", [25.1, 30, 50, 100, 500, 2000])
def test_saybolt_furol_seconds_are_near_the_approximate_table(seconds):
    expected = viscosity_converter(seconds, "saybolt furol", "kinematic viscosity")
    assert VISCOSITY.read(f"{seconds} SSF").value == pytest.approx(expected, rel=0.04)


@pytest.mark.parametrize(
    ("field", "text"),
    [(DENSITY, f"{n} API") for n in (-100, 0, 35, 350)]
    + [(VISCOSITY, text) for text in ("32 SSU", "200 SSU", "25.1 SSF", "300000 SSU")]
    + [(DENSITY, "0.9 SG")],
)
def test_it_prints_as_typed_in_both_systems(field, text):
    quantity = field.read(text)
    assert typed(quantity) == text
    assert format_quantity(quantity.value, quantity.unit).endswith(quantity.unit.symbol)
    assert [convert(field, text, system)[0] for system in ("si", "us")] == [text, text]


def test_a_value_off_the_scale_prints_in_a_plain_unit():
    assert format_quantity(1e-6, VISCOSITY.read("200 SSU").unit) == "1 cSt"
    assert format_quantity(0, DENSITY.read("35 API").unit) == "0 kg/m³"


@pytest.mark.parametrize(
    ("field", "text", "words"),
    [
        ("viscosity", "31 SSU", "31 SSU is off the scale, which is read from 32 .* in cSt"),
        ("viscosity", "20 SSF", "from 25.1"),
        ("viscosity", "200 Saybolt seconds", "Universal or Furol"),
        ("viscosity", "200 SSU @ 100 F", "without “@ 100 F”"),
        ("viscosity", "SG 0.9", "not a number"),
        ("density", "-131.5 API", "off the scale"),
        ("density", "SG 0", "must be above 0 SG"),
        ("density", "API-35", "not a number"),
        ("density", "s.g.1", "not a number"),
        ("density", "API 5L", "takes a plain number"),
        ("density", "SG 900 kg/m3", "takes a plain number"),
        ("density", "SG 1,025", "ambiguous"),
        ("density", "0.9", "needs a unit"),
    ],
)
def test_refusals_name_the_field(field, text, words):
    with pytest.raises(InputError, match=f"{field}: .*{words}"):
        calculate("fluid", **{"viscosity": "1 cSt", field: text})


def test_a_line_list_takes_them_in_headers_and_cells(run):
    printed = run(
        "ID (mm),Velocity (m/s),Viscosity (SSU),Density (°API)\n"
        "50,1,200,35\n50,1,200,35°\n50,1,10 cP,SG 0.9\n50,1,10 cP,35\n50,1,5,35\n"
    )
    thick = 0.05 / viscosity_converter(200, "saybolt universal", "kinematic viscosity")
    expected = [thick, thick, 5 * 0.9 * WATER, 5 * API_to_rho(35)]
    *answered, refused = printed.numbers("reynolds")
    assert (answered, refused) == (pytest.approx(expected, rel=1e-5), None)
    assert "off the scale" in printed.out
