"""The fields that describe a set of equal pumps and their motors. A sheet, or one row of one, takes them."""

import re
from dataclasses import replace
from functools import lru_cache
from math import prod
from typing import Any

from calculators.errors import InputError
from calculators.framework.fields import ChoiceField, NumberField
from calculators.framework.inputs import Inputs
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.devices.pumps import PumpSet
from calculators.hydraulics.fluid import Fluid
from calculators.model.fields.curve import CurveField, smooth_curve
from calculators.model.fields.devices.device import show_as_typed
from calculators.model.fields.fluids.fluid_state import require_density
from calculators.records.charts import Path
from calculators.records.terms import amount
from calculators.units import measures as m
from calculators.units.numbers import UnreadableError
from calculators.units.printing import Amount, format_typed
from calculators.units.reading import Quantity
from calculators.units.table import GRAVITY

AFFINITY_RANGE = (0.5, 1.2)
"""The shares of the rated speed at which the affinity laws are trusted."""
_MOST_SPEED_RATIO, _MOST_RPM = 3, 1e6
_FLOWS = ("flow", "flow_each", "best_flow", "scaled_flow")
_MOST_RUNNING_TIME = 366 * 24 * 3600


class RatioField(NumberField):
    def _checked(self, quantity: Quantity) -> Quantity:
        if not quantity.unit.symbol and self.high < quantity.value <= 100 * self.high:
            number = format_typed(quantity.value)
            raise UnreadableError(
                f"This is a ratio, at most {self.high:g}. For a percentage, write {number}%."
            )
        return super()._checked(quantity)


class ChainField(RatioField):
    """Efficiencies one after another: `95% x 96%`."""

    def _read_text(self, text: str) -> Quantity:
        read = super()._read_text
        parts = [read(part) for part in re.split(r"[x×*](?! ?10\W*[-⁻])", text)]
        return replace(parts[0], value=prod(part.value for part in parts))


class SpeedField(NumberField):
    def _checked(self, quantity: Quantity) -> Quantity:
        if quantity.unit.dimension != m.RATIO.dimension:
            return super()._checked(quantity)
        if not quantity.unit.symbol and _MOST_SPEED_RATIO < quantity.value < _MOST_RPM:
            number = format_typed(quantity.value)
            ways = (
                f"{number}% or {number} Hz" if quantity.value <= 100 * _MOST_SPEED_RATIO else f"{number} rpm"
            )
            raise UnreadableError(f"A plain number is a ratio, at most {_MOST_SPEED_RATIO}. Write {ways}.")
        return NumberField._checked(replace(self, high=_MOST_SPEED_RATIO), quantity)


class PriceField(NumberField):
    def _read_text(self, text: str) -> Quantity:
        return super()._read_text(text.strip().removesuffix("/kWh").strip("$€£¥₹ ") or text)


CURVE = CurveField(
    name="curve",
    label="Pump curve",
    help="One pump's flow and head, then efficiency and NPSH required if known. Type, or paste a table.",
    optional=True,
)
PUMP_HEAD = NumberField(
    name="pump_head",
    label="Pump head",
    help="The total head, or the pressure rise across the pump.",
    measures=(m.LENGTH, m.PRESSURE_DIFFERENCE),
    low_allowed=True,
    optional=True,
)
EFFICIENCY = RatioField(
    name="efficiency",
    label="Pump efficiency",
    help="At the duty, unless the curve gives it: 70% or 0.7.",
    measures=(m.RATIO,),
    high=1,
    optional=True,
)
NPSH_REQUIRED = NumberField(
    name="npsh_required",
    label="NPSH required",
    help="From the maker's curve, at this flow.",
    measures=(m.LENGTH,),
    low_allowed=True,
    optional=True,
)
SPEED = SpeedField(
    name="speed",
    label="Running speed",
    help="A share of the rated speed, such as 90%. Or give both speeds, in rpm or in Hz.",
    measures=(m.RATIO, m.ROTATIONAL_SPEED, m.FREQUENCY),
    decimal_mark=".",
    default="1",
)
CURVE_SPEED = NumberField(
    name="curve_speed",
    label="Rated speed",
    help="The speed at which the curve, or the flow and head, are given.",
    measures=(m.ROTATIONAL_SPEED, m.FREQUENCY),
    decimal_mark=".",
    optional=True,
)
PUMPS = NumberField(
    name="pumps", label="Number of pumps", low=1, low_allowed=True, high=100, default="1", is_whole=True
)
ARRANGEMENT = ChoiceField(
    name="arrangement",
    label="Arrangement",
    options={"parallel": "In parallel", "series": "In series"},
    default="parallel",
    stated_with=PUMPS.name,
)
WANTED_FLOW = NumberField(
    name="wanted_flow",
    label="Wanted flow",
    help="To find the speed, or the impeller trim, that gives it.",
    measures=(m.VOLUME_FLOW,),
    optional=True,
)
IMPELLER = NumberField(
    name="impeller",
    label="Impeller diameter",
    help="That of the curve, to see the trim as a diameter.",
    measures=(m.BORE,),
    optional=True,
)
MOTOR_EFFICIENCY = ChainField(
    name="motor_efficiency",
    label="Motor efficiency",
    help="92% or 0.92. With a drive: 95% x 96%.",
    measures=(m.RATIO,),
    high=1,
    optional=True,
)
RUNNING_TIME = NumberField(
    name="running_time",
    label="Running time",
    help="For the energy used in a year, which has 8760 h.",
    measures=(m.RUNNING_TIME,),
    high=_MOST_RUNNING_TIME,
    decimal_mark=".",
    optional=True,
)
PRICE = PriceField(
    name="price_per_kwh",
    label="Price of a kWh",
    help="In any currency, which is then the yearly cost's: 0.15.",
    low_allowed=True,
    optional=True,
)
MOTOR_FIELDS = (MOTOR_EFFICIENCY, RUNNING_TIME, PRICE)
PUMP_FIELDS = (CURVE, PUMP_HEAD, EFFICIENCY, NPSH_REQUIRED)
PUMP_DETAILS = (SPEED, CURVE_SPEED, PUMPS, ARRANGEMENT, WANTED_FLOW, IMPELLER, *MOTOR_FIELDS)
"""For a fold. All of both are optional or have a default, and none depends on another."""


def as_head(given: Quantity, fluid: Fluid) -> float:
    """A length is a head of the liquid already."""
    if given.unit.dimension == m.LENGTH.dimension or not given.value:
        return given.value
    return given.value / (require_density(fluid, "to turn a pressure into head") * GRAVITY)


def read_head(inputs: Inputs, field: NumberField, fluid: Fluid, work: Worksheet) -> float | None:
    """Of a field that takes a head or a difference in pressure."""
    given = inputs.get(field)
    if given is None:
        return None
    head = as_head(given, fluid)
    if head != given.value:
        pressure = Amount(given.value, m.PRESSURE_DIFFERENCE)
        work.explain(
            f"{field.label}: ", pressure, " is a head of ", amount("pump_head", head), " of this liquid."
        )
    check_difference(given, field, work)
    return head


def check_difference(given: Quantity, field: NumberField, work: Worksheet) -> None:
    if given.unit.datum == "absolute":
        work.caution(
            f"{given.unit.symbol} is an absolute pressure, but the {field.label.lower()} is taken as a "
            "difference between two pressures. Give that difference."
        )


def read_counts(inputs: Inputs) -> tuple[float, float]:
    """How many pumps stand side by side, and how many in a row."""
    count = inputs[PUMPS].value
    return (count, 1) if inputs[ARRANGEMENT] == "parallel" else (1, count)


def read_speed(inputs: Inputs, work: Worksheet) -> float:
    """As a share of the rated speed."""
    speed, rated = inputs[SPEED], inputs.get(CURVE_SPEED)
    ratio = speed.value
    if speed.unit.dimension != m.RATIO.dimension:
        if rated is None or rated.unit.dimension != speed.unit.dimension:
            raise InputError(
                CURVE_SPEED.name,
                f"This is needed in {speed.unit.symbol}, as the running speed is. "
                "Or give the running speed as a share, such as 90%.",
            )
        ratio /= rated.value
        if not 1e-3 < ratio <= _MOST_SPEED_RATIO:
            raise InputError(SPEED.name, f"This is {ratio:.3g} times the rated speed. Check both speeds.")
    if ratio != 1:
        work.give(speed_ratio=ratio)
    if not AFFINITY_RANGE[0] <= ratio <= AFFINITY_RANGE[1]:
        work.caution(
            "So far from the rated speed, the affinity laws are only a guide. Ask the maker for a curve."
        )
    return ratio


def read_pumps(inputs: Inputs, work: Worksheet) -> PumpSet | None:
    """None where no curve is given."""
    curve = inputs.get(CURVE)
    if curve is None:
        return None
    work.cautions += curve.cautions
    for term in _FLOWS:
        show_as_typed(term, Quantity(0, curve.flow_unit), work)
    for note in curve.notes:
        work.note(note)
    if len(curve.points) == 1:
        work.caution(
            "One point does not fix a curve. It is taken as a parabola with a third more head at no flow, "
            "and none at twice the flow. Give the maker's points."
        )
    elif len(curve.points) == 2:
        work.note("The curve through two points is taken as a parabola that is level at no flow.")
    if curve.is_in_pressure:
        work.note("The curve's pressures are taken as measured on cold water, and turned into head.")
    speed, (abreast, in_a_row) = read_speed(inputs, work), read_counts(inputs)
    if speed != 1:
        work.explain(
            f"By the affinity laws, each flow of the curve is multiplied by {speed:.4g}, and each head by "
            "its square."
        )
    if abreast * in_a_row > 1:
        work.explain(
            "Pumps in parallel add their flows." if abreast > 1 else "Pumps in series add their heads."
        )
    return _pump_set(
        curve.points, curve.last_row, speed, abreast, in_a_row, curve.efficiencies, curve.npsh_points
    )


@lru_cache(maxsize=16)  # A keystroke seldom changes the pump, which so keeps what it has worked out.
def _pump_set(points: Path, last_row: int, *details: Any) -> PumpSet:
    return PumpSet(smooth_curve(points, CURVE.name, last_row), points, *details)
