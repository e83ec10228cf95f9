"""The gas at any pressure and height in a network, from its state at the source of highest pressure."""

from dataclasses import dataclass
from functools import cached_property
from math import exp, sqrt

from calculators.hydraulics.fluid import Conditions
from calculators.hydraulics.gas.expansion import Expansion
from calculators.hydraulics.gas.gas_valve import choked_ratio
from calculators.hydraulics.gas.isotherm import Isotherm, isotherm_of
from calculators.network.parts import Network
from calculators.physics.gas.gas_flow import atmosphere_lost, column_lift
from calculators.units.table import ATMOSPHERE, GRAVITY


@dataclass(frozen=True)
class Gas:
    """Pressures here are absolute."""

    source: Conditions
    datum: float
    """That source's elevation, where the air outside is at 1 atm."""

    @cached_property
    def isotherm(self) -> Isotherm | None:
        return isotherm_of(self.source)

    @property
    def height(self) -> float:
        """Half that of a column of the source's gas which weighs its pressure: the source's potential."""
        return self.source.pressure / (2 * self.source.state.density * GRAVITY)

    def atmosphere(self, elevation: float) -> float:
        return ATMOSPHERE - atmosphere_lost(elevation - self.datum)

    def density_ratio(self, pressure: float) -> float:
        """To the source's."""
        ratio = pressure / self.source.pressure
        return self.isotherm.density(ratio) if self.isotherm else ratio

    def potential(self, pressure: float, elevation: float) -> float:
        """In m. It goes as the square of the pressure that a column at rest would have at the datum."""
        return self.height * (pressure / self._at_rest(elevation)) ** 2

    def pressure(self, potential: float, elevation: float) -> float:
        return self._at_rest(elevation) * sqrt(potential / self.height)

    def expansion(self, pressure: float, rise: float) -> Expansion:
        """Along a pipe with this pressure at its inlet."""
        ratio = self.density_ratio(pressure)
        density = self.source.state.density * ratio
        onward = self.isotherm and Isotherm(lambda share: self.density_ratio(share * pressure) / ratio)
        lift = column_lift(density, rise, pressure)
        return Expansion(pressure, density, 1, lift, choked_ratio(self.source), onward)

    def _at_rest(self, elevation: float) -> float:
        return self.source.pressure * exp((self.datum - elevation) / (2 * self.height))


def gas_of(network: Network) -> Gas:
    assert network.gas
    held = ((node.head - node.elevation, node.elevation) for node in network.nodes if node.head is not None)
    return Gas(network.gas, max(held, key=lambda each: each[0])[1])
