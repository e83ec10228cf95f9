"""Film coefficients: inside a pipe, and outside it in air."""

from math import sqrt

from calculators.physics.equation import equation
from calculators.units.table import GRAVITY

LAMINAR_NUSSELT = 3.66
"""Developed flow, with the wall at one temperature."""


@equation("Prandtl number", "prandtl = specific_heat * dynamic_viscosity / thermal_conductivity")
def prandtl_number(specific_heat: float, dynamic_viscosity: float, thermal_conductivity: float) -> float:
    return specific_heat * dynamic_viscosity / thermal_conductivity


@equation(
    "Nusselt number, Gnielinski",
    "nusselt = darcy / 8 * (reynolds - 1000) * prandtl / (1 + 12.7 * sqrt(darcy / 8) * (prandtl ** (2 "
    "/ 3) - 1))",
    source="gnielinski",
    limits={"reynolds": (2300, 5e6), "prandtl": (0.5, 2000)},
)
def gnielinski(reynolds: float, prandtl: float, darcy: float) -> float:
    return (
        darcy / 8 * (reynolds - 1000) * prandtl / (1 + 12.7 * sqrt(darcy / 8) * float(prandtl ** (2 / 3) - 1))
    )


@equation("Graetz number", "graetz = reynolds * prandtl * (diameter / length)")
def graetz_number(reynolds: float, prandtl: float, diameter: float, length: float) -> float:
    return reynolds * prandtl * diameter / length


@equation(
    "Mean Nusselt number in laminar flow, Hausen",
    "nusselt = 3.66 + 0.0668 * graetz / (1 + 0.04 * graetz ** (2 / 3))",
    source="hausen",
)
def hausen(graetz: float) -> float:
    return LAMINAR_NUSSELT + 0.0668 * graetz / (1 + 0.04 * float(graetz ** (2 / 3)))


@equation("Film coefficient", "film_coefficient = nusselt * thermal_conductivity / diameter")
def film_coefficient(nusselt: float, thermal_conductivity: float, diameter: float) -> float:
    return nusselt * thermal_conductivity / diameter


@equation(
    "Rayleigh number of the air",
    "rayleigh = gravity * temperature_difference * surface_diameter**3 * prandtl"
    " / (film_temperature * kinematic_viscosity**2)",
)
def rayleigh_number(
    temperature_difference: float,
    surface_diameter: float,
    prandtl: float,
    film_temperature: float,
    kinematic_viscosity: float,
) -> float:
    """Of an ideal gas, which expands by 1/T for each kelvin."""
    return (
        GRAVITY
        * temperature_difference
        * surface_diameter**3
        * prandtl
        / (film_temperature * kinematic_viscosity**2)
    )


@equation(
    "Free convection from a level cylinder, Churchill and Chu",
    "free_nusselt = (0.6 + 0.387 * rayleigh ** (1 / 6) / (1 + (0.559 / prandtl) ** (9 / 16)) ** (8 "
    "/ 27)) ** 2",
    source="churchill-chu",
    limits={"rayleigh": (1e-5, 1e12)},
)
def churchill_chu(rayleigh: float, prandtl: float) -> float:
    return float((0.6 + 0.387 * rayleigh ** (1 / 6) / (1 + (0.559 / prandtl) ** (9 / 16)) ** (8 / 27)) ** 2)


@equation(
    "Reynolds number of the wind", "reynolds = stream_velocity * surface_diameter / kinematic_viscosity"
)
def wind_reynolds_number(
    stream_velocity: float, surface_diameter: float, kinematic_viscosity: float
) -> float:
    return stream_velocity * surface_diameter / kinematic_viscosity


@equation(
    "Wind across a cylinder, Churchill and Bernstein",
    "forced_nusselt = 0.3 + 0.62 * sqrt(reynolds) * prandtl ** (1 / 3) / (1 + (0.4 / prandtl) ** (2 "
    "/ 3)) ** (1 / 4)"
    " * (1 + (reynolds / 282000) ** (5 / 8)) ** (4 / 5)",
    source="churchill-bernstein",
)
def churchill_bernstein(reynolds: float, prandtl: float) -> float:
    laminar = 0.62 * sqrt(reynolds) * prandtl ** (1 / 3) / (1 + (0.4 / prandtl) ** (2 / 3)) ** (1 / 4)
    return float(0.3 + laminar * (1 + (reynolds / 282000) ** (5 / 8)) ** (4 / 5))


@equation(
    "Free convection and wind together",
    "nusselt = (free_nusselt**4 + forced_nusselt**4) ** (1 / 4)",
    source="incropera",
)
def mixed_nusselt(free_nusselt: float, forced_nusselt: float) -> float:
    return float((free_nusselt**4 + forced_nusselt**4) ** (1 / 4))


@equation(
    "Radiation coefficient",
    "radiation_coefficient = 5.670374 * 10**-8 * emissivity * (surface_temperature**2 "
    "+ ambient_temperature**2)"
    " * (surface_temperature + ambient_temperature)",
    si_only=True,
)
def radiation_coefficient(emissivity: float, surface_temperature: float, ambient_temperature: float) -> float:
    """To surroundings at the air's temperature. The constant is Stefan and Boltzmann's."""
    squares = surface_temperature**2 + ambient_temperature**2
    return 5.670374e-8 * emissivity * squares * (surface_temperature + ambient_temperature)


@equation(
    "Outside coefficient",
    "outside_coefficient = nusselt * thermal_conductivity / surface_diameter + radiation_coefficient",
)
def outside_coefficient(
    nusselt: float, thermal_conductivity: float, surface_diameter: float, radiation_coefficient: float
) -> float:
    return nusselt * thermal_conductivity / surface_diameter + radiation_coefficient
