"""The head and power that a line needs of a pump, or the duty point of a pump on it."""

from dataclasses import replace
from math import inf

from calculators.errors import InputError
from calculators.framework.case import Intake
from calculators.framework.fields import NumberField, Switch, When, only_when
from calculators.framework.inputs import Inputs
from calculators.framework.sheet import Sheet
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.devices.pumps import HeadNeeded, PumpSet, SystemCurve, duty_flows
from calculators.hydraulics.fluid import Fluid
from calculators.model.checks.devices.pump import check_jump, choose_duty
from calculators.model.checks.pipes.pipe_limits import check_pipe_limits
from calculators.model.checks.pipes.rating import Load
from calculators.model.checks.speed import check_usual_speed
from calculators.model.checks.units import check_units
from calculators.model.fields.devices import pump as fields
from calculators.model.fields.devices.pump import check_difference, read_head, read_pumps, read_speed
from calculators.model.fields.ends import INLET, OUTLET
from calculators.model.fields.flow import FLOW, FLOW_SWITCH, HEAT_FIELDS, read_velocity, read_volume_flow
from calculators.model.fields.fluids.fluid import FLUID_FIELDS, PRESSURE
from calculators.model.fields.fluids.fluid_state import read_fluid, require_density
from calculators.model.fields.fluids.liquid import read_pumped_line, require_delivery, require_liquid
from calculators.model.fields.method import METHOD_FIELDS
from calculators.model.fields.pipes.bore import BORE_SWITCH
from calculators.model.fields.pipes.section import BORE_FIELDS, SHAPE, SHAPE_DIMENSIONS
from calculators.model.fields.pipes.wall import WALL_FIELDS
from calculators.model.fields.run import FITTINGS, LENGTH, RISE, SAMPLE_LENGTH, K
from calculators.model.fields.system.from_line import from_pumped_line
from calculators.model.plots.devices.duty import data_sheet_charts, duty_chart
from calculators.model.working.devices.affinity import (
    SCALED_RESULTS,
    WANTED_RESULTS,
    give_scaled_duty,
    give_wanted_duty,
)
from calculators.model.working.devices.pump import PUMP_RESULTS, give_duty
from calculators.model.working.loss import PUMPED_LINE_RESULTS, PUMPED_LINE_UNLISTED, show_pumped_loss
from calculators.physics.devices import pumps as physics
from calculators.physics.flow import mean_velocity
from calculators.records.charts import Bars, Point
from calculators.records.terms import amount
from calculators.units import measures as m
from calculators.units.printing import Amount
from calculators.units.table import ATMOSPHERE, GRAVITY

DUTY_SWITCH = Switch(
    name=FLOW_SWITCH.name,
    label="Give",
    options={"curve": "Pump curve", "flow": "Flow", "heat_load": "Heat load"},
    default="flow",
)
HEAD_SWITCH = Switch(
    name="head_from",
    label="Find the head from",
    options={"line": "Pipe and lift", "pump_head": "Known head"},
    default="line",
)
CURVE = replace(
    fields.CURVE,
    optional=False,
    start="0 L/s, 50 m\n10 L/s, 49 m, 52%, 1.8 m\n20 L/s, 46 m, 73%, 2.4 m\n"
    "30 L/s, 41 m, 75%, 3.5 m\n40 L/s, 34 m, 66%, 5.2 m",
    when=(DUTY_SWITCH.option("curve"),),
)
PUMP_HEAD = replace(fields.PUMP_HEAD, optional=False, start="35 m", when=(HEAD_SWITCH.option("pump_head"),))
STATIC_LIFT = replace(
    RISE, label="Static lift", help="From the source's surface to the outlet. 0 for a closed loop."
)
BACK_PRESSURE = NumberField(
    name="back_pressure",
    label="Back pressure",
    help="Pressure at the outlet less that on the source's surface. In m or ft, a head of the liquid.",
    measures=(m.PRESSURE_DIFFERENCE, m.LENGTH),
    low=-inf,
    default="0 kPa",
)
_WITH_LINE = When(HEAD_SWITCH.name, ("line",))
_WITH_CURVE = When(DUTY_SWITCH.name, ("curve",))


def solve(inputs: Inputs, work: Worksheet) -> None:
    fluid = read_fluid(inputs, work)
    require_liquid(fluid)
    head = read_head(inputs, PUMP_HEAD, fluid, work)
    if head is None:
        _solve_line(inputs, fluid, work)
    else:
        _solve_known_head(inputs, fluid, head, work)
    work.headline = _headline(inputs, work)


def _solve_line(inputs: Inputs, fluid: Fluid, work: Worksheet) -> None:
    line = read_pumped_line(inputs, fluid, work)
    system, pumps = SystemCurve(line, _read_static_head(inputs, fluid, work)), read_pumps(inputs, work)
    if pumps:
        velocity = work.show(mean_velocity, _duty_flow(pumps, system.head, work), line.section.area)
        check_units(inputs, work)
        check_usual_speed(fluid, velocity, work)
    else:
        velocity = read_velocity(inputs, fluid, line.section, work)
        require_delivery(inputs, velocity)
    flow, loss = velocity * line.section.area, show_pumped_loss(line, velocity, work)
    gained = line.gained_head(loss.reynolds, work.show)
    head = work.show(physics.pump_head, system.static_head, loss.total, gained)
    if pumps:
        check_jump(pumps, flow, head, work)
        head = pumps.head(flow)
    if head < 0:
        work.caution("The head is negative: the line carries this flow, and more, with no pump.")
    weight, back = (fluid.density or 0) * GRAVITY, system.static_head - inputs[STATIC_LIFT].value
    load = max(Load(weight * head, "The pump's pressure alone"), Load(weight * back, "The back pressure"))
    check_pipe_limits(inputs, line, velocity, work, load)
    others = _give_results(inputs, fluid, pumps, system.head, (flow, head), work)
    if system.static_head and "scaled_flow" in work.values:
        raise InputError(
            "speed",
            "Against a static head, the duty at another speed depends on the pump's curve. Give that.",
        )
    duties = ((flow, head), *_wanted_duty(inputs, work))
    work.charts.insert(
        0,
        lambda: duty_chart(
            {"System": system.head},
            pumps,
            duties,
            other_pumps=others,
            flow_if_none=line.section.area,
            flow_measure=work.measure("flow"),
        ),
    )
    parts = (
        ("Static head", system.static_head),
        ("Pipe friction", loss.friction),
        ("Fittings", loss.fittings),
        *([("Velocity head", gained)] if gained else []),
    )
    work.charts.append(lambda: Bars("What the head is for", (), parts, "Head needed", m.LENGTH))


def _solve_known_head(inputs: Inputs, fluid: Fluid, head: float, work: Worksheet) -> None:
    pumps = read_pumps(inputs, work)
    flow = _duty_flow(pumps, lambda _: head, work) if pumps else read_volume_flow(inputs, fluid, work)
    require_delivery(inputs, flow)
    check_units(inputs, work)
    work.give(flow=flow)
    duty = flow, pumps.head(flow) if pumps else head
    others = _give_results(inputs, fluid, pumps, lambda _: head, duty, work)
    if pumps:
        duties = (duty, *_wanted_duty(inputs, work))
        work.charts.insert(
            0,
            lambda: duty_chart(
                {"Given": lambda _: head},
                pumps,
                duties,
                other_pumps=others,
                flow_measure=work.measure("flow"),
            ),
        )


def _read_static_head(inputs: Inputs, fluid: Fluid, work: Worksheet) -> float:
    lift, back = inputs[STATIC_LIFT].value, inputs[BACK_PRESSURE]
    head, pressure = lift, back.value
    if back.unit.dimension == m.LENGTH.dimension and back.value:
        head, pressure = lift + back.value, back.value * (fluid.density or 0) * GRAVITY
        work.explain(
            *("The static head is the lift plus a back pressure of ", amount("static_head", back.value)),
            *(" of the liquid: ", amount("static_head", head), "."),
        )
    elif back.value:
        density = require_density(fluid, "to turn a back pressure into head")
        head = work.show(physics.static_head, lift, back.value, density)
        check_difference(back, BACK_PRESSURE, work)
    elif "pressure" in inputs.raw:
        work.note(
            "The fluid's pressure sets only its properties. One that the pump works against is a back "
            "pressure."
        )
    if pressure > 0:
        work.hand_on(delivery_pressure=Amount(ATMOSPHERE + pressure, m.GAUGE_PRESSURE))
    if (outlet := inputs.values.get("pressure", PRESSURE.default_value).value + pressure) > 0:
        work.hand_on(system_outlet=Amount(outlet, m.GAUGE_PRESSURE))
    work.give(static_head=head)
    return head


def _duty_flow(pumps: PumpSet, head_needed: HeadNeeded, work: Worksheet) -> float:
    try:
        flows = duty_flows(pumps, head_needed)
    except ArithmeticError:
        raise InputError(CURVE.name, "This curve never meets the system's. Check the line's ends.") from None
    return choose_duty(pumps, flows, head_needed(0), work)


def _give_results(
    inputs: Inputs, fluid: Fluid, pumps: PumpSet | None, head_needed: HeadNeeded, duty: Point, work: Worksheet
) -> dict[str, PumpSet]:
    """Returns the pumps at any other speed that the chart is to show, by their label."""
    give_duty(inputs, fluid, pumps, *duty, work)
    if isinstance(required := work.values.get("npsh_required"), float):
        work.hand_on(npsh_required=amount("npsh_required", required))
    if pumps is None:
        if (speed := read_speed(inputs, work)) != 1:
            give_scaled_duty(*duty, speed, work)
        return {}
    work.charts += data_sheet_charts(pumps, duty[0], work.measure("flow"))
    changed = give_wanted_duty(inputs, fluid, pumps, head_needed, work)
    return {f"{changed.speed:.0%}": changed} if changed else {}


def _wanted_duty(inputs: Inputs, work: Worksheet) -> tuple[Point, ...]:
    flow, head = inputs.get(fields.WANTED_FLOW), work.values.get("wanted_head")
    return ((flow.value, head),) if flow and isinstance(head, float) else ()


def _headline(inputs: Inputs, work: Worksheet) -> tuple[str, ...]:
    """What was asked for, in the order of how much it takes to ask."""
    known = {key for key, value in work.values.items() if value is not None}

    def first(*keys: str) -> str:
        return next((key for key in keys if key in known), keys[-1])

    if "scaled_flow" in known:
        return SCALED_RESULTS if "scaled_power" in known else SCALED_RESULTS[:2]
    if "wanted_head" in known:
        work.labels["flow"] = "Flow at the running speed"
        speed = first("wanted_speed", "wanted_speed_ratio")
        return "flow", speed, first("wanted_impeller", "wanted_power", "wanted_head")
    if inputs.get(CURVE):
        return "flow", "pump_head", first("shaft_power", "hydraulic_power")
    if inputs.get(PUMP_HEAD):
        keys = ("shaft_power", "electric_power", first("yearly_cost", "yearly_energy"), "hydraulic_power")
        return tuple(key for key in keys if key in known)[:3] or ("pump_head",)
    return "pump_head", "hydraulic_power", first("shaft_power", "velocity")


SHEET = Sheet(
    name="pump",
    title="Pump",
    summary="The head and power that a line needs, or the duty point of a pump's curve on it.",
    main=(
        *FLUID_FIELDS,
        DUTY_SWITCH,
        CURVE,
        FLOW,
        *HEAT_FIELDS,
        fields.EFFICIENCY,
        HEAD_SWITCH,
        PUMP_HEAD,
        *only_when(_WITH_LINE, *BORE_FIELDS, LENGTH, STATIC_LIFT, FITTINGS, *WALL_FIELDS),
    ),
    more=(
        fields.SPEED,
        fields.CURVE_SPEED,
        *only_when(_WITH_CURVE, fields.WANTED_FLOW, fields.IMPELLER),
        fields.PUMPS,
        fields.ARRANGEMENT,
        *fields.MOTOR_FIELDS,
        *only_when(_WITH_LINE, BACK_PRESSURE, K, INLET, OUTLET, SHAPE, *SHAPE_DIMENSIONS),
        PRESSURE,
        *only_when(_WITH_LINE, *METHOD_FIELDS),
    ),
    more_label="Speed, more pumps, energy and back pressure",
    solve=solve,
    results=(
        *PUMPED_LINE_RESULTS,
        "static_head",
        "pressure_rating",
        *PUMP_RESULTS,
        *SCALED_RESULTS,
        *WANTED_RESULTS,
    ),
    headline=("flow", "pump_head", "shaft_power"),
    unlisted=PUMPED_LINE_UNLISTED,
    start={
        BORE_SWITCH.name: "pipe",
        DUTY_SWITCH.name: "curve",
        "pipe": "4 in sch 40",
        "length": "300 m",
        "rise": "20 m",
    },
    own_steps=(
        from_pumped_line(
            (fields.EFFICIENCY, fields.PUMPS, fields.ARRANGEMENT, *fields.MOTOR_FIELDS),
            (CURVE, fields.SPEED, fields.CURVE_SPEED, fields.WANTED_FLOW, fields.IMPELLER),
        ),
    ),
    intake=Intake(
        label="Pump",
        rank=40,
        needs=("flow", "section", "liquid", "full"),
        samples=(SAMPLE_LENGTH,),
    ),
)
