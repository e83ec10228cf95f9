"""A drain or an open channel: its fields, and the record that they make."""

import re
from dataclasses import replace

from calculators.errors import InputError
from calculators.framework.fields import ChoiceField, NumberField, When, only_when
from calculators.framework.inputs import Inputs
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.channel import Channel, OpenBed, RoundBed
from calculators.hydraulics.fluid import Fluid
from calculators.model.fields import flow
from calculators.model.fields.pipes import section, wall
from calculators.model.fields.pipes.bore import BORE_SWITCH, DIAMETER, PIPE, read_bore
from calculators.units import measures as m
from calculators.units.numbers import AmbiguousError, UnreadableError, split_number, tidy
from calculators.units.reading import Quantity, read_quantity

_NUMBER = r"\d[\d.,]*"
_PERCENT = m.PERCENTAGE.shown["si"]
_STEEPEST_BARE = 0.1
"""A plain number from here up is as likely a percentage, or the 200 of 1:200."""
_FLATTEST_RATIO = 1e6


def _quotient(above: str, below: str) -> float:
    (top, _), (bottom, _) = split_number(above), split_number(below)
    if not bottom:
        raise UnreadableError("A ratio cannot have 0 as its divisor.")
    return top / bottom


class SlopeField(NumberField):
    """It reads `1:200`, `1 in 200`, `0.5%`, `1/4 in/ft` and `0.005`."""

    def _read_text(self, text: str) -> Quantity:
        plain = tidy(text)
        if ratio := re.fullmatch(rf"(?i)({_NUMBER}) ?(?::|in |to ) ?({_NUMBER})", plain):
            return self._checked(Quantity(_quotient(*ratio.groups()), _PERCENT))
        number, unit = split_number(plain)
        if unit:
            number = read_quantity(plain, (m.SLOPE, m.HEAD_GRADIENT)).value
        elif _STEEPEST_BARE <= number <= _FLATTEST_RATIO:
            readings = (f"{plain}%", f"1:{plain}" if number > 1 else f"{plain} m/m")
            raise AmbiguousError(f"“{plain}” could be {' or '.join(readings)}.", plain, *readings)
        return self._checked(Quantity(number, _PERCENT))


class SideSlopeField(NumberField):
    """Some trades put the height first in `1:2` and others the width, so a ratio must say which."""

    def _read_text(self, text: str) -> Quantity:
        plain = tidy(text)
        ratio = re.fullmatch(rf"({_NUMBER}) ?([hv]?) ?(?::|in |to ) ?({_NUMBER}) ?([hv]?)", plain.lower())
        if not ratio:
            return super()._read_text(text)
        first, second, order = ratio[1], ratio[3], ratio[2] + ratio[4]
        if order not in ("hv", "vh") and first != second:
            readings = (f"{first}H:{second}V", f"{first}V:{second}H")
            raise AmbiguousError(f"Say which is horizontal: {' or '.join(readings)}.", plain, *readings)
        return self._read_object(_quotient(second, first) if order == "vh" else _quotient(first, second))


SHAPE = ChoiceField(
    name="shape",
    label="Shape",
    options={"part-full": "Round pipe", "channel": "Rectangular channel", "trapezoid": "Trapezoid or V"},
    aliases={
        "round": "part-full",
        "circular": "part-full",
        "rectangle": "channel",
        "trapezoidal": "trapezoid",
    },
    default="part-full",
)
_OPEN = When("shape", ("channel", "trapezoid"))
WIDTH = replace(section.WIDTH, label="Width of the bed", low_allowed=True, when=(_OPEN,))
SIDE_SLOPE = SideSlopeField(
    name="side_slope",
    label="Side slope",
    help="Across for each 1 up: 2 is 2H:1V. For a V, give a width of 0.",
    low_allowed=True,
    high=1000,
    start="2",
    when=(When("shape", ("trapezoid",), implied=True),),
)
BANK_HEIGHT = replace(
    section.HEIGHT,
    label="Height of the sides",
    help="For its capacity.",
    start="",
    optional=True,
    when=(_OPEN,),
)
BED_FIELDS = (
    SHAPE,
    *only_when(When("shape", ("part-full",)), BORE_SWITCH, DIAMETER, PIPE),
    WIDTH,
    SIDE_SLOPE,
)

SLOPE = SlopeField(
    name="slope",
    label="Slope",
    help="Such as 1:200, 0.5% or 1/4 in/ft.",
    measures=(m.RATIO,),
    high=1,
    start="1:200",
    optional=True,
)
FLOW = replace(
    flow.FLOW,
    help="",
    measures=(m.VOLUME_FLOW, m.MASS_FLOW),
    low=0.0,
    start="40 L/s",
    optional=True,
    when=(),
    yields_to=("depth",),
)
DEPTH = replace(
    section.DEPTH,
    help="Of slope, flow and depth, leave empty the one to find. In a pipe it may be a share: 75%.",
    measures=(m.BORE, m.PERCENTAGE),
    start="",
    optional=True,
    when=(),
)
MIN_VELOCITY = NumberField(
    name="min_velocity",
    label="Self-cleansing velocity",
    help="Codes ask for 0.6 to 1 m/s, or 2 to 3 ft/s.",
    measures=(m.VELOCITY,),
    default="0.6 m/s",
)

_FRICTION_SWITCH = replace(
    wall.WALL_SWITCH,
    options={"manning": "Manning's n", "material": "Material", "roughness": "Roughness"},
    default="manning",
)
MANNING = NumberField(
    name="manning",
    label="Manning's n",
    help="0.013 for a sewer or concrete, 0.022 for clean earth. It is the same in SI and US units.",
    default="0.013",
    when=(_FRICTION_SWITCH.option("manning"),),
)
FRICTION_FIELDS = (
    _FRICTION_SWITCH,
    MANNING,
    replace(wall.MATERIAL, help="Clean, by Colebrook-White.", optional=False, start="concrete"),
    replace(
        wall.ROUGHNESS, help="By Colebrook-White. A used sewer is often taken as 1.5 mm.", start="1.5 mm"
    ),
)


def read_channel(inputs: Inputs, fluid: Fluid, work: Worksheet) -> Channel:
    bed = RoundBed(read_bore(inputs, work)) if inputs[SHAPE] == "part-full" else _open_bed(inputs)
    if manning := inputs.get(MANNING):
        source = "As given" if MANNING.name in inputs.raw else "Assumed: the usual figure for a sewer"
        work.look_up("manning", manning.value, source)
        return Channel(bed, fluid.kinematic_viscosity, manning.value)
    return Channel(bed, fluid.kinematic_viscosity, roughness=wall.read_wall(inputs, work).roughness)


def _open_bed(inputs: Inputs) -> OpenBed:
    side = inputs.get(SIDE_SLOPE)
    bed = OpenBed(inputs[WIDTH].value, side.value if side else 0.0)
    if not (bed.width or bed.side_slope):
        raise InputError("width", "With upright sides this must be above 0.")
    return bed
