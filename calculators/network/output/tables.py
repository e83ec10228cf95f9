"""The results of every node and link, as sorted pages of a table and as CSV."""

import re
from collections.abc import Iterable, Mapping
from html import escape
from itertools import compress
from math import ceil
from typing import NamedTuple, cast

from calculators.network.draft import TableName
from calculators.network.output.columns import Column, Row, bare, columns_of, has_pressure, short
from calculators.records.report import Value
from calculators.tabular.text.write_csv import csv_line
from calculators.units.table import System

PAGE_ROWS = 15
MOST_PRINTED_WHOLE, _PRINTED_OF_MORE = 150, 25
_FIRST_SORT = {"nodes": "pressure", "links": "velocity"}
_LARGEST_FIRST = ("flow", "velocity", "head_loss", "gauge_drop", "gradient", "reynolds", "darcy", "demand")
"""These are sorted by size, whatever their sign."""
_FIRST_WORDS = ("transitional", "laminar", "closed", "active", "pump")


class Order(NamedTuple):
    """Unless it is reversed, a column has its extremes first. Pages count from 1."""

    column: str = ""
    is_reversed: bool = False
    page: int = 1


def sort_rows(table: TableName, rows: Iterable[Row], order: Order) -> list[Row]:
    """What has no value comes last either way, and so does the pressure at a free surface."""
    column = order.column or _FIRST_SORT[table]

    valued: list[Row] = []
    others: list[Row] = []
    for row in rows:
        is_last = row[column] is None or (column == "pressure" and not has_pressure(row))
        (others if is_last else valued).append(row)

    def by_words(row: Row) -> tuple[int, str]:
        words = str(row[column])
        is_first = column in ("regime", "status", "type") and words in _FIRST_WORDS
        rank = _FIRST_WORDS.index(words) if is_first else len(_FIRST_WORDS)
        return rank, re.sub(r"\d+", lambda digits: digits[0].zfill(12), words.casefold())

    def by_number(row: Row) -> float:
        value = cast(float, row[column]) or 0.0
        return -abs(value) if is_largest_first else value

    is_largest_first = column in _LARGEST_FIRST
    key = by_words if valued and isinstance(valued[0][column], str) else by_number
    valued.sort(key=key, reverse=order.is_reversed)
    return valued + sorted(others, key=by_number, reverse=order.is_reversed)


def render_page(table: TableName, rows: Mapping[str, Row], order: Order, system: System) -> str:
    if order.column not in columns_of(table, *rows.values()):  # A gas has other columns than a liquid.
        order = order._replace(column="")
    pages = max(ceil(len(rows) / PAGE_ROWS), 1)
    page = min(max(order.page, 1), pages)
    first = (page - 1) * PAGE_ROWS
    shown = sort_rows(table, rows.values(), order)[first : first + PAGE_ROWS]
    return (
        f'<div class="pf-scroller" role="region" aria-label="Results of the {table}" tabindex="0">'
        f"{_table(table, shown, system, order)}</div>{render_pager(page, len(rows))}"
    )


def render_pager(page: int, count: int, action: str = "turn") -> str:
    pages, first = ceil(count / PAGE_ROWS), (page - 1) * PAGE_ROWS

    def turn(words: str, to: int) -> str:
        # A disabled button would lose the keyboard's focus.
        state = f'data-page="{to}"' if 1 <= to <= pages else f'data-page="{page}" aria-disabled="true"'
        return f'<button type="button" data-action="{action}" data-key="{words}" {state}>{words}</button>'

    place = f'<span class="pf-place">{first + 1:,} to {min(first + PAGE_ROWS, count):,} of {count:,}</span>'
    buttons = turn("Previous", page - 1) + turn("Next", page + 1)
    return f'<div class="pf-actions pf-pager">{place}{buttons}</div>' if pages > 1 else ""


def render_printed(table: TableName, rows: Mapping[str, Row], system: System) -> str:
    title, shown = table.capitalize(), list(rows.values())
    if len(rows) > MOST_PRINTED_WHOLE:
        extreme = "of lowest pressure" if table == "nodes" else "that are fastest"
        title += f": the {_PRINTED_OF_MORE} of {len(rows):,} {extreme}"
        shown = sort_rows(table, shown, Order())[:_PRINTED_OF_MORE]
    return f'<div class="pf-block"><h2>{title}</h2>{_table(table, shown, system)}</div>'


def pick_button(table: TableName, name: str) -> str:
    return (
        f'<button type="button" class="pf-name" data-action="pick" data-in="{table}" '
        f'data-name="{escape(name)}">{escape(short(name))}</button>'
    )


def _table(table: TableName, rows: list[Row], system: System, order: Order | None = None) -> str:
    """With no `order` it is for paper, and has no buttons."""
    columns = columns_of(table, *rows)

    def row_html(row: Row) -> str:
        name = str(row["name"])
        first = pick_button(table, name) if order else escape(short(name))
        cells = "".join(_cell(each, key, row[key], system) for key, each in columns.items() if key != "name")
        return f'<tr><th scope="row">{first}</th>{cells}</tr>'

    header = "".join(_header(table, key, each, system, order) for key, each in columns.items())
    body = "".join(map(row_html, rows))
    return (
        f'<table class="pf-table pf-found-rows"><thead><tr>{header}</tr></thead><tbody>{body}</tbody></table>'
    )


def _header(table: TableName, key: str, column: Column, system: System, order: Order | None) -> str:
    words, state = column.label, ' class="pf-number"' if column.measure else ""
    if order:
        is_sorted = key == (order.column or _FIRST_SORT[table])
        is_falling = (key in _LARGEST_FIRST) != order.is_reversed
        state += f' aria-sort="{"descending" if is_falling else "ascending"}"' if is_sorted else ""
        reverse = " data-reverse" if is_sorted and not order.is_reversed else ""
        words = f'<button type="button" data-action="sort" data-key="{key}"{reverse}>{words}</button>'
    return f'<th scope="col"{state}>{words}<small>{column.unit(system).symbol or "&nbsp;"}</small></th>'


def _cell(column: Column, key: str, value: Value, system: System) -> str:
    needs_caution = (key, value) == ("regime", "transitional") or (
        key == "pressure" and isinstance(value, float) and value < 0
    )
    kinds = " ".join(compress(("pf-number", "pf-warning"), (column.measure, needs_caution)))
    exact = f' data-value="{value}"' if isinstance(value, float) else ""
    text = escape(short(bare(column, key, value, system)))
    return f'<td class="{kinds}" data-column="{key}"{exact}>{text}</td>'


def write_csv(table: TableName, rows: Mapping[str, Row], system: System) -> str:
    """Every row, in the order given. Without a byte-order mark, Excel reads UTF-8 as the local code page."""
    units = {key: each.unit(system) for key, each in columns_of(table, *rows.values()).items()}

    def cell(key: str, value: Value) -> Value:
        return value if value is None or isinstance(value, str) else units[key].from_si(value)

    header = csv_line(f"{key} ({unit.code})" if unit.code else key for key, unit in units.items())
    lines = (csv_line(cell(key, row[key]) for key in units) for row in rows.values())
    return f"\ufeff{header}{''.join(lines)}"
