"""Markdown tables that are narrow enough for a phone."""

from collections.abc import Callable, Iterable, Sequence

from calculators.units.printing import format_number
from calculators.units.table import SYSTEMS, System

NONE = "–"


def markdown_table(header: Sequence[str], rows: Iterable[Sequence[str]], align: str = "--:") -> str:
    rule = ["---", *[align] * (len(header) - 1)]
    return "\n".join(f"| {' | '.join(cells)} |" for cells in (header, rule, *rows))


def side_by_side(*tables: str) -> str:
    """Tables stand side by side where there is room."""
    return "\n\n".join(['<div class="pf-data" markdown>', *tables, "</div>"])


def in_both_systems(table: Callable[[System], str]) -> str:
    return side_by_side(*map(table, SYSTEMS))


def figures(number: float, digits: int = 4) -> str:
    """With its trailing zeros, which in a table show how many digits count."""
    text = f"{number:#.{digits}g}"
    return format_number(number, digits) if "e" in text else text.rstrip(".")
