"""Uniform flow in a drain, a sewer or an open channel: the depth, the flow or the slope."""

from dataclasses import replace
from math import inf, isclose

from calculators.errors import InputError, Offer, RangeError, require_range
from calculators.framework.inputs import Inputs
from calculators.framework.sheet import Sheet
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.channel import Channel
from calculators.hydraulics.fluid import Fluid
from calculators.hydraulics.section import Section
from calculators.model.checks.channel import check_cleansing, check_friction, check_froude
from calculators.model.checks.units import check_units
from calculators.model.fields.channel import (
    BANK_HEIGHT,
    BED_FIELDS,
    DEPTH,
    FLOW,
    FRICTION_FIELDS,
    MIN_VELOCITY,
    SLOPE,
    read_channel,
)
from calculators.model.fields.flow import volume_flow_of
from calculators.model.fields.fluids.fluid import FLUID_FIELDS
from calculators.model.fields.fluids.fluid_state import FLUID_RESULTS, read_fluid
from calculators.model.fields.pipes.wall import ROUGHNESS
from calculators.model.plots.channel import draw_channel, rating_curve
from calculators.physics import flow as physics
from calculators.physics.beyond_pipes.channels import bed_shear
from calculators.physics.friction import FILLED_PIPE
from calculators.physics.sections import hydraulic_diameter, hydraulic_radius
from calculators.records.terms import amount
from calculators.units import measures as m
from calculators.units.printing import format_number
from calculators.units.table import ATMOSPHERE

_UNKNOWNS = (SLOPE, FLOW, DEPTH)
_LARGE_FLOW = 1.0
"""From so many m³/s, flows are quoted in m³/s or ft³/s."""
_RIVER_FLOW = m.VOLUME_FLOW.shown_in("m³/s", "ft³/s")


def solve(inputs: Inputs, work: Worksheet) -> None:
    unknown = _find_unknown(inputs)
    fluid = _read_liquid(inputs, work)
    channel = read_channel(inputs, fluid, work)
    check_units(inputs, work)
    sides = inputs.get(BANK_HEIGHT)
    top = sides.value if sides else channel.crown
    flow = 0.0 if unknown == "flow" else volume_flow_of(inputs[FLOW], fluid, work)
    slope = 0.0 if unknown == "slope" else inputs[SLOPE].value
    depth = (
        _show_depth(channel, flow, slope, work) if unknown == "depth" else _read_depth(inputs, channel, top)
    )

    section = _show_section(inputs, channel, depth or channel.crown, work)
    if unknown != "slope" and depth:
        velocity = channel.velocity(section, slope, work.show)
        _quote_flows(velocity * section.area, work)
        carried = work.show(physics.volume_flow, velocity, section.area)
        flow, gradient = flow or carried, slope
    else:
        _quote_flows(flow, work)
        velocity = work.show(physics.mean_velocity, flow, section.area)
        gradient = channel.slope(section, velocity, work.show)
        slope = slope or _possible(gradient)
    work.give(flow=flow, depth=depth or channel.crown, slope=slope, velocity=velocity)
    work.give(fall=f"1:{format_number(1 / slope, 4)}", reynolds=channel.reynolds(section, velocity))
    work.headline = (unknown, "velocity", "full_flow" if top < inf else "froude")

    points = _show_capacity(channel, flow, slope, depth, top, work) if top < inf else ()
    if not depth:
        _say_surcharged(channel, slope, gradient, work)
    _show_state(channel, section, flow, work)
    if fluid.density:
        work.give(wall_shear=bed_shear(fluid.density, section.diameter / 4, gradient))
    check_friction(channel, section, velocity, slope, work)
    when_full = channel.velocity(channel.bed.section(top), slope) if top < inf else 0.0
    check_cleansing(channel, flow, velocity, when_full, inputs[MIN_VELOCITY].value, work)

    shown, measure = depth or channel.crown, work.measures.get("flow", m.VOLUME_FLOW)
    work.charts.append(lambda: draw_channel(channel.bed, shown, top))
    work.charts.append(lambda: rating_curve(channel, slope, top, ((flow, shown), *points), measure))


def _find_unknown(inputs: Inputs) -> str:
    missing = [field.name for field in _UNKNOWNS if inputs.get(field) is None]
    if not missing:
        offers = tuple(Offer(f"Find the {field.name}", ((field.name, ""),)) for field in _UNKNOWNS)
        raise InputError(
            "depth", "Of the slope, the flow and the depth, leave empty the one to find.", offers
        )
    if len(missing) > 1:
        raise InputError(missing[0], "Give two of the slope, the flow and the depth. The third is found.")
    return missing[0]


def _read_liquid(inputs: Inputs, work: Worksheet) -> Fluid:
    try:
        fluid = read_fluid(inputs, work, at_pressure=ATMOSPHERE)
    except RangeError as error:
        if error.field != "pressure":
            raise
        raise InputError("fluid", "In the open air, this is not a liquid at this temperature.") from None
    if fluid.gas or (fluid.density and not fluid.is_liquid):
        field = "fluid" if fluid.gas else "density"
        raise InputError(field, "A free surface needs a liquid, and in the open air this is a gas.")
    return fluid


def _read_depth(inputs: Inputs, channel: Channel, top: float) -> float:
    given, full = inputs[DEPTH], "The pipe is full at {high}."
    if given.unit.dimension == m.BORE.dimension:
        require_range("depth", given.value, 0, channel.crown, below="", above=full)
        return channel.crown if isclose(given.value, channel.crown, rel_tol=1e-12) else given.value
    if not given.unit.symbol:
        raise InputError("depth", "This needs a unit, such as mm, in or %.")
    if top == inf:
        raise InputError("depth", "A share needs the height of the sides. Give that, or the depth itself.")
    require_range("depth", given.value, 0, 1, below="", above="It is full at {high}.")
    return min(given.value, 1) * top


def _show_depth(channel: Channel, flow: float, slope: float, work: Worksheet) -> float | None:
    """None where a pipe surcharges."""
    depths = channel.normal_depths(flow, slope)
    if not depths:
        work.explain("No depth carries this flow on this slope, so the pipe is worked as full.")
        return None
    work.explain("The depth that carries this flow is found by trial: ", amount("depth", depths[0]), ".")
    return depths[0]


def _show_section(inputs: Inputs, channel: Channel, depth: float, work: Worksheet) -> Section:
    section = channel.bed.section(depth, work.show)
    if channel.roughness >= FILLED_PIPE * section.diameter:
        raise InputError(
            "roughness" if inputs.get(ROUGHNESS) else "material",
            "The flow is too shallow for this roughness, which must be under twice the hydraulic radius.",
        )
    work.show(hydraulic_radius if channel.manning else hydraulic_diameter, section.area, section.perimeter)
    work.give(area=section.area, perimeter=section.perimeter, hydraulic_radius=section.diameter / 4)
    return section


def _quote_flows(flow: float, work: Worksheet) -> None:
    if flow >= _LARGE_FLOW:
        work.measures = {**work.measures, "flow": _RIVER_FLOW, "full_flow": _RIVER_FLOW}


def _possible(slope: float) -> float:
    if slope > 1:
        raise InputError("depth", "No slope carries this flow at so small a depth, not even a sheer drop.")
    return slope


def _show_capacity(
    channel: Channel, flow: float, slope: float, depth: float | None, top: float, work: Worksheet
) -> tuple[tuple[float, float], ...]:
    """It returns the flow with its other depth, where it has one."""
    full = channel.flow(top, slope)
    work.give(full_flow=full, full_velocity=full / channel.bed.section(top).area, fill=(depth or top) / top)
    if depth and depth > top:
        work.caution("The channel overflows. The depth is that between sides that are built higher.")
    if not depth or channel.crown == inf or flow <= full * (1 + 1e-9):
        return ()
    other = max(channel.normal_depths(flow, slope), key=lambda each: abs(each - depth), default=depth)
    work.give(second_depth=other)
    work.caution(
        *("Two depths carry this flow, ", amount("depth", min(depth, other)), " and "),
        *(amount("depth", max(depth, other)), ". It is more than the full pipe carries, "),
        *(work.amount("full_flow", full), ", so a wave that touches the crown will make the pipe surcharge."),
    )
    return ((flow, other),)


def _say_surcharged(channel: Channel, slope: float, gradient: float, work: Worksheet) -> None:
    most = channel.flow(channel.fullest_depth(slope), slope)
    work.give(surcharge_slope=gradient)
    work.headline = ("surcharge_slope", "velocity", "full_flow")
    work.caution(
        *("The pipe surcharges: with a free surface it carries at most ", work.amount("flow", most)),
        *(". It runs full and backs up, until the hydraulic gradient is ", amount("slope", gradient)),
        ". Lay it at least that steep, or use a larger pipe.",
    )


def _show_state(channel: Channel, section: Section, flow: float, work: Worksheet) -> None:
    critical = channel.critical_depth(flow)
    work.give(critical_depth=critical, froude=None)
    if section.surface_width:
        froude = work.show(physics.froude_number, flow / section.area, section.area, section.surface_width)
        work.give(froude=froude)
        check_froude(froude, channel, section.dimensions[1], work)
    side = "subcritical" if section.dimensions[1] > critical else "supercritical"
    work.explain(
        "Fr is 1 at a depth of ", amount("depth", critical), f", found by trial. The flow is {side}."
    )


SHEET = Sheet(
    name="channel",
    title="Drain or channel",
    summary="The depth, flow or slope of a drain, a sewer or an open channel, by Manning or Colebrook-White.",
    main=(*BED_FIELDS, *_UNKNOWNS, *FRICTION_FIELDS),
    more=(BANK_HEIGHT, MIN_VELOCITY, *(replace(each, opened=None) for each in FLUID_FIELDS)),
    more_label="Self-cleansing and liquid",
    solve=solve,
    results=(
        *FLUID_RESULTS,
        *("depth", "flow", "slope", "fall", "velocity", "fill", "second_depth", "critical_depth", "froude"),
        *("full_flow", "full_velocity", "surcharge_slope", "self_cleansing", "cleansing_slope", "wall_shear"),
        *("diameter", "area", "perimeter", "hydraulic_radius", "reynolds", "manning", "roughness"),
    ),
    headline=("depth", "velocity", "full_flow"),
    start={"diameter": "300 mm"},
    labels={"slope": "Slope", "depth": "Depth", "wall_shear": "Shear stress on the bed"},
)
