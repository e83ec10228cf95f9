"""An impeller in a tank."""

from math import pi

from calculators.physics.equation import equation


@equation(
    "Impeller Reynolds number", "reynolds = impeller_speed * impeller_diameter**2 / kinematic_viscosity"
)
def impeller_reynolds_number(
    impeller_speed: float, impeller_diameter: float, kinematic_viscosity: float
) -> float:
    return impeller_speed * impeller_diameter**2 / kinematic_viscosity


@equation("Tip speed", "tip_speed = pi * impeller_speed * impeller_diameter")
def tip_speed(impeller_speed: float, impeller_diameter: float) -> float:
    return pi * impeller_speed * impeller_diameter


@equation(
    "Power drawn by the impeller",
    "shaft_power = power_number * density * impeller_speed**3 * impeller_diameter**5",
)
def impeller_power(
    power_number: float, density: float, impeller_speed: float, impeller_diameter: float
) -> float:
    return power_number * density * impeller_speed**3 * impeller_diameter**5
