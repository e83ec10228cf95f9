"""The doubtful gets a caution, the impossible is refused, and the ordinary gets neither."""

import math

import pytest

from calculators import InputError, calculate
from calculators.sheets.friction import SHEET as FRICTION

PIPE = {"diameter": "50 mm", "velocity": "1 m/s"}
RUN = PIPE | {"length": "50 m", "material": "steel"}
AIR = RUN | {"fluid": "air", "gas_model": "incompressible"}
DUTY = {"flow": "5 L/s", "length": "100 m"}
TRIANGLE = {"shape": "custom", "area": "10 cm2", "perimeter": "150 mm"}

# The calculator, its inputs, a change that makes them doubtful, and words of the caution.
CAUTIONED = [
    ("friction", {"reynolds": 4001}, {"reynolds": 4000}, "transition band"),
    ("regime", {"reynolds": 2100}, {"laminar_limit": 2000}, "2000 to 4000"),
    ("friction", {"reynolds": 1e8}, {"reynolds": 2e8}, "Colebrook-White is used outside"),
    ("friction", {"reynolds": 1e5, "method": "blasius"}, {"reynolds": 2e5}, "Re 4000 to 100,000"),
    ("friction", {"reynolds": 1e5, "method": "blasius"}, {"relative_roughness": 1e-4}, "smooth pipe only"),
    ("friction", {"reynolds": 4500, "relative_roughness": 1e-3}, {"method": "swamee-jain"}, "Re 5000"),
    ("friction", {"reynolds": 1e5, "relative_roughness": 0.05}, {"relative_roughness": 0.051}, "above 0.05"),
    ("reynolds", PIPE | {"fluid": "air", "velocity": 45}, {"velocity": -104}, "Mach"),
    ("plate", {"fluid": "air", "velocity": 102, "length": 1}, {"velocity": 104}, "Mach"),
    ("pipe-size", {"fluid": "air", "flow": 1, "max_velocity": 102}, {"max_velocity": 104}, "Mach"),
    ("reynolds", PIPE, {"velocity": 150}, "cavitate"),
    ("pressure-drop", AIR | {"velocity": 25}, {"velocity": 30}, "of its pressure"),
    ("pressure-drop", AIR | {"velocity": -25}, {"velocity": -30}, "of its pressure"),
    ("pressure-drop", RUN | {"length": 1.4}, {"length": 1.3}, "entrance length"),
    ("pressure-drop", RUN | {"velocity": 0.04, "length": 45}, {"length": 35}, "entrance length"),
    ("pressure-drop", RUN, {"material": None}, "assumed smooth"),
    ("pressure-drop", RUN | {"material": None, "velocity": 0.01}, {"velocity": 1}, "assumed smooth"),
    ("flow-rate", RUN | {"velocity": None, "head_loss": 1}, {"material": None}, "assumed smooth"),
    ("pressure-drop", RUN | {"velocity": 0.01}, {"k": 3}, "for turbulent flow"),
    ("pressure-drop", RUN | {"rise": -50}, {"rise": -51}, "greater than the length"),
    (
        "pressure-drop",
        RUN | {"hazen_williams": 120},
        {"temperature": "80 C"},
        "Hazen-Williams is used outside",
    ),
    ("reynolds", TRIANGLE | {"velocity": 1}, {"velocity": 0.01}, "64 is used"),
    ("reynolds", PIPE | {"shape": "part-full", "depth": "50 mm"}, {"depth": "20 mm"}, "hydraulic radius"),
    ("hydraulic-diameter", TRIANGLE, {"perimeter": "100 mm"}, "only an open channel"),
    ("fluid", {}, {"fluid": "oil", "grade": 46}, "typical mineral oil"),
    ("fluid", {"fluid": "glycerin"}, {"temperature": "10 C"}, "supercooled"),
    ("fluid", {"fluid": "seawater"}, {"pressure": "90 bar"}, "atmospheric pressure"),
    ("plate", {"velocity": 1, "length": 1}, {"transition_reynolds": 2300}, "usually turns turbulent"),
]
# The calculator, its inputs, the field at fault, and words of the reason.
REFUSALS = [
    ("reynolds", PIPE | {"diameter": "-2 in"}, "diameter", "−2 in is not possible. It must be above 0 in"),
    ("reynolds", PIPE | {"diameter": 0}, "diameter", "above 0 m"),
    ("reynolds", PIPE | {"velocity": math.nan}, "velocity", "not a finite number"),
    ("reynolds", PIPE | {"roughness": "-1 mm"}, "roughness", "0 mm or more"),
    ("reynolds", PIPE | {"roughness": "1 in"}, "roughness", "1 in fills the pipe.*0.9843 in"),
    ("reynolds", PIPE | {"diameter": "2 mm", "material": "concrete"}, "material", "fills the pipe"),
    ("reynolds", PIPE | {"shape": "annulus", "inner_diameter": "5 cm"}, "inner_diameter", "no gap.*5 cm"),
    ("reynolds", PIPE | {"shape": "part-full", "depth": "3 in"}, "depth", "3 in .* full at 1.969 in"),
    ("reynolds", {"diameter": 0.05, "flow": "10 scfm"}, "flow", "for air"),
    ("reynolds", {"diameter": 0.05, "flow": "1 kg/s", "viscosity": "1 cSt"}, "density", "mass flow"),
    ("reynolds", PIPE | {"viscosity": "1 cP"}, "density", "dynamic viscosity"),
    ("hydraulic-diameter", TRIANGLE | {"perimeter": "50 mm"}, "perimeter", "at least 112.1 mm"),
    ("friction", {"reynolds": -1}, "reynolds", "0 or more"),
    ("friction", {"reynolds": 1e5, "relative_roughness": 0.5}, "relative_roughness", "fills the pipe"),
    ("pressure-drop", RUN | {"length": "-1 ft"}, "length", "0 ft or more"),
    ("pressure-drop", RUN | {"k": -1}, "k", "0 or more"),
    ("flow-rate", {"diameter": 0.05, "length": 0, "head_loss": 1}, "length", "nothing resists"),
    ("flow-rate", {"diameter": 1, "length": 1, "pressure_drop": 1, "viscosity": "1 cSt"}, "density", "head"),
    ("pipe-size", DUTY, "pressure_drop", "Give a limit"),
    ("pipe-size", DUTY | {"head_loss": 0}, "head_loss", "above 0"),
    ("pipe-size", DUTY | {"pressure_drop": "1 psi", "rise": 3}, "pressure_drop", "rise takes, 4.259.* psi"),
    ("pipe-size", DUTY | {"pressure_drop": "-5 psi", "rise": -3}, "pressure_drop", "−4.259.* psi"),
    ("pipe-size", DUTY | {"flow": 0, "max_velocity": 1}, "flow", "above 0"),
    ("pipe-size", {"flow": 1, "pressure_drop": 1}, "length", "needed"),
    ("pipe-size", {"flow": 1, "max_velocity": 1, "k": 2}, "length", "needed"),
]


@pytest.mark.parametrize(("name", "ordinary", "change", "words"), CAUTIONED)
def test_a_caution_comes_only_with_its_cause(name, ordinary, change, words):
    assert calculate(name, **ordinary).cautions == ()
    assert any(words in str(caution) for caution in calculate(name, **ordinary | change).cautions)


@pytest.mark.parametrize(("name", "inputs", "field", "words"), REFUSALS)
def test_the_impossible_is_refused_at_its_field(name, inputs, field, words):
    with pytest.raises(InputError, match=words) as error:
        calculate(name, **inputs)
    assert error.value.field == field


@pytest.mark.parametrize("method", ["colebrook", "swamee-jain", "haaland", "churchill", "blasius"])
def test_the_method_matters_only_in_turbulent_flow(method):
    laminar, band = (calculate("friction", reynolds=each, method=method).values for each in (1000, 3000))
    assert laminar["darcy"] == 0.064
    assert band["darcy"] == band["darcy_high"] == pytest.approx(0.043519, abs=5e-7)


@pytest.mark.parametrize("reynolds", [2000, 2300, 4000])
def test_rounding_noise_moves_no_case_across_a_limit(reynolds):
    for millimetres in range(1, 60):
        case = {
            "diameter": f"{millimetres} mm",
            "viscosity": f"{millimetres} cSt",
            "velocity": reynolds / 1000,
        }
        report = calculate("regime", laminar_limit=min(reynolds, 2300), **case)
        assert report.values["regime"] == "transitional", case


@pytest.mark.parametrize(
    ("section", "constant"),
    [
        ({"shape": "rectangle", "width": 0.1, "height": 0.1}, 56.91),
        ({"shape": "rectangle", "width": 0.05, "height": 0.1}, 62.19),
        ({"shape": "rectangle", "width": 1, "height": 1e-6}, 96),
        ({"shape": "annulus", "diameter": 1, "inner_diameter": 1 - 1e-9}, 96),
        ({"shape": "channel", "width": 0.2, "depth": 0.1}, 56.91),
        ({"shape": "part-full", "diameter": 0.1, "depth": 0.05}, 64),
        (TRIANGLE, 64),
    ],
)
def test_laminar_friction_is_the_shape_s_own(section, constant):
    answer = calculate("reynolds", velocity=1e-3, **section).values
    assert round(answer["darcy"] * answer["reynolds"], 2) == constant


@pytest.mark.parametrize(
    ("wall", "roughness", "words"),
    [
        ({"diameter": 0.05}, 0, "Assumed smooth"),
        ({"pipe": "2 in sch 40"}, 45e-6, "the pipe's own material"),
        ({"pipe": "2 in sch 40", "material": "Cast iron"}, 0.26e-3, "Cast iron"),
        ({"pipe": "2 in sch 40", "roughness": "1 mm"}, 1e-3, "As given"),
    ],
)
def test_the_report_says_where_the_roughness_came_from(wall, roughness, words):
    report = calculate("reynolds", velocity=1, **wall)
    assert report.values["roughness"] == pytest.approx(roughness)
    assert words in str(report.sources["roughness"])


def test_where_a_pipe_changes_regime():
    pipe = {"diameter": "50 mm", "viscosity": "1 cSt"}
    slow, fast = (calculate("regime", velocity=velocity, **pipe).values for velocity in (0.04, 20))
    assert (slow["laminar_velocity"], slow["turbulent_velocity"]) == pytest.approx((0.046, 0.08))
    assert slow["turbulent_flow"] == pytest.approx(0.08 * math.pi * 0.025**2)
    assert (slow["entrance_length"], fast["entrance_length"]) == pytest.approx(
        (0.0567 * 2000 * 0.05, 44 * 0.05), rel=1e-3
    )
    assert (slow["centreline_ratio"], fast["centreline_ratio"]) == (2, pytest.approx(1.2, abs=0.05))


@pytest.mark.parametrize(("length", "regime"), [(0.003, "laminar"), (0.49, "laminar"), (0.5, "turbulent")])
def test_a_plate_never_takes_pipe_limits(length, regime):
    report = calculate("plate", velocity=1, length=length, viscosity="1 cSt")
    assert (report.values["regime"], report.cautions) == (regime, ())
    assert report.values["transition_length"] == pytest.approx(0.5)


def test_a_point_on_the_moody_chart_sets_the_inputs():
    inputs = FRICTION.read({"reynolds": 1})
    assert FRICTION.pick(inputs, (1e5, 0.0185139)) == {"reynolds": "100000", "relative_roughness": "0.0001"}
    assert FRICTION.pick(inputs, (1e5, 0.006))["relative_roughness"] == "0"
    assert FRICTION.pick(inputs, (1000, 0.1)) == {"reynolds": "1000"}
