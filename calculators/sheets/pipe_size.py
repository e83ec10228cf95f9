"""The least bore that keeps within a loss or a velocity, and the standard size to buy."""

from dataclasses import replace
from math import inf

from calculators.errors import InputError
from calculators.framework.case import Intake, Sample
from calculators.framework.fields import NumberField
from calculators.framework.inputs import Inputs
from calculators.framework.sheet import Sheet
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.fluid import Fluid
from calculators.hydraulics.inverse import Solution
from calculators.hydraulics.line import Run
from calculators.hydraulics.sizing import SLACK, UnsizedLine, UnsizedRectangle
from calculators.model.case import ANY_RUN_MEANINGS
from calculators.model.checks.ducts import check_stock
from calculators.model.checks.gas.gas_line import check_choked, require_passable
from calculators.model.checks.gas.gas_units import with_other_reading
from calculators.model.checks.line import check_ends
from calculators.model.checks.units import check_units
from calculators.model.fields.ends import INLET, OUTLET
from calculators.model.fields.flow import FLOW, FLOW_SWITCH, HEAT_FIELDS, read_volume_flow
from calculators.model.fields.fluids.fluid import FLUID, FLUID_FIELDS, PRESSURE
from calculators.model.fields.fluids.fluid_state import read_fluid, require_density
from calculators.model.fields.line import GAS_MODEL, read_expansion, read_line
from calculators.model.fields.loss import (
    BETWEEN_GAUGES,
    DROP_DATUM,
    HEAD_LOSS,
    LOSS_SWITCH,
    PRESSURE_DROP,
    datum_warning,
    given_drop,
    read_head,
)
from calculators.model.fields.method import METHOD_FIELDS, friction_law
from calculators.model.fields.pipes.stock import HEIGHT, SHAPE, STOCK, Stock, read_stock
from calculators.model.fields.pipes.wall import WALL_FIELDS, read_relative_roughness, read_wall
from calculators.model.fields.run import FITTINGS, LENGTH, RISE, K, rated_for, read_run
from calculators.model.working.flow import show_reynolds
from calculators.model.working.friction import show_darcy
from calculators.model.working.gas.gauges import show_outlet_as_typed
from calculators.model.working.loss import LOSS_RESULTS, show_loss
from calculators.model.working.sizing import choose_size
from calculators.physics.flow import mean_velocity
from calculators.physics.gas.gas_flow import atmosphere_lost
from calculators.physics.losses import available_head, darcy_weisbach, pressure_drop
from calculators.records.terms import TERMS, amount
from calculators.units import measures as m
from calculators.units.printing import format_quantity
from calculators.units.reading import Quantity

_AT_THE_LIMIT = ("velocity", "pressure_drop", "gauge_drop", "head_loss", "reynolds", "regime")
_OF_THE_SIZE = ("diameter_low", "diameter_high", "greatest_bore")

_FLATTEST = 1000
_ANY_AREA = 1.0
"""The ends here are tanks, which gain or lose the same share of the velocity head in any bore."""

_LIMITS = ("pressure_drop", "head_loss", "max_velocity", "max_gradient")
"""A sample limit must not govern the size once the reader has given one."""
MAX_GRADIENT = NumberField(
    name="max_gradient",
    label="Friction loss limit, per length",
    help="Of straight pipe, so it needs no length.",
    measures=(m.PRESSURE_GRADIENT, m.HEAD_GRADIENT),
    optional=True,
)
MIN_VELOCITY = NumberField(
    name="min_velocity",
    label="Least velocity",
    help="To carry air or solids along.",
    measures=(m.VELOCITY,),
    optional=True,
)
MAX_VELOCITY = NumberField(
    name="max_velocity", label="Velocity limit", measures=(m.VELOCITY,), optional=True, yields_to=_LIMITS
)
_FLUID = replace(FLUID, starts={**(FLUID.starts or {}), "air": {"series": "round duct"}})
_TANKS = [replace(end, takes_bore=False, help="Type tank, if it is one.") for end in (INLET, OUTLET)]


def solve(inputs: Inputs, work: Worksheet) -> None:
    _require_limits(inputs)
    stock, has_run = read_stock(inputs), inputs.get(LENGTH) is not None
    fluid = read_fluid(inputs, work)
    flow = read_volume_flow(inputs, fluid, work)
    wall = read_wall(inputs, work, stock.material)
    check_units(inputs, work)
    check_stock(inputs, stock, fluid, work)
    _quote_as_ducts(stock, fluid, work)
    run = rated_for(read_run(inputs, _ANY_AREA, work), fluid) if has_run else Run(0)
    if any(fitting.orifice for fitting, _ in run.fittings):
        raise InputError("fittings", "An orifice is sized for its pipe. Give its drop here: 50 kPa at 3 L/s.")
    if any(fitting.seat and fitting.seat.bore for fitting, _ in run.fittings):
        raise InputError(
            "fittings",
            "The line has no size yet. Give a valve's seat as a share of it, such as seat 75%, or its Kv.",
        )
    gas = read_expansion(inputs, fluid, run.rise) if has_run else None
    parts = (fluid, flow, wall.roughness, friction_law(inputs, 0), run, gas)
    unsized = UnsizedRectangle(*parts, height=stock.height) if stock.height else UnsizedLine(*parts)
    least, greatest = _least_bore(inputs, unsized, work), _greatest_bore(inputs, unsized, work)
    bore, which = (least, "least") if least else (greatest, "greatest")
    if isinstance(unsized, UnsizedRectangle) and bore <= unsized.narrowest * (1 + 100 * SLACK):
        raise InputError("height", "At this height the duct would be a slit. Give a smaller height.")
    if stock.height and bore > _FLATTEST * stock.height:
        raise InputError("height", "At this height the duct would be a slit. Give a greater height.")
    fastest = inputs.get(MAX_VELOCITY)
    choose_size(inputs, unsized, stock, least, greatest, fastest.value if fastest else None, work)
    _give_size(bore, which, _size_of(unsized), work)
    section = unsized.section(bore, work.show)
    velocity = work.show(mean_velocity, flow, section.area)
    if has_run:
        line = read_line(inputs, fluid, section, wall, work, run)
        require_passable(inputs, line, velocity)
        show_loss(line, velocity, work)
        show_outlet_as_typed(inputs, line, work)
        if drop := given_drop(inputs, fluid, run.rise):
            if line.expansion and work.values["governing_limit"] == "pressure drop":
                check_choked(line, line.expansion, drop.value, velocity, work)
            check_ends(line, velocity, work)
        return
    law = friction_law(
        inputs, read_relative_roughness(inputs, wall, section.diameter, work), section.laminar_constant
    )
    reynolds, regime = show_reynolds(fluid, section, velocity, law.laminar_limit, work)
    if inputs.get(MAX_GRADIENT):
        head = work.show(
            darcy_weisbach, show_darcy(law, reynolds, regime, work) or 0, 1, section.diameter, velocity
        )
        work.retitle("Head lost in each metre")
        work.give(pressure_gradient=None if fluid.density is None else pressure_drop(fluid.density, head, 0))


def _size_of(unsized: UnsizedLine) -> str:
    return "width" if isinstance(unsized, UnsizedRectangle) else "bore"


def _give_size(value: float, which: str, size: str, work: Worksheet) -> None:
    key = "width" if size == "width" else "diameter"
    work.give(**{key: value})
    work.headline = ("pipe", key, "governing_limit")
    work.labels = {each: f"{TERMS[each].label} at the {which} {size}" for each in _AT_THE_LIMIT}
    work.labels |= {each: TERMS[each].label.replace("bore", size) for each in _OF_THE_SIZE}
    work.labels |= {key: f"{which.capitalize()} {size}", "pipe_bore": f"{size.capitalize()} of that size"}
    work.note(f"Results are for the {which} {size}, except those marked “that size”.")


def _quote_as_ducts(stock: Stock, fluid: Fluid, work: Worksheet) -> None:
    if stock.is_duct and fluid.gas:
        speeds = ("velocity", "pipe_velocity", "outlet_velocity")
        work.measures = {**work.measures, **dict.fromkeys(speeds, m.VELOCITY.shown_in("m/s", "ft/min"))}


def _require_limits(inputs: Inputs) -> None:
    has_loss_limit = inputs.get(PRESSURE_DROP) or inputs.get(HEAD_LOSS)
    fastest, slowest = inputs.get(MAX_VELOCITY), inputs.get(MIN_VELOCITY)
    if not (has_loss_limit or inputs.get(MAX_GRADIENT) or fastest or slowest):
        raise InputError(
            inputs[LOSS_SWITCH], "Give a limit on the loss, the loss per length or the velocity."
        )
    if fastest and slowest and slowest.value > fastest.value:
        limit = format_quantity(fastest.value, slowest.unit)
        raise InputError("min_velocity", f"This must be at most the velocity limit, {limit}.")
    has_run_details = any(map(inputs.get, (FITTINGS, INLET, OUTLET))) or inputs[RISE].value or inputs[K].value
    if (has_loss_limit or has_run_details) and inputs.get(LENGTH) is None:
        raise InputError("length", "This is needed to work out a loss.")


def _least_bore(inputs: Inputs, unsized: UnsizedLine, work: Worksheet) -> float:
    """0 where nothing sets one."""
    bores, solutions = {}, {}
    if limit := inputs.get(MAX_VELOCITY):
        bores["velocity"] = unsized.bore_at(limit.value, work.show)
    if gradient := inputs.get(MAX_GRADIENT):
        solutions["loss per length"] = unsized.per_metre.solve(_head_gradient(gradient, unsized, work))
    drop, gas = given_drop(inputs, unsized.fluid, unsized.run.rise), unsized.expansion
    if drop or inputs.get(HEAD_LOSS):
        solution = unsized.solve(_head_allowed(inputs, unsized, work), drop.value if drop else None)
        solutions[inputs[LOSS_SWITCH].replace("_", " ")] = solution
    narrowest = max(
        [*bores.values(), *(unsized.bore(each.reynolds) for each in solutions.values())], default=0
    )
    chokes = (
        narrowest and not drop and unsized.line(narrowest).pressure_drop(unsized.reynolds(narrowest)) is None
    )
    if gas and chokes and unsized.run.has_resistance and unsized.least_gas_drop is not None:
        solutions["choking"] = unsized.solve(gas.head_for(gas.pressure, 0), gas.pressure)
    for name, solution in solutions.items():
        # In a jump, only its far side keeps within the limit.
        bores[name] = unsized.bore(solution.reynolds) * (1 + 10 * SLACK if solution.jump else 1)
        work.explain(
            f"The {_size_of(unsized)} at the {name} limit is found by trial: ",
            amount("diameter", bores[name]),
            ".",
        )
    if not bores:
        work.give(governing_limit="least velocity")
        return 0.0
    governing = max(bores, key=bores.__getitem__)
    bore = bores.pop(governing)
    work.give(governing_limit=governing)
    if bores:
        work.explain(f"The {governing} limit needs the larger {_size_of(unsized)}, so it governs.")
    if governing in solutions:
        _give_band(unsized, solutions[governing], bore, max(bores.values(), default=0), work)
    return bore


def _head_gradient(given: Quantity, unsized: UnsizedLine, work: Worksheet) -> float:
    if given.unit.dimension == m.HEAD_GRADIENT.dimension:
        if unsized.fluid.density and not unsized.fluid.is_liquid:
            work.caution(
                "This limit is taken as a height of the gas itself. "
                "For one of water, write mm H2O/m or in wg/100 ft."
            )
        return given.value
    return available_head(
        given.value, require_density(unsized.fluid, "to turn a pressure gradient into head"), 0
    )


def _head_allowed(inputs: Inputs, unsized: UnsizedLine, work: Worksheet) -> float:
    head = read_head(inputs, unsized.fluid, unsized.run, unsized.expansion, work)
    if not unsized.run.has_resistance:
        raise InputError(
            "length", "A Kv or a rated drop does not depend on the bore, so it sets none. Enter a length."
        )
    fluid, rise = unsized.fluid, unsized.run.rise
    given = given_drop(inputs, fluid, rise)
    least = pressure_drop(fluid.density or 0, unsized.valve_head, rise) if given else unsized.valve_head
    has_room = head > unsized.valve_head * (1 + SLACK)
    if given and unsized.expansion:
        if (in_any_bore := unsized.least_gas_drop) is None:
            reason = "A valve chokes at this flow, whatever the bore. It needs a larger Kv or more pressure."
            raise with_other_reading(InputError("fittings", reason), inputs)
        least, has_room = in_any_bore, head > 0 and given.value - in_any_bore > 1e-6 * abs(in_any_bore)
    if has_room:
        return head
    if fluid.gas and inputs.get(DROP_DATUM) == "gauge":
        least -= atmosphere_lost(rise)
    fixed = "the equipment and valves" if unsized.run.has_equipment else "the valves"
    takers = f"{fixed} and the rise take" if rise and given else f"{fixed} take"
    if not unsized.valve_head:
        takers = "the rise takes" if rise > 0 else "the fall gives"
    shown = f"what {takers}, {format_quantity(least, (given or inputs[HEAD_LOSS]).unit, 6)}" if least else "0"
    reason = f"This leaves nothing for friction, so no bore is large enough. It must be above {shown}."
    if warning := datum_warning(inputs, fluid, rise):
        raise InputError(inputs[LOSS_SWITCH], f"{reason} {warning}", (BETWEEN_GAUGES,))
    raise InputError(inputs[LOSS_SWITCH], reason)


def _give_band(
    unsized: UnsizedLine, solution: Solution, bore: float, other_bore: float, work: Worksheet
) -> None:
    if solution.jump:
        work.caution(
            f"No bore loses exactly this much. At Re {solution.reynolds:g}, on the edge of the "
            "transition band, the head loss jumps from ",
            *(amount("head_loss", solution.jump[0]), " to ", amount("head_loss", solution.jump[1])),
            ". The answer is the bore at that limit: it holds only while the flow stays on the lower side.",
        )
    if solution.if_laminar and not unsized.law.given:
        work.give(diameter_low=max(unsized.bore(solution.if_laminar), other_bore), diameter_high=bore)


def _greatest_bore(inputs: Inputs, unsized: UnsizedLine, work: Worksheet) -> float:
    slowest = inputs.get(MIN_VELOCITY)
    if slowest is None:
        return inf
    bore = unsized.bore_at(slowest.value, work.show)
    work.retitle(f"{_size_of(unsized).capitalize()} at the least velocity")
    work.give(greatest_bore=bore)
    return bore


SHEET = Sheet(
    name="pipe-size",
    title="Pipe size",
    summary="The least bore for a pressure-drop or velocity limit, and the standard pipe or duct to buy.",
    main=(
        *(_FLUID if each is FLUID else each for each in FLUID_FIELDS),
        replace(FLOW_SWITCH, options={"flow": "Flow", "heat_load": "Heat load"}, default="flow"),
        replace(FLOW, low=0.0),
        *HEAT_FIELDS,
        replace(
            LOSS_SWITCH, options={"pressure_drop": "Pressure drop limit", "head_loss": "Head loss limit"}
        ),
        replace(PRESSURE_DROP, label="Pressure drop limit", optional=True, yields_to=_LIMITS),
        replace(HEAD_LOSS, label="Head loss limit", optional=True, yields_to=_LIMITS),
        MAX_VELOCITY,
        MAX_GRADIENT,
        replace(LENGTH, optional=True),
        RISE,
        FITTINGS,
        STOCK,
        HEIGHT,
    ),
    more=(SHAPE, K, *_TANKS, MIN_VELOCITY, *WALL_FIELDS, PRESSURE, DROP_DATUM, GAS_MODEL, *METHOD_FIELDS),
    more_label="Other losses, ends, wall and method",
    solve=solve,
    results=(
        *LOSS_RESULTS,
        "diameter_low",
        "diameter_high",
        "width",
        "greatest_bore",
        "governing_limit",
        "pipe",
        "pipe_bore",
        "pipe_velocity",
        "pipe_gradient",
        "pipe_head_loss",
        "pipe_pressure_drop",
        "pipe_gauge_drop",
    ),
    headline=("pipe", "diameter", "governing_limit"),
    start={"flow": "5 L/s", "length": "100 m"},
    labels={"diameter": "Least bore"},
    intake=Intake(
        label="Pipe size",
        rank=30,
        needs=("flow", "round"),
        # What a line loses is no limit, and an end of another bore would not suit another size.
        meanings=ANY_RUN_MEANINGS
        | {
            "pressure_drop": (),
            "drop_datum": (),
            "head_loss": (),
            "inlet": ("inlet_tank",),
            "outlet": ("outlet_tank",),
        },
        samples=(
            Sample("max_velocity", "2 m/s", "7 ft/s", "liquid"),
            Sample("max_velocity", "15 m/s", "50 ft/s", "gas"),
        ),
    ),
)
