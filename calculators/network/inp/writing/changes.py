"""The file that was opened, with the reader's changes. Every other line stays as it was."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from math import isclose

from calculators.network.inp import read_inp
from calculators.network.inp.lines import Line, Sections, split_rows
from calculators.network.inp.options import Context
from calculators.network.inp.writing.fresh import liquid_options, pipe_sizes, written
from calculators.network.parts import Link, Network

_STEADY = "steady-demand"
"""The pattern of a demand that is given to a junction which had none."""
_PRESSURE_VALVES = ("PRV", "PSV", "PBV")


class _File:
    """A file's text, to be changed a line at a time."""

    def __init__(self, text: str) -> None:
        self.sections = Sections(text)
        self.units = Context(self.sections)
        self._rows = split_rows(text)
        self._ending = "\r\n" if "\r\n" in text else "\n"
        self._added: dict[str, list[str]] = defaultdict(list)

    def put(self, line: Line, words: Mapping[int, str | float], comment: str = "") -> None:
        """By their places. Its own comment is kept."""
        own = self._rows[line.number - 1].partition(";")[2].strip()
        changed = dict(sorted({**dict(enumerate(line.words)), **words}.items()))
        self._rows[line.number - 1] = written(
            *changed.values(), comment="; ".join(filter(None, (own, comment)))
        )

    def scale(self, line: Line, place: int, factor: float) -> None:
        if place < len(line.words) and not line.words[place][:1].isalpha():
            self.put(line, {place: line.value(place, "number") * factor})

    def disable(self, line: Line) -> None:
        self._rows[line.number - 1] = f";{self._rows[line.number - 1]}"

    def add(self, section: str, row: str) -> None:
        self._added[section].append(row)

    def text(self) -> str:
        """A new line goes after the last of its section, where it overrules those before it."""
        rows, new = self._rows.copy(), []
        for section, added in self._added.items():
            if lines := self.sections[section]:
                rows[lines[-1].number - 1] = self._ending.join([rows[lines[-1].number - 1], *added])
            else:
                new += [f"[{section}]", *added, ""]
        end = next((at for at, row in enumerate(rows) if row.lstrip().upper().startswith("[END")), len(rows))
        return self._ending.join([*rows[:end], *new, *rows[end:]])


def changed_file(network: Network, comments: Mapping[str, str]) -> str:
    original = read_inp(network.source)
    file = _File(network.source)
    _change_options(file, original, network)
    # Each stage reads what the last one wrote.
    file, old_units = _File(file.text()), file.units
    _keep_heads(file, original, old_units)
    file = _File(file.text())
    _change_demands(file, original, network)
    _change_sizes(file, original, network, comments)
    file = _File(file.text())
    if not (changed := list(_change_statuses(file, original, network))):
        return file.text()
    file, now = _File(file.text()), {link.name: link for link in read_inp(file.text()).links}
    for link in changed:
        if now[link.name].status != link.status:  # A pattern or a control has overruled [STATUS].
            file.add("CONTROLS", written("LINK", link.name, _status(link), "AT", "TIME", "0"))
    return file.text()


def _change_options(file: _File, old: Network, new: Network) -> None:
    before = liquid_options(old)
    for name, value in liquid_options(new).items():
        if value != before[name]:
            for line in file.sections["OPTIONS"]:
                if line.words[0].upper().startswith(name[0].upper()[: 5 if name == ("Headloss",) else 4]):
                    file.disable(line)
            file.add("OPTIONS", f" {' '.join(name)}{written(value)}")


def _keep_heads(file: _File, original: Network, old: Context) -> None:
    """Another liquid keeps the heads of the file's settings, so their pressures change."""
    sections, ratio = file.sections, old.pressure / file.units.pressure
    if not isclose(old.emitter_pressure, file.units.emitter_pressure):
        for line in sections["EMITTERS"]:
            file.scale(
                line, 1, (file.units.emitter_pressure / old.emitter_pressure) ** original.emitter_exponent
            )
    if isclose(ratio, 1):
        return
    valves = {link.name for link in original.links if link.kind in _PRESSURE_VALVES}
    junctions = {node.name for node in original.nodes if node.head is None}
    for section, place in (("VALVES", 5), ("STATUS", 1)):
        for line in (line for line in sections[section] if line.words[0] in valves):
            file.scale(line, place, ratio)
    for line in sections["OPTIONS"]:
        if line.words[0].upper().startswith(("MINI", "REQ")):
            file.scale(line, 2, ratio)
    for line in sections["CONTROLS"]:
        words = line.words
        places = [2] if words[1] in valves and not words[2][:1].isalpha() else []
        places += [7] if len(words) > 7 and words[5] in junctions else []
        if places:
            file.put(line, {place: line.value(place, "pressure") * ratio for place in places})


def _change_demands(file: _File, old: Network, new: Network) -> None:
    """A demand is scaled, so that it keeps its categories and their patterns."""
    junctions, listed = {line.words[0]: line for line in file.sections["JUNCTIONS"]}, defaultdict(list)
    for line in file.sections["DEMANDS"]:
        listed[line.words[0]].append(line)
    needs_pattern = False
    for was, node in zip(old.nodes, new.nodes, strict=True):
        if node.demand == was.demand:
            continue
        own = junctions[node.name]
        if was.demand:
            for line in listed[node.name] or [own]:
                file.scale(line, 2 if line is own else 1, node.demand / was.demand)
            continue
        if not listed[node.name] and own.value(2, "demand", 0.0):  # [DEMANDS] would replace it.
            file.add("DEMANDS", written(node.name, *own.words[2:4]))
        base = node.demand / file.units.flow / (file.units.options.demand_multiplier or 1)
        file.add("DEMANDS", written(node.name, base, _STEADY))
        needs_pattern = True
    if needs_pattern and not any(line.words[0] == _STEADY for line in file.sections["PATTERNS"]):
        file.add("PATTERNS", written(_STEADY, 1))


def _change_sizes(file: _File, old: Network, new: Network, comments: Mapping[str, str]) -> None:
    units, sections = file.units, file.sections
    lines = {line.words[0]: line for name in ("PIPES", "PUMPS", "VALVES") for line in sections[name]}
    for was, link in zip(old.links, new.links, strict=True):
        line, comment = lines[link.name], comments.get(link.name, "")
        if link.kind == "pipe":
            is_check_shut = was.status == "check" and link.status == "closed"
            if is_check_shut or pipe_sizes(link, units) != pipe_sizes(was, units):
                given = next((word for word in line.words[6:] if word[:1].isalpha()), "Open")
                status = "Closed" if is_check_shut else given
                comment = "; ".join(filter(None, (comment, "Had a check valve" if is_check_shut else "")))
                file.put(line, dict(enumerate((*pipe_sizes(link, units), status), 3)), comment)
        elif link.kind == "pump":
            if not isclose(link.power, was.power):
                place = next(
                    (at + 1 for at, word in enumerate(line.words) if at > 2 and word.upper() == "POWER"), 3
                )
                file.scale(line, place, link.power / was.power)
        else:
            if (link.diameter, link.minor_k) != (was.diameter, was.minor_k):
                setting = line.words[5] if len(line.words) > 5 else "0"
                file.put(line, {3: link.diameter / units.bore, 5: setting, 6: link.minor_k}, comment)
            if link.kind == "TCV" and link.status == was.status == "active" and link.setting != was.setting:
                file.add("STATUS", written(link.name, link.setting, comment=comment))


def _change_statuses(file: _File, old: Network, new: Network) -> Iterator[Link]:
    """Yields the links whose status the reader set. That overrules the controls on a junction's pressure."""
    watched, was_watched = ({switch.link for switch in each.switches} for each in (new, old))
    junctions = {node.name for node in old.nodes if node.head is None}
    for was, link in zip(old.links, new.links, strict=True):
        if link.name in watched or was.status == "check":
            continue
        if link.name in was_watched:
            for line in file.sections["CONTROLS"]:
                if line.words[1] == link.name and len(line.words) > 7 and line.words[5] in junctions:
                    file.disable(line)
        if (link.status, link.speed) != (was.status, was.speed):
            file.add("STATUS", written(link.name, _status(link)))
            yield link


def _status(link: Link) -> str | float:
    return link.speed if link.kind == "pump" and link.status == "open" else link.status.capitalize()
