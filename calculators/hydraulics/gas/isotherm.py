"""A real gas at one temperature: its density at each pressure, and the flow that follows from that.

Pressure and density are ratios to the inlet's. Between two of the pressures at which it is looked up, the
density is a power of the pressure. Each such stretch then obeys the ideal gas's relation of `gas_flow`,
scaled, so a line of any length takes a few look-ups and no march.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cache
from math import expm1, inf, log, log1p
from typing import NamedTuple

from calculators.errors import RangeError
from calculators.hydraulics.fluid import WELL_ABOVE_ATMOSPHERIC, Conditions
from calculators.physics.gas import gas_flow

_DOWNSTREAM = (0.96, 0.9, 0.82, 0.72, 0.6, 0.46, 0.3, 0.15, 0)
_UPSTREAM = (1.04, 1.1, 1.2, 1.4, 1.7, 2.2, 3, inf)
_NEARLY_IDEAL = 0.005
_FAR_PAST_CHOKING = 2


class _Stretch(NamedTuple):
    pressure: float
    density: float
    power: float
    end: float

    @property
    def weight(self) -> float:
        return 2 * self.pressure * self.density / (self.power + 1)

    def loading(self, inlets: float) -> float:
        return inlets * self.power / (self.pressure * self.density)

    def thinning(self, share: float) -> float:
        """Where this share of the inlet's pressure is lost."""
        change = (1 - self.pressure - share) / self.pressure
        return -expm1((self.power + 1) * log1p(change)) if change > -1 else 1.0

    def share(self, thinning: float) -> float:
        return 1 - self.pressure - self.pressure * expm1(log1p(-thinning) / (self.power + 1))

    def holds(self, share: float) -> bool:
        return 1 - share >= self.end if self.end < self.pressure else 1 - share <= self.end

    def capacity(self, loading: float, thinning: float) -> float:
        return self.weight * gas_flow.capacity(self.loading(loading), thinning, 1)

    def choking_thinning(self, loading: float) -> float:
        """Or that at its end, if it does not choke before."""
        return min(gas_flow.choking_thinning(self.loading(loading), 1), self.thinning(1 - self.end))


@dataclass(frozen=True)
class Isotherm:
    look_up: Callable[[float], float | None] = field(compare=False)
    """The density at a pressure. None where there are no data, or it is no gas."""

    @property
    def choking_loading(self) -> float:
        """That at which the inlet itself chokes."""
        return 1 / next(self._stretches(1)).power

    def density(self, pressure: float) -> float:
        stretch = next(each for each in self._stretches(1 - pressure) if each.holds(1 - pressure))
        return stretch.density * float((pressure / stretch.pressure) ** stretch.power)

    def capacity(self, loading: float, share: float) -> float:
        """Loading times resistance, where this `share` of the pressure is lost or the line chokes first."""
        passed = best = 0.0
        for stretch in self._stretches(share):
            thinning = stretch.thinning(share if stretch.holds(share) else 1 - stretch.end)
            last = min(thinning, stretch.choking_thinning(loading)) if share > 0 else thinning
            reached = passed + stretch.capacity(loading, last)
            best = max(best, reached)
            if stretch.holds(share) or stretch.loading(loading) > _FAR_PAST_CHOKING:
                break
            passed += stretch.capacity(loading, thinning)
        return best if share > 0 else reached

    def share_lost(self, loading: float, load: float) -> tuple[float, float]:
        """The inverse of `capacity`, and the load that gives it: less than `load` where the line chokes."""
        passed, choke = 0.0, (0.0, 0.0)
        for stretch in self._stretches(load):
            own, last = stretch.loading(loading), stretch.choking_thinning(loading)
            reached = -inf if last == -inf else passed + stretch.capacity(loading, last)
            if reached >= load if load > 0 else reached <= load:
                return stretch.share(
                    gas_flow.thinning_after(own, (load - passed) / stretch.weight / own, 1)
                ), load
            if reached > choke[1]:
                choke = stretch.share(last), reached
            if not stretch.end or own > _FAR_PAST_CHOKING:
                break
            passed += stretch.capacity(loading, stretch.thinning(1 - stretch.end))
        return choke

    def _stretches(self, direction: float) -> Iterator[_Stretch]:
        """From the inlet: to lower pressures if `direction` is positive. The last is taken as ideal."""
        pressure = density = 1.0
        ends = _DOWNSTREAM if direction > 0 else _UPSTREAM
        for end in ends[:-1]:
            if (at_end := self.look_up(end)) is None:
                break
            yield _Stretch(pressure, density, log(at_end / density) / log(end / pressure), end)
            pressure, density = end, at_end
        yield _Stretch(pressure, density, 1, ends[-1])


def isotherm_of(gas: Conditions) -> Isotherm | None:
    """None for a gas whose density is in proportion to its pressure, or as near as matters."""

    @cache
    def look_up(pressure: float) -> float | None:
        try:
            state = gas.state_at(gas.temperature, pressure * gas.pressure)
        except RangeError:
            return None
        return None if state.phase == "liquid" else state.density / gas.state.density

    # Steam cools as it expands in its lagging, and that keeps its density in proportion.
    if gas.pressure < WELL_ABOVE_ATMOSPHERIC or gas.record.saturation:
        return None
    low = _DOWNSTREAM[-2]
    return Isotherm(look_up) if abs((look_up(low) or low) / low - 1) > _NEARLY_IDEAL else None
