"""Reading equipment that is given by its rated drop: `20 kPa at 1 L/s`, `2 x coil 6 ft @ 8 gpm`."""

import re

from calculators.catalog.minor_losses.fittings import Fitting, RatedDrop
from calculators.units import measures as m
from calculators.units.numbers import AmbiguousError, UnreadableError
from calculators.units.reading import Quantity, read_quantity

_DROPS = (m.PRESSURE_DIFFERENCE, m.LENGTH)
_FLOWS = (m.VOLUME_FLOW, m.MASS_FLOW, m.STANDARD_FLOW)
_RANGE = (1e-9, 1e9)
_COMMA = "\0"
"""Stands for a comma inside a number, while the list is parted at its other commas."""
_AT = r"(?: ?@ ?| (?:at|for) )"
_NUMBER = rf"-?\.?\d[\d.{_COMMA}]*(?:e-?\d+)?(?:(?: \d+)?/\d+)?"
_UNIT = r"[^\d\s@.](?:[^\d@]|(?<=[a-z])\d){0,24}?"
_ITEM = (
    r"(?i)(?:(?P<before>\d+)(?:× ?| (?=[a-z])))??(?:(?P<label>[a-z][^@]*?)[ :=(]{1,3})??"
    rf"(?P<drop>{_NUMBER} ?{_UNIT})(?: (?:drop|loss|dp))?{_AT}(?P<flow>{_NUMBER}.*?)"
    r"(?P<water> (?:of|on|with) water)?\)?(?: ?(?:[×*:]|(?<=[ )])x) ?(?P<after>\d+))?"
)
_NO_LABEL = r"(?i)\b(?:kvs?|cv|k|zeta)\b(?![-\w])|^(?:ft|feet|foot)$"
"""What shows that a comma is missing, or that the label is a part of the drop."""
_COMMA_IN_DROP = rf"(?i)((?:^|[ ,;:=(]|\d ?[x×*])[\d.]+),(?=\d+ ?[^\d,;@ ][^,;@]*?{_AT}\.?\d)"
_COMMA_IN_FLOW = rf"(?i)(\d[^,;]*?{_AT}[\d.]+),(?=\d)"


def hide_commas(listed: str) -> str:
    """Those of `0,2 bar at 1,5 L/s` do not end an item."""
    for pattern in (_COMMA_IN_DROP, _COMMA_IN_FLOW):
        listed = re.sub(pattern, rf"\1{_COMMA}", listed)
    return listed


def read_equipment(item: str) -> tuple[Fitting, list[str]] | None:
    """With the counts that are written on it. None for an item that is something else."""
    match = re.fullmatch(_ITEM, re.sub(r"(?i)^(\d+) ?(?:x(?=[ \d])|[×*])", r"\1×", item))
    if match is None or "°" in match["flow"]:
        return None
    drop, flow = (match[part].replace(_COMMA, ",") for part in ("drop", "flow"))
    name = f"{drop} at {flow}{' on water' if match['water'] else ''}"
    label = (match["label"] or "").replace(_COMMA, ",")
    if re.search(_NO_LABEL, label):
        raise UnreadableError(
            f"“{label} {name}” is not one drop at one flow. Part the items with a comma and a space."
        )
    rated = RatedDrop(_read(name, drop, _DROPS), _read(name, flow, _FLOWS), bool(match["water"]))
    fitting = Fitting(
        f"{label} {name}".strip(), f"{label[:1].upper() + label[1:] or 'Equipment'}, {name}", rated=rated
    )
    return fitting, [count for count in (match["before"], match["after"]) if count]


def _read(name: str, text: str, measures: tuple[m.Measure, ...]) -> Quantity:
    try:
        quantity = read_quantity(text, measures)
    except AmbiguousError:
        raise
    except UnreadableError as error:
        raise UnreadableError(f"In “{name}”: {error}") from None
    if not _RANGE[0] <= quantity.value <= _RANGE[1]:
        raise UnreadableError(f"In “{name}”: a rated drop and its flow are above 0, and of a real size.")
    return quantity
