"""The way of heat from a fluid to the air round its pipe, and the fluid's temperature along it."""

from collections.abc import Callable
from dataclasses import dataclass
from math import exp, expm1, inf, log

from calculators.physics.equation import Show, evaluate
from calculators.physics.heat import convection
from calculators.physics.heat.heat_loss import outside_resistance
from calculators.physics.roots import find_crossing
from calculators.properties.fluids import air
from calculators.units.table import ATMOSPHERE

_FIRST_STEP, _GROWTH = 0.05, 0.25
"""Steps are in the logarithm of the excess over ambient, and lengthen as that dies away."""
_AT_AMBIENT = 30.0


@dataclass(frozen=True)
class Surroundings:
    temperature: float
    wind: float = 0.0
    emissivity: float = 0.0
    given_coefficient: float | None = None

    def coefficient(self, surface: float, diameter: float, show: Show = evaluate) -> float:
        """Convection and radiation from a level pipe whose outside is at `surface`."""
        if self.given_coefficient:
            return self.given_coefficient
        film = (surface + self.temperature) / 2
        known = min(film, air.TEMPERATURE_RANGE[1])
        state, conductivity = air.air(known), air.CONDUCTIVITY(known, ATMOSPHERE)
        assert state.specific_heat
        prandtl = convection.prandtl_number(state.specific_heat, state.dynamic_viscosity, conductivity)
        excess, viscosity = abs(surface - self.temperature), state.kinematic_viscosity
        rayleigh = show(convection.rayleigh_number, excess, diameter, prandtl, film, viscosity)
        nusselt = show(convection.churchill_chu, rayleigh, prandtl)
        if self.wind:
            reynolds = show(convection.wind_reynolds_number, self.wind, diameter, viscosity)
            nusselt = show(
                convection.mixed_nusselt, nusselt, show(convection.churchill_bernstein, reynolds, prandtl)
            )
        radiation = show(convection.radiation_coefficient, self.emissivity, surface, self.temperature)
        return show(convection.outside_coefficient, nusselt, conductivity, diameter, radiation)


@dataclass(frozen=True)
class HeatPath:
    """Resistances are those of a metre of pipe."""

    within: float
    """From the fluid to the outer surface."""
    diameter: float
    """That of the outer surface."""
    surroundings: Surroundings

    def surface(self, temperature: float) -> float:
        """The outer surface's temperature, where the fluid is at `temperature`."""
        ambient = self.surroundings.temperature

        def miss(share: float) -> float:
            outside = self._outside(ambient + share * (temperature - ambient))
            return share - outside / (outside + self.within)

        return ambient + find_crossing(miss, 0, 1)[0] * (temperature - ambient)

    def resistance(self, temperature: float) -> float:
        return self.within + self._outside(self.surface(temperature))

    def _outside(self, surface: float) -> float:
        return outside_resistance(self.diameter, self.surroundings.coefficient(surface, self.diameter))


@dataclass(frozen=True)
class Cooling:
    """A fluid's way toward the ambient temperature, from above or below."""

    inlet: float
    ambient: float
    stations: tuple[tuple[float, float], ...]
    """Distances from the inlet, each with its decay: ln of the inlet's excess over the excess there."""
    specific_heat: float
    """The mean over the change."""

    @property
    def length(self) -> float:
        return self.stations[-1][0]

    @property
    def decay(self) -> float:
        return self.stations[-1][1]

    @property
    def fall(self) -> float:
        return (self.ambient - self.inlet) * expm1(-self.decay)

    def temperature(self, distance: float) -> float:
        before, earlier = self.stations[0]
        for after, later in self.stations[1:]:
            if distance < after:
                earlier += (later - earlier) * (distance - before) / (after - before)
                break
            before, earlier = after, later
        return self.ambient + (self.inlet - self.ambient) * exp(-earlier)


def follow(
    path: HeatPath,
    inlet: float,
    mass_flow: float,
    specific_heat: Callable[[float], float],
    length: float,
    stop: float | None = None,
) -> Cooling:
    """To the end of the pipe, or to where the fluid has reached `stop`, which lies short of ambient."""
    ambient = path.surroundings.temperature
    last = inf if stop is None else log((inlet - ambient) / (stop - ambient))

    def midway(decay: float, step: float) -> float:
        return ambient + (inlet - ambient) * exp(-decay - step / 2)

    def reach(decay: float, step: float) -> float:
        temperature = midway(decay, step)
        return step * mass_flow * specific_heat(temperature) * path.resistance(temperature)

    def step_for(decay: float, left: float, longest: float) -> float:
        return find_crossing(lambda step: reach(decay, step) / left - 1, 0, longest)[0]

    stations, heat = [(0.0, 0.0)], 0.0
    distance = decay = 0.0
    while distance < length and decay < last:
        step, left = min(_FIRST_STEP + _GROWTH * decay, last - decay), length - distance
        further = reach(decay, step)
        if further >= left:
            step, further = step_for(decay, left, step), inf
        elif decay > _AT_AMBIENT:
            step, further = step * left / further, inf
        heat -= specific_heat(midway(decay, step)) * exp(-decay) * expm1(-step)
        distance, decay = min(distance + further, length), min(decay + step, last)
        stations.append((distance, decay))
    return Cooling(inlet, ambient, tuple(stations), heat / -expm1(-decay) if decay else specific_heat(inlet))
