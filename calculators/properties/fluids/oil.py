"""A typical mineral oil of each ISO or SAE grade, with viscosity against temperature by ASTM D341."""

from math import log

from calculators.properties.liquids import petroleum
from calculators.properties.liquids.oil_grades import GRADES, SAE_GRADES
from calculators.properties.record import FluidRecord
from calculators.properties.state import MAX_LIQUID_PRESSURE, State, require_data
from calculators.records.report import Remark
from calculators.records.sources import cite
from calculators.units.table import ATMOSPHERE, ICE_POINT

TEMPERATURE_RANGE = (ICE_POINT - 20, ICE_POINT + 150)
VISCOSITY_INDEX = 95
DENSITY_AT_15C = 875.0
EXPANSION = 7e-4
"""Per kelvin. This and the density are assumed: the grade fixes neither."""

_GRADING_TEMPERATURE = ICE_POINT + 40
_HOT_TEMPERATURE = ICE_POINT + 100


def oil(grade: int | str, temperature: float, pressure: float = ATMOSPHERE) -> State:
    """`grade` is the number of an ISO VG, or such as `SAE 30`."""
    require_data("pressure", pressure, (0, MAX_LIQUID_PRESSURE))
    require_data("temperature", temperature, TEMPERATURE_RANGE)
    graded, hot, caution = _graded(str(grade))
    ordinate = petroleum.ordinate(graded) + _slope(graded, hot) * log(temperature / _GRADING_TEMPERATURE)
    density = DENSITY_AT_15C / (1 + EXPANSION * (temperature - ICE_POINT - 15))
    return State(
        density,
        1e-6 * petroleum.centistokes_at(ordinate) * density,
        TEMPERATURE_RANGE,
        sound_speed=petroleum.sound_speed(DENSITY_AT_15C, temperature),
        specific_heat=petroleum.specific_heat(DENSITY_AT_15C, temperature),
        cautions=(Remark((caution,)),),
    )


def _graded(grade: str) -> tuple[float, float | None, str]:
    """Its viscosity at 40 °C and at 100 °C, and how far a real oil may differ."""
    if grade.isdigit():
        return *GRADES[int(grade)], _TYPICAL
    graded, hot, index = SAE_GRADES[grade.removeprefix("SAE ")]
    return graded, hot, _TYPICAL_SAE.format(index)


def _slope(graded: float, hot: float | None) -> float:
    if hot is None:
        return _slope(*GRADES[7])
    return (petroleum.ordinate(hot) - petroleum.ordinate(graded)) / log(
        _HOT_TEMPERATURE / _GRADING_TEMPERATURE
    )


_TYPICAL = (
    f"This is a typical mineral oil, with a viscosity index of about {VISCOSITY_INDEX}. The grade fixes "
    "only the viscosity at 40 °C, to ±10%: for a real oil, use its data sheet."
)
_TYPICAL_SAE = (
    "This is a typical oil of its SAE grade, with a viscosity index of about {}. The grade allows a wide "
    "band of viscosity, and a real oil may differ by 20% or more: use its data sheet."
)

FLUID = FluidRecord(
    name="oil",
    label="Oil, ISO VG or SAE",
    group="Oils and other liquids",
    phase="liquid",
    aliases=("mineral oil", "Oil, ISO VG"),
    takes=("grade",),
    state=lambda temperature, pressure, grade: oil(grade, temperature, pressure),
    temperature_range=TEMPERATURE_RANGE,
    density_source="assumed for a mineral oil",
    viscosity_source=cite("iso-3448", "sae-grades", "astm-d341"),
    other_sources=petroleum.SOURCES,
    is_typical=True,
    describe=lambda grade: Remark((f"ISO VG {grade} oil" if grade.isdigit() else f"{grade} oil",)),
)
