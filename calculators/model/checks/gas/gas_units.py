"""Units for a gas that often mean something else: a plain psi may be gauge, and a plain cfm free air."""

from calculators.errors import InputError, Offer
from calculators.framework.inputs import Inputs
from calculators.framework.worksheet import Worksheet
from calculators.model.fields.fluids.fluid import PRESSURE
from calculators.properties.menu import MENU
from calculators.records.report import Remark
from calculators.units.printing import format_quantity, format_typed
from calculators.units.reading import Quantity
from calculators.units.table import ATMOSPHERE

_OFTEN_GAUGE = {
    **{plain: f"{plain}g" for plain in ("psi", "bar", "mbar", "kPa", "MPa", "Pa", "kgf/cm2")},
    "hPa": "mbarg",
}
_OFTEN_STANDARD = {
    "cfm": "scfm",
    "ft³/h": "scfh",
    "m³/h": "Nm3/h",
    "m³/min": "Nm3/min",
    "L/min": "NL/min",
    "L/s": "L/s FAD",
}
_NEARLY_ATMOSPHERIC = 0.05
_WORKSHOP_AIR = "7 barg"


def as_gauge(inputs: Inputs, name: str) -> str | None:
    """A pressure's number as a gauge reading, if its unit says neither. A Python number is absolute."""
    given: Quantity | None = inputs.values.get(name)
    if not (given and isinstance(inputs.raw.get(name), str | Quantity) and given.unit.code in _OFTEN_GAUGE):
        return None
    return f"{format_typed(given.unit.from_si(given.value), 12)} {_OFTEN_GAUGE[given.unit.code]}"


def check_gas_units(inputs: Inputs, is_gas: bool, work: Worksheet) -> None:
    if warning := _other_reading(inputs, is_gas):
        work.cautions.append(warning)


def with_other_reading(error: InputError, inputs: Inputs) -> InputError:
    """A refusal, with the reading of the units that would have avoided it."""
    warning = _other_reading(inputs, is_gas=True)
    if not (warning and warning.offer):
        return error
    return InputError(error.field, f"{error.reason} {warning}", (*error.offers, warning.offer))


def _other_reading(inputs: Inputs, is_gas: bool) -> Remark | None:
    """One remark for all of them, so that one click puts in all that may have been meant."""
    if "pressure" not in inputs.values:
        return None
    sentences, meant = _other_pressure_reading(inputs)
    flow: Quantity | None = inputs.values.get("flow")
    is_compressed = inputs.values["pressure"].value > (1 + _NEARLY_ATMOSPHERIC) * ATMOSPHERE
    listing = MENU.get(inputs.values["fluid"])
    has_standard_volume = is_gas and listing and (not listing.condenses or listing.gives_heat_by == "burning")
    if has_standard_volume and flow and flow.unit.symbol in _OFTEN_STANDARD:
        would_be = PRESSURE.read(meant["pressure"]).value if "pressure" in meant else 0
        if is_compressed or would_be > (1 + _NEARLY_ATMOSPHERIC) * ATMOSPHERE:
            meant["flow"] = (
                f"{format_typed(flow.unit.from_si(flow.value), 12)} {_OFTEN_STANDARD[flow.unit.symbol]}"
            )
            sentences.append(
                f"{_as_typed(flow)} is taken as the actual volume in the pipe: give it in acfm or Am³/h to "
                f"say so. If it is a standard volume, such as a compressor's free air, write {meant['flow']}."
            )
    if not meant:
        return None
    label = " at ".join(meant[name] for name in ("flow", "pressure") if name in meant)
    return Remark((" ".join(sentences),), Offer(f"Use {label}", tuple(meant.items())))


def _other_pressure_reading(inputs: Inputs) -> tuple[list[str], dict[str, str]]:
    given: Quantity = inputs.values["pressure"]
    if "pressure" not in inputs.raw and "compressed" in str(inputs.raw.get("fluid")).lower():
        return [
            "No pressure is given, so this gas is at 1 atm absolute, and not compressed. Give its pressure: "
            "a workshop's air is at about 7 barg (100 psig)."
        ], {"pressure": _WORKSHOP_AIR}
    gauge, excess = as_gauge(inputs, "pressure"), given.value / ATMOSPHERE - 1
    # Pascals by the hundred thousand are a textbook's, and absolute.
    if not gauge or abs(excess) <= _NEARLY_ATMOSPHERIC or (given.unit.symbol == "Pa" and excess > -0.5):
        return [], {}
    meant = {"pressure": gauge}
    if outlet := as_gauge(inputs, "outlet_pressure"):
        meant["outlet_pressure"] = outlet
    return [
        f"{_as_typed(given)} is taken as absolute: write {gauge.split()[1][:-1]}a to say so. "
        f"If it is a gauge reading, write {gauge}."
    ], meant


def _as_typed(quantity: Quantity) -> str:
    return format_quantity(quantity.value, quantity.unit, 6)
