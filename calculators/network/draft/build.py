"""From a draft to the network that is solved."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from math import inf
from typing import cast
from unicodedata import normalize

from calculators.catalog.materials import MATERIALS
from calculators.errors import InputError
from calculators.framework.inputs import Inputs
from calculators.hydraulics.resistance import Resistance
from calculators.hydraulics.section import round_section
from calculators.network.draft import (
    FILE_ROW,
    ROW_FAULT,
    CellError,
    Cells,
    Draft,
    TableName,
    caution_key,
    is_filled,
)
from calculators.network.draft.fluid import with_fluid
from calculators.network.draft.pairs import return_nodes, return_of, return_pipe
from calculators.network.draft.settings import SETTINGS
from calculators.network.inp import read_inp
from calculators.network.parts import Limits, Link, Network, Node, Physics
from calculators.network.solver.wording import counted
from calculators.network.tables.cells import RowReader, read_link, read_node
from calculators.network.tables.columns import COLUMNS
from calculators.physics.regime import LAMINAR_LIMIT
from calculators.records.report import Remark
from calculators.units import measures as m
from calculators.units.table import GRAVITY

_MOST_NAMED = 5
_MOST_ROWS = 20_000
_COOL_WATER = (0.8e-6, 1.6e-6)
"""Kinematic viscosities, in m²/s, from about 30 °C down to 4 °C. There a typed C needs no caution."""
_read_inp = lru_cache(maxsize=1)(read_inp)
"""An edit does not read the file again."""


def build_network(draft: Draft, inputs: Mapping[str, object] | None = None) -> Network:
    """`inputs` are settings in place of the draft's own. Raises `CellError` or `InputError`."""
    settings = Inputs(SETTINGS, draft.get("inputs", {}) if inputs is None else inputs)
    if settings.errors:
        raise settings.errors[0]
    physics = cast(Physics, settings.values.get("physics", "epanet" if "inp" in draft else "handbook"))
    network = _read_inp(draft["inp"]) if "inp" in draft else Network((), (), physics, 0, 0)
    network = network._replace(physics=physics, title=draft.get("title") or network.title)
    network = network._replace(laminar_limit=float(settings.values.get("laminar_limit", LAMINAR_LIMIT)))
    network = with_fluid(network, draft, settings)
    network = _edited(network, draft) if "inp" in draft else _typed(network, draft, settings)
    return _with_limits(_with_walls(network, settings, is_typed="inp" not in draft), settings)


def _with_limits(network: Network, settings: Inputs) -> Network:
    if not any(link.series for link in network.links):
        return network
    velocity, gradient, bore = map(settings.values.get, ("max_velocity", "max_gradient", "min_bore"))
    if not (velocity or gradient):
        raise InputError(
            "max_velocity", "A size of auto needs this limit, one on the friction loss, or both."
        )
    is_pressure = gradient and gradient.unit.dimension == m.PRESSURE_GRADIENT.dimension
    limits = Limits(
        velocity.value if velocity else inf,
        gradient.value / (network.density * GRAVITY if is_pressure else 1) if gradient else inf,
        bore.value if bore else 0.0,
    )
    return network._replace(limits=limits)


def _typed(network: Network, draft: Draft, settings: Inputs) -> Network:
    remarks: dict[str, bool] = {}
    difference = settings.values.get("temperature_difference")
    heat_given = network.gas_units.heat_given if network.gas_units else None
    design = network.fluid, settings.values.get("series", RowReader.series), difference and difference.value

    def rows(table: TableName) -> list[RowReader]:
        units, listed = draft.get("units", {}).get(table, {}), draft.get(table, [])
        if len(listed) > _MOST_ROWS:
            raise InputError(table, f"A table holds at most {_MOST_ROWS:,} rows.")
        read = [
            RowReader(table, at, cells, units, network.density, remarks, *design, heat_given)
            for at, cells in enumerate(listed)
            if is_filled(cells)
        ]
        if faulty := next((row for row in read if ROW_FAULT in row.cells), None):
            raise faulty.fault("name", faulty.cells[ROW_FAULT])
        remarks.update(dict.fromkeys(draft.get("notes", {}).get(table, ()), False))
        remarks.update(
            dict.fromkeys((*draft.get("cautions", {}).get(table, ()), *_cell_cautions(read)), True)
        )
        return read

    nodes: dict[str, Node] = {}
    for row in rows("nodes"):
        node = read_node(row)
        if nodes.setdefault(node.name, node) is not node:
            raise row.fault("name", f"Another node is called “{node.name}”.")
    links, beside = _read_links(rows("links"), nodes)
    ends = Counter(name for link in links.values() for name in (link.start, link.end))
    unlisted = [name for name in ends if name not in nodes]
    if plain := [name for name in unlisted if name not in beside]:
        nodes |= {name: Node(name, "junction", 0.0) for name in plain}
        remarks[
            f"Not among the nodes, and so taken as junctions at elevation 0 with no demand: {_some(plain)}."
        ] = False
    nodes |= {node.name: node for node in return_nodes(unlisted, beside, nodes)}
    if dead := [name for name in unlisted if ends[name] == 1]:
        remarks[f"Only one link reaches {_some(dead)}, so nothing flows there. Check the spelling."] = True
    has_coefficients = any(link.coefficient for link in links.values())
    length_unit = draft.get("units", {}).get("links", {}).get("length", "")
    network = network._replace(
        nodes=tuple(nodes.values()),
        links=tuple(links.values()),
        formula="hazen-williams" if has_coefficients else "darcy-weisbach",
        system="us" if length_unit in ("ft", "mi", "in") else "si",
    )
    return _remarked(network, remarks)


def _read_links(rows: Sequence[RowReader], nodes: Iterable[str]) -> tuple[dict[str, Link], dict[str, str]]:
    """The rows' links, then the pairs' return pipes. Also, for each return node, its supply node."""
    listed = set(nodes)
    spelled = {_spelling(name): name for name in nodes}

    def node(name: str) -> str:
        """A name that is spelled another way is the same node, unless both are listed."""
        return name if name in listed else spelled.setdefault(_spelling(name), name)

    links: dict[str, Link] = {}
    for row in rows:
        link = read_link(row)
        start, end = node(link.start), node(link.end)
        name = link.name or f"{start}-{end}"
        if name in links and link.name:
            raise row.fault("name", f"Another link is called “{name}”.")
        if start == end:
            raise row.fault("to", "A link joins two different nodes.")
        name += f" (row {row.row + 1})" if name in links and isinstance(row.row, int) else ""
        links[name] = link._replace(name=name, start=start, end=end)
    if not links:
        raise InputError("links", "There is no link yet. Each needs two nodes, a size and a length.")
    has_terminals = any(link.terminal and link.status != "closed" for link in links.values())
    beside: dict[str, str] = {}
    for row, link in zip(rows, list(links.values()), strict=True):
        if link.lacks_curve and not has_terminals:
            raise row.fault("setting", "A pump needs its curve, unless open terminals set its duty.")
        if row.kind() == "pair":
            back = return_pipe(link, node(return_of(link.end)), node(return_of(link.start)))
            if links.setdefault(back.name, back) is not back:
                raise row.fault("name", f"Its return pipe is “{back.name}”, and so is another link.")
            beside |= {back.start: link.end, back.end: link.start}
    return links, beside


def _spelling(name: str) -> str:
    """The same in any letter case, however its accents are encoded, and if a program saved 7 as 7.0."""
    return normalize("NFC", name).casefold().removesuffix(".0")


def _cell_cautions(rows: Sequence[RowReader]) -> Iterator[str]:
    """Those that came with the cells from their file: the first of each kind, with a count of the rest."""
    alike: dict[tuple[str, str], list[str]] = {}
    for row in rows:
        for column in COLUMNS[row.table]:
            if text := row.cells.get(caution_key(column)):
                place = row.cells.get(FILE_ROW) or f"Row {int(row.row) + 1}"
                cell = "" if column == "name" else f", {column}"
                kind = column, re.sub(r"[\d.,]+", "", text)
                alike.setdefault(kind, []).append(f"{place} of the {row.table}{cell}: {text}")
    for first, *rest in alike.values():
        yield f"{first} So it is with {counted(len(rest), 'more row')}." if rest else first


def _edited(network: Network, draft: Draft) -> Network:
    remarks: dict[str, bool] = {}

    def rows(table: TableName, known: Iterable[str]) -> dict[str, RowReader]:
        edits: dict[str, Cells] = draft.get("edits", {}).get(table, {})
        for name in edits.keys() - set(known):
            raise CellError(table, name, "name", "The file has nothing of this name to change.")
        units = draft.get("units", {}).get(table, {})
        return {
            name: RowReader(table, name, cells, units, network.density, remarks)
            for name, cells in edits.items()
        }

    def node_with(node: Node, row: RowReader) -> Node:
        if node.kind != "junction" and row.text("demand"):
            raise row.fault("demand", f"A {node.kind} gives whatever is drawn.")
        return node._replace(demand=row.demand()) if row.text("demand") else node

    def link_with(link: Link, row: RowReader) -> Link:
        if row.text("size"):
            if link.kind == "pump":
                raise row.fault("size", "A pump has no bore.")
            bore, named = row.size()
            link = link._replace(diameter=bore, named=named, material=named.material if named else None)
        if row.status() == "closed":
            return link._replace(status="closed")
        if row.status() and link.status != "check":
            return link._replace(status="open", speed=link.speed or 1.0)
        return link

    if not any(draft.get("edits", {}).values()):
        return network
    nodes, links = (
        rows("nodes", (node.name for node in network.nodes)),
        rows("links", (link.name for link in network.links)),
    )
    remarks[f"Changed from the file: {_some([*nodes, *links])}."] = False
    network = network._replace(
        nodes=tuple(
            node_with(node, nodes[node.name]) if node.name in nodes else node for node in network.nodes
        ),
        links=tuple(
            link_with(link, links[link.name]) if link.name in links else link for link in network.links
        ),
        # A status that the reader has set overrules the file's controls on that link.
        switches=tuple(
            each for each in network.switches if not (each.link in links and links[each.link].text("status"))
        ),
    )
    return _remarked(network, remarks)


def _with_walls(network: Network, settings: Inputs, *, is_typed: bool) -> Network:
    """A coefficient gives way to a wall that is set for the network, but is never read as a roughness."""
    material, given = settings.values.get("material"), settings.values.get("roughness")
    if material and given:
        raise InputError("roughness", "This cannot be given together with material. Remove one.")
    wall = given.value if given else MATERIALS[material].roughness if material else None
    replaces = wall is not None and network.physics == "handbook"
    bare, by_coefficient, walled, links = list[str](), list[str](), list[str](), list[Link]()
    for link in network.links:
        if (
            link.kind == "pipe"
            and link.roughness is None
            and not link.darcy
            and (link.length or not link.terminal)
        ):
            if link.coefficient and not replaces:
                by_coefficient.append(link.name)
            else:
                (bare if wall is None else walled).append(link.name)
                link = link._replace(
                    roughness=wall or 0.0, coefficient=None, material=link.material or material
                )
        if link.fittings and not link.series and (network.physics == "epanet" or link.kind != "pipe"):
            k = Resistance(
                link.fittings, link.minor_k, round_section(link.diameter), LAMINAR_LIMIT
            ).turbulent_k
            link = link._replace(fittings=(), minor_k=k)
        links.append(link)
    remarks = {}
    if bare:
        remarks[
            f"The wall is assumed smooth in {_some(bare)}, so real pipes will lose more. "
            "Give a material or a roughness."
        ] = True
    if wall is not None and not walled:
        remarks["The wall that is set for the network is not used: every pipe keeps its own."] = True
    if by_coefficient and network.physics == "handbook":
        remarks[
            f"With no roughness, {_some(by_coefficient)} follow {network.formula.title()}, which holds "
            "only for cold water. For Colebrook-White, set a material or a roughness for the network."
        ] = not (is_typed and _COOL_WATER[0] < network.kinematic_viscosity < _COOL_WATER[1])
    return _remarked(network._replace(links=tuple(links)), remarks)


def _remarked(network: Network, remarks: Mapping[str, bool]) -> Network:
    return network._replace(
        notes=(*network.notes, *(Remark((text,)) for text, is_caution in remarks.items() if not is_caution)),
        cautions=(
            *network.cautions,
            *(Remark((text,)) for text, is_caution in remarks.items() if is_caution),
        ),
    )


def _some(names: list[str]) -> str:
    more = f" and {len(names) - _MOST_NAMED:,} more" if len(names) > _MOST_NAMED else ""
    return ", ".join(f"“{name}”" for name in names[:_MOST_NAMED]) + more
