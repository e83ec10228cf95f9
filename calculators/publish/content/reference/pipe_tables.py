"""The reference tables of pipes and their walls."""

from decimal import Decimal
from math import ceil

from calculators.catalog.materials import MATERIALS
from calculators.catalog.pipes import DN_BY_NPS, SERIES, sizes
from calculators.catalog.series import Table
from calculators.publish.content import citing
from calculators.publish.content.pages import Page
from calculators.publish.content.reference.layout import NONE, in_both_systems, markdown_table, side_by_side
from calculators.units.measures import BORE, ROUGHNESS
from calculators.units.table import System, Unit

_MOST_COLUMNS = 4
"""With the size and the outside diameter, as many as a phone has room for."""


def _dimension(metres: float, system: System) -> str:
    number = BORE.shown[system].from_si(metres)
    places, large = (2, 100) if system == "si" else (3, 10)
    return f"{number:.{places - (number >= large)}f}"


def pipe_sections(page: Page) -> str:
    """A section for each table of the catalogue."""
    by_table: dict[Table, list[str]] = {}
    for name, series in SERIES.items():
        by_table.setdefault(series.table, []).append(name)
    return "\n\n".join(_section(page, table, names) for table, names in by_table.items())


def _section(page: Page, table: Table, names: list[str]) -> str:
    checked = table.checked or "**This table is from memory, and could not be checked.**"
    is_lined = any(pipe.lining for name in names for pipe in sizes(SERIES[name]).values())
    lined = "Bores are inside the cement lining." if is_lined else ""
    about = " ".join(filter(None, [f"By {citing.cite(page, table.source)}.", lined, checked]))
    width = ceil(len(names) / ceil(len(names) / _MOST_COLUMNS))
    tables = (bore_table(*names[at : at + width]) for at in range(0, len(names), width))
    listed = ", ".join(f"`{name}`" for name in names)
    return "\n\n".join([f"## {table.title}", about, f"Type a size and one of: {listed}.", *tables])


def bore_table(*names: str) -> str:
    """The bores of some series that share their sizes."""
    columns = [sizes(SERIES[name]) for name in names]
    outside = {size: pipe.outside_diameter for column in columns for size, pipe in column.items()}
    dimensions = SERIES[names[0]].table

    def table(system: System) -> str:
        by_dn = dimensions.sizing == "dn" or (system, dimensions.sizing, dimensions.takes_twins) == (
            "si",
            "in",
            True,
        )
        has_outside = dimensions.sizing != "mm"
        rows = []
        for size in sorted(outside, key=outside.__getitem__):
            number = size.split()[0].removeprefix("DN")
            bores = (_dimension(column[size].bore, system) if size in column else NONE for column in columns)
            first = str(DN_BY_NPS[number]) if by_dn and dimensions.sizing == "in" else number
            rows.append([first, *([_dimension(outside[size], system)] if has_outside else []), *bores])
        labels = [*(["OD"] if has_outside else []), *(_heading(SERIES[name].label) for name in names)]
        symbol = BORE.shown[system].symbol
        first = "DN" if by_dn else f"Size<br>{dimensions.sizing}"
        return markdown_table([first, *(f"{label}<br>{symbol}" for label in labels)], rows)

    return in_both_systems(table)


def _heading(label: str) -> str:
    """The end of a series' label, which tells it from the others in its table."""
    words = label.rpartition(", ")[2].split()
    end = "<br>".join(words[-2:] if len(words[-1]) < 5 else words[-1:])
    return end[0].upper() + end[1:]


def roughness_table(page: Page) -> str:
    def cell(roughness: float, usual: tuple[float, float], unit: Unit) -> str:
        single, low, high = (f"{Decimal(f'{unit.from_si(n):.2g}'):f}" for n in (roughness, *usual))
        return f"{single}<small>{low} to {high}</small>" if roughness else "0"

    rows = (
        [
            f"{material.label}<small>`{name}`</small><small>{citing.cite(page, *material.sources)}</small>",
            *(cell(material.roughness, material.usual_range, unit) for unit in ROUGHNESS.shown.values()),
        ]
        for name, material in MATERIALS.items()
    )
    return side_by_side(
        markdown_table(["Material", *(f"ε, {unit.symbol}" for unit in ROUGHNESS.shown.values())], rows)
    )
