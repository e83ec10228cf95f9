"""A typical No. 2 diesel: the middle of each published range."""

from calculators.properties.liquids.fuel import Fuel, fuel_record
from calculators.units.table import ICE_POINT

_FUEL = Fuel(
    density=850,
    expansion=(186.9696, 0.4862),
    centistokes=(16.5, 3.9),
    volatility=(12.101, 8907.0),
    temperature_range=(ICE_POINT - 20, ICE_POINT + 100),
)
FLUID = fuel_record(
    "diesel",
    _FUEL,
    source="afdc",
    aliases=("diesel fuel", "diesel oil", "No. 2 diesel", "ULSD", "DERV"),
    varies="Its viscosity can differ by 30%, and more when cold, where wax may form.",
)
