"""Pure glycerin, by Cheng (2008)."""

from math import exp

from calculators.properties.state import MAX_LIQUID_PRESSURE, State, require_data
from calculators.units.table import ATMOSPHERE, ICE_POINT

TEMPERATURE_RANGE = (ICE_POINT, ICE_POINT + 100)
MELTING_POINT = ICE_POINT + 18
"""Below this it usually stays liquid, supercooled."""


def glycerin(temperature: float, pressure: float = ATMOSPHERE) -> State:
    require_data("pressure", pressure, (0, MAX_LIQUID_PRESSURE))
    require_data("temperature", temperature, TEMPERATURE_RANGE)
    t = temperature - ICE_POINT
    return State(1277 - 0.654 * t, 12.1 * exp((t - 1233) * t / (9900 + 70 * t)), TEMPERATURE_RANGE)
