"""Orifice plates, nozzles and venturis, by ISO 5167. Re is the pipe's, and the density is that upstream."""

from math import exp, expm1, log, pi, sqrt

from calculators.physics.equation import equation
from calculators.records.terms import add_terms, meters
from calculators.units.table import GRAVITY

add_terms(meters.TERMS)

SMALL_PIPE = 0.07112
"""In metres. Below this bore an orifice's coefficient has one more term."""


@equation("Diameter ratio", "beta = throat / diameter")
def meter_beta(throat: float, diameter: float) -> float:
    return throat / diameter


@equation(
    "Flow coefficient", "flow_coefficient = discharge_coefficient / sqrt(1 - beta ** 4)", source="iso-5167"
)
def meter_flow_coefficient(discharge_coefficient: float, beta: float) -> float:
    return discharge_coefficient / sqrt(1 - beta**4)


@equation(
    "Mass flow through the meter",
    "mass_flow = flow_coefficient * expansibility * (pi / 4) * throat ** 2"
    " * sqrt(2 * density * differential)",
    source="iso-5167",
)
def meter_flow(
    flow_coefficient: float, expansibility: float, throat: float, density: float, differential: float
) -> float:
    return flow_coefficient * expansibility * pi / 4 * throat**2 * sqrt(2 * density * differential)


@equation("Viscous term", "viscous_term = (19000 * beta / reynolds) ** 0.8", source="iso-5167")
def orifice_viscous_term(beta: float, reynolds: float) -> float:
    return float((19000 * beta / reynolds) ** 0.8)


@equation(
    "Coefficient with corner taps, by Reader-Harris and Gallagher",
    "corner_coefficient = 0.5961 + 0.0261 * beta ** 2 - 0.216 * beta ** 8"
    " + 0.000521 * (10 ** 6 * beta / reynolds) ** 0.7"
    " + (0.0188 + 0.0063 * viscous_term) * beta ** 3.5 * (10 ** 6 / reynolds) ** 0.3",
    source="iso-5167",
)
def orifice_corner_coefficient(beta: float, reynolds: float, viscous_term: float) -> float:
    slope = 0.000521 * (1e6 * beta / reynolds) ** 0.7
    slope += (0.0188 + 0.0063 * viscous_term) * beta**3.5 * (1e6 / reynolds) ** 0.3
    return float(0.5961 + 0.0261 * beta**2 - 0.216 * beta**8 + slope)


@equation(
    "Term for the upstream tap",
    "upstream_term = (0.043 + 0.08 * exp(-10 * upstream_tap) - 0.123 * exp(-7 * upstream_tap))"
    " * (1 - 0.11 * viscous_term) * (beta ** 4 / (1 - beta ** 4))",
    source="iso-5167",
)
def orifice_upstream_term(upstream_tap: float, viscous_term: float, beta: float) -> float:
    place = 0.043 + 0.08 * exp(-10 * upstream_tap) - 0.123 * exp(-7 * upstream_tap)
    return place * (1 - 0.11 * viscous_term) * beta**4 / (1 - beta**4)


@equation(
    "Term for the downstream tap",
    "downstream_term = -0.031 * (downstream_tap - 0.8 * downstream_tap ** 1.1) * beta ** 1.3",
    source="iso-5167",
)
def orifice_downstream_term(downstream_tap: float, beta: float) -> float:
    return float(-0.031 * (downstream_tap - 0.8 * downstream_tap**1.1) * beta**1.3)


@equation(
    "Term for a small pipe",
    "small_pipe_term = 0.011 * (0.75 - beta) * (2.8 - diameter / 0.0254)",
    source="iso-5167",
    si_only=True,
)
def orifice_small_pipe_term(beta: float, diameter: float) -> float:
    return 0.011 * (0.75 - beta) * (2.8 - diameter / 0.0254)


@equation(
    "Discharge coefficient of the orifice",
    "discharge_coefficient = corner_coefficient + upstream_term + downstream_term + small_pipe_term",
    source="iso-5167",
)
def orifice_coefficient(
    corner_coefficient: float, upstream_term: float, downstream_term: float, small_pipe_term: float
) -> float:
    return corner_coefficient + upstream_term + downstream_term + small_pipe_term


@equation(
    "Discharge coefficient of an ISA 1932 nozzle",
    "discharge_coefficient = 0.99 - 0.2262 * beta ** 4.1"
    " - (0.00175 * beta ** 2 - 0.0033 * beta ** 4.15) * (10 ** 6 / reynolds) ** 1.15",
    source="iso-5167",
)
def isa_nozzle_coefficient(beta: float, reynolds: float) -> float:
    viscous = (0.00175 * beta**2 - 0.0033 * beta**4.15) * (1e6 / reynolds) ** 1.15
    return float(0.99 - 0.2262 * beta**4.1 - viscous)


@equation(
    "Discharge coefficient of a long-radius nozzle",
    "discharge_coefficient = 0.9965 - 0.00653 * sqrt(10 ** 6 * beta / reynolds)",
    source="iso-5167",
)
def long_radius_coefficient(beta: float, reynolds: float) -> float:
    return 0.9965 - 0.00653 * sqrt(1e6 * beta / reynolds)


@equation("Pressure ratio", "pressure_ratio = 1 - differential / pressure")
def meter_pressure_ratio(differential: float, pressure: float) -> float:
    return 1 - differential / pressure


@equation(
    "Expansibility at an orifice",
    "expansibility = 1 - (0.351 + 0.256 * beta ** 4 + 0.93 * beta ** 8)"
    " * (1 - pressure_ratio ** (1 / exponent))",
    source="iso-5167",
)
def orifice_expansibility(beta: float, pressure_ratio: float, exponent: float) -> float:
    return float(1 - (0.351 + 0.256 * beta**4 + 0.93 * beta**8) * (1 - pressure_ratio ** (1 / exponent)))


@equation(
    "Expansibility in a nozzle or venturi",
    "expansibility = sqrt(exponent * pressure_ratio ** (2 / exponent) / (exponent - 1))"
    " * sqrt((1 - beta ** 4) / (1 - beta ** 4 * pressure_ratio ** (2 / exponent)))"
    " * sqrt((1 - pressure_ratio ** (1 - 1 / exponent)) / (1 - pressure_ratio))",
    source="iso-5167",
)
def nozzle_expansibility(beta: float, pressure_ratio: float, exponent: float) -> float:
    if pressure_ratio == 1:
        return 1.0
    thinned, power = pressure_ratio ** (2 / exponent), 1 - 1 / exponent
    work = -expm1(power * log(pressure_ratio)) / (power * (1 - pressure_ratio))
    return sqrt(thinned * (1 - beta**4) / (1 - beta**4 * thinned) * work)


@equation(
    "Share of the differential that is lost",
    "loss_share = (sqrt(1 + flow_coefficient ** 2 * beta ** 4) - flow_coefficient * beta ** 2) ** 2",
    source="iso-5167",
)
def meter_loss_share(flow_coefficient: float, beta: float) -> float:
    """The standard's quotient in C and β, rearranged."""
    return 1 / (sqrt(1 + flow_coefficient**2 * beta**4) + flow_coefficient * beta**2) ** 2


@equation("Permanent loss", "permanent_loss = loss_share * differential")
def permanent_loss(loss_share: float, differential: float) -> float:
    return loss_share * differential


@equation(
    "Loss coefficient of an orifice",
    "k = loss_share / (flow_coefficient ** 2 * beta ** 4)",
    source="iso-5167",
)
def orifice_k(loss_share: float, flow_coefficient: float, beta: float) -> float:
    return loss_share / (flow_coefficient**2 * beta**4)


@equation(
    "Differential from the manometer", "differential = (manometer_density - density) * gravity * manometer"
)
def manometer_differential(manometer_density: float, density: float, manometer: float) -> float:
    return (manometer_density - density) * GRAVITY * manometer
