"""A loss that is given, for the calculators that work back from it."""

from dataclasses import replace
from math import inf

from calculators.errors import InputError, Offer
from calculators.framework.fields import ChoiceField, NumberField, Switch
from calculators.framework.inputs import Inputs
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.fluid import Fluid
from calculators.hydraulics.gas.expansion import Expansion
from calculators.hydraulics.line import Run
from calculators.model.checks.gas.gas_units import as_gauge, with_other_reading
from calculators.model.fields.fluids.fluid import MAY_BE_GAS, PRESSURE
from calculators.model.fields.fluids.fluid_state import require_density
from calculators.physics.gas.gas_flow import atmosphere_lost
from calculators.physics.losses import available_head
from calculators.units import measures as m
from calculators.units.printing import format_quantity
from calculators.units.reading import Quantity, read_unit

LOSS_SWITCH = Switch(
    name="loss_from",
    label="Give",
    options={"pressure_drop": "Pressure drop", "head_loss": "Head loss"},
    default="pressure_drop",
)
PRESSURE_DROP = NumberField(
    name="pressure_drop",
    label="Pressure drop",
    help="Inlet less outlet, with the rise.",
    measures=(m.PRESSURE_DIFFERENCE,),
    low=-inf,
    start="50 kPa",
    when=(LOSS_SWITCH.option("pressure_drop"),),
)
HEAD_LOSS = NumberField(
    name="head_loss",
    label="Head loss",
    help="Friction and fittings alone, as a height of this fluid.",
    measures=(m.LENGTH,),
    low=-inf,
    start="5 m",
    when=(LOSS_SWITCH.option("head_loss"),),
)
LOSS_OR_OUTLET = replace(LOSS_SWITCH, options={**LOSS_SWITCH.options, "outlet_pressure": "Outlet pressure"})
OUTLET_PRESSURE = NumberField(
    name="outlet_pressure",
    label="Outlet pressure",
    help="Give the inlet pressure too. Absolute, unless the unit says gauge.",
    measures=PRESSURE.measures,
    low_allowed=True,
    start="0 barg",
    when=(LOSS_SWITCH.option("outlet_pressure"),),
)
DROP_DATUM = ChoiceField(
    name="drop_datum",
    label="The drop is in",
    help="They differ over a rise, as the air outside thins. If none is chosen, absolute.",
    options={"gauge": "Gauge pressure", "absolute": "Absolute pressure"},
    optional=True,
    when=(LOSS_SWITCH.option("pressure_drop"), MAY_BE_GAS),
)
_NOTICEABLE = 0.05
BETWEEN_GAUGES = Offer("It is between gauges", ((DROP_DATUM.name, "gauge"),))


def given_drop(inputs: Inputs, fluid: Fluid, rise: float) -> Quantity | None:
    """In absolute pressure, however it was given. None where a head was given, or nothing."""
    outside = atmosphere_lost(rise) if fluid.gas else 0.0
    if outlet := inputs.get(OUTLET_PRESSURE):
        drop = inputs[PRESSURE].value - outlet.value + (outside if outlet.unit.datum == "gauge" else 0)
        return Quantity(drop, read_unit(outlet.unit.code, PRESSURE_DROP.measures))
    given = inputs.get(PRESSURE_DROP)
    return given and replace(given, value=given.value + (outside if inputs.get(DROP_DATUM) == "gauge" else 0))


def datum_warning(inputs: Inputs, fluid: Fluid, rise: float) -> str:
    """A sentence, where a drop may have been meant as one between gauges, and that would matter."""
    given = inputs.get(PRESSURE_DROP)
    if not (given and fluid.gas) or DROP_DATUM.name in inputs.raw:
        return ""
    if abs(atmosphere_lost(rise)) <= _NOTICEABLE * abs(given.value):
        return ""
    return (
        "The drop is taken in absolute pressure. The air outside changes by "
        f"{format_quantity(abs(atmosphere_lost(rise)), given.unit)} over this height, which gauges and fans "
        "do not feel. For a drop between gauges, choose gauge pressure."
    )


def _check_drop(inputs: Inputs, fluid: Fluid, rise: float, work: Worksheet) -> None:
    given = inputs[PRESSURE_DROP]
    if given.unit.datum == "absolute":
        work.caution(
            f"{given.unit.symbol} is for a pressure, but this is taken as a drop. "
            "Give the inlet's pressure less the outlet's."
        )
    if warning := datum_warning(inputs, fluid, rise):
        work.caution(warning, offer=BETWEEN_GAUGES)


def _check_outlet(inputs: Inputs, fluid: Fluid, drop: float, work: Worksheet) -> None:
    work.explain(
        "The inlet's pressure less the outlet's, both absolute, is ", work.amount("pressure_drop", drop), "."
    )
    ends = ("pressure", "outlet_pressure")
    is_mixed = any(inputs.values[name].unit.datum == "gauge" for name in ends) or "pressure" not in inputs.raw
    # A gas's plain inlet pressure has a caution of its own.
    for name in ends[1:] if fluid.gas else ends:
        if is_mixed and (gauge := as_gauge(inputs, name)):
            given = inputs.values[name]
            work.caution(
                f"{format_quantity(given.value, given.unit, 6)} is taken as absolute. "
                f"If it is a gauge reading, write {gauge}.",
                offer=Offer(f"Use {gauge}", ((name, gauge),)),
            )


def read_head(inputs: Inputs, fluid: Fluid, run: Run, gas: Expansion | None, work: Worksheet) -> float:
    """The head that friction and fittings may take."""
    if not (run.has_resistance or run.valves or run.has_equipment):
        raise InputError(
            "length", "With no length and no fittings, nothing resists the flow. Enter a length."
        )
    head_loss = inputs.get(HEAD_LOSS)
    if head_loss is not None:
        if run.rise * head_loss.value > 0:
            work.caution(
                "The head loss is all for friction and fittings: the rise is not taken from it. "
                "If it is the whole head that you have, take the rise off first."
            )
        return head_loss.value
    given = given_drop(inputs, fluid, run.rise)
    assert given
    if inputs.get(OUTLET_PRESSURE):
        _check_outlet(inputs, fluid, given.value, work)
    else:
        _check_drop(inputs, fluid, run.rise, work)
    if gas:
        if given.value > gas.pressure:
            inlet = format_quantity(gas.pressure, given.unit)
            reason = (
                "This is below a perfect vacuum."
                if inputs.get(OUTLET_PRESSURE)
                else f"This is more than the inlet's absolute pressure, {inlet}. Give that pressure too."
            )
            raise with_other_reading(InputError(inputs[LOSS_SWITCH], reason), inputs)
        head = gas.head_for(given.value, 0)
        return 0.0 if abs(head) < 1e-14 * abs(run.rise) else head
    density = require_density(fluid, "to turn a pressure drop into head")
    head = work.show(available_head, given.value, density, run.rise)
    return 0.0 if abs(head) < 1e-14 * abs(run.rise) else head
