"""An EPANET `.inp` file as a network, in the state that it has at time zero."""

from collections.abc import Iterator

from calculators.errors import InputError
from calculators.network.garbage import collecting_seldom
from calculators.network.inp.cautions import cut_short, line_cautions
from calculators.network.inp.controls import apply_controls, apply_statuses, at_speed
from calculators.network.inp.lines import LINK_SECTIONS, Sections, is_inp, quoted
from calculators.network.inp.links import read_links
from calculators.network.inp.nodes import add_leaks, read_nodes
from calculators.network.inp.options import Context
from calculators.network.parts import Network
from calculators.network.solver.wording import counted, listed
from calculators.records.report import Remark

__all__ = ["is_inp", "read_inp"]

_LONGEST_TITLE = 200
_UNUSED = {
    "water quality": ("QUALITY", "SOURCES", "REACTIONS", "MIXING"),
    "energy costs": ("ENERGY",),
    "map labels and tags": ("LABELS", "TAGS"),
    "an obsolete section": ("ROUGHNESS",),
}


@collecting_seldom()
def read_inp(text: str) -> Network:
    sections = Sections(text)
    if not any(sections[name] for name in LINK_SECTIONS):
        raise InputError("file", "It has no [PIPES], [PUMPS] or [VALVES], so it is not an EPANET network.")
    context = Context(sections)
    nodes = read_nodes(sections, context)
    links, speeds = read_links(sections, nodes, context)
    apply_statuses(sections["STATUS"], links, context)
    for name, speed in speeds.items():
        links[name] = at_speed(links[name], speed)
    switches, changed = apply_controls(sections["CONTROLS"], nodes, links, context)
    add_leaks(sections["LEAKAGE"], nodes, links, context)
    options, pressure_demand = context.options, context.pressure_demand()
    cautions = (*cut_short(sections, options.names_units), *line_cautions(context.cautions))
    return Network(
        tuple(nodes.values()),
        tuple(links.values()),
        "epanet",
        context.density,
        context.viscosity,
        options.formula,
        options.emitter_exponent,
        title=" ".join(sections["TITLE"][0].words)[:_LONGEST_TITLE] if sections["TITLE"] else "",
        system=context.system,
        notes=tuple(Remark((note,)) for note in _notes(sections, context, changed)),
        cautions=tuple(Remark((caution,)) for caution in cautions),
        switches=tuple(switches),
        emitter_backflow=options.emitter_backflow,
        pressure_demand=pressure_demand,
        source=text,
    )


def _notes(sections: Sections, context: Context, changed: list[str]) -> Iterator[str]:
    if not context.options.names_units and sections.last == "END":
        yield "The file names no units, so it is read as EPANET would: US gallons a minute, feet and inches."
    if context.options.duration:
        yield "This is the state at time zero. The file's later times are not calculated."
    if changed:
        yield f"Controls that hold at time zero changed {listed([quoted(name) for name in changed])}."
    unused = [
        f"{what} ({', '.join(f'[{name}]' for name in held)})"
        for what, names in _UNUSED.items()
        if (held := [name for name in names if sections[name]])
    ]
    if rules := sum(line.words[0].upper() == "RULE" for line in sections["RULES"]):
        unused.insert(0, f"{counted(rules, 'rule')} ([RULES]), which EPANET too applies only after time zero")
    if unused:
        yield f"Not used: {'; '.join(unused)}."
