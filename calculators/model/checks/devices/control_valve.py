"""Cautions on a control valve: choking, cavitation, flashing, viscous flow, and a body that is too small."""

from calculators.catalog.control_valves import VALVE_TYPES
from calculators.errors import Offer
from calculators.framework.inputs import Inputs
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.devices.control_valve import Service
from calculators.hydraulics.fluid import Conditions
from calculators.model.checks.gas.gas_units import as_gauge
from calculators.model.fields.devices import control_valve as fields
from calculators.physics.devices import control_valves as physics
from calculators.physics.sections import round_area
from calculators.records.terms import amount
from calculators.units.printing import format_quantity

_CAVITATES_FROM = 0.8
"""Times FL² (p - pv): a rule of thumb for the drop at which cavitation sets in."""
_MOST_CAPACITY = 0.04 * 1e6 / 3600
"""Kv over the size squared, in SI: 0.04 m³/h for each mm². The standard is not accurate beyond it."""
_LOUD_MACH = 0.5
_VOLATILE = 0.3
"""Of the inlet's pressure. With a vapour pressure above it, the critical pressure can move Kv by 5%."""


def check_valve(inputs: Inputs, service: Service, drop: float, is_choked: bool, work: Worksheet) -> None:
    mass_flow, size = service.mass_flow(drop), inputs.get(fields.VALVE_SIZE)
    if gas := service.fluid.gas:
        if is_choked:
            work.caution(
                "The flow is choked: a drop above ",
                work.amount("choked_drop", service.choked_drop),
                f" passes no more. Expect noise.{_rests_on(inputs, service)}",
            )
        if size:
            _check_outlet_speed(gas, mass_flow / round_area(size.value), drop, work)
    elif service.pressure is None:
        work.note("Give the inlet pressure to check for choking, cavitation and flashing.")
    elif drop:
        _check_liquid(inputs, service, service.pressure, drop, is_choked, work)
    _check_datums(inputs, service, is_choked, work)
    if mass_flow:
        _check_viscous(inputs, service, mass_flow / service.density, work)
    if size and service.valve.kv > _MOST_CAPACITY * size.value**2:
        work.caution("This Kv is more than a control valve of this size usually has. Take a larger size.")


def _rests_on(inputs: Inputs, service: Service) -> str:
    field, symbol = (fields.CHOKING_RATIO, "xT") if service.fluid.gas else (fields.RECOVERY_FACTOR, "FL")
    return "" if inputs.get(field) else f" The answer rests on a typical {symbol}: give the maker's."


def _check_liquid(
    inputs: Inputs, service: Service, pressure: float, drop: float, is_choked: bool, work: Worksheet
) -> None:
    vapour, rests = service.vapour_pressure, _rests_on(inputs, service)
    index = work.show(physics.cavitation_index, pressure, vapour, drop)
    work.give(cavitation_index=index)
    limit = ("a drop above ", work.amount("choked_drop", service.choked_drop), " passes no more.")
    if vapour and pressure - drop <= vapour:
        work.caution(
            "The liquid flashes: the outlet is below its vapour pressure, ",
            amount("vapour_pressure", vapour),
            ". Expect wear, and size the outlet's pipe for vapour and liquid.",
            *((" The flow is choked, so ", *limit, rests) if is_choked else ()),
        )
    elif is_choked:
        work.caution("The flow is choked, and cavitates hard: ", *limit, f" Expect noise and damage.{rests}")
    elif 1 / index > _CAVITATES_FROM * service.valve.recovery_factor**2:
        work.caution(
            "The valve is not choked, but is likely to cavitate. Compare the cavitation index, ",
            amount("cavitation_index", index),
            ", with the maker's limit.",
        )
    if not vapour and not inputs.raw.get("vapour_pressure") and drop > service.choked_drop / 2:
        work.caution(
            "This liquid's vapour pressure is not known. If it is volatile, it chokes sooner: give it."
        )
    elif is_choked and vapour > _VOLATILE * pressure and "critical_pressure" not in work.values:
        work.caution("With no critical pressure, the valve is taken to choke sooner than it does. Give it.")


def _check_outlet_speed(gas: Conditions, mass_flux: float, drop: float, work: Worksheet) -> None:
    """At the inlet's temperature, and as an ideal gas."""
    sonic_flux = gas.state.density * (1 - drop / gas.pressure) * (gas.state.sound_speed or 0)
    if mass_flux > _LOUD_MACH * sonic_flux:
        work.caution(
            f"The gas leaves this size of valve at over Mach {_LOUD_MACH}, which is loud. Take a larger one."
        )


def _check_datums(inputs: Inputs, service: Service, is_choked: bool, work: Worksheet) -> None:
    """A plain bar or psi matters beside a gauge reading, or where a liquid is near boiling."""
    ends = [name for name in ("pressure", "outlet_pressure") if name in inputs.raw]
    matters = any(inputs.values[name].unit.datum == "gauge" for name in ends)
    if not service.fluid.gas:
        matters = matters or is_choked
    # A gas's plain inlet pressure has a caution of its own.
    plain = {
        name: gauge for name in ends[1 if service.fluid.gas else 0 :] if (gauge := as_gauge(inputs, name))
    }
    if matters and plain:
        typed = " and ".join(format_quantity(inputs.values[n].value, inputs.values[n].unit, 6) for n in plain)
        meant = " and ".join(plain.values())
        work.caution(
            f"{typed} {'are' if len(plain) > 1 else 'is'} taken as absolute. For gauge, write {meant}.",
            offer=Offer(f"Use {meant}", tuple(plain.items())),
        )


def _check_viscous(inputs: Inputs, service: Service, flow: float, work: Worksheet) -> None:
    valve, style = service.valve, VALVE_TYPES[inputs[fields.VALVE_TYPE]].style_modifier
    viscosity = service.fluid.kinematic_viscosity
    reynolds = work.show(physics.valve_reynolds, style, flow, viscosity, valve.kv, valve.recovery_factor)
    work.give(valve_reynolds=reynolds)
    if reynolds < physics.LEAST_TURBULENT_REYNOLDS:
        work.caution(
            "The valve's Reynolds number is ",
            amount("valve_reynolds", reynolds),
            ", and below 10,000 its flow is not fully turbulent. Viscosity is not allowed for, so it passes "
            "less than this and needs a larger Kv. Ask the maker.",
        )
