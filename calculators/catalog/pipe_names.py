"""Reading a pipe's name: `2 in sch 40`, `DN50 XS`, `3/4" type L`, `110 mm PE SDR 11`, `63 x 5.8 mm`."""

import re
from dataclasses import replace
from functools import lru_cache
from math import isclose, log

from calculators.catalog.names import not_found
from calculators.catalog.pipes import DN_BY_NPS, IRON_PIPE_SIZES, SERIES, Pipe, Series, sizes
from calculators.units.measures import BORE
from calculators.units.numbers import UnreadableError, split_number, tidy
from calculators.units.printing import format_typed
from calculators.units.reading import read_quantity
from calculators.units.table import INCH

_MATERIAL_WORDS = {
    "stainless-steel": r"stainless(?: steel)?|ss",
    "steel": r"(?:carbon )?steel|cs",
    "copper": r"copper|cu",
    "pvc": r"[uc]?pvc",
    "pe": r"(?:[hm]d)?pe(?:-? ?(?:80|100)(?= (?:\d|sdr|dr|dn|od)))?|pex|polyethylene",
}
_SCHEDULE = r"(?:sch(?:ed(?:ule)?)?\.?[ -]?(?:\d+s?|std|xs)|s ?/?\d+s?|\d+s|std|xs|type[ -]?[a-z]|[klm])\b"
_RATIO = r"s?dr[ -]?(\d+(?:[.,]\d+)?)"
_EXAMPLES = "such as 2 in sch 40, DN50 sch 80, 3/4 in type L, 110 mm PE SDR 11 or 63 x 5.8 mm"
_WALL_RANGE = (0.002, 0.4)
"""As a share of the outside diameter."""


@lru_cache(maxsize=512)
def read_pipe(text: str) -> Pipe:
    material, rest = _take_material(text)
    ratio, rest = _take(_RATIO, rest)
    if ratio:
        return _by_ratio(text, _size_only(rest), _ratio(ratio), material or "pe")
    if "x" in re.sub(r"xs\b", "", rest.replace("×", "x")):
        return _by_wall(text, rest, material)
    schedule, size = _take(_SCHEDULE, rest)
    if not schedule or not size:
        raise UnreadableError(f"“{tidy(text)}” needs both a size and a schedule, type or wall, {_EXAMPLES}.")
    series = _series(schedule, material)
    pipe = _sized(_size_only(size), series)
    return replace(pipe, material=material) if material else pipe


def read_series(text: str) -> Series:
    material, rest = _take_material(text)
    ratio, rest = _take(_RATIO, rest)
    if ratio and not rest and material in (None, "pe") and f"PE SDR {_ratio(ratio):g}" in SERIES:
        return SERIES[f"PE SDR {_ratio(ratio):g}"]
    if ratio or not re.fullmatch(rf"{_SCHEDULE}|\d+", rest):
        raise not_found(text, "series", SERIES)
    series = _series(rest, material)
    if material not in (None, series.material):
        raise not_found(text, "series", SERIES)
    return series


def _take(pattern: str, text: str) -> tuple[str, str]:
    """The first word that matches `pattern`, and the text without it."""
    match = re.search(rf"(?<![a-z])(?:{pattern})(?![a-z])", text)
    if not match:
        return "", text
    return match[0], " ".join(f"{text[: match.start()]} {text[match.end() :]}".split()).strip(" ,-")


def _take_material(text: str) -> tuple[str | None, str]:
    plain = re.sub(r"pvc[ -]?(?=[48]0$)", "pvc sch ", tidy(text).lower())
    plain = " ".join(re.sub(r"\b(pipe|tube|tubing)\b|, ", " ", plain).split())
    for material, words in _MATERIAL_WORDS.items():
        found, rest = _take(words, plain)
        if found:
            return material, rest
    return None, plain


def _size_only(text: str) -> str:
    return re.sub(r"\b(od|ips)\b|[ø⌀]", "", text).strip(" ,-")


def _ratio(written: str) -> float:
    return float(written.lstrip("sdr -").replace(",", "."))


def _series(schedule: str, material: str | None) -> Series:
    mark = re.sub(r"^(sch(ed(ule)?)?|type|s(?=[ /\d]))[ ./-]*", "", schedule).upper()
    name = f"type {mark}" if len(mark) == 1 and mark.isalpha() else f"sch {mark}"
    name = f"PVC {name}" if material == "pvc" else mark if mark in SERIES else name
    series = SERIES.get(name)
    steels = {"steel", "stainless-steel"}
    if series is None or not (material in (None, series.material) or {material, series.material} == steels):
        raise not_found(f"{material or ''} {schedule}", "series", SERIES)
    return series


def _nominal_inches(size: str) -> float | None:
    """The NPS that `size` names, or None where it is a DN with no twin."""
    if match := re.fullmatch(r"dn[ -]?(\d+)(?: ?mm)?|(\d+) ?(?:mm|nb|mm nb)", size):
        twins = [nps for nps, dn in DN_BY_NPS.items() if dn == int(match[1] or match[2])]
        return split_number(twins[0])[0] if twins else None
    number, unit = split_number(size.removeprefix("nps").strip(" -"))
    if unit.strip(" -.") not in ("", "in", "inch", "inches", '"', "''", "nps"):
        raise UnreadableError(f"“{size}” is not a nominal size, such as 2 in or DN50.")
    return number


def _sized(size: str, series: Series) -> Pipe:
    inches = _nominal_inches(size)
    listed = {name: split_number(name)[0] for name in sizes(series)}
    for name, nominal in listed.items():
        if inches is not None and isclose(inches, nominal):
            return sizes(series)[name]
    wanted = inches if inches is not None else int(re.sub(r"\D", "", size)) / 25
    nearest = sorted(listed, key=lambda name: abs(log(listed[name] / max(wanted, 0.01))))[:2]
    offers = [
        f"{name} (DN{DN_BY_NPS[name.removesuffix(' in')]})"
        for name in sorted(nearest, key=listed.__getitem__)
    ]
    raise UnreadableError(f"{series.label} has no size “{size}”. The nearest are {' and '.join(offers)}.")


def _by_ratio(text: str, size: str, sdr: float, material: str) -> Pipe:
    """Metric plastic pipe is named by its outside diameter, and inch pipe by the steel size it matches."""
    if match := re.fullmatch(r"(?:dn|d)? ?(\d{2,4}(?:\.\d+)?) ?(mm)?", size):
        outside, name = float(match[1]) / 1000, f"{match[1]} mm"
    elif size:
        inches = _nominal_inches(size)
        rows = [row for nps, row in IRON_PIPE_SIZES.items() if split_number(nps)[0] == inches]
        if not rows:
            raise UnreadableError(f"“{size}” is not an iron pipe size. Give the outside diameter in mm.")
        outside, name = float(rows[0]["outside"]) * INCH, f"{rows[0]['NPS']} in IPS"
    else:
        raise UnreadableError(f"“{tidy(text)}” needs an outside diameter, such as 110 mm PE SDR 11.")
    plastic = f" {material.upper()}" if material in ("pe", "pvc") else ""
    return _checked(text, Pipe(f"{name}{plastic} SDR {sdr:g}", outside, outside / (sdr or 1), material, None))


def _by_wall(text: str, dimensions: str, material: str | None) -> Pipe:
    parts = [_size_only(part.replace("wall", "")) for part in re.split(r"[x×]", dimensions)]
    if len(parts) != 2 or not all(parts):
        raise UnreadableError(f"“{tidy(text)}” is not an outside diameter and a wall, such as 63 x 5.8 mm.")
    wall = read_quantity(parts[1], (BORE,))
    outside = read_quantity(
        parts[0] if split_number(parts[0])[1] else f"{parts[0]} {wall.unit.code}", (BORE,)
    )
    numbers = " x ".join(format_typed(wall.unit.from_si(each.value)) for each in (outside, wall))
    return _checked(text, Pipe(f"{numbers} {wall.unit.code}", outside.value, wall.value, material, None))


def _checked(text: str, pipe: Pipe) -> Pipe:
    thinnest, thickest = _WALL_RANGE
    if not 1e-5 < pipe.outside_diameter < 100:
        raise UnreadableError(f"“{tidy(text)}” needs an outside diameter from 0.01 mm to 100 m.")
    if not thinnest <= pipe.wall_thickness / pipe.outside_diameter <= thickest:
        raise UnreadableError(
            f"“{tidy(text)}” is not a pipe: its wall must be {thinnest:.1%} to {thickest:.0%} "
            "of its outside diameter."
        )
    return pipe
