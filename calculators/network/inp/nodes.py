"""Junctions, reservoirs and tanks, as they stand at time zero."""

from collections.abc import Mapping
from typing import Literal, TypeVar
from unicodedata import normalize

from calculators.network.inp.lines import NODE_SECTIONS, Line, Sections, quoted
from calculators.network.inp.options import Context
from calculators.network.parts import Link, Node
from calculators.units.sizes import FOOT

_LEVEL_TOLERANCE = 0.0005 * FOOT
"""EPANET's: a tank this near its limit is full or empty."""
_LEAK_PER_SQUARE_MILLIMETRE = 0.6 * (2 * 32.2 * FOOT) ** 0.5 * 1e-6
"""In m³/s at a head of 1 m: an orifice, with EPANET's discharge coefficient and gravity."""
_FORMS: tuple[Literal["NFC", "NFD"], ...] = ("NFC", "NFD")

_Part = TypeVar("_Part")


def read_nodes(sections: Sections, context: Context) -> dict[str, Node]:
    places = dict(sections.places("COORDINATES"))
    nodes: dict[str, Node] = {}
    for section in NODE_SECTIONS:
        for line in sections[section]:
            name = line.words[0]
            if name in nodes:
                raise line.error(f"There is already a node named {quoted(name)}.")
            if section == "JUNCTIONS":
                elevation = line.value(1, "elevation", 0.0) * context.length
                demand = _demand(line, 2, context)
                nodes[name] = Node(name, "junction", elevation, demand, place=places.get(name))
            else:
                # EPANET tells the two apart by the count of words, in either section.
                read = _reservoir if len(line.words) <= 3 else _tank
                nodes[name] = read(line, context)._replace(place=places.get(name))
    _replace_demands(sections["DEMANDS"], nodes, context)
    for line in sections["EMITTERS"]:
        node = named(line, 0, "node", nodes)
        if node.kind == "junction":
            nodes[node.name] = node._replace(emitter=context.emitter(line))
    return nodes


def add_leaks(lines: list[Line], nodes: dict[str, Node], links: Mapping[str, Link], context: Context) -> None:
    """A pipe's leaks, in mm² for each 100 of its units of length, are shared by the junctions at its ends."""
    for name, line in {named(line, 0, "link", links).name: line for line in lines}.items():
        link = links[name]
        area, growth = line.not_negative(1, "leak area"), line.not_negative(2, "leak expansion", 0.0)
        ends = [nodes[end] for end in (link.start, link.end) if nodes[end].kind == "junction"]
        for node in ends:
            per_area = _LEAK_PER_SQUARE_MILLIMETRE * link.length / (100 * context.length) / len(ends)
            leaks = (node.leaks[0] + per_area * area, node.leaks[1] + per_area * growth)
            nodes[node.name] = node._replace(leaks=leaks)


def named(line: Line, place: int, what: str, parts: Mapping[str, _Part]) -> _Part:
    if place < len(line.words) and (name := line.words[place]) in parts:
        return parts[name]
    name = line.word(place, what)
    # An accent may be one character or two, which look alike.
    if same := next((each for form in _FORMS if (each := normalize(form, name)) in parts), None):
        return parts[same]
    alike = next((other for other in parts if other.lower() == name.lower()), None)
    hint = f" Names keep their letter case, and there is {quoted(alike)}." if alike else ""
    raise line.error(f"The {what} {quoted(name)} is not defined.{hint}")


def _demand(line: Line, place: int, context: Context) -> float:
    options = context.options
    base = line.value(place, "demand", 0.0) * context.flow
    return base * context.factor(line, place + 1, options.default_pattern) * options.demand_multiplier


def _replace_demands(lines: list[Line], nodes: dict[str, Node], context: Context) -> None:
    totals: dict[str, float] = {}
    for line in lines:
        if line in context.multipliers:
            continue
        node = named(line, 0, "node", nodes)
        line.word(1, "demand")
        if node.kind == "junction":
            totals[node.name] = totals.get(node.name, 0.0) + _demand(line, 1, context)
    for name, total in totals.items():
        nodes[name] = nodes[name]._replace(demand=total)


def _reservoir(line: Line, context: Context) -> Node:
    head = line.value(1, "head") * context.length * context.factor(line, 2)
    return Node(line.words[0], "reservoir", head, head=head)


def _tank(line: Line, context: Context) -> Node:
    elevation = line.value(1, "elevation") * context.length
    level, lowest, highest = (
        line.not_negative(place, f"{which} level") * context.length
        for place, which in enumerate(("initial", "minimum", "maximum"), 2)
    )
    if line.not_negative(5, "diameter") == 0:
        # Whatever its levels and its volume curve, EPANET makes it a reservoir.
        return Node(line.words[0], "reservoir", elevation, head=elevation + level)
    if not lowest <= level <= highest:
        raise line.error("The initial level must lie between the minimum and the maximum.")
    if len(line.words) > 7 and line.words[7][:1] not in ("*", ""):
        context.points(line, 7)
    overflows = len(line.words) > 8 and line.choice(8, "choice of overflow", ("YES", "NO")) == "YES"
    return Node(
        line.words[0],
        "tank",
        elevation,
        head=elevation + level,
        can_fill=overflows or level < highest - _LEVEL_TOLERANCE,
        can_drain=level > lowest + _LEVEL_TOLERANCE,
    )
