import pytest
from fluids.friction import HHR_roughness

from calculators.catalog.materials import MATERIALS
from calculators.catalog.pipes import SERIES
from calculators.catalog.stiffness import STIFFNESS
from calculators.errors import InputError
from calculators.model.fields.pipes.wall import MATERIAL
from calculators.records.sources import SOURCES

PSI = 6894.757
MOODY_FEET = {
    "copper": 5e-6,
    "steel": 1.5e-4,
    "asphalted-cast-iron": 4e-4,
    "galvanized-steel": 5e-4,
    "cast-iron": 8.5e-4,
}


@pytest.mark.parametrize("name", MOODY_FEET)
def test_roughness_is_moody_s(name):
    assert MATERIALS[name].roughness == pytest.approx(MOODY_FEET[name] * 0.3048, rel=0.02)


@pytest.mark.parametrize(
    ("name", "mm"), [("pvc", 0.00152), ("glass", 0.00152), ("stainless-steel", 0.015), ("steel", 0.0457)]
)
def test_roughness_is_the_hydraulic_institute_s(name, mm):
    assert 1000 * MATERIALS[name].roughness == pytest.approx(mm, rel=0.02)


@pytest.mark.parametrize(
    ("name", "source", "published"),
    [
        ("steel", "elmer", 200e9),
        ("stainless-steel", "elmer", 197e9),
        ("copper", "elmer", 115e9),
        ("aluminium", "elmer", 70e9),
        ("ductile-iron", "us-pipe", 24e6 * PSI),
        ("pvc", "harvel", 420e3 * PSI),
        ("cpvc", "harvel", 370e3 * PSI),
        ("pex", "pexgol", 67_425 * PSI),
    ],
)
def test_a_modulus_is_its_source_s(name, source, published):
    assert (STIFFNESS[name].source, STIFFNESS[name].modulus) == (source, pytest.approx(published, rel=0.05))


@pytest.mark.parametrize("name", MATERIALS)
def test_roughness_lies_in_its_range_and_has_a_source(name):
    material = MATERIALS[name]
    assert material.usual_range[0] <= material.roughness <= material.usual_range[1]
    assert set(material.sources) <= set(SOURCES)
    assert material.sources or name == "smooth"


def test_every_series_is_of_a_listed_material():
    assert {series.material for series in SERIES.values()} <= set(MATERIALS)


@pytest.mark.parametrize(
    ("name", "entry"),
    [
        ("aluminium", "Seamless tubes made from brass, copper, lead, aluminum, Commercially smooth"),
        ("copper", "Seamless tubes made from brass, copper, lead, aluminum, Commercially smooth"),
        ("glass", "Glass tubes, Glass"),
        ("steel", "Seamless steel tubes, New and unused"),
        (
            "lightly-corroded-steel",
            "Steel water conduits in generating stations, Used, clean, slight corrosion",
        ),
        (
            "corroded-steel",
            "Seamless steel tubes, Following multiple years of operation, generally corroded or with small "
            "amounts of scale",
        ),
        (
            "ductile-iron",
            "Cement-mortar plaster channels, Plaster, cement, smoothed joints and protrusions, and a casing",
        ),
        ("asbestos-cement", "Asbestos cement tubes, New"),
    ],
)
def test_a_range_is_idelchik_s(name, entry):
    assert MATERIALS[name].usual_range == pytest.approx(HHR_roughness[entry][:2])


CALLED = {
    "steel": "black iron|A106-B|A106B|ASTM A106 Gr. B|SA-106 grade B seamless|A53|A333 Gr 6|A335 P11|API 5L|"
    "API 5L X52|API 5L Gr.B PSL2|X65|CS|C.S.|LTCS|MS|mild steel|P235GH|St 37.0|Steel, carbon|iron, wrought",
    "stainless-steel": "SS316|SS316L|SS 304|316L SS|304/304L|A312 TP316L|AISI 321|1.4404|stainless|ss|"
    "Stainless Steel 316Ti|duplex 2205|SUS304",
    "galvanized-steel": "GI|G.I.|galv.|galvanised iron|A53 galvanized|hot-dip galvanized carbon steel",
    "ductile-iron": "Ductile Iron|DI|DIP|DICL|cement lined ductile iron|ductile cast iron",
    "cast-iron": "CI|C.I.|cast iron pipe|grey iron|unlined ductile iron",
    "pe": "PE100|PE 80|HDPE|HDPE PE100|PE-HD|PE4710|PE-RT|high density polyethylene|mdpe",
    "pvc": "U-PVC|uPVC|PVC-U|PVC/CPVC|PVC-O|plastic",
    "cpvc": "CPVC|PVC-C|FlowGuard Gold",
    "pex": "PEX-a|PE-Xb|XLPE|cross-linked polyethylene|PEX polyethylene",
    "pp": "PPR|PP-R|PP-RCT|polypropylene",
    "grp": "GRP|FRP|GRE|fibreglass|glass reinforced plastic",
    "aluminium": "aluminum|Al|6061-T6",
    "asbestos-cement": "AC|asbestos cement|Transite",
    "copper": "Cu|brass|drawn tubing|copper tube",
    "concrete": "RCP|reinforced concrete",
    "clay": "VCP|vitrified clay pipe",
}


@pytest.mark.parametrize(
    ("text", "name"), [(text, name) for name, texts in CALLED.items() for text in texts.split("|")]
)
def test_trade_names_codes_and_grades(text, name):
    assert MATERIAL.read(text) == name


@pytest.mark.parametrize(
    "text",
    ["UNK", "iron", "rubber-lined steel", "cement lined steel", "rusty steel", "PVC/steel", "A999", "42"],
)
def test_a_wall_is_never_guessed(text):
    with pytest.raises(InputError, match="not a known material"):
        MATERIAL.read(text)
