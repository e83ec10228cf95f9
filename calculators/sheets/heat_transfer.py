"""The film coefficient in a pipe, and the heat that the pipe loses."""

from dataclasses import replace

from calculators.errors import InputError
from calculators.framework.fields import When
from calculators.framework.inputs import Inputs
from calculators.framework.sheet import Sheet
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.fluid import Fluid
from calculators.hydraulics.heat.film import FilmLaw
from calculators.hydraulics.section import Section, round_section
from calculators.model.fields import heat
from calculators.model.fields.flow import FLOW, FLOW_SWITCH, VELOCITY, read_velocity
from calculators.model.fields.fluids.fluid import FLUID_FIELDS, PRESSURE, SATURATED, TEMPERATURE
from calculators.model.fields.fluids.fluid_state import read_fluid, require_density
from calculators.model.fields.method import METHOD_FIELDS, friction_law
from calculators.model.fields.pipes.bore import BORE_SWITCH, DIAMETER, PIPE, read_bore
from calculators.model.fields.pipes.wall import WALL_FIELDS, read_relative_roughness, read_wall
from calculators.model.fields.run import LENGTH
from calculators.model.plots.heat import nusselt_chart
from calculators.model.working.flow import show_reynolds
from calculators.model.working.friction import show_darcy
from calculators.model.working.heat.film import FILM_RESULTS, show_film
from calculators.model.working.heat.heat_loss import (
    HEAT_LOSS_RESULTS,
    Stream,
    condensing_point,
    show_heat_loss,
)
from calculators.model.working.loss import LINE_RESULTS
from calculators.physics.heat.convection import prandtl_number

_ANY_FLUIDS_TEMPERATURE = replace(TEMPERATURE, when=())
"""A custom fluid needs one too, to lose heat."""
_FOR_CONDENSATE = When("fluid", SATURATED), "Optional"
_LENGTH = replace(LENGTH, optional=True, low_allowed=False, help="For the whole loss, and for laminar flow.")


def solve(inputs: Inputs, work: Worksheet) -> None:
    fluid = read_fluid(inputs, work)
    section = round_section(read_bore(inputs, work), work.show)
    length = given.value if (given := inputs.get(_LENGTH)) else None
    mass_flow = film = None
    if inputs.get(VELOCITY) or inputs.get(FLOW):
        mass_flow, film = _show_inside(inputs, fluid, section, length, work)
    elif not _only_condenses(inputs, fluid):
        raise InputError(inputs[FLOW_SWITCH], "This is needed, unless saturated steam is losing heat.")
    if inputs[heat.FIND] == "film":
        work.headline = ("film_coefficient", "nusselt", "prandtl")
        return
    conditions, specific_heat = fluid.conditions, inputs.get(heat.SPECIFIC_HEAT)
    if conditions is None and TEMPERATURE.name not in inputs.raw:
        raise InputError(TEMPERATURE.name, "This is needed to find a heat loss.")
    stream = Stream(
        conditions.temperature if conditions else inputs[TEMPERATURE].value,
        conditions,
        mass_flow,
        film,
        specific_heat.value if specific_heat else None,
    )
    if film and _only_condenses(inputs, fluid):
        work.labels["film_coefficient"] = "Film coefficient of dry steam"
    layers = heat.read_layers(inputs, section.diameter, work)
    show_heat_loss(stream, section.diameter, layers, heat.read_surroundings(inputs, work), length, work)


def _only_condenses(inputs: Inputs, fluid: Fluid) -> bool:
    ambient, conditions = inputs.get(heat.AMBIENT), fluid.conditions
    point = condensing_point(conditions, ambient.value) if ambient else None
    return bool(conditions and point and conditions.temperature <= point)


def _show_inside(
    inputs: Inputs, fluid: Fluid, section: Section, length: float | None, work: Worksheet
) -> tuple[float, float]:
    """The mass flow and the film coefficient."""
    density = require_density(fluid, "to find the Prandtl number")
    conductivity, specific_heat = heat.read_thermal_properties(inputs, fluid, work)
    velocity = read_velocity(inputs, fluid, section, work)
    friction = friction_law(
        inputs, read_relative_roughness(inputs, read_wall(inputs, work), section.diameter, work)
    )
    reynolds, regime = show_reynolds(fluid, section, velocity, friction.laminar_limit, work)
    if regime != "laminar":
        show_darcy(friction, reynolds, regime, work)
    prandtl = work.show(prandtl_number, specific_heat, fluid.kinematic_viscosity * density, conductivity)
    work.give(prandtl=prandtl)
    law = FilmLaw(friction, prandtl, section.diameter, length)
    film = show_film(law, reynolds, regime, conductivity, work)
    work.charts.append(lambda: nusselt_chart(law, reynolds, regime))
    return density * velocity * section.area, film


SHEET = Sheet(
    name="heat-transfer",
    title="Heat transfer",
    summary="Film coefficient in a pipe, and the heat lost by a bare or insulated one.",
    main=(
        heat.FIND,
        *(_ANY_FLUIDS_TEMPERATURE if each is TEMPERATURE else each for each in FLUID_FIELDS),
        BORE_SWITCH,
        DIAMETER,
        PIPE,
        replace(FLOW_SWITCH, options={"velocity": "Velocity", "flow": "Flow"}),
        *(replace(each, low=0.0, waived=_FOR_CONDENSATE) for each in (VELOCITY, FLOW)),
        _LENGTH,
        *heat.LOSS_FIELDS,
    ),
    more=(
        *WALL_FIELDS,
        heat.WALL_THICKNESS,
        heat.WALL_CONDUCTIVITY,
        PRESSURE,
        heat.THERMAL_CONDUCTIVITY,
        heat.SPECIFIC_HEAT,
        *METHOD_FIELDS,
    ),
    more_label="Wall, properties and method",
    solve=solve,
    results=(*LINE_RESULTS, *FILM_RESULTS, *HEAT_LOSS_RESULTS),
    headline=("heat_loss", "outlet_temperature", "surface_temperature"),
    unlisted=("fanning",),
    start={
        heat.FIND.name: "loss",
        BORE_SWITCH.name: "pipe",
        FLOW_SWITCH.name: "flow",
        "temperature": "80 C",
        "flow": "1 L/s",
        "length": "100 m",
        "insulation_thickness": "25 mm",
    },
)
