"""A caution on a flow that is fast enough to wear the pipe's wall."""

from contextlib import suppress
from math import sqrt

from calculators.catalog import erosion
from calculators.catalog.curves import along
from calculators.errors import RangeError
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.fluid import Conditions, Fluid
from calculators.records.sources import cite
from calculators.records.terms import amount
from calculators.units import measures as m
from calculators.units.printing import Amount

_API_UNITS = 1.2199
"""From ft/s times the root of lb/ft³, to m/s times the root of kg/m³."""
_WATERY_GROUPS = ("Water and steam", "Antifreeze and brines")
_WATERY_DENSITY = 950.0
"""In kg/m³. A custom liquid that is lighter is taken to have no water in it."""
_NEARLY_SATURATED = 5.0
"""In K of superheat."""


def erosion_velocity(material: str, fluid: Fluid, expansion: float = 1) -> float | None:
    """None with no density. `expansion` is how many times a gas's volume has grown since `fluid`."""
    if _is_water_in_copper(material, fluid):
        return along(erosion.WATER_IN_COPPER, fluid.conditions.temperature if fluid.conditions else 0)
    return _API_UNITS * _factor(material, fluid) * sqrt(expansion / fluid.density) if fluid.density else None


def check_erosion(
    material: str | None, fluid: Fluid, speed: float, work: Worksheet, where: str = "", expansion: float = 1
) -> None:
    """`where` follows the velocity, as in ` in segment 2`."""
    limit = erosion_velocity(material, fluid, expansion) if material and material != "smooth" else None
    if material is None or limit is None or speed <= limit:
        return
    start = ("At ", amount("velocity", speed), where)
    if _is_water_in_copper(material, fluid):
        work.caution(
            *(*start, f" water erodes copper. {cite('bs-6700')} allows ", Amount(limit, m.VELOCITY, 2)),
            *(", and US practice ", Amount(2.44, m.VELOCITY, 2), " cold or ", Amount(1.52, m.VELOCITY, 2)),
            " hot. Use a larger size.",
        )
    else:
        work.caution(
            *(*start, " the flow may erode the wall. The limit is about ", Amount(limit, m.VELOCITY, 2)),
            f", by {cite('api-14e')} with C = {_factor(material, fluid)}, and less with solids or droplets.",
        )


def _is_watery(fluid: Fluid) -> bool:
    if fluid.conditions:
        return fluid.is_liquid and fluid.conditions.record.group in _WATERY_GROUPS
    return (fluid.density or 0) >= _WATERY_DENSITY


def _is_water_in_copper(material: str, fluid: Fluid) -> bool:
    return material == "copper" and _is_watery(fluid)


def _factor(material: str, fluid: Fluid) -> int:
    if fluid.gas and fluid.gas.record.condenses:
        if _is_saturated(fluid.gas):
            return erosion.SATURATED_VAPOUR
        if fluid.gas.record.group in _WATERY_GROUPS:
            return erosion.NOT_CORRODING
    if material == "stainless-steel" or (fluid.is_liquid and not _is_watery(fluid)):
        return erosion.NOT_CORRODING
    return erosion.CLEAN_SERVICE


def _is_saturated(gas: Conditions) -> bool:
    with suppress(RangeError):  # Beyond the critical pressure there is no saturation.
        if gas.record.saturation:
            return gas.temperature < gas.record.saturation(gas.pressure) + _NEARLY_SATURATED
    return False
