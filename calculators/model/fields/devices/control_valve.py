"""The fields of a control valve, and the valve and service that they describe."""

import re
from dataclasses import replace
from math import inf

from calculators.catalog.control_valves import VALVE_TYPES
from calculators.errors import InputError
from calculators.framework.fields import ChoiceField, NumberField, Switch
from calculators.framework.inputs import Inputs
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.devices.control_valve import ControlValve, Service
from calculators.hydraulics.fluid import Fluid
from calculators.model.checks.gas.gas_units import with_other_reading
from calculators.model.fields.devices import device, valve
from calculators.model.fields.fluids.fluid import FLUID
from calculators.model.fields.fluids.fluid_state import read_fluid, require_density
from calculators.model.fields.fluids.liquid import read_vapour_pressure
from calculators.model.fields.pipes import bore
from calculators.physics.devices.control_valves import critical_ratio_factor
from calculators.properties.critical import CRITICAL_PRESSURES
from calculators.properties.menu import MENU
from calculators.records.sources import cite
from calculators.units import measures as m
from calculators.units.printing import format_quantity
from calculators.units.reading import Quantity
from calculators.units.table import ATMOSPHERE

_FAR_LARGER = 1.25
"""A valve's nominal size may be a little over the bore of a thick pipe of the same size."""


class SizeField(NumberField):
    def _read_text(self, text: str) -> Quantity:
        """The standard takes a valve's nominal size, so DN50 is 50 mm."""
        return super()._read_text(re.sub(r"(?i)^\s*DN ?(\d+)\s*$", r"\1 mm", text))


INLET_PRESSURE = replace(
    device.INLET_PRESSURE,
    help="Absolute, unless the unit says gauge. A liquid can do without, but choking is then not checked.",
    default=None,
    start="5 barg",
    optional=True,
    opened=None,
)
OUTLET_SWITCH = Switch(
    name="outlet_from",
    label="Give",
    options={"outlet_pressure": "Outlet pressure", "pressure_drop": "Pressure drop"},
    default="outlet_pressure",
)
OUTLET_PRESSURE = NumberField(
    name="outlet_pressure",
    label="Outlet pressure",
    help=device.TO_SOLVE,
    measures=INLET_PRESSURE.measures,
    low_allowed=True,
    start="3.5 barg",
    optional=True,
    when=(OUTLET_SWITCH.option("outlet_pressure"),),
    yields_to=("kv", "cv"),
)
PRESSURE_DROP = replace(
    OUTLET_PRESSURE,
    name="pressure_drop",
    label="Pressure drop",
    measures=(m.PRESSURE_DIFFERENCE,),
    start="150 kPa",
    when=(OUTLET_SWITCH.option("pressure_drop"),),
)
KV, CV = (replace(each, optional=True) for each in (valve.KV, valve.CV))
VALVE_TYPE = ChoiceField(
    name="valve_type",
    label="Kind of valve",
    help="It sets a typical FL and xT. Give the maker's below, if you have them.",
    options={name: each.label for name, each in VALVE_TYPES.items()},
    default="globe",
)
RECOVERY_FACTOR = NumberField(
    name="recovery_factor", label="Recovery factor, FL", help="For a liquid.", low=0.1, high=1, optional=True
)
CHOKING_RATIO = NumberField(
    name="choking_ratio",
    label="Choking ratio, xT",
    help="For a gas or steam.",
    low=0.01,
    high=1,
    optional=True,
)
VALVE_SIZE = SizeField(
    name="valve_size",
    label="Size of the valve",
    help="Nominal, such as DN50 or 2 in. With the pipe's bore, it counts a reducer on each side.",
    measures=(m.BORE,),
    optional=True,
)
PIPE_FIELDS = (
    bore.BORE_SWITCH,
    *(replace(each, start="", optional=True) for each in (bore.DIAMETER, bore.PIPE)),
)
CRITICAL_PRESSURE = NumberField(
    name="critical_pressure",
    label="Critical pressure",
    help="Absolute. It matters for a volatile liquid that chokes. Pure liquids have their own.",
    measures=(m.PRESSURE,),
    optional=True,
)


def read_service(inputs: Inputs, work: Worksheet) -> Service:
    """Its Kv is 0 if that is to be solved for."""
    given, listing = inputs.get(INLET_PRESSURE), MENU.get(inputs[FLUID])
    if given is None and (OUTLET_PRESSURE.name in inputs.raw or (listing and listing.phase != "liquid")):
        raise InputError(INLET_PRESSURE.name, "This is needed: give the pressure just before the valve.")
    fluid = read_fluid(inputs, work, None if given else ATMOSPHERE)
    density = require_density(fluid, "to size a valve")
    if not (fluid.gas or fluid.is_liquid):
        raise InputError(
            "density", "This is the density of a gas, which expands in a valve. Choose Custom gas."
        )
    service = Service(_read_valve(inputs, fluid, work), fluid, density, given.value if given else None)
    return _with_boiling(inputs, service, given, work) if given and not fluid.gas else service


def _read_valve(inputs: Inputs, fluid: Fluid, work: Worksheet) -> ControlValve:
    kind, own = VALVE_TYPES[inputs[VALVE_TYPE]], CHOKING_RATIO if fluid.gas else RECOVERY_FACTOR
    factors = {
        field.name: given.value if (given := inputs.get(field)) else getattr(kind, field.name)
        for field in (RECOVERY_FACTOR, CHOKING_RATIO)
    }
    typical = f"{kind.label}: a typical value, from {cite('iec-60534')}"
    work.look_up(own.name, factors[own.name], "As given" if own.name in inputs.raw else typical)
    return ControlValve(valve.read_kv(inputs) or 0.0, reducers=_read_reducers(inputs, work), **factors)


def _read_reducers(inputs: Inputs, work: Worksheet) -> tuple[float, float] | None:
    size, has_pipe = inputs.get(VALVE_SIZE), inputs.raw.keys() & {bore.DIAMETER.name, bore.PIPE.name}
    pipe = bore.read_bore(inputs, work) if has_pipe else None
    if size and pipe and size.value < pipe:
        return size.value, pipe
    if size and pipe and size.value > _FAR_LARGER * pipe:
        work.caution("The valve is larger than its pipe. It is taken as the pipe's size, with no expanders.")
    elif bool(size) != bool(pipe):
        work.note("No reducers are counted. For those, give both the valve's size and the pipe's bore.")
    return None


def _with_boiling(inputs: Inputs, service: Service, pressure: Quantity, work: Worksheet) -> Service:
    vapour = read_vapour_pressure(inputs, service.fluid, work)
    if vapour is None:
        work.look_up("vapour_pressure", 0.0, "Not known, so taken as none, as for a cool oil")
        return service
    if vapour > pressure.value * (1 + 1e-6):
        raise InputError(
            INLET_PRESSURE.name,
            f"The liquid boils below {format_quantity(vapour, pressure.unit)}, so it is already part vapour "
            "before the valve. Two-phase flow is not calculated.",
        )
    given = inputs.get(CRITICAL_PRESSURE)
    critical = given.value if given else CRITICAL_PRESSURES.get(inputs[FLUID], inf)
    if vapour > critical:
        raise InputError(
            CRITICAL_PRESSURE.name if given else "vapour_pressure",
            "A liquid's vapour pressure is below its critical pressure. Check both.",
        )
    if critical == inf:
        factor = service.critical_ratio_factor
        work.look_up(
            "critical_ratio_factor", factor, "Its greatest value, as the critical pressure is not known"
        )
    else:
        work.look_up("critical_pressure", critical, "As given" if given else cite("coolprop"))
        factor = work.show(critical_ratio_factor, vapour, critical)
    return replace(service, vapour_pressure=vapour, critical_ratio_factor=factor)


def read_drop(inputs: Inputs, service: Service, work: Worksheet) -> float | None:
    if outlet := inputs.get(OUTLET_PRESSURE):
        inlet = inputs[INLET_PRESSURE]
        if outlet.value > inlet.value:
            reason = f"This must be below the inlet's pressure, {format_quantity(inlet.value, outlet.unit)}."
            raise with_other_reading(InputError(OUTLET_PRESSURE.name, reason), inputs)
        return inlet.value - outlet.value
    drop = inputs.get(PRESSURE_DROP)
    if drop and drop.value > (service.pressure or inf):
        most = format_quantity(service.pressure or 0, drop.unit)
        reason = f"This is more than the inlet's absolute pressure, {most}."
        raise with_other_reading(InputError(PRESSURE_DROP.name, reason), inputs)
    if drop:
        device.check_difference(drop, work)
    return drop.value if drop else None
