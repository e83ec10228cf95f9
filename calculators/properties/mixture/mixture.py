"""The state of a mixture of gases, from its composition."""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import product
from math import exp, sqrt

from calculators.errors import InputError, require_range
from calculators.physics.roots import solve_between
from calculators.properties.mixture.components import COMPONENTS, Component
from calculators.properties.mixture.composition import Composition
from calculators.properties.mixture.lee_kesler import departure
from calculators.properties.state import DATA_END, DATA_START, LEAST_GAS_PRESSURE, State, require_data
from calculators.records.report import Remark
from calculators.units.table import ATMOSPHERE, ICE_POINT

TEMPERATURE_RANGE = (ICE_POINT - 50, ICE_POINT + 200)
PRESSURE_RANGE = (LEAST_GAS_PRESSURE, 150e5)
AIR_MOLAR_MASS = 0.028965
_R = 8.314462618
_CLEAR, _NEAR_CRITICAL = 1.15, 0.5
"""Below this reduced temperature, the reduced pressure may be at most this."""
_JUST_ABOVE = 1 + 1e-9
_WETTEST = 40e5
"""A natural gas is likeliest to condense near this pressure. Above it, its liquids evaporate again."""
_LEAST_SURE_FACTOR = 0.6
_CONDENSES = "At this temperature the mixture condenses, or nears its critical point, above about {high}."
_MAY_CONDENSE = (
    "This gas may be below its dew point, and is taken as all gas. Check its heavier hydrocarbons."
)
_UNSURE = "This gas is so far from ideal here that its density may be wrong by 5%."


@dataclass(frozen=True)
class Mixture:
    parts: tuple[tuple[Component, float], ...]

    @cached_property
    def molar_mass(self) -> float:
        return sum(share * each.molar_mass for each, share in self.parts) / 1000

    def burnt(self) -> float:
        """Its gross heating value, in J/kg."""
        heat = sum(share * each.heating_value for each, share in self.parts)
        if not heat:
            raise InputError("composition", "Nothing in this gas burns. Give a temperature difference.")
        return 1000 * heat / self.molar_mass

    @cached_property
    def critical(self) -> tuple[float, float, float]:
        """The temperature, pressure and acentric factor of the one gas that acts as it does."""
        volume = energy = 0.0
        for (one, first), (other, second) in product(self.parts, repeat=2):
            pair = first * second * ((_size(one) + _size(other)) / 2) ** 3
            volume += pair
            energy += pair * sqrt(one.critical_temperature * other.critical_temperature)
        acentric, temperature = sum(share * each.acentric for each, share in self.parts), energy / volume
        return temperature, _critical_factor(acentric) * temperature / volume * 1e5, acentric

    def dew_pressure(self, temperature: float) -> float:
        """By Raoult's law and Wilson's vapour pressures. At several bar a real gas holds more."""
        return 1e5 / sum(
            share
            / each.critical_pressure
            / exp(5.373 * (1 + each.acentric) * (1 - each.critical_temperature / temperature))
            for each, share in self.parts
        )

    def coldest(self, pressure: float) -> float:
        """The least temperature at which it is taken for a gas."""
        least, clear = TEMPERATURE_RANGE[0], _CLEAR * self.critical[0] * _JUST_ABOVE
        if (
            clear <= least
            or pressure > _NEAR_CRITICAL * self.critical[1]
            or self.dew_pressure(clear) < pressure
        ):
            return max(clear, least)
        if pressure <= self.dew_pressure(least):
            return least
        return solve_between(self.dew_pressure, pressure, least, clear) * _JUST_ABOVE

    def ideal_heat_capacity(self, temperature: float) -> float:
        """By mole, on the parabola through each component's three values."""
        cold, middle, hot = (
            sum(share * each.heat_capacities[at] for each, share in self.parts) for at in range(3)
        )
        along = (temperature - 330) / 100
        return middle + along * (hot - cold) / 2 + along**2 * (hot - 2 * middle + cold) / 2

    def viscosity(self, temperature: float, reduced_density: float) -> float:
        """Herning and Zipperer's mean of the dilute gases, with what Dean and Stiel add for the density."""
        weights = [(each, share * sqrt(each.molar_mass)) for each, share in self.parts]
        dilute = sum(
            by * each.viscosity * (temperature / 300) ** each.viscosity_power for each, by in weights
        )
        critical_temperature, critical_pressure, _ = self.critical
        scale = sqrt(1000 * self.molar_mass) * (critical_pressure / ATMOSPHERE) ** (2 / 3)
        dense = 0.108 * (exp(1.439 * reduced_density) - exp(-1.111 * reduced_density**1.858))
        return 1e-6 * float(
            dilute / sum(by for _, by in weights) + dense * scale / critical_temperature ** (1 / 6)
        )


def _critical_factor(acentric: float) -> float:
    return 0.2905 - 0.085 * acentric


def _size(each: Component) -> float:
    """The cube root of its critical volume, over R."""
    return float(
        (_critical_factor(each.acentric) * each.critical_temperature / each.critical_pressure) ** (1 / 3)
    )


@lru_cache(maxsize=64)
def mixture_of(composition: Composition) -> Mixture:
    return Mixture(tuple((COMPONENTS[name], share) for name, share in composition.shares))


@lru_cache(maxsize=1024)
def mixture_state(temperature: float, pressure: float, composition: Composition) -> State:
    require_data("temperature", temperature, TEMPERATURE_RANGE)
    mixture = mixture_of(composition)
    critical_temperature, critical_pressure, acentric = mixture.critical
    dew, (least, most), beyond = mixture.dew_pressure(temperature), PRESSURE_RANGE, DATA_END
    if temperature < _CLEAR * critical_temperature:
        most, beyond = min(dew, _NEAR_CRITICAL * critical_pressure), _CONDENSES
    require_range("pressure", pressure, least, most, below=DATA_START, above=beyond)
    real = departure(temperature / critical_temperature, pressure / critical_pressure, acentric)
    density = real.density * critical_pressure / (_R * critical_temperature) * mixture.molar_mass
    at_volume = mixture.ideal_heat_capacity(temperature) / _R - 1 + real.heat_capacity
    at_pressure = at_volume + real.thermal_pressure**2 / real.stiffness
    constant = _R / mixture.molar_mass
    warnings = {
        _MAY_CONDENSE: dew < min(pressure, _WETTEST),
        _UNSURE: pressure < _LEAST_SURE_FACTOR * density * constant * temperature,
    }
    return State(
        density,
        mixture.viscosity(temperature, real.density * _critical_factor(acentric)),
        (min(mixture.coldest(pressure), temperature), TEMPERATURE_RANGE[1]),
        sound_speed=sqrt(at_pressure / at_volume * real.stiffness * constant * temperature),
        specific_heat=at_pressure * constant,
        cautions=tuple(Remark((words,)) for words, is_so in warnings.items() if is_so),
    )
