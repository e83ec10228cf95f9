"""The fluid's properties, with their sources."""

from functools import partial

from calculators.errors import InputError, RangeError
from calculators.framework.inputs import Inputs
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.fluid import Conditions, Fluid
from calculators.model.checks.units import check_custom_fluid, check_custom_gas
from calculators.model.fields.fluids.fluid import DENSITY, FLUID, PRESSURE, TEMPERATURE, VISCOSITY
from calculators.physics.flow import dynamic_from_kinematic, kinematic_from_dynamic
from calculators.properties.fluids import find_record
from calculators.properties.menu import MENU
from calculators.properties.record import FluidRecord
from calculators.records.terms import amount
from calculators.units import measures as m
from calculators.units.printing import Amount
from calculators.units.reading import Quantity

_NOTICEABLE_PRESSURE = 20e5
_SCALES = {
    **dict.fromkeys(("SG", "°API"), ", on water at 60 °F"),
    **dict.fromkeys(("SSU", "SSF"), ", in Saybolt seconds by ASTM D2161"),
}


FLUID_RESULTS = (
    "temperature",
    "phase",
    "density",
    "dynamic_viscosity",
    "kinematic_viscosity",
    "freezing_point",
)


def read_fluid(inputs: Inputs, work: Worksheet, at_pressure: float | None = None) -> Fluid:
    """`at_pressure` is for a calculator that works out the pressure, or reads it in its own way."""
    if inputs[FLUID] not in MENU:
        return _custom(inputs, work)
    record = find_record(inputs[FLUID])
    if record.phase == "liquid" or at_pressure:
        return _named(inputs, record, at_pressure or inputs[PRESSURE].value, work)
    from calculators.model.fields.fluids.gas import (  # A liquid's page never loads this.
        out_of_range,
        read_gas,
    )

    try:
        fluid = _named(inputs, record, inputs[PRESSURE].value, work)
    except RangeError as error:
        raise out_of_range(error, inputs) from None
    assert fluid.conditions
    read_gas(inputs, fluid.conditions, work)
    return fluid


def _named(inputs: Inputs, record: FluidRecord, pressure: float, work: Worksheet) -> Fluid:
    given = inputs.get(TEMPERATURE)
    temperature = given.value if given else _saturated(record, pressure, work)
    taken = {name: inputs.values[name] for name in record.takes}
    state_at = partial(record.state, **taken)
    state = state_at(temperature, pressure)
    described = record.describe(**taken).parts if record.describe else (record.label,)
    where = [*described, " at ", amount("temperature", temperature)]
    if record.feels_pressure:
        where += [" and ", Amount(pressure, m.PRESSURE)]
    elif pressure > _NOTICEABLE_PRESSURE:
        work.caution("These properties are for atmospheric pressure. High pressure raises the viscosity.")
    work.look_up("density", state.density, *where, f": {record.density_source}")
    work.look_up("dynamic_viscosity", state.dynamic_viscosity, record.viscosity_source)
    kinematic = work.show(kinematic_from_dynamic, state.dynamic_viscosity, state.density)
    work.look_up("kinematic_viscosity", kinematic, "Dynamic viscosity over density")
    if "viscosity" in taken:
        check_custom_gas(state.dynamic_viscosity, work)
    work.cautions += (*record.cautions(temperature), *state.cautions)
    if state.phase or record.condenses:
        work.look_up("phase", state.phase or record.phase, "From the temperature and the pressure")
    if state.freezing_point:
        work.look_up("freezing_point", state.freezing_point, record.density_source)
    conditions = Conditions(
        temperature, pressure, state.phase or record.phase, state, state_at, record, "pressure" in inputs.raw
    )
    return Fluid(kinematic, state.density, conditions)


def require_density(fluid: Fluid, purpose: str) -> float:
    if fluid.density is None:
        raise InputError("density", f"This is needed {purpose}.")
    return fluid.density


def _saturated(record: FluidRecord, pressure: float, work: Worksheet) -> float:
    assert record.saturation
    temperature = record.saturation(pressure)
    work.look_up("temperature", temperature, "Dry saturated, since no temperature was given")
    return temperature


def _custom(inputs: Inputs, work: Worksheet) -> Fluid:
    viscosity, given_density = inputs[VISCOSITY], inputs.get(DENSITY)
    density = given_density.value if given_density else None
    work.look_up("density", density, _as_given(given_density))
    if viscosity.unit.dimension == m.KINEMATIC_VISCOSITY.dimension:
        dynamic = None if density is None else dynamic_from_kinematic(viscosity.value, density)
        work.look_up("dynamic_viscosity", dynamic, "Kinematic viscosity times density")
        work.look_up("kinematic_viscosity", viscosity.value, _as_given(viscosity))
        return Fluid(viscosity.value, density)
    if given_density is None:
        raise InputError("density", "This is needed with a dynamic viscosity. A kinematic one needs none.")
    check_custom_fluid(given_density, viscosity.value, work)
    kinematic = work.show(kinematic_from_dynamic, viscosity.value, given_density.value)
    work.look_up("dynamic_viscosity", viscosity.value, "As given")
    work.look_up("kinematic_viscosity", kinematic, "Dynamic viscosity over density")
    return Fluid(kinematic, density)


def _as_given(quantity: Quantity | None) -> str:
    return f"As given{_SCALES.get(quantity.unit.symbol, '')}" if quantity else "Not given"
