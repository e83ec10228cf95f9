"""Sorting nodes and links into the few colours of the map's legend."""

from bisect import bisect_right
from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise
from math import inf
from typing import NamedTuple

from calculators.network.output.columns import Rows, columns_of, has_pressure, number
from calculators.units.printing import format_number
from calculators.units.table import System, Unit

COLOURS = {"pressure": "Pressure", "velocity": "Velocity", "gradient": "Loss per length", "regime": "Regime"}
"""What the map can be coloured by."""

_STEPS = {1: "2", 2: "13", 3: "024", 4: "0134", 5: "01234"}
"""By their count, which of the style sheet's five colours are used. A later one is also drawn heavier."""
_REGIMES = {"laminar": "0", "transitional": "band", "turbulent": "3"}
# The colours are closest where the trouble is: at low pressures, and at high speeds and losses.
_LOW_SHARES, _HIGH_SHARES = (0.08, 0.3, 0.55, 0.8), (0.3, 0.55, 0.8, 0.94)
_NOISE = 1e-6


class ColourScale(NamedTuple):
    colour: str
    title: str
    nodes: dict[str, str]
    links: dict[str, str]
    legend: dict[str, str]
    """By colour, what it stands for."""
    figures: Mapping[str, str] | None = None
    """By node, the label's value, where that is none of its own results."""


def colour_scale(rows: Rows, colour: str, system: System) -> ColourScale:
    nodes, links = dict.fromkeys(rows["nodes"], "plain"), dict.fromkeys(rows["links"], "none")
    title = COLOURS[colour]
    if colour == "regime":
        links = {name: _REGIMES.get(str(row["regime"]), "none") for name, row in rows["links"].items()}
        legend = {step: regime for regime, step in _REGIMES.items()}
    elif colour == "pressure":
        unit = columns_of("nodes", *rows["nodes"].values())[colour].unit(system)
        title = f"Gauge pressure, {unit.symbol}"
        # The pressure at a free surface says nothing of the pipe.
        pressures = {name: number(row, colour) for name, row in rows["nodes"].items() if has_pressure(row)}
        nodes, links, legend = colour_by_junction(rows, pressures, unit)
    else:
        unit = columns_of("links", *rows["links"].values())[colour].unit(system)
        found = ((name, number(row, colour)) for name, row in rows["links"].items())
        sizes = {name: unit.from_si(abs(value)) for name, value in found if value is not None}
        limits = _limits(sizes.values(), _HIGH_SHARES)
        links |= {name: _step(size, limits) for name, size in sizes.items()}
        title, legend = f"{title}, {unit.symbol}", _ranges(limits, sizes.values())
    links |= {name: "closed" for name, row in rows["links"].items() if row["status"] == "closed"}
    used = {*nodes.values(), *links.values()}
    others = {step: words for step, words in (("none", "no value"), ("closed", "closed")) if step in used}
    return ColourScale(colour, title, nodes, links, legend | others)


def colour_by_junction(
    rows: Rows, junctions: Mapping[str, float | None], unit: Unit
) -> tuple[dict[str, str], dict[str, str], dict[str, str]]:
    """The nodes' colours, the links' and the legend. A link takes the lower value of its junctions."""
    values = {name: unit.from_si(value) for name, value in junctions.items() if value is not None}
    positive = [value for value in values.values() if value >= 0]
    limits = _limits(positive, _LOW_SHARES)

    steps = {name: "negative" if value < 0 else _step(value, limits) for name, value in values.items()}

    def lower(start: str, end: str) -> str:
        return steps.get(start if values.get(start, inf) < values.get(end, inf) else end, "none")

    nodes = {name: steps.get(name, "none") if name in junctions else "plain" for name in rows["nodes"]}
    links = {name: lower(str(row["from"]), str(row["to"])) for name, row in rows["links"].items()}
    negative = {"negative": "negative"} if len(positive) < len(values) else {}
    return nodes, links, negative | _ranges(limits, positive)


def _limits(values: Iterable[float], shares: Sequence[float]) -> list[float]:
    """Round numbers that part the values at about these shares of their count."""
    ordered = sorted(values)
    ordered = [value for value in ordered if value > ordered[-1] * _NOISE]
    if not ordered:
        return []
    exact = {ordered[int(share * len(ordered))] for share in shares}
    choices = ({float(f"{value:.{digits}g}") for value in exact} for digits in (1, 2, 3))
    useful = (sorted(limit for limit in each if ordered[0] < limit <= ordered[-1]) for each in choices)
    return max(useful, key=len)


def _step(value: float, limits: Sequence[float]) -> str:
    return _STEPS[len(limits) + 1][bisect_right(limits, value)]


def _ranges(limits: Sequence[float], values: Iterable[float]) -> dict[str, str]:
    if not limits:
        return {_STEPS[1]: f"up to {format_number(max(found))}"} if (found := list(values)) else {}
    texts = [format_number(limit) for limit in limits]
    words = [f"under {texts[0]}", *(f"{low} to {high}" for low, high in pairwise(texts)), f"{texts[-1]} up"]
    return dict(zip(_STEPS[len(words)], words, strict=True))
