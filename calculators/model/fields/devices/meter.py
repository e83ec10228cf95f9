"""The fields of a flow meter, and the drop that is given for it."""

from calculators.catalog.meters import ELEMENTS
from calculators.errors import InputError, Offer
from calculators.framework.fields import ChoiceField, NumberField, Switch, When
from calculators.framework.inputs import Inputs
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.devices.meter import BETA_RANGE, Meter
from calculators.hydraulics.fluid import Fluid
from calculators.model.fields.devices.device import TO_SOLVE, check_difference, show_as_typed
from calculators.model.fields.pipes.bore import read_bore
from calculators.physics.devices.meters import manometer_differential
from calculators.records.terms import amount
from calculators.units import measures as m
from calculators.units.printing import format_quantity, format_typed
from calculators.units.table import GRAVITY

_CONDENSATE = 998.2
"""In kg/m³. Cold water stands in the lines from a steam meter's taps."""

ELEMENT = ChoiceField(
    name="element",
    label="Meter",
    options={name: each.label for name, each in ELEMENTS.items()} | {"venturi": "Venturi tube"},
    aliases={"restriction orifice": "orifice", "classical venturi": "venturi"},
    default="orifice",
)
TAPS = ChoiceField(
    name="taps",
    label="Taps",
    options={"flange": "Flange", "corner": "Corner", "radius": "D and D/2"},
    default="flange",
    when=(When(ELEMENT.name, ("orifice",)),),
)
CONVERGENT = ChoiceField(
    name="convergent",
    label="Inlet cone",
    options={"machined": "Machined", "cast": "As cast", "welded": "Rough-welded sheet"},
    default="machined",
    when=(When(ELEMENT.name, ("venturi",)),),
)
THROAT = NumberField(
    name="throat",
    label="Bore of the throat",
    help=TO_SOLVE,
    measures=(m.BORE,),
    start="60 mm",
    optional=True,
    yields_to=("differential", "manometer", "permanent_loss"),
)
DROP_SWITCH = Switch(
    name="drop_from",
    label="Give",
    options={"differential": "Differential", "manometer": "Manometer", "permanent_loss": "Permanent loss"},
    default="differential",
)


def _drop(name: str, label: str, words: str, *measures: m.Measure) -> NumberField:
    return NumberField(
        name=name,
        label=label,
        help=f"{words} {TO_SOLVE}",
        measures=measures,
        low_allowed=True,
        optional=True,
        when=(DROP_SWITCH.option(name),),
    )


DIFFERENTIAL = _drop(
    "differential",
    "Differential",
    "Between the taps: a pressure, or a head.",
    m.PRESSURE_DIFFERENCE,
    m.LENGTH,
)
MANOMETER = _drop("manometer", "Manometer's reading", "The difference between its two levels.", m.BORE)
PERMANENT_LOSS = _drop(
    "permanent_loss", "Permanent loss", "What a restriction orifice is to take.", *DIFFERENTIAL.measures
)
DROPS = (DIFFERENTIAL, MANOMETER, PERMANENT_LOSS)
MANOMETER_DENSITY = NumberField(
    name="manometer_density",
    label="Density of its fluid",
    help="Mercury is 13546 kg/m³ and water 998. Air, in an inverted tube, is 1.2.",
    measures=(m.DENSITY,),
    default="13546 kg/m3",
    when=MANOMETER.when,
)
DISCHARGE_COEFFICIENT = NumberField(
    name="discharge_coefficient",
    label="Discharge coefficient",
    help="From a calibration, without the velocity of approach. If empty, the standard's.",
    low=0.05,
    high=1.2,
    optional=True,
)


def read_meter(inputs: Inputs, work: Worksheet) -> Meter:
    """Its throat is 0 if that is to be solved for."""
    bore, throat, given = read_bore(inputs, work), inputs.get(THROAT), inputs.get(DISCHARGE_COEFFICIENT)
    least, most = (beta * bore for beta in BETA_RANGE)
    if throat and not least <= throat.value <= most:
        raise InputError(
            THROAT.name,
            f"In a bore of {format_quantity(bore, throat.unit)}, this must be from "
            f"{format_quantity(least, throat.unit)} to {format_quantity(most, throat.unit)}.",
        )
    return Meter(
        inputs[ELEMENT],
        bore,
        throat.value if throat else 0.0,
        inputs.get(TAPS) or "",
        inputs.get(CONVERGENT) or "",
        given.value if given else None,
    )


def read_drop(inputs: Inputs, fluid: Fluid, density: float, work: Worksheet) -> float | None:
    """The differential or the permanent loss, whichever was given, as a pressure."""
    field = next((each for each in DROPS if inputs.get(each)), None)
    if field is None:
        return None
    given = inputs[field]
    if field is MANOMETER:
        return _read_manometer(inputs, fluid, density, work)
    if given.unit.dimension != m.LENGTH.dimension:
        check_difference(given, work)
        if given.unit.datum != "absolute":
            for term in ("differential", "permanent_loss"):
                show_as_typed(term, given, work)
        if fluid.is_liquid and given.unit.symbol.endswith("Hg"):
            reading = f"{format_typed(given.unit.from_si(given.value), 12)} {given.unit.symbol[:2]}"
            work.caution(
                f"{given.unit.symbol} is taken as a unit of pressure. A mercury manometer under a liquid "
                "shows less than that: give its reading as a manometer's.",
                offer=Offer("It is a manometer's", ((field.name, ""), (MANOMETER.name, reading))),
            )
        return given.value
    if not fluid.is_liquid:
        raise InputError(field.name, "For a gas, give this as a pressure, such as mbar or in wc.")
    drop = density * GRAVITY * given.value
    work.explain(
        "A head of ",
        amount("head_loss", given.value),
        " of this liquid is ",
        work.amount(field.name, drop),
        ".",
    )
    return drop


def _read_manometer(inputs: Inputs, fluid: Fluid, density: float, work: Worksheet) -> float:
    own = inputs[MANOMETER_DENSITY].value
    source = "As given" if MANOMETER_DENSITY.name in inputs.raw else "Mercury at 20 °C"
    work.look_up("manometer_density", own, source)
    if fluid.gas and fluid.gas.record.gives_heat_by == "condensing":
        density = _CONDENSATE
        work.note("The lines from the taps to the manometer are taken as full of cold condensate.")
    if abs(own - density) < 0.01 * density:
        raise InputError(
            MANOMETER_DENSITY.name,
            "This is all but the density of what stands over it, so the tube shows no differential. "
            "For open standpipes, give the difference of their levels as the differential.",
        )
    differential = work.show(
        manometer_differential, max(own, density), min(own, density), inputs[MANOMETER].value
    )
    if own < density:
        work.retitle("Differential from an inverted manometer, whose two densities change places")
    return differential
