"""What follows from a pump's duty: its efficiency, power, energy and cost."""

from dataclasses import replace
from functools import lru_cache

from calculators.errors import InputError
from calculators.framework.inputs import Inputs
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.devices.pumps import PumpSet
from calculators.hydraulics.fluid import Fluid
from calculators.model.checks.devices.pump import check_operating_region, check_viscosity, covers
from calculators.model.fields.devices.pump import (
    EFFICIENCY,
    MOTOR_EFFICIENCY,
    MOTOR_FIELDS,
    NPSH_REQUIRED,
    PRICE,
    RUNNING_TIME,
    read_counts,
)
from calculators.model.fields.fluids.fluid_state import require_density
from calculators.physics.devices import pumps as physics
from calculators.physics.losses import pressure_drop
from calculators.records.charts import Path, even_steps
from calculators.records.report import Offer
from calculators.records.terms import amount
from calculators.units import measures as m

PUMP_RESULTS = (
    *("pump_head", "pump_pressure", "hydraulic_power", "efficiency", "shaft_power", "speed_ratio"),
    *("flow_each", "head_each", "power_each", "greatest_power", "npsh_required"),
    *("electric_power", "yearly_energy", "yearly_cost"),
    *("share_of_best", "best_flow", "best_head", "best_efficiency"),
)

_KILOWATT_HOUR = 3.6e6
_SAME = 0.05
"""A figure that is given agrees with the curve's if it is within this share of it."""
_POWER_STEPS = 24


def give_duty(
    inputs: Inputs, fluid: Fluid, pumps: PumpSet | None, flow: float, head: float, work: Worksheet
) -> None:
    """Every one of `PUMP_RESULTS` that applies. The flow and the head are those of the whole set."""
    (abreast, in_a_row), density = read_counts(inputs), fluid.density
    work.measures = {**work.measures, "hydraulic_power": m.MOTOR_POWER}
    work.give(pump_head=head, pump_pressure=None, hydraulic_power=None, shaft_power=None)
    if abreast * in_a_row > 1:
        work.give(flow_each=flow / abreast, head_each=head / in_a_row)
    efficiency = _figure(inputs, "efficiency", pumps, flow, work)
    _figure(inputs, "npsh_required", pumps, flow, work)
    if pumps and pumps.best_flow:
        _give_best_point(pumps, pumps.best_flow, flow, work)
    if any(map(inputs.get, MOTOR_FIELDS)):
        require_density(fluid, "for the power")
        if not (efficiency or (pumps and pumps.efficiencies)):
            raise InputError(EFFICIENCY.name, "This is needed for the motor's power, energy and cost.")
    if density is None:
        work.note("Give a density to see the power as well as the head.")
    else:
        power = work.show(physics.pump_power, density, flow, head)
        work.give(hydraulic_power=power, pump_pressure=pressure_drop(density, head, 0))
        if efficiency and power > 0:
            shaft = work.show(physics.shaft_power, power, efficiency)
            work.give(shaft_power=shaft)
            if abreast * in_a_row > 1:
                work.give(power_each=shaft / (abreast * in_a_row))
            _give_energy(inputs, shaft, work)
        if pumps and len(pumps.efficiencies) > 1:
            work.give(greatest_power=_greatest_power(pumps, density))
    if pumps or (efficiency and flow > 0 and head > 0):
        check_viscosity(fluid.kinematic_viscosity, flow / abreast, head / in_a_row, work)


def _figure(inputs: Inputs, name: str, pumps: PumpSet | None, flow: float, work: Worksheet) -> float | None:
    """The efficiency or the NPSH required: as it is given, or else from the curve at the duty."""
    field, words = (EFFICIENCY, "efficiency") if name == EFFICIENCY.name else (NPSH_REQUIRED, "NPSH required")
    points: Path = ()
    own, given = None, inputs.get(field)
    if pumps and flow > 0:
        points = pumps.efficiencies if field is EFFICIENCY else pumps.npsh_points
        own = pumps.efficiency(flow) if field is EFFICIENCY else pumps.npsh_required(flow)
    if given:
        work.give(**{name: given.value})
        if own and abs(given.value / own - 1) > _SAME:
            work.caution(
                *(f"The {words} that you gave, ", amount(name, given.value), ", is used. The curve has "),
                *(amount(name, own), " at this duty."),
                offer=Offer("Use the curve's", ((name, ""),)),
            )
        return given.value
    if pumps and points:
        work.give(**{name: own})
        if own is not None:
            work.explain(f"At this duty the maker's curve gives an {words} of ", amount(name, own), ".")
        is_near = len(points) == 1 and abs(flow / pumps.flow_scale - points[0][0]) <= _SAME * points[0][0]
        # A duty that is off the head's curve has its caution already.
        if not (is_near or covers(points, pumps, flow)) and covers(pumps.points, pumps, flow):
            work.caution(f"The curve gives no {words} near this duty, so that is a guess. Add a point there.")
        if field is NPSH_REQUIRED and pumps.speed != 1:
            work.note("NPSH required is scaled as the speed squared. At a lower speed it may fall less.")
    return own


def _give_best_point(pumps: PumpSet, best: float, flow: float, work: Worksheet) -> None:
    work.give(best_flow=best, best_head=pumps.head(best), best_efficiency=pumps.efficiency(best))
    if flow > 0:
        work.give(share_of_best=flow / best)
        check_operating_region(flow / best, work)


@lru_cache(maxsize=16)
def _greatest_power(pumps: PumpSet, density: float) -> float:
    """One pump's, where the maker gives an efficiency. A motor of this power is not overloaded there."""
    one = replace(pumps, abreast=1, in_a_row=1)
    given = [flow * one.speed for flow, efficiency in one.efficiencies if efficiency]
    flows = (*given, *even_steps(given[0], given[-1], _POWER_STEPS))
    return max(
        physics.pump_power(density, flow, one.head(flow)) / (one.efficiency(flow) or 1) for flow in flows
    )


def _give_energy(inputs: Inputs, shaft_power: float, work: Worksheet) -> None:
    motor, time, price = inputs.get(MOTOR_EFFICIENCY), inputs.get(RUNNING_TIME), inputs.get(PRICE)
    power = shaft_power
    if motor:
        power = work.show(physics.electric_power, shaft_power, motor.value)
        work.give(electric_power=power)
    if time is None:
        if price:
            raise InputError(RUNNING_TIME.name, "This is needed for the yearly cost. A year has 8760 h.")
        return
    if not motor:
        work.caution("The energy is the shaft's alone. Give the motor's efficiency to count its losses.")
    energy = work.show(physics.yearly_energy, power, time.value)
    work.give(yearly_energy=energy)
    if price:
        cost = energy / _KILOWATT_HOUR * price.value
        work.give(yearly_cost=cost)
        work.explain(f"At {price.value:g} a kWh, that costs ", amount("yearly_cost", cost), " a year.")
