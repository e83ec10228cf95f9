"""A typical Jet A-1."""

from calculators.properties.liquids.fuel import Fuel, fuel_record
from calculators.units.table import ICE_POINT

_FUEL = Fuel(
    density=799,
    expansion=(594.5418, 0),
    centistokes=(4.1, 1.6),  # The second is estimated, with diesel's slope on the chart of ASTM D341.
    volatility=(12.39, 8933.0),
    temperature_range=(ICE_POINT - 40, ICE_POINT + 100),
)
FLUID = fuel_record(
    "jet-fuel",
    _FUEL,
    source="jet-a1",
    aliases=("Jet A", "Jet A-1", "Jet A1", "JP-8", "avtur", "kerosene", "kerosine"),
    varies="The specification allows nearly twice this viscosity when cold.",
)
