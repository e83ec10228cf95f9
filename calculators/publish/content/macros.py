"""The names that a page's template can use."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache, partial
from typing import Any

from jinja2 import Environment, StrictUndefined, TemplateError

from calculators.publish.checks.accuracy import Accuracy
from calculators.publish.checks.checker import Checker
from calculators.publish.checks.licences import Licences
from calculators.publish.content import booklet, citing
from calculators.publish.content.case import Case, read_records, require_text
from calculators.publish.content.forms import calculator, line_list, network
from calculators.publish.content.forms.problem_sheets import render_problem_sheets
from calculators.publish.content.network_case import network_case
from calculators.publish.content.pages import Page
from calculators.publish.content.reference import (
    fitting_tables,
    fluid_tables,
    header_words,
    pipe_tables,
    tables,
)
from calculators.publish.content.reference.bibliography import bibliography
from calculators.publish.content.reference.licences import LicencePage
from calculators.publish.errors import BuildError
from calculators.publish.figures import figure
from calculators.records.terms import TERMS
from calculators.units.measures import NUMBER
from calculators.units.printing import unbroken
from calculators.units.table import System
from calculators.version import __version__

# As in mkdocs.yml. Jinja's own comment mark, {#, is also how Markdown gives a heading an id.
_JINJA = Environment(undefined=StrictUndefined, comment_start_string="{##", comment_end_string="##}")
_template = lru_cache(maxsize=256)(_JINJA.from_string)


@dataclass
class Site:
    pages: Mapping[str, Page]
    app: str = ""
    """The folder of the browser's scripts, once the pages have passed their checks."""
    checker: Checker = field(default_factory=Checker)
    licences: Licences = field(default_factory=dict)


@dataclass
class Macros:
    """The macros as one page sees them."""

    site: Site
    page: Page

    def render(self) -> str:
        return _template(self.page.body).render(self.names())

    def names(self) -> dict[str, Callable[..., Any]]:
        site, page = self.site, self.page
        return {
            # Calculators
            "calculator": lambda name: calculator.render_calculator(name, site.app, page.to_root),
            "line_list": lambda: line_list.render_line_list(site.app, page.to_root),
            "line_list_columns": header_words.header_words,
            "network": lambda: network.render_network(site.app, page.to_root),
            "table_of": calculator.table_of,
            "inputs_table": calculator.inputs_table,
            "outputs_table": calculator.outputs_table,
            # Made by the build
            "accuracy": lambda: Accuracy(site.checker),
            "figure": figure,
            "licences": lambda: LicencePage(site.licences),
            # Checked numbers
            "case": self.case,
            "check": self.check,
            "example": self.example,
            "network_case": partial(network_case, page, site.checker),
            "example_list": lambda: booklet.example_list(site.pages),
            "problem_sheets": lambda: render_problem_sheets(site.pages, site.app, page.to_root),
            "workbook": lambda: booklet.workbook(site.pages, self._render_other),
            # Reference tables
            "bibliography": bibliography,
            "laminar_table": fitting_tables.laminar_table,
            "fittings_table": fitting_tables.fittings_table,
            "fluid_list": fluid_tables.fluid_list,
            "fluid_table": fluid_tables.fluid_table,
            "oil_table": fluid_tables.oil_table,
            "pipe_sections": lambda: pipe_tables.pipe_sections(page),
            "rough_factor_table": fitting_tables.rough_factor_table,
            "roughness_table": lambda: pipe_tables.roughness_table(page),
            "saturation_table": fluid_tables.saturation_table,
            "symbol_table": tables.symbol_table,
            "unit_list": tables.unit_list,
            # Records that the calculators use
            "cite": lambda *keys: citing.cite(page, *keys),
            "constant": citing.constant,
            "data_range": citing.data_range,
            "equation": citing.equation,
            "symbols": citing.symbols,
            "valid_range": citing.valid_range,
            "version": lambda: __version__,
        }

    def _render_other(self, page: Page) -> str:
        """Another page's text. What is wrong there is reported under that page's name, and so only once."""
        try:
            return Macros(self.site, page).render()
        except (BuildError, TemplateError) as error:
            self.site.checker.report(page.path, str(error))
            return ""

    @cached_property
    def records(self) -> dict[str, Case]:
        return read_records(self.page, self.site.checker)

    def example(self, name: str = "") -> Case:
        """A case from this page's front matter."""
        if name not in self.records:
            raise BuildError(f"the front matter has no case “{name}”")
        return self.records[name]

    def case(self, calculator: str, /, units: System = "si", **inputs: object) -> Case:
        """A case that only the prose speaks of."""
        return Case(self.page, self.site.checker, calculator, inputs, units=units)

    def check(self, published: str, computed: float, term: str = "") -> str:
        """Print a typed figure, such as a ratio of two results. With a unit, `term` says what it is."""
        measure = TERMS[term].measure if term else NUMBER
        self.site.checker.compare(
            self.page.path, term or "a figure", require_text(published), computed, measure
        )
        return unbroken(published)
