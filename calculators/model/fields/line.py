"""A whole line, from its fluid, section, wall and run."""

from calculators.errors import InputError
from calculators.framework.fields import ChoiceField
from calculators.framework.inputs import Inputs
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.fluid import Fluid
from calculators.hydraulics.gas.expansion import Expansion, expansion_of
from calculators.hydraulics.line import Line, Run
from calculators.hydraulics.section import Section
from calculators.model.fields.fluids.fluid import MAY_BE_GAS
from calculators.model.fields.method import friction_law
from calculators.model.fields.pipes.wall import Wall, read_relative_roughness
from calculators.model.fields.run import rated_for, read_run
from calculators.physics.gas.gas_flow import column_lift

_TALLEST_COLUMN = 3.0
"""As ρgΔz/p: some 25 km of air."""

GAS_MODEL = ChoiceField(
    name="gas_model",
    label="Gas model",
    help="Isothermal suits a long line, and adiabatic a short or insulated one.",
    options={
        "isothermal": "Isothermal",
        "adiabatic": "Adiabatic (Fanno)",
        "incompressible": "Incompressible",
    },
    aliases={"Fanno": "adiabatic"},
    default="isothermal",
    when=(MAY_BE_GAS,),
)


def read_expansion(inputs: Inputs, fluid: Fluid, rise: float) -> Expansion | None:
    """None where the density is taken as constant."""
    gas, model = fluid.gas, inputs.get(GAS_MODEL)
    if gas is None or model == "incompressible":
        return None
    require_usual_height(fluid, rise)
    return expansion_of(gas, rise, is_adiabatic=model == "adiabatic")


def require_usual_height(fluid: Fluid, rise: float) -> None:
    if fluid.gas and abs(column_lift(fluid.gas.state.density, rise, fluid.gas.pressure)) > _TALLEST_COLUMN:
        raise InputError(
            "rise", "Over this height the gas's own weight would change its pressure twentyfold."
        )


def read_line(
    inputs: Inputs, fluid: Fluid, section: Section, wall: Wall, work: Worksheet, run: Run | None = None
) -> Line:
    relative_roughness = read_relative_roughness(inputs, wall, section.diameter, work)
    law = friction_law(inputs, relative_roughness, section.laminar_constant)
    run = rated_for(run or read_run(inputs, section.area, work), fluid)
    return Line(fluid, section, law, run, wall.assumed_smooth, read_expansion(inputs, fluid, run.rise))
