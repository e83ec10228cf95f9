"""The flow that a pressure drop or a head drives through a line."""

from dataclasses import replace
from functools import partial
from itertools import pairwise
from math import copysign

from calculators.errors import InputError
from calculators.framework.case import Intake
from calculators.framework.inputs import Inputs
from calculators.framework.sheet import Sheet
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.fluid import Conditions
from calculators.hydraulics.inverse import HeadLoss, Solution, solve_reynolds
from calculators.hydraulics.line import Line
from calculators.hydraulics.regain import matching_flows
from calculators.model.case import ANY_RUN_MEANINGS
from calculators.model.checks.gas.gas_line import check_choked, require_passable
from calculators.model.checks.line import check_ends, require_forward
from calculators.model.checks.pipes.pipe_limits import check_pipe_limits
from calculators.model.checks.speed import check_usual_speed
from calculators.model.checks.units import check_units
from calculators.model.fields.fluids.fluid import FLUID_FIELDS, PRESSURE
from calculators.model.fields.fluids.fluid_state import read_fluid
from calculators.model.fields.line import GAS_MODEL, read_line
from calculators.model.fields.loss import (
    DROP_DATUM,
    HEAD_LOSS,
    LOSS_OR_OUTLET,
    OUTLET_PRESSURE,
    PRESSURE_DROP,
    given_drop,
    read_head,
)
from calculators.model.fields.method import METHOD, METHOD_FIELDS
from calculators.model.fields.pipes.bore import BORE_SWITCH
from calculators.model.fields.pipes.section import BORE_FIELDS, SHAPE, SHAPE_DIMENSIONS, read_section
from calculators.model.fields.pipes.wall import WALL_FIELDS, read_wall
from calculators.model.fields.run import RUN_DETAILS, RUN_FIELDS
from calculators.model.plots.line_charts import add_line_charts
from calculators.model.working.gas.gas_mains import MAIN_FIELDS, MAIN_FLOWS, compare_flows
from calculators.model.working.gas.gauges import show_outlet_as_typed
from calculators.model.working.loss import LOSS_RESULTS, show_loss
from calculators.physics.flow import volume_flow
from calculators.physics.losses import fittings_head
from calculators.physics.regime import TURBULENT_LIMIT, Regime
from calculators.records.charts import log_steps
from calculators.records.report import Offer
from calculators.records.terms import amount
from calculators.units.printing import format_quantity
from calculators.units.reading import Quantity

_SHORT_LINE = 0.25
"""Its velocity head, as a share of its loss."""
_FASTEST = 200.0
"""In m/s."""
_CANCELLED = 1e-4
"""Where so little of the loss is not regained, what is left is mostly rounding."""
_PLAUSIBLE_LIQUID, _PLAUSIBLE_GAS = 7.5, 50.0
"""In m/s. A second flow that fits is told of up to these."""


def solve(inputs: Inputs, work: Worksheet) -> None:
    fluid = read_fluid(inputs, work)
    section = read_section(inputs, work)
    line = read_line(inputs, fluid, section, read_wall(inputs, work), work)
    head = read_head(inputs, fluid, line.run, line.expansion, work)
    drop = given_drop(inputs, fluid, line.run.rise)
    if inputs.get(OUTLET_PRESSURE) and "pressure" not in inputs.raw and head <= 0:
        raise InputError("pressure", "This is needed: give the pressure at the inlet.")
    velocity = _solve_velocity(inputs, line, head, drop, work) if head else 0.0
    check_units(inputs, work)
    check_usual_speed(fluid, abs(velocity), work)
    require_passable(inputs, line, velocity)
    show_loss(line, velocity, work)
    check_pipe_limits(inputs, line, velocity, work)
    show_outlet_as_typed(inputs, line, work)
    if section.free_surface:
        work.headline = ("flow", "slope", "froude")
        if drop and drop.value:
            work.caution(
                "A free surface holds no pressure drop: only the fall drives it. "
                "Give that as a negative rise.",
                offer=Offer("Use no pressure drop", (("pressure_drop", f"0 {drop.unit.code}"),)),
            )
    elif drop:
        check_ends(line, velocity, work)
    elif not (line.run.fittings or line.run.other_k) and fittings_head(1, velocity) > _SHORT_LINE * abs(head):
        work.caution(
            "If this head is the fall from a tank's surface, much of it goes into the velocity of so short "
            "a line. "
            "List the entrance and the exit.",
            offer=Offer("Add them", (("fittings", "entrance, exit"),)),
        )
    if fluid.gas and not section.free_surface:
        _lead_as_quoted(inputs, line, fluid.gas, work)
    work.show(volume_flow, velocity, section.area)
    compare_flows(inputs, line, work)
    add_line_charts(line, velocity, work)


def _lead_as_quoted(inputs: Inputs, line: Line, gas: Conditions, work: Worksheet) -> None:
    """Steam is quoted by mass, and a compressed or fuel gas by standard volume. Both may meet a load."""
    from calculators.model.fields.fluids.gas import read_heat_given

    record, mass_flow, flow = gas.record, work.values["mass_flow"], work.values.get("standard_flow")
    assert isinstance(mass_flow, float)
    if record.heat_given:
        work.give(heat_load=mass_flow * read_heat_given(inputs, gas, work))
        work.labels["heat_load"] = f"Heat by {record.gives_heat_by}"
    is_fuel = record.heat_given and record.gives_heat_by == "burning"
    if isinstance(flow, float) and (is_fuel or (line.is_counted_by_mass and not record.condenses)):
        work.headline = ("standard_flow", "heat_load" if is_fuel else "mass_flow", "velocity")
        work.hand_on(flow=work.amount("standard_flow", flow))
    elif line.is_counted_by_mass:
        work.headline = ("mass_flow", "heat_load" if record.heat_given else "flow", "velocity")


def _rising(line: Line, drop: float, head: float) -> HeadLoss | None:
    """The head needed at each flow, if it rises with the flow. A wider outlet gives some back."""
    needed = partial(line.head_against, drop)
    if not line.run.ends:
        return needed
    top = max(line.reynolds(_FASTEST), 2 * TURBULENT_LIMIT)
    stretches: dict[Regime, tuple[float, float]] = {
        "laminar": (1e-3, TURBULENT_LIMIT),
        "transitional": (line.law.laminar_limit, TURBULENT_LIMIT),
        "turbulent": (TURBULENT_LIMIT, top),
    }
    heads = [
        [line.head_needed(re, regime) for re in log_steps(*span, 24)] for regime, span in stretches.items()
    ]
    is_noise = line.head_needed(top) < _CANCELLED * line.head_loss(top)
    if not is_noise and all(0 < low < high for each in heads for low, high in pairwise(each)):
        if line.run.velocity_heads >= 0:
            return needed
        if head < heads[-1][-1]:
            return lambda reynolds, regime: needed(min(reynolds, top), regime)
    return None


def _solve(
    inputs: Inputs, line: Line, head: float, drop: Quantity | None, work: Worksheet
) -> tuple[Solution, float]:
    """With the sign of the flow."""
    regains = drop is not None and line.run.velocity_heads < 0
    needed = _rising(line, drop.value, head) if drop else line.head_loss
    if needed and not (regains and head < 0):
        require_forward(line, head)
        return solve_reynolds(needed, abs(head), line.law.laminar_limit), copysign(1, head)
    assert drop
    matches = matching_flows(line, drop.value)
    if not matches.solutions:
        require_forward(line, head)
        most = format_quantity(line.pressure_drop(matches.nearest) or 0, drop.unit, 2)
        raise InputError(
            inputs[LOSS_OR_OUTLET],
            f"No flow gives this drop: the nearest is about {most}. The flow slows down between these ends, "
            "and regains pressure as it does. Check the ends, or give the head loss.",
        )
    first, *others = matches.solutions
    fastest = _PLAUSIBLE_GAS if line.fluid.gas else _PLAUSIBLE_LIQUID
    if speeds := [speed for each in others if (speed := line.speed(each.reynolds)) < fastest]:
        work.caution(
            "The flow regains pressure as it slows down between these ends, so a flow of ",
            work.amount("flow", speeds[-1] * line.section.area),
            " gives this drop too. The answer is the least flow that does.",
        )
    elif head < 0:
        work.caution(
            "The pressure rises because the flow slows down between these ends. "
            "If the flow runs the other way, describe the line in that direction."
        )
    return first, 1


def _solve_velocity(inputs: Inputs, line: Line, head: float, drop: Quantity | None, work: Worksheet) -> float:
    solution, sign = _solve(inputs, line, head, drop, work)
    velocity = sign * line.speed(solution.reynolds)
    if solution.jump:
        term = "pressure_drop" if drop else "head_loss"
        sides: tuple[Regime, Regime] = (
            ("laminar", "transitional")
            if solution.reynolds < TURBULENT_LIMIT
            else ("transitional", "turbulent")
        )
        low, high = (
            (line.pressure_drop(solution.reynolds, side, sign) or drop.value)
            if drop
            else sign * line.head_loss(solution.reynolds, side)
            for side in sides
        )
        work.caution(
            f"This loss lies between two friction laws. At Re {solution.reynolds:g} the loss jumps from ",
            *(work.amount(term, low), " to ", work.amount(term, high)),
            ". The answer is the flow at that limit, and the losses shown are that flow's.",
        )
        work.explain(
            "The head lies in the jump, so take the velocity at the limit, ",
            amount("velocity", velocity),
            ".",
        )
    else:
        work.explain(
            "The velocity that loses this head is "
            if line.law.given
            else "The friction factor depends on the velocity, so that is found by trial: ",
            amount("velocity", velocity),
            ". The steps below check it.",
        )
    if drop and line.expansion and not solution.jump and velocity > 0:
        check_choked(line, line.expansion, drop.value, abs(velocity), work)
    if solution.also_turbulent:
        work.caution(
            f"By {METHOD.options[line.law.method]}, a turbulent flow of ",
            amount("flow", copysign(line.speed(solution.also_turbulent), head) * line.section.area),
            " gives this loss too. The answer is the smaller flow, in the band, by Colebrook-White.",
        )
    if solution.if_laminar and not line.law.given:
        fastest = copysign(line.speed(solution.if_laminar), head)
        work.give(flow_low=velocity * line.section.area, flow_high=fastest * line.section.area)
    return velocity


_INLET_PRESSURE = replace(PRESSURE, label="Inlet pressure", when=())
"""A custom liquid has one too, for an outlet's to be taken from."""

SHEET = Sheet(
    name="flow-rate",
    title="Flow rate",
    summary="The flow that a pressure drop or a head drives through a line.",
    main=(
        *FLUID_FIELDS,
        *BORE_FIELDS,
        LOSS_OR_OUTLET,
        PRESSURE_DROP,
        HEAD_LOSS,
        OUTLET_PRESSURE,
        *RUN_FIELDS,
        *WALL_FIELDS,
    ),
    more=(
        *RUN_DETAILS,
        SHAPE,
        *SHAPE_DIMENSIONS,
        _INLET_PRESSURE,
        DROP_DATUM,
        GAS_MODEL,
        *METHOD_FIELDS,
        *MAIN_FIELDS,
    ),
    more_label="Other losses, ends, shape and method",
    solve=solve,
    results=(*LOSS_RESULTS, "flow_low", "flow_high", "heat_load", *MAIN_FLOWS),
    headline=("flow", "velocity", "regime"),
    start={BORE_SWITCH.name: "pipe"},
    intake=Intake(
        label="Flow rate",
        rank=20,
        needs=("flow", "section", "run", "drop"),
        meanings=ANY_RUN_MEANINGS,
    ),
)
