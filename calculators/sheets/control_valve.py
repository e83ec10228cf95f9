"""A control valve: its Kv or Cv, its flow or its outlet pressure, by IEC 60534."""

from collections.abc import Callable

from calculators.catalog.minor_losses.fitting_names import KV_PER_CV
from calculators.errors import InputError
from calculators.framework.inputs import Inputs
from calculators.framework.sheet import Sheet
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.devices.control_valve import CHOKE_NOISE, Service
from calculators.model.checks.devices.control_valve import check_valve
from calculators.model.checks.gas.gas_units import with_other_reading
from calculators.model.checks.units import check_units
from calculators.model.fields.devices import control_valve as fields
from calculators.model.fields.devices.device import (
    DEVICE_FLOW,
    DEVICE_RESULTS,
    find_unknown,
    give_flow,
    read_mass_flow,
    show_as_typed,
)
from calculators.model.fields.devices.valve import VALVE_SWITCH
from calculators.model.fields.fluids.fluid import FLUID_FIELDS
from calculators.model.fields.fluids.liquid import VAPOUR_PRESSURE
from calculators.model.fields.pipes.bore import BORE_SWITCH
from calculators.model.plots.devices.control_valve import valve_curve
from calculators.physics.equation import EQUATIONS
from calculators.units import measures as m
from calculators.units.printing import format_quantity
from calculators.units.sizes import HOUR

_THREE = {
    "flow": (DEVICE_FLOW,),
    "outlet pressure": (fields.OUTLET_PRESSURE, fields.PRESSURE_DROP),
    "Kv or Cv": (fields.KV, fields.CV),
}
_FACTORS = ("piping_factor", "fitted_recovery_factor", "fitted_choking_ratio", "expansion_factor")


def solve(inputs: Inputs, work: Worksheet) -> None:
    unknown = find_unknown(inputs, _THREE)
    service, mass_flow, drop = _solve_for(inputs, fields.read_service(inputs, work), work)
    rate = give_flow(inputs, service.fluid, service.density, mass_flow, work)
    is_choked = _give_pressures(inputs, service, drop, work)
    work.give(kv=service.valve.kv, cv=service.valve.kv * HOUR / KV_PER_CV)
    outlet = ("outlet_pressure", "pressure_drop") if service.pressure else ("pressure_drop", rate)
    first, second = {"flow": (rate, "pressure_drop"), "outlet pressure": outlet}.get(unknown, ("kv", "cv"))
    work.headline = (first, second, "choked") if service.pressure else (first, second)
    _show(service, drop, is_choked, first, work)
    check_units(inputs, work)
    check_valve(inputs, service, drop, is_choked, work)
    if mass_flow and drop:
        work.charts.append(lambda: valve_curve(service, drop, rate, work))


def _solve_for(inputs: Inputs, service: Service, work: Worksheet) -> tuple[Service, float, float]:
    """The valve, its mass flow and its drop."""
    mass_flow = read_mass_flow(inputs, service.fluid, service.density, work)
    drop = fields.read_drop(inputs, service, work)
    if mass_flow is None:
        assert drop is not None
        return service, service.mass_flow(drop), drop
    if drop is None:
        drop = service.drop(mass_flow)
        if drop is None:
            given = inputs[DEVICE_FLOW]
            most = format_quantity(
                given.value * service.mass_flow(service.choked_drop) / mass_flow, given.unit
            )
            reason = f"The valve chokes at {most}, whatever the outlet's pressure. This needs a larger Kv."
            raise with_other_reading(InputError(DEVICE_FLOW.name, reason), inputs)
        return service, mass_flow, drop
    if not (mass_flow and drop):
        field = inputs[fields.OUTLET_SWITCH] if mass_flow else DEVICE_FLOW.name
        raise InputError(field, "To size a valve, both the flow and the drop must be above 0.")
    kv = service.kv(mass_flow, drop)
    if kv is None:
        raise InputError(
            fields.VALVE_SIZE.name, "At this flow the reducers alone take all the drop. Take a larger valve."
        )
    return service.with_kv(kv), mass_flow, drop


def _give_pressures(inputs: Inputs, service: Service, drop: float, work: Worksheet) -> bool:
    """Returns whether it is choked."""
    work.give(pressure_drop=drop, outlet_pressure=None, choked=None)
    drops = work.amount("pressure_drop", 0).measure
    work.measures = {**work.measures, "choked_drop": drops}
    if (typed := inputs.get(fields.PRESSURE_DROP)) and typed.unit.datum != "absolute":
        for term in ("pressure_drop", "choked_drop"):
            show_as_typed(term, typed, work)
    if service.pressure is None:
        work.unlisted |= {"outlet_pressure", "choked"}
        return False
    limit, inlet = service.choked_drop, inputs[fields.INLET_PRESSURE]
    is_choked = drop >= limit * (1 - CHOKE_NOISE)
    work.give(outlet_pressure=service.pressure - drop, choked=is_choked)
    work.give(choked_drop=limit, choked_outlet_pressure=max(service.pressure - limit, 0.0))
    if inlet.unit.datum:
        for term in ("outlet_pressure", "choked_outlet_pressure"):
            show_as_typed(
                term, inlet, work, m.PRESSURE_AS_GAUGE if inlet.unit.datum == "gauge" else m.PRESSURE
            )
    return is_choked


def _show(service: Service, drop: float, is_choked: bool, found: str, work: Worksheet) -> None:
    value = work.values[found]
    assert isinstance(value, float)
    name = {"kv": "Kv", "outlet_pressure": "outlet pressure", "pressure_drop": "drop"}.get(found, "flow")
    work.explain(f"The {name} that fits the rest is ", work.amount(found, value), ". The steps check it.")
    if is_choked:
        work.explain("The flow is choked, so the drop is counted only up to that at which it chokes.")

    def show(function: Callable[..., float], *arguments: float) -> float:
        """The standard's factors are results too."""
        result, term = work.show(function, *arguments), EQUATIONS[function.__name__].result
        if term in _FACTORS:
            work.give(**{term: result})
        return result

    service.mass_flow(drop, show)
    if service.fluid.gas and service.valve.reducers:
        work.retitle("Mass flow, with Kv times the piping geometry factor")


SHEET = Sheet(
    name="control-valve",
    title="Control valve",
    summary="The Kv or Cv, flow or outlet pressure of a control valve, with choking, by IEC 60534.",
    main=(
        *FLUID_FIELDS,
        DEVICE_FLOW,
        fields.INLET_PRESSURE,
        *(fields.OUTLET_SWITCH, fields.OUTLET_PRESSURE, fields.PRESSURE_DROP),
        *(VALVE_SWITCH, fields.KV, fields.CV),
        fields.VALVE_TYPE,
    ),
    more=(
        *(fields.RECOVERY_FACTOR, fields.CHOKING_RATIO),
        *(fields.VALVE_SIZE, *fields.PIPE_FIELDS),
        *(VAPOUR_PRESSURE, fields.CRITICAL_PRESSURE),
    ),
    more_label="Maker's factors, reducers and vapour pressure",
    solve=solve,
    results=(
        *DEVICE_RESULTS,
        *("kv", "cv", "pressure_drop", "outlet_pressure", "choked", "choked_drop", "choked_outlet_pressure"),
        *("recovery_factor", "choking_ratio", "diameter", "cavitation_index", "valve_reynolds"),
        *("vapour_pressure", "critical_pressure", "critical_ratio_factor", *_FACTORS),
    ),
    headline=("kv", "cv", "choked"),
    labels={"kv": "Kv", "outlet_pressure": "Outlet pressure", "choking_ratio": "Choking ratio"},
    start={"flow": "30 m3/h", BORE_SWITCH.name: "pipe"},
)
