"""Pipes, pumps and valves, as their own sections give them."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import chain

from calculators.errors import InputError
from calculators.network.inp import cautions
from calculators.network.inp.lines import LINK_SECTIONS, Line, Sections, quoted, read_column
from calculators.network.inp.nodes import named
from calculators.network.inp.options import Context
from calculators.network.parts import Link, LinkKind, Node, Status
from calculators.network.solver.faults import link_fault
from calculators.records.charts import Point

_PIPE_STATUSES: dict[str, Status] = {"OPEN": "open", "CLOSED": "closed", "CV": "check"}
_VALVES: dict[str, LinkKind] = {kind: kind for kind in ("PRV", "PSV", "PBV", "FCV", "TCV", "GPV", "PCV")}
_DEFAULT_WALLS = {"hazen-williams": "130", "darcy-weisbach": "0.0005", "manning": "0.01"}


def read_links(
    sections: Sections, nodes: Mapping[str, Node], context: Context
) -> tuple[dict[str, Link], dict[str, float]]:
    """The links, and the speed at time zero of each pump that has a pattern."""
    bends: dict[str, list[Point]] = defaultdict(list)
    for name, place in sections.places("VERTICES"):
        bends[name].append(place)
    speeds: dict[str, float] = {}

    def bare(line: Line, kind: LinkKind = "pipe") -> Link:
        return Link(line.words[0], *_ends(line, nodes), kind, bends=tuple(bends.get(line.words[0], ())))

    def pipes() -> Iterable[Link]:
        try:
            return list(_pipes(sections["PIPES"], nodes, bends, context))
        except InputError:  # Line by line, the fault that is told is the first in the file.
            return (pipe for line in sections["PIPES"] for pipe in _pipes([line], nodes, bends, context))

    every = chain(
        pipes(),
        (_pump(line, bare(line, "pump"), context, speeds) for line in sections["PUMPS"]),
        (_valve(line, bare(line), context) for line in sections["VALVES"]),
    )
    links: dict[str, Link] = {}
    for line, link in zip(chain(*(sections[name] for name in LINK_SECTIONS)), every, strict=True):
        if link.name in links:
            raise line.error(f"There is already a link named {quoted(link.name)}.")
        if fault := link_fault(link, "epanet"):
            raise line.error(f"The {link.kind} {quoted(link.name)} {fault}.")
        links[link.name] = link
    return links, speeds


def _ends(line: Line, nodes: Mapping[str, Node]) -> tuple[str, str]:
    words = line.words
    if len(words) > 2 and words[1] in nodes and words[2] in nodes:
        return words[1], words[2]
    return named(line, 1, "start node", nodes).name, named(line, 2, "end node", nodes).name


def with_setting(valve: Link, line: Line, place: int, context: Context) -> Link:
    """The valve, holding the setting that the line gives it."""
    if valve.kind in ("PRV", "PSV", "PBV"):
        setting = context.head(line, place, "setting")
    else:
        setting = line.not_negative(place, "setting") * (context.flow if valve.kind == "FCV" else 1)
    if valve.kind == "PCV" and valve.curve and valve.curve[-1][0] < setting < 100:
        context.caution(cautions.SHORT_VALVE_CURVE, line)
    is_shut = valve.kind == "PCV" and not setting
    return valve._replace(status="closed" if is_shut else "active", setting=setting)


def _with_defaults(line: Line, context: Context) -> Line:
    """A pipe's line, with EPANET's own values for those that it leaves out."""
    known = context.options_before(line)
    values = (*(("330", "10") if known.is_us else ("100", "254")), _DEFAULT_WALLS[known.formula])
    units = (" ft", " in", "") if context.options.is_us else (" m", " mm", "")
    missing = list(zip(("length", "diameter", "roughness"), values, units, strict=True))[
        len(line.words) - 3 :
    ]
    for what, value, unit in missing:
        context.caution(cautions.OMITTED, line, what=f"pipe's {what}", value=value + unit)
    return line._replace(words=[*line.words, *(value for _, value, _ in missing)])


def _filled(line: Line, context: Context) -> Line:
    """A pipe's line with all eight words. Its status may stand in place of its minor loss."""
    words = (_with_defaults(line, context) if len(line.words) < 6 else line).words
    last = words[6] if len(words) > 6 else "0"
    return line._replace(words=[*words[:6], *(("0", last) if last[:1].isalpha() else (last, "OPEN"))])


def _pipes(
    lines: list[Line], nodes: Mapping[str, Node], bends: Mapping[str, list[Point]], context: Context
) -> Iterator[Link]:
    """Column by column, which is the quicker way through what is most of a file."""
    ends = [_ends(line, nodes) for line in lines]
    lines = [line if len(line.words) > 7 else _filled(line, context) for line in lines]
    columns = (
        read_column(lines, 3, "length", Line.positive),
        read_column(lines, 4, "diameter", Line.positive),
        read_column(lines, 5, "roughness", Line.not_negative),
        read_column(lines, 6, "minor loss", Line.not_negative),
    )
    is_darcy = context.options.formula == "darcy-weisbach"
    for line, (start, end), length, diameter, wall, minor_k in zip(lines, ends, *columns, strict=True):
        name, status = line.words[0], line.words[7].upper()
        yield Link(
            name,
            start,
            end,
            "pipe",
            _PIPE_STATUSES.get(status) or _PIPE_STATUSES[line.choice(7, "status", _PIPE_STATUSES)],
            diameter * context.bore,
            length * context.length,
            wall * context.length / 1000 if is_darcy else None,
            None if is_darcy else wall,
            minor_k=minor_k,
            bends=tuple(bends.get(name, ())),
        )


def _pump(line: Line, link: Link, context: Context, speeds: dict[str, float]) -> Link:
    if len(line.words) > 3 and not line.words[3][:1].isalpha():
        return _old_pump(line, link, context)
    for place in range(3, len(line.words) - 1, 2):
        keyword = line.choice(place, "keyword", ("HEAD", "POWER", "SPEED", "PATTERN"))
        if keyword == "HEAD":
            link = link._replace(curve=context.head_curve(line, place + 1))
        elif keyword == "POWER":
            link = link._replace(power=line.positive(place + 1, "power") * context.power)
            if not context.options.is_us:
                context.caution(cautions.METRIC_POWER, line)
        elif keyword == "SPEED":
            link = link._replace(speed=line.not_negative(place + 1, "speed"))
        else:
            speeds[link.name] = context.factor(line, place + 1)
            if speeds[link.name] < 0:
                raise line.error("The pump's pattern gives it a negative speed.")
    return link


def _old_pump(line: Line, link: Link, context: Context) -> Link:
    """A power; a head and its flow; or the head at no flow, and then two heads with their flows."""
    context.caution(cautions.OLD_PUMP, line)
    if len(line.words) == 4:
        return link._replace(power=line.positive(3, "power") * context.power)

    def point(place: int) -> Point:
        return line.value(place + 1, "flow") * context.flow, line.value(place, "head") * context.length

    if len(line.words) == 5:
        return link._replace(curve=(point(3),))
    return link._replace(curve=((0.0, line.value(3, "head") * context.length), point(4), point(6)))


def _valve(line: Line, link: Link, context: Context) -> Link:
    diameter = line.positive(3, "diameter") * context.bore
    kind = _VALVES[line.choice(4, "type of valve", _VALVES)]
    link = link._replace(kind=kind, diameter=diameter, minor_k=line.not_negative(6, "minor loss", 0.0))
    if kind == "GPV":
        curve = context.head_curve(line, 5)
        # EPANET draws a line through one point and the origin.
        return link._replace(curve=((0.0, 0.0), *curve) if len(curve) == 1 else curve)
    if kind == "PCV" and len(line.words) > 7:
        link = link._replace(curve=context.points(line, 7))
    if len(line.words) == 5:
        context.caution(cautions.OMITTED, line, what="valve's setting", value="0")
        line = line._replace(words=[*line.words, "0"])
    return with_setting(link, line, 5, context)
