"""A list often gives one thing twice: flow and velocity, or a fluid's name and its viscosity.

A calculator refuses that. Here one is used and the other is checked against it, never ignored.
"""

import re
from math import isclose

from calculators.catalog.materials import MATERIALS
from calculators.errors import InputError
from calculators.lines.columns.faults import Fault
from calculators.lines.headers.names import FIELDS
from calculators.lines.row.case import AGREEMENT, Case, Entry, RowError, agree
from calculators.lines.row.common import known_choice, known_fluid
from calculators.properties.fluids import find_record
from calculators.records.report import Report
from calculators.sheets.fluid import SHEET as FLUID_SHEET
from calculators.tabular.tables.mapping import IGNORE
from calculators.units.measures import DENSITY
from calculators.units.printing import format_quantity
from calculators.units.reading import Quantity

_DESCRIBE_FLUID = ("fluid", "temperature", "pressure", "concentration", "grade", "specific_gravity")
_SAME_FLUID = 0.1
"""Tables of one fluid's properties differ by a few percent, and a few degrees add more."""
_ROUNDED_RANGE = 0.1
_COARSE = 0.05
_DAILY = re.compile(r".*(/d|gpd|MGD|AFD)")
_UNKNOWN = re.compile(r"(?i)unk(nown)?|n/?a|tb[acd]|other|none|not known|\?+|unbekannt|inconnu|desconocido")
_PRINTED = re.compile(r"[-+−]?\d*[.,](\d+)(?![\d.,eE])")
_RESULT_BY_DIMENSION = {
    "velocity": "velocity",
    "volume flow": "flow",
    "mass flow": "mass_flow",
    "density": "density",
    "dynamic viscosity": "dynamic_viscosity",
    "kinematic viscosity": "kinematic_viscosity",
}


def resolve_overlaps(case: Case) -> None:
    """Leave entries that a calculator takes. What is set aside goes to `repeats`, for `check_repeats`."""
    entries = case.entries
    if "heat_load" not in entries or not entries.keys().isdisjoint(("flow", "velocity")):
        for name in ("heat_load", "temperature_difference", "specific_heat"):  # They only describe the duty.
            case.take(name)
    if "viscosity" not in entries or known_choice(case, "fluid") == "custom-gas":
        case.take("specific_heat")
    if "flow" in entries and "velocity" in entries:
        _prefer_running_flow(case)
        case.repeats.append(("velocity", entries.pop("velocity")))
    _drop_round_width(case)
    _drop_unknown_wall(case)
    _resolve_wall(case)
    if "viscosity" in entries and known_choice(case, "fluid") != "custom-gas":
        _prefer_own_properties(case)
    elif (
        "density" in entries
        and (fluid := known_fluid(case))
        and "specific_gravity" in fluid.takes
        and entries["density"].quantity.unit.symbol == "SG"
    ):
        gravity = entries.pop("density")  # A gas's is on air.
        entries["specific_gravity"] = Entry(
            repr(gravity.quantity.unit.from_si(gravity.quantity.value)), gravity.column
        )
    elif "density" in entries and known_fluid(case):
        case.repeats.append(("density", entries.pop("density")))
    elif (
        "density" in entries
        and "fluid" not in entries
        and isclose(entries["density"].quantity.value, 1000, rel_tol=0.03)
    ):
        name = case.take("density")[0].column.name
        case.cautions.append(f"{name} is close to water's and there is no viscosity, so water is assumed.")
    elif "density" in entries:
        for name in _DESCRIBE_FLUID:  # What the row lacks is a viscosity, and its error should say only that.
            case.take(name)
    if "gas_model" in entries and known_choice(case, "fluid") not in FIELDS["gas_model"].when[0].values:
        case.take("gas_model")
    if "hazen_williams" in entries and (
        "viscosity" in entries
        or known_choice(case, "fluid") not in (None, *FIELDS["hazen_williams"].when[0].values)
    ):
        del entries["hazen_williams"]


def check_repeats(case: Case, report: Report) -> None:
    for name, entry in case.repeats:
        used = case.entries.get(name)
        if isinstance(entry.value, str):
            if used and FIELDS[name].read(entry.value) != FIELDS[name].read(used.value):
                raise RowError(f"{case.origin(name)} and {entry.column.name} do not agree. Remove one.")
            continue
        given = entry.value
        key = _RESULT_BY_DIMENSION.get(given.unit.dimension)
        if used and (key is None or used.quantity.unit.dimension == given.unit.dimension):
            expected, source = used.quantity.value, case.origin(name)
        elif isinstance(result := report.values.get(key or ""), float):
            expected, source = result, case.origin(name if used else "fluid" if key == "density" else "flow")
        else:
            continue
        if name == "velocity" and not used and given.value >= 0:
            expected = abs(expected)  # A solver gives the flow a sign, and the velocity none.
        # A percent of an absolute temperature would be three degrees.
        if abs(given.value - expected) < 0.5 if name == "temperature" else agree(given.value, expected):
            continue
        words = (
            f"{entry.column.name}: {format_quantity(given.value, given.unit)} does not agree with "
            f"{source}, which gives {format_quantity(expected, given.unit)}."
        )
        basis = used or case.entries.get("flow" if name == "velocity" else name)
        share = _rounding(basis) / abs(basis.quantity.value) if basis and basis.quantity.value else 0
        if abs(given.value - expected) <= _rounding(entry) + (
            share if name == "temperature" else share + AGREEMENT
        ) * abs(expected):
            if share > _COARSE:
                case.cautions.append(f"{words} That is used, though it is rounded more coarsely.")
        elif name == "flow" and _is_daily(entry) and any(each == "velocity" for each, _ in case.repeats):
            case.cautions.append(f"{words} That and the velocity agree, so they are used.")
        else:
            clash = f"“{entry.column.name}” does not agree with “{source}”. Leave one of them unread."
            fault = Fault(clash, entry.column.name, IGNORE, is_summary=True)
            raise RowError(f"{words} Remove one.", [fault] if entry.from_cell else [])


def _rounding(entry: Entry) -> float:
    """Half of the last decimal place that the cell prints. A whole number is taken as exact."""
    printed, given = _PRINTED.match(entry.cell), entry.quantity
    if not printed:
        return 0.0
    return abs(given.unit.to_si(given.unit.from_si(given.value) + 0.5 / 10 ** len(printed[1])) - given.value)


def _is_daily(entry: Entry) -> bool:
    return bool(_DAILY.fullmatch(entry.quantity.unit.symbol))


def _prefer_running_flow(case: Case) -> None:
    """A day's volume may have been pumped in a few hours."""
    first, *others = sorted(case.take("flow"), key=_is_daily)
    case.entries["flow"] = first
    case.repeats += (("flow", entry) for entry in others)


def _drop_round_width(case: Case) -> None:
    """A duct schedule repeats a round duct's diameter as its width."""
    width, diameter = case.entries.get("width"), case.entries.get("diameter")
    if not (width and diameter) or "height" in case.entries or "depth" in case.entries:
        return
    if known_choice(case, "shape") in (None, "round") and agree(
        width.quantity.value, diameter.quantity.value
    ):
        case.take("width")


def _drop_unknown_wall(case: Case) -> None:
    material = case.entries.get("material")
    if material and _UNKNOWN.fullmatch(material.text):
        del case.entries["material"]
        if "roughness" not in case.entries:
            case.cautions.append(
                f"{material.column.name}: “{material.text}” says that the wall is not known."
            )


def _resolve_wall(case: Case) -> None:
    entries = case.entries
    if "darcy" in entries:
        case.take("material")
        case.take("roughness")
        return
    if "roughness" not in entries:
        if case.usual_material:
            entries.setdefault("material", Entry.supplied("material", case.usual_material))
        return
    material, given = known_choice(case, "material"), entries["roughness"].quantity
    case.take("material")
    low, high = MATERIALS[material].usual_range if material else (given.value, given.value)
    if material and not low * (1 - _ROUNDED_RANGE) <= given.value <= high * (1 + _ROUNDED_RANGE):
        usual = " to ".join(format_quantity(limit, given.unit) for limit in (low, high))
        case.cautions.append(
            f"{case.origin('roughness')}: {format_quantity(given.value, given.unit)} is used, though the "
            f"material's is usually {usual}."
        )


def _prefer_own_properties(case: Case) -> None:
    """With a viscosity, the name and temperature only describe the fluid, which may be any."""
    fluid = known_fluid(case)
    described = {each: taken[0] for each in _DESCRIBE_FLUID if (taken := case.take(each))}
    if fluid is None:
        return
    is_typical = find_record(fluid.name).is_typical
    if is_typical and fluid.phase == "liquid":
        return
    try:
        known = FLUID_SHEET.calculate({name: entry.value for name, entry in described.items()}).values
    except InputError:
        return
    for each in ("viscosity", "density"):
        given = case.entries[each].quantity if each in case.entries else None
        expected = known[_RESULT_BY_DIMENSION[given.unit.dimension] if given else each]
        assert isinstance(expected, float)
        if given is None:
            case.entries[each] = Entry.supplied(each, Quantity(expected, DENSITY.shown["si"]))
        elif not isclose(given.value, expected, rel_tol=_SAME_FLUID):
            if is_typical:
                return
            raise RowError(
                f"{case.origin(each)}: {format_quantity(given.value, given.unit)} does not agree with "
                f"{fluid.name}, which has {format_quantity(expected, given.unit)} here. Give its temperature "
                "and pressure, or call the fluid custom."
            )
    if known.get("phase", fluid.phase) == "gas" and known_choice(case, "gas_model") != "incompressible":
        if "gas_model" in case.entries:
            described["gas_model"] = case.take("gas_model")[0]
        case.named_gas = described
