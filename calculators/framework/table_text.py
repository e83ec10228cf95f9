"""A table as one text, for a link or a flag: `pipe=4 in sch 40; length=8 m | kind=pump; efficiency=70%`.

A bar or a line break ends a row, and a semicolon a cell. Inside a cell they are `\\|`, `\\n` and `\\;`.
A last cell such as `sample=length,rise`, or `sample=all`, names those of its row that the page supplied.
"""

import re
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from calculators.units.numbers import UnreadableError

SAMPLE, _EVERY_CELL = "sample", "all"
_ESCAPED = str.maketrans({"\\": "\\\\", "|": "\\|", ";": "\\;", "\n": "\\n"})


class TypedRow(NamedTuple):
    cells: Mapping[str, str]
    samples: tuple[str, ...] = ()


def write_table(rows: Iterable[TypedRow]) -> str:
    return " | ".join(map(_write_row, rows))


def _write_row(row: TypedRow) -> str:
    samples = _EVERY_CELL if len(row.samples) == len(row.cells) else ",".join(row.samples)
    cells = {**row.cells, SAMPLE: samples} if row.samples else row.cells
    return "; ".join(f"{name}={text.translate(_ESCAPED)}" for name, text in cells.items())


def sample_table(*rows: Mapping[str, str]) -> str:
    return write_table(TypedRow(row, tuple(row)) for row in rows)


def split_rows(text: str) -> list[str]:
    return [row.strip() for row in re.findall(r"(?:[^|\n\\]+|\\.?)+", text) if row.strip()]


def read_row(row: str) -> TypedRow:
    cells: dict[str, str] = {}
    for cell in filter(str.strip, re.findall(r"(?:\\.|[^;])+", row)):
        name, equals, text = (part.strip() for part in cell.partition("="))
        if not equals:
            raise UnreadableError(f"“{name}” needs its field's name, as in length=8 m.")
        if name in cells:
            raise UnreadableError(f"{name} is given twice.")
        cells[name] = re.sub(r"\\([\\|;n])", lambda escape: "\n" if escape[1] == "n" else escape[1], text)
    marked = cells.pop(SAMPLE, "").split(",")
    return TypedRow(cells, tuple(name for name in cells if name in marked or marked == [_EVERY_CELL]))
