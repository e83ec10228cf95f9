"""The panel in which a reader says what each column of a table gives. Its script fills it in."""

from collections.abc import Mapping
from html import escape

from calculators.tabular.tables.mapping import IGNORE


def render_columns(labels: Mapping[str, str]) -> str:
    """`labels` are those of the fields that a column may give."""
    choices = {IGNORE: "Not read", **labels}
    options = "".join(f'<option value="{name}">{escape(label)}</option>' for name, label in choices.items())
    options += (
        '<option value="" hidden disabled>Choose</option>'  # For a column that awaits the reader's word.
    )
    return f"""<details class="pf-columns"><summary data-shows="summary">Columns</summary>
<div class="pf-actions"><label>Header row <select name="header_row"></select></label>
<button type="button" data-action="forget" hidden>Forget my changes</button></div>
<div class="pf-cards"></div>
<template><div class="pf-card"><b data-shows="name"></b><p data-shows="cells"></p>
<select>{options}</select><select></select><p data-shows="remark"></p></div></template>
<p class="pf-note"><span data-shows="notes"></span> Changes are remembered for tables with these headers.</p>
<details><summary>Flags for the command</summary><code data-shows="flags"></code></details></details>"""
