"""Long lines against a march with CoolProp's densities, and valves against the library fluids."""

import re
from itertools import pairwise
from math import log, pi

import CoolProp
import pytest
from CoolProp.CoolProp import PropsSI
from fluids import friction_factor
from fluids.control_valve import size_control_valve_g

from calculators import InputError, calculate
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.gas.gas_valve import GasValve
from calculators.model.fields.fluids.fluid_state import read_fluid
from calculators.records.report import Step
from calculators.sheets import find_sheet
from tests.sheets.lines import Draw

# CoolProp's name, and ranges of temperature and pressure.
GASES = {
    "methane": ("Methane", (255, 320), (20e5, 190e5)),
    "hydrogen": ("Hydrogen", (255, 320), (20e5, 190e5)),
    "nitrogen": ("Nitrogen", (200, 320), (20e5, 190e5)),
    "carbon-dioxide": ("CarbonDioxide", (330, 350), (20e5, 98e5)),
    "ammonia": ("Ammonia", (305, 330), (3e5, 11e5)),
    "propane": ("Propane", (300, 330), (3e5, 9e5)),
}
VALVE = {"fluid": "air", "temperature": 300, "pressure": "10 bara", "pipe": "4 in sch 40", "length": 0}


def marched_length(name, inlet, outlet, flux, bore, held="T"):
    """The length over which the pressure falls so far, at one temperature or at one enthalpy."""
    state = CoolProp.AbstractState("HEOS", name)
    state.update(CoolProp.PT_INPUTS, inlet[1], inlet[0])
    enthalpy, points = state.hmass(), []
    for pressure in (inlet[1] + (outlet - inlet[1]) * step / 40 for step in range(41)):
        pair = (
            (CoolProp.PT_INPUTS, pressure, inlet[0])
            if held == "T"
            else (CoolProp.HmassP_INPUTS, enthalpy, pressure)
        )
        state.update(*pair)
        points.append(
            (pressure, state.rhomass(), friction_factor(flux * bore / state.viscosity(), 4.5e-5 / bore))
        )
    return sum(
        ((p1 - p2) * (rho1 + rho2) / flux**2 - 2 * log(rho1 / rho2)) * bore / ((f1 + f2) / 2)
        for (p1, rho1, f1), (p2, rho2, f2) in pairwise(points)
    )


def some_line(draw):
    fluid = draw.choice(list(GASES))
    _, temperatures, pressures = GASES[fluid]
    state = {"temperature": draw.uniform(*temperatures), "pressure": draw.between(*pressures)}
    return {"fluid": fluid, "roughness": 4.5e-5, **state}, draw.between(0.1, 0.6)


def test_a_methane_pipeline():
    line = {"temperature": "15 C", "pressure": "70 bara", "length": "60 km", "diameter": "304.8 mm"}
    report = calculate("pressure-drop", fluid="methane", flow="25 kg/s", material="steel", **line)
    assert (report.values["pressure_drop"], report.cautions) == (pytest.approx(41.20e5, rel=1.5e-3), ())
    (step,) = (each for each in report.steps if isinstance(each, Step) and each.equation == "real_gas_drop")
    assert step.values["pressure_drop"] == pytest.approx(report.values["pressure_drop"])


@pytest.mark.parametrize("seed", range(30))
def test_a_long_line_agrees_with_a_march(seed):
    draw = Draw(seed)
    line, bore = some_line(draw)
    inlet, name = (line["temperature"], line["pressure"]), GASES[line["fluid"]][0]
    drop = inlet[1] * draw.uniform(0.02, 0.65)
    flux = draw.uniform(4, 15) * PropsSI("D", "T", inlet[0], "P", inlet[1], name)
    length = marched_length(name, inlet, inlet[1] - drop, flux, bore)
    values = calculate("flow-rate", diameter=bore, length=length, pressure_drop=drop, **line).values
    assert values["mass_flow"] == pytest.approx(flux * pi * bore**2 / 4, rel=3e-3)


@pytest.mark.parametrize(
    ("fluid", "name", "inlet", "model"),
    [("steam", "Water", (460, 11e5), "isothermal"), ("methane", "Methane", (288, 70e5), "adiabatic")],
)
def test_with_no_heat_gained_the_density_keeps_in_proportion(fluid, name, inlet, model):
    flux = 15 * PropsSI("D", "T", inlet[0], "P", inlet[1], name)
    line = {"fluid": fluid, "temperature": inlet[0], "pressure": inlet[1], "gas_model": model}
    line |= {"diameter": 0.2, "roughness": 4.5e-5, "pressure_drop": 0.35 * inlet[1]}
    length = marched_length(name, inlet, 0.65 * inlet[1], flux, 0.2, held="H")
    assert calculate("flow-rate", length=length, **line).values["velocity"] == pytest.approx(15, rel=5e-3)


@pytest.mark.parametrize("seed", range(40))
def test_drop_flow_and_size_invert_one_another(seed):
    draw = Draw(seed)
    line, bore = some_line(draw)
    line |= {"length": bore * draw.between(2e3, 1e5), "rise": draw.uniform(-30, 30)}
    line |= {"gas_model": draw.choice(["isothermal", "isothermal", "adiabatic"])}
    kv = round(3000 * bore**2 * draw.between(1, 4))
    line |= draw.choice([{}, {"fittings": f"Kv {kv}"}, {"fittings": f"2 x Kv {kv}, Kv {2 * kv}, 3 x elbow"}])
    drop = line["pressure"] * draw.between(0.03, 0.5)
    flow = calculate("flow-rate", diameter=bore, pressure_drop=drop, **line).values["flow"]
    values = calculate("pressure-drop", diameter=bore, flow=flow, **line).values
    parts = sum(values[f"{part}_drop"] for part in ("friction", "fittings", "rise", "acceleration"))
    assert (values["pressure_drop"], parts) == pytest.approx((drop, drop))
    assert calculate("pipe-size", flow=flow, pressure_drop=drop, **line).values["diameter"] == pytest.approx(
        bore
    )


def test_a_real_gas_flows_backward_and_chokes():
    line = {"fluid": "methane", "diameter": 0.3, "roughness": 4.5e-5, "length": 6e4}
    far = calculate("pressure-drop", pressure=40e5, flow="-25 kg/s", **line).values["outlet_pressure"]
    near = calculate("pressure-drop", pressure=far, flow="25 kg/s", **line).values["outlet_pressure"]
    assert near == pytest.approx(40e5, rel=2e-3)
    back = calculate("flow-rate", pressure=40e5, outlet_pressure=far, **line).values
    assert back["mass_flow"] == pytest.approx(-25)
    vented = calculate("flow-rate", pressure=70e5, outlet_pressure=0, **line | {"length": 50})
    assert "chokes" in " ".join(map(str, vented.cautions))
    # Isothermal flow chokes at the speed of isothermal sound.
    slope = PropsSI("d(P)/d(D)|T", "T", 293.15, "P", vented.values["outlet_pressure"], "Methane")
    assert vented.values["outlet_velocity"] == pytest.approx(slope**0.5, rel=0.01)


def test_a_valve_near_choking():
    report = calculate("pressure-drop", flow="2.5 kg/s", fittings="Kv 48.74", **VALVE)
    assert report.values["pressure_drop"] == pytest.approx(500e3, rel=0.025)
    (caution,) = map(str, report.cautions)
    assert re.search("near choking.*xT assumed to be 0.7", caution)


@pytest.mark.parametrize("outlet", [9.9e5, 8e5, 5e5, 2e5])
@pytest.mark.parametrize(("fluid", "name"), [("air", "Air"), ("methane", "Methane"), ("argon", "Argon")])
def test_a_valve_passes_what_the_standard_says(fluid, name, outlet):
    density, sound, z = (PropsSI(key, "T", 300, "P", 10e5, name) for key in "DAZ")
    molar_mass, gamma = PropsSI("M", name), min(density * sound**2 / 10e5, 5 / 3)
    normal = 1 / molar_mass * 8.314462 * 273.15 / 101_325
    kv = size_control_valve_g(300, 1000 * molar_mass, 2e-5, gamma, z, 10e5, outlet, normal, xT=0.7)
    line = VALVE | {"fluid": fluid, "fittings": f"Kv {kv:.6f}"}
    report = calculate("flow-rate", outlet_pressure=outlet, **line)
    assert report.values["mass_flow"] == pytest.approx(1, rel=5e-3)
    assert ("The line chokes" in " ".join(map(str, report.cautions))) is (1 - outlet / 10e5 > gamma / 2)

    inputs = find_sheet("fluid").read({"fluid": fluid, "temperature": 300, "pressure": 10e5})
    gas, valve = read_fluid(inputs, Worksheet()).gas, GasValve(kv / 3600)
    flow = valve.mass_flow(gas, 10e5 - outlet)
    assert flow == pytest.approx(1, rel=5e-3)
    assert valve.drop(gas, flow) == pytest.approx(min(10e5 - outlet, valve.choked_drop(gas)), rel=1e-6)
    assert valve.drop(gas, 1.001 * valve.mass_flow(gas, 10e5)) is None


def test_more_than_a_valve_can_pass_is_refused():
    with pytest.raises(InputError, match=r"valve would choke.* 2\.5[89]\d* kg/s"):
        calculate("pressure-drop", flow="2.7 kg/s", fittings="Kv 48.74", **VALVE)
    duty = VALVE | {"pipe": None, "length": 10, "fittings": "Kv 48.74", "pressure_drop": "4.5 bar"}
    with pytest.raises(InputError, match="whatever the bore"):
        calculate("pipe-size", flow="2.7 kg/s", **duty)
    with pytest.raises(InputError, match="the valves take") as refusal:
        calculate("pipe-size", flow="2.5 kg/s", **duty)
    taken = re.search(r"take, ([\d.]+) bar", str(refusal.value))[1]
    assert float(taken) == pytest.approx(5, rel=0.025)  # As in the test of a valve near choking.
