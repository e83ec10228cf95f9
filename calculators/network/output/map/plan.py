"""Where everything lies on the map's sheet. A place is a complex number, whose imaginary part runs down."""

from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache
from itertools import chain, pairwise
from math import inf
from operator import sub
from typing import NamedTuple

from calculators.network.draft import TableName
from calculators.network.output.map.layout import bounds, fill_in, lay_out
from calculators.network.parts import Network
from calculators.records.charts import Path, Point

SIDE = 100_000
"""The sheet's longer side. Whole numbers on it are fine enough for the closest view."""
_FARTHEST = 1e15
"""No survey has larger numbers, and these can be squared."""
_NARROWEST = 0.2
_BOW = 0.3
"""How far links between the same two nodes stand apart, as a share of their length."""

Item = tuple[TableName, str]
"""A node or a link. One of each may have the same name."""
_Course = tuple[str, str, str, Path]


class Route(NamedTuple):
    points: Sequence[complex]
    length: float
    middle: complex
    heading: complex
    """At the middle, from the link's start towards its end, and 1 long."""


class Plan(NamedTuple):
    size: complex
    nodes: dict[str, complex]
    links: dict[str, Route]
    """The longest first."""
    is_laid_out: bool

    def shares(self, place: complex) -> Point:
        return place.real / self.size.real, place.imag / self.size.imag

    def place(self, across: float, down: float) -> complex:
        return complex(across * self.size.real, down * self.size.imag)

    def middle(self, item: Item) -> complex:
        return self.nodes[item[1]] if item[0] == "nodes" else self.links[item[1]].middle

    def nearest(self, place: complex, reach: float) -> Item | None:
        """A node wins at its links' ends, but leaves them their middles however short they are."""
        to_node, node = min((abs(place - at), name) for name, at in self.nodes.items())
        near = (
            (min(_distance(place, *ends) for ends in pairwise(route.points)), name)
            for name, route in self.links.items()
            if abs(place - route.middle) < route.length + reach
        )
        to_link, link = min(near, default=(inf, ""))
        if to_link > reach:
            return ("nodes", node) if to_node <= reach else None
        is_at_node = to_node < min(to_link + reach / 2, abs(place - self.links[link].middle))
        return ("nodes", node) if is_at_node else ("links", link)


def plan_of(network: Network) -> Plan:
    heads = [-inf if node.head is None else node.head for node in network.nodes]
    return _plan(
        tuple((node.name, node.place) for node in network.nodes),
        tuple((link.name, link.start, link.end, link.bends) for link in network.links),
        heads.index(max(heads)),
    )


@lru_cache(maxsize=1)  # Another bore or demand moves nothing.
def _plan(nodes: tuple[tuple[str, Point | None], ...], links: tuple[_Course, ...], source: int) -> Plan:
    number = {name: at for at, (name, _) in enumerate(nodes)}
    neighbours: list[list[int]] = [[] for _ in nodes]
    for _, start, end, _ in links:
        neighbours[number[start]].append(number[end])
        neighbours[number[end]].append(number[start])
    given = {at: _as_place(point) for at, (_, point) in enumerate(nodes) if point}
    is_laid_out = len(set(given.values())) < max(len(nodes) / 2, 2)
    found = lay_out(neighbours, source) if is_laid_out else fill_in(neighbours, given)
    places = dict(zip(number, found, strict=True))
    courses = _courses(links, places, has_bends=not is_laid_out)
    low, size = bounds(list(chain(found, *courses.values())))
    longer = max(size.real, size.imag) or 1.0
    sheet = complex(max(size.real, longer * _NARROWEST), max(size.imag, longer * _NARROWEST))
    origin = low - (sheet - size) / 2

    def on_sheet(points: list[complex]) -> list[complex]:
        return [(point - origin) / longer * SIDE for point in points]

    routes = {name: _route(on_sheet(points)) for name, points in courses.items()}
    return Plan(
        sheet / longer * SIDE,
        dict(zip(number, on_sheet(found), strict=True)),
        dict(sorted(routes.items(), key=lambda pair: -pair[1].length)),
        is_laid_out,
    )


def _as_place(point: Point) -> complex:
    east, north = point
    if abs(east) > _FARTHEST or abs(north) > _FARTHEST:
        east, north = (min(max(value, -_FARTHEST), _FARTHEST) for value in point)
    return complex(east, -north)


def _courses(
    links: Sequence[_Course], places: dict[str, complex], has_bends: bool
) -> dict[str, list[complex]]:
    courses = {}
    straight = defaultdict(list)
    for name, start, end, bends in links:
        courses[name] = [places[start], *map(_as_place, bends if has_bends else ()), places[end]]
        if len(courses[name]) == 2:
            straight[min(start, end), max(start, end)].append(name)
    for (one, other), names in straight.items():
        for at, name in enumerate(names if len(names) > 1 else ()):
            first, last = courses[name]
            share = (at - (len(names) - 1) / 2) * min(_BOW, 1 / len(names))
            aside = (places[other] - places[one]) * 1j * share
            courses[name][1:1] = [first + (last - first) * along + aside for along in (0.2, 0.8)]
    return courses


def _route(points: Sequence[complex]) -> Route:
    pieces = list(map(sub, points[1:], points))
    length: float = sum(map(abs, pieces))
    left = length / 2
    for start, piece in zip(points, pieces, strict=False):
        if (size := abs(piece)) > left:
            heading = piece / size
            return Route(points, length, start + heading * left, heading)
        left -= size
    return Route(points, length, points[0], 1)


def _distance(place: complex, start: complex, end: complex) -> float:
    along = ((place - start) / (end - start)).real if end != start else 0.0
    return abs(place - start - (end - start) * min(max(along, 0.0), 1.0))
