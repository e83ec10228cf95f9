"""A network solved from a file, and what `pipeflow network` prints of it."""

import json
from collections.abc import Mapping, Sequence

from calculators.model.fields.fluids.fluid import FLUID_FIELDS
from calculators.network.design import design
from calculators.network.draft import TableName
from calculators.network.draft.build import build_network
from calculators.network.draft.files import open_draft
from calculators.network.output.columns import columns_of, rows_of
from calculators.network.output.design import design_tables
from calculators.network.solved import SolvedNetwork
from calculators.records.report import Value
from calculators.records.terms import TERMS
from calculators.render.results import UNDEFINED
from calculators.render.text import columns, sections
from calculators.units import measures as m
from calculators.units.numbers import DecimalMark
from calculators.units.printing import Amount, format_number
from calculators.units.table import System

_NODES = {
    "head": ("Head", m.LENGTH),
    "pressure": ("Pressure", m.PRESSURE_DIFFERENCE),
    "demand": ("Demand", m.VOLUME_FLOW),
}
_LINKS = {
    "flow": ("Flow", m.VOLUME_FLOW),
    "velocity": ("Velocity", m.VELOCITY),
    "head_loss": ("Head loss", m.LENGTH),
    **{key: (TERMS[key].label, m.NUMBER) for key in ("reynolds", "regime")},
    "status": ("Status", m.NUMBER),
}
_FLUID = (*(field.name for field in FLUID_FIELDS if field.name != "temperature"), "heating_value")


def solve_files(
    files: Sequence[bytes],
    inputs: Mapping[str, object],
    flags: Sequence[str] = (),
    mark: DecimalMark | None = None,
) -> SolvedNetwork:
    """`inputs` win over a saved network's own. A new liquid or wall replaces the whole of the old."""
    draft = open_draft(*files, flags=flags, mark=mark)
    given = {name: value for name, value in inputs.items() if value is not None}
    replaced = set(_FLUID) if given.keys() & {"fluid", "viscosity"} else set()
    replaced |= {"temperature", "pressure"} if "viscosity" in given else set()
    replaced |= {"material", "roughness"} if given.keys() & {"material", "roughness"} else set()
    saved = {name: text for name, text in draft.get("inputs", {}).items() if name not in replaced}
    return design(build_network(draft, saved | given))


def network_json(solved: SolvedNetwork) -> str:
    evidence = {name: getattr(solved, name) for name in ("iterations", "continuity_error", "loss_error")}
    answer = {"nodes": solved.nodes, "links": solved.links, "cautions": list(map(str, solved.cautions))}
    found = {"index_circuit": solved.index_circuit} if solved.index_circuit else {}
    return json.dumps(answer | found | evidence, indent=2, allow_nan=False)


def network_text(solved: SolvedNetwork, system: System) -> str:
    def table(
        first: str, rows: Mapping[str, Mapping[str, Value]], shown: Mapping[str, tuple[str, m.Measure]]
    ) -> list[str]:
        def cell(value: Value, measure: m.Measure) -> str:
            if value is None or isinstance(value, str):
                return value or UNDEFINED
            return format_number(measure.shown[system].from_si(value), 5)

        header = [
            f"{label} ({measure.shown[system].symbol})".removesuffix(" ()")
            for label, measure in shown.values()
        ]
        body = [
            [name, *(cell(row[key], measure) for key, (_, measure) in shown.items())]
            for name, row in rows.items()
        ]
        return columns([[first, *header], *body])

    def listing(name: TableName, first: str, shown: Mapping[str, tuple[str, m.Measure]]) -> list[str]:
        if not solved.network.gas:
            return table(first, getattr(solved, name), shown)
        rows = rows_of(solved)[name]
        own = columns_of(name, *rows.values()).items()
        keys = (*shown, "gauge_drop")
        return table(first, rows, {key: (c.label, c.measure or m.NUMBER) for key, c in own if key in keys})

    evidence = (
        f"Iterations: {solved.iterations}. The worst error is "
        f"{Amount(solved.continuity_error, m.VOLUME_FLOW, 1).format(system)} "
        f"in continuity, and {Amount(solved.loss_error, m.LENGTH, 1).format(system)} in a link's loss."
    )
    return sections(
        {
            **{
                each.title: columns([list(map(str, row)) for row in (each.header, *each.rows)])
                for each in design_tables(solved, system)
            },
            "Links": listing("links", "Link", _LINKS),
            "Nodes": listing("nodes", "Node", _NODES),
            "Cautions": [caution.format(system) for caution in solved.cautions],
            "Notes": [note.format(system) for note in solved.network.notes],
            "Evidence": [evidence],
        }
    )
