"""The balance of a pipeline of gas or steam. Each segment starts from the pressure that the last one left."""

from dataclasses import replace
from math import exp, inf

from calculators.hydraulics.fluid import Fluid
from calculators.hydraulics.gas.gas_valve import GasValve
from calculators.hydraulics.gas.isotherm import isotherm_of
from calculators.hydraulics.system.pipeline import Balance, Passage, Pipeline
from calculators.hydraulics.system.segments import PipeSegment, Segment, Valve
from calculators.physics.gas.gas_flow import column_lift
from calculators.physics.roots import crossings, find_crossing
from calculators.units.table import GRAVITY

_NOISE = 1e-12
_JUMP = 1e-7
_JUST_SHORT = 1 - 1e-8


class ChokedError(ArithmeticError):
    def __init__(self, segment: int) -> None:
        super().__init__(f"segment {segment} cannot pass the flow")
        self.segment = segment


def balance_gas(pipeline: Pipeline) -> Balance:
    """Raises `ChokedError` for a given flow that cannot pass. One that is solved for stops at the choke."""
    if pipeline.mass_flow is None:
        return _solve_flow(pipeline)
    flow, wanted = pipeline.mass_flow, pipeline.outlet_pressure
    passages = march(pipeline, flow)
    if wanted is None:
        return Balance(flow, passages)
    assert pipeline.unknown is not None
    most, spare = passages[pipeline.unknown].start_pressure, passages[-1].end_pressure - wanted
    if spare <= 0:
        return Balance(flow, march(pipeline, flow, spare))
    drop, miss = find_crossing(lambda drop: _surplus(pipeline, flow, drop), 0, most, _NOISE * most)
    if abs(miss) > _JUMP * most:
        march(
            pipeline, flow, drop
        )  # It chokes before the outlet's pressure falls so far, and this says where.
    return Balance(flow, march(pipeline, flow, drop))


def at_choking(pipeline: Pipeline) -> Balance:
    """At the greatest flow, with any valve that is solved for taking nothing."""
    return _solve_flow(replace(pipeline, outlet_pressure=0.0))


def march(pipeline: Pipeline, mass_flow: float, unknown_drop: float = 0) -> tuple[Passage, ...]:
    pressure, passages = pipeline.inlet_pressure, []
    for at, segment in enumerate(pipeline.segments):
        passage = _pass_through(_at_pressure(segment, pressure), pressure, mass_flow, unknown_drop)
        if passage is None or passage.end_pressure <= 0:
            raise ChokedError(at)
        passages.append(passage)
        pressure = passage.end_pressure
    return tuple(passages)


def _surplus(pipeline: Pipeline, mass_flow: float, unknown_drop: float = 0) -> float:
    try:
        return march(pipeline, mass_flow, unknown_drop)[-1].end_pressure - (pipeline.outlet_pressure or 0)
    except ChokedError:
        return -inf


def _solve_flow(pipeline: Pipeline) -> Balance:
    scale = pipeline.inlet_pressure
    flows = crossings(lambda flow: _surplus(pipeline, flow), (0.0, 10 * pipeline.usual_flow), _NOISE * scale)
    flow = flows[-1] if flows else 0.0
    try:
        passages = march(pipeline, flow)
    except ChokedError as choke:
        flow *= _JUST_SHORT
        return Balance(flow, march(pipeline, flow), choked_at=choke.segment)
    miss = passages[-1].end_pressure - (pipeline.outlet_pressure or 0)
    return Balance(flow, passages, is_in_jump=bool(flow) and abs(miss) > _JUMP * scale)


def _at_pressure(segment: Segment, pressure: float) -> Segment:
    """The density follows the law of one long line, so that splitting a pipe changes nothing."""
    gas, whole = segment.fluid.gas, segment.expansion
    assert gas
    density = segment.density * whole.density_ratio(pressure / gas.pressure)
    gas = replace(gas, pressure=pressure, state=replace(gas.state, density=density))
    fluid = Fluid(gas.state.kinematic_viscosity, density, gas)
    if not isinstance(segment, PipeSegment):
        return replace(segment, fluid=fluid, density=density)
    expansion = replace(
        whole,
        pressure=pressure,
        density=density,
        lift=column_lift(density, segment.rise, pressure),
        isotherm=whole.isotherm and isotherm_of(gas),
    )
    return replace(
        segment, fluid=fluid, density=density, line=replace(segment.line, fluid=fluid, expansion=expansion)
    )


def _pass_through(segment: Segment, pressure: float, mass_flow: float, unknown_drop: float) -> Passage | None:
    """None where it chokes."""
    weight, gained = segment.density * GRAVITY, segment.gained_head(mass_flow)
    lift = column_lift(segment.density, segment.rise, pressure)
    if isinstance(segment, PipeSegment):
        line, speed = segment.line, segment.speed(mass_flow)
        assert line.expansion
        outlet = line.expansion.outlet(segment.head_taken(mass_flow) + gained, speed, line.valve_heads(speed))
        loss = outlet.level_drop + sum(outlet.valve_drops) - weight * gained
        return None if outlet.is_choked else Passage(segment, pressure, pressure - outlet.drop, loss)
    taken: float | None = unknown_drop if segment.is_unknown else weight * segment.head_taken(mass_flow)
    if isinstance(segment, Valve) and segment.kv:
        assert segment.fluid.gas
        taken = GasValve(segment.kv).drop(segment.fluid.gas, mass_flow)
    if taken is None:
        return None
    return Passage(segment, pressure, (pressure - taken - weight * gained) * exp(-lift), taken)
