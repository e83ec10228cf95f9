"""The surge when a valve closes at the end of a line from a reservoir."""

from dataclasses import replace

from calculators.errors import InputError
from calculators.framework.case import Intake, Sample
from calculators.framework.fields import NumberField
from calculators.framework.inputs import Inputs
from calculators.framework.sheet import Sheet
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.section import round_section
from calculators.model.checks.gas.gas_units import check_gas_units
from calculators.model.checks.pipes.rating import Load
from calculators.model.fields.flow import FLOW_FIELDS, FLOW_SWITCH, read_velocity
from calculators.model.fields.fluids.fluid import FLUID_FIELDS, PRESSURE
from calculators.model.fields.fluids.fluid_state import read_fluid, require_density
from calculators.model.fields.fluids.liquid import (
    VAPOUR_PRESSURE,
    read_vapour_pressure,
    require_delivery,
    require_liquid,
)
from calculators.model.fields.method import METHOD_FIELDS
from calculators.model.fields.pipes.bore import BORE_SWITCH, DIAMETER, PIPE, read_bore
from calculators.model.fields.pipes.wall import WALL_FIELDS
from calculators.model.fields.run import LENGTH, SAMPLE_LENGTH
from calculators.model.fields.transients.upstream import PIPE_K, PIPE_RISE, PRESSURE_RATING, SOURCE, UPSTREAM
from calculators.model.fields.transients.wave import WAVE_FIELDS, read_wave_speed
from calculators.model.working.loss import LINE_RESULTS
from calculators.model.working.transients.surge import SURGE_RESULTS, show_surge
from calculators.model.working.transients.surge_pipes import (
    WorkedPipe,
    check_pipes,
    peak_loads,
    read_upstream,
    require_full,
    show_peaks,
    show_pipe,
)
from calculators.physics.transients import surge
from calculators.physics.transients.characteristics import Closure
from calculators.records.terms import amount
from calculators.units import measures as m
from calculators.units.printing import format_quantity
from calculators.units.table import ATMOSPHERE

_SLIGHT_FRICTION = 0.05

VALVE_PRESSURE = replace(
    PRESSURE,
    label="Pressure at the valve",
    help="Just before it, in steady flow. Absolute, unless the unit says gauge.",
    default=None,
    start="6 barg",
    optional=True,
    when=(),
    opened=None,
)
PIPE_LENGTH = replace(
    LENGTH,
    help="Up to the valve: from the reservoir, or from the pipe before it.",
    low_allowed=False,
    start="1000 m",
)
CLOSURE_TIME = NumberField(
    name="closure_time", label="Closing time", measures=(m.TIME,), low_allowed=True, start="10 s"
)
VALVE_DROP = NumberField(
    name="valve_drop",
    label="Open valve's pressure drop",
    help="For an in-line valve. Leave it empty for one that discharges to the open air.",
    measures=(m.PRESSURE_DIFFERENCE,),
    optional=True,
)


def solve(inputs: Inputs, work: Worksheet) -> None:
    given = inputs.get(VALVE_PRESSURE)
    fluid = read_fluid(inputs, work, given.value if given else ATMOSPHERE)
    require_liquid(fluid)
    density = require_density(fluid, "to find a pressure")
    section = round_section(read_bore(inputs, work), work.show)
    velocity = read_velocity(inputs, fluid, section, work)
    require_delivery(inputs, velocity)
    wave_speed, flow = (
        read_wave_speed(inputs, fluid, density, section.diameter, work),
        velocity * section.area,
    )
    pipes = read_upstream(inputs, fluid, flow)
    period = _show_critical_time(inputs, wave_speed, pipes, work)
    joukowsky = work.show(surge.joukowsky, density, wave_speed, velocity)
    work.give(wave_speed=wave_speed, critical_time=period, joukowsky=joukowsky)
    work.give(surge=None, highest_pressure=None, lowest_pressure=None)
    pipes.append(show_pipe(inputs, fluid, section, velocity, wave_speed, work))
    work.give(friction_drop=sum(each.surge.friction for each in pipes))
    if given is None:
        sudden = (surge.joukowsky(density, each.surge.wave_speed, flow / each.surge.area) for each in pipes)
        check_pipes(
            pipes, fluid, [Load(each, "The surge of a sudden stop alone", at_rest=0) for each in sudden]
        )
        work.caution("Give the steady pressure at the valve, to find the surge for this closing time.")
        work.headline = ("joukowsky", "critical_time", "wave_speed")
        return
    steady, vapour = given.value, read_vapour_pressure(inputs, fluid, work) or 0.0
    valve_drop, closing = _read_valve_drop(inputs, steady, vapour), inputs[CLOSURE_TIME].value
    check_gas_units(inputs, False, work)
    closure = Closure(tuple(each.surge for each in pipes), density, flow, steady, valve_drop, closing, vapour)
    require_full(closure, inputs)
    if not velocity:
        work.give(surge=0.0, highest_pressure=steady, lowest_pressure=steady)
        check_pipes(pipes, fluid, peak_loads(closure))
        return
    transient = show_surge(closure, work, is_in_line=inputs.get(VALVE_DROP) is not None)
    check_pipes(pipes, fluid, peak_loads(closure, transient.highest))
    show_peaks(pipes, closure, transient, work)
    if sum(each.surge.friction for each in pipes if each.is_assumed_smooth) > _SLIGHT_FRICTION * joukowsky:
        work.caution(
            "The wall is assumed smooth. Friction adds to the surge, so give a material or a roughness."
        )
    if inputs[SOURCE] == "pump":
        work.caution(
            "The pump is taken to hold its discharge pressure steady, as a reservoir would. A real one "
            "climbs to its shut-off head as the flow stops, and its check valve traps the surge, so the peak "
            "can be higher than this one. A pump that trips is not simulated."
        )


def _show_critical_time(
    inputs: Inputs, wave_speed: float, before: list[WorkedPipe], work: Worksheet
) -> float:
    period = work.show(surge.critical_time, inputs[PIPE_LENGTH].value, wave_speed)
    if before:
        work.retitle("Time for a wave to run the last pipe and back")
        period += sum(surge.critical_time(each.surge.length, each.surge.wave_speed) for each in before)
        work.explain("With the pipes before it, the critical time is ", amount("critical_time", period), ".")
        work.note(
            "The velocity, the wave speed and the sudden stop's surge are those of the pipe at the valve."
        )
    return period


def _read_valve_drop(inputs: Inputs, steady: float, vapour: float) -> float:
    given = inputs.get(VALVE_DROP)
    if steady <= max(0 if given else ATMOSPHERE, vapour):
        limit = (
            "that of the air into which the valve discharges" if vapour < steady else "the vapour pressure"
        )
        raise InputError("pressure", f"This must be above {limit}. For a gauge reading, write barg or psig.")
    if given and given.value >= steady:
        most = format_quantity(steady, given.unit)
        raise InputError("valve_drop", f"This must be less than the absolute pressure at the valve, {most}.")
    return given.value if given else steady - ATMOSPHERE


SHEET = Sheet(
    name="water-hammer",
    title="Water hammer",
    summary="The wave speed in a pipe, and the surge when a valve closes.",
    main=(
        *FLUID_FIELDS,
        BORE_SWITCH,
        DIAMETER,
        PIPE,
        *FLOW_FIELDS,
        PIPE_LENGTH,
        VALVE_PRESSURE,
        CLOSURE_TIME,
        VALVE_DROP,
    ),
    more=(
        PIPE_RISE,
        PIPE_K,
        UPSTREAM,
        SOURCE,
        PRESSURE_RATING,
        *WAVE_FIELDS,
        *WALL_FIELDS,
        VAPOUR_PRESSURE,
        *METHOD_FIELDS,
    ),
    more_label="Rise, more pipes, rating, wave speed and wall",
    solve=solve,
    results=(
        *LINE_RESULTS,
        *SURGE_RESULTS,
        "pressure_rating",
        "joukowsky",
        "critical_time",
        "wave_speed",
        "friction_drop",
        "bulk_modulus",
        "elastic_modulus",
        "wall_thickness",
        "sound_speed",
        "vapour_pressure",
    ),
    unlisted=("fanning",),
    headline=("surge", "highest_pressure", "lowest_pressure"),
    start={BORE_SWITCH.name: "pipe", FLOW_SWITCH.name: "flow", "pipe": "12 in sch 40", "flow": "70 L/s"},
    intake=Intake(
        label="Water hammer",
        rank=60,
        needs=("flow", "round", "liquid"),
        meanings={"pressure": ("delivery_pressure",), "k": (), "rise": ()},
        samples=(
            SAMPLE_LENGTH,
            Sample("pressure", "6 barg", "90 psig"),
            Sample("closure_time", "10 s", "10 s"),
        ),
    ),
)
