"""How a gas expands along a line, from its state at the inlet."""

from dataclasses import dataclass
from math import exp, expm1, sqrt

from calculators.hydraulics.fluid import Conditions
from calculators.hydraulics.gas.gas_valve import choked_ratio
from calculators.hydraulics.gas.isotherm import Isotherm, isotherm_of
from calculators.physics.gas import gas_flow, gas_valves
from calculators.physics.roots import solve_between
from calculators.units.table import GRAVITY

_CHOKE_NOISE = 1e-9

Valves = tuple[float, ...]
"""The part of a line's head that each valve of a given Kv takes. They stand at the outlet, in this order,
where the pressure is least and so they lose the most."""


@dataclass(frozen=True)
class Outlet:
    drop: float
    level_drop: float
    """Of the pipe, before the weight of the gas and the valves are counted."""
    level_speeding: float
    """Likewise, its velocity over the inlet's."""
    speeding: float
    is_choked: bool
    """The line cannot pass the flow, and these are the values where it chokes."""
    valve_drops: tuple[float, ...] = ()


@dataclass(frozen=True)
class Expansion:
    """A `head` here is the resistance times the inlet's velocity head: what a liquid would need."""

    pressure: float
    density: float
    exponent: float
    """The isentropic exponent, or 1 for isothermal flow."""
    lift: float
    """ρgΔz/p."""
    choked_ratio: float = gas_valves.USUAL_CHOKING_RATIO
    """The share of the pressure before it that a valve loses as it chokes."""
    isotherm: Isotherm | None = None
    """For a gas that is not ideal enough to keep its density in proportion to its pressure."""

    def loading(self, speed: float) -> float:
        return self.density * speed**2 / self.pressure

    @property
    def choking_loading(self) -> float:
        return self.isotherm.choking_loading if self.isotherm else self.exponent

    @property
    def head_per_load(self) -> float:
        return self.pressure / (2 * self.density * GRAVITY * gas_flow.rise_stretch(self.lift))

    def density_ratio(self, pressure_ratio: float) -> float:
        """At the inlet's temperature."""
        return self.isotherm.density(pressure_ratio) if self.isotherm else pressure_ratio

    def outlet(self, head: float, speed: float, valves: Valves = ()) -> Outlet:
        loading = self.loading(speed)
        level, level_speeding, is_choked = self._level(loading, (head - sum(valves)) / self.head_per_load)
        share = level - (1 - level) * expm1(-self.lift)
        speeding, drops = level_speeding * exp(self.lift), []
        for valve in valves:
            density = self.density_ratio(1 - share)
            needed = self._share(valve) / (density * (1 - share))
            is_choked |= needed > gas_valves.liquid_drop_ratio(1, self.choked_ratio) * (1 + _CHOKE_NOISE)
            lost = (1 - share) * gas_valves.gas_drop_ratio(needed, self.choked_ratio)
            share += lost
            speeding *= density / self.density_ratio(1 - share)
            drops.append(lost * self.pressure)
            if is_choked:
                break
        drop, level_drop = share * self.pressure, level * self.pressure
        return Outlet(drop, level_drop, level_speeding, speeding, is_choked, tuple(drops))

    def head_for(self, drop: float, speed: float, valves: Valves = ()) -> float:
        """The head that gives this drop, or that chokes the line first. It falls toward 0 with the speed."""
        share, in_valves = drop / self.pressure, 0.0
        for valve in reversed(valves):
            in_valves += self._across_valve(valve, 1 - share + in_valves)
        level = share - (1 - share) * expm1(self.lift) - in_valves * exp(self.lift)
        # Valves that take more than the drop leave a debt, which must go on growing with the flow.
        loading = 0 if valves and level < 0 else min(self.loading(speed), self.choking_loading)
        if self.isotherm:
            load = self.isotherm.capacity(loading, level)
        else:
            thinning = gas_flow.thinning_at(loading, level, self.exponent)
            load = gas_flow.capacity(loading, thinning, self.exponent)
        return load * self.head_per_load + sum(valves)

    def _level(self, loading: float, load: float) -> tuple[float, float, bool]:
        """For a level pipe: the share of the pressure lost, the speeding, and whether it chokes."""
        is_sonic = loading > self.choking_loading * (1 + _CHOKE_NOISE)
        if is_sonic or not (loading and load):
            return 0.0, 1.0, is_sonic
        if self.isotherm:
            share, most = self.isotherm.share_lost(loading, load)
            return share, 1 / self.isotherm.density(1 - share), load > max(most, 0) * (1 + _CHOKE_NOISE)
        most = gas_flow.capacity(loading, gas_flow.choking_thinning(loading, self.exponent), self.exponent)
        thinning = gas_flow.thinning_after(loading, load / loading, self.exponent)
        share = gas_flow.share_lost(loading, thinning, self.exponent)
        return share, 1 / sqrt(1 - thinning), load > most * (1 + _CHOKE_NOISE)

    def _share(self, head: float) -> float:
        return self.density * GRAVITY * head / self.pressure

    def _across_valve(self, head: float, after: float) -> float:
        """The share of the inlet's pressure that a valve loses, from the share that is left `after` it."""

        def passed(lost: float) -> float:
            before = after + lost
            ratio = gas_valves.liquid_drop_ratio(lost / before, self.choked_ratio)
            return ratio * before * self.density_ratio(before)

        needed = self._share(head)
        low = high = needed / max(after, sqrt(needed))
        while passed(low) > needed:
            low /= 4
        while passed(high) < needed:
            high *= 4
        return solve_between(passed, needed, low, high) if low < high else low


def expansion_of(gas: Conditions, rise: float = 0, is_adiabatic: bool = False) -> Expansion:
    """A real gas cools as it expands with no heat gained, which all but keeps its density in proportion."""
    density = gas.state.density
    return Expansion(
        gas.pressure,
        density,
        gas.exponent if is_adiabatic else 1,
        gas_flow.column_lift(density, rise, gas.pressure),
        choked_ratio(gas),
        None if is_adiabatic else isotherm_of(gas),
    )
