"""The draft as it was typed, for whoever checks the printed report."""

from html import escape

from calculators.network.draft import Draft, TableName, is_filled
from calculators.network.draft.settings import SETTINGS
from calculators.network.output.tables import MOST_PRINTED_WHOLE
from calculators.network.tables.columns import COLUMNS
from calculators.records.report import Table
from calculators.render.html import render_table


def render_entered(draft: Draft) -> str:
    inputs = draft.get("inputs", {}).items()
    settings = "; ".join(f"{SETTINGS[name].label}: {text}" for name, text in inputs if name in SETTINGS)
    tables = "".join(_table(draft, table) for table in COLUMNS)
    note = f'<p class="pf-note">{escape(settings)}</p>' if settings else ""
    return (
        f'<div class="pf-block pf-entered"><h2>As entered</h2>{note}{tables}</div>' if note or tables else ""
    )


def _table(draft: Draft, table: TableName) -> str:
    rows, units = (
        [row for row in draft.get(table, []) if is_filled(row)],
        draft.get("units", {}).get(table, {}),
    )
    if not 0 < len(rows) <= MOST_PRINTED_WHOLE:
        return ""
    used = {name: each.label for name, each in COLUMNS[table].items() if any(name in row for row in rows)}
    header = tuple(f"{label} ({units[name]})" if name in units else label for name, label in used.items())
    cells = tuple(tuple(row.get(name, "") for name in used) for row in rows)
    return render_table(Table("", header, cells), "si") if used else ""
