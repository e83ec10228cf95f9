"""Ethylene and propylene glycol in water, by Melinder (2010)."""

from functools import lru_cache
from math import exp

from calculators.properties.iapws import RAOULT, liquid_range, vapour_pressure, water
from calculators.properties.liquids.glycol_fits import FITS
from calculators.properties.record import FluidRecord
from calculators.properties.state import State, require_data
from calculators.records.report import Remark
from calculators.records.sources import cite
from calculators.records.terms import amount
from calculators.units import measures as m
from calculators.units.printing import Amount
from calculators.units.reading import Quantity
from calculators.units.table import ATMOSPHERE, ICE_POINT

CONCENTRATION_RANGE = (0.1, 0.6)
MAX_TEMPERATURE = ICE_POINT + 100
MIXING_TEMPERATURE = ICE_POINT + 20

_PURE_DENSITY = {"ethylene": 1113.2, "propylene": 1036.1}
"""At the mixing temperature."""
_MOLAR_MASS = {"ethylene": 62.068, "propylene": 76.094, "water": 18.015}


def glycol_record(kind: str, *aliases: str) -> FluidRecord:
    label = f"{kind.capitalize()} glycol in water"

    def by_mass(concentration: Quantity) -> float:
        if concentration.unit.dimension == m.MASS_FRACTION.dimension:
            return concentration.value
        low, high = (volume_fraction(kind, limit) for limit in CONCENTRATION_RANGE)
        require_data("concentration", concentration.value, (low, high))
        return mass_fraction(kind, concentration.value)

    def state(temperature: float, pressure: float, concentration: Quantity) -> State:
        return glycol(kind, by_mass(concentration), temperature, pressure)

    def conductivity(temperature: float, pressure: float, concentration: Quantity) -> float:
        percent, celsius = FITS[kind]["centre"]
        return _polynomial(
            FITS[kind]["conductivity"],
            100 * by_mass(concentration) - percent,
            temperature - ICE_POINT - celsius,
        )

    def describe(concentration: Quantity) -> Remark:
        share = by_mass(concentration)
        by_volume = Amount(volume_fraction(kind, share), m.VOLUME_FRACTION, 3)
        return Remark((f"{label}, ", amount("concentration", share), " (", by_volume, "),"))

    return FluidRecord(
        name=f"{kind}-glycol",
        label=label,
        group="Antifreeze and brines",
        phase="liquid",
        aliases=aliases,
        takes=("concentration",),
        state=state,
        temperature_range=(_freezing_point(kind, CONCENTRATION_RANGE[1]), MAX_TEMPERATURE),
        conductivity=conductivity,
        density_source=cite("melinder"),
        viscosity_source=cite("melinder"),
        other_sources={"vapour_pressure": RAOULT, "thermal_conductivity": cite("melinder")},
        describe=describe,
    )


@lru_cache(maxsize=1024)
def glycol(kind: str, concentration: float, temperature: float, pressure: float = ATMOSPHERE) -> State:
    """`kind` is `ethylene` or `propylene`; `concentration` is a mass fraction."""
    require_data("concentration", concentration, CONCENTRATION_RANGE)
    percent_centre, celsius_centre = FITS[kind]["centre"]
    percent = 100 * concentration - percent_centre
    freezing_point = _freezing_point(kind, concentration)
    water_moles = (1 - concentration) / _MOLAR_MASS["water"]
    water_share = water_moles / (water_moles + concentration / _MOLAR_MASS[kind])
    limits = liquid_range(
        "This mixture",
        temperature,
        pressure,
        (freezing_point, MAX_TEMPERATURE),
        water_share=water_share,
    )
    celsius = temperature - ICE_POINT - celsius_centre
    viscosity = exp(_polynomial(FITS[kind]["viscosity"], percent, celsius)) / 1000
    return State(
        _polynomial(FITS[kind]["density"], percent, celsius),
        viscosity,
        limits,
        freezing_point,
        water_share * vapour_pressure(temperature),
        specific_heat=_polynomial(FITS[kind]["specific_heat"], percent, celsius),
    )


def mass_fraction(kind: str, volume_fraction: float) -> float:
    """Of a mixture whose parts were measured by volume before mixing."""
    ratio = _PURE_DENSITY[kind] / water(MIXING_TEMPERATURE).density
    return volume_fraction * ratio / (volume_fraction * ratio + 1 - volume_fraction)


def volume_fraction(kind: str, mass_fraction: float) -> float:
    ratio = water(MIXING_TEMPERATURE).density / _PURE_DENSITY[kind]
    return mass_fraction * ratio / (mass_fraction * ratio + 1 - mass_fraction)


def _freezing_point(kind: str, concentration: float) -> float:
    # Melinder's fit is read at a fixed offset, as SecondaryCoolantProps reads it.
    percent_centre, offset = FITS[kind]["centre"]
    return ICE_POINT + _polynomial(FITS[kind]["freezing"], 100 * concentration - percent_centre, offset)


def _polynomial(coefficients: tuple[tuple[float, ...], ...], percent: float, celsius: float) -> float:
    return sum(c * percent**i * celsius**j for i, row in enumerate(coefficients) for j, c in enumerate(row))
