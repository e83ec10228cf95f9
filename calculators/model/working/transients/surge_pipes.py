"""The pipes through which a surge runs: each one's wave, its own peak, and its class against that."""

from dataclasses import dataclass
from itertools import accumulate

from calculators.errors import InputError
from calculators.framework.inputs import Inputs
from calculators.framework.table_remarks import gather_remarks
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.fluid import Fluid
from calculators.hydraulics.line import Run
from calculators.hydraulics.section import Section, round_section
from calculators.model.checks.pipes.erosion import check_erosion
from calculators.model.checks.pipes.pipe_limits import wall_material
from calculators.model.checks.pipes.rating import Load, check_load, check_rating, peak_load
from calculators.model.checks.units import check_units
from calculators.model.fields.line import read_line
from calculators.model.fields.method import METHOD_FIELDS
from calculators.model.fields.pipes.bore import PIPE, read_bore
from calculators.model.fields.pipes.wall import MATERIAL, read_wall
from calculators.model.fields.run import LENGTH, RISE, K
from calculators.model.fields.transients.upstream import PRESSURE_RATING, UPSTREAM
from calculators.model.fields.transients.wave import ANCHORING, BULK_MODULUS, WAVE_SPEED, read_wave_speed
from calculators.model.working.loss import show_head_loss
from calculators.physics.losses import pressure_drop
from calculators.physics.transients.characteristics import Closure, SurgePipe, Transient
from calculators.records.report import Beside, Table
from calculators.records.terms import amount
from calculators.units import measures as m
from calculators.units.printing import Amount, format_quantity
from calculators.units.table import GRAVITY

_NOTICEABLE = 1.01


@dataclass(frozen=True)
class WorkedPipe:
    inputs: Inputs
    work: Worksheet
    surge: SurgePipe
    is_assumed_smooth: bool
    """And so rough a wall would lose more."""


def show_pipe(
    inputs: Inputs, fluid: Fluid, section: Section, velocity: float, wave_speed: float, work: Worksheet
) -> WorkedPipe:
    length = inputs[LENGTH].value
    line = read_line(
        inputs, fluid, section, read_wall(inputs, work), work, Run(length, other_k=inputs[K].value)
    )
    loss = show_head_loss(line, velocity, work)
    check_erosion(wall_material(inputs), fluid, velocity, work)
    friction, is_laminar = pressure_drop(fluid.density or 0, loss.total, 0), loss.regime == "laminar"
    pipe = SurgePipe(
        length, section.area, wave_speed, friction, inputs[RISE].value, is_laminar and not line.law.given
    )
    return WorkedPipe(inputs, work, pipe, line.assumed_smooth and not is_laminar)


def read_upstream(inputs: Inputs, fluid: Fluid, flow: float) -> list[WorkedPipe]:
    """Each on a worksheet of its own."""
    pipes = []
    for at, row in enumerate(inputs.get(UPSTREAM) or ()):
        shared = [BULK_MODULUS.name, *([] if ANCHORING.name in row.raw else [ANCHORING.name])]
        own, work = row.with_values(inputs, *shared), Worksheet()
        own.values |= {each.name: inputs[each] for each in METHOD_FIELDS if each.name in inputs.values}
        with UPSTREAM.reading_row(at, own):
            if fluid.conditions is None and WAVE_SPEED.name in inputs.raw.keys() - own.raw.keys():
                raise InputError(
                    WAVE_SPEED.name, "This is needed for a custom liquid, as the last pipe's is given."
                )
            section = round_section(read_bore(own, work), work.show)
            wave_speed = read_wave_speed(own, fluid, fluid.density or 0, section.diameter, work)
            pipes.append(show_pipe(own, fluid, section, flow / section.area, wave_speed, work))
        check_units(inputs, work, own)
    return pipes


def _heads(closure: Closure) -> list[float]:
    """At each junction from the source on, the pressure that it has at rest beyond the valve's."""
    rises = (closure.density * GRAVITY * pipe.rise for pipe in reversed(closure.pipes))
    return list(accumulate(rises, initial=0.0))[::-1]


def require_full(closure: Closure, inputs: Inputs) -> None:
    """Before the valve moves, no high point may boil."""
    losses = list(accumulate((pipe.friction for pipe in reversed(closure.pipes)), initial=0.0))[::-1]
    least = closure.vapour_pressure - min(map(sum, zip(_heads(closure), losses, strict=True)))
    if closure.pressure <= least:
        needed = format_quantity(least, inputs.values["pressure"].unit)
        raise InputError(
            "pressure", f"This must be above {needed}, or the line's high point is not full. Check each rise."
        )


def check_pipe_rating(inputs: Inputs, fluid: Fluid, load: Load, work: Worksheet) -> None:
    given = inputs.get(PRESSURE_RATING)
    if given is None:
        check_rating(inputs.get(PIPE), fluid, load, work, material=inputs.get(MATERIAL))
        return
    allowed = given.value - given.unit.offset
    if allowed <= 0:
        raise InputError(PRESSURE_RATING.name, "This must be above 0.")
    work.look_up("pressure_rating", allowed, "As given")
    check_load(load, allowed, work)


def peak_loads(closure: Closure, highest: tuple[float, ...] | None = None) -> list[Load]:
    """By pipe. With no `highest`, the liquid is at rest."""
    heads, at_valve = _heads(closure), closure.pressure + sum(pipe.friction for pipe in closure.pipes)
    at_rest = [at_valve + max(heads[at : at + 2]) for at in range(len(closure.pipes))]
    loads = list(map(peak_load, highest or at_rest, at_rest))
    return loads if highest else [Load(each.gauge) for each in loads]


def check_pipes(pipes: list[WorkedPipe], fluid: Fluid, loads: list[Load]) -> None:
    """The last is the sheet's own. A rating that it is given is of the weakest part, wherever that is."""
    *before, last = pipes
    for at, pipe in enumerate(before):
        with UPSTREAM.reading_row(at, pipe.inputs):
            check_pipe_rating(pipe.inputs, fluid, loads[at], pipe.work)
    check_pipe_rating(
        last.inputs, fluid, max(loads) if last.inputs.get(PRESSURE_RATING) else loads[-1], last.work
    )
    if rows := last.inputs.get(UPSTREAM):
        last.work.cautions += gather_remarks(UPSTREAM, rows, [each.work.cautions for each in before])
        last.work.notes += gather_remarks(UPSTREAM, rows, [each.work.notes for each in before])


def show_peaks(pipes: list[WorkedPipe], closure: Closure, transient: Transient, work: Worksheet) -> None:
    """For a line along which they differ. Call it once the pipes are checked."""
    if len(pipes) == 1 and not pipes[0].surge.rise:
        return

    def row(at: int, pipe: WorkedPipe) -> tuple[str | Amount, ...]:
        name = pipe.inputs.values.get("name", "Pipe")
        rating = pipe.work.values.get("pressure_rating")
        return (
            "At the valve" if pipe is pipes[-1] else f"{at + 1}. {name}",
            amount("velocity", closure.flow / pipe.surge.area),
            amount("wave_speed", pipe.surge.wave_speed),
            amount("friction_drop", pipe.surge.friction),
            work.amount("highest_pressure", transient.highest[at]),
            work.amount("lowest_pressure", transient.lowest[at]),
            Amount(rating, m.PRESSURE_RATING) if isinstance(rating, float) else "–",
        )

    header = ("Pipe", "Velocity", "Wave speed", "Steady loss", "Highest", "Lowest", "Rating")
    beside = Beside(UPSTREAM.name, {at: header[at] for at in (2, 4, 5)})
    rows = tuple(row(*each) for each in enumerate(pipes))
    work.tables.append(Table("Along each pipe", header, rows, is_wide=True, beside=beside))
    work.rows["pipes"] = tuple(
        {"wave_speed": pipe.surge.wave_speed, "highest_pressure": high, "lowest_pressure": low}
        for pipe, high, low in zip(pipes, transient.highest, transient.lowest, strict=True)
    )
    work.labels |= {"highest_pressure": "Highest, at the valve", "lowest_pressure": "Lowest, at the valve"}
    if max(transient.highest) > _NOTICEABLE * transient.peak:
        highest = work.amount("highest_pressure", max(transient.highest))
        work.note("The highest pressure is not at the valve. Upstream it reaches ", highest, ".")
