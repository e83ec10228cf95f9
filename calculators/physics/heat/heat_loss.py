"""Heat through the layers of a pipe, and what that does to the fluid."""

from math import exp, log, pi

from calculators.physics.equation import equation


@equation("Resistance of the inside film", "layer_resistance = 1 / (pi * diameter * film_coefficient)")
def inside_resistance(diameter: float, film_coefficient: float) -> float:
    return 1 / (pi * diameter * film_coefficient)


@equation(
    "Resistance of a layer",
    "layer_resistance = ln(layer_outside / layer_inside) / (2 * pi * thermal_conductivity)",
)
def layer_resistance(layer_inside: float, layer_outside: float, thermal_conductivity: float) -> float:
    return log(layer_outside / layer_inside) / (2 * pi * thermal_conductivity)


@equation(
    "Resistance of the outside film", "layer_resistance = 1 / (pi * surface_diameter * outside_coefficient)"
)
def outside_resistance(surface_diameter: float, outside_coefficient: float) -> float:
    return 1 / (pi * surface_diameter * outside_coefficient)


@equation(
    "Heat loss per length", "heat_loss_per_length = (temperature - ambient_temperature) / thermal_resistance"
)
def loss_per_length(temperature: float, ambient_temperature: float, thermal_resistance: float) -> float:
    return (temperature - ambient_temperature) / thermal_resistance


@equation(
    "Outlet temperature",
    "outlet_temperature = ambient_temperature + (temperature - ambient_temperature)"
    " * exp(-(length / (mass_flow * specific_heat * thermal_resistance)))",
)
def outlet_temperature(
    temperature: float,
    ambient_temperature: float,
    length: float,
    mass_flow: float,
    specific_heat: float,
    thermal_resistance: float,
) -> float:
    decay = exp(-length / (mass_flow * specific_heat * thermal_resistance))
    return ambient_temperature + (temperature - ambient_temperature) * decay


@equation(
    "Heat lost as the temperature changes", "heat_loss = mass_flow * specific_heat * temperature_difference"
)
def sensible_heat_loss(mass_flow: float, specific_heat: float, temperature_difference: float) -> float:
    return mass_flow * specific_heat * temperature_difference


@equation("Heat lost while the steam condenses", "heat_loss = heat_loss_per_length * length")
def steady_heat_loss(heat_loss_per_length: float, length: float) -> float:
    return heat_loss_per_length * length


@equation("Condensate", "condensate = heat_loss / latent_heat")
def condensate(heat_loss: float, latent_heat: float) -> float:
    return heat_loss / latent_heat
