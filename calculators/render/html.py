"""A report as HTML, in the parts that a calculator's page lays out."""

import json
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from html import escape

from calculators.errors import InputError, Offer
from calculators.framework.samples import SampleLabels
from calculators.framework.sheet import Sheet
from calculators.records.charts import Bars
from calculators.records.report import Remark, Report, Table, Value
from calculators.render.results import (
    UNDEFINED,
    format_cell,
    format_result,
    format_value,
    other_results,
    says_nothing,
)
from calculators.render.svg import render_chart
from calculators.render.working import render_working
from calculators.units.measures import Measure
from calculators.units.table import System

_NO_SAMPLES = SampleLabels()


def render_parts(report: Report, system: System, samples: SampleLabels = _NO_SAMPLES) -> dict[str, str]:
    """HTML by the part of the page that holds it. With no chart, a table stands beside the answer."""
    charts = sorted((draw() for draw in report.charts), key=lambda chart: not isinstance(chart, Bars))
    tables = "".join(_table_block(table, system) for table in report.tables)
    given_tables = "".join(_table_block(table, system) for table in report.given_tables())
    return {
        "answer": _answer(report, system, samples.noteworthy),
        "cautions": render_cautions(report.cautions, system, is_live=True),
        "notes": "".join(f'<p class="pf-note">{escape(note.format(system))}</p>' for note in report.notes),
        "charts": "".join(render_chart(chart, system) for chart in charts) or tables,
        "given": _titled("Inputs", _given(report, samples.every)) + given_tables,
        "results": (tables if charts else "") + _results(report, system),
        "working": _titled("Working", render_working(report.steps, system)) if report.steps else "",
    }


def render_no_answer(sheet: Sheet, reason: str) -> dict[str, str]:
    """The answer's frame stays, so that the form does not move under the reader's finger."""
    cells = (_cell(sheet.label(key), UNDEFINED) for key in sheet.headline)
    return {"answer": f'<dl>{"".join(cells)}</dl><p class="pf-foot pf-wrong">{escape(reason)}</p>'}


def render_refused(sheet: Sheet, texts: Mapping[str, object], errors: Iterable[InputError]) -> str:
    """For paper, which has no form: the inputs as they were typed, and why they have no answer."""

    def label(name: str) -> str:
        return sheet.fields[name].label if name in sheet.fields else name

    reasons = "".join(
        f'<p class="pf-refused"><b>No answer. {escape(label(each.field) + each.place)}:</b> '
        f"{escape(each.reason)}</p>"
        for each in errors
    )
    typed = render_pairs((label(name), escape(str(text))) for name, text in texts.items())
    return _titled("Inputs", typed) + reasons


def spoken_answer(report: Report, system: System) -> str:
    """What a screen reader says when typing stops."""
    results = (f"{report.labels[k]}: {format_result(report, k, system)}." for k in report.headline)
    return " ".join([*results, _caution_count(report)]).strip()


def render_cautions(cautions: Iterable[Remark], system: System, is_live: bool = False) -> str:
    """Only a live calculator can take up an offer."""

    def button(caution: Remark) -> str:
        return f" {render_offer(caution.offer)}" if is_live and caution.offer else ""

    return "".join(
        f'<p class="pf-caution"><b>Caution.</b> {escape(each.format(system))}{button(each)}</p>'
        for each in cautions
    )


def render_offer(offer: Offer) -> str:
    inputs = escape(json.dumps(dict(offer.inputs)))
    return f'<button type="button" data-action="take" data-inputs="{inputs}">{escape(offer.label)}</button>'


def render_pairs(pairs: Iterable[tuple[str, str]]) -> str:
    """A table of labels, each with a value that is HTML already."""
    rows = "".join(f'<tr><th scope="row">{escape(label)}</th><td>{value}</td></tr>' for label, value in pairs)
    return f'<table class="pf-table pf-pairs"><tbody>{rows}</tbody></table>'


def render_table(table: Table, system: System) -> str:
    def row(cells: Sequence[str], is_marked: bool) -> str:
        # A row is escaped at once, which is most of the cost of a long table. No tidied text holds a tab.
        first, _, rest = escape("\t".join(cells)).partition("\t")
        mark, others = ' aria-current="true"' if is_marked else "", rest.replace("\t", "</td><td>")
        return f'<tr{mark}><th scope="row">{first}</th><td>{others}</td></tr>'

    header = "".join(f'<th scope="col">{escape(name)}</th>' for name in table.header)
    rows = "".join(
        row([format_cell(cell, system) for cell in cells], number == table.marked_row)
        for number, cells in enumerate(table.rows)
    )
    return f'<table class="pf-table"><thead><tr>{header}</tr></thead><tbody>{rows}</tbody></table>'


def _table_block(table: Table, system: System) -> str:
    if not table.is_wide:
        return _titled(table.title, render_table(table, system))
    return _titled(table.title, render_wide_table(table, system))


def render_wide_table(table: Table, system: System) -> str:
    """It scrolls where it must, which a keyboard can do only if it takes the focus."""
    name = f'role="group" tabindex="0" aria-label="{escape(table.title)}"'
    return f'<div class="pf-wide" {name}>{render_table(table, system)}</div>'


def _titled(title: str, body: str) -> str:
    return f'<div class="pf-block"><h2>{escape(title)}</h2>{body}</div>'


def _result(report: Report, key: str, system: System) -> str:
    return _value(key, report.values[key], system, report.measures.get(key))


@lru_cache(maxsize=128, typed=True)  # A keystroke leaves many results as they were.
def _value(key: str, value: Value, system: System, measure: Measure | None) -> str:
    exact, shown = "" if value is None else str(value), format_value(key, value, system, measure)
    return f'<span data-result="{key}" data-value="{escape(exact)}">{escape(shown)}</span>'


def _cell(label: str, value: str) -> str:
    return f"<div><dt>{escape(label)}</dt><dd>{value}</dd></div>"


def _caution_count(report: Report) -> str:
    count = len(report.cautions)
    return f"{count} caution{'s' if count > 1 else ''}." if count else ""


def _given(report: Report, samples: Sequence[str]) -> str:
    return render_pairs(
        (label, f"<i>{escape(text)} (sample)</i>" if label in samples else escape(text))
        for label, text in report.given()
    )


def _answer(report: Report, system: System, samples: Sequence[str]) -> str:
    cells = "".join(_cell(report.labels[key], _result(report, key, system)) for key in report.headline)
    foot = _caution_count(report)
    for key in report.headline:
        bounds = [report.values.get(f"{key}_{side}") for side in ("low", "high")]
        if None not in bounds:
            low, high = (format_value(key, bound, system, report.measures.get(key)) for bound in bounds)
            foot = f"Range: {low} to {high}. {foot}"
            break
    kind = "pf-foot pf-warning" if foot else "pf-foot"
    if samples:
        names = ", ".join(label if label[:2].isupper() else label[0].lower() + label[1:] for label in samples)
        foot += f" <i>Sample values: {escape(names)}.</i>"
    return f'<dl>{cells}</dl><p class="{kind}">{foot}</p>'


def _results(report: Report, system: System) -> str:
    others, spared = [], [key for key in report.unlisted if key in report.values]
    for key in other_results(report):
        if says_nothing(report, key):
            spared.append(key)
        else:
            others.append((report.labels[key], _result(report, key, system)))
    used = []
    for key, source in report.sources.items():
        is_headline = key in report.headline  # A result is marked once, where it is first shown.
        value = format_result(report, key, system) if is_headline else _result(report, key, system)
        used.append(
            f'<tr><th scope="row">{escape(report.labels[key])}</th><td>{value}</td></tr>'
            f'<tr class="pf-source"><td colspan="2">{escape(source.format(system))}</td></tr>'
        )
    blocks = []
    if others:
        blocks.append(_titled("More results", render_pairs(others)))
    if used:
        table = f'<table class="pf-table pf-pairs"><tbody>{"".join(used)}</tbody></table>'
        blocks.append(_titled("Values used", table))
    # A script that reads the page still finds the results that a reader is spared.
    spared = [key for key in spared if key not in report.headline and key not in report.sources]
    if spared:
        blocks.append(
            f"<p hidden>{''.join(_result(report, key, system) for key in dict.fromkeys(spared))}</p>"
        )
    return "".join(blocks)
