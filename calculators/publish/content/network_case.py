"""A network that a page talks about, and the values that it publishes."""

from dataclasses import dataclass, replace
from functools import cached_property

from calculators.errors import InputError
from calculators.network.design import design
from calculators.network.draft import Draft
from calculators.network.draft.build import build_network
from calculators.network.draft.files import draft_to_link
from calculators.network.draft.samples import SAMPLES
from calculators.network.output.design import render_design
from calculators.network.output.fire import FIGURES
from calculators.network.output.map.drawing import render_map
from calculators.network.output.working import explain_link
from calculators.network.solved import SolvedNetwork
from calculators.network.tables.columns import COLUMNS
from calculators.publish.checks.checker import Checker
from calculators.publish.content.case import block, require_text, steps_that_find
from calculators.publish.content.forms.scripts import load_styles
from calculators.publish.content.pages import Page
from calculators.publish.errors import BuildError
from calculators.records.report import Table, Value
from calculators.records.terms import TERMS
from calculators.render.html import render_cautions, render_table
from calculators.render.working import render_working
from calculators.units import measures as m
from calculators.units.printing import unbroken
from calculators.units.table import System

_AT_NODES = {"head": m.LENGTH, "pressure": m.PRESSURE_DIFFERENCE, "demand": m.VOLUME_FLOW}

_OF_LINKS = {
    "design_flow": m.VOLUME_FLOW,
    "flow_ratio": m.PERCENTAGE,
    **dict.fromkeys(("excess_pressure", "pressure_rise"), m.PRESSURE_DIFFERENCE),
}


@dataclass(frozen=True)
class NetworkCase:
    """Its public methods are what a page's template may call."""

    page: Page
    checker: Checker
    draft: Draft
    units: System = "si"

    @cached_property
    def solved(self) -> SolvedNetwork:
        try:
            return design(build_network(self.draft))
        except InputError as error:
            raise BuildError(f"the network is refused: {error}") from None

    def but(self, name: str, **cells: str) -> "NetworkCase":
        """This network with some cells of one link changed."""
        links = [row | cells if row["name"] == name else row for row in self.draft["links"]]
        return replace(self, draft={**self.draft, "links": links})

    def value(self, name: str, key: str) -> Value:
        """Of a node or of a link, as `key` says. Unrounded and in SI."""
        return (self.solved.nodes if key in _AT_NODES else self.solved.links)[name][key]

    def check(self, name: str, **published: str) -> str:
        """Print one result as the author typed it, and fail the build if it is wrong."""
        ((key, text),) = published.items()
        measure = _AT_NODES.get(key) or _OF_LINKS.get(key) or TERMS[key].measure
        self.checker.compare(
            self.page.path, f"{key} of {name}", require_text(text), self.value(name, key), measure
        )
        return unbroken(text)

    def check_fire(self, name: str, residual: str, **published: str) -> str:
        """As `check`, for a junction's fire `flow`, `static_pressure` or `lowest_pressure`."""
        ((key, text),) = published.items()
        found = getattr(self.solved.fire_flows(residual)[name], key)
        self.checker.compare(
            self.page.path, f"{key} of a fire at {name}", require_text(text), found, FIGURES[key][1]
        )
        return unbroken(text)

    def with_demand(self, name: str, demand: str) -> "NetworkCase":
        nodes = [row | {"demand": demand} if row["name"] == name else row for row in self.draft["nodes"]]
        return replace(self, draft={**self.draft, "nodes": nodes})

    def given(self) -> str:
        tables = []
        for table, columns in COLUMNS.items():
            rows, units = self.draft[table], self.draft["units"][table]
            used = [name for name in columns if any(name in row for row in rows)]
            header = tuple(
                columns[name].label + (f" ({units[name]})" if name in units else "") for name in used
            )
            cells = tuple(tuple(row.get(name, "") for name in used) for row in rows)
            tables.append(render_table(Table(table, header, cells), self.units))
        return block(f'<div class="pf-data" tabindex="0">{"".join(tables)}</div>')

    def design(self) -> str:
        return block(f'<div class="pf-data">{render_design(self.solved, self.units)}</div>')

    def map(self, colour: str = "velocity") -> str:
        drawn = load_styles(self.page.to_root, "map") + render_map(self.solved, self.units, colour)
        return block(drawn + render_cautions(self.solved.cautions, self.units))

    def working(self, link: str, *results: str) -> str:
        return block(render_working(steps_that_find(results, explain_link(self.solved, link)), self.units))

    def link(self, words: str = "Open in calculator") -> str:
        query = f"network={draft_to_link(self.draft)}{'&units=us' if self.units == 'us' else ''}"
        return f"[{words}]({self.page.link_to('calculators/network.md')}?{query})"

    def button(self) -> str:
        return f"{self.link()}{{ .md-button .pf-open }}"


def network_case(page: Page, checker: Checker, title: str = "") -> NetworkCase:
    """One of the samples: that of this title, or else the one that the page's front matter names."""
    title = title or page.meta.get("network", "")
    if title not in SAMPLES:
        raise BuildError(f"there is no sample network “{title}”. There are {', '.join(SAMPLES)}")
    return NetworkCase(page, checker, SAMPLES[title], "us" if page.meta.get("units") == "us" else "si")
