"""What oils and fuels share: viscosity against temperature, and estimates from the density at 15 °C."""

from math import exp, log10, sqrt

from calculators.records.sources import cite
from calculators.units.table import ICE_POINT

SOURCES = {
    "sound_speed": f"Estimated by {cite('batzle-wang')}",
    "specific_heat": f"Estimated by {cite('cragoe')}",
}


def sound_speed(density: float, temperature: float) -> float:
    """Batzle and Wang (1992), for an oil with no gas in it, at atmospheric pressure."""
    return 2096 * sqrt(density / (2600 - density)) - 3.7 * (temperature - ICE_POINT)


def specific_heat(density: float, temperature: float) -> float:
    """Cragoe (1929), in SI units."""
    return (1684.8 + 3.391 * (temperature - ICE_POINT)) / sqrt(density / 999)


def _shift(centistokes: float) -> float:
    return 0.7 + exp(-1.47 - 1.84 * centistokes - 0.51 * centistokes**2)


def ordinate(centistokes: float) -> float:
    """D341's scale, on which an oil is a straight line against the logarithm of temperature."""
    return log10(log10(centistokes + _shift(centistokes)))


def centistokes_at(ordinate: float) -> float:
    centistokes = shifted = 10.0**10.0**ordinate
    for _ in range(16):
        centistokes = shifted - _shift(centistokes)
    return float(centistokes)
