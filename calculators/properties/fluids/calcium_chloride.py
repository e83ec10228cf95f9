"""Calcium chloride in water."""

from calculators.properties.liquids.brine import Brine, brine_record
from calculators.properties.tables.calcium_chloride import SERIES, STRONGEST, WARMEST

_BRINE = Brine(SERIES, STRONGEST, WARMEST, mass_per_ion=110.98 / 3)
FLUID = brine_record("calcium chloride", "CaCl2", _BRINE, "CaCl₂", "CaCl₂ brine")
