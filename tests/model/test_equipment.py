"""Equipment by its rated drop. It loses that drop at that flow, in any fluid and any bore."""

import pytest
from CoolProp.CoolProp import PropsSI

from calculators import InputError, calculate, solve_network
from calculators.catalog.minor_losses.fitting_names import read_fittings
from calculators.cli import main
from calculators.model.fields.run import FITTINGS

GRAVITY, FOOT, GPM, PSI = 9.80665, 0.3048, 3.785411784e-3 / 60, 6894.757
WATER = PropsSI("D", "T", 293.15, "P", 101_325, "Water")
BRINE = {"density": 1250, "viscosity": "1 cP"}


def drop(fittings, **inputs):
    return calculate(
        "pressure-drop", **{"diameter": "25 mm", "length": 0, "flow": "1 L/s"} | inputs, fittings=fittings
    )


@pytest.mark.parametrize("fluid", [{}, BRINE, {"fluid": "gasoline"}, {"fluid": "air", "diameter": "10 mm"}])
@pytest.mark.parametrize("flow", [1, 1.5])
def test_the_drop_goes_as_the_flow_squared_in_any_fluid(fluid, flow):
    report = drop("20 Pa at 1 L/s", flow=flow / 1000, **fluid)
    assert report.values["pressure_drop"] == pytest.approx(20 * flow**2, rel=5e-3)
    assert "rated drop" in " ".join(map(str, report.notes))


@pytest.mark.parametrize(
    ("text", "pascals"),
    [
        ("6 ft @ 8 gpm", 6 * FOOT * WATER * GRAVITY * (1e-3 / (8 * GPM)) ** 2),
        ("3 psi@16gpm", 3 * PSI * (1e-3 / (16 * GPM)) ** 2),
        ("2 x coil 20 kPa at 1 L/s", 40e3),
        ("2 coils (20 kPa at 1 L/s)", 40e3),
        ("2x20 kPa at 1 L/s", 40e3),
        ("20 kPa at 1 L/s x 3", 60e3),
        ({"20 kPa at 1 L/s": 2}, 40e3),
        ("HX-101: 0,2 bar at 3,6 m³/h", 20e3),
        ("E 101 20000 Pa drop at 3.6 m3/h", 20e3),
        ("2 m H2O at 1 L/s, 0 x elbow,5 kPa at 1 L/s", 2000 * GRAVITY + 5e3),
        ("20 kPa at 1 kg/s", 20e3 * (WATER / 1000) ** 2),
    ],
)
def test_as_it_is_written(text, pascals):
    report = drop(text)
    assert report.values["pressure_drop"] == pytest.approx(pascals, rel=1e-4)
    assert report.cautions == ()
    # The form's list of counts writes the text again.
    again = ", ".join(FITTINGS.reading(FITTINGS.read(text))["others"])
    assert drop(again).values["pressure_drop"] == report.values["pressure_drop"]


def test_a_rating_on_water_is_a_head():
    assert drop("20 kPa at 1 L/s on water", **BRINE).values["pressure_drop"] == pytest.approx(
        20e3 * 1250 / WATER, rel=1e-4
    )


def test_a_filter_in_compressed_air_by_its_standard_flow():
    air = {"fluid": "air", "pressure": "100 psig", "diameter": "50 mm", "flow": "200 scfm"}
    assert drop("1 psi at 200 scfm", **air).values["pressure_drop"] == pytest.approx(PSI, rel=0.01)


def test_the_inverse_problems():
    coil = {"fittings": "20 kPa at 1 L/s", "pressure_drop": "45 kPa"}
    assert calculate("flow-rate", diameter="25 mm", length=0, **coil).values["flow"] == pytest.approx(1.5e-3)
    sized = {"flow": "1 L/s", "length": "30 m"}
    assert calculate("pipe-size", **sized, **coil).values["diameter"] == pytest.approx(
        calculate("pipe-size", **sized, pressure_drop="25 kPa").values["diameter"]
    )
    with pytest.raises(InputError, match="equipment and valves take, 80 kPa"):
        calculate("pipe-size", flow="2 L/s", length="30 m", **coil)


def test_in_a_network_and_a_list(tmp_path, capsys):
    (tmp_path / "net.csv").write_text(
        "Node,Head (m)\nA,8\nB,0\n\nLink,From,To,Size,Length (m),Fittings\nC,A,B,40 mm,0,20 kPa at 1 L/s\n"
    )
    flow = solve_network(tmp_path / "net.csv").links["C"]["flow"]
    assert flow == pytest.approx(1e-3 * (8 * WATER * GRAVITY / 20e3) ** 0.5, rel=1e-4)
    (tmp_path / "list.csv").write_text(
        "Diameter (mm),Flow (L/s),Length (m),Fittings\n25,1,0,12.34 kPa at 1 L/s\n"
    )
    assert main(["lines", str(tmp_path / "list.csv")]) == 0
    assert ",12.34," in capsys.readouterr().out.splitlines()[1]


@pytest.mark.parametrize(
    ("inputs", "words"), [({"flow": "3 L/s"}, "3 times that of"), ({"fluid": "ISO VG 46"}, "At this Re")]
)
def test_far_from_its_rating_is_cautioned(inputs, words):
    assert words in " ".join(map(str, drop("20 kPa at 1 L/s", **inputs).cautions))


@pytest.mark.parametrize(
    ("text", "inputs", "words"),
    [
        ("strainer 20 kPa", {}, "and its flow"),
        ("20 kPa at 0 L/s", {}, "above 0"),
        ("-20 kPa at 1 L/s", {}, "above 0"),
        ("20 kPa at 1", {}, "needs a unit"),
        ("20 kPa at 1,200 gpm", {}, "1200"),
        ("Kv 16,20 kPa at 1 L/s", {}, "comma"),
        ("5 ft 6 in at 8 gpm", {}, "one drop"),
        ("2 x 20 kPa at 1 L/s x 3", {}, "two counts"),
        ("20 kPa at 5 scfm", {}, "scfm"),
        ("0.5 in at 100 cfm", {"fluid": "air"}, "as a pressure"),
    ],
)
def test_bad_input_is_named(text, inputs, words):
    with pytest.raises(InputError, match=f"^fittings: .*{words}"):
        drop(text, **inputs)


def test_a_pressure_needs_a_density_and_a_head_does_not():
    assert drop("2 m at 1 L/s", viscosity="1 cSt").values["head_loss"] == pytest.approx(2)
    with pytest.raises(InputError, match=r"^density"):
        drop("20 kPa at 1 L/s", viscosity="1 cSt")


def test_an_angle_is_not_a_flow():
    [(fitting, count)] = read_fittings("2 x Check valve, tilting disc at 15°")
    assert (fitting.rated, count) == (None, 2)


@pytest.mark.parametrize(("fluid", "flow"), [("water", "1 L/s"), ("air", "100 scfm")])
def test_in_a_segment_of_a_system(fluid, flow):
    segment = {"pipe": "2 in sch 40", "length": 0, "fittings": f"5 kPa at {flow}"}
    report = calculate("system", fluid=fluid, flow=flow, pressure="7 barg", segments=[segment])
    assert report.values["pressure_drop"] == pytest.approx(5e3, rel=0.005)
