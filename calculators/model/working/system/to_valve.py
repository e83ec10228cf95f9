"""The next step from a system to its control valve, with the fluid as it is just before that."""

from calculators.framework.case import Case, Entry, OwnStep
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.system.pipeline import Passage
from calculators.model.fields.fluids.fluid import FLUID_FIELDS
from calculators.model.working.system.solved import SolvedSystem
from calculators.records.terms import amount
from calculators.units.printing import Amount

_HANDED_ON = "at_valve_"
_CARRIED = (*(field.name for field in FLUID_FIELDS), "vapour_pressure")


def hand_on_valve(solved: SolvedSystem, passage: Passage, work: Worksheet) -> None:
    """Nothing, unless it takes a drop at a pressure that can be held."""
    fluid, mass_flow = passage.segment.fluid, solved.balance.mass_flow
    is_held = min(solved.pressures) > 0 and passage.loss < passage.start_pressure
    if passage.loss <= 0 or mass_flow <= 0 or (solved.is_pressure_known and not is_held):
        return
    flow = ("mass_flow", mass_flow) if fluid.gas else ("flow", mass_flow / passage.segment.density)
    handed = {"pressure_drop": work.amount("pressure_drop", passage.loss), "flow": work.amount(*flow)}
    if solved.is_pressure_known:
        handed["pressure"] = Amount(passage.start_pressure, solved.gauge_measure)
    here, first = fluid.conditions, solved.pipeline.segments[0].fluid.conditions
    # Saturated steam that has lost pressure keeps its temperature, and so is saturated no more.
    is_saturated = "temperature" not in solved.inputs.values
    is_superheated = is_saturated and passage.start_pressure < 0.999 * solved.pressures[0]
    if here and first and (here.temperature != first.temperature or is_superheated):
        handed["temperature"] = amount("temperature", here.temperature)
    work.hand_on(**{_HANDED_ON + name: value for name, value in handed.items()})


def _take(case: Case) -> dict[str, Entry] | None:
    entries = case.entries
    handed = {name.removeprefix(_HANDED_ON): entries[name] for name in entries if name.startswith(_HANDED_ON)}
    return {name: entries[name] for name in _CARRIED if name in entries} | handed if handed else None


TO_VALVE = OwnStep("control-valve", "Control valve", _take)
