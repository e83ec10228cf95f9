"""A typical liquid fuel, from a few published figures."""

from dataclasses import dataclass
from math import exp, log

from calculators.errors import require_range
from calculators.properties.liquids import petroleum
from calculators.properties.record import FluidRecord
from calculators.properties.state import DATA_END, DATA_START, MAX_LIQUID_PRESSURE, State, require_data
from calculators.records.report import Remark
from calculators.records.sources import cite
from calculators.units.table import ICE_POINT

_PSI, _RANKINE = 6894.757, 1.8
_PRESSURE_RANGE = (0.1e5, MAX_LIQUID_PRESSURE)
_COLD, _WARM = ICE_POINT - 20, ICE_POINT + 20
_BOILS = "A typical one boils at {high} at this pressure; if the line's is higher, give it."


@dataclass(frozen=True, kw_only=True)
class Fuel:
    density: float
    """At 15 °C."""
    expansion: tuple[float, float]
    """K0 and K1 of ASTM D1250, for its group of products."""
    centistokes: tuple[float, float]
    """At -20 and 20 °C."""
    volatility: tuple[float, float]
    """A and B of AP-42: the vapour pressure in psia is exp(A - B / T), with T in °R."""
    temperature_range: tuple[float, float]

    def state(self, temperature: float, pressure: float) -> State:
        require_data("pressure", pressure, _PRESSURE_RANGE)
        a, b = self.volatility
        low, high = self.temperature_range
        boils = b / (a - log(pressure / _PSI)) / _RANKINE
        limits = low, min(high, boils)
        too_hot = _BOILS if boils < high else DATA_END
        require_range("temperature", temperature, *limits, below=DATA_START, above=too_hot)
        density = self._density(temperature)
        return State(
            density,
            1e-6 * self._centistokes(temperature) * density,
            limits,
            vapour_pressure=_PSI * exp(a - b / (_RANKINE * temperature)),
            sound_speed=petroleum.sound_speed(self.density, temperature),
            specific_heat=petroleum.specific_heat(self.density, temperature),
        )

    def _density(self, temperature: float) -> float:
        k0, k1 = self.expansion
        growth = (k0 / self.density**2 + k1 / self.density) * (temperature - ICE_POINT - 15)
        return self.density * exp(-growth * (1 + 0.8 * growth))

    def _centistokes(self, temperature: float) -> float:
        cold, warm = map(petroleum.ordinate, self.centistokes)
        return petroleum.centistokes_at(cold + (warm - cold) * log(temperature / _COLD) / log(_WARM / _COLD))


def fuel_record(name: str, fuel: Fuel, *, source: str, aliases: tuple[str, ...], varies: str) -> FluidRecord:
    words = name.replace("-", " ")
    caution = Remark((f"This is a typical {words}. {varies} For a real fuel, use its data sheet.",))
    return FluidRecord(
        name=name,
        label=words.capitalize(),
        group="Fuels",
        phase="liquid",
        aliases=aliases,
        state=fuel.state,
        temperature_range=fuel.temperature_range,
        pressure_range=_PRESSURE_RANGE,
        density_source=cite(source, "astm-d1250"),
        viscosity_source=cite(source, "astm-d341"),
        other_sources={**petroleum.SOURCES, "vapour_pressure": cite("ap-42")},
        is_typical=True,
        describe=lambda: Remark((f"Typical {words}",)),
        cautions=lambda temperature: [caution],
    )
