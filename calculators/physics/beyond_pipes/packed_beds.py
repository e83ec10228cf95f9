"""Flow through a fixed bed of particles."""

from calculators.physics.equation import equation


@equation(
    "Particle Reynolds number",
    "particle_reynolds = superficial_velocity * particle_diameter / kinematic_viscosity",
)
def particle_reynolds_number(
    superficial_velocity: float, particle_diameter: float, kinematic_viscosity: float
) -> float:
    return superficial_velocity * particle_diameter / kinematic_viscosity


@equation("Reynolds number of the bed", "reynolds = particle_reynolds / (1 - voidage)", source="ergun")
def bed_reynolds_number(particle_reynolds: float, voidage: float) -> float:
    return particle_reynolds / (1 - voidage)


@equation(
    "Friction factor of the bed, Ergun",
    "bed_friction = 150 / reynolds + 1.75",
    source="ergun",
    limits={"reynolds": (1, 2300)},
)
def ergun(reynolds: float) -> float:
    return 150 / reynolds + 1.75


@equation(
    "Pressure drop across the bed",
    "pressure_drop = bed_friction * (length / particle_diameter) * ((1 - voidage) / voidage**3)"
    " * density * superficial_velocity**2",
    source="ergun",
)
def bed_pressure_drop(
    bed_friction: float,
    length: float,
    particle_diameter: float,
    voidage: float,
    density: float,
    superficial_velocity: float,
) -> float:
    return (
        bed_friction
        * length
        / particle_diameter
        * (1 - voidage)
        / voidage**3
        * density
        * superficial_velocity**2
    )
