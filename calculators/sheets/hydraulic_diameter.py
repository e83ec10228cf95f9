"""Hydraulic diameter, flow area and wetted perimeter of a section."""

from calculators.framework.inputs import Inputs
from calculators.framework.sheet import Sheet
from calculators.framework.worksheet import Worksheet
from calculators.model.fields.pipes.section import (
    BORE_FIELDS,
    SECTION_RESULTS,
    SHAPE,
    SHAPE_DIMENSIONS,
    read_section,
)
from calculators.model.plots.drawings import draw_section
from calculators.model.working.flow import free_surface_limits
from calculators.physics import sections
from calculators.physics.regime import LAMINAR_LIMIT


def solve(inputs: Inputs, work: Worksheet) -> None:
    section = read_section(inputs, work)
    if inputs[SHAPE] == "round":
        area = work.show(sections.round_area, section.diameter)
        work.show(sections.hydraulic_diameter, area, work.show(sections.round_perimeter, section.diameter))
    work.give(
        perimeter=section.perimeter,
        hydraulic_radius=work.show(sections.hydraulic_radius, section.area, section.perimeter),
        laminar_constant=section.laminar_constant,
    )
    if section.free_surface:
        work.note(free_surface_limits(LAMINAR_LIMIT))
    work.charts.append(lambda: draw_section(section))


SHEET = Sheet(
    name="hydraulic-diameter",
    title="Hydraulic diameter",
    summary="Hydraulic diameter, area and wetted perimeter of a duct, annulus, channel or part-full pipe.",
    main=(SHAPE, *BORE_FIELDS, *SHAPE_DIMENSIONS),
    solve=solve,
    results=(*SECTION_RESULTS, "perimeter", "hydraulic_radius", "laminar_constant"),
    headline=("hydraulic_diameter", "area", "perimeter"),
    start={"shape": "rectangle"},
)
