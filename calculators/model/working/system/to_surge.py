"""The next step from a system to water hammer: its pipes from the last pump on, with a valve at their end."""

from calculators.framework.case import Case, Entry, OwnStep
from calculators.framework.table_text import TypedRow, read_row, split_rows, write_table
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.system.segments import PipeSegment, Turbine, Valve
from calculators.model.fields.system.from_line import fluid_and_flow
from calculators.model.fields.system.pipeline import WALL_NAMES
from calculators.model.working.system.solved import SolvedSystem
from calculators.records.report import Value
from calculators.units import measures as m
from calculators.units.printing import Amount, format_typed
from calculators.units.table import GRAVITY

_KEPT = ("name", "pipe", "diameter", "length", "rise", *WALL_NAMES)
_HANDED_ON = "surge_"


def hand_on_surge(solved: SolvedSystem, work: Worksheet) -> None:
    """Nothing, unless those pipes are round and full of a liquid that moves."""
    passages, pumps = solved.balance.passages, solved.pipeline.pumps
    after = range(pumps[-1] + 1 if pumps else 0, len(passages))
    pipes = [at for at in after if passages[at].segment.length]
    is_round = all(solved.rows[at].inputs.values["shape"] == "round" for at in pipes)
    if not (pipes and is_round and solved.balance.mass_flow) or any(each.slack for each in passages):
        return
    fluid = passages[pipes[-1]].segment.fluid
    if not fluid.is_liquid or min(solved.pressures[after.start :]) <= passages[-1].segment.vapour_pressure:
        return
    closers = (at for at in after if at > pipes[-1] and isinstance(passages[at].segment, Valve | Turbine))
    valve = next(closers, len(passages))
    # Whatever has no length counts with the next pipe, or else with the last.
    starts = (after.start, *(at + 1 for at in pipes[:-1]))
    groups = map(range, starts, (*starts[1:], valve))
    handed: dict[str, str | Amount] = {
        "upstream": write_table(
            _pipe_row(solved, at, group, work.rows["segments"][at]["friction_head"])
            for at, group in zip(pipes, groups, strict=True)
        )
    }
    if solved.is_pressure_known:
        handed["pressure"] = solved.reading(valve)
    if valve < len(passages):
        handed["valve_drop"] = Amount(passages[valve].loss, m.PRESSURE_DIFFERENCE)
    if pumps:
        handed["source"] = "pump"
    if fluid.conditions and fluid is not passages[0].segment.fluid:
        handed["temperature"] = Amount(fluid.conditions.temperature, m.TEMPERATURE)
        handed["flow"] = Amount(solved.balance.mass_flow, m.MASS_FLOW)
    work.hand_on(**{_HANDED_ON + name: value for name, value in handed.items()})


def _pipe_row(solved: SolvedSystem, at: int, group: range, friction: Value) -> TypedRow:
    """Its K is for all that the rows of `group` lose, apart from this pipe's own friction."""
    own, passages, flow = solved.rows[at].inputs, solved.balance.passages, solved.balance.mass_flow
    pipe = passages[at].segment
    assert isinstance(pipe, PipeSegment) and isinstance(friction, float)  # noqa: PT018
    cells = {name: str(own.raw[name]) for name in _KEPT if name in own.raw}
    lost = sum(passages[each].head for each in group) - friction
    # A tank's exit lies beyond the valve.
    exits = sum(isinstance(each := passages[row].segment, PipeSegment) and each.end is None for row in group)
    k = lost / (pipe.speed(flow) ** 2 / (2 * GRAVITY)) - exits
    if k > 1e-6:
        cells["k"] = format_typed(k, 4)
    if any(passages[each].segment.rise for each in group if each != at):
        cells["rise"] = f"{format_typed(sum(passages[each].segment.rise for each in group))} m"
    in_group = {name for each in group for name in solved.rows[each].inputs.samples}
    samples = {*own.samples, *in_group & {"rise"}, *(["k"] if in_group - {*_KEPT, "kind"} else [])}
    return TypedRow(cells, tuple(name for name in cells if name in samples))


def _take(case: Case) -> dict[str, Entry] | None:
    entries = case.entries
    handed = {name.removeprefix(_HANDED_ON): entries[name] for name in entries if name.startswith(_HANDED_ON)}
    if not handed:
        return None
    *before, last = split_rows(handed.pop("upstream").text)
    cells, samples = read_row(last)
    taken = {
        "closure_time": Entry("10 s", is_sample=True),
        # An open valve that the system does not list loses little.
        "valve_drop": Entry("10 kPa" if case.system == "si" else "1.5 psi", is_sample=True),
        **{name: entries[name] for name in ("vapour_pressure",) if name in entries},
        **fluid_and_flow(case),
        **{name: Entry(text, name in samples) for name, text in cells.items() if name != "name"},
        **({"upstream": Entry(" | ".join(before))} if before else {}),
        **handed,
    }
    if "source" in taken:
        taken["source"] = Entry("pump")
    for name in ("heat_load", "temperature_difference", "specific_heat") if "flow" in handed else ():
        taken.pop(name, None)
    return taken


TO_SURGE = OwnStep("water-hammer", "Water hammer", _take)
