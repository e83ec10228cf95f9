"""A gas through a valve of a given Kv, in turbulent flow and with no reducers, by IEC 60534-2-1."""

from math import asin, sin, sqrt

from calculators.physics.equation import equation

USUAL_CHOKING_RATIO = 0.7
"""xT of a typical globe valve. A ball or butterfly valve's is far lower."""
LEAST_EXPANSION_FACTOR = 2 / 3


@equation(
    "Drop ratio at which the valve chokes",
    "choked_drop_ratio = exponent / 1.4 * choking_ratio",
    source="iec-60534",
)
def choked_drop_ratio(exponent: float, choking_ratio: float) -> float:
    return exponent / 1.4 * choking_ratio


@equation(
    "Expansion factor", "expansion_factor = 1 - drop_ratio / (3 * choked_drop_ratio)", source="iec-60534"
)
def expansion_factor(drop_ratio: float, choked_drop_ratio: float) -> float:
    """`drop_ratio` is the drop over the absolute pressure before the valve, held to the choked one."""
    return 1 - drop_ratio / (3 * choked_drop_ratio)


@equation(
    "Mass flow of a gas through a valve",
    "mass_flow = kv * expansion_factor * sqrt(0.009991 * drop_ratio * pressure * density)",
    source="iec-60534",
    si_only=True,
)
def gas_valve_flow(
    kv: float, expansion_factor: float, drop_ratio: float, pressure: float, density: float
) -> float:
    """The constant is the density of water at 15 °C over 1 bar."""
    return kv * expansion_factor * sqrt(0.009991 * drop_ratio * pressure * density)


def liquid_drop_ratio(drop_ratio: float, choked: float) -> float:
    """x Y²: the drop ratio that the same flow would need if the gas did not expand."""
    held = min(drop_ratio, choked)
    return held * expansion_factor(held, choked) ** 2


def gas_drop_ratio(liquid_ratio: float, choked: float) -> float:
    """The inverse of `liquid_drop_ratio`, which is a cubic in √x. At or past the choke it is `choked`."""
    share_of_most = min(sqrt(liquid_ratio / choked) / LEAST_EXPANSION_FACTOR, 1)
    return 4 * choked * sin(asin(share_of_most) / 3) ** 2
