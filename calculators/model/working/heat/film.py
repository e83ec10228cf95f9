"""The film coefficient inside a pipe, with its range in the transition band."""

from dataclasses import replace
from math import sqrt

from calculators.errors import InputError
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.friction import FrictionLaw
from calculators.hydraulics.heat.film import FilmLaw
from calculators.physics.equation import EQUATIONS
from calculators.physics.heat import convection
from calculators.physics.regime import Regime
from calculators.records.terms import TERMS, amount
from calculators.units.printing import format_number

FILM_RESULTS = (
    *(
        "thermal_conductivity",
        "prandtl",
        "nusselt",
        "film_coefficient",
        "nusselt_low",
        "film_coefficient_low",
    ),
)
_LIQUID_METAL = 0.1
_NOTICEABLE_ROUGHNESS, _DOUBTFUL_ROUGHNESS = 1.05, 1.6
"""The Nusselt number over a smooth wall's."""


def show_film(law: FilmLaw, reynolds: float, regime: Regime, conductivity: float, work: Worksheet) -> float:
    if regime != "laminar":
        _require_gnielinski(law, reynolds, regime)
    elif law.length is None:
        work.explain(
            f"Developed laminar flow has Nu = {convection.LAMINAR_NUSSELT}, with the wall at one temperature."
        )
    nusselt = law.nusselt(reynolds, regime, work.show)
    film = work.show(convection.film_coefficient, nusselt, conductivity, law.diameter)
    work.give(nusselt=nusselt, film_coefficient=film)
    if regime == "laminar":
        work.note(
            "In laminar flow, free convection adds to this where the wall is much hotter or colder than "
            "the fluid. "
            + (
                ""
                if law.length
                else "So does a short pipe: give the length. Under an even heat flux Nu is 4.36."
            )
        )
        return film
    if regime == "transitional":
        laminar = law.nusselt(reynolds, "laminar")
        low = convection.film_coefficient(laminar, conductivity, law.diameter)
        work.give(nusselt_low=laminar, film_coefficient_low=low)
        work.caution(
            *(
                "In the band the film coefficient lies between ",
                amount("film_coefficient", low),
                " (laminar) and ",
            ),
            amount("film_coefficient", film),
            " (Gnielinski). Gnielinski's is the safe side for a heat loss, but not for sizing an exchanger.",
        )
    _check_gnielinski(law, reynolds, regime, nusselt, work)
    return film


def _require_gnielinski(law: FilmLaw, reynolds: float, regime: Regime) -> None:
    if law.prandtl < _LIQUID_METAL:
        raise InputError(
            "thermal_conductivity",
            f"The Prandtl number is {format_number(law.prandtl, 2)}, as of a liquid metal, "
            "for which Gnielinski's "
            "formula does not hold. Check the conductivity, the specific heat and the viscosity.",
        )
    if 12.7 * sqrt(law.friction.darcy(reynolds, regime) / 8) * (1 - law.prandtl ** (2 / 3)) >= 1:
        raise InputError(
            "darcy" if law.friction.given else "roughness",
            "Gnielinski's formula has no answer for so rough a wall.",
        )


def _check_gnielinski(law: FilmLaw, reynolds: float, regime: Regime, nusselt: float, work: Worksheet) -> None:
    equation = EQUATIONS[convection.gnielinski.__name__]
    ranges = [
        f"{TERMS[term].symbol} {' to '.join(map(format_number, equation.limits[term]))}"
        for term in equation.outside(reynolds=reynolds, prandtl=law.prandtl)
    ]
    if ranges:
        work.caution(f"Gnielinski's formula is used outside its range: {'; '.join(ranges)}.")
    smooth = replace(law, friction=FrictionLaw(0, law.friction.laminar_limit)).nusselt(reynolds, regime)
    if nusselt > _NOTICEABLE_ROUGHNESS * smooth:
        say = work.caution if nusselt > _DOUBTFUL_ROUGHNESS * smooth else work.note
        say(
            "A smooth wall would have Nu = ",
            amount("nusselt", smooth),
            ". Roughness adds less to heat transfer than to friction, so the truth lies between the two.",
        )
