"""Crane's loss of a fitting from its dimensions, and the forms in which a loss is quoted."""

from math import pi, sin, sqrt

from calculators.physics.equation import equation
from calculators.records.terms import add_terms, fittings

add_terms(fittings.TERMS)


@equation("Flow coefficient", "kv = area * sqrt(200.18 / k)", si_only=True)
def kv_of_k(area: float, k: float) -> float:
    return area * sqrt(200.18 / k)


@equation("Equivalent length", "equivalent_length = k * diameter / darcy")
def length_of_k(k: float, diameter: float, darcy: float) -> float:
    return k * diameter / darcy


@equation("Loss coefficient of a length", "k = darcy * equivalent_length / diameter")
def k_of_length(darcy: float, equivalent_length: float, diameter: float) -> float:
    return darcy * equivalent_length / diameter


def cone_share(angle: float, narrows: bool) -> float:
    """What a cone of this whole angle loses, as a share of a sudden change's loss. It is Crane's."""
    if angle <= pi / 4:
        return (1.6 if narrows else 2.6) * sin(angle / 2)
    return sqrt(sin(angle / 2)) if narrows else 1.0


@equation(
    "Loss coefficient with a reduced seat",
    "k = (fixed_k + factor_1 * (1 - seat_ratio**2) / 2 + factor_2 * (1 - seat_ratio**2) ** 2)"
    " / seat_ratio**4",
    source="crane",
)
def reduced_seat_k(fixed_k: float, factor_1: float, seat_ratio: float, factor_2: float) -> float:
    """The valve's own K, a contraction and an expansion, all brought to the line's velocity."""
    closed = 1 - seat_ratio**2
    return (fixed_k + factor_1 * closed / 2 + factor_2 * closed**2) / seat_ratio**4


@equation(
    "L/D of a bend",
    "fitting_diameters = (quarter_turns - 1) * (pi * bend_radius / 4 + elbow_diameters / 2)"
    " + elbow_diameters",
    source="crane",
)
def bend_diameters(quarter_turns: float, bend_radius: float, elbow_diameters: float) -> float:
    return (quarter_turns - 1) * (pi * bend_radius / 4 + elbow_diameters / 2) + elbow_diameters


@equation(
    "Velocity that opens a check valve fully",
    "full_lift_velocity = factor_1 * seat_ratio**2 / sqrt(density)",
    source="crane",
    si_only=True,
)
def full_lift_velocity(factor_1: float, seat_ratio: float, density: float) -> float:
    return factor_1 * seat_ratio**2 / sqrt(density)
