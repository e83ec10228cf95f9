"""Reading a quantity: a number, then one of the units that the field allows."""

import re
import unicodedata
from dataclasses import dataclass
from functools import cache, lru_cache

from calculators.units.measures import Measure
from calculators.units.numbers import DecimalMark, UnreadableError, split_number, tidy
from calculators.units.table import UNITS, Unit

# Real units that differ from one of ours by case alone, and by a factor of a billion.
_LOOKALIKES = {
    "MPas": "mPa·s (millipascal seconds)",
    "mPa": "MPa (megapascals)",
    **{f"{mega}/{time}": f"mL/{time} (millilitres)" for mega in ("ML", "Ml") for time in "sh"},
}
_SPELLINGS = (
    (r"(?i) per ", "/"),
    (r"(?i)\bsec(ond)?s?\b", "s"),
    (r"(?i)\b(hr|hour)s?\b", "h"),
    (r"(?i)\bminutes?\b", "min"),
    (r"(?i)\bdays?\b", "d"),
    (r"(?i)\blit(re|er)s?\b", "L"),
    (r"(?i)\bmet(re|er)s?\b", "m"),
    (r"(?i)\b(feet|foot)\b", "ft"),
    (r"(?i)\binch(es)?\b", "in"),
    (r"(?i)\bgal(lon)?s?\b", "gal"),
    (r"(?i)\b(kilograms?|kgs(?= ?/))\b", "kg"),
    (r"(?i)\b(pounds?|lbs(?= ?/ ?(?!ft\^?2)))\b", "lb"),
    (r"(?i)\b(imperial|uk)\b", "imp"),
    (r"(?i)\bdegrees?\b", "deg"),
    (r"(?i)\b(of )?water\b", "H2O"),
    (r"(?i)\b(?:cubic|cu)[ .]*([cm]?m|ft|in)\b", r"\g<1>3"),
    (r"(?i)\b(?:square|sq)[ .]*([cm]?m|ft|in)\b", r"\g<1>2"),
    (r"(?i)(min|ft|in|[cd]m|[shdml])\^?[-−]1", r"/\1"),
    (r"(?i)(ft|in|[cd]?m)\^?[-−]([23])", r"/\1\2"),
)
_PUNCTUATION = str.maketrans(dict.fromkeys(" ·⋅•.*^°()-_", "") | {"μ": "u"})
_DEGREE_SIGNS = str.maketrans("º˚", "°°")


@dataclass(frozen=True)
class Quantity:
    value: float
    """In SI."""
    unit: Unit
    """The unit that it was given in."""


def read_quantity(
    text: str, measures: tuple[Measure, ...], decimal_mark: DecimalMark | None = None
) -> Quantity:
    """Read `2 1/2 in` or `1,5 m/s`. Raises `UnreadableError` with a sentence for the reader."""
    number, written_unit = split_number(text, decimal_mark)
    usual = measures[0].shown["si"]
    if not written_unit and usual.symbol:
        if number == 0 and not any(measure.shown["si"].offset for measure in measures):
            return Quantity(0.0, usual)
        raise UnreadableError(f"“{tidy(text)}” needs a unit, such as {_examples(measures)}.")
    unit = read_unit(written_unit, measures)
    return Quantity(unit.to_si(number), unit)


@lru_cache(maxsize=512)
def read_unit(written: str, measures: tuple[Measure, ...]) -> Unit:
    """The unit that `written` names. Case is forgiven where the measures leave one reading."""
    offered = {unit.code: unit for measure in measures for unit in measure.offered}
    if written in offered:
        return offered[written]
    key = _key(written)
    readings = _readings(key, [measure.dimension for measure in measures]) if key else []
    if key in _LOOKALIKES and readings:
        raise UnreadableError(f"Capitals matter in “{written}”. Did you mean {_LOOKALIKES[key]}?")
    if len(readings) == 1:
        return readings[0]
    if readings:
        raise UnreadableError(f"“{written}” could be {' or '.join(unit.symbol for unit in readings)}.")
    if measures[0].dimension == "number":
        raise UnreadableError(f"This is a plain number, but “{written}” follows it.")
    foreign = _readings(key, list(UNITS)) if key else []
    wanted = " or ".join(measure.dimension for measure in measures)
    kind = f"a unit of {foreign[0].dimension}, not" if foreign else "not a known unit"
    raise UnreadableError(f"“{written}” is {kind} of {wanted}. Use one such as {_examples(measures)}.")


def looks_like_quantity(text: str) -> bool:
    """Whether `text` is a number and then a unit, of any kind."""
    try:
        written = split_number(text[:40])[1]
    except UnreadableError:
        return False
    return bool(written and _readings(_key(written), list(UNITS)))


def _examples(measures: tuple[Measure, ...]) -> str:
    symbols = dict.fromkeys(unit.symbol for measure in measures[:2] for unit in measure.shown.values())
    return " or ".join(", ".join(symbols).rsplit(", ", 1))


def _key(written: str) -> str:
    """`written` without the spelling that carries no meaning: m³/hr and m^3/h have one key."""
    key = unicodedata.normalize("NFKC", tidy(written).translate(_DEGREE_SIGNS))
    for pattern, plain in _SPELLINGS:
        key = re.sub(pattern, plain, key)
    return key.translate(_PUNCTUATION)


@cache
def _keys(dimension: str) -> list[tuple[str, Unit]]:
    return [(_key(name), unit) for unit in UNITS[dimension].values() for name in (unit.symbol, *unit.aliases)]


def _readings(key: str, dimensions: list[str]) -> list[Unit]:
    known = [pair for dimension in dimensions for pair in _keys(dimension)]
    exact = [unit for name, unit in known if name == key]
    return list(dict.fromkeys(exact or [unit for name, unit in known if name.lower() == key.lower()]))
