"""Seawater of 35 g/kg, by Sharqawy, Lienhard and Zubair (2010)."""

from math import exp

from calculators.properties.chebyshev import evaluate, place
from calculators.properties.conductivity import fitted_conductivity
from calculators.properties.iapws import RAOULT, liquid_range, vapour_pressure
from calculators.properties.liquids.salt_water import salt_water_sound_speed
from calculators.properties.record import FluidRecord
from calculators.properties.state import State
from calculators.properties.tables.seawater import SPECIFIC_HEAT
from calculators.records.sources import cite
from calculators.units.table import ATMOSPHERE, ICE_POINT

TEMPERATURE_RANGE = (ICE_POINT, ICE_POINT + 80)
SALINITY = 0.035
_WATER_MOLE_FRACTION = 0.98


def seawater(temperature: float, pressure: float = ATMOSPHERE) -> State:
    limits = liquid_range(
        "Seawater",
        temperature,
        pressure,
        TEMPERATURE_RANGE,
        water_share=_WATER_MOLE_FRACTION,
        freezes_at_start=False,
    )
    t, s = temperature - ICE_POINT, SALINITY
    fresh_density = 999.9 + 2.034e-2 * t - 6.162e-3 * t**2 + 2.261e-5 * t**3 - 4.657e-8 * t**4
    salt_density = s * (802.0 - 2.001 * t + 1.677e-2 * t**2 - 3.060e-5 * t**3 - 1.613e-5 * s * t**2)
    fresh_viscosity = 4.2844e-5 + 1 / (0.157 * (t + 64.993) ** 2 - 91.296)
    linear = 1.541 + 1.998e-2 * t - 9.52e-5 * t**2
    quadratic = 7.974 - 7.561e-2 * t + 4.724e-4 * t**2
    return State(
        fresh_density + salt_density,
        fresh_viscosity * (1 + linear * s + quadratic * s**2),
        limits,
        vapour_pressure=_WATER_MOLE_FRACTION * vapour_pressure(temperature),
        sound_speed=salt_water_sound_speed(SALINITY, max(temperature, ICE_POINT)),
        specific_heat=exp(evaluate(SPECIFIC_HEAT, place(temperature, *TEMPERATURE_RANGE))),
    )


FLUID = FluidRecord(
    name="seawater",
    label="Seawater",
    group="Water and steam",
    phase="liquid",
    aliases=("sea water",),
    state=seawater,
    temperature_range=TEMPERATURE_RANGE,
    conductivity=fitted_conductivity("seawater"),
    density_source=cite("sharqawy"),
    viscosity_source=cite("sharqawy"),
    other_sources={"vapour_pressure": RAOULT, "sound_speed": cite("batzle-wang")},
)
