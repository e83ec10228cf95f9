"""Fire flows as a sentence's worth of figures, a table, and the colours of the map."""

from collections.abc import Iterator, Mapping, Sequence
from html import escape
from math import ceil

from calculators.network.output.columns import Rows, short
from calculators.network.output.map.colour_scale import ColourScale, colour_by_junction
from calculators.network.output.tables import PAGE_ROWS, pick_button, render_pager
from calculators.network.solver.wording import counted, listed
from calculators.network.studies.fire import FireFlow, FireStudy
from calculators.records.report import Remark
from calculators.render.html import render_cautions, render_pairs
from calculators.render.results import UNDEFINED
from calculators.tabular.text.write_csv import csv_line
from calculators.units.measures import PRESSURE_DIFFERENCE, VOLUME_FLOW, Measure
from calculators.units.printing import Amount, format_number, unbroken
from calculators.units.table import System

FIGURES = {
    "flow": ("Fire flow", VOLUME_FLOW),
    "static_pressure": ("Pressure before", PRESSURE_DIFFERENCE),
    "lowest_pressure": ("Lowest elsewhere", PRESSURE_DIFFERENCE),
}


def fire_cautions(study: FireStudy, fires: Sequence[FireFlow]) -> Iterator[Remark]:
    limit = Amount(study.residual, PRESSURE_DIFFERENCE)

    def names(some: Sequence[FireFlow]) -> str:
        return listed([f"“{short(fire.node)}”" for fire in some])

    if dry := [fire for fire in fires if fire.flow == 0]:
        yield Remark(
            (f"There is no fire flow at {names(dry)}: even with none, the pressure is not above ", limit, ".")
        )
    if short_of := [fire for fire in fires if fire.flow and study.falls_short(fire)]:
        yield Remark(
            (
                f"The fire flow at {names(short_of)} leaves another junction below ",
                limit,
                ". If the limit holds for the whole network, less can be drawn.",
            )
        )
    if beyond := [fire for fire in fires if fire.pumps_beyond_curve]:
        pumps = listed(
            [f"“{name}”" for name in dict.fromkeys(n for f in beyond for n in f.pumps_beyond_curve)]
        )
        yield Remark((f"A fire at {names(beyond)} takes a pump beyond the ends of its curve: {pumps}.",))
    if failed := [fire for fire in fires if fire.problem]:
        more = f" So it is at {counted(len(failed) - 1, 'more junction')}." if failed[1:] else ""
        yield Remark((failed[0].problem, more))


def _shown(value: float | None, measure: Measure, system: System) -> str:
    return UNDEFINED if value is None else unbroken(Amount(value, measure).format(system))


def _leaving(study: FireStudy, system: System) -> str:
    return f"leaving {_shown(study.residual, PRESSURE_DIFFERENCE, system)}"


def render_fire(study: FireStudy, fire: FireFlow, system: System) -> str:
    pairs = [
        ("Flow, beyond its demand", f"<b>{_shown(fire.flow, VOLUME_FLOW, system)}</b>"),
        ("Pressure with no fire", _shown(fire.static_pressure, PRESSURE_DIFFERENCE, system)),
    ]
    if fire.lowest_node is not None:
        lowest = _shown(fire.lowest_pressure, PRESSURE_DIFFERENCE, system)
        pairs.append(("Lowest pressure elsewhere", f"{lowest} at {pick_button('nodes', fire.lowest_node)}"))
    return (
        f'<div class="pf-block"><h2>Fire flow at {escape(short(fire.node))}, {_leaving(study, system)}</h2>'
        f"{render_pairs(pairs)}{render_cautions(fire_cautions(study, [fire]), system)}</div>"
    )


def least_first(fires: Mapping[str, FireFlow]) -> list[FireFlow]:
    return sorted(fires.values(), key=lambda fire: -1 if fire.flow is None else fire.flow)


def render_fires(study: FireStudy, fires: Mapping[str, FireFlow], page: int, system: System) -> str:
    def row(fire: FireFlow) -> str:
        cells = ""
        for key, (_, measure) in FIGURES.items():
            value = getattr(fire, key)
            text = UNDEFINED if value is None else format_number(measure.shown[system].from_si(value))
            warning = " pf-warning" if key == "lowest_pressure" and study.falls_short(fire) else ""
            cells += f'<td class="pf-number{warning}">{text}</td>'
        lowest = "" if fire.lowest_node is None else pick_button("nodes", fire.lowest_node)
        return f'<tr><th scope="row">{pick_button("nodes", fire.node)}</th>{cells}<td>{lowest}</td></tr>'

    ranked, total = least_first(fires), len(study.junctions)
    page = min(max(page, 1), ceil(len(ranked) / PAGE_ROWS))
    header = "".join(
        f'<th scope="col" class="pf-number">{label}<small>{measure.shown[system].symbol}</small></th>'
        for label, measure in FIGURES.values()
    )
    where = "every junction" if len(fires) == total else f"only {len(fires):,} of {total:,} junctions"
    return (
        f'<div class="pf-block"><h2>Fire flow at {where}, {_leaving(study, system)}</h2>'
        f"{render_cautions(fire_cautions(study, ranked), system)}"
        '<div class="pf-scroller" role="region" aria-label="Fire flows, the least first" tabindex="0">'
        f'<table class="pf-table pf-found-rows"><thead><tr><th scope="col">Junction</th>{header}'
        f'<th scope="col">At</th></tr></thead><tbody>'
        f"{''.join(map(row, ranked[(page - 1) * PAGE_ROWS : page * PAGE_ROWS]))}</tbody></table></div>"
        f"{render_pager(page, len(ranked), 'turn-fires')}</div>"
    )


def fires_csv(study: FireStudy, fires: Mapping[str, FireFlow], system: System) -> str:
    units = {key: measure.shown[system] for key, (_, measure) in FIGURES.items()}
    pressure = PRESSURE_DIFFERENCE.shown[system]
    figures = [f"{key} ({unit.code})" for key, unit in units.items()]
    lines = [csv_line(["node", f"residual ({pressure.code})", *figures, "lowest_node", "cautions"])]
    for fire in fires.values():
        values = [
            None if (v := getattr(fire, key)) is None else unit.from_si(v) for key, unit in units.items()
        ]
        cautions = " ".join(caution.format(system) for caution in fire_cautions(study, [fire]))
        lines.append(
            csv_line([fire.node, pressure.from_si(study.residual), *values, fire.lowest_node, cautions])
        )
    return f"\ufeff{''.join(lines)}"


def fire_scale(rows: Rows, study: FireStudy, fires: Mapping[str, FireFlow], system: System) -> ColourScale:
    unit = VOLUME_FLOW.shown[system]
    flows = {
        name: fires[name].flow if name in fires else None
        for name, row in rows["nodes"].items()
        if row["type"] == "junction"
    }
    nodes, links, legend = colour_by_junction(rows, flows, unit)
    links |= {name: "closed" for name, row in rows["links"].items() if row["status"] == "closed"}
    legend |= {
        step: words for step, words in (("none", "no value"), ("closed", "closed")) if step in links.values()
    }
    figures = {
        name: unbroken(Amount(flow, VOLUME_FLOW, 3).format(system))
        for name, flow in flows.items()
        if flow is not None
    }
    return ColourScale(
        "fire", f"Fire flow {_leaving(study, system)}, {unit.symbol}", nodes, links, legend, figures
    )
