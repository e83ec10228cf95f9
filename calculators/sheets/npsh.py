"""The net positive suction head that a suction line leaves a pump."""

from contextlib import suppress
from dataclasses import replace

from calculators.errors import InputError, RangeError
from calculators.framework.case import Intake, Sample
from calculators.framework.fields import ChoiceField, NumberField, Switch, When, only_when
from calculators.framework.inputs import Inputs
from calculators.framework.sheet import Sheet
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.fluid import Fluid
from calculators.model.case import SUCTION_MEANINGS
from calculators.model.checks.devices.pump import check_suction_speed
from calculators.model.fields.devices.pump import NPSH_REQUIRED, read_head
from calculators.model.fields.flow import FLOW_FIELDS, FLOW_SWITCH, read_velocity
from calculators.model.fields.fluids.fluid import FLUID, FLUID_FIELDS, PRESSURE, TEMPERATURE
from calculators.model.fields.fluids.fluid_state import read_fluid, require_density
from calculators.model.fields.fluids.liquid import (
    VAPOUR_PRESSURE,
    read_pumped_line,
    read_vapour_pressure,
    require_delivery,
    require_liquid,
)
from calculators.model.fields.method import METHOD_FIELDS
from calculators.model.fields.pipes.bore import BORE_SWITCH
from calculators.model.fields.pipes.section import BORE_FIELDS, SHAPE, SHAPE_DIMENSIONS
from calculators.model.fields.pipes.wall import WALL_FIELDS
from calculators.model.fields.run import FITTINGS, LENGTH, RISE, K
from calculators.model.working.devices.npsh import NPSH_RESULTS, POSITION_RESULTS, give_npsh
from calculators.model.working.loss import PUMPED_LINE_RESULTS, PUMPED_LINE_UNLISTED, show_pumped_loss
from calculators.physics.devices import pumps as physics
from calculators.properties.fluids import find_record
from calculators.properties.menu import MENU
from calculators.records.charts import Bars
from calculators.records.terms import amount
from calculators.units import measures as m
from calculators.units.printing import Amount, format_quantity
from calculators.units.reading import Quantity
from calculators.units.table import ATMOSPHERE

_ROUNDED = 0.02
"""A pressure this far under the vapour pressure is taken for that one, rounded."""
_JUST_LIQUID = 1 + 1e-6

SURFACE = ChoiceField(
    name="surface",
    label="The liquid's surface is",
    options={"pressure": "At a known pressure", "boiling": "At its boiling point"},
    default="pressure",
)
SURFACE_PRESSURE = replace(
    PRESSURE,
    label="Pressure on the surface",
    help="Absolute, unless the unit says gauge. For an open tank leave 1 atm, and give any altitude below.",
    when=(When(SURFACE.name, ("pressure",)),),
    opened=None,
)
PUMP_HEIGHT = replace(RISE, label="Pump's height above the surface", help="Negative for a flooded suction.")
ALTITUDE = NumberField(
    name="altitude",
    label="Altitude",
    help="Above sea level. It sets the pressure on an open tank, and the zero of a gauge pressure.",
    measures=(m.LENGTH,),
    low=-5000,
    low_allowed=True,
    high=11_000,
    decimal_mark=".",
    optional=True,
    when=SURFACE_PRESSURE.when,
)
LOSS_SWITCH = Switch(
    name="suction_from",
    label="Find the suction loss from",
    options={"line": "Pipe and flow", "suction_loss": "Known loss"},
    default="line",
)
SUCTION_LOSS = NumberField(
    name="suction_loss",
    label="Suction loss",
    help="Of the pipe, its entrance, its fittings and any strainer: a head or a pressure drop.",
    measures=(m.LENGTH, m.PRESSURE_DIFFERENCE),
    low_allowed=True,
    start="1 m",
    when=(LOSS_SWITCH.option("suction_loss"),),
)
_WITH_LINE = When(LOSS_SWITCH.name, ("line",))


def solve(inputs: Inputs, work: Worksheet) -> None:
    fluid, pressure, vapour = _read_surface(inputs, work)
    density, rise = require_density(fluid, "to turn pressures into head"), inputs[PUMP_HEIGHT].value
    require_liquid(fluid)
    known = read_head(inputs, SUCTION_LOSS, fluid, work)
    losses = _line_losses(inputs, fluid, work) if known is None else {"Suction loss": known}
    loss, required = sum(losses.values()), inputs.get(NPSH_REQUIRED)
    surface = work.show(physics.surface_head, pressure, density)
    boiling = work.show(physics.vapour_head, vapour, density)
    available = work.show(physics.npsh_available, surface, boiling, rise, loss)
    work.give(head_loss=loss, suction_loss=loss, surface_head=surface, vapour_head=boiling)
    give_npsh(available, required.value if required else None, work, rise)
    if not required:
        work.headline = ("npsh_available", "head_loss", "velocity" if known is None else "vapour_head")
    terms = (
        ("Surface pressure", surface),
        ("Vapour pressure", 0.0 - boiling),
        ("Suction lift" if rise > 0 else "Flooded suction", 0.0 - rise),
        *((label, 0.0 - head) for label, head in losses.items()),
    )
    work.charts.append(
        lambda: Bars("Term by term", ("Each is a head of this liquid.",), terms, "NPSH available", m.LENGTH)
    )


def _line_losses(inputs: Inputs, fluid: Fluid, work: Worksheet) -> dict[str, float]:
    line = read_pumped_line(inputs, fluid, work)
    velocity = read_velocity(inputs, fluid, line.section, work)
    require_delivery(inputs, velocity)
    loss = show_pumped_loss(line, velocity, work)
    check_suction_speed(velocity, work)
    if not (line.run.fittings or line.run.other_k):
        work.note(
            "No entrance or fitting is counted. List them: a foot valve or a strainer can lose the most."
        )
    return {"Pipe friction": loss.friction, "Fittings": loss.fittings}


def _read_pressure(inputs: Inputs, work: Worksheet) -> Quantity | None:
    """The absolute pressure on the surface. None at its boiling point."""
    given, altitude = inputs.get(SURFACE_PRESSURE), inputs.get(ALTITUDE)
    if not (given and altitude):
        return given
    is_open = given.unit.symbol == "atm" and given.value == ATMOSPHERE
    if not (is_open or given.unit.datum == "gauge"):
        work.caution(
            "The altitude is not used, because the pressure on the surface is absolute. For an open tank "
            "give 1 atm, and for a closed one its gauge pressure."
        )
        return given
    air = work.show(physics.air_pressure, altitude.value)
    pressure = given.value + air - ATMOSPHERE
    if pressure <= 0:
        raise InputError(SURFACE_PRESSURE.name, "At this altitude, this is below a perfect vacuum.")
    use = "The tank is open to it" if is_open else "The gauge pressure is taken above it"
    work.look_up(
        "air_pressure", air, "The standard atmosphere at ", amount("altitude", altitude.value), f". {use}"
    )
    work.hand_on(pressure=Amount(pressure, m.PRESSURE))
    return Quantity(pressure, given.unit)


def _read_surface(inputs: Inputs, work: Worksheet) -> tuple[Fluid, float, float]:
    """The liquid, the pressure on it, and its vapour pressure."""
    given, own = _read_pressure(inputs, work), _own_vapour_pressure(inputs)
    if own and (given is None or (1 - _ROUNDED) * own <= given.value <= _JUST_LIQUID * own):
        fluid = read_fluid(inputs, work, _JUST_LIQUID * own)
        # That it may be either phase is no doubt here, but the very case.
        of_phase = fluid.conditions.state.cautions if fluid.conditions else ()
        work.cautions = [caution for caution in work.cautions if caution not in of_phase]
    else:
        if own and given and given.value < own:
            raise _boils(own, inputs)
        fluid = read_fluid(inputs, work, given.value if given else ATMOSPHERE)
    vapour = read_vapour_pressure(inputs, fluid, work)
    if vapour is None:
        if fluid.gas:
            raise InputError("fluid", "This calculator is for liquids, and the fluid is a gas.")
        raise InputError(
            VAPOUR_PRESSURE.name, "This is needed: it is not known for this liquid. A cool oil has nearly 0."
        )
    if given and given.value < (1 - _ROUNDED) * vapour:
        raise _boils(vapour, inputs)
    if given is None or given.value <= vapour:
        work.explain("The liquid is at its boiling point, so the pressure on it is its vapour pressure.")
        work.hand_on(pressure=Amount(_JUST_LIQUID**2 * vapour, m.PRESSURE))
        return fluid, vapour, vapour
    return fluid, given.value, vapour


def _own_vapour_pressure(inputs: Inputs) -> float | None:
    """Looked up at the highest pressure, where a fluid that can be a liquid is one."""
    temperature = inputs.get(TEMPERATURE)
    if inputs[FLUID] in MENU and temperature:
        record = find_record(inputs[FLUID])
        taken = {name: inputs.values[name] for name in record.takes}
        with suppress(RangeError):
            return record.state(temperature.value, record.pressure_range[1], **taken).vapour_pressure
    return None


def _boils(vapour: float, inputs: Inputs) -> InputError:
    # A gauge's zero depends on the altitude.
    unit = m.PRESSURE.shown[inputs[SURFACE_PRESSURE].unit.system or "si"]
    unit = unit if inputs.get(ALTITUDE) else inputs[SURFACE_PRESSURE].unit
    return InputError(
        SURFACE_PRESSURE.name,
        f"The liquid boils below its vapour pressure, {format_quantity(vapour, unit)}. "
        "Give a higher pressure, or set the surface to its boiling point.",
    )


SHEET = Sheet(
    name="npsh",
    title="NPSH",
    summary="The net positive suction head available to a pump, and its margin against cavitation.",
    main=(
        *FLUID_FIELDS,
        SURFACE,
        SURFACE_PRESSURE,
        PUMP_HEIGHT,
        LOSS_SWITCH,
        SUCTION_LOSS,
        *only_when(_WITH_LINE, *BORE_FIELDS, *FLOW_FIELDS, LENGTH, FITTINGS),
        NPSH_REQUIRED,
    ),
    more=(
        ALTITUDE,
        replace(VAPOUR_PRESSURE, opened=(When(FLUID.name, ("custom", "oil", "glycerin")), "density")),
        *only_when(_WITH_LINE, K, *WALL_FIELDS, SHAPE, *SHAPE_DIMENSIONS, *METHOD_FIELDS),
    ),
    more_label="Altitude, vapour pressure, wall and method",
    solve=solve,
    results=(
        *PUMPED_LINE_RESULTS,
        *NPSH_RESULTS,
        *POSITION_RESULTS,
        *("suction_loss", "surface_head", "vapour_head", "vapour_pressure", "air_pressure"),
    ),
    headline=("npsh_available", "npsh_margin", "advised_rise"),
    unlisted=(*PUMPED_LINE_UNLISTED, "suction_loss"),
    labels={"advised_rise": "Highest advised position", "head_loss": "Suction loss"},
    start={
        BORE_SWITCH.name: "pipe",
        FLOW_SWITCH.name: "flow",
        "pipe": "3 in sch 40",
        "flow": "8 L/s",
        "length": "6 m",
        "rise": "2 m",
        "fittings": "entrance, 2 x elbow",
        "npsh_required": "3 m",
    },
    intake=Intake(
        label="NPSH",
        rank=50,
        needs=("flow", "section", "liquid", "full"),
        meanings=SUCTION_MEANINGS | {"pressure": ("known_pressure",)},
        samples=(Sample("length", "6 m", "20 ft"), Sample("rise", "0 m", "0 ft")),
    ),
)
