"""What a design has found: the pumps' duties, each terminal's balancing or flow, and the sizes."""

import json
from collections.abc import Iterator, Mapping
from html import escape

from calculators.catalog.minor_losses.fitting_names import KV_PER_CV
from calculators.network.output.columns import Column, Row
from calculators.network.solved import SolvedNetwork
from calculators.records.report import Table, Value
from calculators.render.html import render_table
from calculators.render.results import UNDEFINED
from calculators.units import measures as m
from calculators.units.printing import format_number
from calculators.units.sizes import HOUR
from calculators.units.table import System

_PUMPS = {
    "flow": Column("Flow", m.VOLUME_FLOW),
    "pressure_rise": Column("Pressure rise", m.PRESSURE_DIFFERENCE),
    "pump_head": Column("Head", m.LENGTH),
}
_DESIGN_FLOW = {"design_flow": Column("Design flow", m.VOLUME_FLOW)}
_EXCESS = {"excess_pressure": Column("Excess pressure", m.PRESSURE_DIFFERENCE)}
_VALVE = {"si": {"balancing_kv": Column("Kv", m.FLOW_COEFFICIENT)}, "us": {"cv": Column("Cv", m.NUMBER)}}
_AS_DRIVEN = {"flow": Column("Flow", m.VOLUME_FLOW), "flow_ratio": Column("Of design", m.PERCENTAGE)}
_SIZES = {
    "pipe": Column("Size"),
    "velocity": Column("Velocity", m.VELOCITY),
    "friction_gradient": Column("Friction", m.PRESSURE_GRADIENT),
}
_NOTES = {
    "Balancing": "The Kv or Cv is that of one more valve in the branch, which takes up the excess at the "
    "design flow. The index circuit has none to spare, and needs no valve.",
    "Sizes": "Friction is that of straight pipe.",
}


def design_tables(solved: SolvedNetwork, system: System) -> Iterator[Table]:
    """None for a plain network."""
    found = solved.links
    index = {circuit[0] for circuit in solved.index_circuits.values()}
    if pumps := {name: each for name, each in found.items() if "pump_head" in each}:
        yield _table("Pump duty", "Pump", pumps, _PUMPS, system)
    terminals = {name: dict(each) for name, each in found.items() if "design_flow" in each}
    for name, each in terminals.items():
        kv = each["balancing_kv"]
        each["cv"] = kv * HOUR / KV_PER_CV if isinstance(kv, float) else None
        if name in index or each["status"] == "closed":
            each["cv"] = each["balancing_kv"] = "index" if name in index else "closed"
    if terminals and index:
        yield _table("Balancing", "Terminal", terminals, _DESIGN_FLOW | _EXCESS | _VALVE[system], system)
    elif terminals:
        yield _table("Terminals", "Terminal", terminals, _DESIGN_FLOW | _AS_DRIVEN, system)
    sized = {link.name: found[link.name] for link in solved.network.links if link.series and not link.supply}
    if sized:
        yield _table("Sizes", "Link", sized, _SIZES, system)


def _table(
    title: str, first: str, rows: Mapping[str, Row], columns: Mapping[str, Column], system: System
) -> Table:
    def cell(value: Value, column: Column) -> str:
        if value is None or isinstance(value, str):
            return value or UNDEFINED
        return format_number(column.unit(system).from_si(value))

    header = (f"{each.label} ({each.unit(system).symbol})".removesuffix(" ()") for each in columns.values())
    cells = ((name, *(cell(row[key], each) for key, each in columns.items())) for name, row in rows.items())
    return Table(title, (first, *header), tuple(cells))


def render_design(solved: SolvedNetwork, system: System, sizes: Mapping[int, str] | None = None) -> str:
    """`sizes` are by the row of the table of links, for the button that writes them there."""

    def block(table: Table) -> str:
        after = f'<p class="pf-note">{_NOTES[table.title]}</p>' if table.title in _NOTES else ""
        if sizes and table.title == "Sizes":
            after += (
                '<div class="pf-actions pf-screen"><button type="button" data-action="size" '
                f'data-sizes="{escape(json.dumps(sizes))}">Write the sizes into the table</button></div>'
            )
        return (
            f'<div class="pf-block"><h2>{table.title}</h2><div class="pf-scroller" role="region" '
            f'aria-label="{table.title}" tabindex="0">{render_table(table, system)}</div>{after}</div>'
        )

    return "".join(map(block, design_tables(solved, system)))
