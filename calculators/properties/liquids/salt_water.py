"""The speed of sound in a solution of common salt, by Batzle and Wang (1992)."""

from calculators.properties.iapws import water
from calculators.units.table import ATMOSPHERE, ICE_POINT


def salt_water_sound_speed(salinity: float, temperature: float) -> float | None:
    """At atmospheric pressure. It adds to pure water's, so there is none below 0 °C."""
    t = temperature - ICE_POINT
    fresh = water(temperature, ATMOSPHERE).sound_speed if t >= 0 else None
    linear = 1170 - 9.6 * t + 0.055 * t**2 - 8.5e-5 * t**3
    return fresh and fresh + salinity * linear + 780 * float(salinity**1.5) - 820 * salinity**2
