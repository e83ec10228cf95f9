"""The speed of a pressure wave in a pipe, and the surge of a sudden stop."""

from math import sqrt

from calculators.physics.equation import equation


@equation("Bulk modulus of the liquid", "bulk_modulus = density * sound_speed**2")
def bulk_modulus(density: float, sound_speed: float) -> float:
    return density * sound_speed**2


@equation(
    "Wave speed, Korteweg",
    "wave_speed = sqrt((bulk_modulus / density)"
    " / (1 + restraint * bulk_modulus * diameter / (elastic_modulus * wall_thickness)))",
)
def korteweg(
    bulk_modulus: float,
    density: float,
    restraint: float,
    diameter: float,
    elastic_modulus: float,
    wall_thickness: float,
) -> float:
    return sqrt(
        bulk_modulus
        / density
        / (1 + restraint * bulk_modulus * diameter / (elastic_modulus * wall_thickness))
    )


@equation("Critical time", "critical_time = 2 * length / wave_speed")
def critical_time(length: float, wave_speed: float) -> float:
    return 2 * length / wave_speed


@equation("Joukowsky pressure", "joukowsky = density * wave_speed * velocity")
def joukowsky(density: float, wave_speed: float, velocity: float) -> float:
    return density * wave_speed * velocity
