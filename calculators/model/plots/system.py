"""A system's charts: its profile, what its head is spent on, and its curves against the pump's."""

from collections.abc import Mapping
from functools import partial

from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.system.liquid import head_needed
from calculators.hydraulics.system.segments import Equipment, PipeSegment, Pump, Turbine, Valve
from calculators.model.plots.devices.duty import data_sheet_charts, duty_chart
from calculators.model.working.system.solved import SolvedSystem
from calculators.model.working.system.totals import head_parts
from calculators.records.charts import Axis, Bars, Curve, Plot, Point
from calculators.units import measures as m
from calculators.units.table import GRAVITY

_MARGIN = 0.06
_CURVE_STEPS = 10
"""Few, since each works through every segment."""
_KINDS = {PipeSegment: "Pipes and fittings", Equipment: "Equipment", Valve: "Valves", Turbine: "Turbine"}


def add_system_charts(solved: SolvedSystem, cases: Mapping[str, SolvedSystem], work: Worksheet) -> None:
    work.charts.append(lambda: (_pressure_profile if solved.is_gas else _grade_lines)(solved))
    if not solved.is_gas:
        work.charts.append(lambda: _head_bars(solved))
    if solved.main_pump is not None:
        pump = solved.pipeline.segments[solved.main_pump]
        assert isinstance(pump, Pump)
        work.charts.append(lambda: _system_curves({"System": solved, **cases}, pump, work.measure("flow")))
        if pump.curve:
            work.charts += data_sheet_charts(
                pump.curve, solved.balance.mass_flow / pump.density, work.measure("flow")
            )


def _distances(solved: SolvedSystem) -> list[float]:
    distances = [0.0]
    for segment in solved.pipeline.segments:
        distances.append(distances[-1] + segment.length)
    return distances


def _axis(label: str, values: list[float], measure: m.Measure) -> Axis:
    low, high = min(values), max(values)
    margin = _MARGIN * (high - low) or _MARGIN * abs(high) or 1
    return Axis(label, low - margin, high + margin, measure)


def _grade_lines(solved: SolvedSystem) -> Plot:
    distances, levels, flow = _distances(solved), solved.pipeline.levels, solved.balance.mass_flow
    first = solved.pipeline.segments[0]
    hydraulic = [(0.0, solved.gauge(0) / (first.density * GRAVITY))]
    energy, ends = [(0.0, hydraulic[0][1] + first.velocity_head(first.start, flow))], hydraulic[:]
    for at, passage in enumerate(solved.balance.passages):
        segment = passage.segment
        weight = segment.density * GRAVITY
        if passage.slack and (gain := -segment.drop(flow)) > 0:
            # The liquid runs down with a free surface until it meets the full pipe's grade line.
            share = min(passage.slack / gain, 1)
            height = levels[at] + share * segment.rise + solved.gauge(at) / weight
            hydraulic.append((distances[at] + share * segment.length, height))
            energy.append((hydraulic[-1][0], height + segment.velocity_head(segment.start, flow)))
        ends.append((distances[at + 1], levels[at + 1] + solved.gauge(at + 1) / weight))
        hydraulic.append(ends[-1])
        energy.append((ends[-1][0], ends[-1][1] + segment.velocity_head(segment.end, flow)))
    lowest = min(range(len(distances)), key=solved.pressures.__getitem__)
    return Plot(
        "Profile",
        (
            "The thick line is the pipe, the solid one the hydraulic grade line, and the dashed one the "
            "energy grade line. Where the hydraulic grade line is below the pipe, the pressure is below the "
            "atmosphere's. The lowest pressure is ",
            *(solved.reading(lowest), f", at {solved.place(lowest)}."),
        ),
        _axis("Distance from the inlet", distances, m.LENGTH),
        _axis("Height above the inlet", [*levels, *(y for _, y in (*hydraulic, *energy))], m.LENGTH),
        (
            Curve(tuple(zip(distances, levels, strict=True)), "pipe"),
            Curve(tuple(energy), "other"),
            Curve(tuple(hydraulic)),
        ),
        points=(ends[lowest],),
    )


def _pressure_profile(solved: SolvedSystem) -> Plot:
    distances = _distances(solved)
    readings = [solved.reading(point) for point in range(len(distances))]
    path = tuple((distance, each.value) for distance, each in zip(distances, readings, strict=True))
    return Plot(
        "Pressure along the system",
        (
            "From ",
            readings[0],
            " at the inlet to ",
            readings[-1],
            " at the outlet. The dots are the rows' ends.",
        ),
        _axis("Distance from the inlet", distances, m.LENGTH),
        _axis("Pressure", [each.value for each in readings], solved.gauge_measure),
        (Curve(path), Curve(path, "data")),
        points=path[-1:],
    )


def _head_bars(solved: SolvedSystem) -> Bars:
    pump, passages = solved.main_pump, solved.balance.passages
    density = solved.pipeline.segments[pump or 0].density
    static, _, gained = head_parts(solved, density)
    weight, lost = density * GRAVITY, {}
    for kind, label in _KINDS.items():
        lost[label] = sum(each.loss for each in passages if isinstance(each.segment, kind)) / weight
    lost |= {"Part-full flow": sum(each.slack for each in passages) / weight, "Velocity head": gained}
    parts = [(label, head) for label, head in lost.items() if head]
    if pump is not None:
        return Bars("What the head is for", (), (("Static head", static), *parts), "Head needed", m.LENGTH)
    rise = static * weight + solved.pressures[0] - solved.pressures[-1]
    drops = (
        *((label, head * weight) for label, head in parts),
        *([("Rise", rise)] if any(solved.pipeline.levels) else []),
    )
    return Bars("What the drop is made of", (), drops, "Pressure drop", m.PRESSURE_DIFFERENCE)


def _duty(solved: SolvedSystem) -> Point:
    assert solved.main_pump is not None
    passage = solved.balance.passages[solved.main_pump]
    return solved.balance.mass_flow / passage.segment.density, -passage.head


def _system_curves(cases: Mapping[str, SolvedSystem], pump: Pump, flow_measure: m.Measure) -> Plot:
    curves, others = {}, {}
    for name, solved in cases.items():
        at = solved.main_pump
        assert at is not None
        curves[name] = partial(head_needed, solved.pipeline.to_outlet(solved.pressures[-1]), at)
        own = solved.pipeline.segments[at]
        if isinstance(own, Pump) and own.curve and pump.curve and own.curve.knots != pump.curve.knots:
            others[name] = own.curve
    duties = tuple(map(_duty, cases.values()))
    return duty_chart(
        curves, pump.curve, duties, other_pumps=others, flow_measure=flow_measure, steps=_CURVE_STEPS
    )
