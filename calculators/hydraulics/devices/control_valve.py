"""A control valve, perhaps between reducers, and the flow that goes with a drop across it."""

from dataclasses import dataclass, replace
from math import inf, log

from calculators.hydraulics.fluid import Conditions, Fluid
from calculators.hydraulics.gas.gas_valve import GasValve, valve_exponent
from calculators.physics.devices import control_valves as physics
from calculators.physics.equation import Show, evaluate
from calculators.physics.gas import gas_valves
from calculators.physics.roots import find_crossing

CHOKE_NOISE = 1e-9
"""A flow this near the choked one is that flow, but for rounding."""
_MOST_FOR_REDUCERS = 30.0
"""Times the Kv without them. A valve that needs more is too small: the reducers take all the drop."""


@dataclass(frozen=True)
class ControlValve:
    kv: float
    recovery_factor: float
    choking_ratio: float
    reducers: tuple[float, float] | None = None
    """The valve's size, and the larger bore of the pipe on both sides of it."""

    def factors(self, is_gas: bool, show: Show = evaluate) -> tuple[float, float]:
        """FP, and xTP for a gas or FLP for a liquid."""
        if self.reducers is None:
            return 1.0, self.choking_ratio if is_gas else self.recovery_factor
        size, bore = self.reducers
        both = show(physics.reducer_k, size, bore)
        inlet = show(physics.inlet_reducer_k, both, size, bore)
        piping = show(physics.piping_factor, both, self.kv, size)
        if is_gas:
            return piping, show(
                physics.fitted_choking_ratio, self.choking_ratio, piping, inlet, self.kv, size
            )
        return piping, show(physics.fitted_recovery_factor, self.recovery_factor, inlet, self.kv, size)


@dataclass(frozen=True)
class Service:
    """A valve with a fluid in it, as that is at the inlet."""

    valve: ControlValve
    fluid: Fluid
    density: float
    pressure: float | None
    """None for a liquid whose pressure is not known, which is then never taken as choked."""
    vapour_pressure: float = 0
    critical_ratio_factor: float = 0.96

    def with_kv(self, kv: float) -> "Service":
        return replace(self, valve=replace(self.valve, kv=kv))

    def _as_gas_valve(self) -> GasValve:
        """The bare valve that acts as this one and its reducers do."""
        piping, choking_ratio = self.valve.factors(is_gas=True)
        return GasValve(piping * self.valve.kv, choking_ratio)

    @property
    def choked_drop(self) -> float:
        if gas := self.fluid.gas:
            return self._as_gas_valve().choked_drop(gas)
        return self._liquid_choked_drop(*self.valve.factors(is_gas=False), evaluate)

    def _liquid_choked_drop(self, piping: float, recovery: float, show: Show) -> float:
        if self.pressure is None:
            return inf
        liquid = self.pressure, self.critical_ratio_factor, self.vapour_pressure
        if self.valve.reducers:
            return show(physics.fitted_choked_drop, recovery, piping, *liquid)
        return show(physics.liquid_choked_drop, recovery, *liquid)

    def mass_flow(self, drop: float, show: Show = evaluate) -> float:
        """A drop beyond the choked one passes no more."""
        piping, fitted = self.valve.factors(self.fluid.gas is not None, show)
        if gas := self.fluid.gas:
            return self._gas_flow(gas, drop, piping, fitted, show)
        held = min(drop, self._liquid_choked_drop(piping, fitted, show))
        return self.density * show(physics.liquid_valve_flow, piping, self.valve.kv, held, self.density)

    def _gas_flow(self, gas: Conditions, drop: float, piping: float, choking: float, show: Show) -> float:
        choked = show(gas_valves.choked_drop_ratio, valve_exponent(gas), choking)
        ratio = min(drop / gas.pressure, choked)
        factor = show(gas_valves.expansion_factor, ratio, choked)
        return show(
            gas_valves.gas_valve_flow, piping * self.valve.kv, factor, ratio, gas.pressure, self.density
        )

    def drop(self, mass_flow: float) -> float | None:
        """The least that passes this flow. None for more than the valve can pass."""
        share = mass_flow / self.mass_flow(self.choked_drop)
        if share >= 1 - CHOKE_NOISE:
            return self.choked_drop if share <= 1 + CHOKE_NOISE else None
        if gas := self.fluid.gas:
            return self._as_gas_valve().drop(gas, mass_flow)
        piping, _ = self.valve.factors(is_gas=False)
        return (
            mass_flow / self.density / physics.liquid_valve_flow(piping, self.valve.kv, 1, self.density)
        ) ** 2

    def kv(self, mass_flow: float, drop: float) -> float | None:
        """None where the reducers alone would take more than the drop."""
        bare = mass_flow / replace(self, valve=replace(self.valve, kv=1, reducers=None)).mass_flow(drop)
        if self.valve.reducers is None:
            return bare

        def miss(kv: float) -> float:
            return log(self.with_kv(kv).mass_flow(drop) / mass_flow)

        most = _MOST_FOR_REDUCERS * bare
        return find_crossing(miss, bare / 4, most, 1e-14)[0] if miss(most) > 0 else None
