"""Laminar, transitional or turbulent, and where this pipe changes from one to the next."""

from calculators.framework.fields import NumberField, Switch, only_when
from calculators.framework.inputs import Inputs
from calculators.framework.sheet import Sheet
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.section import Section, entrance_law
from calculators.model.fields.flow import FLOW_FIELDS, read_velocity
from calculators.model.fields.fluids.fluid import FLUID_FIELDS, PRESSURE
from calculators.model.fields.fluids.fluid_state import FLUID_RESULTS, read_fluid
from calculators.model.fields.method import LIMIT, laminar_limit
from calculators.model.fields.pipes.section import (
    BORE_FIELDS,
    SECTION_RESULTS,
    SHAPE,
    SHAPE_DIMENSIONS,
    read_section,
)
from calculators.model.plots.drawings import draw_section
from calculators.model.plots.velocity_profile import centreline_ratio, velocity_profiles
from calculators.model.working.flow import FLOW_RESULTS, show_regime, show_reynolds
from calculators.physics.friction import colebrook
from calculators.physics.regime import (
    TURBULENT_LIMIT,
    Regime,
    velocity_at_limit,
)
from calculators.records.charts import Axis, Band, Plot
from calculators.records.terms import amount

GIVEN = Switch(
    name="regime_from",
    label="Start from",
    options={"conduit": "Fluid and pipe", "reynolds": "Reynolds number"},
    default="conduit",
)
REYNOLDS = NumberField(
    name="reynolds",
    label="Reynolds number",
    low_allowed=True,
    decimal_mark=".",
    start="3000",
    when=(GIVEN.option("reynolds"),),
)


def solve(inputs: Inputs, work: Worksheet) -> None:
    limit, given = laminar_limit(inputs), inputs.get(REYNOLDS)
    section = None
    if given is None:
        reynolds, regime, section = _from_conduit(inputs, limit, work)
    else:
        reynolds, regime = given.value, show_regime(given.value, limit, work)
    work.charts.append(lambda: _scale(reynolds, regime, limit))
    if section and not section.is_round:
        work.charts.append(lambda: draw_section(section))
    elif regime != "no flow":
        darcy = colebrook(max(reynolds, TURBULENT_LIMIT))
        ratio, velocity = centreline_ratio(regime, darcy), work.values.get("velocity")
        work.give(centreline_ratio=ratio)
        if isinstance(velocity, float):
            work.give(centreline_velocity=ratio and ratio * abs(velocity))
        work.charts.append(lambda: velocity_profiles(regime, darcy))


def _from_conduit(inputs: Inputs, limit: float, work: Worksheet) -> tuple[float, Regime, Section]:
    fluid = read_fluid(inputs, work)
    section = read_section(inputs, work)
    velocity = read_velocity(inputs, fluid, section, work)
    reynolds, regime = show_reynolds(fluid, section, velocity, limit, work)
    laminar = work.show(velocity_at_limit, limit, fluid.kinematic_viscosity, section.diameter)
    work.retitle("Velocity below which the flow is laminar")
    turbulent = work.show(velocity_at_limit, TURBULENT_LIMIT, fluid.kinematic_viscosity, section.diameter)
    work.retitle("Velocity above which the flow is turbulent")
    work.give(
        laminar_velocity=laminar,
        laminar_flow=laminar * section.area,
        turbulent_velocity=turbulent,
        turbulent_flow=turbulent * section.area,
        entrance_length=work.show(entrance_law(regime, section), reynolds, section.diameter)
        if reynolds
        else None,
    )
    if regime == "transitional":
        work.note("The entrance length is the laminar one, which is the longer.")
    return reynolds, regime, section


def _scale(reynolds: float, regime: Regime, limit: float) -> Plot:
    own = [reynolds] if reynolds else []
    axis = Axis.around("Reynolds number", (100, 1e6), own)
    limits = f" The band runs from {limit:g} to {TURBULENT_LIMIT:g}."
    return Plot(
        "Regime scale",
        ("At Re = ", amount("reynolds", reynolds), f": {regime}.", limits),
        axis,
        None,
        bands=(
            Band(axis.low, limit, "laminar"),
            Band(limit, TURBULENT_LIMIT, "transitional"),
            Band(TURBULENT_LIMIT, axis.high, "turbulent"),
        ),
        points=tuple((value, 0) for value in own),
    )


SHEET = Sheet(
    name="regime",
    title="Flow regime",
    summary="Laminar, transitional or turbulent, and the velocities and flows at which that changes.",
    main=(
        GIVEN,
        REYNOLDS,
        *only_when(GIVEN.option("conduit"), *FLUID_FIELDS, *BORE_FIELDS, *FLOW_FIELDS),
        LIMIT,
    ),
    more=only_when(GIVEN.option("conduit"), SHAPE, *SHAPE_DIMENSIONS, PRESSURE),
    more_label="Shape and pressure",
    solve=solve,
    results=(
        *FLUID_RESULTS,
        *SECTION_RESULTS,
        *FLOW_RESULTS,
        "laminar_velocity",
        "laminar_flow",
        "turbulent_velocity",
        "turbulent_flow",
        "entrance_length",
        "centreline_ratio",
        "centreline_velocity",
    ),
    headline=("laminar_flow", "regime", "reynolds"),
    labels={"laminar_flow": "Critical flow rate"},
    start={"diameter": "25 mm", "velocity": "0.5 m/s"},
)
