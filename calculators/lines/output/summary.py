"""The summary of a list: how each column was read, and how its rows fared."""

from collections.abc import Iterator, Sequence

from calculators.framework.fields import NumberField
from calculators.lines.columns.choices import choice_of
from calculators.lines.columns.column import Column
from calculators.lines.columns.faults import Fault
from calculators.lines.headers.names import FIELDS, LEVELS, SCHEDULE, TEMPERATURES
from calculators.lines.job import Tally, count_rows
from calculators.lines.line_list import LineList
from calculators.lines.row.case import AT_TEMPERATURE
from calculators.model.fields.fluids.fluid import FLUID, SATURATED, TEMPERATURE
from calculators.tabular.tables.mapping import column_flag
from calculators.units.printing import format_quantity
from calculators.units.reading import Quantity
from calculators.version import __version__

_NAMES_SAID = 4
_SIZE_WORDS = {"DN{}": ", as DN", "{} in": ", nominal, in inches", "{} mm": ", nominal, in mm"}
# Where the unit decides what a column is.
_LABELS = {
    "pressure": "Absolute pressure",
    "gauge pressure": "Gauge pressure",
    "volume flow": "Volume flow",
    "mass flow": "Mass flow",
    "standard gas flow": "Standard gas flow",
    "dynamic viscosity": "Dynamic viscosity",
    "kinematic viscosity": "Kinematic viscosity",
}


def describe_passed(kind: str) -> str:
    return f"A {kind}: passed through, and not calculated."


def describe_faults(lines: LineList, tally: Tally) -> dict[Fault, str]:
    """Each fault of the whole list, with what it bears on."""
    of_rows = {fault: count_rows(rows) for fault, rows in tally.faults().items()}
    return dict.fromkeys(lines.faults, "Another table") | of_rows


def _describe_names(lines: LineList) -> Iterator[str]:
    by_meaning: dict[str, list[str]] = {}
    for name in lines.notable_names:
        if name.source != "cell":
            by_meaning.setdefault(name.meaning, []).append(f"“{name.text[:40]}”")
    for meaning, texts in by_meaning.items():
        more = f" and {len(texts) - _NAMES_SAID} more" if texts[_NAMES_SAID:] else ""
        yield f"{', '.join(texts[:_NAMES_SAID])}{more} {'are' if texts[1:] else 'is'} taken as {meaning}."


def _describe_columns(lines: LineList) -> Iterator[str]:
    fields = {column.field for column in lines.read_columns}
    for column in lines.read_columns:
        if column.is_found_by_cells:
            yield f"Going by its cells, “{column.name}” gives the {FIELDS[column.field].label.lower()}."
        if column.fluid:
            yield f"A row with a value under “{column.name}” is {column.fluid}, unless it names a fluid."
    if LEVELS[0] in fields:
        yield "The rise is the end level less the start level."
    if TEMPERATURES[0] in fields and TEMPERATURE.name not in (*fields, *lines.common):
        yield "The temperature is the mean of supply and return."


def describe_flags(columns: Sequence[Column]) -> list[str]:
    """The flags with which the command reads the columns as they are read here."""
    said = (
        each
        for each in columns
        if each.is_chosen or (each.field and each.unit_position is None and not each.is_found_by_cells)
    )
    return [column_flag(each.name, choice_of(each)) for each in said]


def describe_column(column: Column, columns: Sequence[Column]) -> str:
    if not column.field:
        if any(each.unit_position == column.position for each in columns if each.field):
            return "The units of the column before"
        return f"Passed through: {column.remark}" if column.remark else "Passed through"
    read_as, unit = FIELDS[column.field], column.heading.unit
    if column.field == "pipe":
        return read_as.label + _SIZE_WORDS.get(column.size_pattern, "")
    if column.heading.problem:
        return f"{read_as.label}, but {column.heading.problem}"
    if column.fault and column.fault.column and column.fault.choice.endswith(":UNIT"):
        return f"{read_as.label}, but it has no unit"
    if unit:
        return f"{_LABELS.get(unit.dimension, read_as.label)} ({unit.symbol})"
    if isinstance(read_as, NumberField) and read_as.measures[0].shown["si"].symbol:
        return f"{read_as.label}, in the unit that each row gives"
    return read_as.label


def describe_list(lines: LineList, tally: Tally) -> list[tuple[str, str]]:
    """All that was assumed, each thing under a name."""
    return [
        ("File", " ".join(lines.notes)),
        *((f"Column “{each.name}”", describe_column(each, lines.columns)) for each in lines.columns),
        *(("Assumed", sentence) for sentence in describe_common(lines, tally)),
        *((f"Caution, {rows.lower()}", fault.text) for fault, rows in describe_faults(lines, tally).items()),
        ("Rows", str(tally)),
        ("Calculated by", f"Pipe Flow Handbook {__version__}"),
    ]


def describe_common(lines: LineList, tally: Tally) -> list[str]:
    """What stands in where a row says nothing."""
    sentences = [*_describe_columns(lines), *_describe_names(lines)]
    for name, entry in lines.common.items():
        value = entry.value
        shown = format_quantity(value.value, value.unit, 10) if isinstance(value, Quantity) else value
        used = (
            name in tally.common_used
            or name == SCHEDULE.name
            or tally.failed == tally.rows - tally.passed.total()
        )
        use = "where a row has none" if used else "for all rows, but no row uses it"
        sentences.append(f"{FIELDS[name].label} is {shown} {use}.")
        if name == TEMPERATURE.name and any(column.field == FLUID.name for column in lines.columns):
            sentences[-1] += " Steam that would condense at it is dry saturated."
    given = {column.field for column in lines.read_columns}.union(lines.common)
    if TEMPERATURES[0] in given:
        given.add(TEMPERATURE.name)
    if any(column.fluid for column in lines.columns):
        given.add(FLUID.name)
    if "viscosity" in given:
        sentences.append("A row with a viscosity is calculated from it, not from a fluid's temperature.")
    if "viscosity" not in lines.common:
        defaults = [each for each in (FLUID, TEMPERATURE) if each.name not in given]
        rows = "the other rows" if "viscosity" in given else "all rows"
        flows = (each for each in lines.read_columns if each.field == "flow" and TEMPERATURE in defaults)
        cells = (cell for each in flows for cell in lines.table.filled_cells(each.position))
        if any(AT_TEMPERATURE.fullmatch(cell) for cell in cells if cell[-1].isalpha()):
            defaults.remove(TEMPERATURE)
            sentences.append(
                f"A flow “at” a temperature gives its row's. Any other is {TEMPERATURE.default}."
            )
        if (fluid := lines.common.get(FLUID.name)) and fluid.text in SATURATED and TEMPERATURE in defaults:
            return [*sentences, f"With no temperature, {fluid.text} is taken as dry saturated."]
        sentences += [f"{each.label} is taken as {each.default} for {rows}." for each in defaults]
        if TEMPERATURE in defaults and FLUID.name in given - lines.common.keys():
            sentences[-1] += " Any steam is dry saturated."
    return sentences
