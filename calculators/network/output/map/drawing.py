"""The map of a solved network, as HTML that needs no script. Its styles are in `assets/map.css`."""

from collections import defaultdict
from html import escape
from math import sqrt

from calculators.network.output.columns import Rows, rows_of
from calculators.network.output.map.colour_scale import COLOURS, ColourScale, colour_scale
from calculators.network.output.map.labels import SYMBOLS, View, on_sheet, render_labels, symbol_of, trace
from calculators.network.output.map.plan import Plan, plan_of
from calculators.network.solved import SolvedNetwork
from calculators.units.table import System

_MARGIN = 36 + 42j
"""Between the sheet and its frame, in pixels, as in the style sheet."""
_PHONE, _PAPER = 328 + 340j, 660 + 440j
"""The frames that labels are fitted to when the real one is not known."""
_FEW_LINKS = 25


def render_map(solved: SolvedNetwork, system: System, colour: str = "pressure") -> str:
    """`colour` is `pressure`, `velocity`, `gradient` (the loss per length) or `regime`."""
    rows = rows_of(solved)
    return draw_map(plan_of(solved.network), rows, colour_scale(rows, colour, system), system, is_live=False)


def draw_map(plan: Plan, rows: Rows, scale: ColourScale, system: System, is_live: bool = True) -> str:
    """One path for each colour, however many links there are. The page's script fills `pf-near`."""
    frames = {"pf-whole": _PAPER}
    if len(plan.links) <= _FEW_LINKS:  # On paper there is room for names that a phone leaves out.
        frames = {"pf-whole pf-screen": _PHONE, "pf-on-paper": _PAPER} if is_live else {"pf-whole": _PHONE}
    labels = "".join(
        f'<g class="{kind}">{render_labels(plan, rows, scale, system, _whole_view(plan, frame))}</g>'
        for kind, frame in frames.items()
    )
    style = f"--ratio:{plan.size.real / plan.size.imag:.5f};--room:{7 / sqrt(len(plan.links) + 1):.3f}"
    shapes = _index_circuit(plan, rows) + _paths(plan, scale)
    words = f"Map of the network, coloured by {COLOURS.get(scale.colour, 'fire flow').lower()}"
    return (
        f'<figure class="pf-map" style="{style}"><div class="pf-window">'
        f'<svg class="pf-sheet" role="img" aria-label="{words}">{on_sheet(plan, shapes)}'
        f'<g class="pf-near"></g>{labels}</svg></div>'
        f"<figcaption>{_legend(plan, rows, scale)}</figcaption></figure>"
    )


def _whole_view(plan: Plan, frame: complex) -> View:
    room = frame - 2 * _MARGIN
    sheet = plan.size * min(room.real / plan.size.real, room.imag / plan.size.imag)
    aside = (frame.real - sheet.real) / 2
    return View(sheet.real, -aside, -_MARGIN.imag, sheet.real + aside, sheet.imag + _MARGIN.imag)


def _index_circuit(plan: Plan, rows: Rows) -> str:
    path = "".join(trace(plan.links[name].points) for name, row in rows["links"].items() if row["circuit"])
    return f'<path class="pf-index" d="{path}"/>' if path else ""


def _paths(plan: Plan, scale: ColourScale) -> str:
    lines, dots = defaultdict(list), defaultdict(list)
    for name, route in plan.links.items():
        lines[scale.links[name]].append(trace(route.points))
    for name, place in plan.nodes.items():
        dots[scale.nodes[name]].append(f"{trace([place])}h1")
    return "".join(
        f'<path class="{kind}" data-colour="{step}" d="{"".join(pieces)}"/>'
        for kind, shapes in (("pf-line", lines), ("pf-dot", dots))
        for step, pieces in sorted(shapes.items())
    )


def _legend(plan: Plan, rows: Rows, scale: ColourScale) -> str:
    def key(shape: str, words: str) -> str:
        return f'<span><svg viewBox="-12 -9 24 18" aria-hidden="true">{shape}</svg>{escape(words)}</span> '

    used = {symbol_of(row) for table in rows.values() for row in table.values()}
    keys = [
        *(key(f'<path class="pf-line" data-colour="{s}" d="M-9 0H9"/>', t) for s, t in scale.legend.items()),
        *(key(shape, name) for name, shape in SYMBOLS.items() if name in used),
    ]
    if any(row["circuit"] for row in rows["links"].values()):
        keys.append(key('<path class="pf-index" d="M-4 0H4"/>', "index circuit"))
    notes = ["Arrows show the flow."]
    if scale.colour == "pressure":
        notes.append("A link has the colour of its junction of lower pressure.")
    if scale.figures:
        notes = ["Arrows show the flow with no fire. A link has the colour of its weaker junction."]
    if plan.is_laid_out:
        notes.append("Not to scale.")
    return f"<b>{escape(scale.title)}</b> {''.join(keys)}<small>{' '.join(notes)}</small>"
