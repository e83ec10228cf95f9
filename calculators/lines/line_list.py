"""Opening a list: everything that is settled once, before any row is calculated."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from calculators.lines.case import Entry
from calculators.lines.columns import Column, filled_cells, find_columns
from calculators.lines.common import read_common
from calculators.lines.decimals import Decimals, marks_in
from calculators.lines.decoding import decode
from calculators.lines.delimited import read_delimited
from calculators.lines.doubts import Doubt, find_doubts
from calculators.lines.grid import Grid
from calculators.lines.limits import RefusedError, check_bytes
from calculators.lines.names import BORE_SOURCES, FIELDS, FLOW_SOURCES
from calculators.lines.results import result_keys
from calculators.lines.table import Table, find_table
from calculators.model.fields import NumberField
from calculators.units.numbers import DecimalMark

_ZIP = b"PK\x03\x04"
_ESSENTIALS = {
    BORE_SOURCES: "the bore. Add one such as “Diameter (mm)” or “Pipe size”",
    FLOW_SOURCES: "the flow. Add one such as “Flow (L/s)” or “Velocity (m/s)”",
}


@dataclass(frozen=True)
class LineList:
    table: Table
    columns: list[Column]
    common: Mapping[str, Entry]
    decimals: Decimals
    doubts: list[Doubt]
    keys: tuple[str, ...]
    """The results that each row gives."""
    notes: tuple[str, ...]
    """How the file was read, in sentences."""

    @cached_property
    def read_columns(self) -> list[Column]:
        return [column for column in self.columns if column.field]


def is_workbook(data: bytes) -> bool:
    return data.startswith(_ZIP)


def read_grid(data: bytes, *, worksheet: str = "", code_page: str = "") -> Grid:
    """What the file is goes by its content, not its name. Raises `RefusedError`."""
    check_bytes(len(data))
    if is_workbook(data):
        from calculators.lines.workbook import read_workbook  # Only a workbook pays for openpyxl.

        return read_workbook(data, worksheet)
    if worksheet:
        raise RefusedError("This is not a workbook, so it has no worksheets.")
    return read_delimited(*decode(data, code_page))


def open_list(grid: Grid, common: Mapping[str, str], decimal_mark: DecimalMark | None = None) -> LineList:
    """Raises `RefusedError`, or `InputError` for a common value."""
    entries = read_common(common)
    table = find_table(grid)
    columns = find_columns(table, common)
    notes = [*grid.notes, *table.notes]
    given = {column.field for column in columns}.union(common)
    _require_essentials(given, columns)
    for column in columns:
        if "air" in column.heading.words and "fluid" not in entries:
            entries = read_common({**common, "fluid": "air"})
            notes.append(f"Because of “{column.name}”, the fluid is air unless a row names another.")
    numeric = [each for each in columns if isinstance(FIELDS.get(each.field), NumberField)]
    seen = marks_in(cell for column in numeric for cell in filled_cells(table, column))
    decimals = Decimals(seen, decimal_mark, grid.separator == ";")
    doubts = find_doubts(columns, table.titles)
    return LineList(
        table, columns, entries, decimals, doubts, result_keys(given), (*notes, *decimals.describe())
    )


def _require_essentials(given: set[str], columns: list[Column]) -> None:
    for sources, advice in _ESSENTIALS.items():
        if given.isdisjoint(sources):
            unread = [
                f"“{column.name[:40]}”{f' ({column.remark})' if column.remark else ''}"
                for column in columns
                if not column.field
            ]
            listed = f" These columns were not read: {', '.join(unread[:12])}." if unread else ""
            raise RefusedError(f"No column gives {advice}, or set it for all rows.{listed}")
