"""Where a pipe's heat loss cannot be taken as it stands."""

from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.fluid import Conditions
from calculators.hydraulics.heat.heat_path import HeatPath
from calculators.model.checks.line import CAUTION_THRESHOLD
from calculators.physics.equation import EQUATIONS
from calculators.physics.heat import convection
from calculators.properties.fluids import air
from calculators.records.terms import amount

_AIR_PRANDTL = 0.7
_FILM_EXPONENT = 0.45
"""At one mass flow, a turbulent film's resistance goes as about this power of the viscosity."""


def check_surface(path: HeatPath, surface: float, work: Worksheet) -> None:
    outside = path.surroundings
    if surface < outside.temperature:
        work.note(
            "The pipe gains heat, so its loss is negative. It sweats, and gains more, "
            "if the air's dew point is above ",
            amount("surface_temperature", surface),
            ".",
        )
    if outside.given_coefficient:
        return
    film, (coldest, hottest) = (surface + outside.temperature) / 2, air.TEMPERATURE_RANGE
    if not coldest <= film <= hottest:
        work.caution(
            "The air at the surface is beyond the range of its data, "
            "so the outside coefficient is an extrapolation."
        )
        return
    excess, viscosity = abs(surface - outside.temperature), air.air(film).kinematic_viscosity
    rayleigh = convection.rayleigh_number(excess, path.diameter, _AIR_PRANDTL, film, viscosity)
    if (
        excess
        and not outside.wind
        and EQUATIONS[convection.churchill_chu.__name__].outside(rayleigh=rayleigh)
    ):
        work.caution(
            "The formula for free convection is outside its range at this diameter. "
            "Check the diameter's unit."
        )


def check_outlet(
    conditions: Conditions, outlet: float, thickening: float, film_share: float, work: Worksheet
) -> None:
    """`thickening` is the outlet's viscosity over the inlet's. `film_share` is of the whole resistance."""
    low, high = conditions.state.temperature_range
    is_gas = conditions.phase == "gas"
    if outlet < low or outlet > high:
        change = ("condenses" if is_gas else "freezes") if outlet < low else "" if is_gas else "boils"
        work.caution(
            "On its way the fluid passes ",
            amount("temperature", low if outlet < low else high),
            f", where {f'it {change} or ' if change else ''}its data end. "
            "The outlet temperature does not allow for that.",
        )
    elif film_share * abs(thickening ** (_FILM_EXPONENT / 2) - 1) > CAUTION_THRESHOLD:
        work.caution(
            "The viscosity changes much along the pipe, but the film coefficient is the inlet's. "
            "Work the pipe in shorter lengths."
        )
