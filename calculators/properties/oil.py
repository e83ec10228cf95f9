"""A typical mineral oil of each ISO 3448 grade, with viscosity against temperature by ASTM D341."""

from math import exp, log, log10

from calculators.properties.state import MAX_LIQUID_PRESSURE, State, require_data
from calculators.units.table import ATMOSPHERE, ICE_POINT

TEMPERATURE_RANGE = (ICE_POINT - 20, ICE_POINT + 150)
VISCOSITY_INDEX = 95
DENSITY_AT_15C = 875.0
EXPANSION = 7e-4
"""Per kelvin. This and the density are assumed: the grade fixes neither."""

GRADES: dict[int, tuple[float, float | None]] = {
    2: (2.2, None),
    3: (3.2, None),
    5: (4.6, None),
    7: (6.8, 2.064),
    10: (10, 2.637),
    15: (15, 3.381),
    22: (22, 4.254),
    32: (32, 5.289),
    46: (46, 6.645),
    68: (68, 8.530),
    100: (100, 11.07),
    150: (150, 14.55),
    220: (220, 18.75),
    320: (320, 23.96),
    460: (460, 30.35),
    680: (680, 39.06),
    1000: (1000, 49.86),
    1500: (1500, 64.22),
    2200: (2200, 81.18),
    3200: (3200, 101.6),
}
"""mm²/s at 40 °C, and at 100 °C for the viscosity index above by ASTM D2270.

The index is undefined below 2 mm²/s at 100 °C, so the three lightest grades take the slope of VG 7.
"""

_GRADING_TEMPERATURE = ICE_POINT + 40
_HOT_TEMPERATURE = ICE_POINT + 100


def oil(grade: int, temperature: float, pressure: float = ATMOSPHERE) -> State:
    require_data("pressure", pressure, (0, MAX_LIQUID_PRESSURE))
    require_data("temperature", temperature, TEMPERATURE_RANGE)
    ordinate = _ordinate(GRADES[grade][0]) + _slope(grade) * log(temperature / _GRADING_TEMPERATURE)
    density = DENSITY_AT_15C / (1 + EXPANSION * (temperature - ICE_POINT - 15))
    return State(density, 1e-6 * _centistokes(ordinate) * density, TEMPERATURE_RANGE)


def _slope(grade: int) -> float:
    graded, hot = GRADES[grade]
    if hot is None:
        return _slope(7)
    return (_ordinate(hot) - _ordinate(graded)) / log(_HOT_TEMPERATURE / _GRADING_TEMPERATURE)


def _shift(centistokes: float) -> float:
    return 0.7 + exp(-1.47 - 1.84 * centistokes - 0.51 * centistokes**2)


def _ordinate(centistokes: float) -> float:
    """D341's scale, on which an oil is a straight line against the logarithm of temperature."""
    return log10(log10(centistokes + _shift(centistokes)))


def _centistokes(ordinate: float) -> float:
    centistokes = shifted = 10.0**10.0**ordinate
    for _ in range(16):
        centistokes = shifted - _shift(centistokes)
    return float(centistokes)
