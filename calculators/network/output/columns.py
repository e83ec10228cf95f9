"""What is told of each node and link, on the map, in the tables and in a download."""

from collections.abc import Mapping
from typing import NamedTuple

from calculators.network.draft import TableName
from calculators.network.solved import SolvedNetwork
from calculators.records.report import Value
from calculators.render.results import UNDEFINED, format_value
from calculators.units import measures as m
from calculators.units.printing import DIGITS, format_number, unbroken
from calculators.units.table import System, Unit

Row = Mapping[str, Value]
Rows = Mapping[TableName, Mapping[str, Row]]
"""By table and name."""


class Column(NamedTuple):
    label: str
    measure: m.Measure | None = None
    """None for text."""

    def unit(self, system: System) -> Unit:
        return (self.measure or m.NUMBER).shown[system]


RESULTS: dict[TableName, dict[str, Column]] = {
    "links": {
        "name": Column("Link"),
        "flow": Column("Flow", m.VOLUME_FLOW),
        "velocity": Column("Velocity", m.VELOCITY),
        "head_loss": Column("Head loss", m.LENGTH),
        "gradient": Column("Loss per length", m.HEAD_GRADIENT),
        "reynolds": Column("Reynolds number", m.NUMBER),
        "regime": Column("Regime"),
        "darcy": Column("Darcy factor", m.NUMBER),
        "from": Column("From"),
        "to": Column("To"),
        "diameter": Column("Bore", m.BORE),
        "length": Column("Length", m.LENGTH),
        "type": Column("Type"),
        "status": Column("Status"),
    },
    "nodes": {
        "name": Column("Node"),
        "pressure": Column("Gauge pressure", m.PRESSURE_DIFFERENCE),
        "head": Column("Head", m.LENGTH),
        "demand": Column("Demand", m.VOLUME_FLOW),
        "elevation": Column("Elevation", m.LENGTH),
        "type": Column("Type"),
    },
}


class OwnRow(dict[str, Value]):
    """One whose columns are not the usual ones. All the rows of a table have the same."""

    def __init__(self, values: Row, columns: Mapping[str, Column]) -> None:
        super().__init__(values)
        self.columns = columns


def columns_of(table: TableName, *rows: Row) -> Mapping[str, Column]:
    return rows[0].columns if rows and isinstance(rows[0], OwnRow) else RESULTS[table]


def rows_of(solved: SolvedNetwork) -> Rows:
    nodes, links = {}, {}
    for node in solved.network.nodes:
        nodes[node.name] = {
            "name": node.name,
            "type": node.kind,
            "elevation": node.elevation,
            **solved.nodes[node.name],
            "surface": "free" if node.head is not None and not node.is_vessel else None,
        }
    on_index = {name for circuit in solved.index_circuits.values() for name in circuit}
    for link in solved.network.links:
        found = solved.links[link.name]
        loss = found["head_loss"]
        is_flowing = link.length and found["status"] != "closed" and not link.terminal
        links[link.name] = {
            "name": link.name,
            "from": link.start,
            "to": link.end,
            "type": "terminal" if link.terminal else link.kind,
            "supply": link.supply,
            "circuit": "index" if link.name in on_index else None,
            "diameter": None if link.kind == "terminal" else link.diameter or None,
            "length": link.length or None,
            "gradient": abs(loss) / link.length if is_flowing and isinstance(loss, float) else None,
            **found,
        }
    if solved.network.gas_units:
        from calculators.network.output.gas import gas_rows

        return gas_rows({"nodes": nodes, "links": links}, solved.network.gas_units)
    return {"nodes": nodes, "links": links}


def has_pressure(node: Row) -> bool:
    """The pressure under a free surface says nothing of the pipes."""
    return not node["surface"]


def number(row: Row, key: str) -> float | None:
    value = row[key]
    return None if isinstance(value, str) else value


def bare(column: Column, key: str, value: Value, system: System, digits: int = DIGITS) -> str:
    """For under a header that has the unit."""
    measure = column.measure
    if value is None or isinstance(value, str) or measure is None or key == "reynolds":
        return format_value(key, value, system)
    return format_number(measure.shown[system].from_si(value), digits)


def with_unit(column: Column, key: str, value: Value, system: System, digits: int = DIGITS) -> str:
    if value is None:
        return UNDEFINED
    symbol = column.unit(system).symbol
    return unbroken(f"{bare(column, key, value, system, digits)} {symbol}".rstrip())


def short(name: str, longest: int = 40) -> str:
    return name if len(name) <= longest else f"{name[: longest - 1]}…"
