"""Text that was not read but looks like an input. A row that then falls back on a default is cautioned."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from calculators.lines.case import Case
from calculators.lines.cells import cell_text
from calculators.lines.columns import Column
from calculators.lines.common import known_choice
from calculators.lines.grid import Row
from calculators.lines.headers import read_header, words_of
from calculators.lines.table import starts_with_number
from calculators.units.numbers import tidy


@dataclass(frozen=True)
class _Default:
    assumed: str
    signs: str
    """A pattern for the words of a header that may have been meant to give the field."""
    unless: tuple[str, ...] = ()
    """Other fields that take its place."""


_DEFAULTS = {
    "temperature": _Default("20 °C is assumed", r"temp\w*|°[cf]|deg ?[cf]|^t$", ("viscosity",)),
    "pressure": _Default("1 atm is assumed", r"press\w*|bar[ag]|psi[ag]|^p$"),
    "fluid": _Default("water is assumed", "fluid|medium|service|product|contents|gas", ("viscosity",)),
    "viscosity": _Default("water is assumed", r"vis[ck]\w*|cst|cp|dens\w*|sg|gravity|kg/m3", ("fluid",)),
    "roughness": _Default("it does not set the roughness", r"rough\w*|[eεk]/d|^[eε]$", ("material",)),
    "length": _Default("there is no loss", "length|^l$"),
    "rise": _Default("the line is taken as level", "elevation|rise|fall|lift|slope|static"),
    "fittings": _Default("no fittings are counted", r"(?:fitting|elbow|bend|valve|tee)s?|minor|k", ("k",)),
}
_NOT_INPUTS = {"drop", "loss", "dp", "δp", "differential", "rating", "class", "test", "ambient", "insulation"}
_OTHER_FLUIDS = re.compile(
    r"(?i)\b(air|steam|gas|oil|glycol|brine|diesel|fuel|crude|nitrogen|oxygen|acid|slurry|sea ?water)\b"
)


@dataclass(frozen=True)
class Doubt:
    field: str
    source: str
    position: int | None = None
    """None for a line above the header, which bears on every row."""


def find_doubts(columns: Sequence[Column], titles: Sequence[Row]) -> list[Doubt]:
    doubts = []
    for column in columns:
        words = words_of(column.header)
        if not column.heading and (_NOT_INPUTS.isdisjoint(words) or "minor" in words):
            texts = (" ".join(words), column.name.lower())
            doubts += [
                Doubt(field, f"Column “{column.name}”", column.position)
                for field, default in _DEFAULTS.items()
                if any(re.search(rf"(?<!\w)(?:{default.signs})(?!\w)", text) for text in texts)
            ][:1]
    return [*doubts, *(doubt for row in titles for doubt in _in_title(row))]


def _in_title(row: Row) -> Iterator[Doubt]:
    """`Fluid: air` above the header, in one cell or in two."""
    parts = [part for cell in row.cells for part in map(tidy, re.split("[:=,;]", cell)) if part]
    for name, value in pairwise(parts):
        heading = read_header(name)
        field = heading.field if heading and heading.sure else ""
        if field in _DEFAULTS and _is_value(field, value):
            yield Doubt(field, f"“{name}: {value}” above the header")


def cautions_for(doubts: Sequence[Doubt], row: Row, case: Case) -> Iterator[str]:
    for doubt in doubts:
        default = _DEFAULTS[doubt.field]
        if not case.entries.keys().isdisjoint((doubt.field, *default.unless)):
            continue
        if doubt.field == "pressure" and known_choice(case, "fluid") != "air":
            continue  # A liquid hardly feels it.
        if doubt.field in ("rise", "fittings") and "length" not in case.entries:
            continue
        if doubt.position is None:
            yield f"{doubt.source} is not read, so {default.assumed}. Set it for all rows."
        elif _is_value(doubt.field, cell_text(row.cell(doubt.position))):
            yield f"{doubt.source} is not read, so {default.assumed}. To use it, rename it, with its unit."


def _is_value(field: str, text: str) -> bool:
    return bool(_OTHER_FLUIDS.search(text)) if field == "fluid" else starts_with_number(text) and text != "0"
