"""A table field's frame as HTML, and its layout, from which the page's script makes the rows."""

import json
from html import escape

from calculators.framework.fields import AnyField, ChoiceField, NumberField, Switch
from calculators.framework.table_field import TableField
from calculators.model.fields.curve import CurveField
from calculators.model.fields.pipes.pipe_name import PipeField
from calculators.model.fields.run import FittingsField

_KINDS = {
    ChoiceField: "choice",
    NumberField: "number",
    PipeField: "pipe",
    CurveField: "lines",
    FittingsField: "long",
}
_ACTIONS = {"undo": "Undo", "redo": "Redo", "clear-samples": "Clear the samples", "clear": "Clear"}


def render_table_field(table: TableField, text: str) -> str:
    """The form reads the text in the box. The script hides that, and edits it through the rows."""
    name, label = table.name, escape(table.label)
    actions = "".join(_button(action, words, " hidden") for action, words in _ACTIONS.items())
    attributes = (" data-optional" if table.optional else "") + (" data-results" if table.has_results else "")
    return (
        f'<table-field role="group" aria-label="{label}"{attributes} '
        f'data-layout="{escape(json.dumps(_layout(table), separators=(",", ":")))}">'
        f'<label class="pf-table-title" for="pf-{name}">{label}</label>'
        f'<textarea id="pf-{name}" name="{name}" rows="{1 if table.optional else 8}" spellcheck="false" '
        f'data-max-text="{table.max_text}" aria-describedby="pf-{name}-error">{escape(text)}</textarea>'
        f'<p class="pf-error" id="pf-{name}-error"></p><p class="pf-help">{escape(table.help)}</p><ol></ol>'
        f'<div class="pf-table-foot"><div class="pf-table-tools">{_add_buttons(table)}'
        f"{_button('paste', 'Paste')}{actions}</div>"
        f'<label class="pf-paste" hidden>{escape(_paste_help(table))}<textarea rows="2"></textarea></label>'
        '<p class="pf-table-notice" role="status"></p><p class="pf-table-help" aria-hidden="true"></p>'
        "</div></table-field>"
    )


def _button(action: str, words: str, more: str = "") -> str:
    return f'<button type="button" data-do="{action}"{more}>{escape(words)}</button>'


def _add_buttons(table: TableField) -> str:
    """If the first column is a choice, there is one for each kind of row."""
    first = table.main[0]
    kinds = first.options if isinstance(first, ChoiceField) else {"": table.row_label}
    return "".join(
        _button("add", f"+ {words}", f' value="{kind}" aria-label="Add {escape(words.lower())}"')
        for kind, words in kinds.items()
    )


def _paste_help(table: TableField) -> str:
    shown = [column for column in table.columns_at({}, {}) if column]
    return (
        "Paste rows from a spreadsheet here. Copy them with their headers, and put units in the headers or "
        f"the cells. With no headers, the order is: {', '.join(column.label.lower() for column in shown)}."
    )


def _layout(table: TableField) -> dict[str, object]:
    declared = (*table.main, *table.more)
    widths = table.widths or (1,) * max(table.slots.values())
    return {
        "label": table.label,
        "most": table.most_rows,
        "widths": " ".join(f"minmax(0, {width}fr)" for width in widths),
        "columns": [_column(table, each) for each in declared if not isinstance(each, Switch)],
        "ways": {
            each.name: {"label": each.label, "options": each.options, "start": each.start or each.default}
            for each in declared
            if isinstance(each, Switch)
        },
    }


def _column(table: TableField, field: AnyField) -> dict[str, object]:
    switch = table.switch_of(field)
    said: dict[str, object] = {
        "help": field.help,
        "empty": table.when_empty.get(field.name),
        "isNeeded": not (field.optional or field.default or switch),
        "way": switch and switch.name,
    }
    if isinstance(field, ChoiceField):
        said |= {"options": field.options, "fallback": field.default}
    elif isinstance(field, NumberField):
        said["empty"] = said["empty"] or (field.default and field.default.partition(" ")[0])
        said["usual"] = {system: unit.code for system, unit in field.measures[0].shown.items()}
        said["units"] = [unit.code for measure in field.measures for unit in measure.offered if unit.code]
    return {
        "name": field.name,
        "label": field.label,
        "kind": next((kind for base, kind in _KINDS.items() if isinstance(field, base)), "text"),
        "slot": table.slots.get(field.name, 0),
        "when": [(when.selector, when.values) for when in field.when],
        **{key: value for key, value in said.items() if value},
    }
