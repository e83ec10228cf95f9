"""Cautions on a pump's duty, its liquid and its suction line."""

from collections.abc import Sequence
from math import isclose

from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.devices.pumps import PumpSet
from calculators.physics.devices.pumps import viscous_factors
from calculators.records.charts import Path
from calculators.records.sources import cite
from calculators.records.terms import amount
from calculators.units import measures as m
from calculators.units.printing import Amount

PREFERRED_REGION = (0.7, 1.2)
"""As shares of the best efficiency flow: the widest that the Hydraulic Institute gives."""
_USUAL_SUCTION, _FAST_SUCTION = 1.5, 3.0
"""In m/s. They are common practice, and no standard's."""
_LIKE_WATER, _FAR_FROM_WATER = 4.3e-6, 20e-6
"""In m²/s. Between these, the caution depends on the pump's size."""
_LEAST_EFFICIENCY_LEFT, _LEAST_ESTIMATED = 0.95, 0.1
_TOO_VISCOUS = (
    "The liquid is too viscous for a centrifugal pump's curve or efficiency that was measured on water."
)


def choose_duty(pumps: PumpSet, flows: Sequence[float], static_head: float, work: Worksheet) -> float:
    """Of all the flows at which the curves cross, least first, the one that the pump runs at. 0 for none."""
    shut_off, static = amount("pump_head", pumps.head(0)), amount("static_head", static_head)
    if not flows:
        work.caution(
            *("The pump cannot reach the static lift, and delivers nothing. Its shut-off head is ", shut_off),
            *(", and the static head is ", static, "."),
        )
    else:
        work.explain("The pump's curve meets the system's at ", amount("flow", flows[-1]), ".")
    if len(flows) > 1:
        others = [part for other in flows[:-1] for part in (" and ", amount("flow", other))][1:]
        start = (
            " From rest, its shut-off head of ",
            shut_off,
            " cannot start the flow against ",
            static,
            ".",
        )
        work.caution(
            f"The curve droops, and gives {'two' if len(flows) == 2 else 'several'} duties. The answer is "
            "the stable one with the most flow. The curves also cross at ",
            *(*others, ", and the pump may hunt between them."),
            *(start if pumps.head(0) <= static_head else ()),
        )
    flow = flows[-1] if flows else 0.0
    check_on_curve(pumps, flow, work)
    return flow


def covers(points: Path, pumps: PumpSet, flow: float) -> bool:
    """Whether one of the maker's curves has points on both sides of the set's `flow`."""
    return points[0][0] * (1 - 1e-9) <= flow / pumps.flow_scale <= points[-1][0] * (1 + 1e-9)


def check_on_curve(pumps: PumpSet, flow: float, work: Worksheet, duty: str = "The duty") -> None:
    points = pumps.scaled(pumps.points)
    if len(points) == 1 or covers(pumps.points, pumps, flow):
        return
    if flow > points[-1][0]:
        work.caution(
            *(f"{duty} lies beyond the curve's last point, ", amount("flow", points[-1][0])),
            ", where the curve is only extended. The pump may cavitate or overload its motor there.",
        )
    else:
        work.caution(
            *(f"{duty} lies before the curve's first point, ", amount("flow", points[0][0])),
            ", where the curve is only extended. Give its shut-off head, at no flow.",
        )


def check_jump(pumps: PumpSet, flow: float, head_needed: float, work: Worksheet) -> None:
    if flow and not isclose(pumps.head(flow), head_needed, rel_tol=1e-6, abs_tol=1e-6):
        work.caution(
            "The pump's curve passes through the jump in the system curve, where laminar flow ends. "
            "The answer is the flow at that limit, with the pump's own head."
        )


def check_operating_region(share: float, work: Worksheet, duty: str = "The duty") -> None:
    """`share` is the flow over that of the best efficiency."""
    low, high = PREFERRED_REGION
    if not low <= round(share, 2) <= high:
        harm = (
            "Expect recirculation, vibration and a shorter life of seals and bearings. Check the maker's "
            "minimum flow."
            if share < low
            else "The pump needs more NPSH there, and may overload its motor."
        )
        work.caution(
            f"{duty} is at {share:.0%} of the best efficiency flow, outside the preferred operating region "
            f"of {low:.0%} to {high:.0%}. {harm}"
        )


def check_viscosity(viscosity: float, flow: float, head: float, work: Worksheet) -> None:
    """The flow and the head are one pump's."""
    if flow <= 0 or head <= 0:
        if viscosity > _FAR_FROM_WATER:
            work.caution(_TOO_VISCOUS)
        return
    duty, efficiency = viscous_factors(viscosity, flow, head)
    if viscosity > _FAR_FROM_WATER or (viscosity > _LIKE_WATER and efficiency < _LEAST_EFFICIENCY_LEFT):
        estimate = (
            f" By {cite('hi-9.6.7')}, such a pump keeps about {duty:.0%} of its flow and of its head, and "
            f"{efficiency:.0%} of its efficiency."
        )
        work.caution(
            _TOO_VISCOUS, estimate if efficiency > _LEAST_ESTIMATED else "", " The answer is not corrected."
        )


def check_suction_speed(speed: float, work: Worksheet) -> None:
    if speed > _FAST_SUCTION:
        work.caution(
            *("At ", amount("velocity", speed), " the suction line is fast. Most run at about "),
            *(
                Amount(_USUAL_SUCTION, m.VELOCITY, 2),
                ", and few above ",
                Amount(_FAST_SUCTION, m.VELOCITY, 1),
            ),
            ": a fast one loses NPSH, can draw a vortex and feeds the impeller unevenly. Use a larger pipe.",
        )
