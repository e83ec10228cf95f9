"""One row of a typed table as a node or a link."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import pairwise
from math import sqrt
from typing import cast

from calculators.catalog.materials import MATERIALS
from calculators.catalog.pipes import SERIES, Pipe, sizes
from calculators.errors import InputError
from calculators.framework.fields import MAX_TEXT, ChoiceField, NumberField
from calculators.hydraulics.fluid import Fluid
from calculators.model.fields.curve import CurveField, smooth_curve
from calculators.model.fields.equipment import rate_equipment
from calculators.model.fields.pipes.bore import DIAMETER, PIPE
from calculators.model.fields.pipes.series import SERIES_FIELD
from calculators.model.fields.pipes.wall import DARCY, MATERIAL, ROUGHNESS
from calculators.model.fields.run import FITTINGS, LENGTH, K
from calculators.network.draft import FILE_ROW, CellError, Cells, TableName
from calculators.network.draft.pairs import return_of
from calculators.network.parts import Link, LinkKind, Node
from calculators.network.tables.columns import COLUMNS, FULLY_OPEN
from calculators.network.tables.terminal import read_rating, terminal_of
from calculators.physics.friction import FILLED_PIPE
from calculators.tabular.cells import check_cell
from calculators.units import measures as m
from calculators.units.numbers import UnreadableError, tidy
from calculators.units.reading import Quantity, looks_like_quantity
from calculators.units.table import GRAVITY

_ROUGHEST = 0.05
"""In metres. More is surely a coefficient that was typed as millimetres."""
_BARE = re.compile(r"[-+−]?(?:\d{1,3}(?: \d{3})+(?:[.,]\d+)?|[\d.,]+(?:[eE][-+]?\d+)?)|(?:\d+[ -])?\d+/\d+")
HAZEN_WILLIAMS = re.compile(r"(?i)(?:hw ?)?c ?=? ?([\d.]+)")
_GIVEN_DARCY = re.compile(r"(?i)(?:darcy f|darcy|f|λ) ?=? ?([-+.,\d].*)")
_AUTO = re.compile(r"(?i)auto(?:[ ,:]+(.+))?")
COEFFICIENT = NumberField(name="wall", label="Hazen-Williams C", low=40, low_allowed=True, high=170)
_PLACE = NumberField(name="x", label="Coordinate", low=float("-inf"))
CURVE = CurveField(name="setting", label="Curve")
_VALVE_HEAD = replace(LENGTH, measures=(m.LENGTH, m.PRESSURE_DIFFERENCE))
_VALVE_FLOW = replace(LENGTH, measures=(m.VOLUME_FLOW,))
TYPE = ChoiceField(
    name="type",
    label="Type",
    options=COLUMNS["links"]["type"].options,
    aliases={"CV": "check", "check valve": "check", "coil": "terminal", "radiator": "terminal"},
)
STATUS = ChoiceField(
    name="status",
    label="Status",
    options=COLUMNS["links"]["status"].options,
    aliases={"shut": "closed", "off": "closed", "on": "open", "active": "open"},
)
_UNUSED = {
    "pump": ("size", "length", "wall", "fittings"),
    "terminal": (),
    **dict.fromkeys(("pipe", "check", "pair"), ("setting",)),
}
_NUMBERS = {name: column.number(name) for name, column in COLUMNS["nodes"].items() if column.measures}


@lru_cache(maxsize=4096)
def _quantity(field: NumberField, text: str) -> Quantity:
    """Sizes and walls repeat down a table, and every cell is read again after each edit."""
    return field.read(text)


def is_bare(text: str) -> bool:
    """Whether it is a number with no unit."""
    return bool(_BARE.fullmatch(text))


@dataclass
class RowReader:
    table: TableName
    row: int | str
    cells: Cells
    units: Cells
    density: float
    remarks: dict[str, bool]
    """What has been assumed in any row so far, each with whether it is a caution."""
    fluid: Fluid | None = None
    series: str = "sch 40"
    """For a size of `auto` that names none."""
    temperature_difference: float | None = None
    heat_given: float | None = None
    """By a kilogram of gas."""

    def text(self, column: str) -> str:
        """With the column's unit, if it is a bare number."""
        if not (text := self.cells.get(column)):
            return ""
        text = tidy(text)
        return f"{text} {self.units.get(column, '')}".strip() if is_bare(text) else text

    @contextmanager
    def reading(self, column: str) -> Iterator[str]:
        try:
            yield self.text(column)
        except CellError:
            raise
        except InputError as error:
            raise self.fault(column, _spoilt(self.cells.get(column, "")) or error.reason) from None

    def fault(self, column: str, problem: str) -> CellError:
        return CellError(self.table, self.row, column, problem, self.cells.get(FILE_ROW, ""))

    def number(self, column: str) -> Quantity | None:
        with self.reading(column) as text:
            return _quantity(_NUMBERS[column], text) if text else None

    def as_head(self, column: str, given: Quantity) -> float:
        if given.unit.dimension == m.LENGTH.dimension:
            return given.value
        if given.unit.datum == "absolute":
            raise self.fault(column, "Pressures in a network are gauge. Give this one so.")
        return given.value / (self.density * GRAVITY)

    def demand(self) -> float:
        if not (given := self.number("demand")):
            return 0.0
        if self.fluid and self.fluid.gas:
            from calculators.network.gas.reading import mass_of_demand

            with self.reading("demand"):
                return mass_of_demand(given, self.fluid, self.heat_given) / self.density
        if given.unit.dimension not in (m.VOLUME_FLOW.dimension, m.MASS_FLOW.dimension):
            raise self.fault(
                "demand",
                "A standard flow or a load is a demand for a gas: choose one as the fluid. "
                "For a liquid's coil or radiator, use a link of type terminal.",
            )
        return given.value / (self.density if given.unit.dimension == m.MASS_FLOW.dimension else 1)

    def size(self) -> tuple[float, Pipe | None]:
        """The bore, and the pipe if it is named."""
        with self.reading("size") as text:
            if _AUTO.fullmatch(text):
                raise self.fault("size", "Only a pipe in the table of links can be sized. Give the bore.")
            if not text or is_bare(text) or looks_like_quantity(text):
                return _quantity(DIAMETER, text).value, None
            pipe = PIPE.read(text)
        self.remarks.update(dict.fromkeys(pipe.notes, False) | dict.fromkeys(pipe.cautions, True))
        return pipe.bore, pipe

    def auto_series(self) -> str:
        """That from which the size is to be chosen, if it is `auto`."""
        with self.reading("size") as text:
            auto = _AUTO.fullmatch(text)
            return "" if not auto else SERIES_FIELD.read(auto[1]) if auto[1] else self.series

    def kind(self) -> str:
        with self.reading("type") as text:
            return TYPE.read(text) if text else "pipe"

    def status(self) -> str:
        with self.reading("status") as text:
            return STATUS.read(text) if text else ""


def _spoilt(text: str) -> str:
    """What a spreadsheet has done to a cell that cannot be read, if anything."""
    try:
        check_cell(text[:MAX_TEXT])
    except UnreadableError as error:
        return str(error)
    return ""


def read_node(row: RowReader) -> Node:
    name, head, elevation = tidy(row.cells.get("name", "")), row.number("head"), row.number("elevation")
    if not name:
        raise row.fault("name", "A node needs a name.")
    place = None
    if row.text("x") or row.text("y"):
        with row.reading("x") as x:
            across = _PLACE.read(x).value
        with row.reading("y") as y:
            place = across, _PLACE.read(y).value
    level, emitter = elevation.value if elevation else 0.0, row.number("emitter")
    if emitter and emitter.value < 0:
        raise row.fault("emitter", "This cannot be negative.")
    if head is None:
        return Node(
            name, "junction", level, row.demand(), emitter=emitter.value if emitter else 0.0, place=place
        )
    if row.demand() or (emitter and emitter.value):
        raise row.fault(
            "demand" if row.demand() else "emitter",
            "A node with a fixed head gives whatever is drawn. Remove one.",
        )
    if head.unit.dimension != m.LENGTH.dimension:
        held = row.as_head("head", head)
        return Node(name, "reservoir", level, head=level + held, place=place, is_vessel=bool(held))
    return Node(name, "reservoir", level if elevation else head.value, head=head.value, place=place)


def read_link(row: RowReader) -> Link:
    start, end = (tidy(row.cells.get(column, "")) for column in ("from", "to"))
    if start and not end and row.kind() == "terminal":
        end = return_of(start)
    for column, node in (("from", start), ("to", end)):
        if not node:
            raise row.fault(column, "This needs a node's name.")
    if start == end:
        raise row.fault("to", "A link joins two different nodes.")
    kind, link = row.kind(), Link(tidy(row.cells.get("name", "")), start, end)
    for column in (column for column in _UNUSED.get(kind, ("length", "wall")) if row.text(column)):
        raise row.fault(column, f"A link of type {kind} has none. Empty it, or change the type.")
    if kind == "pump":
        link = _pump(row, link)
    elif kind == "terminal":
        link = _terminal(row, _with_fittings(row, link))
    elif kind in ("pipe", "check", "pair"):
        link = _pipe(row, _with_fittings(row, link))._replace(status="check" if kind == "check" else "open")
    else:
        link = _valve(
            row, _with_fittings(row, link)._replace(kind=cast(LinkKind, kind), diameter=row.size()[0])
        )
    status = row.status()
    if status == FULLY_OPEN and link.status == "active":
        return link._replace(status="open")
    return link._replace(status="closed") if status == "closed" else link


def _with_fittings(row: RowReader, link: Link) -> Link:
    with row.reading("fittings") as text:
        if is_bare(text):
            return link._replace(minor_k=K.read(text).value)
        fluid = row.fluid if row.fluid and row.fluid.gas else Fluid(0, row.density)
        fittings = rate_equipment(FITTINGS.read(text), fluid) if text else ()
    if any(fitting.end in ("reducer", "expander") for fitting, _ in fittings):
        raise row.fault("fittings", "In a network, give a reducer or an expander by its K, such as K 0.2.")
    if any(fitting.is_one_way and count for fitting, count in fittings) and not row.text("type"):
        row.remarks[
            "A check valve among the fittings is only a loss. To stop reverse flow, set the type to check."
        ] = False
    row.remarks.update({fitting.note: False for fitting, _ in fittings if fitting.rated})
    return link._replace(fittings=fittings)


def _pipe(row: RowReader, link: Link) -> Link:
    if series := row.auto_series():
        largest = max(sizes(SERIES[series]).values(), key=lambda pipe: pipe.bore)
    bore, named = (largest.bore, largest) if series else row.size()
    material = named.material if named else None
    with row.reading("length") as text:
        length = 0.0 if link.terminal and not text else _quantity(LENGTH, text).value
    link = link._replace(diameter=bore, length=length, named=named, material=material, series=series)
    if not (link.length or link.terminal or link.minor_k or any(count for _, count in link.fittings)):
        raise row.fault("length", "With no length and no fittings, nothing resists the flow.")
    with row.reading("wall") as text:
        if coefficient := HAZEN_WILLIAMS.fullmatch(text):
            return link._replace(coefficient=COEFFICIENT.read(coefficient[1]).value)
        if darcy := _GIVEN_DARCY.fullmatch(text):
            return link._replace(darcy=DARCY.read(darcy[1]).value)
        if is_bare(text) or looks_like_quantity(text):
            roughness: float | None = _quantity(ROUGHNESS, text).value
        else:
            material = MATERIAL.read(text) if text else material
            roughness = MATERIALS[material].roughness if material else None
    if roughness and (roughness >= FILLED_PIPE * bore or roughness > _ROUGHEST):
        raise row.fault(
            "wall", "This is too rough for a pipe. For a Hazen-Williams coefficient, write C 120."
        )
    return link._replace(roughness=roughness, material=material)


def _terminal(row: RowReader, link: Link) -> Link:
    """With a size, the row is also the terminal's own pipework."""
    with row.reading("setting") as text:
        rating = read_rating(text)
    terminal = terminal_of(*rating, row.fluid or Fluid(0, row.density), row.temperature_difference)
    link = link._replace(terminal=terminal)
    if any(map(row.text, ("size", "length", "wall"))):
        return _pipe(row, link)
    if link.minor_k or any(not (fitting.kv or fitting.rated) for fitting, _ in link.fittings):
        raise row.fault("size", "These fittings need a bore. Only a Kv, a Cv or a rated drop needs none.")
    return link._replace(kind="terminal", diameter=sqrt(terminal.flow))


def _pump(row: RowReader, link: Link) -> Link:
    if not row.text("setting"):
        return link._replace(kind="pump")
    with row.reading("setting") as text:
        points = CURVE.read(text).points
        if any(after[1] > before[1] for before, after in pairwise(points)):
            raise row.fault(
                "setting", "In a network, a pump's head must not rise with its flow. Leave those points out."
            )
        return link._replace(kind="pump", curve=points, smooth_curve=smooth_curve(points, "setting"))


def _valve(row: RowReader, link: Link) -> Link:
    link = link._replace(status="active")
    with row.reading("setting") as text:
        if link.kind == "GPV":
            points = CURVE.read(text).points
            if len(points) < 2 or any(after[1] < before[1] for before, after in pairwise(points)):
                raise row.fault("setting", "A loss curve needs two points or more, and must not fall.")
            return link._replace(curve=points)
        if link.kind in ("FCV", "TCV"):
            return link._replace(setting=(_VALVE_FLOW if link.kind == "FCV" else K).read(text).value)
        setting = _VALVE_HEAD.read(text)
        if row.fluid and row.fluid.gas and setting.unit.dimension == m.LENGTH.dimension:
            raise row.fault("setting", "For a gas, give a gauge pressure, such as 2 barg or 21 mbar.")
        return link._replace(setting=row.as_head("setting", setting))
