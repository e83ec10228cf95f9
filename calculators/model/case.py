"""A finished calculation as a case that another calculator can take on."""

from collections.abc import Collection, Mapping
from math import inf

from calculators.framework.case import Case, Entry
from calculators.framework.inputs import Inputs
from calculators.hydraulics.fluid import DENSEST_GAS, WELL_ABOVE_ATMOSPHERIC
from calculators.model.fields.flow import FLOW_FIELDS
from calculators.model.fields.fluids.fluid import FLUID_FIELDS, PRESSURE
from calculators.model.fields.pipes.section import BORE_FIELDS, SHAPE_DIMENSIONS
from calculators.properties.menu import MENU
from calculators.records.report import Report
from calculators.records.terms import TERMS
from calculators.units import measures as m
from calculators.units.printing import Amount, format_typed
from calculators.units.table import ATMOSPHERE, System

RUN = ("length", "rise", "fittings", "k", "inlet", "outlet")
"""A suction line's are held as `suction_length` and so on, and so never pass for the whole line's."""
SUCTION_MEANINGS = {name: (f"suction_{name}",) for name in RUN}
ANY_RUN_MEANINGS = {name: (name, f"suction_{name}") for name in RUN}

_USUAL_SERIES = {
    "stainless-steel": ("sch 10S", "sch 10S"),
    "copper": ("EN 1057 table X", "type L"),
    "pe": ("PE SDR 11", "PE IPS DR 11"),
    "pex": ("PEX S3.2", "PEX"),
    "cpvc": ("CPVC sch 80", "CPVC sch 80"),
    "pp": ("PP-R SDR 11", "PP-R SDR 11"),
    "pvc": ("PVC PN10", "PVC sch 40"),
    "sheet-metal": ("round duct", "round duct US"),
    "ductile-iron": ("ductile iron K9", "ductile iron class 350"),
}
"""By material, in SI and in US units, for a pipe that was not named from a table."""
_STATE = tuple(each.name for each in (*FLUID_FIELDS, PRESSURE))
_DIGITS = 7


def case_of(
    texts: Mapping[str, str], samples: Collection[str], inputs: Inputs, report: Report, system: System
) -> Case:
    """`texts` are the inputs as they were typed, and `samples` names those that the page supplied."""
    entries = {name: Entry(text, name in samples) for name, text in {**texts, **inputs.spelled_out}.items()}
    traits = _traits(inputs, report)
    # A default goes on with its own mark. Any other sample makes a sample of what follows from it.
    made_up = {name for name in samples if texts[name] != inputs.fields[name].default}

    def derived(name: str, value: str | Amount) -> Entry:
        return Entry(_typed(value, system), bool(made_up & _sources_of(name, inputs)), is_derived=True)

    entries = {name: derived(name, value) for name, value in _results(inputs, report).items()} | entries
    entries |= {name: derived(name, value) for name, value in report.handed_on.items()}
    if "pressure" in entries:
        entries["known_pressure"] = entries["pressure"]
        if _pressure(inputs, report) > ATMOSPHERE:
            entries.setdefault("delivery_pressure", entries["pressure"])
        if not inputs.applies(PRESSURE):
            del entries["pressure"]  # It sets no property of a custom liquid.
    # Heat transfer takes these where the other calculators would refuse them.
    if inputs.values.get("fluid") == "custom":
        entries.pop("temperature", None)
    if "heat_load" not in entries:
        entries.pop("specific_heat", None)
    for end in ("inlet", "outlet"):
        if inputs.values.get(end) == inf:
            entries[f"{end}_tank"] = entries[end]
    if "npsh_available" in report.values and "pump_head" not in report.values:
        entries = {f"suction_{name}" if name in RUN else name: entry for name, entry in entries.items()}
    return Case(entries | _series(inputs, samples, system), frozenset(traits), system)


def _sources_of(name: str, inputs: Inputs) -> set[str]:
    """The inputs that a derived value may follow from."""
    if name == "pressure":
        return {*_STATE, "altitude", "vapour_pressure"}
    if name == "flow" and inputs.raw.keys() & {"velocity", "flow", "heat_load"}:
        return {*_STATE, *(each.name for each in (*FLOW_FIELDS, *BORE_FIELDS, *SHAPE_DIMENSIONS))}
    return set(inputs.raw)


def _pressure(inputs: Inputs, report: Report) -> float:
    """The fluid's, or 0 where none is known."""
    known = report.handed_on.get("pressure") or inputs.values.get("pressure")
    return known.value if known and not isinstance(known, str) else 0.0


def _typed(value: str | Amount, system: System) -> str:
    if isinstance(value, str):
        return value
    unit = value.measure.shown[system]
    return f"{format_typed(unit.from_si(value.value), _DIGITS)} {unit.code}".rstrip()


def _results(inputs: Inputs, report: Report) -> dict[str, Amount]:
    """The results that another calculator may need as inputs."""
    values = {key: value for key, value in report.values.items() if isinstance(value, float)}

    def result(key: str) -> Amount:
        return Amount(values[key], report.measures.get(key, TERMS[key].measure))

    found, pressure = {}, inputs.values.get("pressure")
    if "flow" in values:
        # The volume of a vapour or a compressed gas would mean another flow at another pressure.
        is_by_mass = _phase(inputs, report) == "gas" and pressure and pressure.value > WELL_ABOVE_ATMOSPHERIC
        found["flow"] = result("mass_flow" if is_by_mass else "flow")
    if loss := next((key for key in ("pressure_drop", "head_loss") if key in values), None):
        found[loss] = result(loss)
    # A valve's outlet lies beyond the line, which delivers at the valve's inlet.
    if values.get("outlet_pressure", 0) > ATMOSPHERE and "kv" not in values:
        found["delivery_pressure"] = Amount(values["outlet_pressure"], m.GAUGE_PRESSURE)
    return found


def _phase(inputs: Inputs, report: Report) -> str:
    listing, density = MENU.get(inputs.values.get("fluid", "")), report.values.get("density")
    if listing:
        return str(report.values.get("phase", listing.phase))
    return "gas" if isinstance(density, float) and density < DENSEST_GAS else "liquid"


def _traits(inputs: Inputs, report: Report) -> set[str]:
    values, shape = report.values, inputs.values.get("shape", "round")
    flow = values.get("flow")
    # Where no pipe can be named, a diameter is a sphere's or an impeller's.
    # No other calculator takes a drain's slope or its Manning's n, and a valve's drop is not its pipe's.
    is_pipe = "pipe" in inputs.fields and inputs.fields.keys().isdisjoint(("slope", "valve_size"))
    sizes = {"diameter", "pipe", "width", "area"} if is_pipe else set()
    has_section = bool(inputs.raw.keys() & sizes or values.get("pipe"))
    holds = {
        _phase(inputs, report): True,
        "flow": isinstance(flow, float) and flow > 0,
        "section": has_section,
        "round": has_section and shape == "round",
        "full": shape not in ("part-full", "channel"),
        "run": "length" in inputs.raw,
        "drop": "pressure_drop" in values,
        "friction": "darcy" in values,
    }
    return {trait for trait, is_so in holds.items() if is_so}


def _series(inputs: Inputs, samples: Collection[str], system: System) -> dict[str, Entry]:
    pipe = inputs.values.get("pipe")
    if pipe and pipe.series:
        return {"series": Entry(pipe.series, "pipe" in samples, is_derived=True)}
    usual = _USUAL_SERIES.get(inputs.values.get("material") or (pipe.material if pipe else ""))
    return (
        {"series": Entry(usual[system == "us"], is_sample=True)}
        if usual and "series" not in inputs.raw
        else {}
    )
