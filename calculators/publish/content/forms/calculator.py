"""A calculator as the built page holds it: the form, and the answer for the case that it starts with."""

import json
from functools import cache
from html import escape
from urllib.parse import urlencode

from calculators.framework.case import Case
from calculators.framework.describe import describe_field
from calculators.framework.fields import MAX_TEXT, Switch
from calculators.framework.samples import describe_samples
from calculators.framework.table_field import TableField
from calculators.model.case import case_of
from calculators.publish.content.forms.scripts import load_scripts, load_styles
from calculators.publish.content.forms.title_block import SIGNED, sheet_head, title_fields
from calculators.records.terms import TERMS
from calculators.render.form import render_fields, render_switch
from calculators.render.html import render_parts
from calculators.sheets import find_sheet
from calculators.sheets._intakes import INTAKES
from calculators.sheets._next import next_links
from calculators.study.parameters import PARAMETERS
from calculators.version import __version__

UNIT_SWITCH = render_switch("units", "Units", {"si": "SI", "us": "US"}, "si")
PYTHON_STATUS = (
    '<python-status><span class="pf-starting">Starting Python'
    '<progress value="0" aria-label="Starting Python"></progress></span>'
    '<span class="pf-failed" role="alert">Python could not be loaded, so nothing new can be calculated. '
    '<button type="button">Try again</button></span></python-status>'
)


def render_calculator(name: str, app: str, to_root: str) -> str:
    """`app` is the folder of the scripts, and `to_root` the way from the page to the site's root."""
    sheet = find_sheet(name)
    start = sheet.start_inputs()
    report = sheet.calculate(start)
    parts = render_parts(report, "si", describe_samples(sheet.fields, start, start))
    sent = {each.name: start[each.name] for each in (*sheet.main, *sheet.more) if each.name in start}

    def part(which: str, more: str = "") -> str:
        return f'<div class="pf-{which}" data-part="{which}"{more}>{parts[which]}</div>'

    hint = '<p class="pf-hint">Click or tap the chart to set the inputs.</p>' if sheet.pick else ""
    has_table = any(each.is_table for each in sheet.fields.values())
    is_table_main = any(each.is_table for each in sheet.main)
    styles = load_styles(to_root, "table-field", "table-layout") if has_table else ""
    scripts = ("calculator/calculator", *(["calculator/table/table-field"] if has_table else []))
    return f"""
<section class="pf" aria-label="{escape(sheet.title)} calculator" data-search-exclude>
{styles}<pipe-calculator data-calculator="{name}" data-state="loading" data-app="{app}"
 data-start="{escape(json.dumps(sent))}">
{sheet_head(f"{sheet.title}: calculation sheet")}
{part("given")}
<noscript><p class="pf-wrong">Scripts are off, so the answer is for the values first shown.</p></noscript>
<div class="pf-top{" pf-tabled" if is_table_main else ""}">
<div class="pf-in">
<div class="pf-problems" hidden><p></p>
<button type="button" data-action="go-on">Go on without it</button></div>
<form autocomplete="off" novalidate data-max-text="{MAX_TEXT}">{render_fields(sheet)}</form>
<details class="pf-study" data-parameters="{" ".join(PARAMETERS)}">
<summary>Solve for an input, or sweep one</summary><div></div></details>
<div class="pf-actions">{UNIT_SWITCH}
<button type="button" data-action="copy">Copy link</button>
<button type="button" data-action="reset">Reset</button>
<div class="pf-notices"><p class="pf-samples">Dashed values are samples.
<button type="button" data-action="accept" aria-label="Accept the samples">Accept</button></p>
<p class="pf-notice" role="status"></p></div></div>
</div>
<div class="pf-out">
<div class="pf-headline">{part("answer")}{PYTHON_STATUS}</div>
{part("cautions")}
{part("notes")}
<div class="pf-charts pf-sweep" data-part="sweep"></div>
<div class="pf-onward">{_next_links(name, case_of(sent, sent, sheet.read(start), report, "si"), to_root)}
<button type="button" data-action="print">Print</button></div>
<div class="pf-pictures">{part("charts", " data-picks" if sheet.pick else "")}{hint}</div>
{title_fields("title", *SIGNED)}
</div>
</div>
<div class="pf-tables">{part("results")}</div>
{part("working")}
<p class="pf-sheet-foot">Pipe Flow Handbook {__version__}, <span data-stamp="date"></span>.
To repeat this calculation: <a data-stamp="link"></a></p>
<p class="pf-spoken" role="status"></p>
</pipe-calculator>
{load_scripts(app, to_root, *scripts)}
</section>
"""


def _next_links(source: str, case: Case, to_root: str) -> str:
    """All of them, with those that this case cannot take hidden."""
    steps = next_links(source, case)
    labels = {name: intake.label for name, intake in INTAKES.items()}
    labels |= {step.name: step.label for step in find_sheet(source).own_steps}
    links = "".join(
        f'<a data-next="{name}" href="{to_root}calculators/{name}/?{escape(urlencode(steps.get(name, {})))}"'
        f"{' hidden' if name not in steps else ''}>{label}</a>"
        for name, label in labels.items()
        if name != source
    )
    return f'<nav class="pf-next" aria-label="Take this case on to"><span>Next:</span>{links}</nav>'


def table_of(calculator: str, name: str) -> TableField:
    table = find_sheet(calculator).fields[name]
    assert isinstance(table, TableField)
    return table


def inputs_table(name: str, table: str = "") -> str:
    """A calculator's fields, or the columns of one of them that is a `table`."""
    owner = table_of(name, table) if table else find_sheet(name)
    fields = (each for each in owner.fields.values() if not isinstance(each, Switch))
    words = {each: describe_field(each, owner).replace("|", "&#124;") for each in fields}
    rows = (f"| `{each.name}` | {each.label}. {text} |" for each, text in words.items())
    return "\n".join(["| Field | Meaning |", "|---|---|", *rows])


@cache
def outputs_table(name: str) -> str:
    sheet = find_sheet(name)
    rows = (
        f"| `{key}` | {sheet.label(key)} | {TERMS[key].measure.coherent['si'].symbol} |"
        for key in dict.fromkeys([*sheet.headline, *(key for key in TERMS if key in sheet.results)])
    )
    return "\n".join(["| Key | Result | SI unit |", "|---|---|---|", *rows])
