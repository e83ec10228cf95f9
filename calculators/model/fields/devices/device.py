"""What a meter and a control valve share: any one of three things may be left out, and is solved for."""

from collections.abc import Mapping
from dataclasses import replace

from calculators.errors import InputError, Offer
from calculators.framework.fields import NumberField
from calculators.framework.inputs import Inputs
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.fluid import Fluid
from calculators.model.fields.flow import FLOW, volume_flow_of
from calculators.model.fields.fluids.fluid import PRESSURE
from calculators.model.fields.fluids.fluid_state import FLUID_RESULTS
from calculators.units import measures as m
from calculators.units.reading import Quantity

TO_SOLVE = "Leave it empty to solve for it."
DEVICE_FLOW = replace(
    FLOW,
    help=f"By volume at the inlet, by mass, or in scfm or Nm³/h. {TO_SOLVE}",
    low=0.0,
    low_allowed=True,
    optional=True,
    when=(),
)
INLET_PRESSURE = replace(PRESSURE, label="Inlet pressure", when=())
DEVICE_RESULTS = (*FLUID_RESULTS, "flow", "mass_flow", "standard_flow", "standard_density")


def find_unknown(inputs: Inputs, three: Mapping[str, tuple[NumberField, ...]]) -> str:
    """`three` holds, by the words for each thing, the fields that can give it."""
    given = {words: [each.name for each in ways if each.name in inputs.raw] for words, ways in three.items()}
    missing = [words for words, names in given.items() if not names]
    first, second, third = three
    rule = f"Give two of the {first}, the {second} and the {third}"
    if not missing:
        offers = (Offer(f"Find the {words}", ((names[0], ""),)) for words, names in given.items())
        raise InputError(given[third][0], f"{rule}, and leave the other empty.", tuple(offers))
    if len(missing) > 1:
        raise InputError(three[missing[0]][0].name, f"{rule}.")
    return missing[0]


def read_mass_flow(inputs: Inputs, fluid: Fluid, density: float, work: Worksheet) -> float | None:
    given = inputs.get(DEVICE_FLOW)
    return None if given is None else density * volume_flow_of(given, fluid, work)


def give_flow(inputs: Inputs, fluid: Fluid, density: float, mass_flow: float, work: Worksheet) -> str:
    """Returns the key under which this fluid's flow is usually quoted."""
    work.give(flow=mass_flow / density, mass_flow=mass_flow)
    given = inputs.get(DEVICE_FLOW)
    if given and given.unit.dimension == m.VOLUME_FLOW.dimension:
        show_as_typed("flow", given, work)
    if fluid.gas is None:
        return "flow"
    from calculators.model.fields.fluids.gas import give_standard_flow

    give_standard_flow(fluid.gas, mass_flow, work)
    if "standard_flow" in work.unlisted:
        return "flow"
    return (
        "standard_flow" if "standard_flow" in work.values and not fluid.gas.record.condenses else "mass_flow"
    )


def show_as_typed(term: str, typed: Quantity, work: Worksheet, measure: m.Measure | None = None) -> None:
    """In the reader's unit, while the report is in that unit's system."""
    measure = measure or work.amount(term, 0).measure
    si, us = (typed.unit if typed.unit.system == each else measure.shown[each] for each in ("si", "us"))
    work.measures = {**work.measures, term: measure.shown_in(si, us)}


def check_difference(given: Quantity, work: Worksheet) -> None:
    if given.unit.datum == "absolute":
        work.caution(f"{given.unit.symbol} is for a pressure, but this is taken as a difference between two.")
