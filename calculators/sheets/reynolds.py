"""Reynolds number, with the regime and the friction factor that follow."""

from dataclasses import replace

from calculators.framework.case import Intake, Sample
from calculators.framework.inputs import Inputs
from calculators.framework.sheet import Sheet
from calculators.framework.worksheet import Worksheet
from calculators.model.fields.flow import FLOW, FLOW_SWITCH, HEAT_FIELDS, VELOCITY, read_velocity
from calculators.model.fields.fluids.fluid import FLUID_FIELDS, PRESSURE
from calculators.model.fields.fluids.fluid_state import FLUID_RESULTS, read_fluid
from calculators.model.fields.method import METHOD_FIELDS, friction_law, laminar_limit
from calculators.model.fields.pipes.section import (
    BORE_FIELDS,
    SECTION_RESULTS,
    SHAPE,
    SHAPE_DIMENSIONS,
    read_section,
)
from calculators.model.fields.pipes.wall import WALL_FIELDS, read_relative_roughness, read_wall
from calculators.model.fields.y_plus import NEAR_WALL_RESULTS, Y_PLUS
from calculators.model.plots.drawings import draw_section
from calculators.model.plots.moody import moody_chart_at
from calculators.model.working.flow import FLOW_RESULTS, show_reynolds
from calculators.model.working.friction import FRICTION_RESULTS, show_darcy


def solve(inputs: Inputs, work: Worksheet) -> None:
    fluid = read_fluid(inputs, work)
    section = read_section(inputs, work)
    velocity = read_velocity(inputs, fluid, section, work)
    reynolds, regime = show_reynolds(fluid, section, velocity, laminar_limit(inputs), work)
    relative_roughness = read_relative_roughness(inputs, read_wall(inputs, work), section.diameter, work)
    law = friction_law(inputs, relative_roughness, section.laminar_constant)
    darcy = show_darcy(law, reynolds, regime, work)
    work.charts.append(lambda: moody_chart_at(law, reynolds))
    if not section.is_round:
        work.charts.append(lambda: draw_section(section))
    if y_plus := inputs.get(Y_PLUS):
        from calculators.model.working.near_wall import show_pipe_wall

        show_pipe_wall(y_plus.value, abs(velocity), fluid.kinematic_viscosity, section, regime, darcy, work)


SHEET = Sheet(
    name="reynolds",
    title="Reynolds number",
    summary="Reynolds number, regime and friction factor of flow in a pipe, duct or channel.",
    main=(
        *FLUID_FIELDS,
        *BORE_FIELDS,
        replace(FLOW_SWITCH, folded=("heat_load",)),
        VELOCITY,
        FLOW,
        *HEAT_FIELDS,
    ),
    more=(SHAPE, *SHAPE_DIMENSIONS, *WALL_FIELDS, PRESSURE, *METHOD_FIELDS, Y_PLUS),
    more_label="Shape, wall, heat load and more",
    solve=solve,
    results=(
        *FLUID_RESULTS,
        *SECTION_RESULTS,
        *FLOW_RESULTS,
        *FRICTION_RESULTS,
        *NEAR_WALL_RESULTS,
        "centreline_velocity",
    ),
    headline=("reynolds", "regime", "darcy"),
    intake=Intake(
        label="Reynolds number",
        rank=0,
        needs=("section",),
        unless=("friction",),
        samples=(Sample("velocity", "1.5 m/s", "5 ft/s"),),
    ),
)
