"""The drag of a sphere and of a long cylinder across a stream."""

from math import exp, pi, sqrt

from calculators.physics.equation import equation
from calculators.units.table import GRAVITY

DRAG_CRISIS = 2e5
"""The Reynolds number from which a smooth body's boundary layer may turn turbulent, and its drag fall."""


@equation("Reynolds number of a body", "reynolds = stream_velocity * body_diameter / kinematic_viscosity")
def body_reynolds_number(stream_velocity: float, body_diameter: float, kinematic_viscosity: float) -> float:
    return stream_velocity * body_diameter / kinematic_viscosity


@equation(
    "Drag coefficient of a sphere, Cheng",
    "drag_coefficient = 24 / reynolds * (1 + 0.27 * reynolds) ** 0.43 + 0.47 * (1 - exp(-0.04 "
    "* reynolds**0.38))",
    source="cheng-2009",
    limits={"reynolds": (0, DRAG_CRISIS)},
)
def cheng_sphere(reynolds: float) -> float:
    return float(24 / reynolds * (1 + 0.27 * reynolds) ** 0.43 + 0.47 * (1 - exp(-0.04 * reynolds**0.38)))


@equation(
    "Drag coefficient of a sphere through the drag crisis, Morrison",
    "drag_coefficient = 24 / reynolds + 2.6 * (reynolds / 5) / (1 + (reynolds / 5) ** 1.52)"
    " + 0.411 * (reynolds / 263000) ** -7.94 / (1 + (reynolds / 263000) ** -8) + reynolds**0.8 / 461000",
    source="morrison",
    limits={"reynolds": (0, 1e6)},
)
def morrison_sphere(reynolds: float) -> float:
    viscous = 24 / reynolds + 2.6 * (reynolds / 5) / (1 + (reynolds / 5) ** 1.52)
    crisis = 0.411 * (reynolds / 263000) ** -7.94 / (1 + (reynolds / 263000) ** -8)
    return float(viscous + crisis + reynolds**0.8 / 461000)


@equation(
    "Drag coefficient of a long cylinder, Sucker and Brauer",
    "drag_coefficient = 1.18 + 6.8 / reynolds**0.89 + 1.96 / sqrt(reynolds)"
    " - 0.0004 * reynolds / (1 + 3.64 * 10**-7 * reynolds**2)",
    source="sucker-brauer",
    limits={"reynolds": (1e-4, DRAG_CRISIS)},
)
def sucker_brauer_cylinder(reynolds: float) -> float:
    dip = 0.0004 * reynolds / (1 + 3.64e-7 * reynolds**2)
    return 1.18 + 6.8 / float(reynolds**0.89) + 1.96 / sqrt(reynolds) - dip


@equation("Frontal area of a sphere", "frontal_area = pi * body_diameter**2 / 4")
def sphere_frontal_area(body_diameter: float) -> float:
    return pi * body_diameter**2 / 4


@equation("Frontal area of a cylinder", "frontal_area = body_diameter * length")
def cylinder_frontal_area(body_diameter: float, length: float) -> float:
    return body_diameter * length


@equation("Drag", "drag = drag_coefficient * frontal_area * (density * stream_velocity**2 / 2)")
def drag_force(drag_coefficient: float, frontal_area: float, density: float, stream_velocity: float) -> float:
    return drag_coefficient * frontal_area * density * stream_velocity**2 / 2


@equation(
    "Velocity at which drag balances weight less buoyancy",
    "stream_velocity = sqrt(4 * gravity * body_diameter * density_difference / (3 * drag_coefficient "
    "* density))",
)
def terminal_velocity(
    body_diameter: float, density_difference: float, drag_coefficient: float, density: float
) -> float:
    return sqrt(4 * GRAVITY * body_diameter * density_difference / (3 * drag_coefficient * density))
