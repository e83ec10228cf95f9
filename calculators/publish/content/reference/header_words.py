"""The words that a line list's headers are read by, as tables."""

from collections.abc import Iterable, Mapping, Sequence
from textwrap import indent

from calculators.lines.headers.languages import LANGUAGES
from calculators.lines.headers.names import FIELDS, NAMES, PROGRAM_NAMES, Names


def header_words() -> str:
    """The usual English names in view, and the rest folded."""
    tables = [
        _names_table(NAMES),
        _folded("More headers, as programs export them", _names_table(PROGRAM_NAMES)),
    ]
    for language in LANGUAGES:
        headers = _glossary(language.name, [language.words, language.symbols])
        cells = _glossary(language.name, language.cells.values())
        tables.append(_folded(language.name, f"In headers:\n\n{headers}\n\nIn cells:\n\n{cells}"))
    return "\n\n".join(tables)


def _names_table(names: Mapping[str, Names]) -> str:
    rows = (
        (FIELDS[field].label, ", ".join(each.sure), ", ".join(each.unsure)) for field, each in names.items()
    )
    return _table(("Read as", "Header", "If the unit or the cells fit"), rows)


def _glossary(language: str, tables: Iterable[Mapping[str, str]]) -> str:
    return _table(("English", language), (entry for table in tables for entry in table.items()))


def _table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in (header, ["---"] * len(header), *rows))


def _folded(title: str, body: str) -> str:
    return f'??? note "{title}"\n\n{indent(body, "    ")}'
