"""A pump's head and power, and the head at its suction."""

from math import exp, log10

from calculators.physics.equation import equation
from calculators.physics.losses import net
from calculators.units.table import GRAVITY


@equation("Static head", "static_head = rise + back_pressure / (density * gravity)")
def static_head(rise: float, back_pressure: float, density: float) -> float:
    return rise + back_pressure / (density * GRAVITY)


@equation("Pump head, or total dynamic head", "pump_head = static_head + head_loss + gained_head")
def pump_head(static_head: float, head_loss: float, gained_head: float) -> float:
    return net(static_head, head_loss + gained_head)


@equation("Hydraulic power", "hydraulic_power = density * gravity * flow * pump_head")
def pump_power(density: float, flow: float, pump_head: float) -> float:
    return density * GRAVITY * flow * pump_head


@equation("Shaft power", "shaft_power = hydraulic_power / efficiency")
def shaft_power(hydraulic_power: float, efficiency: float) -> float:
    return hydraulic_power / efficiency


@equation("Electric power", "electric_power = shaft_power / motor_efficiency")
def electric_power(shaft_power: float, motor_efficiency: float) -> float:
    return shaft_power / motor_efficiency


@equation("Energy a year", "yearly_energy = electric_power * running_time")
def yearly_energy(electric_power: float, running_time: float) -> float:
    return electric_power * running_time


@equation("Affinity law of flow", "scaled_flow = flow * speed_ratio")
def scaled_flow(flow: float, speed_ratio: float) -> float:
    return flow * speed_ratio


@equation("Affinity law of head", "scaled_head = pump_head * speed_ratio ** 2")
def scaled_head(pump_head: float, speed_ratio: float) -> float:
    return pump_head * speed_ratio**2


@equation("Affinity law of power", "scaled_power = shaft_power * speed_ratio ** 3")
def scaled_power(shaft_power: float, speed_ratio: float) -> float:
    return shaft_power * speed_ratio**3


@equation(
    "Pressure of the standard atmosphere",
    "air_pressure = 101325 * (1 - altitude / 44331) ** 5.2559",
    si_only=True,
)
def air_pressure(altitude: float) -> float:
    """Up to 11 km."""
    return 101325 * float((1 - altitude / 44331) ** 5.2559)


@equation("Head of the pressure on the surface", "surface_head = pressure / (density * gravity)")
def surface_head(pressure: float, density: float) -> float:
    return pressure / (density * GRAVITY)


@equation("Head of the vapour pressure", "vapour_head = vapour_pressure / (density * gravity)")
def vapour_head(vapour_pressure: float, density: float) -> float:
    return vapour_pressure / (density * GRAVITY)


@equation("NPSH available", "npsh_available = surface_head - vapour_head - rise - head_loss")
def npsh_available(surface_head: float, vapour_head: float, rise: float, head_loss: float) -> float:
    return surface_head - vapour_head - rise - head_loss


@equation(
    "NPSH available", "npsh_available = (pressure - vapour_pressure) / (density * gravity) + velocity_head"
)
def npsh_at_suction(pressure: float, vapour_pressure: float, density: float, velocity_head: float) -> float:
    return (pressure - vapour_pressure) / (density * GRAVITY) + velocity_head


@equation("NPSH margin", "npsh_margin = npsh_available - npsh_required")
def npsh_margin(npsh_available: float, npsh_required: float) -> float:
    return net(npsh_available, -npsh_required)


@equation("NPSH margin ratio", "npsh_ratio = npsh_available / npsh_required")
def npsh_ratio(npsh_available: float, npsh_required: float) -> float:
    return npsh_available / npsh_required


@equation("Highest position of the pump", "highest_rise = rise + npsh_margin")
def highest_rise(rise: float, npsh_margin: float) -> float:
    return rise + npsh_margin


def viscous_factors(kinematic_viscosity: float, flow: float, head: float) -> tuple[float, float]:
    """What is left of a pump's flow or head, and of its efficiency, by ANSI/HI 9.6.7's first estimate."""
    viscous = 2.8 * (1e6 * kinematic_viscosity) ** 0.5 / ((3600 * flow) ** 0.25 * head**0.125)
    if viscous <= 1:
        return 1.0, 1.0
    return exp(-0.165 * log10(viscous) ** 3.15), float(viscous ** (-0.0547 * viscous**0.69))
