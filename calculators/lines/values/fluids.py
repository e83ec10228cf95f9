"""Fluids by the names that drawings give them: `LP steam`, `CHWR`, `Instrument air to workshop`."""

import re
from dataclasses import dataclass
from functools import cache, lru_cache

from calculators.lines.headers.translation import in_english
from calculators.model.fields.fluids.fluid import FLUID
from calculators.names import name_key
from calculators.units.numbers import tidy


@dataclass(frozen=True)
class FluidGuess:
    fluid: str
    implies: str = ""
    """The field whose default the name contradicts: hot water is not at 20 °C."""


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


_OF_ANY_PIPE = _words(
    "supply return flow feed header main mains line branch riser ring loop circuit distribution system "
    "suction discharge inlet outlet bypass primary secondary common plant process utility service "
    "north south east west and pipe piping"
)
_WARM_OR_COLD = _words("hot warm chilled cold heating heated boiler tempered ice district")
_PRESSED = _words("lp mp ip hp llp vhp low medium intermediate high pressure")
# A word that is not listed, such as `caustic` or `salt`, may make it another fluid, so nothing is guessed.
_KINDS = {
    "water": _words(
        "cooling condenser tower potable drinking domestic fresh raw river well city town tap clean "
        "treated filtered soft softened demin demineralised demineralized deionised deionized di ro "
        "purified distilled fire sprinkler make up makeup wash rinse seal irrigation storm rain "
        "recirculation recirculating circulating jacket temperature pumped industrial"
    ),
    "steam": _words("saturated sat superheated dry live clean flash exhaust"),
    "air": _words(
        "compressed instrument control shop breathing medical dry outside outdoor fresh exhaust extract "
        "combustion ventilation make up makeup transfer relief duct"
    ),
}
_PRESSED_AIR = _words("compressed instrument plant control shop service utility breathing medical")
_SPELT_OUT = {
    code: meaning
    for meaning, codes in {
        "chilled water": "chw chws chwr chwf",
        "cooling water": "cw cws cwr ccw",
        "hot water": "hw hws hwr hhw hhws hhwr dhw dhwr dhws lthw mthw hthw lphw bfw feedwater",
        "water": "dcw dmw diw firewater stormwater rainwater",
        "lp steam": "lps",
        "mp steam": "mps",
        "hp steam": "hps",
        "steam": "stm",
        "instrument air": "ia cda",
        "hot water return": "condensate",
    }.items()
    for code in codes.split()
}
_DESTINATION = re.compile(r" (?:to|from|for|at|via|into) .*")
_OTHER_THAN_WATER = re.compile(
    r"(?i)\b(?:steam|air|gas|oil|glycol|brine|diesel|fuel|nitrogen|oxygen|hydrogen|ammonia|methane|propane"
    r"|refrigerant|acid|caustic|slurry|sludge|\w*dampf|\w*luft|vapeur)\b"
)
_WATER = re.compile(r"(?i)water|wasser|condensate|\b(?:eau|agua|chw[sr]?|h?hw[sr]?|cw[sr]?)\b")
_LONGEST = 80


def is_listed(text: str) -> bool:
    """Whether the calculators know this very name. Their own error is slow, as it looks for near ones."""
    return name_key(FLUID.split(text).get(FLUID.name, text)) in _listed()


@lru_cache(maxsize=1024)
def guess_fluid(text: str) -> FluidGuess | None:
    """For a name that is not listed. Only where every word is understood, up to any `to` or `from`."""
    if len(text) > _LONGEST:
        return None
    head = _DESTINATION.sub("", tidy(text).lower().replace(".", ""))
    head = re.sub(r"steam (?=condensate)|(?<=condensate) water", "", head)
    written = re.findall(r"[^\W_]+|%", head)
    words = [word for each in written for word in _SPELT_OUT.get(each, each).split()]
    named = [word for word in words if word not in _OF_ANY_PIPE and not re.fullmatch(r"\d+|[ab]", word)]
    if fluid := _listed().get(name_key(in_english(FLUID.name, " ".join(named)))):
        is_pressed = fluid == "air" and not _PRESSED_AIR.isdisjoint(words)
        return FluidGuess(fluid, "pressure" if is_pressed else "")
    fluids = _KINDS.keys() & set(named)
    if len(fluids) != 1 or named[-1] == "boiler":
        return None
    (fluid,) = fluids
    if not set(named) <= {fluid, *_KINDS[fluid], *_WARM_OR_COLD, *_PRESSED}:
        return None
    if fluid == "steam" or (fluid == "air" and not (_PRESSED | _PRESSED_AIR).isdisjoint(words)):
        return FluidGuess(fluid, "pressure")
    return FluidGuess(fluid, "" if _WARM_OR_COLD.isdisjoint(named) else "temperature")


def speaks_of_another_fluid(text: str) -> bool:
    """Whether free text, such as a description, mentions a fluid and no water."""
    return bool(_OTHER_THAN_WATER.search(text)) and not _WATER.search(text)


@cache
def _listed() -> dict[str, str]:
    names = {**(FLUID.aliases or {}), **{label: name for name, label in FLUID.options.items()}}
    return {name_key(each): name for each, name in (names | {name: name for name in FLUID.options}).items()}
