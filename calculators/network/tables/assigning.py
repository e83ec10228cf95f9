"""What each column gives: as the reader has said, or by its header, or by its cells."""

import re
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice

from calculators.errors import InputError
from calculators.framework.fields import AnyField
from calculators.model.fields.pipes.bore import PIPE
from calculators.model.fields.pipes.wall import MATERIAL
from calculators.network.tables.cells import COEFFICIENT, STATUS, TYPE
from calculators.network.tables.finding import name_of
from calculators.network.tables.headers import ESSENTIALS, MEANINGS, NOT_AN_INPUT, SIZES
from calculators.tabular.grid import starts_with_number
from calculators.tabular.tables.headings import BRACKETED, UNREAD, Heading
from calculators.tabular.tables.mapping import Choices, mapped_headings
from calculators.tabular.tables.table import Table

FIXED_HEAD = re.compile(r"(?i)(reservoirs?|res|tanks?|source|supply|fixed( head)?|r|t)")
JUNCTION = re.compile(r"(?i)(junctions?|junc|node|demand|consumer|j)")
_CELLS_TRIED = 30


@dataclass
class Assigned:
    """A table, with what each of its columns gives."""

    table: Table
    choices: Choices
    headings: dict[int, Heading]
    remarks: dict[int, str] = field(default_factory=dict)
    """By column, a guess that the reader should see."""

    def position(self, meaning: str) -> int | None:
        return next((at for at, each in self.headings.items() if each.field == meaning), None)

    def has(self, *meanings: str) -> bool:
        return any(each.field in meanings for each in self.headings.values())

    @property
    def lacks(self) -> list[str]:
        """What no column gives, and one must."""
        return [each for each in ESSENTIALS[name_of(self.table)] if not self.has(each)]

    def cells(self, meaning: str) -> list[str]:
        at = self.position(meaning)
        return [] if at is None else list(self.table.filled_cells(at))

    def open_to_guess(self, *meanings: str) -> list[int]:
        """The columns that are taken for one of these, where the reader has not spoken."""
        return [at for at, each in self.headings.items() if each.field in meanings and at not in self.choices]

    def take(self, at: int, meaning: str, remark: str) -> None:
        self.headings[at] = replace(self.headings[at], field=meaning, problem="") if meaning else UNREAD
        self.remarks[at] = remark

    def missed(self) -> list[int]:
        """Columns of numbers that are not read, and that might change the answer."""
        return [
            at
            for at in self.open_to_guess("")
            if not self.table.is_note_column(at) and not _is_row_count(list(self.table.filled_cells(at)))
        ]


def assign_columns(tables: Sequence[tuple[Table, Choices]]) -> list[Assigned]:
    """All at once, since the names in one table show which columns of the other hold names."""
    assigned = [_by_header(table, choices) for table, choices in tables]
    nodes, links = ([each for each in assigned if name_of(each.table) == name] for name in ("nodes", "links"))
    ends = {name for each in links for side in ("from", "to") for name in each.cells(side)}
    for each in nodes:
        _find_node_names(each, ends)
        _drop_repeats(each)
        _check_nodes(each)
    names = {name for each in nodes for name in each.cells("name")}
    for each in links:
        _check_links(each)
        _drop_repeats(each)
        _find_link_columns(each, names)
    return assigned


def _by_header(table: Table, choices: Choices) -> Assigned:
    headings = mapped_headings(table, MEANINGS[name_of(table)], choices)
    for at, heading in headings.items():
        if not heading.field and at not in choices and (plain := _without_brackets(table, at)):
            headings[at] = plain
    return Assigned(table, choices, headings)


def _without_brackets(table: Table, at: int) -> Heading | None:
    """`From (node)` or `Year (est.)`: brackets after a name that needs no unit are a remark."""
    heading = table.kind.read_header(BRACKETED.sub("", table.headers[at]))
    return heading if heading and heading.field in ("name", "from", "to", NOT_AN_INPUT) else None


def _drop_repeats(columns: Assigned) -> None:
    """Of columns that give the same, the reader's choice is read, or else the first that has anything."""
    table, seen = columns.table, dict[str, int]()
    for at in sorted(
        columns.headings, key=lambda at: (at not in columns.choices, not any(table.filled_cells(at)))
    ):
        meaning = columns.headings[at].field
        if meaning and meaning != NOT_AN_INPUT and seen.setdefault(meaning, at) != at:
            unread = NOT_AN_INPUT if meaning == "name" else ""
            columns.take(at, unread, f"“{table.names[seen[meaning]]}” gives the same, and is read instead.")


def _find_node_names(columns: Assigned, ends: Collection[str]) -> None:
    table, named = columns.table, columns.open_to_guess("name")
    if columns.has("name") and not named:
        return
    unread = [at for at in columns.open_to_guess("", NOT_AN_INPUT) if _is_unique(table, at)]
    matches = {at: len(set(table.filled_cells(at)) & set(ends)) for at in (*named, *unread)}
    best = max(matches, key=matches.__getitem__, default=None)
    if best is None or best in named[:1] or (not matches[best] and (named or best != min(table.headers))):
        return
    for at in named:
        columns.take(at, NOT_AN_INPUT, "")
    columns.take(best, "name", "Taken as the nodes' names.")


def _check_nodes(columns: Assigned) -> None:
    table = columns.table
    if not columns.has("type"):
        for at in columns.open_to_guess("", NOT_AN_INPUT):
            words = set(table.filled_cells(at))
            if any(len(word) > 3 and FIXED_HEAD.fullmatch(word) for word in words) and all(
                FIXED_HEAD.fullmatch(word) or JUNCTION.fullmatch(word) for word in words
            ):
                columns.take(at, "type", "Taken as the type, by its cells.")
                break
    demand = columns.position("demand")
    for at in columns.open_to_guess("pressure"):
        # Beside a demand it is a result, or a pressure that is wanted.
        if demand is not None and any(_is_not_zero(row.cell(demand)) and row.cell(at) for row in table.rows):
            has_types = any(map(FIXED_HEAD.fullmatch, columns.cells("type")))
            if not has_types:
                columns.take(at, "", "It stands beside demands, so it is not a fixed pressure.")


def _check_links(columns: Assigned) -> None:
    """Overrule a header that the cells contradict."""
    table = columns.table
    for at in columns.open_to_guess("wall"):
        heading, cells = columns.headings[at], (each.replace(",", ".") for each in table.filled_cells(at))
        if heading.words == ("wall",) and columns.has("outside") and not columns.has("thickness"):
            columns.take(at, "thickness", "Taken as the wall's thickness, beside an outside diameter.")
        elif not heading.unit and heading.words != ("wall",) and _share(COEFFICIENT, cells) == 1:
            columns.take(at, "coefficient", "Taken as Hazen-Williams C, by the size of its numbers.")
    for meaning, reader in (("type", TYPE), ("status", STATUS)):
        for at in columns.open_to_guess(meaning):
            cells = (
                "open" if cell.upper() == "CV" and reader is STATUS else cell
                for cell in table.filled_cells(at)
            )
            if any(table.filled_cells(at)) and not _share(reader, cells):
                columns.take(at, "", f"None of its cells is a link's {meaning}.")
    if columns.has(*SIZES):
        return
    for at in columns.open_to_guess("name"):
        is_second = at != columns.position("name")
        if _share(PIPE, table.filled_cells(at)) > 0.5:
            columns.take(at, "size", "Taken as the pipe's size, by its cells.")
        elif is_second and columns.headings[at].words == ("id",) and not table.is_note_column(at):
            columns.take(at, "bore", "Taken as the inside diameter.")


def _find_link_columns(columns: Assigned, nodes: Collection[str]) -> None:
    table = columns.table
    sides = [side for side in ("from", "to") if not columns.has(side)]
    naming = [
        at
        for at in columns.open_to_guess("")
        if (cells := list(table.filled_cells(at)))
        and 10 * sum(each in nodes for each in cells) >= 8 * len(cells)
    ]
    if len(naming) == len(sides):
        for at, side in zip(naming, sides, strict=True):
            columns.take(at, side, f"Taken as “{side}”, since it holds the nodes' names.")
    wanted: list[tuple[str, AnyField]] = [] if columns.has(*SIZES) else [("size", PIPE)]
    wanted += [] if columns.has("material") else [("material", MATERIAL)]
    for meaning, reader in wanted:
        for at in columns.open_to_guess("", NOT_AN_INPUT):
            if _share(reader, table.filled_cells(at)) > 0.7:
                columns.take(at, meaning, f"Taken as the pipe's {meaning}, by its cells.")
                break


def _share(reader: AnyField, cells: Iterable[str]) -> float:
    """Of the first few different cells, that `reader` can read."""
    tried = list(islice(dict.fromkeys(cells), _CELLS_TRIED))
    return sum(_succeeds(reader.read, cell) for cell in tried) / max(len(tried), 1)


def _succeeds(read: Callable[[str], object], cell: str) -> bool:
    try:
        read(cell)
    except InputError:
        return False
    return True


def _is_unique(table: Table, at: int) -> bool:
    cells = list(table.filled_cells(at))
    return len(set(cells)) == len(cells) > len(table.rows) / 2


def _is_not_zero(cell: str) -> bool:
    return starts_with_number(cell) and bool(re.search("[1-9]", cell))


def _is_row_count(cells: list[str]) -> bool:
    return len(cells) > 1 and any(cells == [str(first + n) for n in range(len(cells))] for first in (0, 1))
