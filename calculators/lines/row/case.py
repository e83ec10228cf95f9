"""One row on its way to a calculator: its values, and where each came from."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from math import isclose

from calculators.errors import InputError
from calculators.framework.fields import NumberField
from calculators.lines.columns.column import Column
from calculators.lines.columns.faults import Fault
from calculators.lines.headers.names import FIELDS
from calculators.lines.headers.reading import header_unit
from calculators.lines.values.names import Name, Names
from calculators.model.fields.fluids.fluid import TEMPERATURE
from calculators.tabular.cells import cell_text, check_cell, read_number
from calculators.tabular.decimals import Decimals, is_plain
from calculators.tabular.grid import Row
from calculators.units.measures import STANDARD_FLOW
from calculators.units.numbers import UnreadableError
from calculators.units.reading import Quantity, looks_like_quantity
from calculators.units.table import Unit

AT_TEMPERATURE = re.compile(r"(?i)(.+?) ?(?:@| at ) ?(-?[\d.,]+ ?(?:°|º|deg\w* ?)?[CFK])")
_WITH_REMARK = re.compile(r"([-+]?[\d.,]+) \(([A-Za-z]{3}[A-Za-z .]*)\)")
AGREEMENT = 0.01
"""Two cells that give one thing must be this close, which allows for rounding."""


@dataclass(slots=True)  # Not frozen, which would slow every cell of a long list.
class Entry:
    value: Quantity | str
    column: Column
    cell: str = ""
    name: Name | None = None
    """How the cell was understood, if it holds a name."""

    @classmethod
    def supplied(cls, name: str, value: Quantity | str) -> "Entry":
        """A value that is not from a cell. Messages call it by its field's name."""
        return cls(value, Column(-1, name))

    @property
    def from_cell(self) -> bool:
        return self.column.position >= 0

    @property
    def text(self) -> str:
        return str(self.value)

    @property
    def quantity(self) -> Quantity:
        assert isinstance(self.value, Quantity)
        return self.value


class RowError(ValueError):
    """Why a row cannot be calculated, in sentences that name the columns."""

    def __init__(self, reason: str, faults: Iterable[Fault] = ()) -> None:
        super().__init__(reason)
        self.faults = tuple(faults)
        """Those of the whole list, if they are all that is wrong."""


@dataclass
class Case:
    entries: dict[str, Entry] = field(default_factory=dict)
    repeats: list[tuple[str, Entry]] = field(default_factory=list)
    """Further cells for a field that has an entry already."""
    cautions: list[str] = field(default_factory=list)
    usual_material: str | None = None
    """That of a pipe size which was set aside for the row's own bore."""
    named_gas: dict[str, Entry] = field(default_factory=dict)
    """The name and state of a gas, set aside for the row's own properties, which agree with them."""

    def values(self) -> dict[str, object]:
        return {name: entry.value for name, entry in self.entries.items()}

    def origin(self, name: str) -> str:
        entry = self.entries.get(name)
        return entry.column.name if entry else name

    def add(self, name: str, entry: Entry) -> None:
        if self.entries.setdefault(name, entry) is not entry:
            self.repeats.append((name, entry))

    def take(self, name: str) -> list[Entry]:
        """Remove and return every cell that gives the field."""
        taken = [self.entries.pop(name)] if name in self.entries else []
        if self.repeats:
            taken += [entry for each, entry in self.repeats if each == name]
            self.repeats = [pair for pair in self.repeats if pair[0] != name]
        return taken


def read_case(row: Row, columns: Sequence[Column], decimals: Decimals, names: Names) -> Case:
    """Raises `RowError`, which names every cell that cannot be read."""
    case, problems = Case(), {}
    for column in columns:
        if text := cell_text(row.cell(column.position)):
            try:
                case.add(column.field, _read_cell(text, row, column, decimals, names, case))
            except UnreadableError as error:
                problems[f"{column.name}: {error}"] = column.fault
            except InputError as error:
                problems[f"{column.name}: {error.reason}"] = column.fault
    if fluid := case.entries.get("fluid"):
        _spell_out(case, fluid)
    if problems:
        faults = list(filter(None, problems.values()))
        raise RowError(" ".join(problems), faults if len(faults) == len(problems) else ())
    return case


def _spell_out(case: Case, fluid: Entry) -> None:
    """`40% glycol` gives a concentration too, which a value for all rows must not replace."""
    for name, text in FIELDS["fluid"].split(fluid.text).items():
        if name != "fluid":
            case.entries.setdefault(name, Entry(text, fluid.column))


def agree(one: float, other: float) -> bool:
    return isclose(one, other, rel_tol=AGREEMENT)


def _read_cell(text: str, row: Row, column: Column, decimals: Decimals, names: Names, case: Case) -> Entry:
    declared, heading = FIELDS[column.field], column.heading
    if not isinstance(declared, NumberField):
        name = names.read(column.field, text)
        return Entry(name.meaning, column, text, name)
    if heading.problem:
        raise UnreadableError(f"In the header, {heading.problem}")
    unit = heading.unit
    if unit and column.unit_position is None and is_plain(text):  # Most cells, so spare them the rest.
        return Entry(declared.read(Quantity(unit.to_si(float(text)), unit)), column, text)
    check_cell(text)
    if column.unit_position is not None:
        unit = header_unit(row.cell(column.unit_position), column.field) or unit

    def read(part: str, number_field: NumberField, part_unit: Unit | None) -> Entry:
        mark, caution = decimals.mark(part)
        if caution:
            case.cautions.append(f"{column.name}: {caution}")
        return Entry(number_field.read(read_number(part, number_field, part_unit, mark)), column, part)

    if column.field == "flow" and (at := AT_TEMPERATURE.fullmatch(text)):
        flow = read(at[1], declared, unit)
        if flow.quantity.unit.dimension != STANDARD_FLOW.dimension:  # There it would be the standard's.
            case.add("temperature", read(at[2], TEMPERATURE, None))
            return flow
    if (remarked := _WITH_REMARK.fullmatch(text)) and unit and not looks_like_quantity(f"1 {remarked[2]}"):
        case.cautions.append(f"{column.name}: “{text}” is read as {remarked[1]}.")
        return read(remarked[1], declared, unit)
    return read(text, declared, unit)
