"""What only a gas needs: standard flows, loads that condense or burn, and the reader's units."""

from contextlib import suppress
from dataclasses import replace

from calculators.errors import InputError, RangeError
from calculators.framework.inputs import Inputs
from calculators.framework.sheet import in_readers_unit
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.fluid import WELL_ABOVE_ATMOSPHERIC, Conditions, Fluid
from calculators.model.checks.gas.gas_units import check_gas_units, with_other_reading
from calculators.physics import flow as physics
from calculators.records.terms import amount
from calculators.units import measures as m
from calculators.units.printing import Amount, format_quantity
from calculators.units.reading import Quantity
from calculators.units.table import ATMOSPHERE, ICE_POINT, STANDARD_CONDITIONS, Unit

_FLOWS = ("flow", "flow_low", "flow_high", "standard_volume_flow", "laminar_flow", "turbulent_flow")
_DROPS = (
    *("pressure_drop", "pressure_drop_low", "pressure_drop_high", "gauge_drop", "atmosphere_drop"),
    *("friction_drop", "fittings_drop", "rise_drop", "acceleration_drop"),
    *("pipe_pressure_drop", "pipe_gauge_drop"),
)
_FLOW_OF_HEATING_VALUE = {"Nm³": "Nm³/h", "Sm³": "Sm³/h", "scf": "scfh"}


def read_gas(inputs: Inputs, conditions: Conditions, work: Worksheet) -> None:
    """For a fluid that may be a gas: check its units, and show its results as its trade quotes them."""
    is_gas = conditions.phase == "gas"
    check_gas_units(inputs, is_gas, work)
    if not is_gas:
        return
    is_fuel = conditions.record.gives_heat_by == "burning" and conditions.record.heat_given is not None
    measures = {"mass_flow": m.GAS_MASS_FLOW, "standard_flow": _standard_measure(inputs, is_fuel)}
    measures |= dict.fromkeys(_FLOWS, m.GAS_VOLUME_FLOW)
    work.unlisted |= {"head_loss", "head_loss_low", "head_loss_high", "pipe_head_loss"}
    if conditions.pressure < WELL_ABOVE_ATMOSPHERIC:
        measures |= dict.fromkeys(
            _DROPS, m.PRESSURE_DIFFERENCE.shown_in("mbar" if is_fuel else "Pa", "in H₂O")
        )
        gradient = m.PRESSURE_GRADIENT.shown_in("Pa/m", "in H₂O/100 ft")
        measures |= dict.fromkeys(("pressure_gradient", "pipe_gradient"), gradient)
        if not is_fuel and not _typed_standard_unit(inputs):
            work.unlisted.add("standard_flow")
    work.measures = {**work.measures, **measures}


def out_of_range(error: RangeError, inputs: Inputs) -> InputError:
    """A gas that seems to have no state may only have had its gauge pressure taken for absolute."""
    return with_other_reading(in_readers_unit(error, inputs), inputs)


def _typed_standard_unit(inputs: Inputs) -> Unit | None:
    flow: Quantity | None = inputs.values.get("flow")
    return flow.unit if flow and flow.unit.symbol in STANDARD_CONDITIONS else None


def _flow_unit_of(heating_value: Quantity) -> str | None:
    """That of the same standard volume, if it is given by volume."""
    return _FLOW_OF_HEATING_VALUE.get(heating_value.unit.symbol.partition("/")[2])


def _standard_measure(inputs: Inputs, is_fuel: bool) -> m.Measure:
    if unit := _typed_standard_unit(inputs):
        return m.STANDARD_FLOW.shown_in(unit, unit)
    given: Quantity | None = inputs.values.get("heating_value")
    if given and (symbol := _flow_unit_of(given)):
        return m.STANDARD_FLOW.shown_in(symbol, symbol)
    return m.STANDARD_FLOW.shown_in("Nm³/h", "scfh") if is_fuel else m.STANDARD_FLOW


def _standard_density(conditions: Conditions | None, symbol: str) -> float | None:
    """None for a fluid that is no gas at that unit's conditions."""
    with suppress(RangeError):
        if conditions and conditions.record.phase != "liquid":
            return conditions.state_at(*STANDARD_CONDITIONS[symbol]).density
    return None


def _normal_density(conditions: Conditions | None, symbol: str) -> float | None:
    """The mass of what is held as one normal cubic metre, when it is given in this unit."""
    density, (temperature, pressure) = _standard_density(conditions, symbol), STANDARD_CONDITIONS[symbol]
    return density and density * temperature / ICE_POINT * ATMOSPHERE / pressure


def mass_of_standard_flow(flow: Quantity, fluid: Fluid, work: Worksheet) -> float:
    symbol = flow.unit.symbol
    density, normal = _standard_density(fluid.gas, symbol), _normal_density(fluid.gas, symbol)
    if density is None or normal is None:
        raise InputError(
            "flow",
            f"{symbol} is for air or another gas that is one at standard conditions. "
            "For this fluid, give the actual volume or the mass.",
        )
    temperature, pressure = STANDARD_CONDITIONS[symbol]
    at = (amount("temperature", temperature), " and ", "1 bar" if pressure == 1e5 else "1 atm")
    work.look_up("standard_density", density, f"{symbol} is taken at ", *at)
    return work.show(physics.mass_from_standard, density, flow.value * normal / density)


def give_standard_flow(gas: Conditions, mass_flow: float, work: Worksheet) -> None:
    """As normal cubic metres a second, whatever unit it is shown in."""
    measure = work.measures.get("standard_flow", m.STANDARD_FLOW)
    if normal := _normal_density(gas, measure.shown["si"].symbol):
        work.give(standard_flow=mass_flow / normal)
        # The two systems' units differ in their conditions, at which a real gas is not quite alike.
        us = measure.shown["us"]
        exact = replace(us, factor=us.factor * (_normal_density(gas, us.symbol) or normal) / normal)
        work.measures = {**work.measures, "standard_flow": measure.shown_in(measure.shown["si"], exact)}


def read_heat_given(inputs: Inputs, conditions: Conditions, work: Worksheet) -> float:
    """What a kilogram gives up as it condenses or burns."""
    record, given = conditions.record, inputs.values.get("heating_value")
    if given:
        heat, basis = float(given.value), list[str | Amount]()
        if symbol := _flow_unit_of(given):
            heat /= _normal_density(conditions, symbol) or 1
            basis = [
                ", for a volume at ",
                amount("temperature", STANDARD_CONDITIONS[symbol][0]),
                " and 1 atm",
            ]
        work.look_up("heating_value", heat, "As given", *basis)
        return heat
    if record.heat_given is None:
        raise InputError(
            "heating_value", "This is needed if the gas burns. If not, give a temperature difference."
        )
    taken = {name: inputs.values[name] for name in record.takes}
    heat = record.heat_given(conditions.temperature, conditions.pressure, **taken)
    if record.gives_heat_by == "condensing":
        work.look_up(
            "latent_heat", heat, f"To saturated water at the inlet's pressure: {record.density_source}"
        )
    else:
        by_volume = " or ".join(
            format_quantity(heat * (_normal_density(conditions, flow) or 0), unit)
            for flow, unit in zip(("Sm³/h", "scfh"), m.HEATING_VALUE_BY_VOLUME.shown.values(), strict=True)
        )
        work.look_up("heating_value", heat, f"Gross, and the gas's own: {by_volume}")
    return heat


def mass_of_load(inputs: Inputs, load: float, conditions: Conditions, work: Worksheet) -> float:
    heat = read_heat_given(inputs, conditions, work)
    if conditions.record.gives_heat_by == "condensing":
        return work.show(physics.mass_condensed, load, heat)
    work.note(
        "The load is the burner's heat input, and not its output. A net rating needs the net heating value."
    )
    return work.show(physics.mass_burnt, load, heat)
