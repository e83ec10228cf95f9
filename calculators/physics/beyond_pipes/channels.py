"""Uniform flow with a free surface: Manning's and Colebrook-White's laws, and a trapezoid's section."""

from math import log10, sqrt

from calculators.physics.equation import equation
from calculators.records.terms import add_terms, channels
from calculators.units.table import GRAVITY

add_terms(channels.TERMS)


@equation("Flow area", "area = (width + side_slope * depth) * depth")
def trapezoid_area(width: float, side_slope: float, depth: float) -> float:
    return (width + side_slope * depth) * depth


@equation("Wetted perimeter", "perimeter = width + 2 * depth * sqrt(1 + side_slope**2)")
def trapezoid_perimeter(width: float, depth: float, side_slope: float) -> float:
    return width + 2 * depth * sqrt(1 + side_slope**2)


@equation("Width of the free surface", "surface_width = width + 2 * side_slope * depth")
def trapezoid_surface(width: float, side_slope: float, depth: float) -> float:
    return width + 2 * side_slope * depth


@equation("Width of the free surface", "surface_width = 2 * sqrt(depth * (diameter - depth))")
def part_full_surface(depth: float, diameter: float) -> float:
    return 2 * sqrt(depth * (diameter - depth))


@equation(
    "Manning's formula",
    "velocity = hydraulic_radius ** (2 / 3) * sqrt(slope) / manning",
    source="chow",
    si_only=True,
)
def manning_velocity(hydraulic_radius: float, slope: float, manning: float) -> float:
    return float(hydraulic_radius ** (2 / 3)) * sqrt(slope) / manning


@equation(
    "Manning's formula, for the slope",
    "slope = (manning * velocity) ** 2 / hydraulic_radius ** (4 / 3)",
    source="chow",
    si_only=True,
)
def manning_slope(manning: float, velocity: float, hydraulic_radius: float) -> float:
    return (manning * velocity) ** 2 / float(hydraulic_radius ** (4 / 3))


@equation(
    "Velocity at a friction factor of 1", "slope_velocity = sqrt(2 * gravity * hydraulic_diameter * slope)"
)
def slope_velocity(hydraulic_diameter: float, slope: float) -> float:
    return sqrt(2 * GRAVITY * hydraulic_diameter * slope)


@equation(
    "Colebrook-White, for the velocity",
    "velocity = -2 * slope_velocity * log10(roughness / (3.7 * hydraulic_diameter)"
    " + 2.51 * kinematic_viscosity / (hydraulic_diameter * slope_velocity))",
    source="colebrook",
)
def colebrook_velocity(
    slope_velocity: float, roughness: float, hydraulic_diameter: float, kinematic_viscosity: float
) -> float:
    viscous = 2.51 * kinematic_viscosity / (hydraulic_diameter * slope_velocity)
    return -2 * slope_velocity * log10(roughness / (3.7 * hydraulic_diameter) + viscous)


@equation(
    "Laminar velocity",
    "velocity = slope_velocity**2 * hydraulic_diameter / (laminar_constant * kinematic_viscosity)",
)
def laminar_channel_velocity(
    slope_velocity: float, hydraulic_diameter: float, laminar_constant: float, kinematic_viscosity: float
) -> float:
    return slope_velocity**2 * hydraulic_diameter / (laminar_constant * kinematic_viscosity)


@equation("Darcy-Weisbach, for the slope", "slope = darcy * velocity**2 / (2 * gravity * hydraulic_diameter)")
def darcy_slope(darcy: float, velocity: float, hydraulic_diameter: float) -> float:
    return darcy * velocity**2 / (2 * GRAVITY * hydraulic_diameter)


@equation("Mean shear stress on the bed", "wall_shear = density * gravity * hydraulic_radius * slope")
def bed_shear(density: float, hydraulic_radius: float, slope: float) -> float:
    return density * GRAVITY * hydraulic_radius * slope
