"""A drain or an open channel in uniform flow: its flow, slope or depth from the other two."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise
from math import inf, log

from calculators.hydraulics.friction import FrictionLaw
from calculators.hydraulics.section import Section
from calculators.physics import sections
from calculators.physics.beyond_pipes import channels
from calculators.physics.equation import Show, evaluate
from calculators.physics.flow import froude_number, reynolds_number
from calculators.physics.friction import FILLED_PIPE, ROUND_LAMINAR_CONSTANT
from calculators.physics.regime import LAMINAR_LIMIT, flow_regime, velocity_at_limit
from calculators.physics.roots import find_crossing

_TRIAL_FILLS = tuple(step / 50 for step in range(25, 51))
"""Below half full, a pipe's flow only rises with its depth."""
_NARROWINGS = 60
_NOISE = 1e-12


@dataclass(frozen=True)
class RoundBed:
    bore: float

    def section(self, depth: float, show: Show = evaluate) -> Section:
        angle = show(sections.wetted_angle, depth, self.bore)
        area = show(sections.part_full_area, self.bore, angle)
        perimeter = show(sections.part_full_perimeter, angle, self.bore)
        surface = show(channels.part_full_surface, depth, self.bore)
        diameter = sections.hydraulic_diameter(area, perimeter)
        return Section(area, perimeter, diameter, None, "part-full", (self.bore, depth), True, surface)


@dataclass(frozen=True)
class OpenBed:
    """A trapezoid. With no side slope it is a rectangle, and with no width a V."""

    width: float
    side_slope: float = 0.0

    def section(self, depth: float, show: Show = evaluate) -> Section:
        width, side = self.width, self.side_slope
        if side:
            area = show(channels.trapezoid_area, width, side, depth)
            perimeter = show(channels.trapezoid_perimeter, width, depth, side)
            surface, constant = show(channels.trapezoid_surface, width, side, depth), None
        else:
            area = show(sections.channel_area, width, depth)
            perimeter, surface = show(sections.channel_perimeter, width, depth), width
            constant = sections.rectangle_laminar_constant(min(width / (2 * depth), 2 * depth / width))
        diameter = sections.hydraulic_diameter(area, perimeter)
        return Section(area, perimeter, diameter, constant, "channel", (width, depth), True, surface)


@dataclass(frozen=True)
class Channel:
    bed: RoundBed | OpenBed
    kinematic_viscosity: float
    manning: float | None = None
    roughness: float = 0.0
    """For Colebrook-White, where there is no `manning`."""

    @property
    def crown(self) -> float:
        """The greatest depth that it can have."""
        return self.bed.bore if isinstance(self.bed, RoundBed) else inf

    def law(self, section: Section) -> FrictionLaw:
        # A search may pass through depths that the roughness fills. The answer is checked afterward.
        relative = min(self.roughness / section.diameter, FILLED_PIPE)
        return FrictionLaw(relative, LAMINAR_LIMIT, laminar_constant=section.laminar_constant)

    def reynolds(self, section: Section, velocity: float) -> float:
        return reynolds_number(velocity, section.diameter, self.kinematic_viscosity)

    def velocity(self, section: Section, slope: float, show: Show = evaluate) -> float:
        """For a slope inside the friction factor's jump, it is that of the laminar limit."""
        if self.manning:
            return show(channels.manning_velocity, section.diameter / 4, slope, self.manning)
        diameter, viscosity = section.diameter, self.kinematic_viscosity
        scale, at_limit = show(channels.slope_velocity, diameter, slope), self.limit_velocity(section)
        laminar = (scale, diameter, section.laminar_constant or ROUND_LAMINAR_CONSTANT, viscosity)
        if channels.laminar_channel_velocity(*laminar) < at_limit:
            return show(channels.laminar_channel_velocity, *laminar)
        turbulent = (scale, min(self.roughness, FILLED_PIPE * diameter), diameter, viscosity)
        if channels.colebrook_velocity(*turbulent) > at_limit:
            return show(channels.colebrook_velocity, *turbulent)
        return at_limit

    def limit_velocity(self, section: Section) -> float:
        return velocity_at_limit(LAMINAR_LIMIT, self.kinematic_viscosity, section.diameter)

    def slope(self, section: Section, velocity: float, show: Show = evaluate) -> float:
        if self.manning:
            return show(channels.manning_slope, self.manning, velocity, section.diameter / 4)
        reynolds = self.reynolds(section, velocity)
        darcy = self.law(section).darcy(reynolds, flow_regime(reynolds, LAMINAR_LIMIT), show)
        return show(channels.darcy_slope, darcy, velocity, section.diameter)

    def flow(self, depth: float, slope: float) -> float:
        section = self.bed.section(depth)
        return section.area * self.velocity(section, slope)

    def fullest_depth(self, slope: float) -> float:
        """The depth at which a pipe carries most: above it the wall grows faster than the area."""
        best = max(_TRIAL_FILLS, key=lambda fill: self.flow(fill * self.crown, slope))
        low, high = (best - 0.02) * self.crown, min(best + 0.02, 1) * self.crown
        for _ in range(_NARROWINGS):
            left, right = low + (high - low) / 3, high - (high - low) / 3
            low, high = (left, high) if self.flow(left, slope) < self.flow(right, slope) else (low, right)
        return low

    def normal_depths(self, flow: float, slope: float) -> list[float]:
        """Lowest first. A pipe has two just above its full flow, and none when it surcharges."""

        def miss(depth: float) -> float:
            return log(self.flow(depth, slope) / flow)

        if self.crown == inf:
            return [_rising_root(miss, 1.0)]
        trials = sorted({*(fill * self.crown for fill in _TRIAL_FILLS), self.fullest_depth(slope)})
        carries = {depth: miss(depth) >= -_NOISE for depth in trials}
        lowest = [_rising_root(miss, trials[0])] if carries[trials[0]] else []
        pairs = (pair for pair in pairwise(trials) if carries[pair[0]] != carries[pair[1]])
        return lowest + [find_crossing(miss, *pair, _NOISE)[0] for pair in pairs]

    def critical_depth(self, flow: float) -> float:
        """Where the Froude number is 1."""

        def miss(depth: float) -> float:
            section = self.bed.section(depth)
            if not section.surface_width:
                return inf
            return -log(froude_number(flow / section.area, section.area, section.surface_width))

        return _rising_root(miss, 1.0 if self.crown == inf else self.crown)

    def slope_for(self, flow: float, velocity: float) -> float | None:
        """That at which `flow` runs at `velocity`. None where it is faster even in the full pipe."""

        def miss(depth: float) -> float:
            return log(self.bed.section(depth).area * velocity / flow)

        if self.crown < inf and miss(self.crown) < 0:
            return None
        depth = _rising_root(miss, 1.0 if self.crown == inf else self.crown)
        return self.slope(self.bed.section(depth), velocity)


def _rising_root(miss: Callable[[float], float], start: float) -> float:
    """Of a function that rises with the depth. It looks above `start` only if it is short there."""
    low = high = start
    while miss(high) < -_NOISE:
        low, high = high, high * 8
    while miss(low) > _NOISE:
        low, high = low / 8, low
    return find_crossing(miss, low, high, _NOISE)[0]
