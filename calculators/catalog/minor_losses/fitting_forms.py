"""Reading a fitting that has dimensions: a bend, a reduced seat, a cone, or a tee by its split of flow."""

import re
from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise
from math import radians

from calculators.catalog.minor_losses.fittings import BY_NAME, Fitting, Junction, Seat
from calculators.physics.minor_losses import junctions
from calculators.physics.minor_losses.fitting_forms import bend_diameters
from calculators.units.measures import BORE
from calculators.units.numbers import UnreadableError, split_number
from calculators.units.printing import format_number
from calculators.units.reading import read_quantity

Lookup = Callable[[str], Fitting | None]
"""Finds a fitting of the table by any of its names."""

_NUMBER = r"\d*\.?\d+"
_DEGREES = r"(?:°|deg(?:rees?)?\b)"
_UNIT = r'(?:mm\b|cm\b|m\b|in(?:ch(?:es)?)?\b|")'
_LENGTH = rf"(?:\d+[ -])?(?:\d+/\d+|{_NUMBER}|[¼½¾])[¼½¾]? ?-?{_UNIT}"
_COUNTED = (
    rf"(?:(?P<before>\d+)(?: ?[x×*] ?| (?!{_DEGREES}|{_UNIT}|\d+/|of |way |d\b|%)))?"
    r"(?P<name>.+?)(?:(?: [x×*]| ?:) ?(?P<after>\d+))?"
)
_SIZES = (1e-5, 100.0)

_BENDS = {1: 20, 1.5: 14, 2: 12, 3: 12, 4: 14, 6: 17, 8: 24, 10: 30, 12: 34, 14: 38, 16: 42, 20: 50}
"""Crane's L/D of a 90° bend, by its radius over its bore."""
_MITRES = {0: 2, 15: 4, 30: 8, 45: 15, 60: 25, 75: 40, 90: 60}
_BEND_ANGLES = (10, 36000)
_GLOBE_LIKE = ("globe valve", "y valve", "angle valve", "lift check")
_SUDDEN, _REDUCER = 180.0, 30.0


class _Words:
    """A name, from which each part is taken as it is understood. Nothing may be left over."""

    def __init__(self, name: str) -> None:
        self.name = self.left = name

    def take(self, pattern: str) -> re.Match[str] | None:
        if found := re.search(pattern, self.left):
            self.left = " ".join(f"{self.left[: found.start()]} {self.left[found.end() :]}".split())
        return found

    def number(self, pattern: str, what: str, low: float, high: float) -> float | None:
        found = self.take(pattern)
        return self.within(float(next(filter(None, found.groups()))), what, low, high) if found else None

    def within(self, number: float, what: str, low: float, high: float) -> float:
        if not low <= number <= high:
            raise self.fault(f"{what} must be from {low:g} to {high:g}.")
        return number

    def size(self, written: str) -> float:
        return self.within(
            read_quantity(written.replace("-in", " in"), (BORE,)).value, "in metres, a size", *_SIZES
        )

    def finish(self, spare: str, example: str) -> None:
        if left := " ".join(re.sub(rf"\b(?:{spare})\b|[()]", " ", self.left).split()):
            raise self.fault(f"“{left}” is not understood. Write it like {example}.")

    def fault(self, reason: str) -> UnreadableError:
        return UnreadableError(f"In “{self.name}”, {reason}")


def read_form(item: str, lookup: Lookup) -> tuple[Fitting, str] | None:
    """With its count. `item` is in small letters. None if it is of no kind that takes dimensions."""
    match = re.fullmatch(_COUNTED, item)
    assert match
    name, before, after = match.group("name", "before", "after")
    if before in ("30", "45", "60", "90", "180") and re.match(rf"{before} (?:bend|elbow|mit[er]|wye)", item):
        name, before = f"{before} {name}", None
        if re.search(r"(?:bend|elbow|mitre|miter|wye)s\b", name):
            raise UnreadableError(f"“{item}” could be a count or an angle. Mark it with x or with °.")
    if before and after:
        raise UnreadableError(f"“{item}” has two counts. Remove one.")
    words = _Words(name)
    if re.search(r"r/d|\d ?d\b", name) and re.search("bend|elbow|coil", name):
        fitting: Fitting | None = _bend(words)
    elif re.search(r"\bmit(?:re|er)", name) and "duct" not in name:
        fitting = _mitre(words)
    elif re.search(r"\b(?:tee|wye)s?\b", name) and re.search(r"%|\d of \d", name):
        fitting = _junction(words)
    elif re.search("reducer|expander|increaser", name):
        fitting = _cone(words, lookup)
    else:
        fitting = _valve(words, lookup)
    return (fitting, before or after or "1") if fitting else None


def _between(table: dict[float, int] | dict[int, int], at: float) -> float:
    (low, below), (high, above) = next(pair for pair in pairwise(table.items()) if at <= pair[1][0])
    return below + (above - below) * (at - low) / (high - low)


def _bend(words: _Words) -> Fitting:
    radius = words.number(rf"r/d ?=? ?({_NUMBER})|({_NUMBER}) ?d\b", "r/d", min(_BENDS), max(_BENDS))
    if radius is None:
        raise words.fault("give the radius over the bore, such as bend 180 r/d 4.")
    usual = 180 if words.take(r"\b(?:return|u)\b-?") else 90
    angle = words.number(rf"(?<![-\d.])({_NUMBER}) ?{_DEGREES}?", "the angle", *_BEND_ANGLES) or usual
    words.finish("bends?|elbows?|pipe|weld(?:ed)?|coil|of|with", "bend 180 r/d 4")
    diameters = bend_diameters(angle / 90, radius, _between(_BENDS, radius))
    return Fitting(
        f"bend {angle:g}° r/d {radius:g}",
        f"Bend, {angle:g}° at r/d {radius:g} (L/D {format_number(diameters, 3)})",
        diameters,
        k_1=(BY_NAME["long elbow"].k_1 or 0) * angle / 90,
        note="A bend's K includes the friction along it, so leave its arc out of the length.",
    )


def _mitre(words: _Words) -> Fitting | None:
    angle = words.number(rf"(?<![-\d.])({_NUMBER}) ?{_DEGREES}?", "the angle", 1, max(_MITRES))
    if angle is None:
        return None
    words.finish("mit(?:re|er)(?:e?d|s)?|bends?|elbows?", "mitre 45")
    square, diameters = BY_NAME["mitre elbow"], _between(_MITRES, angle)
    if angle == 90:
        return square
    k_1 = (square.k_1 or 0) * angle / 90
    return Fitting(f"mitre {angle:g}°", f"Elbow, {angle:g}° mitred", diameters, k_1)


def _cone(words: _Words, lookup: Lookup) -> Fitting | None:
    length = words.take(rf"({_LENGTH}) long|length ({_LENGTH})")
    angle = words.number(rf"(?<![-\d.])({_NUMBER}) ?{_DEGREES}", "the cone's whole angle", 1, _SUDDEN)
    plain = lookup(re.sub(r"\b(?:gradual|conical|cone)\b", "", words.left))
    if not (plain and plain.end) or bool(length) == bool(angle):
        return None
    if length:
        return replace(plain, name=words.name, cone_length=words.size(length[1] or length[2]))
    return replace(plain, name=words.name, cone_angle=radians(angle or 0))


def _valve(words: _Words, lookup: Lookup) -> Fitting | None:
    """With a reduced seat, or of a smaller size than its line."""
    angle = rf"(?<![-\d.])({_NUMBER}) ?{_DEGREES}"
    if not re.search("valve|check|strainer|nrv", words.name):
        return None
    angles = [found for _ in range(2) if (found := words.number(angle, "a cone's whole angle", 1, _SUDDEN))]
    size = rf"(?<![-\d.])({_LENGTH}|{_NUMBER} ?%)"
    seat = words.take(rf"(?:seat|port|bore) (?:of )?{size}") or words.take(rf"{size} (?:seat|port|bore)")
    nominal = None if seat else words.take(rf"\bdn ?\d+|(?<![-\d.]){_LENGTH}")
    valve = lookup(re.sub(r"\b(?:reduced(?: (?:port|bore|seat))?|with|a|cones?|tapers?)\b", "", words.left))
    if valve and not (seat or nominal) and "reduced" in words.name:
        raise words.fault(f"give the seat's bore: {valve.name} seat 40 mm, or {valve.name} seat 75%.")
    if not valve or not (seat or nominal):
        return None
    bore = share = 0.0
    if nominal:
        from calculators.catalog.pipe_names import read_pipe

        bore = read_pipe(f"{nominal[0]} sch 40").bore
    elif seat and seat[1].endswith("%"):
        share = words.within(split_number(seat[1])[0], "the seat's percentage of the bore", 10, 100) / 100
    elif seat:
        bore = words.size(seat[1])
    notes = [
        valve.note,
        "A valve of a given size is taken to have the bore of Schedule 40." if nominal else "",
    ]
    if not angles and valve.name not in _GLOBE_LIKE:
        angles = [_REDUCER if nominal else _SUDDEN]
        ends = "cones of 30°" if nominal else "sudden steps"
        notes.append(f"The ends of “{words.name}” are taken as {ends}. For others, add their angle: 15°.")
    cones = (radians(angles[0]), radians(angles[-1])) if angles else None
    return replace(
        valve,
        name=words.name,
        label=f"{valve.label.removesuffix(', full bore')}, "
        + (f"{seat[1]} seat" if seat else nominal[0].replace("dn", "DN") if nominal else ""),
        diameters=0,
        fixed_k=0,
        seat=Seat(valve, bore, share, cones),
        note=" ".join(filter(None, notes)),
    )


def _junction(words: _Words) -> Fitting:
    example = "tee branch 25% dividing, or wye 45 run 300 of 400 joining"
    path, way = (
        words.take(r"\b(?:branch|run)\b"),
        words.take(r"\b(?:(joining|converging)|dividing|diverging)\b"),
    )
    if not (path and way):
        raise words.fault(f"say branch or run, and dividing or joining: {example}.")
    if part := words.take(rf"({_NUMBER}) of ({_NUMBER})(?: ?(?:gpm|cfm|l/s|l/min|m[3³]/[hs]|kg/[hs]))?"):
        percent = 100 * float(part[1]) / float(part[2]) if float(part[2]) else 0.0
    else:
        percent = words.number(rf"({_NUMBER}) ?%", "the percentage", 1, 100) or 0.0
    share = words.within(percent, "the path's percentage of the combined flow", 1, 100) / 100
    bores = words.number(rf"d/d ?=? ?({_NUMBER})", "the branch's bore over the run's", 0.1, 1) or 1.0
    is_combined = bool(words.take(r"\b(?:combined|common)\b"))
    angle = words.number(rf"({_NUMBER}) ?{_DEGREES}?", "the angle", 30, 90) or (
        45 if "wye" in words.name else 90
    )
    if angle not in junctions.ANGLES:
        raise words.fault("the angle must be 30, 45, 60 or 90.")
    words.finish("tees?|wyes?|flow|leg", example)
    is_branch = path[0] == "branch"
    # The combined flow's velocity over that of the leg in which the line lies.
    speeding = 1.0 if is_combined else (bores**2 if is_branch else 1) / share
    junction = Junction(bool(way[1]), share if is_branch else 1 - share, bores**2, int(angle), speeding)
    k = (junctions.branch_k if is_branch else junctions.run_k)(*junction.case) * speeding**2
    kind = "Tee" if angle == 90 else f"Wye, {angle:g}°"
    label = f"{kind}, {'joining' if way[1] else 'dividing'}: {format_number(percent, 3)}% by the {path[0]}"
    leg = "combined flow" if is_combined else f"{path[0]}'s flow alone"
    note = f"At “{words.name}”, this line is taken to carry the {leg}."
    if k < 0:
        note += f" The other stream drives it, for a K of {format_number(k, 3)}. That gain is not counted."
    return Fitting(words.name, label, fixed_k=max(k, 0), junction=junction, note=note)
