"""The arrows, symbols and labels of one view of the map: as many as there is room for.

They stand at shares of the sheet and are sized in pixels, so they keep their size as the sheet grows.
"""

from cmath import phase, rect
from collections.abc import Iterable, Iterator
from html import escape
from itertools import pairwise, product
from math import degrees, pi
from typing import NamedTuple

from calculators.network.draft import TableName
from calculators.network.output.columns import Row, Rows, columns_of, has_pressure, number, short, with_unit
from calculators.network.output.map.colour_scale import ColourScale
from calculators.network.output.map.plan import Item, Plan
from calculators.units.table import System

SYMBOLS = {
    "reservoir": '<path class="pf-symbol" d="M-10-7H10L6 7H-6ZM-8-2H8"/>',
    "tank": '<path class="pf-symbol" d="M-6-8H6V8H-6ZM-6-3H6"/>',
    "pump": '<circle class="pf-symbol" r="7"/><path class="pf-arrow" d="M6 0L-4-5V5Z"/>',
    "terminal": '<path class="pf-symbol" d="M-8-6H8V6H-8ZM-3-6V6M3-6V6"/>',
    "valve": '<path class="pf-symbol" d="M-7-5L7 5V-5L-7 5Z"/>',
}
_ARROWS = {
    True: '<path class="pf-arrow" d="M7 0L-6-6L-3 0L-6 6Z"/>',
    False: '<path class="pf-arrow" d="M5 0L-4-3.5L-2 0L-4 3.5Z"/>',
}
"""By whether the view has room to spare."""

# All in pixels.
_CELL = 3
_GAPS = (8, 11, 14)
_LETTER, _BOLD_LETTER, _LINE = 6.4, 7.8, 13
_SHORTEST_WITH_ARROW = 12
_AREA_FOR_A_LABEL = 2400
_MOST_SYMBOLS = 150
_LABEL_DIGITS = 3
_AROUND = [rect(1, eighth * pi / 4) for eighth in (-2, 2, 0, 4, -1, -3, 1, 3)]

_Cells = set[tuple[int, int]]


class View(NamedTuple):
    """What the frame shows of the sheet, in pixels from the sheet's top left corner."""

    sheet_width: float
    left: float
    top: float
    right: float
    bottom: float

    def holds(self, at: complex) -> bool:
        return self.left <= at.real <= self.right and self.top <= at.imag <= self.bottom


def symbol_of(row: Row) -> str:
    kind = str(row["type"])
    return "" if kind in ("junction", "pipe") else kind if kind in SYMBOLS else "valve"


def render_labels(
    plan: Plan, rows: Rows, scale: ColourScale, system: System, view: View, picked: Item | None = None
) -> str:
    overlay = _Overlay(plan, view)
    nodes = [name for name, place in plan.nodes.items() if view.holds(place * overlay.zoom)]
    links = [name for name, route in plan.links.items() if view.holds(route.middle * overlay.zoom)]
    is_roomy = (len(nodes) + len(links)) * _AREA_FOR_A_LABEL < (view.right - view.left) * (
        view.bottom - view.top
    )
    sources = [name for name in nodes if symbol_of(rows["nodes"][name])][:_MOST_SYMBOLS]
    for name in sources:
        overlay.put(plan.nodes[name], _symbol(rows["nodes"][name], is_roomy), 8)
    for name in [name for name in links if symbol_of(rows["links"][name])][:_MOST_SYMBOLS]:
        route = plan.links[name]
        overlay.put(route.middle, _symbol(rows["links"][name], is_roomy), 7, route.heading)
    _put_arrows(overlay, [rows["links"][name] for name in links], is_roomy)
    labelled: list[Item] = [picked] if picked else []
    labelled += [("nodes", name) for name in sources]
    if is_roomy:
        overlay.keep_clear(nodes, links)
        labelled += [("nodes", name) for name in nodes]
        labelled += [
            ("links", name) for name in sorted(links, key=lambda name: abs(plan.links[name].heading.real))
        ]
    for item in dict.fromkeys(labelled):
        value = _value(item[0], rows[item[0]][item[1]], scale, system) if is_roomy or item == picked else ""
        overlay.label(item, value)
    return (_halo(plan, picked) if picked else "") + "".join(overlay.drawn)


def _symbol(row: Row, is_roomy: bool) -> str:
    shape = SYMBOLS[symbol_of(row)]
    return shape if is_roomy else f'<g transform="scale(.7)">{shape}</g>'


def _put_arrows(overlay: "_Overlay", links: Iterable[Row], is_roomy: bool) -> None:
    for row in links:
        route, flow = overlay.plan.links[str(row["name"])], number(row, "flow")
        if route.length * overlay.zoom < _SHORTEST_WITH_ARROW:
            return
        if flow and overlay.is_free(route.middle, 4 if is_roomy else 14):
            overlay.put(route.middle, _ARROWS[is_roomy], 5, route.heading * flow)


def _value(table: TableName, row: Row, scale: ColourScale, system: System) -> str:
    """An arrow gives the direction, so a link's figure has no sign."""
    if scale.figures is not None:
        return scale.figures.get(str(row["name"]), "") if table == "nodes" else ""
    columns = columns_of(table, row)
    if table == "nodes":
        is_pressure = scale.colour == "pressure" and has_pressure(row)
        key = "pressure" if is_pressure or "head" not in columns else "head"
        return with_unit(columns[key], key, row[key], system, _LABEL_DIGITS + (key == "head"))
    if row["status"] == "closed":
        return "closed"
    key = "flow" if scale.colour == "pressure" or row[scale.colour] is None else scale.colour
    value = row[key]
    return with_unit(
        columns[key], key, abs(value) if isinstance(value, float) else value, system, _LABEL_DIGITS
    )


def trace(points: Iterable[complex]) -> str:
    return "M" + " ".join([f"{round(point.real)} {round(point.imag)}" for point in points])


def on_sheet(plan: Plan, shapes: str) -> str:
    """Shapes in the sheet's own coordinates."""
    box = f"0 0 {plan.size.real:.0f} {plan.size.imag:.0f}"
    return f'<svg class="pf-routes" viewBox="{box}" preserveAspectRatio="none">{shapes}</svg>'


def mark_path(plan: Plan, links: Iterable[str]) -> str:
    lines = "".join(trace(plan.links[name].points) for name in links)
    return on_sheet(plan, f'<path class="pf-halo" d="{lines}"/>') if lines else ""


def _halo(plan: Plan, item: Item) -> str:
    if item[0] == "links":
        return mark_path(plan, [item[1]])
    across, down = plan.shares(plan.middle(item))
    return f'<circle class="pf-ring" cx="{across:.4%}" cy="{down:.4%}" r="13"/>'


def _cells(centre: complex, half: complex) -> Iterator[tuple[int, int]]:
    low, high = (centre - half) / _CELL, (centre + half) / _CELL
    across, down = range(round(low.real), round(high.real) + 1), range(round(low.imag), round(high.imag) + 1)
    return product(across, down)


class _Overlay:
    """What has been drawn, and the room that it takes."""

    def __init__(self, plan: Plan, view: View) -> None:
        self.plan, self.view = plan, view
        self.zoom = view.sheet_width / plan.size.real
        self.drawn: list[str] = []
        self._taken: _Cells = set()
        self._crossed: _Cells = set()

    def is_free(self, place: complex, radius: float) -> bool:
        return self._taken.isdisjoint(_cells(place * self.zoom, complex(radius, radius)))

    def put(self, place: complex, shape: str, radius: float, heading: complex = 1) -> None:
        self._taken.update(_cells(place * self.zoom, complex(radius, radius)))
        self._draw(place, f'<g transform="rotate({degrees(phase(heading)):.0f})">{shape}</g>')

    def keep_clear(self, nodes: Iterable[str], links: Iterable[str]) -> None:
        """No label will cover these nodes, and one crosses these links only if it must."""
        for name in nodes:
            self._taken.update(_cells(self.plan.nodes[name] * self.zoom, 4 + 4j))
        for name in links:
            for start, end in pairwise(self.plan.links[name].points):
                steps = min(int(abs(end - start) * self.zoom / _CELL) + 1, 300)
                for step in range(steps):
                    self._crossed.update(_cells((start + (end - start) * step / steps) * self.zoom, 0j))

    def label(self, item: Item, value: str) -> None:
        """A link's label stays beside its middle, or it would pass for another's. Its name goes first."""
        name, place = short(item[1], 16), self.plan.middle(item)
        if item[0] == "links":
            heading = self.plan.links[item[1]].heading
            # Labels that all keep above or to the left leave each other room in a grid.
            sides = sorted((heading * -1j, heading * 1j), key=lambda side: side.real + side.imag)
            wordings = [(name, value, True), ("", value, False)]
            if abs(heading.imag) < 0.3:  # Beside a level link there is room for one line.
                wordings.insert(0, (name, value, False))
        else:
            sides, wordings = _AROUND, [(name, value, bool(value)), (name, "", False)]
        for first, second, is_stacked in wordings:
            widths = len(first) * _BOLD_LETTER, len(second) * _LETTER
            half = complex(max(widths) if is_stacked else sum(widths), _LINE * (1 + is_stacked)) / 2
            if free := list(self._free_spots(place * self.zoom, half, sides)):
                offset, cells = min(free, key=lambda spot: len(spot[1] & self._crossed))
                self._taken |= cells
                across, down = f"{offset.real:.0f}", f"{offset.imag - half.imag + _LINE - 3:.0f}"
                shift = f'x="{across}" dy="{_LINE}"' if is_stacked else 'dx="3"'
                rest = f"<tspan {shift}>{escape(second)}</tspan>"
                text = f'<text class="pf-of-{item[0]}" x="{across}" y="{down}">{escape(first)}{rest}</text>'
                return self._draw(place, text)
        return None

    def _free_spots(
        self, at: complex, half: complex, sides: Iterable[complex]
    ) -> Iterator[tuple[complex, _Cells]]:
        for side, gap in product(sides, _GAPS):
            offset = side * (gap + abs(side.real) * half.real + abs(side.imag) * half.imag)
            cells = set(_cells(at + offset, half))
            is_inside = self.view.holds(at + offset - half) and self.view.holds(at + offset + half)
            if is_inside and self._taken.isdisjoint(cells):
                yield offset, cells

    def _draw(self, place: complex, shape: str) -> None:
        across, down = self.plan.shares(place)
        self.drawn.append(f'<svg x="{across:.4%}" y="{down:.4%}">{shape}</svg>')
