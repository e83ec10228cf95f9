"""A spreadsheet's rows, rewritten in the columns of the page's own tables."""

import re
from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass, field

from calculators.errors import InputError
from calculators.model.fields.pipes.bore import PIPE
from calculators.network.draft import FILE_ROW, ROW_FAULT, Cells, caution_key
from calculators.network.tables.assigning import FIXED_HEAD, JUNCTION, Assigned
from calculators.network.tables.cells import is_bare
from calculators.network.tables.finding import name_of
from calculators.network.tables.headers import MEANINGS, NOT_AN_INPUT, SIZES
from calculators.tabular.cells import cell_text
from calculators.tabular.decimals import Decimals
from calculators.tabular.grid import Row
from calculators.tabular.tables.headings import BRACKETED
from calculators.units.numbers import UnreadableError

_TOTAL = re.compile(r"(?i)(grand |sub-? ?)?(totals?|sum|summe|gesamt)(:| (length|demand).*)?")
_NO_VALUE = re.compile(r"(?i)n/?a|nan|null|<null>|none")
_PAGE_COLUMNS = {
    **dict.fromkeys((*SIZES, "thickness"), "size"),
    **dict.fromkeys(("coefficient", "material", "darcy"), "wall"),
    **dict.fromkeys(("pressure", "depth"), "head"),
    "minor_k": "fittings",
}


@dataclass
class Rewritten:
    rows: list[Cells] = field(default_factory=list)
    units: Cells = field(default_factory=dict)
    remarks: dict[str, bool] = field(default_factory=dict)
    """What was assumed, each with whether it is a caution."""


def rewrite_cell(text: str, decimals: Decimals) -> tuple[str, str]:
    """With a decimal point, and any caution. What cannot be decided stays, for its cell's own error."""
    try:
        number, caution = decimals.rewrite(text)
    except UnreadableError:
        return text, ""
    return str(number), caution


def rewrite_rows(columns: Assigned, decimals: Decimals, ends: Collection[str]) -> Rewritten:
    """`ends` are the nodes that links name."""
    return _Rewriter(columns, decimals, ends).run()


class _Rewriter:
    def __init__(self, columns: Assigned, decimals: Decimals, ends: Collection[str]) -> None:
        self._ends = ends
        self._name, self._decimals = name_of(columns.table), decimals
        self._at = {
            each.field: at for at, each in columns.headings.items() if each.field not in ("", NOT_AN_INPUT)
        }
        self._table = columns.table.with_dittos_filled(self._at.values())
        self._units = {meaning: _unit_of(columns, at) for meaning, at in self._at.items()}
        self._done = Rewritten()
        demands = columns.cells("demand")
        self._is_solved = (
            not columns.has("type")
            and len(columns.cells("head")) == len(columns.table.rows) == len(demands)
            and 0 < sum(each.startswith("-") for each in demands) < len(demands)
            and not any(map(_NO_VALUE.fullmatch, columns.cells("head")))
        )
        """Whether the nodes' table is another program's answer."""
        self._cautions: Cells = {}
        """Those on the cells of the row in hand."""
        self._column_units = {
            column: next((self._units[each] for each in meanings if each in self._units), "")
            for column, meanings in {
                **{each: (each,) for each in ("elevation", "demand", "emitter", "length", "wall")},
                "size": ("bore", "size", "nominal"),
                "head": ("head", "pressure"),
            }.items()
        }

    def run(self) -> Rewritten:
        table, done = self._table, self._done
        for row in table.rows:
            given = {meaning: text for meaning, at in self._at.items() if (text := cell_text(row.cell(at)))}
            if not given or self._is_passed_over(row, given):
                continue
            self._cautions = self._rewrite_numbers(given)
            cells = self._link(given) if self._name == "links" else self._node(given)
            cells = {column: str(text) for column, text in cells.items() if text} | self._cautions
            cells[FILE_ROW] = table.place(row)
            if row.cautions:
                cells[caution_key("name")] = " ".join(row.cautions)
            if table.header.width and len(row.cells) > table.header.width:
                cells[ROW_FAULT] = (
                    "This row has more cells than its header, so they may have slipped. In a CSV file, a "
                    "cell with a separator in it needs quotes."
                )
            done.rows.append(cells)
        done.units = {column: unit for column, unit in self._column_units.items() if unit}
        return done

    def _is_passed_over(self, row: Row, given: Cells) -> bool:
        first = next(cell.strip() for cell in row.cells if cell.strip())
        is_total = (
            _TOTAL.fullmatch(first) and first not in self._ends and not ("from" in given and "to" in given)
        )
        is_heading = self._name == "links" and list(given.values()) == [first] and " " in first
        if is_total or is_heading or self._table.is_note_row(row):
            what = "a total" if is_total else "a heading or a note"
            self._done.remarks[f"{self._table.place(row)} is passed over, as {what}."] = False
            return True
        return False

    def _rewrite_numbers(self, given: Cells) -> Cells:
        cautions = {}
        for meaning, text in list(given.items()):
            if meaning not in ("name", "from", "to") and _NO_VALUE.fullmatch(text):
                del given[meaning]
            elif MEANINGS[self._name][meaning].is_numeric or (meaning == "fittings" and is_bare(text)):
                given[meaning], caution = rewrite_cell(text, self._decimals)
                if caution and meaning not in ("x", "y"):
                    cautions[caution_key(_PAGE_COLUMNS.get(meaning, meaning))] = caution
        return cautions

    def _in_column(self, given: Cells, meaning: str, column: str = "") -> str:
        """The cell, with its own column's unit if the page's column has another."""
        text, unit = given.get(meaning, ""), self._units.get(meaning, "")
        return f"{text} {unit}" if unit and is_bare(text) and unit != self._column_units.get(column) else text

    def _node(self, given: Cells) -> Cells:
        cells = {each: given.get(each, "") for each in ("name", "elevation", "demand", "emitter", "x", "y")}
        head = given.get("head") or self._in_column(given, "pressure", "head")
        kind = given.get("type", "")
        if self._is_solved:
            kind = "source" if cells["demand"].startswith("-") else "junction"
            words = "Every node has a head, so only those that give an inflow are taken to be fixed."
            self._cautions |= {caution_key("head"): words} if kind == "source" else {}
        if JUNCTION.fullmatch(kind):
            if head:
                self._done.remarks["A junction's head or pressure is a result, and is not read."] = False
            return cells
        if not head and "depth" in given:
            head = self._surface(given)
        elif not head and FIXED_HEAD.fullmatch(kind):
            head = self._in_column(given, "elevation", "head")
            words = "A reservoir or a tank with no head is taken to have its water at its elevation."
            self._cautions[caution_key("head")] = words
        if head and FIXED_HEAD.fullmatch(kind) and cells["demand"].startswith("-"):
            self._done.remarks["A source gives whatever is drawn, so its own inflow is not read."] = False
            cells["demand"] = ""
        return cells | {"head": head}

    def _surface(self, given: Cells) -> str:
        """A tank's floor and its depth of water, added up. If they cannot be, the cell's error shows both."""
        floor, unit = given.get("elevation", "0"), self._units.get("elevation", "")
        with suppress(ValueError):
            if self._units["depth"] in (unit, ""):
                level = f"{float(floor) + float(given['depth']):.12g}"
                return self._in_column({"elevation": level}, "elevation", "head")
        return f"{floor} {unit} + {self._in_column(given, 'depth')}"

    def _link(self, given: Cells) -> Cells:
        same = ("name", "from", "to", "length", "type", "setting", "status")
        cells = {each: given.get(each, "") for each in same}
        if cells["status"].upper() == "CV" and cells["type"].lower() in ("", "pipe"):
            cells |= {"type": "check", "status": ""}
        coefficient = given.get("coefficient", "")
        coefficient = f"C {coefficient}" if is_bare(coefficient) else coefficient
        darcy = given.get("darcy", "")
        darcy = f"f {darcy}" if is_bare(darcy) else darcy
        walls = [each for each in (given.get("wall"), coefficient, given.get("material")) if each]
        if darcy and walls:
            self._done.remarks["A friction factor is read only for a pipe that has no other wall."] = False
        if len(walls) > 1:
            self._done.remarks["A roughness is read in place of a C, and either in place of a material."] = (
                False
            )
        fittings = [given[each] for each in ("fittings", "minor_k") if given.get(each, "0").strip("0.")]
        if len(fittings) > 1:
            fittings = [f"K {each}" if is_bare(each) else each for each in fittings]
        return cells | {
            "size": self._size(given),
            "wall": walls[0] if walls else darcy,
            "fittings": ", ".join(fittings),
        }

    def _size(self, given: Cells) -> str:
        if "bore" in given:
            return given["bore"]
        if "outside" in given and "thickness" in given:
            return f"{self._in_column(given, 'outside')} x {self._in_column(given, 'thickness')}"
        meaning = next((each for each in ("size", "nominal") if each in given), "")
        if not meaning:
            # With no wall, the cell's error asks for one.
            return f"{self._in_column(given, 'outside')} OD" if "outside" in given else ""
        text, schedule = given[meaning], given.get("schedule", "")
        if "thickness" in given:
            words = "The diameter is taken as the inside one, so the wall's thickness is not read."
            self._cautions[caution_key("size")] = words
        if not is_bare(text):
            return f"{text} {_as_schedule(schedule)}".strip()
        if not schedule and meaning == "size":
            return self._in_column(given, meaning, "size")
        size = f"{text} in" if self._units[meaning] == "in" else f"DN{text}" if self._units[meaning] else text
        named = " ".join(filter(None, (size, given.get("material"), _as_schedule(schedule))))
        with suppress(InputError):
            PIPE.read(named)
            return named
        if schedule:
            return f"{size} {_as_schedule(schedule)}"
        words = "A nominal size with no schedule is taken as the bore. The real bore may differ."
        self._cautions[caution_key("size")] = words
        return self._in_column(given, meaning, "size")


def _as_schedule(text: str) -> str:
    return f"sch {text}" if text[:1].isdigit() else text


def _unit_of(columns: Assigned, at: int) -> str:
    """One that is not known is kept as it is written, so that a cell's error names it."""
    heading = columns.headings[at]
    if heading.unit:
        return heading.unit.code
    if heading.problem and (written := BRACKETED.findall(columns.table.headers[at])):
        return str(written[-1])
    return {"dn": "mm", "nennweite": "mm", "nps": "in"}.get("".join(heading.words), "")
