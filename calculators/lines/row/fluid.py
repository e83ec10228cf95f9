"""Which fluid a row carries, where that is only guessed, or told by the column that its flow is in."""

import re
from collections.abc import Mapping
from contextlib import suppress

from calculators.errors import InputError, RangeError
from calculators.lines.columns.faults import Fault
from calculators.lines.headers.names import FLOW_SOURCES
from calculators.lines.row.case import Case, Entry
from calculators.lines.row.common import known_choice, known_fluid
from calculators.lines.values.fluids import is_listed
from calculators.model.fields.fluids.fluid import SATURATED
from calculators.properties.fluids import find_record
from calculators.units.table import ATMOSPHERE

_DEFAULTS = {"temperature": "20 °C", "pressure": "1 atm"}


def resolve_fluid(case: Case, common: Mapping[str, Entry]) -> None:
    """A guess gives way to what the reader has said outright: a viscosity, or a glycol for all rows."""
    entries = case.entries
    if "fluid" not in entries:
        for column in (entries[name].column for name in FLOW_SOURCES if name in entries):
            if column.fluid and not (column.fluid == "water" and _is_liquid(common)):
                entries["fluid"] = Entry(column.fluid, column)
        return
    fluid = entries["fluid"]
    is_guess = bool(fluid.name and fluid.name.source == "guess")
    if not (is_guess or fluid.column.is_found_by_cells) or (fluid.name and fluid.name.source == "reader"):
        return
    if (
        "viscosity" in entries
        or "viscosity" in common
        or (is_guess and fluid.text == "water" and _is_liquid(common))
    ):
        del entries["fluid"]
    elif not is_listed(fluid.text):  # A description, in a column where others name fluids.
        del entries["fluid"]
        if "fluid" not in common:
            entries["fluid"] = Entry.supplied("fluid", "water")
            case.cautions.append(
                f"{fluid.column.name}: “{fluid.cell}” is no known fluid, so water is assumed."
            )


def check_fluid_state(case: Case) -> list[Fault]:
    """Once the values for all rows are in. Returns what a guessed name says against a default."""
    entries = case.entries
    fluid, temperature = entries.get("fluid"), entries.get("temperature")
    if not (fluid and fluid.from_cell):
        return []
    if temperature and not temperature.from_cell and _is_saturated(case, temperature.quantity.value):
        del entries["temperature"]
    field = fluid.name.implies if fluid.name else ""
    if not field or field in entries:
        return []
    text = f"“{fluid.cell}” is taken as {fluid.text} at {_DEFAULTS[field]}. Give its {field}."
    return [Fault(text, field=field)]


def _is_liquid(common: Mapping[str, Entry]) -> bool:
    fluid = known_fluid(Case(dict(common)))
    return bool(fluid and fluid.phase == "liquid")


def _is_saturated(case: Case, common_temperature: float) -> bool:
    """A temperature for all rows is not meant for steam that is called saturated, or would condense at it."""
    name = known_choice(case, "fluid")
    if name is None or name not in SATURATED:
        return False
    if re.search(r"(?i)\bsat", case.entries["fluid"].cell):
        return True
    pressure, saturation = case.entries.get("pressure"), find_record(name).saturation
    with suppress(InputError, RangeError):
        return bool(
            saturation
            and common_temperature < saturation(pressure.quantity.value if pressure else ATMOSPHERE)
        )
    return False
