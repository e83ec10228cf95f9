"""Ethylene glycol in water."""

from calculators.properties.liquids.glycol import glycol_record

FLUID = glycol_record("ethylene", "MEG")
