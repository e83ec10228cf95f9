"""Where air is being given pipe, or a duct something that it is not made for."""

from calculators.catalog.ducts import MATERIAL
from calculators.errors import Offer
from calculators.framework.inputs import Inputs
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.fluid import Fluid
from calculators.model.checks.fittings import DUCT_PRESSURE, is_ventilation
from calculators.model.fields.flow import FLOW
from calculators.model.fields.pipes.stock import STOCK, Stock

_FLATTEST_DUCT = 4
_FASTEST_DUCT = 20.0


def check_stock(inputs: Inputs, stock: Stock, fluid: Fluid, work: Worksheet) -> None:
    if stock.is_duct:
        is_too_much = fluid.is_liquid or (fluid.gas and fluid.gas.pressure >= DUCT_PRESSURE)
        if is_too_much and not stock.height:
            work.caution(
                "Sheet-metal duct is for a gas at about the atmosphere's pressure. This needs pipe.",
                offer=Offer("Use steel pipe", ((STOCK.name, "sch 40"),)),
            )
    elif is_ventilation(fluid):
        flow, words = (
            inputs.get(FLOW),
            "These are sizes of pipe. For ventilation, choose round duct as the series.",
        )
        duct = "round duct US" if flow and flow.unit.system == "us" else "round duct"
        fastest = inputs.values.get("max_velocity")
        is_meant = STOCK.name in inputs.raw or (fastest and fastest.value > _FASTEST_DUCT)
        if is_meant and inputs.values.get("material") != MATERIAL:
            work.note(words)
        else:
            work.caution(words, offer=Offer("Use round duct", ((STOCK.name, duct),)))


def check_aspect(width: float, height: float, work: Worksheet) -> None:
    if (aspect := max(width / height, height / width)) > _FLATTEST_DUCT:
        work.caution(
            f"The sides are as {aspect:.2g} to 1. Beyond {_FLATTEST_DUCT} to 1 a duct takes much more metal, "
            "and drums. Change the height if there is room."
        )
