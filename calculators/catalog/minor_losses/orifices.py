"""Reading a restriction orifice among the fittings: `orifice 25 mm`, `2 x 3/4 in orifice plate`."""

import re

from calculators.catalog.minor_losses.fittings import Fitting
from calculators.units.measures import BORE
from calculators.units.numbers import UnreadableError
from calculators.units.printing import format_typed
from calculators.units.reading import read_quantity

_COUNTED = (
    r"(?i)(?:(?P<before>\d+)(?: ?[x×*] ?| (?=restrict|orifice|ro\b)))?"
    r"(?P<rest>.*?)(?: ?[x×*] ?(?P<after>\d+))?"
)
_WORDS = r"(?i)\b(?:restrict(?:ion|or|ing)|orifices?|plates?|RO|bore|dia|diameter|of|with|a|d)\b|[():=ø⌀]"
_BORES = (1e-5, 100.0)
_NOTE = (
    "An orifice is taken as a thin, sharp-edged plate, and loses only what is not regained beyond it. "
    "Check a large drop for cavitation or choking with the flow meter's calculator."
)


def read_orifice(item: str) -> tuple[Fitting, str]:
    """With its count."""
    match = re.fullmatch(_COUNTED, item)
    assert match
    if match["before"] and match["after"]:
        raise UnreadableError(f"“{item}” has two counts. Remove one.")
    size = re.sub(_WORDS, " ", re.sub(r"(?<=\d)'(?=\d+ ?[cm]m\b)", ",", match["rest"])).strip()
    if not re.search(r"\d|[¼-¾⅛-⅞]", size):
        raise UnreadableError(f"For “{item}”, give the bore of its hole, such as orifice 25 mm.")
    bore = read_quantity(size, (BORE,))
    if not _BORES[0] <= bore.value <= _BORES[1]:
        raise UnreadableError(f"In “{item}”: the bore must be from 0.01 mm to 100 m.")
    size = f"{format_typed(bore.unit.from_si(bore.value), 12)} {bore.unit.code}"
    fitting = Fitting(f"orifice {size}", f"Orifice of {size}", orifice=bore.value, note=_NOTE)
    return fitting, match["before"] or match["after"] or "1"
