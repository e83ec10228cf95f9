"""A system's cautions: each row's own, gathered, and those on its worst point."""

from dataclasses import replace
from itertools import accumulate

from calculators.framework.table_remarks import gather_remarks
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.system.liquid import head_needed
from calculators.hydraulics.system.segments import PipeSegment, Pump, Valve
from calculators.model.checks.devices.pump import check_suction_speed
from calculators.model.checks.fittings import check_fittings
from calculators.model.checks.line import CAUTION_THRESHOLD, check_rise, check_wall
from calculators.model.checks.pipes.erosion import check_erosion
from calculators.model.checks.pipes.pipe_limits import wall_material
from calculators.model.checks.pipes.rating import Load, check_rating
from calculators.model.checks.speed import check_usual_speed
from calculators.model.checks.units import check_units
from calculators.model.fields.system.columns import SEGMENTS
from calculators.model.working.system.solved import SolvedSystem
from calculators.physics.flow import MACH_LIMIT
from calculators.records.report import Offer
from calculators.records.terms import amount
from calculators.units import measures as m
from calculators.units.printing import Amount
from calculators.units.table import ATMOSPHERE, GRAVITY

_SLIGHT_VACUUM = 500.0
"""In Pa: 50 mm of water, which is less than a level is known to."""
_LEAST_VALVE_K = 0.01
_LIQUID_RECOVERY = 0.9
"""FL of a globe valve, which chokes last. It is typical, and from no one maker."""


def check_system(solved: SolvedSystem, work: Worksheet) -> None:
    """Call it once the segments and the totals are shown."""
    check_units(solved.inputs, work)
    closed = _give_shut_off(solved, work)
    for at, passage in enumerate(solved.balance.passages):
        if isinstance(passage.segment, PipeSegment):
            _check_pipe(solved, at, passage.segment, closed)
        elif isinstance(passage.segment, Valve):
            _check_valve(solved, at, passage.segment)
    if solved.balance.is_in_jump:
        work.caution(
            "No flow balances exactly: the loss jumps where a pipe's laminar flow ends. The answer is the "
            "flow at that limit."
        )
    if solved.balance.choked_at is not None:
        work.caution(
            *(
                f"The gas chokes in row {solved.balance.choked_at + 1}, so a lower outlet pressure passes no "
                "more. ",
            ),
            *("The answer is for that limit, with ", solved.reading(len(solved.rows)), " at the outlet."),
        )
    if solved.balance.passages[0].segment.fluid.is_liquid:
        _check_worst_point(solved, work)
    _check_entrance(solved, work)
    work.cautions += gather_remarks(
        SEGMENTS, solved.inputs[SEGMENTS], [row.work.cautions for row in solved.rows]
    )
    work.notes += gather_remarks(SEGMENTS, solved.inputs[SEGMENTS], [row.work.notes for row in solved.rows])


def _give_shut_off(solved: SolvedSystem, work: Worksheet) -> list[float] | None:
    """The pressure at each point with the outlet shut and the pumps running. None with no pump's curve."""
    segments = solved.pipeline.segments
    if not any(isinstance(each, Pump) and each.curve for each in segments):
        return None

    def gain(at: int) -> float:
        each = segments[at]
        head = -solved.balance.passages[at].head if isinstance(each, Pump) else 0.0
        if isinstance(each, Pump) and each.curve:
            head = max(each.curve.head(0), *(knot[1] for knot in each.curve.knots))
        return each.density * GRAVITY * (head - each.rise)

    closed = list(accumulate(map(gain, range(len(segments))), initial=solved.pressures[0]))
    work.give(shut_off_pressure=max(closed))
    work.measures = {**work.measures, "shut_off_pressure": solved.gauge_measure}
    return closed


def _check_pipe(solved: SolvedSystem, at: int, pipe: PipeSegment, closed: list[float] | None) -> None:
    row, pumps, passage = solved.rows[at], solved.pipeline.pumps, solved.balance.passages[at]
    line, work, speed = pipe.line, row.work, pipe.speed(solved.balance.mass_flow)
    check_units(solved.inputs, work, row.inputs)
    if speed:
        check_wall(line, line.reynolds(speed), work)
        check_fittings(line, speed, line.reynolds(speed), work)
    if pipe.start and pipe.end:  # A tank's depth counts in the rise, and not in the length.
        check_rise(line, work)
    growth = max(passage.start_pressure / passage.end_pressure, 1) if solved.is_gas else 1
    if pumps and at < pumps[0] and pipe.length:
        check_suction_speed(speed, work)
    else:
        check_usual_speed(pipe.fluid, speed, work)
    check_erosion(wall_material(row.inputs), pipe.fluid, speed * growth, work, expansion=growth)
    if (gas := pipe.fluid.gas) and (mach := speed * growth / (gas.state.sound_speed or 1e9)) > MACH_LIMIT:
        work.caution(
            *("The Mach number reaches ", amount("mach", mach), f" at its end. Above {MACH_LIMIT} the drop "),
            "climbs steeply toward choking, and depends on where the fittings are.",
        )
    loads = [Load(max(solved.gauge(at), solved.gauge(at + 1)))] if solved.is_pressure_known else []
    if closed and max(closed[at : at + 2]) - ATMOSPHERE > loads[0].gauge:
        loads.append(Load(max(closed[at : at + 2]) - ATMOSPHERE, "The pressure at the pump's shut-off"))
    check_rating(
        row.pipe, pipe.fluid, max(loads, default=None), work, material=row.inputs.values.get("material")
    )


def _check_valve(solved: SolvedSystem, at: int, valve: Valve) -> None:
    passage, work = solved.balance.passages[at], solved.rows[at].work
    section, flow = valve.start or valve.end, solved.balance.mass_flow
    margin = passage.start_pressure - valve.vapour_pressure
    if valve.kv and passage.head < _LEAST_VALVE_K * valve.velocity_head(section, flow):
        kv = Amount(valve.kv, m.FLOW_COEFFICIENT)
        work.caution("A Kv of ", kv, " is more than any valve of this size has. Check its unit.")
    if valve.fluid.gas:
        work.note("A valve in a gas follows IEC 60534, with an xT of 0.7 assumed, as for a globe valve.")
    elif (
        solved.is_pressure_known and valve.fluid.is_liquid and passage.loss > _LIQUID_RECOVERY**2 * margin > 0
    ):
        work.caution(
            "At this drop the liquid cavitates or flashes in the valve, which then passes less than its Kv "
            "says. Size it as a control valve."
        )


def _check_worst_point(solved: SolvedSystem, work: Worksheet) -> None:
    passages, pressures, pipeline = solved.balance.passages, solved.pressures, solved.pipeline
    if not solved.is_pressure_known:
        work.note(
            "No pressure is given, so the inlet is taken at 1 atm, and no point is checked for boiling."
        )
        return
    # A pump's suction has its NPSH, which says the same and more.
    points = [
        point for point in range(1, len(pressures)) if point not in pipeline.pumps or not _has_npsh(solved)
    ]
    margins = {point: pressures[point] - passages[point - 1].segment.vapour_pressure for point in points}
    crest = next((at for at, each in enumerate(passages) if each.slack), None)
    boiling = min(margins, key=margins.__getitem__)
    if margins[boiling] < 0:
        vapour = Amount(passages[boiling - 1].segment.vapour_pressure, m.PRESSURE)
        work.caution(
            *(f"At {solved.place(boiling)} the pressure would fall below the vapour pressure, ", vapour),
            ". The liquid boils there, and the system cannot carry this flow as it is shown.",
        )
    elif crest is not None:
        _caution_on_crest(solved, crest, work)
    else:
        _check_siphon(solved, work)


def _has_npsh(solved: SolvedSystem) -> bool:
    return "npsh_available" in solved.rows[solved.pipeline.pumps[0]].work.values


def _caution_on_crest(solved: SolvedSystem, crest: int, work: Worksheet) -> None:
    pipeline = solved.pipeline
    is_vented = (
        pipeline.crest_pressure >= pipeline.segments[crest - 1].vapour_pressure and pipeline.crest_pressure
    )
    sets = "the flow" if pipeline.mass_flow is None else "the head"
    if is_vented:
        work.note(
            f"The high point at {solved.place(crest)} lets in air, so it sets {sets}, and the outlet does "
            "not. Beyond it the pipe runs part full."
        )
        work.explain(
            "The high point is held at the atmosphere's pressure. The head that the fall beyond it does not "
            "use counts with the losses."
        )
        return
    work.caution(
        f"With the pipe full, the liquid would boil at {solved.place(crest)}. So that point sets {sets}, and "
        "the "
        "outlet does not. The answer holds it at the vapour pressure, with the pipe beyond it part full. "
        "That is a limit, and no design: air leaks in, and the flow surges.",
        *_head_to_fill(solved, work),
        offer=_VENT,
    )


_VENT = Offer("Vent the high points", (("crests", "vented"),))


def _check_siphon(solved: SolvedSystem, work: Worksheet) -> None:
    pipeline, pressures = solved.pipeline, solved.pressures
    beyond = range(pipeline.pumps[-1] + 1 if pipeline.pumps else 1, len(pressures) - 1)
    lowest = min(beyond, key=pressures.__getitem__, default=None)
    ends = (pressures[-1],) if pipeline.pumps else (pressures[0], pressures[-1])
    if lowest is None or pressures[lowest] > min(ATMOSPHERE, *ends) - _SLIGHT_VACUUM:
        return
    can_vent = pipeline.outlet_pressure is not None and not pipeline.crest_pressure
    work.caution(
        *(
            f"At {solved.place(lowest)} the pressure is ",
            solved.reading(lowest),
            ", below the atmosphere's. ",
        ),
        "The line works as a siphon, and only while it is primed and airtight.",
        *_head_to_fill(solved, work),
        offer=_VENT if can_vent else None,
    )


def _head_to_fill(solved: SolvedSystem, work: Worksheet) -> tuple[str | Amount, ...]:
    pump, pipeline = solved.main_pump, solved.pipeline
    if pump is None or pipeline.outlet_pressure is None:
        return ()
    flow = solved.balance.mass_flow / pipeline.segments[pump].density
    head = head_needed(replace(pipeline, crest_pressure=ATMOSPHERE), pump, flow)
    work.give(crest_head=head)
    return " To carry this flow with no vacuum there, the pump needs ", amount("crest_head", head), "."


def _check_entrance(solved: SolvedSystem, work: Worksheet) -> None:
    """An entrance says that the inlet is a tank, where the fluid has no velocity."""
    first, flow = (
        next(each for each in solved.pipeline.segments if isinstance(each, PipeSegment)),
        solved.balance.mass_flow,
    )
    if first.start is None or not any(
        fitting.end == "entrance" and n for fitting, n in first.line.run.fittings
    ):
        return
    last = next(each for each in solved.pipeline.segments[::-1] if isinstance(each, PipeSegment))
    has_exit = any(fitting.end == "exit" and n for fitting, n in last.line.run.fittings)
    missed = first.velocity_head(first.start, flow) - (last.velocity_head(last.end, flow) if has_exit else 0)
    total = sum(abs(each.head) for each in solved.balance.passages)
    if abs(missed) > CAUTION_THRESHOLD * total:
        work.caution(
            *(
                "An entrance is listed, but the inlet's pressure is taken in the pipe. If the inlet is a "
                "tank, ",
            ),
            *("the answer is out by a head of ", amount("head_loss", abs(missed)), "."),
            offer=Offer("The inlet is a tank", (("inlet", "tank"),)),
        )
