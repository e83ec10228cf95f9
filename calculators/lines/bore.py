"""The bore of a row, from whichever of bore, size, schedule, outside diameter and wall it gives.

A nominal size or an outside diameter is never taken for a bore.
"""

import re
from collections.abc import Iterable
from contextlib import suppress
from math import isclose

from calculators.catalog.pipe_names import read_pipe, read_series
from calculators.catalog.pipes import DN_BY_NPS, Pipe, sizes
from calculators.lines.case import Case, Entry, RowError, agree
from calculators.lines.cells import check_cell
from calculators.lines.columns import Column
from calculators.units.measures import BORE
from calculators.units.numbers import UnreadableError, split_number
from calculators.units.printing import format_quantity, format_typed
from calculators.units.reading import Quantity

_BARE_SIZE = re.compile(r"\d[\d./, -]*")
_NPS = {split_number(size)[0] for size in DN_BY_NPS}
_DN = set(DN_BY_NPS.values())
_SAYS_INSIDE = {"inside", "internal", "inner", "bore", "id", "di"}
_THICKEST_WALL = 0.07
"""In metres. Beyond it, `400 x 100 mm` is surely a duct."""


def size_pattern(column: Column, cells: Iterable[str]) -> str:
    """How the column's bare numbers become sizes: `DN{}` or `{} in`. Empty where nothing says."""
    assert column.heading
    words, unit = set(column.heading.words), column.heading.unit
    if unit:
        return f"{{}} {unit.code}"
    if words & {"dn", "nps"}:
        return "DN{}" if "dn" in words else "{} in"
    numbers = {_number(cell) for cell in set(cells) if _BARE_SIZE.fullmatch(cell)}
    inches, millimetres = bool(numbers & _NPS - _DN), bool(numbers & _DN - _NPS)
    return "" if inches == millimetres else "{} in" if inches else "DN{}"


def settle_bore(case: Case, patterns: dict[int, str]) -> None:
    """Leave the case with a `diameter` or a `pipe`, or with neither if the row gives nothing."""
    named, schedules = case.take("pipe"), case.take("schedule")
    outside, wall = case.entries.get("outside_diameter"), case.entries.get("wall_thickness")
    if not (named or schedules or outside or wall):
        return
    for name in ("outside_diameter", "wall_thickness"):
        case.entries.pop(name, None)
    schedule = _schedule(schedules)
    if outside and not (wall or schedule) and "inner_diameter" in case.entries:
        case.entries.setdefault("diameter", outside)  # Of an annulus, whose outer wall is the bore.
        return
    found, problems = [], []
    for entry in (*named, *filter(None, [outside])):
        assert entry.column
        try:
            if entry is outside:
                name = _name_by_outside(entry.quantity, wall, schedule)
            else:
                name = _name_by_size(str(entry.value), patterns[entry.column.position], schedule)
            found.append((Entry(name, entry.column), _pipe(name)))
        except UnreadableError as error:
            problems.append(f"{entry.column.name}: {error}")
    if "diameter" in case.entries:
        _keep_diameter(case, found, schedule, beside_wall=bool(wall and not outside))
    elif found:
        case.entries["pipe"] = found[0][0]
        _check_agreement(case.origin("pipe"), Quantity(found[0][1].bore, BORE.shown["si"]), found)
    elif problems:
        raise RowError(" ".join(problems))


def _number(text: str) -> float | None:
    with suppress(UnreadableError):
        number, rest = split_number(text)
        return None if rest else number
    return None


def _schedule(entries: list[Entry]) -> str:
    names = {}
    for entry in entries:
        assert entry.column
        assert entry.column.heading
        text = re.sub(r"[.,]0+$", "", str(entry.value))
        prefix = "SDR" if {"sdr", "dr"} & set(entry.column.heading.words) else "sch"
        names[f"{prefix} {text}" if text[:1].isdigit() else text] = entry.column.name
    if len(names) > 1:
        raise RowError(f"{' and '.join(names.values())} both give the wall. Remove one.")
    return next(iter(names), "")


def _name_by_size(size: str, pattern: str, schedule: str) -> str:
    check_cell(size)
    if _BARE_SIZE.fullmatch(size):
        if not pattern:
            raise UnreadableError(f"“{size}” could be inches or millimetres. Head the column NPS or DN.")
        size = pattern.format(re.sub(r"[.,]0+$", "", size))
    elif re.fullmatch(r"[\d.,]+ ?[x×] ?[\d.,]+", size) and pattern.startswith("{}"):
        size = pattern.format(size)
    try:
        own = _pipe(size)
    except UnreadableError:
        if not schedule:
            raise
        return f"{size} {schedule}"
    with suppress(UnreadableError):
        listed = _name_by_outside(Quantity(own.outside_diameter, BORE.shown["si"]), None, schedule)
        if not agree(own.bore, _pipe(listed).bore):
            raise RowError(f"“{size}” and its schedule, “{schedule}”, do not agree. Remove one.")
    return size


def _name_by_outside(outside: Quantity, wall: Entry | None, schedule: str) -> str:
    millimetres = format_typed(BORE.shown["si"].from_si(outside.value), 12)
    if wall:
        return f"{millimetres} x {format_typed(BORE.shown['si'].from_si(wall.quantity.value), 12)} mm"
    if "dr" in schedule.lower():
        return f"{millimetres} mm {schedule}"
    if not schedule:
        raise UnreadableError("An outside diameter is not a bore. Give the wall thickness or schedule too.")
    series = read_series(schedule)
    for pipe in sizes(series).values():
        if isclose(pipe.outside_diameter, outside.value, rel_tol=0.005):
            return pipe.name
    raise UnreadableError(
        f"No size of {series.label} is {format_quantity(outside.value, outside.unit)} outside."
    )


def _pipe(name: str) -> Pipe:
    pipe = read_pipe(name)
    if pipe.wall_thickness > _THICKEST_WALL and re.search(r"[\d\"m n][x×] ?\d", name.lower()):
        raise UnreadableError(f"“{name}” looks like a duct. Give its width and height in two columns.")
    return pipe


def _keep_diameter(case: Case, found: list[tuple[Entry, Pipe]], schedule: str, beside_wall: bool) -> None:
    entry, origin = case.entries["diameter"], case.origin("diameter")
    _check_agreement(origin, entry.quantity, found)
    if found:
        if found[0][1].material:
            case.usual_material = found[0][1].material
    elif entry.column and entry.column.heading and _SAYS_INSIDE.isdisjoint(entry.column.heading.words):
        shown = format_quantity(entry.quantity.value, entry.quantity.unit, 6)
        if schedule and _names_a_size(entry.quantity, schedule):
            raise RowError(
                f"{origin}: beside a schedule, {shown} may be a nominal or outside size, not the bore. "
                "Head the column NPS, DN, OD or ID."
            )
        if schedule or beside_wall:
            case.cautions.append(f"{origin}: {shown} is taken as the bore. If it is not, head the column OD.")


def _names_a_size(diameter: Quantity, schedule: str) -> bool:
    number = round(diameter.unit.from_si(diameter.value), 6)
    if number in (_NPS if diameter.unit.system == "us" else _DN):
        return True
    with suppress(UnreadableError):
        listed = sizes(read_series(schedule)).values()
        return any(isclose(pipe.outside_diameter, diameter.value, rel_tol=0.002) for pipe in listed)
    return False


def _check_agreement(origin: str, bore: Quantity, found: list[tuple[Entry, Pipe]]) -> None:
    for entry, pipe in found:
        if entry.column and not agree(bore.value, pipe.bore):
            raise RowError(
                f"{origin} gives a bore of {format_quantity(bore.value, bore.unit)}, but {entry.column.name} "
                f"gives {format_quantity(pipe.bore, bore.unit)} ({pipe.name}). Remove one."
            )
