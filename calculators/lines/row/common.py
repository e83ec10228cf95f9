"""Values that are set once for all rows. A cell wins, and none is forced on a row that it does not suit."""

from collections.abc import Mapping
from functools import lru_cache

from calculators.errors import InputError
from calculators.framework.fields import Switch, When
from calculators.lines.headers.names import COMMON_FIELDS, SHEET_FIELDS
from calculators.lines.row.case import Case, Entry
from calculators.model.fields.fluids.fluid import FLUID
from calculators.properties.menu import MENU
from calculators.properties.record import Listing
from calculators.sheets.pressure_drop import SHEET
from calculators.units.reading import Quantity

_CHOICES = ("fluid", "shape")


def read_common(texts: Mapping[str, str]) -> dict[str, Entry]:
    """In the order of the fields, so that a choice precedes what depends on it. Raises `InputError`."""
    for name in texts.keys() - COMMON_FIELDS.keys():
        raise InputError(name, "A line list has no such field.")
    for switch in SHEET.fields.values():
        both = [name for name in switch.options if name in texts] if isinstance(switch, Switch) else []
        if len(both) > 1:
            raise InputError(both[1], f"This cannot be given together with {both[0]}. Remove one.")
    if spelled_out := FLUID.split(texts.get("fluid", "")):
        twice = [name for name in spelled_out if name != "fluid" and name in texts]
        if twice:
            raise InputError(twice[0], "The fluid's name gives this too. Remove one.")
        texts = {**texts, **spelled_out}
    values = {name: field.read(texts[name]) for name, field in COMMON_FIELDS.items() if name in texts}
    return {
        name: Entry.supplied(name, value if isinstance(value, Quantity | str) else texts[name])
        for name, value in values.items()
    }


def add_common(case: Case, common: Mapping[str, Entry]) -> None:
    entries = case.entries
    if "shape" not in entries and "shape" not in common:
        _imply_shape(case, {*entries, *common})
    if not common:
        return
    conditions = [when for name in entries for when in SHEET_FIELDS[name].when]
    chosen = {when.selector: when.values[0] for when in conditions if when.implied}
    chosen |= {name: known_choice(case, name) or "custom" for name in _CHOICES if name in entries}
    for name, entry in common.items():
        if name in entries or name in chosen or name not in SHEET_FIELDS:
            continue
        if name == "shape" and any(
            when.selector == name and entry.value not in when.values for when in conditions
        ):
            continue
        if all(_holds(when, chosen) for when in SHEET_FIELDS[name].when):
            entries[name] = entry
            if name in _CHOICES:
                chosen[name] = entry.text


def known_fluid(case: Case) -> Listing | None:
    return MENU.get(known_choice(case, "fluid") or "")


def known_choice(case: Case, name: str) -> str | None:
    """The option that the row's entry names, if it has one and it names any."""
    entry = case.entries.get(name)
    return _option(name, entry.text) if entry else None


@lru_cache(maxsize=1024)
def _option(name: str, text: str) -> str | None:
    try:
        return str(SHEET_FIELDS[name].read(text))
    except InputError:
        return None


def _holds(when: When, chosen: Mapping[str, str]) -> bool:
    if when.selector in chosen:
        return chosen[when.selector] in when.values
    return when.implied or SHEET.fields[when.selector].default in when.values


def _imply_shape(case: Case, given: set[str]) -> None:
    """Only where the dimensions leave no doubt: a width and a depth may be a duct or a channel."""
    if case.entries.keys().isdisjoint(("diameter", "pipe")):
        for shape, dimensions in (("rectangle", {"width", "height"}), ("custom", {"area", "perimeter"})):
            if dimensions <= given:
                case.entries["shape"] = Entry.supplied("shape", shape)
