"""Common salt in water."""

from calculators.properties.liquids.brine import Brine, brine_record
from calculators.properties.liquids.salt_water import salt_water_sound_speed
from calculators.properties.tables.sodium_chloride import SERIES, STRONGEST, WARMEST

_BRINE = Brine(SERIES, STRONGEST, WARMEST, mass_per_ion=58.44 / 2, sound_speed=salt_water_sound_speed)
FLUID = brine_record("sodium chloride", "NaCl", _BRINE, "salt brine")
