"""Loss coefficients of fittings, in laminar flow and across the band, and of a change of bore."""

from calculators.physics.equation import equation
from calculators.physics.regime import TURBULENT_LIMIT
from calculators.units.table import GRAVITY

CONE_SINE = 0.2588
"""Of half the angle of a reducer or expander, which is taken as a cone of 30°."""
_STEEPEST_FALL = 1.9
"""Were K to fall as 1/Re², more flow would lose no more."""


@equation(
    "Loss coefficient, laminar, by Darby's 3-K method",
    "k = k_1 / reynolds + k_i * (1 + k_d / (diameter / 0.0254) ** 0.3)",
    source="darby",
    si_only=True,
)
def three_k(k_1: float, reynolds: float, k_i: float, k_d: float, diameter: float) -> float:
    return k_1 / reynolds + k_i * (1 + k_d / float((diameter / 0.0254) ** 0.3))


@equation("Loss coefficient, laminar", "k = k_1 / reynolds + fixed_k", source="hooper")
def two_k(k_1: float, reynolds: float, fixed_k: float) -> float:
    return k_1 / reynolds + fixed_k


@equation("Loss coefficient of a valve", "k = 200.18 * (area / kv) ** 2", si_only=True)
def valve_k(area: float, kv: float) -> float:
    """The constant is 2 bar over the density of water at 15 °C."""
    return 200.18 * (area / kv) ** 2


@equation("Loss coefficient of equipment", "k = 2 * gravity * rated_head * (area / rated_flow) ** 2")
def equipment_k(area: float, rated_flow: float, rated_head: float) -> float:
    return 2 * GRAVITY * rated_head * (area / rated_flow) ** 2


@equation("Sudden contraction", "k = 0.5 * (1 - area_ratio)", source="crane")
def sudden_contraction(area_ratio: float) -> float:
    return 0.5 * (1 - area_ratio)


@equation("Sudden expansion", "k = (1 - area_ratio) ** 2", source="crane")
def sudden_expansion(area_ratio: float) -> float:
    return (1 - area_ratio) ** 2


def greatest_laminar_k(turbulent_k: float, reynolds: float) -> float:
    """A laminar K above this would have a fitting lose more than it does at the top of the band."""
    return turbulent_k * float((TURBULENT_LIMIT / reynolds) ** _STEEPEST_FALL)


def across_band(laminar: float, turbulent: float, reynolds: float, laminar_limit: float) -> float:
    """A coefficient of the velocity head, between its values at the two ends of the band.

    The head that it gives runs straight against Re², so a sum of such heads rises if its ends do.
    """
    share = (reynolds**2 - laminar_limit**2) / (TURBULENT_LIMIT**2 - laminar_limit**2)
    return (laminar * laminar_limit**2 * (1 - share) + turbulent * TURBULENT_LIMIT**2 * share) / reynolds**2
