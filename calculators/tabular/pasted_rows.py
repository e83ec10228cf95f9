"""Rows pasted from a spreadsheet into a table field: under their headers, or in its columns' order."""

import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache

from calculators.framework.fields import AnyField, NumberField, Switch
from calculators.framework.inputs import Inputs
from calculators.framework.table_field import TableField
from calculators.framework.table_text import TypedRow
from calculators.tabular.cells import cell_text
from calculators.tabular.decimals import Decimals, find_decimals
from calculators.tabular.grid import Grid, Row, collect, make_row
from calculators.tabular.limits import RefusedError
from calculators.tabular.tables.find import find_tables
from calculators.tabular.tables.headings import Heading, KnownColumn, header_reader
from calculators.tabular.tables.kind import TableKind
from calculators.tabular.tables.table import Table
from calculators.tabular.text.delimited import read_delimited
from calculators.tabular.text.quoting import Splitter
from calculators.units import measures as m
from calculators.units.numbers import UnreadableError, split_number
from calculators.units.table import System

_MOST_NAMED = 6
_NUMBER = re.compile(r"[-+−]?[\d., /¼-¾]*[\d¼-¾](?:[eE][-+]?\d+)?")


@dataclass
class Paste:
    """One paste into `rows`, which it changes. `remarks` say whatever was assumed or not read."""

    table: TableField
    rows: list[TypedRow]
    system: System
    ways: Mapping[str, str] = field(default_factory=dict)
    """Where the switches stand in the row that it is pasted into."""
    remarks: list[str] = field(default_factory=list)

    def read(self, text: str, row: int | None = None, column: str = "") -> int:
        """With no `row`, they go at the end. Returns how many were read. Raises `RefusedError`."""
        if len(text) > self.table.max_text:
            raise RefusedError(f"This is too long: the table holds {self.table.max_text:,} characters.")
        kind = _kind(self.table)
        grid = _grid(text, kind, is_for_cell=row is not None)
        found = find_tables([grid], [kind]) if len(grid.rows) > 1 else []
        if len(found) > 1:
            raise RefusedError(f"Row {found[1].header.number} starts a second table. Paste one at a time.")
        if found or row is None:
            # Samples and blank rows are there only to be replaced.
            kept = [not self._is_placeholder(each) for each in self.rows]
            row = sum(kept if row is None else kept[: row + 1])
            self.rows[:] = [each for each, is_kept in zip(self.rows, kept, strict=True) if is_kept]
        count = self._insert(found[0], row) if found else self._overwrite(grid, row, column)
        if not count:
            raise RefusedError("There are no rows in it.")
        if len(self.rows) > self.table.most_rows:
            raise RefusedError(f"That makes {len(self.rows)} rows, and the most is {self.table.most_rows}.")
        return count

    def _is_placeholder(self, row: TypedRow) -> bool:
        return row.cells.keys() <= set(row.samples)

    def _insert(self, found: Table, at: int) -> int:
        headings = self._headings(found)
        found = found.with_dittos_filled(headings)
        notes = [row for row in found.rows if found.is_note_row(row) and not self._names_kind(row, headings)]
        rows = [row for row in found.rows if row not in notes]
        numbers = (at for at, each in headings.items() if self._is_number(each.field))
        decimals = find_decimals((cell for at in numbers for cell in found.filled_cells(at)), found.separator)
        read = [TypedRow(self._cells(row, headings, decimals)) for row in rows]
        self.rows[at:at] = filled = [row for row in read if row.cells]
        self._not_read("row", (" ".join(filter(None, row.cells)) for row in (*found.titles, *notes)))
        return len(filled)

    def _names_kind(self, row: Row, headings: Mapping[int, Heading]) -> bool:
        return any(row.cell(at) and each.field == self.table.main[0].name for at, each in headings.items())

    def _is_number(self, name: str) -> bool:
        return isinstance(self.table.fields.get(name), NumberField)

    def _headings(self, found: Table) -> dict[int, Heading]:
        """By position. Of two columns for one field, the first is read."""
        headings: dict[int, Heading] = {}
        for at, header in found.headers.items():
            heading = found.kind.read_header(header)
            if heading and heading.problem:
                raise RefusedError(f"{found.place(found.header, at)}: {heading.problem}")
            if heading and all(heading.field != each.field for each in headings.values()):
                headings[at] = heading
        others = (
            at for at in range(max((len(row.cells) for row in found.rows), default=0)) if at not in headings
        )
        unread = (at for at in others if any(found.filled_cells(at)))
        self._not_read("column", (found.names.get(at, f"Column {at + 1}") for at in unread))
        return headings

    def _cells(self, row: Row, headings: Mapping[int, Heading], decimals: Decimals) -> dict[str, str]:
        cells: dict[str, str] = {}
        # A column that completes another, as a schedule does a size, comes after it.
        for at, heading in sorted(headings.items(), key=lambda pair: " " in pair[1].field):
            name, _, word = heading.field.partition(" ")
            if text := self._text(row.cell(at), self.table.fields[name], decimals, heading):
                joint = "" if word in text.lower() or not _is_schedule(text) else word
                cells[name] = " ".join(filter(None, (cells.get(name), joint, text)))
        return self._without_idle_zeros(cells)

    def _without_idle_zeros(self, cells: dict[str, str]) -> dict[str, str]:
        """A spreadsheet has a length of 0 for its pump, which says nothing."""
        row = Inputs(self.table.fields, cells)
        idle = {name for name in cells if self._is_number(name) and not row.applies(row.fields[name])}
        return {name: text for name, text in cells.items() if name not in idle or not _is_zero(text)}

    def _overwrite(self, grid: Grid, first: int, column: str) -> int:
        """From one cell on, as a spreadsheet pastes."""
        slot = self.table.slots.get(column, 0) if column else self._first_slot(grid)
        decimals = find_decimals((cell for row in grid.rows for cell in row.cells), grid.separator)
        left_over = []
        for row in grid.rows:
            at = first + row.number - (1 if column else grid.rows[0].number)
            self.rows += (TypedRow({}) for _ in range(at + 1 - len(self.rows)))
            cells, samples = dict(self.rows[at].cells), self.rows[at].samples
            for offset, cell in enumerate(row.cells):
                # A column of the fold has no neighbours.
                targets = (
                    self.table.columns_at(cells, self.ways)[slot - 1 :]
                    if slot
                    else [self.table.fields[column]]
                )
                if offset < len(targets) and (target := targets[offset]):
                    cells[target.name] = self._text(cell, target, decimals)
                    samples = tuple(name for name in samples if name != target.name)
                elif cell_text(cell) and not _is_zero(cell):
                    left_over.append(cell)
            self.rows[at] = TypedRow({name: text for name, text in cells.items() if text}, samples)
        self._not_read("cell", left_over)
        return len(grid.rows)

    def _first_slot(self, grid: Grid) -> int:
        """Rows may leave out a first column that has a default, such as their kind."""
        first = self.table.main[0]
        texts = filter(None, (cell_text(row.cell(0)) for row in grid.rows))
        is_there = any(not Inputs({first.name: first}, {first.name: text}).errors for text in texts)
        return 1 if is_there or not first.default or not any(row.cell(0) for row in grid.rows) else 2

    def _text(self, cell: str, column: AnyField, decimals: Decimals, heading: Heading | None = None) -> str:
        text = "\n".join(filter(None, map(cell_text, cell.splitlines())))
        unit = heading.unit.code if heading and heading.unit else ""
        if isinstance(column, NumberField):
            with suppress(UnreadableError):  # The cell's own error then offers both readings.
                text, caution = decimals.rewrite(text)
                self._remark(caution.replace("set the decimal mark", "correct it"))
            if not unit and _is_bare(text) and (unit := column.measures[0].shown[self.system].code):
                self._remark(f"{column.label} had no unit, and is taken in {unit}.")
        return f"{text} {unit}".strip() if _is_bare(text) else text

    def _remark(self, words: str) -> None:
        if words and words not in self.remarks:
            self.remarks.append(words)

    def _not_read(self, noun: str, texts: Iterable[str]) -> None:
        names = [f"“{text[:40]}”" for text in texts]
        more = f" and {len(names) - _MOST_NAMED} more" if len(names) > _MOST_NAMED else ""
        if names:
            self._remark(
                f"Not read: the {noun}{'s' if len(names) > 1 else ''} {', '.join(names[:_MOST_NAMED])}{more}."
            )


def _is_bare(text: str) -> bool:
    return bool(_NUMBER.fullmatch(text))


def _is_zero(text: str) -> bool:
    with suppress(UnreadableError):
        return split_number(cell_text(text))[0] == 0
    return False


def _is_schedule(text: str) -> bool:
    """A wall such as `type L` or `SDR 11` names its own kind."""
    return " " not in text and not text.upper().startswith(("SDR", "PN", "DR"))


def _grid(text: str, kind: TableKind, is_for_cell: bool) -> Grid:
    """A spreadsheet parts its cells by tabs. Commas in one column, as in a list of fittings, part none."""
    grid = read_delimited(text, "", kind.score)
    has_header = any(kind.is_header(row.cells) for row in grid.rows)
    if grid.separator == "\t" or ("\t" not in text and (has_header or not is_for_cell)):
        return grid
    rows = (make_row(number, cells, len(cells)) for number, cells in enumerate(Splitter(text, "\t"), 1))
    return Grid(collect(rows), (), "\t")


@cache
def _kind(table: TableField) -> TableKind:
    def known(name: str, column: AnyField) -> KnownColumn:
        own: Sequence[str] = () if " " in name else (name, column.label)
        measures = column.measures if isinstance(column, NumberField) else (m.BORE,)
        return KnownColumn((*own, *table.headers.get(name, ())), measures)

    names = [name for name, each in table.fields.items() if not isinstance(each, Switch)]
    columns = {name: known(name, table.fields[name.partition(" ")[0]]) for name in (*names, *table.headers)}
    numbers = [name for name in names if isinstance(table.fields[name], NumberField)]
    return TableKind(table.name, header_reader(columns), (numbers,))
