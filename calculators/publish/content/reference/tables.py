"""The reference lists of symbols, units and sources."""

import re

from calculators import sheets
from calculators.framework.fields import NumberField
from calculators.publish.content.reference.layout import NONE, markdown_table, side_by_side
from calculators.records.terms import TERMS
from calculators.render.mathml import symbol_math
from calculators.units.table import UNITS, Unit

_MARKED_PRESSURE = re.compile(r" (a|abs|absolute|g|gauge|gage)$")


def symbol_table() -> str:
    """Every term that has a symbol: Latin letters, then Greek."""
    keys = sorted(
        (key for key, term in TERMS.items() if term.symbol),
        key=lambda key: TERMS[key].symbol.replace("ṁ", "m").removeprefix("Δ").lower(),
    )
    rows = (
        [f"<math>{symbol_math(key)}</math>", TERMS[key].label]
        + [unit.symbol or NONE for unit in TERMS[key].measure.coherent.values()]
        for key in keys
    )
    return side_by_side(markdown_table(["Symbol", "Meaning", "SI", "US"], rows, align="---"))


def unit_list() -> str:
    """The units of each dimension that some field takes, with their other spellings."""
    fields = (each for name in sheets.names() for each in sheets.find_sheet(name).fields.values())
    taken = {
        measure.dimension for each in fields if isinstance(each, NumberField) for measure in each.measures
    }

    def spellings(unit: Unit) -> str:
        others = [f"`{alias}`" for alias in unit.aliases if not _MARKED_PRESSURE.search(alias)]
        return f"**`{unit.code}`**" + (f" ({', '.join(others)})" if others else "")

    return "\n\n".join(
        f"{dimension.capitalize()}\n:   {', '.join(map(spellings, units.values()))}"
        for dimension, units in UNITS.items()
        if dimension in taken - {"number"}
    )
