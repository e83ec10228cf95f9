"""The fields that say what the fluid is."""

import re

from calculators.framework.fields import MAX_TEXT, ChoiceField, Field, NumberField, When
from calculators.properties.liquids.oil_grades import GRADES, SAE_GRADES
from calculators.properties.menu import MENU
from calculators.units import measures as m
from calculators.units.numbers import tidy

_GRADED_OIL = (
    r"(?i)(?:(?:mineral|hydraulic|lube|gear|turbine) )?(?:oil,? )?"
    r"(?:ISO[ -]?(?:VG)?|VG)[ -]?(\d+)(?: (?:\w+ )?oil)?"
)
_SAE_OIL = (
    r"(?i)(?:(?:\w+ )?oil,? )?"
    r"(?:SAE[ -]?(?=\d)|(?=\d+W))(\d+(?:W(?:[ /-]?\d+)?)?)(?: (?:\w+ )?oil)?"
)
_SHARE = (
    r"(?i)-?[\d.,]*\d ?(?:(?:vol|wt|mass) ?)?%(?: ?(?:by (?:vol(?:ume)?|mass|weight|wt)|v/v|w/w|vol|wt)\b)?"
)
_NAMED = When("fluid", tuple(MENU))
MAY_BE_GAS = When("fluid", tuple(name for name, listing in MENU.items() if listing.phase != "liquid"))
SATURATED = tuple(name for name, listing in MENU.items() if listing.condenses and listing.phase == "gas")
"""The fluids that are dry saturated unless a temperature is given."""
_CUSTOM = When("fluid", ("custom",), implied=True)
_CUSTOM_GAS = When("fluid", ("custom-gas",), implied=True)


def _taken_by_some(field: str) -> tuple[When]:
    return (When("fluid", tuple(name for name, listing in MENU.items() if field in listing.takes)),)


class FluidField(ChoiceField):
    """It also reads a concentration or grade: `40% propylene glycol`, `ISO VG 46`, `SAE 30`."""

    def split(self, text: str) -> dict[str, str]:
        if len(text) > MAX_TEXT or text in self.options:
            return {}
        plain = tidy(text)
        if grade := re.fullmatch(_GRADED_OIL, plain):
            return {self.name: _taken_by_some("grade")[0].values[0], "grade": grade[1]}
        if grade := re.fullmatch(_SAE_OIL, plain):
            return {self.name: _taken_by_some("grade")[0].values[0], "grade": f"SAE {grade[1]}"}
        if share := re.search(_SHARE, plain):
            name = re.sub(
                r"(?i)\b(solution|aqueous|mix(ture)?|(in |and )?water)\b|[/+()]",
                " ",
                plain.replace(share[0], " "),
            )
            return {self.name: " ".join(name.split()).strip(",- ") or plain, "concentration": share[0]}
        return {}

    def _read_text(self, text: str) -> str:
        return super()._read_text(self.split(text).get(self.name, text))


class CompositionField(Field[object]):
    def reading(self, value: object) -> object:
        return None

    def _read_text(self, text: str) -> object:
        from calculators.properties.mixture.composition import read_composition  # Few pages need it.

        return read_composition(text)


FLUID = FluidField(
    name="fluid",
    label="Fluid",
    options={name: listing.label for name, listing in MENU.items()} | {"custom": "Custom"},
    aliases={alias: name for name, listing in MENU.items() for alias in listing.aliases},
    groups={name: listing.group for name, listing in MENU.items()},
    starts={name: dict(listing.starts) for name, listing in MENU.items() if listing.starts},
    default="water",
)
TEMPERATURE = NumberField(
    name="temperature",
    label="Temperature",
    measures=(m.TEMPERATURE,),
    default="20 C",
    when=(_NAMED,),
    waived=(When("fluid", SATURATED), "Saturated"),
)
PRESSURE = NumberField(
    name="pressure",
    label="Pressure",
    help="Absolute, unless the unit says gauge: barg, psig. Water column is gauge.",
    measures=(m.PRESSURE, m.GAUGE_PRESSURE),
    default="1 atm",
    when=(_NAMED,),
    opened=(MAY_BE_GAS, "temperature"),
)
CONCENTRATION = NumberField(
    name="concentration",
    label="Concentration",
    help="By mass, unless the unit says volume. Suppliers often quote by volume.",
    measures=(m.MASS_FRACTION, m.VOLUME_FRACTION),
    low_allowed=True,
    high=1,
    start="30 % by mass",
    when=_taken_by_some("concentration"),
)
_GRADE_NAMES = {
    **{f"{mark}{n}": str(n) for n in GRADES for mark in ("VG ", "VG", "ISO VG", "ISO ")},
    **{
        f"{mark}{n.replace('-', dash)}": f"SAE {n}"
        for n in SAE_GRADES
        for mark in ("SAE", "SAE ", "")
        for dash in ("-", "")
        if mark or "W" in n
    },
}
GRADE = ChoiceField(
    name="grade",
    label="Grade",
    options={str(n): f"ISO VG {n}" for n in GRADES} | {f"SAE {n}": f"SAE {n}" for n in SAE_GRADES},
    aliases=_GRADE_NAMES,
    start="46",
    when=_taken_by_some("grade"),
)
SPECIFIC_GRAVITY = NumberField(
    name="specific_gravity",
    label="Specific gravity",
    help="On air.",
    default="0.6",
    when=_taken_by_some("specific_gravity"),
)
COMPOSITION = CompositionField(
    name="composition",
    label="Composition",
    help="By mole or volume. Names or formulas: methane, C2H6, N2.",
    start="93% methane, 4% ethane, 3% N2",
    max_text=400,
    when=(When("fluid", ("gas-mixture",), implied=True),),
)
MOLAR_MASS = NumberField(
    name="molar_mass",
    label="Molar mass",
    help="Air's is 28.96 g/mol. Or type 0.6 SG.",
    measures=(m.MOLAR_MASS,),
    low=0.002,
    low_allowed=True,
    high=0.5,
    start="28.96 g/mol",
    when=(_CUSTOM_GAS,),
)
HEAT_CAPACITY_RATIO = NumberField(
    name="heat_capacity_ratio",
    label="Heat capacity ratio",
    help="cp/cv: 1.4 for air, 1.3 for methane, 1.1 for butane.",
    low=1,
    high=1.7,
    default="1.4",
    when=(_CUSTOM_GAS,),
)
VISCOSITY = NumberField(
    name="viscosity",
    label="Viscosity",
    help="The unit says whether it is dynamic (cP) or kinematic (cSt).",
    measures=(m.DYNAMIC_VISCOSITY, m.KINEMATIC_VISCOSITY),
    start="1.0016 mPa s",
    when=(When("fluid", ("custom", "custom-gas"), implied=True),),
)
DENSITY = NumberField(
    name="density",
    label="Density",
    measures=(m.DENSITY,),
    start="998.21 kg/m3",
    optional=True,
    when=(_CUSTOM,),
)
GAS_FIELDS = (SPECIFIC_GRAVITY, COMPOSITION, MOLAR_MASS, HEAT_CAPACITY_RATIO)
FLUID_FIELDS = (FLUID, GRADE, CONCENTRATION, *GAS_FIELDS, TEMPERATURE, VISCOSITY, DENSITY)
