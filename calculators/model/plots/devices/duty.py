"""The pump's curves and the system's, with the duty point."""

from collections.abc import Callable, Mapping
from functools import lru_cache, partial
from itertools import pairwise

from calculators.hydraulics.devices.pumps import HeadNeeded, PumpSet
from calculators.records.charts import Axis, Chart, Curve, Path, Plot, Role, even_steps
from calculators.records.terms import TERMS, amount
from calculators.units.measures import VOLUME_FLOW, Measure
from calculators.units.printing import Amount

_STEPS = 48
_REACH = 1.6
"""With no pump curve, how far the system's runs, as a multiple of the flow."""
_HEADROOM = 1.1


def duty_chart(
    systems: Mapping[str, HeadNeeded],
    pumps: PumpSet | None,
    duties: Path,
    *,
    other_pumps: Mapping[str, PumpSet] | None = None,
    flow_if_none: float = 1e-3,
    flow_measure: Measure = VOLUME_FLOW,
    steps: int = _STEPS,
) -> Plot:
    """Curves are by their labels. The caption quotes the first duty. `steps` are a system curve's."""
    sets = {"Pump": pumps, **(other_pumps or {})} if pumps else {}
    most = max(flow for flow, _ in duties)
    ends = [each.knots[-1][0] for each in sets.values()]
    last = max(*ends, _HEADROOM * most) if sets else _REACH * (most or flow_if_none)
    flows = sorted({*(flow for flow, _ in duties), *even_steps(0, last, steps)})
    needed = {label: tuple((flow, each(flow)) for flow in flows) for label, each in systems.items()}
    # Cases that differ only in their flow, or in the pump, share one system curve.
    first_with = {path: label for label, path in reversed(needed.items())}
    needed = {label: path for label, path in needed.items() if first_with[path] == label}
    given = [
        _sampled(each.head, 0, last if each is pumps else end, "own" if each is pumps else "guide", label)
        for (label, each), end in zip(sets.items(), ends, strict=True)
    ]
    heads = [0.0, *(head for _, head in duties), *(path[0][1] for path in needed.values() if path)]
    heads += [head for curve in given for _, head in curve.points]
    all_heads = [*heads, *(head for path in needed.values() for _, head in path)]
    bottom, top = min(all_heads), _HEADROOM * max(heads) if pumps else max(all_heads)
    is_alone = len(needed) == 1 and not pumps
    curves = [
        Curve(_up_to(path, top), "other" if pumps or index else "own", "" if is_alone else label)
        for index, (label, path) in enumerate(needed.items())
        if path
    ]
    return Plot(
        "Duty point" if pumps else "System curve",
        (
            "Head against flow. ",
            *(["The dots are the maker's points, for the whole set. "] if pumps else []),
            *(
                "The duty is ",
                Amount(duties[0][0], flow_measure),
                " at ",
                amount("pump_head", duties[0][1]),
                ".",
            ),
        ),
        Axis("Flow", 0, last, flow_measure),
        Axis("Head", bottom, top if top > bottom else bottom + 1, TERMS["pump_head"].measure),
        (*curves, *given, *([_dots(pumps.scaled(pumps.points))] if pumps else [])),
        points=duties,
    )


def data_sheet_charts(pumps: PumpSet, flow: float, flow_measure: Measure) -> list[Callable[[], Chart]]:
    """Those of the efficiency and of the NPSH required, where the curve gives them."""
    columns = (
        ("efficiency", pumps.efficiencies, 1.0, pumps.efficiency),
        ("npsh_required", pumps.npsh_points, pumps.speed**2, pumps.npsh_required),
    )
    return [
        partial(
            _column_chart,
            term,
            tuple((q * pumps.flow_scale, y * scale) for q, y in points),
            value_at,
            flow,
            flow_measure,
        )
        for term, points, scale, value_at in columns
        if len(points) > 1
    ]


def _column_chart(
    term: str, points: Path, value_at: Callable[[float], float | None], flow: float, flow_measure: Measure
) -> Plot:
    last, own = max(points[-1][0], _HEADROOM * flow), value_at(flow)
    curve = _sampled(value_at, min(points[0][0], flow), last)
    label = TERMS[term].label
    return Plot(
        label,
        () if own is None else ("At the duty the curve gives ", amount(term, own), "."),
        Axis("Flow", 0, last, flow_measure),
        Axis(
            label,
            0,
            _HEADROOM * max(own or 0, *(value for _, value in curve.points)) or 1,
            TERMS[term].measure,
        ),
        (curve, _dots(points)),
        points=() if own is None else ((flow, own),),
    )


@lru_cache(maxsize=16)  # A keystroke seldom changes the pump, and a curve that stays is not drawn again.
def _sampled(
    value_at: Callable[[float], float | None], first: float, last: float, role: Role = "own", label: str = ""
) -> Curve:
    return Curve(tuple((flow, value_at(flow) or 0) for flow in even_steps(first, last, _STEPS)), role, label)


@lru_cache(maxsize=16)
def _dots(points: Path) -> Curve:
    return Curve(points, "data")


def _up_to(points: Path, top: float) -> Path:
    """Cut where it first leaves the chart."""
    for index, ((start, low), (end, high)) in enumerate(pairwise(points), 1):
        if high > top >= low:
            return (*points[:index], (start + (end - start) * (top - low) / (high - low), top))
    return points
