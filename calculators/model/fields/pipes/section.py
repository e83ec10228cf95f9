"""The shape and dimensions of the cross-section."""

from math import isclose, pi, sqrt

from calculators.errors import InputError, require_range
from calculators.framework.fields import ChoiceField, NumberField, When, only_when
from calculators.framework.inputs import Inputs
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.section import Section, rectangle_section, round_section
from calculators.model.fields.pipes.bore import BORE_SWITCH, DIAMETER, PIPE, read_bore
from calculators.physics import sections
from calculators.physics.equation import evaluate
from calculators.physics.friction import ROUND_LAMINAR_CONSTANT
from calculators.units import measures as m
from calculators.units.printing import format_quantity

# Typed areas and perimeters are rounded, so a circle's may seem a little short.
_TYPING_SLACK = 0.01


def _dimension(name: str, label: str, start: str, *shapes: str) -> NumberField:
    return NumberField(name=name, label=label, measures=(m.BORE,), start=start, when=(When("shape", shapes),))


SHAPE = ChoiceField(
    name="shape",
    label="Shape",
    options={
        "round": "Round pipe",
        "rectangle": "Rectangular duct",
        "annulus": "Annulus",
        "part-full": "Part-full round pipe",
        "channel": "Open rectangular channel",
        "custom": "Any area and perimeter",
    },
    aliases={"circle": "round", "circular": "round", "rectangular": "rectangle", "annular": "annulus"},
    default="round",
)
INNER_DIAMETER = _dimension("inner_diameter", "Outside diameter of the core", "30 mm", "annulus")
WIDTH = _dimension("width", "Width", "400 mm", "rectangle", "channel")
HEIGHT = _dimension("height", "Height", "100 mm", "rectangle")
DEPTH = _dimension("depth", "Depth of liquid", "20 mm", "part-full", "channel")
AREA = NumberField(
    name="area", label="Flow area", measures=(m.AREA,), start="100 cm2", when=(When("shape", ("custom",)),)
)
PERIMETER = _dimension("perimeter", "Wetted perimeter", "450 mm", "custom")

BORE_FIELDS = only_when(When("shape", ("round", "annulus", "part-full")), BORE_SWITCH, DIAMETER, PIPE)
SHAPE_DIMENSIONS = (INNER_DIAMETER, WIDTH, HEIGHT, DEPTH, AREA, PERIMETER)


SECTION_RESULTS = ("diameter", "area", "hydraulic_diameter")


def read_section(inputs: Inputs, work: Worksheet) -> Section:
    section = _SHAPES[inputs[SHAPE]](inputs, work)
    work.give(hydraulic_diameter=section.diameter, area=section.area)
    return section


def _round(inputs: Inputs, work: Worksheet) -> Section:
    # Working that starts from a velocity has no use for the area.
    return round_section(read_bore(inputs, work), evaluate if "velocity" in inputs.raw else work.show)


def _rectangle(inputs: Inputs, work: Worksheet) -> Section:
    return rectangle_section(inputs[WIDTH].value, inputs[HEIGHT].value, work.show)


def _annulus(inputs: Inputs, work: Worksheet) -> Section:
    bore, core = read_bore(inputs, work), inputs[INNER_DIAMETER]
    if core.value > bore or isclose(core.value, bore, rel_tol=1e-12):
        raise InputError(
            "inner_diameter",
            f"{format_quantity(core.value, core.unit, 6)} leaves no gap. It must be above 0 and less than "
            f"the bore, {format_quantity(bore, core.unit, 6)}.",
        )
    area = work.show(sections.annulus_area, bore, core.value)
    perimeter = work.show(sections.annulus_perimeter, bore, core.value)
    return Section(
        area,
        perimeter,
        work.show(sections.hydraulic_diameter, area, perimeter),
        work.show(sections.annulus_laminar_constant, core.value / bore),
        "annulus",
        (bore, core.value),
    )


def _part_full(inputs: Inputs, work: Worksheet) -> Section:
    bore, depth = read_bore(inputs, work), inputs[DEPTH].value
    require_range("depth", depth, 0, bore, below="", above="The pipe is full at {high}.")
    if isclose(depth, bore, rel_tol=1e-12):
        return round_section(bore, work.show)
    angle = work.show(sections.wetted_angle, depth, bore)
    area = work.show(sections.part_full_area, bore, angle)
    perimeter = work.show(sections.part_full_perimeter, angle, bore)
    return Section(
        area,
        perimeter,
        work.show(sections.hydraulic_diameter, area, perimeter),
        # A free surface takes no shear, like a plane of symmetry: half a pipe flows as half of a full one.
        ROUND_LAMINAR_CONSTANT if isclose(depth, bore / 2) else None,
        "part-full",
        (bore, depth),
        free_surface=True,
        surface_width=2 * sqrt(depth * (bore - depth)),
    )


def _channel(inputs: Inputs, work: Worksheet) -> Section:
    width, depth = inputs[WIDTH].value, inputs[DEPTH].value
    area = work.show(sections.channel_area, width, depth)
    perimeter = work.show(sections.channel_perimeter, width, depth)
    diameter = work.show(sections.hydraulic_diameter, area, perimeter)
    constant = work.show(sections.rectangle_laminar_constant, min(width / (2 * depth), 2 * depth / width))
    work.retitle("Laminar f Re, as for a closed duct of twice the depth")
    return Section(
        area,
        perimeter,
        diameter,
        constant,
        "channel",
        (width, depth),
        free_surface=True,
        surface_width=width,
    )


def _custom(inputs: Inputs, work: Worksheet) -> Section:
    area, given = inputs[AREA].value, inputs[PERIMETER]
    half_pipe, circle = sqrt(2 * pi * area), sqrt(4 * pi * area)
    if given.value < half_pipe * (1 - _TYPING_SLACK):
        raise InputError(
            "perimeter",
            f"{format_quantity(given.value, given.unit, 6)} cannot hold this area. It must be at least "
            f"{format_quantity(circle, given.unit)} for a closed duct, or "
            f"{format_quantity(half_pipe, given.unit)} for an open channel.",
        )
    is_open = given.value < circle * (1 - _TYPING_SLACK)
    if is_open:
        work.caution(
            "This perimeter is shorter than a circle's of the same area: only an open channel's can be."
        )
    diameter = work.show(sections.hydraulic_diameter, area, given.value)
    return Section(
        area,
        given.value,
        diameter,
        None,
        "custom",
        (area, given.value),
        free_surface=is_open,
    )


_SHAPES = {
    "round": _round,
    "rectangle": _rectangle,
    "annulus": _annulus,
    "part-full": _part_full,
    "channel": _channel,
    "custom": _custom,
}
