"""A new EPANET file, for a network that was typed as tables."""

import re
from collections.abc import Iterable, Iterator, Mapping

from calculators.network.inp.lines import Sections
from calculators.network.inp.options import FORMULAS, WATER_DENSITY, WATER_VISCOSITY, Context
from calculators.network.parts import Link, Network

_LONGEST_NAME = 31
"""In bytes."""
_PIPE_STATUSES = {"open": "Open", "closed": "Closed", "check": "CV"}
_HEADINGS = {
    "JUNCTIONS": "ID Elevation Demand",
    "RESERVOIRS": "ID Head",
    "PIPES": "ID Node1 Node2 Length Diameter Roughness MinorLoss Status",
    "PUMPS": "ID Node1 Node2 Parameters",
    "VALVES": "ID Node1 Node2 Diameter Type Setting MinorLoss",
    "EMITTERS": "Junction Coefficient",
    "STATUS": "ID Status",
    "CURVES": "ID Flow Head",
    "COORDINATES": "Node X Y",
}


def written(*words: str | float, comment: str = "") -> str:
    """One line of a file."""
    texts = (
        f"{word:.10g}" if not isinstance(word, str) else f'"{word}"' if " " in word else word
        for word in words
    )
    return f" {' '.join(f'{text:<11}' for text in texts)}{f' ;{comment}' if comment else ''}".rstrip()


def liquid_options(network: Network) -> dict[tuple[str, ...], str | float]:
    return {
        ("Headloss",): next(code for code, formula in FORMULAS.items() if formula == network.formula),
        ("Specific", "Gravity"): network.density / WATER_DENSITY,
        ("Viscosity",): network.kinematic_viscosity / WATER_VISCOSITY,
    }


def pipe_sizes(pipe: Link, units: Context) -> tuple[float, float, float, float]:
    wall = pipe.coefficient if pipe.roughness is None else pipe.roughness / units.length * 1000
    return pipe.length / units.length, pipe.diameter / units.bore, wall or 0.0, pipe.minor_k


def valve_setting(valve: Link, units: Context) -> float:
    return valve.setting / {"FCV": units.flow, "TCV": 1, "PCV": 1}.get(valve.kind, units.pressure)


def epanet_names(names: Iterable[str]) -> dict[str, str]:
    """EPANET's are short, and have no space, semicolon or quote. One that is so already is kept."""
    plain = {name: re.sub(r'^\[|[\s;"\0-\x1f]', "_", name) for name in names}
    kept = {name for name, new in plain.items() if name == new and len(name.encode()) <= _LONGEST_NAME}
    found, taken = {}, set(kept)
    for name, new in plain.items():
        stem, count = new.encode()[: _LONGEST_NAME - 6].decode(errors="ignore"), 1
        new = name if name in kept else stem
        while name not in kept and new in taken:
            count += 1
            new = f"{stem}~{count}"
        found[name] = new
        taken.add(new)
    return found


def fresh_file(
    network: Network, comments: Mapping[str, str], nodes: Mapping[str, str], links: Mapping[str, str]
) -> str:
    """`nodes` and `links` give the name in the file for each of the network's."""
    options = [
        "[OPTIONS]",
        written("Units", "GPM" if network.system == "us" else "LPS"),
        *(f" {' '.join(name)}{written(value)}" for name, value in liquid_options(network).items()),
        written("Accuracy", "0.00001"),
        written("Trials", "200"),
    ]
    if any(node.emitter for node in network.nodes):
        options.append(" Backflow Allowed NO")
    units = Context(Sections("\n".join(options)))
    sections: dict[str, list[str]] = {name: [] for name in _HEADINGS}
    for section, line in _node_lines(network, nodes, units):
        sections[section].append(line)
    for number, link in enumerate(network.links, 1):
        comment = "; ".join(filter(None, (_renamed(link.name, links), comments.get(link.name))))
        named = link._replace(name=links[link.name], start=nodes[link.start], end=nodes[link.end])
        for section, line in _link_lines(named, f"curve{number}", comment, units):
            sections[section].append(line)
    rows = ["[TITLE]", " ".join(network.title.split()).lstrip("[;")[:79], ""]
    for name, lines in sections.items():
        rows += [f"[{name}]", f";{written(*_HEADINGS[name].split())[1:]}", *lines, ""] if lines else []
    return "\n".join([*rows, *options, "", "[END]", ""])


def _renamed(name: str, names: Mapping[str, str]) -> str:
    return "" if names[name] == name else " ".join(name.split())[:100]


def _node_lines(network: Network, names: Mapping[str, str], units: Context) -> Iterator[tuple[str, str]]:
    for node in network.nodes:
        name, comment = names[node.name], _renamed(node.name, names)
        if node.head is None:
            yield (
                "JUNCTIONS",
                written(name, node.elevation / units.length, node.demand / units.flow, comment=comment),
            )
        else:
            yield "RESERVOIRS", written(name, node.head / units.length, comment=comment)
        if node.emitter:
            yield "EMITTERS", written(name, node.emitter * units.emitter_pressure**0.5 / units.flow)
        if node.place:
            yield "COORDINATES", written(name, *node.place)


def _link_lines(link: Link, curve: str, comment: str, units: Context) -> Iterator[tuple[str, str]]:
    first = link.name, link.start, link.end
    if link.kind == "pipe":
        yield "PIPES", written(*first, *pipe_sizes(link, units), _PIPE_STATUSES[link.status], comment=comment)
        return
    if link.kind == "pump":
        speed = () if link.speed == 1 else ("SPEED", link.speed)
        yield "PUMPS", written(*first, "HEAD", curve, *speed, comment=comment)
    else:
        setting = curve if link.kind == "GPV" else valve_setting(link, units)
        sizes = link.diameter / units.bore, link.kind, setting, link.minor_k
        yield "VALVES", written(*first, *sizes, comment=comment)
    for flow, head in link.curve:
        yield "CURVES", written(curve, flow / units.flow, head / units.length)
    if link.status == "closed" or (link.status == "open" and link.kind not in ("pump", "GPV")):
        yield "STATUS", written(link.name, link.status.capitalize())
