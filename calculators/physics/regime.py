"""Where flow changes regime, and how it develops."""

from math import inf, sqrt
from typing import Literal

from calculators.errors import ROUNDING_NOISE
from calculators.physics.equation import equation

Regime = Literal["no flow", "laminar", "transitional", "turbulent"]

LAMINAR_LIMIT = 2300.0
CRANE_LAMINAR_LIMIT = 2000.0
TURBULENT_LIMIT = 4000.0
PLATE_TRANSITION = 5e5


def flow_regime(reynolds: float, laminar_limit: float = LAMINAR_LIMIT) -> Regime:
    """The regime in a pipe. Both limits, and rounding noise about them, count as transitional."""
    return flow_regimes([reynolds], laminar_limit)[0]


def flow_regimes(reynolds_numbers: list[float], laminar_limit: float) -> list[Regime]:
    if not 0 < laminar_limit <= TURBULENT_LIMIT:
        raise ValueError(f"laminar_limit must be above 0 and at most {TURBULENT_LIMIT:g}")
    low, high = laminar_limit * (1 - ROUNDING_NOISE), TURBULENT_LIMIT * (1 + ROUNDING_NOISE)
    regimes: list[Regime] = []
    for reynolds in reynolds_numbers:
        if high < reynolds < inf:
            regimes.append("turbulent")
        elif 0 < reynolds <= high:
            regimes.append("laminar" if reynolds < low else "transitional")
        elif reynolds == 0:
            regimes.append("no flow")
        else:
            raise ValueError(f"reynolds must be finite and 0 or more, not {reynolds}")
    return regimes


def plate_regime(reynolds: float, critical_reynolds: float) -> Regime:
    """The state of a boundary layer at the trailing edge."""
    if reynolds == 0:
        return "no flow"
    return "laminar" if reynolds < critical_reynolds * (1 - ROUNDING_NOISE) else "turbulent"


@equation("Velocity at a limit", "velocity = critical_reynolds * kinematic_viscosity / diameter")
def velocity_at_limit(critical_reynolds: float, kinematic_viscosity: float, diameter: float) -> float:
    return critical_reynolds * kinematic_viscosity / diameter


@equation("Distance to transition", "transition_length = critical_reynolds * kinematic_viscosity / velocity")
def transition_length(critical_reynolds: float, kinematic_viscosity: float, velocity: float) -> float:
    return critical_reynolds * kinematic_viscosity / velocity


@equation(
    "Entrance length, laminar",
    "entrance_length = (0.619**1.6 + (0.0567 * reynolds) ** 1.6) ** (1 / 1.6) * diameter",
    source="durst",
)
def laminar_entrance_length(reynolds: float, diameter: float) -> float:
    return float((0.619**1.6 + (0.0567 * reynolds) ** 1.6) ** (1 / 1.6)) * diameter


@equation(
    "Entrance length, laminar, between plates",
    "entrance_length = (0.631**1.6 + (0.0442 * reynolds / 2) ** 1.6) ** (1 / 1.6) * (diameter / 2)",
    source="durst",
)
def plates_entrance_length(reynolds: float, diameter: float) -> float:
    """Durst's fit is on the gap, which is half the hydraulic diameter."""
    return float((0.631**1.6 + (0.0442 * reynolds / 2) ** 1.6) ** (1 / 1.6)) * diameter / 2


@equation("Entrance length, turbulent", "entrance_length = 4.4 * reynolds ** (1 / 6) * diameter")
def turbulent_entrance_length(reynolds: float, diameter: float) -> float:
    return 4.4 * float(reynolds ** (1 / 6)) * diameter


def laminar_profile(radius_ratio: float) -> float:
    """Local over mean velocity at r/R in a round pipe: Poiseuille's parabola."""
    return 2.0 * (1 - radius_ratio**2)


def turbulent_profile(radius_ratio: float, darcy: float) -> float:
    """Local over mean velocity at r/R: the power law, whose exponent 1/n is close to √f."""
    exponent = sqrt(darcy)
    return (1 + exponent) * (2 + exponent) / 2 * float((1 - abs(radius_ratio)) ** exponent)
