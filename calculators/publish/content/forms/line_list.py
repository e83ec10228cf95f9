"""The line list as the built page holds it: the sample, and its result."""

from collections.abc import Iterable
from html import escape

from calculators.framework.fields import MAX_TEXT, ChoiceField
from calculators.lines import page
from calculators.lines.headers.names import FIELDS, NAMES
from calculators.lines.sample import SAMPLE
from calculators.lines.settings import SETTINGS
from calculators.publish.content.forms.calculator import PYTHON_STATUS, UNIT_SWITCH
from calculators.publish.content.forms.columns import render_columns
from calculators.publish.content.forms.scripts import load_scripts, load_styles
from calculators.render.form import render_field, render_switch
from calculators.tabular.limits import MAX_BYTES, MAX_FILE_BYTES, too_large

_USUAL = ("fluid", "temperature", "material", "schedule", "length", "k")
_FILTER_SWITCH = render_switch(
    "filter", "Rows to show", {"all": "All rows", "cautions": "Cautions", "errors": "Errors"}, "all"
)


def render_line_list(app: str, to_root: str) -> str:
    """`app` is the folder of the scripts, and `to_root` the way from the page to the site's root."""
    parts = _sample_parts()

    def part(which: str, more: str = "") -> str:
        return f'<div class="pf-{which}" data-part="{which}"{more}>{parts[which]}</div>'

    return f"""
<section class="pf" aria-label="Line list calculator" data-search-exclude>
{load_styles(to_root, "lines")}
<line-list data-calculator="lines" data-state="loading" data-app="{app}" data-source="sample"
 data-max-bytes="{MAX_BYTES}" data-max-workbook-bytes="{MAX_FILE_BYTES}"
 data-too-large="{escape(too_large())}">
<noscript><p class="pf-wrong">Scripts are off, so the result stays that of the sample.</p></noscript>
<div class="pf-field pf-text">
<label for="pf-list">Paste rows from a spreadsheet, with their header</label>
<textarea id="pf-list" name="list" rows="8" wrap="off" autocapitalize="off" autocomplete="off"
 autocorrect="off" spellcheck="false">{escape(SAMPLE.strip())}</textarea></div>
<div class="pf-file"><b class="pf-file-name"></b>
<label class="pf-worksheet" hidden>Worksheet <select name="worksheet"></select></label>
<button type="button" data-action="close">Close it</button></div>
<div class="pf-actions pf-sources">
<input type="file" name="file" accept=".csv,.tsv,.txt,.xlsx,.xlsm" hidden>
<button type="button" data-action="open">Open a file</button>
<button type="button" data-action="clear">Clear the sample</button>
<button type="button" data-action="sample">Show the sample</button>
<button type="button" data-action="undo" hidden>Undo</button>
<button type="button" data-action="redo" hidden>Redo</button>
<label class="pf-worksheet" hidden>Table <select name="table"></select></label>
<p class="pf-note">Or drop a CSV or .xlsx file here. It never leaves this browser.</p></div>
<p class="pf-note pf-lost-file" role="status"></p>
<p class="pf-note pf-not-stored" hidden>This browser cannot store the list, so a reload would lose it.</p>
{render_columns({name: FIELDS[name].label for name in NAMES})}
{_names_view()}
<form autocomplete="off" novalidate data-max-text="{MAX_TEXT}">
<details><summary>Values for all rows</summary>
<p class="pf-note">Each stands in wherever a row has none.</p>{_fields(_USUAL)}
<details class="pf-more"><summary>More values, decimal mark and code page</summary>
{_fields(name for name in SETTINGS if name not in _USUAL)}</details></details></form>
<div class="pf-headline">{part("answer")}
<div class="pf-problems" hidden><p></p><button type="button" data-action="go-on">Go on</button></div>
<div class="pf-progress"><span></span><progress aria-label="Progress of the list"></progress>
<button type="button" data-action="cancel">Cancel</button></div>
{PYTHON_STATUS}</div>
<div class="pf-outcome">
{part("faults")}
<div class="pf-actions">{_FILTER_SWITCH}{UNIT_SWITCH}
<span class="pf-downloads" role="group" aria-label="Download">
<button type="button" data-action="download" data-form="xlsx">Download .xlsx</button>
<button type="button" data-action="download" data-form="csv">Download CSV</button>
<button type="button" data-action="download" data-form="own">CSV in the list's format</button></span></div>
{part("rows", ' role="region" aria-label="Results by row" tabindex="0"')}
<div class="pf-actions pf-pager">{part("place")}
<button type="button" data-action="previous">Previous</button>
<input type="number" name="page" min="1" value="1" aria-label="Page">
<button type="button" data-action="next">Next</button></div>
{part("charts")}
</div>
<p class="pf-spoken" role="status"></p>
</line-list>
{load_scripts(app, to_root, "lines/line-list")}
</section>
"""


def _names_view() -> str:
    """Its script fills it in, a card for each name."""
    choices = {name: field for name, field in FIELDS.items() if isinstance(field, ChoiceField)}
    offers = "".join(
        f'<datalist id="pf-names-{name}">'
        + "".join(f'<option value="{escape(label)}">' for label in choices[name].options.values())
        + "</datalist>"
        for name in ("fluid", "material", "schedule", "shape")
    )
    return f"""<details class="pf-names" hidden><summary>Names</summary>
<p class="pf-note">Say what a name means, once for all its rows: a fluid such as 30% ethylene glycol, a
material, or a pipe such as 2 in sch 40.</p>
<div class="pf-cards pf-name-cards"></div>
<template><div class="pf-card"><b data-shows="text"></b><p data-shows="where"></p>
<input maxlength="{MAX_TEXT}" autocapitalize="off" autocomplete="off" spellcheck="false">
<p data-shows="remark"></p></div></template>{offers}</details>"""


def _sample_parts() -> dict[str, str]:
    page.start({"inputs": {}, "convert": {}, "units": "si", "worksheet": ""}, SAMPLE.encode())
    page.advance({})
    parts: dict[str, str] = page.show({"units": "si", "filter": "all", "page": 1})["parts"]
    return parts


def _fields(names: Iterable[str]) -> str:
    return f'<div class="pf-fields">{"".join(render_field(SETTINGS[name], "") for name in names)}</div>'
