"""How much flows: as a velocity, a volume, a mass or a heat load."""

from math import inf

from calculators.errors import InputError, Offer
from calculators.framework.fields import NumberField, Switch, When
from calculators.framework.inputs import Inputs
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.fluid import Fluid
from calculators.hydraulics.section import Section
from calculators.model.checks.speed import check_usual_speed
from calculators.model.checks.units import check_units
from calculators.model.fields.fluids.fluid import DENSITY
from calculators.model.fields.fluids.fluid_state import require_density
from calculators.physics import flow as physics
from calculators.properties.menu import MENU
from calculators.properties.record import FluidRecord
from calculators.units import measures as m
from calculators.units.reading import Quantity

_GIVE_HEAT = tuple(name for name, listing in MENU.items() if listing.gives_heat_by)
_FUELS = tuple(name for name in _GIVE_HEAT if MENU[name].gives_heat_by == "burning")

FLOW_SWITCH = Switch(
    name="flow_from",
    label="Give",
    options={"velocity": "Velocity", "flow": "Flow", "heat_load": "Heat load"},
    default="velocity",
)
VELOCITY = NumberField(
    name="velocity",
    label="Velocity",
    measures=(m.VELOCITY,),
    low=-inf,
    start="1.5 m/s",
    when=(FLOW_SWITCH.option("velocity"),),
)
FLOW = NumberField(
    name="flow",
    label="Flow",
    help="By volume, by mass or, for a gas, in scfm, Nm³/h or cfm FAD. Plain gpm is US.",
    measures=(m.VOLUME_FLOW, m.MASS_FLOW, m.STANDARD_FLOW),
    low=-inf,
    start="3 L/s",
    when=(FLOW_SWITCH.option("flow"),),
)
HEAT_LOAD = NumberField(
    name="heat_load",
    label="Heat load",
    measures=(m.HEAT_FLOW,),
    start="100 kW",
    when=(FLOW_SWITCH.option("heat_load"),),
)
TEMPERATURE_DIFFERENCE = NumberField(
    name="temperature_difference",
    label="Temperature difference",
    help="Between supply and return.",
    measures=(m.TEMPERATURE_DIFFERENCE,),
    start="10 K",
    when=HEAT_LOAD.when,
    waived=(When("fluid", _GIVE_HEAT), "Condenses or burns"),
)
HEATING_VALUE = NumberField(
    name="heating_value",
    label="Heating value",
    help="If empty, the gas's own gross value. Give the net one for a load that is rated net.",
    measures=(m.HEATING_VALUE, m.HEATING_VALUE_BY_VOLUME),
    optional=True,
    when=(*HEAT_LOAD.when, When("fluid", _FUELS)),
)
SPECIFIC_HEAT = NumberField(
    name="specific_heat",
    label="Specific heat",
    measures=(m.SPECIFIC_HEAT,),
    start="4.184 kJ/(kg K)",
    when=(*DENSITY.when, *HEAT_LOAD.when),
)
HEAT_FIELDS = (HEAT_LOAD, TEMPERATURE_DIFFERENCE, HEATING_VALUE, SPECIFIC_HEAT)
FLOW_FIELDS = (FLOW_SWITCH, VELOCITY, FLOW, *HEAT_FIELDS)


def read_velocity(inputs: Inputs, fluid: Fluid, section: Section, work: Worksheet) -> float:
    given = inputs.get(VELOCITY)
    velocity = (
        given.value
        if given
        else work.show(physics.mean_velocity, read_volume_flow(inputs, fluid, work), section.area)
    )
    check_units(inputs, work)
    check_usual_speed(fluid, abs(velocity), work)
    return velocity


def read_volume_flow(inputs: Inputs, fluid: Fluid, work: Worksheet) -> float:
    flow = inputs.get(FLOW)
    if flow is None:
        return _volume_of_mass(_mass_of_heat_load(inputs, fluid, work), fluid, work)
    return volume_flow_of(flow, fluid, work)


def volume_flow_of(flow: Quantity, fluid: Fluid, work: Worksheet) -> float:
    if flow.unit.dimension == m.VOLUME_FLOW.dimension:
        return flow.value
    if flow.unit.dimension == m.MASS_FLOW.dimension:
        return _volume_of_mass(flow.value, fluid, work)
    from calculators.model.fields.fluids.gas import mass_of_standard_flow

    return _volume_of_mass(mass_of_standard_flow(flow, fluid, work), fluid, work)


def _volume_of_mass(mass_flow: float, fluid: Fluid, work: Worksheet) -> float:
    return work.show(
        physics.flow_from_mass, mass_flow, require_density(fluid, "to turn a mass flow into a velocity")
    )


def _mass_of_heat_load(inputs: Inputs, fluid: Fluid, work: Worksheet) -> float:
    conditions = fluid.conditions
    if conditions and inputs.get(TEMPERATURE_DIFFERENCE) is None:
        from calculators.model.fields.fluids.gas import mass_of_load

        return mass_of_load(inputs, inputs[HEAT_LOAD].value, conditions, work)
    if inputs.get(HEATING_VALUE):
        raise InputError(
            "temperature_difference", "This cannot be given together with a heating value. Remove one."
        )
    specific_heat = conditions.state.specific_heat if conditions else inputs[SPECIFIC_HEAT].value
    if specific_heat is None:
        raise InputError("heat_load", "This fluid's specific heat is not known here. Give the flow.")
    work.look_up("specific_heat", specific_heat, "At the temperature given" if conditions else "As given")
    if conditions:
        _check_sensible_heat(conditions.record, work)
    return work.show(
        physics.mass_from_heat, inputs[HEAT_LOAD].value, specific_heat, inputs[TEMPERATURE_DIFFERENCE].value
    )


def _check_sensible_heat(record: FluidRecord, work: Worksheet) -> None:
    only = "Only the change in temperature is counted."
    if record.gives_heat_by and record.heat_given:
        verb = "burn" if record.gives_heat_by == "burning" else "condense"
        work.caution(
            f"{only} If the {record.label.lower()} {verb}s, far less of it meets the load: "
            "leave the temperature difference empty.",
            offer=Offer(f"Let it {verb}", (("temperature_difference", ""),)),
        )
    if record.condenses and record.gives_heat_by != "condensing":
        work.caution(
            f"{only} If the fluid condenses or boils, its latent heat carries far more: give the mass flow, "
            "which is the load over the change in enthalpy."
        )
