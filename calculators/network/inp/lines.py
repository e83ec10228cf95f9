"""The text of an `.inp` file as numbered lines of words, by section."""

import re
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import suppress
from functools import partial
from itertools import chain, compress, count, islice, repeat
from math import isfinite
from typing import NamedTuple

from calculators.errors import InputError
from calculators.records.charts import Point

MAX_CHARACTERS = 30_000_000
MAX_LINES = 1_000_000
MAX_NODES = 50_000
MAX_LINKS = 50_000
MAX_VALVES = 5_000
LARGEST_NUMBER = 1e15

NODE_SECTIONS = ("JUNCTIONS", "RESERVOIRS", "TANKS")
LINK_SECTIONS = ("PIPES", "PUMPS", "VALVES")
SECTIONS = (
    *NODE_SECTIONS,
    *LINK_SECTIONS,
    *("TITLE", "CONTROLS", "RULES", "DEMANDS", "SOURCES", "EMITTERS", "LEAKAGE", "PATTERNS", "CURVES"),
    *("QUALITY", "STATUS", "ROUGHNESS", "ENERGY", "REACTIONS", "MIXING", "REPORT", "TIMES", "OPTIONS"),
    *("COORDINATES", "VERTICES", "LABELS", "BACKDROP", "TAGS", "END"),
)
_BY_STEM = {name[:4]: name for name in SECTIONS}
_TELLING_HEADER = re.compile(r"(?i)\[(?:junctions|reservoirs|tanks|pipes|pumps|valves)\][ \t]*(?:[;\r\n]|$)")
_WORD = re.compile(r'"([^"]*)"?|([^ \t]+)')
_SPACE_IN_A_NAME = re.compile(r"[^\S \t\r\n]")
_LONGEST_QUOTE = 40
_SHORT_FORMS = {"PATTERN": "PATT", "SPEED": "SPEE", "START": "STAR", "TIMESTEP": "TIME"}


class Line(NamedTuple):
    number: int
    section: str
    words: list[str]

    def error(self, cause: str) -> InputError:
        return InputError("file", f"Line {self.number}, in [{self.section}]: {cause}")

    def word(self, place: int, what: str) -> str:
        if place >= len(self.words):
            raise self.error(f"The {what} is missing.")
        return self.words[place]

    def value(self, place: int, what: str, default: float | None = None) -> float:
        try:
            word = self.words[place]
            value = float(word)
        except IndexError:
            if default is None:
                raise self.error(f"The {what} is missing.") from None
            return default
        except ValueError:
            hint = " Write decimals with a point." if re.fullmatch(r"[-+]?\d*,\d+", word) else ""
            raise self.error(f"The {what} must be a number, not {quoted(word)}.{hint}") from None
        if not -LARGEST_NUMBER <= value <= LARGEST_NUMBER or "_" in word:
            raise self.error(f"The {what} must be a number of ordinary size, not {quoted(word)}.")
        return value

    def positive(self, place: int, what: str) -> float:
        if (value := self.value(place, what)) < 1 / LARGEST_NUMBER:
            raise self.error(f"The {what} must be above 0, not {quoted(self.words[place])}.")
        return value

    def not_negative(self, place: int, what: str, default: float | None = None) -> float:
        if (value := self.value(place, what, default)) < 0:
            raise self.error(f"The {what} must be 0 or more, not {quoted(self.words[place])}.")
        return value

    def choice(self, place: int, what: str, choices: Collection[str]) -> str:
        """As in EPANET, a word need only start with its keyword, or with the short form that some have."""
        word = self.word(place, what)
        if (capitals := word.upper()) in choices:
            return capitals
        for choice in choices:
            if capitals.startswith(_SHORT_FORMS.get(choice, choice)):
                return choice
        raise self.error(f"The {what} must be one of {', '.join(choices)}, not {quoted(word)}.")


def read_column(
    lines: Sequence[Line], place: int, what: str, read: Callable[[Line, int, str], float]
) -> list[float]:
    """What `read` gives for each line. Its rules are limits, so if the extremes pass, all do."""
    with suppress(IndexError, ValueError, InputError):
        words = [line.words[place] for line in lines]
        values = list(map(float, words))
        if isfinite(sum(values)) and "_" not in "".join(words):
            for extreme in (min(values), max(values)):
                read(lines[values.index(extreme)], place, what)
            return values
    return [read(line, place, what) for line in lines]  # The first line at fault says what is wrong.


class Sections:
    """The lines under each heading, split into words when they are asked for. A missing section has none."""

    def __init__(self, text: str) -> None:
        self._rows = split_rows(text)
        self._has_odd_spaces = not text.isascii() and bool(_SPACE_IN_A_NAME.search(text))
        self._spans: dict[str, list[range]] = {}
        self._lines: dict[str, list[Line]] = {}
        self.last = ""
        """The last heading, which is END in a file that has one."""
        for name, start, end in _section_spans(self._rows):
            self.last = name
            if name != "END":
                self._spans.setdefault(name, []).append(range(start, end))
        self._require_few_enough("nodes", NODE_SECTIONS, MAX_NODES)
        self._require_few_enough("valves", ("VALVES",), MAX_VALVES)
        self._require_few_enough("links", LINK_SECTIONS, MAX_LINKS)

    def __getitem__(self, name: str) -> list[Line]:
        if name not in self._lines:
            lines = self._lines[name] = []
            for span in self._spans.get(name, ()):
                every = list(self._words(name, span))
                lines += map(_as_line, compress(zip(count(span.start + 1), repeat(name), every), every))
        return self._lines[name]

    @property
    def has_empty_section(self) -> bool:
        return not all(any(self._all_words(name)) for name in self._spans)

    def places(self, name: str) -> Iterator[tuple[str, Point]]:
        """Names with their x and y. They only draw the map, so one that cannot be read is left out."""
        low, high = -LARGEST_NUMBER, LARGEST_NUMBER
        for words in self._all_words(name):
            try:
                x, y = float(words[1]), float(words[2])
            except (IndexError, ValueError):
                continue
            if low <= x <= high and low <= y <= high:
                yield words[0], (x, y)

    def _all_words(self, name: str) -> Iterator[list[str]]:
        return chain.from_iterable(self._words(name, span) for span in self._spans.get(name, ()))

    def _words(self, name: str, span: range) -> Iterator[list[str]]:
        rows = self._rows[span.start : span.stop]
        text = "".join(rows)
        if self._has_odd_spaces or name == "TITLE" or '"' in text:
            return (_words_of(row, name, self._has_odd_spaces) for row in rows)
        return map(str.split, [row.partition(";")[0] for row in rows] if ";" in text else rows)

    def _require_few_enough(self, what: str, names: Sequence[str], most: int) -> None:
        if sum(len(span) for name in names for span in self._spans.get(name, ())) <= most:
            return
        lines = filter(None, chain.from_iterable(map(self._all_words, names)))
        if next(islice(lines, most, None), None):
            raise InputError("file", f"It has more than {most:,} {what}, the most that is solved here.")


def quoted(word: str) -> str:
    shown = "".join(each if each.isprintable() else "\ufffd" for each in word[:_LONGEST_QUOTE])
    return f"“{shown}{'…' if len(word) > _LONGEST_QUOTE else ''}”"


def is_inp(text: str) -> bool:
    """Whether a line of it is the heading of a section of nodes or links."""
    for match in _TELLING_HEADER.finditer(text):
        before = text[max(match.start() - 200, 0) : match.start()].rstrip(" \t\ufeff")
        if not before or before[-1] in "\r\n":
            return True
    return False


_as_line = partial(tuple.__new__, Line)
"""At half the cost of `Line(...)`."""


def _section_spans(rows: list[str]) -> Iterator[tuple[str, int, int]]:
    """Each section's name, the index of its first row, and that of the next heading."""
    section, start = "", 0
    for at in [at for at, row in enumerate(rows) if "[" in row]:
        word = "".join(rows[at].partition(";")[0].split()[:1])
        if word[:1] == "[" and (name := _section_name(word, at + 1, section)):
            if section:
                yield section, start, at
            section, start = name, at + 1
            if name == "END":
                break
    if section:
        yield section, start, len(rows)


def _words_of(row: str, section: str, has_odd_spaces: bool) -> list[str]:
    data = row.partition(";")[0].strip()
    if data and section == "TITLE":
        return row.split()
    # A line that was copied from a web page may have only no-break spaces, which then part its words.
    if '"' in data or (has_odd_spaces and len(_WORD.findall(data)) > 1):
        return [inside or plain for inside, plain in _WORD.findall(data)]
    return data.split()


def split_rows(text: str) -> list[str]:
    if len(text) > MAX_CHARACTERS:
        raise InputError("file", f"It has more than {MAX_CHARACTERS:,} characters, the most that is read.")
    # Old programs end a file with Ctrl-Z.
    text = text.removeprefix("\ufeff").rstrip("\x1a\0").replace("\r\n", "\n").replace("\r", "\n")
    if text.count("\n") > MAX_LINES:
        raise InputError("file", f"It has more than {MAX_LINES:,} lines, the most that is read.")
    return text.split("\n")


def _section_name(word: str, number: int, current: str) -> str | None:
    name = _BY_STEM.get(word[1:].upper().rstrip("]")[:4])
    if name and word.upper().partition("]")[0].rstrip("S") == f"[{name}".rstrip("S"):
        return name
    if current in ("", "TITLE") and not re.fullmatch(r"\[[A-Z]+\]", word):
        return None
    raise InputError("file", f"Line {number}: {quoted(word)} is not a section of an EPANET file.")
