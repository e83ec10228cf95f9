"""What a size is chosen from: a series of pipes, round ducts, or rectangular ducts of one height."""

from dataclasses import dataclass, replace

from calculators.catalog import ducts
from calculators.catalog.pipes import SERIES, Pipe, sizes
from calculators.framework.fields import ChoiceField, When
from calculators.framework.inputs import Inputs
from calculators.model.fields.fluids.fluid import MAY_BE_GAS
from calculators.model.fields.pipes import section
from calculators.model.fields.pipes.pipe_name import SeriesField
from calculators.model.fields.pipes.series import SERIES_FIELD
from calculators.names import name_key

_DUCT_NAMES = {
    **dict.fromkeys(("duct", "spiral duct", "EN 1506", "round duct EN 1506"), "round duct"),
    **dict.fromkeys(("duct US", "spiral duct US"), "round duct US"),
}


class StockField(SeriesField):
    """Ducts are offered only here, so that no other page's list of pipes grows by them."""

    def _read_text(self, text: str) -> str:
        named = self._by_key.get(name_key(text), "")
        return named if named in ducts.ROUND_DUCTS else super()._read_text(text)

    def _heading(self, value: str) -> str:
        return "Sheet-metal duct" if value in ducts.ROUND_DUCTS else super()._heading(value)


SHAPE = ChoiceField(
    name="shape",
    label="Shape",
    options={"round": "Round", "rectangle": "Rectangular duct"},
    aliases={"circle": "round", "circular": "round", "rectangular": "rectangle"},
    default="round",
    opened=(MAY_BE_GAS, "fittings"),
)
STOCK = StockField(
    name=SERIES_FIELD.name,
    label=SERIES_FIELD.label,
    help=SERIES_FIELD.help,
    options={**SERIES_FIELD.options, **ducts.ROUND_DUCTS},
    aliases=_DUCT_NAMES,
    default=SERIES_FIELD.default,
    when=(When("shape", ("round",)),),
)
HEIGHT = replace(
    section.HEIGHT,
    help="The side that is fixed. The width is found.",
    start="300 mm",
    when=(When("shape", ("rectangle",), implied=True),),
)


@dataclass(frozen=True)
class Stock:
    label: str
    material: str
    sizes: list[Pipe]
    is_duct: bool = False
    height: float | None = None
    """Of a rectangle."""


def read_stock(inputs: Inputs) -> Stock:
    if height := inputs.get(HEIGHT):
        is_in_inches = height.unit.system == "us"
        label = f"Rectangular duct, in steps of {'2 in' if is_in_inches else '50 mm'}"
        return Stock(
            label, ducts.MATERIAL, ducts.rectangular_ducts(height.value, is_in_inches), True, height.value
        )
    name = inputs[STOCK]
    if name in ducts.ROUND_DUCTS:
        return Stock(ducts.ROUND_DUCTS[name], ducts.MATERIAL, ducts.round_ducts(name), True)
    series = SERIES[name]
    return Stock(series.label, series.material, list(sizes(series).values()))
