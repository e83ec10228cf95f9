"""Whether 1,204 is above a thousand. The list's other numbers say, or else nobody can."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from calculators.tabular.grid import StoredNumber
from calculators.units.numbers import DecimalMark, UnreadableError, plain_digits
from calculators.units.printing import format_typed

MARK_NAMES: dict[str, DecimalMark] = {"point": ".", "comma": ","}
_DIGITS = re.compile(r"[-+−–]? ?([\d.,]*\d)([eE][-+]?\d| ?[x×*·] ?10)?")
_EITHER = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")
_DECIMAL = re.compile(r"\d*([.,])\d+|\d{1,3}(?:\.\d{3})+(,)\d+|\d{1,3}(?:,\d{3})+(\.)\d+")
_PLAIN = re.compile(r"(?![1-9]\d{0,2}\.\d{3}$)\d{1,15}(?:\.\d{1,20})?", re.ASCII)
_GROUPED = re.compile(r"[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})+")


@dataclass(frozen=True)
class Decimals:
    seen: frozenset[str]
    """The decimal marks of the numbers that have only one reading."""
    chosen: DecimalMark | None = None
    semicolons: bool = False
    """Spreadsheets separate cells with semicolons where the comma is the decimal mark."""

    def mark(self, cell: str) -> tuple[DecimalMark | None, str]:
        """The mark to read `cell` by, and any caution about it. Raises `UnreadableError`."""
        if isinstance(cell, StoredNumber):
            return ".", ""
        match = _DIGITS.match(cell)
        either = _EITHER.fullmatch(match[1]) if match and not match[2] else None
        if self.chosen or not either:
            return self.chosen, ""
        if self.seen == {"."}:
            return ".", ""
        if self.seen == {","} and either[1] == ",":
            return ",", ""
        written = either[0]
        large, small = re.sub("[.,]", "", written), format_typed(float(written.replace(",", ".")))
        if either[1] == ",":
            raise UnreadableError(
                f"“{written}” is ambiguous: it could be {large} or {small}. Set the decimal mark."
            )
        # Even among decimal commas, 2.067 may have been copied from a table of bores.
        if self.seen == {","}:
            return ",", f"“{written}” is read as {large}. If it means {small}, write it with a decimal comma."
        caution = f"“{written}” is read as {small}. If it means {large}, set the decimal mark."
        return ".", caution if self.seen or self.semicolons else ""

    def rewrite(self, cell: str, new_mark: DecimalMark = ".") -> tuple[str, str]:
        """`cell` with its number ungrouped and in `new_mark`, and any caution. Raises `UnreadableError`."""
        match = _DIGITS.match(cell)
        if not match or match[1].isdigit():
            return cell, ""
        mark, caution = self.mark(cell)
        digits = plain_digits(match[1], ("," if "," in match[1] else ".") if match[2] else mark)
        return cell[: match.start(1)] + digits.replace(".", new_mark) + cell[match.end(1) :], caution

    def describe(self) -> tuple[str, ...]:
        marks = {self.chosen} if self.chosen else self.seen
        names = [f"a {name}" for name, mark in MARK_NAMES.items() if mark in marks]
        return (f"The decimal mark is {' or '.join(names)}.",) if names else ()


def find_decimals(cells: Iterable[str], separator: str = "", chosen: DecimalMark | None = None) -> Decimals:
    """`cells` are those of every column of numbers in the file, in all its tables."""
    return Decimals(marks_in(cells), chosen, separator == ";")


def is_plain(cell: str) -> bool:
    """Whether `cell` is only digits, such as 52.5, with one reading whatever the list's decimal mark."""
    return bool(_PLAIN.fullmatch(cell))


def marks_in(cells: Iterable[str]) -> frozenset[str]:
    seen: set[str] = set()
    for cell in {cell for cell in cells if not isinstance(cell, StoredNumber)}:
        if is_plain(cell):
            seen.update("." if "." in cell else "")
            continue
        match = _DIGITS.match(cell)
        if not match or (_EITHER.fullmatch(match[1]) and not match[2]):
            continue
        if grouped := _GROUPED.fullmatch(match[1]):
            seen.add("." if grouped[1] == "," else ",")
        elif decimal := _DECIMAL.fullmatch(match[1]):
            seen.add(decimal[1] or decimal[2] or decimal[3])
    return frozenset(seen)
