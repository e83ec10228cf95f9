"""A gas line worked forward: its pressure drop and its outlet."""

from math import copysign, sqrt

from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.gas.expansion import Expansion, Outlet
from calculators.hydraulics.gas.gas_valve import valve_exponent
from calculators.hydraulics.gas.isotherm import Isotherm
from calculators.hydraulics.line import Line
from calculators.model.checks.gas.gas_line import check_outlet, check_valves
from calculators.physics.flow import mach_number
from calculators.physics.gas import gas_flow, gas_valves
from calculators.physics.losses import fittings_head
from calculators.physics.minor_losses.fittings import valve_k
from calculators.records.terms import amount

_NOISE = 1e-12


def show_gas_drop(
    line: Line, gas: Expansion, velocity: float, friction: float, fittings: float, work: Worksheet
) -> float:
    """The drop, its parts and the outlet, from the heads that would be lost at the inlet's density."""
    reynolds, speed = line.reynolds(velocity), abs(velocity)
    outlet = line.outlet(reynolds, sign=copysign(1, velocity))
    # Each valve that is worked by itself leaves the fittings, and comes back with its own drop.
    valves, in_valves = line.valve_heads(speed) if velocity > 0 else (), sum(outlet.valve_drops)
    fittings -= sum(valves)
    head = friction + fittings + line.gained_head(reynolds)
    if speed and abs(head) > _NOISE * sum(valves):
        _show_working(line, gas, speed, head / fittings_head(1, speed), outlet, work)
    if gas.lift:
        work.explain(
            "The weight of the gas multiplies the outlet's pressure by exp(−s), for a drop of ",
            work.amount("pressure_drop", outlet.drop - in_valves),
            ".",
        )
    if valves:
        _show_valves(line, gas, outlet, work)
    # What is not spent on expanding is shared as the heads are.
    expanding = gas.density * speed**2 * (outlet.level_speeding - 1)
    per_head = (outlet.level_drop - expanding) / head if head else 0.0
    work.give(
        friction_drop=friction * per_head,
        fittings_drop=fittings * per_head + in_valves,
        rise_drop=outlet.drop - in_valves - outlet.level_drop,
        acceleration_drop=outlet.level_drop - (friction + fittings) * per_head,
        pressure_gradient=friction * per_head / line.run.length if line.run.length else None,
        outlet_pressure=gas.pressure - outlet.drop,
        outlet_velocity=velocity * outlet.speeding,
    )
    assert line.fluid.gas
    check_valves(line, outlet, velocity, work)
    check_outlet(
        line.fluid.gas, gas, gas.pressure - outlet.drop, speed * outlet.speeding, outlet.speeding, work
    )
    return outlet.drop


def _show_working(
    line: Line, gas: Expansion, speed: float, resistance: float, outlet: Outlet, work: Worksheet
) -> None:
    darcy, length, diameter = work.values["darcy"], line.run.length, line.section.diameter
    assert isinstance(darcy, float)
    work.show(gas_flow.line_resistance, darcy, length, diameter, _k_in_pipe(line, speed, outlet))
    if line.run.ends or outlet.valve_drops:
        ends = ", with the velocity heads gained at its ends in K" if line.run.ends else ""
        work.retitle(f"Resistance of the line{' before its valves' if outlet.valve_drops else ''}{ends}")
    if gas.lift:
        work.show(gas_flow.column_lift, gas.density, line.run.rise, gas.pressure)
        resistance *= gas_flow.rise_stretch(gas.lift)
        work.explain(
            "On a slope the resistance is multiplied by (exp(2s) − 1) / 2s, to ", amount("k", resistance), "."
        )
    if gas.isotherm:
        _show_real_gas(gas, gas.isotherm, speed, resistance, outlet, work)
    elif gas.exponent == 1:
        work.show(gas_flow.isothermal_drop, gas.pressure, gas.density, speed, resistance)
    else:
        mach = work.show(mach_number, speed, sqrt(gas.exponent * gas.pressure / gas.density))
        work.show(
            gas_flow.fanno_drop,
            gas.pressure,
            mach,
            work.show(gas_flow.fanno_mach, mach, gas.exponent, resistance),
            gas.exponent,
        )


def _k_in_pipe(line: Line, speed: float, outlet: Outlet) -> float:
    reynolds = line.reynolds(speed)
    k = line.resistance.k(reynolds) + line.energy_factor(reynolds) * line.run.velocity_heads
    rest = k - sum(valve_k(line.section.area, kv) for kv in line.gas_valves) if outlet.valve_drops else k
    return rest if abs(rest) > _NOISE * k else 0.0


def _show_real_gas(
    gas: Expansion, isotherm: Isotherm, speed: float, resistance: float, outlet: Outlet, work: Worksheet
) -> None:
    share = outlet.level_drop / gas.pressure
    ratio, density = (
        share * (2 - share) / isotherm.capacity(0, share) if share else 1.0,
        gas.density / outlet.level_speeding,
    )
    work.explain(
        "The gas is not ideal, so its density is looked up as its pressure changes. By trial it reaches ",
        amount("density", density),
        ", and on the way its compressibility factor averages ",
        amount("compressibility_ratio", ratio),
        " times the inlet's.",
    )
    work.show(gas_flow.real_gas_drop, gas.pressure, gas.density, speed, ratio, resistance, density)


def _show_valves(line: Line, gas: Expansion, outlet: Outlet, work: Worksheet) -> None:
    pressure = gas.pressure - outlet.drop + sum(outlet.valve_drops)
    assert line.fluid.gas
    work.show(gas_valves.choked_drop_ratio, valve_exponent(line.fluid.gas), gas_valves.USUAL_CHOKING_RATIO)
    for kv, drop in zip(line.gas_valves, outlet.valve_drops, strict=False):
        ratio, density = drop / pressure, gas.density * gas.density_ratio(pressure / gas.pressure)
        work.explain(
            *("A valve with ", amount("pressure", pressure), " before it passes this flow at a drop of "),
            *(work.amount("pressure_drop", drop), ". The next two steps check that."),
        )
        factor = work.show(gas_valves.expansion_factor, ratio, gas.choked_ratio)
        work.show(gas_valves.gas_valve_flow, kv, factor, ratio, pressure, density)
        pressure -= drop
