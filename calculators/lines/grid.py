"""What a text file and a worksheet have in common: rows of cells, each of them text."""

from collections.abc import Iterable
from dataclasses import dataclass

from calculators.lines.limits import check_columns, check_rows

_INVISIBLE = "\u200b\u200e\u200f\ufeff"


class StoredNumber(str):
    """A number that a workbook held as one. Its point is a decimal point, whatever other cells use."""

    __slots__ = ()


@dataclass(frozen=True, slots=True)
class Row:
    number: int
    """As a spreadsheet would show it, counting empty rows."""
    cells: tuple[str, ...]
    """Up to the last that is not empty."""
    width: int = 0
    """How many cells the separators marked off. A worksheet has no separators to lose."""

    def cell(self, index: int) -> str:
        return self.cells[index] if index < len(self.cells) else ""


@dataclass(frozen=True)
class Grid:
    rows: list[Row]
    """Those that are not empty."""
    notes: tuple[str, ...]
    """How the file was read, in sentences."""
    separator: str = ""
    worksheets: tuple[str, ...] = ()
    """Every worksheet that holds a list, the one that was read first."""


def is_blank(cell: str) -> bool:
    return not cell.strip().strip(_INVISIBLE)


def make_row(number: int, cells: list[str], width: int = 0) -> Row:
    while cells and is_blank(cells[-1]):
        cells.pop()
    return Row(number, tuple(cells), width)


def collect(rows: Iterable[Row]) -> list[Row]:
    """The rows that are not empty. Reading stops as soon as there are too many."""
    kept = []
    for row in rows:
        if row.cells:
            kept.append(row)
            check_rows(len(kept), with_titles=True)
            check_columns(len(row.cells))
    return kept
