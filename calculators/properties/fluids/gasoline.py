"""A typical gasoline: the middle of each published range, with a Reid vapour pressure of 10 psi."""

from calculators.properties.liquids.fuel import Fuel, fuel_record
from calculators.units.table import ICE_POINT

_FUEL = Fuel(
    density=750,
    expansion=(346.4228, 0.4388),
    centistokes=(0.9, 0.55),
    volatility=(11.724, 5237.3),
    temperature_range=(ICE_POINT - 30, ICE_POINT + 60),
)
FLUID = fuel_record(
    "gasoline",
    _FUEL,
    source="afdc",
    aliases=("petrol", "motor gasoline", "mogas"),
    varies="Its viscosity can differ by 10% or more, and its vapour pressure by half in winter.",
)
