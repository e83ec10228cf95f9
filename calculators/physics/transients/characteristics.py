"""A valve that closes at the end of pipes in series from a reservoir, by the method of characteristics.

The line is cut into reaches that a wave crosses in equal times. A reach that spans a junction takes its
share of each pipe, so the line's travel time, inertia and friction are exact on any grid.
"""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise
from math import ceil, copysign, floor, sqrt
from operator import sub

from calculators.units.table import GRAVITY

CELLS = 60_000
"""Nodes times steps. It bounds the work of a keystroke."""
_FEWEST_REACHES, _MOST_REACHES = 2, 400
_PERIODS_AFTER = 4
_MOST_PERIODS_TO_SETTLE = 60
_SLOWEST = 4000
"""In critical times. A slower closure gets a slower wave, at a cost of 1/4000 of Joukowsky's pressure."""


@dataclass(frozen=True)
class SurgePipe:
    length: float
    area: float
    wave_speed: float
    friction: float = 0
    """The pressure that it loses in steady flow, with its fittings and without its rise."""
    rise: float = 0
    is_laminar: bool = False
    """Friction follows the flow, and not its square."""


@dataclass(frozen=True)
class Closure:
    pipes: tuple[SurgePipe, ...]
    """From the reservoir to the valve. Each has a length."""
    density: float
    flow: float
    pressure: float
    """Absolute, just before the valve in steady flow."""
    valve_drop: float
    """What the open valve loses. The pressure beyond it is steady."""
    time: float
    """In which the valve's opening falls, at a steady rate, to nothing."""
    vapour_pressure: float = 0

    @cached_property
    def arrivals(self) -> list[float]:
        """When a wave from the reservoir reaches each junction, from 0 to the valve."""
        return [0.0, *accumulate(pipe.length / pipe.wave_speed for pipe in self.pipes)]

    @property
    def critical_time(self) -> float:
        return 2 * self.arrivals[-1]

    def joukowsky(self, pipe: SurgePipe) -> float:
        return self.density * pipe.wave_speed * self.flow / pipe.area

    @cached_property
    def slowing(self) -> float:
        return max(self.time / self.critical_time / _SLOWEST, 1)

    @cached_property
    def periods(self) -> float:
        """How long it is followed, in critical times of the wave as it is simulated."""
        friction = sum(pipe.friction for pipe in self.pipes) * self.slowing
        settling = min(2 * friction / min(map(self.joukowsky, self.pipes)), _MOST_PERIODS_TO_SETTLE)
        return self.time / (self.critical_time * self.slowing) + _PERIODS_AFTER + settling


@dataclass(frozen=True)
class Transient:
    step: float
    pressures: list[float]
    """At the valve, at each step from time 0, until the end or until the column separates."""
    peak: float
    """The highest at the valve, with any that is too brief or too late for the steps to show."""
    highest: tuple[float, ...]
    """Anywhere in each pipe."""
    lowest: tuple[float, ...]
    has_separated: bool
    reaches: int


def choose_reaches(closure: Closure) -> int:
    """Nearly all that `CELLS` allows, with a step on the moment of closing, where the peak may be."""
    most = min(max(int(sqrt(CELLS / (2 * closure.periods))), _FEWEST_REACHES), _MOST_REACHES)
    candidates = range(most, max(ceil(0.8 * most), _FEWEST_REACHES) - 1, -1)
    closing = closure.time / (closure.critical_time * closure.slowing)
    return min(candidates, key=lambda reaches: round(-2 * reaches * closing % 1, 6) % 1)


def simulate(closure: Closure, reaches: int | None = None) -> Transient:
    """Flows are shares of the steady one. Pressures are piezometric: as at the valve's height."""
    reaches = reaches or choose_reaches(closure)
    pipes, step = closure.pipes, closure.critical_time * closure.slowing / (2 * reaches)
    inertias = [closure.joukowsky(pipe) * pipe.length / pipe.wave_speed / step for pipe in pipes]
    impedances = _by_reach(closure, reaches, inertias)
    linear = _by_reach(closure, reaches, [pipe.friction if pipe.is_laminar else 0 for pipe in pipes])
    square = _by_reach(closure, reaches, [0 if pipe.is_laminar else pipe.friction for pipe in pipes])
    along = [(b, b + a, r) for b, a, r in zip(impedances, linear, square, strict=True)]
    losses = [a + b for a, b in zip(linear, square, strict=True)]
    pressures = list(accumulate(reversed(losses), initial=closure.pressure))[::-1]
    flows, reservoir, at_valve = [1.0] * (reaches + 1), pressures[0], [closure.pressure]
    boiling, beyond = _boiling(closure, reaches), closure.pressure - closure.valve_drop
    highest, lowest, has_separated = pressures, pressures, False
    for count in range(1, ceil(2 * reaches * closure.periods) + 1):
        # Along each characteristic p ± (B + drag) q keeps the value that p ± B q had at its foot.
        # Friction is taken partly on the new flow in this way, which is stable however great it is.
        arriving, stiff = reservoir, 0.0
        feet = zip(along, pressures, flows, pressures[1:], flows[1:], strict=False)
        pressures, flows = [], []
        for (impedance, rigid, drag), p, q, next_p, next_q in feet:
            stiff_up = rigid + drag * (next_q if next_q > 0 else -next_q)
            flow = (arriving - (next_p - impedance * next_q)) / (stiff + stiff_up)
            flows.append(flow)
            pressures.append(arriving - stiff * flow)
            arriving, stiff = p + impedance * q, rigid + drag * (q if q > 0 else -q)
        opening = max(1 - count * step / closure.time, 0) if closure.time else 0
        flows.append(_through_valve(arriving - beyond, stiff, opening**2 / closure.valve_drop))
        pressures.append(arriving - stiff * flows[-1])
        highest = [p if p > most else most for most, p in zip(highest, pressures, strict=True)]
        lowest = [p if p < least else least for least, p in zip(lowest, pressures, strict=True)]
        at_valve.append(max(pressures[-1], closure.vapour_pressure))
        if has_separated := min(map(sub, pressures, boiling)) <= 0:
            break
    # At rest the whole line has the reservoir's pressure, however slowly a thick liquid creeps up to it.
    highest = [max(pressure, reservoir) for pressure in highest]
    if closure.time <= 2 * pipes[-1].length / pipes[-1].wave_speed:  # It may be shorter than a reach.
        highest[-1] = max(highest[-1], closure.pressure + closure.joukowsky(pipes[-1]))
    return Transient(
        step,
        at_valve,
        highest[-1],
        tuple(max(each) for each in _by_pipe(closure, highest)),
        tuple(max(min(each), closure.vapour_pressure) for each in _by_pipe(closure, lowest)),
        has_separated,
        reaches,
    )


def _through_valve(arriving: float, stiff: float, conductance: float) -> float:
    """The flow that suits both drop = arriving - stiff q and the orifice law, q |q| = conductance drop."""
    if not conductance:
        return 0.0
    return copysign(2 * abs(arriving) / (stiff + sqrt(stiff**2 + 4 * abs(arriving) / conductance)), arriving)


def _between(places: Sequence[float], values: Sequence[float], place: float) -> float:
    after = min(max(bisect_left(places, place), 1), len(places) - 1)
    share = (place - places[after - 1]) / (places[after] - places[after - 1] or 1)
    return values[after - 1] + share * (values[after] - values[after - 1])


def _junctions(closure: Closure, reaches: int) -> list[float]:
    """Where the pipes' ends lie, counted in reaches from the reservoir."""
    return [reaches * (arrival / closure.arrivals[-1]) for arrival in closure.arrivals]


def _by_reach(closure: Closure, reaches: int, by_pipe: Sequence[float]) -> list[float]:
    """Share out among the reaches what each pipe has evenly along it."""
    junctions, totals = _junctions(closure, reaches), [0.0, *accumulate(by_pipe)]
    return [b - a for a, b in pairwise(_between(junctions, totals, node) for node in range(reaches + 1))]


def _weights(closure: Closure) -> list[float]:
    """At each junction, the piezometric pressure less the real one."""
    heights = [0.0, *accumulate(pipe.rise for pipe in closure.pipes)]
    return [closure.density * GRAVITY * (height - heights[-1]) for height in heights]


def _boiling(closure: Closure, reaches: int) -> list[float]:
    """At each node, the piezometric pressure at which it boils, or a high point that is nearest to it."""
    junctions, weights = _junctions(closure, reaches), _weights(closure)
    at_nodes = [_between(junctions, weights, node) for node in range(reaches + 1)]
    for place, weight in zip(junctions, weights, strict=True):
        at_nodes[round(place)] = max(at_nodes[round(place)], weight)
    return [closure.vapour_pressure + weight for weight in at_nodes]


def _by_pipe(closure: Closure, at_nodes: Sequence[float]) -> list[list[float]]:
    """From piezometric pressures at the nodes, the real ones at each pipe's ends and along it."""
    nodes, weights = range(len(at_nodes)), _weights(closure)
    junctions = _junctions(closure, nodes[-1])
    return [
        [
            _between(nodes, at_nodes, place) - _between(junctions, weights, place)
            for place in (start, *range(ceil(start), floor(end) + 1), end)
        ]
        for start, end in pairwise(junctions)
    ]
