"""A named fluid's thermal conductivity, with its source."""

from calculators.framework.inputs import Inputs
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.fluid import Conditions
from calculators.records.sources import cite


def look_up_conductivity(inputs: Inputs, conditions: Conditions, work: Worksheet) -> float | None:
    """None for a fluid that has no data."""
    record = conditions.record
    if record.conductivity is None:
        return None
    taken = {name: inputs.values[name] for name in record.takes}
    conductivity = record.conductivity(conditions.temperature, conditions.pressure, **taken)
    source = record.other_sources.get("thermal_conductivity", f"{cite('coolprop')}, by a fit")
    work.look_up("thermal_conductivity", conductivity, source)
    return conductivity
