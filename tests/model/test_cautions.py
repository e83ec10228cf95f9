"""Cases in which a bare number would mislead."""

import math
import re

import pytest
from CoolProp.CoolProp import PropsSI

from calculators import calculate

TUBE = {"diameter": "10 mm", "velocity": 0.2, "material": "copper"}
AIR_LINE = {"fluid": "air", "pipe": "1 in sch 40", "length": 5}
HOT = {"temperature": "150 C", "pressure": "5 bara", "flow": "5 L/s", "pipe": "2 in sch 40"}
CHANNEL = {"shape": "channel", "width": 2, "depth": 0.5, "flow": 1, "length": 100, "material": "concrete"}


def said(name="pressure-drop", **inputs):
    return " ".join(map(str, calculate(name, **inputs).cautions))


def offered(name, **inputs):
    (offer,) = (each.offer for each in calculate(name, **inputs).cautions if each.offer)
    return dict(offer.inputs)


@pytest.mark.parametrize("length", [1.05, 2, 7])
def test_developing_laminar_flow_is_cautioned_with_its_size(length):
    developed = 32 * 1.0016e-3 * length * 0.2 / 0.01**2
    total = float(re.search(r"for ([\d.]+) kPa in all", said(length=length, **TUBE))[1])
    assert 1000 * total == pytest.approx(developed + 1.25 * 998.2 * 0.2**2 / 2, rel=0.025)


def test_it_is_not_cautioned_under_five_percent_nor_where_the_band_s_answer_covers_it():
    assert said(length=8.5, **TUBE) == ""
    assert "developing" not in said(length=1, **TUBE | {"velocity": 0.3})


@pytest.mark.parametrize(
    ("section", "reynolds", "length"),
    [
        ({"diameter": 1}, 1e-6, 0.619),
        ({"shape": "rectangle", "width": 1e6, "height": 0.5}, 1e-6, 0.631 * 0.5),
        (
            {"shape": "rectangle", "width": 1e6, "height": 0.5},
            200,
            4.5422 * 0.5,
        ),  # Re 100 on the gap.
    ],
)
def test_the_entrance_length_is_durst_s(section, reynolds, length):
    values = calculate("regime", velocity=reynolds, viscosity="1 m2/s", **section).values
    assert values["entrance_length"] == pytest.approx(length, rel=2e-4)


def test_compressed_air_needs_its_pressure():
    line = AIR_LINE | {"fluid": "Compressed air", "flow": "50 scfm"}
    meant = calculate("pressure-drop", **line | offered("pressure-drop", **line))
    assert (meant.values["pressure_drop"], meant.cautions) == (pytest.approx(634, abs=1), ())


def test_a_bare_cfm_and_psi_keep_their_reading_and_offer_the_other():
    duty = {
        "fluid": "air",
        "flow": "15 CFM",
        "pressure": "80 PSI",
        "max_velocity": "20 ft/s",
        "series": "type L",
    }
    assert calculate("pipe-size", **duty).values["pipe"] == "2 in type L"
    assert offered("pipe-size", **duty) == {"flow": "15 scfm", "pressure": "80 psig"}
    meant = calculate("pipe-size", **duty | offered("pipe-size", **duty))
    assert (meant.values["pipe"], meant.cautions) == ("5/8 in type L", ())


@pytest.mark.parametrize(
    ("pressure", "flow", "meant"),
    [
        ("6 bar", "0.05 kg/s", {"pressure": "6 barg"}),
        ("7 kg/cm2", "20 Nm3/h", {"pressure": "7 kgf/cm2g"}),
        ("7 barg", "10 m3/hr", {"flow": "10 Nm3/h"}),
        ("8 bara", "2 L/s", {"flow": "2 L/s FAD"}),
    ],
)
def test_each_doubtful_word_alone(pressure, flow, meant):
    assert offered("pressure-drop", pressure=pressure, flow=flow, **AIR_LINE) == meant
    assert said(**AIR_LINE | {"pressure": pressure, "flow": flow} | meant) == ""


@pytest.mark.parametrize(
    "line",
    [
        {
            "fluid": "air",
            "diameter": "14 in",
            "flow": "900 cfm",
            "length": "140 ft",
            "material": "sheet metal",
        },
        {
            "fluid": "air",
            "diameter": 0.3,
            "flow": "1500 m3/h",
            "pressure": "1.013 bar",
            "length": 20,
            "roughness": 1e-4,
        },
        AIR_LINE | {"pressure": "100 psig", "flow": "10 acfm"},
        HOT | {"temperature": "20 C", "pressure": "5 bar", "length": 50},
    ],
)
def test_plain_words_get_no_caution(line):
    assert said(**line) == ""


@pytest.mark.parametrize(
    ("run", "boils"), [({"length": 100}, True), ({"length": 10}, False), ({"length": 10, "rise": 3}, True)]
)
def test_a_liquid_is_followed_to_the_outlet(run, boils):
    report = calculate("pressure-drop", **HOT, **run)
    outlet = 5e5 - report.values["pressure_drop"]
    assert report.values["outlet_pressure"] == pytest.approx(outlet)
    assert (outlet < PropsSI("P", "T", 423.15, "Q", 0, "Water")) is boils
    assert ("boils" in said(**HOT, **run)) is boils


def test_a_siphon_too_high_boils():
    line = {"pipe": "2 in sch 40", "flow": "1 L/s", "length": 12, "pressure": "0 barg"}
    assert (said(rise=9, **line), "boils" in said(rise=10.1, **line)) == ("", True)


def test_a_free_surface_leads_with_head_slope_and_froude():
    report = calculate("pressure-drop", **CHANNEL)
    assert report.headline == ("head_loss", "slope", "froude")
    assert report.values["slope"] == pytest.approx(report.values["head_loss"] / 100)
    assert report.values["froude"] == pytest.approx(1 / math.sqrt(9.80665 * 0.5))
    half = calculate("reynolds", shape="part-full", diameter=1, depth=0.5, velocity=1).values
    assert half["froude"] == pytest.approx(1 / math.sqrt(9.80665 * math.pi / 8))
    assert ["uphill" in said(rise=rise, **CHANNEL) for rise in (1, 0, -1)] == [True, False, False]


@pytest.mark.parametrize(
    ("name", "inputs", "words"),
    [
        ("pressure-drop", {"pipe": "2 in sch 40", "flow": "100 L/s", "length": 50}, "far faster"),
        ("flow-rate", {"pipe": "2 in sch 40", "pressure_drop": "10 bar", "length": 10}, "far faster"),
        ("pipe-size", {"flow": "5 L/s", "pressure_drop": "20 bar", "length": 10}, "far faster"),
        ("reynolds", {"diameter": 50, "velocity": 1}, "wider than any pipe"),
        ("reynolds", {"diameter": 0.3, "flow": "900 cfm"}, "usually for air"),
        ("reynolds", {"diameter": 0.3, "velocity": 1, "roughness": "0.000045 mm"}, "smoother than glass"),
        ("flow-rate", {"pipe": "2 in sch 40", "head_loss": 1, "length": 2}, "entrance and the exit"),
        ("flow-rate", CHANNEL | {"flow": None, "pressure_drop": "5 kPa"}, "holds no pressure drop"),
        ("fluid", {"density": 1000, "viscosity": "0.001 cP"}, "thinner than any"),
        ("fluid", {"density": "0.6 SG", "viscosity": "0.011 cP"}, "SG is taken on water"),
        ("pipe-size", {"fluid": "air", "flow": 0.1, "max_gradient": "0.1 mm/m"}, "height of the gas"),
        ("fluid", {"density": "0.9 kg/m3", "viscosity": "40 cP"}, "write 0.9 SG"),
        ("flow-rate", {"pipe": "2 in sch 40", "pressure_drop": "1.5 bara", "length": 100}, "taken as a drop"),
        ("flow-rate", {"pipe": "2 in sch 40", "head_loss": 5, "rise": 3, "length": 100}, "take the rise off"),
    ],
)
def test_a_likely_mistake_is_cautioned(name, inputs, words):
    assert words in said(name, **inputs)


def test_what_is_assumed_is_noted():
    def notes(name, **inputs):
        return " ".join(map(str, calculate(name, **inputs).notes))

    assert ["critical" in notes("regime", reynolds=each) for each in (1999, 2100)] == [False, True]
    line = {"pipe": "2 in sch 40", "flow": "5 L/s", "length": 50}
    assert [
        "threaded" in notes("pressure-drop", fittings=each, **line) for each in ("elbow", "welded elbow")
    ] == [True, False]


@pytest.mark.parametrize("velocity", [0.01, 2, -2])
def test_wall_shear_balances_the_friction(velocity):
    values = calculate("pressure-drop", diameter=0.05, velocity=velocity, length=10).values
    assert values["wall_shear"] * math.pi * 0.05 * 10 == pytest.approx(
        values["friction_drop"] * values["area"]
    )


@pytest.mark.parametrize(
    "line",
    [
        {"fluid": "air", "pressure": "7 barg", "pipe": "1 in sch 40", "flow": "0.8 kg/s", "length": "1 m"},
        {"shape": "channel", "width": 2, "depth": 0.5, "flow": 2.1, "length": 10, "material": "concrete"},
    ],
)
def test_developing_flow_is_not_given_in_pascals_where_a_head_is_no_pressure(line):
    report = calculate("pressure-drop", **line)
    (said,) = (str(each) for each in (*report.cautions, *report.notes) if "developing" in str(each))
    assert "Pa" not in said
