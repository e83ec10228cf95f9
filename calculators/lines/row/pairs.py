"""Values that a list gives at both ends: levels for a rise, and supply and return temperatures."""

from collections.abc import Collection
from dataclasses import replace

from calculators.lines.headers.names import LEVELS, TEMPERATURES
from calculators.lines.row.case import Case, Entry, RowError
from calculators.lines.row.common import known_choice
from calculators.model.fields.fluids.fluid import SATURATED
from calculators.units.measures import TEMPERATURE_DIFFERENCE
from calculators.units.reading import Quantity

_PAIRED = frozenset((*LEVELS, *TEMPERATURES))


def resolve_pairs(case: Case, common: Collection[str]) -> None:
    if _PAIRED.isdisjoint(case.entries):
        return
    if levels := _take_pair(case, LEVELS, "rise"):
        start, end = (entry.quantity for entry in levels)
        case.add("rise", _from_both(levels, Quantity(round(end.value - start.value, 9), end.unit)))
    if known_choice(case, "fluid") in SATURATED:  # Its return is condensate.
        case.take(TEMPERATURES[1])
        for entry in case.take(TEMPERATURES[0]):
            case.entries.setdefault("temperature", entry)
    elif temperatures := _take_pair(case, TEMPERATURES, "temperature"):
        supply, back = (entry.quantity for entry in temperatures)
        if "heat_load" in case.entries or "heat_load" in common:
            unit = TEMPERATURE_DIFFERENCE.shown[supply.unit.system or "si"]
            difference = Quantity(abs(supply.value - back.value), unit)
            case.add("temperature_difference", _from_both(temperatures, difference))
        if "temperature" not in common:
            mean = Quantity((supply.value + back.value) / 2, supply.unit)
            case.entries.setdefault("temperature", _from_both(temperatures, mean))


def _take_pair(case: Case, fields: tuple[str, str], instead: str) -> tuple[Entry, Entry] | None:
    first, second = map(case.take, fields)
    for entries in (first, second):
        if len({round(entry.quantity.value, 2) for entry in entries}) > 1:
            raise RowError(
                f"{' and '.join(entry.column.name for entry in entries)} do not agree. Remove one."
            )
    if first and second:
        return first[0], second[0]
    if (first or second) and instead not in case.entries:
        missing = fields[bool(first)].replace("_", " ")
        raise RowError(f"{(first or second)[0].column.name}: This needs the {missing} too, which is empty.")
    return None


def _from_both(pair: tuple[Entry, Entry], value: Quantity) -> Entry:
    first, second = (entry.column for entry in pair)
    return Entry(value, replace(first, name=f"{first.name} and {second.name}"))
