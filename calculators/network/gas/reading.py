"""A gas as a draft gives it: its state at the source, its demands, and the units of its trade."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from calculators.errors import InputError, RangeError
from calculators.framework.fields import AnyField
from calculators.framework.inputs import Inputs
from calculators.framework.sheet import in_readers_unit
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.fluid import WELL_ABOVE_ATMOSPHERIC, Conditions, Fluid
from calculators.model.fields.flow import FLOW, HEATING_VALUE
from calculators.model.fields.fluids.fluid import FLUID_FIELDS, PRESSURE
from calculators.model.fields.fluids.fluid_state import read_fluid
from calculators.model.fields.fluids.gas import give_standard_flow, mass_of_standard_flow, read_heat_given
from calculators.network.draft import Draft, TableName, is_filled
from calculators.network.parts import GasUnits, Network
from calculators.network.tables.cells import HAZEN_WILLIAMS, RowReader
from calculators.records.report import Remark
from calculators.units import measures as m
from calculators.units.reading import Quantity
from calculators.units.table import ATMOSPHERE

_FIELDS: dict[str, AnyField] = {
    field.name: field
    for field in (
        *FLUID_FIELDS,
        PRESSURE,
        *(replace(f, when=(), optional=True) for f in (FLOW, HEATING_VALUE)),
    )
}
_KINDS = ("pipe", "check", "PRV", "PSV", "TCV")


def with_gas(network: Network, draft: Draft, settings: Inputs) -> Network:
    """Its state is that at the source of highest pressure."""
    _require_gas_network(network, draft, settings)
    source, gauge = _highest_source(draft)
    demands = [given for row in _rows(draft, "nodes") if (given := row.number("demand"))]
    standard = next((each for each in demands if each.unit.dimension == m.STANDARD_FLOW.dimension), None)
    typed = {name: raw for name, raw in settings.raw.items() if name in _FIELDS}
    inputs = Inputs(_FIELDS, typed | {"pressure": ATMOSPHERE + gauge, "flow": standard})
    try:
        if inputs.errors:
            raise inputs.errors[0]
        fluid = read_fluid(inputs, work := Worksheet())
    except InputError as error:
        error = in_readers_unit(error, inputs) if isinstance(error, RangeError) else error
        raise source.fault("head", error.reason) if error.field == "pressure" else error from None
    gas = fluid.gas
    if gas is None:
        raise source.fault(
            "head",
            "The fluid is a liquid at this pressure. If that is meant, give it as the Pressure setting too.",
        )
    notes = [Remark(("Gas, at its source and isothermal: ", *work.sources["density"].parts, "."))]
    if "pressure" in settings.raw:
        notes.append(Remark(("The Pressure setting is not used: a gas has that of its source.",)))
    dimensions = {each.unit.dimension for each in demands if each.value}
    heat = None
    if m.HEAT_FLOW.dimension in dimensions and (gas.record.heat_given or inputs.get(HEATING_VALUE)):
        heat = read_heat_given(inputs, gas, work)
        notes.append(_load_note(gas, work))
    if m.VOLUME_FLOW.dimension in dimensions:
        notes.append(Remark(("A demand in plain volume is taken at the source's pressure and temperature.",)))
    is_by_mass = m.MASS_FLOW.dimension in dimensions and not standard
    return network._replace(
        fluid=fluid,
        density=gas.state.density,
        kinematic_viscosity=fluid.kinematic_viscosity,
        gas_units=_units(gas, work, heat, is_by_mass),
        notes=(*notes, *network.notes),
        cautions=(*network.cautions, *work.cautions),
    )


def mass_of_demand(given: Quantity, fluid: Fluid, heat_given: float | None) -> float:
    assert fluid.gas
    dimension = given.unit.dimension
    if dimension == m.MASS_FLOW.dimension or not given.value:
        return given.value
    if dimension == m.STANDARD_FLOW.dimension:
        return mass_of_standard_flow(given, fluid, Worksheet())
    if dimension == m.HEAT_FLOW.dimension:
        if heat_given is None:
            raise InputError("demand", "A load is for steam, or a gas with a heating value. Give the flow.")
        return given.value / heat_given
    if fluid.gas.pressure >= WELL_ABOVE_ATMOSPHERIC:
        raise InputError(
            "demand",
            "A compressed gas's volume changes from place to place. Give a standard flow, such as Nm3/h, "
            "scfm or L/s FAD, or a mass flow.",
        )
    return given.value * fluid.gas.state.density


def _rows(draft: Draft, table: TableName) -> Iterator[RowReader]:
    units = draft.get("units", {}).get(table, {})
    listed = enumerate(draft.get(table, []))
    return (RowReader(table, at, cells, units, 1.0, {}) for at, cells in listed if is_filled(cells))


def _require_gas_network(network: Network, draft: Draft, settings: Inputs) -> None:
    if "inp" in draft:
        raise InputError("fluid", "An EPANET file carries a liquid, and this is a gas.")
    if network.physics == "epanet":
        raise InputError("physics", "EPANET's physics is for liquids. A gas needs the handbook's.")
    gradient = settings.values.get("max_gradient")
    if gradient and gradient.unit.dimension != m.PRESSURE_GRADIENT.dimension:
        raise InputError("max_gradient", "For a gas, give this as a pressure for each length, such as Pa/m.")
    for row in (row for row in _rows(draft, "nodes") if row.text("emitter")):
        raise row.fault("emitter", "An emitter is for a liquid. Give a leak of gas as a demand.")
    for row in _rows(draft, "links"):
        if row.kind() not in _KINDS:
            raise row.fault("type", "A gas's network may have pipes, check valves, a PRV, a PSV and a TCV.")
        if HAZEN_WILLIAMS.fullmatch(row.text("wall")):
            raise row.fault("wall", "Hazen-Williams is for water. Give a material or a roughness.")


def _highest_source(draft: Draft) -> tuple[RowReader, float]:
    held = [(row, given) for row in _rows(draft, "nodes") if (given := row.number("head"))]
    if not held:
        raise InputError("network", "It has no source. Give one node a gauge pressure as its fixed head.")
    for row, given in held:
        if given.unit.dimension == m.LENGTH.dimension:
            raise row.fault("head", "For a gas, give a gauge pressure, such as 7 barg or 21 mbar.")
        row.as_head("head", given)
        if given.value <= -ATMOSPHERE:
            raise row.fault("head", "This is below a perfect vacuum.")
    return max(((row, given.value) for row, given in held), key=lambda each: each[1])


def _load_note(gas: Conditions, work: Worksheet) -> Remark:
    if gas.record.gives_heat_by == "condensing":
        words, key = (
            "A load condenses the steam, with its latent heat at the source's pressure, ",
            "latent_heat",
        )
    else:
        words, key = "A load is a burner's heat input, at a heating value of ", "heating_value"
    heat = work.values[key]
    assert isinstance(heat, float)
    return Remark((words, work.amount(key, heat), ". ", *work.sources[key].parts, "."))


def _units(gas: Conditions, work: Worksheet, heat: float | None, is_by_mass: bool) -> GasUnits:
    give_standard_flow(gas, 1.0, work)
    standard = work.values.get("standard_flow")
    own: Mapping[str, m.Measure] = work.measures
    return GasUnits(
        standard_volume=standard if isinstance(standard, float) else None,
        heat_given=heat,
        flow=own["standard_flow"] if standard and not is_by_mass else m.GAS_MASS_FLOW,
        pressure=own.get("gauge_drop", m.PRESSURE_DIFFERENCE.shown_in("bar", "psi")),
        drop=own.get("gauge_drop", m.PRESSURE_DIFFERENCE),
        gradient=own.get("pressure_gradient", m.PRESSURE_GRADIENT),
    )
