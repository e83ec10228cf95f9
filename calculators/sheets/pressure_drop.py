"""What a line loses at a given flow, by Darcy-Weisbach."""

from calculators.framework.case import Intake
from calculators.framework.fields import NumberField, When
from calculators.framework.inputs import Inputs
from calculators.framework.sheet import Sheet
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.line import Line
from calculators.model.case import ANY_RUN_MEANINGS
from calculators.model.checks.gas.gas_line import require_passable
from calculators.model.checks.line import check_ends
from calculators.model.checks.pipes.pipe_limits import check_pipe_limits
from calculators.model.fields.flow import FLOW_FIELDS, FLOW_SWITCH, read_velocity
from calculators.model.fields.fluids.fluid import FLUID_FIELDS, PRESSURE
from calculators.model.fields.fluids.fluid_state import read_fluid
from calculators.model.fields.line import GAS_MODEL, read_line
from calculators.model.fields.method import METHOD_FIELDS
from calculators.model.fields.pipes.bore import BORE_SWITCH
from calculators.model.fields.pipes.section import BORE_FIELDS, SHAPE, SHAPE_DIMENSIONS, read_section
from calculators.model.fields.pipes.wall import WALL_FIELDS, read_wall
from calculators.model.fields.run import RUN_DETAILS, RUN_FIELDS, SAMPLE_LENGTH
from calculators.model.fields.system.from_line import FROM_LINE
from calculators.model.plots.line_charts import add_line_charts
from calculators.model.working.gas.gas_mains import MAIN_DROPS, MAIN_FIELDS, compare_drops
from calculators.model.working.gas.gauges import show_outlet_as_typed
from calculators.model.working.loss import LOSS_RESULTS, show_loss
from calculators.physics.equation import EQUATIONS
from calculators.physics.losses import hazen_williams
from calculators.records.terms import amount
from calculators.units.printing import Amount

HAZEN_WILLIAMS = NumberField(
    name="hazen_williams",
    label="Hazen-Williams C",
    help="Give one to compare that formula: about 120 for steel, 150 for plastic.",
    low=40,
    low_allowed=True,
    high=170,
    optional=True,
    when=(When("fluid", ("water",)),),
)


def solve(inputs: Inputs, work: Worksheet) -> None:
    fluid = read_fluid(inputs, work)
    section = read_section(inputs, work)
    velocity = read_velocity(inputs, fluid, section, work)
    line = read_line(inputs, fluid, section, read_wall(inputs, work), work)
    require_passable(inputs, line, velocity)
    show_loss(line, velocity, work)
    check_pipe_limits(inputs, line, velocity, work)
    show_outlet_as_typed(inputs, line, work)
    if section.free_surface:
        work.headline = ("head_loss", "slope", "froude")
    else:
        check_ends(line, velocity, work)
    if fluid.gas:
        work.headline = _gas_headline(inputs, line)
    if coefficient := inputs.get(HAZEN_WILLIAMS):
        _compare_hazen_williams(line, velocity, coefficient.value, work)
    compare_drops(inputs, line, work)
    add_line_charts(line, velocity, work)


def _gas_headline(inputs: Inputs, line: Line) -> tuple[str, ...]:
    drop = "gauge_drop" if line.buoyancy else "pressure_drop"
    if line.expansion and line.is_counted_by_mass:
        return drop, "outlet_pressure", "outlet_velocity"
    is_supply = line.expansion and inputs[PRESSURE].unit.datum == "gauge"
    return (drop, "outlet_pressure", "velocity") if is_supply else (drop, "velocity", "regime")


def _compare_hazen_williams(line: Line, velocity: float, coefficient: float, work: Worksheet) -> None:
    head = work.show(hazen_williams, line.run.length, abs(velocity), coefficient, line.section.diameter)
    work.give(hazen_williams_head=-head if velocity < 0 else head)
    equation = EQUATIONS[hazen_williams.__name__]
    limits: list[str | Amount] = []
    for term, (low, high) in equation.limits.items():
        limits += [", ", amount(term, low), " to ", amount(term, high)]
    conditions = line.fluid.conditions
    outside = equation.outside(
        temperature=conditions.temperature if conditions else 0,
        diameter=line.section.diameter,
        velocity=abs(velocity),
    )
    if outside or work.values["regime"] != "turbulent":
        work.caution("Hazen-Williams is used outside its range: turbulent water", *limits, ".")
    else:
        work.note("Hazen-Williams is for comparison only. Its range is turbulent water", *limits, ".")


SHEET = Sheet(
    name="pressure-drop",
    title="Pressure drop",
    summary="Pressure drop and head loss of a line, with its fittings and rise.",
    main=(*FLUID_FIELDS, *BORE_FIELDS, *FLOW_FIELDS, *RUN_FIELDS, *WALL_FIELDS),
    more=(
        *RUN_DETAILS,
        SHAPE,
        *SHAPE_DIMENSIONS,
        PRESSURE,
        GAS_MODEL,
        *METHOD_FIELDS,
        HAZEN_WILLIAMS,
        *MAIN_FIELDS,
    ),
    more_label="Other losses, ends, shape and method",
    solve=solve,
    results=(*LOSS_RESULTS, "hazen_williams_head", *MAIN_DROPS),
    headline=("pressure_drop", "head_loss", "regime"),
    start={BORE_SWITCH.name: "pipe", FLOW_SWITCH.name: "flow"},
    own_steps=(FROM_LINE,),
    intake=Intake(
        label="Pressure drop",
        rank=10,
        needs=("flow", "section"),
        meanings=ANY_RUN_MEANINGS,
        samples=(SAMPLE_LENGTH,),
    ),
)
