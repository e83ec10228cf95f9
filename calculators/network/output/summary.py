"""What is said of a network as a whole: its extremes, its inputs, and why its answer can be believed."""

from collections import Counter
from collections.abc import Callable
from html import escape
from typing import NamedTuple

from calculators.network.draft import TableName
from calculators.network.output.columns import Row, Rows, columns_of, has_pressure, number, short, with_unit
from calculators.network.output.map.labels import symbol_of
from calculators.network.output.tables import Order, pick_button, sort_rows
from calculators.network.parts import Network
from calculators.network.solved import SolvedNetwork
from calculators.network.solver.wording import counted
from calculators.records.terms import amount
from calculators.render.html import render_pairs
from calculators.render.results import UNDEFINED
from calculators.units.measures import LENGTH, PRESSURE_DIFFERENCE, VOLUME_FLOW, Measure
from calculators.units.printing import Amount, unbroken
from calculators.units.table import System

_LEAST_RESIDUAL = 1e-4
"""In the unit that it is shown in."""

_EXTREMES: dict[str, tuple[TableName, Callable[[Row], bool], str]] = {
    "Lowest pressure": ("nodes", has_pressure, "pressure"),
    "Fastest pipe": ("links", lambda link: link["type"] in ("pipe", "terminal"), "velocity"),
}
_FORMULAS = {"darcy-weisbach": "Darcy-Weisbach", "hazen-williams": "Hazen-Williams", "manning": "Manning"}


class Extreme(NamedTuple):
    table: TableName
    name: str
    value: str


def extremes(rows: Rows, system: System) -> dict[str, Extreme]:
    """Where a pump's duty was to be found, that is the answer in their place."""
    found = {}
    for pump in (row for row in rows["links"].values() if row["type"] == "pump" and row["circuit"]):
        duty = {
            "Flow of": (pump["flow"], VOLUME_FLOW),
            "Pressure rise of": (pump["pressure_rise"], PRESSURE_DIFFERENCE),
        }
        return {
            label: Extreme("links", str(pump["name"]), unbroken(Amount(value, measure).format(system)))
            for label, (value, measure) in duty.items()
            if isinstance(value, float)
        }
    for label, (table, counts, key) in _EXTREMES.items():
        among = (row for row in rows[table].values() if counts(row) and row[key] is not None)
        for row in sort_rows(table, among, Order(key))[:1]:
            value = abs(number(row, key) or 0.0) if key == "velocity" else row[key]
            found[label] = Extreme(
                table, str(row["name"]), with_unit(columns_of(table, row)[key], key, value, system)
            )
    return found


def render_answer(found: dict[str, Extreme], foot: str, kind: str = "") -> str:
    """The frame is the same with no answer, so that the tables do not move under the reader's finger."""

    def cell(label: str) -> str:
        each = found.get(label)
        place = pick_button(each.table, each.name) if each else ""
        return f"<div><dt>{label} {place}</dt><dd>{each.value if each else UNDEFINED}</dd></div>"

    labels = _EXTREMES if found.keys() <= _EXTREMES.keys() else found
    return f'<dl>{"".join(map(cell, labels))}</dl><p class="pf-foot {kind}">{escape(foot)}</p>'


def spoken_answer(found: dict[str, Extreme], foot: str) -> str:
    return " ".join([*(f"{label}: {each.value}, {short(each.name)}." for label, each in found.items()), foot])


def verdict(solved: SolvedNetwork) -> str:
    cautions = f" {counted(len(solved.cautions), 'caution')}." if solved.cautions else ""
    if solved.index_circuit:
        return f"The index circuit is that of {short(solved.index_circuit)}.{cautions}"
    return f"Solved in {counted(solved.iterations, 'iteration')}.{cautions}"


def render_evidence(solved: SolvedNetwork, rows: Rows, system: System) -> str:
    def listed(count: int, table: TableName, column: str) -> str:
        action = f'data-action="list" data-in="{table}" data-column="{column}"'
        return f'<button type="button" class="pf-name" {action}>{count:,}</button>' if count else "none"

    negative = sum((number(row, "pressure") or 0) < 0 for row in rows["nodes"].values())
    in_band = sum(row["regime"] == "transitional" for row in rows["links"].values())
    pairs = {
        "Nodes with negative pressure": listed(negative, "nodes", "pressure"),
        "Links in the transition band": listed(in_band, "links", "regime"),
        "Iterations": str(solved.iterations),
        "Worst imbalance of flow at a junction": _residual(solved.continuity_error, VOLUME_FLOW, system),
        "Worst error in a link's loss": _residual(solved.loss_error, LENGTH, system),
    }
    return f'<div class="pf-block"><h2>Checks</h2>{render_pairs(pairs.items())}</div>'


def _residual(value: float, measure: Measure, system: System) -> str:
    """The digits of rounding noise would tell a checker nothing."""
    least = measure.shown[system].to_si(_LEAST_RESIDUAL)
    return ("under\u00a0" if value < least else "") + unbroken(
        Amount(max(value, least), measure, 2).format(system)
    )


def render_basis(network: Network, rows: Rows, system: System) -> str:
    """What the answer rests on."""

    def census(table: TableName) -> str:
        kinds = Counter(symbol_of(row) or str(row["type"]) for row in rows[table].values())
        return ", ".join(counted(count, kind) for kind, count in kinds.most_common())

    is_ours = network.physics == "handbook"
    formula = _FORMULAS[network.formula]
    if is_ours and network.formula == "darcy-weisbach":
        formula = "Colebrook-White"
    pairs = {
        "Nodes": census("nodes"),
        "Links": census("links"),
        "Friction": formula if is_ours else f"{formula}, as in EPANET",
        "Density": amount("density", network.density).format(system),
        "Kinematic viscosity": amount("kinematic_viscosity", network.kinematic_viscosity).format(system),
    }
    notes = "".join(f'<p class="pf-note">{escape(note.format(system))}</p>' for note in network.notes)
    return f'<div class="pf-block"><h2>Basis</h2>{render_pairs(pairs.items())}{notes}</div>'
