"""A valve on its own in a gas. Each `gas` here is the state just before the valve."""

from dataclasses import dataclass

from calculators.hydraulics.fluid import Conditions
from calculators.physics.gas import gas_valves as physics

_MONATOMIC = 5 / 3
"""The greatest ratio of specific heats. A dense gas's exponent can pass it, beyond the standard's reach."""


def valve_exponent(gas: Conditions) -> float:
    return min(gas.exponent, _MONATOMIC)


def choked_ratio(gas: Conditions, choking_ratio: float = physics.USUAL_CHOKING_RATIO) -> float:
    """The share of its pressure that this gas loses in a valve that just chokes."""
    return physics.choked_drop_ratio(valve_exponent(gas), choking_ratio)


@dataclass(frozen=True)
class GasValve:
    kv: float
    choking_ratio: float = physics.USUAL_CHOKING_RATIO
    """xT."""

    def choked_drop(self, gas: Conditions) -> float:
        return min(choked_ratio(gas, self.choking_ratio), 1) * gas.pressure

    def mass_flow(self, gas: Conditions, drop: float) -> float:
        """A drop beyond the choked one passes no more."""
        ratio = min(drop, self.choked_drop(gas)) / gas.pressure
        factor = physics.expansion_factor(ratio, choked_ratio(gas, self.choking_ratio))
        return physics.gas_valve_flow(self.kv, factor, ratio, gas.pressure, gas.state.density)

    def drop(self, gas: Conditions, mass_flow: float) -> float | None:
        """None for more flow than the valve can pass."""
        if mass_flow > self.mass_flow(gas, gas.pressure):
            return None
        liquid = (mass_flow / physics.gas_valve_flow(self.kv, 1, 1, gas.pressure, gas.state.density)) ** 2
        return gas.pressure * physics.gas_drop_ratio(liquid, choked_ratio(gas, self.choking_ratio))
