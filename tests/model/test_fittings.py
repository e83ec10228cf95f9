"""Fittings and ends, against the library fluids and the energy equation."""

from itertools import pairwise

import pytest
from fluids import fittings as oracle
from fluids.friction import Clamond

from calculators import InputError, calculate
from calculators.catalog.minor_losses.fittings import FITTINGS
from tests.sheets.lines import Draw

BORE = 0.0508
OIL = {"diameter": BORE, "density": 900, "viscosity": "100 cSt", "length": 0}
WATER = {"pipe": "2 in sch 40", "flow": "5 L/s"}
INLINE = [each.name for each in FITTINGS if each.end not in ("reducer", "expander")]
DARBY = {
    "elbow": "Elbow, 90°, threaded, standard, (r/D = 1)",
    "flanged elbow": "Elbow, 90°, flanged, welded, bends, (r/D = 1)",
    "long elbow": "Elbow, 90°, threaded, long radius, (r/D = 1.5)",
    "mitre elbow": "Elbow, 90°, mitered, 1 weld, (90°)",
    "elbow 45": "Elbow, 45°, threaded standard, (r/D = 1)",
    "return bend": "Elbow, 180°, threaded, close-return bend, (r/D = 1)",
    "tee run": "Tee, Run-through, threaded, (r/D = 1)",
    "tee branch": "Tee, Through-branch, (as elbow), threaded, (r/D = 1)",
    "gate valve": "Valve, Gate valve, standard, β = 1",
    "ball valve": "Valve, Ball valve, standard, β = 1",
    "plug valve": "Valve, Plug valve, straight through",
    "3-way valve run": "Valve, Plug valve, three-way (flow through)",
    "3-way valve branch": "Valve, Plug valve, branch flow",
    "diaphragm valve": "Valve, Diaphragm, dam type",
    "y valve": "Valve, Angle valve, 45°, full line size, β = 1",
    "angle valve": "Valve, Angle valve, 90°, full line size, β = 1",
    "globe valve": "Valve, Globe valve, standard, β = 1",
    "swing check": "Valve, Swing check",
    "lift check": "Valve, Lift check",
}


def at(reynolds, **line):
    return calculate("pressure-drop", velocity=reynolds * 1e-4 / BORE, **OIL | line).values


def drop(**line):
    return calculate("pressure-drop", **line).values["pressure_drop"]


@pytest.mark.parametrize("name", DARBY)
@pytest.mark.parametrize("reynolds", [0.5, 38, 1500])
def test_laminar_k_is_darby_s(name, reynolds):
    assert at(reynolds, fittings=name)["k"] == pytest.approx(
        oracle.Darby3K(NPS=2, Re=reynolds, name=DARBY[name])
    )


def test_a_viscous_line_with_many_fittings():
    line = {"pipe": "2 in sch 40", "flow": "0.5 L/s", "length": 5, "fittings": "8 elbows, globe valve"}
    report = calculate("pressure-drop", density=880, viscosity="320 cSt", **line)
    assert (report.values["pressure_drop"], report.cautions) == (pytest.approx(8940, rel=1e-3), ())


@pytest.mark.parametrize("name", INLINE)
@pytest.mark.parametrize("limit", [2000, 2300])
def test_a_fitting_alone_loses_more_with_more_flow_and_never_jumps(name, limit):
    edges = [edge * side for edge in (limit, 4000) for side in (1 - 1e-9, 1 + 1e-9)]
    numbers = sorted([*edges, *range(110, 5000, 200)])
    heads = {each: at(each, fittings=name, laminar_limit=limit)["head_loss"] for each in numbers}
    assert all(low < high for low, high in pairwise(heads.values()))
    assert [heads[edge] for edge in edges[::2]] == pytest.approx(
        [heads[edge] for edge in edges[1::2]], rel=1e-7
    )


@pytest.mark.parametrize("seed", range(40))
def test_any_line_rises_and_round_trips(seed):
    draw = Draw(seed)
    case = draw.case()
    names = draw.sample([name for name in INLINE if "entrance" not in name and name != "exit"], 3)
    valve = f"Kv {3600 * case.area * draw.between(1, 30):.6g}"
    line = case.inputs | {
        "fittings": ", ".join([*names, valve]),
        "length": case.diameter * draw.between(200, 1e4),
    }
    tanks = {end: draw.choice([None, "tank"]) for end in ("inlet", "outlet")}
    bores = {end: case.diameter * draw.between(1.1, 3) for end in tanks}
    numbers = sorted(draw.between(*span) for span in [(1, 2000), (2300, 4000), (4000, 1e6)] * 2)
    for ends in (tanks, bores):
        drops = [drop(flow=case.flow(each), **line, **ends) for each in numbers]
        assert all(low < high for low, high in pairwise(drops))
        for reynolds, given in zip(numbers, drops, strict=True):
            back = calculate("flow-rate", pressure_drop=given, **line, **ends).values
            assert back["reynolds"] == pytest.approx(reynolds, rel=1e-8)
            if ends is tanks:
                duty = line | ends | {"shape": None, "diameter": None, "flow": case.flow(reynolds)}
                sized = calculate("pipe-size", pressure_drop=given, **duty).values
                assert sized["diameter"] == pytest.approx(case.diameter, rel=1e-7)


def test_a_valve_passes_its_kv_at_one_bar_and_its_cv_at_one_psi():
    valve = {"diameter": "80 mm", "length": 0, "density": 999.1, "viscosity": "1 cP"}
    assert drop(flow="16 m3/h", fittings="Kv 16", **valve) == pytest.approx(1e5, rel=1e-4)
    assert drop(flow="40 gpm", fittings="2 x Cv 40", **valve) == pytest.approx(2 * 6894.76, rel=1e-4)
    assert drop(velocity=2, fittings="K 2.5", **valve) == pytest.approx(2.5 * 999.1 * 2)


def test_sizing_says_when_a_valve_takes_all():
    with pytest.raises(InputError, match=r"what the valves take, 99\.9\d* kPa"):
        calculate("pipe-size", flow="16 m3/h", length=10, fittings="Kv 16", pressure_drop="90 kPa")


@pytest.mark.parametrize("fittings", ["entrance", None])
def test_from_a_tank_the_liquid_must_be_brought_up_to_speed(fittings):
    assert drop(length=2, inlet="tank", fittings=fittings, **WATER) == pytest.approx(6150, abs=5)


def test_an_entrance_alone_keeps_its_reading_and_offers_the_tank():
    report = calculate("pressure-drop", length=2, fittings="entrance", **WATER)
    assert report.values["pressure_drop"] == pytest.approx(3490, abs=5)
    assert [dict(each.offer.inputs) for each in report.cautions] == [{"inlet": "tank"}]


@pytest.mark.parametrize(
    "ends", [{"inlet": "tank"}, {"outlet": "Reservoir"}, {"inlet": "tank", "outlet": "tank"}]
)
def test_between_two_tanks_it_changes_nothing_to_say_so(ends):
    line = WATER | {"length": 2, "fittings": "entrance, exit"}
    assert drop(**line, **ends) == pytest.approx(drop(**line))


def test_pipes_in_series():
    first = drop(pipe="3 in sch 40", flow="5 L/s", length=10)
    assert first + drop(length=5, inlet="3 in sch 40", **WATER) == pytest.approx(9700, abs=50)


@pytest.mark.parametrize(("cone", "angle"), [(False, 180), (True, 30)])
@pytest.mark.parametrize("end", ["inlet", "outlet"])
@pytest.mark.parametrize("other", [0.03, 0.08])
def test_a_change_of_bore_is_crane_s_and_bernoulli_s(cone, angle, end, other):
    before, after = (other, 0.05) if end == "inlet" else (0.05, other)
    speeds = {bore: 2 * (0.05 / bore) ** 2 for bore in (before, after)}
    small = min(speeds)
    if before > after:
        k = oracle.contraction_conical_Crane(before, after, angle=angle)
    else:
        k = oracle.diffuser_conical_Crane(before, after, angle=angle)
    friction = Clamond(1e5, 0) * 20 * 500 * 2**2
    expected = friction + 500 * (k * speeds[small] ** 2 + speeds[after] ** 2 - speeds[before] ** 2)
    line = {"diameter": 0.05, "velocity": 2, "length": 1, "density": 1000, "viscosity": 1e-3, end: other}
    fittings = ("reducer" if before > after else "expander") if cone else None
    assert drop(fittings=fittings, **line) == pytest.approx(expected, rel=1e-3)


def test_laminar_flow_carries_two_velocity_heads():
    assert at(100, fittings="exit")["k"] == 2
    assert at(100, outlet="tank")["pressure_drop"] == pytest.approx(0, abs=1e-9)
    assert at(100, outlet=0.1)["k"] == pytest.approx(
        oracle.diffuser_sharp(BORE, 0.1, Re=100, method="Hooper")
    )


@pytest.mark.parametrize(
    ("name", "line", "field", "words"),
    [
        ("pressure-drop", WATER | {"fittings": "reducer"}, "fittings", "needs its other bore"),
        ("pressure-drop", WATER | {"fittings": "expander", "inlet": "80 mm"}, "fittings", "narrower inlet"),
        ("pressure-drop", WATER | {"fittings": "exit", "outlet": "80 mm"}, "outlet", "is a tank's"),
        ("pressure-drop", WATER | {"inlet": "pump"}, "inlet", "the word tank"),
        ("pressure-drop", WATER | {"inlet": "tank", "flow": -0.01}, "inlet", "direction of its flow"),
        ("flow-rate", {"diameter": 0.1, "outlet": 0.14, "pressure_drop": 100}, "pressure_drop", "regains"),
        ("pipe-size", {"flow": 0.01, "head_loss": 1, "inlet": "80 mm"}, "inlet", "the word tank"),
    ],
)
def test_ends_that_cannot_be(name, line, field, words):
    with pytest.raises(InputError, match=words) as error:
        calculate(name, length=1, **line)
    assert error.value.field == field
