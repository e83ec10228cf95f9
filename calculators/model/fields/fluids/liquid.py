"""What pumps and surge ask of a fluid: that it is a liquid in a full pipe, and when it boils."""

from dataclasses import replace

from calculators.errors import InputError
from calculators.framework.fields import NumberField
from calculators.framework.inputs import Inputs
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.fluid import Fluid
from calculators.hydraulics.line import Line
from calculators.model.fields.line import read_line
from calculators.model.fields.pipes.section import read_section
from calculators.model.fields.pipes.wall import read_wall
from calculators.model.fields.run import read_run
from calculators.units import measures as m

VAPOUR_PRESSURE = NumberField(
    name="vapour_pressure",
    label="Vapour pressure",
    help="Absolute, at the liquid's temperature. Most named liquids have their own.",
    measures=(m.PRESSURE,),
    low_allowed=True,
    optional=True,
)


def require_liquid(fluid: Fluid) -> None:
    if fluid.gas:
        may_condense = fluid.gas.record.phase == "either"
        raise InputError(
            "pressure" if may_condense else "fluid",
            "This calculator is for liquids, and the fluid is a gas"
            + (" at this pressure and temperature." if may_condense else "."),
        )
    if fluid.density and not fluid.is_liquid:
        raise InputError("density", "This calculator is for liquids, and this is the density of a gas.")


def read_vapour_pressure(inputs: Inputs, fluid: Fluid, work: Worksheet) -> float | None:
    if given := inputs.get(VAPOUR_PRESSURE):
        work.look_up("vapour_pressure", given.value, "As given")
        return given.value
    if fluid.conditions is None or fluid.conditions.state.vapour_pressure is None:
        return None
    record, own = fluid.conditions.record, fluid.conditions.state.vapour_pressure
    work.look_up("vapour_pressure", own, record.other_sources.get("vapour_pressure", record.density_source))
    return own


def read_pumped_line(inputs: Inputs, fluid: Fluid, work: Worksheet) -> Line:
    """It has no rise: a pump's is reckoned from a liquid's surface, and is not the pipe's own."""
    require_liquid(fluid)
    section = read_section(inputs, work)
    if section.free_surface:
        raise InputError("shape", "A pump's line runs full. Choose a shape with no free surface.")
    wall, run = read_wall(inputs, work), read_run(inputs, section.area, work)
    return read_line(inputs, fluid, section, wall, work, replace(run, rise=0))


def require_delivery(inputs: Inputs, velocity: float) -> None:
    if velocity < 0:
        name = "velocity" if "velocity" in inputs.raw else "flow"
        raise InputError(name, "This must be 0 or more. Describe the line in the direction of its flow.")
