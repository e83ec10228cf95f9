"""The network calculator as the built page holds it: the first sample, and its answer."""

import json
from collections.abc import Iterable
from html import escape

from calculators.framework.fields import MAX_TEXT
from calculators.network import page
from calculators.network.draft import LINK_COLUMNS, NODE_COLUMNS, Cells, Draft, TableName
from calculators.network.draft.editing import EDITABLE
from calculators.network.draft.samples import SAMPLES
from calculators.network.draft.settings import SETTINGS
from calculators.network.output.map.colour_scale import COLOURS
from calculators.network.tables.columns import COLUMNS
from calculators.network.tables.headers import MEANINGS, NOT_AN_INPUT
from calculators.publish.content.forms.calculator import PYTHON_STATUS, UNIT_SWITCH
from calculators.publish.content.forms.columns import render_columns
from calculators.publish.content.forms.network_studies import STUDIES
from calculators.publish.content.forms.scripts import load_scripts, load_styles
from calculators.publish.content.forms.title_block import SIGNED, sheet_head, title_fields
from calculators.render.form import render_field, render_switch
from calculators.tabular.decimals import MARK_NAMES
from calculators.tabular.limits import MAX_FILE_BYTES, MAX_MEGABYTES
from calculators.units.table import SYSTEMS
from calculators.version import __version__

_ORDER = {"nodes": NODE_COLUMNS, "links": LINK_COLUMNS}
_RARE = {"nodes": ("emitter", "x", "y"), "links": ("fittings", "type", "setting", "status")}
_MORE = {"nodes": "Emitters, places", "links": "Fittings, pumps, valves, coils"}
_HELP = {
    "nodes": "A node with a fixed head is a reservoir. Every network needs one.",
    "links": "A link's name may be left out. Its direction is only a guess: a flow against it is negative.",
}
_COLOUR_SWITCH = render_switch(
    "colour", "Colour the map by", COLOURS | {"gradient": "Loss/length", "fire": "Fire"}, "pressure"
)
_TEXT = 'type="text" autocapitalize="off" autocomplete="off" autocorrect="off" spellcheck="false"'


def render_network(app: str, to_root: str) -> str:
    """`app` is the folder of the scripts, and `to_root` the way from the page to the site's root."""
    sample = next(iter(SAMPLES.values()))
    parts = _answer(sample)
    styles = load_styles(to_root, "lines", "map", "network", "network-results", "network-studies")

    def part(which: str) -> str:
        return f'<div class="pf-{which}" data-part="{which}">{parts.get(which, "")}</div>'

    def results(table: TableName) -> str:
        return (
            f'<div class="pf-listing pf-screen"><div class="pf-actions"><h2>{table.capitalize()}</h2>'
            f'<button type="button" data-action="download" data-table="{table}" '
            f'aria-label="Download CSV of the {table}">Download CSV</button></div>{part(table)}</div>'
        )

    return f"""
<section class="pf" aria-label="Pipe network calculator" data-search-exclude>
{styles}
<pipe-network data-calculator="network" data-state="loading" data-app="{app}" data-source="tables"
 data-max-bytes="{MAX_FILE_BYTES}" data-too-large="The file is larger than the limit of {MAX_MEGABYTES} MB.">
{sheet_head("Pipe network: report")}
<noscript><p class="pf-wrong">Scripts are off, so the result stays that of the example.</p></noscript>
{_sources()}
<div class="pf-entry">
<div class="pf-headline">{part("answer")}
<div class="pf-progress"><span></span><progress aria-label="Progress of the network"></progress>
<button type="button" data-action="stop">Stop</button></div>{PYTHON_STATUS}</div>
<div class="pf-file"><b class="pf-file-name"></b><div class="pf-edits">Your changes:<ul></ul>
<template><li><label><span></span><input {_TEXT} enterkeyhint="done"></label>
<button type="button">×</button></li></template>
<button type="button" data-action="forget">Drop my changes</button></div></div>
{_imports()}
<div class="pf-editors pf-screen">{_editor("nodes", sample)}{_editor("links", sample)}</div>
<div class="pf-problems" hidden><p></p><button type="button" data-action="mend">Go to the cell</button>
<button type="button" data-action="go-on">Go on</button></div>
<form class="pf-screen" autocomplete="off" novalidate data-max-text="{MAX_TEXT}">
<details><summary>Fluid, wall, physics and design<span class="pf-set"></span></summary>
<div class="pf-fields">
{"".join(render_field(field, field.default or "", not field.when) for field in SETTINGS.values())}
</div></details></form>
</div>
<div class="pf-outcome">
{part("cautions")}{part("design")}
<div class="pf-stage">
<div class="pf-actions pf-tools">{_COLOUR_SWITCH}
<input {_TEXT} name="find" enterkeyhint="search" placeholder="Find by name"
 aria-label="Find a node or a link by name">
<span class="pf-zoom"><button type="button" value="+" aria-label="Zoom in">+</button>
<button type="button" value="-" aria-label="Zoom out">−</button>
<button type="button" value="0" aria-label="Show all">All</button></span>
<p class="pf-missed pf-wrong" role="status"></p></div>
<div class="pf-viewer" tabindex="0" role="application"
 aria-label="Map. Arrow keys pan, plus and minus zoom, and Enter picks what is in the middle.">
{part("drawn")}</div>
{_panel(part("picked"))}</div>
{STUDIES}
{part("working")}{part("evidence")}{results("links")}{results("nodes")}{part("given")}
</div>
<div class="pf-actions pf-title"><input type="text" aria-label="Title of the network"
 placeholder="Title (optional)" maxlength="{MAX_TEXT}">
<button type="button" data-action="print">Print</button></div>
{title_fields(*SIGNED)}
<p class="pf-sheet-foot">Pipe Flow Handbook {__version__}, <span data-stamp="date"></span>.
<a data-stamp="link"></a></p>
<p class="pf-spoken" role="status"></p>
</pipe-network>
{load_scripts(app, to_root, "network/network")}
</section>
"""


def _answer(draft: Draft) -> dict[str, str]:
    page.start({"draft": draft, "convert": {}, "units": "si"})
    while page.advance({}).get("words"):
        pass
    look = {"units": "si", "colour": "pressure", "orders": {"nodes": (), "links": ()}}
    parts: dict[str, str] = page.show(look)["parts"]
    return parts


def _sources() -> str:
    examples = "".join(
        f'<option data-draft="{escape(json.dumps(draft))}">{escape(title)}</option>'
        for title, draft in SAMPLES.items()
    )
    return f"""<div class="pf-actions pf-sources"><input type="file" name="file" multiple hidden>
<button type="button" data-action="new">New</button>
<button type="button" data-action="open" aria-label="Open a file">Open</button>
<button type="button" data-action="paste">Paste</button>
<select name="example" aria-label="Open an example"><option>Examples</option>{examples}</select>
<button type="button" data-action="save">Save</button>
<button type="button" data-action="copy">Copy link</button>{UNIT_SWITCH}</div>
<textarea rows="2" aria-label="Paste a network" hidden
 placeholder="Paste an .inp file here, or a table with its header"></textarea>
<p class="pf-news pf-screen"><span role="status">Or drop a file. It stays in this browser.</span>
<button type="button" class="pf-name" data-action="undo" hidden>Undo</button>
<button type="button" class="pf-name" data-action="redo" hidden>Redo</button></p>"""


def _imports() -> str:
    def template(table: TableName) -> str:
        labels = {name: each.label for name, each in MEANINGS[table].items() if name != NOT_AN_INPUT}
        return f'<template data-columns="{table}">{render_columns(labels)}</template>'

    marks = _options({"": "As the numbers show", **{name: name.capitalize() for name in MARK_NAMES}}.items())
    return f"""<div class="pf-imports pf-screen" hidden>{"".join(map(template, MEANINGS))}
<label>Decimal mark <select name="decimal_mark">{marks}</select></label></div>"""


def _editor(table: TableName, sample: Draft) -> str:
    units = sample.get("units", {}).get(table, {})
    header = "".join(_header(table, column, units.get(column)) for column in _ORDER[table])
    rows = "".join(_row(table, cells, at) for at, cells in enumerate([*sample.get(table, []), {}], 1))
    lists = "".join(
        f'<datalist id="pf-{table}-{name}">{_options(column.options.items())}</datalist>'
        for name, column in COLUMNS[table].items()
        if column.options
    )
    return f"""<div class="pf-editor" data-table="{table}">
<div class="pf-actions"><h2>{table.capitalize()}</h2>
<label><input type="checkbox"> {_MORE[table]}</label></div>
<div class="pf-scroller"><table class="pf-cells" aria-label="{table.capitalize()}">
<thead><tr><td></td>{header}<td></td></tr></thead><tbody>{rows}</tbody></table></div>
<template>{_row(table, {}, 0)}</template>{lists}
<div class="pf-actions pf-pager" hidden><span class="pf-place"></span>
<button type="button" data-step="-1">Previous</button><button type="button" data-step="1">Next</button></div>
<p class="pf-note">{_HELP[table]}</p></div>"""


def _options(options: Iterable[tuple[str, str]], chosen: str = "") -> str:
    return "".join(
        f'<option value="{escape(value)}"{" selected" if value == chosen else ""}>{escape(words)}</option>'
        for value, words in options
    )


def _classes(table: TableName, column: str) -> str:
    return f'class="pf-cell-{column}{" pf-rare" if column in _RARE[table] else ""}"'


def _header(table: TableName, name: str, unit: str | None) -> str:
    column, picker = COLUMNS[table][name], ""
    if column.measures:
        measure = column.measures[0]
        usual = " ".join(f'data-{system}="{measure.shown[system].code}"' for system in SYSTEMS)
        symbols = {each.code: each.symbol for each in measure.offered}
        options = _options(((code, symbols[code]) for code in column.units), unit or column.units[0])
        label = f"Unit of {column.label.lower()}"
        picker = f'<select data-column="{name}" {usual} aria-label="{label}">{options}</select>'
    return f'<th scope="col" {_classes(table, name)}>{column.label}{picker}</th>'


def _row(table: TableName, cells: Cells, number: int) -> str:
    """Row 0 is the script's template. Until the script comes a cell is read-only, or typing would be lost."""

    def cell(name: str) -> str:
        column = COLUMNS[table][name]
        hint = column.hint.partition(", ")[0]  # A narrow cell has room for one example.
        choices = f' list="pf-{table}-{name}"' if column.options else ""
        return (
            f'<td {_classes(table, name)}><input {_TEXT} enterkeyhint="next" data-column="{name}"{choices} '
            f'data-label="{column.label}" data-hint="{hint}" '
            f'readonly aria-label="{column.label}, row {number}" value="{escape(cells.get(name, ""))}"></td>'
        )

    delete = f'<button type="button" tabindex="-1" aria-label="Delete row {number}">×</button>'
    return f'<tr><th scope="row">{number}</th>{"".join(map(cell, _ORDER[table]))}<td>{delete}</td></tr>'


def _panel(results: str) -> str:
    def field(name: str) -> str:
        column = COLUMNS[EDITABLE[name]][name]
        control = f'<input {_TEXT} enterkeyhint="done" data-edits="{name}">'
        if column.options:
            options = _options({"": "As given", "open": "Open", "closed": "Closed"}.items())
            control = f'<select data-edits="{name}">{options}</select>'
        return f"<label><span>{column.label}<i></i></span>{control}</label>"

    return f"""<div class="pf-panel pf-screen">
<p class="pf-note">Pick a link on the map to see its working, or to change its bore or status.
Pick a node to change its demand.</p>
<div class="pf-changing"><div class="pf-actions"><b class="pf-picked-title" tabindex="-1"></b>
<button type="button" class="pf-name" data-action="unpick">Close</button></div>
<div class="pf-changes">{"".join(map(field, EDITABLE))}</div><p class="pf-error"></p></div>{results}</div>"""
