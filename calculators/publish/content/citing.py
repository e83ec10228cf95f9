"""Equations, thresholds and sources for the pages, from the records that the calculators use."""

import re
from importlib import import_module
from pkgutil import walk_packages

from calculators import physics
from calculators.physics.equation import EQUATIONS
from calculators.properties.fluids import find_record
from calculators.publish.content.pages import Page
from calculators.records.sources import SOURCES
from calculators.records.terms import TERMS
from calculators.render.mathml import symbol_math
from calculators.render.working import render_equation
from calculators.units.printing import format_number, format_quantity, unbroken
from calculators.units.table import System

# An equation is recorded when its module is imported, and a calculator may import that only in use.
for _module in walk_packages(physics.__path__, f"{physics.__name__}."):
    import_module(_module.name)


def cite(page: Page, *keys: str) -> str:
    bibliography = page.link_to("reference/bibliography.md")
    return "; ".join(f"[{SOURCES[key]}]({bibliography}#{key})" for key in keys)


def constant(name: str) -> str:
    """A constant of the physics, by module and name: `regime.LAMINAR_LIMIT`."""
    module, _, attribute = name.rpartition(".")
    return unbroken(format_number(getattr(import_module(f"calculators.physics.{module}"), attribute)))


def equation(name: str) -> str:
    """An equation, typeset, by the name of its function."""
    return f'\n<div class="pf-equation">{render_equation(name)}</div>\n'


def valid_range(name: str, term: str, units: System = "si") -> str:
    return _span(EQUATIONS[name].limits[term], term, units)


def data_range(fluid: str, term: str, units: System = "si") -> str:
    """The range of a fluid's data: `data_range("air", "pressure")`."""
    return _span(getattr(find_record(fluid), f"{term}_range"), term, units)


def _span(limits: tuple[float, float], term: str, units: System) -> str:
    unit = TERMS[term].measure.shown[units]
    return " to ".join(unbroken(format_quantity(limit, unit)) for limit in limits)


def symbols(*names: str) -> str:
    """A table of the symbols in some equations, or of single terms, with units that multiply out."""
    words = (re.findall(r"\w+", EQUATIONS[name].formula) if name in EQUATIONS else [name] for name in names)
    keys = dict.fromkeys(word for each in words for word in each if word in TERMS or word in names)
    rows = [
        f"| <math>{symbol_math(key)}</math> | {TERMS[key].label} | "
        + " | ".join(unit.symbol or "–" for unit in TERMS[key].measure.coherent.values())
        + " |"
        for key in keys
    ]
    return "\n".join(["| Symbol | Meaning | SI | US |", "|---|---|---|---|", *rows])
