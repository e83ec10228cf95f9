"""Deciding which field each column gives. A header proposes; the cells and other columns confirm."""

import re
from collections.abc import Collection, Mapping
from dataclasses import replace
from itertools import islice

from calculators.catalog.pipe_names import read_pipe
from calculators.errors import InputError
from calculators.framework.fields import NumberField
from calculators.lines.columns.by_cells import with_columns_found_by_cells
from calculators.lines.columns.choices import chosen
from calculators.lines.columns.column import Column
from calculators.lines.columns.faults import Fault
from calculators.lines.columns.friction import unless_worked_out
from calculators.lines.columns.results import likely_results
from calculators.lines.columns.sizes import size_pattern
from calculators.lines.headers.meanings import words_of
from calculators.lines.headers.names import BORE_SOURCES, FIELDS, FLOW_SOURCES, LEVELS, TEMPERATURES
from calculators.lines.headers.reading import read_header
from calculators.lines.headers.translation import in_english
from calculators.lines.values.fluids import is_listed
from calculators.model.fields.fluids.fluid import FLUID
from calculators.properties.menu import MENU
from calculators.tabular.grid import starts_with_number
from calculators.tabular.tables.headings import UNREAD, Heading
from calculators.tabular.tables.mapping import IGNORE, Choices
from calculators.tabular.tables.table import Table
from calculators.units.numbers import UnreadableError, tidy

_SAMPLE = 200
_INSIDE = {"inside", "internal"}
_BARE_NUMBER = re.compile(r"(?:DN ?)?[-+]?[\d.,/ -]+(?:[eE][-+]?\d+)?")
_NOMINAL_SIZE = re.compile(r"""(?i)(?:dn|nps)? ?[\d./, -]+(?:"|''|in|inch|mm|nb)?""")


def assign_columns(table: Table, common: Mapping[str, str], choices: Choices) -> list[Column]:
    proposed = [
        Column(at, table.names[at], text, read_header(text) or UNREAD) for at, text in table.headers.items()
    ]
    proposed = [
        _with_units_beside(chosen(each, choices[each.position]) if each.position in choices else each, table)
        for each in _without_old_results(proposed)
    ]
    columns = [_confirmed(column, table, proposed, common) for column in proposed]
    columns = [_in_context(column, columns, common) for column in columns]
    columns = [unless_worked_out(column, columns, table) for column in columns]
    columns = with_columns_found_by_cells(_with_core(columns, table, common), table, common)
    columns = _with_fluids(columns)
    columns = [_with_size_pattern(_unless_outranked(column, columns), table) for column in columns]
    given = {column.field for column in columns}.union(common)
    if "heat_load" in given and _all_give_heat(columns, table, common):
        given.add("temperature_difference")
    return [
        replace(column, fault=_fault(column, table, given)) if column.field else column for column in columns
    ]


def _all_give_heat(columns: list[Column], table: Table, common: Mapping[str, str]) -> bool:
    """Whether every fluid named condenses or burns, and so needs no temperature difference."""
    cells = (cell for each in columns if each.field == "fluid" for cell in table.filled_cells(each.position))
    try:
        fluids = [FLUID.read(name) for name in set(islice(cells, _SAMPLE)) or {common.get("fluid", "")}]
    except InputError:
        return False
    return all(name in MENU and MENU[name].gives_heat_by for name in fluids)


def _without_old_results(columns: list[Column]) -> list[Column]:
    """Those that could not be told for sure from a reader's own stay in the list, but are not read."""
    likely = likely_results({column.position: column.header for column in columns})
    remark = "not read, because it looks like a result of an earlier run"
    return [
        replace(each, heading=UNREAD, remark=remark, is_explained=True) if each.position in likely else each
        for each in columns
    ]


def _with_fluids(columns: list[Column]) -> list[Column]:
    """`Water flow` beside `Air flow`: a row's fluid is that of the column which it fills."""
    fluids = {each.position: fluid_of(each) for each in columns if each.field in FLOW_SOURCES}
    if len({(fluid or "water") for fluid in fluids.values()}) < 2 or len(
        {each.field for each in columns if each.position in fluids}
    ) == len(fluids):
        return columns
    return [replace(each, fluid=fluids.get(each.position, "")) for each in columns]


def fluid_of(column: Column) -> str:
    """The fluid that a header names, as `Air flow` does."""
    return next((word for word in ("air", "steam", "water") if word in column.heading.words), "")


def _with_units_beside(column: Column, table: Table) -> Column:
    """`Flow` followed by `Flow unit`, or by `Unit`."""
    heading, beside = column.heading, words_of(table.headers.get(column.position + 1, ""))
    if not isinstance(FIELDS.get(heading.field), NumberField) or column.has_chosen_unit:
        return column
    if beside[-1:] not in (("unit",), ("units",), ("uom",)) or not set(beside[:-1]) <= {
        *heading.words,
        *words_of(column.header),
    }:
        return column
    # Alone, `Unit` may be the part of the plant.
    needs_unit = not heading.unit and heading.sure and heading.field not in ("k", "hazen_williams", "darcy")
    return replace(column, unit_position=column.position + 1) if needs_unit or beside[:-1] else column


def _confirmed(column: Column, table: Table, proposed: list[Column], common: Collection[str]) -> Column:
    heading = column.heading
    if not heading.field or heading.sure or heading.unit or column.unit_position is not None:
        return column
    sample = list(islice(table.filled_cells(column.position), _SAMPLE))
    fitting = sum(_fits(heading, cell) for cell in sample)
    others = {each.field for each in proposed if each is not column}.union(common)
    if heading.field == "pipe" and others.isdisjoint(BORE_SOURCES):
        return column
    # Under a field's own name one good cell is enough: the others are then errors, not ignored.
    if fitting > (0 if heading.words == (heading.field,) else len(sample) / 2):
        return column
    field = FIELDS[heading.field]
    lacks = "it has no unit" if isinstance(field, NumberField) else "its cells do not fit"
    # `Pipe ID` over P1, P2 is a tag, and nobody wonders why that is not a bore.
    puzzling = any(map(starts_with_number, sample)) if isinstance(field, NumberField) else sample
    remark = f"not read as {field.label.lower()}, because {lacks}" if puzzling else ""
    return replace(column, heading=UNREAD, remark=remark)


def _fits(heading: Heading, cell: str) -> bool:
    try:
        if heading.field == "fluid":
            return is_listed(in_english("fluid", cell))
        if heading.field != "pipe":
            FIELDS[heading.field].read(in_english(heading.field, cell))
        elif not _NOMINAL_SIZE.fullmatch(tidy(cell)) or (heading.words == ("pipe",) and cell.isdigit()):
            read_pipe(cell)
    except (InputError, UnreadableError):
        return False
    # A bare zero suits any quantity, so it shows nothing.
    return cell != "0"


def _in_context(column: Column, columns: list[Column], common: Collection[str]) -> Column:
    """Some headers mean another thing beside other columns."""
    fields, words = {each.field for each in columns}.union(common), column.heading.words
    if column.is_chosen:
        return column
    if any(column.field in pair and not fields.issuperset(pair) for pair in (LEVELS, TEMPERATURES)):
        return replace(column, heading=UNREAD)
    has_load = "heat_load" in fields and fields.isdisjoint(("flow", "velocity"))
    if column.field in ("heat_load", "temperature_difference", "specific_heat") and not has_load:
        return replace(column, heading=UNREAD, is_explained=True)
    if column.field == "height" and "width" not in fields and not fields.isdisjoint(BORE_SOURCES):
        return replace(
            column, heading=UNREAD, remark="not read as a duct's height, because there is no width"
        )
    if (
        words == ("e",)
        and "outside_diameter" in fields
        and fields.isdisjoint(("wall_thickness", "schedule", "diameter"))
    ):
        return replace(column, heading=UNREAD, remark="it could be the wall's thickness or its roughness")
    if words == ("depth",) and fields.isdisjoint(("shape", "width")):
        return replace(column, heading=UNREAD, remark="it could be how deep the pipe is buried")
    inside = [each for each in columns if each.field == "diameter" and _INSIDE & set(each.heading.words)]
    if column.field == "diameter" and words == ("diameter",) and inside:
        return replace(
            column, heading=UNREAD, remark=f"“{inside[0].name}” is read in its place", is_explained=True
        )
    return column


def _with_core(columns: list[Column], table: Table, common: Mapping[str, str]) -> list[Column]:
    """`Inner diameter` is the bore of a pipe, but the core of an annulus."""
    inner = [each for each in columns if each.field == "diameter" and "inner" in each.heading.words]
    inner = [each for each in inner if not each.is_chosen]
    others = {each.field for each in columns if each not in inner}.union(common)
    if not inner or "inner_diameter" in others or others.isdisjoint(BORE_SOURCES):
        return columns
    shapes = {cell for each in columns if each.field == "shape" for cell in table.filled_cells(each.position)}
    if not any("annul" in shape.lower() for shape in (*shapes, common.get("shape", ""))):
        return columns
    return [
        replace(each, heading=replace(each.heading, field="inner_diameter")) if each in inner else each
        for each in columns
    ]


def _with_size_pattern(column: Column, table: Table) -> Column:
    if column.field != "pipe":
        return column
    return replace(column, size_pattern=size_pattern(column.heading, table.filled_cells(column.position)))


def _unless_outranked(column: Column, columns: list[Column]) -> Column:
    """`Flow` is read before `Design flow`. Columns of equal rank are all read, and must agree."""
    heading = column.heading
    if not heading.field or column.is_chosen or column.fluid:
        return column
    for other in columns:
        if other.is_chosen and other.field == column.field:
            return replace(
                column, heading=UNREAD, remark=f"“{other.name}” is read in its place", is_chosen=True
            )
    if heading.plain or (heading.field in ("diameter", "pipe") and not heading.problem):
        return column
    rivals = FLOW_SOURCES if heading.problem and heading.field in FLOW_SOURCES else (heading.field,)
    for other in columns:
        if other.field in rivals and _rank(other.heading) > _rank(heading):
            return replace(column, heading=UNREAD, remark=f"“{other.name}” is read in its place", rival=other)
    return column


def _rank(heading: Heading) -> tuple[bool, bool]:
    return not heading.problem, heading.plain and heading.sure


def _fault(column: Column, table: Table, given: Collection[str]) -> Fault | None:
    """What keeps all the cells of a column from being read."""
    name, heading, field = column.name, column.heading, FIELDS[column.field]
    sample = list(islice(table.filled_cells(column.position), _SAMPLE))
    if heading.problem:
        return Fault(f"The unit of “{name}” is not known.", name, f"{column.field}:UNIT")
    if sample and isinstance(field, NumberField) and not re.search(r"[\d=]", "".join(sample)):
        return Fault(f"“{name}” holds no numbers.", name, IGNORE, is_summary=True)
    if not sample or not all(map(_BARE_NUMBER.fullmatch, sample)):
        return None
    if column.field == "pipe" and "diameter" not in given:
        if not column.size_pattern:
            return Fault(f"The sizes in “{name}” could be inches or millimetres.", name, "pipe:DN")
        if "schedule" not in given:
            return Fault(f"The sizes in “{name}” need a schedule, type or SDR.", field="schedule")
    if column.field == "heat_load" and not ("temperature_difference" in given or TEMPERATURES[0] in given):
        return Fault(f"The loads in “{name}” need a temperature difference.", field="temperature_difference")
    needs_unit = isinstance(field, NumberField) and field.measures[0].shown["si"].symbol
    if needs_unit and not heading.unit and column.unit_position is None:
        return Fault(f"“{name}” has no unit.", name, f"{column.field}:UNIT")
    return None
