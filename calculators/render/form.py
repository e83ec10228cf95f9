"""A calculator's fields as an HTML form, holding the case that it starts with."""

import json
from collections.abc import Iterable, Mapping
from html import escape
from itertools import pairwise

from calculators.catalog.minor_losses.fittings import FITTINGS, MAX_COUNT
from calculators.framework.fields import AnyField, ChoiceField, NumberField, Switch
from calculators.framework.sheet import Sheet
from calculators.framework.table_field import TableField
from calculators.model.fields.curve import CurveField
from calculators.model.fields.pipes.pipe_name import PipeField
from calculators.model.fields.run import FittingsField
from calculators.render.pipe_picker import pipe_picker
from calculators.render.table_field.form import render_table_field
from calculators.units.numbers import split_number
from calculators.units.reading import read_unit

_VERBATIM = 'autocapitalize="off" autocorrect="off" spellcheck="false"'
# The full keyboard: a phone's number pad has no minus sign, no slash and no letters for a unit.
_TEXT = f'type="text" inputmode="text" {_VERBATIM}'


def render_fields(sheet: Sheet) -> str:
    samples = sheet.start_inputs()

    def rows(fields: Iterable[AnyField]) -> str:
        return "".join(
            render_field(
                each,
                sheet.start_text(each),
                _starts_shown(each, sheet),
                _is_named(each, sheet),
                each.name in samples,
            )
            for each in fields
        )

    main = rows(sheet.main)
    if sheet.columns:
        starts = [at for at, each in enumerate(sheet.main) if each.name in sheet.columns or each.is_table]
        groups = (sheet.main[start:end] for start, end in pairwise((0, *starts, None)))
        main = "".join(rows(each) if each[0].is_table else f"<div>{rows(each)}</div>" for each in groups)
    if not sheet.more:
        return main
    return (
        f'{main}<details class="pf-more"><summary>{escape(sheet.more_label)}</summary>'
        f"{_folded_options(sheet)}{rows(sheet.more)}</details>"
    )


def _folded_options(sheet: Sheet) -> str:
    """An open fold adds them to their switch. These labels choose one from within the fold."""
    return "".join(
        f'<label class="pf-instead" for="pf-{each.name}-{value}">Give a {each.options[value].lower()}</label>'
        for each in sheet.main
        if isinstance(each, Switch)
        for value in each.folded
    )


def _starts_shown(field: AnyField, sheet: Sheet) -> bool:
    selectors = ((sheet.fields[when.selector], when.values) for when in field.when)
    return all(sheet.start_text(each) in values and _starts_shown(each, sheet) for each, values in selectors)


def _is_named(field: AnyField, sheet: Sheet) -> bool:
    """Whether the switch above the field already says its name."""
    selectors = (sheet.fields[when.selector] for when in field.when)
    return any(isinstance(each, Switch) and field.name in each.options for each in selectors)


def render_field(
    field: AnyField, text: str, is_shown: bool = True, is_named: bool = False, is_sample: bool = False
) -> str:
    """The data attributes tell the script what it needs to know of the declaration."""
    name = field.name
    conditions = [{"selector": w.selector, "values": w.values, "implied": w.implied} for w in field.when]
    attributes = f'class="pf-field" data-field="{name}" data-when="{escape(json.dumps(conditions))}"'
    attributes += f' data-default="{escape(field.default)}"' if field.default is not None else ""
    flags = {" data-optional": field.optional, " data-named": is_named, " hidden": not is_shown}
    attributes += "".join(flag for flag, is_set in flags.items() if is_set)
    attributes += " data-sample" if is_sample else ""
    for key, rule in (("waived", field.waived), ("opened", field.opened)):
        if rule:
            attributes += f' data-{key}="{escape(json.dumps([rule[0].selector, rule[0].values, rule[1]]))}"'
    if isinstance(field, ChoiceField) and field.starts:
        attributes += f' data-starts="{escape(json.dumps(field.starts))}"'
    if isinstance(field, Switch):
        switch = render_switch(name, field.label, field.options, text, field.folded)
        return f'<div {attributes} data-kind="switch">{switch}</div>'
    if isinstance(field, TableField):
        return f'<div {attributes} data-kind="text" data-table>{render_table_field(field, text)}</div>'
    kind, control = _control(field, text)
    return (
        f'<div {attributes} data-kind="{kind}"><label for="pf-{name}">{escape(field.label)}</label>{control}'
        f'<p class="pf-error" id="pf-{name}-error"></p>'
        f'<p class="pf-help" id="pf-{name}-help">{escape(field.help)}</p></div>'
    )


def render_switch(
    name: str, label: str, options: Mapping[str, str], chosen: str, folded: tuple[str, ...] = ()
) -> str:
    extras = {value: f' id="pf-{name}-{value}" data-folded' for value in folded}
    buttons = "".join(
        f'<label><input type="radio" name="{name}" value="{value}"{extras.get(value, "")}'
        f"{' checked' if value == chosen else ''}>"
        f"<span>{escape(words)}</span></label>"
        for value, words in options.items()
    )
    return f'<div class="pf-switch" role="radiogroup" aria-label="{escape(label)}">{buttons}</div>'


def _control(field: AnyField, text: str) -> tuple[str, str]:
    name = field.name
    identity = f'id="pf-{name}" name="{name}" aria-describedby="pf-{name}-error pf-{name}-help"'
    if isinstance(field, ChoiceField):
        return "choice", f"<select {identity}>{_menu(field, text)}</select>"
    identity += ' placeholder="Optional"' if field.optional else ""
    if isinstance(field, NumberField):
        return "number", _number(field, identity, text)
    if isinstance(field, CurveField):
        limit = f'data-max-text="{field.max_text}"'
        return "text", f'<textarea {identity} rows="6" {limit} {_VERBATIM}>{escape(text)}</textarea>'
    box = f'<input {identity} {_TEXT} value="{escape(text)}">'
    if isinstance(field, PipeField):
        return "pipe", box + pipe_picker()
    return ("fittings", box + _fittings_picker()) if isinstance(field, FittingsField) else ("text", box)


def _menu(field: ChoiceField, chosen: str) -> str:
    menu = _options({"": "Not chosen"}, chosen) * field.optional
    for heading, group in field.menu().items():
        options = _options(group, chosen)
        menu += f'<optgroup label="{escape(heading)}">{options}</optgroup>' if heading else options
    return menu


def _options(options: Mapping[str, str], chosen: str) -> str:
    return "".join(
        f'<option value="{escape(value)}"{" selected" if value == chosen else ""}>{escape(label)}</option>'
        for value, label in options.items()
    )


def _number(field: NumberField, identity: str, text: str) -> str:
    usual = field.measures[0].shown["si"]
    if not usual.symbol:
        return f'<input {identity} {_TEXT} value="{escape(text)}">'
    written = split_number(text)[1] if text else usual.code
    chosen = read_unit(written, field.measures).code
    groups = []
    for measure in field.measures:
        units = _options({unit.code: unit.symbol for unit in measure.offered}, chosen)
        is_alone = len(field.measures) == 1
        groups.append(units if is_alone else f'<optgroup label="{measure.dimension}">{units}</optgroup>')
    return (
        f'<div class="pf-row"><input {identity} {_TEXT} value="{escape(text.removesuffix(written).strip())}">'
        f'<select data-unit aria-label="Unit of {escape(field.label.lower())}">{"".join(groups)}</select>'
        "</div>"
    )


def _fittings_picker() -> str:
    counts = "".join(
        f'<label>{escape(fitting.label)}<input type="number" inputmode="numeric" min="0" max="{MAX_COUNT}" '
        f'placeholder="0" data-fitting="{fitting.name}"></label>'
        for fitting in FITTINGS
    )
    return f'<details class="pf-counts"><summary>Count them from a list</summary>{counts}</details>'
