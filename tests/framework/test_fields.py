import math
import sys
from decimal import Decimal
from fractions import Fraction

import numpy
import pytest

from calculators import InputError
from calculators.framework.fields import ChoiceField, NumberField
from calculators.model.fields.fluids.fluid import FLUID, GRADE
from calculators.model.fields.method import LIMIT
from calculators.model.fields.pipes.bore import DIAMETER, PIPE
from calculators.model.fields.pipes.wall import MATERIAL
from calculators.model.fields.run import FITTINGS
from calculators.render.form import render_field
from calculators.sheets import find_sheet, names
from calculators.sheets.friction import RELATIVE_ROUGHNESS
from calculators.units import measures as m
from calculators.units.table import UNITS

FIELDS = {(each.name, each.label): each for name in names() for each in find_sheet(name).fields.values()}


def of_kind(kind):
    return [pytest.param(field, id=field.name) for field in FIELDS.values() if isinstance(field, kind)]


@pytest.mark.parametrize("number", [2, 2.0, Decimal(2), Fraction(2), numpy.float32(2), numpy.int64(2)])
def test_any_kind_of_number_is_a_float_in_si(number):
    value = DIAMETER.read(number).value
    assert (type(value), value) == (float, 2)


@pytest.mark.parametrize(
    "raw", [True, 1j, b"1", [1], math.nan, math.inf, 10**400, Decimal("sNaN"), numpy.ones(2)]
)
@pytest.mark.parametrize("field", [DIAMETER, GRADE, PIPE, FITTINGS], ids=lambda field: field.name)
def test_what_is_not_a_number_is_refused(field, raw):
    with pytest.raises(InputError) as error:
        field.read(raw)
    assert error.value.field == field.name


@pytest.mark.parametrize("field", of_kind(NumberField))
def test_the_largest_float_is_refused_in_every_unit(field):
    for measure in field.measures:
        for unit in UNITS[measure.dimension].values():
            for number in (sys.float_info.max, -sys.float_info.max):
                with pytest.raises(InputError, match=r"not possible|too large|off the scale"):
                    field.read(f"{number} {unit.code}")


def test_a_value_just_past_a_limit_is_not_printed_as_the_limit():
    with pytest.raises(InputError, match=r"0\.5000001 is not possible"):
        RELATIVE_ROUGHNESS.read("0.5000001")


def test_text_ends_at_200_characters():
    assert DIAMETER.read("1 m".rjust(200)).value == 1
    with pytest.raises(InputError, match="at most 200 characters"):
        DIAMETER.read("1 m".rjust(201))


@pytest.mark.parametrize("field", of_kind(ChoiceField))
def test_a_choice_is_found_by_its_value_label_or_alias(field):
    for value, label in field.options.items():
        assert (field.read(value.upper()), field.read(label)) == (value, value)
    for alias, value in (field.aliases or {}).items():
        assert field.read(alias) == value


@pytest.mark.parametrize(
    ("field", "raw", "words"),
    [
        (FLUID, "glycol", "Near names: ethylene-glycol, propylene-glycol"),
        (MATERIAL, "iron", "Near names: cast-iron"),
        (MATERIAL, "zzz", "Choose from: smooth"),
        (GRADE, 47, "not a known grade"),
        (GRADE, -46, "not a known grade"),
        (GRADE, ".46", "not a known grade"),
        (LIMIT, 2100, "not a known laminar limit"),
        (LIMIT, "0.2300", "not a known laminar limit"),
        (FITTINGS, {"elbow": 1.5}, "not a known fitting"),
        (FITTINGS, {"elbow": -1}, "not a known fitting"),
    ],
)
def test_a_choice_is_never_guessed(field, raw, words):
    with pytest.raises(InputError, match=words):
        field.read(raw)


def test_fittings_may_be_counts_by_name():
    assert FITTINGS.read({"elbow": 4, "exit": 1}) == FITTINGS.read("4 x elbow, exit")


def test_a_menu_is_grouped_under_its_headings():
    options = {"a": "A", "b": "B", "c": "C", "d": "D"}
    field = ChoiceField(name="x", label="X", options=options, groups={"b": "Soft & hard", "d": "Soft & hard"})
    assert (
        '<option value="a">A</option><option value="c">C</option><optgroup label="Soft &amp; hard">'
        '<option value="b">B</option><option value="d" selected>D</option></optgroup></select>'
    ) in render_field(field, "d")


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("2,000 gpm", {"2000 gpm": 0.1261804, "2 gpm": 1.261804e-4}),
        ("11/2 L/s", {"1 1/2 L/s": 1.5e-3, "5.5 L/s": 5.5e-3}),
        ("3 tons/h", {"3 t/h": 3000 / 3600, "3 short ton/h": 3 * 907.18474 / 3600}),
        ("3 furlongs", {}),
    ],
)
def test_a_text_with_two_readings_is_refused_with_an_offer_of_each(text, meant):
    field = NumberField(name="flow", label="Flow", measures=(m.VOLUME_FLOW, m.MASS_FLOW))
    with pytest.raises(InputError) as refusal:
        field.read(text)
    offered = {offer.label: field.read(dict(offer.inputs)["flow"]).value for offer in refusal.value.offers}
    assert offered == pytest.approx(meant)
