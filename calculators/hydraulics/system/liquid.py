"""The balance of a pipeline whose fluid keeps its density.

Pressures are worked forward from the inlet and back from the outlet, to meet at one segment: the one that is
solved for, or else the last pump. Working back is what finds a crest. No point can hold less than the
pressure at which it boils or lets in air, so one that would is held there, and sets all that lies before it.
"""

from functools import cache, partial

from calculators.hydraulics.devices.pumps import trial_flows
from calculators.hydraulics.system.pipeline import Balance, Passage, Pipeline
from calculators.hydraulics.system.segments import Pump
from calculators.physics.roots import crossings
from calculators.units.table import GRAVITY

_NOISE = 1e-12
_JUMP = 1e-9
"""Both are shares of the pressures at the ends."""


def balance_liquid(pipeline: Pipeline) -> Balance:
    """With nothing to drive it, the flow is 0. Raises `ArithmeticError` if nothing limits it."""
    if pipeline.mass_flow is not None:
        return balance_at(pipeline, pipeline.mass_flow)
    scale = pipeline.inlet_pressure + (pipeline.outlet_pressure or 0)
    left_at = cache(partial(surplus, pipeline))  # The search comes back to its bounds and to its root.
    flows = crossings(left_at, _trial_flows(pipeline), _NOISE * scale)
    flow = flows[-1] if flows else 0.0
    is_in_jump = bool(flow) and abs(left_at(flow)) > _JUMP * scale
    return Balance(flow, balance_at(pipeline, flow).passages, tuple(flows[:-1]), is_in_jump)


def surplus(pipeline: Pipeline, mass_flow: float) -> float:
    """The pressure that is left over at this flow, after the outlet and every crest have theirs."""
    drops, meeting = [each.drop(mass_flow) for each in pipeline.segments], _meeting(pipeline)
    return pipeline.inlet_pressure - sum(drops[: meeting + 1]) - _needed(pipeline, drops, meeting)[0]


def head_needed(pipeline: Pipeline, pump: int, flow: float) -> float:
    """The system curve of the pump at an index: the head that it must add at a volume flow."""
    segment = pipeline.segments[pump]
    mass_flow = flow * segment.density
    return -segment.head_taken(mass_flow) - surplus(pipeline, mass_flow) / (segment.density * GRAVITY)


def balance_at(pipeline: Pipeline, mass_flow: float) -> Balance:
    drops = [each.drop(mass_flow) for each in pipeline.segments]
    meeting = len(drops) if pipeline.outlet_pressure is None else _meeting(pipeline)
    pressures = [pipeline.inlet_pressure]
    for drop in drops[:meeting]:
        pressures.append(pressures[-1] - drop)
    if pipeline.outlet_pressure is not None:
        pressures += _needed(pipeline, drops, meeting)
    passages = []
    for at, segment in enumerate(pipeline.segments):
        start, end = pressures[at : at + 2]
        loss = segment.density * GRAVITY * segment.head_taken(mass_flow)
        if segment.is_unknown:
            loss = start - end - drops[at]
        slack = max(start - (end + drops[at]), 0.0) if at > meeting else 0.0
        passages.append(Passage(segment, start, end, loss, slack))
    return Balance(mass_flow, tuple(passages))


def _meeting(pipeline: Pipeline) -> int:
    if pipeline.unknown is not None:
        return pipeline.unknown
    return pipeline.pumps[-1] if pipeline.pumps else 0


def _needed(pipeline: Pipeline, drops: list[float], meeting: int) -> list[float]:
    """The pressure at the end of each segment, from `meeting` on.

    A suction side is held to no least pressure, so that its NPSH shows how far short it falls.
    """
    assert pipeline.outlet_pressure is not None
    pressures, last_pump = [pipeline.outlet_pressure], pipeline.pumps[-1] if pipeline.pumps else 0
    for at in range(len(drops) - 1, meeting, -1):
        pressure, before = pressures[-1] + drops[at], pipeline.segments[at - 1]
        if at > last_pump and before.fluid.is_liquid:
            pressure = max(pressure, before.vapour_pressure, pipeline.crest_pressure)
        pressures.append(pressure)
    return pressures[::-1]


def _trial_flows(pipeline: Pipeline) -> list[float]:
    flows = {
        flow * each.density
        for each in pipeline.segments
        if isinstance(each, Pump) and each.curve
        for flow in trial_flows(each.curve)
    }
    return sorted(flows) or [0.0, pipeline.usual_flow]
