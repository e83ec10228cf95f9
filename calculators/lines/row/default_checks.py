"""Signs that a default is not what the list meant: unread text that looks like an input, or an empty cell."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice, pairwise

from calculators.lines.columns.by_cells import is_about_the_pipe
from calculators.lines.columns.column import Column
from calculators.lines.columns.faults import Fault
from calculators.lines.headers.meanings import words_of
from calculators.lines.headers.names import BORE_SOURCES
from calculators.lines.headers.reading import english_words, read_header, unit_in_header
from calculators.lines.row.case import Case
from calculators.lines.row.common import known_choice, known_fluid
from calculators.lines.values.fluids import speaks_of_another_fluid
from calculators.model.fields.fluids.fluid import SATURATED
from calculators.properties.menu import MENU
from calculators.tabular.cells import cell_text, starts_with_number
from calculators.tabular.grid import Row
from calculators.tabular.tables.mapping import IGNORE
from calculators.tabular.tables.table import Table
from calculators.units.numbers import tidy


@dataclass(frozen=True)
class _Default:
    assumed: str
    signs: str
    """A pattern for the words of a header that may have been meant to give the field."""
    remedy: str
    unless: tuple[str, ...] = ()
    """Other fields that take its place."""
    choice: str = "FIELD:UNIT"
    """What to say of the column, where it can be nothing else."""


_END = "(?:start|end|from|to|begin|inlet|outlet|in|out|upstream|downstream|node|[12])"
_LEVEL = "(?:height|level|z)"
_SIDE = r"(?:in|inlet|out|outlet|sup|supply|ret|return|forward|flow|fluid|water|mean|avg|vl|rl)"

_DEFAULTS = {
    "temperature": _Default(
        "20 °C is assumed",
        rf"temp\w*|°[cf]|deg ?[cf]|celsius|fahrenheit|^t$|^t ?{_SIDE}|^t (?:\w+ )+[cfk]$|^{_SIDE} [cf]$",
        "Give the operating temperature under Temperature, with its unit.",
        ("viscosity",),
        "temperature:UNIT",
    ),
    "pressure": _Default(
        "1 atm is assumed",
        r"press\w*|bar[ag]|psi[ag]|^p$",
        "Give the operating pressure under Pressure, with its unit.",
        choice="pressure:UNIT",
    ),
    "fluid": _Default(
        "water is assumed",
        "fluid|medium|service|product|contents|gas",
        "Head it Fluid, or set the fluid for all rows.",
        ("viscosity",),
        "fluid",
    ),
    "viscosity": _Default(
        "water is assumed",
        r"vis[ck]\w*|cst|cp|dens\w*|sg|gravity|kg/m3",
        "Give Viscosity and Density, each with its unit.",
        ("fluid",),
    ),
    "roughness": _Default(
        "it does not set the roughness",
        r"rough\w*|[eεk]/d|^[eε]$",
        "Give the height of the roughness under Roughness, with its unit.",
        ("material", "darcy"),
    ),
    "fittings": _Default(
        "no fittings are counted",
        r"(?:fitting|elbow|bend|valve|tee)s?|minor|k|[ck]v|equiv\w*|eq|l ?eq?|tel",
        "List them under Fittings, as in 4 x elbow, or give a total K. An equivalent length goes in Length.",
        ("k",),
    ),
    "length": _Default(
        "there is no loss", "length|^l$", "Give it under Length, with its unit.", choice="length:UNIT"
    ),
    "rise": _Default(
        "the line is taken as level",
        "elevation|altitude|invert|rise|fall|lift|slope|static|^[dδ]h$|^height(?: m| ft)?$|z[12]"
        f"|{_END} {_LEVEL}|{_LEVEL} {_END}",
        "Give a start and an end level, or a rise that is negative for a fall, each with its unit.",
    ),
    "depth": _Default(
        "the pipe is taken as full",
        r"^depth(?: \w+)?$",
        "If it is the depth of the liquid, set the shape to part-full.",
        ("width",),
    ),
}
_NOT_INPUTS = {"drop", "loss", "dp", "δp", "differential", "rating", "class", "test", "ambient", "insulation"}
_INPUTS_ALL_THE_SAME = {"minor", "elevation"}
_CAUTIONED_WHEN_EMPTY = ("fluid", "temperature", "pressure", "length")
_PLAIN_WATER = re.compile(r"(?i)(?!.*(sea|salt|glycol|oil|%)).*water|(c|ch|dc|dh|h)w[sr]?$")


_SECOND_SOURCES = {
    "diameter": (r"diam\w*|bore|dint|id|di|ø", "length"),
    "flow": (r"flow\w*|q|discharge", "volume flow mass flow"),
    "length": (r"length|len|l", "length"),
}
"""Words for a field that has no default, and the dimensions of its units."""
_OTHER_THINGS = re.compile(r"outs|outer|ext|nominal|insul|equiv|unit|per|loss|drop|max|min|limit|capac")
_NOT_WATER = {
    "steam": r"steam|vapou?r|vapeur|\w*dampf\w*",
    "air": r"air|aire|ducts?|ductwork|ventilation|\w*luft\w*|lüftung\w*|gaines?|pneumatic",
    "a gas": r"gas|gaz|erdgas|nitrogen|oxygen|methane|propane",
}
_SAYS_WATER = re.compile(r"(?i)water|wasser|\beau\b|agua|condensate|hydronic|chw")


@dataclass(frozen=True)
class DefaultCheck:
    field: str
    fault: Fault
    unread_position: int | None = None
    """That of an unread column, which bears only on the rows that have a value in it."""
    rival: Column | None = None
    """The column that is read for the field, if two could give it."""
    is_free_text: bool = False
    """The unread column bears only on the rows where it mentions a fluid."""


def default_checks(columns: Sequence[Column], table: Table) -> list[DefaultCheck]:
    checks, titles = [], table.titles
    has_fluid = any(column.field == "fluid" for column in columns)
    for column in columns:
        if column.field in _CAUTIONED_WHEN_EMPTY:
            caution = f"{column.name} is empty, so {_DEFAULTS[column.field].assumed}."
            checks.append(DefaultCheck(column.field, Fault(caution, field=column.field)))
        if column.field or column.is_chosen or column.is_explained:
            continue
        if rival := column.rival or _read_in_its_place(column, columns):
            caution = f"“{rival.name}” is read, but “{column.name}” could be the same input and differs."
            fault = Fault(f"{caution} Say which to read.", column.name, IGNORE)
            checks.append(DefaultCheck(rival.field, fault, column.position, rival))
        hinted = _hinted_fields(column)
        if "fluid" not in hinted and not has_fluid and is_about_the_pipe(column):
            caution = (
                f"“{column.name}” mentions another fluid, but water is assumed. Give the fluid in a column."
            )
            fault = Fault(caution, column.name, "fluid")
            if any(map(speaks_of_another_fluid, set(table.filled_cells(column.position)))):
                checks.append(DefaultCheck("fluid", fault, column.position, is_free_text=True))
        for field in hinted:
            caution = f"Column “{column.name}” is not read, so {_DEFAULTS[field].assumed}."
            fault = Fault(f"{caution} {_DEFAULTS[field].remedy}", column.name, _DEFAULTS[field].choice)
            checks.append(DefaultCheck(field, fault, column.position))
    checks += (check for row in titles for check in _in_title(row))
    names = [*(" ".join(row.cells) for row in titles), table.worksheet]
    if not any(check.field == "fluid" and check.fault.field for check in checks):
        checks += islice(_signs_of_a_gas(columns, names), 1)
    return checks


def _read_in_its_place(column: Column, columns: Sequence[Column]) -> Column | None:
    """The column that gives what an unread one looks like, by its words and its unit."""
    words = english_words(column.header)
    for field, (signs, dimensions) in _SECOND_SOURCES.items():
        if any(re.fullmatch(signs, word) for word in words) and not any(map(_OTHER_THINGS.match, words)):
            unit = unit_in_header(column.header, field)
            alike = BORE_SOURCES[:3] if field == "diameter" else (field,)
            if unit and unit.dimension in dimensions:
                return next((each for each in columns if each.field in alike), None)
    return None


def _signs_of_a_gas(columns: Sequence[Column], titles: Sequence[str]) -> Iterator[DefaultCheck]:
    """The calculators have cautions of their own for a flow in cfm and a wall of sheet metal."""

    def check(sign: str, kind: str) -> DefaultCheck:
        text = f"Water is assumed, but {sign} suggests {kind}. Set the fluid for all rows."
        return DefaultCheck("fluid", Fault(text, field="fluid", value=kind if kind in MENU else ""))

    texts = {f"the title “{tidy(title)[:60]}”": title for title in titles}
    texts |= {f"the header “{column.name[:60]}”": column.header for column in columns}
    for sign, text in texts.items():
        for kind, words in _NOT_WATER.items():
            if any(
                re.fullmatch(words, word) for word in (*words_of(text), *english_words(text))
            ) and not _SAYS_WATER.search(text):
                yield check(sign, kind)
    fields = {column.field: column.heading.unit for column in columns}
    flow, velocity = fields.get("flow"), fields.get("velocity")
    if velocity and velocity.symbol == "ft/min":
        yield check("a velocity in ft/min", "air")
    if {"width", "height"} <= fields.keys():
        yield check("a rectangular duct", "air")
    if flow and flow.dimension == "mass flow" and "pressure" in fields and "temperature" not in fields:
        yield check("a mass flow with a pressure and no temperature", "steam")


def _hinted_fields(column: Column) -> list[str]:
    """What an unread column may have been meant to give."""
    words = english_words(column.header)
    if not _NOT_INPUTS.isdisjoint(words) and _INPUTS_ALL_THE_SAME.isdisjoint(words):
        return []
    text = f"{' '.join(words)}\n{column.name.lower()}"
    fields = [
        name for name, each in _DEFAULTS.items() if re.search(rf"(?m)(?<!\w)(?:{each.signs})(?!\w)", text)
    ]
    # An equivalent length stands for the fittings in a row that has a length, and else for the length.
    return fields[:2] if fields[:2] == ["fittings", "length"] else fields[:1]


def _in_title(row: Row) -> Iterator[DefaultCheck]:
    """`Fluid: air` above the header, in one cell or in two."""
    parts = [part for cell in row.cells for part in map(tidy, re.split("[:=,;]", cell)) if part]
    for name, value in pairwise(parts):
        heading = read_header(name)
        field = heading.field if heading and heading.sure else ""
        if field in _DEFAULTS and _is_value(field, value):
            caution = f"“{name}: {value}” above the header is not read, so {_DEFAULTS[field].assumed}."
            yield DefaultCheck(field, Fault(f"{caution} Set it for all rows.", field=field))


def failed_checks(checks: Sequence[DefaultCheck], row: Row, case: Case) -> Iterator[Fault]:
    for check in checks:
        if check.rival:
            own = cell_text(row.cell(check.unread_position or 0))
            if starts_with_number(own) and own != cell_text(row.cell(check.rival.position)):
                yield check.fault
            continue
        default = _DEFAULTS[check.field]
        if not case.entries.keys().isdisjoint((check.field, *default.unless)):
            continue
        if check.field == "pressure" and not ((fluid := known_fluid(case)) and fluid.phase != "liquid"):
            continue  # A liquid hardly feels it.
        if check.field == "temperature" and known_choice(case, "fluid") in SATURATED:
            continue
        if check.field in ("rise", "fittings") and "length" not in case.entries:
            continue
        position = check.unread_position
        text = "" if position is None else cell_text(row.cell(position))
        if position is None or (
            speaks_of_another_fluid(text) if check.is_free_text else _is_value(check.field, text)
        ):
            yield check.fault


def _is_value(field: str, text: str) -> bool:
    """Whether `text` would change the answer, if it were read as the field."""
    if field == "fluid":
        return any(map(str.isalpha, text)) and not _PLAIN_WATER.match(text)
    return starts_with_number(text) and text != "0"
