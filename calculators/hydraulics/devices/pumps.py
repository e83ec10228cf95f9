"""A set of equal pumps as their data sheet gives them, and where their curve meets a system's."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from calculators.hydraulics.line import Line
from calculators.physics.roots import crossings
from calculators.physics.spline import Spline
from calculators.records.charts import Path, Point, even_steps

HeadNeeded = Callable[[float], float]
"""A system's curve: from a flow to the head that it asks of the pumps."""

SHUT_OFF = 4 / 3
"""The head at no flow over the rated head, for a pump of which only that is known."""

_STEPS_ON_A_RISE = 24
_MOST_GAIN_AT_PEAK = 1.08
"""A peak that stands higher than this over the maker's best point is not a pump's, but the fit's."""


@dataclass(frozen=True)
class PumpSet:
    """The curves are one pump's, at the speed of its test. The methods' flows and heads are the set's."""

    curve: Spline
    points: Path
    speed: float = 1
    """Over that of the test."""
    abreast: float = 1
    in_a_row: float = 1
    efficiencies: Path = ()
    npsh_points: Path = ()

    @property
    def flow_scale(self) -> float:
        return self.speed * self.abreast

    @property
    def head_scale(self) -> float:
        return self.speed**2 * self.in_a_row

    def scaled(self, points: Path) -> Path:
        return tuple((flow * self.flow_scale, head * self.head_scale) for flow, head in points)

    @property
    def knots(self) -> Path:
        return self.scaled(tuple(zip(self.curve.xs, self.curve.ys, strict=True)))

    def head(self, flow: float) -> float:
        return self.head_scale * self.curve(flow / self.flow_scale)[0]

    def efficiency(self, flow: float) -> float | None:
        """None with no such curve, or so far past its end that nothing is left. One point holds all along."""
        if len(self.efficiencies) < 2:
            return self.efficiencies[0][1] if self.efficiencies else None
        best = self._peak or max(self.efficiencies, key=lambda point: point[1])
        efficiency = min(self._efficiency_curve(flow / self.flow_scale)[0], best[1])
        return efficiency if efficiency > 0 else None

    def npsh_required(self, flow: float) -> float | None:
        """Level before the maker's first point. Past the last it rises at least as the flow squared."""
        if not self.npsh_points:
            return None
        (first, least), (last, most) = self.npsh_points[0], self.npsh_points[-1]
        own = flow / self.flow_scale
        required = least if own <= first else self._npsh_curve(own)[0]
        if own > last > 0:
            required = max(required, most * (own / last) ** 2)
        return required * self.speed**2

    @property
    def best_flow(self) -> float | None:
        """That of the best efficiency. None unless the maker's points pass over the peak."""
        return self._peak[0] * self.flow_scale if self._peak else None

    @cached_property
    def _peak(self) -> Point | None:
        points = self.efficiencies
        top = max(range(len(points)), key=lambda index: points[index][1], default=0)
        if not 0 < top < len(points) - 1:
            return None
        flow, efficiency = _vertex(*points[top - 1 : top + 2])
        return (
            (flow, efficiency) if efficiency <= min(_MOST_GAIN_AT_PEAK * points[top][1], 1) else points[top]
        )

    @cached_property
    def _efficiency_curve(self) -> Spline:
        """A pump that delivers nothing has no efficiency, so the curve starts at the origin."""
        peak, points = self._peak, dict(((0.0, 0.0), *self.efficiencies))
        if peak and all(abs(flow / peak[0] - 1) > 1e-6 for flow in points):
            points[peak[0]] = peak[1]
        return _through(tuple(sorted(points.items())))

    @cached_property
    def _npsh_curve(self) -> Spline:
        return _through(self.npsh_points)


def _vertex(before: Point, top: Point, after: Point) -> Point:
    """Of the parabola through three points, the middle one above the first and not below the last."""
    rise, fall = (
        (right[1] - left[1]) / (right[0] - left[0]) for left, right in ((before, top), (top, after))
    )
    bend = (fall - rise) / (after[0] - before[0])
    flow = (before[0] + top[0]) / 2 - rise / (2 * bend)
    return flow, before[1] + (flow - before[0]) * (rise + bend * (flow - top[0]))


def _through(points: Path) -> Spline:
    """Level through one point, and straight through two."""
    if len(points) == 1:
        points = (points[0], (points[0][0] * 2 + 1, points[0][1]))
    if len(points) == 2:
        (left, low), (right, high) = points
        points = (*points, (2 * right - left, 2 * high - low))
    return Spline(points)


@dataclass(frozen=True)
class SystemCurve:
    line: Line
    static_head: float

    def head(self, flow: float) -> float:
        return self.static_head + self.line.head_needed(self.line.reynolds(flow / self.line.section.area))


def head_curve(points: Path) -> Spline:
    """Through a maker's points. Through one or two, it is a parabola that is level at no flow."""
    if len(points) == 1:
        points = ((0, SHUT_OFF * points[0][1]), *points)
    if len(points) == 2:
        (first, high), (last, low) = points
        fall = (high - low) / (last**2 - first**2)
        shut_off = high + fall * first**2
        runout = (shut_off / fall) ** 0.5
        points = tuple((flow, shut_off - fall * flow**2) for flow in (0, runout / 2, runout))
    return Spline(points)


def trial_flows(pumps: PumpSet) -> list[float]:
    """From no flow to the curve's end, so close that a system's curve crosses at most once between two."""
    flows = [0.0]
    for (start, before), (end, after) in pairwise(((0.0, pumps.head(0)), *pumps.knots)):
        flows += even_steps(start, end, _STEPS_ON_A_RISE if after > before else 1)[1:]
    return flows


def duty_flows(pumps: PumpSet, head_needed: HeadNeeded) -> list[float]:
    """Every flow at which the curves cross, least first. Raises `ArithmeticError` if there is no last."""
    return crossings(lambda flow: pumps.head(flow) - head_needed(flow), trial_flows(pumps))


def similar_flow(pumps: PumpSet, flow: float, head: float) -> float | None:
    """That of the point on the pump's curve which the affinity laws carry to a duty of `flow` and `head`."""
    flows = duty_flows(pumps, lambda each: head * (each / flow) ** 2)
    return flows[-1] if flows and flows[-1] > 0 else None
